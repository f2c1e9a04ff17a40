"""The ship's own limits: her load line, her damage limit, her trim and least draughts."""

import pytest

from tests.ships import Box, checks


@pytest.mark.parametrize(("draught", "passed"), [(6.00099, True), (6.00101, False)])
def test_a_millimetre_over_the_load_line(tmp_path, draught, passed):
    case = Box(tmp_path, summer=6).case(draught, 6)
    assert checks(case)["draught"].value == pytest.approx(draught)
    assert checks(case)["draught"].passed == case.complies == passed


def test_ice_is_an_overload(tmp_path):
    case = Box(tmp_path, summer=6, ship={"icing": "full"}).case(6, 6, iced=True)
    assert case.draught == pytest.approx(6 + (60 + 6) / 2050)
    assert (checks(case)["draught"].value, case.complies) == (pytest.approx(6), True)


def with_damage_limit(folder, column, light, deep):
    (folder / "damage.csv").write_text(f"draught_m,{column}\n4,{light}\n6,{deep}\n")
    return Box(folder, subdivision={"limits": "damage.csv"})


@pytest.mark.parametrize(("excess", "passed"), [(-1e-4, True), (1e-4, False)])
@pytest.mark.parametrize(
    ("column", "ends", "limit", "kg"),
    [("max_kg_m", (8, 6), 7, 7), ("min_gm_m", (1, 2), 1.5, 2.5 + 400 / 60 - 1.5)],
)
def test_the_damage_limit_is_on_the_corrected_kg(tmp_path, column, ends, limit, kg, excess, passed):
    box = with_damage_limit(tmp_path, column, *ends)
    loaded = box.loaded(5, kg - 0.5 + excess)
    loaded["items"][0]["fsm"] = 0.5 * box.displacement(5)
    case = box.cases(loaded)["case"]
    check = checks(case)["subdivision"]
    assert (check.limit, check.passed) == (pytest.approx(limit), passed)
    assert (case.kg_max, case.limiting) == (pytest.approx(kg, abs=2e-6), "subdivision")


@pytest.mark.parametrize("draught", [3.99, 6.01])
def test_the_damage_limit_is_never_extrapolated(tmp_path, draught):
    case = with_damage_limit(tmp_path, "max_kg_m", 8, 6).case(draught, 5)
    check = checks(case)["subdivision"]
    assert (check.passed, check.limit, case.complies, case.kg_max) == (None, None, False, None)


def trimmed(box, trim):
    """At 5 m draught. B is trim·L/(12·d) from amidships, and G is on the vertical through it."""
    kb = 2.5 + trim**2 / (24 * 5)
    return checks(box.case(5, 6, lcg=50 + trim * 100 / 60 - (6 - kb) * trim / 100))


@pytest.mark.parametrize(
    ("trim", "limit", "passed"),
    [(-1.501, -1.5, False), (-1.499, -1.5, True), (0.499, 0.5, True), (0.501, 0.5, False)],
)
def test_trim(tmp_path, trim, limit, passed):
    check = trimmed(Box(tmp_path, operating_limits={"trim": [-1.5, 0.5]}), trim)["trim"]
    assert (check.value, check.limit, check.passed) == (pytest.approx(trim), limit, passed)


@pytest.mark.parametrize(("excess", "passed"), [(-0.001, True), (0.001, False)])
def test_least_draughts(tmp_path, excess, passed):
    limits = {"least_draught_fore": 4 + excess, "least_draught_aft": 6 + excess}
    found = trimmed(Box(tmp_path, operating_limits=limits), -2)
    assert (found["draught_fore"].value, found["draught_aft"].value) == pytest.approx((4, 6))
    assert found["draught_fore"].passed == found["draught_aft"].passed == passed


@pytest.mark.parametrize(("excess", "passed"), [(0.001, True), (-0.001, False)])
def test_the_greatest_draught_forward(tmp_path, excess, passed):
    box = Box(tmp_path, operating_limits={"greatest_draught_fore": 5.5 + excess})
    check = trimmed(box, 1)["draught_fore_max"]
    assert (check.value, check.passed) == (pytest.approx(5.5), passed)


def test_limits_that_are_not_given_are_not_checked(tmp_path):
    found = checks(Box(tmp_path).case(5, 6))
    assert not {"subdivision", "trim", "draught_fore", "draught_aft"} & set(found)
