"""The keys for 3.10: containers."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.common_keys import BridgeView
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, NotNegative, Number, Position, Positive, Words

ParagraphId = Literal[
    "containers.bridge",
    "containers.stacks",
    "containers.view",
    "containers.speed",
    "containers.tiers",
    "containers.heel",
    "containers.turning",
    "containers.inclining",
    "containers.masses",
    "containers.by-hand",
    "containers.plan",
    "containers.control",
]


class ContainerType(Member):
    length: Positive
    width: Positive
    height: Positive
    gross_mass: Positive
    """The maximum, with its cargo."""
    tare: Positive


class Bay(Member):
    x: Abscissa
    """Of the centre of its containers."""


class StackBlock(Member):
    """Stacks that are alike: one in each of its rows, in each of its bays."""

    bays: tuple[str, ...]
    rows: tuple[Number, ...]
    """The y of each row's centre."""
    base: Number
    """The underside of the lowest container, above the baseline."""
    tiers: Annotated[int, Field(ge=1, le=15)]
    stack_mass: Positive
    """The most that one stack may weigh."""
    hold: str | None = None
    """The hold that it is in. Default: it is on deck."""
    type: str | None = None
    """Of its containers. Default: the only one in `types`."""
    clearance: NotNegative = 0.0
    """Between one tier and the next."""


class ServiceInclining(Section):
    """How her GM is measured in service (2018: 3.10.9)."""

    manual: Words
    """The approved installation, and its operating manual."""
    between: tuple[str, str] | None = None
    """The two tanks, one on each side, that water is moved between."""
    mass: Positive | None = None
    """Of the water that is moved."""
    accuracy: Positive | None = None
    """Of a reading of heel, in degrees."""


class Containers(Section):
    types: tuple[ContainerType, ...] = ()
    bays: tuple[Bay, ...] = ()
    blocks: tuple[StackBlock, ...] = ()
    coaming: tuple[Position, ...] | None = None
    """The upper edge of the hatch coamings: starboard side, mirrored. Give it only if containers
    on deck stand on the hatch covers alone."""
    bridge: BridgeView | None = None
    inclining: ServiceInclining | None = None
    form_factor: tuple[tuple[Positive, Positive], ...] | None = None
    """Moulded draught and C, for the option B 2.3 of the IS Code."""
