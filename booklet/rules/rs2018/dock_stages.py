"""4.3.4.1: a dock at each draught of her submersion, and the search for the worst."""

import math
from collections.abc import Callable, Iterable
from functools import cache, cached_property
from itertools import pairwise

from booklet.rules.condition import Condition, Loading
from booklet.rules.methods.stowage import provisions, stores
from booklet.rules.rs2018.dock_ballast import Ballast
from booklet.rules.rs2018.dock_ships import Docking, block_tops, keys_of, pontoon_deck
from booklet.rules.ship import Exposure, Ship
from booklet.rules.standard import Lot
from booklet.statics.weights import Weight, total
from booklet.vessel.schema import Item
from booklet.vessel.work_keys import IDLE

STORES = 100.0  # per cent
# Draughts are whole centimetres here, so that a stage has one name.
Draught = int
NEAR = 0.05  # of the worst: a lesser peak that comes so near is followed too


def centimetres(metres: float) -> Draught:
    return math.floor(100 * metres + 1e-6)


def aboard(ship: Ship) -> Lot:
    """In every generated case."""
    return Lot((*ship.file.constants, *provisions(ship, STORES)), stores(ship, STORES))


def worst(draughts: Iterable[Draught], badness: Callable[[Draught], float]) -> Draught:
    """From each peak among these draughts, closing in by halves to the centimetre."""
    tried, measure = sorted(set(draughts)), cache(badness)
    top, peaks = max(map(measure, tried)), []
    if math.isinf(top):
        return max(tried, key=measure)
    for low, best, high in zip([tried[0], *tried], tried, [*tried[1:], tried[-1]], strict=False):
        if measure(best) < max(measure(low), measure(high), top - NEAR * abs(top)):
            continue
        while max(best - low, high - best) > 1:
            probe = (low + best) // 2 if best - low > high - best else (best + high + 1) // 2
            if measure(probe) > measure(best):
                low, best, high = (low, probe, best) if probe < best else (best, probe, high)
            else:
                low, high = (probe, high) if probe < best else (low, probe)
        peaks.append(best)
    return max(peaks, key=measure)


class Stages:
    """The dock, level, with her stores, the ship of this regime, and any further `items`."""

    def __init__(
        self, ship: Ship, ballast: Ballast, service: Docking, items: tuple[Item, ...] = ()
    ) -> None:
        assert ship.reckoning is not None
        self.ship, self.service, self.items, self._ballast = ship, service, items, ballast
        always = aboard(ship)
        self._form, self._stores = ship.form_in(service), dict(always.tanks)
        self._items = (*items, *always.items)
        masses = (*self._items, *service.at_work(IDLE))
        self._aboard = total(
            [
                ship.reckoning.carried().adopted,
                *map(Weight.of, masses),
                *self._liquids(self._stores),
            ]
        )
        self.tanks, self.loading = cache(self._tanks), cache(self._loading)

    def _liquids(self, fillings: dict[str, float]) -> list[Weight]:
        return [
            Weight(tank.density * space.capacity * share, space.filled(share).centre)
            for tank in self.ship.file.tanks
            if (share := fillings.get(tank.key, 0.0) / 100) and (space := self.ship.tanks[tank.key])
        ]

    def _tanks(self, draught: Draught) -> dict[str, float] | None:
        return self._ballast.fillings(self._aboard, self._form.at_draughts([draught / 100], 0.0)[0])

    def _loading(self, draught: Draught, exposure: Exposure) -> Loading | None:
        if (tanks := self.tanks(draught)) is None:
            return None
        shares = {key: filling / 100 for key, filling in (self._stores | tanks).items()}
        given = sum(item.fsm for item in self._items)
        return Loading(
            self.ship,
            exposure,
            total([self._aboard, *self._liquids(tanks)]),
            self._form.at_draughts([draught / 100], 0.0)[0],
            self.ship.liquids.correction(shares, given, design=True),
            self.service.purpose,
            (*self.service.deck_cargo, *self.service.at_work(IDLE)),
            service=self.service,
        )

    def condition(self, draught: Draught, exposure: Exposure) -> Condition | None:
        loading = self.loading(draught, exposure)
        return Condition(loading) if loading else None

    @cached_property
    def last(self) -> Draught:
        """Where the ship floats off; with none, the deepest."""
        file, docked = self.ship.file, self.service.ship
        deepest = block_tops(file) + docked.draught if docked else keys_of(file).deepest_draught
        return centimetres(deepest)

    @cached_property
    def first(self) -> Draught | None:
        """With the least ballast that holds her level. None if none does."""
        lightest = self._aboard.mass + self._ballast.least
        if lightest >= self._form.greatest_displacement:
            return None
        short = math.ceil(100 * self._form.at_displacements([lightest], 0.0)[0].draught - 1e-4) - 1
        step = 1
        while self.tanks(found := min(short + step, self.last)) is None:
            if found == self.last:
                return None
            short, step = found, min(4 * step, 50)
        while found - short > 1:
            middle = (short + found) // 2
            short, found = (middle, found) if self.tanks(middle) is None else (short, middle)
        return found

    @cached_property
    def working(self) -> Draught | None:
        """Her working draught, if she rises to it."""
        return self.first and max(self.first, centimetres(self.ship.dimensions.summer_draught))

    @cached_property
    def draughts(self) -> list[Draught]:
        """Each side of the pontoon deck and of the ship's keel, where GM jumps; and between them,
        more closely where only the walls hold her up."""
        if self.first is None:
            return []
        file = self.ship.file
        deck, keel = pontoon_deck(file), centimetres(block_tops(file) - 0.005)
        dry, wet = centimetres(deck - 0.005), centimetres(deck + 0.015)
        marks = {self.first, self.working or 0, dry, wet, keel, self.last}
        marks |= {keel + 2} if self.service.ship else set()
        found = sorted(each for each in marks if self.first <= each <= self.last)
        for low, high in pairwise(list(found)):
            step = 50 if wet <= low < keel else 100
            found += range(step * (low // step + 1), high, step)
        return sorted(found)

    @cached_property
    def unreached(self) -> Draught | None:
        """The first draught at which her ballast cannot hold her level."""
        if self.first is None:
            return centimetres(self.ship.dimensions.summer_draught)
        return next((each for each in self.draughts if self.tanks(each) is None), None)

    def worst(self, exposure: Exposure, badness: Callable[[Condition], float]) -> Draught:
        def at(draught: Draught) -> float:
            condition = self.condition(draught, exposure)
            return badness(condition) if condition else -math.inf

        return worst(self.draughts, at)
