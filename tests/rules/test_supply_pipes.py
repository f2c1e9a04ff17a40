"""3.11.4 and 3.11.7: water and ice in pipes."""

import math

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.errors import InputError
from booklet.rules.rs2018.supply_pipes import ice_in_a_pipe, settled_share
from booklet.statics.weights import Weight
from booklet.vessel.kinds.supply import PipeSize
from tests.rules.bounds import assert_bound
from tests.rules.surveys import report_of
from tests.ships import SEA, Box, balancing, checks, rectangle, tank

# 20 × 10 × 2 m, so 400 m³.
SIZES = [{"diameter": 0.3, "count": 100}, {"diameter": 0.25, "count": 40}]
STACK = {"id": "P", "box": [40, 60, -5, 5, 10, 12], "mass": 300, "sizes": SIZES}
PIPES = {"id": "P", "mass": 300, "lcg": 50, "vcg": 11, "outline": rectangle(40, 60, 10, 12)}


def carrier(folder, stack=None, kind="supply", icing="none", curve=None, **keys):
    own = {"pipes": [STACK | (stack or {})]} | ({"curve": curve} if curve else {})
    ship = {"type": kind, "icing": icing}
    return Box(folder, **{"summer": 9, "ship": ship, "supply": own} | keys)


def with_pipes(box, draught, **keys):
    """At this draught while the pipes are dry."""
    pipes = PIPES | {"breadth": 10}
    rest = balancing([box.file["lightship"], pipes], box.displacement(draught), (50, 0, 6))
    case = {"id": "case", "regime": "pipes", "items": [pipes, rest], **keys}
    return box.analysis(case).verdict(["case"]).cases[0]


def named(case, start):
    (load,) = (load for load in case.loads if load.name.en.startswith(start))
    return load


# Between its ends s = 0.5 − 40·f/(3·100), where the water itself makes f = f0 − s·400/2000.
@pytest.mark.parametrize(
    ("draught", "share"),
    [(6.97, 0.1), (7.5, (0.5 - 2.5 * 0.4 / 3) / (1 - 0.2 * 0.4 / 3)), (8.45, 0.3), (9, 0.3)],
)
def test_water_by_her_freeboard(tmp_path, draught, share):
    case = with_pipes(carrier(tmp_path), draught)
    water = named(case, "Water in the pipes")
    assert (water.mass, water.lcg, water.vcg) == pytest.approx((SEA * 400 * share, 50, 11))
    assert case.draught == pytest.approx(draught + 0.2 * share)
    load_line = checks(case)["draught"]
    assert (load_line.value, load_line.passed) == (pytest.approx(draught), True)


@pytest.mark.parametrize(("draught", "share"), [(6.15, 0.1), (9.5, 0.3)])
def test_the_water_gathers_from_the_least_and_is_the_most_if_it_would_sink_her(
    tmp_path, draught, share
):
    """A tenth of this stack sinks her 0.8 m. From 6.15 m, three tenths would stay in it too."""
    box = carrier(tmp_path, {"box": [10, 90, -10, 10, 10, 20]})
    ship, dry = box.analysis().ship, Weight(box.displacement(draught), (50, 0, 5))
    assert settled_share(ship, ship.file.supply.pipes, dry) == share


def test_stacks_abreast_are_iced_as_one_breadth_and_her_tables_allow_for_the_most_water(tmp_path):
    places = {"P": [40, 60, -10, 0], "S": [50, 70, 2, 10], "F": [70, 90, -5, 5]}
    stacks = [STACK | {"id": key, "box": [*place, 10, 12]} for key, place in places.items()]
    service = carrier(tmp_path, supply={"pipes": stacks}).analysis().rules.services["pipes"]
    assert [item.breadth for item in service.deck_cargo] == [18, 18, 10]
    assert [item.tcg for item in service.deck_cargo] == [-5, 6, 0]
    assert service.overload == pytest.approx(SEA * 0.3 * (400 + 320 + 400))


def test_her_pages_give_the_water_from_the_last_draught_with_the_least(tmp_path):
    box = carrier(tmp_path)
    report = report_of(box.analysis(box.loaded(5, 6)), "supply", [4, 5, 6, 9])
    assert [(row.draught, row.share) for row in report.water] == [(6, 0.1), (9, 0.3)]
    assert (report.windage_area, report.windage_centre) == pytest.approx((40, 11))


