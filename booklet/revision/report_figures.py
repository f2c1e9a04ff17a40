"""Old and new curves overlaid. The old is dashed, so that they differ in black and white too."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from booklet.document import vocabulary
from booklet.document.figures.canvas import GREY, INK, RED, WIDTH, Canvas
from booklet.document.figures.curves import gaps
from booklet.document.figures.righting import LAST_HEEL
from booklet.document.outline import Drawing
from booklet.document.tables.limits import limit_rows, regime_of, regimes
from booklet.document.unit.conditions import has_wind, last_angle
from booklet.reports.unit import UnitCase, UnitReport
from booklet.results import CaseResult, Results
from booklet.revision import unit
from booklet.revision.changes import Comparison
from booklet.revision.report_tables import NEW, OLD
from booklet.revision.verdicts import case_pairs
from booklet.text import Figure, Words, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

OLD_LINE: dict[str, Any] = {"color": RED, "linewidth": 1.0, "dashes": (4, 2), "zorder": 3}
NEW_LINE: dict[str, Any] = {"color": INK, "linewidth": 1.3}
OLD_POINT: dict[str, Any] = {"color": RED, "markerfacecolor": "white", "markersize": 5.2}
NEW_POINT: dict[str, Any] = {"color": INK, "markersize": 3.2, "zorder": 4}
PANEL, FOOT = 52.0, 9.0  # mm high
PANELS = 4  # in one figure

Panel = tuple[Words, Callable[[Canvas, "Axes"], None]]


def _figures(name: str, caption: Words, x: str, y: str, panels: Sequence[Panel]) -> list[Drawing]:
    """Two across, in figures that are small enough to fill the pages."""

    def draw(own: Sequence[Panel], canvas: Canvas) -> None:
        entries: dict[str, Any] = {}
        for number, (title, plot) in enumerate(own):
            row, side = divmod(number, 2)
            bottom = canvas.height - PANEL * (row + 1) + 9
            axes = canvas.graph(x, y, (13 + side * WIDTH / 2, bottom, WIDTH / 2 - 17, PANEL - 17))
            lines = canvas.say(title, "\n").split("\n")
            text = "\n".join(textwrap.shorten(line, 62, placeholder="…") for line in lines[:2])
            axes.set_title(text, loc="left", fontsize=7.5, pad=3, color=INK)
            plot(canvas, axes)
            handles, labels = axes.get_legend_handles_labels()
            entries |= dict(zip(labels, handles, strict=True))
        order = sorted(entries, key=lambda label: entries[label].get_marker() == "o")
        canvas.figure.legend(
            [entries[label] for label in order],
            order,
            loc="lower left",
            ncols=2,
            handlelength=3,
            borderaxespad=0,
            labelspacing=0.25,
            bbox_to_anchor=(0.06, 0.0),
        )

    batches = [panels[start : start + PANELS] for start in range(0, len(panels), PANELS)]
    return [
        Drawing(f"{name}:{n}", caption, PANEL * math.ceil(len(own) / 2) + FOOT, partial(draw, own))
        for n, own in enumerate(batches)
    ]


def _at_trim(title: Words, trim: float) -> Words:
    return vocabulary.listed([title, phrase("t = {trim} m", trim=Figure(trim, 2))], "; ")


def _righting(old: CaseResult, new: CaseResult, canvas: Canvas, axes: Axes) -> None:
    levers = [0.0]
    for case, title, line, point in (
        (old, OLD, OLD_LINE, OLD_POINT),
        (new, NEW, NEW_LINE, NEW_POINT),
    ):
        curve = next(curve for curve in case.curves if curve.side == case.side)
        trace = [(heel, gz) for heel, gz in curve.trace if -1e-9 <= heel <= LAST_HEEL + 1e-9]
        heels, own = [heel for heel, _ in trace], [gz for _, gz in trace]
        axes.plot(heels, own, label=canvas.say(title), **line)
        levers += own
        angle = curve.flooding_angle
        if trace and angle is not None and angle <= trace[-1][0]:
            label = canvas.say(vocabulary.listed([title, phrase("Angle of down-flooding")], ": "))
            lever = np.interp(angle, heels, own)
            axes.plot(angle, lever, "o", label=label, **point)
    top = 1.1 * max(*levers, 0.1)
    axes.axhline(0, color=GREY, linewidth=0.6)
    axes.set(xlim=(0, LAST_HEEL), ylim=(max(min(levers), -0.5 * top) - 0.04 * top, top))


def _worst(old: UnitCase, new: UnitCase, canvas: Canvas, axes: Axes) -> None:
    for case, title, line in ((old, OLD, OLD_LINE), (new, NEW, NEW_LINE)):
        traces = case.worst.righting, *[case.worst.heeling] * has_wind(case)
        for number, trace in enumerate(traces):
            shown = np.array([point for point in trace if 0 <= point[0] <= last_angle(case)])
            label = None if number else canvas.say(title)
            axes.plot(*shown.reshape(-1, 2).T, label=label, **line)
    axes.axhline(0, color=GREY, linewidth=0.6)


@dataclass(frozen=True)
class Figures:
    old: Results
    new: Results
    comparison: Comparison

    def righting_curves(self) -> list[Drawing]:
        """Of the cases whose curve or angle of flooding changed."""
        if units := unit.reports(self.old, self.new):
            return self._worst_axes(*units)
        panels: list[Panel] = [
            (vocabulary.coded(now.id, now.name), partial(_righting, was, now))
            for was, now in case_pairs(self.old, self.new)
            if isinstance(was, CaseResult) and isinstance(now, CaseResult)
            if any(
                self.comparison.find(f"cases.{now.id}.{key}") for key in ("gz", "flooding_angle")
            )
        ]
        return _figures("gz", phrase("Righting lever curves, old and new"), "heel", "gz", panels)

    def _worst_axes(self, was: UnitReport, now: UnitReport) -> list[Drawing]:
        panels: list[Panel] = [
            (vocabulary.coded(c.id, c.name), partial(_worst, was.cases[c.id], now.cases[c.id]))
            for c in self.new.cases
            if any(self.comparison.find(f"cases.{c.id}.worst.{k}") for k in unit.OF_THE_WORST_AXIS)
        ]
        caption = phrase("Righting and heeling levers about the worst axis, old and new")
        return _figures("gz", caption, "heel", "gz", panels)

    def _trims(self, path: str) -> list[float]:
        """Even keel, and that at which the table changed most."""
        change = self.comparison.find(path)
        wanted = dict.fromkeys([0.0, change.at.get("trim", 0.0) if change else 0.0])
        shared = [trim for trim in self.new.trims if trim in self.old.trims]
        return [trim for trim in wanted if trim in shared] or shared[:1]

    def allowable_curves(self) -> list[Drawing]:
        panels: list[Panel] = [
            (
                _at_trim(vocabulary.regime(self.new, regime), trim),
                partial(self._allowable, regime, trim),
            )
            for regime in dict.fromkeys(regimes(self.new) + regimes(self.old))
            for trim in self._trims(f"limits.{regime}.kg_max")
        ]
        caption = phrase("Permissible KG, old and new, with the regime’s conditions at any trim")
        return _figures("allowable", caption, "displacement", "kg_corrected", panels)

    def _allowable(self, regime: str, trim: float, canvas: Canvas, axes: Axes) -> None:
        sides = (self.old, OLD, OLD_LINE, OLD_POINT), (self.new, NEW, NEW_LINE, NEW_POINT)
        for results, title, line, point in sides:
            rows = limit_rows(results, regime, trim)
            heights = gaps([row.kg_max for row in rows])
            axes.plot([r.displacement for r in rows], heights, label=canvas.say(title), **line)
            at_sea = [case for case in results.floated if case.purpose in ("cargo", "ballast")]
            if cases := [case for case in at_sea if regime_of(case) == regime]:
                label = canvas.say(vocabulary.listed([title, phrase("Loading condition")], ": "))
                places = [c.displacement for c in cases], [c.kg_corrected for c in cases]
                axes.plot(*places, "o", label=label, **point)

    def flooding_curves(self) -> list[Drawing]:
        path = "angles.flooding_angle"
        panels: list[Panel] = [
            (phrase("t = {trim} m", trim=Figure(trim, 2)), partial(self._flooding, trim))
            for trim in (self._trims(path) if self.comparison.find(path) else ())
        ]
        caption = phrase("Angle of down-flooding, old and new")
        return _figures("flooding", caption, "displacement", "flooding_angle", panels)

    def _flooding(self, trim: float, canvas: Canvas, axes: Axes) -> None:
        for results, title, line in ((self.old, OLD, OLD_LINE), (self.new, NEW, NEW_LINE)):
            rows = [row for row in results.angles if row.trim == trim]
            angles = gaps([row.flooding_angle for row in rows])
            axes.plot([row.displacement for row in rows], angles, label=canvas.say(title), **line)
