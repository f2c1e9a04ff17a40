"""What one option asks of a boat, and on which worksheet. She is 5 m long, with a crew of 4."""

import pytest

from booklet.rules.iso12217.trial import Trial
from tests.boats.measured import FOR_OPTION, check, crewed, tried, unmet, written
from tests.boats.test_options import OUTBOARD
from tests.boats.test_slips import BOX, drawn

SINKS = {"decking": "partial", "empty.mass": 751, "tests.swamped_load.afloat": False}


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


def asked(result):
    return {(each.worksheet, each.id) for each in result.checks}


def test_each_option_asks_what_its_column_has(tmp_path):
    boats = {number: crewed(written(tmp_path, keys)) for number, keys in FOR_OPTION.items()}
    for (number, category), column in COLUMNS.items():
        result = Trial(boats[number], number, category).result(None)
        assert asked(result) == EVERY | column, (number, category)


def test_annex_e_has_its_own_worksheet(tmp_path):
    result = tried(tmp_path, 6, "D", {"tests.swamped_load": None})
    assert check(result, "buoyant_volume").worksheet == 10


def test_spared_that_height_she_must_still_start_her_outboard(tmp_path):
    changes = OUTBOARD | {"tests.dry_to_90": True, "measured.starting_height": 0.1}
    result = tried(tmp_path, 1, "D", changes, height=0.1)
    assert unmet(result) == {"starting_height": False}
    assert check(result, "starting_height").worksheet == 4


def test_a_windy_boat_is_asked_her_heel_even_by_option_3(tmp_path):
    found = check(tried(tmp_path, 3, "D", {"measured.windage_area": 5}), "wind_heel")
    assert (found.passed, found.worksheet) == (None, 8)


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
    assert asked(result) == EVERY | STIFF | instead
    assert check(result, "downflooding_height").limit == pytest.approx(height)


def test_it_does_so_only_with_the_height_of_option_4(tmp_path):
    assert tried(tmp_path, 9, "D", SINKS, height=0.35).passed is False  # 5/14 = 0.357


def test_option_3_does_not_show_such_a_boat_to_be_safe_from_inversion(tmp_path):
    result = tried(tmp_path, 3, "D", {"hulls": 2, "habitable": True})
    assert unmet(result) == {"inverted_buoyancy": None, "escape": None}
    assert check(result, "escape").worksheet == 2


@pytest.mark.parametrize(("mass", "passed"), [(799, None), (800, True)])
def test_a_heavy_boat_needs_no_gunwale_test(tmp_path, mass, passed):
    changes = {"tests.gunwale_load": None, "empty.mass": mass}
    assert tried(tmp_path, 5, "D", changes).passed is passed


@pytest.mark.parametrize(("mass", "floats"), [(5849, True), (5850, False)])
def test_a_boat_too_heavy_for_her_hull_has_no_option(tmp_path, mass, floats):
    """In fresh water her 6 m³ bear 6000 kg, of which her crew are 150."""
    boat = crewed(drawn(tmp_path, water_density=1.0, empty=BOX["empty"] | {"mass": mass}))
    result = Trial(boat, 7, "D").result(None)
    assert ("floats" not in unmet(result)) is floats


@pytest.mark.parametrize(("crew", "signs"), [(1, ()), (3, ("capsize-or-swamping",))])
def test_lighter_weights_in_the_calculation_need_their_sign(tmp_path, crew, signs):
    deep = BOX["empty"] | {"mass": 5000}
    boat = crewed(drawn(tmp_path, crew=crew, light_test_weights=True, empty=deep))
    result = Trial(boat, 1, "D").result(None)
    assert (result.signs, result.light_crew) == (signs, bool(signs))
