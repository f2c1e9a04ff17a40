"""What lies below a plane in a closed surface of triangles: exactly, for many planes at once.

The volume is a sum of tetrahedra whose apex lies on the plane, so the cap adds nothing. A whole
triangle's share is linear in sixteen numbers that are found once and summed over compact blocks.
Only the blocks that a plane meets are opened, and only the triangles that it cuts are clipped.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

BLOCK = 16  # triangles
BATCH = 16_000  # planes times blocks in one pass: keeps the work within the processor cache
ON_PLANE = 1e-13  # of the solid's size


@dataclass(frozen=True)
class Cut:
    """The part below each plane, and its section by that plane. One row for each plane."""

    volume: Array
    centre: Array
    area: Array
    area_centre: Array
    area_tensor: Array  # integral of r rᵀ over the section, with r from its centre

    def second_moment(self, first: Array, second: Array) -> Array:
        """Integral over the section of the product of the coordinates along two directions."""
        return dot(first, np.einsum("pij,pj->pi", self.area_tensor, second))


def dot(first: Array, second: Array) -> Array:
    """Row by row."""
    return np.asarray(np.einsum("...i,...i->...", first, second))


class Cutter:
    """Triangles prepared for cutting. A vertex on the plane counts as above it, so a plane along
    a flat deck gives the whole volume and the section just under the deck."""

    def __init__(self, triangles: Array) -> None:
        low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
        self._origin = (low + high) / 2  # keeps the sums free of cancellation
        self._on_plane = ON_PLANE * float(np.abs([low, high]).max())
        blocks = _compact_blocks(triangles - self._origin)
        low, high = blocks.min(axis=(1, 2)), blocks.max(axis=(1, 2))
        self._block_centres = (low + high).T / 2
        self._block_reach = (high - low).T / 2 + 4 * self._on_plane
        self._corners = np.ascontiguousarray(blocks.transpose(3, 0, 2, 1))  # axis, block, corner
        self._triangles = np.ascontiguousarray(blocks.reshape(-1, 3).T)  # axis, vertex
        self._shares = _shares(blocks)
        self._block_shares = self._shares.sum(axis=1)

    def cut(self, normals: Array, offsets: Array) -> Cut:
        """Below is where `normal · x < offset`. Normals have unit length."""
        offsets = offsets - normals @ self._origin
        step = max(4, BATCH // len(self._block_shares))
        sums = np.concatenate(
            [
                self._integrals(normals[start : start + step], offsets[start : start + step])
                for start in range(0, max(len(offsets), 1), step)
            ]
        )
        volume, area = sums[:, 0], sums[:, 4]
        apex = normals * offsets[:, None] + self._origin
        centre, area_centre = _ratio(sums[:, 1:4], volume), _ratio(sums[:, 5:8], area)
        tensor = sums[:, [8, 11, 12, 11, 9, 13, 12, 13, 10]].reshape(-1, 3, 3)
        tensor -= area[:, None, None] * area_centre[:, :, None] * area_centre[:, None, :]
        return Cut(volume, centre + apex, area, area_centre + apex, tensor)

    def _integrals(self, normals: Array, offsets: Array) -> Array:
        """Volume, its moments, section area, its first and second moments: about the apex."""
        count = len(offsets)
        apex = normals * offsets[:, None]
        height = normals @ self._block_centres - offsets[:, None]
        reach = np.abs(normals) @ self._block_reach
        shares = (height < -reach) @ self._block_shares
        plane, block = np.nonzero(np.abs(height) <= reach)

        heights = -offsets[plane, None, None]
        for axis in range(3):
            heights = heights + self._corners[axis][block] * normals[plane, axis, None, None]
        below = (heights < -self._on_plane).view(np.int8)
        corners_below = below[:, 0] + below[:, 1] + below[:, 2]
        # A triangle with two corners below counts whole here, and loses its dry tip in _clipped.
        whole = (corners_below >= 2).astype(np.float64)
        shares += _sum_by(plane, (whole[:, None, :] @ self._shares[block])[:, 0].T, count)

        sums = np.zeros((count, 14))
        volume = (shares[:, 0] - dot(shares[:, 1:4], apex)) / 6
        corner_moment = shares[:, 4:7] - np.einsum(
            "pij,pj->pi", shares[:, 7:].reshape(-1, 3, 3), apex
        )
        sums[:, 0] = volume
        sums[:, 1:4] = corner_moment / 24 - 0.75 * volume[:, None] * apex

        pair, slot = np.nonzero((corners_below == 1) | (corners_below == 2))
        wet_tip = corners_below[pair, slot] == 1
        tip = (below[pair, :, slot] == wet_tip[:, None]).argmax(axis=1)
        order = (tip + np.arange(3)[:, None]) % 3
        plane = plane[pair]
        points = self._triangles[:, 3 * (block[pair] * BLOCK + slot) + order]
        points -= apex.T[:, None, plane]
        terms = _clipped(points, heights[pair, order, slot], wet_tip, normals.T[:, plane])
        return sums + _sum_by(plane, terms, count)


def _clipped(points: Array, heights: Array, wet_tip: NDArray[Any], normal: Array) -> Array:
    """What the tip of each cut triangle adds or takes away, and what its cut edge adds to the
    section. `points` is by axis, corner and triangle, with the tip as the first corner."""
    tip = points[:, 0]
    fractions = np.clip(heights[0] / (heights[0] - heights[1:]), 0.0, 1.0)
    start = tip + fractions[0] * (points[:, 1] - tip)
    end = tip + fractions[1] * (points[:, 2] - tip)
    cross = start[[1, 2, 0]] * end[[2, 0, 1]] - start[[2, 0, 1]] * end[[1, 2, 0]]
    cross *= np.where(wet_tip, 1.0, -1.0)
    volume = (tip * cross).sum(axis=0) / 6
    area = -(normal * cross).sum(axis=0) / 2
    both = start + end
    row, column = [0, 1, 2, 0, 0, 1], [0, 1, 2, 1, 2, 2]
    second = start[row] * start[column] + end[row] * end[column] + both[row] * both[column]
    return np.vstack([volume, volume / 4 * (tip + both), area, area / 3 * both, area / 12 * second])


def _shares(blocks: Array) -> Array:
    """For each triangle: its determinant, its doubled area vector, and both times its corners."""
    first, second, third = blocks[:, :, 0], blocks[:, :, 1], blocks[:, :, 2]
    normal = np.cross(second - first, third - first)
    determinant = dot(first, normal)[..., None]
    corners = first + second + third
    outer = (corners[..., :, None] * normal[..., None, :]).reshape(*normal.shape[:2], 9)
    return np.concatenate([determinant, normal, determinant * corners, outer], axis=-1)


def _compact_blocks(triangles: Array) -> Array:
    """Halve the set along its widest spread until each part is one block."""
    # A ship's waterlines run along her length, so long low blocks are met least often.
    spread = np.ptp(triangles, axis=(0, 1))
    centres = triangles.mean(axis=1) / np.where(spread > 0, spread, 1.0) * [0.3, 1.0, 1.0]
    order: list[Indices] = []
    pending = [np.arange(len(triangles))]
    while pending:
        members = pending.pop()
        if len(members) <= BLOCK:
            order.append(members)
            continue
        own = centres[members]
        half = BLOCK * -(-len(members) // (2 * BLOCK))
        split = np.argpartition(own[:, (own.max(axis=0) - own.min(axis=0)).argmax()], half)
        pending += [members[split[half:]], members[split[:half]]]
    ordered = triangles[np.concatenate(order)]
    padding = np.broadcast_to(ordered[-1, 0], (-len(ordered) % BLOCK, 3, 3))  # points: no area
    return np.concatenate([ordered, padding]).reshape(-1, BLOCK, 3, 3)


def _sum_by(group: Indices, terms: Array, count: int) -> Array:
    """Add up the columns of `terms` by their sorted group numbers, into a row for each group."""
    sums = np.zeros((count, len(terms)))
    if len(group):
        starts = np.concatenate([[0], np.flatnonzero(group[1:] != group[:-1]) + 1])
        sums[group[starts]] = np.add.reduceat(terms, starts, axis=1).T
    return sums


def _ratio(moments: Array, sizes: Array) -> Array:
    return moments / np.where(sizes > 0, sizes, np.inf)[:, None]
