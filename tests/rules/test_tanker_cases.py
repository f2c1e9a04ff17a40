"""3.4: the cases that are generated for a tanker."""

import math

import pytest

from booklet.geometry.boolean import union
from booklet.geometry.solid import Solid
from booklet.rules.rs2018.tanker_worst_case import worst_filling
from booklet.statics.spaces import Space
from tests.rules.surveys import report_of, standard_cases
from tests.rules.tankers import (
    STORE_MOMENT,
    case_ids,
    fillings,
    generated,
    inertia_at_5,
    large,
    small,
)
from tests.ships import SEA, checks

CARGO = 1845 - 369 - 4  # t, to the load line
VOLUME = 3 * 12 * 8 * 5
BUNKERING = {"duty": "bunkering"}


def test_full_cargo_fills_the_tanks_to_98_per_cent_and_her_to_the_load_line(tmp_path):
    cases = generated(small(tmp_path, standard_cases=True), "loaded-100", "loaded-10")
    departure, density = cases["loaded-100"], CARGO / (0.98 * VOLUME)
    assert departure.draught == pytest.approx(3.0)
    assert fillings(departure) == dict.fromkeys(["C1", "C2", "C3"], 98)
    assert departure.kg == pytest.approx((369 * 3 + 4 * 0.5 + CARGO * 3.45) / 1845)
    moment = 3 * density * inertia_at_5(12, 8, 5) + STORE_MOMENT
    assert departure.free_surface_moment == pytest.approx(moment)
    assert cases["loaded-10"].displacement == pytest.approx(1845 - 3.6)


def test_a_dense_cargo_is_loaded_to_the_load_line_with_the_middle_tank_slack(tmp_path):
    box = small(tmp_path, density=1.25, standard_cases=True)
    case = generated(box, "stated-cargo-100")["stated-cargo-100"]
    left = CARGO / 1.25 - 2 * 0.98 * 480
    assert fillings(case) == pytest.approx({"C1": 98, "C2": 100 * left / 480, "C3": 98})
    assert case.draught == pytest.approx(3.0)


def test_a_light_cargo_fills_the_tanks_and_leaves_her_short_of_it(tmp_path):
    box = small(tmp_path, density=0.7, standard_cases=True)
    case = generated(box, "stated-cargo-100")["stated-cargo-100"]
    assert case.displacement == pytest.approx(373 + 0.7 * 0.98 * VOLUME)


@pytest.mark.parametrize(("missed", "own"), [(0.0198, []), (0.0202, [100, 10])])
def test_a_cargo_within_2_per_cent_of_her_load_needs_no_cases_of_its_own(tmp_path, missed, own):
    box = small(tmp_path, density=CARGO / (0.98 * VOLUME) / (1 + missed))
    usual = ["loaded-100", "loaded-50", "loaded-10", "ballast-100", "ballast-10"]
    assert list(standard_cases(box)) == usual + [f"stated-cargo-{stores}" for stores in own]


def test_the_form_names_together_the_tanks_whose_densities_print_alike(tmp_path):
    box = small(tmp_path)
    box.file["tanks"][0]["density"] = 1.0003
    (note,) = standard_cases(box)["loaded-100"].cargo.lot(0.98 * VOLUME).notes
    assert "C1, C2, C3: ρ = 1.000 t/m³." in str(note)


def test_a_bunkering_ship_has_three_quarters_of_her_cargo_in_slack_tanks(tmp_path):
    box = small(tmp_path, tanker=BUNKERING, standard_cases=True)
    case = generated(box, "part-cargo-50")["part-cargo-50"]
    assert fillings(case) == pytest.approx(dict.fromkeys(["C1", "C2", "C3"], 73.5))
    assert case.displacement == pytest.approx(369 + 2 + 0.735 * VOLUME)
    assert case.free_surface_moment == pytest.approx(3 * 12 * 8**3 / 12 + STORE_MOMENT)


