"""The keys for Appendix 3, section 3: lifting."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.values import NotNegative, Number, PerCent, Position, Positive, Words

ParagraphId = Literal[
    "lifting.bridge",
    "lifting.limits",
    "lifting.kg",
    "lifting.crane",
    "lifting.waters",
    "lifting.waves",
    "lifting.weather",
    "lifting.counter-ballast",
    "lifting.closures",
    "lifting.roll",
    "lifting.loss",
    "lifting.stowing",
    "lifting.transit",
    "lifting.tables",
    "lifting.between",
    "lifting.moments",
    "lifting.masses",
    "lifting.application",
]
Waters = Literal["sheltered", "exposed"]
Slew = Annotated[Number, Field(ge=-360, le=360)]


class ChartRow(Section):
    """The crane at one outreach. Between two rows every figure is linear."""

    outreach: NotNegative
    """From the pivot to the vertical through the hook, upright and on an even keel."""
    load: Positive
    """The safe working load, in tonnes, with the hook block and the slings."""
    head: Positive
    """The point from which the load hangs, above the baseline."""
    jib: tuple[Number, Positive] | None = None
    """The centre of the jib's mass: out from the pivot, and above the baseline."""


class Jib(Section):
    """All that slews or luffs, with any counterweight. The light ship includes it, stowed."""

    mass: Positive
    stowed: Position
    """Its centre of gravity in the light ship."""
    area: Positive
    """Its windage when raised, m², with the filling factor of a lattice applied."""


class Counterweight(Section):
    """Fixed, and a part of the light ship. It is only printed."""

    mass: Positive
    at: Position


class LiftingMode(Member):
    """One way of working the crane. It has its own cases and tables of permissible load."""

    waters: Waters
    slew: tuple[Slew, Slew] | None = None
    """Its sector, clockwise from the first to the second. Default: the crane's."""
    load: Positive | None = None
    """The most that she lifts in it, if less than the chart's greatest."""
    tanks: dict[str, PerCent] = Field(default_factory=dict)
    """The counter-ballast, taken before the lift: per cent of capacity, by the tank's id."""


class LiftingWeather(Section):
    """The limits of an operation that is checked by `method: limited`."""

    wind_speed: Positive
    """m/s, sustained for a minute at 10 m above the sea."""
    wind_pressure: Positive
    """Pa on her windage area at that speed, with the factors for shape and height."""
    duration: Positive
    """The longest that a load hangs, in hours."""
    speed: NotNegative
    """Her greatest speed meanwhile, in knots."""
    traffic: Words
    """How other traffic is restricted."""


class Lifting(Section):
    pivot: Position
    """On the slewing axis, at the height of the heel of the jib; or that heel, if it is fixed."""
    slew: tuple[Slew, Slew] = (-180.0, 180.0)
    """Its sector, clockwise from the first to the second: 0 is ahead, and 90 to starboard."""
    chart: Annotated[tuple[ChartRow, ...], Field(min_length=1)]
    """The maker's load chart, from the least outreach."""
    jib: Jib | None = None
    """Left out only for a lift over a roller or a fixed frame."""
    heel: Positive
    """The greatest at which the crane works reliably, in degrees."""
    trim: Positive | None = None
    """Likewise, in degrees. Default: `heel`."""
    load_area: NotNegative
    """The greatest windage of a load, m²."""
    method: Literal["main", "limited", "alternative"] = "main"
    wave_height: Positive | None = None
    """The highest waves of 3 % exceedance in which she lifts."""
    weather: LiftingWeather | None = None
    modes: Annotated[tuple[LiftingMode, ...], Field(min_length=1)]
    counterweight: Counterweight | None = None
    manual: Words | None = None
    """The document on board that has the maker's drawing of the crane and its instructions."""


class Hook(Section):
    load: NotNegative
    """In tonnes, with the hook block and the slings. 0 for the jib alone."""
    outreach: NotNegative
    slew: Slew
    """Degrees: 0 is ahead, 90 to starboard, and −90 to port."""
    area: NotNegative | None = None
    """The windage of the load, m². Default: `lifting.load_area`."""
