"""3.8: her cases, and her table for work with spoil."""

import math
from itertools import pairwise

import pytest

from booklet.rules.rs2018 import dredger_limits
from booklet.rules.rs2018.dredger_hopper import Dredged
from tests.rules.hopper_barge import LIGHT, barge
from tests.rules.surveys import Limit, report_of, standard_cases
from tests.rules.test_dredger import OTHER, pontoon
from tests.ships import SEA, Box, tank

OVERFLOW = {"overflows": [[30, 0, 4.5]]}  # 1680 m³ below it, and 2400 m³ to the coaming
DEEPER = {"summer": 3.8, "zones": [{"zone": 1, "draught": 4.4}], "hopper": OVERFLOW}
ROOM = SEA * 720 * 4.4 - LIGHT  # t, to that draught


def spoils(box):
    return {plan.id: plan.work.spoil for plan in box.analysis().cases.clear if plan.work.spoil}


def test_in_2018_one_density_fills_the_hopper_at_the_dredging_load_line(tmp_path):
    found = spoils(barge(tmp_path, standard_cases=True, **DEEPER))
    assert list(found) == ["zone-1-100", "zone-1-50", "zone-1-10"]
    assert found["zone-1-10"].density == pytest.approx(ROOM / 1680)


def test_in_2024_that_load_line_brings_every_density(tmp_path):
    keys = DEEPER | {"hopper": OVERFLOW | {"one_sided_dumping": True}}
    found = spoils(barge(tmp_path, "rs-2024", standard_cases=True, **keys))
    assert len(found) == 3 + 2 * (1 + 6 + 1 + 5 + 1) + 1
    assert found["zone-1-liquid1200-100"].volume is None  # full, and short of the load line
    assert found["zone-1-solid1900-10"].volume == pytest.approx((ROOM - SEA * 1680) / (1.9 - SEA))
    assert found["zone-1-liquid-100"].volume == pytest.approx(ROOM)  # never lighter than 1 t/m³
    assert found["summer-10"].density == pytest.approx((SEA * 720 * 3.8 - LIGHT) / 1680)


def test_her_cases_and_their_ballast(tmp_path):
    ids = ["transit-100", "transit-10", "zone-1-100", "zone-1-50", "zone-1-10"]
    assert list(standard_cases(pontoon(tmp_path, OTHER))) == ids
    found = standard_cases(barge(tmp_path))
    assert list(found) == ids
    assert [key for key in ids if not found[key].ballast_allowed] == ["zone-1-100"]


def test_she_docks_with_her_hopper_open_and_is_light_with_it_dry(tmp_path):
    services = {
        case.purpose: case.service for case in barge(tmp_path).analysis().rules.standard_cases
    }
    assert (services["docking"], services["lightship"]) == ("transit", "plain")


def test_the_densities_of_3_8_3_5(tmp_path):
    keys = DEEPER | {"hopper": OVERFLOW | {"one_sided_dumping": True}}
    found, loads = standard_cases(barge(tmp_path, "rs-2024", **keys)), {}
    for item, state, densities in [
        (2, "liquid", (1.0, 1.2, 1.4, 1.6, 1.8, 2.0)),
        (4, "solid", (1.4, 1.6, 1.8, 2.0, 2.2)),
        (6, "solid", (1.9,)),
    ]:
        loads |= {
            f"zone-1-{state}{round(1000 * each)}-{stores}": (f"3.8.3.5.{item}", state, each)
            for each in densities
            for stores in (100, 10)
        }
    stated = {key: case for key, case in found.items() if case.cargo and case.cargo.density}
    assert {k: (c.clause, c.cargo.state, c.cargo.density) for k, c in stated.items()} == loads
    assert (found["summer-10"].clause, found["summer-10"].stores) == ("3.8.3.5.5", 10)


