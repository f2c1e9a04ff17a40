"""Masses and their centres."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Protocol

from booklet.geometry.solid import Point


class Placed(Protocol):
    """A mass as a vessel file gives it."""

    @property
    def mass(self) -> float: ...
    @property
    def lcg(self) -> float: ...
    @property
    def tcg(self) -> float: ...
    @property
    def vcg(self) -> float: ...


@dataclass(frozen=True)
class Weight:
    mass: float
    centre: Point

    @classmethod
    def of(cls, placed: Placed) -> "Weight":
        return cls(placed.mass, (placed.lcg, placed.tcg, placed.vcg))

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