@pytest.mark.parametrize(
    ("rules", "contract", "duty", "clause"),
    [
        ("rs-2018", "2020-03-25", "bunkering", "3.4.2"),
        ("rs-2018", "2020-03-25", "oil-recovery", "3.4.3"),
        ("rs-2018", "2020-03-25", "bilge-water", None),
        ("rs-2018", "2020-03-26", "bilge-water", "3.4.2"),
        ("rs-2018", "2020-03-26", "oil-recovery", "3.4.2"),
        ("rs-2018", "2020-03-26", "transport", None),
        ("rs-2024", "2020-03-25", "bilge-water", "3.4.2"),
        ("imo-2008", "2020-03-26", "bunkering", None),
    ],
)
def test_who_has_the_case_with_part_cargo(tmp_path, rules, contract, duty, clause):
    box = small(tmp_path, rules=rules, ship={"contract_date": contract}, tanker={"duty": duty})
    clauses = {case.id: case.clause for case in box.analysis().rules.standard_cases}
    assert clauses.get("part-cargo-50") == clause


def test_only_2024_loads_her_to_the_tropical_line(tmp_path):
    keys = {"load_line": {"deck_line": 6, "tropical": 3.0625}, "standard_cases": True}
    assert "tropical-100" not in case_ids(small(tmp_path, **keys))
    case = generated(small(tmp_path, rules="rs-2024", **keys), "tropical-100")["tropical-100"]
    assert case.draught == pytest.approx(3.0625)
    assert "tropical-10" in case_ids(small(tmp_path, rules="rs-2024", **keys))
    assert checks(case)["draught"].passed


def test_a_tanker_without_cargo_tanks_is_not_evaluated(tmp_path):
    box = small(tmp_path, standard_cases=True)
    box.file["tanks"] = []
    verdict = box.analysis().verdict()
    assert not verdict.complies
    assert "no tank with “content: cargo”" in str(verdict.not_evaluated[0])


def worst_gm(vcg):
    """The large box: KM = d/2 + B²/12d is least at d = B/√6, and a box tank is worst at its top."""
    draught, ballast = 16 / math.sqrt(6), 0.01 * 2 * 80 * 8 * 2 * 1.025
    displacement = SEA * 100 * 16 * draught
    cargo, inertia = displacement - 2000 - ballast, 2 * 80 * 8**3 / 12
    moment = 2000 * vcg + ballast * 0.01 + cargo * 6 + inertia * (cargo / (80 * 16 * 8) + 1.025)
    return draught - moment / displacement, displacement


@pytest.mark.parametrize(
    ("rules", "clause"), [("rs-2018", "3.4.5.1.2.1"), ("rs-2024", "3.4.5.1"), ("imo-2008", "A 3.2")]
)
@pytest.mark.parametrize("gm", [0.149, 0.151])
def test_the_worst_case_of_a_large_oil_tanker(tmp_path, rules, clause, gm):
    at_keel, displacement = worst_gm(0.0)
    box = large(
        tmp_path, vcg=(at_keel - gm) * displacement / 2000, rules=rules, standard_cases=True
    )
    case = generated(box, "worst-case")["worst-case"]
    found = checks(case)
    assert case.displacement == pytest.approx(displacement, rel=1e-4)
    assert fillings(case, "ballast") == {"BP": 1, "BS": 1}
    assert found["gm"].value == pytest.approx(gm, abs=1e-4)
    assert (found["gm"].clause, found["gm"].passed) == (clause, gm > 0.15)
    assert {"area_30", "area_40", "area_30_40", "gz_max", "gz_max_angle"} < set(found)
    assert "weather" not in found
    assert ("range_in_port" in found) == (rules == "rs-2024")
    assert ("printed text" in (found["gm"].note or "")) == (rules == "imo-2008")


def test_the_least_km_is_sought_no_deeper_than_the_load_line(tmp_path):
    case = generated(large(tmp_path, summer=6.0, standard_cases=True), "worst-case")["worst-case"]
    assert case.draught == pytest.approx(6.0)


def test_in_2024_the_least_km_is_sought_down_to_the_tropical_line(tmp_path):
    keys = {"rules": "rs-2024", "load_line": {"deck_line": 12, "tropical": 6.125}}
    analysis = large(tmp_path, summer=6.0, standard_cases=True, **keys).analysis()
    case = analysis.rules.paged["tanker"].report(analysis.survey).worst_case
    assert case.displacement == pytest.approx(SEA * 100 * 16 * 6.125)


