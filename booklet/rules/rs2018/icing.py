"""2.4.7: in a restricted area these take the place of 2.2.1's limits on the largest lever."""

from booklet.rules import curve_checks
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.text import phrase


@criterion(phrase("Maximum righting lever"), "m", exposed=False)
@needs_openings
@each_side
def gz_max(condition: Condition, side: Heeled) -> Check:
    """2.4.7."""
    return curve_checks.largest_lever("2.4.7", condition, side, 0.20, 25.0)


@criterion(phrase("Angle of the maximum lever"), "deg", exposed=False)
@needs_openings
@each_side
def gz_max_angle(condition: Condition, side: Heeled) -> Check:
    """2.4.7."""
    return curve_checks.angle_of_maximum("2.4.7", condition, side, 25.0)
