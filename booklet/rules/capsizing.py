"""The least constant heeling lever that capsizes or floods her, by equal areas (Appendix 2 of
2018). The curve ends at the flooding angle, or where it vanishes."""

import math
from typing import NamedTuple

from booklet.rules.condition import Heeled

CLOSE = 1e-10  # m
HALVINGS = 24  # of at most 90°


class Capsizing(NamedTuple):
    lever: float  # m; not positive if the swing from `start` capsizes her by itself
    angle: float  # that she just reaches under it: the capsizing angle, or the flooding angle
    start: float


def capsizing(side: Heeled, start: float | None = None) -> Capsizing | None:
    """Struck at rest at `start`, which is negative toward the other side; by default at her
    equilibrium. On the dynamic curve this is the tangent from `start`. None if she has no range
    of stability, or `start` is outside it."""
    if side.positive_range is None:
        return None
    curve, (rest, end) = side.curve, side.positive_range
    start = rest if start is None else start
    lost = [heel for heel in curve.crossings(0.0, rising=False) if start <= heel < rest]
    if not curve.first <= start < end or (lost and curve.at(start) > 0):
        return None

    def mean(heel: float) -> float:
        return curve.area(start, heel) / math.radians(heel - start)

    # The mean lever is largest at the end, or where the curve falls through that very mean.
    lever, angle = mean(end), end
    while True:
        falls = [heel for heel in curve.crossings(lever, rising=False) if start < heel < end]
        better, at = max(((mean(heel), heel) for heel in falls), default=(lever, angle))
        if better <= lever + CLOSE:
            return Capsizing(lever, at if better >= lever - CLOSE else angle, start)
        lever, angle = better, at


def capsizing_in_steady_wind(side: Heeled, roll: float) -> Capsizing | None:
    """App. 2, 1.2: she rolls to windward from the heel that the lever itself gives her."""
    if side.positive_range is None or side.peak is None:
        return None
    low, (high, largest) = side.positive_range[0], side.peak
    if roll <= 0:
        return Capsizing(largest, high, high)
    found = capsizing(side, low - roll)
    if found is None or found.lever <= 0:
        return found
    for _ in range(HALVINGS):
        steady = (low + high) / 2
        tried = capsizing(side, steady - roll)
        if tried is not None and tried.lever >= side.curve.at(steady):
            low, found = steady, tried
        else:
            high = steady
    return found
