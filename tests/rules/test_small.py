"""3.9: ships under 24 m. Each is a box 5 m wide, which is wall-sided until her deck immerses."""

import math

import pytest

import booklet
from booklet.errors import InputError
from booklet.rules.rs2018 import small
from booklet.rules.ship import Ship
from tests.document.reading import composed
from tests.rules.section import ANGLE, LEVER, Section, root
from tests.ships import SEA, Box, balancing, checks, thin_tables

TRIAL = {"speed": 9, "rudder_angle": 25}
CROWD = {"count": 40, "crowding": [{"id": "deck", "count": 40, "y": 2.0, "z": 4.0}]}  # 6 t·m
DERRICK = {"load": 1.5, "x": 9, "height": 7, "outreach": 4}  # 6 t·m
GROUNDS = {"regime": "grounds"}


def boat(folder, length=18, depth=3, trial=None, ship=None, **keys):
    turning = {"turning": TRIAL | (trial or {"heel": 5})}
    keys = {"small_ship": turning} | keys
    return Box(folder, length, 5, depth, 0.9 * depth, ship={"area": "R3"} | (ship or {}), **keys)


def launch(folder, heel=14, **keys):
    keys = {"ship": {"type": "passenger"}, "passengers": CROWD} | keys
    return boat(folder, trial={"crowded_heel": heel}, **keys)


def fisher(folder, derrick=None, **keys):
    fishing = {"open_hatches": []} | ({"derrick": derrick} if derrick else {})
    ship = {"type": "fishing"} | keys.pop("ship", {})
    return boat(folder, ship=ship, fishing=fishing, **keys)


def either_side(box, name, draught, kg, step=0.003, **keys):
    """That check with G just below this height, and just above."""
    cases = [box.loaded(draught, kg + sign * step, id=str(sign), **keys) for sign in (-1, 1)]
    low, high = (checks(case)[name] for case in box.cases(*cases).values())
    assert (low.passed, high.passed) == (True, False)
    return low


def kg_for_heel(box, draught, moment, heel):
    """Under a lever that varies as cos θ: tan θ·(GM + BM/2·tan² θ) = M/Δ."""
    tan, radius = math.tan(math.radians(heel)), 5**2 / (12 * draught)
    return box.km(draught) - (moment / box.displacement(draught) / tan - radius / 2 * tan**2)


def test_she_has_no_weather_criterion_and_so_needs_no_pressure_in_r3(tmp_path):
    case = boat(tmp_path, 23.99).case(1.2, 1.4)
    assert case.complies
    limits = {"gm": 0.5, "flooding_angle": 40, "gz_max_angle": 30, "trial_heel": 12}
    assert {key: checks(case)[key].limit for key in limits} == limits
    assert case.weather is None
    assert not {"weather", "steady_heel"} & set(checks(case))


@pytest.mark.parametrize("keys", [{"length": 24}, {"length": 23.5, "dimensions": {"length": 24}}])
def test_from_24_metres_it_does_not_apply(tmp_path, keys):
    found = checks(boat(tmp_path, small_ship=None, **keys).case(1.2, 1.4))
    assert (found["gm"].limit, found["weather"].passed) == (0.15, None)
    with pytest.raises(InputError, match="does not apply to a ship like her"):
        boat(tmp_path, **keys).case(1.2, 1.4)


@pytest.mark.parametrize("purpose", ["cargo", "docking"])
def test_gm(tmp_path, purpose):
    box = boat(tmp_path)
    check = either_side(box, "gm", 1.5, box.km(1.5) - 0.5, purpose=purpose)
    assert (check.clause, check.limit) == ("3.9.5", 0.5)


@pytest.mark.parametrize(
    ("rules", "angle"), [("rs-2018", 39.9), ("rs-2018", 40.1), ("rs-2024", 39.9)]
)
def test_the_angle_of_flooding(tmp_path, rules, angle):
    _, y, z = Section(boat(tmp_path), 1.5, 1.5).opening(angle, 2)["at"]
    vent = {"id": "V", "at": [9, y, z], "mirrored": True}
    check = checks(boat(tmp_path, rules=rules, openings=[vent]).case(1.5, 1.5))["flooding_angle"]
    assert (check.clause, check.limit, check.passed) == ("3.9.3", 40, angle > 40)
    assert check.value == pytest.approx(angle, abs=ANGLE)


