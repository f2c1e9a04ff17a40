"""4.1.8 to 4.1.11 of 2018 on a box, by plane geometry. test_crane_wind.py has the moments."""

import math

import pytest

from tests.rules.crane_barge import HEAD, OUTREACH, G, Worked, barge, lifting, wind
from tests.rules.section import Section, root
from tests.rules.working_ships import checked
from tests.ships import tank

MASS, KM = 3690.0, 1.5 + 400 / 36  # at 3 m
EDGE = math.degrees(math.atan(0.3))
SIDES = pytest.mark.parametrize("holds", [True, False])
WAVES = {"sea_state": 3, "greatest_roll": 10}


def near(value):
    return pytest.approx(value, rel=2e-3)


def judged(check, value, limit, holds):
    assert (check.value, check.limit, check.passed) == (near(value), near(limit), holds)


def vent(y, z):
    return [{"id": "V", "at": [30, y, z], "mirrored": True}]


def static_heel(box, case, kg, tcg):
    return 57.3 * (abs(tcg) + wind(box, case).moment / (G * MASS)) / (KM - kg)


@pytest.mark.parametrize("slew", [90, -90])
@pytest.mark.parametrize(("load", "holds"), [(90, True), (94, False)])
def test_the_static_heel_against_the_cranes_limit(tmp_path, slew, load, holds):
    box = barge(tmp_path, lifting={"heel": 4.5})
    case = lifting(box, 3, 6, load, slew=slew)
    check = checked(box, case)["crane_static_heel"]
    judged(check, static_heel(box, case, 6, load * OUTREACH / MASS), 4.5, holds)
    assert check.side == ("starboard" if slew > 0 else "port")


@pytest.mark.parametrize(
    ("kg", "tcg", "holds"),
    [(5, 1.3, True), (5, 1.35, False), (10.5, 0.2, True), (10.5, 0.24, False)],
)
def test_the_static_heel_against_her_range(tmp_path, kg, tcg, holds):
    box = barge(tmp_path)
    case, curve = lifting(box, 3, kg, 100, tcg), Worked(box, 3, kg, tcg)
    limit = min(10, 0.2 * (curve.vanishing - curve.rest) + 2)
    assert (limit < 10) == (kg > 6)
    judged(checked(box, case)["crane_static_heel"], static_heel(box, case, kg, tcg), limit, holds)


@SIDES
@pytest.mark.parametrize("depth", [5.0, 8.0])
def test_the_whole_heel_against_the_deck_edge_or_the_bilge(tmp_path, holds, depth):
    limit = min(math.degrees(math.atan((depth - 3) / 10)), EDGE)
    box = barge(tmp_path, depth=depth)
    case = lifting(box, 3, 6, 100)
    steady = static_heel(box, case, 6, 2000 / MASS)
    roll = math.floor(10 * (limit - steady)) / 10 + 0.1 * (not holds)
    box = barge(tmp_path, WAVES | {"roll": {"working": roll + 0.04}}, depth=depth)
    judged(checked(box, case)["crane_heel"], steady + roll, limit, holds)


@SIDES
@pytest.mark.parametrize(("kg", "own"), [(6, 10), (6, 3), (10.5, 10)])
def test_the_roll_at_work(tmp_path, holds, kg, own):
    limit = min(5, own, 0.15 * Worked(barge(tmp_path), 3, kg).vanishing - 1)
    roll = math.floor(10 * limit) / 10 + 0.1 * (not holds)
    box = barge(tmp_path, {"sea_state": 3, "greatest_roll": own, "roll": {"working": roll}})
    judged(checked(box, lifting(box, 3, kg, 0))["crane_roll"], roll, limit, holds)


@SIDES
def test_the_openings_at_the_static_heel(tmp_path, holds):
    box = barge(tmp_path)
    case = lifting(box, 3, 6, 100, slew=-90)
    heel, height = math.radians(static_heel(box, case, 6, 2000 / MASS)), 0.61 if holds else 0.59
    box = barge(tmp_path, openings=vent(9, 3 + (height + 9 * math.sin(heel)) / math.cos(heel)))
    judged(checked(box, case)["crane_openings"], height, 0.6, holds)


