"""A table of offsets, in either layout, to a solid."""

import re
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.geometry.solid import Solid
from booklet.vessel.cells import Row, Spoiled, Stored, cell_of, is_blank, is_caption
from booklet.vessel.lofting import Offset, Station, deck_edge_index, is_simple, loft, signed_area
from booklet.vessel.offset_columns import Layout
from booklet.vessel.offset_grids import TRANSPOSE
from booklet.vessel.offset_headings import is_abscissa
from booklet.vessel.offset_layouts import find_layout
from booklet.vessel.scalars import is_number, may_mark_thousands, number
from booklet.vessel.tables import Table
from booklet.vessel.wording import quoted

MOST_OFFSETS = 50_000
# Lengths and heights in her breadth. Beyond these, metres have met millimetres.
PROPORTIONS = {"x": (1 / 50, 150), "z": (1 / 150, 50)}
TOWER = 2.0  # a height, in both the length and the breadth: the grid is the wrong way round

Placed = tuple[int, Station]  # with the line on which it begins


def read_offsets(
    path: Path,
    warnings: list[Problem],
    *,
    fair: bool = True,
    abscissa: Callable[[str], float] = number,
    metres: float | None = None,
) -> Solid:
    """The solid is in the unit that has this many `metres`, as is each figure whose heading gives
    no unit. By default that is the headings' own. `abscissa` turns a frame into metres."""
    table = Table(path, warnings)
    layout = find_layout(table)
    table.stop_if_refused()
    if (count := len(layout.rows) * (len(layout.waterlines) or 1)) > MOST_OFFSETS:
        message = f"the table has {count:,} offsets, and the limit is {MOST_OFFSETS:,}"
        table.stop(layout.header.line, f"{message}: thin them out, or give a mesh")
    _check_thousands(table, layout)
    figures = _Figures(table, layout, abscissa, metres)
    stations = (
        _grid(table, layout, figures) if layout.waterlines else _points(table, layout, figures)
    )
    _check_order(table, [(line, station.x) for line, station in stations], "station")
    table.stop_if_refused()
    if len(stations) < 2:
        table.stop(layout.header.line, "a solid needs two stations at least: add the others")
    in_order = sorted((station for _, station in stations), key=lambda one: one.x)
    _check_proportions(table, layout, in_order)
    solid = loft(in_order, grid=bool(layout.waterlines), fair=fair)
    if solid is None:
        message = "the offsets enclose no volume: give half-breadths at two heights at least"
        table.stop(layout.header.line, message)
    return solid


class _Figures:
    """Cells to lengths in one unit. None after a mistake."""

    def __init__(
        self, table: Table, layout: Layout, abscissa: Callable[[str], float], metres: float | None
    ) -> None:
        self._table, self._layout, self._abscissa = table, layout, abscissa
        stated = (layout.units.get(axis) for axis in "yzx")
        self._metres = metres or next(filter(None, stated), 1.0)

    def length(
        self, row: Row, cell: str, axis: str, column: str, unit: float | None = None
    ) -> float | None:
        unit = unit or self._layout.units.get(axis)
        try:
            if axis == "x" and cell and not isinstance(cell, Spoiled):
                if not is_number(cell):
                    return self._converted(self._abscissa(cell), 1.0)
                if self._layout.frames:
                    return self._converted(self._abscissa(f"fr {cell}"), 1.0)
            return self._converted(self._table.figure(cell, small=unit == 1), unit or self._metres)
        except InputError as error:
            self._table.refuse(row.line, str(error), column)
            return None

    def half_breadth(self, row: Row, index: int, column: str) -> float | None:
        value = self.length(row, row.cells[index], "y", column)
        if value is not None and value < 0:
            message = f"{value:g} is negative: give half-breadths, which are mirrored to both sides"
            self._table.refuse(row.line, message, column)
            return None
        return value

    def _converted(self, value: float, unit: float) -> float:
        return value if unit == self._metres else float(f"{value * unit / self._metres:.15g}")


def _check_order(table: Table, positions: list[tuple[int, float]], kind: str) -> None:
    """Either direction will do. One that is out of order is likely to be mistyped."""
    steps = list(pairwise(positions))
    rising = 2 * sum(after > before for (_, before), (_, after) in steps) >= len(steps)
    for (_, before), (line, after) in steps:
        if after == before or (after > before) != rising:
            table.refuse(
                line, f"the {kind} at {after:g} follows {before:g}: list them in order, each once"
            )


def _check_thousands(table: Table, layout: Layout) -> None:
    """Beside a half-breadth of 400, one of 1.500 is fifteen hundred."""
    columns = layout.waterlines or [layout.y]
    cells = [(row, cell_of(row, index)) for row in layout.rows for index in columns]
    pointed = [(row, cell) for row, cell in cells if "." in cell and not isinstance(cell, Stored)]
    if (
        pointed
        and all(may_mark_thousands(cell) for _, cell in pointed)
        and any(re.fullmatch(r"[1-9]\d\d", cell) for _, cell in cells)
    ):
        row, cell = pointed[0]
        message = f"the point in {quoted(cell)} seems to part thousands: write figures without it"
        table.stop(row.line, message)


