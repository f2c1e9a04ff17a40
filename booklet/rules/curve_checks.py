"""Measures of the righting lever curve that several rules limit, each with its own figure."""

from dataclasses import replace

from booklet.rules.check import Check, as_far_as
from booklet.rules.condition import Condition, Heeled
from booklet.statics.curve import LAST_HEEL
from booklet.text import Figure, phrase


def area(
    clause: str, condition: Condition, side: Heeled, limit: float, start: float | None, end: float
) -> Check:
    """From equilibrium, if there is no start."""
    return as_far_as(end, Check.at_least(clause, side.area(start, end), limit), condition, side)


def largest_lever(
    clause: str,
    condition: Condition,
    side: Heeled,
    limit: float,
    start: float = 0.0,
    end: float = LAST_HEEL,
) -> Check:
    """Between two heels, as far as the curve is positive."""
    if side.positive_range is None or side.positive_range[1] < start:
        note = phrase("The curve ends before {angle}°.", angle=Figure(start, 0))
        return as_far_as(start, Check.at_least(clause, 0.0, limit).noting(note), condition, side)
    heel, lever = side.curve.largest(start, min(end, side.positive_range[1]))
    return noting_the_end(Check.at_least(clause, lever, limit), heel, condition)


def angle_of_maximum(clause: str, condition: Condition, side: Heeled, limit: float) -> Check:
    angle = side.peak[0] if side.peak else None
    check = noting_the_end(Check.at_least(clause, angle, limit), angle, condition)
    return as_far_as(limit, check, condition, side)


def noting_the_end(check: Check, heel: float | None, condition: Condition) -> Check:
    if heel is None or heel != condition.loading.heeling.table_ends:
        return check
    note = phrase("The lever is still rising where the approved cross-curves end.")
    return check.noting(note)


def angle_of_flooding(
    clause: str, condition: Condition, side: Heeled, limit: float | None
) -> Check:
    angle = side.flooding_angle
    if angle is not None:
        return (
            Check.at_least(clause, angle, limit)
            if limit
            else Check(clause, angle, None, "at least", True)
        )
    check = Check(clause, None, limit, "at least", limit is None or side.end >= limit)
    heeling = condition.loading.heeling
    if heeling.table_ends is not None:  # the curve ends with the table, and not with her
        return replace(check, passed=True)
    if not heeling.openings_known:
        return check
    return check.noting(phrase("No opening floods her to {end}°.", end=Figure(side.end, 0)))
