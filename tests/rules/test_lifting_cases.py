"""App. 3, 3.9 and 3.10: her cases at work and in transit."""

import pytest

from tests.rules.lifting_barge import (
    FUEL,
    HEELING,
    ROUND,
    SIDE,
    crane_barge,
    hooked,
)
from tests.ships import rectangle, tank

ON_DECK = {"id": "C", "mass": 200, "lcg": 30, "vcg": 7, "outline": rectangle(25, 35, 6, 8)}


def test_a_mode_without_a_case_of_its_greatest_load_is_not_evaluated(tmp_path):
    verdict = crane_barge(tmp_path).analysis(hooked(ROUND, 149, 8, 90)).verdict()
    assert "The mode of work" in verdict.not_evaluated[-1].message


@pytest.mark.parametrize(
    ("rules", "clauses"),
    [("rs-2018", ["App. 3, 3.9"] * 4), ("rs-2024", [f"4.1.2.6.{n}" for n in (1, 2, 3, 4)])],
)
def test_her_cases_have_the_modes_load_at_its_greatest_outreach(tmp_path, rules, clauses):
    keys = {"standard_cases": True, "tanks": [FUEL, HEELING], "deck_cargo": [ON_DECK]}
    analysis = crane_barge(tmp_path, SIDE | {"load": 135}, rules=rules, **keys).analysis()
    cases = [case for case in analysis.rules.standard_cases if case.id.startswith("lift-")]
    assert [case.clause for case in cases] == clauses
    ids = ["lift-side-cargo-100", "lift-side-cargo-10", "lift-side-100", "lift-side-10"]
    loadings = [analysis.survey.conditions[key].loading for key in ids]
    assert {tuple(each.work.hook.model_dump().values()) for each in loadings} == {
        (135, 16, 90, None)
    }
    masses = [3235 + more for more in (280, 208, 80, 8)]
    assert [each.weight.mass for each in loadings] == pytest.approx(masses)


def test_she_takes_no_ballast_at_work_for_the_trim_of_a_voyage(tmp_path):
    tanks = [FUEL, tank("B", "ballast", [0, 5, -5, 5, 0, 2])]
    keys = {"standard_cases": True, "tanks": tanks, "operating_limits": {"trim": [-0.5, -0.1]}}
    survey = crane_barge(tmp_path, **keys).analysis().survey
    assert survey.carried("ballast-100").tanks["B"]
    assert not survey.carried("lift-round-100").tanks.get("B")
    assert not survey.carried("lift-round-100").notes


def test_liquid_cargo_is_a_part_of_her_full_cargo_and_the_load_counts_toward_her_marks(tmp_path):
    tanks = [FUEL, tank("C", "cargo", [5, 55, -8, 8, 2, 6])]
    box = crane_barge(tmp_path, standard_cases=True, tanks=tanks, summer=4.0)
    loading = box.analysis().survey.conditions["lift-round-cargo-100"].loading
    assert loading.weight.mass == pytest.approx(1230 * 4.0, abs=0.1)


@pytest.mark.parametrize(
    ("load", "outreach", "filled", "stands"),
    [(140, 13.34, 100, True), (140, 13.3, 100, False), (140, 13.34, 90, False)],
)
def test_her_own_case_stands_for_a_mode_only_if_it_is_as_severe(
    tmp_path, load, outreach, filled, stands
):
    mode = SIDE | {"load": 140, "slew": [90, 90]}
    case = hooked(mode, load, outreach, 90) | {"tanks": {"HP": filled}}
    analysis = crane_barge(tmp_path, mode, tanks=[HEELING]).analysis(case)
    said = analysis.rules.paged["lifting"].unevaluated(analysis.survey)
    assert ["140.00 t on the hook at 13.33 m" in str(each) for each in said] == [True] * (
        not stands
    )


@pytest.mark.parametrize(
    ("rules", "departure", "arrival", "empty"),
    [
        ("rs-2018", "4.1.3.2", "4.1.3.2", ["4.1.3.2"] * 2),
        ("imo-2008", "B 2.9", "B 2.9", ["B 2.9"] * 2),
        ("rs-2024", "1.4.8.2.1", "1.4.8.2.2", ["1.4.8.2.3", "1.4.8.2.4"]),
    ],
)
def test_the_stores_of_her_cases_in_transit_and_at_work(tmp_path, rules, departure, arrival, empty):
    box = crane_barge(tmp_path, rules=rules, deck_cargo=[ON_DECK])
    cases = box.analysis().rules.paged["lifting"].cases()
    assert [case.stores for case in cases] == [100, 50, 10, *[100, 10] * 3]
    assert [case.clause for case in cases[:5]] == [departure, "App. 1, 3.5.2", arrival, *empty]