@pytest.mark.parametrize(("rules", "clause"), [("rs-2018", "2.2.1"), ("rs-2024", "2.2.1.3")])
def test_a_wide_ship_has_no_relief_from_the_weather_criterion(tmp_path, rules, clause):
    """With B/D = 2.5 and this light a wind, 2.2.2 would allow 25°."""
    box = boat(tmp_path, depth=2, rules=rules, ship={"wind_pressure": 119})
    kg = root(lambda kg: Section(box, 1, kg).peak(20, 60) - 30, 0.8, 1.9, halvings=14)
    check = either_side(box, "gz_max_angle", 1, kg, step=0.03)
    assert (check.clause, check.limit) == (clause, 30)


def test_2024_still_allows_her_an_early_maximum(tmp_path):
    box = boat(tmp_path, depth=1.8, rules="rs-2024", ship={"early_maximum": True})
    assert checks(box.case(1, 1.4))["gz_max_angle"].limit == 15


def test_with_ice_she_is_held_to_2_2_and_not_to_2_4_7(tmp_path):
    found = checks(boat(tmp_path, ship={"icing": "full"}).case(1.2, 1.4, iced=True))
    limits = [found[name].limit for name in ("gz_max", "gz_max_angle", "gm", "flooding_angle")]
    assert limits == [0.25, 30, 0.5, 40]


@pytest.mark.parametrize(
    ("make", "length", "area", "wider", "state"),
    [
        (boat, 14.99, "R3", "R3-RSN", 4),
        (boat, 15, "R2", "R1", 5),
        (boat, 19.99, "R2", "R1", 5),
        (boat, 20, "R1", "unrestricted", 6),
        (launch, 19.99, "R3", "R3-RSN", 3),
        (launch, 20, "R3", "R3-RSN", 4),
    ],
)
def test_her_area_and_sea_state(tmp_path, make, length, area, wider, state):
    box = make(tmp_path, length=length)
    box.file["ship"]["area"] = area
    analysis = box.analysis()
    assert analysis.rules
    assert small.highest_sea_state(analysis.ship) == state
    box.file["ship"]["area"] = wider
    with pytest.raises(InputError, match=f"no wider area than {area}:"):
        box.cases()


def test_only_the_register_widens_her_limits(tmp_path):
    with pytest.raises(InputError, match="no higher sea state than 5"):
        boat(tmp_path, small_ship={"sea_state": 6}).case(1.2, 1.4)
    decided = {"sea_state": 6, "register_decision": "Letter 1"}
    case = boat(tmp_path, small_ship=decided, ship={"area": "unrestricted"}).case(1.2, 1.4)
    assert checks(case)["flooding_angle"].limit == 50  # 2.2.4 is then the stricter


def report(box):
    return small.SmallShipChapter(Ship(booklet.load(box.write()))).report(None)


@pytest.mark.parametrize(
    ("state", "height"), [(1, 0.25), (2, 0.75), (3, 1.25), (4, 2.0), (5, 3.5), (6, 6.0)]
)
def test_the_wave_height_of_her_sea_state(tmp_path, state, height):
    """Table 4.1.8.6-2."""
    found = report(boat(tmp_path, 20, small_ship={"sea_state": state}))
    assert (found.wave_height, found.widest_area, found.highest_sea_state) == (height, "R1", 6)


def test_her_speed_in_following_seas(tmp_path):
    assert small.following_speed(boat(tmp_path, 16).analysis().ship) == pytest.approx(5.6)


@pytest.mark.parametrize(
    ("length", "doors", "volume"),
    [(18, [1.5, -1.5], 36), (18, [1.5, 1.5], 0), (18, [], 0), (24, [1.5, -1.5], 0)],
)
def test_a_deckhouse_with_a_door_to_each_side_counts(tmp_path, length, doors, volume):
    house = {"id": "house", "kind": "deckhouse", "box": [6, 12, -1.5, 1.5, 3, 5]}
    house |= {"exit_above": False, "doors": [[7, y, 3.3] for y in doors]}
    ship = Ship(booklet.load(boat(tmp_path, length, buoyant=[house]).write()))
    assert ship.form.greatest_displacement / SEA == pytest.approx(15 * length + volume)
    assert small.SmallShipChapter(ship).report(None).deckhouses == ("house",) * bool(volume)


