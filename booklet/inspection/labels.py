"""Places for labels, so that none covers another. In points on the sheet."""

import math
from collections.abc import Iterator

import numpy as np

from booklet.geometry.cutting import Array

STEPS = (6, 15, 26, 40, 56)  # from what is labelled
TURNS = (0, 180, 90, 270, 45, 135, 315, 225, 22, 158, 338, 202, 68, 112, 292, 248)  # degrees
GAP = 1.2


class Room:
    """A rectangle, and what is taken of it."""

    def __init__(self, low: Array, high: Array) -> None:
        self._low, self._high = low, high
        self._taken = np.empty((0, 4))

    def take(self, centre: Array, size: Array) -> None:
        self._taken = np.vstack([self._taken, [*centre, *size]])

    def is_free(self, centre: Array, size: Array) -> bool:
        if (centre - size / 2 < self._low).any() or (centre + size / 2 > self._high).any():
            return False
        apart = np.abs(self._taken[:, :2] - centre) >= (self._taken[:, 2:] + size) / 2 + GAP
        return bool(apart.any(axis=1).all())

    def inside(self, low: Array, high: Array, size: Array) -> Iterator[Array]:
        """Free centres within these bounds, from their middle out."""
        slack = high - low - size
        if (slack >= 0).all():
            for up in (0, 0.25, -0.25, 0.45, -0.45):
                for along in (0, -0.2, 0.2, -0.45, 0.45):
                    if self.is_free(centre := (low + high) / 2 + slack * [along, up], size):
                        yield centre

    def around(self, point: Array, size: Array) -> Iterator[Array]:
        """Free centres about a point, the nearest first."""
        for step in STEPS:
            for turn in map(math.radians, TURNS):
                way = np.array([math.cos(turn), math.sin(turn)])
                centre = point + step * way + size / 2 * way / np.abs(way).max()
                if self.is_free(centre, size):
                    yield centre
