"""A table of offsets, in either layout, to a solid in the table's own unit."""

import re
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

import shapely

from booklet.errors import InputError, Problem
from booklet.geometry.solid import Solid
from booklet.vessel.lofting import Offset, Station, deck_edge_index, lobes, loft, signed_area
from booklet.vessel.scalars import is_number, number
from booklet.vessel.tables import Row, Table, filled_width

_BLANK = ("", "-", "--", "–", "—", "−")
_AXIS = re.compile(r"([xyz])(?:[\W_]+(?:m|mm|cm|ft|in|м|мм|см)\W*)?")
_WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")

Placed = tuple[int, Station]  # with the line on which it begins


def read_offsets(
    path: Path,
    warnings: list[Problem],
    *,
    fair: bool = True,
    abscissa: Callable[[str], float] = number,
) -> Solid:
    if path.suffix.lower() in _WORKBOOKS:
        raise InputError("a workbook is not supported by this version: save the sheet as CSV")
    table = Table(path, warnings)
    first = table.rows[0]
    names = [match[1] if (match := _AXIS.fullmatch(cell.lower())) else "" for cell in first.cells]
    cells = first.cells[: filled_width(first)]
    stations: list[Placed] = []
    grid = False
    if all(names.count(axis) == 1 for axis in "xyz"):
        stations = _points(table, table.rows[1:], [names.index(axis) for axis in "xyz"], len(cells))
    elif len(cells) == 3 and is_number(cells[0]):
        stations = _points(table, table.rows, [0, 1, 2], 3)
    elif len(cells) > 2 and not is_number(cells[0]) and any(map(is_number, cells[1:])):
        stations, grid = _grid(table), True
    else:
        table.refuse(
            first.line,
            "this row begins neither layout of offsets: write `x, y, z` over rows of points, or "
            "`x` and then each waterline's height over a grid of half-breadths",
        )
    _check_order(table, [(line, station.x) for line, station in stations], "station")
    table.stop_if_refused()
    if len(stations) < 2:
        table.refuse(first.line, "a solid needs two stations at least: add the others")
        table.stop_if_refused()
    solid = loft(
        sorted((station for _, station in stations), key=lambda one: one.x), grid=grid, fair=fair
    )
    if solid is None:
        message = "the offsets enclose no volume: give half-breadths at two heights at least"
        raise InputError([Problem(message, str(path), first.line)])
    return solid


def _check_order(table: Table, positions: list[tuple[int, float]], kind: str) -> None:
    """Either direction will do. One that is out of order is likely to be mistyped."""
    steps = list(pairwise(positions))
    rising = 2 * sum(after > before for (_, before), (_, after) in steps) >= len(steps)
    for (_, before), (line, after) in steps:
        if after == before or (after > before) != rising:
            table.refuse(
                line, f"the {kind} at {after:g} follows {before:g}: list them in order, each once"
            )


def _half_breadth(table: Table, row: Row, index: int, column: str) -> float | None:
    value = table.number(row, index, column)
    if value is not None and value < 0:
        message = f"{value:g} is negative: give half-breadths, which are mirrored to both sides"
        table.refuse(row.line, message, column)
        return None
    return value


def _grid(table: Table) -> list[Placed]:
    header, *rows = table.rows
    width = filled_width(header)
    heights = {
        index: height
        for index in range(1, width)
        if (height := table.number(header, index, f"column {index + 1}")) is not None
    }
    _check_order(table, [(header.line, height) for height in heights.values()], "waterline")
    stations = []
    for row in rows:
        if not table.is_as_wide(row, width):
            continue
        x = table.number(row, 0, "x")
        filled = [index for index in range(1, width) if row.cells[index] not in _BLANK]
        if not filled:
            table.refuse(row.line, "the station has no half-breadths: give them, or remove the row")
            continue
        offsets = []
        for index in range(filled[0], filled[-1] + 1):
            column = f"z = {heights[index]:g}" if index in heights else f"column {index + 1}"
            if index not in filled:
                message = "a half-breadth is missing between two others: fill it in, if only with 0"
                table.refuse(row.line, message, column)
            elif (y := _half_breadth(table, row, index, column)) is not None and index in heights:
                offsets.append((y, heights[index]))
        if x is not None:
            stations.append((row.line, Station(x, tuple(sorted(offsets, key=lambda one: one[1])))))
    reached = {z for _, station in stations for _, z in station.offsets}
    if empty := ", ".join(f"{z:g}" for z in heights.values() if z not in reached):
        table.warn(header.line, f"no station reaches z = {empty}: fill the column in, or remove it")
    return stations


def _points(table: Table, rows: list[Row], columns: list[int], width: int) -> list[Placed]:
    by_station: dict[float, list[tuple[int, Offset]]] = {}
    for row in rows:
        if table.is_as_wide(row, width):
            x, z = table.number(row, columns[0], "x"), table.number(row, columns[2], "z")
            y = _half_breadth(table, row, columns[1], "y")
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
    if not station.is_level and not all(
        shapely.LinearRing(lobe).is_simple for lobe in lobes(outline)
    ):
        table.refuse(points[0][0], f"the station at {x:g} crosses itself: {cure}")
    return station
