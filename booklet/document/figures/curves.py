"""The hydrostatic curves, the cross-curves and the angles of flooding, as diagrams."""

import math

import numpy as np

from booklet.document.figures.canvas import GREY, INK, WIDTH, Canvas, label_ends
from booklet.document.outline import Drawing
from booklet.document.tables.form import at_trim
from booklet.results import Points, Results
from booklet.text import Figure, phrase

__all__ = ["angle_curves", "cross_curves", "hydrostatic_curves"]

PANELS = ("displacement", "kmt", "kb", "tpc", "lcb", "lcf", "mct", "kml")
DASHES = [(), (6, 2), (1, 1.5), (6, 2, 1, 2), (3, 3), (10, 2), (6, 2, 1, 2, 1, 2)]


def gaps(values: list[float | None]) -> list[float]:
    """A line breaks off where there is no figure."""
    return [math.nan if value is None else value for value in values]


def part(trace: Points, start: float, end: float) -> tuple[list[float], list[float]]:
    """Its points are kept as they are: at a step, two have the same heel."""
    first, last = np.interp([start, end], *np.array(trace).T).tolist()
    points = [(start, first), *(point for point in trace if start < point[0] < end), (end, last)]
    return [heel for heel, _ in points], [lever for _, lever in points]


def hydrostatic_curves(results: Results, panels: tuple[str, ...] = PANELS) -> Drawing:
    def draw(canvas: Canvas) -> None:
        rows = [row for row in results.hydrostatics if row.trim == 0]
        size = results.vessel.dimensions
        for number, key in enumerate(panels):
            line, place = divmod(number, 4)
            corner = (12 + 41 * place, 68 - 58 * line, 36, 46)
            axes = canvas.graph(key, None if place else "keel_draught", corner)
            draughts = [row.draught + size.keel_thickness for row in rows]
            axes.plot([getattr(row, key) for row in rows], draughts, color=INK, linewidth=1.2)
            axes.axhline(
                size.summer_draught + size.keel_thickness, color=GREY, linewidth=0.6, dashes=(6, 2)
            )
            axes.locator_params(axis="x", nbins=4)
            axes.tick_params(labelleft=not place)

    return Drawing("hydrostatic-curves", at_trim(phrase("Hydrostatic curves"), 0.0), 116, draw)


def cross_curves(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("displacement", "kn", (13, 15, WIDTH - 22, canvas.height - 17))
        labels = []
        points = [point for point in results.kn if point.trim == 0 and point.heel]
        for heel in dict.fromkeys(point.heel for point in points):
            line = [point for point in points if point.heel == heel]
            dashes = DASHES[max(0, round(heel / 10) - 5)]  # the curves of large heel cross
            axes.plot(
                [p.displacement for p in line],
                gaps([p.kn for p in line]),
                color=INK,
                dashes=dashes,
                label=f"{heel:g}°" if heel >= 50 else None,
            )
            labels += [(line[-1].kn, f"{heel:g}°")] if line[-1].kn is not None else []
        axes.margins(x=0)
        axes.set_ylim(bottom=0)
        canvas.legend(axes, columns=4)
        label_ends(axes, labels, canvas.height - 17)

    return Drawing("cross-curves", at_trim(phrase("Cross-curves of stability"), 0.0), 150, draw)


def angle_curves(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("displacement", "heel", (13, 17, WIDTH - 22, canvas.height - 19))
        labels = []
        for number, trim in enumerate(results.trims):
            rows = [row for row in results.angles if row.trim == trim]
            dashes = DASHES[number % len(DASHES)]
            label = canvas.say(phrase("t = {trim} m", trim=Figure(trim, 2)))
            for key, symbol in (("deck_edge_angle", "θd"), ("flooding_angle", "θf")):
                angles = [getattr(row, key) for row in rows]
                named = label if symbol == "θd" else None
                axes.plot(
                    [row.displacement for row in rows],
                    gaps(angles),
                    label=named,
                    color=INK,
                    dashes=dashes,
                )
                labels += [(angles[-1], symbol)] if angles[-1] is not None and not trim else []
        axes.set_ylim(0, 90)
        axes.margins(x=0)
        label_ends(axes, labels, canvas.height - 19)
        canvas.legend(axes, columns=3)

    caption = phrase("Angles of deck edge immersion and of down-flooding")
    return Drawing("angle-curves", caption, 80, draw)
