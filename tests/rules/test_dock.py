"""4.3: each criterion of a floating dock, by hand on a box."""

import datetime
import math
from dataclasses import replace

import numpy as np
import pytest

from booklet.rules.rs2018 import dock_criteria, operation
from booklet.rules.service import Situation
from tests.rules.docks import (
    CRANE,
    DECK,
    KEEL,
    LIGHT,
    MASS,
    by_hand,
    chapter_of,
    condition_of,
    dock,
    evaluated,
    sail,
    ship_of,
    staged,
)
from tests.ships import SEA, checks, rectangle

BEFORE_1335 = {
    "rules": "rs-2018",
    "ship": {"type": "floating-dock", "contract_date": datetime.date(2019, 1, 1)},
}


def vcg_for(heel, draught, pressure, datum):
    """That gives this heel, while she is wall-sided."""
    displacement, _, gm, radius = by_hand(draught)
    lever, angle = 2 * pressure * sail(draught, datum) / (9810 * displacement), math.radians(heel)
    needed = lever / math.sin(angle) - radius * math.tan(angle) ** 2 / 2
    return 6.0 + (gm - needed) * displacement / MASS


def test_gm_falls_as_the_pontoon_deck_goes_under_and_recovers_with_the_ships_hull(tmp_path):
    box, draughts = dock(tmp_path), [DECK - 0.002, DECK + 0.002, KEEL - 0.01, KEEL + 0.01, 8.0]
    cases = evaluated(
        box, *(staged(box, d, "submerging-box", f"d{1000 * d:.0f}") for d in draughts)
    )
    assert [case.draught for case in cases] == pytest.approx(draughts, abs=1e-5)
    assert [case.gm for case in cases] == pytest.approx([by_hand(d)[2] for d in draughts], abs=1e-4)
    # The well between the walls, 100 m by 24 m, leaves the waterplane.
    assert cases[0].gm - cases[1].gm == pytest.approx(100 * 24**3 / 12 / 12000, abs=0.02)


def test_gm_a_centimetre_each_side_of_the_pontoon_deck_in_figures(tmp_path):
    """The dock is 3000 t at 4 m and the ship 3936 t at 11 m: 55296 t·m. The six tanks have
    1.025·6·50·10³/12 = 25625 t·m of free surface.

    d = 3.99: V = 11970, Δ = 12269.25, KB = 1.9950, BM = 225000/V = 18.7970. The ballast is
    5333.25 t, 1.7344 m deep, so KG = 4.8838, δh = 2.0886 and GM = 13.820.
    d = 4.01: V = 12006, Δ = 12306.15, KB = 2.0010, BM = 109800/V = 9.1454. The ballast is
    5370.15 t, 1.7464 m deep, so KG = 4.8744, δh = 2.0823 and GM = 4.190."""
    box, fillings = dock(tmp_path), {"dry": 1.73439 / 4, "wet": 1.74639 / 4}
    dry, wet = evaluated(
        box,
        *(
            staged(box, 4, "submerging-box", key)
            | {"tanks": {each["id"]: 100 * share for each in box.file["tanks"]}}
            for key, share in fillings.items()
        ),
    )
    assert (dry.draught, wet.draught) == pytest.approx((3.99, 4.01), abs=1e-4)
    assert (dry.gm, wet.gm) == pytest.approx((13.820, 4.190), abs=1e-3)
    # A centimetre of freeboard is gone at 0.04°, so the dry GM must not give the heel.
    by_gm = math.degrees(2 * 400 * sail(3.99, 3.99) / (9810 * 12269.25 * 13.820))
    assert checks(dry)["submerging_heel"].value > 1.5 * by_gm


def test_with_trim_the_pontoon_deck_leaves_the_waterplane_from_one_end(tmp_path):
    """The water crosses the deck 25 m from the stern, so 25 m of the well are lost."""
    (upright,) = dock(tmp_path).analysis().ship.form.at_draughts([3.9], -0.4)
    volume = 3000 * 3.9 - 24 * 25 * 0.1 / 2
    assert upright.volume == pytest.approx(volume)
    inertia = (100 * 30**3 - 25 * 24**3) / 12
    assert upright.kmt - upright.kb == pytest.approx(inertia / volume, rel=1e-4)


def test_gm_must_be_positive_and_limits_kg_where_no_heel_does(tmp_path):
    """With the deck 1 cm under and a low ship, half the deck emerges before she heels 4°."""
    box = dock(tmp_path, docked={"outline": rectangle(10, 90, 0, 9)})
    displacement, _, gm, _ = by_hand(4.01)
    cases = []
    for key, left in (("stable", 0.01), ("lolling", -0.01)):
        rise = (gm - left) * displacement / MASS
        pair = [{"id": "up", "mass": MASS, "lcg": 50, "vcg": 5 + rise}]
        pair += [{"id": "down", "mass": -MASS, "lcg": 50, "vcg": 5}]
        cases.append(staged(box, 4.01, "submerging-box", key, items=pair))
    stable, lolling = evaluated(box, *cases)
    assert checks(lolling)["submerging_heel"].passed
    assert (stable.complies, lolling.complies) == (True, False)
    assert (stable.limiting, checks(stable)["gm"].sense) == ("gm", "at least")
    assert stable.kg_max == pytest.approx(2.0010 + 9.1454, abs=2e-3)


