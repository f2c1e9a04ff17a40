"""A Table made ready for its template.

A cell costs WeasyPrint far more than its text does. So figures that stand side by side are set as
one run of text, padded to their columns. In the booklet's font a digit, a minus and a figure space
are equally wide, which keeps the digits in line.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby, pairwise

from booklet.document.speaker import Speaker
from booklet.document.table import Cell, Column, Row, Table
from booklet.text import Figure, Words

DIGIT, DECIMAL_SIGN, NARROW = 0.497, 0.249, 0.125  # em
LETTER = 0.47  # em, on average
FIGURE_SPACE, NARROW_SPACE, NONE = "\u2007", "\u202f", "−"
POINT = 25.4 / 72  # mm
TEXT_WIDTH, PADDING, WIDEST_COLUMN = 175.0, 1.0, 19.0  # mm
SIZE, SMALL_SIZE, LINES_SIZE = 8.5, 7.5, 8.4  # points
LINES_IN_BLOCK = 5
LINES_ON_PAGE = 60
SHORT_TABLE = 30  # lines


@dataclass(frozen=True)
class SetCell:
    content: Words
    kind: str  # its alignment, or "run"
    span: int = 1
    lines: int = 1  # by estimate; with more than one, its second language starts a new line


@dataclass(frozen=True)
class Setting:
    columns: Sequence[Column]
    groups: Sequence[tuple[Words | None, int]]  # headings over the columns, with their spans
    widths: Sequence[str]  # as CSS
    width: str
    size: float  # points
    rows: Sequence[tuple[str, Sequence[SetCell]]]  # each with its style

    @property
    def short(self) -> bool:
        """Enough to be moved whole to the next page rather than be broken."""
        return sum(max(cell.lines for cell in cells) for _, cells in self.rows) <= SHORT_TABLE


def settings(table: Table, speaker: Speaker, *, small: bool) -> list[Setting]:
    """One, or several if it is in halves and too long for a page."""
    if table.layout == "grid":
        return [_grid(table, speaker, SMALL_SIZE if small else SIZE)]
    rows = [list(row.cells) for row in table.rows]
    if table.layout == "lines":
        return [_lines(table.columns, rows, speaker)]
    columns = [*table.columns, replace(table.columns[0], width=2.0), *table.columns[1:]]
    return [
        _lines(columns, _side_by_side(rows[start : start + 2 * LINES_ON_PAGE]), speaker)
        for start in range(0, len(rows), 2 * LINES_ON_PAGE)
    ]


def _side_by_side(rows: list[list[Cell]]) -> list[list[Cell]]:
    half = math.ceil(len(rows) / 2)
    padded: list[list[Cell]] = [*rows, [""] * len(rows[0])]
    return [left + right for left, right in zip(padded[:half], padded[half:], strict=False)]


def _grid(table: Table, speaker: Speaker, size: float) -> Setting:
    """Columns of words share what the figures leave."""
    columns, em = table.columns, size * POINT
    whole = sum(column.width for column in columns)
    widths = [TEXT_WIDTH * column.width / whole for column in columns]
    needed = _needed(len(columns), [row.cells for row in table.rows], speaker)
    wanted = [max(width, ems * em + PADDING) for width, ems in zip(widths, needed, strict=True)]
    wanted[max(range(len(widths)), key=widths.__getitem__)] -= sum(wanted) - TEXT_WIDTH
    rows = [(row.style, _cells(row, columns, wanted, em, speaker)) for row in table.rows]
    return _setting(columns, wanted, size, rows)


def _cells(
    row: Row, columns: Sequence[Column], widths: list[float], em: float, speaker: Speaker
) -> list[SetCell]:
    if row.style == "heading":
        return [SetCell(row.cells[0] or "", "left", len(columns))]

    def runs(place: int) -> bool:  # bold digits are wider, so a styled row keeps its cells
        return not row.style and columns[place].align == "right" and _is_figure(row.cells[place])

    cells = []
    for in_run, group in groupby(range(len(columns)), key=runs):
        places = list(group)
        if in_run and len(places) > 1:
            span = slice(places[0], places[-1] + 1)
            cells.append(
                SetCell(_run(row.cells[span], widths[span], em, speaker), "run", len(places))
            )
        else:
            for place in places:
                content = NONE if (cell := row.cells[place]) is None else cell
                lines = line_count(speaker, content, (widths[place] - 2 * PADDING) / em)
                cells.append(SetCell(content, columns[place].align, lines=lines))
    return cells


def line_count(speaker: Speaker, words: Words, width: float) -> int:
    """An estimate, for a cell so many em wide."""
    letters = max(1.0, width / LETTER)
    if len(speaker.line(words)) <= letters:
        return 1
    return sum(math.ceil(len(each) / letters) for each in speaker.line(words, "\n").split("\n"))


def _lines(columns: Sequence[Column], rows: list[list[Cell]], speaker: Speaker) -> Setting:
    """In blocks of a few lines; in smaller type if they would not fit otherwise."""
    needed = [max(ems, 6 * DIGIT) for ems in _needed(len(columns), rows, speaker)]
    size = min(LINES_SIZE, math.floor(10 * (TEXT_WIDTH - PADDING) / sum(needed) / POINT) / 10)
    em = size * POINT
    spare = (TEXT_WIDTH - em * sum(needed)) / sum(column.width for column in columns)
    widths = [
        max(ems * em, min(ems * em + spare * column.width, WIDEST_COLUMN * max(column.width, 1)))
        for ems, column in zip(needed, columns, strict=True)
    ]
    if sum(widths) > 0.7 * TEXT_WIDTH:
        widths = [width * TEXT_WIDTH / sum(widths) for width in widths]
    lines = [_run(row, widths, em, speaker) for row in rows]
    # A last line or two stay with the block before, so that no page begins with them alone.
    starts = range(0, max(1, len(lines) - 2), LINES_IN_BLOCK) if lines else ()
    blocks = [
        ("", [SetCell("\n".join(lines[start:end]), "run", len(columns), LINES_IN_BLOCK)])
        for start, end in pairwise([*starts, len(lines)])
    ]
    return _setting(columns, widths, size, blocks)


def _setting(
    columns: Sequence[Column],
    widths: list[float],
    size: float,
    rows: Sequence[tuple[str, Sequence[SetCell]]],
) -> Setting:
    groups = [(group, len(list(same))) for group, same in groupby(c.group for c in columns)]
    return Setting(
        columns,
        groups if any(group for group, _ in groups) else [],
        [f"{width:.3f}mm" for width in widths],
        f"{sum(widths):.3f}mm",
        size,
        rows,
    )


def _is_figure(cell: Cell) -> bool:
    return cell is None or cell == "" or isinstance(cell, Figure)


def _text(cell: Cell, speaker: Speaker) -> tuple[str, float]:
    """A figure as printed, and its width in em."""
    text = NONE if cell is None else speaker.plain(cell, speaker.languages[0])
    return text, DIGIT * len(text) - (DIGIT - DECIMAL_SIGN) * text.count(speaker.decimal_sign)


def _needed(count: int, rows: Sequence[Sequence[Cell]], speaker: Speaker) -> list[float]:
    """For each column, in em: its widest figure, and a space before it."""
    widest = [0.0] * count
    for row in rows:
        for place, cell in enumerate(row):
            if isinstance(cell, Figure):
                widest[place] = max(widest[place], _text(cell, speaker)[1] + 1.2 * DIGIT)
    return widest


def _run(cells: Sequence[Cell], widths: Sequence[float], em: float, speaker: Speaker) -> str:
    line, used = "", 0.0
    for cell, edge in zip(cells, accumulate(widths), strict=True):
        text, width = _text(cell, speaker)
        if text:
            gap = max(0.0, (edge - PADDING) / em - width - used)
            spaces, narrow = int(gap / DIGIT), round(gap % DIGIT / NARROW)
            line += FIGURE_SPACE * spaces + NARROW_SPACE * narrow + text
            used += spaces * DIGIT + narrow * NARROW + width
    return line
