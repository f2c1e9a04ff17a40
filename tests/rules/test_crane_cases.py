"""4.1 of 2018: its cases, what it replaces, and its allowable KG."""

import pytest

from booklet.analysis.search import Search
from booklet.rules.condition import Condition
from tests.rules.crane_barge import barge, lifting, wind
from tests.rules.section import root
from tests.rules.surveys import readings
from tests.rules.tugs import GEAR
from tests.rules.working_ships import checked
from tests.ships import rectangle, tank

JIB = {"mass": 100, "stowed": [20, 0, 8], "area": 30}
CHART = [
    {"outreach": 8, "load": 60, "head": 34, "jib": [4, 21]},
    {"outreach": 20, "load": 60, "head": 24, "jib": [10, 16]},
]
CARGO = [{"id": "blocks", "mass": 300, "lcg": 30, "vcg": 7, "outline": rectangle(25, 35, 6, 8)}]
ROLLS = {"roll": {"transit": 15}}


def generated(folder, **keys):
    gear, light = {"jib": JIB, "chart": CHART}, {"mass": 2500, "tcg": -0.01}
    return barge(folder, ROLLS, lifting=gear, standard_cases=True, lightship=light, **keys)


def test_the_cases_of_4_1_3(tmp_path):
    analysis = generated(tmp_path, deck_cargo=CARGO).analysis()
    clauses = {plan.id: plan.clause for plan in analysis.cases.clear}
    for stem, clause in (("lift-all", "4.1.3.1.1"), ("jib-up", "4.1.3.1.2"), ("idle", "4.1.3.3")):
        own = {f"{stem}{cargo}-{stores}" for cargo in ("", "-cargo") for stores in (100, 10)}
        assert {key for key in clauses if clauses[key] == clause} == own
    for key in ("jib-up-cargo-10", "idle-cargo-10"):
        weight = analysis.survey.conditions[key].loading.weight
        # The jib goes up 13 m, and 4 m out on the side to which she already lists.
        expected = (-25 - 400) / 2800, (2500 * 3 + 300 * 7 + 1300) / 2800
        assert weight.centre[1:] == pytest.approx(expected)


@pytest.mark.parametrize(("tcg", "slew"), [(0.01, 90), (-0.01, -90)])
def test_the_highest_jib_is_abeam_on_the_side_of_her_list(tmp_path, tcg, slew):
    box = barge(tmp_path, lifting={"jib": JIB, "chart": CHART}, lightship={"tcg": tcg})
    hook = box.analysis().rules.paged["crane"].cases()[0].load.work.hook
    assert (hook.load, hook.outreach, hook.slew) == (0, 8, slew)


@pytest.mark.parametrize(("damping", "said"), [([], True), ([[20, 0.1]], False)])
def test_the_booklet_says_if_the_damping_is_left_out(tmp_path, damping, said):
    found = readings(barge(tmp_path, {"damping": damping}), "crane")
    assert ("damping of her swing is left out" in found) == said


def test_she_ices_idle_and_under_way_and_her_frozen_cases_are_the_same(tmp_path):
    box = generated(tmp_path, ship={"icing": "full"}, operating_limits={"trim": [-0.1, 0.1]})
    analysis = box.analysis()
    cases = analysis.survey.conditions
    assert {key.split("-")[0] for key in cases if key.endswith("-ice")} == {"ballast", "idle"}
    frozen = [
        case.model_dump(mode="json", exclude_none=True) for case in analysis.generated_cases()
    ]
    box.file["standard_cases"] = False
    again = box.analysis(*frozen).survey.conditions
    assert {key: each.gravity for key, each in again.items()} == {
        key: pytest.approx(each.gravity) for key, each in cases.items()
    }


def test_section_2_gives_way_unless_she_is_of_another_type(tmp_path):
    box = barge(tmp_path, ROLLS)
    own = {"crane_range", "crane_transit_area", "crane_capsizing", "draught"}
    assert set(checked(box, box.loaded(3, 6))) == own
    box = barge(tmp_path, ship={"type": "dry-cargo"})
    found = set(checked(box, box.loaded(3, 6)))
    assert {"weather", "gm", "area_30"} < found
    assert found & own == {"draught"}
    assert "crane_loss_capsizing" in checked(box, lifting(box, 3, 6, 50))


def test_what_another_section_asks_of_her_under_way_still_holds(tmp_path):
    box = barge(tmp_path, ROLLS, tug=GEAR)
    found = set(checked(box, box.loaded(3, 6, regime="towing")))
    assert {"self_tripping", "crane_capsizing"} < found
    assert not found & {"weather", "area_30"}


