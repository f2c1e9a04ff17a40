"""3.3.1, 3.3.6, 3.3.8 and 3.3.10: the cases, and what is checked outside them."""

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.rules.rs2018 import timber_bottom
from tests.rules.surveys import readings, standard_cases
from tests.rules.timber_ship import STACK, carrier, laden, soaked
from tests.ships import SEA, checks, tank

HOLD = {"id": "H", "box": [0, 100, -10, 10, 1, 10]}  # 18,000 m³; the stow has 8,000
FUEL = tank("F", "fuel", [45, 55, -5, 5, 0, 1])  # 100 t
LIGHT = 2050


def trader(folder, summer=6, **timber):
    """At her timber draught of 6.25 m she carries 10,662.5 t."""
    keys = {"least_top": 12, "load_line": {"summer": summer + 0.25}, **timber}
    return carrier(folder, keys, summer=summer, holds=[HOLD], tanks=[FUEL], standard_cases=True)


def cargo(analysis, key):
    """The items in the hold, on deck and of soaking; and the notes."""
    plan = next(plan for plan in analysis.cases.clear if plan.id == key)
    return *plan.items, " ".join(map(str, plan.notes))


@pytest.fixture(scope="module")
def analysis(tmp_path_factory):
    return trader(tmp_path_factory.mktemp("timber"), greatest_stowage_factor=2.6).analysis()


def test_the_cases_and_their_clauses(analysis):
    found = {plan.id: (plan.clause, plan.may_take_ballast) for plan in analysis.cases.clear[2:]}
    assert found == {
        "timber-100": ("3.3.1.1", False),
        "timber-50": ("App. 1, 3.5.2", True),
        "timber-10": ("3.3.1.2", True),
        "light-timber-100": ("3.3.1.3", False),
        "light-timber-10": ("3.3.1.4", True),
        "timber-soaked-100": ("3.3.6", False),
        "timber-soaked-10": ("3.3.6", True),
        "light-timber-soaked-100": ("3.3.6", False),
        "light-timber-soaked-10": ("3.3.6", True),
        "ballast-100": ("3.3.1.5", True),
        "ballast-10": ("3.3.1.6", True),
    }
    assert checks(analysis.verdict(["ballast-10"]).cases[0])["gm"].limit == 0.15


def test_the_deck_takes_what_the_holds_leave_to_the_timber_load_line(analysis):
    below, on_deck, _ = cargo(analysis, "timber-100")
    left = SEA * 2000 * 6.25 - LIGHT - 100 - 18000 / 2.32
    height = left * 2.32 / 2000
    assert (below.mass, below.vcg) == pytest.approx((18000 / 2.32, 5.5))
    assert (on_deck.mass, on_deck.vcg) == pytest.approx((left, 10 + height / 2))
    assert max(z for _, z in on_deck.outline) == pytest.approx(10 + height)
    assert analysis.verdict(["timber-100"]).cases[0].draught == pytest.approx(6.25)


def test_the_lightest_timber_fills_her(analysis):
    below, on_deck, _ = cargo(analysis, "light-timber-10")
    assert (below.mass, on_deck.mass, on_deck.vcg) == pytest.approx((18000 / 2.6, 8000 / 2.6, 12))


@pytest.mark.parametrize("voyage", ["timber", "light-timber"])
def test_soaking_is_an_overload(analysis, voyage):
    ids = [f"{voyage}-100", f"{voyage}-soaked-100"]
    dry, wet = analysis.verdict(ids).cases
    on_deck, (*_, water, _) = cargo(analysis, ids[0])[1], cargo(analysis, ids[1])
    assert (water.mass, water.vcg) == pytest.approx((0.1 * on_deck.mass, on_deck.vcg))
    assert wet.displacement == pytest.approx(dry.displacement + water.mass)
    assert checks(wet)["draught"].value == pytest.approx(dry.draught)
    assert checks(wet)["draught"].passed