def test_the_table_tries_liquids_and_solids_in_small_steps(tmp_path):
    chapter = barge(tmp_path).analysis().rules.paged["dredger"]
    densities = sorted(each.density for each in chapter.spoils(chapter.hopper) if each.density)
    assert (densities[0], densities[-1]) == (1, 2.2)
    for lighter, heavier in pairwise(densities):
        assert round(heavier - lighter, 9) <= (0.15 if lighter < 1.3 else 0.3)


def test_spoil_of_just_1_3_is_loaded_as_a_liquid(tmp_path):
    hopper = barge(tmp_path).analysis().rules.paged["dredger"].hopper
    assert [Dredged(hopper, each).spoil(900).state for each in (1.3, 1.31)] == ["liquid", "solid"]


def test_the_densest_of_each_state_is_also_tried_as_a_part_load(tmp_path):
    hopper = barge(tmp_path, hopper=OVERFLOW).analysis().rules.paged["dredger"].hopper
    cargoes = [Dredged(hopper, 1.2, "liquid"), *(Dredged(hopper, d, "solid") for d in (1.6, 2))]
    tried = list(dredger_limits._spoils(cargoes, room=2400))
    masses = [sum(item.mass for item in hopper.filling(spoil).items) for spoil in tried]
    full, water = 1.2 * 1680, SEA * 1680
    assert [spoil.density for spoil in tried] == [1.2, 1.2, 1.6, 2, 2]
    assert masses == pytest.approx([full, (full + water) / 2, 2400, 2400, (2400 + water) / 2])


@pytest.mark.parametrize(("more", "masses"), [(20, [900, 920, 940]), (100, [900, 950, 1000])])
def test_the_table_runs_to_full_stores_or_to_her_heaviest_case(tmp_path, more, masses):
    tanks = [tank("F", "fuel", [0, 10, 4, 6, 0, 2]), tank("B", "ballast", [0, 60, -6, -4, 0, 2])]
    item = {"id": "I", "mass": more - 0.01, "lcg": 30, "vcg": 3}
    case = {"id": "c", "spoil": {"density": 1.5, "volume": 100}, "items": [item]}
    tanks[0]["density"] = 0.999
    analysis = barge(tmp_path, tanks=tanks).analysis(case)
    (service,) = analysis.rules.paged["dredger"].working
    assert dredger_limits.masses(analysis.ship, analysis.survey, service) == masses


def test_a_case_with_spoil_gives_the_heel_at_which_the_sea_reaches_the_hopper(
    tmp_path, monkeypatch
):
    """At 3.5 m the overflow to port is 0.9 m above the water."""
    monkeypatch.setattr(dredger_limits, "masses", lambda *_: [])
    case = {"id": "c", "spoil": {"density": 1.5, "volume": 1122, "water": False}}
    analysis = barge(tmp_path, hopper={"overflows": [[30, -4, 4.4]]}).analysis(case)
    report = report_of(analysis, "dredger", limits=[Limit(trim=t) for t in (0, -1, 0.5)])
    laden = report.laden["c"]
    assert (laden.level, laden.displacement, laden.kg_corrected) == pytest.approx(
        (1 + 1122 / 480, LIGHT, 3)
    )
    assert laden.inflow_angle == pytest.approx(math.degrees(math.atan(0.9 / 4)), abs=0.02)
    assert report.trims == (-1, 0.5)


def test_the_hopper_needs_no_bale_capacity(tmp_path):
    assert list(barge(tmp_path).analysis().rules.paged["dredger"].not_needed()) == ["holds[0].bale"]


def test_frozen_cases_give_the_same_figures(tmp_path):
    box = barge(tmp_path, standard_cases=True, **DEEPER)
    analysis = box.analysis()
    frozen = [
        each.model_dump(mode="json", exclude_none=True) for each in analysis.generated_cases()
    ]
    before, after = analysis.verdict(), box.analysis(*frozen).verdict()
    assert not after.not_evaluated
    assert [each.gz for each in after.cases] == [each.gz for each in before.cases]