def test_the_walls_of_the_pipes_hold_no_water(tmp_path):
    sizes = [{"diameter": 0.3, "wall": 0.02, "count": 100}]
    steel = 100 * 20 * math.pi * (0.15**2 - 0.13**2)
    water = named(with_pipes(carrier(tmp_path, {"sizes": sizes}), 5), "Water")
    assert water.mass == pytest.approx(SEA * 0.1 * (400 - steel))


@pytest.mark.parametrize(
    ("keys", "summer"), [({"plugged": True}, 9), ({}, 4.9)], ids=["plugged", "high"]
)
def test_a_reviewed_calculation_reduces_the_water(tmp_path, keys, summer):
    reduced = {"water_factor": 0.5, "water_calculation": "Report 7", **keys}
    water = named(with_pipes(carrier(tmp_path, reduced, summer=summer), 4), "Water")
    assert water.mass == pytest.approx(SEA * 400 * 0.1 * 0.5)


def test_table_3_11_7():
    diameters = [0.03, 0.05, 0.075, 0.1, 0.2, 0.3, 0.35, 0.4, 0.5, 0.6]
    printed = [0.2, 0.2, 1.15, 2.1, 26.7, 125, 250.5, 376, 899, 1831]
    found = [1000 * ice_in_a_pipe(PipeSize(diameter=each, count=1)) for each in diameters]
    assert found == pytest.approx(printed)


@pytest.mark.parametrize(("icing", "share"), [("full", 1), ("half", 0.5)])
def test_ice_and_water_together(tmp_path, icing, share):
    case = with_pipes(carrier(tmp_path, icing=icing), 5, iced=True)
    inside = named(case, "Ice inside")
    assert (inside.mass, inside.vcg) == pytest.approx((100 * 0.125 + 40 * 0.07585, 11))
    assert named(case, "Water").mass == pytest.approx(SEA * 40)

    # The bare deck at 10 m and the side of the hull; the stack's top at 12 m and its side.
    draught, top, side = 5.0, math.pi / 2 * 200, math.pi / 2 * 40
    surfaces = [(0.03 * 1800, 10), (0.015 * 100 * (10 - draught), (10 + draught) / 2)]
    surfaces += [(0.03 * top, 12), (0.015 * side, 11)]
    outside = [load for load in case.loads if load.kind == "ice" and load is not inside]
    assert sum(load.mass for load in outside) == pytest.approx(share * sum(m for m, _ in surfaces))
    moment = share * sum(mass * z for mass, z in surfaces)
    assert sum(load.mass * load.vcg for load in outside) == pytest.approx(moment)


def test_a_pipe_beyond_the_table_brings_its_own_ice(tmp_path):
    sizes = [{"diameter": 0.8, "count": 10, "ice": 4.0}]
    case = with_pipes(carrier(tmp_path, {"sizes": sizes}, icing="full"), 5, iced=True)
    assert named(case, "Ice inside").mass == pytest.approx(40)


@pytest.mark.parametrize(
    ("rules", "curve", "eased"),
    [
        ("rs-2024", None, False),
        ("rs-2024", "alternative", True),
        ("imo-2008", "alternative", False),
    ],
)
def test_another_ship_has_the_alternative_only_by_asking(tmp_path, rules, curve, eased):
    box = carrier(tmp_path, kind="dry-cargo", curve=curve, rules=rules)
    laden, plain = checks(with_pipes(box, 5)), checks(box.case(5, 6))
    assert ("area_to_maximum" in laden, "area_40" in laden) == (eased, not eased)
    assert "area_40" in plain
    assert "stern_freeboard" in plain


def test_a_dry_cargo_ship_keeps_her_cases_and_gains_those_with_pipes(tmp_path):
    holds = [{"id": "H", "box": [10, 90, -9, 9, 0, 10]}]
    box = carrier(tmp_path, kind="dry-cargo", holds=holds, standard_cases=True, summer=8)
    cases = box.analysis().verdict(["loaded-100", "pipes-100", "pipes-10"]).cases
    assert [case.clause for case in cases] == ["3.2.1.1", "3.11.3.1", "3.11.3.2"]
    assert [case.regime for case in cases] == ["plain", "pipes", "pipes"]


