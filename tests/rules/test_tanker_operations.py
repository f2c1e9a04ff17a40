"""3.4.4.5: sequences of cargo operations, and the tanks that may be slack together."""

import itertools

import numpy as np
import pytest

from booklet.document.composition import compose
from booklet.results import from_json, to_json
from booklet.rules.rs2018.tanker_cargo import CargoTanks
from booklet.rules.rs2018.tanker_slack import Envelope, slack_tanks
from booklet.statics.weights import Weight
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
    analysis = box.analysis(LADEN)
    operations = analysis.rules.paged["tanker"].operations(analysis.survey)
    assert [each.kind for each in operations] == ["given", "loading"]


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


def test_the_bearable_moment_is_what_the_highest_stowage_leaves(tmp_path):
    """With KG_max = 4.2 m it grows with the load, so each band has that of its lightest end."""
    ship = small(tmp_path, tanks=[tank("B", "ballast", [12, 24, -4, 4, 0, 1])]).analysis().ship
    envelope = Envelope(CargoTanks(ship), ship.liquids, [Weight(369, (30, 0, 1.0))])
    tables = {name: [[(300, kg), (2000, kg)]] for name, kg in (("port", 5.8), ("sea", 4.2))}
    found = slack_tanks(envelope, tables, at_sea=1000, deepest=1750)

    def bearable(kg, displacement):
        return kg * displacement - 369 - (displacement - 369) * (3.45 + FULL / 470.4) - STORE_MOMENT

    for band in found.allowances:
        assert band.in_port == pytest.approx(bearable(5.8, band.lightest))
        at_sea = pytest.approx(bearable(4.2, band.lightest)) if band.lightest >= 1000 else None
        assert band.at_sea == at_sea
    # 1770 t·m in port and 1547 t·m at sea; each of the four tanks has 512 t·m.
    assert [(row.ballast, row.in_port, row.at_sea) for row in found.permitted] == [
        (0, 3, 3),
        (1, 2, 2),
    ]
    assert not found.unrestricted

    tables["sea"] = [[(300, 4.2), (1500, None), (2000, 4.2)]]
    assert {row.at_sea for row in slack_tanks(envelope, tables, 1000, 1750).permitted} == {None}
    tables = {name: [[(300, 7.0), (2000, 7.0)]] for name in tables}
    assert slack_tanks(envelope, tables, 1000, 1750).unrestricted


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
