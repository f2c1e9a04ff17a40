"""3.8.5: what is in the hopper, and how she heels with it."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from booklet.geometry.boolean import intersections
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Solid
from booklet.language import translated
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.body import is_symmetric, mirrors_itself
from booklet.statics.equilibrium import directions, float_free
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.solid_form import SolidForm
from booklet.statics.spaces import Space
from booklet.statics.spilling import Layer, OpenSpace, SpillingHeeling
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.dredger import Hopper, Spoil, State
from booklet.vessel.schema import Item
from booklet.vessel.work_keys import Work

LIQUID = 1.3  # t/m³: spoil up to this is liquid, 3.8.5
LIGHTEST = 1.0  # t/m³, of any spoil
FILM = 1e-4  # of the hopper's volume: a thinner layer is none
LEVEL = 1e-3  # m, within which the top of a coaming is level
SEA_WATER = phrase("Sea water in the hopper")


def item(name: Phrase, weight: Weight, fsm: float = 0.0, hold: str | None = None) -> Item:
    lcg, tcg, vcg = weight.centre
    return Item(
        name=translated(name), mass=weight.mass, lcg=lcg, tcg=tcg, vcg=vcg, fsm=fsm, hold=hold
    )


def weight_of(items: tuple[Item, ...]) -> Weight:
    return total(map(Weight.of, items))


class Filling(NamedTuple):
    """The hopper of the upright ship."""

    state: State
    volume: float  # of the spoil
    level: float  # of its surface, above the baseline
    items: tuple[Item, ...]  # the spoil, and any water on it


class HopperSpace:
    def __init__(self, ship: Ship, keys: Hopper, *, sea_enters: bool) -> None:
        """Unless `sea_enters`, solid spoil keeps the sea out of the hopper at any heel."""
        space, form = ship.holds[keys.hold], ship.form
        assert isinstance(space, Space)
        assert isinstance(form, SolidForm)
        self.ship, self.keys, self.space, self._form = ship, keys, space, form
        self.solid, self.sea_enters = space.solid, sea_enters
        self.sea = ship.file.water_density
        self.bottom, self.top = float(self.solid.low[2]), float(self.solid.high[2])
        self.filling, self.half_centre = lru_cache(256)(self._filling), lru_cache(256)(self._half)
        self.capacity, self.water_at = lru_cache(2)(self._capacity), lru_cache(64)(self._water_at)
        self.water, self.heeling = lru_cache(256)(self._water), lru_cache(128)(self._heeling)

    @property
    def symmetric(self) -> bool:
        overflows = {("", *point) for point in self.keys.overflows}
        return is_symmetric(self.solid) and mirrors_itself(overflows)

    def lips(self, overflow: bool) -> Array:
        coaming = self.solid.vertices[self.solid.vertices[:, 2] > self.top - LEVEL]
        return np.array([*coaming, *(self.keys.overflows if overflow else ())])

    def brim(self, overflow: bool) -> float:
        return float(self.lips(overflow)[:, 2].min())

    def _capacity(self, overflow: bool) -> float:
        return self.space.at_levels([self.brim(overflow) - self.bottom])[0].volume

    def state(self, spoil: Spoil) -> State:
        """3.8.5.1 and 3.8.5.2."""
        liquid = spoil.density <= LIQUID and not self.keys.bulkhead
        return spoil.state or ("liquid" if liquid else "solid")

    def _filling(self, spoil: Spoil) -> Filling:
        room, state, hold = self.capacity(spoil.overflow), self.state(spoil), self.keys.hold
        volume = room if spoil.volume is None else min(spoil.volume, room)
        own, full = (self.space.filled(each / self.space.capacity) for each in (volume, room))
        watered = spoil.water and room - volume > FILM * room
        excess = max(spoil.density - self.sea * watered, 0.0)
        density = Figure(spoil.density, 2)
        name = (
            phrase("Liquid spoil, {density} t/m³", density=density)
            if state == "liquid"
            else phrase("Solid spoil, {density} t/m³", density=density)
        )
        fsm = excess * own.inertia if state == "liquid" else 0.0
        items = [item(name, Weight(spoil.density * volume, own.centre), fsm, hold)] * (volume > 0)
        if watered:
            to_brim = Weight(self.sea * room, full.centre)
            water = total([to_brim, -Weight(self.sea * volume, own.centre)])
            items.append(item(SEA_WATER, water, self.sea * full.inertia, hold))
        return Filling(state, volume, self.bottom + own.level, tuple(items))

    def _within(self, y: tuple[float, float], z: tuple[float, float]) -> Solid | None:
        ends = float(self.solid.low[0]) - 1, float(self.solid.high[0]) + 1
        return intersections([self.solid], Solid.box([*ends, *y, *z]))[0]

    def _half(self, spoil: Spoil) -> float:
        """3.8.4.6: how far from the centreplane the spoil of one side has its centre."""
        reach, z = self.ship.dimensions.breadth, (self.bottom - 1, self.filling(spoil).level)
        halves = (self._within(y, z) for y in ((-reach, 0.0), (0.0, reach)))
        return max((abs(half.centre[1]) for half in halves if half), default=0.0)

    @cached_property
    def _holed(self) -> Solid:
        return self._form.body.intact.beside(self.solid, -1 / self.ship.file.hull.shell_factor)

    def _water(self, weight: Weight) -> tuple[Item, ...]:
        """3.8.5.3: what stands in the open hopper when she weighs this much without it."""
        volume = np.array([weight.mass / (self.sea * self.ship.file.hull.shell_factor)])
        if not 0 < volume[0] < self._holed.volume:
            return ()
        level, near = np.zeros(1), np.array([[*weight.centre[:2], self.ship.dimensions.depth / 2]])
        found = float_free(self._holed, volume, np.array([weight.centre]), level, level, near)
        return self._under(found.axes[2], found.offset) if np.isfinite(found.offset[0]) else ()

    def _water_at(self, upright: Hydrostatics) -> tuple[Item, ...]:
        waterline = self._form.waterline(upright.draught, upright.trim)
        up = directions(np.zeros(1), np.array([waterline.pitch]))[2]
        return self._under(up, np.array([math.cos(waterline.pitch) * waterline.at(0.0)]))

    def _under(self, up: Array, offset: Array) -> tuple[Item, ...]:
        cut = self.solid.cut(up, offset)
        if cut.volume[0] <= FILM * self.space.capacity:
            return ()
        x, y, z = cut.centre[0].tolist()
        water = Weight(self.sea * float(cut.volume[0]), (x, y, z))
        return (item(SEA_WATER, water, self.sea * float(cut.area_tensor[0, 1, 1]), self.keys.hold),)

    def _heeling(
        self, spoil: Spoil | None, weight: Weight, upright: Hydrostatics, ice: Weight | None
    ) -> SpillingHeeling | None:
        """With no spoil it is open to the sea. None if nothing in it can move."""
        if spoil is None:  # its water is among her masses as it stands without the ice
            clear = self._form.upright(total([weight, -ice])) if ice else upright
            fluid = self.water_at(clear or upright)
            space = OpenSpace(self.solid, (), self.lips(True), "open")
        else:
            filling, reach = self.filling(spoil), self.ship.dimensions.breadth
            solid = filling.state == "solid" and filling.volume > 0
            fluid = filling.items[solid:]
            above = (filling.level, self.top + 1)
            room = self._within((-reach, reach), above) if solid else self.solid
            rigid = not (fluid or self.sea_enters)
            if room is None or room.volume < FILM * self.solid.volume or rigid:
                return None
            densities = [spoil.density] * (filling.volume > 0 and not solid) + [self.sea]
            pairs = zip(fluid, densities, strict=False)
            layers = tuple(Layer(density, each.mass / density) for each, density in pairs)
            space = OpenSpace(room, layers, self.lips(spoil.overflow), "over the lips")
        return SpillingHeeling(
            self._form.body,
            space,
            self._form.waterline(upright.draught, upright.trim),
            weight,
            weight_of(fluid),
            surface_moment=sum(each.fsm for each in fluid),
            density=self.sea,
            shell_factor=self.ship.file.hull.shell_factor,
            openings_known=self.ship.file.openings is not None,
        )


@dataclass(frozen=True)
class Dredged:
    """Spoil as a cargo. Its mass includes the water that lies on it."""

    hopper: HopperSpace
    density: float | None = None  # None: whichever fills the hopper
    state: State | None = None
    overflow: bool = True
    lacking: None = None

    @property
    def most(self) -> float:
        return (self.density or math.inf) * self.hopper.capacity(self.overflow)

    def spoil(self, mass: float) -> Spoil:
        """Where even a hopper full of water would be too heavy, the spoil has none on it."""
        room, sea = self.hopper.capacity(self.overflow), self.hopper.sea
        density = self.density or max(mass / room, LIGHTEST)
        full = mass >= density * room * (1 - 1e-12)
        water = full or (density > sea and mass > sea * room)
        volume = (mass - sea * room) / (density - sea) if water and not full else mass / density
        state = self.state or self.hopper.state(Spoil.model_construct(density=density))
        return Spoil.model_construct(
            density=density,
            volume=None if full else volume,
            state=state,
            water=water,
            overflow=self.overflow,
        )

    def lot(self, mass: float) -> Lot:
        return Lot(work=Work.model_construct(spoil=self.spoil(mass)))
