"""App. 3, 3.3 to 3.7: the criteria with a load on the hook, and for its loss.

The load, the jib and the counter-ballast are all in G. So each curve here is already the righting
lever less the heeling lever of 3.6.2 and 3.6.3, which varies as cos θ.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.check import Check, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.levers import Lever, Opposed
from booklet.rules.rs2018 import weather
from booklet.rules.rs2018.lifting_gear import ON_THE_CHART, AtWork, Crane
from booklet.rules.service import Service
from booklet.rules.ship import Exposure, Ship
from booklet.statics.decks import deck_edge
from booklet.statics.form import SIGN
from booklet.statics.weights import Weight, total
from booklet.text import Figure, phrase
from booklet.vessel.kinds.lifting import Hook, Lifting, Waters
from booklet.vessel.units import GRAVITY

LEAST_FREEBOARD = {"sheltered": 0.5, "exposed": 1.0}  # 3.3.2.2 and 3.3.2.3
SIGNIFICANT = 0.75  # of the wave height of 3 % exceedance
WIND_RATIO, LEAST_AREA, AREA_END = 1.40, 0.03, 20.0  # 3.4.1.2
LOSS_RATIO = {"sheltered": 1.00, "exposed": 1.40}  # 3.5.1
RESIDUAL_AREA, RESIDUAL_END = {"sheltered": 0.053, "exposed": 0.080}, 40.0  # 3.7.1.1
GREATEST_HEEL = 10.0  # 3.7.1.2.1
LOSS_MARGIN = {"sheltered": 0.0, "exposed": 0.037}  # 3.7.2

CAPSIZES = phrase("She has no position of equilibrium with this load.")
NO_REST_AFTER = phrase("She has no position of equilibrium once the load is lost.")
NO_LINES = phrase("Not evaluated: the freeboard along her length needs her lines. Give “hull”.")
BEYOND_TABLES = phrase("Not evaluated: without the load she is beyond her approved tables.")


class Lift(NamedTuple):
    crane: Crane
    waters: Waters
    hook: Hook


def lift(loading: Loading) -> Lift:
    service, hook = loading.service, loading.work.hook
    assert isinstance(service, AtWork)
    # A case beyond her approved tables asks only which checks it lacks, and has no hook.
    idle = Hook(load=0, outreach=service.crane.keys.chart[0].outreach, slew=0)
    return Lift(service.crane, service.waters, hook or idle)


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
    """Both sides, from end to end: her ends may be beyond the perpendiculars."""
    file, hull = ship.file, ship.vessel.hull
    if file.deck_edge or hull is None:
        starboard = np.array(file.deck_edge or ()).reshape(-1, 3)
        return np.vstack([starboard, starboard * (1, -1, 1)])
    ends = {"x_ap": float(hull.low[0]), "lpp": float(hull.high[0] - hull.low[0])}
    return deck_edge(hull, file.dimensions.model_copy(update=ends))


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


class Swing(NamedTuple):
    """Once the load is lost. Both areas lie between her curve without it and the axis."""

    side: Heeled  # that she swings to, without the load
    start: float  # her heel with the load, in degrees toward that side
    rest: float
    end: float

    @property
    def area_1(self) -> float:
        return -self.side.curve.area(self.start, self.rest)

    @property
    def area_2(self) -> float:
        return self.side.curve.area(self.rest, self.end)


@lru_cache(maxsize=64)
def _floated(ship: Ship, service: Service, exposure: Exposure, weight: Weight) -> Loading | None:
    """A search tries many loads, and many heights of G, that leave the same ship behind."""
    upright = ship.form_in(service).upright(weight)
    return Loading(ship, exposure, weight, upright, service=service) if upright else None


def _unloaded(loaded: Loading) -> Loading | None:
    crane, _, hook = lift(loaded)
    left = total([loaded.weight, Weight(-hook.load, crane.head(hook))])
    x, y, z = (round(axis, 9) for axis in left.centre)
    weight = Weight(round(left.mass, 7), (x, y, z))
    if (bare := _floated(loaded.ship, loaded.service, loaded.exposure, weight)) is None:
        return None
    loading = replace(loaded, weight=weight, upright=bare.upright)
    vars(loading)["heeling"] = bare.heeling  # which asks nothing of her liquids or her hook
    return loading


@shared
def after_loss(condition: Condition) -> Condition | None:
    """The jib and the counter-ballast stay as they are. None beyond her approved tables."""
    loaded = condition.loading
    if not lift(loaded).hook.load:
        return condition
    if (loading := _unloaded(loaded)) is None:
        return None
    rise = (condition.kg - loaded.weight.centre[2]) * loaded.weight.mass / loading.weight.mass
    return Condition(loading, loading.weight.centre[2] + rise)


def swings(before: Condition, after: Condition, *, alternative: bool = False) -> list[Swing]:
    """From each heel at which she may lie. Empty if she does not come to rest, before or after."""
    heels = [(side, side.equilibrium) for side in before.sides]
    starts = [SIGN[side.side] * heel for side, heel in heels if heel is not None]
    starts += [-start for start in starts if before.symmetric]
    found = []
    for side in after.sides:
        sign = SIGN[side.side]
        from_here = [sign * start for start in starts]
        from_here += [-start for start in from_here if after.symmetric]
        if side.positive_range is None or not from_here:
            return []
        (rest, end), start = side.positive_range, min(from_here)
        if start > rest + 1e-6:
            continue  # she swings the other way
        if alternative:
            end = min(end, _second_crossing_loaded(before, after, side))
        found.append(Swing(side, start, rest, max(rest, end)))
    return found


def _second_crossing_loaded(before: Condition, after: Condition, side: Heeled) -> float:
    """3.7.2: of the curve with the load and CBHL2; or their nearest, if they never meet."""
    loaded = next((each for each in before.sides if each.side == side.side), before.sides[0])
    curve = loaded.curve.less_cosine(SIGN[side.side] * (after.gravity[1] - before.gravity[1]))
    heel, lever = curve.largest(0.0, side.end)
    crossing = curve.crossing(0.0, heel, rising=False) if lever > 0 else heel
    return math.inf if crossing is None else crossing


def _loss(
    clause: str, condition: Condition, ratio: float, margin: float, *, alternative: bool
) -> Check | None:
    """Area 2 against so many times area 1, and so much more."""
    if not lift(condition.loading).hook.load:
        return None
    if (after := after_loss(condition)) is None:
        return Check(clause, None, None, "at least", None, (BEYOND_TABLES,))
    found = swings(condition, after, alternative=alternative)
    if not found:
        rests = any(side.equilibrium is not None for side in condition.sides)
        return Check(clause, None, None, "at least", False, (NO_REST_AFTER if rests else CAPSIZES,))
    worst = min(found, key=lambda swing: swing.area_2 - ratio * swing.area_1)
    note = phrase(
        "Area 1 is {area} m·rad. Without the load she comes to rest at {heel}°.",
        area=Figure(worst.area_1, 3),
        heel=Figure(abs(worst.rest), 1),
    )
    check = Check.at_least(clause, worst.area_2, ratio * worst.area_1 + margin)
    return check.amended((note,), None if after.symmetric else worst.side.side)


@criterion(phrase("Loss of the load: area 2"), "m·rad")
@needs_openings
def load_loss(condition: Condition) -> Check | None:
    """3.5.1."""
    ratio = LOSS_RATIO[lift(condition.loading).waters]
    return _loss("App. 3, 3.5.1", condition, ratio, 0.0, alternative=False)


@criterion(load_loss.title, "m·rad")
@needs_openings
def alternative_loss(condition: Condition) -> Check | None:
    """3.7.2."""
    margin = LOSS_MARGIN[lift(condition.loading).waters]
    return _loss("App. 3, 3.7.2", condition, 1.0, margin, alternative=True)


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
