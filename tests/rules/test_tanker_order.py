"""The order in which a tanker's tanks are worked, and the estimate that it is chosen on."""

import numpy as np
import pytest

from booklet.rules.rs2018.tanker_order import Step, _Estimate, best_order
from tests.rules.tankers import small
from tests.ships import SEA

PER_METRE = SEA * 600  # t of displacement
TO_TRIM = SEA * 10 * 60**2 / 12  # t·m, for a metre
CLEAR = 0.06  # m: a thousandth of her length is kept from each limit


def state(draught, trim=0.0, kg=4.0):
    mass = PER_METRE * draught
    return np.array([mass, 30 * mass + TO_TRIM * trim, kg * mass, 0.0])


@pytest.mark.parametrize(
    ("limits", "draught", "trim", "excess"),
    [
        (None, 2, -0.5, 0),
        (None, 2, -1, 0.1 + CLEAR),  # with no limits, from 0.015·L by the stern to an even keel
        (None, 2, 0.2, 0.2 + CLEAR),
        ({"least_draught_aft": 2.5}, 2, -0.6, 0.2 + CLEAR),
        ({"least_draught_fore": 2}, 2, -0.6, 0.3 + CLEAR),
        ({"greatest_draught_fore": 1.6}, 2, -0.6, 0.1 + CLEAR),
        (None, 4.1, -0.5, 100 * (0.1 - 0.004)),  # the load line outweighs the rest
    ],
)
def test_how_far_she_is_beyond_her_limits(tmp_path, limits, draught, trim, excess):
    ship = small(tmp_path, operating_limits=limits).analysis().ship
    assert _Estimate(ship, 4).excess(np.array([state(draught, trim)])) == pytest.approx([excess])


def ordered(folder, *steps):
    """From a draught of 2 m, where KM is 31/6 m and GM 7/6 m."""
    ship = small(folder, operating_limits={"trim": [-0.5, 0.5]}).analysis().ship
    return best_order(ship, state(2), steps, 4)


def step(key, trim=0.0, rise=0.0, meanwhile=0.0):
    """Each figure is in metres: of her trim, of her G, and of GM while it is worked."""
    return Step((key,), np.array([0, TO_TRIM * trim, 1230 * rise, 0]), 1230 * meanwhile)


@pytest.mark.parametrize(("gm", "stages"), [(0.4, 1), (0.39, 2)])
def test_a_gm_under_a_twentieth_of_her_breadth_is_weighed_against_her_trim(tmp_path, gm, stages):
    """Either tank alone trims her 0.105 m too far; both together leave her this GM."""
    each, trim = (7 / 6 - gm) / 2, 0.5 - CLEAR + 0.105
    assert len(ordered(tmp_path, step("A", -trim, 0, each), step("F", trim, 0, each))) == stages


def test_within_her_limits_the_order_with_the_greatest_least_gm_wins(tmp_path):
    steps = step("high", rise=0.2, meanwhile=0.2), step("low", rise=-0.2, meanwhile=0.2)
    assert ordered(tmp_path, *steps) == [("low",), ("high",)]


@pytest.mark.parametrize(("meanwhile", "order"), [(0.18, [("A", "B")]), (0.22, [("B",), ("A",)])])
def test_a_stage_is_judged_half_way_through(tmp_path, meanwhile, order):
    """By then A has lowered G 0.2 m, so it helps B only if its free surface takes less."""
    steps = step("A", rise=-0.4, meanwhile=meanwhile), step("B", rise=-0.1)
    assert ordered(tmp_path, *steps) == order
