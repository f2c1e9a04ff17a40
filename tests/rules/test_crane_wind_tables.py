"""The tables of 4.1 of 2018 that give a crane's wind, typed from the rule."""

import math
from itertools import pairwise

import numpy as np
import pytest

from booklet.rules.rs2018.crane_wind import Drift, blows
from booklet.rules.rs2018.crane_windage import ZonedWindage, load_area, zone_factor
from tests.rules.crane_barge import barge
from tests.rules.working_ships import reported


def rows(text):
    return [[float(cell) for cell in row.split()] for row in text.strip().split(";")]


# Table 4.1.6.2.3-1: (z_m − d)/√(C_B·B·d), and P.
P = rows("""
    0.3 1.89; 0.4 1.99; 0.5 2.07; 0.6 2.15; 0.7 2.23; 0.8 2.30; 0.9 2.37; 1.0 2.44; 1.2 2.56;
    1.4 2.67; 1.6 2.77; 1.8 2.87; 2.0 2.96; 2.5 3.17; 3.0 3.36; 3.5 3.52; 4.0 3.67; 4.5 3.82
""")
# Table 4.1.8.4-1: P, and f1 at 0°, 2°, … 10°.
F1 = rows("""
    2.0 0.43 0.44 0.42 0.36 0.27 0.18; 2.2 0.64 0.67 0.62 0.47 0.33 0.22;
    2.4 0.88 0.96 0.92 0.58 0.39 0.26; 2.6 1.18 1.28 1.02 0.69 0.46 0.31;
    2.8 1.53 1.68 1.22 0.80 0.52 0.35; 3.0 1.95 2.06 1.43 0.91 0.58 0.39;
    3.2 2.43 2.48 1.64 1.02 0.64 0.43; 3.4 2.99 2.89 1.87 1.13 0.71 0.48;
    3.6 3.62 3.30 2.09 1.24 0.77 0.52; 3.8 4.32 3.71 2.33 1.35 0.83 0.56
""")
# Table 4.1.8.4-2: P², f2 and f3.
F2_F3 = rows("""
    4.0 0.600 0.027; 4.5 0.625 0.051; 5.0 0.646 0.073; 5.5 0.663 0.095; 6.0 0.682 0.115;
    6.5 0.693 0.133; 7.0 0.708 0.152; 7.5 0.720 0.167; 8.0 0.731 0.185; 8.5 0.741 0.198;
    9.0 0.750 0.214; 9.5 0.759 0.229; 10.0 0.767 0.243; 10.5 0.774 0.256; 11.0 0.781 0.269;
    11.5 0.787 0.282; 12.0 0.792 0.295; 13.0 0.803 0.320; 14.0 0.813 0.344
""")
# Table 4.1.5.6: the mass of the load, and k·A.
LOADS = rows("""
    10 12; 20 18; 30 22; 40 26; 50 29; 60 33; 80 38; 100 44; 120 48; 140 53; 160 57; 180 61; 200 64;
    225 69; 250 73; 275 77; 300 81; 350 88; 400 96; 500 108; 600 120; 700 130; 800 140; 900 150;
    1000 159; 1500 200; 2000 235; 2500 265; 3000 295; 3500 322; 4000 348; 5000 380
""")


def and_midway(table):
    """Its rows, and those that linear interpolation gives halfway between."""
    between = pairwise(table)
    return table + [[(a + b) / 2 for a, b in zip(*pair, strict=True)] for pair in between]


def hull(p):
    """One with this parameter P, and √(C_B·B·d) = 2 m."""
    return Drift.of(4.0, 2 * np.interp(p, [row[1] for row in P], [row[0] for row in P]))


def test_the_parameter_p():
    for argument, p in and_midway(P):
        assert Drift.of(4.0, 2 * argument).p == pytest.approx(p)


def test_f1_by_p_and_her_list():
    bare = ZonedWindage(1.0, 0.0, 1.0, 0.0)
    for p, *printed in and_midway(F1):
        for heel, f1 in and_midway([[2 * n, f1] for n, f1 in enumerate(printed)]):
            assert blows(bare, hull(p), 1.0, 1.0, 0.0, heel).f1 == pytest.approx(f1)


def test_f2_and_f3():
    for square, *printed in and_midway(F2_F3):
        drift = hull(math.sqrt(square))
        assert [drift.f2, drift.f3] == pytest.approx(printed)


@pytest.mark.parametrize(
    ("square", "within"), [(3.99, False), (4.01, True), (13.99, True), (14.01, False)]
)
def test_where_the_table_of_f2_and_f3_ends(square, within):
    assert hull(math.sqrt(square)).tabulated == within


def test_the_windage_of_a_load():
    for mass, area in and_midway(LOADS):
        assert load_area(mass) == pytest.approx(area)
    assert (load_area(4), load_area(5001)) == (12, None)


@pytest.mark.parametrize(
    ("height", "speed", "printed"),
    [
        (0, 36, 1),
        (10, 36, 1),
        (10.1, 25.8, 1.182),
        (20, 25.8, 1.182),
        (21, 36, 1.339),
        (100, 51.5, 1.905),
    ],
)
def test_the_zone_factor_of_table_4_1_5_4(height, speed, printed):
    assert zone_factor(height, speed) == pytest.approx(printed, abs=0.003)


@pytest.mark.parametrize(
    ("force", "pressure"), list(enumerate((0.02, 0.03, 0.05, 0.09, 0.15, 0.23, 0.35, 0.50), 1))
)
def test_the_pressure_at_work_of_table_4_1_8_6_1(tmp_path, force, pressure):
    report = reported("crane", barge(tmp_path, {"wind_force": force}))
    assert (report.working_pressure, report.wave_height) == (pressure, 0)


@pytest.mark.parametrize(
    ("area", "pressure", "wave"),
    [("unrestricted", 1.40, 11.0), ("R1", 1.00, 6.0), ("R2", 0.80, 6.0), ("R3", 0.60, None)],
)
def test_the_wind_and_waves_under_way_of_table_4_1_10_2(tmp_path, area, pressure, wave):
    report = reported("crane", barge(tmp_path, ship={"area": area}))
    assert (report.under_way_pressure, report.under_way_wave) == (pressure, wave)
