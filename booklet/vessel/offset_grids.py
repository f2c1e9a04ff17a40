"""The headings of a grid of half-breadths: which row has the waterlines' heights."""

import re

from booklet.vessel.cells import Row, Spoiled, cell_of, filled_width, is_caption
from booklet.vessel.offset_columns import (
    Layout,
    body,
    column_of_x,
    may_be_numbers,
    with_stations,
)
from booklet.vessel.offset_headings import (
    Waterline,
    is_abscissa,
    is_numbering,
    roles,
    stated_unit,
    waterline,
)
from booklet.vessel.spelling import folded
from booklet.vessel.tables import Table
from booklet.vessel.wording import quoted

TRANSPOSE = "transpose it, so that each row is a station and each column a waterline"


def grid_layout(table: Table, start: int) -> Layout | None:
    """None unless the headings of the waterlines begin at this row."""
    top = table.rows[start]
    below = [row for row in table.rows[start + 1 : start + 4] if not is_caption(row)]
    first = min(_waterlines(top), default=0)
    if _has_a_waterline_to_a_row(below):
        table.stop(top.line, f"the grid has a waterline to each row: {TRANSPOSE}")
    if not _heads_waterlines(top, first) or _is_title(top, below, first):
        return None
    block = [top, *(row for row in below[:1] if _is_second_row(row, top, first))]
    upper = [row for row in table.rows[max(start - 1, 0) : start] if _is_upper_row(row, first)]
    header = _row_of_heights(table, block, first)
    waterlines, width = _waterlines(header), max(map(filled_width, block))
    corners = {
        index: [cell for row in (*upper, *block) if (cell := cell_of(row, index))]
        for index in range(width)
        if index not in waterlines
    }
    names = {index: " ".join(cells) for index, cells in corners.items()}
    x = column_of_x(table, header, {index: names[index] for index in range(first)})
    for index, name in names.items():
        if index != x and (name or index > first):
            _check_other_column(table, header, index, name)
    titles = table.above(top.line)
    rows = body(table, [*upper, *block], x, waterlines)
    units = _units(titles, corners[x], _lead(header, first))
    if rows and all(stated_unit(cell) for cell in rows[0].cells if cell):
        symbols = rows.pop(0)
        stated = {"x": cell_of(symbols, x), "y": cell_of(symbols, first)}
        units |= {axis: unit for axis, cell in stated.items() if (unit := stated_unit(cell))}
    if "z" not in units and "z" not in roles(_lead(header, first)):
        group = [cell for row in titles[-1:] if len(block) == 1 for cell in row.cells[1:]]
        if _is_named(header, first) or any("waterline" in roles(cell) for cell in group):
            _doubt_numbers(table, header, waterlines)
    sure = any(one.label for one in waterlines.values()) or folded(names[x]).startswith("xz")
    layout = Layout(header, rows, width, x, waterlines=waterlines, units=units, sure=sure)
    return with_stations(table, layout, names[x])


def _waterlines(row: Row) -> dict[int, Waterline]:
    return {
        index: found for index, cell in enumerate(row.cells) if index and (found := waterline(cell))
    }


def _lead(row: Row, first: int) -> str:
    """What stands before the first waterline."""
    return " ".join(filter(None, row.cells[:first]))


def _has_a_waterline_to_a_row(rows: list[Row]) -> bool:
    return sum(bool((one := waterline(row.cells[0])) and one.label) for row in rows) > 1


def _heads_waterlines(row: Row, first: int) -> bool:
    found = _waterlines(row)
    lead = [cell for cell in row.cells[:first] if not isinstance(cell, Spoiled)]
    return len(found) > 1 and min(found) == first and not any(map(is_abscissa, lead))


def _is_title(top: Row, below: list[Row], first: int) -> bool:
    """Such as `Lpp, 100, B, 20`, over the true headings."""
    if _is_named(top, first) or {"x", "z", "station", "frame"} & set(roles(_lead(top, first))):
        return False
    return any("x" in roles(cell) for row in below for cell in row.cells[:3])


