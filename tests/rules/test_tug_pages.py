"""What the booklet prints for a tug, and that its tables hold as cases."""

import math
import re

import pytest

from booklet.analysis import grids
from booklet.document.kinds import tug
from tests.document.reading import composed
from tests.rules.section import ANGLE, root
from tests.rules.tugs import WEIGHT, door, gz, tugboat

STEPS = ("at", 0), ("over", 0.02)
MOMENTS = [{"speed": 8, "draught": d, "moment": m} for d, m in ((4.5, 35000), (5.5, 45000))]


def analysed(box, *regimes):
    """With three rows to a table."""
    cases = [box.loaded(5, 7, id=each, regime=each, purpose="ballast") for each in regimes]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(grids, "service_draughts", lambda *_: [4.0, 5.0, 6.0])
        return box.analysis(*cases).results()


@pytest.fixture(scope="module")
def box(tmp_path_factory):
    keys = {"summer": 6, "openings": [door(25)], "operating_limits": {"trim": [-0.01, 0.01]}}
    folder = tmp_path_factory.mktemp("tug")
    return tugboat(folder, {"escort": {"moments": MOMENTS}}, rules=["rs-2024", "imo-2008"], **keys)


@pytest.fixture(scope="module")
def results(box):
    return analysed(box, "towing", "escort")


def limits(results, regime):
    return [row for row in results.limits if (row.regime, row.trim) == (regime, 0)]


@pytest.mark.parametrize("regime", ["towing", "escort"])
def test_a_tabulated_kg_passes_and_2_cm_more_fails(box, results, regime):
    kg = math.floor(limits(results, regime)[1].kg_max * 1000) / 1000
    cases = box.cases(*(box.loaded(5, kg + up, id=k, regime=regime) for k, up in STEPS))
    assert [all(c.passed for c in case.checks) for case in cases.values()] == [True, False]


def test_no_kg_is_allowed_for_escort_where_her_moments_are_unknown(results):
    assert [row.kg_max is None for row in limits(results, "escort")] == [True, False, True]


def test_the_heel_in_escort_and_its_limit(results):
    (*_, heel, limit), (*_, any_other) = (row.cells for row in tug.escort_heels(results).rows)
    expected = root(lambda heel: gz(heel, 7) - 40000 / WEIGHT, 0, 25)
    assert heel.value == pytest.approx(expected, abs=ANGLE)
    assert any_other.value <= limit.value <= 15


def test_her_pages_in_both_languages(results):
    text = composed(results)
    assert "In a current of more than 1.3 m/s (2.5 kn), it is dangerous" in text
    assert "She may tow only at a draught amidships from 5.00 to 5.00 m" in text
    assert re.search(r"With the doors open θf = (25.0|24.9)°", text)  # rounded down
    assert "C and D end at 40°" in text
    assert "HL1 = BP·CT·" in text
    assert {"tug.wires", "tug.quick_release", "tug.escort.source"} <= set(results.not_supplied)
    assert "При скорости течения свыше 1,3 м/с" in composed(results, "ru")


def test_the_older_method_at_sea_says_nothing_of_open_doors(tmp_path):
    keys = {"jerk": {"duty": "sea", "sea_lever": 0.1, "delta_k": 0.25}}
    box = tugboat(tmp_path, keys, summer=6, openings=[door(25)])
    text = composed(analysed(box, "towing"))
    assert "K2 = √(ld / 0.100) - 0.250 ≥ 1" in text
    assert "doors open" not in text
    assert "HL1" not in text


def test_no_angle_is_printed_while_her_openings_are_unknown(tmp_path):
    box = tugboat(tmp_path, {"escort": {"moments": MOMENTS}}, summer=6, openings=None)
    results = analysed(box, "towing", "escort")
    assert {row.cells[-1] for row in tug.escort_heels(results).rows} == {None}
    assert {row.cells[-1] for row in tug.by_draught(results).rows} == {None}
    text = composed(results)
    assert "Do not escort" in text
    assert "With the doors open θf" not in text
