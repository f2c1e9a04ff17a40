"""Appendix 1, 5.1.1: allowable KG, with a curve for each criterion and the cases plotted on it."""

from __future__ import annotations

import statistics
import textwrap
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np
import shapely

from booklet.document import vocabulary
from booklet.document.facts.ship import at_sea
from booklet.document.figures.canvas import FAINT, INK, RED, WIDTH, Canvas
from booklet.document.figures.curves import DASHES, gaps
from booklet.document.outline import Drawing
from booklet.document.tables.cases import case_number, criterion_number
from booklet.document.tables.limits import bounding, in_regime, limit_rows, regime_of, regimes
from booklet.results import CaseResult, LimitRow, Results
from booklet.text import Figure, Phrase, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["allowable_curves", "criterion_curves", "lowest_allowable"]

MARKERS = "os^vD<>x+*phP1234"
# Only a help: in black and white the markers tell the curves apart.
COLOURS = (INK, RED, "#0b7a3e", "#1d6fd1", "#b86200", "#7b2cbf", "#00838f", "#7a5230")
LEGEND_LINE = 3.3  # mm
LABEL_ROOM = 0.2  # under the lowest case, of the height above it: its label must clear the axis


def criterion_curves(results: Results, regime: str, trim: float) -> Drawing:
    rows = limit_rows(results, regime, trim)
    shown = bounding(results, rows)
    foot = 12 + LEGEND_LINE * (len(shown) + 2)

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph(
            "displacement", "kg_corrected", (13, foot, WIDTH - 16, canvas.height - foot - 2)
        )
        displacements = [row.displacement for row in rows]
        resulting = gaps([row.kg_max for row in rows])
        label = canvas.say(phrase("Resulting permissible KG"))
        axes.plot(
            displacements,
            resulting,
            color="#aab2c0",
            linewidth=5,
            label=label,
            solid_capstyle="butt",
        )
        for criterion in shown:
            number = criterion_number(results, criterion.id)
            index = results.criteria.index(criterion)
            axes.plot(
                displacements,
                gaps([row.by_criterion.get(criterion.id) for row in rows]),
                color=COLOURS[index % len(COLOURS)],
                linewidth=0.7,
                marker=MARKERS[index % len(MARKERS)],
                markerfacecolor="white",
                markevery=(index % 3, 3),
                label=f"{number}  {canvas.say(criterion.title)}",
            )
        cases = [
            case
            for case in results.floated
            if case.purpose not in ("lightship", "docking")
            and regime_of(case) == regime
            and min(results.trims, key=lambda table: abs(table - case.trim)) == trim
        ]
        _scale(axes, rows, cases)
        plot_cases(
            canvas, axes, results, cases, phrase("Loading conditions nearest this trim, by number")
        )
        canvas.legend(axes, columns=1)

    caption = in_regime(results, phrase("Permissible KG by criterion"), regime, trim)
    return Drawing(f"criterion-curves:{regime}:{trim:g}", caption, 82 + foot, draw)


def _scale(axes: Axes, rows: list[LimitRow], cases: list[CaseResult]) -> None:
    """The curves of a light ship climb far above any KG that she can have; they are cut off."""
    lowest = [
        min(found)
        for row in rows
        if (found := [kg for kg in row.by_criterion.values() if kg is not None])
    ]
    heights = [*lowest, *(case.kg_corrected for case in cases)] or [rows[-1].kmt]
    axes.set_ylim(min(heights) - 0.3, max(heights) + 0.35 * (max(heights) - min(heights)) + 0.6)
    axes.margins(x=0.025)


def plot_cases(
    canvas: Canvas,
    axes: Axes,
    results: Results,
    cases: list[CaseResult],
    title: Phrase,
    along: Callable[[CaseResult], float] = lambda case: case.displacement,
) -> None:
    if not cases:
        return
    points = [(along(case), case.kg_corrected) for case in cases]
    label = canvas.say(title)
    axes.plot(*zip(*points, strict=True), "o", color="black", markersize=4.2, label=label)
    (left, right), (low, top) = axes.get_xlim(), axes.get_ylim()
    least = min(height for _, height in points)
    low = min(low, least - LABEL_ROOM * (top - least))
    axes.set_ylim(low, top)
    # Cases that would crowd each other share one label.
    wide, high = 0.06 * (right - left), 0.14 * (top - low)
    patches = [
        shapely.box(x - wide / 2, y - high / 2, x + wide / 2, y + high / 2) for x, y in points
    ]
    for patch in shapely.get_parts(shapely.union_all(patches)):
        crowd = [
            case
            for case, point in zip(cases, points, strict=True)
            if patch.contains(shapely.Point(point))
        ]
        middle = statistics.fmean(map(along, crowd))
        axes.annotate(
            textwrap.fill(", ".join(str(case_number(results, case)) for case in crowd), 12),
            (middle, min(case.kg_corrected for case in crowd)),
            (0, -4),
            textcoords="offset points",
            ha="center",
            va="top",
            weight="bold",
            bbox={"facecolor": "white", "linewidth": 0, "pad": 0.3},
        )


