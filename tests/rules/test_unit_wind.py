"""Section 2 of the rules for units, against figures worked by hand."""

import math
from dataclasses import replace

import pytest

from booklet.rules.modu2022.weather import weather_of
from booklet.rules.modu2022.wind import heeling
from booklet.vessel.schema import Item
from tests.rules.platforms import (
    COLUMNS,
    CURVE,
    DERRICK,
    HOUSE,
    Q,
    allowed,
    at,
    file_of,
    floating,
    growth,
    platform,
    runs,
)
from tests.turning import turned_file


def test_a_pontoon_with_a_house_and_a_derrick_by_hand(tmp_path):
    rows = [  # area, C_S, height above the water
        (40 * 6, 1.1, 3),
        (10 * 12, 1.2, 12),
        (8 * 15 * 0.45, 1.7, 25.5),
        (8 * 15 * 0.45, 1.7, 40.5),
        (20, 1.5, 16),
    ]
    force = Q * sum(area * shape * growth(height) for area, shape, height in rows)
    moment = Q * sum(area * shape * growth(height) * height for area, shape, height in rows)
    crane = {"id": "crane", "surface": "beams", "area": 20, "at": [5, 0, 20]}
    wind = heeling(floating(platform(tmp_path, members=[HOUSE, DERRICK, crane])), 90)
    assert wind.moment == pytest.approx(allowed(force, moment, 2))
    assert (wind.force, wind.area) == pytest.approx((1.02 * force, 1.02 * force / Q))
    assert wind.curve.at(0) == pytest.approx(wind.moment / (9.81 * 1.025 * 40 * 30 * 4))
    assert wind.missing is None


def test_inclined_she_shows_what_emerges(tmp_path):
    """At 10° her windward side rises by 15·tan 10°, and her bottom stays under water."""
    cos, tan = math.cos(math.radians(10)), math.tan(math.radians(10))
    dry, wet = (6 + 15 * tan) * cos, (4 + 15 * tan) * cos
    force = Q * 1.1 * 40 * dry
    wind = heeling(floating(platform(tmp_path)), 90)
    assert at(wind, 10) == pytest.approx(allowed(force, force * dry / 2, wet / 2))
    assert wind.curve.at(-10) == pytest.approx(wind.curve.at(10))


def test_a_lowered_leg_leaves_the_wind_and_meets_the_water(tmp_path):
    leg = {"id": "leg", "surface": "three-sided-leg", "box": [18, 22, -2, 2, 0, 24]}
    ship, lattice = platform(tmp_path, members=[leg]), 4 * 0.3 * 1.5
    raised, lowered = (heeling(floating(ship, lowered=each), 90) for each in (0, 10))
    assert raised.area == pytest.approx(1.02 * (264 + 14 * lattice * growth(13)))
    assert lowered.area == pytest.approx(1.02 * (264 + 4 * lattice))
    assert lowered.depth == pytest.approx((176 * 2 + 10 * lattice * 9) / (176 + 10 * lattice))


def test_turning_the_model_turns_the_wind(tmp_path):
    house = HOUSE | {"box": [2, 12, 4, 14, 18, 26]}
    file = file_of(COLUMNS, members=[house], lift={"curves": [CURVE]})
    own, turned = (
        floating(platform(tmp_path, file=file)),
        floating(platform(tmp_path, file=turned_file(file, 30, (20, 0)))),
    )
    for azimuth in (0, 50, 200):
        expected = heeling(own, azimuth).moments
        assert heeling(turned, azimuth + 30).moments == pytest.approx(expected, rel=1e-4)
    assert not own.service.weather.symmetric
    assert weather_of(platform(tmp_path, members=[HOUSE, DERRICK])).symmetric


def test_model_tests_take_the_place_of_the_members(tmp_path):
    tests = {"source": "Report 1", "speed": 18, "runs": runs()}
    ship = platform(tmp_path, model_tests=tests, drift_depth=[[3, 1], [4.5, 4]])
    wind = heeling(floating(ship), 337.5)
    assert at(wind, 10) == pytest.approx(allowed(4 * 1157.5, 4 * 6000, 3))
    assert at(wind, 50) == pytest.approx(allowed(4 * 1157.5, 4 * 8000, 3))
    assert wind.missing is None
    shallower = heeling(floating(ship, 3), 0)
    assert shallower.moment == pytest.approx(allowed(4 * 1000, 4 * 3000, 1, draught=3))
    assert "drift_depth" in str(heeling(floating(ship, 5), 0).missing)
    assert "model_tests.runs" in str(heeling(floating(ship, 6), 0).missing)


def test_a_load_on_deck_meets_the_wind(tmp_path):
    outline = [(10, 10), (20, 10), (20, 13), (10, 13)]
    load = Item(id="pipe", mass=1, lcg=15, vcg=11, outline=outline, breadth=4)
    loading = replace(floating(platform(tmp_path)), deck_cargo=(load,))
    assert heeling(loading, 90).area == pytest.approx(1.02 * (264 + 1.2 * 30))
    assert heeling(loading, 0).area == pytest.approx(1.02 * (198 + 1.2 * 12))


@pytest.mark.parametrize(
    ("draught", "known"), [(2.9495, False), (2.9505, True), (5.0495, True), (5.0505, False)]
)
def test_a_model_test_serves_within_five_centimetres_of_its_draught(tmp_path, draught, known):
    tests = {"source": "Report 1", "speed": 36, "runs": runs()}
    for keys in ({"model_tests": tests}, {"drift_depth": [[3, 1], [5, 2]]}):
        assert (heeling(floating(platform(tmp_path, **keys), draught), 0).missing is None) is known


@pytest.mark.parametrize(("speed", "steeper"), [(50, growth(25, 50) / growth(25)), (20, 1)])
def test_a_stronger_wind_than_the_tests_has_its_steeper_profile(tmp_path, speed, steeper):
    high = [run | {"forces": [100, 100], "moments": [2500, 2500]} for run in runs()]
    ship = platform(tmp_path, model_tests={"source": "Report 1", "speed": 36, "runs": high})
    force = heeling(floating(ship), 0, speed).force
    assert force == pytest.approx(1.02 * 100 * (speed / 36) ** 2 * steeper)


@pytest.mark.parametrize("azimuth", [182, 300, 390])
def test_a_symmetric_unit_has_the_same_wind_to_port(tmp_path, azimuth):
    cos, sin = (abs(f(math.radians(azimuth))) for f in (math.cos, math.sin))
    wind = heeling(floating(platform(tmp_path)), azimuth)
    assert wind.area == pytest.approx(1.02 * 1.1 * 6 * (30 * cos + 40 * sin))
