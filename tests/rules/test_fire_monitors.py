"""1.6.4 of 2018, and 3.13 of 2024."""

import math

import pytest

from booklet.errors import InputError
from tests.rules.section import ANGLE, Section
from tests.rules.working_ships import bounded
from tests.ships import Box, checks

MONITORS = [{"id": "P", "reaction": 25, "z": 15}, {"id": "S", "reaction": 25, "z": 15}]
# At 3 m she weighs 1230 t. The jets act 13.5 m above half the draught.
JETS = 50 * 13.5
SIN, TAN = math.sin(math.radians(5)), math.tan(math.radians(5))


def fireboat(folder, monitors=MONITORS, thrusters=(), **keys):
    section = {"monitors": monitors, "thrusters": list(thrusters)}
    return Box(folder, 40, 10, 6, **{"fire_monitors": section} | keys)


def kg_for_five_degrees(box, moment):
    """She is wall-sided: GZ = sin θ·(GM + BM/2·tan² θ)."""
    lever, radius = moment / (9.81 * 1230), 10**2 / (12 * 3)
    return box.km(3) - (lever / SIN - radius / 2 * TAN**2)


@pytest.mark.parametrize(
    ("thrusters", "moment"),
    [
        ([], JETS),
        ([{"id": "bow", "thrust": 60, "z": 0.7}], JETS + 60 * 0.8),
        ([{"id": "high", "thrust": 60, "z": 2.0}], JETS + 60 * 0.5),  # it never helps her
    ],
)
def test_the_heel_on_both_sides_of_five_degrees(tmp_path, thrusters, moment):
    box = fireboat(tmp_path, thrusters=thrusters)
    kg = kg_for_five_degrees(box, moment)
    cases = box.cases(box.loaded(3, kg - 0.003, id="low"), box.loaded(3, kg + 0.003, id="high"))
    low, high = (checks(cases[key])["monitor_heel"] for key in ("low", "high"))
    assert (low.passed, high.passed, low.limit) == (True, False, 5)
    assert (low.value + high.value) / 2 == pytest.approx(5, abs=ANGLE)
    assert cases["low"].limiting == "monitor_heel"
    assert cases["low"].kg_max == pytest.approx(kg, abs=0.001)


def test_they_are_trained_so_as_to_add_to_a_list(tmp_path):
    box = fireboat(tmp_path)
    check = checks(box.case(3, 3, tcg=-0.04))["monitor_heel"]
    expected = Section(box, 3, 3, tcg=0.04).heel_at(JETS / (9.81 * 1230), 0, 20)
    assert (check.side, check.value) == ("port", pytest.approx(expected, abs=ANGLE))


def test_jets_that_capsize_her_fail(tmp_path):
    box = fireboat(tmp_path, [{"id": "M", "reaction": 900, "z": 30}])
    check = checks(box.case(3, 3.5))["monitor_heel"]
    assert (check.value, check.passed) == (None, False)


def test_each_edition_has_its_number_and_the_code_has_no_such_rule(tmp_path):
    case = fireboat(tmp_path, rules=["rs-2018", "rs-2024", "imo-2008"]).case(3, 3)
    cited = {check.rules: check.clause for check in case.checks if check.id == "monitor_heel"}
    assert cited == {"rs-2018": "1.6.4", "rs-2024": "3.13.2"}
    with pytest.raises(InputError, match="imo-2008 has no rule for it"):
        fireboat(tmp_path, rules="imo-2008").case(3, 3)


def test_she_fights_no_fire_in_dock(tmp_path):
    assert "monitor_heel" not in checks(fireboat(tmp_path).case(3, 3, purpose="docking"))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"monitors": []}, "it is empty"),
        ({"monitors": [{"id": "M", "reaction": 25, "z": 4}]}, "4 m is not above her deck"),
        ({"monitors": [{"id": "M", "reaction": 25000, "z": 15}]}, "give it in kN"),
        ({"thrusters": [{"id": "T", "thrust": 60, "z": 5}]}, "not under her summer waterline"),
        ({"monitors": [{"id": "M", "reaction": 25, "z": 15000}]}, "over her length above"),
        ({"thrusters": [{"id": "T", "thrust": 60, "z": -700}]}, "over her depth below"),
        ({"thrusters": [{"id": "T", "thrust": 60000, "z": 1}]}, "give it in kN"),
        ({"fire_monitors": {"monitors": MONITORS}}, "thrusters"),
        ({"fire_monitors": None, "ship": {"class_notation": "Ice2 FF3WS"}}, "the mark FF3WS"),
    ],
)
def test_what_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        fireboat(tmp_path, **keys).case(3, 3)


@pytest.mark.parametrize(
    ("section", "key", "accepted", "beyond", "said"),
    [
        ("monitors", "z", 6.1, 6, "not above her deck"),
        ("monitors", "z", 46, 46.1, "over her length above"),
        ("monitors", "reaction", 1000, 1001, "give it in kN"),
        ("thrusters", "z", 4.7, 4.9, "not under her summer waterline"),
        ("thrusters", "z", -6, -6.1, "over her depth below"),
        ("thrusters", "thrust", 2000, 2001, "give it in kN"),
    ],
)
def test_the_bounds_of_each_figure(tmp_path, section, key, accepted, beyond, said):
    usual = MONITORS[0] if section == "monitors" else {"id": "T", "thrust": 60, "z": 1}

    def ship(figure):
        return fireboat(tmp_path, **{section: [usual | {key: figure}]})

    bounded(ship, accepted, beyond, said)
