"""3.8 with other chapters: no regime may forget her hopper or her gear."""

import pytest

from booklet.errors import InputError
from booklet.rules.service import Situation
from tests.rules.crane_barge import LIFTING
from tests.rules.hopper_barge import barge, lever
from tests.rules.test_dredger import BUCKETS, pontoon
from tests.rules.test_dredger_spilling import CLOSE, HEELS, levers
from tests.ships import Box, checks, rectangle

SPUD = {
    "id": "spud",
    "mass": 50,
    "plan_area": 40,
    "stowed": {"at": [30, 0, 6], "outline": rectangle(0, 10, 5, 7)},
    "working": {"at": [30, 0, 9], "outline": rectangle(0, 2, 5, 25)},
}
WITH_SPUD = {"kind": "other", "gear": [SPUD]}
PASSAGE = {"area": "R1"}


@pytest.mark.parametrize("regime", ["passage", "deck-cargo"])
def test_the_hopper_is_open_on_a_passage_and_with_deck_cargo(tmp_path, regime):
    case = barge(tmp_path, passage=PASSAGE).cases({"id": "c", "regime": regime})["c"]
    assert levers(case) == pytest.approx([lever(h, flooded=True) for h in HEELS], abs=CLOSE)
    assert case.weather.pressure == (353 if regime == "passage" else 252)
    assert "other_regime" not in checks(case)


def test_on_a_passage_her_gear_has_windage_and_ice(tmp_path):
    box = pontoon(tmp_path, WITH_SPUD, ship={"icing": "full"}, passage=PASSAGE)
    case = box.case(2.5, 4.0, regime="passage", iced=True)
    assert case.weather.windage_area == pytest.approx(60 * (5 - case.draught) + 20)
    assert case.loads[-1].mass == pytest.approx(40 * 0.03)


def test_a_passage_over_the_ocean_is_made_without_the_chain(tmp_path):
    passage = {"area": "unrestricted"}
    with pytest.raises(InputError, match="add `chain`"):
        pontoon(tmp_path, BUCKETS, passage=passage).analysis().verdict()
    box = pontoon(tmp_path, BUCKETS | {"chain": {"mass": 80, "at": [30, 0, 5]}}, passage=passage)
    case = box.case(3.0, 4.0, regime="passage")
    assert case.displacement == pytest.approx(box.displacement(3.0) - 80)
    assert checks(case)["bucket_lever"].limit == 0.4


@pytest.mark.parametrize(("load", "shown"), [(8.0, True), (7.9, False)])
def test_a_grab_works_with_its_spoil_and_with_the_other_gear_raised(tmp_path, load, shown):
    lifting = LIFTING | {"load_area": 0}
    box = pontoon(tmp_path, WITH_SPUD | {"grab_volume": 5}, lifting=lifting)
    hook = {"load": load, "outreach": 20, "slew": 90}
    verdict = box.analysis(box.loaded(2.5, 4.0, hook=hook)).verdict()
    (case,) = (each for each in verdict.cases if each.id == "case")
    before = box.displacement(2.5)
    assert case.kg == pytest.approx((before * 4 + 50 * 3 + load * 30) / (before + load))
    assert case.weather.windage_area == pytest.approx(60 * (5 - case.draught) + 40, abs=1e-3)
    assert ("8.0 t of spoil in her grab" in " ".join(map(str, verdict.not_evaluated))) != shown


def test_a_regime_that_knows_nothing_of_her_hopper_is_never_passed(tmp_path):
    timber = {"stow": [{"id": "S", "extent": [0, 60], "top": 8}], "meets_load_line_rules": False}
    box = barge(tmp_path, timber=timber)
    regime = next(name for name in box.analysis().rules.services if name.startswith("timber"))
    stow = {"name": "Logs", "mass": 9, "lcg": 30, "vcg": 7, "outline": rectangle(0, 60, 5, 8)}
    case = box.cases({"id": "c", "regime": regime, "items": [stow]})["c"]
    assert (checks(case)["other_regime"].passed, case.complies) == (None, False)


def test_under_24_m_ice_adds_section_2_to_her_own_limits_and_k_buys_nothing(tmp_path):
    buckets = {"count": 5, "volume": 0.1, "at": [10, 0, 2]}
    keys = {"kind": "bucket", "zones": [{"zone": 1}], "buckets": buckets, "gear": []}
    ship = {"type": "dredger", "area": "R2", "icing": "half"}
    found = checks(Box(tmp_path, 20, 9, 3, ship=ship, dredger=keys).case(1.2, 2.0, iced=True))
    limits = [found[key].limit for key in ("bucket_lever", "bucket_angle", "vanishing_angle")]
    assert (limits, found["gz_max"].limit) == ([0.4, 25, 50], 0.25)


def test_under_both_editions_she_has_the_criteria_of_each(tmp_path):
    box = barge(tmp_path, ["rs-2018", "rs-2024"], hopper={"one_sided_dumping": True})
    case = box.cases({"id": "c", "spoil": {"density": 1.5, "volume": 1440, "water": False}})["c"]
    assert {"dumping_weather", "dumping_range"} <= {each.id for each in case.checks}
    assert levers(case) == pytest.approx([lever(h, solid=(1.5, 4.0)) for h in HEELS], abs=CLOSE)


def test_the_light_ship_is_not_of_another_regime(tmp_path):
    assert barge(tmp_path).analysis().rules.criteria(Situation(purpose="lightship")) == ()
