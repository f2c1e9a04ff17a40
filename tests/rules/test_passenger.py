"""3.1 on a box, whose sides are upright as far as these heels go: there
GZ = sin θ·(GM + BM·tan²θ / 2)."""

import math

import pytest

from tests.rules.section import ANGLE, root
from tests.ships import Box, checks, tank

LENGTH, BREADTH, DRAUGHT = 40.0, 10.0, 2.5
MASS = 1.025 * LENGTH * BREADTH * DRAUGHT
BM = BREADTH**2 / (12 * DRAUGHT)
KM = DRAUGHT / 2 + BM
CONTRACT = {"count": 200, "crowding": [{"name": "Sun deck", "count": 200, "y": 4.5, "z": 9.0}]}
CROWDING = 200 * 0.075 * 4.5 / MASS
HEELS = {"crowding_heel", "turning_heel", "crowding_turning_heel"}


def ferry(folder, passengers=CONTRACT, ship=(), **keys):
    ship = {"type": "passenger", "speed": 12, **dict(ship)}
    return Box(folder, LENGTH, BREADTH, 6.0, 3.0, ship=ship, passengers=passengers, **keys)


def turning(kg, knots=12):
    return 0.2 * (knots * 1852 / 3600) ** 2 / (9.81 * LENGTH) * abs(kg - DRAUGHT / 2)


def heel(kg, steady=0.0, cosine=0.0):
    def balance(degrees):
        angle = math.radians(degrees)
        righting = math.sin(angle) * (KM - kg + BM * math.tan(angle) ** 2 / 2)
        return righting - steady - cosine * math.cos(angle)

    return root(balance, 0.01, 25.0)


LIMITS = {
    "crowding_heel": ("3.1.2", 10.0, lambda kg: heel(kg, cosine=CROWDING)),
    "turning_heel": ("3.1.3", 10.0, lambda kg: heel(kg, turning(kg))),
    "crowding_turning_heel": ("3.1.3", 12.0, lambda kg: heel(kg, turning(kg), CROWDING)),
}


def highest_kg(name):
    _, limit, by_hand = LIMITS[name]
    return root(lambda kg: by_hand(kg) - limit, 2.0, KM - 0.1)


@pytest.mark.parametrize("name", LIMITS)
@pytest.mark.parametrize(("above", "passed"), [(-0.005, True), (0.005, False)])
def test_each_heel_on_both_sides_of_its_limit(tmp_path, name, above, passed):
    clause, limit, by_hand = LIMITS[name]
    kg = highest_kg(name) + above
    check = checks(ferry(tmp_path).case(DRAUGHT, kg))[name]
    assert check.value == pytest.approx(by_hand(kg), abs=ANGLE)
    assert (check.clause, check.limit, check.passed) == (clause, limit, passed)


def test_the_contract_gives_only_a_moment_in_the_designers_case(tmp_path):
    case = ferry(tmp_path).case(DRAUGHT, 3.5)
    assert (case.displacement, case.kg) == pytest.approx((MASS, 3.5))
    assert case.complies


def test_the_turning_lever_uses_the_corrected_kg(tmp_path):
    box = ferry(tmp_path)
    case = box.loaded(DRAUGHT, 3.0)
    case["items"][0]["fsm"] = 0.5 * MASS
    found = checks(box.cases(case)["case"])
    assert found["turning_heel"].value == pytest.approx(heel(3.5, turning(3.5)), abs=ANGLE)
    assert found["crowding_heel"].value == pytest.approx(heel(3.5, cosine=CROWDING), abs=ANGLE)


def test_with_a_very_low_g_she_heels_inward(tmp_path):
    check = checks(ferry(tmp_path, ship={"speed": 30}).case(DRAUGHT, 0.5))["turning_heel"]
    assert check.value == pytest.approx(heel(0.5, turning(0.5, 30)), abs=ANGLE)


@pytest.mark.parametrize(("tcg", "side"), [(0.03, "starboard"), (-0.03, "port")])
def test_they_crowd_toward_her_list(tmp_path, tcg, side):
    check = checks(ferry(tmp_path).case(DRAUGHT, 3.5, tcg=tcg))["crowding_heel"]
    assert check.value == pytest.approx(heel(3.5, cosine=CROWDING + 0.03), abs=ANGLE)
    assert check.side == side


def test_g_rises_as_they_go_up_to_crowd(tmp_path):
    places = [{"name": "Saloon", "count": 200, "lcg": 20, "level": 3.0}]
    found = checks(ferry(tmp_path, CONTRACT | {"places": places}).case(DRAUGHT, 3.8))
    raised = 3.8 + 200 * 0.075 * (9.0 - 4.0) / MASS
    assert found["crowding_heel"].value == pytest.approx(heel(raised, cosine=CROWDING), abs=ANGLE)
    both = heel(raised, turning(raised), CROWDING)
    assert found["crowding_turning_heel"].value == pytest.approx(both, abs=ANGLE)
    assert found["turning_heel"].value == pytest.approx(heel(3.8, turning(3.8)), abs=ANGLE)
    assert found["gm"].value == pytest.approx(KM - 3.8)


