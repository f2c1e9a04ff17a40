"""App. 1, 5.2: the permissible loads, and the cases that they are for."""

import math
import re

import pytest

from booklet.analysis import grids
from tests.document.reading import composed
from tests.old_booklet import tabulated
from tests.rules.lifting_barge import (
    CHART,
    FUEL,
    HEELING,
    ROUND,
    SIDE,
    WEATHER,
    barge,
    crane_barge,
    hooked,
    lift,
)
from tests.rules.section import root
from tests.rules.surveys import readings
from tests.rules.working_ships import checked, reported
from tests.ships import checks, rectangle, tank

ON_DECK = {"id": "C", "mass": 200, "lcg": 30, "vcg": 7, "outline": rectangle(25, 35, 6, 8)}


def failing(box, case):
    return {key for key, check in checked(box, case).items() if not check.passed}


def test_the_permissible_load_heels_her_to_the_makers_limit(tmp_path):
    """P·R = Δ·tan θ·(GM + BM·tan²θ/2), with the load in Δ and at the head."""
    load, tan = 0.0, math.tan(math.radians(5))
    for _ in range(20):
        mass = 3000 + load
        draught, kg = mass / 1230, (3000 * 5 + load * 20) / mass
        load = mass * tan * (draught / 2 + 400 / (12 * draught) * (1 + tan**2 / 2) - kg) / 24
    (table,) = reported("lifting", crane_barge(tmp_path), hooked(ROUND, 150, 8, 90)).tables
    near, far = table.entries
    assert (near.load, near.criterion) == (150, None)
    assert (far.chart, far.criterion, abs(far.slew)) == (120, "lifting_heel", 90)
    assert 0.99 * load < far.load < load
    assert (table.starboard, table.port) == pytest.approx((24 * far.load,) * 2)


VENT = {"id": "V", "at": [30, -9, 3.85]}
LIMITED = {"method": "limited", "weather": WEATHER, "heel": 9}
SMALL = {"chart": [CHART[0] | {"load": 30}, CHART[1] | {"load": 29}], "heel": 0.15}


@pytest.mark.parametrize(
    ("mode", "crane", "keys", "criterion"),
    [
        (ROUND, {}, {}, "lifting_heel"),
        (ROUND, SMALL, {}, "lifting_heel"),
        (ROUND, {"trim": 0.3}, {}, "lifting_trim"),
        (ROUND, LIMITED, {"depth": 3.4}, "lifting_deck_edge"),
        (SIDE, LIMITED, {"tanks": [HEELING], "openings": [VENT]}, "load_loss"),
    ],
)
def test_a_tabulated_load_passes_as_a_case_and_two_per_cent_more_fails(
    tmp_path, mode, crane, keys, criterion
):
    box, chart = crane_barge(tmp_path, mode, crane, **keys), crane.get("chart", CHART)
    report = reported("lifting", box, hooked(mode, chart[0]["load"], 8, 90))
    first, last = mode.get("slew", (-170, 180))
    for entry in report.tables[0].entries:
        printed = float(f"{entry.load:.{report.decimals}f}")
        assert printed == entry.load > 0
        for slew in {first, 67, 90, 112, last, entry.slew or 90}:
            assert not failing(box, hooked(mode, printed, entry.outreach, slew))
        if entry.criterion:
            more = hooked(mode, 1.02 * printed, entry.outreach, entry.slew)
            assert entry.criterion in failing(box, more)
    assert entry.criterion == criterion


def test_the_worst_slew_is_found_between_those_first_tried(tmp_path):
    """Her corner dips by heel and by trim together, most with the jib some 20° from abeam."""
    box = crane_barge(tmp_path, crane=LIMITED, depth=3.4)
    entry = reported("lifting", box, hooked(ROUND, 150, 8, 90)).tables[0].entries[-1]
    assert 5 < abs(entry.slew - 90) < 40
    for slew in range(60, 84, 4):
        assert not failing(box, hooked(ROUND, entry.load, 24, slew))


def test_a_case_that_passes_does_not_excuse_the_rest_of_her_sector(tmp_path):
    verdict = crane_barge(tmp_path, crane={"heel": 2}).analysis(hooked(ROUND, 150, 8, 0)).verdict()
    assert verdict.cases[0].complies
    assert verdict.failures[0].values["slew"].value == 90


def test_no_lift_is_permitted_if_the_counter_ballast_alone_heels_her_too_far(tmp_path):
    box, case = (
        crane_barge(tmp_path, SIDE, {"heel": 1.5}, tanks=[HEELING]),
        hooked(SIDE, 150, 8, 90),
    )
    assert not failing(box, case)
    assert box.analysis(case).verdict().failures[0].values["load"].value < 0.01
    (table,) = reported("lifting", box, case).tables
    assert {(each.load, each.criterion) for each in table.entries} == {(None, "lifting_heel")}
    assert table.counter_moment == pytest.approx(-950)


def test_nor_if_the_wind_on_a_light_load_is_too_much_with_that_heel(tmp_path):
    weather = WEATHER | {"wind_pressure": 3500}
    crane = LIMITED | {"weather": weather, "load_area": 100}
    mode = SIDE | {"slew": [90, 90]}
    box = crane_barge(tmp_path, mode, crane, tanks=[HEELING], openings=[VENT])
    assert "lifting_wind" not in failing(box, hooked(mode, 0, 8, 90))
    assert "lifting_wind" in failing(box, hooked(mode, 1, 8, 90))
    assert reported("lifting", box, hooked(mode, 150, 8, 90)).tables[0].entries[0].load is None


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


