"""The rule's cases on a 100 × 20 × 10 m box with a summer draught of 6 m."""

import pytest

from booklet.analysis.ballast import NOT_FOUND, PROPOSED
from booklet.errors import InputError
from tests.ships import Box, checks, rectangle, tank

HOLDS = [{"id": "H1", "box": [20, 40, -8, 8, 1, 10]}, {"id": "H2", "box": [40, 80, -8, 8, 1, 10]}]
STORES = [
    tank("F1", "fuel", [10, 20, -4, 4, 1, 5], 0.9, full=95),  # 273.6 t
    tank("F2", "fuel", [8, 10, -2, 2, 1, 3], 0.9, use_order=2),  # 14.4 t
    tank("W1", "fresh-water", [82, 84, -2, 2, 1, 4]),
    tank("W2", "fresh-water", [84, 88, -2, 2, 1, 4]),
    tank("S", "sewage", [4, 6, -1, 1, 1, 3], full=90),
]
BALLAST = [
    tank("AP", "ballast", [0, 4, -10, 10, 0, 5]),  # 400 t
    tank("DBP", "ballast", [20, 80, -10, 0, 0, 1]),  # 600 t
    tank("DBS", "ballast", [20, 80, 0, 10, 0, 1]),
    tank("FP", "ballast", [96, 100, -10, 10, 0, 3]),  # 240 t
]
DECK_CARGO = [
    {"id": "logs", "mass": 300, "lcg": 50, "vcg": 11, "outline": rectangle(30, 70, 10, 12)}
]
STANDARD = [
    *("lightship", "docking", "loaded-100", "loaded-50", "loaded-10"),
    *("ballast-100", "ballast-10"),
]


def freighter(folder, **keys):
    usual = {
        "summer": 6,
        "standard_cases": True,
        "lightship": {"mass": 4000, "vcg": 4},
        "holds": HOLDS,
        "tanks": STORES + BALLAST,
        "constants": [{"id": "crew", "mass": 10, "lcg": 10, "vcg": 12}],
        "provisions": [{"id": "food", "mass": 4, "lcg": 10, "vcg": 11}],
    }
    return Box(folder, **usual | keys)


def fillings(case):
    return {load.id: load.filling for load in case.loads if load.filling}


def ballast(case):
    return {each["id"] for each in BALLAST} & set(fillings(case))


def items(case):
    return {load.id or load.name.en: load.mass for load in case.loads if load.kind == "item"}


def cargo(case):
    return [load for load in case.loads if load.name.en.startswith("Homogeneous")]


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return freighter(tmp_path_factory.mktemp("plain"), deck_cargo=DECK_CARGO).cases()


def test_ids_and_clauses(plain):
    assert list(plain) == [*STANDARD, "deck-cargo-100", "deck-cargo-10"]
    assert [case.clause for case in plain.values()][2:] == [
        *("3.2.1.1", "App. 1, 3.5.2", "3.2.1.2", "3.2.1.3", "3.2.1.4", "3.2.3.1", "3.2.3.2")
    ]
    assert all(case.complies for case in plain.values())
    assert [load.kind for load in plain["lightship"].loads] == ["lightship"]


@pytest.mark.parametrize(("key", "on_deck"), [("loaded-100", 0), ("deck-cargo-100", 300)])
def test_homogeneous_cargo_brings_her_to_the_summer_draught(plain, key, on_deck):
    case = plain[key]
    mass = 12_300 - 4000 - 14 - 288 - 72 - on_deck
    assert (case.draught, case.displacement) == pytest.approx((6, 12_300))
    assert case.trim < -0.1
    found = [value for load in cargo(case) for value in (load.mass, load.lcg, load.vcg)]
    assert found == pytest.approx([mass / 3, 30, 5.5, 2 * mass / 3, 60, 5.5])


def test_cargo_stays_and_provisions_go_with_the_stores(plain):
    assert cargo(plain["loaded-10"]) == cargo(plain["loaded-50"]) == cargo(plain["loaded-100"])
    assert cargo(plain["deck-cargo-10"]) == cargo(plain["deck-cargo-100"])
    assert items(plain["deck-cargo-10"])["logs"] == 300
    assert items(plain["loaded-50"])["food"] == 2
    assert (
        items(plain["ballast-10"])
        == items(plain["docking"])
        == pytest.approx({"crew": 10, "food": 0.4})
    )