def test_frozen_cases_take_their_water_and_ice_once(tmp_path):
    tanks = [tank("C", "cargo", [10, 90, -5, 5, 0, 8], 2.0)]
    box = carrier(tmp_path, icing="full", tanks=tanks, standard_cases=True, summer=7.2)
    analysis, ids = box.analysis(), ["pipes-100", "pipes-100-ice", "pipes-10"]
    frozen = yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]
    before = analysis.verdict(ids).cases
    box.file["standard_cases"] = False
    after = box.analysis(*frozen).verdict(ids).cases
    for new, old in zip(after, before, strict=True):
        assert new.regime == old.regime
        assert (new.displacement, new.kg) == pytest.approx((old.displacement, old.kg))


@pytest.mark.parametrize(
    ("stack", "message"),
    [
        ({"box": [60, 40, -5, 5, 10, 12]}, "lesser of each pair"),
        ({"box": [40, 60, -5, 5, 0, 2]}, "from the baseline"),
        ({"box": [40, 60, -5, 5, 10, 12.1]}, "deck_cargo_top"),
        ({"box": [140, 160, -5, 5, 10, 12]}, "beyond her ends"),
        ({"box": [40, 60, 0, 20, 10, 12]}, "beyond her side"),
        ({"sizes": [{"diameter": 300, "count": 100}]}, "diameters in metres"),
        ({"sizes": [{"diameter": 0.61, "count": 1}]}, "Add `ice`"),
        ({"sizes": [{"diameter": 0.6, "count": 1, "ice": 0.1}]}, "remove it"),
        ({"water_factor": 0.5, "plugged": True}, "water_calculation"),
    ],
)
def test_a_stack_that_cannot_be_is_refused(tmp_path, stack, message):
    with pytest.raises(InputError, match=message) as refusal:
        carrier(tmp_path, stack, icing="full", operating_limits={"deck_cargo_top": 12}).case(5, 6)
    assert len(refusal.value.problems) == 1


def sized(**keys):
    return {"sizes": [{"diameter": 0.5, "count": 100} | keys]}


def reduced(top):
    return {"box": [40, 60, -5, 5, 10, top], "water_factor": 0.5, "water_calculation": "Report 7"}


@pytest.mark.parametrize(
    ("stack", "accepted", "refused", "message"),
    [
        (lambda mass: {"mass": mass}, 3139, 3141, "solid steel"),  # 400 m³ of 7.85 t/m³
        (lambda mass: sized(wall=0.01) | {"mass": mass}, 27.8, 27.6, "30.8 m³ of pipe wall"),
        (lambda count: sized(count=count), 101, 102, "their ends cover 20.0 m²"),
        (lambda wall: sized(wall=wall, count=1), 0.249, 0.25, "no bore"),
        (lambda vcg: {"vcg": vcg}, 10, 9.9, "outside the stack"),
        (lambda vcg: {"vcg": vcg}, 12, 12.1, "outside the stack"),
        (reduced, 13.61, 13.59, "over 3.60 m high"),  # 3.11.4: 0.4 of her draught
    ],
)
def test_the_bounds_of_a_stack(tmp_path, stack, accepted, refused, message):
    assert_bound(lambda value: carrier(tmp_path, stack(value)), accepted, refused, message)


@pytest.mark.parametrize(
    ("items", "message"),
    [
        ([PIPES | {"id": "Q"}], "Add one with the id"),
        ([PIPES | {"mass": 301}], "heavier than its stack"),
        ([PIPES | {"id": "Q"}, {"id": "P", "mass": 300, "lcg": 50, "vcg": 11}], "no windage"),
    ],
)
def test_a_case_must_carry_the_stacks_that_its_water_is_for(tmp_path, items, message):
    with pytest.raises(InputError, match=message):
        carrier(tmp_path).cases({"id": "case", "regime": "pipes", "items": items})


@pytest.mark.parametrize(
    "case", [{"id": "own"}, {"id": "own", "regime": "deck-cargo"}, {"id": "pipes-100"}]
)
def test_no_case_at_sea_carries_pipes_without_their_water(tmp_path, case):
    dry = {key: value for key, value in PIPES.items() if key != "outline"}
    with pytest.raises(InputError, match="give it `regime: pipes`"):
        carrier(tmp_path).cases(case | {"items": [dry]})


def test_an_override_of_a_case_with_pipes_keeps_their_regime(tmp_path):
    analysis = carrier(tmp_path, standard_cases=True).analysis({"id": "pipes-10", "items": [PIPES]})
    assert analysis.verdict(["pipes-10"]).cases[0].regime == "pipes"
