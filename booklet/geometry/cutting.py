"""What lies below a plane in a closed surface of triangles: exactly, for many planes at once.

The volume is a sum of tetrahedra from the solid's middle, and of the cone from there to the
section. A whole triangle's tetrahedron is the same for every plane, so they are found once and
summed over compact blocks. Only the blocks that a plane meets are opened, and only the triangles
that it cuts are clipped.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

BLOCK = 16  # triangles
GROUP = 16 * BLOCK
BATCH = 60_000  # planes times blocks in one pass: keeps the work within the processor cache
ON_PLANE = 1e-13  # of the solid's size

# By the pattern of a triangle's corners below the plane, one bit for each. With two below it
# counts whole and then loses its dry tip; with one below it gains its wet tip.
WHOLE = np.array([0.0, 0.0, 0.0, 1.0, 0.0, 1.0, 1.0, 1.0])
TIP_FIRST = (np.array([0, 0, 1, 2, 2, 1, 0, 0]) + np.arange(3)[:, None]) % 3
TENSOR = np.array([[8, 11, 12], [11, 9, 13], [12, 13, 10]])  # its places among the sums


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
    product: Array = np.vecdot(first, second)
    return product


class Cutter:
    """Triangles prepared for cutting. A vertex on the plane counts as above it, so a plane along
    a flat deck gives the whole volume and the section just under the deck."""

    def __init__(self, triangles: Array, weights: Array | None = None) -> None:
        """What a triangle bounds counts by its weight, which is the same over a closed shell."""
        # NumPy reduces several times faster along an axis that lies last.
        by_axis = np.ascontiguousarray(triangles.transpose(2, 1, 0))
        low, high = by_axis.min(axis=(1, 2)), by_axis.max(axis=(1, 2))
        self._origin = (low + high) / 2  # keeps the sums free of cancellation
        self._on_plane = ON_PLANE * float(np.abs([low, high]).max())
        # A ship's waterlines run along her length, so long low blocks are met least often.
        scale = np.array([0.3, 1.0, 1.0]) / np.where(high > low, high - low, 1.0)
        order = _compact_order(by_axis.mean(axis=1) * scale[:, None])
        blocks = _in_blocks(triangles[order] - self._origin)
        # By block, axis, and then corner and triangle; and again by axis first.
        self._corners = blocks.transpose(0, 3, 2, 1).reshape(len(blocks), 3, 3 * BLOCK)
        self._vertices = self._corners.transpose(1, 0, 2).reshape(3, -1)
        low, high = self._corners.min(axis=2), self._corners.max(axis=2)
        self._block_centres = np.ascontiguousarray((low + high).T / 2)
        self._block_reach = np.ascontiguousarray((high - low).T / 2 + 4 * self._on_plane)
        self._shares, self._weights = _shares(blocks), None
        if weights is not None:
            self._weights = np.pad(weights[order], (0, -len(order) % BLOCK))
            self._shares *= self._weights.reshape(-1, BLOCK, 1)
        self._block_shares = self._shares.sum(axis=1)

    def cut(self, normals: Array, offsets: Array) -> Cut:
        """Below is where `normal · x < offset`. Normals have unit length."""
        offsets = offsets - normals @ self._origin
        foot = normals * offsets[:, None]
        step = max(4, BATCH // len(self._block_shares))
        sums = np.empty((len(offsets), 14))
        for start in range(0, len(offsets), step):
            rows = slice(start, start + step)
            sums[rows] = self._integrals(normals[rows], offsets[rows], foot[rows])
        volume, area, moments = sums[:, 0], sums[:, 4], sums[:, 5:8]
        centre, area_centre = _ratio(sums[:, 1:4], volume), _ratio(moments, area)
        tensor = sums.take(TENSOR, axis=1) - moments[:, :, None] * area_centre[:, None, :]
        foot += self._origin
        return Cut(volume, centre + foot, area, area_centre + foot, tensor)

    def _integrals(self, normals: Array, offsets: Array, foot: Array) -> Array:
        """Volume, its moments, section area, its first and second moments: about the foot of the
        perpendicular from the solid's middle to the plane."""
        count = len(offsets)
        height = normals @ self._block_centres - offsets[:, None]
        reach = np.abs(normals) @ self._block_reach
        shares = (height < -reach) @ self._block_shares
        plane, block = (np.abs(height) <= reach).nonzero()

        normal = normals.take(plane, axis=0)[:, None, :]
        heights = (normal @ self._corners.take(block, axis=0))[:, 0] - offsets.take(plane)[:, None]
        below = (heights < -self._on_plane).view(np.uint8).reshape(-1, 3, BLOCK)
        pattern = below[:, 0] + 2 * below[:, 1] + 4 * below[:, 2]
        whole = WHOLE.take(pattern)[:, None, :] @ self._shares.take(block, axis=0)
        shares += _sum_by(plane, whole[:, 0].T, count)

        (cut,) = ((pattern > 0) & (pattern < 7)).ravel().nonzero()
        pair, slot, pattern = cut // BLOCK, cut % BLOCK, pattern.take(cut)
        corners = TIP_FIRST.take(pattern, axis=1) * BLOCK + slot
        plane = plane.take(pair)
        points = self._vertices.take(3 * BLOCK * block.take(pair) + corners, axis=1)
        heights = heights.take(3 * BLOCK * pair + corners)
        sign = 1 - 2 * WHOLE.take(pattern)
        if self._weights is not None:
            sign *= self._weights.take(BLOCK * block.take(pair) + slot)
        terms = _clipped(points, heights, sign, normals.T.take(plane, axis=1), offsets.take(plane))

        sums = _sum_by(plane, terms, count)
        sums[:, :4] += shares
        area = sums[:, 4]
        sums[:, 0] += area * offsets / 3
        sums[:, 1:4] += offsets[:, None] / 4 * (sums[:, 5:8] + area[:, None] * foot)
        sums[:, 1:4] -= sums[:, :1] * foot
        return sums


