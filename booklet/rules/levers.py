"""A heeling lever, and a righting curve against it: their crossings, and the areas between."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.condition import Heeled
from booklet.rules.halving import narrowed
from booklet.statics.curve import Curve

STEP = 1e-4  # degrees, for a slope
CORNER = 0.01  # degrees: a kink is rounded within this


@dataclass(frozen=True)
class Lever:
    """In metres toward the side that she is heeled to, by heel in degrees."""

    symbol: str
    at: Callable[[Array], Array]
    kinks: tuple[float, ...] = ()  # the heels at which its slope jumps

    @classmethod
    def of(cls, symbol: str, level: float = 0.0, cosine: float = 0.0, sine: float = 0.0) -> "Lever":
        """level + cosine·cos θ + sine·sin θ."""

        def at(heels: Array) -> Array:
            angles = np.radians(heels)
            return np.asarray(level + cosine * np.cos(angles) + sine * np.sin(angles))

        return cls(symbol, at)

    def taken_from(self, curve: Curve) -> Curve:
        corners = np.add.outer(self.kinks, [-CORNER, CORNER]).ravel()
        inside = corners[(curve.first < corners) & (corners < curve.last)]
        heels = np.union1d(curve.heels, inside)
        slopes = (self.at(heels + STEP) - self.at(heels - STEP)) / (2 * STEP)
        return curve.less(Curve(heels, self.at(heels), slopes), 1.0)


class Opposed:
    """One side's curve against a lever. An angle is None if she does not come to rest within her
    range of stability, and then the areas beyond it are 0. Areas are in m·rad."""

    def __init__(self, side: Heeled, lever: Lever) -> None:
        self.side, self.residual = side, lever.taken_from(side.curve)
        self.heel = self._first_crossing()
        self.second_crossing = (
            None if self.heel is None else self.residual.crossing(0.0, self.heel, rising=False)
        )
        # The second crossing, or the end of the curve if that is first.
        self.end = min(side.end, math.inf if self.second_crossing is None else self.second_crossing)

    def _first_crossing(self) -> float | None:
        if self.side.positive_range is None:
            return None
        start, end = self.side.positive_range
        if self.residual.at(start) >= 0:
            return start
        heel = self.residual.crossing(0.0, start, rising=True)
        return heel if heel is not None and heel <= end else None

    def reserve(self, end: float = math.inf) -> float:
        """Between the two, from the first crossing to `end` or its own, whichever is first."""
        return 0.0 if self.heel is None else self.residual.area(self.heel, min(end, self.end))

    def under_lever(self, start: float, end: float) -> float:
        return self.side.curve.area(start, end) - self.residual.area(start, end)

    @property
    def largest(self) -> float:
        """By which the righting lever exceeds the heeling one."""
        return 0.0 if self.heel is None else self.residual.largest(self.heel, self.end)[1]

    def dynamic_heel(self, start: float) -> float | None:
        """Struck at rest at `start`: where the work of the two levers is equal."""
        if self.heel is None or self.heel <= start:
            return self.heel
        return end_of_swing(self.residual, start, self.heel, self.end)


def end_of_swing(
    residual: Curve, start: float, rest: float, end: float, within: float = 1e-9
) -> float | None:
    """The heel beyond `rest` at which the area under the residual lever from `start` is nil. None
    if she is still swinging at `end`."""

    def swinging(heel: float) -> bool:
        return residual.area(start, heel) < 0

    return None if swinging(end) else narrowed(swinging, rest, end, within)[1]
