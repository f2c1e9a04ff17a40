"""Deck plans for 3.1: where passengers may go and crowd (1.4.4.2), and where vehicles stand."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, WIDTH, Canvas
from booklet.document.figures.two_views import BALLAST, CARGO, frame_step
from booklet.document.figures.view import View, bounds, rectangle
from booklet.document.outline import Drawing
from booklet.reports.plane import Ring
from booklet.results import Results
from booklet.text import Figure, Phrase, phrase


class Kind(NamedTuple):
    title: Phrase
    colour: str


KINDS = {
    "free": Kind(phrase("Free deck"), FAINT),
    "between-seats": Kind(phrase("Between seats"), PALE),
    "narrow-passage": Kind(phrase("Narrow passage"), BALLAST),
    "seats": Kind(phrase("Seats"), CARGO),
}
HATCH = "//////"
TALLEST, WIDEST = 190.0, 42.0  # mm: all the plans together, and one of them
TITLE, FOOT = 7.0, 5.0  # mm over each plan, and under the last


def _plans(
    results: Results,
    name: str,
    caption: Phrase,
    rings: Sequence[Ring],
    count: int,
    paint: Callable[[Sequence[View]], None],
    legend: float = 0.0,
) -> Drawing:
    """One under another, each within her outline. Without her lines that is a rectangle."""
    size = results.vessel.dimensions
    whole = rectangle(size.x_ap, size.x_ap + size.lpp, -size.breadth / 2, size.breadth / 2)
    outline = results.outlines.envelope.plan or (whole,)
    left, port, right, starboard = extent = bounds([*outline, *rings])
    room = min(WIDEST, max(TALLEST / count - TITLE, 2.0))
    scale = min((WIDTH - 12) / (right - left), room / (starboard - port))
    pitch, margin = (starboard - port) * scale + TITLE, (WIDTH - (right - left) * scale) / 2

    def draw(canvas: Canvas) -> None:
        views = [
            View(canvas, extent, (margin, legend + FOOT + pitch * row), scale, flipped=True)
            for row in reversed(range(count))
        ]
        paint(views)
        for view in views:
            view.fill(outline, width=0.9)
            view.line([left, right], [0, 0], GREY, 0.3, dashes=(12, 3, 2, 3))
        every = frame_step(results)
        for number, x in results.frames:
            if number % every == 0 and left <= x <= right:
                views[-1].line(
                    [x, x], [starboard + 0.5 / scale, starboard + 1.7 / scale], width=0.3
                )
                views[-1].text(x, starboard, canvas.digits(number), (0, -3.4))

    return Drawing(name, caption, legend + FOOT + pitch * count, draw)


def crowd_plan(results: Results) -> Drawing:
    report = results.reports.passenger
    assert report is not None
    assert report.crowd is not None
    decks = sorted(report.crowd.decks, key=lambda deck: -deck.level)

    def paint(views: Sequence[View]) -> None:
        from matplotlib.patches import Patch

        canvas = views[0].canvas
        for view, deck in zip(views, decks, strict=True):
            for kind, ring in deck.areas:
                view.fill([ring], KINDS[kind].colour, GREY, 0.3)
            view.fill(deck.crowd, width=0.7, hatch=HATCH)
            title = (
                f"z = {canvas.say(Figure(deck.level, 2))}; n = {canvas.say(Figure(deck.count, 1))}"
            )
            view.title(f"{canvas.say(deck.name)}: {title}")
        shown = {kind for deck in decks for kind, _ in deck.areas}
        patches = [
            Patch(facecolor=kind.colour, edgecolor=GREY, label=canvas.say(kind.title, "\n"))
            for name, kind in KINDS.items()
            if name in shown
        ]
        label = canvas.say(phrase("The crowd"), "\n")
        patches.append(Patch(facecolor="none", edgecolor=INK, hatch=HATCH, label=label))
        canvas.figure.legend(
            handles=patches, loc="lower center", ncols=len(patches), borderaxespad=0, fontsize=7
        )

    caption = phrase("Deck areas that persons may reach, and the crowd at one side")
    rings = [ring for deck in decks for _, ring in deck.areas]
    return _plans(results, "passenger-decks", caption, rings, len(decks), paint, legend=9.0)


def vehicle_plan(results: Results) -> Drawing:
    assert results.vessel.passengers is not None
    vehicles = results.vessel.passengers.vehicles
    levels = sorted({each.level for each in vehicles}, reverse=True)
    decks = {level: [each for each in vehicles if each.level == level] for level in levels}

    def paint(views: Sequence[View]) -> None:
        for view, (level, groups) in zip(views, decks.items(), strict=True):
            say = view.canvas.say
            view.title(f"{say(phrase('Deck'))}: z = {say(Figure(level, 2))}")
            for each in groups:
                view.fill([rectangle(*each.rectangle)], CARGO)
                x0, x1, y0, y1 = each.rectangle
                view.text(
                    (x0 + x1) / 2,
                    (y0 + y1) / 2,
                    f"{say(each.title)} × {each.count}",
                    bbox={"facecolor": CARGO, "linewidth": 0, "pad": 1},
                )

    rings = [rectangle(*each.rectangle) for each in vehicles]
    caption = phrase("Stowage of vehicles")
    return _plans(results, "passenger-vehicles", caption, rings, len(decks), paint)
