"""Approved tables held against her lines, and against one another. All on an even keel."""

import math

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import UP, Solid
from booklet.vessel.approved.datums import pole_height
from booklet.vessel.approved.tabulated import Approved, Sheet
from booklet.vessel.report import Report
from booklet.vessel.schema import VesselFile

# The Register's tolerances for stability software. Of a height, the greater of the two holds.
OF_DISPLACEMENT, OF_HEIGHT, HEIGHT = 0.02, 0.01, 0.05
LIGHTEST = 0.25  # of the summer draught: below it, plating and a keel outweigh the tolerances
SMALL_HEEL = 15.0
ROUNDING = 0.005  # m, of a lever
UNLIKE_METACENTRES = 0.1  # of KM: levers so far from it are measured from another point


def check_agreement(
    file: VesselFile, tables: Approved, lines: Solid | None, report: Report
) -> None:
    if report.problems or not (tables.hydrostatics or tables.kn):
        return
    upright = tables.hydrostatics.sheets[0.0] if tables.hydrostatics else None
    if lines and upright:
        _compare_hydrostatics(file, upright, lines, report)
    elif lines:
        upright = _upright(file, lines, np.linspace(0.0, file.dimensions.depth, 41)[1:-1])
    if tables.kn and upright:
        _check_pole(file, tables.kn.sheets[0.0], tables.heels[0], upright, report)


def _upright(file: VesselFile, lines: Solid, draughts: Array) -> Sheet:
    cut = lines.cut(UP, draughts)
    volume, kb = np.maximum(cut.volume, 1e-9), cut.centre[:, 2]
    return {
        "draught": draughts,
        "displacement": volume * file.water_density * file.hull.shell_factor,
        "kb": kb,
        "kmt": kb + cut.area_tensor[:, 1, 1] / volume,
    }


def _compare_hydrostatics(file: VesselFile, table: Sheet, lines: Solid, report: Report) -> None:
    size, draughts = file.dimensions, table["draught"]
    rows = (draughts >= LIGHTEST * size.summer_draught) & (draughts < size.depth)
    if not rows.any():
        return
    drawn = _upright(file, lines, draughts[rows])
    for name, words, unit, tolerance in (
        ("displacement", "displacement", "t", OF_DISPLACEMENT * table["displacement"][rows]),
        ("kmt", "KM", "m", np.maximum(OF_HEIGHT * table["kmt"][rows], HEIGHT)),
    ):
        excess = np.abs(table[name][rows] - drawn[name]) / tolerance
        if excess[worst := int(excess.argmax())] > 1:
            report.warn(
                ("tables", "hydrostatics"),
                f"at a draught of {drawn['draught'][worst]:g} m its {words}, which governs, is "
                f"{table[name][rows][worst]:.5g} {unit}, and her lines give "
                f"{drawn[name][worst]:.5g} {unit}, beyond the Register's tolerance: check that "
                "the table and the hull are of the same ship",
            )


def _check_pole(file: VesselFile, kn: Sheet, heel: float, upright: Sheet, report: Report) -> None:
    """While she is wall-sided, KN/sin θ = KM + BM·tan²θ/2. What the first levers lack of that is
    the height of the point that they are measured from."""
    key, stated = ("tables", "kn"), "kn_from" in file.tables.model_fields_set
    cure = (
        "say with `kn_from` whether the levers are from the `keel`, from the centre of "
        "`buoyancy`, or from an assumed KG, by its height"
    )
    kb, km, levers = _wall_sided(file, kn, heel, upright)
    if not len(levers):
        if not stated:
            report.warn(
                key,
                f"its first heel, {heel:g}°, is too great for the levers to be held against KM, "
                f"and they were taken as from the keel: {cure}",
            )
        return
    sine, rise = math.sin(math.radians(heel)), (km - kb) * math.tan(math.radians(heel)) ** 2 / 2
    found = km + rise - levers / sine
    taken = np.array([pole_height(file.tables.kn_from, each) for each in kb.tolist()])
    # Flare, or the turn of the bilge, may double the rise or reverse it.
    beyond = np.abs(found - taken) - 2 * np.abs(rise) - ROUNDING / sine
    if np.median(beyond) <= HEIGHT:
        return
    message = (
        f"held against KM, its levers at {heel:g}° seem to be measured from about "
        f"{np.median(found):z.2f} m above the baseline"
    )
    if stated:
        report.warn(key, f"{message}, but were taken as `kn_from` says: check it, and the tables")
    elif np.median(np.abs(found) - UNLIKE_METACENTRES * km) > 0:
        report.refuse(key, f"{message}: {cure}")
    else:
        report.warn(key, f"{message}, but were taken as from the keel: {cure}")


def _wall_sided(
    file: VesselFile, kn: Sheet, heel: float, upright: Sheet
) -> tuple[Array, Array, Array]:
    """KB, KM and the first lever, of each waterline of KN at which this heel leaves her deck edge
    dry and her bilge wet."""
    size, mass = file.dimensions, upright["displacement"]
    entry = "displacement" if "displacement" in kn else "draught"

    def at_rows(values: Array) -> Array:
        return np.asarray(np.interp(kn[entry], upright[entry], values, math.nan, math.nan))

    draught, kb = at_rows(upright["draught"]), at_rows(upright["kb"])
    # BM falls as 1/Δ, so it is their product that runs straight between rows.
    km = kb + at_rows((upright["kmt"] - upright["kb"]) * mass) / at_rows(mass)
    room = np.minimum(draught, size.depth - draught)
    rows = (room >= size.breadth / 2 * math.tan(math.radians(heel))) & (heel <= SMALL_HEEL)
    return kb[rows], km[rows], kn["kn"][rows, 0]
