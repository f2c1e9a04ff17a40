"""Closed sections joined by straight lines into a solid."""

from collections.abc import Sequence

import numpy as np

from booklet.geometry.boolean import triangulate
from booklet.geometry.cutting import Array, Indices
from booklet.geometry.solid import Solid
from booklet.vessel.meshes.topology import proper

HEADING = 0.05  # what a point's direction counts for beside its place, in matching


def skin(stations: Sequence[float], sections: Sequence[Array]) -> Solid | None:
    """Stations increase. Sections are y and z, either way round; one may be a line or a point."""
    rings = [_anticlockwise(section) for section in sections]
    features = [_features(ring) for ring in rings]
    for end, neighbour in ((0, 1), (-1, -2)):
        # An end given as one point becomes an upright edge, so that the area of the sections
        # changes evenly at every draught, as GHS takes it. A cone would lose a bulb.
        if len(rings[end]) == 1:
            rings[end] = rings[neighbour] * [0.0, 1.0] + rings[end] * [1.0, 0.0]
            features[end] = features[neighbour]
    starts = np.cumsum([0, *map(len, rings)])
    points = np.vstack(
        [np.insert(ring, 0, x, axis=1) for x, ring in zip(stations, rings, strict=True)]
    )
    quadrangles = []
    for index in range(len(rings) - 1):
        pairs = _matched(features[index], features[index + 1]) + starts[index : index + 2]
        quadrangles.append(np.column_stack([pairs[:-1, 0], pairs[1:], pairs[:-1, 1]]))
    corners = np.vstack(quadrangles)
    # Four triangles about its centre give a twisted quadrangle its true volume.
    whole = (corners != np.roll(corners, 1, axis=1)).all(axis=1)
    centres = len(points) + np.arange(whole.sum()).repeat(4)
    around = corners[whole]
    faces = [
        np.column_stack([around.ravel(), np.roll(around, -1, axis=1).ravel(), centres]),
        proper(corners[~whole][:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)),
        triangulate(points[: starts[1]])[:, ::-1],
        triangulate(points[starts[-2] :]) + starts[-2],
    ]
    if not any(map(len, faces)):
        return None
    return Solid(np.vstack([points, points[around].mean(axis=1)]), np.vstack(faces))


def _anticlockwise(section: Array) -> Array:
    distinct = (section != np.roll(section, 1, axis=0)).any(axis=1)
    ring = section[distinct] if distinct.any() else section[:1]
    y, z = ring.T
    return ring if y @ np.roll(z, -1) >= z @ np.roll(y, -1) else ring[::-1]


def _features(ring: Array) -> Array:
    """Where each point lies within its section, and which way the outline runs there: that tells
    apart the two sides of a stem of no thickness."""
    places = (ring - ring.min(axis=0)) / np.maximum(np.ptp(ring, axis=0), 1e-9)
    steps = np.roll(places, -1, axis=0) - places
    steps /= np.maximum(np.linalg.norm(steps, axis=1, keepdims=True), 1e-12)
    return np.hstack([places, HEADING * (steps + np.roll(steps, 1, axis=0))])


def _matched(one: Array, other: Array) -> Indices:
    """Pairs of points, once round both rings and back to the first, that lie closest in sum."""
    distances = np.linalg.norm(one[:, None] - other, axis=2)
    first, second = np.unravel_index(distances.argmin(), distances.shape)
    rows = (first + np.arange(len(one) + (len(one) > 1))) % len(one)
    columns = (second + np.arange(len(other) + (len(other) > 1))) % len(other)
    costs = distances[np.ix_(rows, columns)]
    least = np.full((len(rows) + 1, len(columns) + 1), np.inf)
    least[0, 0] = 0.0
    for row, cost in enumerate(costs):
        along = np.cumsum(cost)
        entered = np.minimum(least[row, 1:], least[row, :-1])
        least[row + 1, 1:] = along + np.minimum.accumulate(entered - along + cost)
    path = [(len(rows), len(columns))]
    while path[-1] != (1, 1):
        row, column = path[-1]
        before = (row - 1, column - 1), (row - 1, column), (row, column - 1)
        path.append(min(before, key=lambda cell: least[cell]))
    steps = np.array(path[::-1]) - 1
    return np.column_stack([rows[steps[:, 0]], columns[steps[:, 1]]])
