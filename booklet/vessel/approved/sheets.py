"""The rows of an approved table as arrays: parted by trim, put in order, and proof-read."""

import math
from collections.abc import Collection, Iterable, Mapping
from itertools import pairwise
from typing import TypeVar

import numpy as np

from booklet.geometry.cutting import Array
from booklet.vessel.approved.misprints import misprints
from booklet.vessel.approved.tabulated import Sheet
from booklet.vessel.columns import Columns
from booklet.vessel.wording import listed

Key = TypeVar("Key")


def figures(
    columns: Columns, *, repeated: Collection[str] = (), optional: Collection[str] = ()
) -> Sheet:
    """Every column of figures, and `line`. An empty cell of a `repeated` column is the one above
    it, as in merged cells; one of an `optional` column is not a number."""
    sheet = {"line": np.array([float(row.line) for row in columns.rows])}
    for name in (name for name, found in columns.found.items() if found.column.unit):
        values: list[float] = []
        for row in columns.rows:
            empty = not columns.text(row, name)
            if empty and name in repeated and values:
                values.append(values[-1])
            else:
                value = None if empty and name in optional else columns.number(row, name)
                values.append(math.nan if value is None else value)
        sheet[name] = np.array(values)
    columns.table.stop_if_refused()
    return sheet


def need_one(columns: Columns, *names: str) -> None:
    if not any(name in columns for name in names):
        columns.table.refuse(columns.line, f"a column is missing: add one of {listed(names)}")


def taken(sheet: Sheet, rows: Iterable[int]) -> Sheet:
    chosen = list(rows)
    return {name: values[chosen] for name, values in sheet.items()}


def grouped(sheet: Sheet, keys: Iterable[Key]) -> dict[Key, Sheet]:
    rows: dict[Key, list[int]] = {}
    for row, key in enumerate(keys):
        rows.setdefault(key, []).append(row)
    return {key: taken(sheet, own) for key, own in rows.items()}


def refuse(columns: Columns, sheet: Sheet, row: int, name: str, message: str) -> None:
    columns.table.refuse(int(sheet["line"][row]), message, _heading(columns, name))


def _heading(columns: Columns, name: str) -> str:
    return columns.found[name].heading if name in columns else name


def within(columns: Columns, sheet: Sheet, name: str, low: float, high: float, cure: str) -> None:
    """Told once, since a wrong unit or origin spoils the whole column."""
    values = sheet.get(name, np.empty(0))
    for row in np.flatnonzero((values < low) | (values > high))[:1].tolist():
        message = f"{values[row]:g} is not between {low:z.5g} and {high:z.5g}: {cure}"
        refuse(columns, sheet, row, name, message)


def rising(columns: Columns, sheet: Sheet, *names: str) -> Sheet:
    """The rows may run either way, but those of these columns that it has must all keep to it."""
    names, count = tuple(name for name in names if name in sheet), len(sheet["line"])
    if count < 2:
        refuse(columns, sheet, 0, names[0], "this row has no neighbour: give two rows at least")
    if 2 * (np.diff(sheet[names[0]]) < 0).sum() >= count:
        sheet = taken(sheet, reversed(range(count)))
    for name in names:
        for row, (before, value) in enumerate(pairwise(sheet[name].tolist()), start=1):
            if value <= before:
                message = (
                    f"{value:g} is out of order with {before:g} on line "
                    f"{sheet['line'][row - 1]:.0f}: correct one of them"
                )
                refuse(columns, sheet, row, name, message)
    return sheet


def proof_read(
    columns: Columns, sheet: Sheet, argument: str, least: Mapping[str, Array | float]
) -> None:
    """`least` is the smallest slip worth telling in each column."""
    for name in (name for name in least if name in columns):
        column = sheet["line"], sheet[argument], sheet[name]
        tell_misprints(columns, _heading(columns, name), *column, least[name])


def tell_misprints(
    columns: Columns, heading: str, lines: Array, along: Array, values: Array, least: Array | float
) -> None:
    known = np.isfinite(values) & (along > 0)
    floor = np.broadcast_to(least, len(values))[known]
    lines, along, values = lines[known], along[known], values[known]
    found = dict(misprints(along, values, floor))
    # KM and KN fall about as 1/d, which is rough enough to hide a slip. Times d they are smooth.
    for row, smooth in misprints(along, values * along, floor * along):
        found.setdefault(row, smooth / along[row])
    for row, smooth in found.items():
        columns.table.warn(
            int(lines[row]),
            f"{values[row]:g} breaks the run of its column, where about {smooth:.4g} would be "
            "smooth: check it for a misprint. It was used as typed",
            heading,
        )
