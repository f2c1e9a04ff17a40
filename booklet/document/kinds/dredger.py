"""The tables and drawings for 3.8: dredgers."""

from booklet.document import vocabulary
from booklet.document.facts.ship import Values, from_keel, said
from booklet.document.table import CENTRE, Column, Row, Table, column, columns, figure, words
from booklet.quantities import Quantity
from booklet.reports.dredger import DredgerReport, HopperLimit
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, phrase

__all__ = [
    *("at_work", "covered", "deeper", "hopper_limits", "laden", "open_hopper"),
    *("superseded", "zones"),
]

REST = Quantity(phrase("Displacement without what is in the hopper"), "Δ_0", "t", 1)
REST_KG = Quantity(phrase("Permissible corrected KG without it"), "max KG_0", "m", 3, "down")


def _report(results: Results) -> DredgerReport:
    assert results.reports.dredger
    return results.reports.dredger


def deeper(results: Results) -> list[Phrase]:
    """Her dredging load lines."""
    return [
        phrase(
            "in zone {zone}, {draught} m",
            zone=str(row.zone),
            draught=from_keel(results, row.draught) or "",
        )
        for row in _report(results).zones
        if row.draught > results.vessel.dimensions.summer_draught
    ]


def superseded(results: Results) -> list[str]:
    """Her spoil is not secured, and a hopper is open to the sea, and not flooded by accident."""
    vessel, report = results.vessel, _report(results)
    others = len(vessel.holds) > (report.brim is not None)
    found = ["limits.draught"] * bool(deeper(results))
    found += ["weights.securing", "emergency.hold"] * (not (others or vessel.deck_cargo))
    return found + ["manual.stow"] * (not vessel.deck_cargo)


def zones(results: Results) -> Table:
    waters = {1: phrase("Within 20 miles of the coast"), 2: phrase("Her whole area of navigation")}
    summer = from_keel(results, results.vessel.dimensions.summer_draught)
    voyage = figure("pressure", results.wind.pressure)
    rows = [Row([phrase("Voyage without spoil"), waters[2], voyage, summer])]
    rows += [
        Row(
            [
                phrase("At work in zone {zone}", zone=str(row.zone)),
                waters[row.zone],
                figure("pressure", row.pressure),
                from_keel(results, row.draught),
            ]
        )
        for row in _report(results).zones
    ]
    heads = [
        words(phrase("Service"), 3),
        words(phrase("Waters"), 4),
        Column(phrase("Wind pressure"), phrase("Pa"), width=1.6),
        Column(phrase("Greatest draught"), phrase("m"), width=1.6),
    ]
    return Table("dredging-zones", phrase("Where she may sail and work"), heads, rows)


def at_work(results: Results) -> Table:
    rows = [
        Row(
            [
                item.title,
                figure("mass", item.mass),
                *map(figure, CENTRE, (item.lcg, item.tcg, item.vcg)),
            ]
        )
        for item in _report(results).at_work
    ]
    heads = [words("", 5), *columns("mass", *CENTRE)]
    return Table("dredging-masses", phrase("Masses to add when she is at work"), heads, rows)


def open_hopper(results: Results) -> Table:
    rows = [
        Row(
            [
                figure(REST, row.displacement),
                from_keel(results, row.draught),
                figure("mass", row.mass),
                *map(figure, CENTRE, row.centre),
                figure("fsm", row.fsm),
            ]
        )
        for row in _report(results).water
    ]
    water = phrase("Sea water in the hopper")
    heads = [
        *columns(REST, "keel_draught"),
        *(column(key, group=water) for key in ("mass", *CENTRE, "fsm")),
    ]
    return Table("hopper-water", phrase("Water in the open hopper, on an even keel"), heads, rows)


def _setting(limit: HopperLimit) -> Phrase | None:
    if limit.density is None:
        return None
    density = Figure(limit.density, 2)
    if limit.state == "liquid":
        return phrase("Liquid spoil, {density} t/m³", density=density)
    return phrase("Solid spoil, {density} t/m³", density=density)


def hopper_limits(results: Results) -> Table:
    rows = []
    for limit in _report(results).limits:
        name = phrase("At work in zone {zone}", zone=str(limit.zone))
        name = phrase("{name}, iced", name=name) if limit.iced else name
        figures = figure(REST, limit.displacement), figure(REST_KG, limit.kg_max)
        rows.append(Row([name, *figures, _setting(limit)]))
    heads = [
        words(phrase("Service"), 3),
        *(column(key, 1.4) for key in (REST, REST_KG)),
        words(phrase("The spoil that sets it"), 3.5),
    ]
    return Table("hopper-limits", phrase("Permissible KG for work with spoil"), heads, rows)


def covered(results: Results) -> Values:
    """What that table holds for."""
    report = _report(results)
    assert report.brim
    assert report.densities
    assert report.trims
    return {
        "brim": said("z", report.brim[0]),
        "volume": Figure(report.brim[1], 0),
        "lightest": Figure(report.densities[0], 1),
        "densest": Figure(report.densities[1], 1),
        "least": Figure(report.trims[0], 2),
        "greatest": Figure(report.trims[1], 2),
    }


def laden(results: Results, case: CaseResult) -> Phrase:
    found = _report(results).laden[case.id]
    spoil = phrase(
        "Spoil: {volume} m³, to z = {level} m. Without the hopper’s contents Δ_0 = {mass} t and "
        "KG_0 = {kg} m.",
        volume=Figure(found.volume, 0),
        level=Figure(found.level, 2),
        mass=said("displacement", found.displacement),
        kg=said("kg", found.kg_corrected),
    )
    if found.inflow_angle is None:
        return spoil
    inflow = phrase("The sea reaches the hopper at {heel}°.", heel=Figure(found.inflow_angle, 0))
    return vocabulary.listed([spoil, inflow], " ")
