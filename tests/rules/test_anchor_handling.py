"""Appendix 3, 1.1 and 1.3 of 2018, on a box."""

import math

import pytest

from booklet.errors import InputError
from booklet.rules.choice import book_named
from booklet.rules.damage.chapter import CompulsoryChapter, DamageChapter
from booklet.rules.rs2018.operation import OwnLimits
from tests.rules.anchor_handler import INNER, RIG, handler
from tests.rules.section import ANGLE, AREA, LEVER, Section, root
from tests.ships import Box, balancing, checks


def abeam(tension, h=6):
    """At 90° the wire leaves her side, and acts at right angles to the line from the thrust to
    that point: its vertical force, and its moment."""
    return tension * 6 / math.hypot(h, 6), tension * math.hypot(h, 6)


def pulled(box, draught, kg, wire, vertical, tcg=0.0, id="case", **keys):
    """A case that has this draught and G, on an even keel, once the wire is loaded."""
    force = {"mass": vertical, "lcg": 0, "vcg": box.depth}
    cargo = balancing([box.file["lightship"], force], box.displacement(draught), (25, tcg, kg))
    return {"id": id, "items": [cargo], "wire": wire, **keys}


def result(box, case):
    return box.analysis(case).verdict([case["id"]]).cases[0]


def under(box, draught, kg, tension, h=6, **keys):
    wire = {"tension": tension, "angle": 90}
    return checks(result(box, pulled(box, draught, kg, wire, abeam(tension, h)[0], **keys)))


class Residual:
    """The box's section, less the lever of a wire abeam."""

    def __init__(self, box, draught, kg, tension, tcg=0.0):
        self.section = Section(box, draught, kg, tcg)
        self.lever = abeam(tension)[1] / box.displacement(draught)
        self.heel = root(self.at, 0, 25, 24)

    def at(self, heel):
        return self.section.gz(heel) - self.lever * math.cos(math.radians(heel))

    def area(self, end):
        sines = math.sin(math.radians(end)) - math.sin(math.radians(self.heel))
        return self.section.under_curve(self.heel, end) - self.lever * sines


def vent(section, heel):
    return section.opening(heel, 5) | {"at": [25, *section.opening(heel, 5)["at"][1:]]}


@pytest.mark.parametrize(
    ("bollard_pull", "angle", "vertical", "moment"),
    [
        # y = 0.5 + 2·tan 30° = 1.6547, h·sin α = 3, β = 28.88°.
        (70, 30, 48.297, 342.608),
        # She cannot pull so level: cos β = 1.5·30 / (100·cos 30°), β = 58.69°.
        (30, 30, 85.440, 297.262),
        # y would be 11.84, and is held to B/2: h·sin α = 5.9088, β = 45.44°.
        (70, 80, 71.250, 842.107),
    ],
)
def test_the_lever_and_the_force_at_the_stern(tmp_path, bollard_pull, angle, vertical, moment):
    box = handler(tmp_path, {"bollard_pull": bollard_pull})
    case = box.case(3, 3.5, wire={"tension": 100, "angle": angle})
    mass = 1845 + vertical
    assert case.displacement == pytest.approx(mass, abs=0.001)
    assert case.kg == pytest.approx((1845 * 3.5 + vertical * 6) / mass, abs=1e-5)
    draught = mass / (1.025 * 600)
    gml = draught / 2 + 50**2 / (12 * draught) - case.kg
    assert case.trim == pytest.approx(-50 * vertical * 25 / (mass * gml), rel=0.002)
    (lever,) = case.levers
    assert dict(lever.trace)[60] == pytest.approx(moment / mass / 2, abs=1e-5)


def test_the_area_to_the_flooding_angle_on_both_sides_of_its_limit(tmp_path):
    residual = Residual(handler(tmp_path), 3, 4, 30)
    end = root(lambda heel: residual.area(heel) - 0.070, 15, 40, 16)
    for flooding, passed in ((end - 0.1, False), (end + 0.1, True)):
        box = handler(tmp_path, openings=[vent(residual.section, flooding)])
        check = under(box, 3, 4, 30)["wire_area"]
        assert (check.passed, check.limit) == (passed, 0.070)
        assert check.value == pytest.approx(residual.area(flooding), abs=5 * AREA)


def test_the_area_ends_at_the_second_crossing(tmp_path):
    box = handler(tmp_path)
    residual = Residual(box, 4, 4.5, 20)
    expected = residual.area(root(residual.at, 30, 80, 20))
    assert under(box, 4, 4.5, 20)["wire_area"].value == pytest.approx(expected, abs=5 * AREA)


def test_the_residual_lever_on_both_sides_of_its_limit(tmp_path):
    residual = Residual(handler(tmp_path), 3, 4, 30)
    end = root(lambda heel: residual.at(heel) - 0.2, 5, 25, 16)
    for flooding, passed in ((end - 0.1, False), (end + 0.1, True)):
        box = handler(tmp_path, openings=[vent(residual.section, flooding)])
        check = under(box, 3, 4, 30)["wire_residual_lever"]
        assert (check.passed, check.limit) == (passed, 0.2)
        assert check.value == pytest.approx(residual.at(flooding), abs=5 * LEVER)