@pytest.mark.parametrize(
    ("draught", "limit"), [(1.5, 12), (2.6, math.degrees(math.atan((0.4 - 0.1) / 2.5)))]
)
def test_crowding_is_limited_to_12_degrees_and_by_her_freeboard(tmp_path, draught, limit):
    box = launch(tmp_path)
    check = either_side(box, "crowding_heel", draught, kg_for_heel(box, draught, 6, limit))
    assert (check.clause, check.limit) == ("3.9.9", pytest.approx(limit, abs=ANGLE))


DECK_EDGE = math.degrees(math.atan(0.4 / 2.5))  # 9.09° at a draught of 2.6 m


@pytest.mark.parametrize("beyond", [-0.05, 0.05])
@pytest.mark.parametrize(("draught", "alone", "crowded"), [(1.5, 12, 15), (2.6, *[DECK_EDGE] * 2)])
def test_the_heel_at_the_turning_trial(tmp_path, draught, alone, crowded, beyond):
    cargo = checks(boat(tmp_path, trial={"heel": alone + beyond}).case(draught, 1.4))
    passengers = checks(launch(tmp_path, crowded + beyond).case(draught, 1.4))
    assert cargo["trial_heel"].passed is passengers["trial_crowded_heel"].passed is (beyond < 0)
    assert not {"turning_heel", "crowding_turning_heel", "trial_heel"} & set(passengers)


def test_a_crowd_with_no_place_is_not_evaluated(tmp_path):
    check = checks(launch(tmp_path, passengers={"count": 40}).case(1.5, 1.4))["crowding_heel"]
    assert (check.passed, check.sense, check.limit) == (None, "at most", 12)


def test_without_a_trial_she_is_not_evaluated(tmp_path):
    case = boat(tmp_path, small_ship=None).case(1.2, 1.4)
    check = checks(case)["trial_heel"]
    assert (check.passed, case.complies) == (None, False)
    assert "small_ship.turning.heel" in check.note


def test_a_trial_does_not_cover_a_case_that_crowding_alone_heels_further(tmp_path):
    box = launch(tmp_path, 8)
    kgs = {"covered": kg_for_heel(box, 1.5, 6, 7.9), "worse": kg_for_heel(box, 1.5, 6, 8.1)}
    cases = box.cases(*(box.loaded(1.5, kg, id=key) for key, kg in kgs.items()))
    assert [checks(case)["trial_crowded_heel"].passed for case in cases.values()] == [True, None]


def test_another_ship_with_passengers_is_held_to_both_trials(tmp_path):
    found = checks(boat(tmp_path, passengers=CROWD).case(1.2, 1.4))
    assert (found["trial_heel"].passed, found["trial_crowded_heel"].passed) == (True, None)
    assert found["crowding_heel"].clause == "3.9.9"
    with pytest.raises(InputError, match="no `passengers` to crowd"):
        boat(tmp_path, trial={"crowded_heel": 9}).case(1.2, 1.4)


def test_a_container_ship_keeps_the_turning_of_her_own_chapter(tmp_path):
    found = checks(boat(tmp_path, ship={"type": "container", "speed": 9}).case(1.2, 1.4))
    assert found["container_turning_heel"].clause.startswith("3.10")


@pytest.mark.parametrize("rules", ["imo-2008", ["rs-2024", "imo-2008"]])
def test_the_code_does_not_cover_her(tmp_path, rules):
    with pytest.raises(InputError, match="imo-2008 does not cover a ship under 24 m"):
        boat(tmp_path, rules=rules).case(1.2, 1.4)


