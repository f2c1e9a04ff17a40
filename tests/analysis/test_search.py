"""Allowable KG: a case loaded just under it passes, and one just over it fails."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import booklet
from booklet.analysis import limit_tables
from booklet.analysis.pipeline import Analysis
from booklet.analysis.plan import Plan
from booklet.analysis.search import Search
from booklet.rules.condition import Condition
from booklet.rules.rs2018.rolling import roll
from booklet.rules.service import Situation
from booklet.statics.weights import Weight, total
from booklet.text import Text
from booklet.vessel.schema import Item
from tests.ships import COASTER, Box, checks, rectangle, tank

JUST = 1e-4  # m
REGIMES = ["plain", "ice", "deck-cargo", "deck-cargo-ice"]


@pytest.fixture(scope="module", params=["box", "coaster"])
def analysis(request, tmp_path_factory):
    if request.param == "coaster":
        return Analysis(booklet.load(COASTER))
    logs = {"id": "logs", "mass": 300, "lcg": 50, "vcg": 11, "outline": rectangle(20, 80, 10, 15)}
    box = Box(
        tmp_path_factory.mktemp("box"),
        breadth=22,
        summer=7,
        ship={"type": "ro-ro", "area": "R1", "icing": "full"},
        buoyant=[{"id": "poop", "box": [0, 20, -11, 11, 10, 13]}],
        openings=[
            {"id": "V1", "at": [30, 6, 13], "mirrored": True},
            {"id": "V2", "at": [10, -9, 13.2], "leads_to": "poop"},
        ],
        wells=[{"id": "W", "box": [85, 95, -5, 5, 10, 10.5]}],
        tanks=[tank("F", "fuel", [20, 26, -5, 5, 0, 2])],
        windage_allowance=True,
        deck_cargo=[logs],
    )
    return box.analysis(box.loaded(2.5, 6))


def loading_at(analysis, regime, upright, kg):
    """A case of the designer's, floated afresh. `kg` is uncorrected."""
    assessor, ship = analysis.cases.assessor, analysis.ship
    chosen = analysis.regimes[regime]
    plan = Plan(
        "case",
        Text("", ""),
        "cargo",
        chosen.service.deck_cargo,
        iced=chosen.iced,
        service=chosen.service,
    )
    wanted = Weight(upright.displacement, upright.above_buoyancy(kg, ship.dimensions.lpp))
    rest = total([wanted, -assessor.weight(plan)])
    lcg, tcg, vcg = rest.centre
    item = Item(id="rest", mass=rest.mass, lcg=lcg, tcg=tcg, vcg=vcg)
    return assessor.loading(replace(plan, items=(*plan.items, item)))


def checked(analysis, loading, bound="upper"):
    condition, criteria = Condition(loading), analysis.rules.criteria(loading.situation)
    return {c.id: check for c in criteria if c.bound == bound and (check := c.test(condition))}


def failing(found):
    return {name for name, check in found.items() if not check.passed}


@settings(max_examples=16)
@given(
    share=st.floats(0.5, 0.99),
    trim=st.sampled_from([0, -0.8, -1.6, 0.8]),
    regime=st.sampled_from(REGIMES),
)
def test_a_case_passes_just_under_the_table_and_fails_just_over(analysis, share, trim, regime):
    draught = share * analysis.ship.dimensions.summer_draught
    upright = analysis.hydrostatics([draught], trim)[0]
    row = analysis.limits([upright.displacement], trim, regime)[0]
    correction = loading_at(analysis, regime, upright, 5).free_surface_correction
    assert correction > 0

    def at(kg, bound="upper"):
        loading = loading_at(analysis, regime, upright, kg)
        assert loading.upright.trim == pytest.approx(trim, abs=1e-5)
        return checked(analysis, loading, bound)

    def fails_just_over(name, kg):
        # Where the roll steps down just beyond the limit, the failure is narrower than 0.1 mm.
        return any(name in failing(at(kg - correction + over)) for over in (JUST, JUST / 10))

    assert failing(at(row.kg_max - correction - JUST)) == set()
    assert fails_just_over(row.limiting, row.kg_max)
    for name, kg in row.by_criterion.items():
        assert name not in failing(at((kg or row.kmt) - correction - JUST))
        assert kg is None or fails_just_over(name, kg)

    def restricted(kg):
        return any(check.restriction for check in at(kg, "lower").values())

    assert not restricted((row.kg_min or 0) + JUST)
    assert row.kg_min is None or restricted(row.kg_min - JUST)


@settings(max_examples=10)
@given(draught=st.floats(3, 7.5), tcg=st.floats(-0.15, 0.15), lcg=st.floats(48, 52))
def test_a_cases_own_limit_allows_for_its_list_and_its_liquids(tmp_path_factory, draught, tcg, lcg):
    box = Box(
        tmp_path_factory.mktemp("box"),
        ship={"area": "R1"},
        tanks=[tank("B", "ballast", [45, 55, -6, 6, 0, 2])],
        openings=[{"id": "V", "at": [40, 4, 14]}],
        free_surfaces={"method": "shift"},
    )
    keys = {"tcg": tcg, "tanks": {"B": 50}}
    case = box.case(draught, 5, lcg=lcg, **keys)

    def with_corrected(kg):
        rise = (kg - case.kg_corrected) * case.displacement / box.displacement(draught)
        return box.case(draught, 5 + rise, lcg=lcg - rise * case.trim / 100, **keys)

    assert with_corrected(case.kg_max - JUST).complies
    assert checks(with_corrected(case.kg_max + JUST))[case.limiting].passed is False


