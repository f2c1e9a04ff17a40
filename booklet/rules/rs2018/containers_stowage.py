"""3.10.2: the slots of her stowage plan, and which of them each case fills."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from statistics import fmean

from booklet.vessel.kinds.containers import Containers, ContainerType, StackBlock

ROUNDING = 1e-9  # t
PLACES = 6  # decimals of a metre, so that faces which touch do so exactly


@dataclass(frozen=True, eq=False)
class Slot:
    block: StackBlock
    type: ContainerType
    bay: str
    x: float
    y: float
    tier: int  # from 1, at the foot of its stack

    @property
    def on_deck(self) -> bool:
        return self.block.hold is None

    def top_of(self, tier: int) -> float:
        """Of a tier in its stack, or the base for 0."""
        height = tier * self.type.height + max(tier - 1, 0) * self.block.clearance
        return round(self.block.base + height, PLACES)

    @property
    def top(self) -> float:
        return self.top_of(self.tier)

    @property
    def z(self) -> float:
        """3.10.1: the centre of gravity is at half the container's height."""
        return self.top - self.type.height / 2

    @property
    def ends(self) -> tuple[float, float]:
        half = self.type.length / 2
        return round(self.x - half, PLACES), round(self.x + half, PLACES)

    @property
    def greatest_mean(self) -> float:
        """The mean mass of a container, in a stack that is built up to this slot."""
        return min(self.type.gross_mass, self.block.stack_mass / self.tier)


Stow = dict[Slot, float]  # the mass in each slot that is taken
MassOf = Callable[[ContainerType], float]


def type_of(plan: Containers, block: StackBlock) -> ContainerType:
    return next(each for each in plan.types if block.type in (None, each.key))


def slots(plan: Containers) -> list[Slot]:
    """In the order of loading: the holds from the bottom up, and then the deck tier by tier. A tier
    is filled from the centreline outward over all its bays, so that a part of one gives her
    neither list nor much trim."""
    places = {bay.key: bay.x for bay in plan.bays}
    found = [
        Slot(block, type_of(plan, block), bay, places[bay], y, tier)
        for block in plan.blocks
        for bay in block.bays
        for y in block.rows
        for tier in range(1, block.tiers + 1)
    ]
    middle = fmean(slot.x for slot in found) if found else 0.0

    def turn(slot: Slot) -> tuple[float, ...]:
        level = slot.tier if slot.on_deck else slot.top
        return slot.on_deck, level, abs(slot.y), abs(slot.x - middle), slot.x, slot.y

    return sorted(found, key=turn)


def _lifts(stow: Stow) -> Iterator[Stow]:
    """Each container with its twin on the other side."""
    for _, twins in groupby(stow, key=lambda slot: (slot.x, abs(slot.y), slot.top)):
        yield {slot: stow[slot] for slot in twins}


def within(order: Sequence[Slot], mass_of: MassOf, room: float, *, exactly: bool = False) -> Stow:
    """As many containers of these masses as her stacks bear and `room` tonnes allow. To take
    `exactly` so much, the last pair is part-loaded, unless it would be lighter than empty."""
    masses = ((slot, mass_of(slot.type)) for slot in order)
    stow: Stow = {}
    for lift in _lifts({s: mass for s, mass in masses if mass <= s.greatest_mean + ROUNDING}):
        whole = sum(lift.values())
        if whole > room + ROUNDING:
            part = {slot: mass * room / whole for slot, mass in lift.items()}
            loadable = exactly and all(mass >= slot.type.tare for slot, mass in part.items())
            return stow | part if loadable else stow
        stow |= lift
        room -= whole
    return stow


def uniform(order: Sequence[Slot], room: float) -> Stow:
    """3.10.2.1: the most containers that weigh `room` tonnes at one share of their gross masses.
    If none do, the heaviest such stow."""

    def bearable(slot: Slot) -> float:
        return slot.greatest_mean / slot.type.gross_mass

    empty = max(slot.type.tare / slot.type.gross_mass for slot in order)
    heaviest: Stow = {}
    # Each greater share leaves out the slots whose stacks would not bear it.
    for greatest in sorted({bearable(slot) for slot in order if bearable(slot) >= empty}):
        taken = [slot for slot in order if bearable(slot) >= greatest]
        share = room / sum(slot.type.gross_mass for slot in taken)
        if share < empty:  # no container is lighter than its tare
            return within(taken, lambda kind: empty * kind.gross_mass, room)
        stow = {slot: min(share, greatest) * slot.type.gross_mass for slot in taken}
        if share <= greatest:
            return stow
        heaviest = max(heaviest, stow, key=lambda each: sum(each.values()))
    return heaviest
