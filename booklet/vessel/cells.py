"""Rows of cells, whatever kind of file they came from."""

import re
from dataclasses import dataclass
from typing import Self

from booklet.vessel.limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS
from booklet.vessel.scalars import is_number

TOTAL = re.compile(
    r"(итого|итог|всего|сумма|(grand |sub-? ?)?totals?|sum|[σ∑])(?![^\W\d])", re.IGNORECASE
)
_DASHES = re.compile(r"[-–—−]{0,3}")


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]


class Stored(str):
    """A number that a workbook holds as a number, so that its point is surely a decimal sign."""


class Spoiled(str):
    """A cell whose value is lost: an error, a formula never calculated, a figure made a date."""

    complaint: str

    def __new__(cls, shown: str, complaint: str) -> Self:
        cell = super().__new__(cls, shown)
        cell.complaint = complaint
        return cell


class Continued(str):
    """An empty cell that is merged with the one `above` it."""

    above: str

    def __new__(cls, above: str) -> Self:
        cell = super().__new__(cls, "")
        cell.above = above
        return cell


def is_blank(cell: str) -> bool:
    return bool(_DASHES.fullmatch(cell))


def cell_of(row: Row, index: int) -> str:
    return row.cells[index] if index < len(row.cells) else ""


def text_of(row: Row | None, index: int) -> str:
    """As `cell_of`, but empty for a dash too."""
    cell = cell_of(row, index) if row else ""
    return "" if is_blank(cell) else cell


def filled_width(row: Row) -> int:
    """Without the empty cells at its end, which spreadsheets add."""
    return max(index for index, cell in enumerate(row.cells) if cell) + 1


def is_caption(row: Row) -> bool:
    """Words alone in their row: a title, a note, or the name of a group of rows."""
    filled = [cell for cell in row.cells if cell]
    return len(filled) == 1 and not is_number(filled[0])


def error_cell(shown: str) -> Spoiled:
    return Spoiled(shown, f"`{shown}` is a spreadsheet's error, not a number: mend its formula")


def oversize(rows: int, columns: int) -> str | None:
    """Why a table of this extent is refused."""
    if rows <= MOST_ROWS and columns <= MOST_COLUMNS and rows * columns <= MOST_CELLS:
        return None
    return (
        f"the table reaches row {rows:,} and column {columns:,}, and the limits are "
        f"{MOST_ROWS:,} rows, {MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells: "
        "delete what lies outside the table"
    )
