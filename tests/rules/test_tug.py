"""Appendix 3, 2.1 and 2.3; 3.7.2 and 3.7.3 of 2018; 3.7 of 2024; B 2.8."""

import math

import pytest

import booklet
from booklet.rules.condition import Condition
from booklet.rules.rs2018 import tug_levers
from booklet.rules.ship import Ship
from tests.old_booklet import kn_listed, tabulated
from tests.rules.section import ANGLE, AREA, Section, root
from tests.rules.tugs import GEAR, HOOK, WEIGHT, door, gz, tugboat, under_gz
from tests.rules.working_ships import checked, surveyed
from tests.ships import checks, tank

SELF = 5000 * 0.5 * 10 / WEIGHT  # upright: C_T = 0.5, and the hook is 10 m above the shafts
DECK = math.degrees(math.atan(2 * 5 / 20))


def sin(heel):
    return math.sin(math.radians(heel))


def cos(heel):
    return math.cos(math.radians(heel))


def jerk_lever(heel, c1, r=0.0, area=500.0, deck=DECK, draught=5.0, weight=WEIGHT):
    c2 = max(heel / (3 * deck) + 0.5, 1)
    c3 = min(max(0.26 * heel / deck + 0.3, 0.5), 0.83)
    arm = 10 * cos(heel) - r * sin(heel) + c3 * draught
    return c1 * c2 * 1.025 * 2.57**2 * area * arm / (2 * weight)


def either_side_of(box, kg, name, regime="towing"):
    """The check 3 mm under this KG, which must pass, and over it, which must fail."""
    low, high = box.cases(
        box.loaded(5, kg - 0.003, id="low", regime=regime),
        box.loaded(5, kg + 0.003, id="high", regime=regime),
    ).values()
    assert (checks(low)[name].passed, checks(high)[name].passed) == (True, False)
    return checks(low)[name], checks(high)[name]


def test_area_a_equals_area_b_where_the_two_levers_have_done_equal_work(tmp_path):
    kg = root(lambda kg: under_gz(25, kg) - SELF * sin(25), 5, 9)
    low, _ = either_side_of(tugboat(tmp_path, openings=[door(25)]), kg, "self_tripping")
    rest = root(lambda heel: gz(heel, kg - 0.003) - SELF * cos(heel), 0, 25)
    b = SELF * sin(rest) - under_gz(rest, kg - 0.003)
    a = under_gz(25, kg - 0.003) - SELF * sin(25) + b
    assert (low.value, low.limit) == pytest.approx((a, b), abs=AREA)


def test_area_a_ends_at_the_second_crossing(tmp_path):
    box = tugboat(tmp_path)
    check, section = (
        checks(box.case(5, 8.5, regime="towing"))["self_tripping"],
        Section(box, 5, 8.5),
    )
    first, second = (
        root(lambda heel: section.gz(heel) - SELF * cos(heel), *span)
        for span in ((0, 30), (35, 80))
    )
    a = section.under_curve(first, second) - SELF * (sin(second) - sin(first))
    assert check.value == pytest.approx(a, abs=3 * AREA)


@pytest.mark.parametrize(
    ("drive", "point", "factor"),
    [
        ({"kind": "shafts"}, HOOK, 0.5),
        ({"kind": "stern-drive", "x": 10}, HOOK, 0.9 / 1.2),
        ({"kind": "stern-drive", "x": 0}, HOOK | {"at": [45, 0, 12]}, 0.7),
        (
            {"kind": "stern-drive", "x": 10},
            {"id": "S", "at": [70, 0, 12], "over": "bow"},
            0.9 / 1.6,
        ),
        ({"kind": "stern-drive", "x": 0}, {"id": "S", "at": [95, 0, 12], "over": "bow"}, 0.5),
        ({"kind": "tractor", "x": 60}, {"id": "S", "at": [95, 0, 12], "over": "bow"}, 0.7),
        ({"kind": "tractor", "x": 70}, HOOK, 0.9 / 1.4),
        ({"kind": "other", "thrust_factor": 0.8}, HOOK, 0.8),
    ],
)
def test_the_part_of_her_pull_that_acts_abeam(tmp_path, drive, point, factor):
    box = tugboat(tmp_path, {"propulsion": drive | {"z": 2}, "points": [point]})
    ship = Ship(booklet.load(box.write()))
    assert tug_levers.thrust_factor(ship, ship.file.tug.points[0]) == pytest.approx(factor)


