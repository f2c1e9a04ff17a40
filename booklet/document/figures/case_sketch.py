"""Appendix 1, 3.5.5.2: a case's load and waterline."""

from typing import Any

from booklet.document.figures.canvas import GREY
from booklet.document.figures.two_views import (
    BALLAST,
    CARGO,
    STORES,
    colour_key,
    colour_of,
    two_views,
    waterline,
)
from booklet.document.figures.view import View, below, bounds
from booklet.document.outline import Drawing
from booklet.document.tables.cases import of_case
from booklet.results import CaseResult, Load, Points, Results
from booklet.text import phrase

__all__ = ["case_sketch"]


def _stow(results: Results, load: Load) -> list[Points]:
    """In a hold it is drawn as a level stow that has its centre at the right height."""
    if load.outline or load.hold not in results.outlines.spaces:
        return [load.outline] if load.outline else []
    rings = results.outlines.spaces[load.hold].profile
    return below(rings, 2 * load.vcg - bounds(rings)[1])


def case_sketch(results: Results, case: CaseResult) -> Drawing:
    shapes = results.outlines.spaces

    def paint(side: View, plan: View) -> None:
        items = [load for load in case.loads if load.kind == "item" and load.mass > 0]
        tanks = sorted(
            (load for load in case.loads if load.level and load.id in shapes),
            key=lambda load: -load.mass,
        )
        holds = [shapes[load.hold] for load in items if load.hold in shapes]
        plan.fill([ring for views in holds for ring in views.plan], CARGO)
        side.fill([ring for load in items for ring in _stow(results, load)], CARGO)
        for view, name in ((side, "profile"), (plan, "plan")):
            view.fill(
                [ring for views in shapes.values() for ring in getattr(views, name)],
                edge=GREY,
                width=0.25,
            )
        liquids = [
            (
                shapes[load.id or ""],
                load.level or 0.0,
                BALLAST if load.content == "ballast" else STORES,
            )
            for load in tanks
        ]
        for colour in (BALLAST, STORES):
            own = [(views, level) for views, level, shade in liquids if shade == colour]
            side.fill(
                [r for v, level in own for r in below(v.profile, bounds(v.profile)[1] + level)],
                colour,
                width=0.3,
            )
            plan.fill([ring for views, _ in own for ring in views.plan], colour, width=0.3)
        loose = [load for load in items if load.hold not in shapes and not load.outline]
        unshaped = [load for load in case.loads if load.level and load.id not in shapes]
        for load in loose + unshaped:
            style: dict[str, Any] = {
                "marker": "D",
                "markersize": 2.8,
                "markerfacecolor": colour_of(load.content),
            }
            side.line([load.lcg], [load.vcg], **style)
            if load.content or not results.vessel.hull.has_lines:
                plan.line([load.lcg], [load.tcg], **style)
        waterline(side, results, case.draught, case.trim)
        side.line(
            [case.lcg],
            [case.kg],
            marker="o",
            markersize=4,
            markerfacecolor="white",
            markeredgewidth=1,
        )
        side.text(case.lcg, case.kg, "G", (2.4, 0.9), size=8, weight="bold")
        colour_key(
            side.canvas,
            [
                (CARGO, phrase("Cargo")),
                (BALLAST, phrase("Ballast")),
                (STORES, phrase("Other liquids")),
            ],
        )

    title = phrase("Load and waterline")
    if not results.vessel.hull.has_lines:
        title = phrase("Centres of the load, and waterline, on her main dimensions")
    caption = of_case(results, case, title)
    # It gives way to a long list of masses, so that the form keeps to one spread.
    scale = min(1.0, max(0.6, 1 - 0.1 * (len(case.loads) - 22)))
    heights = 35 * scale, 20 * scale
    return two_views(results, f"sketch:{case.id}", caption, 1.5, 2.5, 5.5, paint, heights=heights)
