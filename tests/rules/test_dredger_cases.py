"""3.8: her cases, and her table for work with spoil."""

import pytest

from booklet.rules.rs2018 import dredger_limits
from booklet.rules.rs2018.dredger_hopper import Dredged
from tests.rules.hopper_barge import LIGHT, barge
from tests.ships import SEA, Box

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