@pytest.mark.parametrize(("kg", "holds"), [(6, True), (9.8, True), (10, False)])
def test_the_area_to_the_largest_lever(tmp_path, kg, holds):
    box = barge(tmp_path)
    curve = Worked(box, 3, kg, 0.2)
    limit = max(0.115 - 0.00075 * (curve.vanishing - 20), 0.100)
    check = checked(box, lifting(box, 3, kg, 50, 0.2))["crane_area"]
    judged(check, curve.under_curve(curve.rest, curve.top), limit, holds)
    assert check.limit == pytest.approx(limit, abs=2e-5)


@SIDES
@pytest.mark.parametrize(("key", "limit"), [("crane_peak", 10), ("crane_range", 20)])
def test_the_extent_of_the_curve_from_her_list(tmp_path, holds, key, limit):
    box, extent = barge(tmp_path), limit + (0.1 if holds else -0.1)
    curve = Worked(box, 3, 6, 0.5)
    opening = curve.opening(curve.rest + extent, 9)
    box = barge(tmp_path, openings=[opening])
    judged(checked(box, lifting(box, 3, 6, 100, 0.5))[key], extent, limit, holds)


@pytest.mark.parametrize(("load", "holds"), [(172, True), (175, False)])
def test_the_largest_lever_if_the_system_fails(tmp_path, load, holds):
    box = barge(tmp_path, {"automatic_anti_heeling": True})
    curve = Worked(box, 3, 9.5, load * OUTREACH / MASS)
    check = checked(box, lifting(box, 3, 9.5, load, tcg=0, slew=-90))["crane_system_failure"]
    judged(check, curve.gz(curve.top), 0.25, holds)


def unloaded(box, kg, load, tcg):
    """Mirrored, so that she swings to starboard: her mass, draught, KG and TCG."""
    mass = MASS - load
    centre = (MASS * kg - load * HEAD) / mass, (load * OUTREACH - MASS * tcg) / mass
    return mass, 3 * mass / MASS, *centre


@pytest.mark.parametrize(("load", "holds"), [(180, True), (187, False)])
def test_the_capsizing_lever_when_the_load_is_lost(tmp_path, load, holds):
    """Counter-ballast has all but righted her, and throws her over once the load is gone."""
    box = barge(tmp_path, WAVES | {"roll": {"working": 2}})
    case = lifting(box, 3, 9.5, load, 0.1)
    mass, *after = unloaded(box, 9.5, load, 0.1)
    start = -57.3 * 0.1 / (KM - 9.5) - 2
    lever, limit = Worked(box, *after).capsizing(start), 2 * wind(box, case).moment / (G * mass)
    check = checked(box, case)["crane_loss_capsizing"]
    assert (check.value, check.limit) == pytest.approx((lever, limit), abs=3e-4)
    assert check.passed == holds


def test_damping_moves_the_secant(tmp_path):
    box = barge(tmp_path, {"damping": [[90, 0.2]]})
    _, *after = unloaded(box, 8, 100, 0.1)
    curve, start = Worked(box, *after), -57.3 * 0.1 / (KM - 8)

    def secant(heel):
        swing = heel - start
        return curve.mean(start, heel) + 0.2 * (swing / 90) ** 2 / math.radians(swing)

    angle = root(lambda heel: curve.gz(heel) - secant(heel), curve.top, curve.vanishing, 20)
    assert curve.gz(angle) > curve.capsizing(start) + 0.03
    assert checked(box, lifting(box, 3, 8, 100, 0.1))["crane_loss_capsizing"].value == near(
        curve.gz(angle)
    )


def test_the_secant_ends_where_she_floods_if_that_is_first(tmp_path):
    _, *after = unloaded(barge(tmp_path), 8, 100, 0.1)
    curve, start = Worked(barge(tmp_path), *after), -57.3 * 0.1 / (KM - 8)
    box = barge(tmp_path, {"damping": [[90, 0.2]]}, openings=[curve.opening(15, 9)])
    damped = 0.2 * ((15 - start) / 90) ** 2 / math.radians(15 - start)
    check = checked(box, lifting(box, 3, 8, 100, 0.1))["crane_loss_capsizing"]
    assert check.value == near(curve.mean(start, 15) + damped)


