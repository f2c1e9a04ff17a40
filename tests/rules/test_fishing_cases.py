"""3.5.1 to 3.5.4, 3.5.8 and 3.5.10. The box is 40 × 9 × 6 m, and displaces 369 t for each metre.
Her hold has a floor of 20 × 8 m, and her fuel tank holds 80 t."""

import math
from types import SimpleNamespace

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.errors import InputError
from tests.rules.section import ANGLE, Section, rectangle
from tests.rules.test_fishing import boat
from tests.rules.test_fishing_grounds import HOLDS, chapter, opening
from tests.ships import checks, tank

LIGHT, LOAD_LINE = 840.0, 369 * 3.0


def item(id, mass, vcg, **keys):
    return {"id": id, "mass": mass, "lcg": 20, "vcg": vcg, **keys}


def trawler(folder, rules="rs-2018", others=(), **keys):
    own = {
        "catch": {"mass": 200, "stowage_factor": 1.6},
        "deck_catch": [item("fish", 10, 6.4)],
        "nets": [item("nets", 5, 6.5)],
        "ice_and_salt": [item("ice", 30, 2.0, hold="H")],
        "derrick": {"load": 2, "x": 20, "height": 12, "outreach": 6},
    } | keys
    return boat(
        folder,
        summer=3.0,
        rules=rules,
        standard_cases=True,
        lightship={"mass": LIGHT, "vcg": 2.5},
        tanks=[tank("F", "diesel", [0, 40, -1, 1, 0, 1])],
        openings=[opening(30, closure="weathertight", leads_to="H")],
        fishing={key: value for key, value in own.items() if value is not None},
        **{"holds": HOLDS} | dict(others),
    )


def masses(case):
    return {load.id or load.name.en: load.mass for load in case.loads[1:] if load.mass}


@pytest.fixture(scope="module")
def verdict(tmp_path_factory):
    return trawler(tmp_path_factory.mktemp("trawler")).analysis().verdict()


@pytest.mark.parametrize(
    ("key", "clause", "carried"),
    [
        ("departure-100", "3.5.1.1", {"ice": 30, "F": 80}),
        ("full-catch-10", "3.5.1.2", {"Catch: H": 200, "fish": 10, "nets": 5, "F": 8}),
        ("part-catch-10", "3.5.1.3", {"Catch: H": 32, "fish": 10, "nets": 5, "ice": 21, "F": 8}),
        (
            "full-catch-load-line",
            "3.5.1.4",
            {"Catch: H": 200, "fish": 10, "nets": 5, "F": LOAD_LINE - LIGHT - 215},
        ),
        (
            "half-catch-50",
            "App. 1, 3.5.2",
            {"Catch: H": 100, "fish": 5, "nets": 5, "ice": 15, "F": 40},
        ),
        (
            "grounds-25",
            "3.5.4",
            {"fish": 10, "nets": 5, "Load on the derrick": 2, "ice": 30, "F": 20},
        ),
    ],
)
def test_what_each_case_carries(verdict, key, clause, carried):
    case = next(case for case in verdict.cases if case.id == key)
    assert (case.clause, masses(case)) == (clause, pytest.approx(carried))
    assert verdict.complies


def test_the_catch_fills_the_hold_from_its_floor(verdict):
    catch = {case.id: case.loads[1] for case in verdict.cases if "catch" in case.id}
    assert catch["full-catch-10"].vcg == pytest.approx(1 + 200 * 1.6 / 160 / 2)
    assert catch["part-catch-10"].vcg == pytest.approx(1 + 32 * 1.6 / 160 / 2)


def test_the_load_on_the_derrick_acts_at_its_head(verdict, tmp_path):
    case = next(case for case in verdict.cases if case.id == "grounds-25")
    moment = LIGHT * 2.5 + 10 * 6.4 + 5 * 6.5 + 2 * 12 + 30 * 2.0 + 20 * 0.125
    kg = (moment + 40 * 2**3 / 12) / 907
    heel = Section(boat(tmp_path), 907 / 369, kg, tcg=12 / 907).heel_at(0, 0, 10)
    assert (case.kg_corrected, case.heel) == (pytest.approx(kg), pytest.approx(heel, abs=ANGLE))
    assert (case.regime, case.weather.roll) == ("grounds", 10)


def worded(box):
    """Her cases as the clauses word them, before she is floated."""
    return {case.id: case for case in chapter(box).cases()}


