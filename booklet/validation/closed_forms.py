"""A box afloat, by the formulas of the textbooks. Angles are in degrees.

Nothing here may come from the rest of the program, or from a library that it computes with.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

SEA = 1.025  # t/m³
WALL_SIDED = "KM = d/2 + BM;  BM = B²/(12·d);  GM = KM − KG;  GZ(θ) = sin θ·(GM + BM·tan²θ/2)"
UNDER_CURVE = "E(θ) = GM·(1 − cos θ) + BM·(1/cos θ + cos θ − 2)/2"


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def arctan(slope: float) -> float:
    return math.degrees(math.atan(slope))


def root(rising: Callable[[float], float], low: float, high: float) -> float:
    """By halving."""
    if not rising(low) < 0 < rising(high):
        raise ValueError("the closed form has no root there")
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


@dataclass(frozen=True)
class Box:
    """Her levers hold until the deck edge immerses or the bilge emerges."""

    length: float
    breadth: float
    depth: float
    draught: float

    def __str__(self) -> str:
        sizes = zip("LBDd", (self.length, self.breadth, self.depth, self.draught), strict=True)
        return ";  ".join(f"{symbol} = {size:g}" for symbol, size in sizes)

    @property
    def displacement(self) -> float:
        return SEA * self.length * self.breadth * self.draught

    @property
    def bm(self) -> float:
        return self.breadth**2 / (12 * self.draught)

    @property
    def bml(self) -> float:
        return self.length**2 / (12 * self.draught)

    @property
    def km(self) -> float:
        return self.draught / 2 + self.bm

    def gz(self, kg: float, heel: float) -> float:
        return sin(heel) * (self.km - kg + self.bm * tan(heel) ** 2 / 2)

    def area(self, kg: float, heel: float) -> float:
        """From upright, to either side."""
        return (self.km - kg) * (1 - cos(heel)) + self.bm * (1 / cos(heel) + cos(heel) - 2) / 2
