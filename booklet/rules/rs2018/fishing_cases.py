"""3.5.1 to 3.5.4: what a fishing vessel carries in her standard cases."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from booklet.language import translated
from booklet.rules.methods import stowage
from booklet.rules.methods.free_surfaces import NOMINALLY_FULL
from booklet.rules.rs2018.fishing_grounds import GROUNDS
from booklet.rules.service import PLAIN, Service
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.common_keys import Item
from booklet.vessel.kinds.fishing import Catch, Derrick, Fishing
from booklet.vessel.schema import STORES

FISHING, AT_LOAD_LINE, ARRIVAL = "grounds-25", "full-catch-load-line", "full-catch-10"
DEPARTURE, HALFWAY, EARLY = "departure-100", "half-catch-50", "part-catch-10"
ON_PASSAGE = DEPARTURE, HALFWAY, AT_LOAD_LINE, ARRIVAL, EARLY
POOR_CATCH, ICE_LEFT = 0.2, 0.7  # 3.5.1.3


@dataclass(frozen=True, eq=False)
class CatchOnDeck(Service):
    """On passage, with nets or fish that add to her windage."""


@dataclass(frozen=True)
class FishHolds:
    """They fill from the floor, each to the same share of its volume: the bale capacity, if the
    file gives a smaller one, since the catch then stands higher."""

    ship: Ship
    catch: Catch
    liquid: bool  # 3.5.10 of 2024

    @cached_property
    def capacities(self) -> dict[str, float]:
        holds = self.ship.holds
        bale = {hold.key: hold.bale or math.inf for hold in self.ship.file.holds}
        return {key: min(holds[key].capacity, bale[key]) for key in self.catch.holds or holds}

    @property
    def capacity(self) -> float:
        return sum(self.capacities.values())

    def filling(self, mass: float) -> float:
        return min(1.0, mass * self.catch.stowage_factor / self.capacity)

    def stowed(self, mass: float) -> tuple[Item, ...]:
        """Full, a liquid cargo still has the surface that it has at 98 % (1.4.7.1). That is taken
        upright, where it is no smaller than at 5°."""
        items, filling = [], self.filling(mass)
        for hold in self.ship.file.holds:
            if mass > 0 and hold.key in self.capacities:
                space = self.ship.holds[hold.key]
                lcg, tcg, vcg = space.filled(filling).centre
                inertia = space.filled(min(filling, NOMINALLY_FULL)).inertia
                item = Item(
                    name=translated(phrase("Catch: {hold}", hold=hold.title)),
                    mass=mass * self.capacities[hold.key] / self.capacity,
                    lcg=lcg,
                    tcg=tcg,
                    vcg=vcg,
                    fsm=inertia / self.catch.stowage_factor if self.liquid else 0.0,
                    hold=hold.key,
                )
                items.append(item)
        return tuple(items)


@dataclass(frozen=True)
class Stores:
    """3.5.1.4: as much of them as brings her to the load line."""

    ship: Ship

    @cached_property
    def most(self) -> float:
        return self._mass(100.0)

    @cached_property
    def _least(self) -> float:
        """With the stores used up, their waste is on board."""
        return self._mass(0.0)

    @property
    def lacking(self) -> Phrase | None:
        stored = any(tank.content in STORES for tank in self.ship.file.tanks)
        return None if stored and self.most > self._least else phrase("she has no tanks for stores")

    def _mass(self, per_cent: float) -> float:
        ship, fillings = self.ship, stowage.stores(self.ship, per_cent)
        liquids = sum(
            tank.density * ship.tanks[tank.key].capacity * fillings.get(tank.key, 0.0) / 100
            for tank in ship.file.tanks
        )
        return liquids + mass_of(stowage.provisions(ship, per_cent))

    def lot(self, mass: float) -> Lot:
        share = 100 * min(1.0, max(0.0, (mass - self._least) / (self.most - self._least)))
        note = phrase("She has {stores} % of her stores (3.5.1.4).", stores=Figure(share, 0))
        dry = tuple(stowage.provisions(self.ship, share))
        return Lot(dry, stowage.stores(self.ship, share), notes=(note,))


def mass_of(items: Iterable[Item]) -> float:
    return sum(item.mass for item in items)


def _part(items: Iterable[Item], share: float) -> tuple[Item, ...]:
    """At the height of the whole, which errs on the safe side."""
    return tuple(item.model_copy(update={"mass": share * item.mass}) for item in items if share)


def on_the_hook(derrick: Derrick) -> Item:
    """3.5.4: it acts at the derrick's head."""
    name = translated(phrase("Load on the derrick"))
    return Item(name=name, mass=derrick.load, lcg=derrick.x, tcg=derrick.y, vcg=derrick.height)


