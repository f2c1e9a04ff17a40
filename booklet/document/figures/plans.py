"""Drawings of the ship: capacity plan, buoyant volumes, openings, and each case's load."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from booklet.document.facts.ship import midship
from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, WIDTH, Canvas
from booklet.document.figures.view import Bounds, View, below, bounds, shortened
from booklet.document.outline import Drawing
from booklet.document.tables.cases import of_case
from booklet.document.tables.draughts import mark_places
from booklet.document.tables.form import in_service
from booklet.results import CaseResult, Load, Points, Results, ServiceResult, SpaceResult
from booklet.text import Phrase, phrase

__all__ = ["buoyant_volumes", "capacity_plan", "case_sketch", "opening_scheme", "solid_ballast"]

CARGO, BALLAST, STORES, ROOM = "#efe6d2", "#a3c0e2", "#828da0", "#f8f9fa"
MARGIN = 13.0  # mm beside a plan, for the labels that do not fit in it
LOW_TANK = 0.3  # of the depth: a tank no higher than this is in the double bottom


@dataclass(frozen=True)
class Layout:
    """One scale for a profile over a plan."""

    profile: Bounds
    plan: Bounds
    scale: float

    @classmethod
    def of(cls, results: Results, tallest: float, widest: float) -> "Layout":
        outlines = [part.outline for part in results.vessel.windage if part.outline]
        outlines += [load.outline for case in results.cases for load in case.loads if load.outline]
        marked = [
            (load.lcg, load.vcg) for case in results.cases for load in case.loads if load.mass > 0
        ]
        marked += [(opening.at[0], opening.at[2]) for opening in results.vessel.openings or ()]
        side = bounds([*results.outlines.envelope.profile, *outlines, tuple(marked)])
        _, port, _, starboard = bounds(results.outlines.envelope.plan)
        scale = min(
            (WIDTH - 12) / (side[2] - side[0]),
            tallest / (side[3] - side[1]),
            widest / (starboard - port),
        )
        return cls(side, (side[0], port, side[2], starboard), scale)

    @property
    def profile_height(self) -> float:
        return (self.profile[3] - self.profile[1]) * self.scale

    @property
    def plan_height(self) -> float:
        return (self.plan[3] - self.plan[1]) * self.scale

    @property
    def left(self) -> float:
        return (WIDTH - (self.profile[2] - self.profile[0]) * self.scale) / 2

    def side_view(self, canvas: Canvas, results: Results, bottom: float) -> View:
        view = View(canvas, self.profile, (self.left, bottom), self.scale)
        view.fill(
            [part.outline for part in results.vessel.windage if part.outline], edge=GREY, width=0.4
        )
        view.fill(results.outlines.envelope.profile, "white", width=0.9)
        view.fill(results.outlines.hull.profile, edge=GREY, width=0.4)
        return view

    def top_view(self, canvas: Canvas, results: Results, bottom: float) -> View:
        view = View(canvas, self.plan, (self.left, bottom), self.scale, flipped=True)
        view.fill(results.outlines.envelope.plan, width=0.9)
        return view


def waterline(view: View, results: Results, draught: float, trim: float) -> None:
    ends = view.extent[0] - 3 / view.scale, view.extent[2] + 3 / view.scale
    heights = [
        draught + trim * (x - midship(results)) / results.vessel.dimensions.lpp for x in ends
    ]
    view.line(ends, heights, "#1d4e9e", 0.8, dashes=(8, 2, 1, 2))


def colour_key(canvas: Canvas, entries: list[tuple[str, Phrase]]) -> None:
    from matplotlib.patches import Patch

    patches = [
        Patch(facecolor=colour, edgecolor=INK, label=canvas.say(name)) for colour, name in entries
    ]
    canvas.figure.legend(
        handles=patches,
        loc="lower center",
        ncols=len(patches),
        borderaxespad=0,
        borderpad=0.1,
        handlelength=1.3,
        columnspacing=1.2,
        fontsize=7,
    )


def _colour(space: SpaceResult | Load) -> str:
    return {None: CARGO, "ballast": BALLAST}.get(space.content, STORES)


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
                view.fill(shapes[space.id].plan, _colour(space))
            for space in reversed(spaces):
                view.label(shapes[space.id].plan, shortened(space.id))
            view.finish()
            _axes(view, "y")
        side = layout.side_view(canvas, results, foot + pitch * len(decks) + 17)
        side.fill([ring for room in results.outlines.rooms for ring in room], ROOM, GREY, 0.4)
        for space in sorted(by_size, key=lambda space: space.content is None):
            side.fill(shapes[space.id].profile, _colour(space))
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
    every = next(step for step in (5, 10, 20, 50, 1000) if len(results.frames) / step <= 24)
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


def two_views(
    results: Results,
    name: str,
    caption: Phrase,
    top: float,
    between: float,
    foot: float,
    paint: Callable[[View, View], None],
    *,
    heights: tuple[float, float] = (46, 27),
) -> Drawing:
    """`top`, `between` and `foot` are the spaces round a profile over a plan, and `heights` the
    most that those take, in mm."""
    layout = Layout.of(results, *heights)

    def draw(canvas: Canvas) -> None:
        plan = layout.top_view(canvas, results, foot)
        paint(layout.side_view(canvas, results, foot + layout.plan_height + between), plan)

    return Drawing(
        name, caption, foot + layout.plan_height + between + layout.profile_height + top, draw
    )


def buoyant_volumes(results: Results, service: ServiceResult | None = None) -> Drawing:
    """1.4.2.5, and Appendix 1, 4.1.6."""

    def paint(side: View, plan: View) -> None:
        for views in (results.outlines.hull, *results.outlines.counted.values()):
            side.fill(views.profile, PALE)
            plan.fill(views.plan, PALE)
        for views in service.buoyant if service else ():
            side.fill(views.profile, FAINT)
            plan.fill(views.plan, FAINT)
        side.fill(results.outlines.hull.profile, width=0.9)
        for opening in results.vessel.openings or ():
            x, y, z = opening.at
            if opening.closure == "open":
                spot(side, [x], [z], is_open=True)
                spot(plan, [x, x], [y, -y if opening.mirrored else y], is_open=True)
        side.line([midship(results)], [0.0], marker="+", markersize=6, markeredgewidth=0.9)
        side.text(midship(results), 0.0, "K", (0, -3), size=8)

    caption = phrase("Volumes counted in the cross-curves (shaded), and openings taken as open")
    name = f"buoyant-volumes:{service.id}" if service else "buoyant-volumes"
    return two_views(results, name, in_service(caption, service), 1, 7, 1, paint)


def spot(view: View, along: list[float], up: list[float], *, is_open: bool) -> None:
    face = "white" if is_open else INK
    view.line(
        along,
        up,
        width=0,
        marker="o" if is_open else "s",
        markersize=4 if is_open else 3,
        markerfacecolor=face,
        markeredgewidth=0.9,
    )


def opening_scheme(results: Results) -> Drawing:
    def paint(side: View, plan: View) -> None:
        plan.fill(
            [ring for views in results.outlines.counted.values() for ring in views.plan],
            edge=GREY,
            width=0.4,
        )
        waterline(side, results, results.vessel.dimensions.summer_draught, 0.0)
        for number, opening in enumerate(results.vessel.openings or (), start=1):
            (x, y, z), is_open = opening.at, opening.closure == "open"
            spot(side, [x], [z], is_open=is_open)
            spot(plan, [x, x], [y, -y if opening.mirrored else y], is_open=is_open)
            plan.point_to(x, abs(y) if opening.mirrored else y, str(number))
            side.point_to(x, z, str(number))
        side.finish(all_above=True)
        plan.finish()

    caption = phrase("Openings by number: ○ taken as open, ■ kept closed")
    return two_views(results, "opening-scheme", caption, 7, 9, 7, paint)


def solid_ballast(results: Results) -> Drawing:
    def paint(side: View, plan: View) -> None:
        assert results.vessel.lightship is not None
        for number, group in enumerate(results.vessel.lightship.solid_ballast, start=1):
            spot(side, [group.lcg], [group.vcg], is_open=False)
            spot(plan, [group.lcg], [group.tcg], is_open=False)
            plan.point_to(group.lcg, group.tcg, str(number))
        plan.finish()

    return two_views(results, "solid-ballast-sketch", phrase("Solid ballast"), 1, 9, 7, paint)


def _stow(results: Results, load: Load) -> list[Points]:
    """In a hold it is drawn as a level stow that has its centre at the right height."""
    if load.outline or load.hold not in results.outlines.spaces:
        return [load.outline] if load.outline else []
    rings = results.outlines.spaces[load.hold].profile
    return below(rings, 2 * load.vcg - bounds(rings)[1])


def case_sketch(results: Results, case: CaseResult) -> Drawing:
    """Appendix 1, 3.5.5.2."""
    shapes = results.outlines.spaces

    def paint(side: View, plan: View) -> None:
        items = [load for load in case.loads if load.kind == "item" and load.mass > 0]
        tanks = sorted(
            (load for load in case.loads if load.level and load.id in shapes),
            key=lambda load: -load.mass,
        )
        holds = [shapes[load.hold] for load in items if load.hold in shapes]
        plan.fill([ring for views in holds for ring in views.plan], CARGO)
        side.fill([ring for load in items for ring in _stow(results, load)], CARGO)
        for view, name in ((side, "profile"), (plan, "plan")):
            view.fill(
                [ring for views in shapes.values() for ring in getattr(views, name)],
                edge=GREY,
                width=0.25,
            )
        liquids = [
            (
                shapes[load.id or ""],
                load.level or 0.0,
                BALLAST if load.content == "ballast" else STORES,
            )
            for load in tanks
        ]
        for colour in (BALLAST, STORES):
            own = [(views, level) for views, level, shade in liquids if shade == colour]
            side.fill(
                [r for v, level in own for r in below(v.profile, bounds(v.profile)[1] + level)],
                colour,
                width=0.3,
            )
            plan.fill([ring for views, _ in own for ring in views.plan], colour, width=0.3)
        loose = [load for load in items if load.hold not in shapes and not load.outline]
        unshaped = [load for load in case.loads if load.level and load.id not in shapes]
        for load in loose + unshaped:
            style: dict[str, Any] = {
                "marker": "D",
                "markersize": 2.8,
                "markerfacecolor": _colour(load),
            }
            side.line([load.lcg], [load.vcg], **style)
            if load.content or not results.vessel.hull.has_lines:
                plan.line([load.lcg], [load.tcg], **style)
        waterline(side, results, case.draught, case.trim)
        side.line(
            [case.lcg],
            [case.kg],
            marker="o",
            markersize=4,
            markerfacecolor="white",
            markeredgewidth=1,
        )
        side.text(case.lcg, case.kg, "G", (2.4, 0.9), size=8, weight="bold")
        colour_key(
            side.canvas,
            [
                (CARGO, phrase("Cargo")),
                (BALLAST, phrase("Ballast")),
                (STORES, phrase("Other liquids")),
            ],
        )

    title = phrase("Load and waterline")
    if not results.vessel.hull.has_lines:
        title = phrase("Centres of the load, and waterline, on her main dimensions")
    caption = of_case(results, case, title)
    # It gives way to a long list of masses, so that the form keeps to one spread.
    scale = min(1.0, max(0.6, 1 - 0.1 * (len(case.loads) - 22)))
    heights = 35 * scale, 20 * scale
    return two_views(results, f"sketch:{case.id}", caption, 1.5, 2.5, 5.5, paint, heights=heights)
