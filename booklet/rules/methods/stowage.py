"""What a generated case carries: stores in their tanks, and homogeneous cargo in the holds."""

import math
from dataclasses import dataclass, field
from itertools import groupby

from booklet.language import translated
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.text import Phrase, phrase
from booklet.vessel.schema import STORES, Item

WASTE = ("sewage", "sludge")
NO_HOLDS = phrase("the file gives no “holds”")


def stores(ship: Ship, per_cent: float) -> dict[str, float]:
    """The filling of each tank with so much of every store left. Waste grows as stores go."""
    tanks = ship.file.tanks
    fillings = {t.key: t.full * (100 - per_cent) / 100 for t in tanks if t.content in WASTE}
    for content in STORES:
        last_first = sorted((t for t in tanks if t.content == content), key=lambda t: -t.use_order)
        masses = {t.key: t.density * ship.tanks[t.key].capacity * t.full for t in last_first}
        left = sum(masses.values()) * per_cent / 100
        for _, group in groupby(last_first, key=lambda tank: tank.use_order):
            together = list(group)
            room = sum(masses[tank.key] for tank in together)
            share = min(1.0, max(0.0, round(left / room, 12)))
            fillings |= {tank.key: round(tank.full * share, 9) for tank in together}
            left -= room
    return fillings


def provisions(ship: Ship, per_cent: float) -> list[Item]:
    return [i.model_copy(update={"mass": i.mass * per_cent / 100}) for i in ship.file.provisions]


@dataclass(frozen=True)
class Homogeneous:
    """Of whatever density fills every hold. Each item is called "NAME: HOLD"."""

    ship: Ship
    name: Phrase = field(default_factory=lambda: phrase("Homogeneous cargo"))
    most: float = math.inf

    @property
    def lacking(self) -> Phrase | None:
        return None if self.ship.holds else NO_HOLDS

    def lot(self, mass: float) -> Lot:
        capacity = sum(space.capacity for space in self.ship.holds.values())
        items = []
        for hold in self.ship.file.holds:
            space = self.ship.holds[hold.key]
            lcg, tcg, vcg = space.centre
            name = translated(Phrase("{cargo}: {hold}", {"cargo": self.name, "hold": hold.title}))
            share = mass * space.capacity / capacity
            items.append(Item(name=name, mass=share, lcg=lcg, tcg=tcg, vcg=vcg, hold=hold.key))
        return Lot(tuple(items))
