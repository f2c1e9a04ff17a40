"""The drawings for lifting: the crane, the permissible loads, and the loss of a load."""

from __future__ import annotations

import math
from functools import partial
from itertools import pairwise
from textwrap import wrap
from typing import TYPE_CHECKING

from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, WIDTH, Canvas
from booklet.document.outline import Drawing
from booklet.document.table import unit_of
from booklet.document.tables.cases import case_of
from booklet.quantities import Quantity
from booklet.reports.lifting import Lifting, LiftingMode, LiftingReport, LiftTable
from booklet.results import Results
from booklet.text import Figure, Text, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

OUTREACH = Quantity(phrase("Outreach"), "R", "m", 2)
RED = "#b42318"
PANEL, LEGEND = 62.0, 13.0  # mm of height


def keys_of(results: Results) -> Lifting:
    assert results.vessel.lifting
    return results.vessel.lifting


def report_of(results: Results) -> LiftingReport:
    assert results.reports.lifting
    return results.reports.lifting


def case_name(results: Results, key: str) -> Text:
    return case_of(results, key).name


def groups(results: Results) -> list[tuple[LiftingMode, list[LiftTable]]]:
    """The tables of each mode."""
    tables = report_of(results).tables
    return [
        (mode, own)
        for mode in keys_of(results).modes
        if (own := [each for each in tables if each.mode == mode.key])
    ]


def _outreach_label(canvas: Canvas) -> str:
    return f"{OUTREACH.symbol}, {canvas.say(unit_of(OUTREACH))}"


def _panel(canvas: Canvas, axes: Axes, table: LiftTable) -> None:
    """Between two rows only the lesser load is known to hold, so the limit is a staircase."""
    entries = table.entries
    reach, chart = [each.outreach for each in entries], [each.chart for each in entries]
    permitted = [each.load or 0.0 for each in entries]
    steps = [min(pair) for pair in pairwise(permitted)]
    stairs = [x for pair in pairwise(reach) for x in pair], [y for y in steps for _ in range(2)]
    tops = [y for pair in pairwise(chart) for y in pair]
    say = canvas.say
    axes.fill_between(*stairs, color=FAINT, zorder=0, label=say(phrase("Permitted")))
    barred = say(phrase("Not permitted"))
    axes.fill_between(*stairs, tops, facecolor="none", edgecolor=GREY, hatch="////", label=barred)
    axes.plot(reach, chart, color=INK, dashes=(6, 2), label=say(phrase("The crane’s chart")))
    axes.plot(*stairs, color=INK, linewidth=1.3)
    axes.plot(reach, permitted, "o", color=INK, clip_on=False)
    failing = [each for each in entries if each.title and each.evaluated]
    axes.vlines(
        [each.outreach for each in failing],
        [each.load or 0.0 for each in failing],
        [each.chart for each in failing],
        color=RED,
        linewidth=3,
        label=say(phrase("A criterion fails")),
    )
    axes.set_ylim(0, 1.08 * max(chart))
    axes.set_xlabel(_outreach_label(canvas), labelpad=2)


def _loads(results: Results, tables: list[LiftTable], canvas: Canvas) -> None:
    for number, table in enumerate(tables):
        line, place = divmod(number, 2)
        bottom = canvas.height - PANEL * (line + 1) + 10
        axes = canvas.graph("mass", "mass", (13 + 86 * place, bottom, 72, PANEL - 24))
        _panel(canvas, axes, table)
        axes.set_ylabel(f"P, {canvas.say(unit_of('mass'))}", labelpad=3)
        lines = canvas.say(case_name(results, table.case), "\n").split("\n")
        axes.set_title("\n".join(part for each in lines for part in wrap(each, 58)), fontsize=6.5)
    canvas.legend(axes, columns=2)


def load_diagrams(results: Results) -> list[Drawing]:
    """Appendix 1, 5.2.1 and 5.2.3: one for each of the tables of permissible load."""
    return [
        Drawing(
            f"hook-diagram:{mode.key}",
            phrase("Load against outreach: {mode}", mode=mode.title),
            PANEL * math.ceil(len(tables) / 2) + LEGEND,
            partial(_loads, results, tables),
        )
        for mode, tables in groups(results)
    ]


def crane_profile(results: Results) -> Drawing:
    """In the plane of the jib, at each row of the chart."""
    keys = keys_of(results)

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("x", "z", (13, 17, WIDTH - 22, canvas.height - 19))
        axes.set_xlabel(_outreach_label(canvas), labelpad=2)
        tonnes = canvas.say(unit_of("mass"))
        for row in keys.chart:
            axes.plot([0, row.outreach], [keys.pivot[2], row.head], color=INK, marker="o")
            label = f"  {canvas.digits(row.load)} {tonnes}"
            axes.text(row.outreach, row.head, label, va="bottom", fontsize=7)
        if centres := [row.jib for row in keys.chart if row.jib]:
            label = canvas.say(phrase("Centre of gravity of the jib"))
            axes.plot(*zip(*centres, strict=True), "x", color=RED, label=label)
        deck = canvas.say(phrase("Deck"))
        axes.axhline(results.vessel.dimensions.depth, color=GREY, dashes=(6, 2), label=deck)
        axes.set_ylim(0, 1.12 * max(keys.pivot[2], *(row.head for row in keys.chart)))
        axes.set_aspect("equal", adjustable="box")
        axes.set_xlim(-0.25 * keys.chart[-1].outreach - 2, 1.35 * keys.chart[-1].outreach + 2)
        canvas.legend(axes, columns=2)

    return Drawing("crane-profile", phrase("Positions of the jib"), 85, draw)


def loss_diagram(results: Results) -> Drawing | None:
    """Of the case in which area 2 exceeds area 1 by the least."""
    losses = report_of(results).losses
    if not losses:
        return None
    key = min(losses, key=lambda key: losses[key].area_2 - losses[key].area_1)
    loss = losses[key]

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("heel", "gz", (13, 21, WIDTH - 22, canvas.height - 23))
        before, after = canvas.say(phrase("With the load")), canvas.say(phrase("Without the load"))
        axes.plot(*zip(*loss.before, strict=True), color=INK, dashes=(6, 2), label=before)
        axes.plot(*zip(*loss.after, strict=True), color=INK, linewidth=1.3, label=after)
        spans = (loss.start, loss.rest, loss.area_1, RED), (loss.rest, loss.end, loss.area_2, PALE)
        for number, (start, end, area, colour) in enumerate(spans, start=1):
            words = phrase("Area {number}: {area} m·rad", number=str(number), area=Figure(area, 3))
            points = [point for point in loss.after if start <= point[0] <= end]
            heels, levers = [heel for heel, _ in points], [lever for _, lever in points]
            axes.fill_between(heels, levers, color=colour, alpha=0.7, label=canvas.say(words))
        axes.axhline(0, color=GREY, linewidth=0.6)
        canvas.legend(axes, columns=2)

    caption = phrase("Loss of the load: {name}", name=case_name(results, key))
    return Drawing("load-loss", caption, 78, draw)