@pytest.mark.parametrize(("key", "left"), [("loaded-100", 1), ("loaded-50", 0.5), ("docking", 0.1)])
def test_stores_are_drawn_in_order_and_waste_gathers(plain, key, left):
    expected = {"F1": 95 * (288 * left - 14.4) / 273.6, "F2": 100, "W1": 100 * left}
    expected |= {"W2": 100 * left} | ({"S": 90 * (1 - left)} if left < 1 else {})
    assert fillings(plain[key]) == pytest.approx(expected)


def test_no_ballast_where_none_is_needed(plain):
    assert not any(ballast(case) or case.notes for case in plain.values())


def test_the_lightest_ballast_that_meets_the_least_draughts(tmp_path):
    # In ballast she floats at 2.13 m, 0.3 m by the stern. The fore peak alone lifts the stern.
    limits = {"least_draught_fore": 2.3, "least_draught_aft": 2.3}
    cases = freighter(tmp_path, operating_limits=limits).cases()
    assert ballast(cases["ballast-100"]) == ballast(cases["ballast-10"]) == {"DBP", "DBS"}
    assert cases["ballast-100"].notes == cases["ballast-10"].notes == (PROPOSED,)
    assert [key for key, case in cases.items() if ballast(case)] == ["ballast-100", "ballast-10"]
    assert all(case.complies for case in cases.values())


def test_docking_is_ballasted_to_its_own_trim(tmp_path):
    cases = freighter(tmp_path, operating_limits={"docking_trim": [0.3, 1.0]}).cases()
    assert ballast(cases["docking"]) == {"FP"}
    assert 0.3 < cases["docking"].trim < 1.0


def test_ballast_is_taken_only_where_the_clause_allows_it(tmp_path):
    tender = {"mass": 4000, "vcg": 13}
    cases = freighter(tmp_path, lightship=tender, deck_cargo=DECK_CARGO).cases()
    assert (ballast(cases["loaded-100"]), cases["loaded-100"].complies) == (set(), False)
    laden = cases["deck-cargo-100"]
    assert (ballast(laden), laden.complies) == ({"DBP", "DBS"}, True)
    assert laden.draught == pytest.approx(6)  # cargo has made way for it


def test_limits_that_no_ballast_meets_are_reported(tmp_path):
    case = freighter(tmp_path, operating_limits={"least_draught_fore": 5}).cases()["ballast-100"]
    assert NOT_FOUND in case.notes
    assert (checks(case)["draught_fore"].passed, case.complies) == (False, False)


def test_an_override_changes_only_the_keys_that_it_gives(tmp_path, plain):
    cases = freighter(tmp_path).cases(
        {"id": "ballast-10", "name": "Arrival"}, {"id": "loaded-100", "tanks": {"W2": "50%"}}
    )
    assert list(cases) == STANDARD
    assert cases["ballast-10"].name.en == "Arrival"
    assert cases["ballast-10"].loads == plain["ballast-10"].loads
    assert fillings(cases["loaded-100"]) == fillings(plain["loaded-100"]) | {"W2": 50}
    assert cases["loaded-100"].draught == pytest.approx(6)


def test_the_designers_items_stay_for_the_voyage(tmp_path):
    steel = [{"id": "steel", "mass": 5000, "lcg": 50, "vcg": 3}]
    cases = freighter(tmp_path).cases({"id": "loaded-100", "items": steel})
    assert [items(cases[f"loaded-{share}"]) for share in (100, 50, 10)] == [{"steel": 5000}] * 3
    assert fillings(cases["loaded-10"])["W1"] == 10


def test_an_empty_list_of_items_is_an_override_too(tmp_path):
    box = freighter(tmp_path, constants=None, provisions=None)
    assert items(box.cases({"id": "loaded-100", "items": []})["loaded-100"]) == {}


def test_the_designers_ballast_is_not_added_to_and_stays_on_board(tmp_path):
    box = freighter(
        tmp_path, operating_limits={"least_draught_fore": 2.3, "least_draught_aft": 2.3}
    )
    cases = box.cases({"id": "ballast-100", "tanks": {"AP": 100}})
    assert (ballast(cases["ballast-100"]), cases["ballast-100"].complies) == ({"AP"}, False)
    assert (ballast(cases["ballast-10"]) > {"AP"}, cases["ballast-10"].complies) == (True, True)


