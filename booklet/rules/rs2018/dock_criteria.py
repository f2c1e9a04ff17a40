"""4.3.3.2 and 4.3.4.2: the heels and the trim of a floating dock."""

import math
from dataclasses import replace
from functools import lru_cache

from booklet.geometry.solid import UP, Point
from booklet.geometry.views import crossings
from booklet.reports.dock import CraneTrim
from booklet.reports.gust import Gust
from booklet.rules.chapter import Criteria
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.methods import gust
from booklet.rules.methods.free_surfaces import Surface
from booklet.rules.methods.gust import Pressure, Wording
from booklet.rules.rs2018.dock_ships import Docking, keys_of, pontoon_deck
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.spaces import Space
from booklet.text import phrase
from booklet.vessel.kinds.dock import Dock

GREATEST_HEEL = 4.0
WORKING_WIND = Pressure(400.0)  # 4.3.4.4
DEGREES = 57.3  # in a radian, as (4.3.3.9) has it
NEUTRAL = 1e-9  # m of GM: no more than rounding
AFLOAT = 1e-3  # of the docked ship's mass: what rounding may leave when she just floats

CAPSIZES = phrase("She does not come to rest under this wind.")
RESTORED = phrase(
    "Formula (4.3.3.9) is restored from a damaged text: to be compared with the printed rule."
)


def is_submerging(service: Service) -> bool:
    return isinstance(service, Docking) and service.submerging


def stowed_limit(keys: Dock) -> float:
    return min([GREATEST_HEEL, *(crane.heel_stowed for crane in keys.cranes)])


def working_limit(keys: Dock) -> float | None:
    return min((crane.heel_working for crane in keys.cranes), default=None)


def design_pressure(keys: Dock, service: Service) -> Pressure:
    return WORKING_WIND if is_submerging(service) else Pressure.in_regions(keys.wind_regions)


@lru_cache(maxsize=4)
def deck_outline(ship: Ship) -> tuple[Point, ...]:
    """Of the pontoon, at the height of its deck."""
    hull, deck = ship.vessel.hull, pontoon_deck(ship.file)
    assert hull is not None
    points = crossings(hull.triangles[:, :, ::-1], min(deck, float(hull.high[2])) - 1e-4)
    return tuple(sorted({(x, y, deck) for _, y, x in points.round(6).tolist()}))


@shared
def wind_on(loading: Loading, pressure: Pressure, wording: Wording) -> Gust:
    wind = gust.gust(loading, pressure, wording)
    assert wind is not None  # a dock with a table of windage is refused
    return wind


def heel(condition: Condition, side: Heeled, pressure: Pressure, wording: Wording) -> float | None:
    wind = wind_on(condition.loading, pressure, wording)
    return gust.heel(condition, side, wind, wording, deck_outline(condition.ship))


def _lengthwise(surface: Surface, ship: Ship) -> float:
    """t·m: its moment against trim. Known only by a table, a tank counts as a box."""
    space = surface.space
    if isinstance(space, Space):
        row = space.widest if surface.filling is None else space.filled(surface.filling)
        cut = space.solid.cut(UP, space.solid.low[2] + row.level)
        inertia = float(cut.area_tensor[0, 0, 0]) * space.permeability
    else:
        length = space.extent[1] - space.extent[0] if space.extent else ship.dimensions.lpp
        inertia = space.capacity / space.height * length**2 / 12
    return surface.tank.density * inertia


def crane_trims(condition: Condition) -> list[CraneTrim]:
    """(4.3.3.9), with every crane and its load at the aft end of its travel, and at the fore."""
    ship, upright, loading = condition.ship, condition.upright, condition.loading
    cranes = keys_of(ship.file).cranes
    liquids = sum(_lengthwise(each, ship) for each in loading.free_surfaces.surfaces)
    height = upright.kml - condition.kg - liquids / condition.displacement
    sinkage = sum(crane.load for crane in cranes) / (100 * upright.tpc)
    freeboard = max(pontoon_deck(ship.file) - loading.waterline.at(upright.lcf) - sinkage, 0.0)
    found = []
    for sign, end in ((-1, min), (1, max)):
        moment = sign * sum(
            crane.mass * (end(crane.travel) - crane.x)
            + crane.load * (end(crane.travel) + sign * crane.outreach - upright.lcf)
            for crane in cranes
        )
        reach = abs(end(x for x, _, _ in deck_outline(ship)) - upright.lcf)
        own = sign * math.degrees(loading.waterline.pitch)
        angle = own + DEGREES * moment / (condition.displacement * height) if height > 0 else None
        immersion = math.degrees(math.atan2(freeboard, reach))
        limit = min(immersion, *(crane.trim_working for crane in cranes))
        found.append(CraneTrim(sign > 0, moment, height, angle, immersion, limit))
    return found


