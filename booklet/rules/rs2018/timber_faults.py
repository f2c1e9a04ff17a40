"""The keys of `timber`, held against one another and against the ship."""

from collections.abc import Iterator
from itertools import combinations

from booklet.geometry.boolean import intersections, lowered
from booklet.rules.chapter import Fault
from booklet.rules.methods import bridge_view
from booklet.rules.methods.icing import SEATING
from booklet.rules.rs2018.timber_ice import deck_line
from booklet.rules.rs2018.timber_services import PERMEABILITIES
from booklet.rules.rs2018.timber_stow import STOWAGE_FACTOR, solid_of
from booklet.rules.ship import Ship
from booklet.vessel.kinds.timber import Timber, TimberLoadLine, TimberStack

FACTORS = (0.8, 6.0)  # m³/t: beyond these it is a density, or in cubic feet
MARKS = 0.15  # of the summer draught: no mark is further from it
OVERHANG = 0.1  # of her length: with no lines, how far she may reach beyond a perpendicular
LEAST = 1.01  # m: a length up to this is a fraction of the ship's


def faults(ship: Ship, keys: Timber) -> Iterator[Fault]:
    found = [*_stow(ship, keys), *_cargo(keys), *_buoyancy(ship, keys), *_freeboard(ship, keys)]
    found += bridge_view.faults(ship, keys.bridge, ("bridge",))
    return ((("timber", *key), message) for key, message in found)


def _stow(ship: Ship, keys: Timber) -> Iterator[Fault]:
    if not keys.stow:
        yield ("stow",), "it is empty: give each stack on deck, with its `extent` and `top`"
        return
    found = [
        (("stow", number, *key), message)
        for number, stack in enumerate(keys.stow)
        for key, message in _stack(ship, stack)
    ]
    yield from found
    if found:
        return
    for (_, first), (number, second) in combinations(enumerate(keys.stow), 2):
        if max(first.extent[0], second.extent[0]) < min(first.extent[1], second.extent[1]):
            message = f"it overlaps the stack `{first.key}`: end one where the other begins"
            yield ("stow", number, "extent"), message
    solids = filter(None, (solid_of(ship, stack) for stack in keys.stow))
    low = min(float(solid.low[2]) for solid in solids)  # a hatch or her sheer may lift it
    high = max(stack.top for stack in keys.stow)
    if keys.least_top and not low + SEATING < keys.least_top <= high:
        cure = f"give a height above the baseline, from {low:g} to {high:g} m"
        yield ("least_top",), f"{keys.least_top:g} is outside the stow: {cure}"


def _stack(ship: Ship, stack: TimberStack) -> Iterator[Fault]:
    size, (aft, fore) = ship.dimensions, stack.extent
    bottom, highest = stack.bottom or size.depth, ship.file.operating_limits.deck_cargo_top
    stern, bow = _ends(ship)
    if aft >= fore:
        yield ("extent",), f"{aft:g} is not aft of {fore:g}: give the after end first"
    elif aft < stern - SEATING or fore > bow + SEATING:
        cure = f"she lies from x = {stern:g} to {bow:g} m, so give ends between those"
        yield ("extent",), f"it reaches beyond her: {cure}"
    elif bottom <= size.summer_draught:
        yield ("bottom",), f"{bottom:g} is under water: give her deck's height above the baseline"
    elif stack.top <= bottom + SEATING:
        cure = "give its height above the baseline, not above the deck"
        yield ("top",), f"{stack.top:g} is not above the deck, at {bottom:g} m: {cure}"
    elif stack.top > bottom + size.breadth:
        yield ("top",), f"{stack.top:g} makes it higher than she is wide: give it in metres"
    elif highest and stack.top > highest:
        limit = f"`operating_limits.deck_cargo_top`, {highest:g} m"
        yield ("top",), f"{stack.top:g} is above {limit}: correct one of them"
    elif stack.breadth and stack.breadth > size.breadth:
        cure = f"give {size.breadth:g} m at most"
        yield ("breadth",), f"{stack.breadth:g} is more than the ship's: {cure}"
    elif stack.breadth and stack.breadth < LEAST:
        yield ("breadth",), f"{stack.breadth:g} is too narrow for a stack: give it in metres"
    elif (solid := solid_of(ship, stack)) is None:
        yield ("extent",), "none of it is over her open deck: check `extent` and `top`"
    elif (under := ship.vessel.envelope) and intersections([lowered(solid, SEATING)], under) == [
        None
    ]:
        yield ("bottom",), f"at {bottom:g} m it stands on nothing: give the height of the deck"


