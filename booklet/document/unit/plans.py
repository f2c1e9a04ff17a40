"""Drawings of a unit. She is about as broad as she is long, so her plan stands beside her
profile."""

import math
from collections.abc import Callable, Iterable
from itertools import groupby

from booklet.document.figures.canvas import FAINT, GREY, INK, WIDTH, Canvas
from booklet.document.figures.two_views import (
    BALLAST,
    CARGO,
    STORES,
    colour_key,
    colour_of,
    spot,
    waterline,
)
from booklet.document.figures.view import View, below, bounds, shortened
from booklet.document.outline import Drawing
from booklet.document.tables.cases import of_case
from booklet.document.unit.terms import mode_of, report
from booklet.results import CaseResult, Points, Results, SpaceResult
from booklet.text import Figure, Phrase, phrase

__all__ = ["arrangement", "opening_scheme", "sketch", "solid_ballast", "tank_plans"]

HALF = WIDTH / 2 - 14  # mm: the widest that one view may be
LOWERED = ("leg", "spud-can")
KEY = [(BALLAST, phrase("Ballast")), (STORES, phrase("Other liquids"))]


def _profiles(results: Results, lowered: float) -> list[Points]:
    """Of her bodies; or of her hull, if it is of one piece."""
    drawn, rings = results.outlines.bodies, []
    for body in (each for each in results.vessel.hull.shapes if each.key in drawn):
        drop = lowered if body.role in LOWERED else 0.0
        rings += [tuple((x, z - drop) for x, z in ring) for ring in drawn[body.key].profile]
    parts = [ring for views in results.outlines.counted.values() for ring in views.profile]
    return [*rings, *parts] if rings else [*results.outlines.envelope.profile]


def _plans(results: Results, heights: tuple[float, float] | None) -> list[Points]:
    """Of the bodies that reach between these heights, or of all."""
    low, high = heights or (-math.inf, math.inf)
    bodies = [
        ring
        for views in results.outlines.bodies.values()
        if bounds(views.profile)[1] < high and bounds(views.profile)[3] > low
        for ring in views.plan
    ]
    return bodies if heights and bodies else [*results.outlines.envelope.plan, *bodies]


def _abreast(
    results: Results,
    name: str,
    caption: Phrase,
    paint: Callable[[View, View], None],
    *,
    tallest: float,
    margin: float,
    lowered: float = 0.0,
    marked: Iterable[tuple[float, float]] = (),
    heights: tuple[float, float] | None = None,
) -> Drawing:
    """`margin` is left above and below, and `marked` are the x and z of what else must show."""
    profiles, plans = _profiles(results, lowered), _plans(results, heights)
    side, top = bounds([*profiles, tuple(marked)]), bounds(results.outlines.envelope.plan)
    high = max(side[3] - side[1], top[3] - top[1])
    scale = min(HALF / (side[2] - side[0]), tallest / high)

    def draw(canvas: Canvas) -> None:
        views = []
        for middle, extent, rings in ((0.25, side, profiles), (0.75, top, plans)):
            corner = middle * WIDTH - scale * (extent[2] - extent[0]) / 2, margin
            views.append(View(canvas, extent, corner, scale, flipped=rings is plans))
            views[-1].fill(rings, FAINT, "none", zorder=0.5)
            views[-1].fill(rings, width=0.6, zorder=1.5)
        paint(*views)

    return Drawing(name, caption, scale * high + 2 * margin, draw)


def arrangement(results: Results) -> Drawing:
    """With the number of each body, the draught of each mode, and the azimuths."""
    numbered = list(enumerate(results.vessel.hull.shapes, start=1))
    modes = report(results).modes
    draughts = {mode.draught for mode in modes if mode.draught}

    def paint(side: View, plan: View) -> None:
        for draught in sorted(draughts or {results.vessel.dimensions.summer_draught}):
            waterline(side, results, draught, 0.0)
            label = side.canvas.say(Figure(draught + results.vessel.dimensions.keel_thickness, 1))
            side.text(side.extent[2], draught, label, (3.5, 0), ha="left")
        places: dict[tuple[float, ...], list[int]] = {}
        for number, body in numbered:
            if views := results.outlines.bodies.get(body.key):
                places.setdefault(
                    tuple(round(each, 1) for each in bounds(views.profile)), []
                ).append(number)
        for (aft, low, fore, high), numbers in places.items():
            side.point_to((aft + fore) / 2, (low + high) / 2, ",".join(map(str, numbers)))
        side.finish(all_above=True)
        side.arrow((0, 0), (side.extent[2] + 5 / side.scale, 0), "-|>")
        side.text(side.extent[2], 0, "x", (5, -2), size=8)
        side.arrow((0, 0), (0, side.extent[3]), "-|>")
        side.text(0, side.extent[3], "z", (-2, 0), size=8)
        aft, port, fore, starboard = plan.extent
        middle, out = (aft + fore) / 2, 4 / plan.scale
        for end, text, shift in (
            ((fore + out, 0.0), "0°", (0, 2.5)),
            ((middle, starboard + out), "χ = 90°, y", (0, -2)),
            ((aft - out, 0.0), "180°", (0, 2.5)),
            ((middle, port - out), "270°", (0, 2)),
        ):
            plan.arrow((middle, 0), end, "-|>")
            plan.text(*end, text, shift, size=7.5)

    caption = phrase("Her bodies by number, the waterlines of her modes, and the azimuths")
    return _abreast(results, "arrangement-plan", caption, paint, tallest=85, margin=12)


