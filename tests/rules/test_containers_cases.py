"""3.10.2: the stowage of each case, its lines and its windage."""

import pytest
import shapely
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.cli.freezing import as_yaml
from booklet.errors import InputError
from booklet.rules.rs2018.containers_lots import Boxes, on_deck
from booklet.rules.rs2018.containers_stowage import slots, uniform, within
from booklet.text import Text
from booklet.vessel.kinds.containers import Containers
from booklet.vessel.schema import Item
from tests.rules.container_ships import (
    BAYS,
    IN_HOLD,
    ON_DECK,
    TYPE,
    container_ship,
    plan,
)
from tests.rules.surveys import standard_cases
from tests.ships import checks, rectangle, tank

# She has 180 slots in the hold and 120 on deck. Light, she weighs 2050 t, as each metre of draught.
PER_METRE = 2050


def order(*blocks, **keys):
    return slots(Containers.model_validate(plan(*blocks, **keys)))


def laden(folder, summer, *blocks, **keys):
    keys = {"containers": plan(*blocks), "standard_cases": True, **keys}
    return container_ship(folder, summer=summer, **keys)


def lines(case):
    return [(load.name.en, load.mass, load.vcg) for load in case.loads if load.kind == "item"]


@pytest.fixture(scope="module")
def cases(tmp_path_factory):
    """With room for 5125 t."""
    return laden(tmp_path_factory.mktemp("feeder"), 3.5).cases()


def test_she_has_the_ten_cases_and_one_at_half_stores(tmp_path):
    found = standard_cases(laden(tmp_path, 3.5))
    assert found.pop("containers-50").clause == "App. 1, 3.5.2"
    assert [case.clause for case in found.values()] == [f"3.10.2.{n}" for n in range(1, 11)]
    assert [case.stores for case in found.values()] == [100, 10] * 5
    part = found["containers-part-100"]
    assert part.cargo.most == pytest.approx(300 * 0.6 * 30)
    assert "at 60 % of gross mass" in str(part.title)


def test_every_slot_shares_the_deadweight_with_its_centre_at_half_height(cases):
    assert cases["containers-100"].draught == pytest.approx(3.5)
    assert lines(cases["containers-100"]) == [
        ("H, containers: 180", pytest.approx(180 * 5125 / 300), pytest.approx(4.75)),
        ("Deck, tier 1, containers: 60", pytest.approx(60 * 5125 / 300), pytest.approx(11.25)),
        ("Deck, tier 2, containers: 60", pytest.approx(60 * 5125 / 300), pytest.approx(13.75)),
    ]
    assert "17.08; 17.08 t" in str(cases["containers-10"].notes[0])


def test_at_six_tenths_the_load_line_leaves_the_last_ashore(cases):
    # 5125 / 18 = 284.7
    assert lines(cases["containers-part-100"])[-1][:2] == ("Deck, tier 2, containers: 44", 44 * 18)
    assert cases["containers-part-10"].displacement == pytest.approx(PER_METRE + 284 * 18)


def test_at_gross_mass_she_reaches_the_load_line_with_nothing_on_deck(cases):
    # 170 of 30 t, and a pair of 12.5 t: 60 in each of two tiers, and 1525 t in the third.
    case, moment = cases["containers-gross-100"], 1800 * 2.25 + 1800 * 4.75 + 1525 * 7.25
    assert lines(case) == [
        ("H, containers: 172", pytest.approx(5125), pytest.approx(moment / 5125))
    ]
    assert (case.draught, case.tcg) == (pytest.approx(3.5), 0)
    assert case.regime == cases["containers-gross-10"].regime == "plain"
    assert case.weather.windage_area == pytest.approx(100 * 6.5, abs=0.1)


def test_empty_containers_fill_every_slot_and_are_one_surface_to_the_wind(cases):
    case = cases["containers-empty-100"]
    assert case.displacement == pytest.approx(PER_METRE + 300 * 2)
    assert case.regime == "containers-2"
    # Ten bays of 6 m, and nine clearances of 1 m.
    assert case.weather.windage_area == pytest.approx(100 * (10 - case.draught) + 69 * 5)


def test_a_stack_that_would_be_too_heavy_loses_its_top():
    weak = order(IN_HOLD, ON_DECK | {"stack_mass": 35})
    assert set(uniform(weak, 300 * 17.5).values()) == {17.5}
    heavier = uniform(weak, 5280)
    assert (len(heavier), list(heavier.values())) == (240, pytest.approx([22] * 240))
    assert len(within(weak, lambda kind: 18, 1e6)) == 240


