"""A box at 5 m with KG 7 m against a lever, by plane geometry."""

import math

import numpy as np
import pytest

from booklet.rules.condition import Condition
from booklet.rules.levers import Lever, Opposed
from tests.rules.drawn import peaking
from tests.rules.section import ANGLE, AREA, LEVER, Section, root
from tests.ships import Box


@pytest.fixture
def heeled(tmp_path):
    box = Box(tmp_path)
    cases = box.analysis(box.loaded(5, 7)).cases
    return Section(box, 5, 7), Condition(cases.assessor.loading(cases.clear[0])).sides[0]


def test_crossings_and_areas(heeled):
    section, side = heeled
    found = Opposed(side, Lever.of("HL", 0.2, cosine=0.6, sine=-0.1))

    def excess(heel):
        angle = math.radians(heel)
        return section.gz(heel) - (0.2 + 0.6 * math.cos(angle) - 0.1 * math.sin(angle))

    def work(heel):
        angle = math.radians(heel)
        return 0.2 * angle + 0.6 * math.sin(angle) + 0.1 * (math.cos(angle) - 1)

    first, second = root(excess, 0, 30, 24), root(excess, 40, 80, 24)
    assert (found.heel, found.end) == pytest.approx((first, second), abs=ANGLE)
    for end in (40, second):
        reserve = section.under_curve(first, end) - work(end) + work(first)
        assert found.reserve(end) == pytest.approx(reserve, abs=AREA)
    assert found.under_lever(0, 25) == pytest.approx(work(25), abs=AREA)
    assert found.largest == pytest.approx(max(map(excess, np.arange(33, 40, 0.1))), abs=LEVER)
    dynamic = root(lambda heel: section.under_curve(0, heel) - work(heel), first, second, 24)
    assert found.dynamic_heel(0) == pytest.approx(dynamic, abs=ANGLE)


def test_a_lever_with_a_kink(heeled):
    section, side = heeled
    found = Opposed(side, Lever("HL", lambda heels: np.minimum(0.2 + heels / 60, 0.4), (12.0,)))
    assert found.under_lever(0, 30) == pytest.approx(math.radians(12 * 0.3 + 18 * 0.4), abs=AREA)
    first = root(lambda heel: section.gz(heel) - 0.2 - heel / 60, 0, 12, 24)
    assert found.heel == pytest.approx(first, abs=ANGLE)


def test_a_kink_is_kept_between_two_distant_points_of_the_curve():
    lever = Lever("HL", lambda heels: np.minimum(0.2 + heels / 60, 0.4), (12.0,))
    area = Opposed(peaking(60), lever).under_lever(0, 30)
    assert area == pytest.approx(math.radians(12 * 0.3 + 18 * 0.4), abs=AREA)


def test_a_lever_that_she_cannot_bear_leaves_nothing(heeled):
    found = Opposed(heeled[1], Lever.of("HL", 3))
    assert (found.heel, found.reserve(), found.largest, found.dynamic_heel(0)) == (None, 0, 0, None)
    assert Opposed(heeled[1], Lever.of("HL", 1.5)).dynamic_heel(0) is None
