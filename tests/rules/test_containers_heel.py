"""3.10.4 to 3.10.8, and B 2.3 of the IS Code, on a box that is heeled by plane geometry."""

import math

import pytest

from booklet.errors import InputError
from booklet.rules.service import Situation
from tests.rules.container_ships import SIDE_TANKS, container_ship, plan
from tests.rules.section import ANGLE, AREA, LEVER, Section, root
from tests.ships import checks, rectangle

# At 8 m she has 2 m of freeboard, and her sides are upright until the deck edge immerses.
DRAUGHT, KM, BM, MASS = 8.0, 4 + 400 / 96, 400 / 96, 16400.0
HALF_EDGE = math.degrees(math.atan(2 / 10)) / 2
KNOT = 1852 / 3600
STOW = {"name": "Stow", "mass": 0, "lcg": 50, "vcg": 0, "outline": rectangle(10, 90, 11, 21)}
COAMING = [[10, 6, 11], [90, 6, 11]]


def gz(kg, heel):
    angle = math.radians(heel)
    return math.sin(angle) * (KM - kg + BM / 2 * math.tan(angle) ** 2)


def heel_under(kg, lever):
    return root(lambda heel: gz(kg, heel) - lever, 0.0, 11.3)


def turning_lever(rules, kg, speed):
    factor = 0.037 if rules == "rs-2018" else 0.2 * KNOT**2
    return factor * speed**2 / 100 * (kg - DRAUGHT / 2) / 9.81


def with_stow(box, kg, stow=STOW, draught=DRAUGHT):
    case = box.loaded(draught, kg)
    case["items"].append(stow)
    return checks(box.cases(case)["case"])


@pytest.mark.parametrize(("rules", "clause"), [("rs-2018", "3.10.4"), ("rs-2024", "3.10.6")])
@pytest.mark.parametrize("beyond", [-0.005, 0.005])
def test_the_wind_is_504_pa_in_any_area_and_may_heel_her_half_way_to_the_deck_edge(
    tmp_path, rules, clause, beyond
):
    # The side is 200 m² with its centre at 9 m, and the stow 800 m² at 16 m.
    lever = 504 * (200 * (9 - 4) + 800 * (16 - 4)) / (9810 * MASS)
    kg = root(lambda kg: gz(kg, HALF_EDGE) - lever, 0, KM) + beyond
    box = container_ship(tmp_path, rules=rules, ship={"area": "R2"})
    check = with_stow(box, kg)["container_wind_heel"]
    assert check.value == pytest.approx(heel_under(kg, lever), abs=ANGLE)
    assert check.limit == pytest.approx(HALF_EDGE, abs=ANGLE)
    assert (check.passed, check.clause) == (beyond < 0, clause)


def test_no_heel_may_exceed_16_degrees(tmp_path):
    # Her deck edge immerses at 45°.
    found = checks(container_ship(tmp_path, 100, 20, 20).case(10, 7))
    assert found["container_wind_heel"].limit == found["turning_heel"].limit == 16


@pytest.mark.parametrize("rules", ["rs-2018", "rs-2024"])
@pytest.mark.parametrize("faster", [-0.05, 0.05])
def test_too_much_heel_on_turning_restricts_her_speed(tmp_path, rules, faster):
    greatest = math.sqrt(gz(7.6, HALF_EDGE) / turning_lever(rules, 7.6, 1))
    speed = greatest + faster
    case = container_ship(tmp_path, rules=rules, ship={"speed": speed}).case(DRAUGHT, 7.6)
    check = checks(case)["turning_heel"]
    expected = heel_under(7.6, turning_lever(rules, 7.6, speed))
    assert check.value == pytest.approx(expected, abs=ANGLE)
    assert check.passed
    assert ("reconstructed" in (check.note or "")) == (rules == "rs-2018")
    clause = {"rs-2018": "3.10.8", "rs-2024": "3.10.10"}[rules]
    restriction = f"Speed before a turn: at most {math.floor(10 * greatest) / 10} kn ({clause})."
    assert check.restriction == (restriction if faster > 0 else None)


