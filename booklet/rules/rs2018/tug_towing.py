"""Appendix 3, 2.3.2, 2.3.3 and 2.3.5: the criteria for towing."""

from collections.abc import Callable
from typing import NamedTuple

from booklet.rules.check import Check, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever, Opposed
from booklet.rules.rs2018 import supply, tug_levers
from booklet.rules.rs2018.tug_levers import flooding_angle, keys_of, offset
from booklet.rules.ship import Ship
from booklet.statics.curve import LAST_HEEL
from booklet.text import phrase
from booklet.vessel.kinds.tug import TowingPoint

GIRTED = phrase("The righting lever does not reach the heeling lever.")
NO_STERN = phrase("Not evaluated: her deck at the stern is unknown. Give “tug.stern”.")


class Pull(NamedTuple):
    """Of the line at one towing point."""

    point: TowingPoint
    lever: Lever
    check: Check


def by_own_thrust(condition: Condition, side: Heeled, point: TowingPoint) -> Pull:
    """App. 3, 2.3.2: area A against area B."""
    lever = tug_levers.self_tripping(condition.loading, point, offset(point, condition, side))
    opposed, floods = Opposed(side, lever), flooding_angle(condition.ship, side)
    if opposed.heel is None:
        b = -opposed.residual.area(0.0, floods)
        return Pull(point, lever, Check.at_least("App. 3, 2.3.2", None, b).noting(GIRTED))
    a, b = opposed.reserve(floods), -opposed.residual.area(0.0, opposed.heel)
    return Pull(point, lever, Check.at_least("App. 3, 2.3.2", a, b))


def by_the_tow(condition: Condition, side: Heeled, point: TowingPoint) -> Pull:
    """App. 3, 2.3.3."""
    lever = tug_levers.tow_tripping(condition.loading, point, offset(point, condition, side))
    heel = Opposed(side, lever).heel
    check = Check.at_most("App. 3, 2.3.3", heel, flooding_angle(condition.ship, side))
    return Pull(point, lever, check.noting(GIRTED) if heel is None else check)


Pulling = Callable[[Condition, Heeled, TowingPoint], Pull]


def worst(pulling: Pulling, condition: Condition, side: Heeled) -> Pull:
    pulls = [pulling(condition, side, point) for point in keys_of(condition.ship).points]
    least = min(pulls, key=lambda pull: pull.check.margin)
    first = next((pull for pull in pulls if pull.check.ties(least.check)), least)
    return least._replace(point=first.point)


def _at_the_worst_point(pulling: Pulling, condition: Condition, side: Heeled) -> Check:
    point, _, check = worst(pulling, condition, side)
    if len(keys_of(condition.ship).points) > 1:
        check = check.noting(phrase("Towing point: {name}.", name=point.title))
    return unless_cut_short(check, condition, side)


def unless_cut_short(check: Check, condition: Condition, side: Heeled) -> Check:
    """A failure proves nothing if her approved cross-curves end before she floods."""
    floods = flooding_angle(condition.ship, side)
    if check.passed or floods < side.end:
        return check
    return as_far_as(LAST_HEEL, check, condition, side)


@criterion(phrase("Towing: area A, against area B"), "m·rad", exposed=False)
@needs_openings
@each_side
def self_tripping(condition: Condition, side: Heeled) -> Check:
    return _at_the_worst_point(by_own_thrust, condition, side)


@criterion(phrase("Heel from a tow line jerk, against θf"), "deg", exposed=False)
@needs_openings
@each_side
def tow_tripping(condition: Condition, side: Heeled) -> Check:
    return _at_the_worst_point(by_the_tow, condition, side)


def stern(ship: Ship) -> tuple[float, float] | None:
    return keys_of(ship).stern or supply.stern(ship)


@criterion(phrase("Freeboard at the stern"), "m", bound="none")
def stern_freeboard(condition: Condition) -> Check:
    """App. 3, 2.3.5: upright, with any ice."""
    deck, limit = stern(condition.ship), supply.STERN_FREEBOARD * condition.ship.length
    if deck is None:
        return Check.at_least("App. 3, 2.3.5", None, limit).not_evaluated(NO_STERN)
    x, z = deck
    return Check.at_least("App. 3, 2.3.5", z - condition.loading.waterline.at(x), limit)
