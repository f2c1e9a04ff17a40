"""Cracks between patches that were meshed apart, and sliver holes.

They are closed by adding narrow triangles, so no vertex moves. Each new triangle cancels an open
edge and leaves shorter ones, until the two sides of a crack pass the same vertices.
"""

import heapq
from collections import defaultdict

import numpy as np
import shapely

from booklet.geometry.cutting import Array, Flags, Indices, dot
from booklet.vessel.meshes.topology import areas, loops, proper, sides, uncancelled

STEPS = (1 / 256, 1 / 64, 1 / 16, 1 / 4, 1.0, 1.0)  # of the widest crack: the narrowest go first
ALONGSIDE = 0.7  # cosine between the two sides of a crack
SLENDER = 0.03  # width over length: a long chord leaves a wider gap beside a curve
MOST_NEIGHBOURS = 20_000_000  # pairs of a point and an edge near it
_SLANT = np.array([[1.0, 0.0], [0.0, 0.6], [0.0, 0.8]])  # a view that flattens no side or bottom


class TangleError(Exception):
    """Too many open edges lie together to be matched."""


def to_turn(vertices: Array, edges: Indices, patch: Indices, count: int, reach: float) -> Flags:
    """Which patches must be turned so that the sides of each crack run opposite ways.
    `patch` is that of each open edge. The longest seams decide first."""
    steps = vertices[edges[:, 1]] - vertices[edges[:, 0]]
    lengths = np.linalg.norm(steps, axis=1)
    own, other, _, distance = _near(vertices[edges].mean(axis=1), vertices[edges], reach)
    cosine = dot(steps[own], steps[other]) / (lengths[own] * lengths[other])
    able = np.flatnonzero((patch[own] != patch[other]) & (np.abs(cosine) > ALONGSIDE))
    best = able[_nearest(own[able], distance[able])]
    votes: dict[tuple[int, int], float] = defaultdict(float)
    seams = np.sort(np.column_stack([patch[own[best]], patch[other[best]]]), axis=1)
    for (one, two), vote in zip(seams.tolist(), (cosine * lengths[own])[best], strict=True):
        votes[one, two] += vote
    turn = np.zeros(count, dtype=bool)
    joined = [[index] for index in range(count)]
    for (one, two), vote in sorted(votes.items(), key=lambda seam: -abs(seam[1])):
        if joined[one] is not joined[two]:
            few, many = sorted((joined[one], joined[two]), key=len)
            turn[few] ^= (vote > 0) != (turn[one] != turn[two])
            many += few
            for index in few:
                joined[index] = many
    return turn


def stitch(vertices: Array, edges: Indices, reach: float) -> tuple[Indices, list[Indices]]:
    """Triangles that close what is narrower than `reach` in a border, and the loops left open."""
    added = [np.empty((0, 3), dtype=np.intp)]
    for share in STEPS:
        for closing in (_at_corners, _along_edges):
            if len(edges):
                added.append(proper(closing(vertices, edges, share * reach)))
                edges = uncancelled(np.vstack([edges, sides(added[-1])]))
    left = []
    for ring in loops(edges):
        filling = ring[_ears(vertices[ring])][:, ::-1]
        corners = vertices[filling]
        longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
        widest = np.clip(SLENDER * longest, reach, 3 * reach)
        if (2 * areas(corners) <= widest * longest).all():
            added.append(filling)
        else:
            left.append(ring)
    return np.vstack(added), left