@SIDES
@pytest.mark.parametrize("work", [0, 0.2])
def test_the_openings_in_her_swing(tmp_path, holds, work):
    keys = {"damping": [[90, work]] if work else []}
    box = barge(tmp_path, keys)
    case = lifting(box, 3, 6, 100, 0.1)
    mass, draught, kg, tcg = unloaded(box, 6, 100, 0.1)
    curve, start = Section(box, draught, kg, tcg), -57.3 * 0.1 / (KM - 6)
    lever = wind(box, case).moment / (G * mass)

    def spare(heel):
        swing = heel - start
        return (
            curve.under_curve(start, heel) + work * (swing / 90) ** 2 - lever * math.radians(swing)
        )

    heel, height = math.radians(root(spare, 4, 16, 22)), 0.61 if holds else 0.59
    box = barge(
        tmp_path, keys, openings=vent(9, draught + (height + 9 * math.sin(heel)) / math.cos(heel))
    )
    judged(checked(box, case)["crane_loss_openings"], height, 0.6, holds)


@pytest.mark.parametrize(("area", "holds"), [(690, True), (720, False)])
def test_the_largest_lever_against_twice_the_winds(tmp_path, area, holds):
    box = barge(tmp_path, {"wind_force": 8}, lifting={"load_area": area})
    case, curve = lifting(box, 3, 10.5, 50, 0.2), Worked(box, 3, 10.5, 0.2)
    limit = 2 * wind(box, case).moment / (G * MASS)
    judged(checked(box, case)["crane_lever"], curve.gz(curve.top), limit, holds)


@pytest.mark.parametrize(("kg", "holds"), [(8.3, True), (8.4, False)])
def test_the_range_under_way(tmp_path, kg, holds):
    box = barge(tmp_path)
    judged(checked(box, box.loaded(3, kg))["crane_range"], Worked(box, 3, kg).vanishing, 40, holds)


@pytest.mark.parametrize(("kg", "holds"), [(6, True), (8.2, True), (8.3, False)])
def test_the_area_under_way(tmp_path, kg, holds):
    box = barge(tmp_path)
    curve = Worked(box, 3, kg)
    area = curve.under_curve(0, 15 + (curve.vanishing - 40) / 2)
    judged(checked(box, box.loaded(3, kg))["crane_transit_area"], area, 0.16, holds)


def sail(area, z=12):
    return [{"id": "sail", "area": area, "x": 30, "z": z}]


@pytest.mark.parametrize(("area", "holds"), [(1450, True), (1550, False)])
def test_a_pontoon_rolls_from_her_heel_in_a_steady_wind(tmp_path, area, holds):
    box = barge(tmp_path, {"roll": {"transit": 23}}, windage=sail(area))
    case, curve = box.loaded(3, 8), Worked(box, 3, 8)
    roll = round((2 * EDGE + 4 * 23) / 6)  # (4.1.6.3-3)

    def spare(steady):
        lever = curve.gz(steady)
        end = root(lambda heel: curve.gz(heel) - lever, curve.top, 60, 16)
        return curve.mean(steady - roll, end) - lever

    lever, found = curve.gz(root(spare, 1, 18, 16)), wind(box, case)
    assert (found.roll, found.squall) == (21, False)
    judged(checked(box, case)["crane_capsizing"], lever, found.moment / (G * MASS), holds)


@pytest.mark.parametrize(("area", "holds"), [(1850, True), (2000, False)])
def test_a_crane_ship_is_struck_by_a_squall_as_she_rolls(tmp_path, area, holds):
    box = barge(tmp_path, {"crane_ship": True}, windage=sail(area))
    case = box.loaded(3, 8)
    found = wind(box, case)
    # 2.1.5: X1 = 0.62, X2 = 1, r = 1, and S = 0.084 at T = 9.3 s, so θr = 19.6°.
    assert (found.roll, found.squall) == (20, True)
    lever = Worked(box, 3, 8).capsizing(-20)
    judged(checked(box, case)["crane_capsizing"], lever, found.moment / (G * MASS), holds)


