"""A loaded ship: the sides that are checked, where she rests, and how far her curve reaches."""

import math
from dataclasses import replace

import pytest

from booklet.rules.condition import Condition
from booklet.rules.service import Service
from booklet.statics.weights import Weight
from booklet.vessel.schema import Item
from tests.rules.drawn import peaking, side
from tests.ships import Box

AWAY = (-90, 0.1), (-60, -0.1), (-50, 0.1), (-30, -0.2), (40, 0.5), (90, 0)


@pytest.mark.parametrize(
    ("points", "rest"),
    [
        ([(40, 0.4), (90, 0)], 0),
        ([(5, -0.05), (40, 0.3), (90, 0)], 10),
        ([(-40, -0.5), (40, 0.3), (90, 0)], 10),
        (AWAY, -10),
        ([(-40, -0.2), (-10, 0.1), (10, -0.05), (45, 0.3), (90, 0)], 15),
        ([(90, -0.5)], None),
    ],
    ids=["upright", "loll", "list", "list away", "loll against a list", "capsizes"],
)
def test_her_equilibrium(points, rest):
    assert side(*points).equilibrium == pytest.approx(rest)


@pytest.mark.parametrize(("flooding", "ends"), [(9, None), (50, (10, 50)), (80, (10, 70))])
def test_her_range_ends_where_she_floods_or_the_lever_vanishes(flooding, ends):
    listed = side((-40, -0.5), (40, 0.3), (90, -0.2), flooding=flooding)
    assert listed.positive_range == pytest.approx(ends)


@pytest.mark.parametrize(("lever", "heel"), [(-0.1, 0), (0.1, 10), (0.21, None)])
def test_she_rests_under_a_lever_only_before_she_floods(lever, heel):
    assert peaking(40, flooding=20).heel_under(lever) == pytest.approx(heel)


def test_a_lever_toward_the_other_side_leaves_her_at_her_list():
    assert side((-40, -0.5), (40, 0.3), (90, 0)).heel_under(-0.05) == pytest.approx(10)


def test_an_area_is_cut_to_her_range():
    listed = side((-40, -0.5), (40, 0.3), (90, 0), flooding=30)
    assert listed.area(5, 40) == pytest.approx(math.radians(20 * 0.2 / 2))


def test_nothing_is_drawn_beyond_the_curve():
    assert [heel for heel, _ in side((30, 0.3)).trace([-31, -30, 30, 31])] == [-30, 30]


def loading(folder, **keys):
    box = Box(folder)
    return box.analysis(box.loaded(5, 7, **keys)).survey.conditions["case"].loading


@pytest.mark.parametrize(("tcg", "sides"), [(0, ["starboard"]), (0.01, ["starboard", "port"])])
def test_one_side_serves_unless_she_lists(tmp_path, tcg, sides):
    assert [each.side for each in Condition(loading(tmp_path, tcg=tcg)).sides] == sides


class Pulled(Service):
    def at_work(self, work):
        return (Item(id="pull", mass=205, lcg=50, vcg=10),)


@pytest.mark.parametrize(("overload", "left"), [(205, None), (305, 100)])
def test_before_the_pull_she_keeps_only_her_other_overload(tmp_path, overload, left):
    service, weight = Pulled("pulled", "pulled", pulled=True), Weight(overload, (50, 0, 10))
    rest = replace(loading(tmp_path), service=service, overload=weight).at_rest
    assert rest.upright.draught == pytest.approx(4.9)
    assert (rest.overload and rest.overload.mass) == left
