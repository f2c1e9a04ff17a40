"""3.7.2 and 3.7.3: the older check against a jerk of the tow line. The formulas for its heeling
lever and for ΔK are unreadable in our text, so both are inputs."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from booklet.rules.capsizing import capsizing
from booklet.rules.chapter import Criteria
from booklet.rules.check import Check, Test, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.rs2018.righting_levers import PROMINENCE
from booklet.rules.rs2018.tug_levers import flooding_angle, keys_of
from booklet.text import phrase
from booklet.vessel.kinds.tug import Jerk

LEVEL = 0.01  # m: a stretch of the curve this near its maximum is horizontal
RECONSTRUCTED = phrase("The formula is reconstructed: to be compared with the printed rule.")


@lru_cache(maxsize=4)
def _solid(loading: Loading) -> Loading:
    return replace(loading, free_surfaces=Correction())


def without_free_surfaces(test: Callable[[Condition, Heeled], Check]) -> Test:
    """3.7.2.4 and 3.7.3.2.3."""
    either_side = each_side(test)

    def solid(condition: Condition) -> Check | None:
        if not condition.loading.free_surfaces.moment:
            return either_side(condition)
        return either_side(Condition(_solid(condition.loading), condition.kg))

    solid.__name__ = test.__name__
    return solid


def _keys(condition: Condition) -> Jerk:
    jerk = keys_of(condition.ship).jerk
    assert jerk is not None
    return jerk


def _lacking(clause: str, key: str) -> Check:
    reason = phrase("Not evaluated: give “tug.jerk.{key}” in the file.", key=key)
    return Check.at_least(clause, None, 1.0).not_evaluated(reason)


@criterion(phrase("Safety factor K1 for a tow line jerk in harbour"), "", exposed=False)
@needs_openings
@without_free_surfaces
def jerk_harbour(condition: Condition, side: Heeled) -> Check:
    """3.7.2.1, with the doors of 3.7.2.3 open."""
    if (lever := _keys(condition).harbour_lever) is None:
        return _lacking("3.7.2.1", "harbour_lever")
    found, floods = capsizing(side), flooding_angle(condition.ship, side, watertight=True)
    reserve = side.area(None, min(found.angle, floods)) if found else 0.0
    factor = math.sqrt(max(reserve, 0.0) / lever)
    return Check.at_least("3.7.2.1", factor, 1.0).noting(RECONSTRUCTED)


def angle_of_maximum(side: Heeled) -> float:
    """3.7.3.2.2: of the first maximum, or the middle of a level stretch if that is earlier."""
    if side.positive_range is None:
        return 0.0
    curve, start = side.curve, side.positive_range[0]
    first = next(iter(curve.peaks(start, curve.last, PROMINENCE)), start)
    level = curve.at(first) - LEVEL
    begins = max((h for h in curve.crossings(level, rising=True) if h <= first), default=start)
    ends = curve.crossing(level, first, rising=False)
    return first if ends is None else min(first, (begins + ends) / 2)


@criterion(phrase("Safety factor K2 for a tow line jerk at sea"), "", exposed=False)
@needs_openings
@without_free_surfaces
def jerk_sea(condition: Condition, side: Heeled) -> Check:
    """3.7.3.1: her doors are shut."""
    keys = _keys(condition)
    if keys.sea_lever is None or keys.delta_k is None:
        return _lacking("3.7.3.1", "sea_lever" if keys.sea_lever is None else "delta_k")
    reserve = max(side.area(None, angle_of_maximum(side)), 0.0)
    factor = math.sqrt(reserve / keys.sea_lever) - keys.delta_k
    return Check.at_least("3.7.3.1", factor, 1.0).noting(RECONSTRUCTED)


def criteria(jerk: Jerk, *, iced: bool) -> Criteria:
    """3.7.3.4 asks both of a tug that may do both. In harbour she has no ice (3.7.2.4)."""
    in_harbour, at_sea = jerk.duty != "sea" and not iced, jerk.duty != "harbour"
    return (jerk_harbour,) * in_harbour + (jerk_sea,) * at_sea
