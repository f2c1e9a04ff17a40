"""What is refused in the section `tug`."""

import math
import re
from collections import Counter
from collections.abc import Iterator

from booklet.quantities import GRAVITY
from booklet.rules import scopes
from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import supply
from booklet.rules.ship import Ship
from booklet.vessel.kinds.tug import Escort, Jerk, Tug
from booklet.vessel.wording import suggestion

DATUM = "give its height above the baseline, in metres"
GREATEST_PULL = 6000.0  # kN: the strongest ships have under 5000
# A tug's pull is some 3 to 15 % of her weight, so in tonnes it looks like under 1.5 %.
LEAST_PULL = 0.015
ESCORT_LEVERS = (0.06, 2.0)  # m, at her greatest speed: beyond these the moment is in another unit
SAME_DOOR = 0.5  # m in plan, between a sill and the opening that stands for it
GREATEST_SPEED = 20.0  # knots
MARKS = {"escort": r"escort|эскорт", "salvage": r"salvage|спасат"}


def faults(ship: Ship, keys: Tug) -> Iterator[Fault]:
    for check in (_pull, _propulsion, _points, _doors, _hull, _wires, _duties):
        yield from ((("tug", *key), cause) for key, cause in check(ship, keys))
    if keys.flooding_angle is None:
        yield from _unlisted_doors(ship)
    if keys.escort:
        yield from ((("tug", "escort", *key), cause) for key, cause in _escort(ship, keys.escort))
    if keys.jerk:
        yield from ((("tug", "jerk", *key), cause) for key, cause in _jerk(ship, keys.jerk))


def _weight(ship: Ship) -> float:
    """kN, roughly, at her load line."""
    size = ship.dimensions
    return GRAVITY * 0.6 * size.lpp * size.breadth * size.summer_draught


def _pull(ship: Ship, keys: Tug) -> Iterator[Fault]:
    pull = keys.bollard_pull
    if pull > min(GREATEST_PULL, _weight(ship) / 2):
        yield ("bollard_pull",), f"{pull:g} is too much for a ship of her size: give it in kN"
    elif pull < LEAST_PULL * _weight(ship) * (1 if "tug" in ship.file.ship.types else 0.25):
        cause = f"{pull:g} is too little for a ship of her size"
        yield ("bollard_pull",), f"{cause}: give it in kN, of which a tonne is {GRAVITY:g}"


def _propulsion(ship: Ship, keys: Tug) -> Iterator[Fault]:
    drive, size = keys.propulsion, ship.dimensions
    if not -size.depth <= drive.z < size.summer_draught:
        yield ("propulsion", "z"), f"{drive.z:g} m is no place for a propeller: {DATUM}"
    if drive.kind == "other" and drive.thrust_factor is None:
        cure = "give C_T, found by a method that the Register approves"
        yield ("propulsion", "thrust_factor"), f"missing for the kind `other`: {cure}"
    elif drive.kind != "other" and drive.thrust_factor is not None:
        cause = f"the rule itself gives C_T for the kind `{drive.kind}`"
        yield ("propulsion", "thrust_factor"), f"{cause}: remove this key"
    if drive.kind in ("shafts", "other"):
        if drive.x is not None:
            yield ("propulsion", "x"), f"it is not used for the kind `{drive.kind}`: remove it"
    elif drive.x is None:
        yield ("propulsion", "x"), "missing: give the x of the vertical axis of her thrusters"
    else:
        aft = drive.kind == "stern-drive"
        along = (drive.x - size.x_ap) / size.lpp
        if not (-0.15 <= along < 0.5 if aft else 0.5 <= along <= 1.0):
            cause = f"a {drive.kind} tug has her thrusters in her {'after' if aft else 'fore'} half"
            yield ("propulsion", "x"), f"{cause}: check this figure, and `kind`"


def _points(ship: Ship, keys: Tug) -> Iterator[Fault]:
    size = ship.dimensions
    for number, point in enumerate(keys.points):
        (x, y, z), key = point.at, ("points", number)
        if not size.summer_draught < z <= size.depth + size.breadth or z < 0.9 * size.depth:
            yield (*key, "at"), f"z = {z:g} m is no place for a towing point on deck: {DATUM}"
        along = (x - size.x_ap) / size.lpp
        if not -0.2 <= along <= 1.2:
            yield (*key, "at"), f"x = {x:g} m is beyond her ends: give it in metres"
        elif point.over == "bow" and along < 0.5:
            cause = "she cannot tow over the bow from a point in her after half"
            yield (*key, "over"), f"{cause}: check this, and `at`"
        if abs(y) + point.travel > size.breadth / 2:
            cure = "give y and `travel` in metres, from the centreline"
            yield (*key, "travel" if point.travel else "at"), f"it is beyond her side: {cure}"


def _doors(ship: Ship, keys: Tug) -> Iterator[Fault]:
    closures = {each.key: each.closure for each in ship.file.openings or ()}
    for number, key in enumerate(keys.kept_shut):
        if key not in closures:
            yield ("kept_shut", number), f"she has no opening `{key}`: {suggestion(key, closures)}"
        elif closures[key] == "open":
            yield ("kept_shut", number), f"`{key}` has no closure: give its `closure`, or remove it"
    tabulated = ship.vessel.floats_by_tables
    if tabulated and keys.flooding_angle is None:
        cause = "missing, and her approved tables do not give the angle with her doors open"
        yield ("flooding_angle",), f"{cause}: give the least at any draught, in degrees"
    elif not tabulated and keys.flooding_angle is not None:
        yield ("flooding_angle",), "it is found from her lines and `openings`: remove this key"


