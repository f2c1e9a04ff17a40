"""Appendix 4: the lift on a unit's upper hull and helideck."""

import math

import numpy as np
import pytest

from booklet.rules.modu2022.wind import ANGLES, UPRIGHT, afloat, heeling
from booklet.rules.modu2022.wind_lift import BeyondCharts, Lifting
from booklet.rules.modu2022.wind_rose import Load
from booklet.vessel.kinds.unit_weather import Lift
from tests.rules.platforms import (
    COLUMNS,
    CURVE,
    Q,
    allowed,
    at,
    floating,
    growth,
    part,
    platform,
)

approx = pytest.approx


def test_the_lift_by_hand(tmp_path):
    pad = {"id": "pad", "surface": "helideck", "box": [40, 50, -5, 5, 19, 20]}
    helideck = {"angles": [0, 20], "lift": [0, 1.0]}
    curves = [CURVE | {"height": 0.2}, CURVE | {"height": 0.4, "lift": [0, 4.0]}]
    loading = floating(
        platform(tmp_path, COLUMNS, members=[pad], lift={"curves": curves, "helideck": helideck})
    )
    cos, tan = math.cos(math.radians(10)), math.tan(math.radians(10))
    for azimuth, to_windward in ((180.0, 25), (0.0, 0)):
        force, moment = (each[UPRIGHT] for each in afloat(loading).wind(azimuth, 36))
        hull, deck = (Q * growth(12) * tan * each for each in (1.5 * 1600, 0.5 * 100))
        vertical = Q * (0.2 * 1600 * 40 + 0.5 * 100 * to_windward)
        depth = afloat(loading).underwater(azimuth, 36).depth[list(ANGLES).index(10)]
        about_water = moment * cos + hull * 12 + deck * 15.5 + vertical
        expected = allowed(force * cos + hull + deck, about_water, depth)
        assert at(heeling(loading, azimuth), 10) == pytest.approx(expected)
    assert "height 0.10" in str(heeling(floating(loading.ship, 12), 0).missing)


def test_without_the_charts_it_is_not_known(tmp_path):
    assert "unit_weather.lift.curves" in str(
        heeling(floating(platform(tmp_path, COLUMNS)), 90).missing
    )
    pad = {"id": "pad", "surface": "helideck", "box": [40, 50, -5, 5, 19, 20]}
    assert "unit_weather.lift.helideck" in str(
        heeling(floating(platform(tmp_path, members=[pad])), 0).missing
    )


@pytest.mark.parametrize(("filled", "needs_charts"), [(0.895, False), (0.905, True)])
def test_an_upper_hull_is_rectangular_if_it_fills_nine_tenths_of_one(filled, needs_charts):
    notch = 40 - 160 * (1 - filled)
    outline = [[0, 0], [40, 0], [40, 15], [notch, 15], [notch, 25], [40, 25], [40, 40], [0, 40]]
    deck = part("upper-hull", "deck", prism={"bottom": 14, "top": 18, "outline": outline})
    assert bool(Lifting([deck], None).missing) is needs_charts


def turning(curves, azimuth=0, draught=8):
    """m_y at 20° of a deck 40 m long and 20 m wide, with its centre at z = 16."""
    deck = part("upper-hull", "deck", box=[0, 40, -10, 10, 14, 18])
    lifting = Lifting([deck], Lift(curves=[CURVE | {"lift": [0, 0]} | each for each in curves]))
    return lifting.load(Load(0, 0), np.array([20.0]), azimuth, draught, 36).moment[0] / (Q * 800)


def test_the_charts_are_interpolated_by_aspect_and_blended_between_her_axes():
    curves = [{"aspect": 0.25, "moment": [0, 0.1]}, {"aspect": 2.25, "moment": [0, 0.9]}]
    assert turning(curves, 30) == approx(0.75 * 0.2 * 40 + 0.25 * 0.8 * 20)


@pytest.mark.parametrize("side", [-1, 1])
def test_a_chart_serves_within_two_per_cent_of_its_own_ratio(side):
    """Her aspects are 0.5 and 2."""

    def charts(off):
        return [{"aspect": 2**side / (1 + side * off)}, {"aspect": 3**-side}]

    assert turning(charts(0.0199)) == approx(0.4 * 40)
    with pytest.raises(BeyondCharts):
        turning(charts(0.0201))


def test_the_moment_of_the_lift_counts_from_upright_and_not_to_windward(tmp_path):
    level, turned = (
        heeling(floating(platform(tmp_path, COLUMNS, lift={"curves": [CURVE | own]})), 90)
        for own in ({}, {"moment": [0.1, 0.4]})
    )
    assert turned.moment - level.moment == approx(1.05 * Q * 0.1 * 1600 * 40)
    assert at(turned, -5) == approx(at(level, -5))