def test_a_fishing_vessel_needs_another_rule_book(tmp_path):
    box = fisher(tmp_path)
    verdict = box.analysis(box.loaded(1.2, 1.4)).verdict()
    assert verdict.cases[0].complies
    assert not verdict.complies
    assert any("Small Sea Fishing Vessels" in str(each) for each in verdict.not_evaluated)
    with pytest.raises(InputError, match="rs-2024 does not cover a fishing vessel under 24 m"):
        fisher(tmp_path, rules="rs-2024").case(1.2, 1.4)


@pytest.mark.parametrize(("keys", "limit"), [(GROUNDS, 0.35), ({}, 0.5)])
def test_the_gm_of_a_fishing_vessel(tmp_path, keys, limit):
    box = fisher(tmp_path)
    assert either_side(box, "gm", 1.5, box.km(1.5) - limit, **keys).clause == "3.9.5"


def test_her_largest_lever_on_the_grounds(tmp_path):
    box = fisher(tmp_path, depth=2)

    def largest(kg):
        section = Section(box, 1.2, kg)
        return section.gz(section.peak(18, 60))

    check = either_side(
        box, "gz_max", 1.2, root(lambda kg: largest(kg) - 0.2, 1.4, 2.0, 14), **GROUNDS
    )
    assert (check.clause, check.value) == ("3.9.4", pytest.approx(0.2, abs=0.002 + LEVER))


def test_ice_takes_that_relief_away(tmp_path):
    assert checks(fisher(tmp_path).case(1.2, 1.4, **GROUNDS))["gz_max"].limit == 0.2
    found = checks(fisher(tmp_path, ship={"icing": "full"}).case(1.2, 1.4, iced=True, **GROUNDS))
    assert (found["gz_max"].limit, found["gm"].limit) == (0.25, 0.35)


@pytest.mark.parametrize(("draught", "limit"), [(1.5, 10), (2.6, DECK_EDGE)])
def test_the_heel_from_a_derrick_that_lifts_its_load_from_the_sea(tmp_path, draught, limit):
    """The draught and the KG are worked back from those with 1.5 t at its head."""
    box = fisher(tmp_path, DERRICK | {"side": "port"})
    mass = box.displacement(draught)
    kg = (mass * kg_for_heel(box, draught, 6, limit) - 1.5 * 7) / (mass - 1.5)
    check = either_side(box, "derrick_heel", draught * (mass - 1.5) / mass, kg)
    assert (check.side, check.limit) == ("port", pytest.approx(limit, abs=ANGLE))


def test_a_load_on_the_derrick_that_sinks_her_fails(tmp_path):
    check = checks(fisher(tmp_path, DERRICK | {"load": 50}).case(2.6, 1.4))["derrick_heel"]
    assert (check.passed, check.value, check.sense, check.limit) == (False, None, "at most", 10)


def test_on_the_grounds_that_load_is_on_board_already(tmp_path):
    box = fisher(tmp_path, DERRICK)
    hook, mass = {"id": "hook", "mass": 1.5, "lcg": 9, "tcg": 4, "vcg": 7}, box.displacement(1.5)
    centre = 9, 6 / mass, kg_for_heel(box, 1.5, 6, 10)
    items = [hook, balancing([box.file["lightship"], hook], mass, centre)]
    check = checks(box.cases({"id": "own", "items": items, **GROUNDS})["own"])["derrick_heel"]
    assert check.value == pytest.approx(10, abs=ANGLE)


@thin_tables()
def test_her_pages_give_her_limits_and_say_what_is_lacking(tmp_path):
    keys = {"sea_state": 6, "register_decision": "Letter 17"}
    monitors = {"monitors": [{"id": "M", "reaction": 2, "z": 5.6}], "thrusters": []}
    box = boat(
        tmp_path, small_ship=keys, fire_monitors=monitors, operating_limits={"trim": [0, 0.01]}
    )
    results = booklet.analyse(booklet.load(box.write(box.loaded(1.2, 1.4))))
    text = composed(results)
    assert "her speed must not exceed 5.9 kn" in text  # 1.4·√18 = 5.94
    assert "gives area R2 and sea state 5" in text
    assert "No turning trial is given" in text
    assert "Fire monitors: heeling moment 10 kN·m" in text  # 2·(5.6 − 0.6)
    assert {"small_ship.refuge_distance", "small_ship.turning"} <= set(results.not_supplied)
