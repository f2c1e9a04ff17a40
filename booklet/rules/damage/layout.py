"""Her watertight compartments: what lies in each, which adjoin, and what a breach opens."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import combinations, pairwise

import numpy as np

from booklet.geometry.boolean import difference, intersections, union
from booklet.geometry.cutting import Array, Flags
from booklet.geometry.solid import MIRROR, Solid
from booklet.geometry.views import crossings
from booklet.reports.damage import Band
from booklet.rules.damage import permeability
from booklet.rules.methods.deck_edge import edge_of
from booklet.rules.ship import Ship
from booklet.statics.body import is_symmetric, mirrors_itself
from booklet.statics.decks import side_at
from booklet.statics.flooding import Flooded, Holed, Inlets
from booklet.statics.solid_form import SolidForm
from booklet.vessel.cargo_keys import CargoKeys
from booklet.vessel.schema import Item, Opening

Keys = tuple[str, ...]

WITHIN = 0.01  # of a tank's volume: less in a compartment is rounding
TOUCH = 0.02  # m
PENETRATION = 0.2  # of her breadth: tanks this near her side are breached from it
UP_TO_THE_DECK = 0.1  # m


@dataclass(frozen=True, eq=False)
class Breach:
    """Compartments and tanks that are open to the sea together."""

    intact: Solid
    compartments: Keys
    tanks: Keys  # with those within the compartments
    regions: tuple[tuple[str | None, Flooded], ...]  # each with its compartment; none overlap
    deck: Array  # points of the bulkhead deck outside the flooded region
    inlets: Inlets
    symmetric: bool  # the spaces are their own mirror image
    alike: bool  # and so are her form and her openings

    def holed(self, permeabilities: Mapping[str, float] | None = None) -> Holed:
        """A compartment that is not given has no cargo in it."""
        given = permeabilities or {}
        spaces = [
            Flooded(space.solid, given.get(key or "", space.permeability), space.gradual)
            for key, space in self.regions
        ]
        return Holed(self.intact, spaces)


class Layout:
    def __init__(self, ship: Ship) -> None:
        assert isinstance(ship.form, SolidForm)
        self.ship, self._body = ship, ship.form.body
        self.members = {each.key: each for each in ship.file.compartments}
        self._tanks = {tank.key: tank for tank in ship.file.tanks}
        # What lies in a part that gives no buoyancy can lose none.
        self.compartments = self._buoyant(ship.vessel.compartments)
        self.tanks = self._buoyant(ship.vessel.tanks)
        self.breach = cache(self._breach)

    def _buoyant(self, solids: Mapping[str, Solid]) -> dict[str, Solid]:
        cut = intersections(solids.values(), self._body.intact)
        return {key: solid for key, solid in zip(solids, cut, strict=True) if solid}

    def _shared(self, spaces: Mapping[str, Solid]) -> dict[str, dict[str, float]]:
        """By compartment, the volume of each of these spaces that lies in it."""
        found = {}
        for key, solid in self.compartments.items():
            near = {name: s for name, s in spaces.items() if _overlap(s, solid).min() > 0}
            parts = zip(near, intersections(near.values(), solid), strict=True)
            found[key] = {n: p.volume for n, p in parts if p and p.volume > WITHIN * near[n].volume}
        return found

    @cached_property
    def tanks_in(self) -> dict[str, dict[str, float]]:
        return self._shared(self.tanks)

    @cached_property
    def holds_in(self) -> dict[str, dict[str, float]]:
        return self._shared(self.ship.vessel.holds)

    @cached_property
    def groups(self) -> list[Keys]:
        """Each compartment from aft forward, and then each pair that share a boundary."""
        solids = self.compartments
        order = sorted(solids, key=lambda key: np.round(solids[key].centre, 3).tolist())
        pairs = [p for p in combinations(order, 2) if _adjoin(solids[p[0]], solids[p[1]])]
        return [*((key,) for key in order), *pairs]

    def empty(self, key: str) -> float:
        return self.members[key].permeability or permeability.EMPTY

    def band(self, key: str, items: Sequence[Item]) -> Band:
        """9.2.1: the mean by volume. With no known cargo in it, it has no error."""
        keys = self.ship.file.damage
        usual, loaded = keys.cargo if keys else None, []
        for hold, volume in self.holds_in[key].items():
            lots = [
                (item.mass, permeability.keys_of(cargo))
                for item in items
                if item.hold == hold and item.mass > 0 and (cargo := item.cargo or usual)
            ]
            if isinstance(usual, CargoKeys) and usual.area_share:  # of the hold, not of each item
                stack = [lot for lot in lots if lot[1] is usual]
                lots = [lot for lot in lots if lot[1] is not usual] + stack[:1]
            if lots:
                whole = self.ship.vessel.holds[hold].volume
                loaded.append((volume, permeability.of_hold(whole, lots)))
        empty = self.empty(key)
        if not loaded:
            return Band(empty, empty, empty)
        own = next(space for name, space in self.breach((key,)).regions if name == key).solid.volume
        whole = max(own, sum(volume for volume, _ in loaded))
        return permeability.band(empty - sum(v * (empty - mean) for v, mean in loaded) / whole)

    def outboard(self, group: Keys) -> list[Keys]:
        """The largest sets of further tanks that one breach in her side may open with these
        compartments: at any place along one, or at the bulkhead between two."""
        solids = [self.compartments[key] for key in group]
        aft, fore = max(s.low[0] for s in solids), min(s.high[0] for s in solids)
        ends = {x for tank in self.tanks.values() for x in (tank.low[0], tank.high[0])}
        inner = sorted(x for x in ends if aft + TOUCH < x < fore - TOUCH)
        places = [*inner, *((a + b) / 2 for a, b in pairwise([aft, *inner, fore]))]
        own, breadth = self.breach(group).tanks, self.ship.dimensions.breadth
        found: list[Keys] = []
        for sign in (1.0, -1.0):
            if not any(max(sign * s.low[1], sign * s.high[1]) > TOUCH for s in solids):
                continue
            for x in places:
                side = _reach(self._body.intact, x, sign) - PENETRATION * breadth
                near = (
                    k for k, tank in self.tanks.items() if _reach(tank, x, sign) > max(side, TOUCH)
                )
                found.append(tuple(key for key in near if key not in own))
        sets = [each for each in dict.fromkeys(found) if each]
        return [one for one in sets if not any(set(one) < set(other) for other in sets)]

    def named(self, keys: Sequence[str]) -> Breach:
        """By the ids of compartments and tanks. Of two with one id, the compartment is meant."""
        group = tuple(key for key in dict.fromkeys(keys) if key in self.compartments)
        return self.breach(group, tuple(key for key in dict.fromkeys(keys) if key not in group))

    def _breach(self, group: Keys, named: Keys = ()) -> Breach:
        """Of these compartments, and these further tanks."""
        within = (tank for key in group for tank in self.tanks_in[key])
        tanks = tuple(dict.fromkeys((*within, *named)))
        wet: list[tuple[str | None, Flooded]] = [
            (None, Flooded(self.tanks[key], self._tanks[key].permeability, gradual=False))
            for key in tanks
        ]
        # A permeability that the file states holds for all that is drawn, tanks and all.
        for key in group:
            place = 0 if self.members[key].permeability else len(wet)
            wet.insert(place, (key, Flooded(self.compartments[key], self.empty(key), gradual=True)))
        regions = tuple(_apart(wet))
        solids = [space.solid for _, space in wet]
        open_to_deck = [solid for solid in solids if self._reaches_deck(solid)]
        flooded = {*group, *tanks, *(hold for key in group for hold in self.holds_in[key])}
        outside = [
            each
            for each in self.ship.file.openings or ()
            if each.closure != "watertight" and each.leads_to not in flooded
        ]
        unsealed = self._points(outside, open_to_deck)
        unprotected = self._points([o for o in outside if o.closure == "open"], open_to_deck)
        symmetric = is_symmetric(union(solids[0], solids[1:]))
        alike = is_symmetric(self._body.intact) and all(
            mirrors_itself({("", x, y, z) for x, y, z in points.tolist()})
            for points in (unprotected, unsealed)
        )
        deck, inlets = self._deck_outside(open_to_deck), Inlets(unprotected, unsealed)
        return Breach(
            self._body.intact, group, tanks, regions, deck, inlets, symmetric, symmetric and alike
        )

    @cached_property
    def deck(self) -> Array:
        """Its edge from end to end, by rising x."""
        height, vessel = self.ship.dimensions.bulkhead_deck_depth, self.ship.vessel
        edge = side_at(self._body.intact, height) if height else edge_of(vessel, end_to_end=True)
        return edge[np.argsort(edge[:, 0], kind="stable")]

    def _deck_at(self, places: Iterable[float]) -> Array:
        x, deck = np.array(list(places)), self.deck
        return np.column_stack([x, np.zeros_like(x), np.interp(x, deck[:, 0], deck[:, 2])])

    def _reaches_deck(self, solid: Solid) -> bool:
        lowest = self._deck_at(np.linspace(solid.low[0], solid.high[0], 5))[:, 2].min()
        return bool(solid.high[2] >= lowest - UP_TO_THE_DECK)

    def _deck_outside(self, solids: Sequence[Solid]) -> Array:
        """With the tops of the bulkheads that bound the region. Beside a space on one side of her,
        the deck of the other is still outside."""
        deck, solids = self.deck, [s for s in solids if s.low[1] < -TOUCH and s.high[1] > TOUCH]
        ends = [x for solid in solids for x in (solid.low[0], solid.high[0])]
        points = np.concatenate(
            [deck, self._deck_at(x for x in ends if deck[0, 0] < x < deck[-1, 0])]
        )

        def flooded(x: Array) -> Flags:
            """Or beyond her ends."""
            inside = [(s.low[0] < x) & (x < s.high[0]) for s in solids]
            return np.asarray(np.any([*inside, x < deck[0, 0], x > deck[-1, 0]], axis=0))

        dry = ~(flooded(points[:, 0] - TOUCH) & flooded(points[:, 0] + TOUCH))
        return points[dry] if dry.any() else points

    def _points(self, openings: Sequence[Opening], flooded: Sequence[Solid]) -> Array:
        """One that does not say where it leads is left out if it opens into a flooded space."""
        points = []
        for opening in openings:
            at, named = np.array(opening.at), opening.leads_to not in (None, "hull")
            for point in (at, at * MIRROR) if opening.mirrored else (at,):
                if named or not any(self._opens_into(point, solid) for solid in flooded):
                    points.append(point)
        return np.array(points).reshape(-1, 3)

    def _opens_into(self, point: Array, space: Solid) -> bool:
        """It stands over the space, with no superstructure between that it might serve."""
        between = (
            _over(point, part) and part.high[2] > space.high[2] + UP_TO_THE_DECK
            for part in self.ship.vessel.buoyant.values()
        )
        return _over(point, space) and (point[2] <= space.high[2] or not any(between))


@lru_cache(maxsize=2)
def layout_of(ship: Ship) -> Layout:
    return Layout(ship)


def _apart(spaces: Sequence[tuple[str | None, Flooded]]) -> Iterable[tuple[str | None, Flooded]]:
    """Each without what those before it have taken."""
    for number, (key, space) in enumerate(spaces):
        left: Solid | None = space.solid
        for _, earlier in spaces[:number]:
            if left and _overlap(left, earlier.solid).min() > 1e-9:
                left = difference(left, earlier.solid)
        if left:
            yield key, Flooded(left, space.permeability, space.gradual)


def _overlap(one: Solid, other: Solid) -> Array:
    """Of their bounds, along each axis: negative for a gap."""
    return np.asarray(np.minimum(one.high, other.high) - np.maximum(one.low, other.low))


def _adjoin(one: Solid, other: Solid) -> bool:
    """By a face, and not by an edge: a small move along one axis makes them overlap."""
    if _overlap(one, other).min() < -TOUCH:
        return False
    moves = 2 * TOUCH * np.concatenate([np.eye(3), -np.eye(3)])
    moved = (Solid(one.vertices + move, one.faces) for move in moves)
    return any(part and part.volume > 0.1 * TOUCH for part in intersections(moved, other))


def _reach(solid: Solid, x: float, sign: float) -> float:
    """How far it goes toward one side at a station, or within a touch of it."""
    near = (crossings(solid.triangles, at) for at in (x - TOUCH, x + TOUCH))
    return max(float((sign * points[:, 1]).max(initial=-np.inf)) for points in near)


def _over(point: Array, solid: Solid) -> bool:
    (x, y, _), low, high = point, solid.low, solid.high
    return bool(low[0] < x < high[0] and low[1] - TOUCH <= y <= high[1] + TOUCH)
