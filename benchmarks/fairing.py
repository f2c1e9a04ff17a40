"""Prints the errors of docs/offsets.md: `python -m benchmarks.fairing [REFERENCE FOLDER]`."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import shapely
import trimesh

from booklet.geometry.boolean import intersections
from booklet.geometry.solid import Solid
from booklet.geometry.views import section
from booklet.vessel.offsets import read_offsets
from tests.vessel.lofts import grid
from tests.vessel.test_fairing import BREADTH, DRAUGHT, LENGTH, afloat, wigley


def row(name, text, draught, volume, km):
    cells = [name]
    with TemporaryDirectory() as folder:
        path = Path(folder) / "hull.csv"
        path.write_text(text, encoding="utf-8")
        for fair in (False, True):
            solid = read_offsets(path, [], fair=fair)
            own_volume, own_km = afloat(solid, draught)
            errors = f"{100 * (own_volume / volume - 1):+.3f} %, {1000 * (own_km - km):+z.0f} mm"
            cells += [errors, f"{len(solid.faces):,}"]
    print(f"| {' | '.join(cells)} |")


def read_off(hull, stations, heights):
    """Its greatest half-breadths, to the millimetre, from 0.3 m inside its ends."""
    table = {}
    for x in np.linspace(hull.low[0] + 0.3, hull.high[0] - 0.3, stations).round(3):
        figure = section(hull, x)
        cuts = (figure & shapely.LineString([(0, z), (hull.high[1], z)]) for z in heights)
        table[x] = [0 if cut.is_empty else round(cut.bounds[2], 3) for cut in cuts]
    return grid(heights, table)


def main():
    volume = 4 / 9 * LENGTH * BREADTH * DRAUGHT
    km = 5 / 8 * DRAUGHT + 3 / 35 * BREADTH**2 / DRAUGHT
    for stations, waterlines in ((21, 11), (21, 6), (11, 6)):
        text = wigley(grid, np.linspace(-50, 50, stations), waterlines)
        row(f"Wigley, {stations} × {waterlines}", text, DRAUGHT, volume, km)
    for name, draught, top in (
        (("sofia", 6.0, 8.0), ("dtmb5415", 6.15, 8.0)) if sys.argv[1:] else ()
    ):
        mesh = trimesh.load(Path(sys.argv[1]) / name / "hull.stl")
        above_baseline = Solid.box([-999, 999, -99, 99, 0, 99])
        (hull,) = intersections([above_baseline], Solid(mesh.vertices, mesh.faces))
        for stations, waterlines in ((81, 17), (21, 17), (21, 9)):
            text = read_off(hull, stations, np.linspace(0.001, top, waterlines))
            row(f"{name}, {stations} × {waterlines}", text, draught, *afloat(hull, draught))


if __name__ == "__main__":
    main()
