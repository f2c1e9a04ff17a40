"""The tables and drawings for 3.2: dry cargo ships."""

from booklet.document import vocabulary
from booklet.document.facts.operation import ballast_of
from booklet.document.table import CENTRE, Cell, Column, Row, Table, as_form, columns, figure, words
from booklet.document.tables.cases import case_number
from booklet.document.tables.spaces import space_name
from booklet.quantities import Quantity
from booklet.reports.dry_cargo import DryCargoReport
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = [
    *("ballast_holds", "grain", "has_grain", "superseded"),
    *("vehicle_ballast", "vehicle_form", "vehicles"),
]

BLANK_LINES = 8
FILLING = Quantity(phrase("Filling of a hold"), "φ", "%", 1)
DECK = Quantity(phrase("Height of the deck above the baseline"), "z_d", "m", 2)
ABOVE_DECK = Quantity(phrase("Centre of gravity above the deck"), "h_v", "m", 2)
EACH = Quantity(phrase("Mass of one vehicle"), "m_1", "t", 2)
COUNT = Column(Symbol("n"), meaning=phrase("Number of vehicles"))


def _report(results: Results) -> DryCargoReport:
    assert results.reports.dry_cargo
    return results.reports.dry_cargo


def _carries_grain(results: Results) -> bool:
    return bool(results.vessel.dry_cargo and results.vessel.dry_cargo.grain)


def superseded(results: Results) -> list[str]:
    """That paragraph sends grain to a booklet that it does not name."""
    return ["limits.bulk"] * _carries_grain(results)


def has_grain(results: Results, case: CaseResult) -> bool:
    """The designer's own cases are known by their ids too."""
    return _carries_grain(results) and case.id.startswith("grain")


def _hold(results: Results, key: str) -> Words:
    return next(space_name(space) for space in results.spaces if space.id == key)


def grain(results: Results) -> Table:
    numbers, rows = {case.id: case_number(results, case) for case in results.cases}, []
    for case in _report(results).grain:
        first: list[Cell] = [numbers[case.id], Figure(case.stowage_factor, 2)]
        for hold, mass in case.masses.items():
            cells = [
                _hold(results, hold),
                figure("mass", mass),
                figure(FILLING, case.fillings[hold]),
            ]
            rows.append(Row([*first, *cells]))
            first = ["", ""]
    heads = [
        Column(phrase("Loading condition"), width=1.6),
        Column(phrase("Stowage factor"), phrase("m³/t"), width=2),
        words(phrase("Cargo space"), 3),
        Column(phrase("Grain"), phrase("t")),
        Column(FILLING.name, phrase("%"), width=1.6),
    ]
    return Table("grain", phrase("Grain in the holds"), heads, rows)


def ballast_holds(results: Results) -> Table:
    rows = [
        Row(
            [
                _hold(results, hold.id),
                figure(FILLING, hold.filling),
                figure("mass", hold.mass),
                figure("fsm", hold.worst_moment),
            ]
        )
        for hold in _report(results).ballast_holds
    ]
    heads = [words(phrase("Cargo space"), 4), *columns(FILLING, "mass", "fsm")]
    caption = phrase("Ballast in the holds, and its largest free surface moment at any level")
    return Table("ballast-holds", caption, heads, rows)


def vehicles(results: Results) -> Table:
    """Appendix 1, 3.5.1.3."""
    rows = [
        Row(
            [
                each.title,
                Figure(each.count, 0),
                figure(EACH, each.mass),
                figure(DECK, each.deck),
                figure(ABOVE_DECK, each.centre),
                figure("mass", each.count * each.mass),
                *map(figure, CENTRE, (each.lcg, each.tcg, each.deck + each.centre)),
            ]
        )
        for each in (results.vessel.dry_cargo.vehicles if results.vessel.dry_cargo else ())
    ]
    heads = [words(phrase("Vehicles"), 4), COUNT, *columns(EACH, DECK, ABOVE_DECK, "mass", *CENTRE)]
    return Table("vehicles", phrase("Her full load of vehicles"), heads, rows)


def vehicle_form(results: Results) -> Table:
    """Appendix 1, 3.6.2.1."""
    moments = ("moment_x", "moment_y", "moment_z")
    heads = [words(phrase("Vehicles"), 3), COUNT, *columns(EACH, "mass", *CENTRE, *moments)]
    blank = [""] * (len(heads) - 1)
    rows = [Row(["", *blank], "blank")] * BLANK_LINES + [Row([phrase("Total"), *blank], "blank")]
    return Table("blank-vehicles", as_form(phrase("Vehicles")), heads, rows)


def vehicle_ballast(results: Results) -> list[Phrase]:
    """Appendix 1, 3.4.1.4."""
    return [
        phrase(
            "Ballast in condition {number}: {tanks}.",
            number=case_number(results, case),
            tanks=vocabulary.listed(tanks) if tanks else phrase("none"),
        )
        for case in results.floated
        if case.id.startswith("vehicles-")
        for tanks in [ballast_of(results, case)]
    ]