def test_a_squall_finds_her_rolled_from_upright_if_her_list_is_to_leeward(tmp_path):
    box = barge(tmp_path, {"crane_ship": True}, windage=sail(1850))
    check = checked(box, box.loaded(3, 8, tcg=0.3))["crane_capsizing"]
    assert (check.side, check.value) == ("starboard", near(Worked(box, 3, 8, 0.3).capsizing(-20)))
    assert "no initial stability" not in check.note


@pytest.mark.parametrize(("area", "holds"), [(2600, True), (3200, False)])
def test_idle_she_needs_half_as_much_again_as_the_storm(tmp_path, area, holds):
    box = barge(tmp_path, windage=sail(area), ship={"area": "R3"})
    case, curve = box.loaded(3, 8, regime="crane-idle"), Worked(box, 3, 8)
    found = wind(box, case)
    assert (found.pressure, found.roll) == (1.4, 0)
    judged(
        checked(box, case)["crane_idle"],
        curve.gz(curve.top),
        1.5 * found.moment / (G * MASS),
        holds,
    )


@pytest.mark.parametrize(
    ("crane", "keys", "unknown", "key"),
    [
        (WAVES, {}, {"heel", "roll", "loss_capsizing", "loss_openings"}, "roll.working"),
        ({"sea_state": 2, "roll": {"working": 1}}, {}, {"roll"}, "greatest_roll"),
        ({"damping": None}, {}, {"loss_capsizing", "loss_openings"}, "damping"),
        (
            {},
            {"tanks": [tank("H", "anti-heeling", [28, 32, 8, 10, 0, 6])]},
            {"system_failure"},
            "automatic_anti_heeling",
        ),
    ],
)
def test_a_missing_input_is_named_and_never_passes(tmp_path, crane, keys, unknown, key):
    box = barge(tmp_path, crane, **keys)
    found = checked(box, lifting(box, 3, 6, 50))
    notes = {name: check.note for name, check in found.items() if check.passed is None}
    assert set(notes) == {f"crane_{name}" for name in unknown}
    assert all(f"floating_crane.{key}" in note for note in notes.values())


def test_under_way_a_pontoons_roll_is_an_input(tmp_path):
    box = barge(tmp_path)
    check = checked(box, box.loaded(3, 6))["crane_capsizing"]
    assert check.passed is None
    assert "floating_crane.roll.transit" in check.note


def test_with_no_stability_she_fails_each_limit_on_its_own_side(tmp_path):
    box = barge(tmp_path, {"automatic_anti_heeling": True}, openings=vent(9, 7))
    found = checked(box, lifting(box, 3, 14, 50))
    assert {key for key, check in found.items() if check.passed} == {
        *("hook_load", "lifting_trim", "draught")
    }
    senses = [found[key].sense for key in ("crane_heel", "crane_openings")]
    assert senses == ["at most", "at least"]
    assert "no initial stability" in checked(box, box.loaded(3, 14))["crane_capsizing"].note


def test_she_fails_if_she_floods_in_her_swing(tmp_path):
    box = barge(tmp_path, openings=vent(9, 3.8))
    check = checked(box, lifting(box, 3, 6, 100, 0.1))["crane_loss_openings"]
    assert (check.value, check.sense, check.limit, check.passed) == (None, "at least", 0.6, False)
    assert "floods in her swing" in check.note


def test_a_system_that_is_not_declared_is_shown_its_limit(tmp_path):
    box = barge(tmp_path, tanks=[tank("H", "anti-heeling", [28, 32, 8, 10, 0, 6])])
    check = checked(box, lifting(box, 3, 6, 50))["crane_system_failure"]
    assert (check.sense, check.limit, check.passed) == ("at least", 0.25, None)
