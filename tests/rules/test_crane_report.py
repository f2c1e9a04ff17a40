"""The figures that the pages print for 4.1 of 2018."""

import pytest

from tests.rules.crane_barge import LIFTING, G, Worked, barge, lifting, wind
from tests.rules.section import ANGLE
from tests.rules.working_ships import reported

ROLLS = {"roll": {"transit": 15}}


@pytest.mark.parametrize(("rules", "freeboard"), [("rs-2018", 0), (["rs-2018", "rs-2024"], 0.5)])
def test_her_limits_at_work_are_those_of_4_1_8_unless_another_book_asks_more(
    tmp_path, rules, freeboard
):
    report = reported("lifting", barge(tmp_path, rules=rules))
    assert (report.greatest_heel, report.freeboards) == (10, {"sheltered": freeboard})


def test_the_windage_of_a_load_is_given_as_far_as_her_chart_goes(tmp_path):
    (row,) = LIFTING["chart"]
    chart = [row | {"outreach": 10, "load": 45}, row | {"load": 25}]
    report = reported("crane", barge(tmp_path, lifting={"chart": chart, "load_area": 0}))
    assert report.load_areas == ((10, 12), (20, 18), (30, 22), (40, 26), (45, 27.5))
    assert report.heavy_share == 0.1  # 4.1.6.1


def test_a_pontoon_that_is_held_to_both_moments_is_given_the_larger_heel(tmp_path):
    box = barge(tmp_path)
    found = wind(box, box.loaded(3, 10, tcg=-0.1))
    gm = box.km(3) - 10
    heels = 57.3 * found.moment / (G * 3690 * gm), 100 * found.squall_too / (G * 3690 * gm)
    assert (found.wind_heel, found.initial_heel) == pytest.approx((max(heels), 5.73 / gm))


def test_the_worst_swing_is_drawn_for_each_state_in_which_she_rolls(tmp_path):
    box = barge(tmp_path, ROLLS)
    cases = box.loaded(3, 6, id="stiff"), box.loaded(3, 9, id="tender"), lifting(box, 3, 6, 50)
    report = reported("crane", box, *cases, box.loaded(3, 6, id="idle", regime="crane-idle"))
    drawn = {state: swing.case for state, swing in report.swings.items()}
    assert drawn == {"under-way": "tender", "working": "case"}
    swing = report.swings["under-way"]
    assert (swing.curve[0][0], swing.curve[-1][0]) == pytest.approx(
        (swing.start - 5, swing.end + 5)
    )


def test_her_curve_is_not_drawn_beyond_where_she_floods(tmp_path):
    box = barge(tmp_path, ROLLS, openings=[Worked(barge(tmp_path), 3, 6).opening(22, 9)])
    swing = reported("crane", box, box.loaded(3, 6)).swings["under-way"]
    assert (swing.end, swing.curve[-1][0]) == pytest.approx((22, 22), abs=ANGLE)


@pytest.mark.parametrize(("breadth", "height"), [(23, 0.6), (30, 0.025 * 30)])
def test_the_least_height_of_an_opening_grows_with_her_breadth(tmp_path, breadth, height):
    hull = {"box": [0, 60, -breadth / 2, breadth / 2, 0, 6]}
    box = barge(tmp_path, dimensions={"breadth": breadth}, hull=hull)
    assert reported("crane", box).least_height == pytest.approx(height)
