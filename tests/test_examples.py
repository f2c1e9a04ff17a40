"""Every example complies, lacks nothing, and makes a whole booklet."""

import re

import pytest

import booklet
from booklet.boat_results import any_from_json
from booklet.results import from_json, to_json
from tests.conftest import ROOT
from tests.document.reading import composed
from tests.ships import thin_tables

# The others have tests of their own, which lay out their pages too.
KINDS = ["feeder", "ferry", "launch", "river-sea", "supply", "tanker", "timber-carrier", "trawler"]
KINDS += ["dock", "dredger", "floating-crane", "floating-hotel", "pontoon", "roro", "tug"]
KINDS += ["jack-up", "semi-submersible"]
BOATS = {"open-boat": [(False, 1)], "dinghy": [(True, 9), (False, 1)]}


def test_no_example_is_left_out():
    every = {path.parent.name for path in (ROOT / "vessels").glob("*/vessel.yaml")}
    assert every == {*KINDS, *BOATS, "coaster", "coaster-converted", "veteran"}


@pytest.mark.parametrize("name", KINDS)
@thin_tables()
def test_she_complies_and_lacks_nothing(name):
    vessel = booklet.load(ROOT / "vessels" / name)
    results = booklet.analyse(vessel)
    assert (vessel.warnings, results.not_supplied, results.not_evaluated) == ((), (), ())
    assert results.complies
    assert not results.lightship.preliminary
    assert from_json(to_json(results)) == results
    text = composed(results)
    assert "fictitious" in text
    assert not re.findall(r".{40}(?:not supplied|NOT ANSWERED|NOT EVALUATED|DRAFT|\?)", text)


@pytest.mark.parametrize("name", BOATS)
def test_a_boat_has_category_c_and_lacks_nothing(name):
    boat = booklet.load(ROOT / "vessels" / name)
    results = booklet.analyse(boat)
    assert (boat.warnings, results.not_supplied, results.not_evaluated) == ((), (), ())
    assert (results.complies, results.category) == (True, "C")
    assert [(use.sailing, use.governing.option) for use in results.boat.uses] == BOATS[name]
    assert "fictitious" in boat.keys.name.en
    assert any_from_json(to_json(results)) == results