def steel(draught):
    """With the light ship and 360 t of stores, it brings her to this draught."""
    return [{"id": "steel", "mass": 2050 * draught - 4360, "lcg": 51, "vcg": 3}]


@pytest.mark.parametrize(
    ("override", "cause"),
    [
        ({"tanks": {"FP": 100}}, "ballast, which the clause forbids"),
        ({"purpose": "docking"}, "another “purpose”"),
        ({"items": steel(5.93)}, "short of the load line"),
        ({"items": steel(5.95)}, None),
    ],
)
def test_an_override_that_leaves_the_clause_does_not_stand_for_it(tmp_path, override, cause):
    verdict = freighter(tmp_path).analysis({"id": "loaded-100", **override}).verdict()
    assert all(case.complies for case in verdict.cases)
    assert verdict.complies == (cause is None)
    assert [str(words) for words in verdict.not_evaluated if "3.2.1.1" not in str(words)] == []
    assert all(cause in str(words) for words in verdict.not_evaluated)


@pytest.mark.parametrize(
    ("override", "cause"),
    [
        ({"items": [{"name": "Spares", "mass": 5, "lcg": 50, "vcg": 8}]}, "less cargo"),
        ({"tanks": {"F1": "30%"}}, "another share of her stores"),  # 105.6 t of 324 t
        ({"tanks": {"F1": "10%"}}, None),  # 46.8 t
        ({"iced": True}, "is iced"),
    ],
)
def test_nor_does_an_arrival_that_leaves_it(tmp_path, override, cause):
    box = freighter(tmp_path, ship={"icing": "full"})
    omitted = box.analysis({"id": "loaded-10", **override}).cases.not_evaluated
    assert [cause in str(words) and "3.2.1.2" in str(words) for words in omitted] == (
        [True] if cause else []
    )


@pytest.mark.parametrize(
    ("key", "value"), [("iced", False), ("purpose", "docking"), ("purpose", "lightship")]
)
def test_an_iced_id_may_not_escape_the_iced_criteria(tmp_path, key, value):
    box = freighter(tmp_path, ship={"icing": "full"})
    with pytest.raises(InputError, match=rf"cases\[0\]\.{key}"):
        box.cases({"id": "loaded-10-ice", key: value})


def test_a_constant_may_not_bring_windage_that_the_tables_would_lack(tmp_path):
    with pytest.raises(InputError, match=r"constants\[0\]\.outline.*`windage`"):
        freighter(tmp_path, constants=DECK_CARGO).analysis()


def test_three_tanks_that_are_drawn_on_together_are_told(tmp_path):
    fuel = [tank(f"F{x}", "fuel", [x, x + 4, -4, 4, 1, 5], 0.9) for x in (4, 8, 12)]
    (warning,) = freighter(tmp_path, tanks=fuel).analysis().ship.vessel.warnings
    assert "`F4`, `F8`, `F12` are drawn on together" in warning.message
    assert not freighter(tmp_path, tanks=fuel[:2]).analysis().ship.vessel.warnings


def test_ballast_that_only_the_iced_case_has_is_told_to_the_master(tmp_path):
    box = freighter(tmp_path, ship={"icing": "full"})
    cases = box.cases({"id": "ballast-10-ice", "tanks": {"FP": 100}}, {"id": "loaded-10-ice"})
    (note,) = cases["ballast-10-ice"].notes
    assert "FP is not that of the same condition without ice" in str(note)
    assert cases["loaded-10-ice"].notes == ()


@pytest.mark.parametrize(
    ("keys", "cause"), [({"holds": None}, "holds"), ({"summer": 2}, "load line")]
)
def test_a_case_that_cannot_be_formed_is_not_a_pass(tmp_path, keys, cause):
    verdict = freighter(tmp_path, **keys).analysis().verdict()
    assert not any(case.id.startswith("loaded") for case in verdict.cases)
    assert [cause in str(words) for words in verdict.not_evaluated] == [True] * 3
    assert not verdict.complies


def test_no_case_at_sea_is_not_a_pass(tmp_path):
    verdict = Box(tmp_path).analysis().verdict()
    assert (verdict.cases, len(verdict.not_evaluated), verdict.complies) == ((), 1, False)