def rise_for_trim(condition: Condition) -> float:
    """m: how far G may rise before the cranes trim a level dock too far (4.3.3.2.3)."""
    return min(
        each.height - max(DEGREES * each.moment / (condition.displacement * each.limit), 0.0)
        if each.limit > 0
        else -math.inf
        for each in crane_trims(condition)
    )


@criterion(phrase("Load on the keel blocks, over the lifting capacity"), "", bound="none")
def block_load(condition: Condition) -> Check | None:
    """As a share of the lifting capacity. With less than none, the ship would have floated off."""
    loading, service = condition.loading, condition.loading.service
    file, carried = condition.ship.file, service.at_work(loading.work)
    if not carried:
        return None
    (alone,) = condition.ship.form.at_draughts([condition.upright.draught], condition.upright.trim)
    load = carried[0].mass - (condition.displacement - alone.displacement)
    share = load / keys_of(file).lifting_capacity
    if load < -AFLOAT * carried[0].mass:
        note = phrase("The ship is afloat at this draught, and not on the blocks.")
        return Check.at_least("4.3.4.1", share, 0.0).noting(note)
    return Check.at_most("4.3.3.1", round(share, 6), 1.0)


def criteria(keys: Dock, service: Service, wording: Wording) -> Criteria:
    def heel_check(
        clause: str, condition: Condition, side: Heeled, pressure: Pressure, limit: float
    ) -> Check:
        angle = heel(condition, side, pressure, wording)
        check = Check.at_most(clause, angle, limit).noting(*wording.notes)
        return check.noting(CAPSIZES) if angle is None else check

    @criterion(phrase("Corrected metacentric height"), "m")
    def gm(condition: Condition) -> Check:
        """4.3 sets no figure, but its heels are those of a dock that is stable upright. Zero fails,
        so she has an allowable KG even where, with the deck just awash, no heel limits it."""
        clause = "4.3.4.2" if is_submerging(service) else "4.3.3.2"
        return replace(Check.at_least(clause, condition.gm, 0.0), passed=condition.gm > NEUTRAL)

    @criterion(phrase("Heel in a gust, in the working condition"), "deg")
    @needs_openings
    @each_side
    def storm_heel(condition: Condition, side: Heeled) -> Check:
        """4.3.3.2.1."""
        pressure = design_pressure(keys, service)
        return heel_check("4.3.3.2.1", condition, side, pressure, stowed_limit(keys))

    @criterion(phrase("Heel in a gust, with the cranes at work"), "deg")
    @needs_openings
    @each_side
    def dock_crane_heel(condition: Condition, side: Heeled) -> Check | None:
        """4.3.3.2.2."""
        limit = working_limit(keys)
        return heel_check("4.3.3.2.2", condition, side, WORKING_WIND, limit) if limit else None

    @criterion(phrase("Angle of trim from the cranes"), "deg", bound="none")
    def dock_crane_trim(condition: Condition) -> Check:
        """4.3.3.2.3."""
        checks = [Check.at_most("4.3.3.2.3", t.angle, t.limit) for t in crane_trims(condition)]
        return min(checks, key=lambda check: check.margin).noting(*[RESTORED] * wording.by_formula)

    @criterion(phrase("Heel in a gust, in submersion or emersion"), "deg")
    @needs_openings
    @each_side
    def submerging_heel(condition: Condition, side: Heeled) -> Check:
        """4.3.4.2."""
        return heel_check("4.3.4.2", condition, side, WORKING_WIND, stowed_limit(keys))

    if is_submerging(service):
        return submerging_heel, gm, block_load
    return storm_heel, *((dock_crane_heel, dock_crane_trim) if keys.cranes else ()), gm, block_load
