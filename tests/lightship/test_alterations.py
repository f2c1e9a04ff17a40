"""1.4.11.2 and 1.5.2 to 1.5.7. The light ship is 1200 t at 30 m and 3.4 m, and L is 60 m."""

import pytest

from booklet.rules.findings import Margins, Worst
from booklet.rules.methods.lightship import Carried
from booklet.rules.rs2018 import alterations
from booklet.statics.weights import Weight
from tests.lightship.yard import (
    EXEMPT,
    FROM_READINGS,
    KM,
    LIGHT,
    SIDES,
    SISTER,
    by_id,
    decides,
    moved,
    ship,
    verdict,
    weight,
    with_heights,
)
from tests.ships import Box, checks

ROUTES = pytest.mark.parametrize("route", [{}, SISTER], ids=["converted", "sister"])
LOADED, KM_LOADED = 2152.5, 3.5 / 2 + 100 / 42
AT_HOME = {"international_voyages": False, "area": "R3", "wind_pressure": 100}
# A box 9 m deep at 4.5 m is wall-sided to 30°, and the area up to there governs her. It is
# GM·(1 − cos θ) + BM·(sec θ + cos θ − 2)/2, and is 0.055 m·rad with this GM.
COSINE = 3**0.5 / 2
LEAST_GM = (0.055 - 100 / 54 * (1 / COSINE + COSINE - 2) / 2) / (1 - COSINE)


def altered(folder, changes, route=None, kg=3.0, **keys):
    return verdict(folder, LIGHT | (route or {}) | {"changes": changes}, kg, **keys).lightship


def test_the_light_ship_is_carried_forward(tmp_path):
    found = altered(tmp_path, [weight(20, 40, 3, 5.4), weight(-5, 10, -1, 1.4)])
    assert found.mass == 1215
    assert found.lcg == pytest.approx((1200 * 30 + 20 * 40 - 5 * 10) / 1215)
    assert found.tcg == pytest.approx((20 * 3 + 5 * 1) / 1215)
    assert found.vcg == pytest.approx((1200 * 3.4 + 20 * 5.4 - 5 * 1.4) / 1215)


def test_changes_follow_the_readings(tmp_path):
    keys = FROM_READINGS | {"inclining": with_heights([1.5] * 8), "changes": [weight(10, vcg=6)]}
    assert verdict(tmp_path, keys).lightship.vcg == pytest.approx((1200 * (KM - 1.5) + 60) / 1210)


@SIDES
def test_masses_removed_and_added(tmp_path, share):
    found = altered(tmp_path, [weight(36 * share), weight(-36 * share)])
    decides(found, "load", "1.5.3.1", share, 72)


@SIDES
@pytest.mark.parametrize("sign", [1, -1])
def test_the_mass_after_a_conversion(tmp_path, share, sign):
    decides(altered(tmp_path, [weight(sign * 24 * share)]), "mass", "1.5.3.2", share, 24)


@SIDES
def test_a_small_ship_is_allowed_two_tonnes(tmp_path, share):
    light = {"mass": 60, "lcg": 30, "vcg": 3.4, "changes": [weight(2 * share)]}
    box = Box(tmp_path, 60, 10, 6, summer=4.0, lightship=light)
    decides(box.analysis(box.loaded(3.5, 3.0)).verdict().lightship, "mass", "1.5.3.2", share, 2)


@SIDES
@pytest.mark.parametrize(("length", "limit"), [(40, 0.02), (50, 0.02), (105, 0.015), (170, 0.01)])
def test_the_mass_of_a_sister_by_her_length(tmp_path, share, length, limit):
    mass = 20 * length
    light = {"mass": mass, "lcg": length / 2, "vcg": 3.4}
    light |= SISTER | {"changes": [weight(share * limit * mass, length / 2)]}
    box = Box(tmp_path, length, 10, 6, summer=4.0, lightship=light, dimensions={"length": length})
    found = box.analysis(box.loaded(3.5, 3.0)).verdict().lightship
    decides(found, "mass", "1.5.2.2.1", share, limit * mass)


@SIDES
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("route", "clause", "limit"), [({}, "1.5.3.3", 0.62), (SISTER, "1.5.2.2.2", 0.31)]
)
def test_the_lcg_by_the_subdivision_length(tmp_path, share, sign, route, clause, limit):
    changes = moved(forward=sign * share * limit)
    found = altered(tmp_path, changes, route, dimensions={"subdivision_length": 62})
    decides(found, "lcg", clause, share, limit)


def clause(route, sister, converted):
    return sister if route else converted