def test_the_2024_moment_is_43_per_cent_larger(tmp_path):
    case = container_ship(tmp_path, rules=["rs-2018", "rs-2024"]).case(DRAUGHT, 6)
    heels = {c.rules: c.value for c in case.checks if c.id == "turning_heel"}
    assert heels["rs-2024"] / heels["rs-2018"] == pytest.approx(1.43, abs=0.005)


@pytest.mark.parametrize(("rules", "length"), [("rs-2018", 96), ("rs-2024", 100)])
def test_the_2018_moment_takes_the_shorter_length(tmp_path, rules, length):
    case = container_ship(tmp_path, rules=rules, dimensions={"length": 96}).case(DRAUGHT, 7.6)
    expected = heel_under(7.6, turning_lever(rules, 7.6, 15) * 100 / length)
    assert checks(case)["turning_heel"].value == pytest.approx(expected, abs=ANGLE)


def test_the_turn_does_not_lower_her_permissible_kg(tmp_path):
    slow, fast = (container_ship(tmp_path, ship={"speed": v}).case(DRAUGHT, 7) for v in (5, 40))
    assert checks(fast)["turning_heel"].restriction
    assert fast.kg_max == slow.kg_max


def test_free_surfaces_count_in_the_lever_and_in_the_curve(tmp_path):
    box = container_ship(tmp_path)
    case = box.loaded(DRAUGHT, 7.1)
    case["items"][0]["fsm"] = 0.5 * MASS
    expected = heel_under(7.6, turning_lever("rs-2018", 7.6, 15))
    value = checks(box.cases(case)["case"])["turning_heel"].value
    assert value == pytest.approx(expected, abs=ANGLE)


@pytest.mark.parametrize(("tcg", "passed"), [(-0.03, True), (-0.08, False)])
def test_a_list_takes_from_the_speed_until_none_is_left(tmp_path, tcg, passed):
    case = container_ship(tmp_path, ship={"speed": 20}).case(DRAUGHT, 7.6, tcg=tcg)
    check, spare = checks(case)["turning_heel"], gz(7.6, HALF_EDGE)
    spare += tcg * math.cos(math.radians(HALF_EDGE))
    assert (check.passed, check.side, spare > 0) == (passed, "port", passed)
    if passed:
        speed = math.floor(10 * math.sqrt(spare / turning_lever("rs-2018", 7.6, 1))) / 10
        assert f"{speed} kn" in check.restriction


def test_with_no_speed_the_turn_is_not_evaluated(tmp_path):
    box = container_ship(tmp_path)
    del box.file["ship"]["speed"]
    case = box.case(DRAUGHT, 6)
    check = checks(case)["turning_heel"]
    assert (check.sense, check.passed) == ("at most", None)
    assert "ship.speed" in check.note
    assert not case.complies


@pytest.mark.parametrize(
    ("stow", "first_under"),
    [
        ({"breadth": 12}, (6, 11)),  # the coaming
        ({"breadth": 16}, (8, 11)),  # a container that protrudes
        ({"breadth": 12, "outline": rectangle(5, 90, 11, 21)}, (10, 10)),  # abaft the hatch
        ({"breadth": 12, "outline": rectangle(10, 90, 10, 21)}, (10, 10)),  # on the deck itself
        ({"breadth": 4, "tcg": 6}, (8, 11)),  # one that protrudes on one side
        ({"outline": None}, (10, 10)),  # nothing on deck
    ],
)
def test_a_stow_on_the_hatch_covers_alone_is_held_to_the_coaming(tmp_path, stow, first_under):
    box = container_ship(tmp_path, containers={"coaming": COAMING})
    section, (y, z) = Section(box, DRAUGHT, 6), first_under
    angle = root(lambda heel: section.opening(heel, y)["at"][2] - z, 1, 60, halvings=20)
    item = {key: value for key, value in (STOW | stow).items() if value}
    found = with_stow(box, 6, item | {"mass": 0, "vcg": 0})
    assert found["container_wind_heel"].limit == pytest.approx(angle / 2, abs=ANGLE)
    assert found["turning_heel"].limit == found["container_wind_heel"].limit


