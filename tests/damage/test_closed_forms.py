import math

import numpy as np
import pytest
from scipy.optimize import brentq, fsolve

from tests.damage.barge import MIDDLE, WING, B, L, Wing, compartment, flood, middle
from tests.ships import SEA, Box, balancing, checks, tank


def test_amidships(tmp_path):
    found, (draught, gm) = flood(tmp_path, [MIDDLE]), middle(4, 7)
    assert (found.draught_aft, found.draught_fore) == pytest.approx((draught, draught), abs=1e-6)
    assert (found.heel, found.gm) == pytest.approx((0, gm), abs=1e-6)
    bm, angle = B**2 / (12 * draught), math.radians(20)
    assert found.gz[4].gz == pytest.approx(math.sin(angle) * (gm + bm * math.tan(angle) ** 2 / 2))
    assert found.buoyancy_reserve == pytest.approx(10 - draught)
    assert (found.survives, found.fate, found.outlook) == (True, "afloat", "safe")
    assert "heel" not in checks(found)


def test_at_one_end(tmp_path):
    """What is left is a box of 90 m, with G 5 m forward of its middle."""
    found = flood(tmp_path, [compartment("F", (90, 100), permeability=1.0)])
    mean = 4 * L / 90
    bml = 90**2 / (12 * mean)
    slope = brentq(lambda t: t * (mean / 2 + bml - 7 + bml * t**2 / 2) - 5, 0, 1)
    assert found.draught_aft == pytest.approx(mean - 45 * slope, abs=1e-5)
    assert found.draught_fore == pytest.approx(mean + 55 * slope, abs=1e-5)
    kb = mean / 2 + bml * slope**2 / 2
    assert found.gm == pytest.approx(kb + B**2 / (12 * mean) - 7, abs=1e-5)
    # The deck counts up to the bulkhead, and no further.
    height = (10 - mean - 45 * slope) * math.cos(math.atan(slope))
    assert found.buoyancy_reserve == pytest.approx(height, abs=1e-5)


@pytest.mark.parametrize("sign", [1, -1])
def test_in_a_wing(tmp_path, sign):
    wing = WING | {"box": [30, 70, *sorted([6 * sign, 10 * sign]), 0, 10]}
    found, exact = flood(tmp_path, [wing]), Wing(4, 7)
    assert (found.heel, found.gm) == pytest.approx((sign * exact.heel, exact.gm), abs=1e-4)
    assert found.draught_aft == pytest.approx(exact.water(0, exact.heel), abs=1e-5)
    assert [each.gz for each in found.gz[:5]] == pytest.approx([*map(exact.gz, range(0, 21, 5))])


def test_lost_buoyancy_agrees_with_added_weight(tmp_path):
    """A corner, so that she sinks, heels and trims. The water that stands in it at the end is put
    on board the intact ship as a weight: she must float as she did."""
    corner = compartment("C", (70, 95), (2, 10), permeability=0.8)
    found = flood(tmp_path, [corner])
    x, y = np.meshgrid(70 + 25 * (np.arange(400) + 0.5) / 400, 2 + 8 * (np.arange(400) + 0.5) / 400)
    trim = found.draught_fore - found.draught_aft
    depth = found.draught_aft + trim * x / L + y * math.tan(math.radians(found.heel))
    centre = [float((each * depth).sum() / depth.sum()) for each in (x, y, depth / 2)]
    water = {"name": "Water", "mass": 0.8 * SEA * 200 * float(depth.mean())}
    water |= dict(zip(("lcg", "tcg", "vcg"), centre, strict=True))
    box = Box(tmp_path)
    case = box.loaded(4, 7)
    (laden,) = box.cases(case | {"items": [*case["items"], water]}).values()
    assert found.heel > 5
    assert trim > 1
    assert laden.heel == pytest.approx(found.heel, abs=2e-3)
    assert laden.draught_aft == pytest.approx(found.draught_aft, abs=2e-4)
    assert laden.draught_fore == pytest.approx(found.draught_fore, abs=2e-4)


def test_a_stage_has_the_free_surface_and_little_of_the_weight(tmp_path):
    final, _ = middle(4, 7)
    depth = final / 4
    water, intact = 0.9 * 20 * B * depth, L * B * 4
    draught = (intact + water) / (L * B)
    moment = (intact + water) * draught / 2 + (L - 0.9 * 20) * B**3 / 12
    check = checks(flood(tmp_path, [MIDDLE]))["stage_gm"]
    assert check.value == pytest.approx((moment - intact * 7 - water * depth / 2) / intact)
    assert "25 %" in check.note


