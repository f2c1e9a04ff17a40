"""The tables for 3.1: passenger ships."""

from collections.abc import Sequence

from booklet.document.facts.formulas import written
from booklet.document.kinds.passenger_plans import KINDS, crowd_plan, vehicle_plan
from booklet.document.table import NUMBER, Cell, Column, Row, Table, column, columns, figure, words
from booklet.document.tables.cases import case_number
from booklet.quantities import Quantity
from booklet.reports.passenger import CarriedGroup, PassengersReport
from booklet.results import AnyCase, CheckResult, Results
from booklet.text import Figure, Phrase, Symbol, phrase

__all__ = [
    "both_limits",
    "cargo",
    "crowd",
    "crowd_plan",
    "flooded_deck",
    "formulas",
    "heels",
    "largest_heels",
    "lift",
    "on_form",
    "persons",
    "turns",
    "vehicle_plan",
]

COUNT = Column(Symbol("n"), meaning=phrase("How many there are"))
CROWD = Column(Symbol("n"), meaning=phrase("Number of persons in the crowd"))
UNIT_MASS = Quantity(phrase("Mass of one"), "m_1", "t", 3)
MASS = Quantity(phrase("Mass"), "m", "t", 2)
AREA = Quantity(phrase("Area that the crowd takes"), "A", "m²", 1)
MOMENT = Quantity(phrase("Heeling moment of the crowd"), "M_p", "t·m", 1)
CROWDING = Quantity(phrase("Heeling lever of the crowd, upright"), "l_p", "m", 3)
RISE = Quantity(phrase("Rise of G as they go up to crowd"), "δz", "m", 3)
TURNING = Quantity(phrase("Heeling lever on turning"), "l_t", "m", 3)
HEELS = {
    "crowding_heel": Quantity(phrase("Heel from crowding to one side"), "θ_p", "deg", 1),
    "turning_heel": Quantity(phrase("Heel on turning"), "θ_t", "deg", 1),
    "crowding_turning_heel": Quantity(phrase("Heel from crowding while turning"), "θ_pt", "deg", 1),
}


def _report(results: Results) -> PassengersReport:
    assert results.reports.passenger is not None
    return results.reports.passenger


def persons(results: Results) -> Table:
    caption = phrase("Persons and their luggage")
    return masses("passenger-masses", caption, _report(results).persons)


def cargo(results: Results) -> Table:
    return masses("passenger-cargo", phrase("Her full cargo"), _report(results).cargo)


def masses(name: str, caption: Phrase, groups: Sequence[CarriedGroup]) -> Table:
    """With their number and the mass of one, if any are counted."""

    def summed(groups: Sequence[CarriedGroup]) -> list[Cell]:
        mass = sum(each.mass for each in groups)
        centre = [
            figure(axis, sum(each.mass * getattr(each, axis) for each in groups) / mass)
            for axis in ("lcg", "tcg", "vcg")
        ]
        return [figure(MASS, mass), *centre]

    def counted(group: CarriedGroup) -> list[Cell]:
        if group.count is None:
            return [""] * len(units)
        return [Figure(group.count, 0), figure(UNIT_MASS, group.mass / group.count)]

    units = [COUNT, column(UNIT_MASS)] if any(each.count for each in groups) else []
    rows = [Row([each.name, *counted(each), *summed([each])]) for each in groups]
    if len(rows) > 1:
        rows.append(Row([phrase("Total"), *[""] * len(units), *summed(groups)], "total"))
    headings = [words(phrase("Item"), 5), *units, *columns(MASS, "lcg", "tcg", "vcg")]
    return Table(name, caption, headings, rows)


def crowd(results: Results) -> Table:
    found = _report(results).crowd
    assert found is not None
    rows = [
        Row(
            [
                part.name,
                *([KINDS[part.kind].title, figure(AREA, part.area)] if part.kind else []),
                Figure(part.count, 1),
                figure("y", part.y),
                figure("z", part.z),
                figure(MOMENT, part.moment),
            ]
        )
        for part in found.parts
    ]
    count = sum(part.count for part in found.parts)
    centre = [
        figure(axis, sum(part.count * getattr(part, axis) for part in found.parts) / count)
        if count
        else None
        for axis in ("y", "z")
    ]
    measured = [words(phrase("Kind of area"), 3.6), column(AREA)] if found.decks else []
    sums = [Figure(count, 1), *centre, figure(MOMENT, found.moment)]
    rows.append(Row([phrase("Total"), *[""] * len(measured), *sums], "total"))
    headings = [words(phrase("Deck"), 3.6), *measured, CROWD, *columns("y", "z", MOMENT)]
    return Table("passenger-crowd", phrase("The crowd at one side"), headings, rows)


