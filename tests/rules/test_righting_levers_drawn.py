"""The limits on the curve in section 2 and in the IS Code, on curves that are drawn with a ruler.

A criterion is `unbroken` if, holding at two heights of G, it surely holds between them."""

import math

import pytest

from booklet.rules import curve_checks, early_maximum
from booklet.rules.imo2008 import general as code
from booklet.rules.rs2018 import icing, righting_levers
from tests.rules.drawn import condition, peaking, side, verdict

BEYOND = pytest.mark.parametrize(("beyond", "passed"), [(0.01, True), (0, True), (-0.01, False)])
RISING = (60, 0.6), (90, 0)  # a centimetre for each degree


@pytest.mark.parametrize(
    ("criterion", "start", "end", "limit"),
    [
        (righting_levers.area_30, 0, 30, 0.055),
        (righting_levers.area_40, 0, 40, 0.09),
        (righting_levers.area_30_40, 30, 40, 0.03),
    ],
    ids=["30", "40", "30 to 40"],
)
def test_the_areas_of_2_2_1(criterion, start, end, limit):
    area = math.radians(end**2 - start**2) / 200
    assert verdict(criterion, condition(side(*RISING))) == (
        pytest.approx(area),
        "at least",
        limit,
        True,
    )


@pytest.mark.parametrize(
    ("criterion", "length", "start", "limit"),
    [
        (righting_levers.gz_max, 79, 30, 0.25),
        (righting_levers.gz_max, 90, 30, 0.23),
        (righting_levers.gz_max, 106, 30, 0.20),
        (icing.gz_max, 79, 25, 0.20),
        (code.gz_max, 79, 30, 0.20),
    ],
)
def test_the_largest_lever_counts_from_its_angle(criterion, length, start, limit):
    falling = condition(side((20, 0.3), (50, 0)), length=length)
    lever = (50 - start) / 100
    assert verdict(criterion, falling)[:3] == (
        pytest.approx(lever),
        "at least",
        pytest.approx(limit),
    )


@pytest.mark.parametrize(("flooding", "lever"), [(29.9, 0), (30.1, 0.301)])
def test_a_curve_that_ends_before_that_angle_has_no_such_lever(flooding, lever):
    found = verdict(code.gz_max, condition(side(*RISING, flooding=flooding)))
    assert found == (pytest.approx(lever), "at least", 0.2, lever > 0)


@BEYOND
@pytest.mark.parametrize(
    ("criterion", "limit"),
    [
        (righting_levers.gz_max_angle, 30),
        (icing.gz_max_angle, 25),
        (code.gz_max_angle, 25),
        (early_maximum.gz_max_angle, 15),
    ],
)
def test_the_angle_of_the_maximum(criterion, limit, beyond, passed):
    found = verdict(criterion, condition(peaking(limit + beyond)))
    assert found == (pytest.approx(limit + beyond), "at least", limit, passed)


def wide(angle, k, breadth, **keys):
    """She rolls to `angle` in no wind, so that a and b are triangles of one height."""
    return condition(peaking(angle, k * angle), roll=angle, breadth=breadth, **keys)


@pytest.mark.parametrize(
    ("breadth", "k", "relief"),
    [
        (25, 1.449, 4),
        (25, 1.451, 5),
        (30, 1.449, 4),  # B/D is taken as 2.5
        (24.49, 1.8, 4),  # and K as 1.5
        (24.51, 1.8, 5),
        (19, 1.8, 0),
    ],
)
def test_formula_2_2_2(breadth, k, relief):
    assert righting_levers.gz_max_angle.test(wide(26, k, breadth)).limit == 30 - relief


def test_the_relief_is_that_of_the_side_with_the_smaller_k():
    both = condition(peaking(26, 26 * 1.2), peaking(26, 26 * 1.4), roll=26, breadth=25)
    assert righting_levers.gz_max_angle.test(both).limit == 28


@pytest.mark.parametrize("breadth", [19, 25])
def test_a_k_below_one_neither_earns_relief_nor_raises_the_limit(breadth):
    assert righting_levers.gz_max_angle.test(wide(26, 1.8, breadth, wind=1)).limit == 30


@pytest.mark.parametrize(
    ("angle", "passed"), [(25.9, False), (26, None), (26.1, None), (29.9, None), (30, True)]
)
def test_with_k_unknown_only_the_angles_that_relief_could_save_are_undecided(angle, passed):
    assert righting_levers.gz_max_angle.test(wide(angle, 1.8, 24.49, wind=None)).passed is passed


