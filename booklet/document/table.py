"""A table as data: every number in it is a Figure, so that page and workbook cannot differ."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from booklet.quantities import QUANTITIES, UNITS, Quantity
from booklet.text import Figure, Phrase, Symbol, Words, phrase

Cell = Words | None  # None: there is no such figure; "": the cell is left blank
Style = Literal["", "total", "failed", "heading", "blank", "signed"]


@dataclass(frozen=True)
class Column:
    heading: Words = ""
    unit: Phrase | Literal[""] | None = None
    align: Literal["left", "right", "center"] = "right"
    width: float = 1.0  # against the other columns
    group: Words | None = None  # a heading over neighbours that share it
    meaning: Phrase | None = None  # of a heading that is a symbol


@dataclass(frozen=True)
class Row:
    cells: Sequence[Cell]
    style: Style = ""


@dataclass(frozen=True)
class Table:
    """`grid` may hold words. `lines` holds only figures and is several times cheaper to set;
    `halves` is the same, with its second half beside its first."""

    id: str
    caption: Words
    columns: Sequence[Column]
    rows: Sequence[Row]
    layout: Literal["grid", "lines", "halves"] = "grid"
    notes: Sequence[Words] = field(default_factory=tuple)


CENTRE = ("lcg", "tcg", "vcg")
MASS_AND_CENTRE = ("mass", *CENTRE)
NUMBER = Column(phrase("No."), width=0.6)


def quantity_of(key: str | Quantity) -> Quantity:
    """One that a single kind of ship has is given whole, and not by a key."""
    return QUANTITIES[key] if isinstance(key, str) else key


def figure(key: str | Quantity, value: float | None) -> Figure | None:
    """A limit is rounded to its safe side here, so that no format rounds it back."""
    if value is None:
        return None
    quantity = quantity_of(key)
    exact = quantity.rounding == "nearest"
    return Figure(value if exact else quantity.rounded(value), quantity.decimals)


def figures(row: Any, keys: Iterable[str]) -> list[Cell]:
    return [figure(key, getattr(row, key)) for key in keys]


def unit_of(key: str | Quantity) -> Phrase | Literal[""]:
    unit = quantity_of(key).unit
    return UNITS[unit] if unit else ""


def column(key: str | Quantity, width: float = 1.0, group: Words | None = None) -> Column:
    quantity = quantity_of(key)
    unit = unit_of(key) if quantity.unit else None
    return Column(Symbol(quantity.symbol), unit, "right", width, group, quantity.name)


def columns(*keys: str | Quantity) -> list[Column]:
    return [column(key) for key in keys]


def words(heading: Words, width: float = 1.0) -> Column:
    return Column(heading, align="left", width=width)


def particular(key: str | Quantity, *values: float | None, name: Phrase | None = None) -> Row:
    """A row of name, symbol, unit and values."""
    quantity = quantity_of(key)
    cells = [figure(key, value) for value in values]
    return Row([name or quantity.name, Symbol(quantity.symbol), unit_of(key), *cells])


NAMED = (
    words(phrase("Quantity"), 6.0),
    Column(phrase("Symbol"), align="center", width=1.2),
    Column(phrase("Unit"), align="center", width=1.6),
)
VALUED = (*NAMED, Column(phrase("Value"), width=1.3))
DESCRIBED = (words("", 2.0), words("", 3.0))


def as_form(title: Words) -> Phrase:
    """The caption of a blank form."""
    return phrase("Form: {title}", title=title)
