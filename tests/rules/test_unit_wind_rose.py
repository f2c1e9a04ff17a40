"""Appendix 3: an oblique wind on a unit, from that of four directions."""

import math

import numpy as np
import pytest

from booklet.rules.modu2022.wind import heeling
from booklet.rules.modu2022.wind_rose import Load, from_four, oblique
from tests.rules.platforms import (
    SQUARE,
    floating,
    platform,
)

approx = pytest.approx


def test_the_rose_has_the_maxima_of_its_appendix():
    angles = np.linspace(0, 90, 901)
    forces = [float(oblique(np.array(100.0), np.array(150.0), each)) for each in angles]
    shift = 0.66 * math.sqrt(50 / 250)
    assert max(forces) == pytest.approx(125 + 25 / math.sin(2 * shift), rel=1e-5)  # (3.3)
    assert angles[np.argmax(forces)] == pytest.approx(45 + math.degrees(shift), abs=0.1)
    assert (forces[0], forces[-1]) == pytest.approx((100, 150))
    assert oblique(np.array(100.0), np.array(104.0), 45) == pytest.approx(1.25 * 102)  # (3.4)


def test_the_rose_takes_the_place_of_projection(tmp_path):
    projected, rose = (
        floating(platform(tmp_path, SQUARE, oblique_wind=each))
        for each in ("projected", "appendix-3")
    )
    abeam = heeling(projected, 90).moment
    assert heeling(projected, 135).moment == pytest.approx(abeam * math.sqrt(2))
    assert heeling(rose, 135).moment == pytest.approx(abeam * 1.25)
    assert (len(heeling(rose, 135).notes), heeling(projected, 135).notes) == (1, ())


@pytest.mark.parametrize("apart", [6.9, 7.1])
def test_forces_are_alike_within_seven_per_cent_of_their_sum(apart):
    first, second, sine = 100 + apart, 100 - apart, math.sin(math.radians(60))
    shift = 0.66 * math.sqrt(apart / 100)
    unlike = 0.75 * first + 0.25 * second + apart / math.tan(2 * shift) * sine  # (3.1)
    alike = 100 * (1 + 0.25 * sine)  # (3.2)
    assert oblique(np.array(first), np.array(second), 30) == approx(alike if apart < 7 else unlike)


@pytest.mark.parametrize(("azimuth", "levers"), [(30, (10, 20)), (120, (20, 30)), (300, (40, 10))])
def test_each_quarter_blends_its_own_two_levers(azimuth, levers):
    four = {0: 10, 90: 20, 180: 30, 270: 40}
    found = from_four(lambda each: Load(np.array(100.0), np.array(100.0 * four[each])), azimuth)
    assert found.moment / found.force == approx(0.75 * levers[0] + 0.25 * levers[1])
