"""Which layout a table of offsets has, and where its headings are under any titles."""

import re

from booklet.errors import InputError, Problem
from booklet.vessel.cells import cell_of, filled_width, is_caption
from booklet.vessel.headings import MOST_TITLES
from booklet.vessel.offset_columns import Layout, body, column_of_x, with_stations
from booklet.vessel.offset_grids import grid_layout
from booklet.vessel.offset_headings import is_abscissa, roles, stated_unit
from booklet.vessel.scalars import is_number
from booklet.vessel.tables import Table

_FEET_INCHES_EIGHTHS = re.compile(r"\d{1,3}-\d\d?-[0-7][-+]?")
_NAMED_LINE = re.compile(r"sheer|chine|gunwale|rabbet|скула|линия борта", re.IGNORECASE)


def find_layout(table: Table) -> Layout:
    _refuse_eighths(table)
    for start, row in enumerate(table.rows[:MOST_TITLES]):
        if is_caption(row):
            continue
        if layout := _points_layout(table, start):
            return layout
        _refuse_named_lines(table, start)
        if layout := grid_layout(table, start):
            return layout
        if is_abscissa(row.cells[0]) and sum(map(is_number, row.cells)) > 1:
            break
    message = (
        "this row begins neither layout of offsets: write `x, y, z` over rows of points, or "
        "`x` and then each waterline's height over a grid of half-breadths"
    )
    raise InputError([Problem(message, str(table.path), table.rows[0].line)])


def _refuse_eighths(table: Table) -> None:
    rows = table.rows[: 2 * MOST_TITLES]
    if found := [
        row for row in rows if sum(map(bool, map(_FEET_INCHES_EIGHTHS.fullmatch, row.cells))) > 1
    ]:
        table.stop(
            found[0].line,
            "this is a boatbuilder's table of named lines in feet-inches-eighths, which says "
            "neither their order nor which way its heights run: write a row of `x, y, z` for each "
            "line at each station, from the keel up, in decimal inches (2-8-6 is 32.75) with z "
            "above the baseline, and add `units: in`",
        )


def _refuse_named_lines(table: Table, start: int) -> None:
    rows = table.rows[start : start + MOST_TITLES]
    named = [row for row in rows if any(map(_NAMED_LINE.fullmatch, row.cells[:2]))]
    if len(named) > 1 and sum(map(is_number, table.rows[start].cells)) > 1:
        table.stop(
            named[0].line,
            "this is a boatbuilder's table of named lines: write a row of `x, y, z` for each line "
            "at each station, from the keel up",
        )


def _points_layout(table: Table, start: int) -> Layout | None:
    header = table.rows[start]
    if filled_width(header) == 3 and is_abscissa(header.cells[0]):
        # Under headings that are not known, the columns may be in any order.
        above = table.rows[start - 1] if start else None
        if above and filled_width(above) == 3 and all(above.cells[:3]):
            return None
        return Layout(
            header, [row for row in body(table, [], 0, [1, 2]) if row.line >= header.line], 3
        )
    if any(map(is_number, header.cells)):
        return None
    # A merged heading leaves some names a row higher, and units may stand a row lower.
    block = [
        row
        for row in table.rows[max(start - 1, 0) : start + 2]
        if not is_caption(row) and not any(map(is_abscissa, row.cells))
    ] or [header]
    width = filled_width(header)
    names = [cell_of(header, index) or cell_of(block[0], index) for index in range(width)]
    found = [(*roles(name), None)[0] for name in names]
    if found.count("y") != 1 or found.count("z") != 1:
        return None
    y, z = found.index("y"), found.index("z")
    x = column_of_x(table, header, {at: name for at, name in enumerate(names) if at not in (y, z)})
    units = {}
    for axis, index in zip("xyz", (x, y, z), strict=True):
        cells = [names[index], *(cell_of(row, index) for row in block if row.line > header.line)]
        if unit := next(filter(None, map(stated_unit, cells)), None):
            units[axis] = unit
    rows = body(table, block, x, [y, z])
    return with_stations(table, Layout(header, rows, width, x, y, z, units=units), names[x])
