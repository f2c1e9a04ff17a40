"""The keys of `passengers`, checked against one another and against her dimensions."""

from collections.abc import Sequence
from itertools import combinations

import shapely
from shapely import affinity

from booklet.vessel.kinds.passenger import PERSON, STANDING, Deck, DeckArea, Passengers, Rectangle
from booklet.vessel.schema import Dimensions, Item
from booklet.vessel.source import Faults, KeyPath

KEY = ("passengers",)
HEAVIEST = 0.2  # t: more than that is not a person, or not in tonnes
NARROW = 0.7  # m, 3.1.7
OVERHANG = 0.6  # of the breadth: how far from the centreline a deck may reach
HIGHEST_SEAT = 1.5  # m
HIGHEST_VEHICLE = 4.0  # m, of its centre
SLIVER = 1e-4  # m²


def rectangle(limits: Rectangle) -> shapely.Polygon:
    x0, x1, y0, y1 = limits
    return shapely.box(x0, y0, x1, y1)


def figures_of(area: DeckArea) -> list[shapely.Polygon]:
    """In plan: itself, and then any mirror image."""
    figure = rectangle(area.rectangle) if area.rectangle else shapely.Polygon(area.outline)
    return [figure, affinity.scale(figure, yfact=-1, origin=(0, 0))][: 1 + area.mirrored]


def faults(keys: Passengers, size: Dimensions) -> Faults:
    if not PERSON <= keys.mass <= HEAVIEST:
        cure = f"give one person's mass in tonnes, from {PERSON} (3.1.8) to {HEAVIEST}"
        yield (*KEY, "mass"), f"{keys.mass:g} is out of range: {cure}"
    placed = sum(place.count for place in keys.places)
    if keys.places and placed != keys.count:
        cause = f"they hold {placed} persons, and `count` is {keys.count}"
        yield (*KEY, "places"), f"{cause}: give each person one place"
    for number, place in enumerate(keys.places):
        yield from _along((*KEY, "places", number, "lcg"), size, place.lcg)
        yield from _up((*KEY, "places", number, "level"), size, place.level)
        yield from _seat((*KEY, "places", number), place.seat_height)
    yield from _crowding(keys, size)
    for number, deck in enumerate(keys.decks):
        if deck.key in (earlier.key for earlier in keys.decks[:number]):
            yield (*KEY, "decks", number), f"another deck is `{deck.key}` too: rename one of them"
        yield from _deck((*KEY, "decks", number), deck, size)
    yield from _highest(keys, size)
    yield from _carried(keys, size)


def _highest(keys: Passengers, size: Dimensions) -> Faults:
    """3.1.2 is of her upper deck. A height taken from that deck would put them all in her hold."""
    heights = [(each.z, ("crowding", n, "z")) for n, each in enumerate(keys.crowding)]
    heights += [(each.level, ("decks", n, "level")) for n, each in enumerate(keys.decks)]
    z, key = max(heights, default=(0.0, ()))
    # A small open boat's floor may be under water, but not the persons who stand on it.
    if 0 < z < size.summer_draught - (0.0 if keys.crowding else STANDING):
        cause = f"the highest of the crowd are below her waterline, at {size.summer_draught:g} m"
        yield (*KEY, *key), f"{cause}: give heights above the baseline, not above a deck"


def _crowding(keys: Passengers, size: Dimensions) -> Faults:
    key, crowded = (*KEY, "crowding"), sum(crowd.count for crowd in keys.crowding)
    if keys.crowding and keys.decks:
        yield key, "the crowd is either given here or found from `decks`: remove one of them"
    if crowded > keys.count:
        yield key, f"{crowded} persons crowd, and `count` is {keys.count}: correct one of them"
    if {crowd.y > 0 for crowd in keys.crowding if crowd.y} == {True, False}:
        yield key, "it has persons at both sides: give those at one side, and both are tried"
    for number, crowd in enumerate(keys.crowding):
        if not crowd.y:
            cure = "give how far the centre of the crowd is to the side"
            yield (*key, number, "y"), f"persons on the centreline do not crowd: {cure}"
        yield from _across((*key, number, "y"), size, crowd.y)
        yield from _up((*key, number, "z"), size, crowd.z)
        if crowd.x is not None:
            yield from _along((*key, number, "x"), size, crowd.x)


