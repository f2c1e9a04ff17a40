"""2.4: the mass of ice and its centre."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

from booklet.geometry.boolean import lowered, prism, union
from booklet.geometry.solid import Solid
from booklet.rules.methods.windage import Sail
from booklet.statics.decks import upward_area
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase
from booklet.vessel.model import Vessel
from booklet.vessel.schema import Item, VesselFile
from booklet.vessel.values import Outline

ON_DECKS = 0.030  # t/m², 2.4.3
ON_WINDAGE = 0.015  # t/m², 2.4.4
SHARE = {"none": 0.0, "half": 0.5, "full": 1.0}  # 2.4.5
SEATING = 0.05  # m: an outline that ends this near above a deck stands on it


def ice_share(file: VesselFile) -> float:
    """Of the allowance of 2.4.3 and 2.4.4. A salvage tug takes it twice (3.7.3.3)."""
    return SHARE[file.ship.icing] * (2 if file.tug and file.tug.salvage else 1)


@dataclass(frozen=True)
class Ice:
    name: Phrase
    area: float
    load: float  # t/m²
    weight: Weight


class ExposedDecks:
    """They are the same at every draught."""

    def __init__(self, vessel: Vessel) -> None:
        self._vessel = vessel
        self.under = cache(self._under)

    def _under(self, cargo: Sequence[Item]) -> Weight:
        """Their area, as if it were a mass. Cargo lifts the ice to its top."""
        file = self._vessel.file
        blocks = [
            solid
            for item in cargo
            if item.outline
            for solid in _standing(item.outline, item.breadth or file.dimensions.breadth)
        ]
        given = [Weight(part.area, (part.x, part.y, part.z)) for part in file.ice_surfaces or ()]
        if self._topsides is None:  # with no lines, each stow is taken to stand on an iced deck
            for block in blocks[::2]:
                top = self._upward(block)
                given += [top, -Weight(top.mass, (*top.centre[:2], float(block.low[2])))]
            return total(given)
        laden = self._upward(union(self._topsides, blocks))
        if file.ice_surfaces is None:
            return laden
        return total([*given, laden, -self._upward(self._topsides)] if cargo else given)

    def _upward(self, solid: Solid) -> Weight:
        return Weight(*upward_area(solid, self._vessel.file.dimensions.summer_draught))

    @cached_property
    def _topsides(self) -> Solid | None:
        if self._vessel.envelope is None:
            return None
        houses = [
            solid
            for part in self._vessel.file.windage
            if part.outline and part.breadth
            for solid in _standing(part.outline, part.breadth)
        ]
        return union(self._vessel.envelope, houses)


class Icing:
    def __init__(self, vessel: Vessel, decks: ExposedDecks, sail: Sail) -> None:
        self._vessel, self._decks, self._sail = vessel, decks, sail
        self._share = ice_share(vessel.file)
        self._found: dict[tuple[Item, ...], list[Ice]] = {}

    def on(self, items: Sequence[Item]) -> list[Ice]:
        """2.4.6: the same in every loading case, but for what stands on deck in it."""
        cargo = tuple(item for item in items if item.outline)
        if cargo not in self._found:
            decks = self._decks.under(cargo)
            sides = self._sail.lateral(self._sail.least, cargo, iced=False)
            self._found[cargo] = [
                self._ice(phrase("Ice on the exposed decks"), decks, ON_DECKS),
                self._ice(
                    phrase("Ice on the windage area"),
                    Weight(sides.area, (sides.x, 0.0, sides.z)),
                    ON_WINDAGE,
                ),
                *map(_in_framing, self._vessel.file.framing_ice),
            ]
        return self._found[cargo]

    def _ice(self, name: Phrase, surface: Weight, norm: float) -> Ice:
        load = norm * self._share
        return Ice(name, surface.mass, load, Weight(surface.mass * load, surface.centre))


def _in_framing(item: Item) -> Ice:
    """2.4.3."""
    name = phrase("Ice in the deck framing: {name}", name=item.title)
    return Ice(name, 0.0, 0.0, Weight.of(item))


def _standing(outline: Outline, breadth: float) -> list[Solid]:
    block = prism(outline, breadth)
    return [block, lowered(block, SEATING)]
