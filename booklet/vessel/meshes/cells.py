"""Patches that close only together, where three or more meet at an edge: bodies with a common
wall, or a hull with its bulkheads."""

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.vessel.meshes.topology import Edges, groups, members

APART = 1e-3  # rad: how far patches that lie on one another are taken to be parted


def enclosing(edges: Edges, patch: Indices, candidates: Flags) -> Flags:
    """Of the candidate triangles, those left when every patch with a free edge is taken away."""
    kept = candidates.copy()
    while True:
        uses = np.bincount(edges.number, kept.repeat(3))[edges.number]
        free = np.flatnonzero(kept.repeat(3) & (uses == 1)) // 3
        if not len(free):
            return kept
        kept &= ~np.isin(patch, patch[free])


def cells(vertices: Array, faces: Indices, patch: Indices) -> list[Indices]:
    """The closed surface of each space that the patches part, and of them all together.

    Going round an edge, the front of one triangle and the back of the next bound the same space.
    """
    edges = Edges(faces)
    patch = np.unique(patch, return_inverse=True)[1]
    count = int(patch.max()) + 1
    start, end = np.sort(edges.ends, axis=1).T
    axis = vertices[end] - vertices[start]
    axis /= np.linalg.norm(axis, axis=1, keepdims=True)
    first = np.cross(axis, np.eye(3)[np.abs(axis).argmin(axis=1)])
    wing = vertices[np.roll(faces, 1, axis=1).ravel()] - vertices[start]
    angle = np.arctan2(dot(wing, np.cross(axis, first)), dot(wing, first))
    angle += APART * edges.sense * (patch.repeat(3) + 1) / count
    order = np.lexsort([angle % (2 * np.pi), edges.number])
    place = np.arange(len(order))
    last = np.diff(edges.number[order], append=-1) != 0
    following = order[np.where(last, place + 1 - edges.uses[order], place + 1)]
    ahead = 2 * patch[order // 3] + (edges.sense[order] < 0)
    behind = 2 * patch[following // 3] + (edges.sense[following] > 0)
    space = groups(2 * count, np.column_stack([ahead, behind])).reshape(-1, 2)[patch]
    parting = space[:, 0] != space[:, 1]
    both = np.vstack([faces[parting], faces[parting, ::-1]])
    return [both[own] for own in members(space[parting].T.ravel())]