def _is_upper_row(row: Row, first: int) -> bool:
    """Where a merged heading leaves `x` a row above the waterlines."""
    return not is_caption(row) and any(map(roles, row.cells[:first])) and not _waterlines(row)


def _is_second_row(row: Row, top: Row, first: int) -> bool:
    """The waterlines' heights under their numbers, or the reverse."""
    if not _heads_waterlines(row, first):
        return False
    if lead := _lead(row, first):
        return bool({"x", "z", "waterline"} & set(roles(lead))) or is_numbering(lead)
    return _is_named(top, first) or _is_named(row, first)


def _is_named(row: Row, first: int) -> bool:
    """Whether it calls its figures waterlines, which may be their numbers, and not heights."""
    lead = _lead(row, first)
    called = "waterline" in roles(lead) and "z" not in roles(lead) and not stated_unit(lead)
    return called or any(one.label in ("waterline", "number") for one in _waterlines(row).values())


def _row_of_heights(table: Table, block: list[Row], first: int) -> Row:
    rows = [row for row in block if not _is_named(row, first)] or block
    if len(rows) > 1:
        rows = [row for row in rows if "z" in roles(_lead(row, first))]
    if len(rows) != 1:
        table.stop(
            block[0].line, "two rows head the waterlines: begin that of their heights with `z`"
        )
    return rows[0]


def _check_other_column(table: Table, header: Row, index: int, name: str) -> None:
    """One that is left out must be no part of her shape."""
    if "x" in roles(name):
        table.refuse(header.line, f"{quoted(name)} follows a waterline: make it the first column")
    elif not {"station", "frame", "remark"} & set(roles(name)) and not is_numbering(name):
        table.refuse(
            header.line,
            f"{quoted(name) if name else 'an empty heading'} is not a number, nor a waterline such "
            "as `z=1.5`: give its height, or remove the column. A deck with sheer, or a buttock, "
            "needs rows of `x, y, z`",
            f"column {index + 1}",
        )


def _units(titles: list[Row], corner: list[str], lead: str) -> dict[str, float]:
    stated: dict[str, float | None] = {}
    for cell in (cell for row in titles for cell in row.cells if not re.search(r"\d", cell)):
        if roles(cell)[:1] in (("y",), ("z",)):
            stated[roles(cell)[0]] = stated_unit(cell)
    if {"z", "waterline"} & set(roles(lead)) and not {"x", "station"} & set(roles(lead)):
        stated["z"] = stated_unit(lead)
    for cell in corner:
        if {"x", "station"} & set(roles(cell)):
            stated["x"] = stated.get("x") or stated_unit(cell)
    return {axis: unit for axis, unit in stated.items() if unit}


def _doubt_numbers(table: Table, header: Row, waterlines: dict[int, Waterline]) -> None:
    """`WL 2` may be two metres up, or the second waterline. Nobody numbers one `2.0`."""
    figures = [one.figure.strip() for one in waterlines.values()]
    if any(one.metres or one.label == "z" for one in waterlines.values()):
        return
    last = quoted(header.cells[max(waterlines)])
    cure = "add a row of their heights, begun with `z`"
    if any(one.label == "number" for one in waterlines.values()) or (
        all(figure.lstrip("-−").isdigit() for figure in figures) and may_be_numbers(figures, step=1)
    ):
        table.stop(
            header.line,
            f"the waterlines, such as {last}, seem to be numbered: {cure}; or write "
            f"`z={figures[-1]}` if that is its height",
        )
    if may_be_numbers(figures, step=2) and not any(re.search(r"[.,]\d*0$", one) for one in figures):
        table.warn(
            header.line,
            f"the waterlines, such as {last}, were taken for heights: write `z={figures[-1]}` to "
            f"say so; or if they are numbered, {cure}",
        )
