"""3.5.4 to 3.5.6, on a box 40 × 9 × 6 m at 3 m. She is wall-sided to 33.7°."""

import math

import pytest

import booklet
from booklet.rules.rs2018.fishing import FishingChapter
from booklet.rules.ship import Ship
from tests.rules.section import ANGLE, AREA, Section, root
from tests.rules.test_fishing import boat
from tests.ships import checks

LEVER_PER_PASCAL = 120 * 3 / (1000 * 9.81 * 1.025 * 1080)
DERRICK = {"load": 5, "x": 20, "height": 12, "outreach": 6}
HOLDS = [{"id": "H", "box": [10, 30, -4, 4, 1, 5]}]


def opening(angle, id="FH", **keys):
    """The waterline of the half-immersed box passes through its centre at any heel."""
    at = [20, 4, 3 + 4 * math.tan(math.radians(angle))]
    return {"id": id, "at": at, "mirrored": True, **keys}


def fishing(folder, angle, *others, **keys):
    hatch = opening(angle, closure="weathertight", leads_to="H")
    return boat(folder, holds=HOLDS, openings=[hatch, *others], **keys)


@pytest.mark.parametrize(
    ("area", "pressure", "gust"),
    [
        ("unrestricted", 353, 1.5),
        ("R1", 252, 1.52),
        ("R2", 0.7 * 252, 1.52),
        ("R2-RSN(4,5)", 166, 1.54),
    ],
)
def test_wind_and_roll(tmp_path, area, pressure, gust):
    weather = fishing(tmp_path, 30, ship={"area": area}).case(3, 3, regime="grounds").weather
    lw1 = pressure * LEVER_PER_PASCAL
    assert (weather.lw1, weather.lw2, weather.roll) == pytest.approx((lw1, gust * lw1, 10))


@pytest.mark.parametrize(
    ("length", "area", "noted"),
    [(45, "unrestricted", True), (46, "unrestricted", False), (45, "R2", False)],
)
def test_the_doubt_about_the_table_is_printed(tmp_path, length, area, noted):
    box = fishing(tmp_path, 30, length=length, rules="rs-2024", ship={"area": area})
    case = box.case(3, 3, regime="grounds")
    assert ("printed rule" in checks(case)["weather"].note) == noted


@pytest.mark.parametrize("beyond", [0.1, -0.1])
def test_the_weather_criterion_ends_at_the_hatch(tmp_path, beyond):
    section, lw1 = Section(boat(tmp_path), 3, 3.0), 353 * LEVER_PER_PASCAL
    _, a, _ = section.weather(lw1, 1.5 * lw1, 10)
    gust = section.heel_at(1.5 * lw1, 0, 10)

    def b(end):
        return section.under_curve(gust, end) - 1.5 * lw1 * math.radians(end - gust)

    angle = root(lambda end: b(end) - a, 5, 30, 20) + beyond
    case = fishing(tmp_path, angle).case(3, 3.0, regime="grounds")
    assert case.flooding_angle == pytest.approx(angle, abs=ANGLE)
    assert (case.weather.a, case.weather.b) == pytest.approx((a, b(angle)), abs=AREA)
    assert checks(case)["weather"].passed == (beyond > 0)


@pytest.mark.parametrize("rules", ["rs-2018", "rs-2024"])
@pytest.mark.parametrize("angle", [20.1, 19.9])
def test_a_hatch_that_cuts_the_curve_short_needs_20_degrees(tmp_path, rules, angle):
    box = fishing(tmp_path, angle, rules=rules)
    case = box.case(3, 3.0, regime="grounds")
    hatch, area = checks(case)["hatch_flooding_angle"], checks(case)["area_30_40"]
    assert (hatch.value, hatch.limit) == (pytest.approx(angle, abs=ANGLE), 20)
    assert area.value == pytest.approx(Section(box, 3, 3.0).under_curve(30, 40), abs=AREA)
    assert area.passed
    assert "3.5.6" in area.note
    assert [check.id for check in case.checks if not check.passed] == [hatch.id] * (angle < 20)