@pytest.mark.parametrize(("x", "c1"), [(5, 0.1), (30, 0.56), (60, 1.0)])
def test_both_levers_at_every_heel(tmp_path, x, c1):
    """At 7 m θD is 16.7°, so that C2 and C3 go through every branch."""
    point = HOOK | {"at": [x, 0, 12], "travel": 1.5}
    box = tugboat(tmp_path, {"points": [point], "skeg_area": 40})
    own, towed = box.case(7, 6, regime="towing").levers
    weight, deck = WEIGHT * 7 / 5, math.degrees(math.atan(0.3))
    for (heel, first), (_, second) in zip(own.trace, towed.trace, strict=True):
        assert first == pytest.approx(2500 * (10 * cos(heel) - 1.5 * sin(heel)) / weight, abs=1e-5)
        assert second == pytest.approx(jerk_lever(heel, c1, 1.5, 740, deck, 7, weight), abs=1e-5)


def test_the_lever_of_a_jerk_is_followed_round_the_corners_of_c2_and_c3(tmp_path):
    box = tugboat(tmp_path)
    loading = surveyed(box, box.loaded(7, 6, regime="towing")).conditions["case"].loading
    lever = tug_levers.tow_tripping(loading, loading.ship.file.tug.points[0], 0.0)
    low, middle, high = (heel / math.degrees(math.atan(0.3)) for heel in lever.kinks)
    assert (0.26 * low + 0.3, middle / 3 + 0.5, 0.26 * high + 0.3) == pytest.approx((0.5, 1, 0.83))


def test_a_jerk_must_not_heel_her_to_an_open_door(tmp_path):
    kg = root(lambda kg: gz(8, kg) - jerk_lever(8, 0.56), 5, 9)
    low, high = either_side_of(tugboat(tmp_path, openings=[door(8)]), kg, "tow_tripping")
    assert ((low.value + high.value) / 2, low.limit) == pytest.approx((8, 8), abs=ANGLE)
    assert "C2 ≥ 1" in low.note


@pytest.mark.parametrize(
    ("opening", "shut", "counts"),
    [(door(8), [], True), (door(8), ["D"], False), (door(8, "watertight"), [], False)],
)
def test_which_doors_are_open(tmp_path, opening, shut, counts):
    box = tugboat(tmp_path, {"kept_shut": shut}, openings=[opening])
    found = checks(box.case(5, 7, regime="towing"))
    assert found["tow_tripping"].limit == pytest.approx(8 if counts else 90, abs=ANGLE)
    assert found["flooding_angle"].passed  # section 2 has them shut


def test_the_worst_point_governs_and_one_off_the_centreline_is_taken_the_worse_way(tmp_path):
    points = [HOOK, {"id": "bitts", "at": [30, 4, 12], "over": "stern"}]
    check = checks(tugboat(tmp_path, {"points": points}).case(5, 8, regime="towing"))[
        "tow_tripping"
    ]
    expected = root(lambda heel: gz(heel, 8) - jerk_lever(heel, 0.56, -4), 0, 25)
    assert check.value == pytest.approx(expected, abs=ANGLE)
    assert "bitts" in check.note


def test_the_pull_adds_to_a_list(tmp_path):
    check = checks(tugboat(tmp_path).case(5, 7, tcg=-0.1, regime="towing"))["tow_tripping"]
    expected = root(lambda heel: gz(heel, 7) - 0.1 * cos(heel) - jerk_lever(heel, 0.56), 0, 25)
    assert (check.side, check.value) == ("port", pytest.approx(expected, abs=ANGLE))


@pytest.mark.parametrize("y", [-4, 4])
def test_a_point_on_the_low_side_of_a_listed_ship_lessens_the_lever(tmp_path, y):
    box = tugboat(tmp_path, {"points": [HOOK | {"at": [30, y, 12]}]})
    check = checks(box.case(5, 7, tcg=0.1, regime="towing"))["tow_tripping"]
    heel = root(lambda heel: gz(heel, 7) - 0.1 * cos(heel) - jerk_lever(heel, 0.56, y), 0, 25)
    assert (check.side, check.value) == ("starboard", pytest.approx(heel, abs=ANGLE))


def test_a_pull_that_capsizes_her_fails(tmp_path):
    found = checks(tugboat(tmp_path).case(7.9, 8.0, regime="towing"))
    for name in ("self_tripping", "tow_tripping"):
        assert (found[name].value, found[name].passed) == (None, False)
    assert (found["self_tripping"].sense, found["tow_tripping"].sense) == ("at least", "at most")


