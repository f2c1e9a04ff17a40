"""Sketches that explain: the load line, the symbols, the weather criterion; and a blank diagram."""

import math

import numpy as np

from booklet.document.figures.canvas import (
    FAINT,
    GREY,
    INK,
    PALE,
    WATER,
    WATERLINE,
    WIDTH,
    Canvas,
    spread,
)
from booklet.document.figures.righting import HEIGHT, LAST_HEEL, common_scale, set_scale
from booklet.document.figures.view import View
from booklet.document.kinds.timber_marks import timber_marks
from booklet.document.outline import Drawing
from booklet.document.table import as_form
from booklet.document.tables.particulars import load_line_marks
from booklet.results import Results
from booklet.text import Figure, Text, phrase

__all__ = ["blank_curve", "load_line", "symbols", "weather_sketch"]

SIZE = 8.5  # points, of the lettering
DECK = 30.0  # mm: the deck line is drawn so far above the summer mark
HALF = 0.42  # mm: of the thickness of a mark, whose upper edge is the load line


def load_line(results: Results, name: str) -> Drawing:
    """The marks are to scale among themselves; the freeboard above them is drawn short. Those for
    timber lie abaft the ring, and point the other way."""
    size, lines = results.vessel.dimensions, results.vessel.load_line
    summer, fresh = size.summer_draught, (lines.fresh, lines.tropical_fresh) if lines else ()
    own = [(letters, draught, draught in fresh) for _, letters, draught in load_line_marks(results)]
    timber = [mark[1:] for mark in timber_marks(results)]
    reach = max(0.45 if timber else 0.2, *(abs(mark[1] - summer) + 0.06 for mark in own + timber))
    scale = 17 / reach
    ring, centre, stem = 0.15 * scale, *((103.0, 142.0) if timber else (62.0, 124.0))

    def dimension(view: View, x: float, draught: float, side: int, start: float) -> None:
        """From the mark at `start`; the figures stand to one side of x."""
        level, align = (draught - summer) * scale, "left" if side > 0 else "right"
        view.line([x + math.copysign(2, x - start), start], [level, level], GREY, 0.3)
        view.line([x - 2, centre - ring - 1], [DECK, DECK], GREY, 0.3)
        view.arrow((x, level), (x, DECK))
        view.arrow((x, -18), (x, level), "-|>")
        freeboard = view.canvas.say(Figure(lines.deck_line - draught, 3)) if lines else "?"
        keel = view.canvas.say(Figure(draught + size.keel_thickness, 3))
        view.text(x + 2 * side, 23 if timber else 15, f"f = {freeboard}", ha=align, size=SIZE)
        view.text(x + 2 * side, -12 if timber else -9, f"dk = {keel}", ha=align, size=SIZE)

    def comb(view: View, x: float, marks: list[tuple[Text, float, bool]], at_sea: int) -> None:
        """The lines for sea water point toward `at_sea`, and those for fresh water away."""
        heights = [(draught - summer) * scale - HALF for _, draught, _ in marks]
        arm = 13 if timber else 16
        _mark(view, [x, x], [min(heights) - HALF, max(heights) + HALF])
        for side, in_fresh in ((at_sea, False), (-at_sea, True)):
            found = [(h, m[0]) for h, m in zip(heights, marks, strict=True) if m[2] == in_fresh]
            places = spread([height for height, _ in found], 3.2, (-19, 26))
            for place, (height, letters) in zip(places, found, strict=True):
                _mark(view, [x, x + side * arm], [height, height])
                align = "left" if side > 0 else "right"
                view.text(
                    x + side * (arm + 2), place, view.canvas.say(letters), ha=align, size=SIZE
                )

    def draw(canvas: Canvas) -> None:
        view, turn = View(canvas, (0, -20, WIDTH, 34), (0, 0), 1.0), np.linspace(0, math.tau, 73)
        _mark(view, (centre + ring * np.cos(turn)).tolist(), (ring * np.sin(turn)).tolist())
        _mark(view, [centre - 1.5 * ring, centre + 1.5 * ring], [-HALF, -HALF])
        _mark(view, [centre - ring, centre + ring], [DECK - HALF] * 2)
        label = canvas.say(phrase("Deck line"))
        view.text(centre + ring, DECK - HALF, label, (2, 0), ha="left", size=SIZE)
        dimension(view, 89 if timber else 33, summer, 1 if timber else -1, centre - 1.5 * ring - 1)
        if len(own) > 1:
            comb(view, stem, own, 1)
        if results.vessel.timber and results.vessel.timber.load_line:
            comb(view, 42, timber, -1)
            dimension(view, 79, results.vessel.timber.load_line.summer, -1, 43)

    return Drawing(name, phrase("Load line marks, starboard side; dimensions in metres"), 54, draw)


