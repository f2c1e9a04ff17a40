"""3.4.4.5: the instructions for cargo operations, and their sequences."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from booklet.analysis.survey import Survey
from booklet.document.composition import compose
from booklet.results import from_json, to_json
from booklet.rules.rs2018 import tanker_operations
from booklet.vessel.schema import Item
from tests.rules.tankers import STORE_MOMENT, inertia_at_5, small
from tests.ships import SEA, tank

SLACK = 12 * 8**3 / 12  # t·m, of one cargo tank
FULL = inertia_at_5(12, 8, 5)
LADEN = {"id": "laden", "tanks": {"C1": 98, "C2": 98, "C3": 98}}


def stage_gm(box, vcg, share):
    """C2 is slack, with this share of 98 % in it, between two full tanks."""
    cargo = 0.98 * 480
    displacement = 369 + cargo * (2 + share)
    moment = 369 * vcg + 2 * cargo * 3.45 + share * cargo * (1 + 2.45 * share)
    moment += SLACK + 2 * FULL + STORE_MOMENT
    return box.km(displacement / (SEA * 600)) - moment / displacement


def operations(box, *cases):
    analysis = box.analysis(*cases)
    return analysis.rules.paged["tanker"].operations(analysis.survey)


def discharging(folder, gm, **own):
    """The middle tank, with her light ship so high that she has this GM as it begins."""
    vcg = (stage_gm(small(folder), 0.0, 1.0) - gm) * (369 + 0.98 * 1440) / 369
    sequences = [{"case": "laden", "stages": [{"C2": 0}, {"C1": 0, "C3": 0}]}]
    return small(folder, lightship={"vcg": vcg}, tanker={"sequences": sequences, **own})


@pytest.mark.parametrize("gm", [0.149, 0.151])
def test_a_stage_in_port_is_held_to_gm_with_its_largest_free_surface(tmp_path, gm):
    verdict = discharging(tmp_path, gm).analysis(LADEN).verdict()
    first = [each for each in map(str, verdict.failures) if "stage 1 " in each]
    assert len(first) == (gm < 0.15)
    for failure in first:
        assert "in port (3.4.4), case “laden”, stage 1 (C2)" in failure
        assert "Corrected metacentric height" in failure
        assert not verdict.complies


def test_a_bunkering_ship_must_meet_the_criteria_for_the_sea_too(tmp_path):
    failure, *_ = discharging(tmp_path, 0.151, duty="bunkering").analysis(LADEN).verdict().failures
    assert "at sea (3.4.4), case “laden”, stage 1 " in str(failure)
    assert "Area under the curve to 30°" in str(failure)


def test_a_sequence_that_leaves_cargo_on_board_does_not_replace_the_typical_one(tmp_path):
    own = {"sequences": [{"case": "laden", "stages": [{"C2": 98}]}]}
    box = small(tmp_path, lightship={"vcg": 3.5}, tanker=own, operating_limits={"trim": [-9, 9]})
    assert [each.kind for each in operations(box, LADEN)] == ["given", "loading"]


@pytest.mark.parametrize(
    ("keys", "case", "words"),
    [
        ({}, {"id": "empty"}, "no case has liquid cargo"),
        (
            {"tanker": {"sequences": [{"case": "x", "stages": [{"C1": 0}]}]}},
            {"id": "x"},
            "from “x”",
        ),
        ({"openings": None}, {"id": "one", "tanks": {"C2": 98}}, "Not evaluated: Range"),
        (
            {"tanker": {"duty": "bunkering"}},
            {"id": "part-cargo-50", "tanks": {"C2": 98}},
            "lacks a slack tank of each grade",
        ),
    ],
)
def test_what_is_not_evaluated_is_no_pass(tmp_path, keys, case, words):
    verdict = small(tmp_path, **keys).analysis(case).verdict()
    assert not verdict.complies
    assert any(words in str(each) for each in verdict.not_evaluated)


@pytest.mark.parametrize("filling", [50, 98])
def test_her_own_part_cargo_needs_a_slack_tank(tmp_path, filling):
    box = small(tmp_path, 6.0, tanker={"duty": "bunkering"})
    verdict = box.analysis({"id": "part-cargo-50", "tanks": {"C2": filling}}).verdict()
    assert ("lacks a slack tank" in str(verdict.not_evaluated)) is (filling == 98)


@pytest.mark.parametrize("filling", [60, 40, 20])
def test_a_stage_is_checked_at_each_quarter(tmp_path, monkeypatch, filling):
    """At one quarter alone 100 t are put on board, so high that she has no stability."""
    usual, aloft = Survey.loading, Item(name="Aloft", mass=100, lcg=30, vcg=100)

    def loading(survey, lot, *others):
        here = lot.tanks["C2"] == filling
        return usual(survey, replace(lot, items=(aloft,)) if here else lot, *others)

    monkeypatch.setattr(Survey, "loading", loading)
    box = small(tmp_path, tanker={"sequences": [{"case": "c", "stages": [{"C2": 0}]}]})
    (operation,) = operations(box, {"id": "c", "tanks": {"C2": 80}})
    (stage,), cargo = operation.stages, 4.8 * filling
    moment = 369 * 3 + 100 * 100 + cargo * (1 + filling / 40) + SLACK + STORE_MOMENT
    kg = moment / (469 + cargo)
    assert stage.kg_corrected == pytest.approx(kg)
    assert stage.gm == pytest.approx(box.km((469 + cargo) / 615) - kg)
    assert (stage.range, stage.in_port.passed, stage.displacement) == (0, False, pytest.approx(369))


def test_a_tank_that_stands_slack_counts_in_a_stage_and_a_full_or_an_empty_one_does_not(tmp_path):
    tanks = [tank(key, "ballast", [28, 32, -4, 4, z, z + 0.5]) for key, z in (("A", 0), ("B", 0.5))]
    stages = [{"C2": 0}, {"C1": 0, "C3": 0}]
    box = small(tmp_path, tanks=tanks, tanker={"sequences": [{"case": "c", "stages": stages}]})
    (operation,) = operations(box, {"id": "c", "tanks": {"C1": 98, "C2": 9, "C3": 97.9, "A": 98}})
    first = operation.stages[0]
    assert first.slack == ("C2", "C3")
    assert first.free_surface_moment == pytest.approx(2 * SLACK + FULL + STORE_MOMENT)


@pytest.mark.parametrize(
    ("stores", "kind", "ballast"), [(75, "loading", 50), (74, "discharge", 30)]
)
def test_she_loads_with_three_quarters_of_her_stores_and_has_the_nearest_ballast(
    tmp_path, stores, kind, ballast
):
    box = small(tmp_path, tanks=[tank("B", "ballast", [24, 36, -4, 4, 0, 1])])
    (operation,) = operations(
        box,
        {"id": "laden", "tanks": {"C2": 98, "FW": stores}},
        {"id": "full", "purpose": "ballast", "tanks": {"B": 50, "FW": 100}},
        {"id": "half", "purpose": "ballast", "tanks": {"B": 30, "FW": 49}},
        {"id": "dry", "purpose": "cargo", "tanks": {"B": 90, "FW": stores}},
    )
    (worked,) = (each for stage in operation.stages for each in stage.worked if each.tank == "B")
    assert (operation.kind, max(worked.start, worked.end)) == (kind, ballast)


def test_the_order_is_chosen_on_what_each_tank_changes(tmp_path, monkeypatch):
    steps = []
    monkeypatch.setattr(
        tanker_operations, "best_order", lambda *given: steps.extend(given[2]) or []
    )
    operations(small(tmp_path), {"id": "c", "tanks": {"C1": 98, "C2": 50}})
    full, half = sorted(steps, key=lambda step: step.tanks)
    assert -full.change == pytest.approx([470.4, 470.4 * 18, 470.4 * 3.45, FULL])
    assert -half.change == pytest.approx([240, 240 * 30, 240 * 2.25, SLACK])
    assert (full.meanwhile, half.meanwhile) == pytest.approx((SLACK - FULL / 2, SLACK / 2))


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    own = {"control": "Two pumps", "coamings": []}
    keys = {"rules": "rs-2024", "tanker": own, "lightship": {"vcg": 3.5}}
    limits = {"trim": [-0.25, 0.25]}
    box = small(tmp_path_factory.mktemp("tanker"), operating_limits=limits, **keys)
    return box, box.analysis(LADEN).results()


def test_the_typical_sequence_works_the_end_tanks_together_to_keep_her_trim(built):
    box, results = built
    (operation,) = results.reports.tanker.operations.sequences
    stages = {tuple(each.tank for each in stage.worked): stage for stage in operation.stages}
    assert set(stages) == {("C1", "C3"), ("C2",)}
    assert list(stages)[-1] == ("C2",)  # two slack tanks would leave the full ship too little GM
    last = stages["C2",]
    assert last.gm == pytest.approx(
        min(stage_gm(box, 3.5, share) for share in np.linspace(0, 1, 101))
    )
    assert last.displacement == pytest.approx(369 + 0.98 * 1440)


def test_no_loading_within_the_permitted_tanks_has_too_little_gm(built):
    box, results = built
    (row,) = results.reports.tanker.operations.slack.permitted
    least = dict.fromkeys(range(4), np.inf)
    for shares in itertools.product([0, 0.01, 0.25, 0.5, 0.75, 0.979, 0.98], repeat=3):
        displacement = 369 + 480 * sum(shares)
        slack = sum(0 < share < 0.98 for share in shares)
        moment = 369 * 3.5 + sum(480 * share * (1 + 2.5 * share) for share in shares)
        moment += slack * SLACK + shares.count(0.98) * FULL + STORE_MOMENT
        least[slack] = min(least[slack], box.km(displacement / (SEA * 600)) - moment / displacement)
    assert least[row.in_port] >= 0.15 > least[row.in_port + 1]


def test_the_table_of_full_tanks(built):
    row = built[1].reports.tanker.full_tanks[0]
    assert (row.breadth, row.volume, row.level) == pytest.approx((8, 0.98 * 480, 4.9))
    assert (row.inertia, row.heeled_inertia) == pytest.approx((SLACK, FULL))


def test_what_only_the_designer_knows_is_not_supplied_without_him(built):
    lacking = {key for key in built[1].not_supplied if "tanker" in key or "program" in key}
    asked = {"tanker.monitoring", "tanker.stopping", "tanker.computer", "ship.stability_program"}
    assert lacking == asked


def test_her_pages_have_the_instructions_and_the_worst_case_that_calls_for_them(built):
    results = from_json(to_json(built[1]))
    assert results.reports.tanker.worst_case.checks[0].passed is False
    html = compose(results, "en", once=True).html
    for words in ("binding (3.4.7)", "Two pumps", "Means of stopping. not supplied", "of 3.4.6.1"):
        assert words in html