@pytest.mark.parametrize(("ends", "passed"), [(29.9, None), (30, True)])
def test_approved_curves_must_reach_the_angle_that_is_asked_for(ends, passed):
    short = condition(side((ends, 0.3)), table_ends=ends)
    check = righting_levers.gz_max_angle.test(short)
    assert check.passed is passed
    assert "still rising" in str(check.notes[0])


@pytest.mark.parametrize(
    ("points", "flooding", "passed"),
    [
        ([(20, 0.4), (29, 0), (30, -0.1)], None, True),
        ([(30, 0.6)], 30, True),
        ([(30, 0.6)], 31, None),
    ],
    ids=["she capsizes", "she floods", "neither"],
)
def test_an_area_needs_no_more_of_the_approved_curves_than_she_has_range(points, flooding, passed):
    short = condition(side(*points, flooding=flooding), table_ends=30)
    assert righting_levers.area_40.test(short).passed is passed


@pytest.mark.parametrize(("dip", "peaks"), [(0.00099, 1), (0.00101, 2)])
def test_a_dip_of_less_than_a_millimetre_makes_no_second_maximum(dip, peaks):
    humped = condition(side((20, 0.2), (25, 0.2 - dip), (50, 0.5), (90, 0)))
    assert (righting_levers.gz_first_peak_angle.test(humped) is None) == (peaks == 1)


@BEYOND
def test_the_first_of_two_maxima(beyond, passed):
    humped = condition(side((25 + beyond, 0.3), (35, 0.2), (50, 0.5), (90, 0)))
    found = verdict(righting_levers.gz_first_peak_angle, humped)
    assert found == (pytest.approx(25 + beyond), "at least", 25, passed)


@BEYOND
def test_the_flooding_angle(beyond, passed):
    found = verdict(righting_levers.flooding_angle, condition(side(*RISING, flooding=50 + beyond)))
    assert found == (50 + beyond, "at least", 50, passed)


@BEYOND
def test_a_curve_that_could_not_be_followed_so_far_does_not_show_that_she_stays_dry(beyond, passed):
    short = side((50 + beyond, 0.5))
    assert curve_checks.angle_of_flooding("", condition(short), short, 50).passed is passed


@pytest.mark.parametrize(
    ("peak", "end", "limit"), [(12, 12, 0.070), (15, 15, 0.070), (20, 20, 0.065), (40, 30, 0.055)]
)
def test_the_area_to_an_early_maximum(peak, end, limit):
    found = verdict(early_maximum.area_to_maximum, condition(peaking(peak)))
    assert found[:3] == (
        pytest.approx(math.radians(end**2) / 200),
        "at least",
        pytest.approx(limit),
    )


@pytest.mark.parametrize(
    ("angles", "breadth", "unbroken"),
    [
        ([30], 19, True),
        ([29.9], 19, False),
        ([31, 29.9], 19, False),
        ([25], 25, True),
        ([24.9], 25, False),
    ],
)
def test_the_maximum_must_be_late_enough_with_the_least_relief(angles, breadth, unbroken):
    her = condition(*map(peaking, angles), roll=10, breadth=breadth)
    assert righting_levers.gz_max_angle.unbroken(her, her) is unbroken


def humped(first, dip, rise):
    return side((first, 0.3), (35, 0.3 - dip), (50, 0.3 - dip + rise), (90, 0))


@pytest.mark.parametrize(
    ("lower", "higher", "unbroken"),
    [
        (humped(24.9, -0.1, 0.1), humped(24.9, 0.1, -0.1), False),
        (humped(25, -0.1, 0.1), humped(25, 0.1, -0.1), True),
        (humped(24.9, 0.05, -0.1), humped(24.9, 0.1, -0.1), True),
        (humped(24.9, -0.1, 0.1), humped(24.9, 0.0009, 0.1), True),
        (side((24.9, 0.3), (40, 0.1), (90, 0.5), flooding=30), humped(24.9, 0.1, 0.1), True),
        (side((20, 0.3), (22, 0.3), (23, 0.4), flooding=22.9), humped(24.9, 0.1, 0.1), True),
        (side((90, 0.9)), side((20, 0.2), (20.1, 0.1999)), True),
    ],
    ids=[
        *("early fall, later rise", "late fall", "no later rise", "a ripple"),
        *("a rise after she floods", "a fall after she floods", "a shorter curve"),
    ],
)
def test_two_maxima_may_come_and_go_between_curves_that_have_one(lower, higher, unbroken):
    between = righting_levers.gz_first_peak_angle.unbroken
    assert between(condition(lower), condition(higher)) is unbroken
