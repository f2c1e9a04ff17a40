"""Appendix 3, 2.1: the heeling levers of a tow line, and the angle at which a tug floods."""

import math
from functools import lru_cache

import numpy as np

from booklet.geometry.cutting import Array
from booklet.quantities import GRAVITY
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.levers import Lever
from booklet.rules.ship import Ship
from booklet.statics.form import SIGN
from booklet.statics.hydrostatics import Waterline
from booklet.statics.windage import below
from booklet.vessel.common_keys import Opening
from booklet.vessel.kinds.tug import TowingPoint, Tug

SPEED = 2.57  # m/s, at which she is dragged sideways
AWASH = 0.001  # m: the least freeboard taken, for the formulas divide by its angle


def keys_of(ship: Ship) -> Tug:
    assert ship.file.tug is not None
    return ship.file.tug


def thrust_factor(ship: Ship, point: TowingPoint) -> float:
    """C_T of App. 3, 2.1.1."""
    drive = keys_of(ship).propulsion
    if drive.thrust_factor is not None:
        return drive.thrust_factor
    if drive.kind == "shafts":
        return 0.5
    assert drive.x is not None
    over_the_thrusters = (drive.kind == "stern-drive") == (point.over == "stern")
    least = 0.7 if over_the_thrusters else 0.5
    return max(0.9 / (1 + abs(point.at[0] - drive.x) / ship.length), least)


def height(ship: Ship, point: TowingPoint) -> float:
    """h: above the axis of the propellers."""
    return point.at[2] - keys_of(ship).propulsion.z


def offset(point: TowingPoint, condition: Condition, side: Heeled) -> float:
    """r, toward the low side. Where one side stands for both, it is the worse of the two."""
    y = point.at[1]
    return point.travel + (-abs(y) if condition.symmetric else SIGN[side.side] * y)


def self_tripping(loading: Loading, point: TowingPoint, r: float) -> Lever:
    """App. 3, 2.1.1: her own thrust against the line."""
    ship = loading.ship
    share = keys_of(ship).bollard_pull * thrust_factor(ship, point)
    share /= GRAVITY * loading.weight.mass
    return Lever.of("HL_1", cosine=share * height(ship, point), sine=-share * r)


def traction_factor(ship: Ship, point: TowingPoint) -> float:
    """C1 of App. 3, 2.1.2."""
    from_aft = (point.at[0] - ship.dimensions.x_ap) / ship.dimensions.lpp
    return min(max(2.8 * (from_aft - 0.1), 0.1), 1.0)


def deck_angle(loading: Loading) -> float:
    """θD of App. 3, 2.1.2."""
    dimensions = loading.ship.dimensions
    freeboard = max(dimensions.depth - loading.upright.draught, AWASH)
    return math.degrees(math.atan(2 * freeboard / dimensions.breadth))


@lru_cache(maxsize=64)
def lateral_area(ship: Ship, waterline: Waterline) -> float:
    """Ap. With no lines it is known at the summer draught, and no less is taken above that."""
    keys, dimensions = keys_of(ship), ship.dimensions
    if keys.lateral_area is None:
        return below(ship.profile, waterline).area + keys.skeg_area
    deeper = max(waterline.draught - dimensions.summer_draught, 0.0)
    length = dimensions.length_overall or dimensions.lpp
    return keys.lateral_area + length * deeper + keys.skeg_area


def tow_tripping(loading: Loading, point: TowingPoint, r: float) -> Lever:
    """App. 3, 2.1.2: the tow drags her sideways. The rule prints C2 ≤ 1 and the IS Code has
    C2 ≥ 1, which never gives the smaller lever and so is taken."""
    ship, draught, deck = loading.ship, loading.upright.draught, deck_angle(loading)
    drag = ship.file.water_density * SPEED**2 * lateral_area(ship, loading.waterline) / 2
    share, h = traction_factor(ship, point) * drag, height(ship, point)
    share /= GRAVITY * loading.weight.mass

    def at(heels: Array) -> Array:
        c2 = np.maximum(heels / (3 * deck) + 0.5, 1.0)
        c3 = np.clip(0.26 * heels / deck + 0.30, 0.50, 0.83)
        angles = np.radians(heels)
        return np.asarray(share * c2 * (h * np.cos(angles) - r * np.sin(angles) + c3 * draught))

    # Where C3 leaves its floor, C2 leaves its own, and C3 meets its ceiling.
    return Lever("HL_2", at, (deck * 0.20 / 0.26, deck * 1.5, deck * 0.53 / 0.26))


def doors(ship: Ship, *, watertight: bool = False) -> list[Opening]:
    """Those that count as open: the weathertight (App. 3, 2.3.2), or of any make (3.7.2.3)."""
    closures = ("weathertight", "watertight") if watertight else ("weathertight",)
    shut = keys_of(ship).kept_shut
    return [o for o in ship.file.openings or () if o.closure in closures and o.key not in shut]


def flooding_angle(ship: Ship, side: Heeled, *, watertight: bool = False) -> float:
    """θf with her doors open, wherever they lead; the end of the curve if nothing floods her."""
    found = side.righting.opening_angles
    angles = [found.get(door.key) for door in doors(ship, watertight=watertight)]
    return min(
        each for each in (*angles, keys_of(ship).flooding_angle, side.end) if each is not None
    )
