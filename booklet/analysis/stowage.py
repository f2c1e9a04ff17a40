"""What a generated case carries: stores in their tanks, and homogeneous cargo in the holds."""

from dataclasses import replace
from itertools import groupby

from booklet.analysis.plan import Plan, without_ice
from booklet.geometry.solid import Point
from booklet.language import translated
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight, total
from booklet.text import phrase
from booklet.vessel.schema import STORES, Item

WASTE = ("sewage", "sludge")


def stores(ship: Ship, per_cent: float) -> dict[str, float]:
    """The filling of each tank with so much of every store left. Waste grows as stores go."""
    tanks = ship.file.tanks
    fillings = {t.key: t.full * (100 - per_cent) / 100 for t in tanks if t.content in WASTE}
    for content in STORES:
        last_first = sorted((t for t in tanks if t.content == content), key=lambda t: -t.use_order)
        masses = {t.key: t.density * ship.tanks[t.key].capacity * t.full for t in last_first}
        left = sum(masses.values()) * per_cent / 100
        for _, group in groupby(last_first, key=lambda tank: tank.use_order):
            together = list(group)
            room = sum(masses[tank.key] for tank in together)
            share = min(1.0, max(0.0, round(left / room, 12)))
            fillings |= {tank.key: round(tank.full * share, 9) for tank in together}
            left -= room
    return fillings


def stores_left(ship: Ship, plan: Plan, default: float) -> float:
    """Per cent of her liquid stores, by mass; `default` if she has no tanks for them."""
    tanks = [tank for tank in ship.file.tanks if tank.content in STORES]
    masses = {tank.key: tank.density * ship.tanks[tank.key].capacity for tank in tanks}
    full = sum(masses[tank.key] * tank.full for tank in tanks)
    left = sum(mass * plan.tanks.get(key, 0.0) for key, mass in masses.items())
    return 100 * left / full if full else default


def provisions(ship: Ship, per_cent: float) -> list[Item]:
    return [i.model_copy(update={"mass": i.mass * per_cent / 100}) for i in ship.file.provisions]


def cargo_centre(ship: Ship) -> Point:
    return total(Weight(hold.capacity, hold.centre) for hold in ship.holds.values()).centre


def with_homogeneous_cargo(ship: Ship, lightship: Weight, plan: Plan) -> Plan | None:
    """The holds filled with as much as brings her to the summer draught amidships, at the trim
    that this gives her. None if she is there already, or if no trim balances her."""
    rest, centre = without_ice(ship, lightship, plan), cargo_centre(ship)
    summer, lpp = ship.dimensions.summer_draught, ship.dimensions.lpp

    def balance(trim: float) -> tuple[float, float]:
        """The mass of the cargo, and how far G is then ahead of the vertical through B."""
        upright = ship.form.at_draughts([summer], trim)[0]
        mass = upright.displacement - rest.mass
        lcg, _, kg = total([rest, Weight(mass, centre)]).centre
        return mass, lcg - upright.above_buoyancy(kg, lpp)[0]

    before, trim = 0.0, -0.001 * lpp
    _, lever_before = balance(before)
    for _ in range(30):
        mass, lever = balance(trim)
        if abs(lever) < 1e-9:
            return replace(plan, items=(*_in_holds(ship, mass), *plan.items)) if mass > 0 else None
        if lever == lever_before:
            break
        step = lever * (trim - before) / (lever_before - lever)
        before, lever_before, trim = trim, lever, trim + max(-0.03 * lpp, min(step, 0.03 * lpp))
    return None


def _in_holds(ship: Ship, mass: float) -> list[Item]:
    capacity = sum(space.capacity for space in ship.holds.values())
    items = []
    for hold in ship.file.holds:
        space = ship.holds[hold.key]
        lcg, tcg, vcg = space.centre
        name = translated(phrase("Homogeneous cargo: {hold}", hold=hold.title))
        share = mass * space.capacity / capacity
        items.append(Item(name=name, mass=share, lcg=lcg, tcg=tcg, vcg=vcg, hold=hold.key))
    return items
