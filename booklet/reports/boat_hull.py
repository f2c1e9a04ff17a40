"""What a boat's pages print of her form. Masses are in kilograms, moments in N·m, angles in
degrees, the rest in metres. A figure is None where it is neither computed nor measured."""

from dataclasses import dataclass
from typing import Literal

from booklet.geometry.solid import Point
from booklet.reports.plane import Points
from booklet.statics.form import Side
from booklet.text import Phrase, Text


@dataclass(frozen=True)
class Afloat:
    """One loading condition, from her hull."""

    mass: float
    centre: Point
    draught: float  # above z = 0, at the middle of her length
    trim: float  # over her length; negative by the stern
    heel: float | None  # to starboard. None: she capsizes
    gm: float  # corrected for free surfaces
    waterline_length: float
    waterline_beam: float
    waterplane_inertia: float
    freeboard: float  # F_M
    downflooding_height: float | None  # None: she has no opening, or none is known
    downflooding_angle: float | None  # None: the same, or not by 90°
    side: Side  # of the curve: the one on which she floods first
    heels: tuple[float, ...]  # beyond the downflooding angle the curve is of a boat kept dry
    levers: tuple[float, ...]


@dataclass(frozen=True)
class AnnexA:
    """Worksheet 5, for one opening."""

    from_end: float | None  # x_D
    from_side: float | None  # y_D
    area: float | None  # a, mm². None: large
    from_bow: float | None  # x'_D
    recess_volume: float | None
    freeboard: float | None  # F_M
    volume: float  # V_D
    beam: float
    factors: tuple[float, float, float, float, float]
    calculated: float
    limited: float  # by Table A.1


@dataclass(frozen=True)
class OpeningHeight:
    """An opening, or the worst point of a stretch of the gunwale."""

    name: Text | Phrase
    at: Point | None
    height: float
    simple: float  # required by Figure 3, with the factors of 6.3.2.2
    annex: float | None  # required by Annex A, with those that apply to it
    annex_working: AnnexA | None
    allowances: tuple[Literal["bow", "outboard", "transom", "small", "centreboard"], ...]


@dataclass(frozen=True)
class Downflooding:
    """Worksheets 4 and 5. One method serves all her openings."""

    method: Literal["simple", "annex"]
    basic: float  # by Figure 3
    limits: tuple[float, float | None]  # Table A.1
    small_area: float  # 50 L_H², mm²
    openings: tuple[OpeningHeight, ...]
    starting_height: float | None  # 6.3.3


@dataclass(frozen=True)
class RecessFigures:
    name: Text
    length: float
    breadth: float
    volume: float | None
    inertia: float
    freeboards: tuple[float, float, float]  # F_A, F_S, F_F
    least_freeboard: float | None
    drain_ratio: float | None  # area on one side over volume
    exempt: Phrase | None  # why 6.4.2 does not apply to it


@dataclass(frozen=True)
class RecessZone:
    """Recesses that flood together. Losses of GM are in per cent."""

    recesses: tuple[Text, ...]
    freeboard: float  # F_R
    limit: float
    inertia: float
    length: float
    breadth: float
    by_gm: float | None  # (4)
    by_waterplane: float | None  # (5)
    by_dimensions: float | None  # (6)


@dataclass(frozen=True)
class RecessSize:
    """Worksheet 6."""

    recesses: tuple[RecessFigures, ...]
    zones: tuple[RecessZone, ...]
    arrival_mass: float
    gm: float | None
    waterplane_inertia: float | None


@dataclass(frozen=True)
class MomentCurves:
    """For a diagram. `heel` is where the two meet, None if they do not."""

    heels: tuple[float, ...]
    righting: tuple[float, ...]
    heeling: tuple[float, ...]
    heel: float | None
    downflooding_angle: float | None


@dataclass(frozen=True)
class SimplifiedCase:
    """6.5.2, toward one side."""

    name: Literal["LC1", "LC2"]
    side: Side
    mass: float
    centre: Point
    crew_centre: Point
    curves: MomentCurves
    freeboard: float | None  # at that heel
    greatest_moment: float  # righting, before she floods
    heeling_moment: float | None  # at that heel


@dataclass(frozen=True)
class LoadStep:
    mass: float  # of all the test weights aboard
    moment: float  # kg·m, about the centreline
    heel: float | None  # None: she capsizes
    freeboard: float | None
    flooding_at: Text | Phrase | None


@dataclass(frozen=True)
class Placing:
    """6.5.3: one way of placing the weights, set by set, and then of making them heavier."""

    purpose: Literal["heel", "freeboard"]  # what it is the worst for
    side: Side
    places: tuple[Point, ...]
    areas: tuple[Text, ...]  # of each place
    steps: tuple[LoadStep, ...]


@dataclass(frozen=True)
class OffsetLoad:
    """Worksheet 7. `method` is the one that her checks come from."""

    method: Literal["simplified", "full", "light weights"]  # the last needs the sign of Figure 8
    heel_limit: float | None  # None: it does not apply
    least_freeboard: float  # Table 4
    crew_breadth: float  # B_C
    crew_length: float
    narrow_side_decks: bool
    crew_moment: float  # of 6.5.2.4, upright
    simplified: tuple[SimplifiedCase, ...]
    set_mass: float
    placings: tuple[Placing, ...]  # none if the simplified method is enough


@dataclass(frozen=True)
class WindHeel:
    """Worksheet 8."""

    area: float
    ratio: float  # A_LV / (L_H B_H)
    applies: bool
    speed: float
    waterline_length: float | None
    draught: float | None
    lever: float | None
    moment_by_lever: float | None  # (9)
    moment_by_draught: float | None  # (10)
    moment: float | None  # the smaller
    heel: float | None
    offset_heel_limit: float  # (7)
    downflooding_angle: float | None
    limit: float | None
    curves: MomentCurves | None


@dataclass(frozen=True)
class SailStiffness:
    """Worksheet 13, by calculation, for one sail plan."""

    reefed: bool
    area: float
    lever: float  # h'_CE + h_LP
    required_speed: float
    upright_moment: float  # M_W0, at that speed
    heel_limit: float
    speed: float  # the strongest wind that she stands within that heel
    curves: MomentCurves  # the righting moment includes the crew's


@dataclass(frozen=True)
class WindStiffness:
    plans: tuple[SailStiffness, ...]  # full sail first: its `speed` is the one to reef at
    needs_reef: bool


@dataclass(frozen=True)
class Outlines:
    """For drawings. Profiles are in x and z, plans in x and y, the section in y and z."""

    profile: tuple[Points, ...]
    plan: tuple[Points, ...]
    section: tuple[Points, ...]  # at the middle of her length
    gunwale: tuple[tuple[Point, Point], ...]  # segments, on both sides
    openings: tuple[tuple[Text, Point], ...]
    crew_areas: tuple[tuple[Text, float, Points], ...]  # with the level
    recesses: tuple[tuple[Text, Points], ...]
    windage: tuple[Points, ...]
    appendages: tuple[Points, ...]