def test_nothing_passes_while_her_openings_are_unknown(tmp_path):
    found = checks(tugboat(tmp_path, escorts(20000), openings=None).case(5, 7, regime="escort"))
    names = "self_tripping", "tow_tripping", "escort_reserve", "escort_area", "escort_heel"
    assert {found[name].passed for name in names} == {None}


@pytest.mark.parametrize(("deck", "passed"), [(8.11, True), (8.09, False)])
def test_the_freeboard_at_the_stern_even_when_she_is_not_towing(tmp_path, deck, passed):
    box = tugboat(tmp_path, {"stern": [0, deck]})
    check = checks(box.case(7.6, 7, regime="plain"))["stern_freeboard"]
    assert (check.value, check.limit, check.passed) == (pytest.approx(deck - 7.6), 0.5, passed)


@pytest.mark.parametrize(("floods", "passed"), [(25, False), (60, None)])
def test_a_failure_stands_only_if_she_floods_within_her_approved_tables(tmp_path, floods, passed):
    keys = {"propulsion": {"kind": "other", "z": 2, "thrust_factor": 1}, "lateral_area": 800}
    tug = GEAR | keys | {"points": [HOOK | {"at": [30, 0, 30]}], "flooding_angle": floods}
    kn = kn_listed(heels=(5, 10, 15, 20, 30))
    box = tabulated(tmp_path, keys={"ship": {"type": "tug"}, "tug": tug}, kn=kn)
    found = checked(box, box.loaded(5, 6, regime="towing"))
    assert found["self_tripping"].passed is passed
    assert (found["stern_freeboard"].sense, found["stern_freeboard"].passed) == ("at least", None)


def escorts(moment):
    rows = [{"speed": 6, "moment": moment / 2}, {"speed": 10, "moment": moment}]
    return {"escort": {"moments": rows}}


def test_the_escort_heel_on_both_sides_of_15_degrees(tmp_path):
    kg = root(lambda kg: gz(15, kg) - 40000 / WEIGHT, 5, 9)
    low, high = either_side_of(tugboat(tmp_path, escorts(40000)), kg, "escort_heel", "escort")
    assert (low.value + high.value) / 2 == pytest.approx(15, abs=ANGLE)


def test_the_escort_areas_to_20_degrees(tmp_path):
    lever = 40000 / WEIGHT

    def ratio(kg):
        heel = root(lambda heel: gz(heel, kg) - lever, 0, 26)
        return (under_gz(20, kg) - under_gz(heel, kg)) / (lever * math.radians(20 - heel))

    kg = root(lambda kg: ratio(kg) - 1.25, 5, 8.2)
    low, _ = either_side_of(tugboat(tmp_path, escorts(40000)), kg, "escort_reserve", "escort")
    assert low.value == pytest.approx(ratio(kg - 0.003), abs=0.001)


def test_the_escort_areas_to_an_open_door_set_her_allowable_kg(tmp_path):
    kg = root(lambda kg: under_gz(25, kg) - 1.4 * 40000 / WEIGHT * math.radians(25), 5, 9)
    box = tugboat(tmp_path, escorts(40000), openings=[door(25)])
    either_side_of(box, kg, "escort_area", "escort")
    case = box.case(5, 6, regime="escort")
    assert (case.limiting, case.kg_max) == ("escort_area", pytest.approx(kg, abs=0.001))


def test_if_she_floods_before_20_degrees_area_a_ends_there_and_area_b_does_not(tmp_path):
    box, lever = tugboat(tmp_path, escorts(40000), openings=[door(18)]), 40000 / WEIGHT
    heel = root(lambda heel: gz(heel, 7) - lever, 0, 18)
    ratio = (under_gz(18, 7) - under_gz(heel, 7)) / (lever * math.radians(20 - heel))
    check = checked(box, box.loaded(5, 7, regime="escort"))["escort_reserve"]
    assert check.value == pytest.approx(ratio, abs=0.001)


def test_c_over_d_surely_holds_only_to_where_the_tender_curve_meets_the_stiff_ones_end(tmp_path):
    box = tugboat(tmp_path, escorts(40000))
    survey = surveyed(box, box.loaded(5, 7, regime="escort"))
    loading = survey.conditions["case"].loading
    (area,) = (each for each in survey.criteria(loading.situation) if each.id == "escort_area")
    stiff, near, far = (Condition(loading, kg) for kg in (4, 4.1, 7.5))
    assert area.test(far).passed
    assert (area.unbroken(stiff, near), area.unbroken(stiff, far)) == (True, False)


