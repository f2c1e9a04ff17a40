"""The keys for 3.8: dredgers."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import (
    LiquidDensity,
    NotNegative,
    Number,
    Outline,
    Position,
    Positive,
    Words,
)

ParagraphId = Literal[
    "dredger.bridge",
    "dredger.draught",
    "dredger.zones",
    "dredger.transit",
    "dredger.chain",
    "dredger.working",
    "dredger.open-hopper",
    "dredger.spoil",
    "dredger.limits",
    "dredger.dumping",
    "dredger.conveyor",
    "dredger.grab",
    "dredger.ice",
    "dredger.masses",
    "dredger.by-hand",
]
State = Literal["solid", "liquid"]


class DredgingZone(Section):
    zone: Literal[1, 2]
    """1 is within 20 miles of the coast, and 2 is her whole area of navigation."""
    draught: Positive | None = None
    """Moulded, at her dredging load line. Default: she has none, and keeps to the summer one."""


class Hopper(Section):
    hold: str
    """The id of the hold that is the hopper, up to the top of its coaming."""
    overflows: tuple[Position, ...]
    """Points on the lower edge of each overflow, at its highest setting. `[]` if she has none."""
    one_sided_dumping: bool
    """False only if her doors and their drive cannot open on one side alone."""
    recesses: NotNegative = 0.0
    """The volume of the recesses for the bottom doors, m³."""
    bulkhead: bool = False
    """Whether it has a longitudinal bulkhead, so that under rs-2018 all spoil is solid."""


class GearPosition(Section):
    at: Position
    """Its centre of gravity."""
    outline: Outline | None = None
    """x, z of its profile, which then is not among `windage`."""


class DredgingGear(Member):
    """A ladder, a suction pipe or a spud. The light ship has it secured for sea."""

    mass: Positive
    plan_area: NotNegative
    """Its horizontal projection, m², which gathers ice."""
    stowed: GearPosition
    working: GearPosition | None = None
    """The highest in normal work."""


class SpoilVolume(Section):
    volume: Positive
    """m³."""
    at: Position


class Buckets(Section):
    count: Annotated[int, Field(gt=0)]
    """On the upper run of the chain, from tumbler to tumbler."""
    volume: Positive
    """Of one, m³."""
    at: Position
    """The centre of their spoil, with the ladder secured for sea."""


class BucketChain(Section):
    mass: Positive
    at: Position


class Conveyor(Section):
    """A long chute or a conveyor, swung abeam."""

    mass: Positive
    """Empty. The light ship has it on the centreline, at the same height."""
    spoil: Positive
    """t, when it is full."""
    at: Position
    """The centre of the two together. It is tried to both sides."""


class Dredger(Section):
    kind: Literal["hopper", "bucket", "other"]
    """A hopper dredger or barge, a bucket dredger, or any other."""
    zones: Annotated[tuple[DredgingZone, ...], Field(min_length=1)]
    """Where she works."""
    hopper: Hopper | None = None
    gear: tuple[DredgingGear, ...] | None = None
    """`[]` declares that she has none."""
    buckets: Buckets | None = None
    chain: BucketChain | None = None
    """The bucket chain, if it is taken off for a voyage."""
    pipeline: SpoilVolume | None = None
    """The spoil pipeline within the ship."""
    dipper: SpoilVolume | None = None
    """The bucket of a dipper or a backhoe, at its highest."""
    grab_volume: Positive | None = None
    """Of the grab of her crane, m³."""
    conveyor: Conveyor | None = None
    transit: Words | None = None
    """How she is made ready for a voyage: what is dismantled, and how the gear is secured."""


class Spoil(Section):
    density: LiquidDensity
    """t/m³."""
    volume: Annotated[Number, Field(ge=0)] | None = None
    """m³. Default: up to the overflow."""
    state: State | None = None
    """Default: liquid up to 1.3 t/m³, and solid above."""
    water: bool = True
    """Whether sea water lies on it, up to the overflow."""
    overflow: bool = True
    """False if the overflows are shut, so that the hopper fills to its coaming."""
