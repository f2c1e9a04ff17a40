"""3.3.7: ice on the top of the timber."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from booklet.geometry.boolean import intersections, prism, union
from booklet.geometry.solid import Solid
from booklet.rules.methods.icing import ON_DECKS, Ice, Icing, ice_share
from booklet.rules.ship import Ship
from booklet.statics.decks import upward_area
from booklet.statics.weights import Weight, total
from booklet.text import phrase
from booklet.vessel.schema import Item

LASHINGS = 1.2  # f_tl
UNDER_DECK = 0.5  # m: the waterline on which the flare is measured
FULL_BREADTH = 0.001  # m: a section this near to the greatest half-breadth has it

WHOLE = phrase("the whole top of the timber")
# The figure shows one side. Either may be the worse, if she is not symmetric.
PATTERNS = {
    "starboard": phrase("the starboard half of the timber"),
    "port": phrase("the port half of the timber"),
    "forward": phrase("the forward third of the timber"),
}


def by_formula(length: float, freeboard: float, flare_length: float) -> float:
    """(3.3.7.2), in kg/m². The freeboard is in millimetres."""
    exposure = 2.3 * (15.2 * length - 351.8) / freeboard
    return 30 * exposure * LASHINGS * flare_length / (0.16 * length)


def flare_length(hull: Solid, depth: float) -> float:
    """From the foremost section of full breadth to the stem, 0.5 m below the deck at side."""
    (aft, port, _), (fore, starboard, _) = hull.low - 1, hull.high + 1
    level = depth - UNDER_DECK
    (layer,) = intersections([hull], Solid.box([aft, fore, port, starboard, level - 1e-4, level]))
    if layer is None:
        return 0.0
    x, half = layer.vertices[:, 0], np.abs(layer.vertices[:, 1])
    return float(x.max() - x[half >= half.max() - FULL_BREADTH].max())


class TimberIcing:
    """For the ship at one load line."""

    def __init__(self, ship: Ship, draught: float, given_flare: float | None) -> None:
        hull, self._breadth = ship.vessel.hull, ship.dimensions.breadth
        self.freeboard = 1000 * (deck_line(ship) - draught)
        self.flare_length = given_flare or (
            flare_length(hull, ship.dimensions.depth) if hull else 0
        )
        self.by_formula = by_formula(ship.length, self.freeboard, self.flare_length)
        # The formula falls to nothing for a short or a bluff ship, whose decks ice all the same.
        self.load = max(self.by_formula / 1000, ON_DECKS * ice_share(ship.file))  # t/m²

    def on_top(self, on_deck: Sequence[Item], pattern: str | None) -> Ice:
        top = _top(tuple(on_deck), self._breadth, pattern)
        name = phrase("Ice on {part}", part=PATTERNS[pattern] if pattern else WHOLE)
        return Ice(name, top.mass, self.load, Weight(top.mass * self.load, top.centre))

    def ice(self, icing: Icing, on_deck: Sequence[Item], pattern: str | None) -> list[Ice]:
        """The ship and the sides of the timber have that of 2.4, and its top has its own."""
        decks, *sides = icing.on(on_deck)
        top = _top(tuple(on_deck), self._breadth, None)
        area = decks.area - top.mass
        if area < 1e-6:
            return [*sides, self.on_top(on_deck, pattern)]
        rest = total([decks.weight, -Weight(top.mass * decks.load, top.centre)])
        return [Ice(decks.name, area, decks.load, rest), *sides, self.on_top(on_deck, pattern)]


def deck_line(ship: Ship) -> float:
    """From which her freeboard is measured."""
    return ship.file.load_line.deck_line if ship.file.load_line else ship.dimensions.depth


@lru_cache(maxsize=128)
def _top(on_deck: tuple[Item, ...], breadth: float, pattern: str | None) -> Weight:
    """The area that is iced, as if it were a mass."""
    first, *others = (prism(i.outline, i.breadth or breadth) for i in on_deck if i.outline)
    stow = union(first, others)
    (aft, port, low), (fore, starboard, high) = stow.low.tolist(), stow.high.tolist()
    iced = {
        None: [aft, fore, port, starboard],
        "starboard": [aft, fore, 0.0, starboard],
        "port": [aft, fore, port, 0.0],
        "forward": [fore - (fore - aft) / 3, fore, port, starboard],
    }
    (part,) = intersections([stow], Solid.box([*iced[pattern], low - 1, high + 1]))
    assert part is not None
    return Weight(*upward_area(part, low))
