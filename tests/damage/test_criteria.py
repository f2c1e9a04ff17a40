"""2.1 and 2.2 of RD 31.60.27-85, each on both sides of its limit."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from booklet.rules.damage.envelope import Envelope
from booklet.rules.damage.layout import layout_of
from tests.damage.barge import MIDDLE, WING, B, L, Wing, compartment, flood, middle
from tests.ships import Box, checks

BOTH_SIDES = pytest.mark.parametrize(("sign", "passed"), [(1, True), (-1, False)])


def vent(y, z, x=10, **keys):
    return {"openings": [{"id": "V", "at": [x, y, z], **keys}]}


def flooding(folder, space, *draughts):
    ship = Box(folder, compartments=[space]).analysis().ship
    breach = layout_of(ship).named([space["id"]])
    return Envelope.of(ship, breach, ship.form.at_draughts(draughts, 0)).flooding


@pytest.mark.parametrize(
    ("space", "throughout", "at_the_end"),
    [(MIDDLE, {"range": 30}, {}), (WING, {"range": 20, "heel": 20}, {"openings": 0.3})],
    ids=["2.1", "2.2"],
)
def test_the_limits_at_each_stage(tmp_path, space, throughout, at_the_end):
    found = flooding(tmp_path, space, 4)
    demands = found.demands(found.residual.measured(np.zeros(1)))
    for curve, stage in enumerate(found.residual.stage):
        limits = {each.id: each.limits[curve] for each in demands if each.applies[curve]}
        assert limits == {"gm": 0.05, "gz_max": 0.1} | throughout | (
            at_the_end if stage == 1 else {}
        )


def test_she_is_given_up_only_in_the_states_with_less_freeboard(tmp_path):
    found = flooding(tmp_path, MIDDLE, 4.1, 4.92)  # she sinks to 5 m and to 6 m
    found.give_up(4.5)
    assert found.holds(np.zeros(2) - 1).tolist() == [True, False]


@BOTH_SIDES
def test_the_deck(tmp_path, sign, passed):
    draught = (8 - 0.01 * sign) * (L - 18) / L
    low = {"bulkhead_deck_depth": 8}
    check = checks(flood(tmp_path, [MIDDLE], draught=draught, dimensions=low))["deck"]
    assert (check.value, check.passed) == (pytest.approx(0.01 * sign, abs=1e-6), passed)


def test_the_deck_over_a_flooded_double_bottom_counts(tmp_path):
    found = flood(tmp_path, [compartment("F", (80, 100), z=(0, 2))])
    pitch = math.atan((found.draught_fore - found.draught_aft) / L)
    assert found.buoyancy_reserve == pytest.approx((10 - found.draught_fore) * math.cos(pitch))


@BOTH_SIDES
def test_gm(tmp_path, sign, passed):
    kg = middle(4, 0)[1] - 0.05 - 0.002 * sign
    check = checks(flood(tmp_path, [MIDDLE], kg=kg))["gm"]
    assert (check.value, check.passed) == (pytest.approx(0.05 + 0.002 * sign), passed)


@BOTH_SIDES
def test_gm_at_a_stage(tmp_path, sign, passed):
    at_7 = checks(flood(tmp_path, [MIDDLE]))["stage_gm"].value  # see test_closed_forms
    found = flood(tmp_path, [MIDDLE], kg=7 + at_7 - 0.05 - 0.002 * sign)
    assert checks(found)["gm"].passed
    assert (checks(found)["stage_gm"].passed, found.survives) == (passed, passed)


@BOTH_SIDES
def test_heel(tmp_path, sign, passed):
    kg = brentq(lambda each: Wing(4, each).gz(20 - 0.1 * sign), 5, 9)
    check = checks(flood(tmp_path, [WING], kg=kg))["heel"]
    assert (check.value, check.passed) == (pytest.approx(20 - 0.1 * sign, abs=1e-3), passed)


@BOTH_SIDES
@pytest.mark.parametrize("y", [5, -5])
def test_the_range_of_symmetric_flooding_on_either_side(tmp_path, sign, passed, y):
    """With her draught at half her depth, the waterline always passes through her middle."""
    angle = 30 + 0.2 * sign
    opening = vent(y, 5 + 5 * math.tan(math.radians(angle)))
    check = checks(flood(tmp_path, [MIDDLE], draught=4.1, **opening))["range"]
    assert (check.value, check.limit, check.passed) == (pytest.approx(angle, abs=0.01), 30, passed)


@BOTH_SIDES
def test_the_range_of_one_sided_flooding(tmp_path, sign, passed):
    exact, extent = Wing(4, -3), 20 + 0.1 * sign
    opening = vent(9, exact.water(9, exact.heel + extent))
    check = checks(flood(tmp_path, [WING], kg=-3, **opening))["range"]
    assert (check.value, check.limit, check.passed) == (pytest.approx(extent, abs=0.01), 20, passed)


@BOTH_SIDES
def test_the_largest_lever(tmp_path, sign, passed):
    exact, lever = Wing(4, 7), 0.1 + 0.002 * sign
    heel = brentq(lambda each: exact.gz(each) - lever, 1, 20)
    check = checks(flood(tmp_path, [WING], **vent(9, exact.water(9, heel))))["gz_max"]
    assert (check.value, check.limit, check.passed) == (pytest.approx(lever, abs=1e-5), 0.1, passed)


@BOTH_SIDES
def test_openings(tmp_path, sign, passed):
    exact, height = Wing(4, 7), 0.3 + 0.005 * sign
    z = exact.water(9, exact.heel) + height / math.cos(math.radians(exact.heel))
    found = flood(tmp_path, [WING], **vent(9, z, closure="weathertight"))
    assert checks(found)["openings"].value == pytest.approx(height, abs=1e-5)
    assert found.survives is passed


@pytest.mark.parametrize(
    ("opening", "counts"),
    [
        (vent(9, 5), True),
        (vent(9, 5, closure="watertight"), False),
        (vent(9, 5, x=50), False),
        (vent(5, 5, x=50), True),  # inboard of the wing
        (vent(9, 5, leads_to="W"), False),
        (vent(9, 5, x=50, leads_to="N"), True),
        (vent(-9, 5, mirrored=True), True),
    ],
)
def test_an_opening_counts_outside_the_flooded_region(tmp_path, opening, counts):
    found = flood(tmp_path, [WING, compartment("N", (0, 20))], "W", **opening)
    assert (found.survives, found.fate) == (
        (False, "floods further") if counts else (True, "afloat")
    )


@pytest.mark.parametrize(
    ("space", "tcg", "least_range", "heel_counts"),
    [
        (MIDDLE, 0.000099, 30, False),
        (MIDDLE, 0.000101, 30, True),
        (MIDDLE, 0.375, 30, True),
        (WING, Wing(4, 7).centre + 0.00495, 30, True),
        (WING, Wing(4, 7).centre + 0.00505, 20, True),
    ],
)
def test_both_clauses_hold_with_a_list_before_or_with_next_to_none_after(
    tmp_path, space, tcg, least_range, heel_counts
):
    found = checks(flood(tmp_path, [space], case=Box(tmp_path).loaded(4, 7, tcg=tcg)))
    assert (found["range"].limit, "heel" in found) == (least_range, heel_counts)


@pytest.mark.parametrize("space", [MIDDLE, WING])
def test_unknown_openings_are_never_a_pass(tmp_path, space):
    found = flood(tmp_path, [space], openings=None)
    assert (found.survives, found.outlook, found.stability_reserve) == (
        False,
        "not evaluated",
        None,
    )
    assert checks(found)["range"].passed is None


def test_the_reserve_is_how_far_g_may_rise(tmp_path):
    kg = brentq(lambda each: Wing(4, each).gz(20), 5, 9)
    assert flood(tmp_path, [WING], kg=6).stability_reserve == pytest.approx(kg - 6, abs=2e-4)


def test_the_reserve_is_no_more_than_that_of_the_intact_ship(tmp_path):
    criteria = [{"id": "owner", "name": "Owner's", "kind": "gm", "limit": 3.0}]
    found = flood(tmp_path, [MIDDLE], criteria=criteria)
    assert found.stability_reserve == pytest.approx(2 + B**2 / 48 - 7 - 3.0, abs=1e-4)


def test_the_reserve_is_not_green_if_she_fails_intact(tmp_path):
    criteria = [{"id": "owner", "name": "Owner's", "kind": "gm", "limit": 3.5}]
    found = flood(tmp_path, [MIDDLE], criteria=criteria)
    assert (found.stability_reserve < 0, found.stability) == (True, "unsafe")


@pytest.mark.parametrize(("x", "counts"), [(55, True), (35, False)])
def test_an_opening_on_a_superstructure_is_not_of_the_space_below(tmp_path, x, counts):
    house = [{"id": "house", "box": [50, 60, -10, 10, 10, 12]}]
    found = flood(tmp_path, [WING], buoyant=house, **vent(9, 12.5, x=x))
    assert (checks(found)["openings"].value is not None) is counts


def test_the_deck_beside_a_wing_is_outside_the_flooded_region(tmp_path):
    found = flood(tmp_path, [WING], deck_edge=[[0, 10, 10], [50, 10, 8], [100, 10, 10]])
    assert found.buoyancy_reserve == pytest.approx(8 - Wing(4, 7).upright, abs=1e-4)


def test_containers_that_are_her_usual_cargo_fill_a_hold_once(tmp_path):
    half = {"name": "Containers", "mass": 3075, "lcg": 50, "vcg": 7, "hold": "H"}
    found = flood(
        tmp_path,
        [compartment("M", (40, 60))],
        holds=[{"id": "H", "box": MIDDLE["box"]}],
        damage={"cargo": {"area_share": 0.5, "height_share": 0.8}},
        case={"items": [half, dict(half)]},
    )
    assert found.permeability["M"].mean == pytest.approx(0.98 - 0.5 * 0.8 * (0.98 - 0.7))
