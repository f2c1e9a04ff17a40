"""Masses and their centres."""

from collections.abc import Iterable
from dataclasses import dataclass

from booklet.geometry.solid import Point


@dataclass(frozen=True)
class Weight:
    mass: float
    centre: Point

    def __neg__(self) -> "Weight":
        return Weight(-self.mass, self.centre)


def total(weights: Iterable[Weight]) -> Weight:
    mass = x = y = z = 0.0
    for weight in weights:
        mass += weight.mass
        x += weight.mass * weight.centre[0]
        y += weight.mass * weight.centre[1]
        z += weight.mass * weight.centre[2]
    return Weight(mass, (x / mass, y / mass, z / mass) if mass else (0.0, 0.0, 0.0))
