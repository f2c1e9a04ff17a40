"""The tables and drawings for 3.11: supply vessels."""

from booklet.document.facts.ship import Values, at_sea, from_keel, said
from booklet.document.figures.two_views import CARGO, two_views
from booklet.document.figures.view import View, rectangle
from booklet.document.kinds.stern import stern_limit
from booklet.document.outline import Drawing
from booklet.document.table import (
    CENTRE,
    NUMBER,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    words,
)
from booklet.quantities import Quantity
from booklet.reports.supply import SupplyReport
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, phrase

__all__ = [
    *("deck_load", "ice_in_pipes", "most_in_pipes", "reductions", "stacks", "stern"),
    *("stowage_plan", "water_in_pipes", "wetted"),
]

VOLUME = Quantity(phrase("Volume inside the pipes and between them"), "V_at", "m³", 1)
SHARE = Quantity(phrase("Part of that volume that is water"), "V_a/V_at", "%", 1)


def _report(results: Results) -> SupplyReport:
    assert results.reports.supply
    return results.reports.supply


def stern(results: Results) -> Values:
    report = _report(results)
    return stern_limit(results, report.stern, report.least_freeboard)


def deck_load(results: Results) -> Values:
    """The heaviest of her typical conditions. Empty if none has cargo on deck."""
    stows = [[load for load in case.loads if load.outline] for case in at_sea(results)]
    stow = max(stows, key=lambda loads: sum(load.mass for load in loads), default=[])
    mass = sum(load.mass for load in stow)
    if mass <= 0:
        return {}
    height = sum(load.mass * load.vcg for load in stow) / mass
    return {"mass": Figure(mass, 0), "height": said("z", height)}


def most_in_pipes(results: Results) -> Values:
    report = _report(results)
    ice = sum(size.count * size.each for stack in report.stacks for size in stack.ice)
    return {"water": Figure(max(row.mass for row in report.water), 0), "ice": Figure(ice, 2)}


def wetted(results: Results, case: CaseResult) -> Values:
    found = _report(results).wetted[case.id]
    return {"freeboard": said("freeboard", found.freeboard), "share": Figure(100 * found.share, 1)}


def reductions(results: Results) -> list[Phrase]:
    return [
        phrase(
            "For “{stack}” only {factor} of that water is taken, by this calculation: {document}.",
            stack=stack.title,
            factor=Figure(stack.water_factor, 2),
            document=stack.water_calculation,
        )
        for stack in (results.vessel.supply.pipes if results.vessel.supply else ())
        if stack.water_factor < 1 and stack.water_calculation
    ]


def stacks(results: Results) -> Table:
    rows = [
        Row(
            [
                Figure(number, 0),
                stack.name,
                figure("mass", stack.mass),
                *map(figure, CENTRE, stack.centre),
                figure(VOLUME, stack.volume),
            ]
        )
        for number, stack in enumerate(_report(results).stacks, start=1)
    ]
    heads = [NUMBER, words(phrase("Stack"), 5), *columns("mass", *CENTRE, VOLUME)]
    return Table("pipe-stacks", phrase("Stacks of pipes, dry"), heads, rows)


def water_in_pipes(results: Results) -> Table:
    rows = [
        Row(
            [
                from_keel(results, row.draught),
                figure("displacement", row.displacement),
                figure(SHARE, 100 * row.share),
                figure("mass", row.mass),
                *map(figure, CENTRE, row.centre),
            ]
        )
        for row in _report(results).water
    ]
    dry, water = phrase("With dry pipes, no ice"), phrase("Water in the pipes")
    heads = [
        *(column(key, group=dry) for key in ("keel_draught", "displacement")),
        *(column(key, group=water) for key in (SHARE, "mass", *CENTRE)),
    ]
    return Table("pipe-water", water, heads, rows)


def ice_in_pipes(results: Results) -> Table:
    sizes = [(stack.name, size) for stack in _report(results).stacks for size in stack.ice]
    rows = [
        Row(
            [
                name,
                Figure(size.diameter, 3),
                Figure(size.count, 0),
                Figure(size.each, 4),
                figure("mass", size.count * size.each),
            ]
        )
        for name, size in sizes
    ]
    in_all = figure("mass", sum(size.count * size.each for _, size in sizes))
    heads = [
        words(phrase("Stack"), 3.5),
        Column(phrase("Diameter"), phrase("m")),
        Column(phrase("Number of pipes")),
        Column(phrase("In one pipe"), phrase("t")),
        Column(phrase("In all"), phrase("t")),
    ]
    rows.append(Row([phrase("Total"), "", "", "", in_all], "total"))
    return Table("pipe-ice", phrase("Ice inside the pipes"), heads, rows)


def stowage_plan(results: Results) -> Drawing:
    """Appendix 1, 3.5.5.2."""
    boxes = [stack.box for stack in results.vessel.supply.pipes] if results.vessel.supply else []

    def paint(side: View, plan: View) -> None:
        for number, (x0, x1, y0, y1, z0, z1) in enumerate(boxes, start=1):
            for view, low, high in ((side, z0, z1), (plan, y0, y1)):
                ring = rectangle(x0, x1, low, high)
                view.fill([ring], CARGO)
            plan.label([ring], str(number))
        plan.finish()

    return two_views(results, "pipe-stowage", phrase("Stowage of the pipes"), 1, 7, 6, paint)
