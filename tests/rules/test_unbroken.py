"""Whether a criterion that holds at two heights of G surely holds between them. A wrong yes would
let allowable KG jump a gap in which she fails."""

import pytest

from booklet.rules.rs2018 import righting_levers, weather
from tests.rules.drawn import condition, peaking, side

# Under a steady lever of 0.1 m the first rests at 10° and meets the gust's lever at 15°, and the
# second at 12.5° and 18.75°. Areas a and b are triangles, and b ends at 50°.
STIFF, TENDER = side((90, 0.9)), side((90, 0.72))


def least_k(apart, higher=TENDER, **keys):
    return weather.least_ratio(
        condition(STIFF, wind=0.1, kg=5, roll=20, **keys),
        condition(higher, wind=0.1, kg=5 + apart, roll=18, **keys),
    )


def test_far_apart_k_is_bounded_by_the_larger_a_and_the_smaller_b_at_the_greater_roll():
    assert least_k(0.1) == pytest.approx((31.25**2 / 250) / (25**2 / 200))


def test_close_together_k_lies_between_its_ends():
    assert least_k(0.001, unrounded=19) == pytest.approx((31.25 / (20 + 6.25)) ** 2)
    assert least_k(0.001) == pytest.approx((31.25 / (18 + 6.25)) ** 2)  # a roll that has no steps


@pytest.mark.parametrize(
    "higher",
    [
        side((16, 0.14), (17, 0.13), (20, 0.2), (90, 0.9)),
        side((90, 0.1)),
        side((-90, 0.9), (-7, 0.16), (-5, -0.04), (0, 0), (90, 0.72)),
    ],
    ids=["a hump under the gust", "no rest", "no return from the greater roll"],
)
def test_there_is_no_bound_on_k(higher):
    assert least_k(0.1, higher) == 0


@pytest.mark.parametrize(("roll", "unbroken"), [(29.9, True), (30.1, False)])
def test_the_weather_criterion_needs_that_bound_to_be_one(roll, unbroken):
    lower, higher = (condition(STIFF, wind=0.1, roll=roll, kg=kg) for kg in (5, 6))
    assert weather.weather.unbroken(lower, higher) is unbroken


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
        (humped(24.9, -0.1, 0.1), side((20, 0.2)), True),
    ],
    ids=["early fall, later rise", "late fall", "no later rise", "a ripple", "a shorter curve"],
)
def test_two_maxima_may_come_and_go_between_curves_that_have_one(lower, higher, unbroken):
    between = righting_levers.gz_first_peak_angle.unbroken
    assert between(condition(lower), condition(higher)) is unbroken
