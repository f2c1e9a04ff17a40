"""A loading case before it is floated: what is on board."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from booklet.rules.ship import Ship
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, Text
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Item, Purpose, Tank

ICE = "-ice"  # ends the id of a case repeated with ice


@dataclass(frozen=True)
class Plan:
    id: str
    name: Text
    purpose: Purpose
    items: tuple[Item, ...] = ()
    tanks: Mapping[str, float] = field(default_factory=dict)  # per cent of capacity
    iced: bool = False
    clause: str | None = None
    may_take_ballast: bool = False  # whether the program may propose more
    notes: tuple[Phrase, ...] = ()
    origin: KeyPath = ("lightship",)  # what to mend in the file, should she sink

    @property
    def at_sea(self) -> bool:
        return self.purpose in ("cargo", "ballast")


def weight_of(mass: Item) -> Weight:
    return Weight(mass.mass, (mass.lcg, mass.tcg, mass.vcg))


def liquid(ship: Ship, tank: Tank, per_cent: float) -> Weight:
    """Its centre is taken on an even keel, as in the tank tables."""
    space = ship.tanks[tank.key]
    centre = space.filled(per_cent / 100).centre
    return Weight(tank.density * space.capacity * per_cent / 100, centre)


def deadweight(ship: Ship, plan: Plan) -> list[Weight]:
    liquids = [
        liquid(ship, tank, plan.tanks[tank.key])
        for tank in ship.file.tanks
        if plan.tanks.get(tank.key)
    ]
    return [*map(weight_of, plan.items), *liquids]


def without_ice(ship: Ship, lightship: Weight, plan: Plan) -> Weight:
    return total([lightship, *deadweight(ship, plan)])
