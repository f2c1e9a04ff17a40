"""2.2: the righting lever curve."""

import math

import numpy as np

from booklet.rules import curve_checks
from booklet.rules.check import ROUNDING, Check, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018.rolling import whole
from booklet.rules.rs2018.weather import balance, least_ratio, no_wind
from booklet.text import phrase

PROMINENCE = 0.001  # m: a smaller ripple does not show in a printed lever, and is no maximum
PEAK, FIRST_PEAK = 30.0, 25.0  # degrees, 2.2.1: the least for the maximum, and for the first of two


@criterion(phrase("Area under the curve to 30°"), "m·rad", exposed=False)
@needs_openings
@each_side
def area_30(condition: Condition, side: Heeled) -> Check:
    """2.2.1."""
    return curve_checks.area("2.2.1", condition, side, 0.055, None, 30.0)


@criterion(phrase("Area under the curve to 40° or θf"), "m·rad", exposed=False)
@needs_openings
@each_side
def area_40(condition: Condition, side: Heeled) -> Check:
    """2.2.1."""
    return curve_checks.area("2.2.1", condition, side, 0.09, None, 40.0)


@criterion(phrase("Area from 30° to 40° or θf"), "m·rad", exposed=False)
@needs_openings
@each_side
def area_30_40(condition: Condition, side: Heeled) -> Check:
    """2.2.1."""
    return curve_checks.area("2.2.1", condition, side, 0.03, 30.0, 40.0)


@criterion(phrase("Maximum righting lever"), "m", exposed=False)
@needs_openings
@each_side
def gz_max(condition: Condition, side: Heeled) -> Check:
    """2.2.1: the largest lever from 30° to the end of the curve."""
    limit = float(np.interp(condition.ship.length, (80.0, 105.0), (0.25, 0.20)))
    return curve_checks.largest_lever("2.2.1", condition, side, limit, 30.0)


def _angle_of_maximum(side: Heeled) -> float | None:
    return side.peak[0] if side.peak else None


def _reduction(condition: Condition, ratio: float) -> float:
    """(2.2.2), in degrees, for this value of the weather criterion K."""
    dimensions = condition.ship.dimensions
    proportion = min(max(dimensions.breadth / dimensions.depth, 2.0), 2.5)
    return whole(40 * (proportion - 2) * (min(max(ratio, 1.0), 1.5) - 1) * 0.5)


def _maximum_unbroken(lower: Condition, higher: Condition) -> bool:
    """The angle only falls as G rises, but its limit steps with K."""
    angle = min(_angle_of_maximum(side) or 0.0 for side in higher.sides) + ROUNDING
    if angle >= PEAK:
        return True
    return angle >= PEAK - _reduction(higher, least_ratio(lower, higher))


@criterion(phrase("Angle of the maximum lever"), "deg", unbroken=_maximum_unbroken)
@needs_openings
@each_side
def gz_max_angle(condition: Condition, side: Heeled) -> Check:
    """2.2.1: at least 30°, less what 2.2.2 allows a wide ship."""
    angle = _angle_of_maximum(side)
    check = curve_checks.noting_the_end(_late_enough(angle, condition), angle, condition)
    return as_far_as(PEAK, check, condition, side)


def _late_enough(angle: float | None, condition: Condition) -> Check:
    check, most = Check.at_least("2.2.1", angle, PEAK), _reduction(condition, math.inf)
    if not most:
        return check
    ratios = [found.ratio for each in condition.sides if (found := balance(condition, each))]
    if not ratios:
        undecided = angle is not None and PEAK - most <= angle < PEAK
        return check.not_evaluated(no_wind(condition)) if undecided else check
    reduction = _reduction(condition, min(ratios))
    return Check.at_least("2.2.2", angle, PEAK - reduction) if reduction else check


def _first_peak_unbroken(lower: Condition, higher: Condition) -> bool:
    """Two maxima may come and go between two heights of G. Raising G deepens every fall of the
    curve and lessens every rise. So an early first maximum needs a fall before 25° on the higher
    G's curve, and the second needs a rise after that on the lower G's."""
    for low, high in zip(lower.sides, higher.sides, strict=True):
        if low.positive_range is None:
            continue
        start, end = low.positive_range
        fall = _first_fall(high.curve.points(start, min(end, high.curve.last)))
        if fall is not None and fall < FIRST_PEAK:
            upturned = [(heel, -lever) for heel, lever in low.curve.points(fall, end)]
            if _first_fall(upturned) is not None:
                return False
    return True


def _first_fall(points: list[tuple[float, float]]) -> float | None:
    """The first heel from which a curve falls by more than a ripple."""
    top = points[0]
    for point in points:
        if point[1] < top[1] - PROMINENCE:
            return top[0]
        top = point if point[1] > top[1] else top
    return None


@criterion(
    phrase("Angle of the first of two maxima"), "deg", unbroken=_first_peak_unbroken, exposed=False
)
@needs_openings
@each_side
def gz_first_peak_angle(condition: Condition, side: Heeled) -> Check | None:
    """2.2.1: where the curve has two maxima, the first is at 25° or beyond."""
    peaks = side.curve.peaks(*side.positive_range, PROMINENCE) if side.positive_range else []
    return Check.at_least("2.2.1", peaks[0], FIRST_PEAK) if len(peaks) > 1 else None


@criterion(phrase("Angle of down-flooding θf"), "deg")
@needs_openings
@each_side
def flooding_angle(condition: Condition, side: Heeled) -> Check:
    """2.2.4: with less than 50° she may have only a restricted area of navigation."""
    if not condition.loading.restricted:
        return curve_checks.angle_of_flooding("2.2.4", condition, side, 50.0)
    check = curve_checks.angle_of_flooding("2.2.4", condition, side, None)
    note = phrase("No limit applies in a restricted area of navigation.")
    return check if check.value is None else check.noting(note)