def test_the_stores_of_each_case(tmp_path):
    cases = worded(trawler(tmp_path, others={"provisions": [item("food", 4, 5)]}))
    assert [case.stores for case in cases.values()] == [100, 25, 50, None, 10, 10]
    stores = cases["full-catch-load-line"].cargo
    assert stores.most == pytest.approx(84)
    for mass, share in (-1, 0), (21, 0.25), (90, 1):
        lot = stores.lot(mass)
        assert (lot.tanks["F"], lot.items[0].mass) == pytest.approx((100 * share, 4 * share))


@pytest.mark.parametrize(
    ("keys", "full", "part"),
    [
        ({}, {"H": 200, "fish": 10}, {"H": 32, "fish": 10}),
        ({"deck_catch_on_passage": False}, {"H": 200}, {"H": 40}),
        ({"deck_catch": [item("fish", 60, 6.4)]}, {"H": 200, "fish": 60}, {"fish": 52}),
    ],
)
def test_how_much_goes_home_on_deck(tmp_path, keys, full, part):
    carried = {
        key: {each.id or each.hold: each.mass for each in case.load.items}
        for key, case in worded(trawler(tmp_path, **keys)).items()
    }
    half = {name: mass / 2 for name, mass in full.items()}
    assert carried["full-catch-10"] == pytest.approx(full | {"nets": 5})
    assert carried["half-catch-50"] == pytest.approx(half | {"nets": 5, "ice": 15})
    assert carried["part-catch-10"] == pytest.approx(part | {"nets": 5, "ice": 21})
    assert "fish" in carried["grounds-25"]


@pytest.mark.parametrize(("hatches", "said"), [(["FH"], True), ([], False)])
def test_the_title_on_the_grounds_says_whether_hatches_are_open(tmp_path, hatches, said):
    title = worded(trawler(tmp_path, open_hatches=hatches))["grounds-25"].title
    assert ("hatches open" in str(title)) is said


@pytest.mark.parametrize(
    ("mass", "vcg", "breadth"), [(100, 1.8, 8), (200.9, (480 * 2.5 + 32 * 4.4) / 512, 2)]
)
def test_a_catch_in_bulk_has_the_surface_of_its_level(tmp_path, mass, vcg, breadth):
    """The hold is 8 m wide up to 4 m, and a trunk 2 m wide above that takes 6 % of its 512 m³."""
    hold = {"id": "H", "shapes": [{"box": [10, 30, -4, 4, 1, 4]}, {"box": [10, 30, -1, 1, 4, 4.8]}]}
    catch = {"mass": mass, "stowage_factor": 2.56}
    box = trawler(tmp_path, "rs-2024", {"holds": [hold]}, catch=catch)
    stowed, *_ = worded(box)["full-catch-10"].load.items
    assert (stowed.vcg, stowed.fsm) == pytest.approx((vcg, 20 * breadth**3 / 12 / 2.56))


@pytest.mark.parametrize(
    ("rules", "catch", "fsm"),
    [
        ("rs-2018", {"stowage_factor": 1.6}, 0),
        ("rs-2024", {"stowage_factor": 1.6}, 20 * 8**3 / 12 / 1.6),
        ("rs-2024", {"stowage_factor": 3.2}, 20 * 8**3 / 12 / 3.2),  # brim-full
        (["rs-2018", "rs-2024"], {"stowage_factor": 1.6}, 20 * 8**3 / 12 / 1.6),
        ("rs-2024", {"stowage_factor": 1.6, "in_bulk": False}, 0),
    ],
)
def test_2024_takes_a_catch_in_bulk_as_a_liquid(tmp_path, rules, catch, fsm):
    analysis = trawler(tmp_path, rules, catch={"mass": 200, **catch}).analysis()
    (case,) = analysis.verdict(["full-catch-10"]).cases
    assert case.free_surface_moment == pytest.approx(fsm + 40 * 2**3 / 12)


def test_the_table_of_the_catch_goes_by_tenths(tmp_path):
    """Each 20 t takes 32 m³, or 0.2 m of the hold."""
    survey = SimpleNamespace(conditions={}, at_load_line=())
    rows = chapter(trawler(tmp_path)).report(survey).catch.stowed
    assert [(row.per_cent, row.mass, row.level, row.vcg) for row in rows] == [
        pytest.approx((10 * tenths, 20 * tenths, 0.2 * tenths, 1 + 0.1 * tenths))
        for tenths in range(1, 11)
    ]


