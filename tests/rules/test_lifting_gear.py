"""App. 3, 3.2 and 3.10: where the crane is at its worst, and what the wind meets."""

import pytest
import shapely

from booklet.rules.rs2018.lifting_gear import Crane, within
from booklet.vessel.kinds.lifting import Hook, Lifting, LiftingMode
from tests.rules.lifting_barge import CRANE, ROUND

CHART = [
    {"outreach": outreach, "load": load, "head": 30, "jib": [0, 8]}
    for outreach, load in ((5, 150), (8, 150), (24, 120), (30, 60))
]


def crane(**keys):
    return Crane(Lifting.model_validate(CRANE | {"chart": CHART} | keys))


@pytest.mark.parametrize(("load", "outreach"), [(None, 8), (140, 13.33), (120, 24), (60, 30)])
def test_a_load_is_taken_as_far_out_as_the_chart_allows_in_whole_centimetres(load, outreach):
    hook = crane().rated(LiftingMode.model_validate(ROUND | {"load": load}))
    assert (hook.load, hook.outreach) == (load or 150, pytest.approx(outreach))


@pytest.mark.parametrize(
    ("sector", "slew"), [([30, 150], 90), ([200, 300], -90), ([-20, 60], 60), ([100, 190], 100)]
)
def test_and_as_far_from_the_centreline_as_her_sector_allows(sector, slew):
    assert crane().rated(LiftingMode.model_validate(ROUND | {"slew": sector})).slew == slew


def test_a_sector_across_her_stern():
    slews = 89, 90, 180, -180, -90, -89, 0
    assert [slew for slew in slews if within(slew, (90, 270))] == [90, 180, -180, -90]


@pytest.mark.parametrize("slew", [0, 90, 180])
def test_the_jib_and_the_load_have_their_own_windage_and_do_not_hide_each_other(slew):
    own, hook = crane(jib=CRANE["jib"] | {"area": 44}), Hook(load=50, outreach=20, slew=slew)
    (_, jib), (load,) = own.moved(hook), own.hanging(hook)
    strip, square = shapely.Polygon(jib.outline), shapely.Polygon(load.outline)
    assert (strip.area, square.area, square.centroid.y) == pytest.approx((44, 49, 30))
    assert strip.union(square).area == pytest.approx(44 + 49)
