"""3.3.1 and 3.3.6: the space that timber takes on deck, and its share of the cargo."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from booklet.geometry.boolean import difference, intersections, prism, union
from booklet.geometry.solid import Solid
from booklet.geometry.views import shadow
from booklet.language import translated
from booklet.rules.methods.stowage import NO_HOLDS
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.spaces import Space
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.timber import Timber, TimberStack
from booklet.vessel.schema import Item

STOWAGE_FACTOR = 2.32  # m³/t, 3.3.1.1
SOAKING = 10.0  # per cent, 3.3.6
FAR = 1000.0  # m: beyond any ship
SLACK = 0.01  # m, by which a designer's outline may differ from the stow


@dataclass(frozen=True)
class Stack:
    keys: TimberStack
    space: Space

    @property
    def top(self) -> float:
        return float(self.space.solid.high[2])

    @property
    def bottom(self) -> float:
        return float(self.space.solid.low[2])

    @cached_property
    def breadth(self) -> float:
        """The mean, so that an item of its length has the true area on top."""
        aft, fore = self.space.extent
        return shadow(self.space.solid, "plan").area / (fore - aft)

    def below(self, top: float) -> Weight:
        """The volume, as if it were a mass."""
        (sounding,) = self.space.at_levels([top - self.bottom])
        return Weight(sounding.volume, sounding.centre)


def solid_of(ship: Ship, stack: TimberStack) -> Solid | None:
    """Within her sides, and outside her hull, hatches and houses. None if nothing is left."""
    vessel, half = ship.vessel, (stack.breadth or ship.dimensions.breadth) / 2
    bottom = stack.bottom or ship.dimensions.depth
    box = Solid.box([*stack.extent, -half, half, bottom, stack.top])
    if vessel.hull is None or vessel.envelope is None:
        return box
    deck = max(shapely.get_parts(shadow(vessel.hull, "plan")), key=lambda part: part.area)
    lying = prism(deck.exterior.coords[:-1], 2 * FAR)
    (within,) = intersections([box], Solid(lying.vertices[:, [0, 2, 1]], lying.faces[:, ::-1]))
    houses = [prism(p.outline, p.breadth) for p in ship.file.windage if p.outline and p.breadth]
    return within and difference(within, union(vessel.envelope, houses))


class Stow:
    """Every stack is loaded to one level, as far as its own top allows."""

    def __init__(self, ship: Ship, keys: Timber, solids: Sequence[Solid]) -> None:
        self.ship = ship
        self.stacks = [
            Stack(each, Space(solid, 1.0)) for each, solid in zip(keys.stow, solids, strict=True)
        ]
        self._whole = Space(union(solids[0], solids[1:]), 1.0)
        self.top, self.volume = max(each.top for each in self.stacks), self._whole.capacity
        self.bottom = min(each.bottom for each in self.stacks)
        self.least_top = keys.least_top or self.top
        self.least_volume = self.below(self.least_top).mass
        self.factor = keys.stowage_factor or STOWAGE_FACTOR
        self.greatest_factor = keys.greatest_stowage_factor or self.factor
        self.soaking = (SOAKING if keys.soaking is None else keys.soaking) / 100
        self.holds = {h.key: h.bale or ship.holds[h.key].capacity for h in ship.file.holds}

    def below(self, top: float) -> Weight:
        return total(stack.below(top) for stack in self.stacks)

    def top_of(self, volume: float) -> float:
        return self.bottom + self._whole.filled(min(volume / self.volume, 1.0)).level

    @cached_property
    def buoyant(self) -> Solid:
        """As much as is surely on board, so that one table of levers serves every height."""
        solid = _up_to(self._whole.solid, self.least_top)
        assert solid is not None
        return solid

    def items(self, top: float, mass: float) -> tuple[Item, ...]:
        """One for each stack."""
        volume, found = self.below(top).mass, []
        for stack in (each for each in self.stacks if each.bottom < top):
            part, (aft, fore), own = stack.below(top), stack.space.extent, min(top, stack.top)
            lcg, tcg, vcg = part.centre
            item = Item(
                name=translated(phrase("Timber on deck: {stack}", stack=stack.keys.title)),
                mass=mass * part.mass / volume,
                lcg=lcg,
                tcg=round(tcg, 6),
                vcg=vcg,
                outline=((aft, stack.bottom), (fore, stack.bottom), (fore, own), (aft, own)),
                breadth=stack.breadth,
            )
            found.append(item)
        return tuple(found)

    def uncovered(self, items: Sequence[Item]) -> Stack | None:
        """A stack whose buoyant part these items do not fill."""
        for stack in self.stacks:
            part = _up_to(stack.space.solid, self.least_top)
            wide = [
                shapely.Polygon(item.outline)
                for item in items
                if item.outline and (item.breadth or math.inf) >= stack.breadth - SLACK
            ]
            filled: BaseGeometry = shapely.union_all(wide).buffer(SLACK)
            if part and not filled.covers(shadow(part, "profile")):
                return stack
        return None

    def overtopped(self, items: Sequence[Item]) -> Stack | None:
        """A stack above which these items stand."""
        outlines = [shapely.Polygon(item.outline) for item in items if item.outline]
        for stack in self.stacks:
            aft, fore = stack.space.extent
            above = shapely.box(aft + SLACK, stack.top + SLACK, fore - SLACK, FAR)
            if any(map(above.intersects, outlines)):
                return stack
        return None


def _up_to(solid: Solid, top: float) -> Solid | None:
    aft, fore = solid.low[0] - 1, solid.high[0] + 1
    return intersections([solid], Solid.box([aft, fore, -FAR, FAR, -FAR, top]))[0]


@dataclass(frozen=True)
class TimberCargo:
    """Of one stowage factor, in the holds and on deck. The holds are filled first, but the deck
    never has less than the stow whose buoyancy counts. A mass includes any water soaked up."""

    stow: Stow
    factor: float
    to_load_line: bool  # 3.3.1.1: if this timber is too light for that, a denser one is taken
    soaked: bool = False

    @property
    def lacking(self) -> Phrase | None:
        return None if self.stow.holds else NO_HOLDS

    @property
    def _wet(self) -> float:
        return 1 + self.stow.soaking * self.soaked

    @property
    def _room(self) -> float:
        return sum(self.stow.holds.values()) + self.stow.volume * self._wet

    @property
    def most(self) -> float:
        return math.inf if self.to_load_line else self._room / self.factor

    def lot(self, mass: float) -> Lot:
        stow, factor = self.stow, min(self.factor, self._room / mass)
        below = sum(stow.holds.values())
        volume = max((mass * factor - below) / self._wet, stow.least_volume)
        on_deck = min(volume / factor, mass / self._wet)
        share = (mass - on_deck * self._wet) * factor / below
        items = (*self._in_holds(share, factor), *stow.items(stow.top_of(volume), on_deck))
        if self.soaked:
            lcg, tcg, vcg = stow.below(stow.top_of(volume)).centre
            name = translated(phrase("Water soaked up by the timber on deck"))
            water = on_deck * stow.soaking
            items += (
                Item(name=name, mass=water, lcg=lcg, tcg=round(tcg, 6), vcg=vcg, overload=True),
            )
        return Lot(items, notes=self._notes(share, factor))

    def _in_holds(self, share: float, factor: float) -> list[Item]:
        ship, items = self.stow.ship, []
        for hold in ship.file.holds if share > 1e-9 else ():
            lcg, tcg, vcg = ship.holds[hold.key].filled(min(round(share, 9), 1.0)).centre
            name = translated(phrase("Timber: {hold}", hold=hold.title))
            mass = share * self.stow.holds[hold.key] / factor
            items.append(Item(name=name, mass=mass, lcg=lcg, tcg=tcg, vcg=vcg, hold=hold.key))
        return items

    def _notes(self, share: float, factor: float) -> tuple[Phrase, ...]:
        specified = Figure(self.factor, 2)
        if factor < self.factor - 1e-6:
            denser = phrase(
                "At {specified} m³/t she is full before she reaches the load line, so the timber "
                "is taken at {factor} m³/t.",
                specified=specified,
                factor=Figure(factor, 3),
            )
            return (denser,)
        notes = [phrase("The stowage factor of the timber is {factor} m³/t.", factor=specified)]
        if share < 0.995:
            notes.append(phrase("The holds are {share} % full.", share=Figure(100 * share, 0)))
        return tuple(notes)
