"""Appendix 3, 2.2 and 2.3.4: escort."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from booklet.quantities import GRAVITY
from booklet.rules.chapter import Criteria
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.rs2018.tug_levers import flooding_angle, keys_of
from booklet.rules.rs2018.tug_towing import unless_cut_short
from booklet.rules.ship import Ship
from booklet.text import phrase

GREATEST_HEEL = 15.0
RESERVE_TO, RESERVE_RATIO = 20.0, 1.25
WHOLE_RATIO = 1.40
NO_MOMENT = phrase("Not evaluated: “tug.escort.moments” does not cover this draught.")


def speeds(ship: Ship) -> list[float]:
    escort = keys_of(ship).escort
    return sorted({row.speed for row in escort.moments}) if escort else []


def lever_at(loading: Loading, speed: float) -> float | None:
    """App. 3, 2.2.5: constant with heel. Between two draughts it is interpolated; beyond, None."""
    escort, draught = keys_of(loading.ship).escort, loading.upright.draught
    assert escort is not None
    rows = sorted((row.draught or 0.0, row.moment) for row in escort.moments if row.speed == speed)
    draughts, moments = zip(*rows, strict=True)
    if draughts[0] and not draughts[0] - 0.001 <= draught <= draughts[-1] + 0.001:
        return None
    return float(np.interp(draught, draughts, moments)) / (GRAVITY * loading.weight.mass)


def greatest_lever(loading: Loading) -> float | None:
    """App. 3, 2.2.3 and 2.2.4: of all her speeds."""
    levers = [lever_at(loading, speed) for speed in speeds(loading.ship)]
    return None if None in levers else max(filter(None, levers))


class Escorting:
    """One side's curve against a constant lever. Each measure is None if she does not come to
    rest before she floods. `last` is a heel beyond which no area counts."""

    def __init__(self, ship: Ship, side: Heeled, lever: float, last: float) -> None:
        self.side, self.lever = side, lever
        floods, heel = flooding_angle(ship, side), side.heel_under(lever)
        self.heel = heel if heel is not None and heel <= floods else None
        second = None if heel is None else side.curve.crossing(lever, heel, rising=False)
        self.floods, self.end = floods, min(floods, last, math.inf if second is None else second)

    def reserve_ratio(self) -> float | None:
        """A/B. If she floods before 20°, A ends there and B does not."""
        if self.heel is None or self.heel >= RESERVE_TO:
            return None
        a = self.side.curve.area(self.heel, min(RESERVE_TO, self.floods))
        return a / (self.lever * math.radians(RESERVE_TO - self.heel))

    def whole_ratio(self, end: float | None = None) -> float | None:
        """C/D."""
        end = self.end if end is None else end
        if self.heel is None or end <= 0:
            return None
        return self.side.curve.area(0.0, end) / (self.lever * math.radians(end))


Measure = Callable[[Escorting], Check]


def reserve(found: Escorting) -> Check:
    return Check.at_least("App. 3, 2.3.4.1", found.reserve_ratio(), RESERVE_RATIO)


def whole(found: Escorting) -> Check:
    return Check.at_least("App. 3, 2.3.4.2", found.whole_ratio(), WHOLE_RATIO)


def heel(found: Escorting) -> Check:
    return Check.at_most("App. 3, 2.3.4.3", found.heel, GREATEST_HEEL)


@dataclass(frozen=True)
class EscortRule:
    last: float = math.inf  # the heel at which the areas C and D end, at the latest

    def _check(self, measure: Measure, condition: Condition, side: Heeled) -> Check:
        lever = greatest_lever(condition.loading)
        if lever is None:
            blank = measure(Escorting(condition.ship, side, math.inf, self.last))
            return blank.not_evaluated(NO_MOMENT)
        check = measure(Escorting(condition.ship, side, lever, self.last))
        return unless_cut_short(check, condition, side) if measure is whole else check

    def _unbroken(self, lower: Condition, higher: Condition) -> bool:
        """A higher G brings the second crossing nearer, which may raise C/D. No G between the two
        has a lower curve than the higher, or a later crossing than the lower."""
        lever, ship = greatest_lever(lower.loading), lower.ship
        if lever is None:
            return True
        for stiff, tender in zip(lower.sides, higher.sides, strict=True):
            end = Escorting(ship, stiff, lever, self.last).end
            if (Escorting(ship, tender, lever, self.last).whole_ratio(end) or 0.0) < WHOLE_RATIO:
                return False
        return True

    def criteria(self) -> Criteria:
        @criterion(phrase("Escort: ratio of the areas A/B"), "", exposed=False)
        @needs_openings
        @each_side
        def escort_reserve(condition: Condition, side: Heeled) -> Check:
            return self._check(reserve, condition, side)

        title = phrase("Escort: ratio of the areas C/D")

        @criterion(title, "", unbroken=self._unbroken, exposed=False)
        @needs_openings
        @each_side
        def escort_area(condition: Condition, side: Heeled) -> Check:
            return self._check(whole, condition, side)

        @criterion(phrase("Escort: angle of heel"), "deg", exposed=False)
        @needs_openings
        @each_side
        def escort_heel(condition: Condition, side: Heeled) -> Check:
            return self._check(heel, condition, side)

        return escort_reserve, escort_area, escort_heel

    def permissible_heel(self, condition: Condition) -> float:
        """Under the greatest lever that meets all three criteria; to her worse side."""
        return min(self._permissible(condition.ship, side) for side in condition.sides)

    def _permissible(self, ship: Ship, side: Heeled) -> float:
        low, high, angle = 0.0, side.peak[1] if side.peak else 0.0, 0.0
        while high - low > 1e-5:
            found = Escorting(ship, side, (low + high) / 2, self.last)
            if all(measure(found).passed for measure in (reserve, whole, heel)):
                low, angle = found.lever, found.heel or 0.0
            else:
                high = found.lever
        return max(angle, 0.0)
