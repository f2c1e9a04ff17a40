"""App. 3, 3.3, 3.4 and 3.7.1: the criteria with a load on the hook.

The load, the jib and the counter-ballast are all in G. So each curve here is already the righting
lever less the heeling lever of 3.6.2 and 3.6.3, which varies as cos θ.
"""

import math
from dataclasses import replace
from functools import lru_cache

from booklet.geometry.cutting import Array
from booklet.quantities import GRAVITY
from booklet.rules.check import Check, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever, Opposed
from booklet.rules.methods.deck_edge import edge_of
from booklet.rules.rs2018 import weather
from booklet.rules.rs2018.lifting_gear import ON_THE_CHART, lift
from booklet.rules.rs2018.lifting_loss import CAPSIZES, alternative_loss, load_loss
from booklet.rules.ship import Ship
from booklet.statics.form import SIGN
from booklet.text import phrase
from booklet.vessel.kinds.lifting import Lifting, Waters

LEAST_FREEBOARD = {"sheltered": 0.5, "exposed": 1.0}  # 3.3.2.2 and 3.3.2.3
SIGNIFICANT = 0.75  # of the wave height of 3 % exceedance
WIND_RATIO, LEAST_AREA, AREA_END = 1.40, 0.03, 20.0  # 3.4.1.2
RESIDUAL_AREA, RESIDUAL_END = {"sheltered": 0.053, "exposed": 0.080}, 40.0  # 3.7.1.1
GREATEST_HEEL = 10.0  # 3.7.1.2.1

NO_LINES = phrase("Not evaluated: the freeboard along her length needs her lines. Give “hull”.")


@criterion(phrase("Load on the hook, as a part of the chart’s"), "", bound="none")
def hook_load(condition: Condition) -> Check:
    """3.2.1.1."""
    crane, _, hook = lift(condition.loading)
    most = crane.safe_load(hook.outreach)
    passed = hook.load <= most + ON_THE_CHART
    return Check("App. 3, 3.2.1.1", hook.load / most, 1.0, "at most", passed)


@criterion(phrase("Static heel with the crane at work"), "deg")
@each_side
def lifting_heel(condition: Condition, side: Heeled) -> Check:
    """3.3.2.1."""
    return _heel("App. 3, 3.3.2.1", side, lift(condition.loading).crane.keys.heel)


def _heel(clause: str, side: Heeled, limit: float) -> Check:
    check = Check.at_most(clause, side.equilibrium, limit)
    return check.noting(CAPSIZES) if side.equilibrium is None else check


@criterion(phrase("Angle of trim with the crane at work"), "deg", bound="none")
def lifting_trim(condition: Condition) -> Check:
    """3.7.1.2.3."""
    keys = lift(condition.loading).crane.keys
    angle = math.degrees(math.atan(abs(condition.upright.trim) / condition.ship.dimensions.lpp))
    return Check.at_most("App. 3, 3.7.1.2.3", angle, keys.trim or keys.heel)


@lru_cache(maxsize=4)
def _deck_edge(ship: Ship) -> Array:
    return edge_of(ship.vessel, end_to_end=True)


def freeboard(condition: Condition, heel: float) -> float | None:
    """The least height of her deck edge over the water, at this list to starboard."""
    edge, angle = _deck_edge(condition.ship), math.radians(heel)
    if not len(edge):
        return None
    water, (x, y, z) = condition.loading.heeling.waterline(heel), edge.T
    slope = water.trim / water.lpp
    above = z - water.draught - slope * (x - water.midship) - y * math.tan(angle)
    return float(above.min()) / math.hypot(1 / math.cos(angle), slope)


def least_freeboard(keys: Lifting, waters: Waters) -> float:
    """3.3.2.2 and 3.3.2.3."""
    waves = SIGNIFICANT * (keys.wave_height or 0.0) if waters == "exposed" else 0.0
    return max(LEAST_FREEBOARD[waters], waves)


