"""3.11.3.1: the ways in which the cargo under her deck may be distributed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from booklet.rules.methods.stowage import Homogeneous
from booklet.rules.ship import Ship
from booklet.rules.standard import Cargo, Lot
from booklet.statics.spaces import pairs
from booklet.statics.weights import Weight, total
from booklet.vessel.schema import Tank


@dataclass(frozen=True)
class Liquid:
    """A cargo tank, or a mirrored pair filled evenly."""

    tanks: tuple[Tank, ...]
    most: float
    lacking = None

    def lot(self, mass: float) -> Lot:
        return Lot(tanks={tank.key: tank.full * (mass / self.most) for tank in self.tanks})


@dataclass(frozen=True)
class InTurn:
    """Each space is filled before the next is begun, so that one at most is slack."""

    spaces: Sequence[Cargo]
    most: float
    lacking = None

    @classmethod
    def of(cls, spaces: Sequence[Cargo]) -> "InTurn":
        return cls(spaces, sum(space.most for space in spaces))

    def lot(self, mass: float) -> Lot:
        lot = Lot()
        for space in self.spaces:
            taken = min(mass, space.most)
            own = space.lot(taken)
            lot, mass = lot + (own if taken else Lot(tanks=own.tanks)), mass - taken
        return lot


def _liquids(ship: Ship) -> list[tuple[float, Cargo]]:
    """Each with the height of its centre."""
    tanks = {tank.key: tank for tank in ship.file.tanks if tank.content == "cargo" and tank.full}
    found: list[tuple[float, Cargo]] = []
    for keys in pairs({key: ship.tanks[key] for key in tanks}):
        group = [(tanks[key], ship.tanks[key]) for key in keys]
        full = total(Weight(t.density * s.capacity * t.full / 100, s.centre) for t, s in group)
        found.append((full.centre[2], Liquid(tuple(tank for tank, _ in group), full.mass)))
    return found


def _dry(ship: Ship) -> list[tuple[float, Cargo]]:
    """All her holds as one space, with no more than any of them may carry."""
    if not ship.holds:
        return []
    room = total(Weight(space.capacity, space.centre) for space in ship.holds.values())
    density = min(
        (hold.bulk_mass or math.inf) / ship.holds[hold.key].capacity for hold in ship.file.holds
    )
    return [(room.centre[2], Homogeneous(ship, most=density * room.mass))]


def lowest_first(ship: Ship) -> InTurn:
    """Her tanks, and then her holds."""
    spaces = sorted(_liquids(ship), key=lambda each: each[0]) + _dry(ship)
    return InTurn.of([space for _, space in spaces])


def distributions(ship: Ship) -> tuple[Cargo, ...]:
    """None of it; the highest spaces first; the lowest first."""
    spaces = sorted(_liquids(ship) + _dry(ship), key=lambda each: -each[0])
    highest, lowest = InTurn.of([space for _, space in spaces]), lowest_first(ship)
    tried = InTurn(highest.spaces, 0.0), highest, *[lowest] * (lowest != highest)
    return tried if spaces else ()