def test_each_type_has_the_same_share_of_its_own_gross_mass():
    types = [TYPE, TYPE | {"id": "L", "gross_mass": 20}]
    mixed = order(IN_HOLD | {"type": "T"}, ON_DECK | {"type": "L"}, types=types)
    stow = uniform(mixed, (180 * 30 + 120 * 20) / 2)
    assert {(slot.type.key, mass) for slot, mass in stow.items()} == {("T", 15), ("L", 10)}


def test_at_one_share_no_type_is_lighter_than_its_tare():
    types = [TYPE, TYPE | {"id": "L", "gross_mass": 20}]
    mixed = order(IN_HOLD | {"type": "T"}, ON_DECK | {"type": "L"}, types=types)
    stow = uniform(mixed, 700)  # the tare of L is a tenth of its gross mass
    assert {slot.type.key: mass for slot, mass in stow.items()} == {"T": 3, "L": 2}


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.floats(0, 12000), st.floats(2, 70), st.floats(2, 100), st.booleans())
def test_a_stow_keeps_within_its_room_and_its_stacks_and_stands_on_something(
    room, above, below, evenly
):
    every = order(IN_HOLD | {"stack_mass": below}, ON_DECK | {"stack_mass": above})
    stow = uniform(every, room) if evenly else within(every, lambda _: 30, room, exactly=True)
    stacks = {}
    for slot, mass in stow.items():
        stacks.setdefault((slot.block, slot.x, slot.y), []).append((slot.tier, mass))
        assert 2 - 1e-9 <= mass <= 30 + 1e-9
    for (block, *_), stack in stacks.items():
        assert [tier for tier, _ in stack] == list(range(1, len(stack) + 1))
        assert sum(mass for _, mass in stack) <= block.stack_mass + 1e-6
    assert sum(stow.values()) <= room + 1e-6
    assert sum(slot.y * mass for slot, mass in stow.items()) == pytest.approx(0, abs=1e-6)


def test_a_gap_that_would_take_a_container_parts_the_surface():
    every = order(ON_DECK | {"bays": ["B0", "B1", "B3"], "tiers": 1})
    items = on_deck(dict.fromkeys(every, 10.0))
    assert [(shapely.Polygon(i.outline).bounds, i.mass, i.breadth) for i in items] == [
        ((15.5, 10, 28.5, 12.5), 120, 15),
        ((36.5, 10, 42.5, 12.5), 60, 15),
    ]


def test_many_holds_and_tiers_make_few_lines_of_the_same_mass_and_windage():
    below = [IN_HOLD | {"id": bay["id"], "hold": bay["id"], "bays": [bay["id"]]} for bay in BAYS]
    every = order(*below, ON_DECK | {"tiers": 8, "clearance": 0.1})
    holds = {bay["id"]: Text("", "") for bay in BAYS}
    inside, outside = Boxes(every, holds, lambda taken, _: dict.fromkeys(taken, 2.0)).lot(1).items
    assert (inside.mass, outside.mass) == (2 * 180, 2 * 480)
    assert outside.vcg == pytest.approx(10 + 20.7 / 2)
    assert shapely.Polygon(outside.outline).area == pytest.approx(69 * 20.7)


@pytest.mark.parametrize(("count", "lines"), [(6, 6), (7, 1)])
def test_over_six_holds_or_tiers_make_one_line(count, lines):
    bays = [bay["id"] for bay in BAYS[:count]]
    below = [IN_HOLD | {"id": bay, "hold": bay, "bays": [bay], "rows": [0]} for bay in bays]
    every = order(*below, ON_DECK | {"tiers": count, "rows": [0]})
    holds = dict.fromkeys(bays, Text("", ""))
    items = Boxes(every, holds, lambda taken, _: dict.fromkeys(taken, 2.0)).lot(1).items
    assert [bool(item.outline) for item in items] == [False] * lines + [True] * lines


def test_the_clearance_between_two_bays_is_closed_as_high_as_the_lower():
    types = [TYPE, TYPE | {"id": "L", "height": 1.5}]
    blocks = [
        ON_DECK | {"id": kind, "type": kind, "bays": [bay], "tiers": 1}
        for kind, bay in (("T", "B0"), ("L", "B1"))
    ]
    (item,) = on_deck(dict.fromkeys(order(*blocks, types=types), 10.0))
    assert shapely.Polygon(item.outline).area == pytest.approx(6 * 2.5 + (1 + 6) * 1.5)


