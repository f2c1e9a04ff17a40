"""Worksheets 9 to 12, and the physical parts of 7 and 13: flotation, and the tests."""

import datetime
from collections.abc import Iterable
from dataclasses import replace
from typing import Any, get_args

from booklet.boat_results import BoatResults
from booklet.document.boat import keys, terms
from booklet.document.boat.terms import amount, line, sheet, with_unit
from booklet.document.boat.verdict import checks
from booklet.document.speaker import date
from booklet.document.table import Cell, Column, Row, Table, words
from booklet.document.vocabulary import YES_NO, listed
from booklet.quantities import UNITS
from booklet.reports.boat import BoatCheck, PlannedTest
from booklet.text import Figure, Text, Words, phrase

__all__ = [
    "awaited",
    "buoyant_volumes",
    "declared",
    "element_checks",
    "in_the_way",
    "is_calculated",
    "is_swamped",
    "measured",
    "preparation",
    "record",
    "sheets_of",
    "test_list",
    "tests_shown",
    "weights",
]

WORKSHEETS = {
    "swamped_stability": "9",
    "one_person": "9",
    "swamped_load": "9",
    "capsize_recovery": "11",
    "knockdown": "12",
    "gunwale_load": "7",
    "offset_load": "7",
    "wind_stiffness": "13",
    "inverted": "10",
}
LAST = ("date", "report")
UNIT = Column(phrase("Unit"), align="center", width=1.4)
STATES = {  # by whether it is awaited, and whether it is recorded
    (True, False): phrase("TO BE MADE"),
    (True, True): phrase("TO BE REPEATED"),
    (False, True): phrase("recorded"),
    (False, False): phrase("not needed for her result"),
}


def is_swamped(results: BoatResults) -> bool:
    """Whether an option that is open to her asks for Annex C."""
    return any(WORKSHEETS.get(test.id) == "9" for test in results.boat.tests)


def is_calculated(results: BoatResults) -> bool:
    """Whether any option judges her flotation by her buoyant volume."""
    options = (option for use in results.boat.uses for option in use.options)
    return any(check.unit == "m³" for option in options for check in option.checks)


def preparation(results: BoatResults) -> Table:
    found = results.boat.flotation
    opened = Figure(found.tanks_opened, 0)
    rows = [
        line(phrase("Metal of the test weights"), "", "", terms.METALS[found.metal]),
        line(phrase("Its factor, Table C.4"), "d", "", Figure(found.metal_factor, 3)),
        line(phrase("Weight in place of the stores"), "", "kg", found.stores_weight),
        line(phrase("Weight in place of the engine and battery"), "", "kg", found.engine_weight),
        line(phrase("Air tanks to be opened, Table C.3"), "", "", opened),
    ]
    for category, mass in found.test_mass.items():
        name = phrase("Mass with the test load of category {category}", category=category)
        rows.append(line(name, "m_TEST", "kg", mass))
        if is_calculated(results) and found.volume > 0:
            ratio = Figure(mass / found.volume, 1)
            rows.append(line(phrase("The same, over the buoyant volume"), "", "kg/m³", ratio))
    return sheet("preparation", phrase("The boat as she is swamped"), rows)


def buoyant_volumes(results: BoatResults) -> Table:
    found = results.boat.flotation
    rows = [
        Row(
            [
                each.name if each.counted else listed([each.name, phrase("not counted")], ": "),
                amount(each.mass, "kg"),
                amount(each.density, "kg/m³"),
                amount(each.volume, "m³"),
            ]
        )
        for each in found.volumes
    ]
    rows.append(Row([phrase("Buoyant volume V_B"), "", "", amount(found.volume, "m³")], "total"))
    heads = [words("", 5), Column(phrase("Mass"), UNITS["kg"])]
    heads += [Column(phrase("Density"), UNITS["kg/m³"]), Column(phrase("Volume"), UNITS["m³"])]
    note = phrase("For information: no option of hers is judged by this volume.")
    notes = [] if is_calculated(results) else [note]
    return Table("volumes", phrase("What keeps her afloat"), heads, rows, notes=notes)


def element_checks(results: BoatResults) -> Table:
    return checks("elements", phrase("Flotation elements"), results.boat.flotation.elements)


def _left_open(test: PlannedTest, found: Iterable[BoatCheck]) -> bool:
    clauses = (test.clause, "6.9") if test.id == "capsize_recovery" else test.clause
    return any(check.passed is None and check.clause.startswith(clauses) for check in found)


def in_the_way(results: BoatResults, test: PlannedTest) -> bool:
    """Whether the want of it keeps her from the next category."""
    obstacles = (use.obstacle for use in results.boat.uses if use.obstacle)
    return _left_open(test, (check for each in obstacles for check in each.checks))


