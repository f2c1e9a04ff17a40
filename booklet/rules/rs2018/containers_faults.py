"""The keys of `containers`, held against one another and against the ship."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import shapely

from booklet.rules.chapter import Fault
from booklet.rules.methods import bridge_view
from booklet.rules.rs2018.containers_stowage import Slot, slots
from booklet.rules.ship import Ship
from booklet.vessel.kinds.containers import Containers, ContainerType, StackBlock
from booklet.vessel.model import KeyPath
from booklet.vessel.sections import Member
from booklet.vessel.wording import quoted, suggestion

SECTION = ("containers",)
FIT = 0.01  # m, by which figures rounded on a drawing may overlap
OVERHANG = 0.05  # of her breadth or length, by which a deck stow may reach beyond it
SIZES = {"length": (1, 17), "width": (1, 4), "height": (0.2, 5), "gross_mass": (1, 100)}  # m and t
GREATEST_CLEARANCE = 0.5  # m
GREATEST_ERROR = 1.0  # degrees, of a reading of heel


def faults(ship: Ship, plan: Containers) -> list[Fault]:
    found = [*_twice(plan.types, "types"), *_twice(plan.bays, "bays")]
    for number, kind in enumerate(plan.types):
        found += _type(kind, (*SECTION, "types", number))
    for number, block in enumerate(plan.blocks):
        found += _block(ship, plan, block, (*SECTION, "blocks", number))
    found = found or list(_placing(ship, plan))
    if not plan.blocks and (plan.bays or "container" not in ship.file.ship.types):
        found.append((SECTION, "it has no stowage plan: add `types`, `bays` and `blocks`"))
    if plan.form_factor is not None and "imo-2008" not in ship.file.books:
        cure = "only imo-2008 has this option: add that to `rules`, or remove this key"
        found.append(((*SECTION, "form_factor"), cure))
    view = bridge_view.faults(ship, plan.bridge, (*SECTION, "bridge"))
    return [*found, *_coaming(ship, plan), *view, *_inclining(ship, plan)]


def _twice(members: Sequence[Member], name: str) -> Iterator[Fault]:
    keys = [member.key for member in members]
    for number, key in enumerate(keys):
        if key in keys[:number]:
            yield (*SECTION, name, number), f"{quoted(key)} is listed twice: give each its own `id`"


def _type(kind: ContainerType, key: KeyPath) -> Iterator[Fault]:
    for name, (least, largest) in SIZES.items():
        if not least <= (given := getattr(kind, name)) <= largest:
            unit = "tonnes" if name == "gross_mass" else "metres"
            cause = f"{given:g} is too {'much' if given > largest else 'little'} for a container"
            yield (*key, name), f"{cause}: give it in {unit}"
    if kind.tare >= kind.gross_mass >= SIZES["gross_mass"][0]:
        cause = f"{kind.tare:g} t is not less than `gross_mass`, {kind.gross_mass:g} t"
        yield (*key, "tare"), f"{cause}: give the mass of an empty container, in tonnes"


def _block(ship: Ship, plan: Containers, block: StackBlock, key: KeyPath) -> Iterator[Fault]:
    types, bays = [each.key for each in plan.types], [bay.key for bay in plan.bays]
    if block.type is None and len(types) != 1:
        cure = f"add `type`: {suggestion('', types)}" if types else "add `containers.types`"
        yield key, f"the type of its containers is not known: {cure}"
    elif block.type is not None and block.type not in types:
        cure = suggestion(block.type, types)
        yield (*key, "type"), f"there is no type of container {quoted(block.type)}: {cure}"
    for number, bay in enumerate(block.bays):
        if bay not in bays:
            yield (*key, "bays", number), f"there is no bay {quoted(bay)}: {suggestion(bay, bays)}"
    holds = [hold.key for hold in ship.file.holds]
    if block.hold is not None and block.hold not in holds:
        cure = suggestion(block.hold, holds)
        yield (*key, "hold"), f"there is no hold {quoted(block.hold)}: {cure}"
    for name in ("bays", "rows"):
        if not getattr(block, name):
            yield (*key, name), "it is empty: give one at least, or remove the block"
    if block.clearance > GREATEST_CLEARANCE:
        yield (*key, "clearance"), f"{block.clearance:g} is too much: give it in metres"


def _placing(ship: Ship, plan: Containers) -> Iterator[Fault]:
    """One message for a block, of its stacks that stand where none can."""
    keys = {id(block): (*SECTION, "blocks", number) for number, block in enumerate(plan.blocks)}
    stacks = [slot for slot in slots(plan) if slot.tier == slot.block.tiers]
    found: dict[KeyPath, str] = {}
    for stack in stacks:
        if cause := _misplaced(ship, stack) or _unsheltered(ship, stack):
            found.setdefault(keys[id(stack.block)], cause)
    by_bay = {stack.ends: [each for each in stacks if each.ends == stack.ends] for stack in stacks}
    near = [(a, b) for a, b in combinations(sorted(by_bay), 2) if b[0] < a[1] - FIT]
    twos = [two for own in by_bay.values() for two in combinations(own, 2)]
    twos += [(one, other) for a, b in near for one in by_bay[a] for other in by_bay[b]]
    for two in twos:
        other, one = sorted(two, key=lambda stack: keys[id(stack.block)])
        if _meet(one, other) and keys[id(other.block)] not in found:
            cause = f"{_named(one)} overlaps {_named(other)} of {quoted(other.block.key)}"
            found.setdefault(keys[id(one.block)], f"{cause}: correct its bays, rows or base")
    return iter(found.items())


def _named(stack: Slot) -> str:
    return f"the stack in bay {quoted(stack.bay)} at y = {stack.y:g}"


def _meet(one: Slot, other: Slot) -> bool:
    """Of two that overlap along the ship."""
    abreast = abs(one.y - other.y) < (one.type.width + other.type.width) / 2 - FIT
    return abreast and max(one.block.base, other.block.base) < min(one.top, other.top) - FIT


def _misplaced(ship: Ship, stack: Slot) -> str | None:
    block, size, half = stack.block, ship.dimensions, stack.type.width / 2
    if block.stack_mass < stack.type.tare or block.stack_mass > 1000:
        return f"no stack weighs {block.stack_mass:g} t: give `stack_mass` in tonnes"
    if block.hold is None and block.base < size.summer_draught:
        return "it stands below her summer waterline: add its `hold`, or correct its `base`"
    (aft, fore), port, starboard = stack.ends, stack.y - half, stack.y + half
    if hold := ship.vessel.holds.get(block.hold or ""):
        low, high = hold.low - FIT, hold.high + FIT
        along, across = low[0] <= aft and fore <= high[0], low[1] <= port and starboard <= high[1]
        if not (along and across and low[2] <= block.base <= high[2]):
            return f"{_named(stack)} is outside its hold: correct its bays, rows or base"
    elif (
        abs(stack.y) + half > (0.5 + OVERHANG) * size.breadth
        or not _along(ship, stack.x)
        or block.base > 4 * size.depth
    ):
        return f"{_named(stack)} is outside the ship: give its bays, rows and base in metres"
    return None


def _along(ship: Ship, x: float) -> bool:
    size = ship.dimensions
    return abs(x - size.x_ap - size.lpp / 2) <= (0.5 + OVERHANG) * size.lpp


def _unsheltered(ship: Ship, stack: Slot) -> str | None:
    """A stack in a hold has no windage and no ice, so it must not rise out of her."""
    if stack.on_deck:
        return None
    # With no shape for the hold, a coaming may stand about a container's height above her deck.
    hold = ship.vessel.holds.get(stack.block.hold or "")
    ceiling = hold.high[2] if hold else ship.dimensions.depth + stack.type.height
    if stack.top <= ceiling + FIT or shapely.intersects_xy(ship.profile, stack.x, stack.top - FIT):
        return None
    cure = "give it fewer `tiers`, and those above as a block with no `hold`"
    return f"{_named(stack)} rises out of its hold, to z = {stack.top:g}: {cure}"


def _coaming(ship: Ship, plan: Containers) -> Iterator[Fault]:
    key = (*SECTION, "coaming")
    if plan.coaming is None:
        return
    if ship.vessel.hull is None:
        yield key, "with no lines it cannot be immersed: remove it, and the deck edge is used"
    elif len({x for x, _, _ in plan.coaming}) < 2:
        yield key, "give its aft and its forward end at least, or remove the key"
    size = ship.dimensions
    for number, (x, y, z) in enumerate(plan.coaming):
        on_board = _along(ship, x) and 0 < y <= size.breadth / 2 + FIT
        if not (on_board and size.summer_draught < z < 4 * size.depth):
            cure = "give x, y and z of the starboard edge in metres, with z above the baseline"
            yield (*key, number), f"no coaming can be there: {cure}"
            return


def _inclining(ship: Ship, plan: Containers) -> Iterator[Fault]:
    key, test = (*SECTION, "inclining"), plan.inclining
    if test is None or not (test.between or test.mass or test.accuracy):
        return
    if not (test.between and test.mass and test.accuracy):
        yield key, "give all of `between`, `mass` and `accuracy`; or none, for another device"
        return
    if test.accuracy > GREATEST_ERROR:
        yield (*key, "accuracy"), f"{test.accuracy:g} is too coarse: give it in degrees"
    tanks = {tank.key: tank for tank in ship.file.tanks}
    if unknown := [name for name in test.between if name not in tanks]:
        cure = suggestion(unknown[0], tanks)
        yield (*key, "between"), f"there is no tank {quoted(unknown[0])}: {cure}"
        return
    first, second = (ship.tanks[name].centre[1] for name in test.between)
    room = min(tanks[name].density * ship.tanks[name].capacity for name in test.between)
    if not (min(first, second) < -FIT and max(first, second) > FIT):
        yield (*key, "between"), "they would not heel her both ways: give one on each side"
    elif test.mass > room:
        yield (*key, "mass"), f"the smaller of the tanks holds {room:.1f} t: give no more"
