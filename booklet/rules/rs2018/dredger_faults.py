"""What is wrong in the keys of a dredger (3.8)."""

from collections.abc import Iterator

from booklet.geometry.solid import Point
from booklet.rules.chapter import Fault
from booklet.rules.rs2018.dredger_hopper import LEVEL
from booklet.rules.ship import Ship
from booklet.statics.solid_form import SolidForm
from booklet.statics.spaces import Space
from booklet.vessel.kinds.dredger import Dredger, Hopper
from booklet.vessel.model import KeyPath

KEY = ("dredger",)
OF_A_KIND = {"hopper": "hopper", "buckets": "bucket", "chain": "bucket", "dipper": "other"}
NEEDED = {"hopper": "hopper", "bucket": "buckets"}
WITH_TYPES = ("dredger", "special-purpose")
NEAR = 0.05  # m, of an overflow to the hopper
GREATEST_BUCKET = 60.0  # m³: the largest dippers and grabs hold some tens
IN_METRES = "give x, y and z in metres, with z above the baseline"


def faults(ship: Ship) -> Iterator[Fault]:
    keys = ship.file.dredger
    if keys is None:
        cure = "add the section `dredger`, with her `kind` and her `zones`"
        yield ("ship", "type"), f"the criteria of a dredger depend on her gear: {cure}"
        return
    yield from _of_her_kind(ship, keys)
    yield from _combined(ship, keys)
    yield from _zones(ship, keys)
    yield from _units(ship, keys)
    if keys.hopper and keys.kind == "hopper":
        yield from _hopper(ship, keys, keys.hopper)


def _of_her_kind(ship: Ship, keys: Dredger) -> Iterator[Fault]:
    for key, kind in OF_A_KIND.items():
        if getattr(keys, key) and keys.kind != kind:
            yield (*KEY, key), f"it is for `kind: {kind}`: change that, or remove this key"
    if (needed := NEEDED.get(keys.kind)) and getattr(keys, needed) is None:
        yield (*KEY, "kind"), f"her working cases need `{needed}`: add that"
    if keys.gear is None and (ship.ices or keys.kind == "other"):
        need = "its ice (3.8.6)" if ship.ices else "its highest position"
        yield KEY, f"her gear is needed for {need}: add `gear`, or `gear: []` if she has none"
    for number, gear in enumerate(keys.gear or ()):
        if gear.working and keys.kind != "other":
            cause = "the rules check a hopper or a bucket dredger with her gear secured for sea"
            yield (*KEY, "gear", number, "working"), f"{cause}: remove this key"
        if not gear.working and keys.kind == "other":
            cause = "she is checked with her gear at its highest"
            yield (*KEY, "gear", number), f"{cause}: add `working`"
    passage = ship.file.passage
    ocean = not ship.restricted or (passage and passage.area == "unrestricted")
    if keys.kind == "bucket" and ocean and keys.chain is None:
        cause = "in the unrestricted area she makes a voyage only without her chain (3.8.4.1)"
        yield (*KEY, "kind"), f"{cause}: add `chain`, with its mass and centre"
    if keys.conveyor and not isinstance(ship.form, SolidForm):
        cause = "the heel at which her freeboard is 0.3 m needs her lines"
        yield (*KEY, "conveyor"), f"{cause}: give those in place of her approved tables"


def _combined(ship: Ship, keys: Dredger) -> Iterator[Fault]:
    """Another chapter would fill her hopper as a dry hold, or put its criteria in place of hers."""
    file = ship.file
    if others := [name for name in file.ship.types if name not in WITH_TYPES]:
        cause = f"this version does not combine a dredger with the type `{others[0]}`"
        yield ("ship", "type"), f"{cause}: keep one of the two"
    if keys.kind == "hopper" and (file.lifting or keys.grab_volume):
        cause = "this version does not check a crane with water or spoil in a hopper (3.8.4.4)"
        key = ("lifting",) if file.lifting else (*KEY, "grab_volume")
        yield key, f"{cause}: remove the crane's keys, and submit a separate calculation for it"
    elif keys.grab_volume and file.lifting is None:
        cause = "a grab crane is held to 4.1 (3.8.4.4)"
        yield (*KEY, "grab_volume"), f"{cause}: describe it in the section `lifting`"


