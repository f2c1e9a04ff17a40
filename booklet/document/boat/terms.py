"""A boat's codes in words, and the small tables that her worksheets are made of."""

from collections.abc import Iterable, Sequence
from typing import Literal

from booklet.document.table import Cell, Column, Row, Table, words
from booklet.document.vocabulary import YES_NO, listed
from booklet.quantities import UNITS, Quantity
from booklet.reports.boat import BoatCheck, OptionResult
from booklet.text import Figure, Phrase, Symbol, Words, phrase

DECIMALS = {"m": 3, "m²": 2, "m³": 3, "m⁴": 3, "kPa": 2, "": 2}
DECIMALS |= dict.fromkeys(("N·m", "kg/m³", "mm²", "s"), 0)  # any other unit has one
USES = {True: phrase("Under sail"), False: phrase("Under oars or power")}
DECKING = {
    "open": phrase("open boat"),
    "partial": phrase("partially protected boat"),
    "enclosed": phrase("fully enclosed boat"),
}
METALS = {
    "lead": phrase("lead"),
    "brass": phrase("brass"),
    "steel": phrase("steel"),
    "cast-iron": phrase("cast iron"),
    "aluminium": phrase("aluminium"),
}
ELEMENTS = {
    "air-tank": phrase("air tank"),
    "air-container": phrase("air container"),
    "inflated-bag": phrase("inflated bag"),
    "collar": phrase("inflated collar"),
    "foam": phrase("foam"),
}
ENGINES = {"outboard": phrase("outboard"), "inboard": phrase("inboard")}
CREW_LIMIT = phrase("Crew limit")
FINEST = 8


def amount(
    value: float | None, unit: str, rounding: Literal["nearest", "down", "up"] = "nearest"
) -> Figure | None:
    if value is None:
        return None
    decimals = DECIMALS.get(unit, 1)
    return Figure(Quantity(Phrase(""), "", unit, decimals, rounding).rounded(value), decimals)


def count(persons: float) -> Figure:
    """A half is a child."""
    return Figure(persons, 1 if persons % 1 else 0)


def persons(crew: float | None) -> Figure | None:
    return None if crew is None else count(crew)


def with_unit(value: Words | None, unit: str) -> Words:
    return listed([value or "−", UNITS[unit]], "\u00a0") if unit in UNITS else value or "−"


def line(name: Words, symbol: str, unit: str, *values: float | Cell) -> Row:
    """Numbers take the decimals of their unit."""
    cells = [
        YES_NO[each]
        if isinstance(each, bool)
        else amount(each, unit)
        if isinstance(each, float | int)
        else each
        for each in values
    ]
    return Row([name, Symbol(symbol), UNITS.get(unit, ""), *cells])


def sheet(
    name: str,
    caption: Words,
    rows: Iterable[Row],
    headings: Sequence[Words] = (),
    notes: Sequence[Words] = (),
) -> Table:
    """Of `line`s, with a column for each heading. A line with no figure at all is left out."""
    values = [Column(each, width=2.2 if headings else 3) for each in headings or [phrase("Value")]]
    heads = [words(phrase("Quantity"), 8), Column(align="center", width=1.5)]
    heads += [Column(phrase("Unit"), align="center", width=1.6), *values]
    kept = [row for row in rows if row.style or any(cell is not None for cell in row.cells[3:])]
    return Table(name, caption, heads, kept, notes=notes)


def headed(symbol: str, unit: str, meaning: Phrase, group: Words | None = None) -> Column:
    return Column(Symbol(symbol), UNITS.get(unit), width=1.2, group=group, meaning=meaning)


def option_title(option: OptionResult) -> Phrase:
    number = Figure(option.option, 0)
    return phrase("option {option}, category {category}", option=number, category=option.category)


def option_id(option: OptionResult) -> str:
    return f"{option.option}{option.category}"


def of_option(title: Words, option: OptionResult) -> Phrase:
    return listed([title, option_title(option)], ": ")


def judged(check: BoatCheck) -> tuple[Words | None, Figure | None]:
    """Its limit and value: with more decimals where the usual ones would belie the verdict."""
    value, limit, decimals = check.value, check.limit, DECIMALS.get(check.unit, 1)
    if check.unit not in UNITS and not any((each or 0) % 1 for each in (value, limit)):
        decimals = 0
    if value is not None and limit is not None and check.passed == check.strict:
        while round(value, decimals) == round(limit, decimals) and decimals < FINEST:
            decimals += 1
    sign = ("≥>" if check.sense == "at least" else "≤<")[check.strict]
    return (
        None if limit is None else listed([sign, Figure(limit, decimals)], "\u00a0"),
        None if value is None else Figure(value, decimals),
    )
