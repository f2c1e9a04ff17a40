"""Tables of offsets, written and read."""

import pytest

from booklet.geometry.boolean import to_manifold
from booklet.vessel.offsets import read_offsets


def lofted(yard, text, **options):
    solid = read_offsets(yard.write("hull.csv", text), [], **options)
    assert to_manifold(solid).volume() == pytest.approx(solid.volume, rel=1e-9)
    corners = {tuple(vertex) for vertex in solid.vertices.tolist()}
    assert corners == {(x, -y, z) for x, y, z in corners}
    return solid


def points(**stations):
    rows = (f"{x[1:]},{y},{z}\n" for x, offsets in stations.items() for y, z in offsets)
    return "x,y,z\n" + "".join(rows)


def grid(heights, stations):
    rows = [["x", *heights], *([x, *row] for x, row in stations.items())]
    return "\n".join(",".join(map(str, row)) for row in rows)
