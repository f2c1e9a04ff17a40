"""Open patches that are no part of the shell: second copies, and flaps that hang from it."""

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.vessel.meshes.openings import thickness
from booklet.vessel.meshes.topology import Edges, areas, members


def is_flat(triangles: Array, reach: float) -> bool:
    return thickness(triangles.reshape(-1, 3)) <= reach


def hanging(edges: Edges, patch: Indices, rim: Indices) -> Flags:
    """The triangles of patches that end at an edge which another patch runs across."""
    on_rim = np.zeros(len(edges.number), dtype=bool)
    on_rim[rim] = True
    crossed = np.bincount(edges.number, ~on_rim)[edges.number] > 0
    return np.isin(patch, patch[np.flatnonzero(on_rim & crossed) // 3])


def flaps(triangles: Array, patch: Indices, hung: Flags, largest: float, reach: float) -> Flags:
    """The triangles of the hanging patches that are small and flat."""
    found = np.zeros(len(triangles), dtype=bool)
    candidates = np.flatnonzero(hung)
    for own in members(patch[hung]):
        sheet = triangles[candidates[own]]
        found[candidates[own]] = areas(sheet).sum() < largest and is_flat(sheet, reach)
    return found


def copies(triangles: Array, patch: Indices, reach: float) -> Flags:
    """The triangles of patches that repeat an earlier one, however each was meshed: they have
    the same extent, centre and area, and next to no volume between them."""
    from scipy.spatial import KDTree

    parts = members(patch)
    sizes = areas(triangles)
    area = np.array([sizes[own].sum() for own in parts])
    marks = np.empty((len(parts), 9))
    for row, own in enumerate(parts):
        centre = sizes[own] @ triangles[own].mean(axis=1) / (area[row] or 1.0)
        marks[row] = *triangles[own].min(axis=(0, 1)), *triangles[own].max(axis=(0, 1)), *centre
    width = area / np.maximum((marks[:, 3:6] - marks[:, :3]).max(axis=1), reach)
    tolerance = np.minimum(reach, 0.05 * width)
    found = np.zeros(len(triangles), dtype=bool)
    for row, near in enumerate(KDTree(marks).query_ball_point(marks, tolerance, p=np.inf)):
        first = min(near)
        if first < row and abs(area[first] - area[row]) <= 0.01 * area[row]:
            one, other = (
                _bulge(triangles[parts[index]] - marks[row, 6:]) for index in (first, row)
            )
            found[parts[row]] = abs(one - other) <= 0.1 * tolerance[row] * area[row]
    return found


def _bulge(triangles: Array) -> float:
    """The volume of the cone from the origin."""
    return abs(float(dot(triangles[:, 0], np.cross(triangles[:, 1], triangles[:, 2])).sum())) / 6