def test_only_the_code_stops_the_escort_areas_at_40_degrees(tmp_path):
    box = tugboat(tmp_path, escorts(40000), rules=["rs-2018", "rs-2024", "imo-2008"])
    found, section, lever = (
        box.case(5, 7, regime="escort").checks,
        Section(box, 5, 7),
        40000 / WEIGHT,
    )
    ends = {"rs-2018": section.heel_at(lever, 45, 85), "imo-2008": 40}
    assert {c.rules: c.value for c in found if c.id == "escort_area"} == pytest.approx(
        {k: section.under_curve(0, end) / (lever * math.radians(end)) for k, end in ends.items()},
        abs=0.001,
    )
    assert {c.rules: c.clause for c in found if c.id == "self_tripping"} == {
        "rs-2018": "App. 3, 2.3.2",
        "rs-2024": "3.7.3.1",
        "imo-2008": "B 2.8",
    }


def test_escort_moments_are_interpolated_by_draught_and_never_extrapolated(tmp_path):
    rows = [{"speed": 8, "draught": d, "moment": m} for d, m in ((4, 30000), (6, 50000))]
    box = tugboat(tmp_path, {"escort": {"moments": rows}})
    within, beyond = (checks(box.case(d, 7, regime="escort"))["escort_heel"] for d in (5, 6.1))
    assert gz(within.value, 7) == pytest.approx(40000 / WEIGHT, abs=0.001)
    assert beyond.passed is None
    assert "tug.escort.moments" in beyond.note


def test_the_older_method_in_harbour_opens_every_door(tmp_path):
    keys = {"jerk": {"duty": "harbour", "harbour_lever": 0.15}}
    box = tugboat(tmp_path, keys, openings=[door(20, "watertight")])
    kg = root(lambda kg: under_gz(20, kg) - 0.15, 5, 9)
    low, _ = either_side_of(box, kg, "jerk_harbour")
    assert low.value == pytest.approx(math.sqrt(under_gz(20, kg - 0.003) / 0.15), abs=1e-4)


def test_the_older_method_ends_at_the_capsizing_angle_in_harbour_and_the_maximum_at_sea(tmp_path):
    keys = {"jerk": {"harbour_lever": 0.2, "sea_lever": 0.3, "delta_k": 0.25}}
    box = tugboat(tmp_path, keys)
    found, section = checks(box.case(5, 7, regime="towing")), Section(box, 5, 7)
    tangent = root(lambda a: section.gz(a) * math.radians(a) - section.under_curve(0, a), 35, 75)
    in_harbour = math.sqrt(section.under_curve(0, tangent) / 0.2)
    at_sea = math.sqrt(section.under_curve(0, section.peak(27, 60)) / 0.3) - 0.25
    assert found["jerk_harbour"].value == pytest.approx(in_harbour, abs=0.002)
    assert found["jerk_sea"].value == pytest.approx(at_sea, abs=0.005)
    assert not {"self_tripping", "tow_tripping", "stern_freeboard"} & found.keys()


def test_the_older_method_at_sea_has_shut_doors_and_no_free_surfaces(tmp_path):
    keys = {"jerk": {"duty": "sea", "sea_lever": 0.1, "delta_k": 0.25}}
    openings = [door(8), door(22, "open", id="V")]
    slack = [tank("F", "fuel", [40, 60, -10, 10, 0, 1])]
    kg = root(lambda kg: under_gz(22, kg) - 0.1 * 1.25**2, 5, 9)
    either_side_of(tugboat(tmp_path, keys, openings=openings, tanks=slack), kg, "jerk_sea")


def test_the_older_method_names_what_it_lacks_and_is_for_2018_alone(tmp_path):
    keys = {"jerk": {"sea_lever": 0.1}}
    box = tugboat(tmp_path, keys, {"icing": "full"}, rules=["rs-2018", "rs-2024"])
    clear, iced = (box.case(5, 7, regime="towing", iced=each) for each in (False, True))
    for name, key in (("jerk_harbour", "harbour_lever"), ("jerk_sea", "delta_k")):
        check = checks(clear)[name]
        assert (check.sense, check.limit, check.passed) == ("at least", 1, None)
        assert f"tug.jerk.{key}" in check.note
    assert [c.rules for c in clear.checks if c.id == "self_tripping"] == ["rs-2024"]
    assert "jerk_harbour" not in checks(iced)