def _clipped(points: Array, heights: Array, sign: Array, normal: Array, offset: Array) -> Array:
    """What the tip of each cut triangle adds or takes away, and what its cut edge adds to the
    section. `points` is by axis, corner and triangle, with the tip as the first corner."""
    tip = points[:, 0]
    fractions = np.minimum(np.maximum(heights[0] / (heights[0] - heights[1:]), 0.0), 1.0)
    ends = points[:, 1:] - points[:, :1]
    ends *= fractions
    ends += points[:, :1]
    start, end = ends[:, 0], ends[:, 1]
    cross = [start[i] * end[j] - start[j] * end[i] for i, j in ((1, 2), (2, 0), (0, 1))]
    terms = np.empty((14, len(sign)))
    terms[0] = volume = sign / 6 * (tip[0] * cross[0] + tip[1] * cross[1] + tip[2] * cross[2])
    terms[4] = area = (
        sign / -2 * (normal[0] * cross[0] + normal[1] * cross[1] + normal[2] * cross[2])
    )
    terms[1:4] = volume / 4 * (tip + start + end)
    # From here `points` holds the sum of the edge's ends, and each of them, from the foot.
    np.subtract(ends, (normal * offset)[:, None], out=points[:, 1:])
    both = np.add(points[:, 1], points[:, 2], out=points[:, 0])
    np.multiply(area / 3, both, out=terms[5:8])
    np.einsum("akt,akt->at", points, points, out=terms[8:11])
    np.einsum("kt,akt->at", points[0], points[1:], out=terms[11:13])
    np.einsum("kt,kt->t", points[1], points[2], out=terms[13])
    terms[8:] *= area / 12
    return terms


def _shares(blocks: Array) -> Array:
    """For each triangle: the volume of its tetrahedron, and that volume's moments."""
    first, second, third = blocks[:, :, 0], blocks[:, :, 1], blocks[:, :, 2]
    volume = dot(first, np.cross(second - first, third - first))[..., None] / 6
    return np.concatenate([volume, volume / 4 * (first + second + third)], axis=-1)


def _compact_order(centres: Array) -> Indices:
    """Halve the set along its widest spread until each part is one block. `centres` is by axis."""
    groups = _halved(centres, np.arange(centres.shape[1]), GROUP)
    rest = groups.pop() if len(groups[-1]) < GROUP else groups[0][:0]
    # Whole groups are halved all at once.
    whole = np.array(groups, dtype=np.intp).reshape(-1, GROUP)
    while whole.shape[1] > BLOCK:
        own = centres.take(whole, axis=1)
        widest = own[np.ptp(own, axis=2).argmax(axis=0), np.arange(len(whole))]
        whole = np.take_along_axis(whole, widest.argsort(axis=1, kind="stable"), axis=1)
        whole = whole.reshape(-1, whole.shape[1] // 2)
    return np.concatenate([whole.ravel(), *_halved(centres, rest, BLOCK)])


def _in_blocks(ordered: Array) -> Array:
    padding = np.broadcast_to(ordered[-1, 0], (-len(ordered) % BLOCK, 3, 3))  # points: no area
    return np.concatenate([ordered, padding]).reshape(-1, BLOCK, 3, 3)


def _halved(centres: Array, members: Indices, size: int) -> list[Indices]:
    """Into parts of this size. The last may be smaller."""
    if len(members) <= size:
        return [members]
    own, half = centres.take(members, axis=1), size * -(-len(members) // (2 * size))
    split = members[np.argpartition(own[np.ptp(own, axis=1).argmax()], half)]
    return _halved(centres, split[:half], size) + _halved(centres, split[half:], size)


def _sum_by(group: Indices, terms: Array, count: int) -> Array:
    """Add up the columns of `terms` by their sorted group numbers, into a row for each group."""
    bounds = group.searchsorted(np.arange(count + 1))
    filled = bounds[1:] > bounds[:-1]
    sums = np.zeros((count, len(terms)))
    sums[filled] = np.add.reduceat(terms, bounds[:-1][filled], axis=1).T
    return sums


def _ratio(moments: Array, sizes: Array) -> Array:
    return moments / np.where(sizes > 0, sizes, np.inf)[:, None]
