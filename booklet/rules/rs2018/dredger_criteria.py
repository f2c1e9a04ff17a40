"""3.8.4.5 to 3.8.4.8 and 3.8.7: one-sided dumping, the conveyor, and a bucket dredger's curve."""

import math
from dataclasses import replace

from booklet.rules import curve_checks
from booklet.rules.check import (
    ROUNDING,
    Check,
    as_far_as,
    criterion,
    each_side,
    needing_deck_edge,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.rs2018 import rolling, weather
from booklet.rules.rs2018.dredger_hopper import LIQUID, HopperSpace
from booklet.rules.rs2018.dredger_services import Working
from booklet.rules.scopes import is_small
from booklet.text import Figure, phrase
from booklet.vessel.kinds.dredger import Spoil

DUMPING_ROLL = 10.0  # degrees, 3.8.4.5
FREEBOARD = 0.3  # m, 3.8.4.8
VANISHING, MAXIMUM = 50.0, 25.0  # degrees, 3.8.7.2


def dumped(loading: Loading) -> tuple[HopperSpace, Spoil] | None:
    """What may fall out on one side. A heavy spoil that is only supposed liquid does not."""
    service, spoil = loading.service, loading.work.spoil
    if not (isinstance(service, Working) and service.hopper and spoil):
        return None
    filling = service.hopper.filling(spoil)
    supposed = filling.state == "liquid" and spoil.density > LIQUID
    dumps = service.hopper.keys.one_sided_dumping and filling.volume > 0 and not supposed
    return (service.hopper, spoil) if dumps else None


def shift(loading: Loading) -> float | None:
    """(3.8.4.6-1) and (3.8.4.6-2)."""
    if (found := dumped(loading)) is None:
        return None
    hopper, spoil = found
    mass = spoil.density * hopper.filling(spoil).volume
    return mass * hopper.half_centre(spoil) / (2 * (loading.weight.mass - mass / 2))


def listed(side: Heeled, across: float) -> Heeled:
    """(3.8.4.7)."""
    return Heeled(side.side, side.righting, side.curve.less_cosine(across))


@criterion(phrase("Weather criterion after one-sided dumping"), "")
@needs_openings
@each_side
def dumping_weather(condition: Condition, side: Heeled) -> Check | None:
    """3.8.4.5."""
    spoil, across = condition.loading.work.spoil, shift(condition.loading)
    if spoil is None or across is None:
        return None
    sudden, after = spoil.density >= LIQUID, listed(side, across)
    clause, heel = "3.8.4.5.2" if sudden else "3.8.4.5.1", after.equilibrium
    if heel is None:
        return Check.at_least(clause, 0.0, 1.0).noting(phrase("The dumping capsizes her."))
    amplitude = DUMPING_ROLL + 0.2 * max(heel, 0.0) * sudden
    roll = replace(condition.storm.roll(condition), amplitude=amplitude)
    found = weather.balance(condition.under(replace(condition.storm, roll=lambda _: roll)), after)
    if found is None:
        return Check.at_least(clause, None, 1.0).not_evaluated(weather.no_wind(condition))
    note = phrase(
        "The dumping heels her {heel}°, and the roll is {roll}°.",
        heel=Figure(heel, 1),
        roll=Figure(amplitude, 1),
    )
    return Check.at_least(clause, found.ratio, 1.0).noting(note)


def conveyor_lever(loading: Loading) -> float | None:
    service = loading.service
    if not isinstance(service, Working) or (conveyor := service.keys.conveyor) is None:
        return None
    return (conveyor.mass + conveyor.spoil) * abs(conveyor.at[1]) / loading.weight.mass


@criterion(phrase("Heel from the spoil conveyor"), "deg")
@needs_openings
@each_side
def conveyor_heel(condition: Condition, side: Heeled) -> Check | None:
    """3.8.4.8."""
    if (lever := conveyor_lever(condition.loading)) is None:
        return None
    angles = side.end, side.righting.freeboard_angle(FREEBOARD)
    limit = min(angle for angle in angles if angle is not None)
    check = Check.at_most("3.8.4.8", side.heel_under(0.0, lever), limit)
    return needing_deck_edge(check, condition)


def least_lever(loading: Loading) -> float:
    """3.8.7.2.2."""
    return 0.25 if isinstance(loading.service, Working) and loading.service.zone == 1 else 0.4


@criterion(phrase("Maximum righting lever"), "m")
@needs_openings
@each_side
def bucket_lever(condition: Condition, side: Heeled) -> Check:
    """3.8.7.2.2. Where it lies is for `bucket_angle`."""
    return curve_checks.largest_lever("3.8.7.2.2", condition, side, least_lever(condition.loading))


def reduction(condition: Condition, side: Heeled, ratio: float) -> float:
    """(3.8.7.3.1) for this value of K, as far as her lever pays for it at 0.01 m a degree.
    Under 24 m she has no K (3.9.2)."""
    if not condition.loading.restricted or side.peak is None or is_small(condition.ship):
        return 0.0
    dimensions = condition.ship.dimensions
    proportion = min(max(dimensions.breadth / dimensions.depth, 2.5), 3.0)
    allowed = rolling.whole(25 * (proportion - 2.5) * (min(ratio, 1.5) - 1))
    paid = math.floor((side.peak[1] - least_lever(condition.loading)) / 0.01 + ROUNDING)
    return max(min(allowed, paid), 0.0)


def _reduced(condition: Condition, side: Heeled) -> float:
    if not reduction(condition, side, math.inf):  # no K would help, so none is sought
        return 0.0
    ratios = [
        found.ratio for each in condition.sides if (found := weather.balance(condition, each))
    ]
    return reduction(condition, side, min(ratios, default=0.0))


def _vanishing(side: Heeled) -> float:
    return side.positive_range[1] if side.positive_range else 0.0


def _angles_unbroken(lower: Condition, higher: Condition, *, of_maximum: bool) -> bool:
    """The angles and the lever only fall as G rises, but the limits step with K."""
    for side in higher.sides:
        peak = side.peak[0] if side.peak else 0.0
        short = 2 * (MAXIMUM - peak) if of_maximum else VANISHING - _vanishing(side)
        if short > 2 * ROUNDING and short - 2 * ROUNDING > reduction(
            higher, side, weather.least_ratio(lower, higher)
        ):
            return False
    return True


@criterion(
    phrase("Angle of vanishing stability"),
    "deg",
    unbroken=lambda lower, higher: _angles_unbroken(lower, higher, of_maximum=False),
)
@needs_openings
@each_side
def vanishing_angle(condition: Condition, side: Heeled) -> Check:
    """3.8.7.2.1 and 3.8.7.3.1."""
    less = _reduced(condition, side)
    check = Check.at_least("3.8.7.3.1" if less else "3.8.7.2.1", _vanishing(side), VANISHING - less)
    return as_far_as(VANISHING - less, check, condition, side)


@criterion(
    phrase("Angle of the maximum lever"),
    "deg",
    unbroken=lambda lower, higher: _angles_unbroken(lower, higher, of_maximum=True),
)
@needs_openings
@each_side
def bucket_angle(condition: Condition, side: Heeled) -> Check:
    """3.8.7.2.2 and 3.8.7.3.2."""
    less = _reduced(condition, side)
    clause = "3.8.7.3.2" if less else "3.8.7.2.2"
    return curve_checks.angle_of_maximum(clause, condition, side, MAXIMUM - less / 2)


@criterion(phrase("Stability with her hopper and dredging gear"), "")
def other_regime(condition: Condition) -> Check:
    """3.8, in a regime of another chapter, which knows nothing of either."""
    reason = phrase("Not evaluated: this regime does not allow for her hopper or dredging gear.")
    return Check("3.8", None, None, "at least", None, (reason,))