def test_the_first_hatch_under_water_counts(tmp_path):
    box = fishing(tmp_path, 30, opening(19, "low", closure="weathertight", leads_to="H"))
    check = checks(box.case(3, 3.0, regime="grounds"))["hatch_flooding_angle"]
    assert (check.value, check.passed) == (pytest.approx(19, abs=ANGLE), False)


def chapter(box, *cases):
    return FishingChapter(Ship(booklet.load(box.write(*cases))))


@pytest.mark.parametrize(("regime", "tabulated"), [("grounds", True), ("plain", False)])
def test_with_no_section_only_a_case_on_the_grounds_asks_for_their_tables(
    tmp_path, regime, tabulated
):
    box = fishing(tmp_path, 30)
    assert chapter(box, box.loaded(3, 3, regime=regime)).grounds.tabulated is tabulated


@pytest.mark.parametrize(("length", "said"), [(23.9, False), (24, True)])
def test_the_weather_criterion_is_read_for_her_from_24_m(tmp_path, length, said):
    box = boat(tmp_path, length, fishing={"open_hatches": []})
    assert any("weather criterion" in str(each) for each in chapter(box).readings()) is said


@pytest.mark.parametrize(("rules", "said"), [("imo-2008", False), (["rs-2024", "imo-2008"], True)])
def test_the_code_speaks_of_the_grounds_only_beside_the_register(tmp_path, rules, said):
    chapters = boat(tmp_path, rules=rules).analysis().rules.chapters
    readings = [str(each) for chapter in chapters for each in chapter.readings()]
    assert any("On the grounds the IS Code" in each for each in readings) is said


def test_the_open_curve_is_shown_where_it_serves(tmp_path):
    box = fishing(tmp_path, 36)
    area = checks(box.case(3, 3.0, regime="grounds"))["area_30_40"]
    assert area.value == pytest.approx(Section(box, 3, 3.0).under_curve(30, 36), abs=AREA)
    assert (area.passed, area.note) == (True, None)


def test_another_opening_is_not_forgiven(tmp_path):
    found = checks(fishing(tmp_path, 25, opening(31, "V")).case(3, 3.0, regime="grounds"))
    assert found["flooding_angle"].value == pytest.approx(31, abs=ANGLE)
    assert [key for key in found if not found[key].passed] == ["area_30_40", "flooding_angle"]


def test_the_code_forgives_nothing_and_keeps_its_wind(tmp_path):
    case = fishing(tmp_path, 25, rules=["rs-2024", "imo-2008"]).case(3, 3.0, regime="grounds")
    passed = {check.rules: check.passed for check in case.checks if check.id == "area_30_40"}
    assert passed == {"rs-2024": True, "imo-2008": False}
    assert (case.weather.pressure, case.other_weather["imo-2008"].pressure) == (353, 351)


def test_on_passage_and_unless_named_a_hatch_is_shut(tmp_path):
    box = fishing(tmp_path, 15, fishing={"open_hatches": []})
    cases = box.cases(box.loaded(3, 3, id="passage"), box.loaded(3, 3, id="at", regime="grounds"))
    assert [(case.flooding_angle, case.complies) for case in cases.values()] == [(None, True)] * 2


def test_unknown_hatches_are_never_a_pass(tmp_path):
    case = boat(tmp_path).case(3, 3.0, regime="grounds")
    unknown = [check for check in case.checks if check.passed is None]
    assert [check.id for check in unknown] == ["weather", "hatch_flooding_angle"]
    assert all("fishing.open_hatches" in check.note for check in unknown)
    assert (case.complies, case.kg_max) == (False, None)


def test_allowable_kg_allows_for_the_derrick(tmp_path):
    box = fishing(tmp_path, 25, fishing={"derrick": DERRICK})
    (row,) = box.analysis(box.loaded(3, 3)).limits([box.displacement(3)], 0.0, "grounds")
    section = Section(box, 3, row.by_criterion["area_30"], tcg=30 / box.displacement(3))
    assert section.under_curve(section.heel_at(0, 0, 15), 30) == pytest.approx(0.055, abs=AREA)
