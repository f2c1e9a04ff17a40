"""CSV text to rows, whatever parts its cells."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.vessel.cells import Row, error_cell, oversize
from booklet.vessel.files import read_text
from booklet.vessel.limits import MOST_CELLS, MOST_ROWS
from booklet.vessel.scalars import is_number

DELIMITERS = ";\t|,"  # the comma last, since it may be a decimal sign
SAMPLE = 200  # rows by which the delimiter is judged

_ERROR = r"#([A-ZА-Я/0]{3,9}[!?]|N/A|Н/Д|#+)"
# A spreadsheet's #DIV/0!, a frame such as #24 and a column headed # begin no remark.
_REMARK = re.compile(rf'\s*"?(?!({_ERROR}|#)"?\s*[,;\t|]|#[-−]?\d.*[,;\t|])#|"?sep=.|```')
_ERROR_CELL = re.compile(_ERROR)


def read_delimited(path: Path, warnings: list[Problem]) -> tuple[list[Row], list[Row]]:
    """Its rows, and apart from them its remarks."""
    text = read_text(path, warnings)
    # A spreadsheet may save a million empty rows under the table.
    filled = len(text.rstrip(DELIMITERS + " \n"))
    end = text.find("\n", filled) if filled else 0
    text = text if end < 0 else text[:end]
    if text.count("\n") >= MOST_ROWS or max(map(text.count, DELIMITERS)) > MOST_CELLS:
        message = (
            f"the table has over {MOST_ROWS:,} rows or {MOST_CELLS:,} cells: "
            "check that it is the right file, and delete what lies outside the table"
        )
        raise InputError([Problem(message, str(path))])
    lines = text.split("\n")
    delimiter = max(DELIMITERS, key=lambda sign: _fitness(lines, sign, path))
    rows: list[Row] = []
    remarks: list[Row] = []
    width = 0
    for row in _rows(lines, delimiter, path, remarks):
        rows.append(Row(row.line, tuple(map(_tidy, row.cells))))
        width = max(width, len(row.cells))
        if complaint := oversize(len(rows), width):
            raise InputError([Problem(complaint, str(path), row.line)])
    for remark in remarks:
        if len(remark.cells) == width and any(map(is_number, remark.cells[1:])):
            message = "this row begins with `#`, so it was left out: delete the row, or the `#`"
            warnings.append(Problem(message, str(path), remark.line))
    return rows, remarks


def _fitness(lines: list[str], delimiter: str, path: Path) -> tuple[int, bool, int]:
    """The right delimiter lays the most figures bare."""
    rows: list[Row] = []
    with suppress(InputError):
        rows.extend(islice(_rows(lines, delimiter, path, []), SAMPLE))
    parted = [row for row in rows if len(row.cells) > 1]
    cells = (cell for row in parted for cell in row.cells[:SAMPLE])
    # Cut at its commas, `2,5<tab>100,0` must not yield 5 100.
    figures = sum(is_number(cell) for cell in cells if "\t" not in cell)
    return figures, 2 * len(parted) > len(rows), len(parted)


def _rows(lines: list[str], delimiter: str, path: Path, remarks: list[Row]) -> Iterator[Row]:
    """A cell in quotes may run over several lines. Its row is known by the first."""
    position = 0

    def following() -> Iterator[str]:
        nonlocal position
        while position < len(lines):
            position += 1
            yield lines[position - 1] + "\n"
        raise csv.Error

    reader = csv.reader(following(), delimiter=delimiter, skipinitialspace=True)
    while position < len(lines):
        line, text = position + 1, lines[position]
        if _REMARK.match(text):
            remarks.append(Row(line, tuple(text.split(delimiter))))
            position += 1
            continue
        try:
            cells = next(reader)
            # Quotes that span whole rows were left open, and closed by chance.
            if position > line and any(_holds_rows(cell, delimiter) for cell in cells):
                raise csv.Error
        except csv.Error:
            message = (
                "a quotation mark opened here is not closed: close it, or remove it"
                if '"' in text
                else "this line is not CSV: save the table as CSV"
            )
            raise InputError([Problem(message, str(path), line)]) from None
        if any(stripped := tuple(map(str.strip, cells))):
            yield Row(line, stripped)


def _holds_rows(cell: str, delimiter: str) -> bool:
    first, *others = cell.split("\n")
    return bool(others) and any(map(is_number, first.split(delimiter)[1:]))


def _tidy(cell: str) -> str:
    if not cell.isprintable():  # line breaks, tabs, no-break spaces
        return " ".join(cell.split())
    return error_cell(cell) if cell[:1] == "#" and _ERROR_CELL.fullmatch(cell) else cell
