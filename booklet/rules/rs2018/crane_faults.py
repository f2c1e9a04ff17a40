"""What is wrong in the section `floating_crane`, where only other keys can show that."""

from collections.abc import Iterator
from itertools import pairwise

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.crane_wind import UNDER_WAY, WAVE_HEIGHT
from booklet.rules.rs2018.lifting_faults import DATUM, GREATEST_ANGLE, GREATEST_REACH
from booklet.rules.rs2018.unpropelled import UNPROPELLED
from booklet.rules.ship import Ship
from booklet.vessel.kinds.crane import CraneElement, FloatingCrane
from booklet.vessel.kinds.lifting import Lifting
from booklet.vessel.wording import suggestion

# Beyond these a figure is in another unit.
THICKEST_ROPE, THICKEST_PIPE = 0.3, 10.0  # m
GREATEST_PRESSURE = 2 * UNDER_WAY["unrestricted"][0]  # kPa
LEAST_ROLL, GREATEST_ROLL = 1.0, 60.0  # degrees, under way
GREATEST_DAMPING = 0.5  # m
ROLLS = ("working", "transit", "passage")


def faults(ship: Ship, keys: FloatingCrane) -> Iterator[Fault]:
    file = ship.file
    if file.lifting is None:
        if "floating-crane" not in file.ship.types:  # or else she has been told
            yield ("floating_crane",), "it checks a crane at work: add the section `lifting`"
        return
    if others := [name for name in file.ship.types if name in UNPROPELLED]:
        cause = f"4.1.1.4 does not spare the type `{others[0]}` the transit of 4.1.9"
        cure = "give `ship.type: floating-crane`, or remove this section"
        yield ("floating_crane",), f"{cause}: {cure}"
        return
    alone = file.ship.types == ("floating-crane",) and file.books == ("rs-2018",)
    if alone and file.ship.wind_pressure:
        cure = "remove this key. A floating crane may have `floating_crane.regional_pressure`"
        yield ("ship", "wind_pressure"), f"her wind is that of Table 4.1.10.2: {cure}"
    yield from _with_lifting(ship, keys, file.lifting)
    found = [*_hull(ship, keys), *_rolls(ship, keys), *_ropes(ship, keys), *_damping(keys)]
    parts = [each.part for each in keys.elements]
    for number, element in enumerate(keys.elements):
        if element.part in parts[:number]:
            found.append((("elements", number), f"`{element.part}` is listed twice: keep one"))
        found += [(("elements", number, *key), cause) for key, cause in _element(ship, element)]
    yield from ((("floating_crane", *key), cause) for key, cause in found)


def _with_lifting(ship: Ship, keys: FloatingCrane, lifting: Lifting) -> Iterator[Fault]:
    if lifting.method != "main" and ship.file.books == ("rs-2018",):
        cause = "it chooses within Appendix 3, and `floating_crane` takes the place of that"
        yield ("lifting", "method"), f"{cause}: remove one of the two"
    if (lifting.wave_height or 0.0) > (most := WAVE_HEIGHT[keys.sea_state]):
        cause = f"her roll is for sea state {keys.sea_state}, with waves of {most:g} m at most"
        yield ("lifting", "wave_height"), f"{cause}: lessen it, or raise `floating_crane.sea_state`"


def _hull(ship: Ship, keys: FloatingCrane) -> Iterator[Fault]:
    crane = "floating-crane" in ship.file.ship.types
    if ship.vessel.hull is None or ship.vessel.tables.windage:
        cause = "it needs her bilge, and her windage by zones of height, which tables do not give"
        yield (), f"{cause}: give her lines and `windage`, or remove this section"
    if keys.crane_ship and not crane:
        cause = "a ship of another type sails under section 2 (4.1.1.4)"
        yield ("crane_ship",), f"{cause}: remove this key"
    if keys.regional_pressure and (keys.crane_ship or not crane):
        yield ("regional_pressure",), "4.1.9.4 allows it only to a floating crane: remove this key"
    elif keys.regional_pressure and keys.regional_pressure > GREATEST_PRESSURE:
        yield ("regional_pressure",), "no wind presses so hard: give it in kPa, such as 0.8"


def _rolls(ship: Ship, keys: FloatingCrane) -> Iterator[Fault]:
    if keys.greatest_roll and keys.greatest_roll > GREATEST_ANGLE:
        yield ("greatest_roll",), "no crane works in such a roll: give the maker's limit in degrees"
    given = {key: roll for key in ROLLS if (roll := getattr(keys.roll, key, None)) is not None}
    for key, roll in given.items():
        if key == "working" and not keys.sea_state:
            unread = "in still water she does not roll (4.1.8.4): raise `sea_state`, or"
        elif key != "working" and (keys.crane_ship or "floating-crane" not in ship.file.ship.types):
            unread = "under way a ship rolls by 2.1.5 (4.1.6.4):"
        elif key == "passage" and ship.file.passage is None:
            unread = "she makes no passage outside her area: add the section `passage`, or"
        else:
            if roll > GREATEST_ROLL or (key != "working" and roll < LEAST_ROLL):
                yield ("roll", key), f"{roll:g} is no amplitude of roll: give it in degrees"
            continue
        yield ("roll", key), f"{unread} remove this key"


def _ropes(ship: Ship, keys: FloatingCrane) -> Iterator[Fault]:
    for number, ropes in enumerate(keys.ropes or ()):
        at = "ropes", number
        if ropes.diameter > THICKEST_ROPE:
            yield (*at, "diameter"), "no rope is so thick: give it in metres, such as 0.036"
        if not ship.dimensions.depth < ropes.z <= GREATEST_REACH:
            yield (*at, "z"), f"{ropes.z:g} m is not just over her deck: {DATUM}"
        elif not ropes.z <= ropes.top <= GREATEST_REACH:
            yield (*at, "top"), f"{ropes.top:g} m is not just over their centre: {DATUM}"
        if not ropes.states:
            yield (*at, "states"), "they would count in none: list some, or remove this key"


def _damping(keys: FloatingCrane) -> Iterator[Fault]:
    rows = keys.damping or ()
    if any(b[0] <= a[0] or b[1] < a[1] for a, b in pairwise(rows)):
        yield ("damping",), "the swing and its work must grow from row to row: begin with the least"
    elif any(work > GREATEST_DAMPING or swing < 1 for swing, work in rows):
        yield ("damping",), "a row is in other units: give the swing in degrees, then δl in metres"


def _element(ship: Ship, element: CraneElement) -> Iterator[Fault]:
    parts = [part.key for part in ship.file.windage]
    if element.part not in parts:
        yield (
            ("part",),
            f"`windage` has no part `{element.part}`: {suggestion(element.part, parts)}",
        )
    if element.kind == "pipe" and element.diameter is None:
        yield (), "the flow coefficient of a pipe depends on its size: add `diameter`, in metres"
    elif element.kind != "pipe" and element.diameter:
        yield ("diameter",), "it is read only for `kind: pipe`: remove this key"
    elif element.diameter and element.diameter > THICKEST_PIPE:
        yield ("diameter",), "no pipe is so thick: give it in metres, such as 0.4"
    if (element.beams > 1) != (element.gap is not None):
        yield (), "a row of beams needs both `beams`, of 2 or more, and `gap`: give both or neither"
