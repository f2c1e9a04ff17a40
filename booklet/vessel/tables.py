"""CSV files as people and spreadsheets write them."""

import csv
import re
from dataclasses import dataclass
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.vessel import scalars
from booklet.vessel.files import read_text
from booklet.vessel.wording import quoted

MOST_PROBLEMS = 20  # of one table: more are the same mistake again

# A row that begins with a spreadsheet's #DIV/0!, #N/A or #### is a mistake, not a comment.
_REMARK = re.compile(r'\s*"?#(?!([\w/]+[!?]|N/A|Н/Д|#+)"?\s*[,;\t])|"?sep=.')


@dataclass(frozen=True)
class Row:
    line: int
    cells: tuple[str, ...]


class Table:
    """The rows that hold something, and the mistakes found in them."""

    def __init__(self, path: Path, warnings: list[Problem]) -> None:
        self.path = path
        self._warnings = warnings
        self._problems: list[Problem] = []
        self.rows = self._split(read_text(path, warnings))
        if not self.rows:
            self.refuse(1, "the table is empty: fill it in")
        self.stop_if_refused()
        # 1,250 has a decimal comma if another cell plainly has one, and none a decimal point.
        figures = [cell for row in self.rows for cell in row.cells if scalars.is_number(cell)]
        self._commas = any("," in cell and not scalars.may_mark_thousands(cell) for cell in figures)
        self._points = any("." in cell for cell in figures)

    def refuse(self, line: int, message: str, column: str | None = None) -> None:
        self._problems.append(Problem(message, str(self.path), line, column))

    def warn(self, line: int, message: str) -> None:
        self._warnings.append(Problem(message, str(self.path), line))

    def stop_if_refused(self) -> None:
        problems = sorted(self._problems, key=lambda problem: problem.line or 0)
        if len(problems) > MOST_PROBLEMS:
            message = f"and {len(problems) - MOST_PROBLEMS} more mistakes from this line on"
            problems[MOST_PROBLEMS:] = [
                Problem(message, str(self.path), problems[MOST_PROBLEMS].line)
            ]
        if problems:
            raise InputError(problems)

    def number(self, row: Row, index: int, column: str) -> float | None:
        """None after a mistake."""
        cell = row.cells[index]
        try:
            if not cell:
                raise InputError("the cell is empty: fill it in")
            if self._commas and "." in cell and scalars.may_mark_thousands(cell):
                raise InputError(
                    f"the point in {quoted(cell)} is ambiguous, because other cells have a "
                    "decimal comma: use one decimal sign throughout"
                )
            return scalars.number(cell, decimal_comma=self._commas and not self._points)
        except InputError as error:
            self.refuse(row.line, str(error), column)
            return None

    def is_as_wide(self, row: Row, width: int) -> bool:
        """A cell too few or too many would shift the figures into other columns."""
        if len(row.cells) >= width and not any(row.cells[width:]):
            return True
        cure = (
            "give every cell, even an empty one"
            if len(row.cells) < width
            else "remove the rest; with decimal commas, part the cells by semicolons"
        )
        self.refuse(row.line, f"the row has {len(row.cells)} cells, not {width}: {cure}")
        return False

    def _split(self, text: str) -> list[Row]:
        lines = [
            (number, line)
            for number, line in enumerate(text.split("\n"), start=1)
            if line.strip() and not _REMARK.match(line)
        ]
        delimiter = next(
            (sign for sign in ";\t" if 2 * sum(sign in line for _, line in lines) > len(lines)), ","
        )
        rows = []
        for number, line in lines:
            try:
                cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            except csv.Error:
                self.refuse(number, "this line is not CSV: save the table as CSV")
                continue
            if any(cell.strip() for cell in cells):
                rows.append(Row(number, tuple(cell.strip() for cell in cells)))
        while len(rows) > 1 and _is_title(rows[0]):
            del rows[0]
        while rows and not any(row.cells[0] for row in rows):  # an empty margin on the left
            rows = [Row(row.line, row.cells[1:]) for row in rows]
        return rows


def filled_width(row: Row) -> int:
    """Without the empty cells at its end, which spreadsheets add."""
    return max(index for index, cell in enumerate(row.cells) if cell) + 1


def _is_title(row: Row) -> bool:
    filled = [cell for cell in row.cells if cell]
    return len(filled) == 1 and not scalars.is_number(filled[0])
