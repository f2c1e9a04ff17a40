import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.statics.curve import Curve


def sine(multiple, amplitude=1.0):
    def sample(heels):
        angles = multiple * np.radians(heels)
        return amplitude * np.sin(angles), amplitude * np.radians(multiple * np.cos(angles))

    return sample


def curve_of(heels, values, slopes):
    return Curve(*(np.array(column, dtype=float) for column in (heels, values, slopes)))


SINE = Curve.sampled(sine(2), 1e-7)
# Rises by 0.1 a degree, and drops from 3 to 1 at 30°.
STEPPED = Curve.chained(
    [curve_of([0, 30], [0, 3], [0.1, 0.1]), curve_of([30, 40], [1, 2], [0.1, 0.1])]
)
NUMBERS = st.lists(st.integers(-5, 5), min_size=4, max_size=4)


def test_a_sine():
    assert SINE.at(17.3) == pytest.approx(math.sin(math.radians(34.6)), abs=1e-7)
    assert SINE.slope(0) == pytest.approx(2)
    expected = (math.cos(math.radians(14)) - math.cos(math.radians(82))) / 2
    assert SINE.area(7, 41) == pytest.approx(expected, abs=1e-7)
    assert SINE.area(41, 7) == 0
    assert SINE.crossings(0.5, rising=True) == pytest.approx([15], abs=1e-5)
    assert SINE.crossing(0.5, 20, rising=False) == pytest.approx(75, abs=1e-5)
    assert SINE.crossing(0.5, 20, rising=True) is None
    assert SINE.largest(0, 30) == pytest.approx((30, math.sqrt(0.75)))


def test_a_maximum_and_crossings_between_two_nodes():
    arch = curve_of([0, 10], [0, 0], [0.4, -0.4])
    assert arch.largest(0, 10) == pytest.approx((5, 1))
    assert arch.crossings(0.75, rising=True) == pytest.approx([2.5])
    assert arch.crossings(0.75, rising=False) == pytest.approx([7.5])


@given(NUMBERS, NUMBERS)
def test_no_turn_is_missed(values, slopes):
    """Not two in one piece, nor one beside a node that is level."""
    curve, heels = curve_of([0, 1, 3, 4], values, slopes), np.linspace(0, 4, 4001)
    dense = curve.evaluate(heels)[0]
    assert curve.largest(0, 4)[1] == pytest.approx(dense.max(), abs=1e-4)
    rising = np.flatnonzero((dense[:-1] < 0.123) & (dense[1:] >= 0.123))
    assert curve.crossings(0.123, rising=True) == pytest.approx(heels[rising], abs=1e-3)
    assert curve.area(0, 4) == pytest.approx(np.trapezoid(dense, np.radians(heels)), abs=1e-6)


def test_peaks_need_prominence():
    waves = Curve.sampled(sine(7), 1e-7)
    assert waves.peaks(0, 90, 0.01) == pytest.approx([90 / 7, 450 / 7], abs=1e-3)
    assert waves.peaks(0, 60, 0.01) == pytest.approx([90 / 7, 60], abs=1e-3)
    dimpled = curve_of([0, 20, 30, 40, 60], [0, 1, 0.995, 1.2, 0], [0] * 5)
    assert dimpled.peaks(0, 60, 0.01) == [40]
    assert dimpled.peaks(0, 60, 0.001) == [20, 40]
    assert dimpled.peaks(40, 60, 0.01) == []


def test_a_step():
    assert [STEPPED.at(30), STEPPED.at(30 + 1e-9)] == pytest.approx([3, 1])
    assert STEPPED.evaluate(np.array([30, 35.0]))[0] == pytest.approx([3, 1.5])
    assert STEPPED.area(20, 40) == pytest.approx(math.radians(25 + 15))
    assert STEPPED.area(30, 40) == pytest.approx(math.radians(15))
    assert STEPPED.crossings(1.5, rising=False) == [30]
    assert STEPPED.crossings(1.5, rising=True) == pytest.approx([15, 35])
    assert STEPPED.largest(0, 40) == (30, 3)
    assert STEPPED.peaks(0, 40, 0.1) == [30, 40]


@pytest.mark.parametrize(("start", "end"), [(30, 40), (10, 30), (10, 35)])
def test_a_part_of_a_stepped_curve_is_the_same_curve(start, end):
    heels = np.linspace(start, end, 9)
    part = STEPPED.between(start, end)
    assert part.evaluate(heels)[0] == pytest.approx(STEPPED.evaluate(heels)[0])


def test_a_range_that_starts_on_a_step_sees_its_foot():
    assert STEPPED.peaks(30, 40, 0.1) == [40]


def test_less_keeps_the_step_and_the_other_curves_detail():
    heels = np.array([3.3, 29.9, 30, 30.1, 38])
    expected = STEPPED.evaluate(heels)[0] - 0.5 * np.sin(2 * np.radians(heels))
    assert STEPPED.less(SINE, 0.5).evaluate(heels)[0] == pytest.approx(expected, abs=1e-7)
    assert STEPPED.less(SINE, 0.5).last == 40
    expected = np.sin(2 * np.radians(heels)) - 0.3 * np.sin(np.radians(heels))
    assert SINE.less_sine(0.3).evaluate(heels)[0] == pytest.approx(expected, abs=1e-7)


def test_the_opposite_side_lies_at_negative_heel():
    both = curve_of([0, 90], [0, 0], [0.1, -0.1]).with_opposite(STEPPED)
    assert (both.first, both.last) == (-40, 90)
    assert [both.at(-35), both.at(-20), both.at(45)] == pytest.approx([-1.5, -2, 2.25])
    assert both.area(-40, 0) == pytest.approx(-math.radians(60))


@pytest.mark.parametrize(("gap", "last"), [((0.5, 99), 0), ((23, 99), 20), ((34, 36), 30)])
def test_a_curve_stops_short_of_its_first_gap(gap, last):
    def sample(heels):
        missing = (gap[0] < heels) & (heels < gap[1])
        return tuple(np.where(missing, np.nan, column) for column in sine(2)(heels))

    curve = Curve.sampled(sample, 1e-6)
    assert curve.last == last
    assert curve.area(0, last) == pytest.approx(math.sin(math.radians(last)) ** 2, abs=1e-6)


@pytest.mark.parametrize("nodes", [1, 2])
def test_a_curve_with_no_width(nodes):
    curve = curve_of([0] * nodes, [0.2] * nodes, [0.1] * nodes)
    values, slopes = curve.evaluate(np.array([0.0, 5.0]))
    assert values.tolist() == [curve.at(0), curve.at(5)] == [0.2, 0.2]
    assert slopes.tolist() == [0.1, 0.1]
    assert (curve.area(0, 30), curve.largest(0, 0)) == (0, (0, 0.2))
    assert curve.crossings(0, rising=True) == curve.peaks(0, 0, 0.01) == []
    assert curve.less(SINE, 1).with_opposite(curve).last == 0


@pytest.mark.parametrize("peak", [29.9995, 30.0005])
@pytest.mark.parametrize("start", [-10.0, 0.0])
def test_a_maximum_beside_a_node_is_not_moved_onto_it(peak, start):
    """It would then pass a limit of 30° that it fails. Cubic pieces hold a parabola exactly."""
    heels = np.arange(-10.0, 61.0, 10.0)
    curve = Curve(heels, 1 - ((heels - peak) / 60) ** 2, -2 * (heels - peak) / 60**2)
    assert curve.largest(start, 60.0)[0] == pytest.approx(peak, abs=1e-9)
