"""The keys for 3.11: supply vessels."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Box, NotNegative, Number, Positive, Words

ParagraphId = Literal[
    "supply.bridge",
    "supply.stern",
    "supply.curve",
    "supply.cargo",
    "supply.offshore",
    "supply.no-towing",
    "supply.pipes",
    "supply.pipe-windage",
    "supply.water",
    "supply.ice",
    "supply.masses",
]


class PipeSize(Section):
    diameter: Positive
    """Outside, in metres."""
    count: Annotated[int, Field(gt=0)]
    wall: NotNegative = 0.0
    """Its thickness, which holds no water. Default: the whole stack counts as open to water."""
    ice: Positive | None = None
    """Tonnes in one pipe, for a diameter beyond the table of the rules."""


class PipeStack(Member):
    """One length of pipes, lying fore and aft."""

    box: Box
    mass: Positive
    """Dry."""
    vcg: Number | None = None
    """Default: the middle of the box."""
    sizes: Annotated[tuple[PipeSize, ...], Field(min_length=1)]
    plugged: bool = False
    water_factor: Annotated[NotNegative, Field(le=1)] = 1.0
    """The part of the rule's water that is taken, for plugged pipes or a high stack."""
    water_calculation: Words | None = None
    """The calculation of that factor, as the Register has reviewed it."""


class Supply(Section):
    curve: Literal["alternative", "general"] | None = None
    """The criteria for the righting lever curve: those of the chapter, or of 2.2.1. Default:
    alternative for a supply vessel, and general for any other ship."""
    stern: tuple[Abscissa, Positive] | None = None
    """x, z of the deck at the stern. Default: the after end of the deck edge."""
    pipes: tuple[PipeStack, ...] = ()
    """The stacks that she carries on deck together."""
    towing: bool = False
    """If true, she needs the section `tug`."""
    anchor_handling: bool = False
    """If true, she needs the section `anchor_handling`."""