def _unlisted_doors(ship: Ship) -> Iterator[Fault]:
    """Only `openings` flood her, so a door that is known only by its sill would stay shut."""
    if ship.file.openings is None:
        return
    listed = [
        (each.at[0], sign * each.at[1])
        for each in ship.file.openings
        for sign in ((1, -1) if each.mirrored else (1,))
    ]
    for number, part in enumerate(ship.file.buoyant):
        for sill, at in enumerate(part.doors):
            if all(math.dist(at[:2], each) > SAME_DOOR for each in listed):
                cause = "with a tow line her doors count as open, and `openings` lacks this one"
                yield ("buoyant", number, "doors", sill), f"{cause}: add it, with its `closure`"


def _hull(ship: Ship, keys: Tug) -> Iterator[Fault]:
    size = ship.dimensions
    side = size.lpp * size.summer_draught
    if ship.vessel.hull is not None:
        if keys.lateral_area is not None:
            yield ("lateral_area",), "it is found from her lines: remove this key"
    elif keys.lateral_area is None:
        cause = "missing, and she has no lines"
        yield ("lateral_area",), f"{cause}: give her profile under the summer waterline, in m²"
    elif not 0.5 * side <= keys.lateral_area <= 1.5 * side:
        cause = f"{keys.lateral_area:g} is far from her length times her draught, {side:.0f}"
        yield ("lateral_area",), f"{cause}: give it in m²"
    if keys.skeg_area > side:
        yield ("skeg_area",), f"{keys.skeg_area:g} is more than her hull's: give it in m²"
    deepest = keys.greatest_draught
    if deepest and not size.summer_draught / 2 <= deepest <= size.summer_draught:
        cause = f"{deepest:g} m is not between half her summer draught and the whole of it"
        yield ("greatest_draught",), f"{cause}: give the moulded draught, in metres"
    if keys.stern and scopes.SUPPLY.covers(ship):
        yield ("stern",), "3.11 checks her stern too, at one point: give it as `supply.stern`"
    elif keys.stern and (mistake := supply.in_the_stern(ship, *keys.stern)):
        yield ("stern",), mistake


def _wires(ship: Ship, keys: Tug) -> Iterator[Fault]:
    size = ship.dimensions
    for number, wire in enumerate(keys.wires or ()):
        if wire.mass > 0.2 * _weight(ship) / GRAVITY:
            yield ("wires", number, "mass"), f"{wire.mass:g} cannot be right: give it in tonnes"
        if not 0 <= wire.vcg <= size.depth + size.breadth:
            yield ("wires", number, "vcg"), f"{wire.vcg:g} m is outside her: {DATUM}"


def _duties(ship: Ship, keys: Tug) -> Iterator[Fault]:
    file, notation = ship.file, ship.file.ship.class_notation
    said = {
        key
        for key, mark in MARKS.items()
        if notation and re.search(mark, f"{notation.en} {notation.ru}", re.IGNORECASE)
    }
    if "escort" in said and not keys.escort:
        yield ("escort",), "missing, and her class notation is that of an escort tug: add it"
    if "salvage" in said and ship.ices and "salvage" not in keys.model_fields_set:
        cause = "missing, and her class notation names salvage"
        yield ("salvage",), f"{cause}: say whether she is built for it, which doubles her ice"
    if keys.salvage and not ship.ices:
        cause = "it doubles her ice, and she has no ice allowance"
        yield ("salvage",), f"{cause}: set `ship.icing` to half or full, or remove this key"
    if keys.with_deck_cargo and not file.deck_cargo:
        yield ("with_deck_cargo",), "the file gives no `deck_cargo`: add that, or remove this key"
    if file.deck_cargo and file.ship.types == ("tug",) and not keys.with_deck_cargo:
        cause = "missing, so that no case would carry her `deck_cargo`"
        yield ("with_deck_cargo",), f"{cause}: make this true, or remove that"


def _escort(ship: Ship, escort: Escort) -> Iterator[Fault]:
    rows, (least, most) = escort.moments, ESCORT_LEVERS
    given = Counter((row.speed, row.draught) for row in rows)
    for number, row in enumerate(rows):
        alike = [each.draught for each in rows if each.speed == row.speed]
        if row.speed > GREATEST_SPEED:
            yield ("moments", number, "speed"), f"{row.speed:g} is too fast: give it in knots"
        if row.draught and row.draught >= ship.dimensions.depth:
            yield ("moments", number, "draught"), "it is over her depth: give it in metres"
        elif given.pop((row.speed, row.draught), 0) > 1:
            yield ("moments", number), "its speed and draught are listed twice: keep one"
        elif row.draught and (None in alike or len(alike) == 1):
            cure = "give this speed at two draughts or more, or once with none"
            yield ("moments", number, "draught"), f"it spans no range of draughts: {cure}"
    number, largest = max(enumerate(rows), key=lambda pair: pair[1].moment)
    if not least <= largest.moment / _weight(ship) <= most:
        cause = f"{largest.moment:g} cannot be the greatest for a ship of her size"
        yield ("moments", number, "moment"), f"{cause}: give the moments in kN·m"


def _jerk(ship: Ship, jerk: Jerk) -> Iterator[Fault]:
    if "rs-2018" not in ship.file.books:
        yield (), "only rs-2018 has this method: add that to `rules`, or remove this section"
    unused = {"harbour": ("sea_lever", "delta_k"), "sea": ("harbour_lever",)}.get(jerk.duty, ())
    for key in ("harbour_lever", "sea_lever", "delta_k"):
        value = getattr(jerk, key)
        if value is not None and key in unused:
            yield (key,), f"it is not used for the duty `{jerk.duty}`: remove it, or give `both`"
        elif value is not None and value > 2:
            cure = "give the figure of 3.7.3.1" if key == "delta_k" else "give it in metres"
            yield (key,), f"{value:g} is too much: {cure}"
