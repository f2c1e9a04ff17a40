"""1.4.8.2: the type `other`."""

import pytest

from booklet.errors import InputError
from booklet.rules.rs2018.unlisted import with_full_cargo
from tests.ships import SEA, Box, checks, rectangle, tank

HOLD = {"id": "H", "box": [20, 80, -8, 8, 1, 9]}
ON_DECK = {"id": "D", "mass": 900, "lcg": 50, "vcg": 11, "outline": rectangle(30, 70, 10, 12)}
EMPTY = {"ballast-100": "1.4.8.2.3", "ballast-10": "1.4.8.2.4"}
LADEN = {"loaded-100": "1.4.8.2.1", "loaded-10": "1.4.8.2.2"}


def other(folder, **keys):
    return Box(folder, **{"summer": 5, "ship": {"type": "other"}, "standard_cases": True} | keys)


def of_1_4_8(analysis):
    return {c.id: c.clause for c in analysis.rules.standard_cases if c.clause.startswith("1.4.8")}


def readings(analysis):
    return " ".join(str(each) for chapter in analysis.rules.chapters for each in chapter.readings())


@pytest.mark.parametrize("rules", ["rs-2018", "rs-2024", "imo-2008"])
def test_she_has_the_general_criteria_and_no_more(tmp_path, rules):
    def found(kind):  # B/d is 4, so that 3.2.5 asks a dry cargo ship for K*
        box = Box(tmp_path, rules=rules, ship={"type": kind})
        return {key: (each.value, each.limit) for key, each in checks(box.case(5, 7)).items()}

    general = {key: each for key, each in found("dry-cargo").items() if key != "acceleration"}
    assert found("other") == general
    assert "The designer states" in readings(other(tmp_path, rules=rules).analysis())


@pytest.mark.parametrize(
    ("keys", "cargo"),
    [
        ({"holds": [HOLD]}, SEA * 2000 * 4),
        ({"deck_cargo": [ON_DECK]}, 900),
        ({"tanks": [tank("C", "cargo", [30, 70, -5, 5, 0, 4])]}, 1600),
    ],
)
def test_with_any_room_for_cargo_she_has_all_four_cases(tmp_path, keys, cargo):
    analysis = other(tmp_path, **keys).analysis()
    assert of_1_4_8(analysis) == LADEN | EMPTY
    assert analysis.verdict(["loaded-10"]).cases[0].displacement == pytest.approx(2050 + cargo)
    assert "without cargo" not in readings(analysis)


def test_her_voyage_has_a_case_with_half_her_stores(tmp_path):
    cases = with_full_cargo(other(tmp_path, deck_cargo=[ON_DECK]).analysis().ship)
    assert [case.stores for case in cases] == [100, 50, 10]


def test_with_none_she_has_two_and_may_comply(tmp_path):
    analysis = other(tmp_path, lightship={"mass": 9000}).analysis()
    assert of_1_4_8(analysis) == EMPTY
    assert analysis.verdict().complies
    assert "without cargo" in readings(analysis)


def test_it_cannot_be_listed_with_a_type_that_has_a_chapter(tmp_path):
    with pytest.raises(InputError, match="keep `other` alone"):
        other(tmp_path, ship={"type": ["other", "dry-cargo"]}).cases()
