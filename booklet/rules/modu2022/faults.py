"""What a unit's file must give, and what would be ignored in it."""

import math
from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.methods.unit_surfaces import BOOK, undrawn_tanks
from booklet.rules.modu2022 import alternative
from booklet.rules.modu2022.modes import bodies, draughts_on_station, leg_extent, unit_of
from booklet.rules.modu2022.unit_types import on_columns, ship_shaped
from booklet.rules.ship import Ship
from booklet.vessel.kinds import unit as keys
from booklet.vessel.schema import STORES
from booklet.vessel.wording import listed, suggestion

SHIP_BOOKS = ("rs-2018", "rs-2024")
MOST_PLACINGS = 32
TOGETHER = {"column-stabilised", "submersible", "floating-platform"}  # the types that combine
# The sections of `unit` that each type must have.
NEEDS = {
    "column-stabilised": ("operating", "survival", "changing_draught"),
    "self-elevating": ("legs",),
    "submersible": ("changing_draught",),
    "ship-shaped-unit": ("operating", "survival"),
    "floating-platform": ("operating", "survival"),
}
OF_A_SHIP = {
    "windage": "unit_weather.members",
    "ice_surfaces": "unit_weather.members",
    "framing_ice": "the items of an iced case",
    "wells": "the items of a case, with their `fsm`",
}


def of_the_file(ship: Ship) -> Iterator[Fault]:
    """With any of these, her modes cannot be made."""
    file, types = ship.file, set(ship.file.ship.types)
    yield from _books(ship)
    yield from undrawn_tanks(ship.vessel)
    if len(types) > 1 and not types <= TOGETHER:
        yield ("ship", "type"), "these types have different criteria: keep one"
    elif types <= TOGETHER - {"column-stabilised"} and bodies(ship, "column"):
        cure = f"write `type: [{', '.join(sorted(types))}, column-stabilised]`"
        yield ("ship", "type"), f"she stands on columns, and 3.1.2 then asks a larger GM: {cure}"
    if ship.vessel.floats_by_tables:
        cure = "give her hull in their place"
        yield ("tables",), f"approved tables are about one axis, and a unit needs every one: {cure}"
    if file.deck_cargo:
        yield ("deck_cargo",), "a unit's deck load is by mode: move it to `unit.operating.loads`"
    if file.unit is None:
        yield ("unit",), "missing. Add her modes, such as `unit: {transit: {roll_variance: 4}}`"
        return
    needed = {key for kind in types for key in NEEDS.get(kind, ())}
    for key in sorted(needed - ({"operating", "survival"} if "submersible" in types else set())):
        if getattr(file.unit, key) is None:
            yield ("unit", key), "missing. Section 3 checks a unit of her type with it: add it"
    yield from _legs(ship)
    yield from _changing(file.unit)
    for key in ("transit", "legs_lowered", "operating", "survival", "changing_draught"):
        if own := getattr(file.unit, key):
            yield from _seaway(ship, ("unit", key), own)
    placings = math.prod(len({each.stowed, *each.extremes}) for each in file.unit.movable)
    if placings > MOST_PLACINGS:
        cure = "keep the extremes of the heaviest, and put the rest at their highest in `loads`"
        cause = f"they can be placed in {placings} ways, over {MOST_PLACINGS}"
        yield ("unit", "movable"), f"{cause}: {cure}"


def _books(ship: Ship) -> Iterator[Fault]:
    """3.2.4.2."""
    file, others = ship.file, [name for name in ship.file.books if name != BOOK]
    if ship_shaped(ship):
        if not set(others) & set(SHIP_BOOKS):
            cure = f"write `rules: [{BOOK}, rs-2024]`"
            yield ("rules",), f"in transit and iced she is held to Part IV too (3.2.4.2): {cure}"
        elif file.unit_weather and file.unit_weather.members and not file.windage:
            cure = "give the profile of her derrick and houses here too"
            yield ("windage",), f"Part IV's wind does not see `unit_weather.members`: {cure}"
        return
    if others:
        yield ("rules",), f"only a ship-shaped unit is held to a book for ships: keep {BOOK} alone"
    for key, instead in OF_A_SHIP.items():
        if getattr(file, key):
            yield (key,), f"a unit's rules do not read it: move it to {instead}"


def _legs(ship: Ship) -> Iterator[Fault]:
    unit = unit_of(ship)
    if "self-elevating" not in ship.file.ship.types:
        given = [("legs",)] * bool(unit.legs) + [("legs_lowered",)] * bool(unit.legs_lowered)
        down = [("survival", "legs_down")] * bool(unit.survival and unit.survival.legs_down)
        for path in (*given, *down):
            yield ("unit", *path), "it is for a self-elevating unit: remove it"
    elif unit.legs:
        for key, value in zip(("tip", "length"), leg_extent(ship), strict=True):
            if value is None:
                yield ("unit", "legs", key), "missing, and no body of the hull has the role `leg`"
        length = leg_extent(ship)[1]
        if length and unit.survival and unit.survival.legs_down >= length:
            yield ("unit", "survival", "legs_down"), f"her legs are {length:g} m long: correct it"
        if unit.legs.mass >= ship.light_mass:
            yield ("unit", "legs", "mass"), "they are a part of the light ship, which weighs less"
        if bodies(ship, "leg", "spud-can") and not bodies(ship, "hull", "pontoon", "deck"):
            yield (
                ("hull", "shapes"),
                "her legs move against her hull: list it here, as `role: hull`",
            )