def test_the_table_is_safe_for_a_load_that_it_did_not_try_and_tight_for_one_that_it_did(tmp_path):
    keys = {"summer": 3.8, "hopper": OVERFLOW, "operating_limits": {"trim": [0, 0]}}
    analysis = barge(tmp_path, **keys).analysis()
    chapter = analysis.rules.paged["dredger"]
    hopper, (service,) = chapter.hopper, chapter.working
    row = dredger_limits.limit(analysis.survey, service, chapter.spoils(hopper), LIGHT, iced=False)

    def stable(kg, *loads):
        cases = [{"id": f"c{n}", "spoil": each} for n, each in enumerate(loads)]
        found = barge(tmp_path, kg=kg, **keys).cases(*cases).values()
        return all(c.passed for case in found for c in case.checks if c.id != "trim")

    cargo = Dredged(hopper, row.density, row.state)
    worst = cargo.spoil(min(SEA * 720 * 3.8 - LIGHT, cargo.most)).model_dump(exclude_none=True)
    others = {"density": 1.05}, {"density": 1.75, "volume": 200}, {"density": 1.2, "volume": 500}
    assert stable(row.kg_max - 0.002, worst, *others)
    assert not stable(row.kg_max + 0.02, worst)


def test_the_table_has_the_worst_spoil_though_it_is_tried_last(tmp_path):
    analysis = barge(tmp_path, summer=3.8, operating_limits={"trim": [0, 0]}).analysis()
    chapter = analysis.rules.paged["dredger"]
    cargoes = [Dredged(chapter.hopper, 2.2, "solid"), Dredged(chapter.hopper, 1.3, "liquid")]
    solid, both = (
        dredger_limits.limit(analysis.survey, chapter.working[0], each, LIGHT, iced=False)
        for each in (cargoes[:1], cargoes)
    )
    assert both.state == "liquid"
    assert both.kg_max < solid.kg_max


def test_in_2024_the_table_holds_for_the_heaviest_liquid_that_may_be_dumped(tmp_path):
    """3.8.3.5 has 1.2 t/m³, and then 1.4, which is only supposed liquid and is not dumped."""

    def wide(kg):
        hopper = {"hold": "H", "overflows": [], "one_sided_dumping": True}
        return Box(
            tmp_path,
            *(54, 13, 5, 3.0),
            rules="rs-2024",
            ship={"type": "dredger", "area": "R2"},
            buoyant=[{"id": "C", "kind": "hatch", "box": [15, 39, -4.4, 4.4, 5, 6.4]}],
            holds=[{"id": "H", "box": [15, 39, -4.4, 4.4, 1, 6.4]}],
            lightship={"mass": LIGHT, "vcg": kg},
            dredger={"kind": "hopper", "zones": [{"zone": 1, "draught": 3.35}], "hopper": hopper},
            operating_limits={"trim": [0, 0]},
        )

    def stable(kg):
        case = wide(kg).cases({"id": "c", "regime": "zone-1", "spoil": {"density": 1.3}})["c"]
        return all(each.passed for each in case.checks if each.id != "trim")

    analysis = wide(3.0).analysis()
    chapter = analysis.rules.paged["dredger"]
    spoils, (service,) = chapter.spoils(chapter.hopper), chapter.working
    row = dredger_limits.limit(analysis.survey, service, spoils, LIGHT, iced=False)
    assert row.density == 1.3
    assert (stable(row.kg_max - 0.002), stable(row.kg_max + 0.02)) == (True, False)


@pytest.mark.parametrize(
    ("case", "said"),
    [
        ({"id": "c", "items": []}, "No condition shows her at work in zone 1"),
        ({"id": "c", "spoil": {"density": 1.0}, "purpose": "port"}, "spares it the criteria"),
    ],
)
def test_her_own_cases_must_show_her_at_work(tmp_path, case, said):
    verdict = barge(tmp_path, **DEEPER).analysis(case).verdict()
    assert not verdict.complies
    assert said in " ".join(map(str, verdict.not_evaluated))
