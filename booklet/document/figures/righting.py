"""Appendix 1, 3.5.5.18: a case's GZ curve, with the areas of the weather criterion."""

from __future__ import annotations

import math
from itertools import cycle
from typing import TYPE_CHECKING

from booklet.document import vocabulary
from booklet.document.figures.canvas import GREY, INK, PALE, RED, WIDTH, Canvas, label_ends
from booklet.document.figures.curves import part
from booklet.document.outline import Drawing
from booklet.document.tables.cases import of_case
from booklet.quantities import UNITS
from booklet.results import CaseResult, CurveResult, Results, WeatherResult
from booklet.text import Figure, Symbol, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["righting_levers"]

HEIGHT = 78.0
LEAST_HEIGHT, LINE = 54.0, 3.6  # mm
LEVER_STYLES = ((RED, (6, 2)), ("#0b7a3e", (2, 1.5)), ("#1d6fd1", (6, 1.5, 1, 1.5)))
USUAL_LINES = 24  # of criteria and remarks, that leave room for the whole height
LAST_HEEL = 80.0


def _windward(case: CaseResult) -> float:
    weather = case.weather
    return 0.0 if not weather or weather.steady_heel is None else weather.steady_heel - weather.roll


def common_scale(results: Results) -> tuple[float, float, float]:
    """The first heel, and the least and greatest lever, for every case's diagram."""
    first = 10 * math.floor(min([0.0, *map(_windward, results.floated)]) / 10)
    low, high = -0.1, 0.3
    for case in results.floated:
        for curve in case.curves:
            high = max([high, *(gz for heel, gz in curve.trace if 0 <= heel <= LAST_HEEL)])
            low = min([low, *(gz for heel, gz in curve.trace if _windward(case) - 2 <= heel <= 0)])
    return first, 1.05 * low, 1.08 * high


def set_scale(axes: Axes, first: float, low: float, high: float) -> None:
    from matplotlib.ticker import MultipleLocator

    axes.set(xlim=(first, LAST_HEEL), ylim=(low, high))
    axes.xaxis.set_major_locator(MultipleLocator(10))  # `set_xticks` would make every tick


def _lines(case: CaseResult) -> int:
    notes = {str(note) for check in case.checks for note in check.note_phrases}
    remarks = {check.restriction for check in case.checks if check.restriction}
    remarks |= {*map(str, case.notes), *("outline" for load in case.loads if load.outline)}
    return len({check.id for check in case.checks}) + 2 * len(notes) + 3 * len(remarks)


def righting_levers(results: Results, case: CaseResult) -> Drawing:
    # The same on every form (3.5.5.18), and lower where the words on any leave less room.
    lines = max(map(_lines, results.floated)) + 5 * (len(results.books) - 1)
    height = max(HEIGHT - LINE * max(lines - USUAL_LINES, 0), LEAST_HEIGHT)

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("heel", "gz", (13, 15, WIDTH - 28, height - 17))
        first, low, high = common_scale(results)
        set_scale(axes, first, low, high)
        axes.axhline(0, color=GREY, linewidth=0.6)
        axes.axvline(0, color=GREY, linewidth=0.6)
        # The side that governs the weather criterion, so that its areas lie on the curve.
        side = case.weather.side if case.weather else case.side
        curve = next(curve for curve in case.curves if curve.side == side)
        label = phrase("GZ to {side}", side=vocabulary.SIDES[side])
        _curve(
            axes,
            curve,
            min(_windward(case), 0.0),
            canvas.say(label) if len(case.curves) > 1 else "GZ",
        )
        if case.weather:
            _weather(canvas, axes, curve, case.weather)
        levers = [lever for lever in case.levers if lever.side == side]
        for lever, (colour, dashes) in zip(levers, cycle(LEVER_STYLES)):
            label_of = canvas.say(Symbol(lever.symbol))
            axes.plot(
                *zip(*lever.trace, strict=True),
                color=colour,
                linewidth=0.9,
                dashes=dashes,
                label=label_of,
            )
        _gm_tangent(axes, case, curve)
        if curve.flooding_angle is not None and curve.flooding_angle <= LAST_HEEL:
            axes.axvline(curve.flooding_angle, color=INK, linewidth=0.7, dashes=(6, 2, 1, 2))
        if curve.flooding_angle is not None:
            angle, at = Figure(curve.flooding_angle, 1), min(curve.flooding_angle, LAST_HEEL)
            axes.annotate(
                f"θf = {canvas.say(angle)}°",
                (at, low),
                (-3, 3),
                textcoords="offset points",
                ha="right",
            )
        canvas.legend(axes, columns=4 + len(levers))

    return Drawing(
        f"gz:{case.id}", of_case(results, case, phrase("Righting lever curve")), height, draw
    )


def _curve(axes: Axes, curve: CurveResult, start: float, label: str) -> None:
    """Beyond the flooding angle it counts for nothing, and is only dotted in."""
    last = curve.trace[-1][0]
    end = last if curve.flooding_angle is None else min(curve.flooding_angle, last)
    axes.plot(*part(curve.trace, start, end), color=INK, linewidth=1.5, label=label)
    axes.plot(*part(curve.trace, end, last), color=GREY, linewidth=0.9, dashes=(1, 1.5))


def _gm_tangent(axes: Axes, case: CaseResult, curve: CurveResult) -> None:
    upright, end = curve.gz[0].gz or 0.0, math.degrees(1.0)
    axes.plot(
        [0, end], [upright, upright + case.gm], color=GREY, linewidth=0.6, dashes=(5, 3), label="GM"
    )


def _weather(canvas: Canvas, axes: Axes, curve: CurveResult, weather: WeatherResult) -> None:
    levers = [(weather.lw1, "lw1"), (weather.lw2, "lw2")]
    for lever, _ in levers:
        axes.axhline(lever, color=INK, linewidth=0.4)
    # On the common scale they may lie too near the axis to be read off.
    labels = [(lever, f"{name} {canvas.say(Figure(lever, 3))}") for lever, name in levers]
    label_ends(axes, labels, canvas.height - 17)
    if weather.steady_heel is None or weather.gust_heel is None or weather.end_heel is None:
        return
    spans = [
        (weather.steady_heel - weather.roll, weather.gust_heel, "a", weather.a, "#9aa3b2"),
        (weather.gust_heel, weather.end_heel, "b", weather.b, "#dde2ea"),
    ]
    for start, end, name, area, shade in spans:
        axes.fill_between(
            *part(curve.trace, start, end),
            weather.lw2,
            facecolor=shade,
            edgecolor=PALE,
            label=f"{name} = {canvas.say(Figure(area or 0.0, 4))} {canvas.say(UNITS['m·rad'])}",
            zorder=0.4,
        )
