"""Tables 3 and 7. The boat is 5 m long, has a crew of 4, and is tested with lead (d = 1.099)."""

import math

import pytest

import booklet
from booklet.rules.iso12217 import declarations
from booklet.rules.iso12217.options import options_for
from tests.boats.measured import (
    ENCLOSED,
    FOR_OPTION,
    INBOARD,
    SAILS,
    assessed,
    check,
    option,
    tried,
    unmet,
    written,
)

COLUMNS = [(n, c) for n in range(1, 12) for c in ("D" if n in (3, 5) else "CD")]
OUTBOARD = {"engine": {"kind": "outboard", "power": 3.01}}
CAPSIZE, OFFSET = "tests.capsize_recovery", "tests.offset_load"


@pytest.mark.parametrize(("number", "category"), COLUMNS)
def test_each_option_passes(tmp_path, number, category):
    result = tried(tmp_path, number, category)
    assert (unmet(result), result.passed, result.largest_crew) == ({}, True, 4)


@pytest.mark.parametrize(
    ("number", "category", "changes", "id"),
    [
        (1, "C", {"tests.swamped_stability.heel": 45.1}, "swamped_heel"),
        (1, "D", {"tests.swamped_load.gunwale_dry": 0.66}, "swamped_gunwale"),
        (1, "D", {"length": 4.7, "tests.one_person.can_be_bailed": False}, "one_person"),
        (1, "C", {"tests.gunwale_load.swamps": True}, "gunwale_load"),
        (1, "C", {"declared.closures": "D"}, "closures"),
        (1, "D", {"flotation.elements.0.absorption": 8.1}, "element_1"),
        (2, "C", {"declared.recesses": "D"}, "recesses"),
        (2, "D", {"declared.bilge_pumping": False}, "bilge_pumping"),
        (3, "D", {f"{CAPSIZE}.attempts": 4}, "righting_attempts"),
        (3, "D", {f"{CAPSIZE}.minutes": 5.1}, "righting_time"),
        (3, "D", {f"{CAPSIZE}.floats_inverted": False}, "floats_inverted"),
        (4, "C", {"declared.water_detection": "none"}, "water_detection"),
        (5, "D", {"declared.seacocks": "not-met"}, "seacocks"),
        (6, "C", {"declared.handholds": False}, "handholds"),
        (6, "D", {"tests.swamped_load.afloat": False}, "swamped_load"),
        (7, "C", {f"{CAPSIZE}.category": "D"}, "designers_category"),
        (7, "D", {f"{CAPSIZE}.gunwale_dry": 0.66}, "righted_gunwale"),
        (7, "D", {f"{CAPSIZE}.least_crew": 4.5}, "righting_crew"),
        (7, "D", {f"{CAPSIZE}.righted": False}, "capsize_recovery"),
        (7, "D", {f"{CAPSIZE}.can_be_bailed": False}, "righted_bailing"),
        (8, "C", {"tests.swamped_load.gunwale_dry": 0.5}, "swamped_gunwale"),
        (8, "D", {"tests.knockdown.recovers": False}, "knockdown"),
        (9, "C", {"tests.wind_stiffness.pull": 30}, "sail_wind"),
        (9, "D", {"tests.wind_stiffness.pull": 1}, "sail_wind"),
        (10, "C", {"tests.knockdown.can_be_bailed": False}, "knockdown"),
        (11, "C", {"declared.part_2": False}, "part_2"),
        (11, "D", {"tests.inverted.afloat": False}, "inverted"),
        (11, "D", {"empty.mass": 300}, "empty_mass"),
    ],
)
def test_each_option_fails(tmp_path, number, category, changes, id):
    result = tried(tmp_path, number, category, changes)
    assert (unmet(result), result.passed) == ({id: False}, False)


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5, 6, 10, 11])
def test_a_low_gunwale_fails(tmp_path, number):
    assert unmet(tried(tmp_path, number, "D", height=0.19)) == {"downflooding_height": False}


@pytest.mark.parametrize(
    ("number", "category", "changes", "id"),
    [
        (1, "C", {"tests.swamped_stability": None}, "swamped_heel"),
        (1, "C", {"tests.swamped_stability.weight": 26.3}, "swamped_heel"),  # 24 d = 26.38
        (1, "D", {"tests.swamped_load.gunwale_dry": None}, "swamped_gunwale"),
        (1, "D", {"flotation.elements": None}, "flotation_elements"),
        (1, "D", OUTBOARD | {"engine.optional": True}, "without_engine"),
        (2, "D", {"tests.gunwale_load": None}, "gunwale_load"),
        (2, "D", {"tests.gunwale_load.immersed": True}, "gunwale_load"),
        (3, "D", {CAPSIZE: None}, "capsize_recovery"),
        (4, "D", {"declared.drainage": None}, "drainage"),
        (5, "D", {"seats": None}, "seats"),
        (5, "D", {"bow_ramp": True}, "bow_ramp"),
        (7, "D", {f"{CAPSIZE}.crew": 3.5}, "righted_gunwale"),
        (8, "C", {"tests.knockdown.mast": "horizontal"}, "knockdown"),
        (8, "C", {"tests.knockdown.seconds": 59}, "knockdown"),
        (10, "D", {"tests.knockdown.seconds": 9}, "knockdown"),
        (10, "D", {"tests.knockdown.weight": 299}, "knockdown"),
        (11, "D", {"declared.compartments": None}, "compartments"),
    ],
)
def test_what_is_not_shown_is_not_passed(tmp_path, number, category, changes, id):
    result = tried(tmp_path, number, category, changes)
    assert (unmet(result), result.passed) == ({id: None}, None)


