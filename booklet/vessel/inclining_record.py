"""The keys for what the forms of a unit's inclining test record (MODU Rules, Appendix 2.1)."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import NotNegative, Number, Positive, Words

TankState = Literal["pressed", "full", "slack", "residue", "empty"]


class WindReading(Section):
    speed: NotNegative
    """m/s."""
    direction: Annotated[Number, Field(ge=-180, le=180)] | None = None
    """Whence it blew, in degrees from the bow, positive to starboard."""
    time: Words | None = None


class Measured(Section):
    """Her dimensions as built."""

    length: Positive
    breadth: Positive
    depth_port: Positive
    depth_starboard: Positive


class Inspected(Member):
    """A tank. Its mass is that of the `surplus` or `missing` item with the same id."""

    state: TankState
    fsm: NotNegative = 0.0
    """Its share of the test's `fsm`."""


class Record(Section):
    """What is left out is printed as a blank, and a condition that rests on it is not evaluated."""

    owner: Words | None = None
    purpose: Words | None = None
    chairman: Words | None = None
    members: tuple[Words, ...] = ()
    surveyor: Words | None = None
    began: Words | None = None
    ended: Words | None = None
    instruction: Words | None = None
    """The approved one, and any departure from it."""
    documents: tuple[Words, ...] = ()
    measured: Measured | None = None
    wind: tuple[WindReading, ...] = ()
    current: NotNegative | None = None
    """m/s."""
    wave_height: NotNegative | None = None
    clearance: NotNegative | None = None
    """The least depth of water under her bottom."""
    air_temperature: Number | None = None
    water_temperature: Number | None = None
    sample_depth: NotNegative | None = None
    precipitation: Words | None = None
    ice: Words | None = None
    mooring: Words | None = None
    tanks: tuple[Inspected, ...] = ()
    drained: Words | None = None
    """What the commission found of the spaces that were to be dry."""
    valves: Words | None = None
    """Of the pressed tanks: whether they were shut and sealed."""
    settled_hours: NotNegative | None = None
    """For which the pressed tanks stood before they were checked."""
    designed_gm: Positive | None = None
    """As calculated beforehand for her loading at the test."""
    weights: Words | None = None
    """What was shifted, and how its mass was found."""
    instruments: Words | None = None
    """Where they stood, and how they were checked."""
    remarks: Words | None = None
    processed_by: Words | None = None
