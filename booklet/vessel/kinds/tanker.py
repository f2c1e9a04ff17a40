"""The keys for 3.4: tankers."""

from typing import Literal

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Box, PerCent, Positive, Words

# fmt: off
ParagraphId = Literal[
    "tanker.full", "tanker.coamings", "tanker.instrument", "tanker.worst-case",
    "tanker.operations", "tanker.instructions", "tanker.slack", "tanker.quick",
    "tanker.sequences", "tanker.planning", "tanker.control", "tanker.monitoring",
    "tanker.stopping", "tanker.computer", "tanker.emergency", "tanker.by-hand",
    "tanker.capacities",
]
# fmt: on
Duty = Literal["transport", "bunkering", "bilge-water", "oil-recovery"]


class Coaming(Member):
    box: Box
    """The space that it encloses, up to its top. What lies under the deck is cut away."""


class CargoSequence(Section):
    case: str
    """The id of the case with cargo from which it starts."""
    stages: tuple[dict[str, PerCent], ...]
    """For each, the tanks that are worked together, and the per cent that each ends with."""


class Tanker(Section):
    oil: bool = True
    """Whether she is an oil tanker."""
    combination_carrier: bool = False
    duty: Duty = "transport"
    """Any but transport adds the case of 3.4.2, and means that she works cargo at sea."""
    coamings: tuple[Coaming, ...] | None = None
    """Against spills on deck. `[]` declares that there are none."""
    breadths: dict[str, Positive] | None = None
    """Of cargo and ballast tanks that have only a calibration table, by id."""
    sequences: tuple[CargoSequence, ...] = ()
    """Of cargo operations. A case that has none gets the program's."""
    control: Words | None = None
    """Her means of controlling cargo operations: pumps, valves, gauges."""
    monitoring: Words | None = None
    """How their progress is watched, and what gives early warning."""
    stopping: Words | None = None
    """Her means of stopping them."""
    computer: Words | None = None
    """How her computer and automatic systems are used in them."""