@pytest.mark.parametrize(
    ("draught", "kg", "limit"),
    [
        (3, 4.6, lambda section: 15),
        (5.2, 1.5, lambda section: math.degrees(math.atan(0.8 / 6))),  # the deck edge
        (4.5, 4.2, lambda s: s.heel_at(s.gz(s.peak(15, 45)) / 2, 0, 20)),
    ],
)
def test_the_heel_on_both_sides_of_each_of_its_three_limits(tmp_path, draught, kg, limit):
    box = handler(tmp_path, {"brake_holding": 200})
    section = Section(box, draught, kg)
    heel = limit(section)
    moment = section.gz(heel) / math.cos(math.radians(heel)) * box.displacement(draught)
    tension = moment / math.hypot(6, 6)
    less, more = (under(box, draught, kg, tension * each)["wire_heel"] for each in (0.99, 1.01))
    assert (less.passed, more.passed) == (True, False)
    assert less.limit == pytest.approx(heel, abs=ANGLE)
    assert (less.value + more.value) / 2 == pytest.approx(heel, abs=ANGLE)


def test_the_wire_leads_toward_her_list(tmp_path):
    box = handler(tmp_path)
    check = under(box, 3, 4, 30, tcg=-0.05)["wire_heel"]
    expected = Residual(box, 3, 4, 30, tcg=0.05).heel
    assert (check.side, check.value) == ("port", pytest.approx(expected, abs=ANGLE))


def test_a_wire_that_capsizes_her_fails(tmp_path):
    found = under(handler(tmp_path), 4.5, 4.6, 100)
    assert [found[key].passed for key in ("wire_area", "wire_residual_lever", "wire_heel")] == [
        False
    ] * 3


def test_the_freeboard_at_the_stern_on_both_sides_of_its_limit(tmp_path):
    """A roller that stands above her deck adds nothing."""
    box = handler(tmp_path, {"roller": [0, 6.3]})
    for draught, passed in ((5.74, True), (5.76, False)):
        check = under(box, draught, 3, 10)["wire_freeboard"]
        assert (check.passed, check.limit) == (passed, 0.25)
        assert check.value == pytest.approx(6 - draught, abs=1e-5)


def test_without_her_openings_nothing_passes(tmp_path):
    found = under(handler(tmp_path, openings=None), 3, 4, 30)
    assert {found[key].passed for key in ("wire_area", "wire_residual_lever", "wire_heel")} == {
        None
    }


def test_her_other_criteria_and_limits_hold_before_the_wire_is_loaded(tmp_path):
    box = handler(tmp_path, {"greatest_draught": 3}, operating_limits={"trim": [-0.1, 0.1]})
    case = box.case(3, 3.5, wire={"tension": 100, "angle": 5})
    found = checks(case)
    assert case.trim < -0.5
    assert case.complies
    assert found["gm"].value == pytest.approx(box.km(3) - 3.5)
    assert (found["draught"].value, found["draught"].limit) == (pytest.approx(3), 3)
    assert (found["slack_weather"].passed, case.weather) == (True, None)
    slack = checks(box.case(3, 5.4, wire={"tension": 0.1, "angle": 5}))
    assert slack["gm"].passed is False


def test_no_purpose_escapes_the_criteria(tmp_path):
    found = under(handler(tmp_path), 4.5, 4.6, 100, purpose="docking")
    assert found["wire_heel"].passed is False


def test_each_book_cites_its_own_and_that_of_2024_is_not_enough(tmp_path):
    wire = {"tension": 30, "angle": 30}
    case = handler(tmp_path, rules=["rs-2018", "rs-2024", "imo-2008"]).case(3, 3, wire=wire)
    cited = {c.rules: (c.clause, bool(c.note)) for c in case.checks if c.id == "wire_area"}
    assert cited == {"rs-2018": ("App. 3, 1.3.2", False), "imo-2008": ("B 2.7", True)}
    with pytest.raises(InputError, match="add imo-2008 or rs-2018"):
        handler(tmp_path, rules="rs-2024").case(3, 3)


def test_under_24_m_her_own_criteria_hold_before_the_wire_and_no_weather(tmp_path):
    rig = {"bollard_pull": 10, "winch_pull": 15, "brake_holding": 20, "roller": [0, 3]}
    rig = RIG | rig | {"pins": [INNER | {"z": 3.5}]}
    box = Box(tmp_path, 20, 7, 3, anchor_handling=rig, ship={"area": "R1"})
    found = checks(box.case(1.5, 2, wire={"tension": 20, "angle": 5}))
    assert (found["gm"].value, found["gm"].limit) == (pytest.approx(box.km(1.5) - 2), 0.5)
    assert "wire_heel" in found
    assert not {"weather", "slack_weather"} & found.keys()


@pytest.mark.parametrize("book", ["rs-2018", "rs-2024", "imo-2008"])
def test_no_later_chapter_can_drop_the_wire_or_add_criteria_under_it(book):
    """A floating crane's chapter, for one, replaces all that come before it."""
    *_, last, own_limits, damage, compulsory = (each.load() for each in book_named(book).chapters)
    assert (last.name, issubclass(own_limits, OwnLimits)) == ("anchor_handling", True)
    assert (damage, compulsory) == (DamageChapter, CompulsoryChapter)  # a limit of her own too


@pytest.mark.parametrize("y", [0, 0.5])
def test_over_a_stuck_anchor_the_wire_is_upright(tmp_path, y):
    case = handler(tmp_path, {"pins": [INNER | {"y": y}]}).case(
        3, 3, wire={"tension": 90, "angle": 0, "stuck_anchor": True}
    )
    assert case.displacement == pytest.approx(1845 + 90)
