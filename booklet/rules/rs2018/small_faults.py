"""3.9: that she is under 24 m, and the keys of `small_ship` held against her."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.methods.buoyancy import SMALL
from booklet.rules.ship import Ship
from booklet.statics.windage import waterline_length
from booklet.vessel.kinds.small import SmallShip
from booklet.vessel.plausibility import OF_WATERLINE, SHORTEST

OF_DEPTH = 0.85  # the waterline on which the Load Line Rules measure her
DRAWN = 1.01  # a model's waterline may be that much longer than the measured one
FASTER_ON_TRIAL = 1.5  # than in service: more is in km/h
FARTHEST = 1000.0  # miles: more is in metres


def length(ship: Ship) -> Iterator[Fault]:
    """Too short a length would spare her the weather criterion, so a warning is not enough."""
    size, key = ship.dimensions, ("dimensions", "length")
    cure = "give her length by the Load Line Rules"
    spared = f"as a ship of {ship.length:g} m she would be spared the weather criterion (3.9.2)"
    waterline = ship.form.waterline(OF_DEPTH * size.depth, 0.0)
    least = (
        0.0 if ship.profile.is_empty else OF_WATERLINE * waterline_length(ship.profile, waterline)
    )
    if least > DRAWN * SMALL:
        yield key, f"{spared}, but 96 % of her waterline at 0.85·D is {least:.1f} m: {cure}"
    elif SHORTEST * size.lpp >= SMALL:
        yield key, f"{spared}, but her lpp is {size.lpp:g} m: {cure}"


def keys(ship: Ship, given: SmallShip) -> Iterator[Fault]:
    if (distance := given.refuge_distance) and distance > FARTHEST:
        yield ("small_ship", "refuge_distance"), f"{distance:g} is too far: give nautical miles"
    if (tried := given.turning) is None:
        return
    key, speed = ("small_ship", "turning"), ship.file.ship.speed
    if tried.crowded_heel and ship.file.passengers is None:
        yield (*key, "crowded_heel"), "she has no `passengers` to crowd: give `heel` in its place"
    elif tried.crowded_heel and tried.heel and tried.crowded_heel < tried.heel:
        cause = f"it is less than the {tried.heel:g}° of the turn alone"
        yield (*key, "crowded_heel"), f"{cause}: give the whole heel, from upright"
    if speed and tried.speed > FASTER_ON_TRIAL * speed:
        cause = f"{tried.speed:g} is far over her `ship.speed` of {speed:g} kn"
        yield (*key, "speed"), f"{cause}: give both in knots"
    if tried.gm and tried.gm > 2 * ship.dimensions.breadth:
        yield (*key, "gm"), f"{tried.gm:g} is over twice her breadth: give it in metres"
