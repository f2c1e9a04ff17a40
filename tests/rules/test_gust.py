"""4.3.3: the gust, on a box 100 by 20 by 10 m at a draught of 4 m, with a house up to 29 m."""

import math
from types import SimpleNamespace

import pytest

from booklet.rules.methods import gust
from booklet.rules.methods.windage import Windage
from tests.rules.drawn import peaking
from tests.ships import Box, rectangle

MASS = 1.025 * 100 * 20 * 4


def floated(folder, kg=8.0, **keys):
    house, mast = {"id": "house", "outline": rectangle(30, 70, 10, 29)}, {"id": "mast", "area": 10}
    box = Box(folder, windage=[house, mast | {"x": 50, "z": 39}], **keys)
    return box.analysis(box.loaded(4.0, kg)).survey.conditions["case"]


@pytest.mark.parametrize(
    ("wording", "below"), [(gust.BEFORE_1335, 0), (gust.CIRCULAR_1335, 2), (gust.OF_2024, 0)]
)
def test_each_zone_has_its_factor_and_each_wording_its_lever(tmp_path, wording, below):
    loading = floated(tmp_path).loading
    parts = [(1, 600, 3), (1, 160, 8), (1.25, 400, 15), (1.4, 200, 22.5), (1.55, 10, 35)]
    zoned = gust.gust(loading, gust.Pressure.in_regions([3, 6, 2]), wording)
    assert zoned.moment == pytest.approx(2 * 1.11 * sum(n * a * (z + below) for n, a, z in parts))
    anywhere = gust.gust(loading, gust.Pressure.in_regions([]), wording)
    assert anywhere.moment == pytest.approx(2 * 1.7 * sum(a * (z + below) for _, a, z in parts))


def test_the_pressure_of_each_region():
    pressures = [gust.Pressure.in_regions([region]).pascals for region in range(2, 8)]
    assert pressures == [460, 590, 730, 910, 1110, 1300]


def test_the_factor_of_each_zone_and_the_last_for_all_above(tmp_path):
    tower = {"id": "tower", "outline": rectangle(49, 51, 10, 124)}
    box = Box(tmp_path, windage=[tower, {"id": "light", "area": 1, "x": 50, "z": 130}])
    loading = box.analysis(box.loaded(4, 8)).survey.conditions["case"].loading
    zones = gust.gust(loading, gust.Pressure.in_regions([2]), gust.OF_2024).zones
    factors = [1, 1.25, 1.4, 1.55, 1.69, 1.75, 1.84, 1.94, 2.02, 2.1]
    assert [zone.factor for zone in zones] == factors
    assert [zone.area for zone in zones] == pytest.approx([608, *[20] * 8, 61])


@pytest.mark.parametrize(("height", "factor"), [(4.9, 1), (5.1, 1.25)])
def test_a_tabulated_area_takes_the_factor_of_twice_the_height_of_its_centre(height, factor):
    loading = SimpleNamespace(
        windage=Windage(area=100, centre=4 + height, underwater_centre=2),
        upright=SimpleNamespace(draught=4),
        weight=SimpleNamespace(mass=MASS),
        ship=SimpleNamespace(vessel=SimpleNamespace(tables=SimpleNamespace(windage=True))),
    )
    (zone,) = gust.gust(loading, gust.Pressure.in_regions([2]), gust.OF_2024).zones
    assert zone.factor == factor


@pytest.mark.parametrize(
    ("gm", "keys", "heel"),
    [
        (1, {"deck_edge": 12}, 11.7),
        (1, {"deck_edge": 11}, 20),
        (1, {"flooding": 11}, None),
        (0, {}, 20),
    ],
)
def test_beyond_the_formula_the_heel_is_by_the_work_of_the_single_moment(gm, keys, heel):
    """On a straight curve that is twice the static heel of 10°."""
    her, wind = SimpleNamespace(gm=gm, displacement=1), SimpleNamespace(steady=1, lever=0.2)
    assert gust.heel(her, peaking(40, **keys), wind, gust.BEFORE_1335) == pytest.approx(heel)


def test_the_heel_is_by_the_formula_before_the_circular_and_by_the_curve_after_it(tmp_path):
    condition = floated(tmp_path)
    side, radius = condition.sides[0], 20**2 / (12 * 4)
    gm, steady = 2 + radius - 8, 1700 * (1800 + 1280 + 6000 + 4500 + 350)
    wind = gust.gust(condition.loading, gust.Pressure(1700), gust.OF_2024)
    old = gust.heel(condition, side, wind, gust.BEFORE_1335)
    assert old == pytest.approx(0.0117 * steady / (MASS * gm))
    new = math.radians(gust.heel(condition, side, wind, gust.OF_2024))
    wall_sided = math.sin(new) * (gm + radius / 2 * math.tan(new) ** 2)
    assert wall_sided == pytest.approx(2 * steady / (9810 * MASS), abs=2e-4)
