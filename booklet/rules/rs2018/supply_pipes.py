"""3.11.4 and 3.11.7: the water and the ice that pipes on deck hold."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
import shapely

from booklet.geometry.solid import Point
from booklet.language import translated
from booklet.rules.chapter import Fault
from booklet.rules.methods.icing import ON_DECKS, ON_WINDAGE, Ice, Icing, ice_share
from booklet.rules.rs2018 import stow_faults
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight, total
from booklet.text import phrase
from booklet.vessel.kinds.supply import PipeSize, PipeStack
from booklet.vessel.model import KeyPath
from booklet.vessel.schema import Item
from booklet.vessel.values import Outline
from booklet.vessel.wording import listed

PIPES = "pipes"
# (3.11.4): the part of a stack's volume that is water, by the freeboard amidships over L.
FREEBOARDS, SHARES = (0.015, 0.03), (0.3, 0.1)
HIGH_STACK = 0.4  # of her draught, 3.11.4
# Table 3.11.7: kg of ice in one pipe, by its diameter.
DIAMETERS = (0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6)
ICE_IN_A_PIPE = (0.2, 2.1, 26.7, 125.0, 376.0, 899.0, 1831.0)
CURVATURE = math.pi / 2  # a row of pipes shows half of each circumference for each diameter
LIGHTEST, STEEL = 0.9, 7.85  # t/m³, of what a pipe may be made of
ROUNDS, SETTLED = 200, 1e-11


def extent(stack: PipeStack) -> Point:
    x0, x1, y0, y1, z0, z1 = stack.box
    return x1 - x0, y1 - y0, z1 - z0


def centre(stack: PipeStack) -> Point:
    x0, x1, y0, y1, z0, z1 = stack.box
    return (x0 + x1) / 2, (y0 + y1) / 2, (z0 + z1) / 2


def _outline(stack: PipeStack) -> Outline:
    x0, x1, _, _, z0, z1 = stack.box
    return (x0, z0), (x1, z0), (x1, z1), (x0, z1)


def _walls(stack: PipeStack) -> float:
    section = sum(math.pi * s.wall * (s.diameter - s.wall) * s.count for s in stack.sizes)
    return extent(stack)[0] * section


def open_volume(stack: PipeStack) -> float:
    """V_at of 3.11.4: inside the pipes and between them, which is all but their walls."""
    return math.prod(extent(stack)) - _walls(stack)


def water_share(ship: Ship, draught: float) -> float:
    """(3.11.4)."""
    return float(np.interp((ship.dimensions.depth - draught) / ship.length, FREEBOARDS, SHARES))


def water_in(ship: Ship, stack: PipeStack, share: float) -> Weight:
    volume = share * stack.water_factor * open_volume(stack)
    return Weight(ship.file.water_density * volume, centre(stack))


@lru_cache(maxsize=64)
def settled_share(ship: Ship, stacks: tuple[PipeStack, ...], dry: Weight) -> float:
    """At the freeboard that she has with that water on board: it sinks her, and so adds to itself.
    Where her waterline is not known, the most."""
    share = min(SHARES)
    for _ in range(ROUNDS):
        upright = ship.form.upright(total([dry, *(water_in(ship, s, share) for s in stacks)]))
        if upright is None:
            break
        before, share = share, water_share(ship, upright.draught)
        if abs(share - before) < SETTLED:
            return share
    return max(SHARES)


def ice_in_a_pipe(size: PipeSize) -> float:
    """Table 3.11.7, in tonnes."""
    return size.ice or float(np.interp(size.diameter, DIAMETERS, ICE_IN_A_PIPE)) / 1000


def ice_in(stack: PipeStack) -> Weight:
    """(3.11.7)."""
    return Weight(sum(ice_in_a_pipe(size) * size.count for size in stack.sizes), centre(stack))


def _ice_on(ship: Ship, stacks: Sequence[PipeStack]) -> Iterator[Ice]:
    """3.11.7: what the curvature of the pipes adds to the flat top and side of 3.11.6."""
    tops = total(Weight(math.prod(extent(s)[:2]), (*centre(s)[:2], s.box[5])) for s in stacks)
    profile = shapely.union_all([shapely.Polygon(_outline(stack)) for stack in stacks])
    side = Weight(profile.area, (profile.centroid.x, 0.0, profile.centroid.y))
    for name, flat, norm in (
        (phrase("Ice on the curved tops of the pipes"), tops, ON_DECKS),
        (phrase("Ice on the curved sides of the pipes"), side, ON_WINDAGE),
    ):
        area, load = (CURVATURE - 1) * flat.mass, norm * ice_share(ship.file)
        yield Ice(name, area, load, Weight(area * load, flat.centre))


def _item(ship: Ship, stack: PipeStack, stacks: Sequence[PipeStack]) -> Item:
    """Ice takes every stow to stand on the centreline, so stacks abreast have one breadth."""
    abreast = (each for each in stacks if each.box[0] < stack.box[1] and stack.box[0] < each.box[1])
    lcg, tcg, middle = centre(stack)
    return Item(
        id=stack.id,
        name=stack.name,
        mass=stack.mass,
        lcg=lcg,
        tcg=tcg,
        vcg=middle if stack.vcg is None else stack.vcg,
        outline=_outline(stack),
        breadth=min(sum(extent(each)[1] for each in abreast), ship.dimensions.breadth),
    )


@dataclass(frozen=True, eq=False)
class WithPipes(Service):
    ship: Ship = field(kw_only=True)
    stacks: tuple[PipeStack, ...] = field(kw_only=True)

    @classmethod
    def of(cls, ship: Ship, stacks: tuple[PipeStack, ...]) -> "WithPipes":
        return cls(
            PIPES,
            phrase("pipes"),
            deck_cargo=tuple(_item(ship, stack, stacks) for stack in stacks),
            overload=sum(water_in(ship, stack, max(SHARES)).mass for stack in stacks),
            ship=ship,
            stacks=stacks,
        )

    def taken_on(self, weighed: Callable[[], Weight]) -> tuple[Item, ...]:
        share, items = settled_share(self.ship, self.stacks, weighed()), []
        for stack in self.stacks:
            water = water_in(self.ship, stack, share)
            name = translated(phrase("Water in the pipes: {stack}", stack=stack.title))
            lcg, tcg, vcg = water.centre
            items.append(Item(name=name, mass=water.mass, lcg=lcg, tcg=tcg, vcg=vcg, overload=True))
        return tuple(item for item in items if item.mass)

    def ice(self, icing: Icing, on_deck: Sequence[Item], pattern: str | None) -> list[Ice]:
        inside = Ice(phrase("Ice inside the pipes"), 0.0, 0.0, total(map(ice_in, self.stacks)))
        return [*icing.on(on_deck), *_ice_on(self.ship, self.stacks), inside]

    def misfit(self, items: Sequence[Item]) -> str | None:
        masses = {stack.key: stack.mass for stack in self.stacks}
        pipes = [item for item in items if item.key in masses]
        if not pipes:
            return (
                f"none of them is a stack of `supply.pipes`. Add one with the id {listed(masses)}"
            )
        for item in pipes:
            if item.mass > masses[item.key]:
                return (
                    f"`{item.key}` is heavier than its stack of {masses[item.key]:g} t, from which "
                    "its water and ice are found. Lighten it, or enlarge that in `supply.pipes`"
                )
            if not item.outline and any(other.outline for other in items):
                return f"`{item.key}` would have no windage beside the others. Give its `outline`"
        return None


def faults(ship: Ship, stacks: Sequence[PipeStack]) -> Iterator[Fault]:
    for number, stack in enumerate(stacks):
        key: KeyPath = ("supply", "pipes", number)
        if min(extent(stack)) <= 0:
            yield (*key, "box"), "give [x0, x1, y0, y1, z0, z1], with the lesser of each pair first"
            continue
        yield from _in_place(ship, stack, key)
        yield from list(_in_sizes(ship, stack, key)) or _in_mass(stack, key)
        yield from _in_reduction(ship, stack, key)
    keys = [stack.key for stack in stacks]
    yield from stow_faults.out_of_regime(ship, keys, PIPES, "the water and ice in pipes")


def _in_place(ship: Ship, stack: PipeStack, key: KeyPath) -> Iterator[Fault]:
    *_, foot, top = stack.box
    if foot < ship.dimensions.summer_draught:
        cause = f"its foot, at z = {foot:g} m, is under her summer waterline"
        yield (*key, "box"), f"{cause}. Measure z from the baseline, and not from the deck"
    elif misplaced := (
        stow_faults.overboard(ship, stack.box[:2], stack.box[2:4])
        or stow_faults.too_high(ship, top)
    ):
        yield (*key, "box"), misplaced
    elif stack.vcg is not None and not foot <= stack.vcg <= top:
        cause = f"{stack.vcg:g} m is outside the stack, which is from {foot:g} to {top:g} m"
        yield (*key, "vcg"), f"{cause}. Measure it from the baseline, or leave it out"


def _in_sizes(ship: Ship, stack: PipeStack, key: KeyPath) -> Iterator[Fault]:
    _, breadth, height = extent(stack)
    ends = sum(math.pi / 4 * size.diameter**2 * size.count for size in stack.sizes)
    if ends > breadth * height:
        cause = (
            f"their ends cover {ends:.1f} m², and that of the stack is {breadth * height:.1f} m²"
        )
        yield (*key, "sizes"), f"{cause}. Give diameters in metres, and check `count` and `box`"
        return
    for number, size in enumerate(stack.sizes):
        at, tabulated = (*key, "sizes", number), size.diameter <= DIAMETERS[-1]
        if 2 * size.wall >= size.diameter:
            yield (*at, "wall"), "it leaves no bore. Give it in metres, such as 0.012"
        if tabulated and size.ice is not None:
            yield (*at, "ice"), f"the rules give the ice up to {DIAMETERS[-1]} m across: remove it"
        if not tabulated and size.ice is None and ship.ices:
            cause = f"the rules give no ice for a pipe over {DIAMETERS[-1]} m across"
            yield at, f"{cause}. Add `ice`: the tonnes in one pipe, as agreed with the Register"


def _in_mass(stack: PipeStack, key: KeyPath) -> Iterator[Fault]:
    cure = "Give the tonnes of the whole stack"
    if stack.mass > STEEL * math.prod(extent(stack)):
        yield (*key, "mass"), f"{stack.mass:g} t is more than its `box` of solid steel. {cure}"
    elif stack.mass < LIGHTEST * _walls(stack):
        cause = f"{stack.mass:g} t is too little for {_walls(stack):.1f} m³ of pipe wall"
        yield (*key, "mass"), f"{cause}. {cure}, and check `wall`"


def _in_reduction(ship: Ship, stack: PipeStack, key: KeyPath) -> Iterator[Fault]:
    """3.11.4."""
    if stack.water_factor == 1:
        return
    least = HIGH_STACK * ship.dimensions.summer_draught
    if not stack.plugged and extent(stack)[2] <= least:
        cause = f"the water may be reduced only in plugged pipes, or in a stack over {least:.2f} m"
        yield (*key, "water_factor"), f"{cause} high. Add `plugged: true`, or remove this key"
    elif stack.water_calculation is None:
        cure = "Name that calculation in `water_calculation`"
        yield (*key, "water_factor"), f"the Register must review how it was found. {cure}"
