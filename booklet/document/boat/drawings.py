"""The boat to scale, and her diagrams."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np
import shapely
from shapely.ops import polylabel

from booklet.boat_results import BoatResults
from booklet.document.boat.heeling import FREEBOARD, PLANS, placing_title
from booklet.document.boat.masses import floated
from booklet.document.boat.terms import of_option, option_id
from booklet.document.figures.canvas import FAINT, GREY, INK, PALE, RED, WIDTH, Canvas
from booklet.document.figures.view import View, bounds
from booklet.document.outline import Drawing
from booklet.document.vocabulary import SIDES, listed
from booklet.quantities import UNITS
from booklet.reports.boat import OptionResult
from booklet.reports.boat_hull import MomentCurves, OffsetLoad, Outlines, WindHeel, WindStiffness
from booklet.text import Words, phrase

if TYPE_CHECKING:
    from matplotlib.axes import Axes

__all__ = [
    "arrangement",
    "offset_moments",
    "offset_steps",
    "places",
    "righting_levers",
    "sail_moments",
    "wind_moments",
]

BLUE = "#1d6fd1"
COLOURS = (INK, BLUE, "#0b7a3e", "#b45309", "#7c3aed", GREY)
RIGHTING, HEELING = phrase("Righting moment"), phrase("Heeling moment")
MARKERS = "osD^v"
GRAPH, LINE, GAP = 52.0, 3.8, 7.0  # mm: a graph; a line of its legend; between two views
TALLEST, WIDEST = 150.0, 150.0  # mm, of the views


def _plan(view: View, outlines: Outlines) -> None:
    view.fill(outlines.plan, width=0.8)
    areas = [ring for *_, ring in outlines.crew_areas]
    view.fill(areas, FAINT, "none")
    view.fill(areas, edge=GREY, width=0.4)  # over them all, since a seat lies over the sole
    view.fill([ring for _, ring in outlines.recesses], edge=BLUE, linestyles="dashed")
    view.line(view.extent[::2], [0, 0], GREY, 0.3, dashes=(12, 3, 2, 3))


def numbered_plan(results: BoatResults, view: View, outlines: Outlines) -> None:
    """Each crew area has its number where no higher one hides it."""
    _plan(view, outlines)
    titles = [area.title for area in results.vessel.boat.crew_areas]
    areas = [(title, level, shapely.Polygon(ring)) for title, level, ring in outlines.crew_areas]
    for title, level, figure in areas:
        seen = figure - shapely.union_all([other for _, above, other in areas if above > level])
        part = max(shapely.get_parts(figure if seen.is_empty else seen), key=shapely.area)
        at, ground = polylabel(part, 0.01), {"fc": FAINT, "ec": "none", "pad": 0.5}
        view.text(at.x, at.y, str(titles.index(title) + 1), weight="bold", bbox=ground)


def arrangement(results: BoatResults, outlines: Outlines) -> Drawing:
    side = bounds((*outlines.profile, *outlines.windage, *outlines.appendages))
    plan = bounds(outlines.plan)
    left, right = min(side[0], plan[0]), max(side[2], plan[2])
    high, broad = side[3] - side[1], plan[3] - plan[1]
    scale = min(WIDEST / (right - left), TALLEST / (high + broad))
    start = (WIDTH - (right - left) * scale) / 2

    def draw(canvas: Canvas) -> None:
        above = start, broad * scale + GAP + 1
        profile = View(canvas, (left, side[1], right, side[3]), above, scale)
        profile.fill((*outlines.windage, *outlines.appendages), PALE, GREY, 0.3)
        profile.fill(outlines.profile, "white", width=0.8)
        if loaded := results.boat.afloat.get("maximum-load"):
            ends = [loaded.draught - loaded.trim / 2, loaded.draught + loaded.trim / 2]
            profile.line(plan[::2], ends, BLUE, 0.8)
        below = View(canvas, (left, plan[1], right, plan[3]), (start, 1), scale, flipped=True)
        numbered_plan(results, below, outlines)
        for view, axis in ((profile, 2), (below, 1)):
            edges = [tuple((end[0], end[axis]) for end in ends) for ends in outlines.gunwale]
            view.fill(edges, edge=RED, width=1.0, closed=False, zorder=3)
            for _, at in outlines.openings:
                view.line([at[0]], [at[axis]], RED, marker="o", zorder=4)

    caption = phrase(
        "The boat. Red: where she floods. Blue: the loaded waterline, and recesses. Grey: crew "
        "areas, windage and appendages"
    )
    return Drawing("arrangement", caption, (high + broad) * scale + GAP + 2, draw)


def places(results: BoatResults, option: OptionResult, found: OffsetLoad) -> Drawing:
    outlines = results.boat.outlines
    assert outlines  # the weights are placed by calculation only on a hull
    left, bottom, right, top = extent = bounds(outlines.plan)
    across = min(2, len(found.placings))
    scale = min((WIDTH / across - GAP) / (right - left), 45 / (top - bottom))
    row = (top - bottom) * scale + GAP + 2
    height = row * -(-len(found.placings) // across)

    def draw(canvas: Canvas) -> None:
        for index, placing in enumerate(found.placings):
            corner = 1 + index % across * WIDTH / across, height - row * (index // across + 1) + 1
            view = View(canvas, extent, corner, scale, flipped=True)
            _plan(view, outlines)
            view.title(canvas.say(placing_title(placing), "\n"))
            for number, (x, y, _) in enumerate(placing.places, start=1):
                view.line([x], [y], marker="o", markersize=9, markerfacecolor="white")
                view.text(x, y, str(number))

    caption = of_option(phrase("Places of the test weights"), option)
    return Drawing(f"places:{option_id(option)}", caption, height, draw)


def _curve(
    axes: Axes, heels: Sequence[float], values: Sequence[float], end: float | None, **style: object
) -> None:
    """Beyond the downflooding angle it counts for nothing, and is only dotted in."""
    end = heels[-1] if end is None else min(end, heels[-1])
    dry = [heel for heel in heels if heel < end] + [end]
    wet = [end] + [heel for heel in heels if heel > end]
    (drawn,) = axes.plot(dry, np.interp(dry, heels, values), linewidth=1.4, **style)  # type: ignore[arg-type]
    if wet[1:]:
        look = {"dashes": (1, 1.5), "marker": "|", "markevery": [0], "markersize": 9}
        axes.plot(wet, np.interp(wet, heels, values), color=drawn.get_color(), **look)  # type: ignore[arg-type]


def _graph(canvas: Canvas, y: str | None, left: float = 15, width: float = WIDTH - 18) -> Axes:
    return canvas.graph("heel", y, (left, canvas.height - GRAPH - 2, width, GRAPH))


def _height(lines: int) -> float:
    return GRAPH + 13 + LINE * lines


def righting_levers(results: BoatResults) -> Drawing:
    conditions = floated(results)

    def draw(canvas: Canvas) -> None:
        axes = _graph(canvas, "gz")
        axes.axhline(0, color=GREY, linewidth=0.6)
        for (name, each), colour in zip(conditions, cycle(COLOURS)):
            end = each.downflooding_angle
            _curve(axes, each.heels, each.levers, end, color=colour, label=canvas.say(name))
        axes.margins(x=0)
        canvas.legend(axes, 1)

    caption = phrase("Righting levers. Beyond the downflooding angle a curve is dotted")
    return Drawing("gz", caption, _height(len(conditions)), draw)


def _alike(curves: Sequence[Sequence[float]]) -> bool:
    first = curves[0]
    return all(len(each) == len(first) and np.allclose(each, first, atol=0.5) for each in curves)


def _moments(name: str, caption: Words, pairs: Sequence[tuple[Words, MomentCurves]]) -> Drawing:
    """A curve that all the pairs share is drawn once."""
    one_righting = _alike([each.righting for _, each in pairs])
    one_heeling = _alike([each.heeling for _, each in pairs])

    def draw(canvas: Canvas) -> None:
        axes = _graph(canvas, None)
        axes.set_ylabel(canvas.say(listed(["M", UNITS["N·m"]])), labelpad=3)
        for index, ((title, each), own) in enumerate(zip(pairs, cycle(COLOURS[1:]))):
            end = each.downflooding_angle
            if not (one_righting and index):
                colour, label = (INK, RIGHTING) if one_righting else (own, title)
                _curve(axes, each.heels, each.righting, end, color=colour, label=canvas.say(label))
            if not (one_heeling and index):
                colour, label = (RED, HEELING) if one_heeling else (own, title)
                said = canvas.say(label) if one_heeling or one_righting else None
                axes.plot(each.heels, each.heeling, color=colour, dashes=(6, 2), label=said)
            if each.heel is not None and (end is None or each.heel <= end):
                moment = np.interp(each.heel, each.heels, each.heeling)
                axes.plot([each.heel], [moment], color=INK, marker="o", markersize=4.5)
        axes.margins(x=0)
        axes.set_ylim(bottom=0)
        canvas.legend(axes, 2)

    key = phrase("Solid: righting moment, until she floods. Dashed: heeling moment")
    return Drawing(name, listed([caption, key], ". "), _height(len(pairs) // 2 + 1), draw)


def _dry_range(curves: MomentCurves) -> float:
    return curves.heels[-1] if curves.downflooding_angle is None else curves.downflooding_angle


def offset_moments(_: BoatResults, option: OptionResult, found: OffsetLoad) -> Drawing:
    pairs: list[tuple[Words, MomentCurves]] = []
    for name in dict.fromkeys(each.name for each in found.simplified):
        sides = [each for each in found.simplified if each.name == name]
        if _alike([each.curves.righting for each in sides]):
            pairs.append((name, min((each.curves for each in sides), key=_dry_range)))
        else:
            pairs += [(listed([name, SIDES[each.side]]), each.curves) for each in sides]
    caption = of_option(phrase("Simplified method"), option)
    return _moments(f"offset-moments:{option_id(option)}", caption, pairs)


def wind_moments(_: BoatResults, option: OptionResult, found: WindHeel) -> Drawing:
    assert found.curves
    title = phrase("Heel due to wind")
    name = f"wind-moments:{option_id(option)}"
    return _moments(name, of_option(title, option), [(title, found.curves)])


def sail_moments(_: BoatResults, option: OptionResult, found: WindStiffness) -> Drawing:
    pairs = [(PLANS[each.reefed], each.curves) for each in found.plans]
    caption = of_option(phrase("Wind stiffness"), option)
    return _moments(f"sail-moments:{option_id(option)}", caption, pairs)


def offset_steps(_: BoatResults, option: OptionResult, found: OffsetLoad) -> Drawing:
    def draw(canvas: Canvas) -> None:
        graphs = (
            ("heel", listed(["θ", UNITS["deg"]]), found.heel_limit),
            ("freeboard", listed([FREEBOARD, UNITS["m"]]), found.least_freeboard),
        )
        for index, (key, label, limit) in enumerate(graphs):
            axes = _graph(canvas, None, 13 + index * (WIDTH / 2 + 2), WIDTH / 2 - 18)
            axes.set_xlabel(canvas.say(listed(["m", UNITS["kg"]])), labelpad=2)
            axes.set_ylabel(canvas.say(label, "\n"), labelpad=3)
            for placing, colour, marker in zip(found.placings, cycle(COLOURS), cycle(MARKERS)):
                steps = [step for step in placing.steps if getattr(step, key) is not None]
                along, up = [step.mass for step in steps], [getattr(step, key) for step in steps]
                title = canvas.say(placing_title(placing))
                axes.plot(along, up, color=colour, marker=marker, label=title)
            if limit is not None:
                axes.axhline(limit, color=RED, dashes=(6, 2))
            axes.set_xlim(left=0)
        canvas.legend(axes, 1)

    title = of_option(phrase("Heel and freeboard as weights are added"), option)
    caption = listed([title, phrase("Dashed: the limit")], ". ")
    return Drawing(f"steps:{option_id(option)}", caption, _height(len(found.placings)), draw)
