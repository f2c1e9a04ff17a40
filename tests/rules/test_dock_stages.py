"""4.3.4.1: the stages of a dock's submersion, and the cases that are made of them."""

import math
from dataclasses import replace

import pytest

from booklet.rules.rs2018.dock_stages import worst
from booklet.rules.rs2024.dock import DockChapter
from tests.rules.docks import (
    DECK,
    KEEL,
    LIGHT,
    MASS,
    by_hand,
    chapter_of,
    dock,
    evaluated,
    sail,
    ship_of,
    sinkable,
    staged,
)
from tests.ships import SEA, checks, tank


@pytest.fixture(scope="module")
def analysis(tmp_path_factory):
    return sinkable(tmp_path_factory.mktemp("dock"), standard_cases=True).analysis()


@pytest.fixture(scope="module")
def cases(analysis):
    verdict = analysis.verdict()
    assert verdict.complies
    return {case.id: case for case in verdict.cases}


def test_the_worst_draught_is_found_between_those_that_are_tried():
    def two_peaks(draught):
        return max(1 - abs(draught - 100) / 500, 1.01 - abs(draught - 337) / 1000)

    assert worst(range(0, 500, 100), two_peaks) == 337


@pytest.mark.parametrize("power", [0.5, 2])
def test_a_single_peak_is_found_to_the_centimetre(power):
    for peak in range(201):
        assert worst([0, 50, 99, 200], lambda draught: -(abs(draught - peak) ** power)) == peak  # noqa: B023


def test_a_draught_at_which_she_capsizes_is_the_worst():
    assert worst([0, 50, 100], lambda draught: math.inf if draught == 50 else draught) == 50


def test_the_search_tries_both_sides_of_the_pontoon_deck_and_of_the_keel(analysis):
    """She rises to 6936/3075 = 2.256 m, works at 3.5 m, and the ship floats off at 9 m."""
    stages = chapter_of(analysis).stages(analysis.rules.services["submerging-box"])
    marks = [226, 350, 399, 401, 499, 501]
    assert stages.draughts == sorted([*marks, 450, *range(300, 901, 100)])


def test_the_search_has_the_windage_of_her_least_draught(analysis):
    """Light, she floats at 3000/3075 = 0.976 m."""
    assert chapter_of(analysis)._exposure.least_draught == pytest.approx(0.98)


@pytest.mark.parametrize(("share", "ids"), [(0.991, []), (0.989, ["greatest", "greatest-risen"])])
def test_a_single_ship_stands_for_the_lifting_capacity_within_a_hundredth(tmp_path, share, ids):
    chapter = DockChapter(ship_of(dock(tmp_path, {"lifting_capacity": MASS / share})))
    assert [case.id for case in chapter._greatest()] == ids


@pytest.mark.parametrize(("working", "ids"), [(2.35, []), (2.36, ["risen-box"])])
def test_her_least_ballast_is_a_case_if_it_is_ten_centimetres_shallower(tmp_path, working, ids):
    """She rises to 2.26 m."""
    chapter = DockChapter(ship_of(dock(tmp_path, dimensions={"summer_draught": working})))
    found = chapter._working(chapter.stages(chapter.services()[1]))
    assert [case.id for case in found] == ["working-box", *ids]


def test_tanks_high_in_her_walls_fill_when_her_pontoon_is_full(tmp_path):
    """At 9 m she displaces 15000 m³. They hold 3600 m³, and no tank lies from z = 4 to 6 m."""
    box = dock(tmp_path)
    box.file["tanks"] += [
        tank(f"W{y}", "ballast", [0, 100, y, y + 3, 6, 12], SEA) for y in (-15, 12)
    ]
    tanks = DockChapter(ship_of(box))._submersions[0].tanks(900)
    walls = (15000 - LIGHT / SEA - 12000) / 36
    assert sorted(tanks.values()) == pytest.approx([walls] * 2 + [100] * 6, abs=1e-3)


def test_a_draught_that_her_tanks_cannot_reach_is_named(tmp_path):
    """With no ship her full pontoon sinks her to 4 + 3000/615 = 8.9 m, and no further."""
    chapter = DockChapter(ship_of(dock(tmp_path)))
    (case,) = chapter._submerging(chapter._submersions[0])
    assert "cannot hold her level at a draught of 9.00 m" in str(case.lacking)


def test_she_has_no_case_of_docking(analysis):
    chapter = chapter_of(analysis)
    case = next(chapter._working(chapter.stages(analysis.rules.services["working-box"])))
    assert (chapter.completed(case), case.stores) == (case, 100)
    assert chapter.completed(replace(case, purpose="docking")) is None


def test_her_ballast_has_a_free_surface_until_its_tanks_are_nominally_full(tmp_path):
    """With no ship they hold 97.6 % at 8.4 m, and 99.0 % at 8.68 m."""
    chapter = DockChapter(ship_of(dock(tmp_path)))
    found = [chapter._submersions[0].loading(each, None).free_surfaces for each in (840, 868)]
    assert [each.moment for each in found] == pytest.approx([SEA * 6 * 50 * 10**3 / 12, 0])