@SIDES
@ROUTES
def test_the_vcg_of_a_tender_ship_may_rise_four_centimetres(tmp_path, share, route):
    found = altered(tmp_path, moved(up=0.04 * share), route, kg=KM_LOADED - 0.42)
    decides(found, "vcg", clause(route, "1.5.2.2.3", "1.5.3.4"), share, 0.04)


@SIDES
@pytest.mark.parametrize("review", [alterations.converted, alterations.sister])
@pytest.mark.parametrize(("kind", "limit"), [("dry-cargo", 0.04), ("floating-crane", 0.10)])
def test_a_crane_may_rise_ten_centimetres(tmp_path, share, review, kind, limit):
    """Without a case at sea, a greater rise cannot be judged."""
    keys = LIGHT | {"changes": moved(up=share * limit)}
    her = ship(tmp_path, keys, ship={"type": kind}).analysis().ship
    tender = Margins(gm=Worst(0.2, 2000), lever=Worst(0.2, 2000))
    with_cases, without = (
        by_id(review(her, her.file.lightship, her.reckoning.carried(), each, lambda _: 0).triggers)
        for each in (tender, None)
    )
    assert (with_cases["vcg"].limit, with_cases["vcg"].passed) == (limit, share < 1)
    assert without["vcg"].passed is (True if share < 1 else None)


@SIDES
@ROUTES
def test_the_vcg_of_a_stiff_ship_may_rise_by_her_gm(tmp_path, share, route):
    # The rise r takes r·Δ0/Δ1 off her GM h, so r = 0.05·(Δ1/Δ0)·h/1.05 is on the limit.
    gm = KM_LOADED - 3.0
    rise = share * 0.05 * LOADED / 1200 * gm / 1.05
    found = altered(tmp_path, moved(up=rise), route)
    decides(found, "vcg", clause(route, "1.5.2.2.3", "1.5.3.4"), share)
    assert by_id(found.triggers)["vcg"].limit == pytest.approx(0.05 * (LOADED / 1200 * gm - rise))


def test_with_little_freeboard_the_largest_lever_limits_the_rise(tmp_path):
    box = Box(tmp_path, 60, 10, 4, summer=3.6, lightship=LIGHT | {"changes": moved(up=0.01)})
    found = box.analysis(box.loaded(3.5, 2.4)).verdict()
    (case,) = found.cases
    lever = checks(case)["gz_max"].value, max(point.gz for point in case.gz)
    assert 0.04 < 0.1 * max(lever) * LOADED / 1200 < 0.05 * case.gm * LOADED / 1200
    limit = by_id(found.lightship.triggers)["vcg"].limit
    assert limit == pytest.approx(0.1 * max(lever) * LOADED / 1200, rel=0.01)


@SIDES
@ROUTES
def test_a_case_that_fails_at_the_trial_vcg(tmp_path, share, route):
    """She complies as altered, and only the further 20 % decides."""
    rise, loaded = 0.03, 1.025 * 60 * 10 * 4.5
    gm = LEAST_GM + (1 + 0.2 / share) * rise * 1200 / loaded
    box = Box(
        tmp_path,
        60,
        10,
        9,
        summer=5.0,
        ship=AT_HOME,
        lightship=LIGHT | route | {"changes": moved(up=rise)},
    )
    found = box.analysis(box.loaded(4.5, box.km(4.5) - gm)).verdict()
    assert found.cases[0].complies
    decides(found.lightship, "trial_kg", clause(route, "1.5.2.2.4", "1.5.3.5"), share)


@pytest.mark.parametrize(("place", "share"), [(5, 0.99), (6, 1.01)])
def test_the_sixth_ship_of_a_series_is_inclined(tmp_path, place, share):
    route = SISTER | {"sister": SISTER["sister"] | {"place_in_series": place}}
    decides(altered(tmp_path, [], route), "series", "1.5.2.1", share)


def test_a_trigger_that_cannot_be_evaluated_is_no_pass(tmp_path):
    box = Box(tmp_path, 60, 10, 6, lightship=LIGHT | {"changes": moved(up=0.01)})
    case = box.loaded(3.5, 3.0) | {"purpose": "docking"}
    found = box.analysis(case).verdict().lightship
    assert by_id(found.triggers)["trial_kg"].passed is None
    assert found.reinclining_required


@ROUTES
def test_the_booklet_is_preliminary_until_she_is_weighed(tmp_path, route):
    before = altered(tmp_path, [weight(10, vcg=5.82)], route)
    assert (before.weighing_required, before.preliminary) == (True, True)
    after = altered(
        tmp_path, [weight(10, vcg=5.82)], route | {"weighing": {"mass": 1213, "lcg": 30.1}}
    )
    assert (after.weighing_required, after.preliminary) == (False, False)
    assert (after.mass, after.lcg, after.vcg) == pytest.approx((1213, 30.1, 3.42))


