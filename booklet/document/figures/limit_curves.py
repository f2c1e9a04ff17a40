"""Appendix 1, 5.1.1: allowable KG, with a curve for each criterion and the cases plotted on it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from booklet.document import vocabulary
from booklet.document.figures.canvas import GREY, INK, WIDTH, Canvas
from booklet.document.figures.curves import DASHES, gaps
from booklet.document.outline import Drawing
from booklet.document.tables.cases import case_number, criterion_number
from booklet.document.tables.form import at_trim
from booklet.document.tables.limits import bounding, in_regime, limit_rows, regimes
from booklet.results import CaseResult, LimitRow, Results
from booklet.text import phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["allowable_curves", "criterion_curves"]

MARKERS = "os^vD<>x+*phP1234"
LEGEND_LINE = 3.3  # mm


def regime_of(case: CaseResult) -> str:
    on_deck = any(load.outline for load in case.loads)
    return "-".join(["deck-cargo"] * on_deck + ["ice"] * case.iced) or "plain"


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
                color=INK,
                linewidth=0.6,
                marker=MARKERS[index % len(MARKERS)],
                markerfacecolor="white",
                markevery=(index % 2, 2),
                label=f"{number}  {canvas.say(criterion.title)}",
            )
        cases = [
            case
            for case in results.cases
            if case.purpose in ("cargo", "ballast")
            and regime_of(case) == regime
            and min(results.trims, key=lambda table: abs(table - case.trim)) == trim
        ]
        _scale(axes, rows, cases)
        _plot_cases(canvas, axes, results, cases)
        canvas.legend(axes, columns=1)

    caption = in_regime(phrase("Permissible KG by criterion"), regime, trim)
    return Drawing(f"criterion-curves:{regime}:{trim:g}", caption, 88 + foot, draw)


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


def _plot_cases(canvas: Canvas, axes: Axes, results: Results, cases: list[CaseResult]) -> None:
    if not cases:
        return
    points = [(case.displacement, case.kg_corrected) for case in cases]
    label = canvas.say(phrase("Loading conditions nearest this trim, by number"))
    axes.plot(*zip(*points, strict=True), "o", color="black", markersize=4.2, label=label)
    # Cases that would crowd each other share one label.
    (left, right), (low, high) = axes.get_xlim(), axes.get_ylim()
    crowds: list[list[CaseResult]] = []
    for case in sorted(cases, key=lambda case: case.displacement):
        near = (
            crowd
            for crowd in crowds
            if case.displacement - crowd[-1].displacement < 0.035 * (right - left)
            and abs(case.kg_corrected - crowd[-1].kg_corrected) < 0.05 * (high - low)
        )
        if (crowd := next(near, None)) is None:
            crowds.append([case])
        else:
            crowd.append(case)
    for crowd in crowds:
        place = (
            (crowd[0].displacement + crowd[-1].displacement) / 2,
            min(c.kg_corrected for c in crowd),
        )
        numbers = ", ".join(str(case_number(results, case)) for case in crowd)
        axes.annotate(
            numbers,
            place,
            (0, -4),
            textcoords="offset points",
            ha="center",
            va="top",
            weight="bold",
        )


def allowable_curves(results: Results, trim: float) -> Drawing:
    """The resulting curve of each regime."""

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("displacement", "kg_max", (13, 20, WIDTH - 16, canvas.height - 22))
        for number, regime in enumerate(regimes(results)):
            rows = limit_rows(results, regime, trim)
            axes.plot(
                [row.displacement for row in rows],
                gaps([row.kg_max for row in rows]),
                color=GREY if number % 2 else INK,
                linewidth=1.2,
                dashes=DASHES[number % len(DASHES)],
                label=canvas.say(vocabulary.REGIMES[regime]),
            )
        axes.margins(x=0)
        canvas.legend(axes, columns=2)

    return Drawing(f"allowable-curves:{trim:g}", at_trim(phrase("Permissible KG"), trim), 95, draw)