def allowable_curves(results: Results) -> Drawing:
    """The resulting curve at each trim, with no deck cargo and no ice."""
    first = regimes(results)[0]

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("displacement", "kg_max", (13, 17, WIDTH - 16, canvas.height - 19))
        for number, trim in enumerate(results.trims):
            rows = limit_rows(results, first, trim)
            axes.plot(
                [row.displacement for row in rows],
                gaps([row.kg_max for row in rows]),
                color=INK,
                dashes=DASHES[number % len(DASHES)],
                label=canvas.say(phrase("t = {trim} m", trim=Figure(trim, 2))),
            )
        axes.margins(x=0)
        canvas.legend(axes, columns=3)

    caption = vocabulary.listed([phrase("Permissible KG"), vocabulary.regime(results, first)], ": ")
    return Drawing("allowable-curves", caption, 82, draw)


def lowest_allowable(results: Results) -> Drawing:
    """One curve that is safe in every regime at sea and at every tabulated trim."""
    in_port = {each.id for each in results.regimes if each.purpose == "port"}
    tables = [
        limit_rows(results, regime, trim)
        for regime in regimes(results)
        for trim in results.trims
        if regime not in in_port
    ]
    first = regimes(results)[0]
    start = max(limit_rows(results, first, trim)[0].displacement for trim in results.trims)
    places = sorted(
        {row.displacement for rows in tables for row in rows if row.displacement >= start}
    )

    def along(key: str, lighter: float) -> list[Any]:
        """`lighter` stands where a regime has not begun."""
        return [
            np.interp(
                places,
                [r.displacement for r in rows],
                gaps([getattr(r, key) for r in rows]),
                lighter,
            )
            for rows in tables
        ]

    lowest, stiff = np.min(along("kg_max", np.inf), axis=0), np.fmax.reduce(along("kg_min", np.nan))
    cases = [case for case in at_sea(results) if regime_of(case) in regimes(results)]
    whole = len(cases) == len(at_sea(results))  # if not, her chapter has tables of its own
    # Where her cargoes have rules of their own, a case may rightly lie above the lowest.
    various = whole and any(
        each.service not in ("plain", "deck-cargo")
        for each in results.regimes
        if each.id not in in_port
    )
    highest = np.fmax.reduce(along("kg_max", np.nan)) if various else lowest
    foot = 21 + LEGEND_LINE * various

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph(
            "displacement", "kg_corrected", (13, foot, WIDTH - 16, canvas.height - foot - 2)
        )
        label = phrase("Lowest permissible KG of all the tables: keep below it")
        if not whole:
            label = phrase("Lowest permissible KG of the general tables: her work has its own")
        if various:
            label = phrase("Below this, KG is permissible whatever she carries")
        axes.plot(places, lowest, color=INK, linewidth=1.6, label=canvas.say(label))
        if various:
            label = phrase("Above this, never. Between the two, see the table for her load")
            axes.plot(places, highest, color=INK, linewidth=0.7, label=canvas.say(label))
        if np.isfinite(stiff).any():
            label = phrase("With cargo, an uncorrected KG below this limits the wave height")
            axes.plot(places, stiff, color=INK, dashes=(5, 2), label=canvas.say(label))
        heights = [
            *lowest[np.isfinite(lowest)],
            *highest[np.isfinite(highest)],
            *(case.kg_corrected for case in cases),
        ]
        if heights:
            axes.set_ylim(min(heights) - 0.4, max(heights) + 0.3)
        axes.fill_between(places, highest, axes.get_ylim()[1], color=FAINT, linewidth=0, zorder=0.4)
        axes.margins(x=0.025)
        plot_cases(canvas, axes, results, cases, phrase("Typical loading conditions"))
        canvas.legend(axes, columns=1)

    return Drawing("lowest-allowable", phrase("Permissible KG at a glance"), 78, draw)