def _check_proportions(table: Table, layout: Layout, stations: list[Station]) -> None:
    heights = [z for station in stations for _, z in station.offsets]
    breadth = 2 * max(y for station in stations for y, _ in station.offsets)
    size = {"x": stations[-1].x - stations[0].x, "z": max(heights) - min(heights)}
    found = f"the offsets are {size['x']:.6g} long, {breadth:.6g} wide and {size['z']:.6g} high"
    if not (breadth and size["z"]):
        return
    if not all(low < size[axis] / breadth < high for axis, (low, high) in PROPORTIONS.items()):
        table.stop(
            layout.header.line,
            f"{found}, so their units differ: give each in its heading, as in `x, m`, `z=1.5 m` "
            "and `Half-breadths, mm`; or, for all that give none, a key such as `units: mm`",
        )
    if not layout.sure and size["z"] > TOWER * max(size["x"], breadth):
        table.stop(
            layout.header.line,
            f"{found}, as if this row had the stations: {TRANSPOSE}; or, if it is right, begin "
            "this row with `x/z`",
        )


def _grid(table: Table, layout: Layout, figures: _Figures) -> list[Placed]:
    header = layout.header
    heights = {
        index: height
        for index, one in layout.waterlines.items()
        if (height := figures.length(header, one.figure, "z", f"column {index + 1}", one.metres))
        is not None
    }
    _check_order(table, [(header.line, height) for height in heights.values()], "waterline")
    stations = []
    for row in layout.rows:
        is_note = is_caption(row) and not is_abscissa(cell_of(row, layout.x))
        if is_note or not table.is_as_wide(row, layout.width):
            continue
        x = figures.length(row, row.cells[layout.x], "x", "x")
        filled = {index for index in layout.waterlines if not is_blank(row.cells[index])}
        if not filled:
            table.refuse(row.line, "the station has no half-breadths: give them, or remove the row")
            continue
        offsets = []
        for index in sorted(layout.waterlines.keys() & range(min(filled), max(filled) + 1)):
            column = f"z = {heights[index]:g}" if index in heights else f"column {index + 1}"
            if index not in filled:
                message = "a half-breadth is missing between two others: fill it in, if only with 0"
                table.refuse(row.line, message, column)
            elif (y := figures.half_breadth(row, index, column)) is not None and index in heights:
                offsets.append((y, heights[index]))
        if x is not None:
            stations.append((row.line, Station(x, tuple(sorted(offsets, key=lambda one: one[1])))))
    reached = {z for _, station in stations for _, z in station.offsets}
    if empty := ", ".join(f"{z:g}" for z in heights.values() if z not in reached):
        table.warn(header.line, f"no station reaches z = {empty}: fill the column in, or remove it")
    return stations


def _points(table: Table, layout: Layout, figures: _Figures) -> list[Placed]:
    by_station: dict[float, list[tuple[int, Offset]]] = {}
    x, begun = None, False
    for row in layout.rows:
        if is_caption(row):
            begun = False
        elif table.is_as_wide(row, layout.width):
            if row.cells[layout.x] or not begun:  # a merged cell gives x once for its station
                x, begun = figures.length(row, row.cells[layout.x], "x", "x"), True
            z = figures.length(row, row.cells[layout.z], "z", "z")
            y = figures.half_breadth(row, layout.y, "y")
            if x is not None and y is not None and z is not None:
                by_station.setdefault(x, []).append((row.line, (y, z)))
    table.stop_if_refused()  # a station with a point left out cannot be judged
    stations = [(points[0][0], _station(table, x, points)) for x, points in by_station.items()]
    for line, station in stations[1:-1]:
        if len(station.offsets) == 1:
            message = (
                f"the station at {station.x:g} is one point, which would pinch the hull: "
                "check its x, or add its other points"
            )
            table.refuse(line, message)
    return stations


def _station(table: Table, x: float, points: list[tuple[int, Offset]]) -> Station:
    given = Station(x, tuple(offset for _, offset in points))
    area = signed_area(given.outline())
    if area < 0 or (area == 0 and given.offsets[0][1] > given.offsets[-1][1]):
        points = points[::-1]
    station = Station(x, tuple(offset for _, offset in points))
    outline = station.outline()
    side = set(pairwise(outline[: deck_edge_index(outline) + 1]))
    cure = "list its points in order, from the keel up"
    for (_, before), (line, after) in pairwise(points):
        # The side may go down only on its way out, as it does from a tunnel.
        inward = after[0] < before[0] or after[0] == 0
        if after[1] < before[1] and inward and (before, after) in side:
            table.refuse(line, f"the station at {x:g} turns back down here: {cure}")
            return station
    if not station.is_level and not is_simple(outline):
        table.refuse(points[0][0], f"the station at {x:g} crosses itself: {cure}")
    return station
