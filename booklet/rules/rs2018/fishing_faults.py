"""The keys of `fishing`, held against one another and against the ship."""

from collections.abc import Collection, Iterator, Sequence

from booklet.rules.chapter import Fault
from booklet.rules.rs2018.fishing_cases import FishHolds
from booklet.rules.ship import Ship
from booklet.vessel.kinds.fishing import Catch, Fishing
from booklet.vessel.model import KeyPath
from booklet.vessel.wording import quoted, suggestion

ROUNDED = 1.005  # of the holds' volume: a stowage factor has few digits


def faults(ship: Ship, keys: Fishing) -> Iterator[Fault]:
    if keys.catch:
        yield from _catch(ship, keys.catch)
    yield from _hatches(ship, keys.open_hatches or ())
    for name in ("deck_catch", "nets", "ice_and_salt"):
        for number, item in enumerate(getattr(keys, name) or ()):
            key: KeyPath = ("fishing", name, number)
            if item.mass <= 0:
                yield (*key, "mass"), "this cannot be a deduction: give more than 0"
            if name != "ice_and_salt" and item.hold:
                yield (*key, "hold"), "this lies on deck: remove this key"
            if name == "ice_and_salt" and item.outline:
                yield (*key, "outline"), "ice and salt are stowed below: remove this key"
    if keys.derrick and keys.derrick.height <= ship.dimensions.depth:
        cause = f"{keys.derrick.height:g} m is not above her deck, at {ship.dimensions.depth:g} m"
        yield ("fishing", "derrick", "height"), f"{cause}: measure it from the baseline"


def _catch(ship: Ship, catch: Catch) -> Iterator[Fault]:
    key = ("fishing", "catch")
    if not ship.holds:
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
