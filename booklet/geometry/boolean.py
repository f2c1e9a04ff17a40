"""Unions, intersections and prisms, by manifold3d in double precision."""

import atexit
from collections.abc import Iterable, Sequence
from functools import lru_cache

import manifold3d
import numpy as np
from shapely import LinearRing

from booklet.geometry.cutting import Array, Indices
from booklet.geometry.solid import Solid

NOTHING = 1e-9  # m³: what is left where two solids only touch


@lru_cache(maxsize=8)  # her hull and her envelope take part in one operation after another
def to_manifold(solid: Solid) -> manifold3d.Manifold:
    return manifold3d.Manifold(manifold3d.Mesh64(solid.vertices, solid.faces.astype(np.uint64)))


atexit.register(to_manifold.cache_clear)  # or manifold3d reports them as leaks


def from_manifold(manifold: manifold3d.Manifold) -> Solid | None:
    if manifold.is_empty() or manifold.volume() <= NOTHING:
        return None
    mesh = manifold.to_mesh64()
    return Solid(mesh.vert_properties[:, :3], mesh.tri_verts)


def union(first: Solid, others: Iterable[Solid]) -> Solid:
    """Overlaps count once."""
    rest = tuple(others)
    return _united((first, *rest)) if rest else first


@lru_cache(maxsize=4)  # her envelope is often her buoyant volume too
def _united(parts: tuple[Solid, ...]) -> Solid:
    manifolds = [to_manifold(part) for part in parts]
    united = from_manifold(manifold3d.Manifold.batch_boolean(manifolds, manifold3d.OpType.Add))
    if united is None:
        raise ArithmeticError("the union of solids is empty")
    return united


def intersections(parts: Iterable[Solid], container: Solid) -> list[Solid | None]:
    """What of each part is inside the container; None where nothing is."""
    inside = to_manifold(container)
    return [from_manifold(to_manifold(part) ^ inside) for part in parts]


def difference(solid: Solid, removed: Solid) -> Solid | None:
    return from_manifold(to_manifold(solid) - to_manifold(removed))


def lowered(solid: Solid, distance: float) -> Solid:
    return Solid(solid.vertices - [0.0, 0.0, distance], solid.faces)


def prism(outline: Sequence[Sequence[float]], breadth: float) -> Solid:
    """An outline in x and z, drawn out equally to both sides of y = 0."""
    ring = np.array(outline, dtype=np.float64)
    section = manifold3d.CrossSection(ring if LinearRing(ring).is_ccw else ring[::-1].copy())
    mesh = manifold3d.Manifold.extrude(section, breadth).to_mesh64()
    x, z, across = mesh.vert_properties[:, :3].T
    return Solid(np.column_stack([x, breadth / 2 - across, z]), mesh.tri_verts)


def below(solid: Solid, line: Sequence[Sequence[float]]) -> Solid | None:
    """What lies under a line in x and z, which runs on level beyond its ends."""
    points = np.array(line, dtype=np.float64)
    aft, floor = np.minimum(points.min(axis=0), solid.low[[0, 2]]) - 1.0
    fore = max(points[-1, 0], solid.high[0]) + 1.0
    outline = [(aft, floor), (aft, points[0, 1]), *points, (fore, points[-1, 1]), (fore, floor)]
    breadth = 2 * max(-solid.low[1], solid.high[1]) + 2.0
    return intersections([solid], prism(outline, breadth))[0]


def triangulate(ring: Array) -> Indices:
    """Triangles over a nearly flat ring of points in space, running the same way round."""
    if len(ring) < 3:
        return np.empty((0, 3), dtype=np.intp)
    centred = ring - ring.mean(axis=0)
    normal = np.cross(centred, np.roll(centred, -1, axis=0)).sum(axis=0)
    axis = int(np.abs(normal).argmax())
    plane = [(axis + 1) % 3, (axis + 2) % 3][:: 1 if normal[axis] > 0 else -1]
    flat = np.ascontiguousarray(centred[:, plane])
    return np.asarray(manifold3d.triangulate([flat]), dtype=np.intp).reshape(-1, 3)


def section_areas(solid: Solid, places: Array) -> Array:
    """At each x. What the surface encloses twice counts once, and inside out not at all."""
    manifold = to_manifold(Solid(solid.vertices[:, [1, 2, 0]], solid.faces))
    return np.array([manifold.slice(x).area() for x in places])