def _changing(unit: keys.Unit) -> Iterator[Fault]:
    at, changing = ("unit", "changing_draught"), unit.changing_draught
    if changing is None:
        if unit.sequences:
            yield at, "missing. `sequences` are checked in this mode: add it"
    elif not (changing.draught or draughts_on_station(unit)):
        yield (*at, "draught"), "missing. Give the deepest draught to which she submerges"
    elif changing.draught and changing.draught <= (unit.transit.draught or 0.0):
        yield (*at, "draught"), "it is no deeper than that of transit: correct one of them"
    elif unit.sequences == ():
        yield ("unit", "sequences"), "she changes her draught: give one, or remove this key"


def _seaway(ship: Ship, at: tuple[str, ...], own: keys.Seaway) -> Iterator[Fault]:
    file, summer = ship.file, ship.dimensions.summer_draught
    for key in ("roll_variance", "heavier_roll_variance"):
        if isinstance(variance := getattr(own, key, None), tuple):
            if len({each.azimuth % 180 for each in variance}) < 2:
                yield (*at, key), "give it about two axes at least, or one figure for every axis"
            elif len({each.azimuth for each in variance}) < len(variance):
                yield (*at, key), "an azimuth is listed twice: keep one"
    openings = [each.key for each in file.openings or ()]
    for key in own.motion_variance_at or ():
        if key not in openings:
            cure = suggestion(key, openings)
            yield (*at, "motion_variance_at", key), f"she has no opening `{key}`: {cure}"
    draught = getattr(own, "draught", None)
    if isinstance(own, keys.Mode):
        if draught and draught > summer:
            cure = "make `dimensions.summer_draught` the deepest of her modes"
            yield (*at, "draught"), f"it is beyond her load line: {cure}"
        if own.least_draught and own.least_draught >= (draught or summer):
            yield (*at, "least_draught"), "it is not less than the mode's draught: correct it"
        free = [each.key for each in file.tanks if each.content not in ("ballast", *STORES)]
        for key in sorted({*(own.tanks or ())} - {*free}):
            cure = f"give one of {listed(free)}" if free else "remove it"
            cause = "the program fills this tank" if key in ship.tanks else "she has no such tank"
            yield (*at, "tanks", key), f"{cause}: {cure}"
    elif draught and ship.vessel.hull and draught >= ship.vessel.hull.high[2]:
        yield (*at, "draught"), "she would be wholly under water: correct it"
    if isinstance(own, keys.Survival) and own.alternative:
        yield from _alternative(ship, (*at, "alternative"), draught or summer)


def _alternative(ship: Ship, at: tuple[str, ...], draught: float) -> Iterator[Fault]:
    columns = on_columns(ship) and bodies(ship, "column")
    if not columns or len(bodies(ship, "pontoon")) != 2:
        yield (
            at,
            "3.2.1.3 is for a hull with two bodies of the role `pontoon`, and columns: remove it",
        )
    elif causes := list(alternative.out_of_range(ship, draught)):
        yield at, f"3.2.1.3 does not cover her, since {'; '.join(causes)}: remove it"


def of_the_cases(ship: Ship, modes: list[str], standard: list[str]) -> Iterator[Fault]:
    file = ship.file
    ids = [*(standard if file.standard_cases else ()), *(case.key for case in file.cases)]
    for number, case in enumerate(file.cases):
        made = case.key in standard and file.standard_cases
        made = made or (case.key.endswith("-ice") and case.key.removesuffix("-ice") in ids)
        if case.regime in ("plain", "deck-cargo") or not (
            case.regime or made or case.purpose == "lightship"
        ):
            cure = f"give `regime`, one of {listed(modes)}"
            yield ("cases", number), f"the wind and the criteria depend on her mode: {cure}"
        if case.purpose in ("docking", "port"):
            yield ("cases", number, "purpose"), "a unit's rules spare no case in port: remove it"
    for number, sequence in enumerate(unit_of(ship).sequences or ()):
        at = ("unit", "sequences", number)
        if sequence.start not in ids:
            cure = suggestion(sequence.start, ids)
            yield (*at, "start"), f"she has no case `{sequence.start}`: {cure}"
        if bool(sequence.steps) == bool(sequence.draught):
            yield at, "give either `steps` or `draught`"
        for row, step in enumerate(sequence.steps):
            if not step.tanks:
                yield (*at, "steps", row, "tanks"), "a step works some tank: name one"
            for key in sorted(step.tanks.keys() - ship.ballast_tanks.keys()):
                cure = suggestion(key, ship.ballast_tanks)
                yield (*at, "steps", row, "tanks", key), f"she has no ballast tank `{key}`: {cure}"