@pytest.mark.parametrize(
    ("aft", "foot", "on_hatches"),
    [(9.9505, 10.9505, True), (9.9495, 11, False), (10, 10.9495, False)],
)
def test_a_stow_may_miss_the_end_or_the_lowest_edge_of_the_coaming_by_5_cm(
    tmp_path, aft, foot, on_hatches
):
    box = container_ship(tmp_path, containers={"coaming": [[10, 6, 11], [90, 6, 12]]})
    stow = STOW | {"breadth": 12, "outline": rectangle(aft, 90, foot, 21)}
    note = with_stow(box, 6, stow)["container_wind_heel"].note
    assert ("by the hatch coaming" in (note or "")) is on_hatches


@pytest.mark.parametrize(("regime", "heeled"), [("plain", False), ("deck-cargo", True)])
def test_in_ballast_only_a_cargo_on_deck_brings_the_heels(tmp_path, regime, heeled):
    rules = container_ship(tmp_path).analysis().rules
    criteria = rules.criteria(Situation(rules.services[regime], "ballast"))
    assert ("container_wind_heel" in {each.id for each in criteria}) is heeled


def test_the_heels_are_not_checked_iced_or_in_ballast(tmp_path):
    box = container_ship(tmp_path, ship={"icing": "full"})
    cases = box.cases(box.loaded(7, 6), box.loaded(4, 6, id="light", purpose="ballast"))
    heeled = [key for key, case in cases.items() if "container_wind_heel" in checks(case)]
    assert len(cases) > 2
    assert heeled == [key for key in cases if "turning_heel" in checks(cases[key])] == ["case"]


def test_a_stow_has_its_heels_though_the_case_is_called_a_ballast_one(tmp_path):
    box = container_ship(tmp_path, containers=plan())
    case = box.case(4, 6, purpose="ballast", regime="containers-1")
    assert {"container_wind_heel", "turning_heel"} < set(checks(case))


def test_a_case_that_is_only_given_iced_is_not_evaluated_in_full(tmp_path):
    box = container_ship(tmp_path, ship={"icing": "full"}, tanks=SIDE_TANKS)
    winter = box.loaded(7, 6, id="winter", iced=True)
    (omission,) = box.analysis(winter).verdict().not_evaluated
    assert "without ice" in str(omission)
    assert not box.analysis(winter, box.loaded(7, 6)).verdict().not_evaluated
    ballasted = box.loaded(7, 6, tanks={"P": 100, "S": 100})
    assert box.analysis(winter, ballasted).verdict().not_evaluated


def test_another_type_has_them_only_with_containers_on_board(tmp_path):
    box = container_ship(tmp_path, ship={"type": "dry-cargo"}, containers=plan())
    cases = box.cases(box.loaded(7, 6), box.loaded(7, 6, id="boxes", regime="containers-0"))
    assert [key for key in cases if "turning_heel" in checks(cases[key])] == ["boxes"]


def test_a_passenger_ship_with_containers_has_both_turning_heels(tmp_path):
    crowd = {"count": 20, "crowding": [{"name": "Deck", "count": 20, "y": 5, "z": 11}]}
    ship = {"type": ["passenger", "container"], "speed": 20}
    box = container_ship(tmp_path, rules="rs-2024", ship=ship, passengers=crowd)
    found = checks(box.case(DRAUGHT, 7.6))
    people, boxes = found["turning_heel"], found["container_turning_heel"]
    assert (people.limit, people.restriction) == (10, None)
    assert boxes.limit == pytest.approx(HALF_EDGE, abs=ANGLE)
    assert boxes.restriction


