"""A closed solid, and the planes that cut given volumes off it."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry.cutting import Array, Cut, Cutter, Indices, dot

Point = tuple[float, float, float]

UP = np.array([0.0, 0.0, 1.0])
MIRROR = np.array([1.0, -1.0, 1.0])
POLISH = 1e-6  # m: the longest step that is taken from a level that is already close enough
_BOX_FACES = [
    *([0, 1, 3], [0, 3, 2], [4, 6, 7], [4, 7, 5], [0, 4, 5], [0, 5, 1]),
    *([2, 3, 7], [2, 7, 6], [0, 2, 6], [0, 6, 4], [1, 5, 7], [1, 7, 3]),
]


def point(coordinates: Array) -> Point:
    x, y, z = coordinates.tolist()
    return x, y, z


class Solid:
    """A closed surface of triangles, each anticlockwise when seen from outside. It may have
    further shells whose volume counts only in part: then each triangle has its shell's weight."""

    def __init__(self, vertices: ArrayLike, faces: ArrayLike, weights: Array | None = None) -> None:
        self.weights = weights
        self.vertices: Array = np.array(vertices, dtype=np.float64, order="C")
        self.faces: Indices = np.array(faces, dtype=np.intp, order="C")
        self.low: Array = self.vertices.min(axis=0)
        self.high: Array = self.vertices.max(axis=0)

    def __reduce__(self) -> tuple[type["Solid"], tuple[Array, Indices, Array | None]]:
        """Without what is cached, which is many times larger."""
        return Solid, (self.vertices, self.faces, self.weights)

    @classmethod
    def box(cls, limits: Sequence[float]) -> "Solid":
        """From x0, x1, y0, y1, z0, z1."""
        corners = [(x, y, z) for x in limits[0:2] for y in limits[2:4] for z in limits[4:6]]
        return cls(corners, _BOX_FACES)

    def beside(self, other: "Solid", share: float) -> "Solid":
        """With a share of another's volume, spread evenly through it. Only for cutting."""
        own = np.ones(len(self.faces)) if self.weights is None else self.weights
        return Solid(
            np.concatenate([self.vertices, other.vertices]),
            np.concatenate([self.faces, other.faces + len(self.vertices)]),
            np.concatenate([own, np.full(len(other.faces), share)]),
        )

    @property
    def triangles(self) -> Array:
        return self.vertices[self.faces]

    @cached_property
    def area_vectors(self) -> Array:
        """Each triangle's outward normal times its area."""
        first, second, third = self.triangles.transpose(1, 0, 2)
        return np.asarray(np.cross(second - first, third - first) / 2)

    @cached_property
    def _whole(self) -> tuple[float, Point]:
        origin = (self.low + self.high) / 2
        corners = self.triangles - origin
        volumes = dot(corners[:, 0], self.area_vectors) / 3
        if self.weights is not None:
            volumes *= self.weights
        volume = float(volumes.sum())
        return volume, point(origin + volumes @ corners.sum(axis=1) / (4 * volume or np.inf))

    @property
    def volume(self) -> float:
        """Negative if the triangles face inward."""
        return self._whole[0]

    @property
    def centre(self) -> Point:
        return self._whole[1]

    @cached_property
    def mirrored(self) -> "Solid":
        """Its image in y = 0."""
        return Solid(self.vertices * MIRROR, self.faces[:, ::-1], self.weights)

    @cached_property
    def _cutter(self) -> Cutter:
        return Cutter(self.triangles, self.weights)

    def cut(self, normals: ArrayLike, offsets: ArrayLike) -> Cut:
        """What lies where `normal · x < offset`. One normal may serve every offset."""
        offsets = np.atleast_1d(np.asarray(offsets, dtype=np.float64))
        each = np.empty((len(offsets), 3))
        each[:] = normals
        return self._cutter.cut(each, offsets)

    def span(self, normals: Array) -> tuple[Array, Array]:
        """For each normal, offsets of planes wholly under and wholly over the solid."""
        middle = normals @ (self.low + self.high) / 2
        reach = np.abs(normals) @ (self.high - self.low) / 2
        return middle - reach, middle + reach

    def volume_tolerance(self, volumes: Array) -> Array:
        """How closely a volume is sought: finer when nearly empty or nearly full."""
        return 1e-8 * np.minimum(volumes, self.volume - volumes) + 1e-13 * self.volume

    def level(self, normals: ArrayLike, volumes: ArrayLike, guess: Array | None = None) -> Array:
        """Offsets of the planes that have these volumes below them.

        Newton's method within a bracket, because a nearly empty or nearly full solid has almost
        no section to divide by.
        """
        volumes = np.atleast_1d(np.asarray(volumes, dtype=np.float64))
        normals = np.broadcast_to(np.asarray(normals, dtype=np.float64), (len(volumes), 3))
        low, high = self.span(normals)
        if guess is None:
            guess = low + (high - low) * volumes / self.volume
        offsets = np.clip(guess, low, high)
        tolerance = self.volume_tolerance(volumes)
        rows = np.arange(len(volumes))
        for iteration in range(200):
            if not len(rows):
                return offsets
            now = offsets[rows]
            cut = self.cut(normals[rows], now)
            excess = cut.volume - volumes[rows]
            low[rows] = np.where(excess < 0, now, low[rows])
            high[rows] = np.where(excess > 0, now, high[rows])
            newton = now - excess / np.maximum(cut.area, 1e-30)
            inside = (newton > low[rows]) & (newton < high[rows])
            if iteration > 10 and iteration % 2:  # a slow start: make sure the bracket shrinks
                inside[:] = False
            done = (np.abs(excess) <= tolerance[rows]) | (high[rows] - low[rows] < 1e-12)
            # Full or empty, excess and section are both rounding, and their ratio is anything.
            inside &= ~done | (np.abs(newton - now) < POLISH)
            offsets[rows] = np.where(
                inside, newton, np.where(done, now, (low[rows] + high[rows]) / 2)
            )
            rows = rows[~done]
        raise ArithmeticError("the level of a volume did not converge")

    @cached_property
    def asymmetry(self) -> float:
        """How far the solid is from its mirror image in y = 0, in metres.

        It compares the parts below mirrored planes, so the triangulation does not matter: the
        largest difference of their moments, over the whole volume.
        """
        angles = np.radians(np.repeat([0.0, 20.0, 50.0, 90.0], 7))
        normals = np.column_stack([np.zeros_like(angles), np.sin(angles), np.cos(angles)])
        low, high = self.span(normals)
        offsets = low + (high - low) * np.tile(np.linspace(0.13, 1.01, 7), 4)
        one, other = self.cut(normals, offsets), self.cut(normals * MIRROR, offsets)
        middle = (self.low + self.high) / 2 * [1.0, 0.0, 1.0]
        difference = one.volume[:, None] * (one.centre - middle)
        difference -= other.volume[:, None] * (other.centre * MIRROR - middle)
        return float(np.abs(difference).max()) / self.volume
