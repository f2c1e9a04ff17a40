"""App. 1, 4.1.3.10: the container stowage plan, and the view from the bridge."""

import math
from collections.abc import Iterable, Sequence

from booklet.document.facts.ship import water_at
from booklet.document.figures.canvas import GREY, INK, WATER, WIDTH, Canvas
from booklet.document.figures.two_views import CARGO
from booklet.document.figures.view import View, bounds, rectangle
from booklet.document.outline import Drawing
from booklet.document.tables.cases import floated_case, of_case
from booklet.reports.containers import BayStacks, ContainersReport
from booklet.results import Points, Results
from booklet.text import Figure, phrase

ACROSS, DOWN = 3, 3  # sections of bays on one sheet
ROW_LABELS = 8.0  # mm, over and under a section

Bays = dict[str, list[BayStacks]]


def report_of(results: Results) -> ContainersReport:
    assert results.reports.containers is not None
    return results.reports.containers


def _box(along: float, up: float, length: float, height: float) -> Points:
    """About its centre."""
    return rectangle(along - length / 2, along + length / 2, up - height / 2, up + height / 2)


def _houses(results: Results) -> list[Points]:
    return [part.outline for part in results.vessel.windage if part.outline]


def _ship(view: View, results: Results) -> None:
    view.fill(_houses(results), edge=GREY, width=0.4)
    view.fill(results.outlines.envelope.profile, "white", width=0.9)
    view.fill(results.outlines.hull.profile, edge=GREY, width=0.4)


def stowage_profile(results: Results) -> Drawing:
    stacks = report_of(results).stacks
    boxes = [_box(s.x, z, s.type.length, s.type.height) for s in stacks for z in s.centres]
    extent = left, bottom, right, top = bounds(
        [*results.outlines.envelope.profile, *_houses(results), *boxes]
    )
    scale = min((WIDTH - 12) / (right - left), 60 / (top - bottom))

    def draw(canvas: Canvas) -> None:
        view = View(canvas, extent, ((WIDTH - (right - left) * scale) / 2, 13), scale)
        _ship(view, results)
        view.fill(dict.fromkeys(boxes), CARGO, width=0.35)
        for bay, x in {stack.bay: stack.x for stack in stacks}.items():
            view.text(x, bottom, bay, (0, -2.5), weight="bold")
            view.text(x, bottom, canvas.say(Figure(x, 2)), (0, -4.5), rotation=90, va="top")
        view.text(left, bottom, canvas.say(phrase("Bay")), (0, -2.5), ha="left", weight="bold")
        view.text(left, bottom, canvas.heading("x"), (0, -8), ha="left")

    height = (top - bottom) * scale + 15
    return Drawing("container-profile", phrase("Container stowage plan"), height, draw)


def _alike(stacks: Sequence[BayStacks]) -> list[Bays]:
    """Bays that have the same section."""
    bays: Bays = {}
    for stack in stacks:
        bays.setdefault(stack.bay, []).append(stack)
    groups: dict[tuple[object, ...], Bays] = {}
    for bay, own in bays.items():
        section = tuple((s.hold is None, s.type, s.rows, s.centres) for s in own)
        groups.setdefault(section, {})[bay] = own
    return list(groups.values())


def bay_sections(results: Results) -> list[Drawing]:
    groups, most = _alike(report_of(results).stacks), ACROSS * DOWN
    return [
        _sections(results, groups[start : start + most], start)
        for start in range(0, len(groups), most)
    ]