def test_idle_she_is_spared_the_trim_of_a_voyage_but_not_her_load_line(tmp_path):
    box = barge(tmp_path, ROLLS, operating_limits={"trim": [-0.5, -0.1]})
    assert checked(box, box.loaded(3, 6))["trim"].passed is False
    assert set(checked(box, box.loaded(3, 6, regime="crane-idle"))) == {"crane_idle", "draught"}


@pytest.mark.parametrize("purpose", ["ballast", "docking", "port"])
def test_no_purpose_frees_a_lift_of_its_criteria(tmp_path, purpose):
    box = barge(tmp_path)
    found = checked(box, lifting(box, 3, 6, 50) | {"purpose": purpose})
    assert {"crane_heel", "crane_loss_capsizing", "hook_load"} < set(found)
    assert "load_loss" not in found


def test_a_passage_has_its_own_wind_and_roll(tmp_path):
    keys = {"roll": {"transit": 9, "passage": 23.4, "model_tests": True}, "regional_pressure": 0.5}
    box = barge(tmp_path, keys, ship={"area": "R2"}, passage={"area": "R1"})
    found = wind(box, box.loaded(3, 6, regime="passage"))
    assert (found.pressure, found.roll) == (1.0, 23)


def test_a_file_with_its_own_cases_is_told_which_states_it_lacks(tmp_path):
    box = barge(tmp_path, ROLLS)
    verdict = box.analysis(lifting(box, 3, 6, 50)).verdict()
    said = " ".join(map(str, verdict.not_evaluated))
    assert not verdict.complies
    assert all(f"(4.1.3.{n})" in said for n in ("1.2", "2", "3"))


def unevaluated(box, *cases):
    analysis = box.analysis(*cases)
    return " ".join(map(str, analysis.rules.paged["crane"].unevaluated(analysis.survey)))


@pytest.mark.parametrize(("outreach", "lacks"), [(8, False), (20, True)])
def test_only_the_highest_jib_stands_for_4_1_3_1_2(tmp_path, outreach, lacks):
    box = barge(tmp_path, ROLLS, lifting={"jib": JIB, "chart": CHART})
    case = lifting(box, 3, 6, 0)
    case["hook"]["outreach"] = outreach
    assert ("4.1.3.1.2" in unevaluated(box, case)) == lacks


def test_an_idle_case_is_no_voyage_for_a_ship_of_another_type(tmp_path):
    box = barge(tmp_path, ship={"type": "dry-cargo"})
    idle = box.loaded(3, 6, regime="crane-idle", id="idle")
    assert "4.1.3.2" in unevaluated(box, idle)
    assert "4.1.3.2" not in unevaluated(box, idle, box.loaded(3, 6))


@pytest.mark.parametrize("filling", [0, 60])
def test_an_automatic_system_needs_a_mode_with_its_ballast(tmp_path, filling):
    modes = [{"id": "all", "waters": "sheltered", "tanks": {"H": filling}}]
    tanks = [tank("H", "anti-heeling", [28, 32, -10, -8, 0, 6])]
    box = barge(tmp_path, {"automatic_anti_heeling": True}, lifting={"modes": modes}, tanks=tanks)
    assert ("4.1.8.1.6" in unevaluated(box, box.loaded(3, 6))) == (not filling)


def test_allowable_kg_is_the_first_break_though_a_higher_g_has_less_wind(tmp_path):
    sail = [{"id": "sail", "area": 3000, "x": 30, "z": 12}]
    box = barge(tmp_path, {"crane_ship": True}, windage=sail)
    survey = box.analysis(box.loaded(3, 6, regime="crane-idle")).survey
    loading = survey.conditions["case"].loading
    (idle,) = (each for each in survey.criteria(loading.situation) if each.id == "crane_idle")
    limit = Search(loading).allowable([idle], each=True).kg_max
    holds = {kg / 10: idle.test(Condition(loading, kg / 10)).passed for kg in range(91)}
    first = min(kg for kg in holds if not holds[kg])
    assert first - 0.1 <= limit < first
    assert holds[9.0]

    # Just under where it fails for good, the wind of a lower G is too much for the curve of a
    # higher one. The search must halve a long interval there, but not a short one for ever.
    top = root(lambda kg: idle.test(Condition(loading, kg)).margin, 9, 11, 15) - 1e-4
    higher, near, far = (Condition(loading, top - fall) for fall in (0, 0.004, 0.05))
    assert (idle.unbroken(near, higher), idle.unbroken(far, higher)) == (True, False)
