"""The crowd and the masses of 3.1, as the pages print them."""

from collections.abc import Iterable, Sequence
from itertools import zip_longest

import shapely
from shapely.geometry.base import BaseGeometry

from booklet.reports.passenger import CarriedGroup, CrowdPart, CrowdReport, DeckPlan
from booklet.reports.plane import Ring
from booklet.rules.methods.crowding import Group, worst_crowd
from booklet.rules.rs2018 import passenger_loads
from booklet.rules.ship import Ship
from booklet.text import Text
from booklet.vessel.kinds.passenger import Deck, Passengers
from booklet.vessel.kinds.passenger_checks import figures_of
from booklet.vessel.schema import Item


def persons(ship: Ship, keys: Passengers) -> tuple[CarriedGroup, ...]:
    aboard = passenger_loads.aboard(ship)
    placed = [(each.title, each.count) for each in keys.places]
    counted = placed or [(passenger_loads.on_the_decks(), keys.count)]
    return carried(aboard.items, counted) if aboard else ()


def cargo(keys: Passengers, on_deck: Sequence[Item]) -> tuple[CarriedGroup, ...]:
    """All of it, if the file lists it: otherwise it depends on her holds."""
    listed = passenger_loads.cargo(keys)
    counted = [(each.title, each.count) for each in keys.vehicles]
    return carried((*listed, *on_deck), counted) if listed else ()


def carried(
    items: Sequence[Item], counted: Sequence[tuple[Text, int]] = ()
) -> tuple[CarriedGroup, ...]:
    """Those that are counted come first among the items."""
    groups = []
    for item, known in zip_longest(items, counted):
        name, count = known or (item.title, None)
        groups.append(CarriedGroup(name, count, item.mass, item.lcg, item.tcg, item.vcg))
    return tuple(groups)


def crowd(ship: Ship, keys: Passengers) -> CrowdReport | None:
    found = worst_crowd(ship)
    if found is None:
        return None
    alike: dict[object, list[Group]] = {}
    for number, group in enumerate(found.groups):
        alike.setdefault((group.deck, group.kind, group.z) if group.deck else number, []).append(
            group
        )
    parts = tuple(_part(groups, keys.mass) for groups in alike.values())
    decks = tuple(
        _plan(deck, [g for g in found.groups if g.deck == deck.key]) for deck in keys.decks
    )
    return CrowdReport(found.side, parts, found.moment, found.lift, decks)


def _part(groups: Sequence[Group], mass: float) -> CrowdPart:
    first, count = groups[0], sum(each.count for each in groups)
    y = sum(each.count * each.y for each in groups) / count
    area = sum(each.figure.area for each in groups if each.figure) or None
    return CrowdPart(first.name, first.kind, area, count, y, first.z, mass * count * y)


def _plan(deck: Deck, groups: Sequence[Group]) -> DeckPlan:
    areas = tuple((area.kind, ring) for area in deck.areas for ring in _rings(figures_of(area)))
    filled = _rings(each.figure for each in groups if each.figure)
    return DeckPlan(deck.title, deck.level, areas, filled, sum(each.count for each in groups))


def _rings(figures: Iterable[BaseGeometry]) -> tuple[Ring, ...]:
    return tuple(
        tuple((x, y) for x, y in part.exterior.coords)
        for figure in figures
        for part in shapely.get_parts(figure)
        if isinstance(part, shapely.Polygon)
    )
