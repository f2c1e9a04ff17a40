"""Why a vessel file does not allow her flooding to be worked out."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.damage import permeability
from booklet.rules.damage.layout import layout_of
from booklet.rules.ship import Ship
from booklet.vessel.kinds.dry_cargo import Vehicles
from booklet.vessel.schema import Item
from booklet.vessel.sections import sections
from booklet.vessel.wording import listed, quoted, suggestion

DRY_CARGO = ("dry-cargo", "ro-ro", "bulk-carrier", "container", "timber-carrier")
MOST_CURVES = 4  # on one graph


def in_keys(ship: Ship) -> Iterator[Fault]:
    for key, section in sections(ship.file):
        if isinstance(section, Item | Vehicles) and section.cargo:
            cargo, place = permeability.keys_of(section.cargo), (*key, "cargo")
            yield from ((place, each) for each in permeability.misfits(cargo))
            mass = section.mass * (section.count if isinstance(section, Vehicles) else 1)
            if not section.hold:
                yield place, "this gives the permeability of a hold: add `hold`, or remove it"
            elif cargo.tare > max(mass, 0):
                yield (*place, "tare"), f"it is a part of the item's {mass:g} t: give less"
    if (keys := ship.file.damage) is None:
        return
    if keys.cargo:
        cargo, place = permeability.keys_of(keys.cargo), ("damage", "cargo")
        yield from ((place, each) for each in permeability.misfits(cargo))
        if cargo.tare:
            yield (*place, "tare"), "it differs from item to item: give it in each one's `cargo`"
    given = keys.permeabilities
    if not 3 <= len(given) <= MOST_CURVES or list(given) != sorted(set(given)) or given[-1] != 1:
        yield ("damage", "permeabilities"), "give three or four, rising to 1, such as [0.6, 0.8, 1]"
    if keys.trim and not -0.1 * ship.length < keys.trim[0] <= keys.trim[1] < 0.1 * ship.length:
        yield ("damage", "trim"), "give the least trim and then the greatest, in metres"
    if not ship.file.compartments:
        yield ("damage",), "she has no watertight compartments: add `compartments`"


def in_ship(ship: Ship) -> list[Fault]:
    """What the standard does not cover, and what the method lacks."""
    file, vessel = ship.file, ship.vessel
    faults: list[Fault] = []
    if file.passengers or "passenger" in file.ship.types or not set(file.ship.types) & {*DRY_CARGO}:
        cause = "RD 31.60.27-85 is for dry cargo ships without passengers"
        faults.append((("ship", "type"), f"{cause} ({listed(DRY_CARGO)}): assess her by Part V"))
    if vessel.floats_by_tables:
        cause = "approved tables do not say how she floats when flooded"
        faults.append((("tables",), f"{cause}: give her lines in their place"))
    faults += [
        (("tanks", number), "a breach is found from the shapes of the tanks: give this one's")
        for number, tank in enumerate(file.tanks)
        if vessel.hull and tank.key not in vessel.tanks
    ]
    if faults:
        return faults
    layout = layout_of(ship)
    if not len(layout.deck):
        cure = "her bulkhead deck was not found: give its height within the hull, or `deck_edge`"
        faults.append((("dimensions", "bulkhead_deck_depth"), cure))
    faults += [
        (("compartments", number), f"a tank outside it is {quoted(key)} too: give it another `id`")
        for number, key in enumerate(each.key for each in file.compartments)
        if key in ship.tanks and key not in layout.tanks_in.get(key, (key,))
    ]
    return faults + [
        (("compartments", number), "none of it is in a part that counts as buoyant: remove it")
        for number, each in enumerate(file.compartments)
        if each.key not in layout.compartments
    ]


def unknown(ship: Ship, key: str) -> str | None:
    """Why this cannot be flooded, and the cure."""
    layout = layout_of(ship)
    known = [*layout.compartments, *layout.tanks]
    if key in known:
        return None
    if key in ship.tanks:
        return f"the tank {quoted(key)} is in no part that counts as buoyant: leave it out"
    if around := [name for name, holds in layout.holds_in.items() if key in holds]:
        return f"{quoted(key)} is a hold: name its compartment, {quoted(around[0])}"
    cure = suggestion(key, known) if known else "add `compartments` to the file"
    return f"she has no compartment or tank {quoted(key)}: {cure}"


def in_compulsory(ship: Ship) -> Iterator[Fault]:
    for number, keys in enumerate(ship.file.damage.compulsory if ship.file.damage else ()):
        place = "damage", "compulsory", number
        if not keys:
            yield place, "it is empty: list the spaces that flood together, or remove it"
        for index, key in enumerate(keys):
            if cause := unknown(ship, key):
                yield (*place, index), cause
