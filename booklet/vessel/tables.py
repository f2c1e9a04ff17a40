"""A table from a CSV file or a sheet of a workbook, as people and spreadsheets write them."""

from pathlib import Path
from typing import NoReturn

from booklet.errors import InputError, Problem
from booklet.vessel import scalars
from booklet.vessel.cells import Row, Spoiled, Stored, is_caption
from booklet.vessel.delimited import read_delimited
from booklet.vessel.named_files import WORKBOOK
from booklet.vessel.wording import first_few, quoted


class Table:
    """The rows that hold something, and the mistakes found in them.

    The path of a workbook may end in `#Sheet name`. A row's line is then its number in the sheet.
    """

    def __init__(self, path: Path, warnings: list[Problem]) -> None:
        self.path = path
        self._warnings = warnings
        self._problems: list[Problem] = []
        if WORKBOOK.fullmatch(path.name):
            from booklet.vessel.workbooks import read_sheet

            rows, self.remarks = read_sheet(path), list[Row]()
        else:
            rows, self.remarks = read_delimited(path, warnings)
        if not rows:
            self.stop(1, "the table is empty: fill it in")
        start = next((index for index, row in enumerate(rows) if not is_caption(row)), 0)
        self._titles, rows = rows[:start], rows[start:]
        margin = min(next(index for index, cell in enumerate(row.cells) if cell) for row in rows)
        self.rows = [Row(row.line, row.cells[margin:]) for row in rows] if margin else rows
        # 1,250 has a decimal comma if another cell plainly has one, and none a decimal point.
        typed = {cell for row in rows for cell in row.cells if not isinstance(cell, Stored)}
        self._commas = any(scalars.decimal_sign(cell) == "," for cell in typed if "," in cell)
        self._points = any(
            scalars.decimal_sign(cell) == "." or scalars.may_mark_thousands(cell)
            for cell in typed
            if "." in cell
        )
        # Its comma parts thousands if another cell is such as 1,250.5.
        self._thousands = not self._commas and any(
            scalars.decimal_sign(cell) == "." for cell in typed if "," in cell
        )

    def above(self, line: int) -> list[Row]:
        return [row for row in (*self._titles, *self.rows) if row.line < line]

    def refuse(self, line: int, message: str, column: str | None = None) -> None:
        self._problems.append(Problem(message, str(self.path), line, column))

    def warn(self, line: int, message: str, column: str | None = None) -> None:
        self._warnings.append(Problem(message, str(self.path), line, column))

    def stop(self, line: int, message: str, column: str | None = None) -> NoReturn:
        """For a mistake beyond which nothing can be read. Those found so far are told too."""
        self.refuse(line, message, column)
        raise InputError(first_few(self._problems))

    def stop_if_refused(self) -> None:
        if self._problems:
            raise InputError(first_few(self._problems))

    def number(self, row: Row, index: int, column: str, *, small: bool = False) -> float | None:
        """None after a mistake."""
        try:
            return self.figure(row.cells[index], small=small)
        except InputError as error:
            self.refuse(row.line, str(error), column)
            return None

    def figure(self, cell: str, *, small: bool = False) -> float:
        """`small` says that it cannot run to thousands, so that 1,025 is not ambiguous."""
        if not cell:
            raise InputError("the cell is empty: fill it in")
        if isinstance(cell, Spoiled):
            raise InputError(cell.complaint)
        if self._thousands and scalars.may_mark_thousands(cell):
            return scalars.number(cell.replace(",", ""))
        if small or isinstance(cell, Stored):
            return scalars.number(cell, decimal_comma=True)
        if self._commas and "." in cell and scalars.may_mark_thousands(cell):
            raise InputError(
                f"the point in {quoted(cell)} is ambiguous, because other cells have a "
                "decimal comma: use one decimal sign throughout"
            )
        return scalars.number(cell, decimal_comma=self._commas and not self._points)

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