def _mark(view: View, along: list[float], up: list[float]) -> None:
    view.line(along, up, width=2.4, solid_capstyle="butt")


def symbols(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        _in_profile(View(canvas, (0, -14, 105, 46), (0, 0), 1.0))
        _in_section(View(canvas, (-33, -14, 35, 46), (107, 0), 1.0))

    return Drawing("symbol-sketch", phrase("The main symbols"), 60, draw)


def _dot(view: View, x: float, y: float, name: str, shift: tuple[float, float]) -> None:
    view.line([x], [y], marker="o", markersize=2.8)
    view.text(x, y, name, shift, size=SIZE, weight="bold")


def _measure(
    view: View,
    start: tuple[float, float],
    end: tuple[float, float],
    name: str,
    shift: tuple[float, float],
) -> None:
    view.arrow(start, end)
    view.text((start[0] + end[0]) / 2, (start[1] + end[1]) / 2, name, shift, size=SIZE)


def _in_profile(view: View) -> None:
    view.fill(
        [((6, 26), (6, 17), (16, 13), (19, 0), (85, 0), (90, 4), (97, 29), (80, 26))],
        FAINT,
        width=0.9,
    )
    view.line([2, 102], [18.5, 12.5], WATER, 0.8, dashes=WATERLINE)
    for x in (12.0, 92.0):
        view.line([x, x], [-11, 30], GREY, 0.4)
    view.line([2, 102], [0, 0], GREY, 0.4)
    _measure(view, (12, -10), (92, -10), "Lpp", (0, 2))
    _measure(view, (9, 0), (9, 18.1), "da", (-3, 0))
    _measure(view, (98, 0), (98, 12.8), "df", (3, 0))
    _measure(view, (52, 0), (52, 15.5), "d", (2, -2))
    _measure(view, (76, 0), (76, 26), "D", (2.2, -5))
    _measure(view, (66, 14.7), (66, 26), "f", (1.8, 0))
    for x, z, name in ((44, 21, "G"), (43.2, 8, "C")):
        _dot(view, x, z, name, (2.6, 0))
    _measure(view, (12, 21), (43.4, 21), "LCG", (0, 2))
    _measure(view, (12, 8), (42.6, 8), "LCB", (2, 2))
    view.arrow((12, 30), (12, 40), "-|>")
    view.arrow((92, 0), (103, 0), "-|>")
    view.text(12, 42, "z", size=SIZE)
    view.text(102, -3, "x", size=SIZE)
    view.text(70, 38, "t = df − da < 0", size=SIZE)


def _in_section(view: View) -> None:
    """Seen from astern, heeled to starboard."""
    heel = math.radians(20)

    def at(y: float, z: float) -> tuple[float, float]:
        return y * math.cos(heel) + z * math.sin(heel) - 9, z * math.cos(heel) - y * math.sin(heel)

    section = ((-21, 30), (-21, 4), (-17, 0), (17, 0), (21, 4), (21, 30))
    view.fill([tuple(at(*corner) for corner in section)], FAINT, width=0.9)
    view.line([-32, 33], [15, 15], WATER, 0.8, dashes=WATERLINE)
    keel, gravity, metacentre = at(0, 0), at(0, 21), at(0, 41)
    view.line([keel[0], at(0, 46)[0]], [keel[1], at(0, 46)[1]], GREY, 0.4)
    view.line([metacentre[0]] * 2, [-11, 44], GREY, 0.4)
    view.line([keel[0]] * 2, [-11, 0], GREY, 0.4)
    _dot(view, *keel, "K", (-2.5, -2))
    _dot(view, *gravity, "G", (-2.6, 0.6))
    _dot(view, *metacentre, "M", (-3, 0.6))
    _dot(view, metacentre[0], gravity[1], "Z", (2.4, 0))
    _dot(view, metacentre[0], 6, "C", (2.4, 0))
    view.line([gravity[0], metacentre[0]], [gravity[1]] * 2, width=1.4)
    _measure(view, (keel[0], -10), (metacentre[0], -10), "KN", (0, 2))
    view.text(metacentre[0] - 1.5, metacentre[1] - 8.5, "θ", size=SIZE)
    view.text(*at(-3.6, 10), "KG", size=SIZE)
    view.text(*at(-3.8, 33.5), "GM", size=SIZE)
    view.arrow(at(21, 0), at(31, 0), "-|>")
    view.text(*at(33.5, 0), "y", size=SIZE)


def weather_sketch(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        view = View(canvas, (-75, -25, 100, 30), (0, 0), 1.0)
        along = np.linspace(-48, 88, 273)
        curve = 22 * np.sin(along / 27) * (1 - 0.1 * np.cos(along / 13.5))
        steady, gust, roll, end = 5.0, 8.5, 38.0, 60.0
        at_steady, at_gust = (
            float(along[np.argmax((along > 0) & (curve >= lever))]) for lever in (steady, gust)
        )
        for start, stop, shade in ((at_steady - roll, at_gust, "#9aa3b2"), (at_gust, end, PALE)):
            view.axes.fill_between(
                along,
                curve,
                gust,
                where=((along >= start) & (along <= stop)).tolist(),
                color=shade,
                linewidth=0,
            )
        view.line(along.tolist(), curve.tolist(), width=1.4)
        view.arrow((-55, 0), (94, 0), "-|>")
        view.arrow((0, -24), (0, 28), "-|>")
        view.text(96.5, 0, "θ", size=SIZE)
        view.text(-4, 27, "GZ", size=SIZE)
        for lever, name in ((steady, "lw1"), (gust, "lw2")):
            view.line([-50, 88], [lever, lever])
            view.text(-52, lever, name, ha="right", size=SIZE)
        for x, low, high in (
            (at_steady, -4, steady),
            (at_steady - roll, 0, 16),
            (end, -2, gust),
            (at_steady, steady, 16),
        ):
            view.line([x, x], [low, high], GREY, 0.4)
        view.text(at_steady + 1.5, -6, "θw1", size=SIZE)
        view.text(end, -4.5, "θw2", size=SIZE)
        _measure(view, (at_steady - roll, 14), (at_steady, 14), "θ1r", (0, 2.2))
        view.text(-23, -5, "a", size=11, weight="bold")
        view.text(40, 15, "b", size=11, weight="bold")

    return Drawing("weather-sketch", phrase("The weather criterion"), 55, draw)


def blank_curve(results: Results) -> Drawing:
    """At the scale of the typical conditions."""

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("heel", "gz", (13, 9, WIDTH - 22, HEIGHT - 17))
        first, low, high = common_scale(results)
        set_scale(axes, first, low, high)
        step = float(np.diff(axes.get_yticks())[0]) / 5
        levers = step * np.arange(math.ceil(low / step), high / step)
        axes.hlines(levers, first, LAST_HEEL, FAINT, linewidth=0.3, zorder=0.3)
        axes.vlines(np.arange(first, LAST_HEEL, 2), low, high, FAINT, linewidth=0.3, zorder=0.3)
        axes.axhline(0, color=INK, linewidth=0.6)
        axes.axvline(0, color=INK, linewidth=0.6)

    return Drawing(
        "blank-curve",
        as_form(phrase("Righting lever curve")),
        HEIGHT - 7,
        draw,
    )