def awaited(results: BoatResults, test: PlannedTest) -> bool:
    """She needs it, and it is not recorded, or its record is void: as with too light a weight."""
    found = (check for use in results.boat.uses for check in use.governing.checks)
    return test.needed and (_left_open(test, found) or not test.recorded)


def tests_shown(results: BoatResults) -> list[PlannedTest]:
    """Those still to be made come first, and those that she can do without come last."""
    tests = results.boat.tests
    return sorted(tests, key=lambda test: (not awaited(results, test), not test.recorded))


def sheets_of(_: BoatResults, test: PlannedTest) -> list[str]:
    return [WORKSHEETS[test.id]] if test.id in WORKSHEETS and (test.needed or test.recorded) else []


def test_list(results: BoatResults) -> Table:
    rows = []
    for test in tests_shown(results):
        due = awaited(results, test)
        asking = ", ".join(map(str, test.options))
        cells: list[Cell] = [
            test.title,
            test.clause,
            asking,
            STATES[due, test.recorded],
        ]
        rows.append(Row(cells, "failed" if due else ""))
    heads = [words(phrase("Test"), 6), words(phrase("Clause"), 1.5), words(phrase("Options"), 1.5)]
    heads.append(words(phrase("State"), 3.6))
    note = phrase("A recorded test is not thereby passed: the tables of requirements judge it.")
    notes = [note] * any(test.recorded for test in results.boat.tests)
    return Table("test-list", phrase("Physical tests"), heads, rows, notes=notes)


def weights(_: BoatResults, test: PlannedTest) -> Table:
    """Rounded up: a weight that is too light voids the test."""
    rows = [
        Row([each.title, each.category or "C, D", amount(each.mass, "kg", "up")])
        for each in test.weights
    ]
    heads = [words("", 6), Column(phrase("Category"), align="center")]
    heads.append(Column(phrase("Mass"), UNITS["kg"]))
    caption = listed([test.title, phrase("weights")], ": ")
    return Table(f"weights:{test.id}", caption, heads, rows)


def _stated(name: str, caption: Words, path: tuple[str, ...], section: Any) -> Table:
    """The keys that her file gives, but for lists."""
    rows = []
    for key in sorted(type(section).model_fields, key=LAST.__contains__):
        if (value := _entered((*path, key), getattr(section, key))) is not None:
            rows.append(Row([*_named((*path, key)), value]))
    heads = [words("", 7), UNIT, words(phrase("Value"), 6)]
    return Table(name, caption, heads, rows)


def _named(path: tuple[str, ...]) -> tuple[Words, Words]:
    """With its unit."""
    quantity = keys.quantity_of(path)
    return keys.name_of(path) or path[-1], UNITS.get(quantity.unit, "") if quantity else ""


def declared(results: BoatResults) -> Table:
    caption, section = phrase("Declared by the builder"), results.vessel.boat.declared
    return _stated("declared", caption, ("boat", "declared"), section)


def measured(results: BoatResults) -> Table:
    section = results.vessel.boat.measured
    table = _stated("measured", phrase("Measured values"), ("boat", "measured"), section)
    readings = [
        Row(
            [
                phrase("Heel under {moment}", moment=with_unit(amount(each.moment, "N·m"), "N·m")),
                UNITS["deg"],
                amount(each.heel, "deg"),
            ]
        )
        for each in (section.wind_heels if section else ())
    ]
    return replace(table, rows=[*table.rows, *readings])


def record(results: BoatResults, test: PlannedTest) -> Table:
    """What was found; or a form for it, with the keys under which it is then entered."""
    tests, path = results.vessel.boat.tests, ("boat", "tests", test.id)
    name, caption = f"record:{test.id}", listed([test.title, phrase("record")], ": ")
    if found := getattr(tests, test.id):
        return _stated(name, caption, path, found)
    form = get_args(type(tests).model_fields[test.id].annotation)[0]
    rows = [
        Row([key, *_named((*path, key)), ""], "signed")
        for key in sorted(form.model_fields, key=LAST.__contains__)
        if key != "steps"
    ]
    heads = [words(phrase("Key in her file"), 2.4), words("", 6), UNIT, words(phrase("Value"), 4.6)]
    return Table(name, caption, heads, rows)


def _entered(path: tuple[str, ...], value: Any) -> Words | None:
    if isinstance(value, bool):
        return YES_NO[value]
    if isinstance(value, datetime.date):
        return date(value)
    if isinstance(value, float | int):
        quantity = keys.quantity_of(path)
        if path[-1].endswith("crew") or quantity is None:
            return terms.count(value)
        return Figure(value, quantity.decimals)
    if isinstance(value, str):
        return keys.CODES.get(path[-1], {}).get(value, value)
    return value if isinstance(value, Text) else None