def test_soaking_may_be_given(tmp_path):
    box = trader(tmp_path, soaking="15%")
    *_, on_deck, water = standard_cases(box)["timber-soaked-10"].cargo.lot(10_000).items
    assert water.mass == pytest.approx(0.15 * on_deck.mass)
    assert "with 15 % more mass" in readings(box, "timber")


def test_each_voyage_has_a_departure_and_an_arrival(tmp_path):
    stores = [case.stores for case in standard_cases(trader(tmp_path)).values()]
    assert stores == [100, 50, 10, *[100, 10] * 4]


def not_soaked(box, *cases):
    analysis = box.analysis(*cases)
    found = analysis.rules.paged["timber"].unevaluated(analysis.survey)
    return [each.values["case"] for each in found if "of 10 % of the timber" in str(each)]


@pytest.mark.parametrize(
    ("repeat", "named"),
    [(None, ["tender"]), ((5.992, 99.01), []), ((6, 98.99), ["case"]), ((5.991, 100), ["tender"])],
    ids=["none", "the same", "too little water", "a lower cargo"],
)
def test_the_worst_of_the_designers_own_cases_must_be_soaked(tmp_path, repeat, named):
    """The repeat may lack 1 % of the water, and its cargo, 5/6 of her, may be 1 cm lower."""
    box = carrier(tmp_path)
    cases = [laden(box, 6, 5, id="stiff"), laden(box, 6, 6, id="tender")]
    cases += [soaked(laden(box, 6, repeat[0]), repeat[1])] if repeat else []
    assert not_soaked(box, *cases) == named


def test_an_override_must_be_repeated_with_soaking(tmp_path):
    box = trader(tmp_path)
    own = laden(box, 6.25, 7, id="timber-100")
    voyage = ["timber-100", "timber-10"]
    assert not_soaked(box, own) == voyage
    assert not_soaked(box, own, {**own, "id": "timber-soaked-100"}) == voyage
    assert not_soaked(box, own, soaked(own, id="timber-soaked-100")) == []


def test_dense_timber_leaves_room_in_the_holds_and_not_in_the_buoyant_stow(tmp_path):
    analysis = trader(tmp_path, stowage_factor=1.6).analysis()
    below, on_deck, notes = cargo(analysis, "timber-100")
    volume = 10662.5 * 1.6 - 4000
    assert (on_deck.mass, on_deck.vcg) == pytest.approx((4000 / 1.6, 11))
    assert (below.mass, below.vcg) == pytest.approx((volume / 1.6, 1 + volume / 4000))
    assert "holds are 73 % full" in notes
    assert cargo(analysis, "light-timber-100")[0].mass == pytest.approx(below.mass)


@pytest.mark.parametrize(("share", "noted"), [(0.994, True), (0.996, False)])
def test_holds_that_round_to_100_per_cent_are_not_called_part_full(tmp_path, share, noted):
    timber = standard_cases(trader(tmp_path))["timber-100"].cargo
    notes = timber.lot((share * 18000 + 4000) / 2.32).notes
    assert ("holds are 99 % full" in " ".join(map(str, notes))) is noted
    assert len(notes) == 1 + noted


def test_timber_too_light_for_the_load_line_is_taken_denser(tmp_path):
    *_, on_deck, notes = cargo(trader(tmp_path, stowage_factor=3).analysis(), "timber-100")
    assert on_deck.mass == pytest.approx(10662.5 * 8000 / 26000)
    assert f"taken at {26000 / 10662.5:.3f} m³/t" in notes


def test_a_low_stack_stops_at_its_own_top(tmp_path):
    stow = [{**STACK, "extent": [25, 75], "top": 18}]
    stow += [{"id": key, "extent": [x, x + 25], "top": 11} for key, x in (("A", 0), ("F", 75))]
    _, high, low, *_ = cargo(trader(tmp_path, stow=stow).analysis(), "timber-100")
    assert (low.mass, low.vcg) == pytest.approx((500 / 2.32, 10.5))
    assert high.vcg == pytest.approx(10 + (10662.5 * 2.32 - 19000) / 1000 / 2)