class Trip:
    """Out to the grounds, and home."""

    def __init__(self, ship: Ship, keys: Fishing, *, liquid: bool) -> None:
        self._ship, self._keys = ship, keys
        self.holds = FishHolds(ship, keys.catch, liquid) if keys.catch else None
        self._nets, self._ice = keys.nets or (), keys.ice_and_salt or ()
        self._on_deck = (keys.deck_catch or ()) if keys.deck_catch_on_passage else ()
        self._in_holds = keys.catch.mass if keys.catch else 0.0
        self.full_catch = self._in_holds + mass_of(self._on_deck)  # 3.5.2

    @cached_property
    def homeward(self) -> Service:
        windy = tuple(item for item in (*self._on_deck, *self._nets) if item.outline)
        title = phrase("nets or catch on deck")
        return CatchOnDeck("catch-on-deck", title, deck_cargo=windy) if windy else PLAIN

    def on_passage(self) -> list[StandardCase]:
        """3.5.1, with the nets of 3.5.3."""
        full = self._caught(self._in_holds, 1.0)
        half = self._caught(self._in_holds / 2, 0.5) + Lot(_part(self._ice, 0.5))
        # In the hold "or on deck": on deck is the worse, as far as it has room.
        poor, room = POOR_CATCH * self.full_catch, mass_of(self._on_deck)
        little = self._caught(poor - room, min(1.0, poor / room) if room else 0.0)
        little += Lot(_part(self._ice, ICE_LEFT))
        departure = StandardCase(
            DEPARTURE,
            phrase("Departure for the grounds, 100 % stores"),
            "3.5.1.1",
            "cargo" if self._ice else "ballast",
            100,
            ballast_allowed=True,
            load=Lot(self._ice),
            lacking=self._lacking("ice_and_salt"),
        )
        halfway = phrase("Half the catch, 50 % stores")
        leaving = phrase("Departure from the grounds with the full catch, at the load line")
        arriving = phrase("Arrival with the full catch, 10 % stores")
        early = phrase("Arrival with 20 % of the catch, 10 % stores")
        return [
            departure,
            self._laden(HALFWAY, halfway, "App. 1, 3.5.2", 50, half, "ice_and_salt"),
            self._laden(AT_LOAD_LINE, leaving, "3.5.1.4", None, full),
            self._laden(ARRIVAL, arriving, "3.5.1.2", 10, full),
            self._laden(EARLY, early, "3.5.1.3", 10, little, "ice_and_salt"),
        ]

    def on_the_grounds(self) -> StandardCase:
        """3.5.4."""
        on_deck = (*(self._keys.deck_catch or ()), *self._nets)
        hoisted = (on_the_hook(self._keys.derrick),) if self._keys.derrick else ()
        title = phrase("Fishing, with the catch on deck and the hatches open, 25 % stores")
        if self._keys.open_hatches == ():
            title = phrase("Fishing, with the catch on deck, 25 % stores")
        return StandardCase(
            FISHING,
            title,
            "3.5.4",
            "cargo",
            25,
            ballast_allowed=True,
            service=GROUNDS,
            load=Lot((*on_deck, *hoisted, *self._ice)),
            lacking=self._lacking("deck_catch", "nets", "ice_and_salt"),
        )

    def _caught(self, below: float, share_on_deck: float) -> Lot:
        in_holds = self.holds.stowed(below) if self.holds else ()
        return Lot((*in_holds, *_part(self._on_deck, share_on_deck), *self._nets))

    def _laden(
        self, key: str, title: Phrase, clause: str, stores: float | None, load: Lot, *needs: str
    ) -> StandardCase:
        on_deck = ["deck_catch"] * self._keys.deck_catch_on_passage
        return StandardCase(
            key,
            title,
            clause,
            "cargo",
            stores,
            ballast_allowed=True,
            service=self.homeward.name,
            load=load,
            cargo=Stores(self._ship) if stores is None else None,
            lacking=self._lacking("catch", *on_deck, "nets", *needs),
        )

    def _lacking(self, *names: str) -> Phrase | None:
        missing = [f"“fishing.{name}”" for name in names if getattr(self._keys, name) is None]
        return phrase("the file gives no {keys}", keys=", ".join(missing)) if missing else None
