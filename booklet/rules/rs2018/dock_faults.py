"""4.3: what is wrong in the keys of a floating dock."""

from collections.abc import Iterator

from booklet.geometry.boolean import intersections
from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import dock_ships, unpropelled
from booklet.rules.rs2018.dock_ships import block_tops, keys_of, pontoon_deck
from booklet.rules.ship import Ship
from booklet.vessel.kinds.dock import DockCrane, DockedShip

STEEPEST = 15.0  # degrees: no crane on rails stands more
FINEST = 0.25  # block coefficient
WALLS = 0.9  # of the pontoon's waterplane: the most that is left above its deck
# Their chapters would add cases whose criteria 4.3 takes away, or that are for a ship at sea.
INSTEAD = {
    **dict.fromkeys(("timber", "containers", "supply"), "give that load as `deck_cargo`"),
    **dict.fromkeys(("lifting", "floating_crane"), "give her cranes as `dock.cranes`"),
    **dict.fromkeys(("passengers", "small_ship", "tug", "anchor_handling"), "remove it"),
}


def faults(ship: Ship) -> Iterator[Fault]:
    file = ship.file
    yield from unpropelled.faults(file, "floating-dock", INSTEAD)
    if ship.ices:
        yield ("ship", "icing"), "a dock is checked without ice (4.3.3.1, 4.3.4.1): remove this key"
    if file.dock is None:
        yield ("dock",), "missing. A floating dock needs this section: see docs/ships/dock.md"
        return
    if ship.vessel.floats_by_tables or ship.vessel.tables.windage:
        cause = "a dock's levers and windage change with the ship in her"
        yield ("tables",), f"{cause}: give her lines in place of approved tables"
        return
    if not ship.ballast_tanks:
        yield ("tanks",), "a dock submerges by her ballast: add tanks with `content: ballast`"
    if own := list(_heights(ship)):
        yield from own
        return
    for name, members in (("ships", file.dock.ships), ("cranes", file.dock.cranes)):
        keys = [each.key for each in members]
        for number, key in enumerate(keys):
            if not key or key in keys[:number] or (name == "ships" and not members[number].id):
                yield ("dock", name, number), "give it an `id` of its own"
    if not file.dock.ships:
        yield ("dock", "ships"), "it is empty: list the heaviest ship, and that of most windage"
    for number, docked in enumerate(file.dock.ships):
        yield from ((("dock", "ships", number, key), why) for key, why in _ship(ship, docked))
    for number, crane in enumerate(file.dock.cranes):
        yield from ((("dock", "cranes", number, key), why) for key, why in _crane(ship, crane))


def _heights(ship: Ship) -> Iterator[Fault]:
    keys, deck = keys_of(ship.file), pontoon_deck(ship.file)
    working = ship.dimensions.summer_draught
    under, over, deepest = ship.form.at_draughts([0.9 * deck, 1.1 * deck, keys.deepest_draught], 0)
    if not 0 < over.waterplane_area < WALLS * under.waterplane_area:
        yield (
            ("dock", "pontoon_deck"),
            f"she has no pontoon deck with walls on it at z = {deck:g}: give its height above the "
            "baseline, and the walls in `buoyant` or in the hull",
        )
        return
    if working >= deck:
        cure = "give her working draught, and the submerged one as `dock.deepest_draught`"
        yield ("dimensions", "summer_draught"), f"it is not under the pontoon deck: {cure}"
    if deepest.displacement >= ship.form.greatest_displacement * (1 - 1e-9):
        cause = f"at {keys.deepest_draught:g} m her walls are under water"
        yield ("dock", "deepest_draught"), f"{cause}: give metres above the baseline"
    elif block_tops(ship.file) >= keys.deepest_draught:
        cause = "their tops are dry at her deepest draught"
        yield ("dock", "keel_blocks"), f"{cause}: give metres above the pontoon deck"
    if keys.residual_ballast >= deck / 2:
        yield ("dock", "residual_ballast"), "it is half the pontoon's depth or more: give metres"
    if keys.lifting_capacity >= ship.form.at_draughts([0.999 * deck], 0.0)[0].displacement:
        yield ("dock", "lifting_capacity"), "it is more than the pontoon displaces: give tonnes"


def _ship(ship: Ship, docked: DockedShip) -> Iterator[tuple[str, str]]:
    file, keys, size = ship.file, keys_of(ship.file), ship.dimensions
    fullness, block = docked.waterplane_coefficient, dock_ships.block_coefficient(docked, file)
    along, heights = zip(*docked.outline, strict=True)
    envelope, reach = ship.vessel.envelope, 0.4 * docked.length
    if docked.mass > keys.lifting_capacity:
        yield "mass", f"it is more than the lifting capacity of {keys.lifting_capacity:g} t"
    elif not FINEST <= block <= fullness + 1e-3:
        yield (
            "draught",
            f"with her mass, length and breadth it gives a block coefficient of {block:.3g}, not "
            f"between {FINEST:g} and her waterplane's {fullness:g}: give tonnes and metres",
        )
    elif (needed := block_tops(file) + docked.draught) > keys.deepest_draught + 1e-9:
        yield "draught", f"she floats off at {needed:g} m, which is beyond `dock.deepest_draught`"
    elif envelope and intersections([dock_ships.hull_of(docked, file)], envelope) != [None]:
        yield "breadth", "she does not fit between the walls: check it, and their shapes"
    if not size.x_ap < docked.lcg < size.x_ap + size.lpp:
        yield "lcg", "it is outside the dock: give it in the dock's own axes"
    elif min(along) > docked.lcg - reach or max(along) < docked.lcg + reach:
        yield "outline", "it does not span her hull: give x in the dock's axes, as for `lcg`"
    if abs(min(heights)) > docked.draught / 4 or not docked.draught < max(heights) < docked.length:
        yield "outline", "give her whole profile, with z in metres from 0 at her own keel"
    elif not dock_ships.plausible_vcg(docked, docked.vcg):
        yield "vcg", f"{docked.vcg:g} m is not within her: give metres above her own keel"


def _crane(ship: Ship, crane: DockCrane) -> Iterator[tuple[str, str]]:
    size, (aft, fore) = ship.dimensions, crane.travel
    if not size.x_ap - size.lpp / 4 <= aft <= crane.x <= fore <= size.x_ap + 1.25 * size.lpp:
        yield "travel", "give its aftmost and its foremost x on the dock, with `x` between them"
    for key in ("mass", "load"):
        if getattr(crane, key) > ship.light_mass / 2:
            yield key, "it is over half of the light dock: give tonnes"
    if crane.outreach > size.lpp:
        yield "outreach", "it is longer than the dock: give metres"
    for key in ("heel_stowed", "heel_working", "trim_working"):
        if getattr(crane, key) > STEEPEST:
            yield key, f"{getattr(crane, key):g} is too much for a crane: give degrees"
    if crane.heel_stowed < crane.heel_working <= STEEPEST:
        yield "heel_working", "it is more than `heel_stowed`: check which is which"
