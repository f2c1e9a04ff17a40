"""Passengers in their places, and the crowd that they can form at one side (3.1.6 to 3.1.8)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import shapely
from shapely.geometry.base import BaseGeometry

from booklet.rules.halving import narrowed
from booklet.rules.ship import Ship
from booklet.statics.form import SIDES, SIGN, Side
from booklet.text import Text
from booklet.vessel.kinds.passenger import SITTING, STANDING, DeckArea, Passengers, Place
from booklet.vessel.kinds.passenger_checks import figures_of

DENSITY = 4.0  # persons on a square metre
FACTORS = {"free": 1.0, "between-seats": 0.5, "narrow-passage": 0.5}  # 3.1.7
HEEL = math.radians(10.0)  # the crowd is the worst at the limit of 3.1.2
FAR = 1e6  # m


@dataclass(frozen=True)
class Group:
    """Persons at one height. y is counted toward the side at which they crowd."""

    name: Text
    count: float
    x: float | None
    y: float
    z: float
    # If they were found from `decks`:
    deck: str | None = None
    kind: str | None = None
    figure: BaseGeometry | None = None  # in plan, with y to starboard


@dataclass(frozen=True)
class Crowding:
    """Its moments are in t·m."""

    side: Side
    groups: tuple[Group, ...]
    moment: float  # about the centreplane
    lift: float  # of their going up from their places

    @property
    def count(self) -> float:
        return sum(each.count for each in self.groups)


def centre_height(level: float, seat_height: float | None) -> float:
    return level + (STANDING if seat_height is None else seat_height + SITTING)


@lru_cache(maxsize=8)
def crowds(ship: Ship) -> dict[Side, Crowding]:
    """Toward each side. Empty if the file does not say where they crowd."""
    keys = ship.file.passengers
    if keys is None or not (keys.crowding or keys.decks):
        return {}
    found = {}
    for side in SIDES:
        given = [
            Group(each.title, each.count, each.x, abs(each.y), each.z) for each in keys.crowding
        ]
        groups = given or _from_the_side(keys, SIGN[side])
        moment = keys.mass * sum(each.count * each.y for each in groups)
        found[side] = Crowding(side, tuple(groups), moment, keys.mass * _climb(keys.places, groups))
    return found


def worst_crowd(ship: Ship) -> Crowding | None:
    def heeling(crowd: Crowding) -> float:
        return round(crowd.moment * math.cos(HEEL) + crowd.lift * math.sin(HEEL), 6)

    return max(crowds(ship).values(), key=heeling, default=None)


def _climb(places: Sequence[Place], groups: Sequence[Group]) -> float:
    """Persons times metres. The lowest leave their places first, and going down earns nothing."""
    if not places:
        return 0.0
    climb, left = sum(each.count * each.z for each in groups), sum(each.count for each in groups)
    for height, count in sorted((centre_height(p.level, p.seat_height), p.count) for p in places):
        climb -= height * min(count, left)
        left -= min(count, left)
    return max(climb, 0.0)


def _from_the_side(keys: Passengers, sign: float) -> list[Group]:
    """A person adds y·cos θ + z·sin θ to the heeling moment. So the worst crowd fills every spot
    where that is above some threshold, which is lowered until all have found room."""

    def beyond(threshold: float) -> list[Group]:
        groups = []
        for deck, area, figure, z in areas:
            inner = max(0.0, (threshold - z * math.sin(HEEL)) / math.cos(HEEL))
            low, high = sorted((sign * inner, sign * FAR))
            part = figure.intersection(shapely.box(-FAR, low, FAR, high))
            if part.area > 0:
                count, centre = _density(area, figure) * part.area, part.centroid
                x, y = centre.x, sign * centre.y
                groups.append(Group(deck.title, count, x, y, z, deck.key, area.kind, part))
        return groups

    areas = [
        (deck, area, figure, centre_height(deck.level, area.seat_height))
        for deck in keys.decks
        for area in deck.areas
        for figure in figures_of(area)
    ]
    low = min(z for *_, z in areas) * math.sin(HEEL)
    high = max(max(map(abs, figure.bounds[1::2])) + abs(z) for *_, figure, z in areas)

    def has_room(line: float) -> bool:
        return sum(each.count for each in beyond(line)) >= keys.count

    return beyond(narrowed(has_room, low, high, 1e-10)[0])


def _density(area: DeckArea, figure: BaseGeometry) -> float:
    return area.seats / figure.area if area.seats else DENSITY * FACTORS[area.kind]
