"""The keys for drilling units and floating platforms."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.common_keys import Item
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, NotNegative, Number, PerCent, Position, Positive


class RollToward(Section):
    azimuth: Annotated[Number, Field(ge=0, lt=360)]
    """Toward which she inclines. The opposite one rolls alike, unless it is listed too."""
    variance: NotNegative
    """deg²."""


Variance = NotNegative | tuple[RollToward, ...] | None


class Seaway(Section):
    """Her motions in the design waves of a mode, by an approved method (3.1.4.2)."""

    roll_variance: Variance = None
    """D_φ of 3.1.4.1, deg²: one for every axis, or by azimuth."""
    motion_variance: NotNegative | None = None
    """D_hf of 3.1.4.4, m², of the water against her openings."""
    motion_variance_at: dict[str, NotNegative] | None = None
    """By the id of an opening that has its own."""


class Mode(Seaway):
    draught: Positive | None = None
    """Moulded. The standard cases are ballasted to it, and no case may be deeper. Default: they are
    only brought upright, and the summer draught is the limit."""
    least_draught: Positive | None = None
    """Where its table of allowable KG begins, and the least that a case may have."""
    loads: tuple[Item, ...] = ()
    """The most that she carries in it besides her stores: pipe, bulk, deck load."""
    tanks: dict[str, PerCent] | None = None
    """Per cent of capacity, by id, of the tanks that hold neither stores nor ballast."""


class Transit(Mode):
    heavier_roll_variance: Variance = None
    """As `roll_variance`, in a sea one grade above the design one (3.2.1.2.2)."""


class Survival(Mode):
    alternative: bool = False
    """Whether 3.2.1.3 takes the place of the ratios of areas, for a unit with two pontoons."""
    legs_down: NotNegative = 0.0
    """Of a self-elevating unit: by how much her legs are lowered."""


class Changing(Seaway):
    draught: Positive | None = None
    """The deepest to which she submerges. Default: that of her deepest mode."""


class Movable(Member):
    """A heavy load that is moved about her (1.4.4). It is no part of the light ship."""

    mass: Positive
    stowed: Position
    """Its centre in transit and in survival."""
    extremes: tuple[Position, ...] = ()
    """Its centre at the ends of its travel. The operating cases take the worst."""


class Legs(Section):
    """All together, with their spud cans. The hull and the light ship have them fully raised."""

    mass: Positive
    lcg: Abscissa
    tcg: Number = 0.0
    vcg: Number
    length: Positive | None = None
    """Default: that of the hull's legs and spud cans."""
    tip: Number | None = None
    """The z of their lower ends. Default: likewise."""


class Step(Section):
    tanks: dict[str, PerCent]
    """What these ballast tanks hold when it ends. They are worked together, at steady rates."""
    minutes: Positive | None = None


class Sequence(Member):
    """An order of ballasting (1.4.9)."""

    start: str
    """The id of the case that it begins from."""
    steps: tuple[Step, ...] = ()
    """Default: found by the program, to `draught`."""
    draught: Positive | None = None
    """Moulded, at which it ends."""


class Unit(Section):
    transit: Transit = Transit.blank()
    legs_lowered: Mode | None = None
    """Of a self-elevating unit: 3.2.2.1.2. Keys that it lacks are those of `transit`, but for her
    motions."""
    operating: Mode | None = None
    """Afloat: the normal condition of 1.2.2."""
    survival: Survival | None = None
    changing_draught: Changing | None = None
    """The temporary condition, while she submerges or rises."""
    roll_from: Literal["upright", "wind-heel"] = "upright"
    """From where she rolls to windward in Fig. 3.1.1-1. The default is the stricter."""
    legs: Legs | None = None
    movable: tuple[Movable, ...] = ()
    largest_moved: Positive | None = None
    """m of 3.1.3, t, if a load heavier than any of `movable` is moved about her."""
    sequences: tuple[Sequence, ...] | None = None
    """Default: from transit down to her deepest mode, and from operating to survival."""
    ballast_rate: Positive | None = None
    """t/h, of all her pumps together: gives the time of a step that has no `minutes`."""
