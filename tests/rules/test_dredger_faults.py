"""What is refused in the file of a dredger."""

import pytest

from booklet.errors import InputError
from tests.rules.bounds import assert_bound
from tests.rules.crane_barge import LIFTING
from tests.rules.hopper_barge import barge
from tests.rules.test_dredger import OTHER, pontoon
from tests.ships import Box

AT = [30, 0, 5]
IN_HOPPER = {"id": "S", "mass": 9, "lcg": 30, "vcg": 2, "hold": "H"}


def refusal(box, *cases):
    with pytest.raises(InputError) as raised:
        box.analysis(*cases).verdict()
    (problem,) = raised.value.problems
    return str(problem)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"hopper": {"hold": "X"}}, "no hold `X`"),
        ({"hopper": {"bulkhead": True}, "rules": "rs-2024"}, "takes no credit"),
        ({"zones": [{"zone": 1, "draught": 4600}]}, "in metres"),
        ({"zones": [{"zone": 2}, {"zone": 2}]}, "listed twice"),
        ({"ship": {"icing": "half"}}, "add `gear`"),
        ({"dredger": {"grab_volume": 3}}, "does not check a crane"),
        ({"lifting": LIFTING}, "does not check a crane"),
        ({"ship": {"type": ["dredger", "dry-cargo"]}}, "keep one of the two"),
        ({"rules": "imo-2008"}, "does not cover the ship type `dredger`"),
        ({"passage": {"area": "R1", "items": [IN_HOPPER]}}, "stow this item elsewhere"),
        ({"dredger": {"dipper": {"volume": 3, "at": AT}}}, "for `kind: other`"),
        ({"dredger": {"conveyor": {"mass": 9, "spoil": 3, "at": AT}}}, "on the centreline"),
    ],
)
def test_a_wrong_key_is_refused(tmp_path, keys, said):
    assert said in refusal(barge(tmp_path, **keys))


@pytest.mark.parametrize(
    ("case", "said"),
    [
        ({"regime": "zone-1"}, "add `spoil`"),
        ({"regime": "transit", "spoil": {"density": 1.5}}, "would ignore it"),
        ({"spoil": {"density": 1.5, "volume": 2403}}, "2400.0 m³"),
        ({"spoil": {"density": 1.3, "state": "solid"}}, "is liquid"),
        ({"items": [IN_HOPPER]}, "as `spoil`"),
    ],
)
def test_a_case_that_would_escape_is_refused(tmp_path, case, said):
    assert said in refusal(barge(tmp_path), {"id": "c"} | case)


def test_she_needs_her_section_and_an_unrestricted_bucket_dredger_her_chain(tmp_path):
    ship = {"type": "dredger"}
    assert "add the section `dredger`" in refusal(Box(tmp_path, ship=ship))
    keys = {
        "kind": "bucket",
        "zones": [{"zone": 1}],
        "buckets": {"count": 9, "volume": 1, "at": AT},
    }
    assert "add `chain`" in refusal(Box(tmp_path, ship=ship, dredger=keys))
    box = Box(tmp_path, ship=ship, dredger=keys | {"chain": {"mass": 80, "at": AT}})
    assert box.case(4.0, 5.0).displacement == pytest.approx(box.displacement(4.0) - 80)


def overflow(y=0, z=5):
    """She loads deeper in the second of her zones."""
    zones = [{"zone": 2}, {"zone": 1, "draught": 4.6}]
    return {"hopper": {"overflows": [[30, y, z]]}, "zones": zones}


def conveyor(mass=9, x=30):
    return {"dredger": {"conveyor": {"mass": mass, "spoil": 3, "at": [x, 9, 9]}}}


@pytest.mark.parametrize(
    ("keys", "accepted", "refused", "said"),
    [
        (overflow, 4.0495, 4.0505, "outside the hopper"),
        (overflow, -4.0495, -4.0505, "outside the hopper"),
        (lambda z: overflow(z=z), 4.6, 4.59, "under her deepest waterline"),
        (lambda volume: {"hopper": {"recesses": volume}}, 1199, 1201, "give it in m³"),
        (lambda d: {"zones": [{"zone": 1, "draught": d}]}, 4.4, 4.39, "in metres"),
        (lambda d: {"zones": [{"zone": 1, "draught": d}]}, 4.99, 5, "in metres"),
        (conveyor, 899, 900, "more than the light ship"),
        (lambda x: conveyor(x=x), 150, 150.1, "far outside the ship"),
    ],
)
def test_the_bounds_of_her_keys(tmp_path, keys, accepted, refused, said):
    assert_bound(lambda value: barge(tmp_path, **keys(value)), accepted, refused, said)


def test_gear_that_works_raised_needs_that_position(tmp_path):
    gear = {"id": "L", "mass": 50, "plan_area": 40, "stowed": {"at": AT}}
    assert "add `working`" in refusal(pontoon(tmp_path, OTHER | {"gear": [gear]}))


def test_no_dipper_holds_more_than_60_cubic_metres(tmp_path):
    def box(volume):
        return pontoon(tmp_path, OTHER | {"dipper": {"volume": volume, "at": AT}})

    assert_bound(box, 60, 60.5, "not in litres")


def test_the_level_top_of_a_hopper_is_a_tenth_of_its_plan_at_least(tmp_path):
    def box(mouth):
        """It is 8 m wide at its floor."""
        (tmp_path / "hopper.csv").write_text(f"x,1,6\n0,4,{mouth / 2}\n60,4,{mouth / 2}\n")
        tapered = barge(tmp_path)
        tapered.file["holds"] = [{"id": "H", "offsets": "hopper.csv", "fair": False}]
        return tapered

    assert_bound(box, 0.805, 0.795, "no level top")
