"""The figures that the pages print for a tug."""

import math

import pytest

from booklet.analysis import grids
from booklet.analysis.survey import Survey
from booklet.rules.rs2018 import tug_report
from booklet.rules.rs2018.tug_escort import EscortRule
from tests.rules.section import ANGLE, root
from tests.rules.surveys import Limit, report_of
from tests.rules.tugs import ESCORT, WEIGHT, door, gz, tugboat, under_gz
from tests.rules.working_ships import reported, surveyed


def heel_under(lever, kg, tcg=0.0):
    return root(lambda heel: gz(heel, kg) - tcg * math.cos(math.radians(heel)) - lever, 0, 25)


def permissible(kg, tcg=0.0):
    """If her areas end at 25° it is C/D that fails first."""
    area = under_gz(25, kg) - tcg * math.sin(math.radians(25))
    return heel_under(area / (1.4 * math.radians(25)), kg, tcg)


def test_the_heels_in_escort_are_to_her_worse_side_and_by_her_stricter_book(tmp_path):
    box = tugboat(tmp_path, {"escort": ESCORT})
    condition = surveyed(box, box.loaded(5, 7, tcg=0.1, regime="escort")).conditions["case"]
    heels = tug_report.escort_heels(condition, [EscortRule(), EscortRule(last=25)])
    assert heels.expected == pytest.approx([heel_under(30000 / WEIGHT, 7, 0.1)], abs=ANGLE)
    either = permissible(7, 0.1), permissible(7, -0.1)
    assert heels.permissible == pytest.approx(min(either), abs=ANGLE)


def test_the_heel_for_any_other_loading_is_the_least_up_to_her_allowable_kg(tmp_path, monkeypatch):
    monkeypatch.setattr(grids, "service_draughts", lambda *_: [5.0])
    box = tugboat(tmp_path, {"escort": ESCORT}, summer=5, openings=[door(25)])
    analysis = box.analysis(box.loaded(5, 7, regime="escort"))
    allowed = [Limit("escort", kg_max=8.0)]
    survey = Survey(analysis.cases, lambda: allowed)
    expected = [permissible(share * 8) for share in (1, 0.8, 0.5)]
    found = tug_report.least_escort_heel(survey, [EscortRule()])
    assert list(found) == pytest.approx(expected, abs=0.002)
    report = analysis.rules.paged["tug"].report(survey)
    assert report.least_escort_heel == pytest.approx(min(expected), abs=0.002)


def test_her_waterlines_begin_at_or_under_the_least_draught_that_she_works_at(tmp_path):
    box = tugboat(tmp_path, {"escort": ESCORT}, summer=6)
    cases = box.loaded(5.5, 7, id="T", regime="towing"), box.loaded(4.5, 7, regime="escort")
    deeper = box.loaded(5.8, 7, id="deeper", regime="towing")
    report = report_of(box.analysis(*cases, deeper), "tug", draughts=(2.0, 3.0, 4.0, 5.0, 6.0))
    assert [row.draught for row in report.waterlines] == pytest.approx([4, 5, 6])
    assert report.draughts["towing"] == pytest.approx((5.5, 5.8))


@pytest.mark.parametrize(("duty", "doors"), [("harbour", ("D", "W")), ("sea", ("D",))])
def test_the_doors_that_are_open_and_the_side_that_floods_first(tmp_path, duty, doors):
    openings = [door(20, mirrored=False), door(24, "watertight", id="W")]
    keys = {"jerk": {"duty": duty}, "escort": ESCORT}
    box = tugboat(tmp_path, keys, summer=5, openings=openings, rules=["rs-2018", "imo-2008"])
    report = reported("tug", box, box.loaded(5, 7, tcg=-0.1, regime="towing"))
    assert (report.doors, report.escort_areas_end) == (doors, 40)
    assert report.levers_apply  # under the Code, though not by the older method
    assert report.flooding_angles == {"case": pytest.approx(20, abs=ANGLE)}
