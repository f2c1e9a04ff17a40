"""The calibration tables of tanks and holds."""

import numpy as np

from booklet.vessel.approved import sheets
from booklet.vessel.approved.columns import CALIBRATION
from booklet.vessel.approved.tabulated import Sheet
from booklet.vessel.columns import Columns, read_columns
from booklet.vessel.schema import Dimensions
from booklet.vessel.tables import Table

CENTRE = ("lcg", "tcg", "vcg")


def read_calibrations(table: Table, size: Dimensions) -> dict[str, Sheet]:
    """By the id in the table; under the empty id if it has no such column. Each begins at level 0,
    and has a centre in every row."""
    columns = read_columns(table, CALIBRATION, ("level", "volume", *CENTRE))
    whole = sheets.figures(columns, optional=[*CENTRE, "it"])
    axes = "give metres in the ship's axes"
    for name, low, high, cure in (
        ("level", 0, 4 * size.depth, "give it in metres, or put its unit in the heading"),
        ("volume", 0, 2 * size.lpp * size.breadth * size.depth, "give it in m³"),
        ("lcg", size.x_ap - 0.2 * size.lpp, size.x_ap + 1.2 * size.lpp, axes),
        ("tcg", -size.breadth, size.breadth, axes),
        ("vcg", -size.depth, 5 * size.depth, axes),
        ("it", 0, size.lpp * size.breadth**3 / 6, "give it in m⁴"),
    ):
        sheets.within(columns, whole, name, low, high, cure)
    codes = [""]
    for row in columns.rows:
        codes.append(columns.text(row, "code") or codes[-1])
    spaces = {
        code: sheets.rising(columns, sheet, "level")
        for code, sheet in sheets.grouped(whole, codes[1:]).items()
    }
    table.stop_if_refused()
    for sheet in spaces.values():
        _check(columns, sheet)
    table.stop_if_refused()
    for sheet in spaces.values():
        least = {"lcg": 0.3, "tcg": 0.15, "vcg": 0.05, "volume": 0.02 * sheet["volume"][-1]}
        wet = sheets.taken(sheet, np.flatnonzero(sheet["volume"]).tolist())
        sheets.proof_read(columns, wet, "level", least)
    return {code: _from_the_bottom(sheet) for code, sheet in spaces.items()}


def _check(columns: Columns, sheet: Sheet) -> None:
    volume = sheet["volume"]
    for row in np.flatnonzero(np.diff(volume) < 0)[:1].tolist():
        message = (
            f"{volume[row + 1]:g} is less than the {volume[row]:g} of the level below: correct one "
            "of them. A level is measured up from the bottom, and is no ullage"
        )
        sheets.refuse(columns, sheet, row + 1, "volume", message)
    if not volume.any():
        sheets.refuse(columns, sheet, 0, "volume", "the space holds nothing: give its volumes")
    for name in (name for name in (*CENTRE, "it") if name in sheet):
        lacking = np.isnan(sheet[name]) & (volume > 0)
        if name == "it":  # a hold has none, and a full tank no surface
            lacking &= ~lacking[volume > 0].all() & (volume < volume[-1])
        for row in np.flatnonzero(lacking)[:1].tolist():
            sheets.refuse(columns, sheet, row, name, "the cell is empty: fill it in")


def _from_the_bottom(sheet: Sheet) -> Sheet:
    """An empty space has no centre, and tables print a dash or 0 for it: it takes that of the
    thinnest layer."""
    if sheet["level"][0] > 0:
        sheet = sheets.taken(sheet, [0, *range(len(sheet["level"]))])
        sheet["level"][0] = sheet["volume"][0] = 0.0
    first = int(np.flatnonzero(sheet["volume"])[0])
    for name in CENTRE:
        sheet[name][:first] = sheet[name][first]
    sheet["vcg"][:first] -= (sheet["level"][first] - sheet["level"][:first]) / 2
    inertia = sheet.pop("it", np.zeros(1))
    # Tables print 0 for an empty and for a full tank, but a nearly full one has all its surface.
    if (known := inertia > 0).any():
        inner = slice(*np.flatnonzero(known)[[0, -1]])
        known[inner] = np.isfinite(inertia[inner])
        sheet["inertia"] = np.interp(sheet["level"], sheet["level"][known], inertia[known])
    return sheet
