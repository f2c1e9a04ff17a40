"""Where the figures stand in a table of offsets, and the rules that both layouts share."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from booklet.errors import InputError
from booklet.vessel.cells import TOTAL, Row, cell_of, filled_width, is_blank
from booklet.vessel.offset_headings import Waterline, is_abscissa, is_numbering, roles
from booklet.vessel.scalars import is_number, number
from booklet.vessel.tables import Table
from booklet.vessel.wording import quoted

MOST_NUMBERED = 40  # no lines plan numbers its stations or its waterlines further


@dataclass(frozen=True)
class Layout:
    """Rows of points have a column of `y` and one of `z`. A grid has `waterlines` instead."""

    header: Row
    rows: list[Row]
    width: int
    x: int = 0
    y: int = 1
    z: int = 2
    waterlines: dict[int, Waterline] = field(default_factory=dict)  # by column
    units: dict[str, float] = field(default_factory=dict)  # in metres, where a heading gives one
    frames: bool = False  # whether a bare x is a frame's number
    sure: bool = True  # whether its headings say which way round a grid lies


def body(table: Table, headings: list[Row], x: int, figures: Collection[int]) -> list[Row]:
    """Without repeated headings, the numbers of the columns, totals, and the notes below."""
    repeats = {row.cells for row in headings}
    rows = [
        row
        for row in table.rows
        if (not headings or row.line > headings[-1].line)
        and row.cells not in repeats
        and not all(map(is_blank, row.cells))
        and not TOTAL.match(next(filter(None, row.cells)))
    ]
    while rows and not any(is_abscissa(cell_of(rows[-1], index)) for index in (x, *figures)):
        rows.pop()
    width = filled_width(rows[0]) if rows else 0
    if width > max(3, *figures) and rows[0].cells[:width] == tuple(map(str, range(1, width + 1))):
        numbers = rows.pop(0)
        if rows and _quarters([cell_of(rows[0], x)])[0] > 4 * (x + 1):  # it could be a station
            message = "this row was taken to number the columns: if it is a station, write `1.0`"
            table.warn(numbers.line, message)
    return rows


def column_of_x(table: Table, header: Row, names: dict[int, str]) -> int:
    for role in ("x", "frame", "station"):
        columns = [index for index, name in names.items() if role in roles(name)]
        if len(columns) == 1:
            return columns[0]
        if columns:
            both = " and ".join(quoted(names[index]) for index in columns[:2])
            table.stop(
                header.line, f"{both} may each be the stations' x: head only one of them `x`"
            )
    if len(names) != 1:
        table.stop(header.line, "no column is headed `x`: give that heading to the stations' x")
    return next(iter(names))


def with_stations(table: Table, layout: Layout, heading: str) -> Layout:
    """A column of the stations' numbers must not pass for their x."""
    named = roles(heading)
    if "x" in named or ("x" in layout.units and not is_numbering(heading)):
        return layout
    if "frame" in named:
        return replace(layout, frames=True)
    cells = {cell for row in layout.rows if is_number(cell := cell_of(row, layout.x))}
    if "шп" in heading.lower():  # the word serves for stations and for frames
        numbered = all(value.is_integer() for value in _quarters(cells))
    else:
        numbered = is_numbering(heading) or ("station" in named and may_be_numbers(cells, step=1))
    if cells and numbered:
        table.stop(
            layout.header.line,
            f"{quoted(heading)} seems to number the stations, and their x is missing: add a column "
            "headed `x`; or head this one `x` if it has lengths, or `frame` if it has her frames",
        )
    return layout


def may_be_numbers(figures: Iterable[str], step: int) -> bool:
    """Whether they count up by no more than this step, perhaps with halves and quarters."""
    values = _quarters(figures)
    return all(value.is_integer() and abs(value) <= 4 * MOST_NUMBERED for value in values) and all(
        after - before <= 4 * step for before, after in pairwise(values)
    )


def _quarters(figures: Iterable[str]) -> list[float]:
    try:
        return sorted(4 * number(figure, decimal_comma=True) for figure in figures)
    except InputError:  # reading them in earnest says why
        return [0.5]