def test_without_holds_the_cases_are_not_evaluated(tmp_path):
    verdict = carrier(tmp_path, standard_cases=True).analysis().verdict()
    assert not verdict.complies
    assert "(3.3.1.1) was not evaluated: the file gives no “holds”" in str(verdict.not_evaluated[0])


def test_frozen_cases_give_the_same_figures(tmp_path):
    box = trader(tmp_path)
    box.file["ship"]["icing"] = "full"
    first = box.analysis()
    before, frozen = first.verdict(), yaml.safe_load(as_yaml(first.generated_cases()))["cases"]
    after = box.analysis(*frozen).verdict()
    assert after.not_evaluated == ()
    assert sum(case.iced and "timber" in case.id for case in before.cases) % 4 == 0
    for new, old in zip(after.cases, before.cases, strict=True):
        assert (new.id, new.regime) == (old.id, old.regime)
        values = [check.value for check in old.checks]
        assert [check.value for check in new.checks] == pytest.approx(values, abs=1e-4)


@pytest.mark.parametrize(
    ("types", "asked"), [(["timber-carrier"], 1), (["timber-carrier", "dry-cargo"], 0)]
)
def test_other_cargo_needs_chapter_3_2(tmp_path, types, asked):
    box = carrier(tmp_path, ship={"type": types})
    verdict = box.analysis(box.loaded(6, 6)).verdict()
    assert sum("3.3.8" in str(each) for each in verdict.not_evaluated) == asked


def test_only_the_iced_repeat_of_such_a_case_is_not_named_again(tmp_path):
    box = carrier(tmp_path, ship={"icing": "full"})
    analysis = box.analysis(box.loaded(6, 6, id="ore"), box.loaded(5, 6, id="coal-ice", iced=True))
    found = analysis.rules.paged["timber"].unevaluated(analysis.survey)
    assert [each.values["case"] for each in found] == ["ore", "coal-ice"]


@pytest.mark.parametrize(
    ("box", "fails"),
    [
        ([20, 25.1, -10, 10, 0, 1], True),  # the middle half of her length
        ([20, 24.9, -10, 10, 0, 1], False),
        ([40, 60, -10, 10, 0, 2.99], True),  # 0.3 of her depth
        ([40, 60, -10, 10, 0, 3.01], False),
        ([40, 60, -9.901, 10, 0, 1], True),  # within 5 cm of each side
        ([40, 60, -9.899, 10, 0, 1], False),
    ],
)
def test_which_tanks_are_an_undivided_double_bottom(tmp_path, box, fails):
    ship = carrier(tmp_path, tanks=[tank("DB", "ballast", box)]).analysis().ship
    assert len(timber_bottom.failures(ship)) == fails


@pytest.mark.parametrize(
    ("rules", "box", "fails"),
    [
        ("rs-2018", [20, 26, -10, 10, 0, 1], True),
        ("rs-2018", [40, 60, 0, 10, 0, 1], False),
        ("rs-2024", [40, 60, -10, 10, 0, 1], False),
    ],
)
def test_only_2018_divides_the_double_bottom(tmp_path, rules, box, fails):
    ship = carrier(tmp_path, rules=rules, tanks=[tank("DB", "ballast", box)])
    verdict = ship.analysis(soaked(laden(ship, 6, 6))).verdict()
    assert (verdict.complies, "3.3.10" in str(verdict.failures)) == (not fails, fails)


@pytest.mark.parametrize(("limit", "complies"), [(0.501, True), (0.499, False)])
def test_the_load_on_her_deck(tmp_path, limit, complies):
    box = carrier(tmp_path, operating_limits={"deck_load": limit})  # 1000 t on 2000 m²
    empty = {"id": "empty", "purpose": "ballast", "items": []}
    failures = box.analysis(empty, laden(box, 6, 6)).verdict().failures
    assert ["with 0.500 t/m²" in str(each) for each in failures] == [True] * (not complies)
