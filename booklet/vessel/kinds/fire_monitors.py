"""The keys for 1.6.4: fire monitors."""

from typing import Literal

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Number, Positive

ParagraphId = Literal[
    "fire-monitors.bridge",
    "fire-monitors.general",
    "fire-monitors.moment",
    "fire-monitors.heel",
    "fire-monitors.use",
]


class FireMonitor(Member):
    reaction: Positive
    """kN, at its greatest flow."""
    z: Positive
    """Of its axis, above the baseline."""


class Thruster(Member):
    thrust: Positive
    """kN, athwartships."""
    z: Number
    """Of its axis, above the baseline; negative below the keel."""


class FireMonitors(Section):
    """For fighting fires on other ships."""

    monitors: tuple[FireMonitor, ...]
    thrusters: tuple[Thruster, ...]
    """`[]` declares that she has none."""
