"""3.2.4, 3.2.5 and 3.12."""

import pytest

from booklet.rules.rs2018.river_sea import K_THETA
from booklet.rules.rs2018.weather import look_up
from tests.ships import Box, checks


@pytest.mark.parametrize(("gm", "passed"), [(0.2001, True), (0.1999, False)])
def test_gm_of_a_loaded_ro_ro(tmp_path, gm, passed):
    box = Box(tmp_path, ship={"type": "ro-ro"})
    found = checks(box.case(5, box.km(5) - gm))
    assert (found["gm_ro_ro"].limit, found["gm_ro_ro"].passed) == (0.2, passed)
    assert found["gm"].passed


@pytest.mark.parametrize(
    ("kind", "keys"),
    [("ro-ro", {"purpose": "ballast"}), ("ro-ro", {"iced": True}), ("dry-cargo", {})],
)
def test_only_a_ro_ro_with_cargo_and_no_ice_needs_020(tmp_path, kind, keys):
    box = Box(tmp_path, ship={"type": kind, "icing": "full"})
    assert "gm_ro_ro" not in checks(box.case(5, 7, **keys))


def test_table_3_12_3():
    proportions = [2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 8]
    printed = [1, 1, 1.08, 1.11, 1.11, 1.2, 1.3, 1.45, 1.56, 1.61, 1.61]
    assert [look_up(K_THETA, each) for each in proportions] == pytest.approx(printed)


@pytest.mark.parametrize(
    ("area", "draught", "gm", "purpose", "checked"),
    [
        ("R1", 8.01, 2.55, "cargo", False),
        ("R1", 8.01, 2.57, "cargo", True),  # √h/B = 0.08 at 2.56 m
        ("R1", 8.0, 1, "cargo", False),  # B/d = 2.5 is not exceeded
        ("R1", 7.99, 1, "cargo", True),
        ("R1", 5, 4, "ballast", False),
        ("R2-RSN", 8.01, 1, "cargo", True),
        ("R2-RSN", 5, 4, "ballast", True),
        ("R2-RSN(4,5)", 8.01, 1, "cargo", False),
    ],
)
def test_when_acceleration_is_checked(tmp_path, area, draught, gm, purpose, checked):
    box = Box(tmp_path, ship={"area": area})
    case = box.case(draught, box.km(draught) - gm, purpose=purpose)
    assert ("acceleration" in checks(case)) == checked


@pytest.mark.parametrize(
    ("ratio", "height"), [(1.001, None), (0.999, "5.0 m"), (0.751, "5.0 m"), (0.749, "4.0 m")]
)
def test_acceleration_limits_the_wave_height(tmp_path, ratio, height):
    # Free surfaces hold the corrected KG at 7 m, where she rolls 22°; 3.12.3 takes h0 without them.
    box = Box(tmp_path)
    h0 = 0.3 / ratio * 0.422**2 * 20 / (0.0105 * 1.11 * 22)
    loaded = box.loaded(5, box.km(5) - h0)
    loaded["items"][0]["fsm"] = (7 - box.km(5) + h0) * box.displacement(5)
    case = box.cases(loaded)["case"]
    check = checks(case)["acceleration"]
    assert (check.value, check.passed, case.complies) == (pytest.approx(ratio), True, True)
    assert height in check.restriction if height else check.restriction is None


def test_a_river_sea_ship_needs_the_heavy_cargo_case(tmp_path):
    holds = [{"id": "H", "box": [10, 90, -9, 9, 0, 10]}]
    box = Box(tmp_path, summer=6, ship={"area": "R2-RSN"}, standard_cases=True, holds=holds)
    without = box.analysis().verdict()
    assert ["3.12.2" in str(words) for words in without.not_evaluated] == [True]
    assert not without.complies
    assert not box.analysis(box.loaded(6, 4, id="heavy-cargo-100")).verdict().not_evaluated
    assert box.analysis(box.loaded(5.9, 4, id="heavy-cargo-100")).verdict().not_evaluated