def _freeboard(clause: str, condition: Condition, limit: float) -> Check:
    rests = [
        SIGN[side.side] * side.equilibrium
        for side in condition.sides
        if side.equilibrium is not None
    ]
    if not rests:
        return Check.at_least(clause, None, limit).noting(CAPSIZES)
    found = [freeboard(condition, heel) for heel in {round(heel, 6) for heel in rests}]
    if None in found:
        return Check.at_least(clause, None, limit).not_evaluated(NO_LINES)
    return Check.at_least(clause, min(each for each in found if each is not None), limit)


@criterion(phrase("Least freeboard, with heel and trim"), "m")
def lifting_freeboard(condition: Condition) -> Check:
    """3.3.2.2 and 3.3.2.3."""
    crane, waters, _ = lift(condition.loading)
    clause = "App. 3, 3.3.2.3" if waters == "exposed" else "App. 3, 3.3.2.2"
    return _freeboard(clause, condition, least_freeboard(crane.keys, waters))


@criterion(phrase("Height of the deck edge over the water"), "m")
def lifting_deck_edge(condition: Condition) -> Check:
    """3.4.1.2.1."""
    return _freeboard("App. 3, 3.4.1.2.1", condition, 0.0)


def wind_lever(condition: Condition) -> Lever | None:
    """On the ship, the jib and the load. None if her windage is unknown."""
    limits, windage = lift(condition.loading).crane.keys.weather, condition.loading.windage
    if limits is None or windage is None:
        return None
    moment = limits.wind_pressure * windage.area * windage.lever / (1000 * GRAVITY)
    return Lever.of("l_w", moment / condition.displacement)


@criterion(phrase("Ratio of the areas A_RL/A_HL"), "")
@needs_openings
@each_side
def lifting_wind(condition: Condition, side: Heeled) -> Check:
    """3.4.1.2.2."""
    clause, lever = "App. 3, 3.4.1.2.2", wind_lever(condition)
    if lever is None:
        return Check.at_least(clause, None, WIND_RATIO).not_evaluated(weather.NO_WINDAGE)
    opposed = Opposed(side, lever)
    if opposed.heel is None or side.positive_range is None:
        return Check.at_least(clause, None, WIND_RATIO).noting(weather.NO_REST)
    start, end = side.positive_range[0], min(side.positive_range[1], opposed.end)
    ratio = side.area(start, end) / opposed.under_lever(start, end)
    return Check.at_least(clause, ratio, WIND_RATIO)


@criterion(phrase("Area from the static heel to 20°"), "m·rad")
@needs_openings
@each_side
def lifting_area(condition: Condition, side: Heeled) -> Check:
    """3.4.1.2.3."""
    check = Check.at_least("App. 3, 3.4.1.2.3", side.area(None, AREA_END), LEAST_AREA)
    return as_far_as(AREA_END, check, condition, side)


@criterion(phrase("Residual area over the heeling lever"), "m·rad")
@needs_openings
@each_side
def lifting_residual_area(condition: Condition, side: Heeled) -> Check:
    """3.7.1.1: to 40°, or to the largest residual lever if that is first."""
    area = side.area(None, min(RESIDUAL_END, side.peak[0])) if side.peak else 0.0
    return Check.at_least("App. 3, 3.7.1.1", area, RESIDUAL_AREA[lift(condition.loading).waters])


@criterion(lifting_heel.title, "deg")
@each_side
def alternative_heel(condition: Condition, side: Heeled) -> Check:
    """3.7.1.2.1 and 3.7.1.2.3."""
    limit = min(GREATEST_HEEL, lift(condition.loading).crane.keys.heel)
    return _heel("App. 3, 3.7.1.2", side, limit)


# The maker's limits of heel and trim hold whichever method is chosen.
METHODS = {
    "main": (hook_load, lifting_heel, lifting_trim, lifting_freeboard, load_loss),
    "limited": (
        *(hook_load, lifting_heel, lifting_trim),
        *(lifting_deck_edge, lifting_wind, lifting_area, load_loss),
    ),
    "alternative": (
        *(hook_load, replace(alternative_heel, id=lifting_heel.id), lifting_trim),
        *(lifting_deck_edge.citing("App. 3, 3.7.1.2.2"), lifting_residual_area),
        replace(alternative_loss, id=load_loss.id),
    ),
}
