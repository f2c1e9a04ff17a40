"""2.2 and 2.4.7. Each limit is found on the plane section, and she is loaded to either side."""

import math

import pytest

from tests.rules.section import ANGLE, AREA, LEVER, Section, rectangle, root
from tests.ships import Box, balancing, checks

EITHER_SIDE = pytest.mark.parametrize(("excess", "passed"), [(-0.002, True), (0.002, False)])


def wall_sided_area(gm, bm, heel):
    cos = math.cos(math.radians(heel))
    return gm * (1 - cos) + bm / 2 * (1 / cos + cos - 2)


def test_the_plane_section_agrees_with_the_wall_sided_formula(tmp_path):
    section, bm = Section(Box(tmp_path), 5, 7), 400 / 60
    gm, angle = 2.5 + bm - 7, math.radians(20)
    assert section.gz(20) == pytest.approx(math.sin(angle) * (gm + bm / 2 * math.tan(angle) ** 2))
    assert section.under_curve(0, 20) == pytest.approx(wall_sided_area(gm, bm, 20))


@EITHER_SIDE
@pytest.mark.parametrize(
    ("name", "draught", "start", "end", "limit"),
    [("area_30", 8, 0, 30, 0.055), ("area_40", 8.5, 0, 40, 0.09), ("area_30_40", 9, 30, 40, 0.03)],
)
def test_areas(tmp_path, name, draught, start, end, limit, excess, passed):
    box = Box(tmp_path, breadth=16, depth=12)
    kg = excess + root(lambda kg: Section(box, draught, kg).under_curve(start, end) - limit, 5, 9)
    section = Section(box, draught, kg)
    assert min(section.gz(1), section.gz(end)) > 0
    check = checks(box.case(draught, kg))[name]
    assert check.value == pytest.approx(section.under_curve(start, end), abs=AREA)
    assert (check.clause, check.limit, check.passed) == ("2.2.1", limit, passed)


@pytest.mark.parametrize("flooding", [25.0, 35.0, 45.0])
def test_areas_end_at_the_flooding_angle(tmp_path, flooding):
    section = Section(Box(tmp_path), 5, 7)
    found = checks(Box(tmp_path, openings=[section.opening(flooding, 8)]).case(5, 7))
    end = min(flooding, 40)
    assert found["area_30"].value == pytest.approx(section.under_curve(0, min(end, 30)), abs=AREA)
    assert found["area_40"].value == pytest.approx(section.under_curve(0, end), abs=AREA)
    assert found["area_30_40"].value == pytest.approx(
        section.under_curve(30, max(end, 30)), abs=AREA
    )
    assert found["area_30_40"].passed == found["gz_max"].passed == (flooding > 30)


def test_only_the_positive_part_of_the_curve_counts(tmp_path):
    box = Box(tmp_path)
    section = Section(box, 8, 7)
    vanishing = section.heel_at(0, 20, 40)
    found = checks(box.case(8, 7))
    assert found["area_40"].value == pytest.approx(section.under_curve(0, vanishing), abs=AREA)


@pytest.mark.parametrize(("tcg", "side"), [(0.3, "starboard"), (-0.3, "port")])
def test_with_a_list_areas_run_from_equilibrium_on_that_side(tmp_path, tcg, side):
    box = Box(tmp_path)
    section = Section(box, 5, 7, tcg=0.3)
    heel, case = section.heel_at(0, 0, 20), box.case(5, 7, tcg=tcg)
    assert case.heel == pytest.approx(math.copysign(heel, tcg), abs=ANGLE)
    for name, start, end in [("area_30", heel, 30), ("area_40", heel, 40), ("area_30_40", 30, 40)]:
        assert checks(case)[name].value == pytest.approx(section.under_curve(start, end), abs=AREA)
        assert checks(case)[name].side == case.side == side


def test_with_negative_gm_areas_run_from_the_angle_of_loll(tmp_path):
    box, bm, gm = Box(tmp_path, depth=20), 40 / 12, -0.1
    loll = math.degrees(math.atan(math.sqrt(-2 * gm / bm)))
    case = box.case(10, box.km(10) - gm)
    expected = wall_sided_area(gm, bm, 30) - wall_sided_area(gm, bm, loll)
    assert case.heel == pytest.approx(loll, abs=ANGLE)
    assert checks(case)["area_30"].value == pytest.approx(expected, abs=AREA)
    assert not case.complies


@pytest.mark.parametrize("gm", [-1e-12, 0.0, 1e-12])
def test_with_no_gm_at_all_the_curve_still_has_its_area(tmp_path, gm):
    box = Box(tmp_path, depth=20)
    area = checks(box.case(10, box.km(10) - gm))["area_40"].value
    assert area == pytest.approx(wall_sided_area(0, 40 / 12, 40), abs=AREA)


