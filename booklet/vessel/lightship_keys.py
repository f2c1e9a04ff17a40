"""The keys of the light ship: her inclining test or what stands for it, and what has changed."""

import datetime
import math
from typing import Literal

from pydantic import Field

from booklet.vessel.inclining_record import Record
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, NotNegative, Number, Positive, WaterDensity, Words

Basis = Literal["inclined", "sister", "exempt", "estimate"]


class IncliningReport(Section):
    number: str | None = None
    place: Words | None = None
    date: datetime.date | None = None
    endorsed_by: Words | None = None


class SolidBallast(Member):
    mass: Positive
    lcg: Abscissa
    tcg: Number = 0.0
    vcg: Number


class Surplus(SolidBallast):
    """On board at the test, and no part of the light ship."""

    kind: Literal["other", "inclining", "ballast"] = "other"
    """The inclining weights, and ballast taken for her GM, are outside the limit of rs-2018."""
    persons: int | None = None
    """Their number, if this is the mass of people at their stations."""


class Change(Member):
    mass: Number
    """A negative mass is removed."""
    lcg: Abscissa
    tcg: Number = 0.0
    vcg: Number


class Relocated(Member):
    mass: Positive
    by: tuple[Number, Number, Number]
    """dx, dy, dz: from where it was at the test to where it belongs."""


class Draughts(Section):
    aft: Number
    midship: Number | None = None
    fore: Number


class Freeboard(Section):
    x: Abscissa
    deck: Positive
    """Above the baseline: the edge from which they are measured."""
    port: NotNegative
    starboard: NotNegative


class Survey(Section):
    """Her waterline, and what was on board."""

    draughts: Draughts | None = None
    """Moulded, at the perpendiculars and amidships."""
    marks: Draughts | None = None
    """As her draught marks read, from the bottom of the keel: the mean of both sides."""
    freeboards: tuple[Freeboard, ...] = ()
    water_density: WaterDensity | None = None
    surplus: tuple[Surplus, ...] = ()
    missing: tuple[SolidBallast, ...] = ()
    relocated: tuple[Relocated, ...] = ()

    @property
    def has_waterline(self) -> bool:
        return bool(self.draughts or self.marks or self.freeboards)


class Shift(Section):
    mass: Positive
    distance: Number
    """Of this shift alone, positive to starboard."""
    deflections: dict[str, Number] = Field(default_factory=dict)
    """Likewise, in metres, by pendulum; or the change of one tube's level against the other's."""
    angles: dict[str, Number] = Field(default_factory=dict)
    """Likewise, in degrees, by quadrant."""


class Inclining(Survey):
    pendulums: dict[str, Positive] = Field(default_factory=dict)
    """The length of each, by its name."""
    levels: dict[str, Positive] = Field(default_factory=dict)
    """The base of each hose level, by its name."""
    quadrants: tuple[str, ...] = ()
    """The names of the optical ones."""
    shifts: tuple[Shift, ...]
    fsm: NotNegative = 0.0
    """Of the liquids on board during the test, t·m."""
    heel: Number = 0.0
    """Her list before the first shift, in degrees to starboard."""
    fitted_since: tuple[str, ...] = ()
    """The buoyant parts, such as sponsons, that she did not have at the test."""
    plot_kept: bool = False
    """Whether the readings were plotted as they were taken. Only rs-2024 asks (1.5.9)."""
    record: Record = Record.blank()
    """For the forms of a unit's test."""

    @property
    def bases(self) -> dict[str, float]:
        return self.pendulums | self.levels

    def tangents(self, shift: Shift) -> dict[str, float]:
        """Of its heel, by each instrument that was read."""
        found = {name: each / self.bases[name] for name, each in shift.deflections.items()}
        return found | {name: math.tan(math.radians(each)) for name, each in shift.angles.items()}


class Weighing(Survey):
    """Either its result, `mass` and `lcg`, or its readings."""

    mass: Positive | None = None
    lcg: Abscissa | None = None
    tcg: Number | None = None
    """With its result, if it found one."""
    heel: Number | None = None
    """With its readings: her list in degrees to starboard, from which her TCG is found."""
    report: IncliningReport = IncliningReport.blank()


class Sister(Section):
    """The ship of her series that was inclined."""

    name: Words
    hull_number: str
    place_in_series: int | None = None
    """Of this ship, counting the inclined one as the first."""
    test_displacement: Positive | None = None
    """Of that ship at her inclining. Only rs-modu-2022 asks (1.5.3.3)."""


class Lightship(Section):
    """`mass`, `lcg` and `vcg`, or `inclining`, or both."""

    basis: Basis = "inclined"
    """Whose figures these are: her own inclining's, a sister's (1.5.2), the design's with her
    exempt from inclining (1.5.7), or the design's until she is inclined."""
    mass: Positive | None = None
    lcg: Abscissa | None = None
    tcg: Number = 0.0
    vcg: Number | None = None
    inclining: Inclining | None = None
    report: IncliningReport = IncliningReport.blank()
    sister: Sister | None = None
    changes: tuple[Change, ...] = ()
    """All since the inclining test; or against the sister."""
    weighing: Weighing | None = None
    roll_coefficient: Positive | None = None
    """C in τ = C·B/√h0, if the roll period was measured."""
    solid_ballast: tuple[SolidBallast, ...] = ()
    """Already counted in the mass and its centre."""
