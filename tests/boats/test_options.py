"""Tables 3 and 7. The boat is 5 m long, has a crew of 4, and is tested with lead (d = 1.099)."""

import math

import pytest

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
)

OUTBOARD = {"engine": {"kind": "outboard", "power": 3.01}}
SINKS = {"decking": "partial", "empty.mass": 751, "tests.swamped_load.afloat": False}
CAPSIZE, OFFSET = "tests.capsize_recovery", "tests.offset_load"


def on(worksheet, *ids):
    return {(worksheet, id) for id in ids}


EVERY = on(1, "seats") | on(14, "drainage", "bilge_pumping")
HEIGHT = on(4, "closures", "hatches", "seacocks", "downflooding_height")
HEELED = HEIGHT | on(7, "gunwale_load", "offset_weight", "offset_freeboard")
HEEL, RECESS, BILGE = on(7, "offset_heel"), on(6, "recess_size"), on(14, "water_detection")
ELEMENTS = on(9, "flotation_elements", "element_1")
BASIC = ELEMENTS | on(9, "swamped_load")
LEVEL = BASIC | on(9, "swamped_heel", "swamped_gunwale")
RIGHTED = ELEMENTS | on(11, "floats_inverted", "capsize_recovery", "righting_attempts")
RIGHTED |= on(11, "righting_time", "righting_crew", "righted_bailing", "righted_gunwale")
KNOCKDOWN, STIFF = on(12, "knockdown"), on(13, "sail_wind")
DECKED = HEIGHT | on(3, "recesses")
INVERTED = DECKED | ELEMENTS | on(10, "inverted", "compartments")
# Tables G.1 and G.2, with the worksheets of Annex H. Her windage is too small for 6.6.
COLUMNS = {
    (1, "C"): HEELED | HEEL | LEVEL,
    (1, "D"): HEELED | LEVEL,
    (2, "C"): HEELED | HEEL | on(2, "recesses") | RECESS,
    (2, "D"): HEELED | HEEL | on(2, "recesses"),
    (3, "D"): HEIGHT | RIGHTED,
    (4, "C"): HEELED | HEEL | BILGE,
    (4, "D"): HEELED,
    (5, "D"): HEELED,
    (6, "C"): HEELED | HEEL | BASIC | on(9, "handholds") | BILGE,
    (6, "D"): HEELED | BASIC | on(9, "handholds"),
    (7, "C"): RIGHTED | on(11, "designers_category"),
    (7, "D"): RIGHTED | on(11, "designers_category"),
    (8, "C"): KNOCKDOWN | LEVEL,
    (8, "D"): KNOCKDOWN | BASIC,
    (9, "C"): STIFF | LEVEL,
    (9, "D"): STIFF | BASIC,
    (10, "C"): DECKED | KNOCKDOWN | RECESS,
    (10, "D"): DECKED | KNOCKDOWN,
    (11, "C"): INVERTED | RECESS | on(3, "part_2"),
    (11, "D"): INVERTED | STIFF | on(3, "empty_mass"),
}


@pytest.mark.parametrize(("number", "category"), COLUMNS)
def test_each_option_asks_what_its_column_has_and_passes(tmp_path, number, category):
    result = tried(tmp_path, number, category)
    asked = {(each.worksheet, each.id) for each in result.checks}
    assert asked == EVERY | COLUMNS[number, category]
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


@pytest.mark.parametrize(
    ("category", "changes", "clause"),
    [
        ("C", {}, "7.6.3"),
        ("D", {"tests.knockdown.mast": "horizontal", "tests.knockdown.seconds": 10}, "7.6.4"),
    ],
)
def test_the_knockdown_of_each_category(tmp_path, category, changes, clause):
    found = check(tried(tmp_path, 10, category, changes), "knockdown")
    assert (found.passed, found.clause) == (True, clause)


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
        (SAILS | {"empty.mass": 301}, {7, 8, 9}),
        (SAILS | {"hulls": 2}, {7}),
        (SAILS | {"oars": True}, {7, 8, 9, 1, 3, 5}),
        (SAILS | ENCLOSED | OUTBOARD, {10, 2}),
        (SAILS | ENCLOSED | {"hulls": 3}, {11}),
    ],
)
def test_which_are_open_to_her(tmp_path, changes, numbers):
    uses = assessed(tmp_path, changes).boat.uses
    assert {each.option for use in uses for each in use.options} == numbers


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


