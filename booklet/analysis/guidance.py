"""The loadings that the guidance speaks of, beyond the typical ones."""

from dataclasses import replace

from booklet.analysis import grids
from booklet.analysis.assessor import Assessor
from booklet.analysis.ballast import NOT_FOUND, Ballaster
from booklet.analysis.case_results import any_case, case_result, tank_loads
from booklet.analysis.plan import Plan, liquid, without_ice
from booklet.language import translated
from booklet.results import AnyCase, CaseResult, Load, Stores
from booklet.rules.methods import stowage
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.text import phrase
from booklet.vessel.schema import Item

UPRIGHT = 0.25  # degrees: no smaller list is worth correcting
EXAMPLE_SHALLOWER = 0.15  # of the range of draughts of a mode
EXAMPLE_CARGO, EXAMPLE_STORES = 0.85, 70.0  # a share, and per cent


def _result(assessor: Assessor, plan: Plan) -> CaseResult | None:
    loading = assessor.loading(plan)
    return None if loading is None else case_result(assessor, plan, loading)


def light_ship(assessor: Assessor) -> AnyCase:
    return any_case(assessor, Plan("lightship", translated(phrase("Light ship")), "lightship"))


def righted(assessor: Assessor, light: AnyCase) -> CaseResult | None:
    """The light ship with the ballast that takes off her list, and brings her trim within that for
    docking or for sea; failing those, within 1 % of her length. None if she needs or has none."""
    ship, limits = assessor.ship, assessor.ship.file.operating_limits
    reach = grids.TRIM_STEP * ship.dimensions.lpp
    plan = Plan(light.id, light.name, "docking", may_take_ballast=True)
    if light.heel is None or abs(light.heel) > UPRIGHT:
        plan = _upright(assessor, plan)
    plan = Ballaster(assessor, limits.docking_trim or limits.trim or (-reach, reach)).ballasted(
        plan
    )
    found = _result(assessor, plan) if any(plan.tanks.values()) else None
    return found if found and found.complies else None


def _upright(assessor: Assessor, plan: Plan) -> Plan:
    """Fill the tanks of the high side, the farthest out first, and the last just enough."""
    ship = assessor.ship
    light = without_ice(ship, assessor.lightship, plan)
    left, tanks = light.mass * light.centre[1], {}
    high = [t for t in ship.ballast_tanks.values() if ship.tanks[t.key].centre[1] * left < -1e-3]
    for tank in sorted(high, key=lambda tank: -round(abs(ship.tanks[tank.key].centre[1]), 6)):
        weights = {share: liquid(ship, tank, share) for share in range(1, int(tank.full) + 1)}
        moments = {share: weight.mass * weight.centre[1] for share, weight in weights.items()}
        share = min(moments, key=lambda share: abs(left + moments[share]), default=0)
        tanks[tank.key], left = float(share), left + moments.get(share, 0.0)
        if share < int(tank.full):
            break
    return replace(plan, tanks=tanks)


def stores(ship: Ship) -> tuple[Stores, ...]:
    """3.5.1.2: the stores at 100, 50 and 10 %."""
    found = []
    for per_cent in (100.0, 50.0, 10.0):
        fillings = stowage.stores(ship, per_cent)
        shares = {key: filling / 100 for key, filling in fillings.items()}
        loads = tank_loads(
            ship, Lot(tanks=fillings), ship.liquids.correction(shares, 0.0, design=True)
        )
        liquids = [load for load in loads if load.id in fillings]
        found.append(
            Stores(per_cent, (*liquids, *map(Load.of, stowage.provisions(ship, per_cent))))
        )
    return tuple(found) if any(load.mass for load in found[0].loads) else ()


def example(assessor: Assessor, plans: list[Plan]) -> CaseResult | None:
    """3.6.2.6: her first ordinary case at sea, with less cargo and stores, and in figures that a
    mate would have: round masses, and levels in whole centimetres."""
    # Where she is ballasted by mode, the case with the most on board shows the most of the method.
    laden_first = sorted(
        plans, key=lambda plan: (plan.purpose != "cargo", -len(plan.items) * plan.service.levelled)
    )
    idle = (p for p in laden_first if p.at_sea and p.service.tabulated and not p.work.given)
    fit = (p for p in idle if not (p.iced or p.slack or p.densities))
    base = next(
        (p for p in fit if not (p.service.opened or p.service.area or assessor.beyond(p))), None
    )
    if base is None:
        return None
    ship, heavy = assessor.ship, 0.05 * assessor.weight(base).mass
    plan = Plan(
        "example",
        translated(phrase("Worked example")),
        base.purpose,
        tuple(_as_printed(item, lighter=item.mass > heavy) for item in base.items),
        {**base.tanks, **stowage.stores(ship, EXAMPLE_STORES)},
        may_take_ballast=True,
        service=_between_rows(base.service),
    )
    plan = replace(
        plan, tanks={key: _sounded(ship, key, share) for key, share in plan.tanks.items()}
    )
    ballasted = Ballaster(assessor).ballasted(plan)
    return _result(assessor, plan if NOT_FOUND in ballasted.notes else ballasted)


def _between_rows(service: Service) -> Service:
    """At the end of its table, the rounding of her masses might take her off it."""
    if not (service.ballast_draught and service.draughts):
        return service
    least, greatest = service.draughts
    return replace(service, ballast_draught=greatest - EXAMPLE_SHALLOWER * (greatest - least))


def _as_printed(item: Item, *, lighter: bool) -> Item:
    mass = grids.rounded_down(EXAMPLE_CARGO * item.mass, 3) if lighter else round(item.mass, 2)
    centre = {axis: round(getattr(item, axis), 3) for axis in ("lcg", "tcg", "vcg")}
    return item.model_copy(update={"mass": mass, "fsm": round(item.fsm, 1), **centre})


def _sounded(ship: Ship, key: str, per_cent: float) -> float:
    if not 1 < per_cent < 95:
        return per_cent
    space = ship.tanks[key]
    level = round(space.filled(per_cent / 100).level, 2)
    return 100 * space.at_levels([level])[0].volume / space.capacity
