"""What lets two results tell that an input changed which neither holds in full."""

import hashlib

import numpy as np

from booklet.geometry.solid import Solid, point
from booklet.results import Fingerprint
from booklet.vessel.approved.tabulated import Sheet
from booklet.vessel.model import Vessel

SLICES = 12


def shapes(vessel: Vessel) -> dict[str, Fingerprint]:
    """By the path of each in the vessel file, as `tanks.DB1`."""
    solids = {"hull": vessel.hull} if vessel.hull else {}
    solids |= {f"hull.shapes.{key}": solid for key, solid in vessel.bodies.items()}
    for name in ("buoyant", "tanks", "holds", "wells", "compartments"):
        solids |= {f"{name}.{key}": solid for key, solid in getattr(vessel, name).items()}
    return {path: fingerprint(solid) for path, solid in solids.items()}


def fingerprint(solid: Solid) -> Fingerprint:
    normals = np.repeat(np.eye(3), SLICES - 1, axis=0)
    low, high = solid.span(normals)
    cut = solid.cut(normals, low + (high - low) * np.tile(np.arange(1, SLICES) / SLICES, 3))
    ends = point(solid.low), point(solid.high)
    return Fingerprint(solid.volume, *solid.centre, *ends, tuple(cut.volume.tolist()))


def digests(vessel: Vessel) -> dict[str, str]:
    """Of the figures in each approved table, however its file was laid out."""
    tables = vessel.tables
    found = {
        f"calibration.{key}": _digest({0.0: each}) for key, each in tables.calibrations.items()
    }
    if tables.windage:
        found["tables.windage"] = _digest({0.0: tables.windage})
    for name in ("hydrostatics", "kn", "flooding_angle", "deck_edge_angle"):
        if table := getattr(tables, name):
            found[f"tables.{name}"] = _digest(table.sheets, tables.heels * (name == "kn"))
    return found


def _digest(sheets: dict[float, Sheet], heels: tuple[float, ...] = ()) -> str:
    figures = [
        (trim, name, (np.round(sheet[name], 6) + 0.0).tolist())
        for trim, sheet in sheets.items()
        for name in sorted(sheet.keys() - {"line", "lines"})
    ]
    return hashlib.sha256(repr((heels, figures)).encode()).hexdigest()[:16]