def lift(results: Results) -> Figure | None:
    found = _report(results).crowd
    return figure(MOMENT, found.lift if found else None)


def _checks(case: AnyCase) -> dict[str, CheckResult]:
    """Of the first book that has each: they differ in their limits at most."""
    return {check.id: check for check in reversed(case.checks) if check.id in HEELS}


def turns(results: Results) -> bool:
    """Whether she is checked on turning: a small ship is not."""
    return any(criterion.id == "turning_heel" for criterion in results.criteria)


def heels(results: Results) -> Table:
    by_case = _report(results).by_case
    cases = [case for case in results.cases if case.id in by_case]
    checked = [name for name in HEELS if any(name in _checks(case) for case in cases)]
    levers = {"crowding": CROWDING, "rise": RISE, "turning": TURNING}
    levers = {k: v for k, v in levers.items() if any(getattr(e, k) for e in by_case.values())}
    rows = []
    for case in cases:
        own, checks = by_case[case.id], _checks(case)
        cells: list[Cell] = [
            case_number(results, case),
            figure("displacement", case.displacement),
            figure("draught", case.draught),
            figure("waterline_length", own.waterline_length),
            figure("kg_corrected", case.kg_corrected),
            figure("gm", case.gm),
            *(figure(quantity, getattr(own, name)) for name, quantity in levers.items()),
            *(figure(HEELS[n], checks[n].value if n in checks else None) for n in checked),
        ]
        failed = any(check.id in HEELS and not check.passed for check in case.checks)
        rows.append(Row(cells, "failed" if failed else ""))
    ship = columns("displacement", "draught", "waterline_length", "kg_corrected", "gm")
    headings = [NUMBER, *ship, *columns(*levers.values(), *(HEELS[name] for name in checked))]
    caption = phrase("Heeling levers and heels in the typical conditions")
    return Table("passenger-heels", caption, headings, rows)


def largest_heels(results: Results) -> list[Phrase]:
    """A line for each heel that she is checked for, from the case with the least in hand."""
    lines = []
    for name, quantity in HEELS.items():
        checks = [(c, case) for case in results.cases for c in case.checks if c.id == name]
        known = [(c.value, c.limit, case) for c, case in checks if c.value is not None and c.limit]
        if known and len(known) == len(checks):
            heel, limit, case = max(known, key=lambda each: each[0] - each[1])
            line = phrase(
                "{what}: {heel}° in condition {number}, against a limit of {limit}°.",
                what=quantity.name,
                heel=figure(quantity, heel) or "",
                number=case_number(results, case),
                limit=figure(quantity, limit) or "",
            )
            lines.append(line)
        elif checks:
            lines.append(phrase("{what}: not found in some conditions.", what=quantity.name))
    return lines


def both_limits(results: Results) -> Phrase:
    """The rules leave these heels out when she is iced, so that limit may be the higher."""
    return phrase(
        "Where she may ice, check her KG twice: with the ice, and without it. Only the "
        "permissible KG without ice allows for the heel from crowding."
    )


def flooded_deck(results: Results) -> Figure:
    """The GM lost at the load line to a free surface as long and as wide as a deck's vehicles."""
    assert results.vessel.passengers is not None
    vehicles, inertias = results.vessel.passengers.vehicles, []
    for level in {each.level for each in vehicles}:
        x0, x1, y0, y1 = zip(*(e.rectangle for e in vehicles if e.level == level), strict=True)
        inertias.append((max(x1) - min(x0)) * (max(y1) - min(y0)) ** 3 / 12)
    return Figure(results.vessel.water_density * max(inertias) / results.summer.displacement, 1)


def formulas(results: Results) -> list[Phrase]:
    found, lines = _report(results).crowd, []
    if found and found.lift:
        lines.append("l_p = M_p / Δ;     δz = M_u / Δ;     GZ − δz·sin θ_p = l_p·cos θ_p")
    elif found:
        lines.append("l_p = M_p / Δ;     GZ = l_p·cos θ_p")
    if turns(results):
        lines.append("l_t = 0.20·(0.5144·v)²·(KG_c − d/2) / (9.81·L_wl);     GZ = l_t")
    return [written(line) for line in lines]


def on_form(results: Results, case: str) -> Phrase | None:
    own = _report(results).by_case.get(case)
    if own is None:
        return None
    crowding, turning = figure(CROWDING, own.crowding), figure(TURNING, own.turning)
    if crowding and turning:
        return phrase(
            "Heeling levers: of the crowd, {crowding} m; on turning, {turning} m.",
            crowding=crowding,
            turning=turning,
        )
    if crowding:
        return phrase("Heeling lever of the crowd: {lever} m.", lever=crowding)
    return phrase("Heeling lever on turning: {lever} m.", lever=turning) if turning else None