def test_the_threshold_of_the_rules_is_reported(tmp_path):
    box = barge(tmp_path)
    found = reported("lifting", box, lift(box, 100)).thresholds["case"]
    gm, before = 1.5 + 400 / 36 - 8, (3690 * 8 - 100 * 30) / 3590
    expected = 2000, 0.67 * 3690 * gm * 3 / 20, 100 * (8 / before - 1)
    assert (found.moment, found.least, found.rise) == pytest.approx(expected, rel=1e-5)


def test_each_of_her_books_checks_the_lift(tmp_path):
    box = crane_barge(tmp_path, rules=["rs-2018", "rs-2024"])
    case = box.analysis(hooked(ROUND, 150, 8, 90)).verdict(["case"]).cases[0]
    losses = [check.clause for check in case.checks if check.id == "load_loss"]
    assert (losses, checks(case)["weather"].rules) == (["App. 3, 3.7.2", "4.1.7.2"], "rs-2024")


@pytest.mark.parametrize("lines", [False, True])
def test_with_approved_tables_the_freeboard_needs_her_lines(tmp_path, lines):
    """She floats at 5 m, with GM = 2.5 + 400/60 − 6 and the wall-sided heel of 2000 t·m."""
    row = {"outreach": 20, "load": 100, "head": 30}
    frame = {"pivot": [50, 0, 11], "slew": [90, 90], "chart": [row], "heel": 5, "load_area": 0}
    light = {"mass": 10150, "lcg": 50, "vcg": (10250 * 6 - 100 * 30) / 10150}
    keys = {"lifting": frame | {"modes": [ROUND]}, "lightship": light}
    found = checked(tabulated(tmp_path, lines=lines, keys=keys), hooked(ROUND, 100, 20, 90))
    heel = root(lambda tan: 10250 * tan * (19 / 6 + 10 * tan**2 / 3) - 2000, 0, 1)
    assert found["lifting_heel"].value == pytest.approx(math.degrees(math.atan(heel)), abs=0.02)
    assert found["load_loss"].passed
    freeboard = found["lifting_freeboard"]
    assert (freeboard.sense, freeboard.passed) == ("at least", True if lines else None)
    assert not lines or freeboard.value == pytest.approx(
        (5 - 10 * heel) / math.hypot(1, heel), abs=5e-3
    )


def test_her_pages_print_the_load_and_what_is_not_permitted(tmp_path, monkeypatch):
    every = grids.service_draughts
    monkeypatch.setattr(grids, "service_draughts", lambda *given: every(*given)[-2:])
    mode = ROUND | {"load": 140}
    results = (
        crane_barge(tmp_path, mode, LIMITED | {"heel": 5})
        .analysis(hooked(mode, 140, 13.33, 90))
        .results()
    )
    load, text = results.reports.lifting.tables[0].entries[-1].load, composed(results)
    assert f"24.00 120.0 {load:.1f} {load + 0.1:.1f}…120.0 90 Static heel" in text
    assert re.search(r"8.00 140.0 140.0\W+The mode of work", text)
    assert "must not exceed 20.0 m/s" in text
    assert "sufficient for this work" in text
    assert "the deck cargo lies" not in text
    assert results.not_supplied.count("lifting.manual") == 1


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
        ("rs-2024", "1.4.8.2.1", "1.4.8.2.2", ["1.4.8.2.3", "1.4.8.2.4"]),
    ],
)
def test_the_stores_of_her_cases_in_transit_and_at_work(tmp_path, rules, departure, arrival, empty):
    box = crane_barge(tmp_path, rules=rules, deck_cargo=[ON_DECK])
    cases = box.analysis().rules.paged["lifting"].cases()
    assert [case.stores for case in cases] == [100, 50, 10, *[100, 10] * 3]
    assert [case.clause for case in cases[:5]] == [departure, "App. 1, 3.5.2", arrival, *empty]


@pytest.mark.parametrize(
    ("crane", "heel", "freeboard"),
    [({"method": "main"}, 12, 0.5), (LIMITED, 12, 0), ({"method": "alternative"}, 10, 0)],
)
def test_her_limits_and_readings_are_those_of_her_method(tmp_path, crane, heel, freeboard):
    box = crane_barge(tmp_path, crane=crane | {"heel": 12})
    report, said = reported("lifting", box), readings(box, "lifting")
    assert (report.greatest_heel, report.freeboards) == (heel, {"sheltered": freeboard})
    assert ("The wind’s lever at work" in said) == (crane is LIMITED)


@pytest.mark.parametrize(("sector", "moments"), [([80, 100], (200, 0)), ([-100, -80], (0, 200))])
def test_her_table_has_the_decimals_of_its_lightest_load_and_its_greatest_moment(
    tmp_path, sector, moments
):
    chart, mode = [CHART[0] | {"load": 25}, CHART[1] | {"load": 5.678}], ROUND | {"slew": sector}
    box = crane_barge(tmp_path, mode, {"chart": chart})
    report = reported("lifting", box, hooked(mode, 25, 8, sector[0]))
    (table,) = report.tables
    assert (report.decimals, [each.load for each in table.entries]) == (2, [25, 5.67])
    assert (table.starboard, table.port) == pytest.approx(moments)
