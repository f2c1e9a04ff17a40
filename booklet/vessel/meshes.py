"""Loose triangles to a closed solid, or the place where they fail to make one."""

from collections.abc import Callable

import numpy as np

from booklet.errors import InputError
from booklet.geometry.boolean import union
from booklet.geometry.cutting import Array, Indices
from booklet.geometry.solid import Solid

WELD = 1e-6  # of the mesh's size: a few roundings of single precision


def close(triangles: Array, name: str, warn: Callable[[str], None]) -> Solid:
    """Places in messages are in the file's own coordinates, where the user will look for them."""
    vertices, faces = _welded(triangles)
    if not len(faces):
        raise InputError(f"{name} has no triangle with any area: export it again")
    _check_edges(vertices, faces, name)
    bodies = _bodies(vertices, faces)
    for body in bodies:
        if abs(body.volume) <= 1e-12 * (body.high - body.low).max() ** 3:
            raise InputError(
                f"{name} has a body with no thickness at {_place(body.vertices[0])}: remove it"
            )
    inward = [body for body in bodies if body.volume < 0]
    if len(inward) == len(bodies):
        warn(f"the triangles of {name} face inward and were turned: export it facing outward")
        bodies = [Solid(body.vertices, body.faces[:, ::-1]) for body in bodies]
    elif inward:
        raise InputError(
            f"in {name} the body about {_place((inward[0].low + inward[0].high) / 2)} faces "
            "inward and would be subtracted: turn its normals outward, or remove it if it is a void"
        )
    return union(bodies[0], bodies[1:])


def _place(point: Array) -> str:
    return "({:zg}, {:zg}, {:zg})".format(*np.round(point, 3))


def _edges(faces: Indices) -> Indices:
    """Start and end of each triangle's three edges."""
    return np.column_stack([faces.ravel(), np.roll(faces, -1, axis=1).ravel()])


def _uses(edges: Indices) -> Indices:
    """For each edge, how many times it occurs."""
    codes = edges[:, 0] * (edges.max(initial=0) + 1) + edges[:, 1]
    _, inverse, counts = np.unique(codes, return_inverse=True, return_counts=True)
    return counts[inverse]


def _first_alike(points: Array) -> Indices:
    """For each row, the index of the first that equals it."""
    order = np.lexsort(points.T)
    starts = np.concatenate([[True], (points[order[1:]] != points[order[:-1]]).any(axis=1)])
    first = np.empty_like(order)
    first[order] = order[starts][np.cumsum(starts) - 1]
    return first


def _proper(faces: Indices) -> Indices:
    return np.asarray(faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)])


def _welded(triangles: Array) -> tuple[Array, Indices]:
    """Equal corners become one vertex. Nearly equal ones do so only along open edges, so that a
    sound mesh is never changed."""
    vertices = triangles.reshape(-1, 3)
    faces = _proper(_first_alike(vertices).reshape(-1, 3))
    cell = 4 * WELD * np.ptp(vertices, axis=0).max()
    # Two near points can straddle a cell's wall on each axis, so one of four grids joins them.
    for shift in (0.125, 0.375, 0.625, 0.875):
        edges = np.sort(_edges(faces), axis=1)
        loose = np.unique(edges[_uses(edges) == 1])
        if not len(loose):
            break
        target = np.arange(len(vertices))
        target[loose] = loose[_first_alike(np.floor(vertices[loose] / cell + shift))]
        faces = _proper(target[faces])
    return vertices, faces


def _check_edges(vertices: Array, faces: Indices, name: str) -> None:
    edges = _edges(faces)
    uses = _uses(np.sort(edges, axis=1))
    for faulty, cause, cure in (
        (
            uses == 1,
            "is not closed: it is open along",
            "close it, with deck, transom and both sides, and export it as one solid",
        ),
        (
            uses > 2,
            "is not a manifold surface: more than two triangles meet at",
            "remove doubled and inner faces, or unite the bodies that touch there",
        ),
        (
            _uses(edges) > 1,
            "has triangles that face both ways: they disagree across",
            "turn all its normals outward",
        ),
    ):
        if faulty.any():
            distinct = np.unique(np.sort(edges[faulty], axis=1), axis=0)
            ends = vertices[distinct]
            longest = ends[np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1).argmax()]
            count = "one edge," if len(ends) == 1 else f"{len(ends)} edges, the longest"
            raise InputError(f"{name} {cause} {count} at {_place(longest.mean(axis=0))}: {cure}")


def _bodies(vertices: Array, faces: Indices) -> list[Solid]:
    """The groups of triangles that are joined by edges. Every edge has two."""
    edges = np.sort(_edges(faces), axis=1)
    one, other = (np.lexsort(edges.T) // 3).reshape(-1, 2).T
    labels = np.arange(len(faces))
    while (labels[one] != labels[other]).any():
        first, second = labels[one], labels[other]
        np.minimum.at(labels, np.maximum(first, second), np.minimum(first, second))
        while (labels[labels] != labels).any():
            labels = labels[labels]
    order = np.argsort(labels, kind="stable")
    bodies = []
    for own in np.split(faces[order], np.flatnonzero(np.diff(labels[order])) + 1):
        used, indices = np.unique(own, return_inverse=True)
        bodies.append(Solid(vertices[used], indices.reshape(-1, 3)))
    return bodies
