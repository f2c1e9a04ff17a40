"""A table of KN, in either layout, to a lever for each waterline and heel."""

import math
import re

import numpy as np

from booklet.geometry.cutting import Array
from booklet.vessel.approved import sheets
from booklet.vessel.approved.tabulated import Sheet
from booklet.vessel.cells import is_blank
from booklet.vessel.columns import Columns
from booklet.vessel.scalars import number

ENTERED_BY = ("draught", "displacement", "volume")
_HEEL = re.compile(
    r"(?:kn|l[kкф]|θ|heel|крен)?[\s_=(]*([-−]?\d+(?:[.,]\d+)?)[\s_]*(?:[°º]|deg|град\.?)?\)?"
    r"(?:[\s,_(]*[mм]\)?)?",
    re.IGNORECASE,
)


def read_levers(columns: Columns, longest: float) -> tuple[Array, Sheet]:
    """The heels above 0° and up to 90°, and the waterlines with `kn` and `lines` by heel."""
    sheets.need_one(columns, *ENTERED_BY)
    columns.table.stop_if_refused()
    listed = "heel" in columns and "kn" in columns
    heels, sheet = _listed_levers(columns) if listed else _grid_of_levers(columns)
    _check_levers(columns, sheet, heels, longest)
    kept = (heels > 0) & (heels <= 90)
    return heels[kept], sheet | {name: sheet[name][:, kept] for name in ("kn", "lines")}


def _listed_levers(columns: Columns) -> tuple[Array, Sheet]:
    """A row for each lever, to a row for each waterline."""
    entry = [name for name in ("trim", *ENTERED_BY) if name in columns]
    whole = sheets.figures(columns, repeated=entry, optional=["kn"])
    heels = np.unique(whole["heel"])
    keys = zip(*(whole[name].tolist() for name in entry), strict=True)
    waterlines = list(sheets.grouped(whole, keys).values())
    if len(heels) * len(waterlines) > 4 * len(whole["line"]):
        columns.table.stop(columns.line, "the waterlines have unlike heels: give each the same")
    sheet = {name: np.array([each[name][0] for each in waterlines]) for name in ("line", *entry)}
    sheet["kn"] = np.full((len(waterlines), len(heels)), math.nan)
    sheet["lines"] = np.tile(sheet["line"][:, None], len(heels))
    for row, each in enumerate(waterlines):
        places = np.searchsorted(heels, each["heel"])
        if len(set(places.tolist())) < len(places):
            sheets.refuse(columns, each, 0, "heel", "this waterline has a heel twice: keep one")
        sheet["kn"][row, places], sheet["lines"][row, places] = each["kn"], each["line"]
    return heels, sheet


def _grid_of_levers(columns: Columns) -> tuple[Array, Sheet]:
    """A column for each heel."""
    table, places = columns.table, []
    for index, heading in columns.unmatched.items():
        if match := _HEEL.fullmatch(heading):
            places.append((number(match[1], decimal_comma=True), index))
        elif re.search(r"\d", heading):
            table.warn(columns.line, "it is no angle of heel, and was not read", heading)
    heels = np.array([heel for heel, _ in sorted(places)])
    if not places or len(set(heels.tolist())) < len(heels) or "heel" in columns:
        table.stop(
            columns.line,
            "this is neither layout of KN: give a row for each waterline and a column headed by "
            "each heel, once; or a row for each lever, with the columns `heel` and `kn`",
        )
    levers = [
        [
            None
            if is_blank(row.cells[index])
            else table.number(row, index, columns.unmatched[index], small=True)
            for _, index in sorted(places)
        ]
        for row in columns.rows
    ]
    sheet = sheets.figures(columns, repeated=["trim"])
    lines = np.tile(sheet["line"][:, None], len(heels))
    return heels, sheet | {"kn": np.array(levers, dtype=float), "lines": lines}


def _check_levers(columns: Columns, sheet: Sheet, heels: Array, longest: float) -> None:
    table, levers, heeled = columns.table, sheet["kn"], (heels > 0) & (heels <= 90)
    if heels[0] < 0 or heeled.sum() < 2:
        message = "give two heels at least up to 90°, all positive: those of her weaker side"
        table.stop(columns.line, message)
    known = np.isfinite(levers)
    # A waterline may end early, but what it lacks before its end would be a guess.
    needed = heeled & (np.flip(np.cumsum(np.flip(known, 1), 1), 1) > 0)
    needed[:, np.flatnonzero(heeled)[:2]] = True
    for faulty, message in (
        (needed & ~known, "the lever is missing: fill it in, or correct this row's waterline"),
        (np.abs(levers) > 2 * longest, "the lever is longer than she is wide: give it in metres"),
        ((heels == 0) & (np.abs(levers) > 0.02), "upright, KN is 0: give levers from K"),
    ):
        for row in np.flatnonzero(faulty.any(axis=1))[:3].tolist():
            place = int(faulty[row].argmax())
            table.refuse(int(sheet["lines"][row, place]), message, f"KN at {heels[place]:g}°")
    table.stop_if_refused()
