"""The figures that the pages on containers print (3.10.8; App. 1, 3.6.2.7 and 4.1.3.10)."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from booklet.reports.containers import (
    BayStacks,
    DeckStow,
    SpeedRow,
    SpeedTable,
    TurningReport,
    ViewAhead,
)
from booklet.rules.chapter import Survey
from booklet.rules.condition import Condition, Loading
from booklet.rules.methods.bridge_view import sight
from booklet.rules.rs2018.containers_heel import (
    PRESSURE,
    Turning,
    TurningCriterion,
    over_hatches,
    permissible_heel,
)
from booklet.rules.rs2018.containers_stowage import Slot
from booklet.rules.rs2018.stow_windage import added_windage
from booklet.rules.service import Service, Situation
from booklet.rules.ship import Ship
from booklet.vessel.kinds.containers import Containers

HEIGHTS = (0.15, 0.3, 0.45, 0.6, 0.8, 1.0, 1.25, 1.5, 2.0, 3.0, 5.0)  # m of GM


def stacks(order: Sequence[Slot]) -> tuple[BayStacks, ...]:
    """From forward, and in each bay the deck first."""
    groups: dict[tuple[int, str], list[Slot]] = {}
    for slot in order:
        if slot.y == slot.block.rows[0]:
            groups.setdefault((id(slot.block), slot.bay), []).append(slot)
    found = [
        BayStacks(
            bay=top.bay,
            x=top.x,
            hold=top.block.hold,
            type=top.type,
            rows=tuple(sorted(top.block.rows)),
            base=top.block.base,
            centres=tuple(slot.z for slot in stack),
            top=top.top,
            stack_mass=top.block.stack_mass,
            greatest_means=tuple(slot.greatest_mean for slot in stack),
        )
        for stack in groups.values()
        for top in stack[-1:]
    ]
    return tuple(sorted(found, key=lambda each: (-each.x, each.hold is not None, each.base)))


def _trims(survey: Survey) -> list[float]:
    return sorted({row.trim for row in survey.limits})


def stows(
    ship: Ship, survey: Survey, plan: Containers, services: Mapping[int, Service]
) -> tuple[DeckStow, ...]:
    found = []
    for count, service in services.items():
        added = added_windage(survey.exposure, service.deck_cargo)
        least = []
        if bridge := plan.bridge:
            # The sea must stand as high as the line of sight, where the blind distance ends.
            line = sight(ship, bridge, service.deck_cargo)
            x = line.bow + bridge.blind_distance
            least = [(t, line.at(x) - ship.form.waterline(0.0, t).at(x)) for t in _trims(survey)]
        centre = added.z if service.deck_cargo and added.area > 0 else None
        found.append(DeckStow(count, added.area, centre, tuple(least)))
    return tuple(found)


def view(
    ship: Ship, survey: Survey, plan: Containers, carries: Callable[[Situation], bool]
) -> ViewAhead | None:
    """In the case that hides the most."""
    if plan.bridge is None:
        return None
    found = []
    for key, condition in survey.conditions.items():
        if carries((loading := condition.loading).situation):
            line = sight(ship, plan.bridge, loading.deck_cargo)
            hidden = line.blind_distance(loading.waterline)
            outlines = tuple(item.outline for item in loading.deck_cargo if item.outline)
            found.append(ViewAhead(key, line.slope, line.bow, hidden, outlines))
    return max(found, key=lambda v: (v.blind_distance is None, v.blind_distance or 0), default=None)


def turning(
    ship: Ship, survey: Survey, clause: str, services: Mapping[int, Service]
) -> TurningReport:
    """A second table, if the coaming may set the limit. The whole stow's corners are the first to
    immerse, so it serves for any number of tiers."""
    criteria = survey.criteria(Situation(services[0]))
    loaded = Condition(survey.table(services[0].name)[-1])
    rules = [each.rule for each in criteria if isinstance(each, TurningCriterion)]
    rule = max(rules, key=lambda each: each.lever(loaded, 1.0))
    tables = [_speeds(ship, survey, rule, services[0])]
    highest = services[max(services)]
    if any(map(over_hatches, survey.table(highest.name)[:1])):
        tables.append(_speeds(ship, survey, rule, highest))
    return TurningReport(clause, rule.formula, PRESSURE, tuple(tables))


def _speeds(ship: Ship, survey: Survey, rule: Turning, service: Service) -> SpeedTable:
    """Each figure is the least over her trims, so that the master needs only draught and GM."""
    by_trim = [table for trim in _trims(survey) if (table := survey.table(service.name, trim))]
    level = survey.table(service.name)
    light = sum(each.upright.draught <= survey.exposure.least_draught for each in level)
    draughts = [each.upright.draught for each in level[max(light - 1, 0) :]]
    rows = [_row(ship, rule, d, [_nearest(table, d) for table in by_trim]) for d in draughts]
    count = max(len(row.speeds) for row in rows)
    whole = (replace(row, speeds=(row.speeds + row.speeds[-1:] * count)[:count]) for row in rows)
    return SpeedTable(bool(service.deck_cargo), HEIGHTS[:count], tuple(whole))


def _nearest(table: Sequence[Loading], draught: float) -> Loading:
    return min(table, key=lambda loading: abs(loading.upright.draught - draught))


def _row(ship: Ship, rule: Turning, draught: float, loadings: Sequence[Loading]) -> SpeedRow:
    """As far as the first GM at which she need not slow down."""
    if not all(loading.heeling.deck_edge_known for loading in loadings):
        return SpeedRow(draught, None, (None,))
    service_speed, heels = ship.file.ship.speed, []
    speeds: list[float | None] = []
    for gm in HEIGHTS:
        conditions = [Condition(each, max(each.upright.kmt - gm, 0.0)) for each in loadings]
        heels += [permissible_heel(each, side)[0] for each in conditions for side in each.sides]
        speed = min(map(rule.greatest_speed, conditions))
        speeds.append(min(speed, service_speed) if speed and service_speed else None)
        if speeds[-1] == service_speed:
            break
    return SpeedRow(draught, min(heels), tuple(speeds))


def inclining_lever(ship: Ship, plan: Containers) -> float | None:
    """How far athwartships the water goes, from one tank to the other."""
    test = plan.inclining
    if not (test and test.between and test.mass):
        return None
    densities = {tank.key: tank.density for tank in ship.file.tanks}
    first, second = (
        ship.tanks[key].filled(test.mass / (densities[key] * ship.tanks[key].capacity)).centre[1]
        for key in test.between
    )
    return abs(first - second)
