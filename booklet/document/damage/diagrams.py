"""4.3 and 4.4 of the standard: the working graphs and the universal diagrams."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from booklet.document.damage import common
from booklet.document.damage.common import information, keel_draughts, named
from booklet.document.facts.ship import midship
from booklet.document.figures.canvas import DARK_RED, GREY, INK, PALE, WIDTH, Canvas
from booklet.document.figures.curves import DASHES, gaps
from booklet.document.outline import Drawing
from booklet.document.tables.cases import floated_case
from booklet.quantities import UNITS
from booklet.reports.damage import HEELS, Curves, Family, Graphs, between
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, Words, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = ["buoyancy", "errors", "righting", "stability", "sufficient", "universal"]

Place = tuple[float, float, float, float]
Lines = Sequence[tuple[Words, Family]]  # the first is solid, and the second dashed

COLOURS = ("#b45309", "#0f766e", "#1d4e9e", INK)  # by permeability, to the greatest
PIECES = 4  # of a limit of buoyancy between two trims


def _styled(lines: Lines, canvas: Canvas) -> Iterator[tuple[Curves, dict[str, Any]]]:
    """A line is thicker for a greater permeability, so that it is told apart in grey too."""
    for number, (title, family) in enumerate(lines):
        for back, curves in reversed(list(enumerate(reversed(family.curves)))):
            name = canvas.say(title)
            if curves.permeability:  # once, for both languages
                name += f", μ = {canvas.say(Figure(curves.permeability, 2))}"
            yield (
                curves,
                {
                    "color": COLOURS[-1 - back],
                    "linewidth": 1.6 - 0.38 * back,
                    "dashes": (4, 2) if number else (),
                    "label": name,
                },
            )


def _point(results: Results, draught: float, trim: float) -> tuple[float, float]:
    """The moment about midships and the displacement, as the grid is drawn."""
    own, size = information(results), results.vessel.dimensions
    moments, masses = [], []
    for rows in own.grid:
        draughts = [row.draught for row in rows]
        arms = [
            row.above_buoyancy(size.summer_draught, size.lpp)[0] - midship(results) for row in rows
        ]
        moments.append(
            np.interp(draught, draughts, np.multiply(arms, [r.displacement for r in rows]))
        )
        masses.append(np.interp(draught, draughts, [row.displacement for row in rows]))
    return float(np.interp(trim, own.trims, moments)), float(np.interp(trim, own.trims, masses))


def draw_buoyancy(canvas: Canvas, results: Results, lines: Lines, place: Place) -> Axes:
    own = information(results)
    axes = canvas.area(*place)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: canvas.digits(round(value, 9)))
    axes.set_xlabel(f"M, {canvas.say(UNITS['t·m'])}", labelpad=2)
    axes.set_ylabel(canvas.heading("displacement"), labelpad=3)
    small: dict[str, Any] = {"textcoords": "offset points", "size": 7}
    for draught, marked in zip(own.draughts, keel_draughts(results), strict=True):
        along, up = zip(*(_point(results, draught, trim) for trim in own.trims), strict=True)
        axes.plot(along, up, color=GREY, linewidth=0.4)
        text = f"dk = {canvas.say(Figure(marked, 2))}"
        axes.annotate(text, (along[-1], up[-1]), (3, 0), va="center", **small)
    for trim, rows in zip(own.trims, own.grid, strict=True):
        along, up = zip(*(_point(results, row.draught, trim) for row in rows), strict=True)
        axes.plot(along, up, color=GREY, linewidth=0.4)
        text = "t = " * (trim == own.trims[0]) + canvas.digits(trim)
        axes.annotate(text, (along[0], up[0]), (0, -3), ha="center", va="top", **small)
    trims = np.linspace(own.trims[0], own.trims[-1], PIECES * (len(own.trims) - 1) + 1).tolist()
    for curves, style in _styled(lines, canvas):
        found = [(between(own.trims, curves.deepest, trim), trim) for trim in trims]
        points = [
            _point(results, d, t) if d and d >= own.draughts[0] else (math.nan,) * 2
            for d, t in found
        ]
        axes.plot(*zip(*points, strict=True), **style)
    left, right = axes.get_xlim()
    bottom, top = axes.get_ylim()
    axes.set_xlim(left, right + 15 / place[2] * (right - left))
    axes.set_ylim(bottom - 3 / place[3] * (top - bottom), top)
    axes.locator_params(nbins=6)
    return axes


def draw_stability(canvas: Canvas, results: Results, lines: Lines, place: Place) -> Axes:
    own, draughts = information(results), keel_draughts(results)
    axes = canvas.graph("keel_draught", "gm", place)
    hatch: dict[str, Any] = {
        "facecolor": "none",
        "edgecolor": GREY,
        "hatch": "////",
        "linewidth": 0.6,
    }
    axes.fill_between(draughts, own.intact_gm, label=canvas.say(phrase("Fails intact")), **hatch)
    highest = max(own.intact_gm)
    for curves, style in _styled(lines, canvas):
        values = gaps(list(curves.least_gm))
        axes.plot(draughts, values, **style)
        beside = [0.0, *values, 0.0]
        ends = [n for n in range(len(values)) if math.isnan(beside[n] + beside[n + 2])]
        axes.plot(
            [draughts[n] for n in ends],
            [values[n] for n in ends],
            "x",
            color=DARK_RED,
            markersize=5,
        )
        highest = max(highest, *(each or 0.0 for each in curves.least_gm))
    sailed = [case.gm for case in results.floated if case.purpose in ("cargo", "ballast")]
    axes.set_ylim(0, 1.08 * min(highest, max(*own.intact_gm, *(1.5 * gm for gm in sailed), 1.0)))
    axes.set_xlim(draughts[0], draughts[-1])
    axes.locator_params(nbins=12)
    return axes


def _marked(axes: Axes, at: tuple[float, float], canvas: Canvas) -> None:
    axes.plot(
        *at,
        "o",
        color=DARK_RED,
        markersize=5,
        clip_on=False,
        label=canvas.say(phrase("The example")),
    )


def _example_on(results: Results, graphs: Graphs) -> CaseResult | None:
    """Its case, if it is worked on these graphs."""
    example = information(results).example
    if example and example.compartments == graphs.compartments:
        return floated_case(results, example.case)
    return None


def buoyancy(results: Results, graphs: Graphs) -> Drawing:
    def draw(canvas: Canvas) -> None:
        axes = draw_buoyancy(canvas, results, common.families(graphs), (15, 22, WIDTH - 17, 66))
        if case := _example_on(results, graphs):
            _marked(axes, _point(results, case.upright.draught, case.upright.trim), canvas)
        canvas.legend(axes, columns=3)

    caption = phrase(
        "{spaces}: buoyancy. Safe below the curve", spaces=named(results, graphs.compartments)
    )
    return Drawing(f"buoyancy:{common.flooded(graphs.compartments)}", caption, 90, draw)


def stability(results: Results, graphs: Graphs) -> Drawing:
    def draw(canvas: Canvas) -> None:
        axes = draw_stability(canvas, results, common.families(graphs), (15, 22, WIDTH - 17, 66))
        if case := _example_on(results, graphs):
            keel = results.vessel.dimensions.keel_thickness
            _marked(axes, (case.upright.draught + keel, case.gm), canvas)
            axes.set_ylim(0, max(axes.get_ylim()[1], 1.08 * case.gm))
        canvas.legend(axes, columns=3)

    caption = phrase(
        "{spaces}: stability. Safe above the curve", spaces=named(results, graphs.compartments)
    )
    return Drawing(f"stability:{common.flooded(graphs.compartments)}", caption, 90, draw)


def envelopes(results: Results) -> Lines:
    """An empty family keeps the second dashed."""
    own = information(results)
    return [
        (phrase("Any one"), own.singles or Family(())),
        (phrase("Any two"), own.pairs or Family(())),
    ]


def sufficient(results: Results) -> list[Drawing]:
    def drawing(name: str, caption: Phrase, painter: Callable[..., Axes]) -> Drawing:
        def draw(canvas: Canvas) -> None:
            axes = painter(canvas, results, envelopes(results), (15, 22, WIDTH - 17, 66))
            canvas.legend(axes, columns=3)

        return Drawing(name, caption, 90, draw)

    return [
        drawing("sufficient-buoyancy", SUFFICIENT_BUOYANCY, draw_buoyancy),
        drawing("sufficient-stability", SUFFICIENT_STABILITY, draw_stability),
    ]


SUFFICIENT_BUOYANCY = phrase("Sufficient buoyancy. Safe below the curve")
SUFFICIENT_STABILITY = phrase("Sufficient stability. Safe above the curve")


def universal(results: Results, graphs: Graphs) -> Drawing:
    own = information(results)
    panels = [(title, f, curves) for title, f in common.families(graphs) for curves in f.curves]
    across = min(len(graphs.alone.curves), 4) if len(panels) > 2 else 2
    lines, pitch = math.ceil(len(panels) / across), 56.0
    level = min(own.grid, key=lambda rows: abs(rows[0].trim))

    def draw(canvas: Canvas) -> None:
        drawn = [gz for *_, c in panels for levers in c.levers for gz in levers or () if gz]
        listing = [levers[0] or 0.0 for *_, c in panels for levers in c.levers if levers]
        limits = min([*listing, -0.1]) - 0.1, min(max([*drawn, 0.1]), 1.2) + 0.05
        width = (WIDTH - 12) / across
        for number, (title, family, curves) in enumerate(panels):
            line, place = divmod(number, across)
            corner = 13 + width * place, 18 + pitch * (lines - 1 - line), width - 4, pitch - 17
            axes = canvas.graph("heel", None if place else "gz", corner)
            for row, levers, dashes in zip(level, curves.levers, [*DASHES, (2, 1)], strict=False):
                name = f"Δ = {row.displacement:.0f} {canvas.say(UNITS['t'])}"
                shade = (INK, "#1d4e9e", "#0f766e", "#b45309")[level.index(row) % 4]
                values = gaps(list(levers or [None] * len(HEELS)))
                axes.plot(HEELS, values, color=shade, linewidth=0.8, dashes=dashes, label=name)
            axes.axhline(0, color=GREY, linewidth=0.6)
            axes.set(xlim=(0, HEELS[-1]), ylim=limits, xticks=range(0, HEELS[-1], 10))
            axes.tick_params(labelleft=not place)
            moment = Phrase("M_y = {value}", {"value": Figure(family.moment, 0)})
            heading = common.with_permeability(moment, curves.permeability)
            axes.set_title(f"{canvas.say(title)}\n{canvas.say(heading)}", size=7, pad=2)
            if not any(curves.levers):
                words = canvas.say(phrase("No GM is enough"), "\n")
                axes.text(0.5, 0.6, words, transform=axes.transAxes, ha="center", color=DARK_RED)
        canvas.legend(axes, columns=4)

    caption = phrase(
        "{spaces}: levers after damage, with no stability reserve",
        spaces=named(results, graphs.compartments),
    )
    return Drawing(
        f"universal:{common.flooded(graphs.compartments)}", caption, pitch * lines + 10, draw
    )


def errors(results: Results) -> Drawing:
    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("gm", None, (45, 9, 85, 50))
        mean, error = np.array(information(results).errors).T
        axes.fill_between(mean, mean - error, mean + error, color=PALE, alpha=0.5, linewidth=0)
        for values in (mean - error, mean + error):
            axes.plot(mean, values, color=INK)
        axes.plot(mean, mean, color=GREY, dashes=(4, 2))
        axes.set(xlim=(0.4, 1), ylim=(0.4, 1), xlabel="μ", ylabel="μmin, μmax")

    caption = phrase("The least and the greatest permeability, against its mean")
    return Drawing("permeability-errors", caption, 61, draw)


def righting(results: Results) -> Drawing:
    example = information(results).example
    assert example is not None

    def draw(canvas: Canvas) -> None:
        axes = canvas.graph("heel", "gz", (15, 24, WIDTH - 17, 56))
        curves = [
            (example.universal, phrase("With no reserve"), GREY, (4, 2)),
            (example.levers, phrase("With her reserve"), INK, ()),
        ]
        if example.righting:
            curves.append(
                (example.righting.levers, phrase("After ballasting"), "#0f766e", (6, 2, 1, 2))
            )
        for levers, title, colour, dashes in curves:
            axes.plot(
                HEELS[:21],
                gaps(list(levers[:21])),
                color=colour,
                dashes=dashes,
                linewidth=1.3,
                label=canvas.say(title),
            )
        flood = (*example.compartments, *example.tanks)
        direct = next(each for each in results.floodings[0].floodings if each.flood == flood)
        points = [(each.heel, each.gz) for each in direct.gz or () if each.heel <= 40]
        axes.plot(
            *zip(*points, strict=True),
            "o",
            color=DARK_RED,
            label=canvas.say(phrase("Direct calculation")),
        )
        axes.axhline(0, color=GREY, linewidth=0.6)
        axes.set_xlim(0, 40)
        canvas.legend(axes, columns=2)

    return Drawing("example-levers", phrase("The example: her levers after damage"), 82, draw)