@pytest.mark.parametrize(
    ("changes", "numbers"),
    [
        ({}, {1, 3, 5}),
        ({"length": 4.79, "decking": "partial"} | INBOARD, {1}),
        ({"length": 4.8, "decking": "partial"} | INBOARD, {1, 4, 5, 6}),
        ({"engine": {"kind": "outboard", "power": 3}}, {1, 3, 5}),
        (OUTBOARD, {1, 5}),
        (ENCLOSED, {2}),
        (SAILS, {7, 8, 9}),
        (SAILS | {"empty.mass": 300}, {7, 8}),
        (SAILS | {"hulls": 2}, {7}),
        (SAILS | {"oars": True}, {7, 8, 9, 1, 3, 5}),
        (SAILS | ENCLOSED | OUTBOARD, {10, 2}),
        (SAILS | ENCLOSED | {"hulls": 3}, {11}),
    ],
)
def test_which_are_open_to_her(tmp_path, changes, numbers):
    uses = assessed(tmp_path, changes).boat.uses
    assert {each.option for use in uses for each in use.options} == numbers


def test_the_thresholds_of_tables_3_and_7(tmp_path):
    keys = booklet.load(written(tmp_path, INBOARD | {"decking": "partial"})).keys

    def numbers(length, mass):
        empty = keys.empty.model_copy(update={"mass": mass})
        boat = keys.model_copy(update={"length": length, "empty": empty})
        every = options_for(sailing=False) + options_for(sailing=True)
        return [each.number for each in every if not each.barred(boat)]

    assert numbers(4.79, 300) == [1, 7, 8]
    assert numbers(4.8, 300.1) == [1, 4, 5, 6, 7, 8, 9]


def test_who_must_detect_water_in_her_bilge(tmp_path):
    keys = booklet.load(written(tmp_path)).keys
    asked = [
        column
        for column in COLUMNS
        if any(each.id == "water_detection" for each in declarations.water_removal(keys, *column))
    ]
    assert asked == [(4, "C"), (6, "C")]


def steps(*rows):
    return {
        f"{OFFSET}.steps": [
            dict(zip(("weight", "heel", "freeboard"), r, strict=True)) for r in rows
        ]
    }


@pytest.mark.parametrize(
    ("number", "category", "changes", "largest"),
    [
        # 340 kg is four persons of 85 kg, and three of 98.
        (1, "C", steps((340, 20, 0.10), (360, 22, 0.09)), 4),
        (1, "C", steps((339, 20, 0.10), (360, 22, 0.09)), 3.5),
        (1, "C", steps((340, 20, 0.10), (360, 22, 0.09)) | {f"{OFFSET}.flooding": "hidden"}, 3),
        (1, "C", steps((340, 24.6, 0.2), (392, 24.8, 0.2)), 3),  # the limit is 24.69°
        (1, "D", steps((340, 24.6, 0.2), (392, 40, 0.2)), 4),  # none for an open boat in D
        (2, "D", steps((340, 24.6, 0.2), (392, 24.8, 0.2)), 3),
        (1, "D", steps((340, 20, 0.01)) | {f"{OFFSET}.ended_by": "freeboard"}, 4),
        (1, "D", steps((340, 20, 0.01)) | {f"{OFFSET}.ended_by": "instability"}, 3),
        (4, "C", steps((170, 10, 0.15), (392, 20, 0.149)), 2),
        (5, "D", steps((170, 10, 0.17), (392, 20, 0.169)), 2),
        (5, "D", steps((85, 10, 0.169), (392, 20, 0.2)), None),
    ],
)
def test_the_crew_limit_from_an_offset_load_test(tmp_path, number, category, changes, largest):
    result = tried(tmp_path, number, category, changes)
    assert (result.largest_crew, result.passed) == (largest, largest == 4)


@pytest.mark.parametrize(
    ("number", "weight", "passed"), [(1, 283.4, True), (1, 283.3, False), (2, 283.4, True)]
)
def test_lighter_weights_need_their_sign(tmp_path, number, weight, passed):
    changes = steps((weight, 20, 0.01), (300, 22, 0)) | {"light_test_weights": True}
    result = tried(tmp_path, number, "D", changes)  # 4 * 85 * 5 / 6 = 283.33
    assert (result.passed, result.signs) == (passed, ("capsize-or-swamping",))


