"""What a generated case carries for `passengers`: the persons, their luggage and her cargo."""

from booklet.language import translated
from booklet.rules.methods.crowding import centre_height, worst_crowd
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.text import Figure, Phrase, Text, phrase
from booklet.vessel.kinds.passenger import Passengers, Place
from booklet.vessel.kinds.passenger_checks import rectangle
from booklet.vessel.schema import Item

ON_OPEN_DECK = "persons-on-open-deck"  # begins the id of such an item

NOWHERE = phrase("the file gives no “places”, “crowding” or “decks” under “passengers”")


def aboard(ship: Ship) -> Lot | None:
    """All of them in their places, with their luggage. None if the file does not say where."""
    keys = ship.file.passengers
    persons = (_in_places(keys) or _as_high_as_the_crowd(ship, keys)) if keys else ()
    return Lot((*persons, *keys.luggage)) if keys and persons else None


def on_the_decks() -> Text:
    """Their one place, if the file gives none."""
    return translated(phrase("On the decks"))


def _persons(key: str, where: Text, count: int, mass: float, lcg: float, vcg: float) -> Item:
    name = phrase("{where}: {count} pers.", where=where, count=Figure(count, 0))
    return Item(id=key, name=translated(name), mass=count * mass, lcg=lcg, vcg=vcg)


def _height(place: Place) -> float:
    return centre_height(place.level, place.seat_height)


def _in_places(keys: Passengers) -> tuple[Item, ...]:
    return tuple(
        _persons(
            f"{ON_OPEN_DECK if place.open else 'persons'}-{number}",
            place.title,
            place.count,
            keys.mass,
            place.lcg,
            _height(place),
        )
        for number, place in enumerate(keys.places, 1)
    )


def _as_high_as_the_crowd(ship: Ship, keys: Passengers) -> tuple[Item, ...]:
    """On the centreline. G is then as high already as their crowding can put it."""
    crowd, midship = worst_crowd(ship), ship.dimensions.x_ap + ship.dimensions.lpp / 2
    if crowd is None or not crowd.groups:
        return ()
    count = crowd.count
    lcg = sum(each.count * (midship if each.x is None else each.x) for each in crowd.groups) / count
    vcg = sum(each.count * each.z for each in crowd.groups) / count
    return (_persons("persons", on_the_decks(), keys.count, keys.mass, lcg, vcg),)


def shelter(keys: Passengers) -> Place | None:
    """The highest of their places that is not open."""
    return max((place for place in keys.places if not place.open), key=_height, default=None)


def sheltered(keys: Passengers, items: tuple[Item, ...]) -> tuple[Item, ...]:
    """With nobody on an open deck. If she has no shelter for them, they are left ashore."""
    outside = [item for item in items if item.key.startswith(ON_OPEN_DECK)]
    rest, place = tuple(item for item in items if item not in outside), shelter(keys)
    if not outside or place is None:
        return rest
    name = translated(phrase("{where}: from the open decks", where=place.title))
    mass = sum(item.mass for item in outside)
    inside = Item(id="persons-sheltered", name=name, mass=mass, lcg=place.lcg, vcg=_height(place))
    return (inside, *rest)


def cargo(keys: Passengers) -> tuple[Item, ...]:
    items = []
    for number, each in enumerate(keys.vehicles, 1):
        centre = rectangle(each.rectangle).centroid
        name = Phrase("{name} × {count}", {"name": each.title, "count": Figure(each.count, 0)})
        items.append(
            Item(
                id=f"vehicles-{number}",
                name=translated(name),
                mass=each.count * each.mass,
                lcg=centre.x,
                tcg=centre.y,
                vcg=each.level + each.height,
            )
        )
    return (*items, *keys.cargo)
