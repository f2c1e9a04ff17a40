"""The keys for Appendix 3, section 1: anchor handling."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, Identifier, NotNegative, Number, Positive, Words

ParagraphId = Literal[
    "anchor-handling.bridge",
    "anchor-handling.limits",
    "anchor-handling.general",
    "anchor-handling.gear",
    "anchor-handling.lever",
    "anchor-handling.before",
    "anchor-handling.openings",
    "anchor-handling.roll",
    "anchor-handling.tables",
    "anchor-handling.zones",
    "anchor-handling.stuck",
]


class TowingPins(Member):
    """A pair, one on each side of the centreline; or any other stop to the wire's movement."""

    x: Abscissa
    y: NotNegative
    """From the centreline to the inner side of a pin."""
    z: Positive
    """Of its top, above the baseline."""
    greatest_tension: Positive | None = None
    """Tonnes, if less than the design tension. Not for the pair nearest the centreline."""


class AnchorGear(Member):
    """Wire, chain or an anchor that is on board for the work, and not in the light ship."""

    mass: Positive
    lcg: Abscissa
    tcg: Number = 0.0
    vcg: Positive


class AnchorHandling(Section):
    bollard_pull: Positive
    """Tonnes: the greatest continuous."""
    winch_pull: Positive
    """Tonnes: the greatest."""
    brake_holding: Positive
    """Tonnes: the greatest."""
    thrust_height: Number
    """Of the line of her propellers' thrust, above the baseline."""
    roller: tuple[Abscissa, Positive]
    """x of the after side of the stern roller, and z of its top."""
    pins: Annotated[tuple[TowingPins, ...], Field(min_length=1)]
    gear: tuple[AnchorGear, ...]
    """`[]` declares that the light ship includes it all."""
    winch: tuple[Abscissa, Positive] | None = None
    """x, z of the point where the wire leaves the drum."""
    greatest_draught: Positive | None = None
    """Moulded, amidships, before the wire is loaded. Default: the summer draught."""
    kg: Positive | None = None
    """The corrected KG that the tables of tension hold for. Default: her cases' highest."""
    roll_reduction: Words | None = None
    """How her anti-rolling devices are used during the work."""


class Wire(Section):
    tension: Positive
    """Tonnes."""
    angle: Annotated[NotNegative, Field(le=90)]
    """Degrees from the centreline, in plan, to either side."""
    pins: Identifier | None = None
    """The pair that it runs between. Needed if she has several."""
    stuck_anchor: bool = False
    """She lies over a stuck anchor with little or no way on, so the angle may be under 5°."""