def test_a_gunwale_that_swamps_leaves_category_d_and_a_sign(tmp_path):
    results = assessed(tmp_path, OUTBOARD | {"tests.gunwale_load.swamps": True, "category": "C"})
    assert (results.category, results.complies) == ("D", False)
    assert results.boat.signs == ("gunwale",)
    assert "gunwale" in results.boat.manual
    obstacle = results.boat.uses[0].obstacle
    assert (obstacle.category, [each.id for each in obstacle.checks]) == ("C", ["gunwale_load"])


@pytest.mark.parametrize(
    ("changes", "passed"),
    [
        ({"tests.swamped_load.weight": 466}, True),  # 1.099 * (120 + 300 + 4) = 465.98
        ({"tests.swamped_load.weight": 465.9}, False),
        ({"tests.dry_to_90": True}, True),
    ],
)
def test_only_option_1_is_spared_the_downflooding_height(tmp_path, changes, passed):
    results = assessed(tmp_path, changes, height=0.1)
    assert (option(results, 1, "C").passed, option(results, 5, "D").passed) == (passed, False)


def test_formula_11_and_reefing(tmp_path):
    def speed(area, lever):
        return math.sqrt((13 * 5 * 30 + 390 * 2) / (area * lever * (3**0.5 / 2) ** 1.3))

    changes = {"tests.wind_stiffness.pull": 30, "sails.reefed": {"area": 7, "lever": 2.5}}
    result = tried(tmp_path, 9, "C", changes)
    assert check(result, "sail_wind").value == pytest.approx(speed(7, 2.5))
    assert result.reefing_wind == pytest.approx(speed(10, 3))
    assert (result.passed, result.reefed, result.signs) == (True, True, ("reef-before-water",))


@pytest.mark.parametrize(
    ("number", "unmade"),
    [
        (7, ["knockdown", "wind_stiffness"]),
        (8, ["capsize_recovery", "wind_stiffness"]),
        (9, ["capsize_recovery", "knockdown"]),
        (10, []),
    ],
)
def test_each_option_that_excuses_her_from_section_6(tmp_path, number, unmade):
    changes = {f"tests.{name}": None for name in (*unmade, "offset_load")} | {"oars": True}
    results = assessed(tmp_path, FOR_OPTION[number] | changes)
    under_sail, rowed = results.boat.uses
    assert (results.category, under_sail.governing.option, rowed.excused) == ("C", number, True)


def test_a_sign_excuses_a_sailing_boat_from_section_6(tmp_path):
    results = assessed(tmp_path, SAILS | {"oars": True}, height=0.1)
    assert (results.category, results.complies, results.boat.uses[1].excused) == ("C", True, True)
    assert "capsize-or-swamping" in results.boat.signs
    assert all(case.complies for case in results.cases)


def test_but_not_one_of_option_11(tmp_path):
    changes = SAILS | ENCLOSED | {"hulls": 2, "oars": True, OFFSET: None}
    results = assessed(tmp_path, changes)
    assert [use.category for use in results.boat.uses] == ["C", None]
    assert (results.category, results.complies) == (None, False)


@pytest.mark.parametrize(
    ("category", "height", "declared", "passed"),
    [
        ("C", 0.321, {}, True),  # 2 * 0.22 * (400/1025)^(1/3) = 0.3215
        ("C", 0.322, {}, None),
        ("C", 0.322, {"declared.inverted_buoyancy": True, "declared.escape": True}, True),
        ("C", 0.322, {"declared.inverted_buoyancy": True, "declared.escape": False}, False),
        ("D", 0.9, {}, True),
    ],
)
def test_a_habitable_multihull(tmp_path, category, height, declared, passed):
    changes = {"hulls": 2, "habitable": True, "measured.light_windage_height": height}
    assert tried(tmp_path, 2, category, changes | declared).passed is passed


def test_the_largest_crew_for_each_category(tmp_path):
    # 110 kg of lead is more than d(60 + 15 CL) to 2.5 persons, and d(50 + 10 CL) to 5.
    report = assessed(tmp_path, {"tests.swamped_load.weight": 110}).boat
    assert (report.category, report.largest_crew) == ("D", {"C": 2.5, "D": 4})


def test_signs_and_the_manual(tmp_path):
    only_7 = SAILS | {"tests.swamped_load": None, "cabin": True, "keel_locked": True}
    report = assessed(tmp_path, only_7 | {"no_access": ["Foredeck"], "kept_shut": ["Hatch"]}).boat
    assert report.signs == ("no-access", "capsize-cabin")
    assert set(report.manual) == {
        *("keel-locked", "limits", "no-access", "keep-shut"),
        *("floats-swamped", "capsize-recovery", "seacocks"),
    }
