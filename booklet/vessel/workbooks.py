"""A sheet of a workbook to rows of text."""

import datetime
import io
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.vessel.binary_workbooks import SIGNATURE, binary_sheets
from booklet.vessel.cells import Continued, Row, Spoiled, Stored
from booklet.vessel.files import read_bytes
from booklet.vessel.limits import LARGEST_TABLE, MOST_CELLS, MOST_SHEETS
from booklet.vessel.named_files import WORKBOOK
from booklet.vessel.sheet_survey import Damaged, Survey
from booklet.vessel.wording import listed, quoted, suggestion
from booklet.vessel.xml_workbooks import ExcelSheets, Package, open_document_sheets


def read_sheet(path: Path) -> list[Row]:
    """The sheet that the path names after `#`, or else the only one that is filled."""
    parts = WORKBOOK.fullmatch(path.name)
    assert parts
    file, wanted = path.with_name(parts[1]), (parts[2] or "").strip()
    data = read_bytes(file, LARGEST_TABLE)
    with _judging(file):
        book = _open(data)
        if wanted:
            found = [name for name in book.names if name.strip().casefold() == wanted.casefold()]
        else:
            found = [name for name in book.shown if book.survey(name).rows]
    if wanted and not found:
        cure = suggestion(wanted, book.names)
        raise InputError(f"{file.name} has no sheet {quoted(wanted)}: {cure}")
    if len(found) > 1:
        raise InputError(
            f"{file.name} has the sheets {listed(found[:20])}: "
            f"name one, as in {quoted(f'{file.name}#{found[0]}')}"
        )
    with _judging(path):
        return book.rows(found[0]) if found else []


@contextmanager
def _judging(path: Path) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError([Problem(str(error), str(path))]) from None
    except (KeyboardInterrupt, SystemExit, ImportError):
        raise
    except BaseException as error:  # zip, XML and calamine each fail in many ways, one a panic
        message = (
            "this is not a workbook, or it is damaged or has a password: "
            "open it in a spreadsheet, and save it as xlsx or CSV"
        )
        raise InputError([Problem(message, str(path))]) from error


class _Book:
    def __init__(self, data: bytes) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        self._surveys: list[Survey] | ExcelSheets
        if data.startswith(SIGNATURE):
            self._surveys = binary_sheets(data)
        elif "content.xml" in (package := Package(data)):
            self._surveys = open_document_sheets(package)
        else:
            self._surveys = ExcelSheets(package)
        if isinstance(self._surveys, list):  # calamine will hold all their sheets at once
            cells = sum(survey.rows * survey.columns for survey in self._surveys)
            if cells > MOST_CELLS:
                raise InputError(f"the sheets span over {MOST_CELLS:,} cells: copy the table out")
        self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.names = self._book.sheet_names
        if len(self.names) > MOST_SHEETS:
            raise InputError(f"the workbook has over {MOST_SHEETS:,} sheets: copy the table out")
        self.shown = [
            sheet.name
            for sheet in self._book.sheets_metadata
            if (sheet.typ, sheet.visible) == (SheetTypeEnum.WorkSheet, SheetVisibleEnum.Visible)
        ]

    def survey(self, name: str) -> Survey:
        return self._surveys[self.names.index(name)]

    def rows(self, name: str) -> list[Row]:
        survey = self.survey(name)
        sheet = self._book.get_sheet_by_name(name, load_merged_cells=False)  # it has none of ods
        values = sheet.to_python(skip_empty_area=False)
        grid = [[*map(_text, row), *[""] * (survey.columns - len(row))] for row in values]
        grid += [[""] * survey.columns for _ in range(survey.rows - len(grid))]
        for row, column in survey.per_cent:
            if isinstance(grid[row][column], Stored):
                grid[row][column] = Stored(f"{100 * float(grid[row][column]):.15g}%")
        for (row, column), cell in survey.spoiled.items():
            grid[row][column] = cell
        covered = 0
        for (first, column), last in survey.merged.items():
            if first < len(grid) and column < survey.columns and (above := grid[first][column]):
                for cells in grid[first + 1 : last + 1]:
                    cells[column] = Continued(above)
                    covered += 1
            if covered > MOST_CELLS:  # they overlap
                raise Damaged
        return [Row(line, tuple(cells)) for line, cells in enumerate(grid, start=1) if any(cells)]


# One workbook often holds all of a ship's tables.
_open = lru_cache(maxsize=1)(_Book)


def _text(value: object) -> str:
    if value == "":
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Stored(f"{value:.15g}")
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Spoiled(
            str(value),
            f"the spreadsheet has made a date or time, {value}, of what was typed here: "
            "format the cell as a number or as text, and type it again",
        )
    return " ".join(unicodedata.normalize("NFC", str(value)).split())
