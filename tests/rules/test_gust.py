"""4.3.3: the gust, on a box 100 by 20 by 10 m at a draught of 4 m, with a house up to 29 m."""

import math

import pytest

from booklet.rules.methods import gust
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
