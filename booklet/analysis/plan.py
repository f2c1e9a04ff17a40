"""A loading case before it is floated: what is on board."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.service import PLAIN, Service, Situation
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, Text
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Item, Purpose, Tank
from booklet.vessel.work_keys import IDLE, Work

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
    service: Service = PLAIN
    ice_pattern: str | None = None
    densities: Mapping[str, float] = field(default_factory=dict)
    slack: tuple[str, ...] = ()
    work: Work = IDLE

    @property
    def situation(self) -> Situation:
        return Situation(self.service, self.purpose, self.iced)

    @property
    def at_sea(self) -> bool:
        return self.situation.at_sea

    @property
    def in_service(self) -> bool:
        """Whether the design combination of free surfaces counts."""
        return self.purpose not in ("lightship", "docking")

    @property
    def on_deck(self) -> tuple[Item, ...]:
        """What has windage and gathers ice: failing outlines of its own, those of its service."""
        stowed = tuple(item for item in self.items if item.outline) or self.service.deck_cargo
        return (*stowed, *(item for item in self.service.at_work(self.work) if item.outline))

    @property
    def lot(self) -> Lot:
        return Lot(self.items, self.tanks, self.densities, self.slack, self.notes, self.work)

    def carrying(self, lot: Lot) -> "Plan":
        """That, in place of all that it has."""
        return replace(self, **vars(lot))


def iced_id(key: str, pattern: str | None) -> str:
    return f"{key}-{pattern}{ICE}" if pattern else key + ICE


def liquid(ship: Ship, tank: Tank, per_cent: float, density: float | None = None) -> Weight:
    """Its centre is taken on an even keel, as in the tank tables."""
    space = ship.tanks[tank.key]
    centre = space.filled(per_cent / 100).centre
    return Weight((density or tank.density) * space.capacity * per_cent / 100, centre)


def weights(ship: Ship, lot: Lot) -> list[Weight]:
    liquids = [
        liquid(ship, tank, lot.tanks[tank.key], lot.densities.get(tank.key))
        for tank in ship.file.tanks
        if lot.tanks.get(tank.key)
    ]
    return [*map(Weight.of, lot.items), *liquids]


def taken_on(ship: Ship, lightship: Weight, plan: Plan) -> tuple[Item, ...]:
    """By her work, and then by herself."""
    worked = plan.service.at_work(plan.work)

    def stowed() -> Weight:
        return total([lightship, *weights(ship, plan.lot), *map(Weight.of, worked)])

    return (*worked, *plan.service.taken_on(stowed))


def every_item(ship: Ship, lightship: Weight, plan: Plan) -> tuple[Item, ...]:
    return (*plan.items, *taken_on(ship, lightship, plan))


def without_ice(ship: Ship, lightship: Weight, plan: Plan) -> Weight:
    more = map(Weight.of, taken_on(ship, lightship, plan))
    return total([lightship, *weights(ship, plan.lot), *more])


def overload(ship: Ship, lightship: Weight, plan: Plan) -> Weight | None:
    """Besides the ice."""
    items = [item for item in every_item(ship, lightship, plan) if item.overload]
    return total(map(Weight.of, items)) if items else None


def given_surfaces(ship: Ship, lightship: Weight, plan: Plan) -> float:
    """The free surface moment of its items, t·m."""
    return sum(item.fsm for item in every_item(ship, lightship, plan))


def correction(
    ship: Ship, lot: Lot, given: float, *, in_service: bool, breached: Collection[str] = ()
) -> Correction:
    """For the free surfaces of all but the tanks that are open to the sea."""
    liquids = ship.liquids.of_densities(lot.densities).without(breached)
    fillings = {key: share / 100 for key, share in lot.tanks.items() if key not in breached}
    worst = [key for key in lot.slack if key not in breached]
    return liquids.correction(fillings, given, design=in_service, worst=worst)