def test_a_wing_heels_her_by_stages_as_a_weight_of_liquid_would(tmp_path):
    exact = Wing(4, 7)
    depth = 0.75 * exact.upright
    water, intact = 160 * depth, L * B * 4
    draught = (intact + water) / (L * B)

    def moment(heel):
        tan, inertia = math.tan(heel), L * B**3 / 12 - 40 * 4**3 / 12
        heights = (intact + water) * draught / 2 - intact * 7 - water * depth / 2
        return tan * (heights + inertia * (1 + tan**2 / 2)) - water * 8

    heel = math.degrees(fsolve(lambda each: moment(each[0]), 0.1)[0])
    assert checks(flood(tmp_path, [WING]))["stage_heel"].value == pytest.approx(heel, abs=1e-3)


def with_tank(folder, box, density, filling, *ids, compartments=(), content="ballast"):
    """At 4 m and a KG of 7 m, with the liquid on board."""
    x0, x1, y0, y1, z0, z1 = box
    depth = (z1 - z0) * filling / 100
    liquid = {"mass": density * (x1 - x0) * (y1 - y0) * depth, "lcg": (x0 + x1) / 2}
    liquid |= {"tcg": (y0 + y1) / 2, "vcg": z0 + depth / 2}
    cargo = balancing([Box(folder).file["lightship"], liquid], SEA * L * B * 4, (50, 0, 7))
    case = {"items": [cargo], "tanks": {"T": filling}}
    return flood(folder, [*compartments], *ids, case=case, tanks=[tank("T", content, box, density)])


def test_a_tank_that_was_full_of_the_sea_changes_nothing(tmp_path):
    found = with_tank(tmp_path, [20, 60, 0, 10, 0, 1.5], SEA, 100, "T")
    assert (found.draught_aft, found.draught_fore, found.heel) == pytest.approx((4, 4, 0), abs=1e-6)
    assert found.gm == pytest.approx(2 + B**2 / 48 - 7)


@pytest.mark.parametrize("ids", [["T"], ["M"], ["M", "T"]], ids="+".join)
def test_a_breached_tank_loses_its_liquid_and_its_free_surface(tmp_path, ids):
    """Named, or lying within a compartment that is."""
    same = [compartment("M", (40, 60), permeability=1.0)]
    box = [40, 60, -10, 10, 0, 10]
    found = with_tank(tmp_path, box, 0.9, 50, *ids, compartments=same, content="fuel")
    before = SEA * L * B * 4
    after = before - 0.9 * 20 * B * 5
    draught, kg = after / (SEA * 80 * B), (before * 7 - (before - after) * 2.5) / after
    assert found.draught_aft == pytest.approx(draught)
    assert found.gm == pytest.approx((draught / 2 + B**2 / (12 * draught) - kg) * after / before)
    assert found.tanks == ("T",)


def test_a_sound_tank_keeps_its_free_surface(tmp_path):
    found = with_tank(tmp_path, [0, 10, -10, 10, 0, 4], SEA, 50, "M", compartments=[MIDDLE])
    assert found.gm == pytest.approx(middle(4, 7)[1] - 10 * B**3 / 12 / (L * B * 4))


def test_what_two_compartments_share_is_lost_once(tmp_path):
    both = [
        compartment("A", (40, 55), permeability=0.9),
        compartment("B", (45, 60), permeability=0.9),
    ]
    assert flood(tmp_path, both).draught_aft == pytest.approx(middle(4, 7)[0])


@pytest.mark.parametrize(
    ("space", "fate"),
    [(compartment("X", (15, 85)), "sinks"), (compartment("X", (55, 100)), "plunges")],
)
def test_a_ship_that_is_lost_has_no_figures(tmp_path, space, fate):
    found = flood(tmp_path, [space])
    assert (found.fate, found.survives, found.outlook) == (fate, False, "unsafe")
    assert [found.draught_aft, found.draught_fore, found.heel, found.gm, found.gz] == [None] * 5
    assert fate in found.summary


def test_she_capsizes(tmp_path):
    found = flood(tmp_path, [compartment("X", (20, 80), (0, 10))], kg=9.5)
    assert (found.fate, found.survives, found.heel, found.draught_aft) == (
        "capsizes",
        False,
        None,
        None,
    )
    assert max(each.gz for each in found.gz) < 0


def test_with_a_negative_gm_she_lolls(tmp_path):
    draught, gm = middle(4, 9.4)
    found = flood(tmp_path, [MIDDLE], kg=9.4)
    loll = math.degrees(math.atan(math.sqrt(-2 * gm / (B**2 / (12 * draught)))))
    assert (found.heel, found.survives) == (pytest.approx(loll, abs=2e-3), False)
