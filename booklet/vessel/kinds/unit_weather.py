"""The keys for the wind, the mooring and the ice of a drilling unit or a platform."""

from typing import Annotated, Literal

from pydantic import Field

from booklet.vessel.sections import Member, Section
from booklet.vessel.shape_keys import Cylinder, Prism
from booklet.vessel.values import (
    Box,
    Fraction,
    NotNegative,
    Number,
    Position,
    Positive,
    Words,
)

ParagraphId = Literal[
    "unit-weather.bridge", "unit-weather.winds", "unit-weather.holding", "unit-weather.icing",
    "unit-weather.method", "unit-weather.tests", "unit-weather.rose", "unit-weather.moments",
    "unit-weather.ice",
]  # fmt: skip

Surface = Literal[
    "sphere", "upper-hull", "smooth-triangle", "smooth-square", "smooth-pentagon", "smooth-hexagon",
    "smooth-circle", "smooth-rounded", "smooth-rectangle", "box", "deckhouse", "central-deckhouse",
    "derrick-portal", "cylinder", "square-column", "truss", "four-sided-leg", "three-sided-leg",
    "bare-derrick", "derrick", "clad-derrick", "helideck", "beams", "rails", "small-parts", "rope",
    "thick-rope",
]  # fmt: skip
WeatherMode = Literal["transit", "operating", "survival", "changing-draught"]
SeaName = Literal["baltic", "barents", "caspian", "okhotsk", "black", "azov"]
Season = Literal["winter", "spring", "summer", "autumn"]
Angles = Annotated[tuple[Annotated[Number, Field(ge=0, le=90)], ...], Field(min_length=2)]


class Coefficients(Section):
    coefficient: Positive | None = None
    """C_S, in place of that of its surface."""
    filling: Fraction | None = None
    """The solid part of its outline, in place of that of its surface."""


class ExposedBody(Coefficients):
    """How the wind meets a body of the hull, or a buoyant part."""

    surface: Surface | None = None
    """Default: by its role and its shape."""
    exposed: bool = True
    """False if a member stands for it, as a lattice does for the buoyancy of a leg."""


class ExposedMember(Coefficients, Member):
    """Exactly one of `box`, `prism`, `cylinder`, and `area` with `at`."""

    surface: Surface
    """Its row of Table 2.4.3.3-2."""
    box: Box | None = None
    prism: Prism | None = None
    taper: Fraction = 1.0
    """Of a box or a prism: the size of its top over that of its foot."""
    cylinder: Cylinder | None = None
    area: Positive | None = None
    """m², the same from every side."""
    at: Position | None = None
    """The centre of `area`."""
    overhangs: bool | None = None
    """Whether the wind gets under it as she inclines. Default: only under a helideck."""
    leg: bool | None = None
    """Whether it goes down with her legs. Default: a three-sided or four-sided leg does."""


class Wind(Section):
    """The design wind of a mode, and the waves that go with it."""

    speed: Positive | None = None
    """m/s, the mean of 10 minutes at 10 m (2.5.1.2). Default: that of 2.5.1.3."""
    source: Words | None = None
    """Of `speed`: the data or the yard's instruction."""
    sheltered: bool = False
    wave_height: Positive | None = None
    """Of 3 % probability (2.5.2). Default, in survival: that of Appendix 5."""
    wave_period: Positive | None = None
    """The mean period of the large waves, s."""


class Winds(Section):
    transit: Wind = Wind.blank()
    operating: Wind = Wind.blank()
    survival: Wind = Wind.blank()
    changing_draught: Wind = Wind.blank()


class Sea(Section):
    """Where she works, for the wind and the waves of survival by Appendix 5."""

    name: SeaName
    region: Annotated[int, Field(ge=1)] | None = None
    """On the appendix's map. Default: the whole sea."""
    season: Season = "winter"
    """The stormiest in which she works."""


class LiftCurve(Section):
    """Read from the charts of Appendix 4."""

    aspect: Positive | None = None
    """λ: the upper hull's size across the wind over that along it. Default: any."""
    height: Positive | None = None
    """The height of its centre above the water, over its size along the wind. Default: any."""
    angles: Angles
    """Rising from 0."""
    lift: tuple[Number, ...]
    """C_Z at each."""
    moment: tuple[Number, ...]
    """m_y at each; positive if it adds to the inclination."""


class HelideckLift(Section):
    angles: Angles
    lift: tuple[Number, ...]
    """C_Z in an unbounded flow."""


class Lift(Section):
    curves: tuple[LiftCurve, ...] = ()
    """Of the upper hull: the bodies of the role `deck`."""
    helideck: HelideckLift | None = None


class ModelTest(Section):
    """For the unit at full size, without the allowance for small parts."""

    draught: Positive
    azimuth: Annotated[Number, Field(ge=0, lt=360)]
    """Toward which the wind blows."""
    angles: Angles
    """Rising from 0."""
    forces: tuple[Positive, ...]
    """kN at each."""
    moments: tuple[Positive, ...]
    """kN·m about the waterline at each."""


class ModelTests(Section):
    source: Words
    """The report, and its approval."""
    speed: Positive
    """m/s at 10 m, for which the figures are given."""
    runs: Annotated[tuple[ModelTest, ...], Field(min_length=1)]


class Fairlead(Member):
    at: Position
    mirrored: bool = False
    pull: NotNegative
    """kN: the vertical part of the tension of its lines."""


class Holding(Section):
    """What keeps her on station (2.1)."""

    fairleads: tuple[Fairlead, ...] = ()
    thrusters: tuple[Position, ...] = ()
    """The centre of each that works."""
    released: bool = False
    """Whether she can be freed within 3 hours, and so survives adrift (2.1.1.2)."""
    current: NotNegative
    """m/s, all its parts together (2.5.3)."""
    drifting_ice: NotNegative
    """kN·m: M_i of 2.4.2.1.3, by an approved method. 0 declares that she meets none while held."""


class UnitWeather(Section):
    winds: Winds = Winds.blank()
    sea: Sea | None = None
    bodies: dict[str, ExposedBody] | None = None
    """By id."""
    members: tuple[ExposedMember, ...] = ()
    """All that the wind meets besides the hull and the buoyant parts."""
    oblique_wind: Literal["projected", "appendix-3"] = "projected"
    """From the areas that each azimuth sees, or from four directions."""
    lift: Lift | None = None
    model_tests: ModelTests | None = None
    """They take the place of the calculated wind."""
    drift_depth: Annotated[tuple[tuple[Positive, Number], ...], Field(min_length=2)] | None = None
    """From model tests (2.4.4.1): rising draughts, each with the depth at which drift is
    resisted."""
    holding: Holding | None = None
    """Default: she is never moored or held by thrusters."""
    manned: bool = True
    snow: NotNegative | None = None
    """kg/m², from the map of 2.5.5.2.1. Default: by `manned` and `ship.icing`."""
