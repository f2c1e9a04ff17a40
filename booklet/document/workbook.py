"""Every table of the booklet as a sheet, with numbers as numbers."""

import datetime
import io
import re
from functools import cache
from typing import Any

import xlsxwriter

from booklet.boat_results import AnyResults
from booklet.document.composition import compose
from booklet.document.speaker import Speaker
from booklet.document.table import Cell, Table
from booklet.document.vocabulary import stamps
from booklet.text import Figure, phrase

FIRST_ROW = 4  # of a sheet's figures, from 0


def workbook_bytes(results: AnyResults, lang: str) -> bytes:
    composition, content = compose(results, lang, cells=False), io.BytesIO()
    speaker, document = composition.speaker, results.vessel.document
    marks = [document.id or "", *map(speaker.line, stamps(results))]
    marks.append(f"stability-booklet {results.program}")
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        # Dated by the document, so that the same input gives the same bytes.
        issued = datetime.datetime.combine(
            document.date or datetime.date(2000, 1, 1), datetime.time()
        )
        book.set_properties({"created": issued})
        writer = _Writer(book, speaker, " · ".join(filter(None, marks)))
        index = book.add_worksheet(speaker.line(phrase("Contents"), ", "))
        index.set_column(1, 1, 120)
        for row, (number, table) in enumerate(composition.outline.tables):
            name = writer.sheet(number, table)
            index.write_url(row, 0, f"internal:'{name}'!A1", string=str(number))
            index.write_string(row, 1, speaker.line(table.caption))
    return content.getvalue()


class _Writer:
    """Text goes in by write_string alone, so that `=1+1` stays text."""

    def __init__(self, book: Any, speaker: Speaker, marks: str) -> None:
        self._book, self._speaker, self._marks = book, speaker, marks
        self._bold = book.add_format({"bold": True})
        self._heading = book.add_format({"bold": True, "text_wrap": True, "bottom": 1})
        self._digits = cache(lambda places: book.add_format({"num_format": f"{0:.{places}f}"}))

    def sheet(self, number: int, table: Table) -> str:
        kind = re.split(r"[^a-z-]", table.id)[0]  # the rest of an id may be the user's
        name, line = f"{number} {kind}"[:31], self._speaker.line
        sheet = self._book.add_worksheet(name)
        sheet.write_string(0, 0, line(table.caption), self._bold)
        sheet.write_string(1, 0, self._marks)
        for place, column in enumerate(table.columns):
            parts = [line(each) for each in (column.group, column.heading, column.unit) if each]
            sheet.write_string(FIRST_ROW - 1, place, ", ".join(parts), self._heading)
            sheet.set_column(place, place, 14 if column.align == "right" else 14 * column.width)
        sheet.freeze_panes(FIRST_ROW, 0)
        for row, cells in enumerate((each.cells for each in table.rows), start=FIRST_ROW):
            for place, cell in enumerate(cells):
                self._cell(sheet, row, place, cell)
        for row, note in enumerate(table.notes, start=FIRST_ROW + len(table.rows) + 1):
            sheet.write_string(row, 0, line(note))
        return name

    def _cell(self, sheet: Any, row: int, place: int, cell: Cell) -> None:
        if isinstance(cell, Figure):
            sheet.write_number(row, place, cell.value, self._digits(cell.decimals))
        elif cell:
            sheet.write_string(row, place, self._speaker.line(cell))
