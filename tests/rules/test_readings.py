"""The texts and the readings that a booklet states for her."""

from datetime import date

import pytest

from booklet.rules import imo2008, rs2018, rs2024
from tests.ships import Box


def stated(ask, folder, *size, **keys):
    return " ".join(map(str, ask(Box(folder, *size, **keys).analysis().ship)))


@pytest.mark.parametrize(("day", "applies"), [(25, False), (26, True)])
def test_circular_1335_is_for_contracts_from_26_march_2020(tmp_path, day, applies):
    texts = stated(rs2018.BOOK.texts, tmp_path, ship={"contract_date": date(2020, 3, day)})
    assert ("1335" in texts) is applies


@pytest.mark.parametrize(
    ("kind", "length", "rolls"),
    [("tug", 23.9, False), ("tug", 24, True), ("dry-cargo", 23.9, True)],
)
def test_the_roll_is_explained_only_if_a_criterion_of_hers_has_it(tmp_path, kind, length, rolls):
    said = stated(rs2018.BOOK.readings, tmp_path, length, 6, 3, ship={"type": kind})
    assert ("roll amplitude" in said) is rolls


@pytest.mark.parametrize(
    ("subdivision", "words"), [("not-required", "does not apply"), (None, "It is not stated")]
)
def test_whether_part_five_applies(tmp_path, subdivision, words):
    assert words in stated(rs2018.BOOK.readings, tmp_path, subdivision=subdivision)


def test_2024_borrows_the_gust_of_area_r3_from_the_circular(tmp_path):
    keys = {"rules": "rs-2024", "ship": {"area": "R3", "wind_pressure": 100}}
    assert "1044c, 0.56, is taken" in stated(rs2024.BOOK.readings, tmp_path, **keys)


@pytest.mark.parametrize(("rules", "alone"), [("imo-2008", True), (["rs-2024", "imo-2008"], False)])
def test_the_code_alone_says_that_the_registers_criteria_are_not_checked(tmp_path, rules, alone):
    assert ("NOT checked" in stated(imo2008.BOOK.texts, tmp_path, rules=rules)) is alone


def test_the_code_keeps_the_registers_readings_but_for_the_roll(tmp_path):
    said = stated(imo2008.BOOK.readings, tmp_path, rules="imo-2008")
    assert "Areas run from" in said
    assert "whole degree" not in said
