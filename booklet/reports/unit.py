"""What the pages print for a drilling unit or a floating platform.

An azimuth is the direction toward which she inclines: 0° ahead, 90° to starboard. Angles are in
degrees, levers in metres and areas in m·rad; a lever times g·Δ is a moment in kN·m.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from booklet.reports.plane import Points
from booklet.text import Phrase, Text

State = Literal["transit", "operating", "survival", "temporary"]  # 1.2.2 and 3.1.2


@dataclass(frozen=True)
class ModeResult:
    id: str  # of its service, and of its regime without ice
    title: Phrase
    state: State
    draught: float | None  # to which its cases are ballasted
    least_draught: float
    greatest_draught: float
    wind_speed: float  # m/s
    wave_height: float | None
    wave_period: float | None
    roll: float | None  # the largest amplitude about any axis
    least_gm: float  # that 3.1.2 allows
    least_ratio: float  # of the areas without roll
    legs_lowered: float  # m, from fully raised


@dataclass(frozen=True)
class Axis:
    """One loading inclined toward one azimuth. An angle is None if she does not reach it."""

    azimuth: float
    gm: float  # corrected
    free_surface_correction: float
    heeling_lever: float  # upright
    first_crossing: float | None  # φ1
    second_crossing: float | None  # φ2
    flooding_angle: float | None
    opening: str | None
    peak_angle: float | None  # φm
    peak_lever: float | None
    turning_angle: float | None  # where the curve ends because she turns about the other axis
    limit_angle: float  # to which the areas are taken
    righting_area: float  # A + B
    heeling_area: float  # B + C
    ratio: float | None
    roll: float | None  # φr; None if the file gives no variance
    rolling_ratio: float | None
    dynamic_heel: float | None  # φ02


@dataclass(frozen=True)
class Balance:
    """The curves about one axis, close enough to draw, from windward on."""

    axis: Axis
    righting: Points
    heeling: Points


@dataclass(frozen=True)
class Alternative:
    """3.2.1.3.1, at its worst azimuth."""

    azimuth: float
    c: float
    gm: float
    first_crossing: float | None
    dynamic_angle: float
    end: float
    a: float
    b: float


@dataclass(frozen=True)
class UnitCase:
    mode: str
    wind_speed: float
    gm: float  # the least about any axis, corrected
    gm_azimuth: float
    worst: Balance  # where the ratio of areas without roll is least
    around: tuple[Axis, ...]  # the circular diagram: from 0° to under 360°, rising
    alternative: Alternative | None = None


@dataclass(frozen=True)
class Inclined:
    """Her form toward one azimuth: GZ = KN - KG·sin φ."""

    azimuth: float
    km: float
    kn: tuple[float | None, ...]  # at `UnitReport.heels`; None beyond the end of the curve
    flooding_angle: float | None
    opening: str | None


@dataclass(frozen=True)
class FormRow:
    """At one row of a mode's allowable KG."""

    mode: str
    draught: float
    displacement: float
    kg: float  # with which she was free to trim
    least_km: float
    toward: tuple[Inclined, ...]  # at `UnitReport.azimuths`
    lcb: float | None = None


@dataclass(frozen=True)
class Stage:
    """A moment in a sequence of ballasting."""

    step: int  # that has just ended, from 1; 0 at the start. If `between`, that which is under way
    between: bool  # within the step: its least GM, or a moment that fails otherwise
    tanks: Mapping[str, float]  # per cent, of the tanks that the step works
    minutes: float | None  # of the whole step
    ballast: float  # t, all that is on board
    displacement: float
    draught: float
    trim: float
    heel: float | None
    kg: float
    kg_corrected: float
    gm: float  # the least about any axis, corrected
    ratio: float | None  # the least, without roll
    complies: bool | None  # None: a criterion was not evaluated
    unmet: tuple[str, ...]  # the ids of the criteria that fail or were not evaluated


@dataclass(frozen=True)
class SequenceResult:
    id: str
    name: Text
    start: str  # a case's id
    proposed: bool  # by the program, and not by the designer
    stages: tuple[Stage, ...]  # in order
    trace: Points  # draught and least GM, closely
    minutes: float | None


@dataclass(frozen=True)
class UnitReport:
    modes: tuple[ModeResult, ...]
    cases: Mapping[str, UnitCase]  # by id; not the light ship
    heels: tuple[float, ...]
    azimuths: tuple[float, ...]  # as much of the circle as her symmetry leaves
    form: tuple[FormRow, ...]
    sequences: tuple[SequenceResult, ...]
    moved_mass: float  # m of 3.1.3; 0 if she has none