def test_a_catch_that_is_rounded_up_stands_no_higher_than_its_hold(tmp_path):
    assert chapter(trawler(tmp_path)).trip.holds.filling(401) == 1  # 400 t fill it


def test_a_designers_catch_in_bulk_must_have_a_free_surface(tmp_path):
    box, fish = trawler(tmp_path, "rs-2024"), item("own", 31, 2.0, hold="H")
    for accepted in (fish | {"mass": 30}, fish | {"fsm": 500}):  # her ice weighs 30 t
        assert box.analysis({"id": "case", "items": [accepted]}).verdict(["case"]).cases
    with pytest.raises(InputError, match="31 t in her fish holds have no free surface"):
        box.cases({"id": "case", "items": [fish]})


def test_the_catch_stands_higher_in_a_hold_with_a_smaller_bale_capacity(tmp_path):
    """It takes 320 of 400 m³, and so 3.2 m of the hold's 4."""
    box = trawler(tmp_path, others={"holds": [HOLDS[0] | {"bale": 400}]})
    (case,) = box.analysis().verdict(["full-catch-10"]).cases
    (catch,) = (load for load in case.loads if load.name.en == "Catch: H")
    assert (catch.mass, catch.vcg) == pytest.approx((200, 1 + 3.2 / 2))


def test_a_catch_that_cannot_reach_the_load_line(tmp_path):
    verdict = trawler(tmp_path, catch={"mass": 150, "stowage_factor": 1.6}).analysis().verdict()
    (reason,) = map(str, verdict.not_evaluated)
    assert "3.5.2" in reason
    assert all(case.complies for case in verdict.cases)
    assert not verdict.complies


def test_a_missing_mass_is_not_taken_for_none(tmp_path):
    verdict = trawler(tmp_path, nets=None).analysis().verdict()
    assert [case.id for case in verdict.cases] == ["lightship", "docking", "departure-100"]
    assert ["fishing.nets" in str(reason) for reason in verdict.not_evaluated] == [True] * 5


def test_the_code_has_no_case_on_the_grounds(tmp_path, verdict):
    cases = trawler(tmp_path, "imo-2008").cases()
    assert {case.id for case in verdict.cases} - set(cases) == {"grounds-25"}


def test_nets_with_an_outline_add_windage_and_a_regime(tmp_path):
    nets = item("nets", 5, 6.5, outline=rectangle(15, 25, 6, 7))
    analysis = trawler(tmp_path, nets=[nets]).analysis()
    (case,) = analysis.verdict(["full-catch-load-line"]).cases
    assert (case.regime, case.weather.windage_area) == ("catch-on-deck", pytest.approx(130))


@pytest.mark.parametrize("angle", [9.9, 10.1])
def test_processing_crew_crowd_as_passengers(tmp_path, angle):
    """Wall-sided: tan θ·(GM + BM·tan²θ / 2) = M / Δ, with a crowd of 30 at 4 m."""
    crew = {"count": 30, "crowding": [{"id": "side", "count": 30, "y": 4, "z": 7}]}
    box = boat(tmp_path, ship={"speed": 8}, passengers=crew)
    tan = math.tan(math.radians(angle))
    gm = 30 * 0.075 * 4 / box.displacement(3) / tan - 2.25 * tan**2 / 2
    check = checks(box.case(3, 3.75 - gm))["crowding_heel"]
    assert (check.value, check.passed) == (pytest.approx(angle, abs=ANGLE), angle < 10)


def test_processing_crew_are_aboard_in_every_case_at_sea(tmp_path):
    crew = {"count": 20, "crowding": [{"id": "side", "count": 20, "y": 4, "z": 7}]}
    cases = trawler(tmp_path, others={"passengers": crew, "ship": {"speed": 8}}).cases()
    at_sea = [case for case in cases.values() if case.purpose == "cargo"]
    assert [masses(case)["persons"] for case in at_sea] == pytest.approx([1.5] * 6)
    assert all(checks(case)["turning_heel"].passed for case in at_sea)


def test_frozen_cases_give_the_same_figures(tmp_path):
    box = trawler(tmp_path, "rs-2024", others={"ship": {"icing": "full"}})
    analysis = box.analysis()
    before = analysis.verdict()
    after = box.analysis(*yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]).verdict()
    assert (after.complies, after.not_evaluated) == (True, ())
    for new, old in zip(after.cases, before.cases, strict=True):
        assert (new.id, new.regime) == (old.id, old.regime)
        values = [check.value for check in old.checks]
        assert [check.value for check in new.checks] == pytest.approx(values, abs=1e-5)
