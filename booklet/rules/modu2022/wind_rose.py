"""Appendix 3: the wind from any direction, from that of the four main ones."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array

SHIFT = 0.66  # rad: k
ALIKE = 0.07  # of |δF| / (F_i + F_i+1)


class Load(NamedTuple):
    """Of the wind, by inclination."""

    force: Array  # kN
    moment: Array  # kN·m, about the waterline


def oblique(first: Array, second: Array, angle: float) -> Array:
    """At an angle from the direction of the first force toward that of the second. (3.2) is for
    forces that are alike, as (3.4) has it, and never gives less than the blend of the two."""
    beta = math.radians(angle)
    blend = first * math.cos(beta) ** 2 + second * math.sin(beta) ** 2
    apart, both = np.abs(first - second), first + second
    unlike = apart / np.maximum(both, 1e-12)
    shift = SHIFT * np.sqrt(np.maximum(unlike, ALIKE))
    by_first = blend + apart / 2 / np.tan(2 * shift) * math.sin(2 * beta)
    by_second = np.maximum(both / 2 * (1 + 0.25 * math.sin(2 * beta)), blend)
    return np.where(unlike < ALIKE, by_second, by_first)


def from_four(load_toward: Callable[[float], Load], azimuth: float) -> Load:
    """The appendix gives no lever, so that of the two forces is blended as they are."""
    angle = azimuth % 90
    first = load_toward(azimuth - angle)
    if not angle:
        return first
    second = load_toward((azimuth - angle + 90) % 360)
    force, share = oblique(first.force, second.force, angle), math.sin(math.radians(angle)) ** 2
    one, other = (each.moment / np.maximum(each.force, 1e-12) for each in (first, second))
    return Load(force, force * (one + share * (other - one)))
