"""What the pages print for 3.7: tugs."""

from dataclasses import dataclass

from booklet.text import Text
from booklet.vessel.kinds.tug import Tug as Tug


@dataclass(frozen=True)
class PointFactors:
    name: Text
    height: float  # above the axis of the propellers
    offset: float  # toward the low side, heeled the worse way
    thrust_factor: float
    traction_factor: float


@dataclass(frozen=True)
class TowingWaterline:
    displacement: float
    draught: float
    lateral_area: float
    deck_angle: float
    flooding_angle: float | None  # with her doors open; None if her openings are unknown


@dataclass(frozen=True)
class EscortHeels:
    """By speed. None where it is not known, or she does not come to rest."""

    draught: float
    expected: tuple[float | None, ...]
    permissible: float | None


@dataclass(frozen=True)
class TugReport:
    clauses: dict[str, str]
    levers_apply: bool  # False if only the older method is used
    draughts: dict[str, tuple[float, float]]  # by regime: the least and the greatest, moulded
    doors: tuple[str, ...]  # the openings that are taken as open
    points: tuple[PointFactors, ...]
    waterlines: tuple[TowingWaterline, ...]
    flooding_angles: dict[str, float | None]  # with her doors open, by case in which she tows
    stern: tuple[float, float] | None
    least_freeboard: float | None  # None if her rules ask for none
    speeds: tuple[float, ...]
    escort_heels: dict[str, EscortHeels]  # by case
    least_escort_heel: float | None  # permissible in any loading within her allowable KG
    escort_areas_end: float | None  # if a book stops them at a fixed heel
    doors_open: bool = True  # False if no criterion of hers takes them so
