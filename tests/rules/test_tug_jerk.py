"""3.7.3.2.2 of 2018: the angle of the maximum, on curves that are drawn for the purpose."""

from types import SimpleNamespace

import numpy as np
import pytest

from booklet.rules.condition import Heeled
from booklet.rules.rs2018.tug_jerk import angle_of_maximum
from booklet.statics.curve import Curve

FLAT, ROUNDED = 40 * 0.02**0.25, 20 * 0.02**0.5  # from the top to where each has fallen by 1 cm


def maximum(heels, levers, slopes):
    curve = Curve(heels, levers, slopes)
    return angle_of_maximum(Heeled("starboard", SimpleNamespace(flooding_angle=None), curve))


def flat(off):
    return 0.5 * (1 - (off / 40) ** 4)


def rounded(off):
    return 0.5 * (1 - (off / 20) ** 2)


@pytest.mark.parametrize(
    ("rising", "top", "falling", "angle"),
    [
        (flat, 40, rounded, 40 + (ROUNDED - FLAT) / 2),
        (rounded, 20, lambda off: rounded(off / 3), 20),
    ],
)
def test_the_middle_of_a_level_stretch_counts_if_it_is_before_the_maximum(
    rising, top, falling, angle
):
    def lever(heels):
        return np.where(heels < top, rising(heels - top), falling(heels - top))

    heels = np.arange(0.0, 61.0)
    slopes = (lever(heels + 1e-6) - lever(heels - 1e-6)) / 2e-6
    assert maximum(heels, lever(heels), slopes) == pytest.approx(angle, abs=0.005)


def test_the_level_stretch_begins_where_the_curve_last_comes_within_1_cm():
    """It is 0.49 m halfway from 15° to 20°, and again halfway from 30° to 31°."""
    heels, levers = [0, 10, 15, 20, 30, 31], [0, 0.4903, 0.4897, 0.4903, 0.5, 0.48]
    assert maximum(heels, levers, [0.05, 0, 0, 0, 0, 0]) == pytest.approx((17.5 + 30.5) / 2)
