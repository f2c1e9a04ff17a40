"""The permissible tension as a fan astern of her, with the angle of the wire around it."""

import math
from collections.abc import Sequence
from itertools import accumulate, groupby

import numpy as np

from booklet.document.figures.canvas import GREY, INK, WIDTH, Canvas
from booklet.document.figures.view import View, round_step
from booklet.document.outline import Drawing
from booklet.reports.anchor_handling import AnchorHandlingReport, PinsRow, Tensions
from booklet.results import Points, Results
from booklet.text import Figure, phrase

OPERATIONAL, CAUTIONARY, STOP = "#b9dfb4", "#f7d560", "#e58f86"
ZONES = {
    OPERATIONAL: phrase("Operational zone"),
    CAUTIONARY: phrase("Cautionary zone"),
    STOP: phrase("Stop work"),
}
RADIUS, PITCH, LEGEND = 36.0, 52.0, 9.0  # mm: a fan, a row of them, and the foot of the sheet
BEYOND = 1.1  # of the greatest tension: the rim


def zones(
    report: AnchorHandlingReport, key: str, rows: Sequence[Tensions]
) -> tuple[list[float], list[float]]:
    """The outer edges of the operational and the cautionary zone, in each step of angle that ends
    at one of the report's. They hold at all these waterlines, and at every smaller angle."""
    least = [min(each) for each in zip(*(row.by_pins[key] for row in rows), strict=True)]
    limit, ahead = list(accumulate(least, min)), round(report.caution / report.angles[1])
    return [*limit[ahead:], *[0.0] * ahead], limit


def _at(angle: float, radius: float) -> tuple[float, float]:
    return radius * math.sin(math.radians(angle)), -radius * math.cos(math.radians(angle))


def _fan(angles: Sequence[float], radii: Sequence[float]) -> Points:
    half = [
        _at(angle, radius)
        for start, end, radius in zip([0.0, *angles], angles, radii, strict=False)
        for angle in np.linspace(start, end, 4).tolist()
    ]
    return (*half, (0.0, 0.0), *((-x, y) for x, y in reversed(half)))


def _paint(view: View, report: AnchorHandlingReport, pins: PinsRow, rows: list[Tensions]) -> None:
    rim, canvas = BEYOND * pins.greatest_tension, view.canvas
    operational, permissible = zones(report, pins.key, rows)
    view.fill([_fan(report.angles, [rim] * len(report.angles))], STOP, GREY, 0.3)
    view.fill([_fan(report.angles, permissible)], CAUTIONARY, INK, 0.7)
    view.fill([_fan(report.angles, operational)], OPERATIONAL, INK, 0.3)
    for angle in range(-90, 91, 15):
        x, y = _at(angle, rim)
        view.line([0, x], [0, y], GREY, 0.25)
        view.text(*_at(angle, rim + 3.2 / view.scale), f"{abs(angle)}°")
    step = round_step(rim / 6)
    for tension in np.arange(step, rim, step).tolist():
        along, up = zip(*(_at(angle, tension) for angle in range(-90, 91, 3)), strict=True)
        view.line(along, up, GREY, 0.25)
        for side in (-1, 1):
            view.text(side * tension, 0, canvas.digits(round(tension, 6)), (0, 1.8))
    view.text(0, 0, "0", (0, 1.8))
    view.title(canvas.say(phrase("Trim {trim} m", trim=Figure(rows[0].trim, 2))), 4.0)


def sectors(results: Results, pins: PinsRow) -> Drawing:
    """One for each trim, with the least tension of its draughts."""
    report = results.reports.anchor_handling
    assert report is not None
    by_trim = [list(own) for _, own in groupby(report.tensions, key=lambda row: row.trim)]
    rim, lines = BEYOND * pins.greatest_tension, math.ceil(len(by_trim) / 2)

    def draw(canvas: Canvas) -> None:
        from matplotlib.patches import Patch

        for number, rows in enumerate(by_trim):
            line, place = divmod(number, 2)
            alone = number == len(by_trim) - 1 and not place
            centre = WIDTH * (0.5 if alone else 0.25 + place / 2)
            corner = centre - RADIUS, LEGEND + 6 + PITCH * (lines - 1 - line)
            _paint(View(canvas, (-rim, -rim, rim, 0), corner, RADIUS / rim), report, pins, rows)
        patches = [
            Patch(facecolor=colour, edgecolor=GREY, label=canvas.say(title, "\n"))
            for colour, title in ZONES.items()
        ]
        canvas.figure.legend(
            handles=patches, loc="lower center", ncols=len(patches), borderaxespad=0, fontsize=7
        )

    caption = phrase(
        "Zones of work, by the wire’s angle and tension in tonnes: {pins}", pins=pins.name
    )
    return Drawing(f"anchor-sectors-{pins.key}", caption, LEGEND + PITCH * lines, draw)