@pytest.mark.parametrize(("rules", "datum"), [("rs-2024", 2.4), ("rs-2018", 1.2)])
def test_the_heel_in_a_storm_is_held_to_the_cranes_limit(tmp_path, rules, datum):
    """Circular 1335 measures the lever from half the draught, and 2024 from the waterline."""
    box = dock(tmp_path, {"cranes": [CRANE]}, rules=rules)
    # No ship has G so high, so the rest of the moment is a weight aloft and its deduction below.
    cases = []
    for heel in (2.97, 3.03):
        rise = vcg_for(heel, 2.4, 1700, datum) - 6.0
        pair = [{"id": "up", "mass": MASS, "lcg": 50, "vcg": 5 + rise}]
        pair += [{"id": "down", "mass": -MASS, "lcg": 50, "vcg": 5}]
        cases.append(staged(box, 2.4, "working-box", f"h{100 * heel:.0f}", items=pair))
    found = [checks(case)["storm_heel"] for case in evaluated(box, *cases)]
    assert [check.value for check in found] == pytest.approx([2.97, 3.03], abs=0.005)
    assert [(check.limit, check.passed) for check in found] == [(3, True), (3, False)]


def test_the_heel_in_submersion_is_held_to_four_degrees(tmp_path):
    box = dock(tmp_path)
    cases = [
        staged(box, 5.7, "submerging-box", f"h{n}", docked={"vcg": vcg_for(heel, 5.7, 400, 5.7)})
        for n, heel in enumerate((3.95, 4.05))
    ]
    found = [checks(case)["submerging_heel"] for case in evaluated(box, *cases)]
    assert [check.value for check in found] == pytest.approx([3.95, 4.05], abs=0.01)
    assert [check.passed for check in found] == [True, False]


def test_before_the_circular_the_heel_is_by_formula_until_the_deck_is_wet(tmp_path):
    box = dock(tmp_path, **BEFORE_1335)
    high = {"vcg": vcg_for(3.0, 5.7, 400, 5.7)}
    dry, wet = evaluated(
        box, staged(box, 3.0, "working-box"), staged(box, 5.7, "submerging-box", "wet", docked=high)
    )
    displacement, _, gm, _ = by_hand(3.0)
    check = checks(dry)["storm_heel"]
    assert check.value == pytest.approx(0.0117 * 1700 * sail(3.0, 3.0) / (displacement * gm))
    assert "printed rule" in check.note
    # The work of a wall-sided ship's righting lever equals that of the single moment.
    displacement, _, gm, radius = by_hand(5.7, **high)
    angle = math.radians(checks(wet)["submerging_heel"].value)
    work = gm * (1 - math.cos(angle)) + radius / 2 * (1 / math.cos(angle) + math.cos(angle) - 2)
    assert work / angle == pytest.approx(400 * sail(5.7, 5.7) / (9810 * displacement), rel=2e-3)


@pytest.mark.parametrize(("factor", "passed"), [(1.01, True), (0.99, False)])
def test_the_cranes_at_work_limit_the_heel_and_the_trim(tmp_path, factor, passed):
    displacement, _, gm, _ = by_hand(3.0)
    heel = math.degrees(2 * 400 * sail(3.0, 3.0) / (9810 * displacement * gm))
    ballast = displacement - LIGHT - MASS
    moments = LIGHT * 4 + MASS * 11 + ballast**2 / (2 * SEA * 3000) + SEA * 6 * 10 * 50**3 / 12
    height = 1.5 + 100**2 / 36 - moments / displacement
    trim = 57.3 * (100 * 40 + 20 * 50) / (displacement * height)
    crane = CRANE | {"heel_working": factor * heel, "trim_working": factor * trim}
    box = dock(tmp_path, {"cranes": [crane]})
    found = checks(evaluated(box, staged(box, 3.0, "working-box")))
    assert found["dock_crane_heel"].value == pytest.approx(heel, rel=1e-3)
    assert found["dock_crane_trim"].value == pytest.approx(trim)
    assert found["dock_crane_heel"].passed is found["dock_crane_trim"].passed is passed


def test_the_trim_must_not_put_the_pontoon_deck_under(tmp_path):
    box = dock(tmp_path, {"cranes": [CRANE]})
    check = checks(evaluated(box, staged(box, 3.9, "working-box")))["dock_crane_trim"]
    assert check.limit == pytest.approx(math.degrees(math.atan((0.1 - 20 / (SEA * 3000)) / 50)))
    assert check.passed is False


