"""What a dry cargo ship carries besides homogeneous cargo: bulk, vehicles, and water in holds."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from booklet.language import translated
from booklet.rules.chapter import Fault
from booklet.rules.methods.stowage import NO_HOLDS
from booklet.rules.rs2018 import stow_faults
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.spaces import Space
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.dry_cargo import DryCargo, Grain, Vehicles
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Hold, Item
from booklet.vessel.wording import suggestion

VEHICLES = "vehicles"
PLATING = 0.1  # m: by which a deck may lie below the shape that is drawn for its hold
TRACE = 1e-9  # t: what rounding leaves over for the next hold


def in_hold(ship: Ship, hold: Hold, what: Phrase, mass: float, filling: float) -> Item:
    """Trimmed level."""
    lcg, tcg, vcg = ship.holds[hold.key].filled(filling).centre
    name = translated(Phrase("{cargo}: {hold}", {"cargo": what, "hold": hold.title}))
    return Item(name=name, mass=mass, lcg=lcg, tcg=tcg, vcg=vcg, hold=hold.key)


@dataclass(frozen=True)
class Bulk:
    """Of one stowage factor. Each group of holds is filled before the next is begun, and within
    a group each hold takes the same part of what it may carry."""

    ship: Ship
    name: Phrase
    stowage_factor: float
    groups: Sequence[Sequence[Hold]]

    @cached_property
    def _room(self) -> dict[str, float]:
        """Tonnes, by its volume, the load on its floor, and its limit for bulk cargo."""
        room = {}
        for hold in (hold for group in self.groups for hold in group):
            space = self.ship.holds[hold.key]
            level = min(space.height, (hold.load or math.inf) * self.stowage_factor)
            volume = space.at_levels([level])[0].volume
            room[hold.key] = min(volume / self.stowage_factor, hold.bulk_mass or math.inf)
        return room

    @property
    def most(self) -> float:
        return sum(self._room.values())

    @property
    def lacking(self) -> Phrase | None:
        return None if self._room else NO_HOLDS

    def lot(self, mass: float) -> Lot:
        masses: dict[str, float] = {}
        for group in filter(None, self.groups):
            room = sum(self._room[hold.key] for hold in group)
            taken = min(mass, room)
            masses |= {hold.key: self._room[hold.key] * taken / room for hold in group}
            mass -= taken
        laden = (hold for hold in self.ship.file.holds if masses.get(hold.key, 0.0) > TRACE)
        return Lot(tuple(self._item(hold, masses[hold.key]) for hold in laden))

    def _item(self, hold: Hold, mass: float) -> Item:
        filling = mass * self.stowage_factor / self.ship.holds[hold.key].capacity
        return in_hold(self.ship, hold, self.name, mass, min(filling, 1.0))


def grain_in_holds(ship: Ship, grain: Grain, stowage_factor: float) -> Bulk:
    """Full holds and a slack one, as grain is loaded. That one is the middle, to keep her trim."""
    holds, slack = ship.file.holds, grain.slack or ()
    if grain.slack is None and len(holds) >= 3:
        middle = total(Weight(each.capacity, each.centre) for each in ship.holds.values()).centre[0]
        slack = (
            min(ship.holds, key=lambda key: round(abs(ship.holds[key].centre[0] - middle), 6)),
        )
    groups = [[hold for hold in holds if (hold.key in slack) == last] for last in (False, True)]
    return Bulk(ship, phrase("Grain"), stowage_factor, groups)


def water_in_holds(ship: Ship, keys: DryCargo) -> tuple[Item, ...]:
    """3.2.2: with the free surface of each hold as it is filled."""
    density, items = ship.file.water_density, []
    for hold in ship.file.holds:
        if filling := keys.ballast_holds.get(hold.key, 0.0) / 100:
            space = ship.holds[hold.key]
            water = in_hold(
                ship, hold, phrase("Ballast"), density * space.capacity * filling, filling
            )
            moment = density * space.filled(filling).inertia if filling < 1 else 0.0
            items.append(water.model_copy(update={"fsm": moment}))
    return tuple(items)


def vehicles_item(vehicles: Vehicles) -> Item:
    count, mass = Figure(vehicles.count, 0), Figure(vehicles.mass, 2)
    name = phrase("{name}, {count} × {mass} t", name=vehicles.title, count=count, mass=mass)
    return Item(
        id=vehicles.id,
        name=translated(name),
        mass=vehicles.count * vehicles.mass,
        lcg=vehicles.lcg,
        tcg=vehicles.tcg,
        vcg=vehicles.deck + vehicles.centre,
        hold=vehicles.hold,
        cargo=vehicles.cargo,
        outline=vehicles.outline,
        breadth=vehicles.breadth,
    )


def unknown_holds(ship: Ship, named: Iterable[tuple[KeyPath, str]]) -> Iterator[Fault]:
    for key, hold in named:
        if hold not in ship.holds:
            cure = suggestion(hold, ship.holds) if ship.holds else "add it to `holds`"
            yield key, f"she has no hold `{hold}`: {cure}"


def faults(ship: Ship, keys: DryCargo) -> Iterator[Fault]:
    yield from _in_ballast_holds(ship, keys)
    if keys.grain:
        yield from _in_grain(ship, keys.grain)
    if keys.vehicles and "ro-ro" not in ship.file.ship.types:
        cause = "a ship that carries them has a criterion of her own (3.2.4)"
        yield ("dry_cargo", "vehicles"), f"{cause}: add ro-ro to `ship.type`, or remove them"
    for number, vehicles in enumerate(keys.vehicles):
        key: KeyPath = ("dry_cargo", "vehicles", number)
        if (vehicles.hold is None) == (vehicles.outline is None):
            cure = "give either `hold`, if they stand inside, or their `outline` on an open deck"
            yield key, cure
        elif vehicles.hold and vehicles.hold not in ship.holds:
            yield from unknown_holds(ship, [((*key, "hold"), vehicles.hold)])
        else:
            yield from _in_vehicles(ship, vehicles, key)
    exposed = [each.key for each in keys.vehicles if each.outline]
    yield from stow_faults.out_of_regime(ship, exposed, VEHICLES, "the windage and ice of vehicles")


def _in_vehicles(ship: Ship, vehicles: Vehicles, key: KeyPath) -> Iterator[Fault]:
    size, mass = ship.dimensions, vehicles.count * vehicles.mass
    if mass > ship.file.water_density * size.lpp * size.breadth * size.depth:
        cause = f"together they weigh {mass:g} t, which would sink her"
        yield (*key, "mass"), f"{cause}. Give the tonnes of one vehicle"
    if vehicles.breadth and vehicles.hold:
        yield (*key, "breadth"), "it is only for the ice on an open deck: remove it"
    if misplaced := (
        stow_faults.overboard(ship, [vehicles.lcg], [vehicles.tcg, (vehicles.breadth or 0) / 2])
        or _out_of_place(ship, vehicles)
    ):
        yield key, misplaced


def _out_of_place(ship: Ship, vehicles: Vehicles) -> str | None:
    """Their deck and their centre, against their outline or their hold as far as it is known."""
    foot, top = -math.inf, math.inf
    if vehicles.outline:
        along, heights = zip(*vehicles.outline, strict=True)
        place, aft, fore = "their `outline`", min(along), max(along)
        # An outline may begin at the top of a bulwark, and so above their deck.
        foot, top = ship.dimensions.summer_draught, max(heights)
        if cause := stow_faults.too_high(ship, top):
            return cause
    else:
        place, space = f"the hold `{vehicles.hold}`", ship.holds[vehicles.hold or ""]
        aft, fore = space.extent or (-math.inf, math.inf)
        if isinstance(space, Space):
            foot, top = float(space.solid.low[2]) - PLATING, float(space.solid.high[2])
    if not aft <= vehicles.lcg <= fore:
        return f"`lcg` is outside {place}, which is from x = {aft:g} to {fore:g}: correct either"
    cure = "Measure `deck` from the baseline and `centre` from that deck, in metres"
    if vehicles.deck < foot:
        return f"their deck, at z = {vehicles.deck:g}, is too low for {place}. {cure}"
    if (vcg := vehicles.deck + vehicles.centre) > top:
        return f"their centre, at z = {vcg:g}, is above the top of {place}, at {top:g}. {cure}"
    return None


def _in_ballast_holds(ship: Ship, keys: DryCargo) -> Iterator[Fault]:
    for hold, per_cent in keys.ballast_holds.items():
        key: KeyPath = ("dry_cargo", "ballast_holds", hold)
        yield from unknown_holds(ship, [(key, hold)])
        if not per_cent:
            yield key, "it would take no ballast: give its filling, such as 100%, or remove it"
        elif hold in ship.holds and per_cent < 100 and not ship.holds[hold].widest.inertia:
            cause = "the free surface of this hold is unknown"
            yield key, f"{cause}: give its shape, or the inertia in its calibration table"


def _in_grain(ship: Ship, grain: Grain) -> Iterator[Fault]:
    key: KeyPath = ("dry_cargo", "grain")
    slack = enumerate(grain.slack or ())
    yield from unknown_holds(ship, [((*key, "slack", number), hold) for number, hold in slack])
    hundredths = [round(100 * factor) for factor in grain.stowage_factors]
    if len(set(hundredths)) < len(hundredths):
        yield (*key, "stowage_factors"), "two are the same to 0.01 m³/t: keep one of them"
