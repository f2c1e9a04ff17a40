"""3.8.4.5 to 3.8.4.7, and 3.8.7.2 of 2024: spoil that falls out on one side."""

import math

import numpy as np
import pytest

from booklet.rules.rs2018 import dredger_criteria
from booklet.rules.rs2024 import dredger as of_2024
from tests.rules.hopper_barge import barge, laden, lever
from tests.rules.section import Section
from tests.ships import checks


def dumping(folder, rules, kg, density=1.5, **hopper):
    """With 1314 t of solid spoil, at a draught of 3 m; and her section with that G."""
    box = barge(folder, rules, kg, {"one_sided_dumping": True} | hopper)
    case = laden(box, density=density, volume=1314 / density, water=False)
    coaming = [(-4, 5), (4, 5), (4, 6), (-4, 6)]
    return case, lambda across: Section(box, 3.0, case.kg, across, [coaming])


@pytest.mark.parametrize(
    ("kg", "density", "passed"), [(3.0, 1.3, True), (3.0, 1.29, True), (6.6, 1.5, False)]
)
def test_dumping_in_2018_is_held_to_the_weather_criterion(tmp_path, kg, density, passed):
    case, section = dumping(tmp_path, "rs-2018", kg, density, bulkhead=True)
    listed = section(1314 * 2 / (2 * (2214 - 657)))
    heel, wind = listed.heel_at(0, 0, 32), case.weather
    _, a, b = listed.weather(wind.lw1, wind.lw2, 10 + 0.2 * heel * (density >= 1.3))
    check = checks(case)["dumping_weather"]
    assert (check.value, check.passed) == (pytest.approx(b / a, rel=3e-3), passed)
    assert (check.limit, check.clause) == (1, "3.8.4.5.2" if density >= 1.3 else "3.8.4.5.1")
    assert "dumping_heel" not in checks(case)


@pytest.mark.parametrize(
    ("kg", "passed"),
    [
        (0.5, [True] * 3),
        (3.0, [True, True, False]),
        (8.5, [True, False, False]),
        (9.5, [False] * 3),
    ],
)
def test_dumping_in_2024_has_a_heel_a_lever_and_a_range(tmp_path, kg, passed):
    found = checks(dumping(tmp_path, "rs-2024", kg)[0])

    def residual(heel):
        """y = 2 m, so that yg = 0.4 m."""
        return lever(heel, kg, solid=(1.5, 1 + 876 / 480)) - 0.4 * math.cos(math.radians(heel))

    heel, largest, extent = (found[f"dumping_{key}"] for key in ("heel", "lever", "range"))
    assert [each.passed for each in (heel, largest, extent)] == passed
    assert [each.limit for each in (heel, largest, extent)] == [25, 0.1, 30]
    assert [each.sense for each in (heel, largest, extent)] == ["at most", "at least", "at least"]
    assert "dumping_weather" not in found
    if heel.value is None:
        assert max(map(residual, range(10, 40, 2))) < 0
        return
    assert residual(heel.value) == pytest.approx(0, abs=1e-3)
    within = np.arange(heel.value, heel.value + 30.1, 1.5)
    near = max(within, key=residual)  # the peak may be a corner, where the sea comes in
    closer = np.clip(near + np.arange(-1.5, 1.5, 0.1), within[0], within[-1])
    assert largest.value == pytest.approx(max(map(residual, closer)), abs=0.005)
    end = heel.value + extent.value
    assert residual(end - 0.2) > 0
    assert end == pytest.approx(90) if kg < 1 else residual(end + 0.2) < 0  # her curve ends there


def with_spoil(folder, spoil, hopper=(), **keys):
    box = barge(folder, hopper={"one_sided_dumping": True}, **keys)
    box.file["holds"][0] |= dict(hopper)
    analysis = box.analysis({"id": "case", "spoil": {"volume": 876, "water": False} | spoil})
    return analysis, analysis.survey.conditions["case"]


@pytest.mark.parametrize(
    ("keys", "passed"),
    [({"kg": 12}, False), ({"ship": {"area": "R3"}, "zones": [{"zone": 2}]}, None)],
    ids=["she capsizes", "her wind is unknown"],
)
def test_with_no_k_dumping_is_no_pass(tmp_path, keys, passed):
    analysis, condition = with_spoil(tmp_path, {"density": 1.5}, **keys)
    criteria = analysis.rules.criteria(condition.loading.situation)
    check = next(each for each in criteria if each.id == "dumping_weather").test(condition)
    assert (check.sense, check.limit, check.passed) == ("at least", 1, passed)


@pytest.mark.parametrize(("density", "dumps"), [(1.3, True), (1.31, False)])
def test_a_heavy_spoil_that_is_only_supposed_liquid_is_not_dumped(tmp_path, density, dumps):
    _, condition = with_spoil(tmp_path, {"density": density, "state": "liquid"})
    assert (dredger_criteria.shift(condition.loading) is not None) is dumps


def test_the_wider_side_of_the_hopper_is_dumped(tmp_path):
    _, condition = with_spoil(tmp_path, {"density": 1.5}, {"box": [0, 60, -4, 3, 1, 6]})
    assert of_2024.shift(condition.loading) == pytest.approx(0.2 * 2)


def test_in_2024_a_lever_that_is_still_rising_counts_30_degrees_beyond_her_heel(tmp_path):
    """She is light, with a low G, so that the sea is far from her coaming."""
    spoil = {"density": 1.5, "volume": 240}
    _, condition = with_spoil(tmp_path, spoil, rules="rs-2024", kg=0.5)
    heel = of_2024.dumping_heel.test(condition).value + 30
    expected = lever(heel, 0.5, solid=(1.5, 1.5)) - 0.4 * math.cos(math.radians(heel))
    assert of_2024.dumping_lever.test(condition).value == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("kg", "passed"), [(0.5, True), (14, False)])
def test_the_limits_of_2024_stand_though_the_dumping_capsizes_her(tmp_path, kg, passed):
    _, condition = with_spoil(tmp_path, {"density": 1.5}, rules="rs-2024", kg=kg)
    found = [each.test(condition) for each in of_2024.DredgerChapter.of_dumping]
    limits = [("at most", 25), ("at least", 0.1), ("at least", 30)]
    assert [(check.sense, check.limit) for check in found] == limits
    assert [check.passed for check in found] == [passed] * 3
