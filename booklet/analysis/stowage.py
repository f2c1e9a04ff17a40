"""How much cargo brings her to the load line, and what a case carries."""

from booklet.analysis.plan import Plan, overload, weights, without_ice
from booklet.geometry.solid import Point
from booklet.rules.ship import Ship
from booklet.rules.standard import Cargo, Lot
from booklet.statics.weights import Weight, total
from booklet.vessel.schema import STORES

ROUNDS = 12
SETTLED = 1e-8  # of her displacement


def stores_left(ship: Ship, plan: Plan, default: float) -> float:
    """Per cent of her liquid stores, by mass; `default` if she has no tanks for them."""
    tanks = [tank for tank in ship.file.tanks if tank.content in STORES]
    masses = {tank.key: tank.density * ship.tanks[tank.key].capacity for tank in tanks}
    full = sum(masses[tank.key] * tank.full for tank in tanks)
    left = sum(mass * plan.tanks.get(key, 0.0) for key, mass in masses.items())
    return 100 * left / full if full else default


def payload(ship: Ship, plan: Plan) -> float:
    """Her items, her liquid cargo and her spoil."""
    cargo = {t.key: plan.tanks.get(t.key, 0.0) for t in ship.file.tanks if t.content == "cargo"}
    items = (*plan.items, *(plan.service.at_work(plan.work) if plan.work.spoil else ()))
    return sum(each.mass for each in weights(ship, Lot(items, cargo, plan.densities)))


def to_load_line(ship: Ship, lightship: Weight, plan: Plan, cargo: Cargo) -> Weight | None:
    """The cargo that would bring her there, whether or not it is more than the most. None if she is
    there already, or if no trim balances her. Its centre, and what she takes on by herself, may
    depend on its mass, so that is found again until it settles."""
    draught = ship.load_line(plan.service)
    displacement = ship.form.at_draughts([draught], 0.0)[0].displacement
    mass = max(displacement - without_ice(ship, lightship, plan).mass, 0.01 * displacement)
    found: list[Weight] = []
    while len(found) < ROUNDS:
        lot = cargo.lot(min(mass, cargo.most))
        laden, stowed = plan.carrying(lot + plan.lot), total(weights(ship, lot))
        if lot.work.given:  # the cargo is what that work brings on board
            stowed = total([stowed, *map(Weight.of, plan.service.at_work(lot.work))])
        apart = [stowed, *filter(None, [overload(ship, lightship, laden)])]
        rest = total([without_ice(ship, lightship, laden), *(-each for each in apart)])
        balanced = _balancing(ship, rest, stowed.centre, draught) if stowed.mass > 0 else None
        if balanced is None or balanced <= 0:
            return None
        found.append(Weight(balanced, stowed.centre))
        if abs(balanced - mass) < SETTLED * displacement:
            return found[-1]
        mass = balanced
    return min(found[-2:], key=lambda each: each.mass)  # whole units may swing between two


def _balancing(ship: Ship, rest: Weight, centre: Point, draught: float) -> float | None:
    """The mass at this centre that gives her this draught amidships, at whatever trim."""
    lpp = ship.dimensions.lpp

    def balance(trim: float) -> tuple[float, float]:
        """The mass of the cargo, and how far G is then ahead of the vertical through B."""
        upright = ship.form.at_draughts([draught], trim)[0]
        mass = upright.displacement - rest.mass
        lcg, _, kg = total([rest, Weight(mass, centre)]).centre
        return mass, lcg - upright.above_buoyancy(kg, lpp)[0]

    before, trim = 0.0, -0.001 * lpp
    _, lever_before = balance(before)
    for _ in range(30):
        mass, lever = balance(trim)
        if abs(lever) < 1e-9:
            return mass
        if lever == lever_before:
            break
        step = lever * (trim - before) / (lever_before - lever)
        before, lever_before, trim = trim, lever, trim + max(-0.03 * lpp, min(step, 0.03 * lpp))
    return None