def test_the_limit_of_gm_is_km_less_015(tmp_path):
    row = Box(tmp_path).analysis().limits([10_250])[0]
    assert row.by_criterion["gm"] == pytest.approx(2.5 + 400 / 60 - 0.15, abs=2e-6)
    assert row.by_criterion["flooding_angle"] is None


def test_a_criterion_that_never_holds_leaves_no_allowable_kg(tmp_path):
    row = Box(tmp_path, openings=[{"id": "V", "at": [50, 9, 12]}]).analysis().limits([10_250])[0]
    assert (row.kg_max, row.limiting) == (None, "flooding_angle")
    assert row.never_met == ("flooding_angle",)


def trunk(length, half_breadth, depth, height):
    return [{"id": "T", "box": [0, length, -half_breadth, half_breadth, depth, depth + height]}]


def test_a_criterion_that_is_not_evaluated_has_no_kg(tmp_path):
    box = Box(tmp_path, buoyant=trunk(100, 2, 10, 12), openings=None)
    row = box.analysis().limits([box.displacement(8)])[0]
    assert "gz_first_peak_angle" in row.not_evaluated
    assert {row.kg_max, *(row.by_criterion[name] for name in row.not_evaluated)} == {None}


def scanned(box, draught):
    """The table's row, and each criterion's first failure in steps of 5 mm."""
    analysis = box.analysis()
    row = analysis.limits([box.displacement(draught)])[0]
    loading = loading_at(analysis, "plain", analysis.hydrostatics([draught])[0], 5)
    conditions = [Condition(loading, kg) for kg in np.arange(0, row.kmt, 0.005).tolist()]
    failures = {
        criterion.id: [
            c.kg for c in conditions if (check := criterion.test(c)) and not check.passed
        ]
        for criterion in analysis.rules.criteria(Situation())
        if criterion.bound == "upper"
    }
    return row, failures


@pytest.mark.parametrize(
    ("name", "breadth", "depth", "draught", "keys"),
    [
        ("gz_first_peak_angle", 13.12, 5.6, 4.26, {"buoyant": trunk(45.7, 4.89, 5.6, 4.52)}),
        ("gz_first_peak_angle", 12.13, 4.7, 4.12, {"buoyant": trunk(23.6, 4.13, 4.7, 4.04)}),
        ("weather", 15.7, 6.77, 5.96, {"buoyant": trunk(82.6, 7.553, 6.77, 5.39)}),
        ("weather", 14.43, 7, 5.19, {"openings": [{"id": "V", "at": [50, 7.2157, 9.589]}]}),
    ],
)
def test_a_window_of_failure_is_not_stepped_over(tmp_path, name, breadth, depth, draught, keys):
    row, failures = scanned(Box(tmp_path, 100, breadth, depth, 0.95 * depth, **keys), draught)
    window = [*failures[name], row.kmt]
    assert np.diff(window).max() > 0.0075  # it holds again above its first failure
    for each, kgs in failures.items():
        if kgs and each not in row.never_met:
            assert row.by_criterion[each] == pytest.approx(kgs[0] - 0.0025, abs=0.0026), each
        else:
            assert row.by_criterion.get(each) is None, each


def test_a_roll_that_steps_up_and_down_between_two_trials_is_found(tmp_path):
    """Keels are sized so that the roll just touches 20.5°, and K passes at 20° but not at 21°."""

    def loading(keel_area, flooding=None):
        openings = [{"id": "V", "at": [50, 10, 5 + 10 * float(np.tan(np.radians(flooding or 80)))]}]
        analysis = Box(tmp_path, hull={"keel_area": keel_area}, openings=openings).analysis()
        return analysis, loading_at(analysis, "plain", analysis.hydrostatics([5])[0], 5)

    kgs, bare = np.arange(3, 8, 0.002).tolist(), loading(0)[1]
    factor = 20.502 / max(roll(Condition(bare, kg)).unrounded for kg in kgs)
    area = 20 * float(np.interp(factor, [0.79, 0.88, 0.95, 0.98], [2.5, 2, 1.5, 1]))
    analysis, found = loading(area, flooding=20.9)
    (weather,) = (each for each in analysis.rules.criteria(Situation()) if each.id == "weather")
    window = [kg for kg in kgs if roll(Condition(found, kg)).amplitude == 21]
    failures = [kg for kg in kgs if not weather.test(Condition(found, kg)).passed]

    assert 0 < window[-1] - window[0] < 0.15
    assert failures[: len(window)] == window
    assert weather.test(Condition(found, window[-1] + 0.5)).passed
    limit = Search(found).allowable([weather], each=True).kg_max
    assert limit == pytest.approx(window[0] - 0.001, abs=0.0011)


def test_regimes_that_share_a_search_get_what_each_would_alone():
    analysis = Analysis(booklet.load(COASTER))
    assessor, (upright,) = analysis.cases.assessor, analysis.hydrostatics([2.4])
    regimes = list(analysis.regimes.values())
    least = assessor.exposure.least_draught
    shared, _ = limit_tables.heeled(
        analysis.ship, assessor.lightship, least, [(upright, list(analysis.regimes))]
    )
    assert shared == [limit_tables.limit_row(assessor, each, upright, {}) for each in regimes]
    assert len({row.by_criterion["weather"] for row in shared}) > 1