def tank_plans(results: Results) -> list[Drawing]:
    """One for each level, from the lowest. A level ends where no space rises past it."""
    shapes = results.outlines.spaces
    spaces = [space for space in results.spaces if space.id in shapes]
    levels: dict[str, int] = {}
    top, count = -math.inf, 0
    for space in sorted(spaces, key=lambda space: bounds(shapes[space.id].profile)[1::2]):
        _, low, _, high = bounds(shapes[space.id].profile)
        count, top = (count + 1, high) if low >= top - 1e-3 else (count, min(top, high))
        levels[space.id] = count
    ordered = sorted(spaces, key=lambda space: (levels[space.id], -space.capacity))
    return [
        _tank_plan(results, number, list(own))
        for number, own in groupby(ordered, lambda space: levels[space.id])
    ]


def _tank_plan(results: Results, number: int, spaces: list[SpaceResult]) -> Drawing:
    shapes = results.outlines.spaces

    def paint(side: View, plan: View) -> None:
        for space in spaces:
            side.fill(shapes[space.id].profile, colour_of(space.content), width=0.3)
            plan.fill(shapes[space.id].plan, colour_of(space.content), width=0.3)
        for space in reversed(spaces):
            plan.label(shapes[space.id].plan, shortened(space.id))
        plan.finish()
        dry = [(CARGO, phrase("Cargo"))] * any(space.content is None for space in spaces)
        colour_key(side.canvas, KEY + dry)

    _, low, _, high = bounds(ring for space in spaces for ring in shapes[space.id].profile)
    caption = phrase("Spaces from z = {low} to {high} m", low=Figure(low, 1), high=Figure(high, 1))
    return _abreast(
        results,
        f"capacity-plan:{number}",
        caption,
        paint,
        tallest=75,
        margin=13,
        heights=(low, high),
    )


def opening_scheme(results: Results) -> Drawing:
    openings = results.vessel.openings or ()

    def paint(side: View, plan: View) -> None:
        for number, opening in enumerate(openings, start=1):
            (x, y, z), is_open = opening.at, opening.closure == "open"
            spot(side, [x], [z], is_open=is_open)
            side.point_to(x, z, str(number))
            for across in {y, -y if opening.mirrored else y}:
                spot(plan, [x], [across], is_open=is_open)
                plan.text(x, across, str(number), (2.6, 0), size=7.5)
        side.finish(all_above=True)

    caption = phrase("Openings by number: ○ taken as open, ■ kept closed")
    marked = [each.at[::2] for each in openings]
    return _abreast(results, "opening-scheme", caption, paint, tallest=65, margin=7, marked=marked)


def solid_ballast(results: Results) -> Drawing:
    def paint(side: View, plan: View) -> None:
        assert results.vessel.lightship is not None
        for number, group in enumerate(results.vessel.lightship.solid_ballast, start=1):
            for view, other in ((side, group.vcg), (plan, group.tcg)):
                spot(view, [group.lcg], [other], is_open=False)
                view.text(group.lcg, other, str(number), (2.6, 0), size=7.5)

    caption = phrase("Solid ballast")
    return _abreast(results, "solid-ballast-sketch", caption, paint, tallest=55, margin=2)


def sketch(results: Results, case: CaseResult) -> Drawing:
    shapes, mode = results.outlines.spaces, mode_of(results, case)
    items = [load for load in case.loads if load.kind == "item" and load.mass > 0]

    def paint(side: View, plan: View) -> None:
        plan.fill([ring for views in shapes.values() for ring in views.plan], edge=GREY, width=0.25)
        for load in case.loads:
            if load.level and (views := shapes.get(load.id or "")):
                liquid = below(views.profile, bounds(views.profile)[1] + load.level)
                side.fill(liquid, colour_of(load.content), width=0.3)
                plan.fill(views.plan, colour_of(load.content), width=0.3)
        for view, axis in ((side, "vcg"), (plan, "tcg")):
            places = [load.lcg for load in items], [getattr(load, axis) for load in items]
            view.line(*places, INK, 0, marker="D", markersize=2.8, markerfacecolor=CARGO)
        waterline(side, results, case.draught, case.trim)
        spot(side, [case.lcg], [case.kg], is_open=True)
        side.text(case.lcg, case.kg, "G", (2.4, 0.9), size=8, weight="bold")
        colour_key(side.canvas, [*KEY, (CARGO, phrase("Other masses"))])

    return _abreast(
        results,
        f"sketch:{case.id}",
        of_case(results, case, phrase("Load and waterline")),
        paint,
        tallest=38,
        margin=4.5,
        lowered=mode.legs_lowered if mode else 0.0,
        marked=[(load.lcg, load.vcg) for load in items],
    )
