"""Figures that are only typed, held against the ship that is drawn: the criteria read them.

Idealised ships are legitimate, so only the impossible is refused and the improbable is a warning.
"""

from collections.abc import Mapping

import numpy as np

from booklet.geometry.solid import Solid
from booklet.geometry.views import crossings
from booklet.vessel.approved.tabulated import Sheet
from booklet.vessel.assembly import Assembly
from booklet.vessel.compartments import compartments
from booklet.vessel.fitting import hull_doubt
from booklet.vessel.model import KeyPath
from booklet.vessel.report import Report
from booklet.vessel.schema import Dimensions, Ship, VesselFile

SLACK = 0.02  # of a breadth or a length: plating, fenders and rounding
DEPTH_SLACK = 0.05
LEAST_NET = 0.93  # of a tank's moulded volume, with its structure taken off
NARROWEST_DECK = 0.75  # of the breadth, with tumblehome
IMPOSSIBLE_LENGTH = 2.0  # in the overall length
SHORTEST = 0.9  # in lpp
# The rules' L is taken to the rudder stock, or is 96 % of a waterline if that is more.
TO_RUDDER_STOCK, OF_WATERLINE = 1.03, 0.96
MOST_KEELS = 0.04  # of L·B: where the rules' table of the factor k ends
NO_WIND, LIGHT_WIND = 1.0, 100.0  # Pa
LEVEL = np.cos(np.radians(45.0))  # a face steeper than this is side, not deck


def check_figures(file: VesselFile, assembly: Assembly | None, report: Report) -> None:
    _wind_pressure(file.ship, report)
    if assembly is None or not report.sound(("dimensions",)):
        return
    size = file.dimensions
    _breadth(size, assembly.hull, report)
    _depth(size, assembly.hull, report)
    _deck_edge(file, report)
    _lengths(size, float(assembly.envelope.high[0] - assembly.envelope.low[0]), report)
    share = file.hull.keel_area / (size.lpp * size.breadth)
    if share > MOST_KEELS:
        report.warn(
            ("hull", "keel_area"),
            f"{file.hull.keel_area:g} m² is {100 * share:.3g} % of L·B, beyond the end of the "
            "rules' table at 4 %, and lessens the roll: give the keels' length times their height",
        )


def _wind_pressure(ship: Ship, report: Report) -> None:
    key, pressure = ("ship", "wind_pressure"), ship.wind_pressure
    if pressure is None or ship.area != "R3":  # in another area the key itself is refused
        return
    if pressure < NO_WIND:
        report.refuse(
            key,
            f"{pressure:g} Pa is no wind at all: give it in Pa, not kPa, "
            f"such as {1000 * pressure:g}",
        )
    elif pressure < LIGHT_WIND:
        report.warn(
            key, f"{pressure:g} Pa is far under the 252 Pa of area R2: give it in Pa, not kgf/m²"
        )


def _breadth(size: Dimensions, hull: Solid, report: Report) -> None:
    key, greatest = ("dimensions", "breadth"), float(hull.high[1] - hull.low[1])
    cure = "give her greatest moulded breadth, or correct the hull"
    if size.breadth > (1 + SLACK) * greatest:
        report.warn(key, f"it is {size.breadth:g} m, but the hull is {greatest:.4g} m wide: {cure}")
    elif size.breadth < (1 - SLACK) * greatest:
        # Sponsons and fenders above the water are no part of the moulded breadth.
        waterline = crossings(hull.triangles[:, :, ::-1], size.summer_draught)[:, 1]
        afloat = float(np.ptp(waterline)) if len(waterline) else 0.0
        if size.breadth < (1 - SLACK) * afloat:
            report.warn(
                key,
                f"it is {size.breadth:g} m, but the hull is {afloat:.4g} m wide at the summer "
                f"waterline: {cure}",
            )


def _depth(size: Dimensions, hull: Solid, report: Report) -> None:
    if hull_doubt(hull, size):  # already told
        return
    deck = _deck_at_side(hull, size.x_ap + size.lpp / 2, size.summer_draught)
    if deck is not None and abs(size.depth - deck) > DEPTH_SLACK * deck:
        report.warn(
            ("dimensions", "depth"),
            f"it is {size.depth:g} m, but amidships the hull's deck is at z = {deck:.4g} at the "
            "side, and B/D can relax a criterion: correct it, unless it is taken to another deck",
        )


def _deck_at_side(hull: Solid, x: float, waterline: float) -> float | None:
    """The height of the outermost point that looks upward, so camber and coamings do not count."""
    aft = (hull.vertices[:, 0] < x)[hull.faces]
    triangles = hull.vertices[hull.faces[aft.any(axis=1) & ~aft.all(axis=1)]]
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    points = crossings(triangles[normals[:, 2] > LEVEL * np.linalg.norm(normals, axis=1)], x)
    points = points[points[:, 2] >= waterline - 1e-6]
    if not len(points):
        return None
    # The top of a fender is further out than the deck, but not by much.
    out = np.abs(points[:, 1])
    return float(points[out >= 0.95 * out.max(), 2].max())


def _deck_edge(file: VesselFile, report: Report) -> None:
    if not file.deck_edge or not report.sound(("deck_edge",)):
        return
    widest, side = max(y for _, y, _ in file.deck_edge), file.dimensions.breadth / 2
    if widest < NARROWEST_DECK * side:
        report.warn(
            ("deck_edge",),
            f"it reaches only y = {widest:g}, and her side is at {side:g}, so it immerses late: "
            "give points at the side, amidships too, or remove the key to have it found",
        )


def _lengths(size: Dimensions, overall: float, report: Report) -> None:
    longest = (1 + SLACK) * overall
    if size.lpp > longest:
        report.warn(
            ("dimensions", "lpp"),
            f"it is {size.lpp:g} m, but she is {overall:.4g} m long overall: correct one of them",
        )
    rules_longest = max(TO_RUDDER_STOCK * size.lpp, OF_WATERLINE * overall)
    for name, length, most in (
        ("length", size.length, rules_longest),
        ("subdivision_length", size.subdivision_length, longest),
    ):
        if length is None or SHORTEST * size.lpp <= length <= most:
            continue
        tell = report.refuse if length > IMPOSSIBLE_LENGTH * overall else report.warn
        tell(
            ("dimensions", name),
            f"{length:g} m does not suit a ship of lpp {size.lpp:g} m that is {overall:.4g} m long "
            "overall: give it in metres, as the rules define it",
        )


def compare_calibrations(
    file: VesselFile, parts: Mapping[KeyPath, Solid], tables: Mapping[str, Sheet], report: Report
) -> None:
    """Of the tanks and holds that have both a shape and a table."""
    for key, member in compartments(file):
        if key in parts and member.key in tables:
            drawn, tabulated = parts[key].volume, float(tables[member.key]["volume"][-1])
            if not LEAST_NET * drawn <= tabulated <= (1 + SLACK) * drawn:
                report.warn(
                    key,
                    f"its shape holds {drawn:.5g} m³ and its table, which governs, "
                    f"{tabulated:.5g} m³: check both",
                )
