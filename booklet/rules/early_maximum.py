"""What stands in for a late maximum of the curve in a wide ship. Several clauses word it alike."""

from booklet.rules import curve_checks
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.text import phrase

CLAUSE = "2.2.3"  # of 2024


def _end(side: Heeled) -> float:
    return min(side.peak[0] if side.peak else 0.0, 30.0)


def _least_area(end: float) -> float:
    """(2.2.3.2), between 15° and 30°."""
    return 0.055 + 0.001 * (30.0 - max(end, 15.0))


@criterion(phrase("Angle of the maximum lever"), "deg", exposed=False)
@needs_openings
@each_side
def gz_max_angle(condition: Condition, side: Heeled) -> Check:
    """2.2.3.1."""
    return curve_checks.angle_of_maximum(CLAUSE, condition, side, 15.0)


@criterion(phrase("Area under the curve to θmax or 30°"), "m·rad", exposed=False)
@needs_openings
@each_side
def area_to_maximum(condition: Condition, side: Heeled) -> Check:
    """2.2.3.2. As G rises the maximum only comes earlier, so the area falls as its limit grows."""
    end = _end(side)
    return curve_checks.area(CLAUSE, condition, side, _least_area(end), None, end)
