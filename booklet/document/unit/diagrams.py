"""A unit's diagrams: her moments, her stability round the circle, and her limits by draught."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from booklet.document.facts.ship import at_sea
from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, RED, WIDTH, Canvas
from booklet.document.figures.curves import DASHES, gaps, part
from booklet.document.figures.limit_curves import COLOURS, MARKERS, plot_cases
from booklet.document.figures.view import View
from booklet.document.outline import Drawing
from booklet.document.tables.cases import of_case
from booklet.document.tables.limits import limit_rows
from booklet.document.unit import terms
from booklet.document.unit.conditions import has_wind, last_angle
from booklet.document.unit.limits import regimes_of
from booklet.document.unit.terms import mode_of, report
from booklet.quantities import GRAVITY, Quantity
from booklet.reports.plane import Points
from booklet.reports.unit import Axis, SequenceResult, UnitCase
from booklet.results import CaseResult, Results
from booklet.text import Figure, Symbol, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["allowable_curves", "balance", "circular", "gm_trace"]

MEGA = 1000.0  # kN·m in one MN·m
REACH = 3.0  # times its least: a ratio beyond this is drawn on the rim
HEIGHT = 68.0


def balance(results: Results, case: CaseResult) -> Drawing:
    """Her moments toward the worst azimuth, beside the ratio of their areas toward every one."""
    own, mode = report(results).cases[case.id], mode_of(results, case)
    assert mode is not None

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph(terms.INCLINATION, None, (13, 16, 92, HEIGHT - 20))
        axes.set_ylabel(canvas.say(phrase("M, MN·m")), labelpad=3)
        _moments(axes, own, GRAVITY * case.displacement / MEGA)
        canvas.legend(axes, columns=4)
        rose = _Rose(
            canvas, (143, 33), 25, terms.RATIO, own.around, "ratio", REACH * mode.least_ratio
        )
        rose.limit(mode.least_ratio)
        rose.mark(own.worst.axis.azimuth, own.worst.axis.ratio)

    title = phrase("Moments about the worst axis, and the ratio of their areas by azimuth")
    return Drawing(f"gz:{case.id}", of_case(results, case, title), HEIGHT, draw)


def _moments(axes: Axes, own: UnitCase, scale: float) -> None:
    worst, axis, last = own.worst, own.worst.axis, last_angle(own)
    righting, heeling = (
        tuple((heel, scale * lever) for heel, lever in trace)
        for trace in (worst.righting, worst.heeling)
    )
    first, end = max(-(axis.roll or 0.0), righting[0][0]), min(axis.limit_angle, last)
    axes.plot(*part(righting, first, end), color=INK, linewidth=1.5, label="Mφ")
    axes.plot(*part(righting, end, last), color=GREY, dashes=(1, 1.5))
    axes.fill_between(*part(righting, 0, end), facecolor=FAINT, label="A + B", zorder=0.3)
    hatched: dict[str, Any] = {
        "facecolor": "none",
        "edgecolor": GREY,
        "hatch": "////",
        "linewidth": 0,
    }
    if has_wind(own):
        axes.plot(*part(heeling, first, last), color=RED, dashes=(6, 2), label="Mh")
        axes.fill_between(*part(heeling, 0, end), label="B + C", zorder=0.4, **hatched)
    axes.axhline(0, color=GREY, linewidth=0.6)
    axes.margins(x=0)
    marks = {
        "φ1": axis.first_crossing,
        "φ2": axis.second_crossing,
        "φf": axis.flooding_angle,
        "φt": axis.turning_angle,
    }
    crowds: dict[float, list[str]] = {}
    for name, angle in marks.items():
        if angle is not None and angle <= last + 1e-6:
            axes.axvline(angle, color=INK, linewidth=0.5, dashes=(6, 2, 1, 2))
            near = (at for at in crowds if abs(at - angle) < 0.05 * (last - first))
            crowds.setdefault(next(near, angle), []).append(name)
    for angle, names in crowds.items():
        axes.text(angle, 1.01, ", ".join(names), transform=axes.get_xaxis_transform(), ha="center")


class _Rose:
    """A quantity by azimuth, with her bow up and starboard to the right. Sizes are in mm."""

    def __init__(
        self,
        canvas: Canvas,
        centre: tuple[float, float],
        radius: float,
        quantity: Quantity,
        around: Sequence[Axis],
        key: str,
        reach: float = math.inf,
    ) -> None:
        from matplotlib.ticker import MaxNLocator

        values = np.array(gaps([getattr(axis, key) for axis in (*around, around[0])]))
        known = values[np.isfinite(values)]
        top = min(known.max(initial=0.0), max(reach, 1.5 * known.min(initial=math.inf)))
        rings = MaxNLocator(4, steps=[1, 2, 2.5, 5, 10]).tick_values(0, top or 1.0)[1:]
        self._rim, self._radius = float(rings[-1]), radius
        corner = centre[0] - radius, centre[1] - radius
        self._view = view = View(canvas, (-radius, -radius, radius, radius), corner, 1.0)
        view.fill([self._circle(each) for each in rings], edge=PALE, width=0.35)
        spokes = [((0.0, 0.0), self._at(azimuth, self._rim)) for azimuth in range(0, 360, 30)]
        view.fill(spokes, edge=PALE, width=0.35)
        for azimuth in range(0, 360, 30):
            x, y = self._at(azimuth, self._rim)
            view.text(x, y, f"{azimuth}°", (3.4 * x / radius, 2.2 * y / radius), color=GREY)
        for each in rings:
            view.text(*self._at(15, each), canvas.digits(round(each, 6)), color=GREY)
        azimuths = [axis.azimuth for axis in (*around, around[0])]
        along, up = zip(*map(self._at, azimuths, values), strict=True)
        view.line(along, up, width=1.3)
        view.text(-radius - 3, radius + 4.5, canvas.heading(quantity), ha="left", size=8)

    def _at(self, azimuth: float, value: float) -> tuple[float, float]:
        reach = self._radius * float(np.clip(value / self._rim, 0, 1))
        return reach * math.sin(math.radians(azimuth)), reach * math.cos(math.radians(azimuth))

    def _circle(self, value: float) -> Points:
        return tuple(self._at(azimuth, value) for azimuth in range(0, 360, 5))

    def limit(self, value: float) -> None:
        self._view.fill([self._circle(value)], edge=RED, width=0.8, linestyles=[(0, (4, 2))])

    def mark(self, azimuth: float, value: float | None) -> None:
        if value is not None:
            x, y = self._at(azimuth, value)
            self._view.line([x], [y], RED, marker="o", markersize=4)


def circular(results: Results, case: CaseResult) -> Drawing:
    """1.4.2.1."""
    around, mode = report(results).cases[case.id].around, mode_of(results, case)
    assert mode is not None

    def draw(canvas: Canvas) -> None:
        _Rose(canvas, (29, 26), 21, terms.LEAST_GM, around, "gm").limit(mode.least_gm)
        _Rose(canvas, (87.5, 26), 21, terms.PEAK_LEVER, around, "peak_lever")
        _Rose(canvas, (146, 26), 21, terms.FLOODING, around, "flooding_angle")

    title = phrase("Circular diagrams of stability")
    return Drawing(f"circular:{case.id}", of_case(results, case, title), 55, draw)


def allowable_curves(results: Results, name: str, height: float = 80) -> Drawing:
    """Every mode on an even keel. It stands on the bridge page too, and so needs a `name`."""
    keel = results.vessel.dimensions.keel_thickness
    modes = report(results).modes
    regimes = [regimes_of(results, mode) for mode in modes]
    foot = 12 + 3.3 * (1 + len(modes))

    def draw(canvas: Canvas) -> None:
        place = 13, foot, WIDTH - 16, canvas.height - foot - 2
        axes = canvas.graph("keel_draught", "kg_corrected", place)
        for number, names in enumerate(regimes):
            passing = modes[number].state == "temporary"
            for iced, regime in enumerate(names):
                rows = limit_rows(results, regime, 0.0)
                axes.plot(
                    [row.draught + keel for row in rows],
                    gaps([row.kg_max for row in rows]),
                    color=GREY if passing else COLOURS[number],
                    zorder=1.8 if passing else 2,  # it spans the draughts of all the others
                    linewidth=0.7 if iced or passing else 1.6,
                    dashes=DASHES[iced],
                    marker=MARKERS[number],
                    markersize=2.6,
                    markerfacecolor="white",
                    label=None if iced else canvas.say(modes[number].title),
                )
        cases = at_sea(results)
        heights = [row.kg_max for row in results.limits if row.kg_max is not None]
        heights += [case.kg_corrected for case in cases]
        spread = max(heights) - min(heights)
        axes.set_ylim(min(heights) - 0.15 * spread - 0.3, max(heights) + 0.05 * spread + 0.3)
        axes.margins(x=0.04)
        title = phrase("Typical loading conditions")
        plot_cases(canvas, axes, results, cases, title, lambda case: case.draught + keel)
        canvas.legend(axes, columns=1)

    caption = phrase("Permissible KG by draught and mode")
    if any(len(names) > 1 for names in regimes):
        caption = phrase("Permissible KG by draught and mode; dashed, with ice")
    return Drawing(name, caption, height + foot, draw)


def gm_trace(results: Results, sequence: SequenceResult) -> Drawing:
    keel = results.vessel.dimensions.keel_thickness
    least = [mode.least_gm for mode in report(results).modes if mode.state == "temporary"]
    steps = [stage for stage in sequence.stages if not stage.between]

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("keel_draught", "gm", (13, 15, WIDTH - 16, canvas.height - 17))
        draughts, heights = zip(*sequence.trace, strict=True)
        label = canvas.say(terms.LEAST_GM.name)
        axes.plot([each + keel for each in draughts], heights, color=INK, label=label)
        for stage in steps:
            at = stage.draught + keel, stage.gm
            axes.plot(*at, "o", color=INK)
            axes.annotate(str(stage.step), at, (3, 3), textcoords="offset points")
        for limit in least:
            label = canvas.say(Symbol("GM = ")) + canvas.say(Figure(limit, 2))
            axes.axhline(limit, color=RED, dashes=(6, 2), label=label)
        # On her pontoons her GM is many times that on her columns, which is what matters.
        top = min(max(heights), 3 * max(float(np.median(heights)), 1.0))
        axes.set_ylim(min(0.0, *heights), 1.15 * max(top, *least, 0.1))
        canvas.legend(axes, columns=2)

    return Drawing(f"gm-trace:{sequence.id}", sequence.name, 55, draw)