@EITHER_SIDE
@pytest.mark.parametrize(("length", "limit"), [(70, 0.25), (80, 0.25), (90, 0.23), (120, 0.20)])
def test_least_lever_from_30_degrees_by_length(tmp_path, length, limit, excess, passed):
    box = Box(tmp_path, length)
    kg = excess + root(lambda kg: Section(box, 8, kg).gz(30) - limit, 5, 9)
    section = Section(box, 8, kg)
    assert section.gz(20) > section.gz(30) > section.gz(31)  # the peak itself does not count
    check = checks(box.case(8, kg))["gz_max"]
    assert check.value == pytest.approx(section.gz(30), abs=LEVER)
    assert (check.limit, check.passed) == (pytest.approx(limit), passed)


def test_the_rules_length_is_taken_before_lpp(tmp_path):
    box = Box(tmp_path, dimensions={"length": 105})
    assert checks(box.case(5, 7))["gz_max"].limit == pytest.approx(0.20)


def test_a_peak_beyond_30_degrees_is_the_largest_lever(tmp_path):
    box = Box(tmp_path)
    section, found = Section(box, 5, 7), checks(box.case(5, 7))
    peak = section.peak(30, 50)
    assert found["gz_max"].value == pytest.approx(section.gz(peak), abs=LEVER)
    assert found["gz_max_angle"].value == pytest.approx(peak, abs=0.05)
    assert "gz_first_peak_angle" not in found


def kg_for_peak(box, draught, angle, above=()):
    def slope(kg):
        section = Section(box, draught, kg, above=above)
        return section.gz(angle + 0.001) - section.gz(angle - 0.001)

    return root(slope, -20, 20)


@pytest.mark.parametrize(("angle", "passed"), [(30.1, True), (29.9, False)])
def test_angle_of_the_maximum(tmp_path, angle, passed):
    box = Box(tmp_path)
    check = checks(box.case(7, kg_for_peak(box, 7, angle)))["gz_max_angle"]
    assert check.value == pytest.approx(angle, abs=0.05)
    assert (check.clause, check.limit, check.passed) == ("2.2.1", 30, passed)


# With K above 1.5, (2.2.2) gives 10·(B/D − 2) degrees.
@pytest.mark.parametrize(("beyond", "passed"), [(0.1, True), (-0.1, False)])
@pytest.mark.parametrize(
    ("breadth", "limit"),
    [(20.4, 30), (20.5, 29), (21.5, 28), (22.4, 28), (22.5, 27), (24.49, 26), (26, 25)],
)
def test_a_wide_ship_may_peak_earlier(tmp_path, breadth, limit, beyond, passed):
    box = Box(tmp_path, breadth=breadth, ship={"area": "R3-RSN"})
    found = checks(box.case(6.5, kg_for_peak(box, 6.5, limit + beyond)))
    assert found["weather"].value > 1.5
    check = found["gz_max_angle"]
    assert (check.limit, check.passed) == (limit, passed)
    assert check.clause == ("2.2.1" if limit == 30 else "2.2.2")


@pytest.mark.parametrize(("flooding", "limit"), [(20, 30), (23, 29), (25, 27), (30, 25)])
def test_the_relief_shrinks_with_k(tmp_path, flooding, limit):
    opening = Section(Box(tmp_path, breadth=25), 5, 8).opening(flooding, 10)
    found = checks(Box(tmp_path, breadth=25, openings=[opening]).case(5, 8))
    relief = 40 * 0.5 * (min(max(found["weather"].value, 1), 1.5) - 1) * 0.5
    assert found["gz_max_angle"].limit == 30 - round(relief) == limit


def test_without_a_wind_pressure_the_relief_is_not_evaluated(tmp_path):
    box = Box(tmp_path, breadth=22, ship={"area": "R3"})  # 2° at the most
    verdicts = [
        checks(box.case(6.5, kg_for_peak(box, 6.5, angle)))["gz_max_angle"].passed
        for angle in (30.5, 29, 27.5)
    ]
    assert verdicts == [True, None, False]


def iced_checks(folder, area, draught, kg):
    """Of the case that has this draught and KG with its ice on board."""
    box = Box(folder, ship={"area": area, "icing": "full"})
    # A lighter case fixes the least draught. There she has 2000 m² of deck and 700 m² of side.
    ice = [{"mass": 60, "lcg": 50, "vcg": 10}, {"mass": 10.5, "lcg": 50, "vcg": 6.5}]
    cargo = balancing([box.file["lightship"], *ice], box.displacement(draught), (50, 0, kg))
    cases = box.cases(box.loaded(3, 5), {"id": "iced", "items": [cargo], "iced": True})
    return checks(cases["iced"])


