"""Appendix 1, 4.1.2.5 and 4.1.11: the deadweight scale, and the diagram of her draughts."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from booklet.document.facts.ship import midship
from booklet.document.figures.canvas import GREY, INK, WATER, WATERLINE, WIDTH, Canvas
from booklet.document.figures.view import View, rectangle
from booklet.document.kinds.timber_marks import TIMBER_LOAD_LINE
from booklet.document.outline import Drawing
from booklet.quantities import UNITS
from booklet.results import Hydrostatics, Results
from booklet.text import Figure, Phrase, phrase

__all__ = ["deadweight_scale", "draught_diagram"]

SCALE_HEIGHT = 125.0  # mm
NEAREST_LABELS = 3.4  # mm


def deadweight_scale(results: Results) -> Drawing:
    size, light, density = (
        results.vessel.dimensions,
        results.lightship.mass,
        results.vessel.water_density,
    )
    timber = results.vessel.timber.load_line if results.vessel.timber else None
    rows = [row for row in results.hydrostatics if row.trim == 0]
    draughts = np.array([row.draught for row in rows])
    in_sea, in_fresh = phrase("sea water"), phrase("fresh water")
    scales: list[tuple[str, Phrase | None, Callable[[Hydrostatics], float]]] = [
        ("keel_draught", None, lambda row: row.draught + size.keel_thickness),
        ("displacement", in_sea, lambda row: row.displacement),
        ("deadweight", in_sea, lambda row: row.displacement - light),
        ("deadweight", in_fresh, lambda row: row.displacement / density - light),
        ("tpc", in_sea, lambda row: row.tpc),
        ("mct", in_sea, lambda row: row.mct),
    ]

    def height(draught: ArrayLike) -> NDArray[np.float64]:
        return np.asarray(
            np.interp(np.asarray(draught, float), draughts[[0, -1]], [0, SCALE_HEIGHT])
        )

    def draw(canvas: Canvas) -> None:
        view, pitch = View(canvas, (0, -2, WIDTH, SCALE_HEIGHT + 14), (0, 0), 1.0), 23.0
        for number, (key, water, read) in enumerate(scales):
            left, values = 2 + pitch * number, np.array([read(row) for row in rows])
            view.fill([rectangle(left, left + pitch, 0, SCALE_HEIGHT)])
            heading = "\n".join([canvas.heading(key), canvas.say(water, "\n") if water else ""])
            view.text(left + pitch / 2, SCALE_HEIGHT + 13, heading, va="top", size=7.5)
            if np.all(np.diff(values) > 0) and np.ptp(values) > 1e-3 * values[-1]:
                _graduate(view, left, values, height(draughts))
            else:  # it does not rise steadily, so its values are written at even heights
                for at in np.linspace(5, SCALE_HEIGHT - 5, 15).tolist():
                    view.line([left, left + 4], [at, at])
                    value = Figure(float(np.interp(at, height(draughts), values)), 2)
                    view.text(left + 5, at, canvas.say(value), ha="left", size=7.5)
        light_draught = np.interp(light, [row.displacement for row in rows], draughts, left=np.nan)
        lines = [
            (phrase("Summer load line"), size.summer_draught, "top" if timber else "bottom"),
            (phrase("Light ship"), light_draught, "bottom"),
        ]
        if timber:  # it lies just above the other, so their names go to opposite sides
            lines.append((TIMBER_LOAD_LINE, timber.summer, "bottom"))
        for name, draught, align in lines:
            if np.isnan(draught):  # approved tables may begin above the light ship
                continue
            at = float(height(draught))
            view.line([2, 4 + pitch * len(scales)], [at, at], WATER, 0.5, dashes=WATERLINE)
            view.text(
                5 + pitch * len(scales),
                at,
                canvas.say(name, "\n"),
                ha="left",
                va=align,
                size=7.5,
            )

    return Drawing(
        "deadweight-scale", phrase("Deadweight scale, on an even keel"), SCALE_HEIGHT + 16, draw
    )


def _graduate(
    view: View, left: float, values: NDArray[np.float64], heights: NDArray[np.float64]
) -> None:
    from matplotlib.ticker import MaxNLocator

    major = np.asarray(MaxNLocator(24, steps=[1, 2, 5, 10]).tick_values(values[0], values[-1]))
    ticks, last = [], -np.inf
    for number, value in enumerate(np.linspace(major[0], major[-1], 5 * len(major) - 4).tolist()):
        if max(values[0], 0) - 1e-9 <= value <= values[-1]:
            at, is_major = float(np.interp(value, values, heights)), number % 5 == 0
            ticks.append(((left, at), (left + (4 if is_major else 2), at)))
            if is_major and at - last > NEAREST_LABELS and 1.2 < at < SCALE_HEIGHT - 1.2:
                box = {"facecolor": "white", "edgecolor": "none", "pad": 0.4}
                view.text(
                    left + 5, at, view.canvas.digits(round(value, 9)), ha="left", size=7.5, bbox=box
                )
                last = at
    view.fill(ticks, width=0.4)


def draught_diagram(results: Results) -> Drawing:
    size = results.vessel.dimensions

    def moment(row: Hydrostatics) -> float:
        lcg = row.above_buoyancy(size.summer_draught, size.lpp)[0]
        return row.displacement * (lcg - midship(results))

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("displacement", None, (17, 16, WIDTH - 20, canvas.height - 18))
        axes.set_ylabel(f"M, {canvas.say(UNITS['t·m'])}")
        axes.grid(True, color="#dfe3ea")
        axes.locator_params(nbins=14)
        for sign, symbol, dashes in ((1, "df", ()), (-1, "da", (4, 1.5))):
            lines: dict[float, list[Hydrostatics]] = {}
            for row in results.draught_grid:
                lines.setdefault(
                    round(row.draught + sign * row.trim / 2 + size.keel_thickness, 6), []
                ).append(row)
            for number, (draught, rows) in enumerate(sorted(lines.items())):
                rows.sort(key=lambda row: row.displacement)
                along, up = [row.displacement for row in rows], [*map(moment, rows)]
                axes.plot(
                    along,
                    up,
                    color=INK if sign > 0 else GREY,
                    linewidth=0.6,
                    dashes=dashes,
                    label=None if number else symbol,
                )
                # Each line is named where it starts: forward draughts above, aft ones below.
                if len(rows) > 1:
                    axes.annotate(
                        canvas.digits(draught),
                        (along[0], up[0]),
                        (-1, 2 * sign),
                        textcoords="offset points",
                        ha="right",
                        va="bottom" if sign > 0 else "top",
                        size=7,
                        weight="bold" if sign > 0 else "normal",
                    )
        axes.margins(0.04)
        canvas.legend(axes, columns=2)

    caption = phrase("Forward draughts (solid) and aft draughts (dashed) at the perpendiculars, m")
    return Drawing("draught-diagram", caption, 135, draw)
