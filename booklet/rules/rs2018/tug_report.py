"""The figures for a tug's pages: Appendix 1 of 2024, 3.4.3 and 3.4.4."""

from collections.abc import Iterator

from booklet.reports.tug import EscortHeels, PointFactors, TowingWaterline
from booklet.rules.chapter import Survey
from booklet.rules.condition import Condition
from booklet.rules.rs2018 import tug_escort, tug_levers
from booklet.rules.rs2018.tug_escort import EscortRule
from booklet.rules.rs2018.tug_services import ESCORT, TOWING, draughts
from booklet.rules.ship import Ship


def points(ship: Ship) -> Iterator[PointFactors]:
    for point in tug_levers.keys_of(ship).points:
        yield PointFactors(
            point.title,
            tug_levers.height(ship, point),
            point.travel - abs(point.at[1]),
            tug_levers.thrust_factor(ship, point),
            tug_levers.traction_factor(ship, point),
        )


def flooding_angle(condition: Condition, *, watertight: bool) -> float | None:
    if not condition.loading.heeling.openings_known:
        return None
    ship = condition.ship
    return min(tug_levers.flooding_angle(ship, s, watertight=watertight) for s in condition.sides)


def _spanning(values: list[float], low: float, high: float) -> slice:
    """Of rising values: from the last at or below `low` to the first at or above `high`."""
    first = max(sum(value <= low for value in values) - 1, 0)
    return slice(first, sum(value < high for value in values) + 1)


def waterlines(ship: Ship, survey: Survey, *, watertight: bool) -> Iterator[TowingWaterline]:
    """On an even keel, over the draughts of her cases, with their ice."""
    rows = survey.table(f"{TOWING}-ice" if ship.ices else TOWING)
    ranges = [found for name in (TOWING, ESCORT) if (found := draughts(survey, name))]
    least = min((low for low, _ in ranges), default=0.0)
    for row in rows[_spanning([row.upright.draught for row in rows], least, float("inf"))]:
        yield TowingWaterline(
            row.weight.mass,
            row.upright.draught,
            tug_levers.lateral_area(ship, row.waterline),
            tug_levers.deck_angle(row),
            flooding_angle(Condition(row), watertight=watertight),
        )


def escort_heels(condition: Condition, rules: list[EscortRule]) -> EscortHeels:
    def heel(speed: float) -> float | None:
        lever = tug_escort.lever_at(condition.loading, speed)
        heels = [side.heel_under(lever) if lever else None for side in condition.sides]
        return None if None in heels else max(each or 0.0 for each in heels)

    return EscortHeels(
        condition.upright.draught,
        tuple(map(heel, tug_escort.speeds(condition.ship))),
        _permissible_heel(condition, rules),
    )


def _permissible_heel(condition: Condition, rules: list[EscortRule]) -> float | None:
    if not condition.loading.heeling.openings_known:
        return None
    return min(rule.permissible_heel(condition) for rule in rules)


def least_escort_heel(survey: Survey, rules: list[EscortRule]) -> Iterator[float | None]:
    """The permissible heel in each row of her tables that she may escort at. It changes slowly
    with KG, so it is tried at the allowable KG, and at two lower ones."""
    if (span := draughts(survey, ESCORT)) is None:
        return
    own = [row for row in survey.limits if row.regime in (ESCORT, f"{ESCORT}-ice")]
    for regime, trim in dict.fromkeys((row.regime, row.trim) for row in own):
        limits = [row for row in own if (row.regime, row.trim) == (regime, trim)]
        loadings = survey.table(regime, trim)
        within = _spanning([each.upright.draught for each in loadings], *span)
        for loading, limit in list(zip(loadings, limits, strict=True))[within]:
            for share in (1.0, 0.8, 0.5) if limit.kg_max else ():
                condition = Condition(loading, share * (limit.kg_max or 0.0))
                yield _permissible_heel(condition, rules)
