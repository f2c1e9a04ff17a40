"""Rows of cells, whatever kind of file they came from."""

from dataclasses import dataclass
from typing import Self

from booklet.vessel.limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS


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
