"""Arithmetic as a mate does it: in decimals, from printed figures, rounding as the method says."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise

from booklet.document.facts.formulas import written
from booklet.document.table import Table, quantity_of
from booklet.quantities import UNITS, Quantity
from booklet.text import Figure, Phrase, Symbol, Words, phrase

FRACTION = 3  # decimals


class BeyondTheTables(LookupError):
    pass


def rounded(value: Decimal | float, decimals: int) -> Decimal:
    return Decimal(str(value)).quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP) + 0


def as_printed(cell: object) -> Decimal:
    if not isinstance(cell, Figure):
        raise BeyondTheTables
    return Decimal(str(cell))


def shown(value: Decimal) -> Figure:
    return Figure(float(value), max(0, -int(value.as_tuple().exponent)))


def operand(value: Decimal) -> Words:
    return Phrase("({value})", {"value": shown(value)}) if value < 0 else shown(value)


def sine(degrees: float) -> Decimal:
    return rounded(math.sin(math.radians(degrees)), 4)


@dataclass(frozen=True)
class Reading:
    """A place between two rows of a printed table."""

    table: Table
    rows: tuple[Sequence[object], Sequence[object]]
    entered: int  # the column
    argument: Decimal
    fraction: Decimal

    @classmethod
    def enter(cls, table: Table, column: int, argument: Decimal, needs: int = 0) -> "Reading":
        """Only rows with something in the column that it `needs` count."""
        rows = [row.cells for row in table.rows if row.cells[needs] != ""]
        for before, after in pairwise(rows):
            low, high = as_printed(before[column]), as_printed(after[column])
            if low <= argument <= high and low < high:
                fraction = rounded((argument - low) / (high - low), FRACTION)
                return cls(table, (before, after), column, argument, fraction)
        raise BeyondTheTables

    def ends(self, column: int) -> tuple[Decimal, Decimal]:
        return as_printed(self.rows[0][column]), as_printed(self.rows[1][column])

    def read(self, column: int) -> Decimal:
        low, high = self.ends(column)
        return rounded(low + self.fraction * (high - low), shown(low).decimals)


def place(table: Table, symbol: str, group: Words | None = None) -> int:
    """The number of the column with this heading."""
    for number, column in enumerate(table.columns):
        if column.heading == Symbol(symbol) and group in (None, column.group):
            return number
    raise BeyondTheTables


@dataclass(frozen=True)
class Step:
    name: Words
    symbol: str
    unit: Words
    working: Words
    value: Decimal | None
    direct: Figure | None = None
    source: str | None = None  # the id of the table that it enters


@dataclass
class Worksheet:
    steps: list[Step] = field(default_factory=list)

    def work(
        self,
        key: str | Quantity,
        value: Decimal,
        formula: str,
        *operands: Decimal,
        direct: float | None = None,
        symbol: str = "",
    ) -> Decimal:
        """Round a quantity, and write down how it was found. `formula` has {} for each operand."""
        quantity = quantity_of(key)
        result = rounded(value, quantity.decimals)
        compared = None if direct is None else Figure(quantity.rounded(direct), quantity.decimals)
        unit, working = UNITS[quantity.unit], _filled(formula, operands)
        self.steps.append(
            Step(quantity.name, symbol or quantity.symbol, unit, working, result, compared)
        )
        return result

    def extreme(
        self,
        key: str | Quantity,
        choose: Callable[[Sequence[Decimal]], Decimal],
        values: Sequence[Decimal],
        direct: float | None = None,
    ) -> Decimal:
        """`choose` is min or max."""
        formula = f"{choose.__name__}({'; '.join(['{}'] * len(values))})"
        return self.work(key, choose(values), formula, *values, direct=direct)

    def factor(
        self,
        name: Words,
        symbol: str,
        value: Decimal,
        formula: str,
        *operands: Decimal,
        direct: float | None = None,
    ) -> Decimal:
        """Likewise for a number with no unit, which comes rounded."""
        compared = None if direct is None else Figure(direct, shown(value).decimals)
        self.steps.append(Step(name, symbol, "", _filled(formula, operands), value, compared))
        return value

    def enter(self, table: Table, symbol: str, argument: Decimal, needs: int = 0) -> Reading:
        reading = Reading.enter(table, place(table, symbol), argument, needs)
        low, high = reading.ends(reading.entered)
        working = _filled("({} − {}) / ({} − {})", (argument, low, high, low))
        name = phrase("Fraction, by {symbol}", symbol=Symbol(symbol))
        self.steps.append(Step(name, "", "", working, reading.fraction, source=table.id))
        return reading

    def read(
        self,
        key: str | Quantity,
        reading: Reading,
        *,
        group: Words | None = None,
        direct: float | None = None,
        symbol: str = "",
    ) -> Decimal:
        column = place(reading.table, quantity_of(key).symbol, group)
        low, high = reading.ends(column)
        operands = (low, reading.fraction, high, low)
        return self.work(
            key, reading.read(column), "{} + {}·({} − {})", *operands, direct=direct, symbol=symbol
        )


def _filled(formula: str, operands: Sequence[Decimal]) -> Phrase:
    values = {f"operand{number}": operand(each) for number, each in enumerate(operands)}
    return written(formula.format(*(f"{{{name}}}" for name in values)), **values)
