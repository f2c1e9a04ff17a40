"""Where a boat's crew may be (6.5.1.7), and the places in it that try her hardest."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
import shapely

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point, point
from booklet.statics.form import SIGN, Side
from booklet.text import Text
from booklet.vessel.kinds.boat_hull import CrewArea
from booklet.vessel.kinds.boat_hull_checks import polygons

ABOVE_SEAT = 0.1  # 6.5.2.2
FROM_EDGE = 0.2  # 6.5.3.3 c)
APART = 0.5
NARROW = 0.4
GRID = 0.05
# The weights are drawn toward each of so many places along her, by each of these pulls. A pull
# is the distance outboard that is given up to come a metre nearer.
FOCI, PULLS = 7, (0.02, 0.5, 1.5)
HEIGHT_COUNTS = math.tan(math.radians(20.0))  # against distance outboard, at a usual heel


@dataclass(frozen=True)
class Patch:
    """A crew area, or one side of a mirrored one."""

    area: CrewArea
    figure: shapely.Polygon

    @property
    def holds(self) -> float:
        """6.5.2.2."""
        if self.area.limit and self.area.seats:
            return min(self.area.limit, self.area.seats)
        return self.area.limit or self.area.seats or 4 * self.figure.area

    @property
    def narrow_side_deck(self) -> bool:
        aft, _, fore, _ = self.figure.bounds
        return self.area.side_deck and self.figure.area / (fore - aft) < NARROW - 1e-9


@dataclass(frozen=True)
class Places:
    """For the sets of weights, in the order in which they come aboard."""

    side: Side
    points: tuple[Point, ...]
    areas: tuple[Text, ...]


class CrewAreas:
    def __init__(self, areas: tuple[CrewArea, ...]) -> None:
        self.patches = [Patch(area, figure) for area in areas for figure in polygons(area)]
        self.whole = shapely.union_all([patch.figure for patch in self.patches])
        self.aft, port, fore, starboard = self.whole.bounds
        # B_C. A crew area that lies more to one side counts as that wide on both.
        self.length, self.breadth = fore - self.aft, 2 * max(starboard, -port)
        self._candidates = lru_cache(maxsize=2)(self._find_candidates)

    @property
    def places(self) -> float:
        return math.floor(2 * sum(patch.holds for patch in self.patches) + 1e-9) / 2

    @cached_property
    def symmetric(self) -> bool:
        def shown(sign: float) -> set[object]:
            return {
                (
                    patch.area.level,
                    patch.area.limit,
                    patch.area.side_deck,
                    frozenset((x, sign * y) for x, y in patch.figure.exterior.coords),
                )
                for patch in self.patches
            }

        return shown(1.0) == shown(-1.0)

    def height(self, crew: float) -> float:
        """z of the crew, the highest places filled first (6.5.2.2)."""
        left, moment = crew, 0.0
        for patch in sorted(self.patches, key=lambda patch: -patch.area.level):
            taken = min(left, patch.holds)
            left, moment = left - taken, moment + taken * patch.area.level
        # Any for whom there is no room count as high as the rest.
        return moment / (crew - left) + ABOVE_SEAT

    def placings(self, side: Side, sets: int) -> list[Places]:
        """Different ways to put the sets as far to one side as 6.5.3.3 c) allows. A way in which
        they do not all fit is left out."""
        spots, owners = self._candidates(side)
        outboard = SIGN[side] * spots[:, 1] + HEIGHT_COUNTS * spots[:, 2]
        found: dict[Places, None] = {}
        for focus in np.linspace(self.aft, self.aft + self.length, FOCI):
            for pull in PULLS:
                taken = list(self._fill(side, outboard - pull * np.abs(spots[:, 0] - focus), sets))
                if len(taken) == sets:
                    titles = tuple(self.patches[int(owners[spot])].area.title for spot in taken)
                    found[Places(side, tuple(point(spots[spot]) for spot in taken), titles)] = None
        return list(found)

    def _fill(self, side: Side, merit: Array, sets: int) -> Iterator[int]:
        spots, owners = self._candidates(side)
        room = [math.ceil(patch.area.limit or sets) for patch in self.patches]
        for _ in range(sets):
            best = int(merit.argmax())
            if merit[best] == -np.inf:
                return
            yield best
            merit[np.hypot(*(spots[:, :2] - spots[best, :2]).T) < APART - 1e-5] = -np.inf
            owner = int(owners[best])
            room[owner] -= 1
            if not room[owner]:
                merit[owners == owner] = -np.inf

    def _find_candidates(self, side: Side) -> tuple[Array, Array]:
        """Where a weight's centre may be, and the patch that each place is on."""
        sign, spots = SIGN[side], []
        for number, patch in enumerate(self.patches):
            aft, _, fore, _ = patch.figure.bounds
            stations = np.append(np.arange(aft, fore - 1e-6, GRID), fore).clip(
                aft + 1e-6, fore - 1e-6
            )
            lines = shapely.linestrings([[(x, -1e3), (x, 1e3)] for x in stations])
            edges = (sign * shapely.bounds(shapely.intersection(lines, self.whole))[:, 1::2]).max(1)
            cuts = shapely.intersection(lines, patch.figure)
            for x, edge, cut in zip(stations, edges, cuts, strict=True):
                for part in shapely.get_parts(cut):
                    inner, outer = sorted(sign * y for y in part.bounds[1::2])
                    farthest = min(outer, edge - FROM_EDGE)
                    if farthest < inner or (patch.area.side_deck and outer - inner < NARROW):
                        across = np.array([(inner + outer) / 2])
                    else:
                        across = np.arange(farthest, inner - 1e-9, -GRID)
                    z = patch.area.level + ABOVE_SEAT
                    spots += [(x, sign * y, z, number) for y in across]
        table = np.array(spots)
        return table[:, :3], table[:, 3]