def test_a_test_that_ended_at_the_full_load_of_a_smaller_crew_shows_nothing(tmp_path):
    found = check(tried(tmp_path, 1, "D", steps((294, 15, 0.3))), "offset_weight")
    assert (found.passed, found.clause) == (None, "6.5.3.3")
    assert "a smaller crew" in found.note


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


@pytest.mark.parametrize(("mass", "passed"), [(799, None), (800, True)])
def test_a_heavy_boat_needs_no_gunwale_test(tmp_path, mass, passed):
    changes = {"tests.gunwale_load": None, "empty.mass": mass}
    assert tried(tmp_path, 5, "D", changes).passed is passed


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


def test_spared_that_height_she_must_still_start_her_outboard(tmp_path):
    changes = OUTBOARD | {"tests.dry_to_90": True, "measured.starting_height": 0.1}
    result = tried(tmp_path, 1, "D", changes, height=0.1)
    assert unmet(result) == {"starting_height": False}
    assert check(result, "starting_height").worksheet == 4


def test_a_windy_boat_is_asked_her_heel_even_by_option_3(tmp_path):
    found = check(tried(tmp_path, 3, "D", {"measured.windage_area": 5}), "wind_heel")
    assert (found.passed, found.worksheet) == (None, 8)


def test_formula_11_and_reefing(tmp_path):
    def speed(area, lever):
        return math.sqrt((13 * 5 * 30 + 390 * 2) / (area * lever * (3**0.5 / 2) ** 1.3))

    changes = {"tests.wind_stiffness.pull": 30, "sails.reefed": {"area": 7, "lever": 2.5}}
    result = tried(tmp_path, 9, "C", changes)
    assert check(result, "sail_wind").value == pytest.approx(speed(7, 2.5))
    assert result.reefing_wind == pytest.approx(speed(10, 3))
    assert (result.passed, result.reefed, result.signs) == (True, True, ("reef-before-water",))


@pytest.mark.parametrize("category", "CD")
@pytest.mark.parametrize(
    ("changes", "passed"),
    [
        ({}, True),
        ({"empty.mass": 750}, False),
        ({"decking": "open"}, False),
        ({"length": 4.8}, False),
    ],
)
def test_option_4_stands_in_for_the_flotation_of_option_9(tmp_path, category, changes, passed):
    assert tried(tmp_path, 9, category, SINKS | changes).passed is passed


@pytest.mark.parametrize(
    ("category", "height", "instead"),
    [("C", 5 / 12, HEELED | HEEL | BILGE | on(3, "recesses")), ("D", 5 / 14, HEIGHT)],
)
def test_what_it_then_asks_of_her(tmp_path, category, height, instead):
    result = tried(tmp_path, 9, category, SINKS)
    assert {(each.worksheet, each.id) for each in result.checks} == EVERY | STIFF | instead
    assert check(result, "downflooding_height").limit == pytest.approx(height)


def test_it_does_so_only_with_the_height_of_option_4(tmp_path):
    assert tried(tmp_path, 9, "D", SINKS, height=0.35).passed is False  # 5/14 = 0.357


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


def test_option_3_does_not_show_such_a_boat_to_be_safe_from_inversion(tmp_path):
    result = tried(tmp_path, 3, "D", {"hulls": 2, "habitable": True})
    assert unmet(result) == {"inverted_buoyancy": None, "escape": None}
    assert check(result, "escape").worksheet == 2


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
