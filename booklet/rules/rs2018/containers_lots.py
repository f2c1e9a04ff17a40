"""A stow of containers as the few lines of a loading case, with its windage (1.4.6.1)."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import fmean

import shapely

from booklet.language import translated
from booklet.rules.rs2018.containers_stowage import Slot, Stow
from booklet.rules.standard import Lot
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, Text, phrase
from booklet.vessel.schema import Item

MOST_IN_HOLDS, MOST_ON_DECK = 6, 6  # lines: more would take a case's form off its spread
NO_PLAN = phrase("the file gives no stowage plan in “containers.blocks”")


@dataclass(frozen=True)
class Boxes:
    """The cargo of a case of 3.10.2. `stowed` is given the tonnes that she has room for."""

    order: Sequence[Slot]
    holds: Mapping[str, Text]
    stowed: Callable[[Sequence[Slot], float], Stow]

    @cached_property
    def most(self) -> float:
        return sum(self.stowed(self.order, math.inf).values()) if self.order else 0.0

    @property
    def lacking(self) -> Phrase | None:
        if not self.order:
            return NO_PLAN
        return None if self.most else phrase("no stack bears a container of that mass")

    def lot(self, mass: float) -> Lot:
        stow = self.stowed(self.order, mass)
        return Lot((*_in_holds(stow, self.holds), *on_deck(stow)), notes=_mean_masses(stow))


def _line(stow: Stow, place: Phrase | Text, taken: Collection[Slot]) -> Item:
    weight = total(Weight(stow[slot], (slot.x, slot.y, slot.z)) for slot in taken)
    # No mass in the name: it would be false once the line is copied and changed.
    name = phrase("{place}, containers: {count}", place=place, count=Figure(len(taken), 0))
    lcg, tcg, vcg = weight.centre
    return Item(name=translated(name), mass=weight.mass, lcg=lcg, tcg=round(tcg, 9) + 0.0, vcg=vcg)


def _in_holds(stow: Stow, holds: Mapping[str, Text]) -> list[Item]:
    groups = {key: taken for key in holds if (taken := [s for s in stow if s.block.hold == key])}
    if len(groups) > MOST_IN_HOLDS:
        return [_line(stow, phrase("Holds"), [slot for slot in stow if not slot.on_deck])]
    return [
        _line(stow, holds[key], taken).model_copy(update={"hold": key})
        for key, taken in groups.items()
    ]


def on_deck(stow: Stow) -> list[Item]:
    """A line for each tier; or, if those are too many, for each run of bays."""
    sides = _sides([slot for slot in stow if slot.on_deck])
    lines = [
        line
        for tier in sorted({slot.tier for slot in sides})
        for line in _runs(
            stow,
            phrase("Deck, tier {tier}", tier=Figure(tier, 0)),
            {slot: side for slot, side in sides.items() if slot.tier == tier},
        )
    ]
    return lines if len(lines) <= MOST_ON_DECK else list(_runs(stow, phrase("Deck"), sides))


Rectangle = tuple[float, float, float, float]  # aft, bottom, fore, top


def _sides(taken: Sequence[Slot]) -> dict[Slot, tuple[Rectangle, ...]]:
    """What each shows to the wind. 1.4.6.1 has the stow as one surface, so each has the clearance
    under it, and that up to the next bay. A gap that would take a container is no clearance."""
    heights: dict[tuple[float, float], float] = {}
    for slot in taken:
        heights[slot.ends] = max(slot.top, heights.get(slot.ends, -math.inf))
    ahead = dict(pairwise(sorted(heights)))
    sides: dict[Slot, tuple[Rectangle, ...]] = {}
    for slot in taken:
        (aft, fore), bottom = slot.ends, slot.top_of(slot.tier - 1)
        sides[slot] = ((aft, bottom, fore, slot.top),)
        if (next_bay := ahead.get(slot.ends)) and 0 < next_bay[0] - fore < slot.type.length:
            top = min(slot.top, heights[next_bay])
            sides[slot] += ((fore, bottom, next_bay[0], top),) * (top > bottom)
    return sides


def _runs(stow: Stow, place: Phrase, sides: Mapping[Slot, Iterable[Rectangle]]) -> Iterator[Item]:
    """A line for each unbroken surface."""
    rectangles = sorted({each for own in sides.values() for each in own})
    surface = shapely.union_all([shapely.box(*each) for each in rectangles])
    for part in sorted(shapely.get_parts(surface), key=lambda part: part.bounds):
        inside = shapely.intersects_xy(part, [s.x for s in sides], [s.z for s in sides])
        taken = [slot for slot, within in zip(sides, inside, strict=True) if within]
        corners = shapely.get_coordinates(shapely.get_exterior_ring(part.simplify(0)))[:-1]
        yield _line(stow, place, taken).model_copy(
            update={
                "outline": tuple((x, z) for x, z in corners.tolist()),
                "breadth": max(2 * abs(slot.y) + slot.type.width for slot in taken),
            }
        )


def _mean_masses(stow: Stow) -> tuple[Phrase, ...]:
    """App. 1, 3.5.5.20."""
    tiers = sorted({slot.tier for slot in stow if slot.on_deck})
    if not tiers:
        return (phrase("In this condition no containers may stand on deck."),)
    means = {
        f"tier{tier}": Figure(fmean(m for s, m in stow.items() if s.on_deck and s.tier == tier), 2)
        for tier in tiers
    }
    note = phrase(
        "Mean container mass on deck, by tier from the lowest, at most {masses} t, with the holds "
        "as listed.",
        masses=Phrase("; ".join(f"{{{name}}}" for name in means), dict(means)),
    )
    return (note,)