@pytest.mark.parametrize(
    ("standard", "key", "gm"),
    [(False, "mine", 0.149), (False, "mine", 0.151), (True, "worst-case", 0.149)],
)
def test_no_choice_of_cases_spares_her_the_worst_case(tmp_path, standard, key, gm):
    at_keel, displacement = worst_gm(0.0)
    box = large(tmp_path, vcg=(at_keel - gm) * displacement / 2000, standard_cases=standard)
    mild = {"id": key, "tanks": {"CP": 98, "CS": 98, "BP": 0, "BS": 0}, "slack": []}
    failures = " ".join(map(str, box.analysis(mild).verdict().failures))
    words = "Worst case of cargo operations (3.4.5.1.3). Not met: Corrected metacentric height"
    assert (words in failures) == (gm < 0.15)


@pytest.mark.parametrize("standard", [True, False])
def test_a_worst_case_that_has_no_form_is_reported_with_full_stores(tmp_path, standard):
    provisions = [{"name": "Food", "mass": 100, "lcg": 50, "vcg": 6}]
    box = large(tmp_path, standard_cases=standard, provisions=provisions)
    analysis = box.analysis(box.loaded(6, 5))
    assert standard_cases(box)["worst-case"].stores == 100
    apart = report_of(analysis, "tanker").worst_case
    assert (apart is None) is standard
    assert standard or apart.displacement == pytest.approx(worst_gm(5)[1], abs=0.5)


def test_a_tank_that_is_worst_at_98_per_cent_or_above_counts_as_slack(tmp_path):
    assert set(standard_cases(large(tmp_path))["worst-case"].load.slack) == {"CP", "CS", "BP", "BS"}


def test_a_tank_with_a_narrow_trunk_is_worst_just_under_the_trunk():
    """There, 100·10·5·2.5 + 100·10³/12 = 20833; full, 12500 + 100·1·5.5 + 100/12 = 13058."""
    solid = union(Solid.box([0, 100, -5, 5, 0, 5]), [Solid.box([0, 100, -0.5, 0.5, 4, 6])])
    space = Space(solid, 1.0)
    assert worst_filling(space) == pytest.approx(100 * 5000 / 5100, abs=0.002)
    assert space.filled(worst_filling(space) / 100).inertia == pytest.approx(100 * 10**3 / 12)


@pytest.mark.parametrize(
    ("deadweight", "own", "asked"),
    [
        (4999, {}, False),
        (5000, {}, True),
        (5000, {"oil": False}, False),
        (5000, {"combination_carrier": True}, False),  # she has instructions in its place
    ],
)
def test_who_has_the_worst_case(tmp_path, deadweight, own, asked):
    box = large(tmp_path, light=SEA * 100 * 16 * 8 - deadweight, tanker=own)
    assert ("worst-case" in case_ids(box)) == asked


def test_frozen_cases_give_the_same_figures(tmp_path):
    box = large(tmp_path, vcg=2.0, standard_cases=True)
    ids, analysis = ["loaded-100", "worst-case"], box.analysis()
    frozen = [
        case.model_dump(mode="json", exclude_none=True) for case in analysis.generated_cases()
    ]
    for case in frozen:
        case["tanks"] = {key: f"{per_cent}%" for key, per_cent in case["tanks"].items()}
    again = box.analysis(*frozen)
    for first, second in zip(analysis.verdict(ids).cases, again.verdict(ids).cases, strict=True):
        assert [c.value for c in second.checks] == pytest.approx([c.value for c in first.checks])
    assert not again.verdict(ids).not_evaluated


def test_a_ship_of_two_types_has_the_full_load_of_each(tmp_path):
    box = small(tmp_path, ship={"type": ["dry-cargo", "tanker"]})
    clauses = {case.id: case.clause for case in box.analysis().rules.standard_cases}
    assert (clauses["loaded-100"], clauses["liquid-cargo-100"]) == ("3.2.1.1", "3.4.1.1")
