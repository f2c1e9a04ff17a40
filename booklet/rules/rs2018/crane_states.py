"""4.1.2 of 2018: the states of a crane, each with its wind (4.1.5, 4.1.8.5) and roll (4.1.6)."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import shapely

from booklet.geometry.views import section
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.rs2018 import crane_wind, crane_windage, rolling
from booklet.rules.rs2018.crane_wind import Blow, Blows, Drift
from booklet.rules.rs2018.crane_windage import Spot, ZonedWindage
from booklet.rules.rs2018.lifting_gear import AtWork, lift
from booklet.rules.rs2018.passage import OnPassage
from booklet.rules.rs2018.rolling import DRY, whole
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.form import SIGN, Side
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.crane import FloatingCrane, State
from booklet.vessel.schema import Item
from booklet.vessel.work_keys import Work

TOUCHING = 0.01  # m
STEEPEST = 60.0  # degrees, to which the bilge is followed
MOST_STEPS, SETTLED = 60, 0.002  # of the search for that angle, which is slow with her deck under

NO_ROPES = phrase(
    "Not evaluated: the windage of her ropes (4.1.5.1.4) is an input. Give “floating_crane.ropes”."
)
NO_LOAD_AREA = phrase(
    "Not evaluated: Table 4.1.5.6 ends below this load. Give its windage in “lifting.load_area”."
)


def no_roll(key: str) -> Phrase:
    name = f"floating_crane.roll.{key}"
    return phrase(
        "Not evaluated: her amplitude of roll (4.1.6.2) is an input. Give “{key}”.", key=name
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class Idle(Service):
    """4.1.2.3: in port, with the jib left where it is worst."""

    jib: tuple[Item, ...]

    def at_work(self, work: Work) -> tuple[Item, ...]:
        return self.jib


def keys_of(ship: Ship) -> FloatingCrane:
    assert ship.file.floating_crane is not None
    return ship.file.floating_crane


def state_of(service: Service) -> State:
    if isinstance(service, AtWork):
        return "working"
    return "idle" if isinstance(service, Idle) else "under-way"


def pressure(loading: Loading) -> float:
    """q, in kPa: 4.1.8.6, 4.1.9.4, 4.1.9.5, 4.1.10.2 and 4.1.11.2."""
    keys, state = keys_of(loading.ship), state_of(loading.service)
    if state == "working":
        return crane_wind.WORKING_PRESSURE[keys.wind_force]
    if state == "idle":
        return crane_wind.IDLE_PRESSURE
    if keys.regional_pressure and not isinstance(loading.service, OnPassage):
        return keys.regional_pressure
    return crane_wind.UNDER_WAY[loading.area][0]


def _hanging(loading: Loading) -> list[Spot] | None:
    """4.1.5.6: at the head of the jib. None if its area is unknown."""
    if state_of(loading.service) != "working" or not lift(loading).hook.load:
        return []
    crane, _, hook = lift(loading)
    given = crane.keys.load_area if hook.area is None else hook.area
    area = crane_windage.LOAD_FLOW * given or crane_windage.load_area(hook.load)
    height = crane.head(hook)[2]
    return None if area is None else [Spot(area, height, height)]


class Exposed(NamedTuple):
    """What the wind meets at one waterline, wherever G is."""

    windage: ZonedWindage
    drift: Drift
    pressure: float
    lacking: Phrase | None  # the windage is then only a part of hers


@shared
def exposed(loading: Loading) -> Exposed:
    keys, upright, q = keys_of(loading.ship), loading.upright, pressure(loading)
    gear = {
        item: crane_windage.FLOW[keys.jib] if item.id == "jib" else 0.0
        for item in loading.service.at_work(loading.work)
    }
    flows = ((item.outline, gear.get(item, crane_windage.LOAD_FLOW)) for item in loading.deck_cargo)
    carried = tuple((outline, k) for outline, k in flows if outline and k)
    load, state = _hanging(loading), state_of(loading.service)
    ropes = [
        Spot(crane_windage.rope_flow(each) * each.area, each.z, each.top, solid=False)
        for each in keys.ropes or ()
        if state in each.states
    ]
    waterlines, iced = (loading.waterline, loading.exposure.sail.least), loading.ice is not None
    spots = [*(load or ()), *ropes]
    windage = crane_windage.zoned(loading.ship, carried, spots, waterlines, q, iced=iced)
    # CB·B·d, with CB on the waterline's length as in 2.1.5.
    drift = Drift.of(upright.volume / loading.waterline_length, upright.kmt - upright.draught)
    lacking = NO_ROPES if keys.ropes is None else NO_LOAD_AREA if load is None else None
    return Exposed(windage, drift, q, lacking)


def initial_heel(condition: Condition, side: Heeled) -> float | None:
    """θ0 toward this side, by (4.1.8.4.1-3), or from her curve if that gives more."""
    if condition.gm <= 0 or side.positive_range is None:
        return None
    offset = SIGN[side.side] * (condition.gravity[1] - condition.upright.tcb)
    return max(57.3 * offset / condition.gm, side.positive_range[0], key=abs)


def listing(condition: Condition) -> float | None:
    """The size of θ0, whichever way she lies."""
    heels = (initial_heel(condition, side) for side in condition.sides)
    return max((abs(heel) for heel in heels if heel is not None), default=None)


@shared
def blows(condition: Condition) -> Blows:
    windage, drift, q, _ = exposed(condition.loading)
    c = 1.0 if state_of(condition.loading.service) == "working" else 0.5
    height = condition.kg_corrected - condition.upright.draught
    return crane_wind.blows(windage, drift, q, c, height, listing(condition) or 0.0)


@lru_cache(maxsize=4)
def _bilge(ship: Ship, side: Side) -> tuple[float, float]:
    """Amidships, on the side that rises: the middle of what a line at 45° touches; out, up."""
    assert ship.vessel.hull is not None
    figure = section(ship.vessel.hull, ship.dimensions.x_ap + ship.dimensions.lpp / 2)
    points = [(-SIGN[side] * y, z) for y, z in shapely.get_coordinates(figure).tolist()]
    furthest = max(out - up for out, up in points)
    touched = sorted((out, up) for out, up in points if out - up > furthest - TOUCHING)
    return (touched[0][0] + touched[-1][0]) / 2, (touched[0][1] + touched[-1][1]) / 2


@shared
def _bilge_angle(loading: Loading, side: Side) -> float:
    (out, up), draught, angle = _bilge(loading.ship, side), loading.upright.draught, 0.0
    for _ in range(MOST_STEPS):
        before, angle = angle, min(math.degrees(math.atan2(max(draught - up, 0), out)), STEEPEST)
        if abs(angle - before) < SETTLED:
            break
        heeled = loading.heeling.waterline(SIGN[side] * angle).draught
        draught = heeled if math.isfinite(heeled) else draught
    return angle


def bilge_angle(condition: Condition, side: Heeled) -> float:
    """At which the middle of her bilge leaves the water."""
    return _bilge_angle(condition.loading, side.side)


def lessened(roll: float, *angles: float | None) -> float:
    """4.1.6.3: by the angles of the deck edge and the bilge, where the roll exceeds them."""
    return roll - sum(roll - angle for angle in angles if angle is not None and angle < roll) / 6


def roll_key(loading: Loading) -> str | None:
    """Of `floating_crane.roll`, if her amplitude in this loading is an input."""
    keys, state = keys_of(loading.ship), state_of(loading.service)
    if state == "working":
        return "working" if keys.sea_state else None
    if state == "idle" or keys.crane_ship:
        return None
    return "passage" if isinstance(loading.service, OnPassage) else "transit"


def roll(condition: Condition) -> float | None:
    """4.1.6: to a tenth of a degree at work, and a whole one under way. None if it is not given."""
    keys, state = keys_of(condition.ship), state_of(condition.loading.service)
    if (key := roll_key(condition.loading)) is None:
        return rolling.roll(condition).amplitude if state == "under-way" else 0.0
    if keys.roll is None or (given := getattr(keys.roll, key)) is None:
        return None
    if state == "working":
        return whole(10 * given) / 10
    if keys.roll.model_tests or condition.upright.draught < DRY:
        return whole(given)
    return whole(
        max(
            lessened(given, side.righting.deck_edge_angle, bilge_angle(condition, side))
            for side in condition.sides
        )
    )


class Sea(NamedTuple):
    """What she is held against. A roll that is not given is 0 here, so that a failure stands."""

    blow: Blow
    roll: float


def on_a_pontoon(ship: Ship) -> bool:
    return "floating-crane" in ship.file.ship.types and not keys_of(ship).crane_ship


def held_to(condition: Condition) -> tuple[Blow, ...]:
    """4.1.8.5. As G and its critical value are restored, they may class a true pontoon as a ship's
    hull, and leave her next to no wind. So a pontoon must meet its own formula too, put first."""
    found = blows(condition)
    doubtful = found.governing.squall and on_a_pontoon(condition.ship)
    return (found.steady, found.squall) if doubtful else (found.governing,)


@shared
def seas(condition: Condition) -> list[Sea]:
    amplitude = roll(condition) or 0.0
    return [Sea(blow, amplitude) for blow in held_to(condition)]


def worst_seas(lower: Condition, higher: Condition) -> list[Sea]:
    """At no G between the two is it worse than in one of these."""
    amplitude = max(seas(lower)[0].roll, seas(higher)[0].roll)
    if state_of(lower.loading.service) == "under-way" and keys_of(lower.ship).crane_ship:
        amplitude = rolling.greatest_roll(lower, higher)
    forms = {each.blow.squall for each in (*seas(lower), *seas(higher))}
    low, high = blows(lower), blows(higher)
    strongest = max(low.steady, high.steady), max(low.squall, high.squall)
    return [Sea(blow, amplitude) for blow in strongest if blow.squall in forms]