def test_her_stores_are_full_at_every_stage(tmp_path):
    box = dock(tmp_path)
    box.file["tanks"] += [tank("F", "fuel", [40, 60, 12, 15, 5, 6], 0.9, full=100)]
    chapter = DockChapter(ship_of(box))
    tanks = chapter.stages(chapter.services()[1]).tanks(300)
    assert SEA * 20 * sum(tanks.values()) == pytest.approx(9225 - LIGHT - MASS - 54, abs=0.01)


def test_the_generated_stages_are_the_worst_by_plane_geometry(cases):
    draughts = [each / 100 for each in range(401, 901) if each != 500]
    least = min(draughts, key=lambda draught: by_hand(draught)[2])
    assert DECK < least < KEEL
    assert cases["least-gm-box"].gm == pytest.approx(by_hand(least)[2], abs=2e-3)

    def heel(draught):
        displacement, _, gm, _ = by_hand(draught)
        return math.degrees(2 * 400 * sail(draught, draught) / (9810 * displacement * gm))

    # She is wall-sided once the deck stays under water at the foot of the high wall.
    steepest = max(heel(d) for d in draughts if d > DECK + 12 * math.radians(heel(d)))
    assert checks(cases["submerging-box"])["submerging_heel"].value == pytest.approx(
        steepest, rel=5e-3
    )
    assert "docking" not in cases
    assert [cases[key].draught for key in ("working-box", "submerged")] == pytest.approx([3.5, 9])


def test_frozen_cases_give_the_same_figures(tmp_path, analysis, cases):
    frozen = [
        case.model_dump(mode="json", exclude_none=True) for case in analysis.generated_cases()
    ]
    for case in frozen:
        case["tanks"] = {key: f"{filling}%" for key, filling in case["tanks"].items()}
    again = sinkable(tmp_path, standard_cases=True).analysis(*frozen).verdict()
    assert again.complies
    assert {c.id: c.gm for c in again.cases} == pytest.approx({k: c.gm for k, c in cases.items()})


def test_the_whole_lifting_capacity_is_checked_at_both_ends_of_her_working_draughts(tmp_path):
    chapter = chapter_of(dock(tmp_path, {"lifting_capacity": 6000}).analysis())
    ballast = {
        case.id: SEA * 2000 * sum(case.load.tanks.values()) / 100 for case in chapter._greatest()
    }
    # 9000 t floats at 2.927 m, and the next whole centimetre is taken.
    assert ballast == pytest.approx(
        {"greatest": 3075 * 3.5 - 9000, "greatest-risen": 3075 * 2.93 - 9000}, abs=0.05
    )


def test_the_ballast_takes_off_trim_and_list(tmp_path):
    light = {"mass": 3000, "vcg": 4, "tcg": 0.3}
    box = dock(tmp_path, {"residual_ballast": 0.1}, {"lcg": 46}, lightship=light)
    analysis = box.analysis()
    chapter = chapter_of(analysis)
    stages = chapter.stages(analysis.rules.services["working-box"])
    tanks = stages.tanks(stages.first)
    case = evaluated(box, {"id": "case", "regime": "working-box", "tanks": tanks})
    assert (case.draught, case.trim, case.heel) == pytest.approx(
        (stages.first / 100, 0, 0), abs=1e-3
    )
    # The forward tanks, 25 m from amidships, must balance the ship, 4 m abaft it.
    assert case.displacement == pytest.approx(3000 + MASS + SEA * 300 + MASS * 4 / 25, abs=31)
    assert min(tanks.values()) == pytest.approx(2.5, abs=0.3)


def test_her_own_cases_do_not_hide_a_stage_that_fails_or_cannot_be_reached(tmp_path):
    box = dock(tmp_path, docked={"vcg": 19.0})
    verdict = box.analysis(staged(dock(tmp_path), 3.0, "working-box")).verdict()
    assert verdict.cases[0].complies
    assert "cannot hold her level" in str(verdict.not_evaluated[0])
    tall = sinkable(tmp_path, docked={"vcg": 19.0})
    verdict = tall.analysis(staged(dock(tmp_path), 3.0, "working-box")).verdict()
    assert not verdict.complies
    assert any("4.3.4.1" in str(each) for each in verdict.failures)


def test_a_ship_given_as_an_item_is_held_to_the_lifting_capacity(tmp_path):
    cases = [
        {"id": key, "regime": "greatest", "items": [{"id": "s", "mass": m, "lcg": 50, "vcg": 9}]}
        for key, m in (("full", MASS), ("over", 1.01 * MASS))
    ]
    analysis = dock(tmp_path).analysis(*cases)
    (failure,) = chapter_of(analysis)._overloads(analysis.survey)
    assert "“over”" in str(failure)
