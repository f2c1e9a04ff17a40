"""Every example complies, lacks nothing, and makes a whole booklet."""

import re

import pytest

import booklet
from booklet.results import from_json, to_json
from tests.conftest import ROOT
from tests.document.reading import composed
from tests.ships import thin_tables

# The others have tests of their own, which lay out their pages too.
KINDS = ["feeder", "ferry", "launch", "river-sea", "supply", "tanker", "timber-carrier", "trawler"]
KINDS += ["dock", "dredger", "floating-crane", "floating-hotel", "pontoon", "roro", "tug"]
KINDS += ["jack-up", "semi-submersible"]


def test_no_example_is_left_out():
    every = {path.parent.name for path in (ROOT / "vessels").glob("*/vessel.yaml")}
    assert every == {*KINDS, "coaster", "coaster-converted", "veteran"}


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
