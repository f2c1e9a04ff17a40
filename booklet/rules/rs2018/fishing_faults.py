"""The keys of `fishing`, held against one another and against the ship."""

from collections.abc import Collection, Iterator, Sequence

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.fishing_cases import FISHING, ON_PASSAGE, FishHolds, mass_of
from booklet.rules.rs2018.fishing_grounds import GROUNDS
from booklet.rules.ship import Ship
from booklet.vessel.common_keys import Item
from booklet.vessel.kinds.fishing import Catch, Derrick, Fishing
from booklet.vessel.model import KeyPath
from booklet.vessel.wording import quoted, suggestion

ROUNDED = 1.005  # of a volume or a mass: what is typed has few digits
DENSEST = 0.85  # m³/t: that of brine, so that less is a density


def faults(ship: Ship, keys: Fishing, *, liquid: bool) -> Iterator[Fault]:
    if keys.catch:
        yield from _catch(ship, keys.catch)
    if keys.catch and liquid:
        yield from _without_free_surface(ship, keys.catch, mass_of(keys.ice_and_salt or ()))
    if keys.derrick:
        yield from _derrick(ship, keys.derrick)
    yield from _hatches(ship, keys.open_hatches or ())
    yield from _regimes(ship, keys)
    for name in ("deck_catch", "nets", "ice_and_salt"):
        for number, item in enumerate(getattr(keys, name) or ()):
            key: KeyPath = ("fishing", name, number)
            yield from _mass(ship, (*key, "mass"), item.mass)
            if name != "ice_and_salt":
                yield from _on_deck(ship, key, item, single_deck=keys.single_deck)
            elif item.outline:
                yield (*key, "outline"), "ice and salt are stowed below: remove this key"


def _mass(ship: Ship, key: KeyPath, mass: float) -> Iterator[Fault]:
    size = ship.dimensions
    if mass <= 0:
        yield key, "this cannot be a deduction: give more than 0"
    elif mass > size.lpp * size.breadth * size.summer_draught:
        yield key, f"{mass:g} t is more than she displaces: give it in tonnes"


def _on_deck(ship: Ship, key: KeyPath, item: Item, *, single_deck: bool) -> Iterator[Fault]:
    """With two decks she may fish from the lower, which is still above the water."""
    size = ship.dimensions
    what, least = ("deck", size.depth) if single_deck else ("load line", size.summer_draught)
    if item.hold:
        yield (*key, "hold"), "this lies on deck: remove this key"
    elif item.vcg <= least:
        cause = f"this lies on deck, but {item.vcg:g} m is not above her {what}, at {least:g} m"
        yield (*key, "vcg"), f"{cause}: measure it from the baseline"


def _derrick(ship: Ship, derrick: Derrick) -> Iterator[Fault]:
    key, size = ("fishing", "derrick"), ship.dimensions
    yield from _mass(ship, (*key, "load"), derrick.load)
    if derrick.height <= size.depth:
        cause = f"{derrick.height:g} m is not above her deck, at {size.depth:g} m"
        yield (*key, "height"), f"{cause}: measure it from the baseline"
    from_midship = abs(derrick.x - size.x_ap - size.lpp / 2)
    reaches = {"x": from_midship, "height": derrick.height, "outreach": derrick.outreach}
    for name, reach in reaches.items():
        if reach > size.lpp:
            cause = f"{getattr(derrick, name):g} m puts its head over her length away from her"
            yield (*key, name), f"{cause}: give metres from the hull's origin"


def _regimes(ship: Ship, keys: Fishing) -> Iterator[Fault]:
    """A case of 3.5.1 must not take the lighter wind and roll of 3.5.5, nor that of 3.5.4 shut her
    hatches."""
    for number, case in enumerate(ship.file.cases):
        key, stem = ("cases", number, "regime"), case.key.removesuffix("-ice")
        inherits = stem != case.key or (stem == FISHING and ship.file.standard_cases)  # its items
        if stem in ON_PASSAGE and case.regime == GROUNDS:
            yield key, f"`{stem}` is a case on passage (3.5.1): remove this key, or rename it"
        elif stem == FISHING and case.regime not in (None, GROUNDS):
            yield key, f"`{stem}` is the case on the grounds (3.5.4): give `{GROUNDS}`"
        elif case.regime == GROUNDS and keys.derrick and case.items is None and not inherits:
            yield key, "on the grounds her derrick is loaded (3.5.4): list that in `items`"


def _catch(ship: Ship, catch: Catch) -> Iterator[Fault]:
    key = ("fishing", "catch")
    if catch.stowage_factor < DENSEST:
        cause = f"no fish stows in as little as {catch.stowage_factor:g} m³/t"
        yield (*key, "stowage_factor"), f"{cause}: give the volume of a tonne, not the density"
    elif not ship.holds:
        yield key, "she has nowhere to stow it: add her fish holds to `holds`"
    elif catch.holds == ():
        yield (*key, "holds"), "this names no hold: list their ids, or remove the key for all"
    elif unknown := list(_cited((*key, "holds"), catch.holds or (), "hold", ship.holds)):
        yield from unknown
    else:
        holds = FishHolds(ship, catch, liquid=False)
        if (volume := catch.mass * catch.stowage_factor) > ROUNDED * holds.capacity:
            cause = f"it takes {volume:.1f} m³, and its holds have {holds.capacity:.1f} m³"
            yield key, f"{cause}: lower `mass`, or check that `stowage_factor` is in m³/t"


def _without_free_surface(ship: Ship, catch: Catch, ice_and_salt: float) -> Iterator[Fault]:
    """3.5.10 of 2024. What is in a fish hold, beyond her supply of ice and salt, is catch."""
    holds = catch.holds or ship.holds
    for number, case in enumerate(ship.file.cases):
        stowed = [item for item in case.items or () if item.hold in holds]
        slack = {item.hold for item in stowed if item.fsm}
        solid = mass_of(item for item in stowed if item.hold not in slack)
        if solid > ROUNDED * ice_and_salt:
            cause = f"{solid:g} t in her fish holds have no free surface, but a catch in bulk is a"
            cure = "give it `fsm`, or set `fishing.catch.in_bulk` to false"
            yield ("cases", number, "items"), f"{cause} liquid (3.5.10): {cure}"


def _hatches(ship: Ship, names: Sequence[str]) -> Iterator[Fault]:
    key, openings = ("fishing", "open_hatches"), {o.key: o for o in ship.file.openings or ()}
    yield from _cited(key, names, "opening", openings)
    for number, name in enumerate(names):
        if name in openings and openings[name].closure == "open":
            cure = "give it `closure: weathertight`, or take it off this list"
            yield (*key, number), f"{quoted(name)} is open on passage too: {cure}"


def _cited(
    key: KeyPath, names: Sequence[str], kind: str, known: Collection[str]
) -> Iterator[Fault]:
    for number, name in enumerate(names):
        if name in names[:number]:
            yield (*key, number), f"{quoted(name)} is listed twice: keep one"
        elif name not in known:
            cure = suggestion(name, known) if known else f"add it to `{kind}s`"
            yield (*key, number), f"there is no {kind} {quoted(name)}: {cure}"
