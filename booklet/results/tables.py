"""The rows of her tables, and the criteria, regimes and services that they are for."""

from dataclasses import dataclass, field

from booklet.reports.plane import Points
from booklet.results.cases import CheckResult
from booklet.results.shapes import Views
from booklet.rules.check import Bound, Unit
from booklet.text import Phrase, Text
from booklet.vessel.schema import Content, Opening, Purpose


@dataclass(frozen=True)
class CrossCurvePoint:
    displacement: float
    draught: float
    trim: float
    heel: float
    kn: float | None  # None where she has no equilibrium


@dataclass(frozen=True)
class LevelRow:
    tank: str
    level: float
    volume: float
    lcg: float
    tcg: float
    vcg: float
    inertia: float


@dataclass(frozen=True)
class SpaceResult:
    id: str
    name: Text
    content: Content | None  # None for a hold
    density: float | None
    capacity: float
    lcg: float
    tcg: float
    vcg: float
    x_aft: float | None  # None if it has only a calibration table
    x_fore: float | None


@dataclass(frozen=True)
class FreeSurfaceRow:
    """A tank at the level where its free surface is worst."""

    tank: str
    variable: bool
    in_combination: bool
    ignored: bool
    inertia: float
    moment: float
    heeling_moments: Points  # heel, t·m: by the method in use


@dataclass(frozen=True)
class AngleRow:
    """The lesser of the two sides. None: not reached by 90°, or not known."""

    displacement: float
    draught: float
    trim: float
    flooding_angle: float | None
    flooding_opening: str | None
    deck_edge_angle: float | None
    by_opening: dict[str, float | None]


@dataclass(frozen=True)
class LimitRow:
    regime: str
    displacement: float
    draught: float
    trim: float
    kmt: float
    kg_max: float | None
    kg_min: float | None
    limiting: str | None
    by_criterion: dict[str, float | None]
    never_met: tuple[str, ...]
    not_evaluated: tuple[str, ...]
    limiting_rules: str | None = None
    by_rules: dict[str, float | None] = field(default_factory=dict)


@dataclass(frozen=True)
class WindageRow:
    regime: str
    displacement: float
    draught: float
    windage_area: float
    windage_centre: float
    windage_lever: float
    waterline_length: float
    pressure: float | None = None


@dataclass(frozen=True)
class WindagePart:
    id: str
    name: Phrase
    area: float
    z: float


@dataclass(frozen=True)
class IceRow:
    regime: str
    name: Text
    area: float
    load: float  # t/m²
    mass: float
    lcg: float
    tcg: float
    vcg: float


@dataclass(frozen=True)
class CriterionResult:
    id: str
    title: Phrase
    unit: Unit
    bound: Bound
    own: bool = False  # a limit of the ship's own, the same under every book
    tabulated: tuple[CheckResult, ...] = ()  # samples of what only her tables apply


@dataclass(frozen=True)
class RegimeResult:
    id: str
    title: Phrase
    service: str
    purpose: Purpose
    deck_cargo: bool
    by_hand: bool = True  # whether her KN and the usual formulas give its curve and its roll


@dataclass(frozen=True)
class BuoyantResult:
    id: str
    name: Text
    counted: bool
    confines: bool  # the water from an opening that leads to it
    reason: Phrase


@dataclass(frozen=True)
class ServiceResult:
    """One in which she heels otherwise than usual."""

    id: str
    title: Phrase
    kn: tuple[CrossCurvePoint, ...]  # none if her own hold
    angles: tuple[AngleRow, ...]
    buoyant: tuple[Views, ...]
    opened: tuple[Opening, ...]