def _zones(ship: Ship, keys: Dredger) -> Iterator[Fault]:
    dimensions = ship.dimensions
    for number, zone in enumerate(keys.zones):
        key = (*KEY, "zones", number)
        if zone.zone in (each.zone for each in keys.zones[:number]):
            yield key, f"zone {zone.zone} is listed twice: keep one"
        if zone.draught and keys.kind != "hopper":
            yield (*key, "draught"), "a dredging load line is for `kind: hopper`: remove this key"
        elif zone.draught and not dimensions.summer_draught <= zone.draught < dimensions.depth:
            cause = f"{zone.draught:g} m is not between her summer draught and her depth"
            yield (*key, "draught"), f"{cause}: give the moulded draught, in metres"


def _units(ship: Ship, keys: Dredger) -> Iterator[Fault]:
    points: dict[KeyPath, Point] = {}
    masses: dict[KeyPath, float] = {}
    for name in ("buckets", "chain", "pipeline", "dipper", "conveyor"):
        if part := getattr(keys, name):
            points[name, "at"] = part.at
            masses |= {(name, k): getattr(part, k) for k in ("mass", "spoil") if hasattr(part, k)}
    for number, gear in enumerate(keys.gear or ()):
        masses["gear", number, "mass"] = gear.mass
        places = {"stowed": gear.stowed, "working": gear.working}
        points |= {("gear", number, name, "at"): each.at for name, each in places.items() if each}
    length, start = ship.dimensions.lpp, ship.dimensions.x_ap
    for key, (x, y, z) in points.items():
        if max(abs(x - start - length / 2), abs(y), abs(z)) > 2 * length:
            yield (*KEY, *key), f"it is far outside the ship: {IN_METRES}"
    for key, mass in masses.items():
        if mass >= ship.light_mass > 0:
            yield (*KEY, *key), f"{mass:g} is more than the light ship: give it in tonnes"
    volumes: dict[KeyPath, float | None] = {
        ("grab_volume",): keys.grab_volume,
        ("buckets", "volume"): keys.buckets.volume if keys.buckets else None,
        ("dipper", "volume"): keys.dipper.volume if keys.dipper else None,
    }
    for key, volume in volumes.items():
        if volume and volume > GREATEST_BUCKET:
            yield (*KEY, *key), f"{volume:g} is too much for one: give it in m³, not in litres"
    if keys.conveyor and not keys.conveyor.at[1]:
        yield (*KEY, "conveyor", "at"), "it is on the centreline: give its centre when swung abeam"


def _hopper(ship: Ship, keys: Dredger, hopper: Hopper) -> Iterator[Fault]:
    key, space = (*KEY, "hopper"), ship.holds.get(hopper.hold)
    if space is None:
        yield (*key, "hold"), f"she has no hold `{hopper.hold}`: describe the hopper in `holds`"
        return
    if not (isinstance(space, Space) and isinstance(ship.form, SolidForm)):
        cure = "give her lines and its shape in place of the approved tables"
        yield (*key, "hold"), f"what spills from it cannot be found from tables: {cure}"
        return
    low, high = space.solid.low - NEAR, space.solid.high + NEAR
    top, sizes = float(space.solid.high[2]), space.solid.high - space.solid.low
    deepest = max(zone.draught or ship.dimensions.summer_draught for zone in keys.zones)
    deepest = min(deepest, ship.dimensions.depth)  # beyond that, the draught is what is wrong
    mouth = space.solid.cut([0.0, 0.0, 1.0], top - LEVEL).area[0]
    if space.permeability != 1:
        yield (*key, "hold"), "spoil fills the whole of its shape: remove its `permeability`"
    if top < deepest or mouth < 0.1 * sizes[0] * sizes[1]:
        cure = "draw it up to its coaming, and give the coaming in `buoyant` with `kind: hatch`"
        yield (*key, "hold"), f"it has no level top above her waterline: {cure}"
    if hopper.recesses > 0.5 * space.capacity:
        yield (*key, "recesses"), f"{hopper.recesses:g} is over half the hopper: give it in m³"
    if hopper.bulkhead and "rs-2024" in ship.file.books:
        yield (*key, "bulkhead"), "rs-2024 takes no credit for it (3.8.5.2): remove this key"
    for number, item in enumerate(ship.file.passage.items if ship.file.passage else ()):
        if item.hold == hopper.hold:
            cause = "on a voyage the hopper is empty, and open to the sea (3.8.5.3)"
            yield ("passage", "items", number, "hold"), f"{cause}: stow this item elsewhere"
    for number, point in enumerate(hopper.overflows):
        if not ((low <= point) & (point <= high)).all():
            yield (*key, "overflows", number), f"it is outside the hopper: {IN_METRES}"
        elif point[2] < deepest:
            cure = "give its highest setting, above the baseline"
            yield (*key, "overflows", number), f"it is under her deepest waterline: {cure}"
