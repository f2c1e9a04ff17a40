"""Sofia from her approved tables alone, within the Register's tolerances for stability software."""

import pytest

import booklet
from booklet.analysis.pipeline import Analysis
from tests.reference.ships import CASES, SofiaTables, table, write_sofia_tables

# Each is the larger of a figure and a share.
TOLERANCES = {
    **dict.fromkeys(("draught_fore_m", "draught_aft_m", "gm_corrected_m"), (0.05, 0.01)),
    **dict.fromkeys(("flooding_angle_deg", "deck_edge_angle_deg"), (2, 0)),
    **dict.fromkeys(("heel_deg", "steady_wind_heel_deg", "gust_heel_deg"), (1, 0)),
    **dict.fromkeys(("roll_amplitude_deg", "angle_of_gz_max_deg"), (1, 0)),
    **dict.fromkeys(("steady_wind_lever_m", "gz_max_m"), (0.05, 0.05)),
    **dict.fromkeys(("area_0_30_m_rad", "area_0_40_m_rad", "area_30_40_m_rad"), (0.0012, 0.05)),
    **dict.fromkeys(("weather_area_a_m_rad", "weather_area_b_m_rad"), (0.0012, 0.05)),
    "weather_criterion_k": (0, 0.05),
}


@pytest.fixture(scope="module")
def sofia(reference, tmp_path_factory):
    return SofiaTables(reference, tmp_path_factory.mktemp("sofia"))


def test_her_tables_are_read_as_they_are_with_no_warning(sofia):
    assert sofia.analysis.ship.vessel.warnings == ()


@pytest.mark.parametrize("case", CASES)
def test_her_approved_criteria(sofia, case):
    compared = {name: pair for name, pair in sofia.figures[case].items() if name in TOLERANCES}
    assert len(compared) >= 7
    if case in ("1", "3"):  # her booklet reads these beyond the flooding angle: see the next test
        del compared["gz_max_m"], compared["angle_of_gz_max_deg"]
    for name, (own, approved) in compared.items():
        least, share = TOLERANCES[name]
        assert own == pytest.approx(approved, abs=least, rel=share), name


@pytest.mark.parametrize(("case", "end"), [("1", 60), ("3", 55)])
def test_her_largest_lever_on_a_curve_that_is_not_cut_where_she_floods(sofia, case, end):
    trace = [point for point in sofia.cases[case].curves[0].trace if point[0] <= end + 1]
    heel, lever = max(trace, key=lambda point: point[1])
    approved = sofia.figures[case]
    assert lever == pytest.approx(approved["gz_max_m"][1], abs=0.05)
    assert heel == pytest.approx(approved["angle_of_gz_max_deg"][1], abs=1)


@pytest.mark.parametrize("case", CASES)
def test_gz(sofia, case):
    assert len(sofia.gz[case]) >= 8
    assert max(map(abs, sofia.gz[case].values())) < 0.05


def test_she_fails_only_the_flooding_angle_of_50_degrees(sofia):
    failed = {
        key: [check.id for check in case.checks if not check.passed]
        for key, case in sofia.cases.items()
    }
    assert failed == {"1": ["flooding_angle"], "3": ["flooding_angle"], "5": [], "7": []}


def test_her_tanks_from_their_calibration_tables(reference, tmp_path):
    source = reference / "sofia"
    rows = table(source / "compartments.csv")
    tanks = [{"id": row["code"], "content": "other", "density": 1} for row in rows]
    keys = {"tanks": tanks}
    path = write_sofia_tables(reference, tmp_path, calibration=source / "tank_tables.csv", **keys)
    spaces = Analysis(booklet.load(path)).ship.tanks
    for row in rows:
        assert spaces[row["code"]].capacity == pytest.approx(float(row["volume_m3"]), rel=1e-3)
        assert spaces[row["code"]].widest.inertia == pytest.approx(
            float(row["max_it_m4"]), rel=1e-3
        )
