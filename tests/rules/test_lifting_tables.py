"""App. 1, 5.2: the permissible loads."""

import math
import re

import pytest

from booklet.analysis import grids
from tests.document.reading import composed
from tests.old_booklet import tabulated
from tests.rules.lifting_barge import (
    CHART,
    HEELING,
    LIMITED,
    ROUND,
    SIDE,
    WEATHER,
    crane_barge,
    hooked,
)
from tests.rules.section import root
from tests.rules.working_ships import checked, reported
from tests.ships import checks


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
