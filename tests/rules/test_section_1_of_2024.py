"""Where section 1, the numbers of 2.4 and Appendix 1 of 2024 differ from those of 2018."""

import math
import re

import pytest

import booklet
from booklet.rules import rs2018, rs2024
from tests.document.reading import composed
from tests.ships import Box, checks, tank, thin_tables

EDITIONS = pytest.mark.parametrize(
    ("rules", "eased"), [("rs-2018", False), ("rs-2024", True), (["rs-2024", "rs-2018"], False)]
)


@EDITIONS
def test_a_forecastle_with_no_exit_above_counts_since_2024(tmp_path, rules, eased):
    # 1.4.2.2. On her beam ends at half her depth, a 100 m box has B at mid-depth: KN = 5 m. With
    # a forecastle 3 m high along all of her, she is a box 13 m deep: KN = 6.5 m.
    forecastle = {"id": "f", "kind": "forecastle", "box": [0, 100, -10, 10, 10, 13]}
    box = Box(tmp_path, rules=rules, buoyant=[forecastle | {"exit_above": False}])
    lever = {each.heel: each.gz for each in box.case(5, 4).gz}[90]
    assert lever == pytest.approx((6.5 if eased else 5.0) - 4, abs=1e-3)


def slack(folder, rules, light):
    """Two equal tanks 2 m wide, 12 m long and 4 m deep, each half full of its own liquid."""
    tanks = [
        tank(content, content, [x, x + 12, -1, 1, 0, 4])
        for content, x in (("fuel", 20), ("diesel", 60))
    ]
    keys = {"tanks": tanks, "lightship": {"mass": light}, "free_surfaces": {"ignore_small": True}}
    case = Box(folder, rules=rules, **keys).case(5, 6, tanks={"fuel": 50, "diesel": 50})
    return round(case.free_surface_moment / 8, 6)


@EDITIONS
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_each_small_tank_is_left_out_for_itself_since_2024(tmp_path, rules, eased, share):
    # 1.4.7.7. Each has i = 8 m⁴, and its wall-sided shift at 30° is i·sin θ·(1 + tan²θ/2).
    shift = 8 * 0.5 * (1 + math.tan(math.radians(30)) ** 2 / 2)
    left = 2 if share > 1 else 0 if eased else 1
    assert slack(tmp_path, rules, 100 * shift / share) == left


@pytest.mark.parametrize(
    ("rules", "clear", "iced"),
    [
        ("rs-2018", ["2.2.1", "2.2.1", "2.2.1"], ["2.2.1", "2.4.7", "2.4.7"]),
        ("rs-2024", ["2.2.1.1", "2.2.1.2", "2.2.1.3"], ["2.2.1.1", "2.4.9", "2.4.9"]),
    ],
)
def test_the_curve_is_checked_under_each_editions_numbers(tmp_path, rules, clear, iced):
    box = Box(tmp_path, rules=rules, ship={"area": "R1", "icing": "full"})
    for with_ice, clauses in ((False, clear), (True, iced)):
        found = checks(box.case(5, 6, iced=with_ice))
        assert [found[id].clause for id in ("area_30", "gz_max", "gz_max_angle")] == clauses


def test_appendix_1_gains_four_items_and_keeps_the_rest():
    before, now = ([item.clause for item in each.BOOK.requirements] for each in (rs2018, rs2024))
    place = before.index("3.5.1.1")
    assert now == [*before[:place], "3.4.2", "3.4.3", "3.4.4", "3.4.5", *before[place:]]


@thin_tables()
def test_a_booklet_of_2024_answers_its_appendix_and_cites_its_own_numbers(tmp_path):
    particulars = {"area": "R3", "wind_pressure": 200, "icing": "full"}
    vent = {"id": "vent", "at": [10, 3, 7]}
    keys = {"ship": particulars, "openings": [vent], "operating_limits": {"trim": [-0.1, 0.1]}}
    box = Box(tmp_path, 40, 8, 5, rules="rs-2024", **keys)
    text = composed(booklet.analyse(booklet.load(box.write(box.loaded(2.5, 2.5)))))
    waived = re.findall(r"(3\.4\.\d) Data for [a-z ]+ For another type of ship", text)
    assert waived == ["3.4.2", "3.4.3", "3.4.4", "3.4.5"]
    assert "Full allowance (2.4.6.1, 2.4.6.2)" in text
    assert "the load line is checked without it (2.4.4, 2.4.5)" in text
    assert "emergency generator room" in text
    assert "no addition for gusts in area R3" in text
    assert "2.2.4" not in text