@EITHER_SIDE
def test_an_iced_ship_of_restricted_area_needs_020_from_25_degrees(tmp_path, excess, passed):
    kg = excess + root(lambda kg: Section(Box(tmp_path), 8, kg).gz(25) - 0.20, 5, 9)
    check = iced_checks(tmp_path, "R1", 8, kg)["gz_max"]
    assert check.value == pytest.approx(Section(Box(tmp_path), 8, kg).gz(25), abs=LEVER)
    assert (check.clause, check.limit, check.passed) == ("2.4.7", 0.20, passed)


@pytest.mark.parametrize(
    ("area", "angle", "clause", "passed"),
    [
        ("R1", 25.1, "2.4.7", True),
        ("R1", 24.9, "2.4.7", False),
        ("unrestricted", 28, "2.2.1", False),
    ],
)
def test_an_iced_ship_of_restricted_area_may_peak_at_25(tmp_path, area, angle, clause, passed):
    kg = kg_for_peak(Box(tmp_path), 7, angle)
    check = iced_checks(tmp_path, area, 7, kg)["gz_max_angle"]
    assert (check.clause, check.passed) == (clause, passed)


@pytest.mark.parametrize(("angle", "passed"), [(25.1, True), (24.9, False)])
def test_the_first_of_two_maxima(tmp_path, angle, passed):
    box = Box(tmp_path, buoyant=[{"id": "trunk", "box": [0, 100, -2, 2, 10, 22]}])
    trunk = [rectangle(-2, 2, 10, 22)]
    kg = kg_for_peak(box, 8, angle, trunk)
    section = Section(box, 8, kg, above=trunk)
    assert 0 < section.gz(35) < section.gz(angle) < section.gz(70)
    found = checks(box.case(8, kg))
    assert found["gz_first_peak_angle"].value == pytest.approx(angle, abs=0.05)
    assert (found["gz_first_peak_angle"].passed, found["gz_max_angle"].passed) == (passed, True)


@pytest.mark.parametrize(
    ("area", "angle", "limit", "passed"),
    [("unrestricted", 50.05, 50, True), ("unrestricted", 49.95, 50, False), ("R1", 45, None, True)],
)
def test_flooding_angle(tmp_path, area, angle, limit, passed):
    opening = Section(Box(tmp_path), 5, 7).opening(angle, 4)
    case = Box(tmp_path, ship={"area": area}, openings=[opening]).case(5, 7)
    check = checks(case)["flooding_angle"]
    assert case.flooding_angle == check.value == pytest.approx(angle, abs=ANGLE)
    assert (check.clause, check.limit, check.passed) == ("2.2.4", limit, passed)


def test_an_opening_on_one_side_governs_from_that_side(tmp_path):
    x, y, z = Section(Box(tmp_path), 5, 7).opening(45, 4)["at"]
    case = Box(tmp_path, openings=[{"id": "V", "at": [x, -y, z]}]).case(5, 7)
    check = checks(case)["flooding_angle"]
    assert (check.value, check.side, check.passed) == (pytest.approx(45, abs=ANGLE), "port", False)


@pytest.mark.parametrize("closure", [None, "weathertight", "watertight"])
def test_with_no_open_opening_she_does_not_flood(tmp_path, closure):
    openings = [{"id": "V", "at": [50, 10, 10], "closure": closure}] if closure else []
    case = Box(tmp_path, openings=openings).case(5, 7)
    assert (case.flooding_angle, checks(case)["flooding_angle"].passed) == (None, True)
    assert case.complies


def test_unknown_openings_are_never_a_pass(tmp_path):
    box = Box(tmp_path, openings=None)
    case = box.case(5, 7)
    unknown = {check.id for check in case.checks if check.passed is None}
    areas = {"area_30", "area_40", "area_30_40"}
    assert unknown == areas | {"gz_max", "gz_max_angle", "flooding_angle", "weather"}
    assert all("openings" in checks(case)[name].note for name in unknown)
    assert (case.complies, case.kg_max) == (False, None)
    assert checks(box.case(8, 8))["area_30"].passed is False  # no opening could mend that


def test_the_relief_goes_by_the_k_of_the_worse_side(tmp_path):
    """She floods at 23° to one side only, as in the test of the relief."""
    opening = Section(Box(tmp_path, breadth=25), 5, 8).opening(23, 10) | {"mirrored": False}
    assert (
        checks(Box(tmp_path, breadth=25, openings=[opening]).case(5, 8))["gz_max_angle"].limit == 29
    )