def _at_corners(vertices: Array, edges: Indices, reach: float) -> Indices:
    """Lead the border through one of each two vertices that face each other across a crack."""
    from scipy.spatial import KDTree

    loose = np.unique(edges)
    shortest = np.full(len(vertices), np.inf)
    lengths = np.linalg.norm(vertices[edges[:, 1]] - vertices[edges[:, 0]], axis=1)
    np.minimum.at(shortest, edges.ravel(), lengths.repeat(2))
    distances, neighbours = KDTree(vertices[loose]).query(vertices[loose], k=[2])
    distance, mate = np.ravel(distances), np.ravel(neighbours)
    own = np.arange(len(loose))
    room = np.minimum(shortest[loose], shortest[loose[mate]]) / 2
    facing = (mate[mate] == own) & (mate < own) & (distance <= np.minimum(reach, room))
    target = np.arange(len(vertices))
    target[loose[facing]] = loose[mate[facing]]
    start, end = edges.T
    return np.vstack(
        [
            np.column_stack([end, start, target[start]]),
            np.column_stack([end, target[start], target[end]]),
        ]
    )


def _along_edges(vertices: Array, edges: Indices, reach: float) -> Indices:
    """Lead each open edge through the vertices that lie beside it, across a crack."""
    steps = vertices[edges[:, 1]] - vertices[edges[:, 0]]
    steps /= np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 1e-300)
    end, edge, along, distance = _near(vertices[edges.ravel()], vertices[edges], reach)
    vertex = edges.ravel()[end]
    opposed = dot(steps[end // 2], steps[edge]) < -ALONGSIDE
    apart = (edges[edge] != vertex[:, None]).all(axis=1)
    able = np.flatnonzero(opposed & apart & (along > 0) & (along < 1))
    best = able[_nearest(vertex[able], distance[able])]
    best = best[np.lexsort([along[best], edge[best]])]
    vertex, edge = vertex[best], edge[best]
    previous = np.where(np.diff(edge, prepend=-1) != 0, edges[edge, 0], np.roll(vertex, 1))
    return np.column_stack([edges[edge, 1], previous, vertex])


def _near(points: Array, segments: Array, reach: float) -> tuple[Indices, Indices, Array, Array]:
    """Each point and segment within reach, the share of the way along it, and their distance."""
    tree = shapely.STRtree(shapely.linestrings(segments @ _SLANT))
    flat = points @ _SLANT
    boxes = shapely.box(*(flat - reach).T, *(flat + reach).T)
    found, tried = [], 0
    for first in range(0, len(points), 256):
        point, segment = tree.query(boxes[first : first + 256])
        tried += len(point)
        if tried > MOST_NEIGHBOURS:
            raise TangleError
        offset = points[first + point] - segments[segment, 0]
        step = segments[segment, 1] - segments[segment, 0]
        along = np.clip(dot(offset, step) / np.maximum(dot(step, step), 1e-300), 0.0, 1.0)
        distance = np.linalg.norm(offset - along[:, None] * step, axis=1)
        found.append([row[distance <= reach] for row in (first + point, segment, along, distance)])
    point, segment, along, distance = map(np.concatenate, zip(*found, strict=True))
    return point, segment, along, distance


def _nearest(owners: Indices, distances: Array) -> Indices:
    """The index of each owner's least distance."""
    order = np.lexsort([distances, owners])
    return np.asarray(order[np.diff(owners[order], prepend=-1) != 0])


def _ears(points: Array) -> Indices:
    """Triangles over a ring in space, cutting off the corner with the shortest chord each time."""
    count = len(points)
    before = [(index - 1) % count for index in range(count)]
    after = [(index + 1) % count for index in range(count)]

    def ear(tip: int) -> tuple[float, int, int, int]:
        chord = points[after[tip]] - points[before[tip]]
        return float(chord @ chord), before[tip], tip, after[tip]

    waiting = sorted(map(ear, range(count)))
    triangles: list[tuple[int, int, int]] = []
    while len(triangles) < count - 2:
        _, start, tip, end = heapq.heappop(waiting)
        if after[start] == tip and before[end] == tip:
            triangles.append((start, tip, end))
            after[start], before[end] = end, start
            after[tip] = before[tip] = tip
            if len(triangles) < count - 2:
                heapq.heappush(waiting, ear(start))
                heapq.heappush(waiting, ear(end))
    return np.array(triangles, dtype=np.intp).reshape(-1, 3)
