"""What is buoyant in a solid ship, and the points whose immersion matters, from either side."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np

from booklet.geometry.boolean import difference, union
from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point, Solid
from booklet.statics.form import SIDES, SIGN, Inlet, Side

SYMMETRIC = 1e-8  # m
_SEEN = {side: np.array([1.0, SIGN[side], 1.0]) for side in SIDES}


@dataclass(frozen=True, eq=False)
class Marks:
    """Points whose immersion is asked about again and again."""

    points: Array


@dataclass(frozen=True, eq=False)
class Permeable:
    """A body outside the hull that water enters in part, such as a stow on deck."""

    solid: Solid
    permeability: float


class Body:
    """The buoyant volumes, and the points whose immersion matters. The port side is treated as
    the starboard side of her mirror image."""

    def __init__(
        self,
        hull: Solid,
        parts: dict[str, Solid],
        inlets: Sequence[Inlet],
        deck_edge: Array,
        permeable: Sequence[Permeable] = (),
    ) -> None:
        self._hull, self._parts = hull, parts
        self._permeable = _apart(permeable, [hull, *parts.values()])
        self._solids: dict[frozenset[str], Solid] = {}
        self.inlets = tuple(inlets)
        self.inlet_points = np.array([inlet.at for inlet in inlets]).reshape(-1, 3)
        self.deck_edge = deck_edge
        self.intact = self.solid("starboard", frozenset())
        self.gates, self.below_edge = cache(self._gates), cache(self._below_edge)
        self.marks = cache(lambda side, points: Marks(seen_from(side, np.array(points))))
        flooding = self.inlet_points[[inlet.floods_ship for inlet in inlets]]
        self.every_inlet = {side: Marks(seen_from(side, self.inlet_points)) for side in SIDES}
        self.flooding = {side: Marks(seen_from(side, flooding)) for side in SIDES}
        self.edges = {side: Marks(seen_from(side, deck_edge)) for side in SIDES}

    @cached_property
    def heels_alike(self) -> bool:
        """Whether both sides have the same levers and deck edge. Openings that flood the ship may
        still differ."""
        breaches = self.breaches(frozenset())
        solids = [self.solid("starboard", frozenset({part})) for _, part in breaches]
        points = {(part, *self.inlets[number].at) for number, part in breaches}
        points |= {("", x, y, z) for x, y, z in np.round(self.deck_edge, 6).tolist()}
        return mirrors_itself(points) and all(map(is_symmetric, [self.intact, *solids]))

    def _gates(self, side: Side, lost: frozenset[str]) -> list[tuple[str, "Marks"]]:
        """Each part that is still buoyant, with the points through which it would flood."""
        numbers: dict[str, list[int]] = {}
        for number, part in self.breaches(lost):
            numbers.setdefault(part, []).append(number)
        points = seen_from(side, self.inlet_points)
        return [(part, Marks(points[own])) for part, own in numbers.items()]

    def _below_edge(self, side: Side, depth: float) -> Marks:
        return Marks(seen_from(side, self.deck_edge - np.array([0.0, 0.0, depth])))

    def solid(self, side: Side, lost: frozenset[str]) -> Solid:
        if lost not in self._solids:
            kept = (solid for key, solid in self._parts.items() if key not in lost)
            self._solids[lost] = union(self._hull, kept)
            for body in self._permeable:
                self._solids[lost] = self._solids[lost].beside(body.solid, 1 - body.permeability)
        solid = self._solids[lost]
        return solid if side == "starboard" or is_symmetric(solid) else solid.mirrored

    def breaches(self, lost: frozenset[str]) -> list[tuple[int, str]]:
        """Each inlet, by its number, that would flood a part which is still buoyant."""
        return [
            (number, inlet.floods_part)
            for number, inlet in enumerate(self.inlets)
            if inlet.floods_part in self._parts and inlet.floods_part not in lost
        ]


def _apart(bodies: Sequence[Permeable], taken: list[Solid]) -> list[Permeable]:
    """Each without what the others have taken, so that no volume counts twice."""
    kept = []
    for body in bodies:
        if left := difference(body.solid, union(taken[0], taken[1:])):
            kept.append(Permeable(left, body.permeability))
        taken = [*taken, body.solid]
    return kept


def mirrors_itself(points: set[tuple[str, float, float, float]]) -> bool:
    return points == {(name, x, -y, z) for name, x, y, z in points}


def is_symmetric(solid: Solid) -> bool:
    return solid.asymmetry < SYMMETRIC


def seen_from(side: Side, points: Array | Point) -> Array:
    seen: Array = _SEEN[side] * points
    return seen