def test_a_deck_at_one_side_governs_a_symmetric_hull(tmp_path):
    decks = [{"name": "Gallery", "level": 6, "areas": [{"rectangle": [0, 40, -5, -4]}]}]
    case = ferry(tmp_path, {"count": 160, "decks": decks}).case(DRAUGHT, 3.5)
    expected = heel(3.5, cosine=160 * 0.075 * 4.5 / MASS)
    assert checks(case)["crowding_heel"].value == pytest.approx(expected, abs=ANGLE)


def test_a_crowd_that_she_cannot_bear_fails(tmp_path):
    crowd = {"count": 9000, "crowding": [{"name": "All", "count": 9000, "y": 5, "z": 7}]}
    check = checks(ferry(tmp_path, crowd).case(DRAUGHT, 4.0))["crowding_heel"]
    assert (check.value, check.passed) == (None, False)


@pytest.mark.parametrize(
    ("passengers", "ship", "unknown", "key"),
    [
        (CONTRACT, {"speed": None}, "turning_heel", "ship.speed"),
        ({"count": 200}, {}, "crowding_heel", "passengers.crowding"),
    ],
)
def test_what_the_file_lacks_is_not_evaluated(tmp_path, passengers, ship, unknown, key):
    box = ferry(tmp_path, passengers)
    box.file["ship"] = {k: v for k, v in (box.file["ship"] | ship).items() if v}
    case = box.case(DRAUGHT, 3.0)
    open_ones = {check.id: check.note for check in case.checks if check.passed is None}
    assert set(open_ones) == {unknown, "crowding_turning_heel"}
    assert all(key in note for note in open_ones.values())
    for name in open_ones:
        assert (checks(case)[name].sense, checks(case)[name].limit) == ("at most", LIMITS[name][1])
    assert not case.complies


def test_only_2018_limits_both_heels_together(tmp_path):
    kg = highest_kg("crowding_turning_heel") + 0.01
    case = ferry(tmp_path, rules=["rs-2018", "rs-2024", "imo-2008"]).case(DRAUGHT, kg)
    found = [check for check in case.checks if check.id in HEELS]
    assert [(check.rules, check.id, check.clause, check.passed) for check in found] == [
        ("rs-2018", "crowding_heel", "3.1.2", True),
        ("rs-2018", "turning_heel", "3.1.3", True),
        ("rs-2018", "crowding_turning_heel", "3.1.3", False),
        ("rs-2024", "crowding_heel", "3.1.2", True),
        ("rs-2024", "turning_heel", "3.1.3", True),
        ("imo-2008", "crowding_heel", "A 3.1", True),
        ("imo-2008", "turning_heel", "A 3.1", True),
    ]
    assert [check.rules for check in found if check.note] == ["imo-2008"] * 2


@pytest.mark.parametrize(
    ("keys", "checked"),
    [
        ({"iced": True}, set()),
        ({"purpose": "ballast"}, {"turning_heel"}),
        ({"purpose": "docking"}, set()),
    ],
)
def test_which_cases_are_spared(tmp_path, keys, checked):
    case = ferry(tmp_path, ship={"icing": "half"}).case(DRAUGHT, 3.0, **keys)
    assert HEELS & set(checks(case)) == checked


def test_each_heel_has_its_allowable_kg(tmp_path):
    row = ferry(tmp_path).analysis().limits([MASS], 0.0, "plain")[0]
    for name in HEELS:
        assert row.by_criterion[name] == pytest.approx(highest_kg(name), abs=1e-3)


@pytest.mark.parametrize(
    ("cases", "words"),
    [
        ([{"id": "winter", "iced": True}], "iced case “winter”"),
        ([{"id": "empty", "purpose": "ballast"}], "has no passengers"),
        ([{"id": "winter", "iced": True}, {"id": "summer", "purpose": "ballast"}], "“winter”"),
        ([{"id": "winter", "iced": True}, {"id": "summer"}], None),
        ([{"id": "winter", "iced": True}, {"id": "summer", "tanks": {"F": 100}}], "“winter”"),
        ([{"id": "a-ice", "iced": True}, {"id": "a", "tanks": {"F": 100}}], None),
    ],
)
def test_the_designers_cases_cannot_leave_crowding_out(tmp_path, cases, words):
    box = ferry(tmp_path, ship={"icing": "half"}, tanks=[tank("F", "fuel", [18, 22, -1, 1, 0, 2])])
    verdict = box.analysis(*(box.loaded(DRAUGHT, 3.0) | each for each in cases)).verdict()
    assert [words in str(each) for each in verdict.not_evaluated] == [True] * bool(words)
    assert verdict.complies == (words is None)


@pytest.mark.parametrize(("kg", "evaluated"), [(3.0, True), (3.01, False)])
def test_an_id_does_not_make_an_iced_case_the_twin_of_another_load(tmp_path, kg, evaluated):
    box = ferry(
        tmp_path, ship={"icing": "half"}, tanks=[tank("B", "ballast", [18, 22, -1, 1, 0, 2])]
    )
    iced = box.loaded(DRAUGHT, kg, id="a-ice", tanks={"B": 100})
    verdict = box.analysis(box.loaded(DRAUGHT, 3.0, id="a"), iced).verdict()
    assert ["“a-ice”" in str(each) for each in verdict.not_evaluated] == [True] * (not evaluated)