def test_the_form_gives_the_mean_mass_of_each_tier():
    boxes = Boxes(order(ON_DECK), {}, lambda taken, _: {slot: 20 / slot.tier for slot in taken})
    assert "at most 20.00; 10.00 t" in str(boxes.lot(1).notes[0])


def test_only_another_type_may_stop_short_of_the_load_line(tmp_path):
    # Her containers weigh 9000 t at most, and she has room for 10 250 t.
    def omissions(kind):
        verdict = laden(tmp_path, 6, ship={"type": kind}).analysis().verdict()
        case = next(case for case in verdict.cases if case.id == "containers-100")
        assert case.displacement == pytest.approx(PER_METRE + 9000)
        return [str(each) for each in verdict.not_evaluated]

    assert [each.split()[3] for each in omissions("container")] == ["3.10.2.1", "3.10.2.5"]
    assert omissions("dry-cargo") == []


def test_with_no_plan_her_standard_cases_are_not_evaluated(tmp_path):
    verdict = container_ship(tmp_path, standard_cases=True).analysis().verdict()
    assert not verdict.complies
    assert sum("containers.blocks" in str(each) for each in verdict.not_evaluated) == 9


def test_containers_make_way_for_ballast_and_frozen_cases_give_the_same(tmp_path):
    box = laden(tmp_path, 3.5, tanks=[tank("DB", "ballast", [20, 80, -10, 10, 0, 1])])
    analysis = box.analysis({"id": "containers-part-100", "tanks": {"DB": 100}})
    original = analysis.verdict()
    part = next(case for case in original.cases if case.id == "containers-part-100")
    assert part.displacement == pytest.approx(PER_METRE + 1200 + 218 * 18)  # 3925 / 18 = 218.06
    assert part.regime == "containers-1"
    frozen = box.analysis(*yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]).verdict()
    assert frozen.not_evaluated == original.not_evaluated == ()
    for before, after in zip(original.cases, frozen.cases, strict=True):
        assert (after.id, after.regime) == (before.id, before.regime)
        assert [c.value for c in after.checks] == pytest.approx([c.value for c in before.checks])


def test_each_number_of_tiers_has_its_own_windage_ice_and_kg(tmp_path):
    box = container_ship(tmp_path, summer=9, containers=plan(), ship={"icing": "full"})
    analysis = box.analysis(box.loaded(9, 6, regime="containers-1"))
    assert list(analysis.regimes) == [
        *("plain", "ice", "containers-1", "containers-1-ice", "containers-2", "containers-2-ice")
    ]
    (row,) = analysis.limits([9 * PER_METRE], 0.0, "containers-2")
    # Half the deck edge's angle is 2.855°, where sin θ = 0.04981 and BM·tan²θ/2 = 0.0046 m.
    lever = 504 * (100 * 5 + 345 * 8) / (9810 * 9 * PER_METRE)
    expected = box.km(9) + 0.0046 - lever / 0.04981
    assert row.by_criterion["container_wind_heel"] == pytest.approx(expected, abs=0.002)
    case, iced = analysis.verdict().cases
    assert case.weather.windage_area == pytest.approx(100 + 69 * 2.5)
    ice = sum(load.mass for load in iced.loads if load.kind == "ice")
    assert ice == pytest.approx(0.030 * 2000 + 0.015 * (100 + 69 * 2.5))
    assert "container_wind_heel" in checks(case)


def test_a_stow_higher_than_its_regime_is_refused(tmp_path):
    box = container_ship(tmp_path, containers=plan())
    case = box.loaded(6, 6, regime="containers-1")
    case["items"][0]["outline"] = rectangle(20, 80, 10, 15)
    with pytest.raises(InputError, match="outside the stow of `containers-1`"):
        box.cases(case)


@pytest.mark.parametrize(("top", "fits"), [(12.5495, True), (12.5505, False)])
def test_an_outline_may_stand_5_cm_outside_its_regime(tmp_path, top, fits):
    tier = container_ship(tmp_path, containers=plan()).analysis().rules.services["containers-1"]
    stow = Item(name="Stow", mass=9, lcg=50, vcg=11, outline=rectangle(20, 80, 10, top))
    assert (tier.misfit([stow]) is None) is fits
