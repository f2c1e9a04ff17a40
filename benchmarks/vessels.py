"""The vessels that are timed."""

import shutil
from itertools import pairwise

import numpy as np
import trimesh
import yaml

from tests.reference.ships import write, write_sofia
from tests.ships import COASTER


def keys_of(folder):
    return yaml.safe_load((folder / "vessel.yaml").read_text("utf-8"))


def dtmb(reference, folder, subdivisions):
    """Each subdivision makes four triangles of one, and leaves the shape as it is."""
    mesh = trimesh.load_mesh(reference / "dtmb5415" / "hull.stl")
    for _ in range(subdivisions):
        mesh = mesh.subdivide()
    vessel = {
        "format": 1,
        "dimensions": {"lpp": 142, "breadth": 19.06, "depth": 11, "summer_draught": 6.15},
        "hull": {"mesh": "hull.stl"},
    }
    mesh.export(write(folder, vessel, []) / "hull.stl")
    return folder


def sofia(reference, folder):
    """Her hull and cases, with 60 made-up tanks, a pair of openings and six trims."""
    vessel = keys_of(write_sofia(reference, folder))
    sections = {"DB": (0, 8, 0, 1.3), "WT": (6.6, 8, 1.3, 11)}
    vessel["tanks"] = [
        {
            "id": f"{kind}{number}{side}",
            "content": "ballast",
            "density": 1.025,
            "box": [aft, fore, *sorted((sign * inner, sign * outer)), bottom, top],
        }
        for number, (aft, fore) in enumerate(pairwise(range(22, 113, 6)))
        for kind, (inner, outer, bottom, top) in sections.items()
        for side, sign in (("P", -1), ("S", 1))
    ]
    vessel["openings"] = [{"id": "V", "at": [12, 4, 16], "mirrored": True}]
    vessel["operating_limits"] = {"trim": [-3.9, 2.6]}
    return write(folder, vessel, [])


def coaster(folder, *, tanks=1, cases=1):
    """With each tank cut into so many, and so many times her twelve cases."""
    vessel = keys_of(shutil.copytree(COASTER, folder))

    def parts(key):
        return [key, *(f"{key}-{number}" for number in range(1, tanks))]

    vessel["tanks"] = [
        tank | {"id": key, "box": [aft, fore, *tank["box"][2:]]}
        for tank in vessel["tanks"]
        for key, (aft, fore) in zip(parts(tank["id"]), _slices(tank["box"], tanks), strict=True)
    ]
    for case in vessel["cases"]:
        case["tanks"] = {part: full for key, full in case["tanks"].items() for part in parts(key)}
    pattern = vessel["cases"][0]
    for number in range(12 * (cases - 1)):
        cargo = pattern["items"][0] | {"mass": 3100 - 3 * number, "vcg": 4.0}
        items = [cargo, *pattern["items"][1:]]
        vessel["cases"].append(pattern | {"id": f"steel-{number}", "items": items})
    return write(folder, vessel, [])


def _slices(box, count):
    """Kept within the perpendiculars, so that none is outside the hull."""
    inner = np.linspace(max(box[0], 0.0), min(box[1], 81.0), count + 1)[1:-1].tolist()
    return pairwise([box[0], *inner, box[1]])
