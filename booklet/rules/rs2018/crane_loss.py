"""App. 2, 1.1 and 1.4 of 2018: her swing once the load is lost, with the work of damping."""

import math
from collections.abc import Sequence

import numpy as np

from booklet.rules.capsizing import capsizing
from booklet.rules.condition import Heeled
from booklet.rules.halving import halved
from booklet.rules.levers import Lever, Opposed

Damping = Sequence[tuple[float, float]]  # the swing in degrees, and δl in m
HALVINGS = 30


def damping_work(damping: Damping, swing: float) -> float:
    """δl grows as the square of the swing (1.4-1), so its root is read linearly. Beyond the last
    row it grows no more."""
    swings, works = zip((0.0, 0.0), *damping, strict=True)
    return float(np.interp(swing, swings, np.sqrt(works))) ** 2


def capsizing_lever(side: Heeled, start: float, damping: Damping) -> float | None:
    """The secant from `start` to the curve with damping, at the heel where the curve without it
    has the same slope; or where she floods, if that is first."""
    found = capsizing(side, start)
    if found is None or side.peak is None:
        return None
    if not damping or side.peak[0] <= start:
        return found.lever

    def secant(heel: float) -> float:
        work = side.curve.area(start, heel) + damping_work(damping, heel - start)
        return work / math.radians(heel - start)

    first = min(side.peak[0], found.angle)
    _, angle = halved(lambda heel: side.curve.at(heel) > secant(heel), first, found.angle, HALVINGS)
    return max(found.lever, min(secant(angle), side.curve.at(angle)))


def dynamic_heel(side: Heeled, start: float, lever: float, damping: Damping) -> float | None:
    """θd3 under the wind's lever. None if she capsizes or floods first."""
    opposed = Opposed(side, Lever.of("l_v", lever))
    if opposed.heel is None or capsizing(side, start) is None:
        return None
    if opposed.heel <= start:
        return start

    def swinging(heel: float) -> bool:
        return opposed.residual.area(start, heel) + damping_work(damping, heel - start) < 0

    if not damping:
        return opposed.dynamic_heel(start)
    return (
        None if swinging(opposed.end) else halved(swinging, opposed.heel, opposed.end, HALVINGS)[1]
    )