def _deck(key: KeyPath, deck: Deck, size: Dimensions) -> Faults:
    yield from _up((*key, "level"), size, deck.level)
    if not deck.areas:
        yield (*key, "areas"), "it is empty: give where passengers may go, or remove this deck"
    figures = []
    for number, area in enumerate(deck.areas):
        found = list(_area((*key, "areas", number), area, size))
        figures += [] if found else [(number, figure) for figure in figures_of(area)]
        yield from found
    for (first, one), (second, other) in combinations(figures, 2):
        if one.intersection(other).area > SLIVER:
            yield (
                (*key, "areas", second),
                "it crosses the centreline, and so overlaps its image: remove `mirrored`"
                if first == second
                else f"it overlaps areas[{first}], and would count twice: cut one of them back",
            )


def _area(key: KeyPath, area: DeckArea, size: Dimensions) -> Faults:
    if bool(area.rectangle) == bool(area.outline):
        yield key, "give exactly one of `rectangle` and `outline`"
        return
    if area.rectangle and (found := list(_ordered(key, area.rectangle))):
        yield from found
        return
    figure = figures_of(area)[0]
    yield from _within(key, figure, size)
    if area.kind == "seats" and not (area.seats and area.seat_height):
        yield key, "seats are counted, not measured: give both `seats` and `seat_height`"
    if area.kind != "seats" and (area.seats or area.seat_height):
        yield key, "`seats` and `seat_height` are for seats: add `kind: seats`, or remove them"
    yield from _seat(key, area.seat_height)
    if area.kind == "narrow-passage" and not figure.buffer(-NARROW / 2 - 1e-4).is_empty:
        cause = f"it is wider than {NARROW} m, and 3.1.7 then counts it in full"
        yield (*key, "kind"), f"{cause}: remove this key"


def _carried(keys: Passengers, size: Dimensions) -> Faults:
    for number, vehicles in enumerate(keys.vehicles):
        key = (*KEY, "vehicles", number)
        yield from (
            list(_ordered(key, vehicles.rectangle))
            or _within(key, rectangle(vehicles.rectangle), size)
        )
        yield from _up((*key, "level"), size, vehicles.level)
        if vehicles.height > HIGHEST_VEHICLE:
            cause = f"{vehicles.height:g} is too high for a vehicle's centre"
            yield (*key, "height"), f"{cause}: give it in metres, above the deck"
    yield from load((*KEY, "luggage"), keys.luggage)
    yield from load((*KEY, "cargo"), keys.cargo)


def load(key: KeyPath, items: Sequence[Item]) -> Faults:
    """Of items that generated cases carry under the tables with no deck cargo."""
    for number, item in enumerate(items):
        if item.outline:
            cure = "move it to `deck_cargo`, or remove the outline"
            yield (
                (*key, number, "outline"),
                f"what adds to her windage needs its own tables: {cure}",
            )
        if item.mass <= 0:
            yield (*key, number, "mass"), "it cannot be a deduction: give more than 0"


def _ordered(key: KeyPath, limits: Rectangle) -> Faults:
    if limits[0] >= limits[1] or limits[2] >= limits[3]:
        yield (*key, "rectangle"), "it has no area: give [x0, x1, y0, y1], the lesser of each first"


def _within(key: KeyPath, figure: shapely.Polygon, size: Dimensions) -> Faults:
    x0, y0, x1, y1 = figure.bounds
    yield from [*_along(key, size, x0), *_along(key, size, x1)][:1]
    yield from _across(key, size, max(y0, y1, key=abs))


def _along(key: KeyPath, size: Dimensions, x: float) -> Faults:
    if not -0.25 * size.lpp <= x - size.x_ap <= 1.25 * size.lpp:
        yield key, f"x = {x:g} is beyond her ends: give it in metres, from the file's origin"


def _across(key: KeyPath, size: Dimensions, y: float) -> Faults:
    if abs(y) > OVERHANG * size.breadth:
        cause = f"y = {y:g} is beyond her side, at {size.breadth / 2:g} m"
        yield key, f"{cause}: give it in metres, from the centreline"


def _up(key: KeyPath, size: Dimensions, z: float) -> Faults:
    if not 0 < z < size.depth + 2 * size.breadth:
        yield key, f"{z:g} is not a height on board: give it in metres, above the baseline"


def _seat(key: KeyPath, height: float | None) -> Faults:
    if height and height > HIGHEST_SEAT:
        yield (*key, "seat_height"), f"{height:g} is no seat: give it in metres, above the deck"
