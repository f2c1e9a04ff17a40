"""3.1.1: the righting and the heeling curve about one axis, their angles and their areas."""

import math
from functools import cached_property

from booklet.rules.levers import end_of_swing
from booklet.rules.modu2022.wind import WindHeeling
from booklet.statics.azimuths import Inclined
from booklet.statics.curve import Curve

NO_LEVER = 1e-7  # m
CLOSE = 1e-7  # degrees


class Inclination:
    """`curve` is corrected for free surfaces, and has the windward side at negative angles. An
    angle is None if she does not reach it."""

    def __init__(self, azimuth: float, inclined: Inclined, curve: Curve, wind: WindHeeling) -> None:
        self.azimuth, self.inclined, self.curve, self.wind = azimuth, inclined, curve, wind

    @cached_property
    def residual(self) -> Curve:
        heeling = self.wind.curve
        return self.curve.less(heeling.between(self.curve.first, self.curve.last), 1.0)

    @cached_property
    def first_crossing(self) -> float | None:
        """φ1. It is negative if the wind only lessens a list to windward."""
        if not self.curve.last:
            return None
        if self.residual.at(0.0) < 0:
            return self.residual.crossing(0.0, 0.0, rising=True)
        behind = [each for each in self.residual.crossings(0.0, rising=True) if each <= 0]
        return max(behind, default=0.0)

    @cached_property
    def second_crossing(self) -> float | None:
        first = self.first_crossing
        return None if first is None else self.residual.crossing(0.0, first, rising=False)

    @cached_property
    def end(self) -> float:
        """Of the curve, which breaks off where she floods or turns about the other axis."""
        flooding = self.inclined.flooding_angle
        return min(self.curve.last, math.inf if flooding is None else flooding)

    @cached_property
    def limit(self) -> float:
        """To which the areas are taken (3.1.5.2)."""
        return min(self.end, math.inf if self.second_crossing is None else self.second_crossing)

    @property
    def turns(self) -> bool:
        """Whether that is what ends the areas."""
        return self.inclined.ending == "turns" and self.limit >= self.curve.last

    @property
    def rests(self) -> bool:
        """Whether she comes to rest in the wind before the curve ends."""
        return self.first_crossing is not None and max(self.first_crossing, 0.0) < self.limit

    @cached_property
    def peak(self) -> tuple[float, float] | None:
        """φm, and the lever there."""
        return self.curve.largest(0.0, self.end) if self.end else None

    @cached_property
    def areas(self) -> tuple[float, float]:
        """A + B and B + C of Fig. 3.1.1-2."""
        return self.curve.area(0.0, self.limit), self.wind.curve.area(0.0, self.limit)

    @property
    def ratio(self) -> float | None:
        righting, heeling = self.areas
        return righting / heeling if heeling > 0 else None

    def rolled_to(self, roll: float, *, from_upright: bool) -> float | None:
        """The side ab of area C in Fig. 3.1.1-1. None if the curve to windward ends before it."""
        if self.first_crossing is None:
            return None
        start = min(self.first_crossing, 0.0) if from_upright else self.first_crossing
        return start - roll if start - roll >= self.curve.first else None

    def rolling_ratio(self, start: float | None) -> float | None:
        """(A + B)/(B + C) of Fig. 3.1.1-1, where C lies between the curves from `start` to φ1."""
        if start is None or self.first_crossing is None or not self.rests:
            return None
        first = max(self.first_crossing, 0.0)
        b = self.curve.area(0.0, first) + self.wind.curve.area(first, self.limit)
        c = -self.residual.area(start, self.first_crossing)
        return self.areas[0] / (b + c) if b + c > 0 else None

    def dynamic_heel(self, start: float | None) -> float | None:
        """φ02 of 3.1.5.3: where the area between the curves beyond φ1 is as large as C."""
        if start is None or self.first_crossing is None or not self.rests:
            return None
        return end_of_swing(self.residual, start, self.first_crossing, self.limit, CLOSE)

    @property
    def positive_from(self) -> float | None:
        """The angle from which the righting lever is positive as far as φ2 (3.1.5.1). From φ1 on it
        is above the heeling one."""
        if self.first_crossing is None:
            return None
        rising = self.curve.crossings(-NO_LEVER, rising=True)
        return max((each for each in rising if 1e-3 < each <= self.first_crossing), default=0.0)