@pytest.mark.parametrize(("limit", "passed"), [(141, True), (139, False)])
def test_the_line_of_sight_passes_over_the_stow(tmp_path, limit, passed):
    # From 25 m at x = 50 it falls 4 m in the 40 m to the stow's corner, and so 19 m, to the sea,
    # in 190 m. That is 140 m beyond her bow.
    bridge = {"eye": [50, 25], "blind_distance": limit}
    box = container_ship(tmp_path, containers={"bridge": bridge})
    check = with_stow(box, 6, draught=6)["blind_distance"]
    assert (check.value, check.passed) == (pytest.approx(140), passed)


def test_a_stow_above_the_eye_hides_the_whole_sea(tmp_path):
    box = container_ship(tmp_path, containers={"bridge": {"eye": [5, 20], "blind_distance": 500}})
    check = with_stow(box, 6)["blind_distance"]
    assert (check.value, check.passed) == (None, False)


def under_the_code(folder, factors, length=120, **keys):
    keys = {"rules": "imo-2008", "containers": {"form_factor": factors}, **keys}
    return container_ship(folder, length, **keys)


def test_the_code_limits_no_heel_of_a_container_ship(tmp_path):
    found = checks(container_ship(tmp_path, rules="imo-2008").case(6, 7))
    assert not {"turning_heel", "container_wind_heel", "gz_peak"} & set(found)
    assert found["area_30"].limit == 0.055


@pytest.mark.parametrize(
    ("name", "numerator", "by_hand", "tolerance"),
    [
        ("area_30", 0.009, lambda s: s.under_curve(0, 30), AREA),
        ("area_40", 0.016, lambda s: s.under_curve(0, 40), AREA),
        ("area_30_40", 0.006, lambda s: s.under_curve(30, 40), AREA),
        ("area_to_flooding", 0.029, lambda s: s.under_curve(0, 45), AREA),
        ("gz_max", 0.033, lambda s: s.gz(30), LEVER),
        ("gz_peak", 0.042, lambda s: s.gz(s.peak(15, 30)), LEVER),
    ],
)
def test_option_b_2_3(tmp_path, name, numerator, by_hand, tolerance):
    section = Section(container_ship(tmp_path), 7, 7)
    value, opening = by_hand(section), section.opening(45, 3)
    for share, passed in ((1.01, True), (0.99, False)):
        c = share * numerator / value  # midway between the two that are given
        box = under_the_code(tmp_path, [[6, 0.5 * c], [8, 1.5 * c]], openings=[opening])
        found = checks(box.case(7, 7))
        assert found[name].value == pytest.approx(value, abs=5 * tolerance)
        assert found[name].limit == pytest.approx(numerator / c)
        assert (found[name].passed, found[name].clause) == (passed, "B 2.3")
        assert "gz_max_angle" not in found
        assert {"gm", "weather"} <= set(found)


def test_the_form_factor_is_not_extrapolated(tmp_path):
    case = under_the_code(tmp_path, [[6, 0.1], [8, 0.1]], length=100.1).case(5, 7)
    assert checks(case)["area_30"].passed is None
    assert not case.complies


@pytest.mark.parametrize(
    ("factors", "keys", "words"),
    [
        ([[6, 0.1], [8, 0.1]], {"length": 100}, "longer than 100 m"),
        ([[6, 0.1], [8, 0.1]], {"rules": "rs-2024"}, "only imo-2008"),
        ([[8, 0.1], [6, 0.1]], {}, "from the lightest"),
        ([[8, 0.1]], {}, "two draughts at least"),
        ([[0.1, 6], [0.2, 8]], {}, "the draught first"),
    ],
)
def test_the_option_is_refused_where_it_does_not_apply(tmp_path, factors, keys, words):
    with pytest.raises(InputError, match=words):
        under_the_code(tmp_path, factors, **keys).case(7, 7)


@pytest.mark.parametrize(
    ("rules", "further"), [("rs-2018", ["containers.inclining"]), ("rs-2024", [])]
)
def test_only_the_2018_edition_asks_for_means_of_inclining(tmp_path, rules, further):
    chapter = container_ship(tmp_path, rules=rules).analysis().rules.paged["containers"]
    assert list(chapter.not_supplied()) == ["containers.blocks", *further]