def test_a_ship_off_the_centreline_adds_her_list_on_that_side(tmp_path):
    box = dock(tmp_path)
    check = checks(evaluated(box, staged(box, 3.0, "working-box", docked={"tcg": -0.5})))
    displacement, _, gm, _ = by_hand(3.0)
    lever = (2 * 1700 * sail(3.0, 3.0) / 9810 + 0.5 * MASS) / displacement
    assert check["storm_heel"].side == "port"
    assert check["storm_heel"].value == pytest.approx(math.degrees(lever / gm), rel=0.01)


def test_no_purpose_or_regime_spares_a_case(tmp_path):
    box = dock(tmp_path)
    purposes = ("port", "docking", "ballast")
    cases = [staged(box, 3.8, "working-box", each, purpose=each) for each in purposes]
    cases += [{"id": "bare"}, {"id": "light", "regime": "working-box", "purpose": "lightship"}]
    found = [checks(case) for case in evaluated(box, *cases)]
    assert all("storm_heel" in each and "area_30" not in each for each in found)
    assert [each["draught"].passed for each in found[:3]] == [False] * 3


def test_the_blocks_bear_neither_less_than_nothing_nor_more_than_her_capacity(tmp_path):
    box = dock(tmp_path)
    heavy = staged(box, 3.0, "working-box", docked={"mass": 1.01 * MASS})
    # At 7 m she displaces half of MASS. The rest of it is now a weight in the dock.
    rest = [{"id": "rest", "mass": 0.75 * MASS, "lcg": 50, "vcg": 2}]
    afloat = staged(box, 7.0, "submerging-box", "afloat", items=rest)
    afloat["docked"] = {"mass": MASS / 4}
    found = [checks(case)["block_load"] for case in evaluated(box, heavy, afloat)]
    assert [check.value for check in found] == pytest.approx([1.01, -0.25])
    assert not any(check.passed for check in found)
    assert [(check.sense, check.limit) for check in found] == [("at most", 1), ("at least", 0)]


def test_of_two_cranes_the_tenderer_sets_each_limit(tmp_path):
    other = CRANE | {"id": "L", "heel_stowed": 3.5, "heel_working": 1.5, "trim_working": 0.7}
    box = dock(tmp_path, {"cranes": [CRANE, other]})
    found = checks(evaluated(box, staged(box, 3.0, "working-box")))
    limits = [found[key].limit for key in ("storm_heel", "dock_crane_heel", "dock_crane_trim")]
    assert limits == [3, 1.5, 0.7]


def test_the_cranes_stand_at_each_end_and_a_tank_with_only_a_table_counts_as_a_box(tmp_path):
    rows = "level_m,volume_m3,lcg_m,tcg_m,vcg_m,inertia_m4\n0,0,50,0,4,1\n2,120,50,0,5,1\n"
    (tmp_path / "F.csv").write_text(rows)
    box = dock(tmp_path, {"cranes": [CRANE]})
    case = staged(box, 3.0, "working-box")
    before = dock_criteria.crane_trims(condition_of(box, case))
    assert [(each.forward, each.moment) for each in before] == [
        (False, pytest.approx(100 * 30 + 20 * 40)),
        (True, pytest.approx(100 * 40 + 20 * 50)),
    ]
    fuel = {"id": "F", "content": "fuel", "density": 0.9, "calibration": "F.csv"}
    box.file["tanks"] += [fuel | {"extent": [35, 65]}]
    after = dock_criteria.crane_trims(condition_of(box, case))
    assert (before[0].height - after[0].height) * 9225 == pytest.approx(0.9 * 2 * 30**3 / 12)


def test_she_keeps_the_criterion_of_her_monitors_and_draws_her_wind(tmp_path):
    box = dock(tmp_path)
    case = staged(box, 3.0, "working-box", docked={"tcg": -0.5})
    chapter, condition = chapter_of(box.analysis()), condition_of(box, case)
    given = [replace(operation.draught, id=each) for each in ("monitor_heel", "area_30")]
    kept = [each.id for each in chapter.criteria(condition.loading.situation, given)]
    assert kept == ["storm_heel", "gm", "block_load", "monitor_heel"]
    assert chapter.criteria(Situation(purpose="lightship"), given) == given
    assert "storm_heel" in [each.id for each in chapter.criteria(Situation(), given)]
    (wind,) = chapter.levers(condition, condition.sides[0])
    displacement, _, gm, _ = by_hand(3.0)
    assert wind.at(np.zeros(1)) == pytest.approx(2 * 1700 * sail(3, 3) / (9810 * displacement))
    # The search for the worst stage takes the side of her list.
    lever = (2 * 400 * sail(3, 3) / 9810 + 0.5 * MASS) / displacement
    assert chapter._heel(condition) == pytest.approx(math.degrees(lever / gm), rel=0.01)


def test_a_pontoon_deck_given_above_her_lines_has_their_outline(tmp_path):
    outline = dock_criteria.deck_outline(ship_of(dock(tmp_path, {"pontoon_deck": 4.2})))
    assert {(x, y, 4.2) for x in (0, 100) for y in (-15, 15)} <= set(outline)
