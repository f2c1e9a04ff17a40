"""2.1 on curves that are drawn with a ruler, and the least K between two heights of G. A bound
that is too high would let allowable KG jump a gap in which she fails."""

import pytest

from booklet.rules.rs2018 import weather
from tests.rules.drawn import condition, side, verdict

RISING = (60, 0.6), (90, 0)  # a centimetre for each degree
# Under a steady lever of 0.1 m the first rests at 10° and meets the gust's lever at 15°, and the
# second at 12.5° and 18.75°. Areas a and b are triangles, and b ends at 50°.
STIFF, TENDER = side((90, 0.9)), side((90, 0.72))


@pytest.mark.parametrize(("roll", "passed"), [(29.9, True), (30, True), (30.1, False)])
def test_the_weather_criterion(roll, passed):
    """She rests at 10°, and the gust's lever meets the curve at 15°: 35° short of 50°."""
    found = verdict(weather.weather, condition(side(*RISING), wind=0.1, roll=roll))
    assert found == (pytest.approx((35 / (roll + 5)) ** 2), "at least", 1, passed)


def test_area_b_ends_at_50_degrees_where_the_curve_never_falls():
    found = weather.weather.test(condition(side((90, 0.9)), wind=0.1, roll=30))
    assert found.value == pytest.approx(1)


@pytest.mark.parametrize(
    ("points", "passed"),
    [([(49.9, 0.499)], None), ([(50, 0.5)], True), ([(30, 0.3), (45, 0.1)], True)],
    ids=["short", "to 50°", "to the second crossing"],
)
def test_approved_curves_must_reach_the_end_of_area_b(points, passed):
    short = condition(side(*points), wind=0.1, roll=10, table_ends=points[-1][0])
    assert weather.weather.test(short).passed is passed


@pytest.mark.parametrize(
    ("keys", "why"), [({"wind": None}, "wind_pressure"), ({"draught": 0.0005}, "needs a draught")]
)
def test_without_a_wind_or_a_draught_the_weather_criterion_is_not_evaluated(keys, why):
    her = condition(side(*RISING), **keys)
    assert verdict(weather.weather, her) == (None, "at least", 1, None)
    assert why in str(weather.weather.test(her).notes[0])


@pytest.mark.parametrize(("deck_edge", "limit"), [(None, 16), (21, 16), (15, 12)])
@pytest.mark.parametrize(("beyond", "passed"), [(-0.01, True), (0.01, False), (None, None)])
def test_the_heel_under_steady_wind(deck_edge, limit, beyond, passed):
    heel = beyond and limit + beyond
    her = condition(side(*RISING, deck_edge=deck_edge), wind=heel and heel / 100)
    assert verdict(weather.steady_heel, her) == (pytest.approx(heel), "at most", limit, passed)


def least_k(apart, higher=TENDER, **keys):
    return weather.least_ratio(
        condition(STIFF, wind=0.1, kg=5, roll=20, **keys),
        condition(higher, wind=0.1, kg=5 + apart, roll=18, **keys),
    )


def test_the_worse_side_bounds_k():
    lower, higher = (condition(STIFF, TENDER, wind=0.1, kg=kg) for kg in (5, 6))
    assert weather.least_ratio(lower, higher) == pytest.approx((31.25 / (20 + 6.25)) ** 2)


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
