"""The approved tables of her form: hydrostatics, KN, windage, and the angles of immersion."""

from itertools import pairwise

import numpy as np

from booklet.vessel.approved import sheets
from booklet.vessel.approved.columns import TABLES
from booklet.vessel.approved.datums import LeverDatum
from booklet.vessel.approved.levers import ENTERED_BY, read_levers
from booklet.vessel.approved.tabulated import Sheet, Tabulated, row_at
from booklet.vessel.columns import Columns, read_columns
from booklet.vessel.schema import VesselFile
from booklet.vessel.tables import Table

EVEN_KEEL = 0.005  # of the length: within this trim one table serves (Appendix 1, 4.1.5)
IN_METRES = "give it in metres"
WINDAGE_HEIGHTS: dict[str, LeverDatum] = {
    "windage_centre_z": "baseline",
    "windage_lever_above_waterline": "waterline",
    "windage_lever_above_underwater_centre": "underwater-centre",
}


class FormReader:
    """Each method raises InputError with the mistakes of its table."""

    def __init__(self, file: VesselFile) -> None:
        self._file, self._size = file, file.dimensions
        self._density = file.water_density * file.hull.shell_factor
        self._midship = self._size.x_ap + self._size.lpp / 2

    def hydrostatics(self, table: Table) -> Tabulated:
        columns = read_columns(table, TABLES["hydrostatics"], ("draught", "lcb", "kb", "lcf"))
        for names in (("displacement", "volume"), ("kmt", "bmt"), ("mct", "kml", "bml")):
            sheets.need_one(columns, *names)
        whole = self._entered(columns, sheets.figures(columns, repeated=["trim"]))
        self._hydrostatic_bounds(columns, whole)
        by_trim = self._by_trim(columns, whole)
        for sheet in by_trim.values():
            least = {name: 0.004 * sheet[name] for name in ("displacement", "volume")}
            least |= {n: 0.01 * sheet[n] for n in ("mct", "tpc", "waterplane_area") if n in sheet}
            lengths = {"lcb": 0.001 * self._size.lpp, "lcf": 0.003 * self._size.lpp}
            heights = {"kb": 0.02, "kmt": 0.03, "bmt": 0.03}
            sheets.proof_read(columns, sheet, "draught", {**least, **lengths, **heights})
        completed = {trim: self._completed(sheet) for trim, sheet in by_trim.items()}
        self._check_moments(columns, completed)
        table.stop_if_refused()
        return self._tabulated(completed)

    def _hydrostatic_bounds(self, columns: Columns, sheet: Sheet) -> None:
        size = self._size
        origin = (
            f"amidships is at x = {self._midship:g}; if the table measures from there, "
            f"set `dimensions.x_ap: {-size.lpp / 2:g}` and give every x in that way"
        )
        for name in ("lcb", "lcf"):
            reach = 0.25 * size.lpp
            sheets.within(
                columns, sheet, name, self._midship - reach, self._midship + reach, origin
            )
        sheets.within(columns, sheet, "kb", -size.depth, 2 * size.depth, IN_METRES)
        for name in ("kmt", "bmt"):
            sheets.within(columns, sheet, name, 0, 100 * size.breadth, IN_METRES)
        for name in ("mct", "kml", "bml", "tpc", "waterplane_area"):
            sheets.within(columns, sheet, name, 1e-9, 1e9, "correct it")
        if "displacement" in columns and "volume" in columns:
            ratio = float(np.median(sheet["displacement"] / sheet["volume"]))
            if not -0.005 < ratio / self._file.water_density - 1 < 0.02:
                columns.table.warn(
                    columns.line,
                    f"the displacement is {ratio:.4g} times the volume, but `water_density` is "
                    f"{self._file.water_density:g}: give the table for that water",
                )

    def _completed(self, sheet: Sheet) -> Sheet:
        """With each quantity that follows from the others."""
        mass, kb, per_centimetre = sheet["displacement"], sheet["kb"], 100 * self._size.lpp
        if "kml" in sheet or "bml" in sheet:
            radius = sheet["kml"] - kb if "kml" in sheet else sheet["bml"]
        else:
            radius = sheet["mct"] * per_centimetre / mass
        if "waterplane_area" in sheet:
            tpc = sheet["waterplane_area"] * mass / sheet["volume"] / 100
        else:
            tpc = np.gradient(mass, sheet["draught"]) / 100
        tpc = sheet.get("tpc", tpc)
        return {
            "kmt": kb + sheet.get("bmt", 0.0),
            "kml": kb + radius,
            "mct": mass * radius / per_centimetre,
            "tpc": tpc,
            "waterplane_area": 100 * tpc / self._density,
        } | sheet

    def _check_moments(self, columns: Columns, by_trim: dict[float, Sheet]) -> None:
        """The moment to trim is held against her size, and against the shift of B with trim."""
        size, deepest = self._size, next(iter(by_trim.values()))
        of_box = self._density * size.lpp**2 * size.breadth / 1200
        if not 0.05 < deepest["mct"][-1] / of_box < 3:
            message = (
                f"the moment to trim is {deepest['mct'][-1]:.5g} t·m/cm, and a box of her size has "
                f"{of_box:.5g}: give it for one centimetre, or put its unit in the heading"
            )
            sheets.refuse(columns, deepest, -1, "mct", message)
            return
        for (aft_trim, aft), (trim, sheet) in pairwise(by_trim.items()):
            middle = len(sheet["line"]) // 2
            mass, lcb, mct = (sheet[name][middle] for name in ("displacement", "lcb", "mct"))
            other = row_at(aft, "displacement", mass)
            if other is None:
                continue
            moved, due = float(lcb - other["lcb"]), (trim - aft_trim) * 100 * mct / mass
            if abs(moved - due) > 0.5 * due + 0.001 * size.lpp:
                message = (
                    f"from trim {aft_trim:g} to {trim:g} m LCB moves {moved:+.3f} m, and the "
                    f"moment to trim gives {due:+.3f} m: give trims in metres, "
                    "negative by the stern"
                )
                sheets.refuse(columns, sheet, middle, "lcb", message)
                return

    def kn(self, table: Table) -> tuple[Tabulated, tuple[float, ...]]:
        """With the heels of its levers."""
        columns = read_columns(table, TABLES["kn"])
        heels, whole = read_levers(columns, self._size.breadth + self._size.depth)
        by_trim = self._by_trim(columns, self._entered(columns, whole))
        for sheet in by_trim.values():
            along = sheet.get("displacement", sheet.get("draught", np.empty(0)))
            for heel, lines, levers in zip(heels, sheet["lines"].T, sheet["kn"].T, strict=True):
                sheets.tell_misprints(columns, f"KN at {heel:g}°", lines, along, levers, 0.03)
        return self._tabulated(by_trim), tuple(heels.tolist())

    def angles(self, table: Table, name: str) -> Tabulated:
        columns = read_columns(table, TABLES[name], [name])
        sheets.need_one(columns, *ENTERED_BY)
        whole = self._entered(columns, sheets.figures(columns, repeated=["trim"], optional=[name]))
        sheets.within(columns, whole, name, 0, 180, "give it in degrees")
        by_trim = self._by_trim(columns, whole)
        for sheet in by_trim.values():
            along = "draught" if "draught" in sheet else "displacement"
            sheets.proof_read(columns, sheet, along, {name: 1.5})
        return self._tabulated(by_trim)

    def windage(self, table: Table) -> Sheet:
        columns = read_columns(table, TABLES["windage"], ("draught", "windage_area"))
        given, datum = self._windage_datum(columns)
        size, sheet = self._size, self._entered(columns, sheets.figures(columns))
        sheet = sheets.rising(columns, sheet, "draught")
        sheets.within(columns, sheet, "windage_area", 0, size.lpp**2, "give it in m²")
        sheets.within(columns, sheet, "waterline_length", size.lpp / 4, 2 * size.lpp, IN_METRES)
        ends = size.x_ap, size.x_ap + size.lpp
        sheets.within(columns, sheet, "windage_centre_x", *ends, "give it in the ship's axes")
        under = sheet.get("underwater_lateral_centre_z", sheet["draught"] / 2)
        heights = {
            "baseline": np.zeros_like(under),
            "waterline": sheet["draught"],
            "half-draught": sheet["draught"] / 2,
            "underwater-centre": under,
        }
        centre = sheet[given] + heights[datum]
        astray = (centre < sheet["draught"]) | (centre > size.lpp) | (under > sheet["draught"])
        for row in np.flatnonzero(astray)[:1].tolist():
            message = (
                "the windage's centre is not above the waterline, or the underwater one not below "
                "it: give heights in metres from the baseline, and check the lever's datum"
            )
            sheets.refuse(columns, sheet, row, given, message)
        table.stop_if_refused()
        least = {"windage_area": 0.01 * sheet["windage_area"]}
        sheets.proof_read(columns, sheet, "draught", {**least, given: 0.08})
        return {
            "windage_centre_x": np.full_like(centre, self._midship),
            "windage_centre_z": centre,
            "underwater_lateral_centre_z": under,
        } | sheet

    def _windage_datum(self, columns: Columns) -> tuple[str, LeverDatum]:
        """The column that places the windage's centre, and from where it is measured."""
        for name, datum in WINDAGE_HEIGHTS.items():
            if name in columns:
                return name, datum
        sheets.need_one(columns, "windage_centre_z", "windage_lever")
        columns.table.stop_if_refused()
        stated = self._file.tables.windage_lever_from
        if not stated:
            message = (
                "the rules measure this lever from the underwater centre, and older booklets from "
                "the waterline: say which it is under `tables`, with `windage_lever_from: "
                "waterline`, `underwater-centre`, `half-draught` or `baseline`"
            )
            columns.table.stop(columns.line, message, columns.heading("windage_lever"))
        return "windage_lever", stated

    def _entered(self, columns: Columns, sheet: Sheet) -> Sheet:
        """With moulded draughts, and both the displacement and the volume if it has either."""
        size = self._size
        sheets.within(columns, sheet, "trim", -0.2 * size.lpp, 0.2 * size.lpp, IN_METRES)
        sheets.within(columns, sheet, "draught", -size.depth, 3 * size.depth, IN_METRES)
        most = 3 * size.lpp * size.breadth * size.depth
        for name in ("displacement", "volume"):
            sheets.within(columns, sheet, name, 0, most, "check its unit against `dimensions`")
        columns.table.stop_if_refused()
        if "draught" in sheet and self._file.tables.draughts == "keel":
            sheet["draught"] = sheet["draught"] - size.keel_thickness
        if "volume" in sheet:
            sheet.setdefault("displacement", sheet["volume"] * self._density)
        if "displacement" not in sheet:
            return sheet
        sheet.setdefault("volume", sheet["displacement"] / self._density)
        return sheets.taken(sheet, np.flatnonzero(sheet["displacement"] * sheet["volume"]).tolist())

    def _by_trim(self, columns: Columns, whole: Sheet) -> dict[float, Sheet]:
        trims = whole.get("trim", np.zeros_like(whole["line"])) + 0.0
        by_trim = {
            trim: sheets.rising(columns, sheet, "draught", "displacement")
            for trim, sheet in sorted(sheets.grouped(whole, trims.tolist()).items())
        }
        if 0.0 not in by_trim:
            columns.table.refuse(columns.line, "no row is for an even keel: add those of trim 0")
        columns.table.stop_if_refused()
        return by_trim

    def _tabulated(self, by_trim: dict[float, Sheet]) -> Tabulated:
        reach = EVEN_KEEL * min(self._size.length or self._size.lpp, self._size.lpp)
        valid = self._file.tables.valid_trim or (min(-reach, *by_trim), max(reach, *by_trim))
        return Tabulated(by_trim, valid)