def test_cases_that_sink_are_refused_together(tmp_path):
    box = Box(tmp_path)
    heavy = {"id": "heavy", "items": [{"id": "ore", "mass": 22_950, "lcg": 50, "vcg": 5}]}
    empty = {"id": "empty", "items": [{"id": "less", "mass": -3000, "lcg": 50, "vcg": 5}]}
    with pytest.raises(InputError) as caught:
        box.cases(heavy, box.loaded(5, 6), empty)
    assert [problem.key for problem in caught.value.problems] == ["cases[0]", "cases[2]"]
    assert "25000.0 t" in caught.value.problems[0].message


def test_a_light_ship_that_sinks_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"lightship.*20500\.0 t"):
        Box(tmp_path, lightship={"mass": 21_000}).cases()


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"id": "lightship", "tanks": {"FP": 100}}, "carries nothing"),
        ({"id": "loaded-10", "iced": True}, "ship.icing"),
        ({"id": "loaded-10-ice"}, "ship.icing"),
    ],
)
def test_contradictions_are_refused(tmp_path, case, words):
    with pytest.raises(InputError, match=words):
        freighter(tmp_path).cases(case)


def test_an_iced_override_carries_ice_over_the_load_line(tmp_path):
    cases = freighter(tmp_path, ship={"icing": "full"}).cases({"id": "loaded-100", "iced": True})
    assert cases["loaded-100"].draught > 6.03
    assert checks(cases["loaded-100"])["draught"].value == pytest.approx(6)
    assert (cases["loaded-100"].iced, cases["loaded-50"].iced) == (True, False)


def test_at_the_load_line_ballast_is_chosen_to_serve_with_ice_too(tmp_path):
    clear = freighter(tmp_path, deck_cargo=DECK_CARGO).cases()["deck-cargo-100"]
    limit = clear.kg_corrected + 0.005  # 60 t of ice on deck raises G by 25 mm
    (tmp_path / "damage.csv").write_text(f"draught_m,max_kg_m\n1,{limit}\n9,{limit}\n")
    for icing in ("none", "full"):
        keys = {"ship": {"icing": icing}, "subdivision": {"limits": "damage.csv"}}
        cases = freighter(tmp_path, deck_cargo=DECK_CARGO, **keys).cases()
        assert (PROPOSED in cases["deck-cargo-100"].notes) == (icing == "full")
        assert all(case.complies for key, case in cases.items() if key.startswith("deck-cargo-100"))


def test_a_plain_case_under_another_regime_does_not_stand_for_its_clause(tmp_path):
    box = freighter(tmp_path, ship={"area": "R2"}, passage={"area": "R1"})
    (omitted,) = box.analysis({"id": "loaded-10", "regime": "passage"}).cases.not_evaluated
    assert "3.2.1.2" in str(omitted)
    assert "another “regime”" in str(omitted)


def test_the_designers_deck_cargo_keeps_its_regime_for_the_voyage(tmp_path):
    override = {"id": "loaded-100", "items": steel(5.85) + DECK_CARGO}
    cases = freighter(tmp_path).analysis(override).cases
    regimes = {plan.service.name for plan in cases.clear if plan.id.startswith("loaded")}
    assert (regimes, cases.not_evaluated) == ({"deck-cargo"}, [])


@pytest.mark.parametrize(("given", "clear"), [("ice", "plain"), ("deck-cargo-ice", "deck-cargo")])
def test_the_name_of_an_iced_column_is_no_regime_of_a_case(tmp_path, given, clear):
    with pytest.raises(InputError, match=f"`regime: {clear}` and `iced: true`"):
        freighter(tmp_path, ship={"icing": "full"}).cases({"id": "winter", "regime": given})


def test_cargo_on_the_deck_of_a_generated_case_must_say_what_it_is(tmp_path):
    stow = [{"id": "T", "extent": [30, 70], "top": 12}]
    timber = {"stow": stow, "meets_load_line_rules": False}
    box = freighter(tmp_path, ship={"type": "timber-carrier"}, timber=timber)
    with pytest.raises(InputError, match="add `regime`"):
        box.cases({"id": "ballast-100", "items": DECK_CARGO})
