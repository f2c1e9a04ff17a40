"""The keys for 3.9: ships under 24 m."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Section
from booklet.vessel.values import Positive, Words

ParagraphId = Literal[
    "small.bridge",
    "small.area",
    "small.turning-limit",
    "small.weather",
    "small.decision",
    "small.special-seas",
    "small.following",
    "small.turning",
    "small.trials",
    "small.crowding",
    "small.deckhouses",
    "small.icing",
]

Angle = Annotated[Positive, Field(le=90)]


class TurningTrial(Section):
    """From the acceptance trials of the first ship of her series (3.9.8)."""

    speed: Positive
    """Knots, on entering the turn."""
    rudder_angle: Angle
    heel: Angle | None = None
    """In the steady turn. Not needed for a passenger ship."""
    crowded_heel: Angle | None = None
    """The same, with the moment of her crowded `passengers` simulated."""
    gm: Positive | None = None
    """Corrected, at the trial."""
    report: Words | None = None


class SmallShip(Section):
    refuge_distance: Positive | None = None
    """The farthest that she may be from a place of refuge, in nautical miles."""
    sea_state: Annotated[int, Field(ge=1, le=6)] | None = None
    """The highest in which she may be at sea. Default: that of 3.9.2.2 or 3.9.2.3."""
    register_decision: Words | None = None
    """The document by which the Register allows a wider area or a higher sea state (3.9.2.4)."""
    turning: TurningTrial | None = None
