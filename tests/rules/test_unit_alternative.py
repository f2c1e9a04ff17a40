"""3.2.1.3: the alternative for a unit with two pontoons."""

import math

import pytest
from scipy.optimize import brentq

from booklet.rules.modu2022 import alternative as rule
from booklet.rules.modu2022 import report
from booklet.rules.modu2022.axes import axes
from booklet.rules.modu2022.balance import Inclination
from booklet.statics.curve import Curve
from tests.ships import SEA
from tests.units import (
    CALM,
    checked,
    condition_of,
    semi,
    ship_of,
    steady_wind,
)

approx = pytest.approx


INERTIA = 484 * (25**2 + 11**2 / 12)


def volume(draught):
    return 11520 + 484 * (draught - 6)


def alternative(folder, draught=16, kg=21, sill=33, wind=0.1):
    """Columns of 11 m: Vp/Vt = 0.498, Awp/Vc^(2/3) = 0.944, Iwp/(Vc·L/2) = 0.662. The lever of the
    wind is that at 60 m/s."""
    mass = SEA * volume(draught)
    unit = {"operating": CALM, "survival": CALM | {"draught": draught, "alternative": True}}
    rig = semi(
        folder,
        11,
        tanks=None,
        dimensions={"summer_draught": 24},
        unit=unit | {"changing_draught": CALM},
        openings=[{"id": "vent", "at": [40, 30, sill]}, {"id": "mast", "at": [40, 0, 60]}],
        unit_weather=steady_wind(wind, mass, speed=60),
    )
    rig.displacement = lambda _: mass
    return rig.analysis(rig.loaded(draught, kg, regime="survival"))


def wall_sided(draught, kg, wind):
    """Her GM, and φ1 in radians."""
    bm = INERTIA / volume(draught)
    gm = (11520 * 3 + 484 * (draught**2 - 36) / 2) / volume(draught) + bm - kg
    return gm, brentq(lambda a: math.sin(a) * (gm + bm * math.tan(a) ** 2 / 2) - wind, 0, 0.3)


@pytest.mark.parametrize(
    ("draught", "kg", "sill", "wind", "passed"),
    [
        (16, 21, 28.8, 0.25, False),  # GM is over 2.44 m, and QSD1 under 3 m
        (16, 21, 29.0, 0.25, True),
        (22, 21, 36, 0.7, True),  # GM is under 2.44 m, QSD1 over 3 m, and a under 4
        (12, 22, 25, 0.25, False),  # X is under 12.19 m
    ],
)
def test_the_height_of_the_openings_left_in_the_storm(tmp_path, draught, kg, sill, wind, passed):
    analysis = alternative(tmp_path, draught, kg, sill, wind)
    held_to = {each.id for each in analysis.rules.criteria(analysis.plan("case").situation)}
    assert not {"area_ratio", "rolling_area_ratio"} & held_to
    gm, first = wall_sided(draught, kg, wind * (38.6 / 60) ** 2)
    sunk = (sill - draught) * (1 - math.cos(first)) + 30 * math.sin(first)
    a = max((36 - draught) / draught * 50 * 50 / 484, 4)
    k = 0.55 + 0.08 * (a - 4) + 0.056 * (1.52 - min(gm, 2.44))
    x = max(draught * (11520 + 11616) / 11520 * 484**2 / INERTIA * 50 / 80, 12.19)
    left = sill - draught - 1.1 * (k * max(sunk, 3) + 9.3 + 0.11 * (x - 12.19))
    (check,) = checked(analysis, "flooding_distance").values()
    assert (check.value, check.passed) == (approx(left, abs=0.002), passed)
    assert check.sense == "at least"


def test_a_wind_that_capsizes_her_leaves_her_openings_no_height(tmp_path):
    (check,) = checked(alternative(tmp_path, wind=99), "flooding_distance").values()
    assert (check.value, check.sense, check.passed) == (None, "at least", False)


def test_the_reserve_is_printed_for_a_wind_of_a_hundred_knots(tmp_path):
    found = report._alternative(condition_of(alternative(tmp_path, wind=0.3)))
    first = wall_sided(16, 21, 0.3 * (51.5 / 60) ** 2)[1]
    assert found.first_crossing == approx(math.degrees(first), abs=0.005)


def test_the_reserve_of_energy(tmp_path):
    own = axes(condition_of(alternative(tmp_path)))

    def reserve(end):
        class Wind:
            area, height = 2000.0, 20.0
            curve = Curve([-90.0, 90.0], [0.5, 0.5], [0.0, 0.0])

        line = Curve([0.0, end], [0.0, end / 10], [0.1, 0.1])  # so that φ1 = 5°
        return rule.reserve(own, Inclination(90.0, None, line, Wind))

    inertia = 484 * (25**2 + 11**2 / 12)
    c = 80 ** (5 / 3) * 2000 * 20 * 11520 * 11616 ** (1 / 3) / (inertia ** (5 / 3) * 23136)
    bm = inertia / 16360
    dynamic = (10.3 + 17.8 * c) / (1 + (87800 / 16360 + bm - 21) / (1.46 + 0.28 * bm))
    split = 5 + 1.15 * dynamic
    for share in (0.099, 0.101):
        found = reserve(math.sqrt(split**2 + share * (split**2 - 25)))
        check = rule.judged(found)
        assert (found.dynamic_angle, check.value) == approx((dynamic, share))
        assert check.passed is (share > 0.1)


def test_her_proportions_are_within_three_ranges(tmp_path):
    """With columns of 12 m, and the water below their feet."""
    inertia = 2 * (80 * 12**3 / 12 + 960 * 25**2), 2 * 12 * 80**3 / 12
    assert list(rule.out_of_range(ship_of(semi(tmp_path)), 5)) == [
        f"Vp/Vt is {11520 / (11520 + 13824):.3f}, and not between 0.48 and 0.58",
        f"Awp/Vc^(2/3) is {1920 / 24**2:.3f}, and not between 0.72 and 1.00",
        f"Iwp/(Vc·Lptn/2) is {min(inertia) / (13824 * 40):.3f}, and not between 0.40 and 0.70",
    ]


def test_of_unlike_pontoons_the_longer_counts(tmp_path):
    unit = semi(tmp_path, tanks=None)
    unit.file["hull"]["shapes"][0]["box"][:2] = 5, 75
    assert rule.proportions(ship_of(unit)).length == approx(80)