def _sections(results: Results, groups: Sequence[Bays], start: int) -> Drawing:
    size, stacks = results.vessel.dimensions, report_of(results).stacks
    half = max(size.breadth / 2, *(abs(y) + s.type.width / 2 for s in stacks for y in s.rows))
    top, pitch = max(size.depth, *(stack.top for stack in stacks)), WIDTH / ACROSS
    scale = min((pitch - 14) / (2 * half), 48 / top)
    tall, lines = top * scale + 2 * ROW_LABELS + 7, math.ceil(len(groups) / ACROSS)

    def draw(canvas: Canvas) -> None:
        for number, bays in enumerate(groups):
            line, place = divmod(number, ACROSS)
            corner = pitch * place + 3, tall * (lines - 1 - line) + ROW_LABELS + 1
            view = View(canvas, (-half, 0, half, top), corner, scale)
            names = list(bays)
            named = ", ".join(names) if len(names) <= 6 else f"{names[0]}, {names[1]}…{names[-1]}"
            view.title(f"{canvas.say(phrase('Bay'))} {named}", ROW_LABELS + 0.5)
            view.fill([_box(0, size.depth / 2, size.breadth, size.depth)], edge=GREY, width=0.4)
            view.line([0, 0], [0, top], GREY, 0.3, dashes=(8, 2, 1, 2))
            _section(view, bays[names[0]])

    caption = phrase("Bays seen from aft, with the y of each row and the z of each tier, m")
    return Drawing(f"container-bays:{start}", caption, tall * lines, draw)


def _section(view: View, stacks: Sequence[BayStacks]) -> None:
    say, (_, _, right, top) = view.canvas.say, view.extent
    boxes = [
        _box(y, z, s.type.width, s.type.height) for s in stacks for y in s.rows for z in s.centres
    ]
    view.fill(boxes, CARGO, width=0.35)
    for z in {round(z, 6) for stack in stacks for z in stack.centres}:
        view.text(right, z, say(Figure(z, 2)), (1, 0), ha="left")
    for y, on_deck in sorted({(y, s.hold is None) for s in stacks for y in s.rows}):
        highest = max(stack.top for stack in stacks)
        edge, shift, side = (min(highest, top), 0.7, "bottom") if on_deck else (0.0, -0.7, "top")
        view.text(y, edge, say(Figure(y, 2)), (0, shift), rotation=90, va=side)


def view_sketch(results: Results) -> Drawing:
    keys, ahead = results.vessel.containers, report_of(results).view
    if not (keys and keys.bridge and ahead):
        raise ValueError("she has no view from the bridge to draw")
    bridge, case = keys.bridge, floated_case(results, ahead.case)
    (eye_x, eye_z), limit = bridge.eye, ahead.bow + bridge.blind_distance
    seen = None if ahead.blind_distance is None else ahead.bow + ahead.blind_distance
    right = min(max(limit, seen or limit), limit + bridge.blind_distance)
    rings: Iterable[Points] = [*results.outlines.envelope.profile, *_houses(results)]
    left, bottom, _, top = bounds([*rings, *ahead.outlines, (bridge.eye,)])
    scale = min((WIDTH - 8) / (right - left), 45 / (top - bottom))

    def sea(x: float) -> float:
        return water_at(results, case.draught, case.trim, x)

    def draw(canvas: Canvas) -> None:
        view = View(canvas, (left, bottom, right, top), (4, 14), scale)
        _ship(view, results)
        view.fill(ahead.outlines, CARGO, width=0.35)
        view.line([left, right], [sea(left), sea(right)], WATER, 0.8)
        end = min(seen or right, right)
        line = [eye_z, eye_z + ahead.slope * (end - eye_x)]
        view.line([eye_x, end], line, INK, 0.6, dashes=(4, 2), marker="o", markevery=[0])
        spans = [(limit, phrase("permitted: {distance} m", distance=Figure(limit - ahead.bow, 0)))]
        if seen is not None and seen <= right:
            hidden = Figure(math.ceil(seen - ahead.bow), 0)
            spans.insert(0, (seen, phrase("hidden: {distance} m", distance=hidden)))
        for number, (x, said) in enumerate(spans):
            level = bottom - (6.5 + 5.5 * number) / scale
            view.arrow((ahead.bow, level), (x, level))
            view.fill([((at, sea(at)), (at, level)) for at in (ahead.bow, x)], edge=GREY, width=0.3)
            view.text((ahead.bow + x) / 2, level, canvas.say(said), (0, 1.9), size=7)

    caption = of_case(results, case, phrase("View from the bridge"))
    return Drawing("bridge-view", caption, (top - bottom) * scale + 16, draw)
