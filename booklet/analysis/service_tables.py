"""What is tabulated for each service, and for each rule book."""

from collections.abc import Sequence

from booklet.analysis import form_tables, grids, outlines
from booklet.results import (
    AngleRow,
    AnyCase,
    CriterionResult,
    CrossCurvePoint,
    LimitRow,
    ServiceResult,
)
from booklet.rules.check import Criterion
from booklet.rules.choice import Rules, rules_for
from booklet.rules.service import Service, Situation
from booklet.rules.ship import Ship


def cross_curves(ship: Ship, name: str, trim: float) -> list[CrossCurvePoint]:
    """Of a service that has buoyancy of its own, from the displacement at which it begins."""
    service = rules_for(ship).services[name]
    every = grids.displacements(ship, trim)
    light = sum(each <= service.least_displacement for each in every)
    own = every[max(light - 1, 0) :]
    return form_tables.cross_curves(ship, trim, own, form=ship.form_in(service))


def service(
    ship: Ship, own: Service, kn: Sequence[CrossCurvePoint], angles: Sequence[AngleRow]
) -> ServiceResult:
    bodies = tuple(outlines.views(ship, body.solid) for body in own.buoyant)
    return ServiceResult(own.name, own.title, tuple(kn), tuple(angles), bodies, own.opened)


def criteria(
    rules: Rules,
    situations: Sequence[Situation],
    cases: Sequence[AnyCase],
    limits: Sequence[LimitRow],
) -> tuple[CriterionResult, ...]:
    """Each that was applied, once. Her own limits come after those of the rules."""
    applied = {check.id for case in cases for check in case.checks}
    applied |= {name for row in limits for name in row.by_criterion}
    found: dict[str, Criterion] = {}
    for situation in situations:
        found |= {each.id: each for each in rules.criteria(situation) if each.id not in found}
    return tuple(
        CriterionResult(each.id, each.title, each.unit, each.bound, each.own)
        for each in sorted(found.values(), key=lambda each: each.own)
        if each.id in applied or each.bound == "lower"
    )
