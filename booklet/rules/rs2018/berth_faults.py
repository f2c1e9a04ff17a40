"""The keys of `berth_connected`, held against one another and against the ship."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.stow_faults import overboard
from booklet.rules.ship import Ship
from booklet.vessel.kinds.berth import BerthConnected
from booklet.vessel.kinds.passenger import PERSON

HEAVIEST = 0.2  # t, of a person with luggage
HIGHEST = 60.0  # m above her deck
INBOARD, OUTBOARD = 0.25, 0.75  # of her breadth: between these lie her bilge and her fender


def faults(ship: Ship, keys: BerthConnected) -> Iterator[Fault]:
    found = [*_persons(keys), *_decks(ship, keys), *_fender(ship, keys), *_bilge(ship, keys)]
    return ((("berth_connected", *key), message) for key, message in found)


def _persons(keys: BerthConnected) -> Iterator[Fault]:
    room = sum(deck.capacity for deck in keys.decks)
    if keys.most > room:
        yield ("persons",), f"her `decks` hold {room}: add the rest of them, or give no more"
    if not PERSON <= keys.person_mass <= HEAVIEST:
        cure = f"give it in tonnes, from {PERSON} to {HEAVIEST}"
        yield ("person_mass",), f"{keys.person_mass:g} is no person's: {cure}"


def _decks(ship: Ship, keys: BerthConnected) -> Iterator[Fault]:
    depth = ship.dimensions.depth
    for number, deck in enumerate(keys.decks):
        if not 0 < deck.level < depth + HIGHEST:
            cure = "give it in metres above the baseline, and not above her deck"
            yield ("decks", number, "level"), f"she has no deck at {deck.level:g}: {cure}"
        elif cause := overboard(ship, [deck.lcg], [deck.tcg]):
            yield ("decks", number), cause


def _fender(ship: Ship, keys: BerthConnected) -> Iterator[Fault]:
    size = ship.dimensions
    for number, (x, y, z) in enumerate(keys.fender):
        if cause := overboard(ship, [x], []):
            yield ("fender", number), cause
        elif not 0 < y <= OUTBOARD * size.breadth:
            cure = "give it in metres to starboard of the centreline"
            yield ("fender", number), f"y = {y:g} is not at her side: {cure}"
        elif not size.summer_draught < z <= 2 * size.depth:
            cure = "give it in metres above the baseline"
            yield ("fender", number), f"z = {z:g} is not on her side above the water: {cure}"
    if keys.fender and 0 < max(y for _, y, _ in keys.fender) < size.breadth / 2 - 0.01:
        cure = "add its widest point, with y measured from the centreline"
        yield ("fender",), f"it lies wholly within her half-breadth, {size.breadth / 2:g} m: {cure}"


def _bilge(ship: Ship, keys: BerthConnected) -> Iterator[Fault]:
    size = ship.dimensions
    if keys.bilge is None:
        if ship.vessel.hull is None:
            yield ("bilge",), "missing. With no lines it is not known: add its middle, as [x, y, z]"
        return
    x, y, z = keys.bilge
    if cause := overboard(ship, [x], [y]):
        yield ("bilge",), cause
    elif y < INBOARD * size.breadth or not 0 <= z < size.summer_draught:
        cure = "give y to starboard of the centreline and z above the baseline, in metres"
        yield ("bilge",), f"y = {y:g}, z = {z:g} is not on her bilge: {cure}"