def _ends(ship: Ship) -> tuple[float, float]:
    size, solid = ship.dimensions, ship.vessel.envelope
    if solid is None:
        return size.x_ap - OVERHANG * size.lpp, size.x_ap + (1 + OVERHANG) * size.lpp
    return round(float(solid.low[0]), 2), round(float(solid.high[0]), 2)


def _cargo(keys: Timber) -> Iterator[Fault]:
    factor, greatest = keys.stowage_factor or STOWAGE_FACTOR, keys.greatest_stowage_factor
    wild = [
        ((name,), f"{value:g} is no timber's: give it in m³/t, such as {STOWAGE_FACTOR}")
        for name, value in (("stowage_factor", factor), ("greatest_stowage_factor", greatest))
        if value and not FACTORS[0] <= value <= FACTORS[1]
    ]
    yield from wild
    if greatest and greatest < factor and not wild:
        cause = f"{greatest:g} is less than the `stowage_factor`, {factor:g} m³/t"
        yield ("greatest_stowage_factor",), f"{cause}: correct one of them"
    if keys.soaking is not None and keys.soaking < 1:
        yield ("soaking",), f"{keys.soaking:g} % is next to nothing: give per cent, such as 10"


def _buoyancy(ship: Ship, keys: Timber) -> Iterator[Fault]:
    given, key = keys.permeabilities, ("permeabilities",)
    if given is None:
        return
    if not keys.meets_load_line_rules:
        yield key, "a stow that does not meet the Load Line Rules has no buoyancy: remove this key"
    elif ship.vessel.floats_by_tables:
        cause = "her approved tables do not give the levers with the timber's buoyancy"
        yield key, f"{cause}: remove this key, or give her lines in their place"
    elif not given:
        yield key, "it is empty: give at least one, or remove this key"
    elif min(given) < PERMEABILITIES[0] or round(max(given), 2) >= 1:
        yield key, "3.3.3 allows no less than 0.25, and at 1 nothing floats: give values between"
    elif len({round(100 * each) for each in given}) < len(given):
        yield key, "two are the same to a hundredth: keep one"


def _freeboard(ship: Ship, keys: Timber) -> Iterator[Fault]:
    if ship.ices and ship.vessel.hull is None and keys.flare_length is None:
        cure = "missing. With no lines the ice of 3.3.7 needs it: add the length of her bow flare"
        yield ("flare_length",), cure
    if keys.flare_length and keys.flare_length > ship.dimensions.lpp:
        yield ("flare_length",), f"{keys.flare_length:g} is more than her length: give it in metres"
    if keys.flare_length and keys.flare_length < LEAST:
        yield ("flare_length",), f"{keys.flare_length:g} is next to nothing: give it in metres"
    if keys.load_line:
        yield from _marks(ship, keys.load_line)
    elif deck_line(ship) <= ship.dimensions.summer_draught:
        yield (), "she has no freeboard, which the ice of 3.3.7 needs: check her summer draught"


def _marks(ship: Ship, lines: TimberLoadLine) -> Iterator[Fault]:
    own, summer = lines.summer, ship.dimensions.summer_draught
    if not summer <= own < min(deck_line(ship), (1 + MARKS) * summer):
        cause = f"{own:g} is not a little deeper than her summer draught, {summer:g} m"
        yield ("load_line", "summer"), f"{cause}: give the moulded draught at the timber mark"
        return
    for name, draught in lines:
        winter = name.startswith("winter")
        low, high = ((1 - MARKS) * own, own) if winter else (own, (1 + MARKS) * own)
        if draught and not low <= draught <= high:
            side = "less" if winter else "more"
            cause = f"{draught:g} is not a little {side} than the timber summer draught, {own:g} m"
            yield ("load_line", name), f"{cause}: correct one of them"