def test_a_weighing_does_not_stand_for_an_inclining_that_she_needs(tmp_path):
    found = altered(tmp_path, [weight(30)], {"weighing": {"mass": 1220, "lcg": 30}})
    assert (found.reinclining_required, found.preliminary) == (True, True)


@SIDES
def test_what_a_weighing_finds_is_held_to_the_same_limits(tmp_path, share):
    found = altered(tmp_path, [weight(5)], {"weighing": {"mass": 1200 + 24 * share, "lcg": 30}})
    decides(found, "weighed_mass", "1.5.3.2", share, 24)


@ROUTES
@pytest.mark.parametrize("weighing", [{}, {"weighing": {"mass": 1220, "lcg": 30}}])
def test_without_an_inclining_her_vcg_never_goes_down(tmp_path, route, weighing):
    found = altered(tmp_path, [weight(20, vcg=0.35)], route | weighing)
    assert (found.calculated.vcg, found.vcg) == pytest.approx((3.35, 3.4))


@pytest.mark.parametrize(("up", "vcg"), [(-0.1, 3.4), (0.1, 3.5)])
def test_the_higher_vcg_is_carried(tmp_path, up, vcg):
    reckoning = ship(tmp_path, LIGHT | {"changes": moved(up=up)}).analysis().ship.reckoning
    assert reckoning.carried().adopted.centre[2] == pytest.approx(vcg)


def test_a_weighing_from_its_readings(tmp_path):
    # 1.2 m by the stern at 2 m: B is 0.02·60²/24 = 3 m aft, and 1.03 m up.
    readings = {"draughts": {"aft": 2.6, "fore": 1.4}, "water_density": 1.01}
    readings["surplus"] = [weight(12, 10, vcg=3.4)]
    found = altered(tmp_path, [weight(1)], {"weighing": readings}).weighed
    afloat = 30 - 3 + 0.02 * (3.4 - 1.03)
    assert (found.mass, found.lcg) == pytest.approx((1200, (1212 * afloat - 12 * 10) / 1200))


@SIDES
@pytest.mark.parametrize(("key", "limit"), [("mass", 24), ("lcg", 0.6)])
def test_a_periodic_weighing(tmp_path, share, key, limit):
    weighing = {"mass": 1200, "lcg": 30} | {key: LIGHT[key] + share * limit}
    found = verdict(tmp_path, LIGHT | {"weighing": weighing}).lightship
    decides(found, f"weighed_{key}", "1.5.5", share, limit)
    assert getattr(found, key) == (weighing if share > 1 else LIGHT)[key]
    assert found.preliminary is (share > 1)


@SIDES
def test_she_is_exempt_if_she_passes_with_her_vcg_a_fifth_higher(tmp_path, share):
    loaded = 1.025 * 60 * 10 * 4.5
    gm = LEAST_GM + 0.2 * 3.4 * 1200 / loaded / share
    box = Box(tmp_path, 60, 10, 9, summer=5.0, ship=AT_HOME, lightship=LIGHT | EXEMPT)
    found = box.analysis(box.loaded(4.5, box.km(4.5) - gm)).verdict().lightship
    decides(found, "trial_kg", "1.5.7", share)
    assert found.vcg == pytest.approx(1.2 * 3.4)


def test_no_ship_on_international_voyages_is_exempt(tmp_path):
    decides(verdict(tmp_path, LIGHT | EXEMPT, kg=2.5).lightship, "voyages", "1.5.7", 2)


@SIDES
def test_an_exempt_ship_that_weighs_otherwise_than_designed_needs_an_explanation(tmp_path, share):
    keys = LIGHT | EXEMPT | {"weighing": {"mass": 1200 + 24 * share, "lcg": 30 - 0.6 * share}}
    found = verdict(tmp_path, keys, kg=2.5, ship=AT_HOME).lightship
    assert [each.passed for each in found.to_explain] == [share < 1] * 2
    assert not found.reinclining_required


@pytest.mark.parametrize("changed", [False, True])
def test_an_exempt_ship_is_told_how_her_changes_count_only_if_she_has_any(changed):
    origin = Weight(1200, (30, 0, 3.4))
    now = Weight(1210, origin.centre) if changed else origin
    found = alterations.exempt_review([], Carried(origin, now, None, now), 60)
    assert ["changes are counted" in str(each) for each in found.statements] == [True] * changed


def test_a_design_estimate_is_preliminary_and_an_approved_result_is_not(tmp_path):
    assert verdict(tmp_path, LIGHT | {"basis": "estimate"}).lightship.preliminary
    assert not verdict(tmp_path, LIGHT).lightship.preliminary
