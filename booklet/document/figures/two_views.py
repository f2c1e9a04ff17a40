"""Her profile over her plan, and the marks and colours that her drawings share."""

from collections.abc import Callable
from dataclasses import dataclass

from booklet.document.facts.ship import water_at
from booklet.document.figures.canvas import GREY, INK, WATER, WATERLINE, WIDTH, Canvas
from booklet.document.figures.view import Bounds, View, bounds
from booklet.document.outline import Drawing
from booklet.results import Results
from booklet.text import Phrase

CARGO, BALLAST, STORES = "#efe6d2", "#a3c0e2", "#828da0"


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


def waterline(view: View, results: Results, draught: float, trim: float) -> None:
    ends = view.extent[0] - 3 / view.scale, view.extent[2] + 3 / view.scale
    heights = [water_at(results, draught, trim, x) for x in ends]
    view.line(ends, heights, WATER, 0.8, dashes=WATERLINE)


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


def colour_of(content: str | None) -> str:
    return {None: CARGO, "ballast": BALLAST}.get(content, STORES)


def frame_step(results: Results) -> int:
    """From one numbered frame to the next."""
    return next(step for step in (5, 10, 20, 50, 1000) if len(results.frames) / step <= 24)
