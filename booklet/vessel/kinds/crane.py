"""The keys for 4.1 of 2018: floating cranes and crane ships."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import NotNegative, Positive

ParagraphId = Literal[
    "crane.bridge",
    "crane.limits",
    "crane.load",
    "crane.region",
    "crane.method",
    "crane.working",
    "crane.loss",
    "crane.openings",
    "crane.anti-heeling",
    "crane.heavy",
    "crane.special",
    "crane.under-way",
    "crane.deck-cargo",
    "crane.idle",
    "crane.curve",
    "crane.by-hand",
    "crane.windage",
    "crane.moments",
    "crane.roll",
]

Structure = Literal["box", "girder", "deck-gear", "beam-truss", "tube-truss", "pipe", "other"]
State = Literal["working", "under-way", "idle"]


class CraneRoll(Section):
    """Amplitudes by 4.1.6.2, in degrees: each the largest for any loading that she may have."""

    working: NotNegative | None = None
    transit: Positive | None = None
    passage: Positive | None = None
    model_tests: bool = False
    """They are from model tests, and so are not lessened by 4.1.6.3."""


class CraneElement(Section):
    """What one of her `windage` parts is."""

    part: str
    kind: Structure
    """Its row of Table 4.1.5.3."""
    diameter: Positive | None = None
    """Of a pipe, m."""
    beams: Annotated[int, Field(ge=1)] = 1
    """How many like it stand one behind another."""
    gap: NotNegative | None = None
    """Between those, over the height of one."""


class CraneRopes(Member):
    """A rope, or a row of them."""

    area: Positive
    """By 4.1.5.1.4, m²."""
    diameter: Positive
    """Of one rope, m."""
    z: Positive
    """Of the centre of the area, above the baseline."""
    top: Positive
    """Above the baseline."""
    states: tuple[State, ...] = ("working", "under-way", "idle")
    """In which they stand so."""


class FloatingCrane(Section):
    """With it she is checked by 4.1 of 2018, and not by Appendix 3."""

    wind_force: Annotated[int, Field(ge=1, le=8)]
    """Beaufort, to which she may work."""
    sea_state: Annotated[int, Field(ge=0, le=6)]
    """To which she may work; 0 for still water alone."""
    crane_ship: bool = False
    """Of the type `floating-crane`, but with a ship's hull: under way she rolls by 2.1.5."""
    jib: Structure = "other"
    """Its row of Table 4.1.5.3."""
    roll: CraneRoll | None = None
    greatest_roll: Positive | None = None
    """At which the crane works reliably, degrees."""
    ropes: tuple[CraneRopes, ...] | None = None
    """`[]` declares that none has any windage."""
    elements: tuple[CraneElement, ...] = ()
    damping: tuple[tuple[Positive, Positive], ...] | None = None
    """Swing in degrees, and δl of App. 2, 1.4 in m. `[]` leaves the damping out."""
    automatic_anti_heeling: bool | None = None
    """Whether her counter-ballast is moved automatically."""
    regional_pressure: Positive | None = None
    """q in transit, kPa, of a floating crane that keeps to one region (4.1.9.4)."""
