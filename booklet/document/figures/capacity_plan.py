"""Appendix 1, 4.1.2: the general arrangement and capacity plan."""

from booklet.document.facts.ship import midship
from booklet.document.figures.canvas import GREY, Canvas
from booklet.document.figures.two_views import (
    BALLAST,
    CARGO,
    STORES,
    Layout,
    colour_key,
    colour_of,
    frame_step,
    waterline,
)
from booklet.document.figures.view import View, bounds, shortened
from booklet.document.outline import Drawing
from booklet.document.tables.draughts import mark_places
from booklet.results import Results
from booklet.text import phrase

__all__ = ["capacity_plan"]

ROOM = "#f8f9fa"
MARGIN = 13.0  # mm beside a plan, for the labels that do not fit in it
LOW_TANK = 0.3  # of the depth: a tank no higher than this is in the double bottom


def capacity_plan(results: Results) -> Drawing:
    """Appendix 1, 4.1.2 lets the general arrangement and the capacity plan be one drawing."""
    layout, shapes = Layout.of(results, 52, 30), results.outlines.spaces
    limit = LOW_TANK * results.vessel.dimensions.depth
    by_size = sorted((s for s in results.spaces if s.id in shapes), key=lambda s: -s.capacity)
    low = [space for space in by_size if bounds(shapes[space.id].profile)[3] <= limit]
    decks = [
        (phrase("Double bottom"), low),
        (phrase("Holds and tanks"), [s for s in by_size if s not in low]),
    ]
    decks = [(title, spaces) for title, spaces in decks if spaces]
    pitch, foot = layout.plan_height + 2 * MARGIN, 6.0
    height = foot + pitch * len(decks) + 17 + layout.profile_height + 6

    def draw(canvas: Canvas) -> None:
        for number, (title, spaces) in enumerate(decks):
            view = layout.top_view(canvas, results, foot + MARGIN + pitch * number)
            view.text(
                layout.plan[2],
                layout.plan[1],
                canvas.say(title),
                (0, 2),
                ha="right",
                va="bottom",
                size=7.5,
                weight="bold",
            )
            for space in spaces:
                view.fill(shapes[space.id].plan, colour_of(space.content))
            for space in reversed(spaces):
                view.label(shapes[space.id].plan, shortened(space.id))
            view.finish()
            _axes(view, "y")
        side = layout.side_view(canvas, results, foot + pitch * len(decks) + 17)
        side.fill([ring for room in results.outlines.rooms for ring in room], ROOM, GREY, 0.4)
        for space in sorted(by_size, key=lambda space: space.content is None):
            side.fill(shapes[space.id].profile, colour_of(space.content))
        hidden = [ring for space in by_size if space.content for ring in shapes[space.id].profile]
        side.fill(hidden, edge=GREY, width=0.3, linestyles=[(0, (4, 3))])
        side.fill(results.outlines.envelope.profile, width=0.9)
        for number, room in enumerate(results.outlines.rooms, start=1):
            side.label(room, str(number))
        for space in results.spaces:
            if space.id not in shapes:  # known by its table alone
                side.point_to(space.lcg, space.vcg, shortened(space.id))
        side.finish(all_above=True)
        waterline(side, results, results.vessel.dimensions.summer_draught, 0.0)
        _stations(side, results)
        _axes(side, "z")
        kinds = [
            (CARGO, phrase("Cargo")),
            (BALLAST, phrase("Ballast")),
            (STORES, phrase("Other tanks")),
        ]
        colour_key(canvas, kinds + [(ROOM, phrase("Other spaces"))] * bool(results.outlines.rooms))

    return Drawing("capacity-plan", phrase("General arrangement and capacity plan"), height, draw)


def _axes(view: View, second: str) -> None:
    """At the origin; a plan shows only its centreline, where labels would be in the way."""
    left, _, right, top = view.extent
    if second == "y":
        view.arrow((left - 3 / view.scale, 0), (left - 3 / view.scale, 9 / view.scale), "-|>")
        view.text(left - 3 / view.scale, 9 / view.scale, "y", (0, -2), size=8)
    elif left <= 0 <= right:
        view.arrow((0, 0), (0, top), "-|>")
        view.text(0, top, "z", (0, 2), size=8)
        view.arrow((0, 0), (right + 3 / view.scale, 0), "-|>")
        view.text(right + 3 / view.scale, 0, "x", (1.5, 0), size=8)


def _stations(view: View, results: Results) -> None:
    """Under the profile: the frames, the perpendiculars, and where the draught marks are."""
    size, mm = results.vessel.dimensions, 1 / view.scale
    base = min(view.extent[1], 0.0) - 1.5 * mm
    every = frame_step(results)
    ticks = [
        ((x, base), (x, base - mm * (1.8 if number % every == 0 else 0.8)))
        for number, x in results.frames
    ]
    view.fill(ticks, width=0.3)
    for number, x in results.frames:
        if number % every == 0:
            view.text(x, base, view.canvas.digits(number), (0, -3.6))
    names = (phrase("AP"), phrase("midship"), phrase("FP"))
    for name, x in zip(names, (size.x_ap, midship(results), size.x_ap + size.lpp), strict=True):
        view.line([x, x], [base - 5.2 * mm, base - 7.2 * mm])
        view.text(x, base, view.canvas.say(name), (0, -9), weight="bold")
    for _, x in mark_places(results):
        heights = [size.summer_draught * step / 8 for step in range(1, 10)]
        view.line(
            [x] * len(heights), heights, width=0, marker="_", markersize=4.5, markeredgewidth=0.9
        )
    if mark_places(results):
        note = phrase("≡ draught marks")
        view.text(view.extent[2], base, view.canvas.say(note), (0, -12.5), ha="right")
