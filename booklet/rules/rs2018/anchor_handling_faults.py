"""What is refused in the section `anchor_handling`."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import stow_faults, supply
from booklet.rules.rs2018.anchor_handling_wire import Rig
from booklet.rules.rs2018.unpropelled import UNPROPELLED
from booklet.rules.ship import Ship

AT = "anchor_handling"
DATUM = "give it in metres above the baseline"
# Of her length by her breadth by her summer draught, in tonnes for each cubic metre: beyond these a
# force is in another unit. The strongest tugs have two thirds as much.
GREATEST = {"bollard_pull": 0.12, "winch_pull": 0.3, "brake_holding": 0.3}
TALLEST_PIN = 5.0  # m above the roller


def faults(ship: Ship, rig: Rig) -> Iterator[Fault]:
    if kind := next((each for each in ship.file.ship.types if each in UNPROPELLED), None):
        cause = f"the lever of the wire rests on her own thrust, and the type `{kind}` has none"
        yield (AT,), f"{cause}: correct `ship.type`, or remove this section"
        return
    keys, size = rig.keys, ship.dimensions
    block = size.lpp * size.breadth * size.summer_draught
    for name, share in GREATEST.items():
        if (force := getattr(keys, name)) > share * block:
            yield (AT, name), f"{force:g} is too much for a ship of her size: give it in tonnes"
    if not -size.depth / 2 < keys.thrust_height < size.summer_draught:
        cause = f"{keys.thrust_height:g} m is not between her keel and her summer waterline"
        yield (AT, "thrust_height"), f"{cause}: {DATUM}"
    if keys.greatest_draught and not 0.3 < keys.greatest_draught / size.summer_draught <= 1:
        cause = f"{keys.greatest_draught:g} m is beyond her summer draught, or far short of it"
        yield (AT, "greatest_draught"), f"{cause}: give the moulded draught amidships, in metres"
    if keys.kg and not size.depth / 4 < keys.kg < 2 * size.depth:
        yield (AT, "kg"), f"{keys.kg:g} m is no KG for a ship {size.depth:g} m deep: {DATUM}"
    if keys.winch and (mistake := _aboard(ship, keys.winch[0], 0.0, keys.winch[1], size.depth)):
        yield (AT, "winch"), mistake
    for number, each in enumerate(keys.gear):
        if mistake := _aboard(ship, each.lcg, each.tcg, each.vcg, 0.0):
            yield (AT, "gear", number), mistake
        elif each.mass > block:
            yield (AT, "gear", number, "mass"), "it would sink her: give it in tonnes"
    if mistake := supply.in_the_stern(ship, *keys.roller):
        yield (AT, "roller"), mistake
    else:
        yield from _in_pins(ship, rig)


def _aboard(ship: Ship, x: float, y: float, z: float, lowest: float) -> str | None:
    if not lowest / 2 < z < 4 * ship.dimensions.depth:
        return f"z = {z:g} is far from her deck: {DATUM}"
    return stow_faults.overboard(ship, [x], [y])


def _in_pins(ship: Ship, rig: Rig) -> Iterator[Fault]:
    size, (stern, deck) = ship.dimensions, rig.keys.roller
    nearest = min(each.y for each in rig.keys.pins)
    for number, pins in enumerate(rig.keys.pins):
        at = AT, "pins", number
        if not pins.id:
            yield at, "cases name a pair of pins by its id: add one, such as `id: inner`"
        if not stern <= pins.x <= stern + size.lpp:
            cause = f"{pins.x:g} is not on her deck forward of the roller, which is at {stern:g}"
            yield (*at, "x"), f"{cause}: give it in metres, in her own axes"
        if pins.y > size.breadth / 2:
            yield (
                (*at, "y"),
                f"{pins.y:g} is beyond her side: give it in metres from the centreline",
            )
        if not deck <= pins.z <= deck + TALLEST_PIN:
            cause = f"{pins.z:g} m is not just above the roller, whose top is at {deck:g}"
            yield (*at, "z"), f"{cause}: {DATUM}"
        if pins.greatest_tension and pins.greatest_tension > rig.design_tension:
            cause = f"it exceeds her design tension of {rig.design_tension:g} t"
            yield (*at, "greatest_tension"), f"{cause}: give it in tonnes, or remove it"
        elif pins.y == nearest and rig.greatest_tension(pins) < rig.design_tension:
            cause = "the pins nearest the centreline must take the design tension (App. 3, 1.6)"
            yield (*at, "greatest_tension"), f"{cause}: remove it"
