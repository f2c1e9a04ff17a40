"""Box-shaped vessels, written to a folder and read back as a user's would be."""

from contextlib import contextmanager
from pathlib import Path

import pytest
import yaml

import booklet
from booklet.analysis import grids
from booklet.analysis.pipeline import Analysis

COASTER = Path(__file__).parent.parent / "vessels" / "coaster"
SEA = 1.025  # t/m³


class Box:
    """A box with no openings, no small windage and no generated cases, unless `keys` say so.

    Keys are those of the vessel file. A mapping is merged into the default one, and None leaves a
    key out. The light ship is a tenth of the box, at its centre.
    """

    def __init__(self, folder, length=100.0, breadth=20.0, depth=10.0, summer=None, **keys):
        self.folder, self.length, self.breadth, self.depth = folder, length, breadth, depth
        aft = (keys.get("dimensions") or {}).get("x_ap", 0.0)
        self.midship = aft + length / 2
        self.file = {
            "format": 1,
            "rules": "rs-2018",
            "ship": {"type": "dry-cargo", "area": "unrestricted"},
            "dimensions": {
                "lpp": length,
                "breadth": breadth,
                "depth": depth,
                "summer_draught": summer or 0.8 * depth,
            },
            "subdivision": "not-required",
            "hull": {"box": [aft, aft + length, -breadth / 2, breadth / 2, 0, depth]},
            "windage_allowance": False,
            "openings": [],
            "lightship": {
                "mass": self.displacement(depth / 10),
                "lcg": self.midship,
                "vcg": depth / 2,
            },
            "standard_cases": False,
        }
        self.file = _merged(self.file, keys)

    def displacement(self, draught):
        return SEA * self.length * self.breadth * draught

    def km(self, draught):
        return draught / 2 + self.breadth**2 / (12 * draught)

    def loaded(self, draught, kg, *, tcg=0.0, lcg=None, id="case", **keys):
        """A case that has this draught and this G, before any tanks or ice."""
        centre = self.midship if lcg is None else lcg, tcg, kg
        cargo = balancing([self.file["lightship"]], self.displacement(draught), centre)
        return {"id": id, "items": [cargo], **keys}

    def write(self, *cases):
        """The path of the vessel file, with these cases after any that it has."""
        file = {**self.file, "cases": [*self.file.get("cases", ()), *cases]}
        path = self.folder / "vessel.yaml"
        path.write_text(yaml.safe_dump(file, allow_unicode=True, sort_keys=False), "utf-8")
        return path

    def analysis(self, *cases):
        return Analysis(booklet.load(self.write(*cases)))

    def cases(self, *cases):
        """Every case's result, by its id."""
        return {case.id: case for case in self.analysis(*cases).verdict().cases}

    def case(self, draught, kg, **keys):
        """The result of one case."""
        case = self.loaded(draught, kg, **keys)
        return self.analysis(case).verdict([case["id"]]).cases[0]


@contextmanager
def thin_tables():
    """Where the rows of the heeled tables are not the subject: their two ends, and one between."""
    every = grids.service_draughts

    def few(*given):
        rows = every(*given)
        return [rows[0], rows[len(rows) // 2], rows[-1]]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(grids, "service_draughts", few)
        yield


def balancing(items, mass, centre):
    """The item that brings the others to this mass and centre."""
    rest = mass - sum(item["mass"] for item in items)
    return {"name": "Cargo", "mass": float(rest)} | {
        axis: float((mass * at - sum(item["mass"] * item.get(axis, 0) for item in items)) / rest)
        for axis, at in zip(("lcg", "tcg", "vcg"), centre, strict=True)
    }


def tank(id, content, box, density=1.0, **keys):
    return {"id": id, "content": content, "density": density, "box": box, **keys}


def rectangle(x0, x1, z0, z1):
    return [[x0, z0], [x1, z0], [x1, z1], [x0, z1]]


def checks(case):
    """A case's checks, by their id."""
    return {check.id: check for check in case.checks}


def _merged(defaults, keys):
    merged = dict(defaults)
    for key, value in keys.items():
        both = isinstance(value, dict) and isinstance(merged.get(key), dict)
        merged[key] = _merged(merged[key], value) if both else value
    return {key: value for key, value in merged.items() if value is not None}
