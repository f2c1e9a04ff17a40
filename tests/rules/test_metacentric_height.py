"""2.3, on a 100 × 20 × 10 m box. At 5 m draught KM is 2.5 + 400/60 m."""

import pytest

from tests.ships import SEA, Box, checks

KM = 2.5 + 400 / 60


@pytest.mark.parametrize(("gm", "passed"), [(0.1501, True), (0.15, True), (0.1499, False)])
def test_gm_is_at_least_015(tmp_path, gm, passed):
    check = checks(Box(tmp_path).case(5, KM - gm))["gm"]
    assert (check.clause, check.limit, check.passed) == ("2.3.1", 0.15, passed)
    assert check.value == pytest.approx(gm, abs=1e-9)


def test_docking_is_held_to_gm_alone_and_the_light_ship_to_nothing(tmp_path):
    box = Box(tmp_path, lightship={"mass": 8000, "vcg": 12})
    cases = box.cases(
        box.loaded(5, KM - 0.1, id="dock", purpose="docking"),
        {"id": "light", "purpose": "lightship"},
    )
    assert [(check.id, check.passed) for check in cases["dock"].checks] == [("gm", False)]
    assert cases["light"].gm < 0
    assert cases["light"].checks == ()


def gm_with_water(kg, length, breadth):
    """In a well 0.5 m deep on the deck."""
    water, ship = SEA * length * breadth * 0.5, SEA * 10_000
    draught = (ship + water) / (SEA * 2000)
    moments = ship * kg + water * 10.25 + SEA * length * breadth**3 / 12
    return draught / 2 + 400 / (12 * draught) - moments / (ship + water)


@pytest.mark.parametrize(("gm", "passed"), [(0.1501, True), (0.1499, False)])
def test_gm_with_water_in_the_worst_well(tmp_path, gm, passed):
    wells = [
        {"id": "small", "box": [5, 10, -2, 2, 9, 10.5]},
        {"id": "large", "box": [40, 60, -8, 8, 9, 10.5]},
    ]
    at_baseline = gm_with_water(0, 20, 16)
    kg = (at_baseline - gm) / (at_baseline - gm_with_water(1, 20, 16))
    found = checks(Box(tmp_path, wells=wells).case(5, kg))
    assert found["gm_well"].value == pytest.approx(gm, abs=1e-8)
    assert (found["gm_well"].passed, found["gm"].passed) == (passed, True)


def test_a_well_that_sinks_her_fails(tmp_path):
    box = Box(tmp_path, wells=[{"id": "W", "box": [0, 100, -10, 10, 10, 13]}])
    check = checks(box.case(8, 5))["gm_well"]
    assert (check.value, check.sense, check.limit, check.passed) == (None, "at least", 0.15, False)


def test_no_well_no_check(tmp_path):
    assert "gm_well" not in checks(Box(tmp_path).case(5, 6))
