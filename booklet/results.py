"""All that a booklet says: typed, frozen and ready for JSON. See docs/commands.md."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, Literal

from pydantic import Field, TypeAdapter

from booklet.reports import Reports
from booklet.reports.damage import BallastingFactor, Band, DamageInformation
from booklet.rules.book import Requirement
from booklet.rules.check import Bound, Sense, Unit
from booklet.rules.findings import Clauses, Finding
from booklet.rules.storm import Roll, WindRule
from booklet.statics.form import Side
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.inclining import Reading, Surveyed
from booklet.statics.spaces import Sounding
from booklet.text import Phrase, Text
from booklet.vessel.kinds.unit_manual import UnitManual as UnitManual
from booklet.vessel.lightship_keys import Inclining as Inclining
from booklet.vessel.lightship_keys import IncliningReport, Survey
from booklet.vessel.lightship_keys import SolidBallast as SolidBallast
from booklet.vessel.model import DamageLimit, Enclosures
from booklet.vessel.model import Enclosure as Enclosure
from booklet.vessel.schema import Content, Item, Opening, Purpose, VesselFile

__all__ = ["Finding", "Hydrostatics", "IncliningReport", "Sounding", "Survey", "Surveyed"]

Points = tuple[tuple[float, float], ...]
Kind = Literal["booklet", "inclining", "damage"]  # of the document that is made of Results


@dataclass(frozen=True)
class CheckResult:
    id: str
    rules: str
    clause: str
    value: float | None
    limit: float | None
    sense: Sense
    unit: Unit
    side: Side | None
    passed: bool | None
    restriction: str | None
    note: str | None
    # The two above again, in the form that a document translates.
    restriction_phrase: Phrase | None
    note_phrases: tuple[Phrase, ...]
    azimuth: float | None = None  # the worst, where every axis is checked


@dataclass(frozen=True)
class Lever:
    heel: float
    gz: float | None  # None beyond the end of a curve that founders


@dataclass(frozen=True)
class CurveResult:
    side: Side
    gz: tuple[Lever, ...]
    flooding_angle: float | None
    deck_edge_angle: float | None
    trace: Points  # close enough to draw, from windward on


@dataclass(frozen=True)
class LeverResult:
    """A heeling lever, close enough to draw."""

    symbol: str
    side: Side
    trace: Points


@dataclass(frozen=True)
class WeatherResult:
    side: Side
    windage_area: float
    windage_lever: float
    pressure: float
    lw1: float
    lw2: float
    roll: float
    steady_heel: float | None
    gust_heel: float | None
    end_heel: float | None
    a: float | None
    b: float
    roll_factors: Roll


@dataclass(frozen=True)
class Load:
    """A line in the table of masses."""

    kind: Literal["lightship", "item", "tank", "ice"]
    id: str | None
    name: Text
    mass: float
    lcg: float
    tcg: float
    vcg: float
    fsm: float = 0.0
    filling: float | None = None  # per cent of a tank's capacity
    content: Content | None = None
    level: float | None = None  # above the tank's lowest point
    outline: Points | None = None  # x and z of an item on deck
    hold: str | None = None
    overload: bool = False
    of_work: bool = False  # her work brings or moves it, so it is no cargo

    @classmethod
    def of(cls, item: Item) -> "Load":
        centre = item.lcg, item.tcg, item.vcg
        return cls(
            "item",
            item.id,
            item.title,
            item.mass,
            *centre,
            item.fsm,
            outline=item.outline,
            hold=item.hold,
            overload=bool(item.overload),
        )


@dataclass(frozen=True)
class WeighedCase:
    """What is known of a loading case before she is floated."""

    id: str
    name: Text
    clause: str | None  # None for a case of the designer's
    purpose: Purpose
    iced: bool
    complies: bool
    displacement: float
    lcg: float
    tcg: float
    kg: float
    free_surface_moment: float
    free_surface_correction: float
    kg_corrected: float
    checks: tuple[CheckResult, ...]
    loads: tuple[Load, ...]
    notes: tuple[Phrase, ...]
    regime: str | None = field(default=None, kw_only=True)


@dataclass(frozen=True)
class CaseResult(WeighedCase):
    kg_max: float | None
    limiting: str | None
    gm: float
    draught: float
    draught_aft: float
    draught_fore: float
    trim: float
    heel: float | None  # None if she capsizes
    upright: Hydrostatics
    flooding_angle: float | None
    side: Side
    gz: tuple[Lever, ...]
    curves: tuple[CurveResult, ...]
    weather: WeatherResult | None  # under the book that leads
    other_weather: dict[str, WeatherResult] = field(default_factory=dict)
    limiting_rules: str | None = None
    levers: tuple[LeverResult, ...] = ()


@dataclass(frozen=True)
class CaseBeyondTables(WeighedCase):
    """It has the keys of any case, so that a script finds them empty and not absent."""

    reason: Phrase
    kg_max: None = None
    limiting: None = None
    gm: None = None
    draught: None = None
    draught_aft: None = None
    draught_fore: None = None
    trim: None = None
    heel: None = None
    upright: None = None
    flooding_angle: None = None
    side: None = None
    gz: tuple[()] = ()
    curves: tuple[()] = ()
    weather: None = None
    other_weather: dict[str, WeatherResult] = field(default_factory=dict)
    limiting_rules: None = None
    levers: tuple[()] = ()


AnyCase = CaseResult | CaseBeyondTables


@dataclass(frozen=True)
class Mass:
    mass: float
    lcg: float
    tcg: float
    vcg: float


@dataclass(frozen=True)
class IncliningResult:
    gm: float  # as measured, with the free surfaces present
    accepted: bool
    probable_error: float | None
    factor: float | None
    gm_used: float  # less the probable error, if it is not accepted
    afloat: Surveyed
    readings: tuple[Reading, ...]
    rejected: int | None  # the index of a reading
    conditions: tuple[Finding, ...]
    as_inclined: Mass
    light: Mass
    disagreements: tuple[str, ...]  # with the approved figures: of mass, lcg, tcg and vcg
    assessed: bool = True  # whether the scatter of its readings had to be judged


@dataclass(frozen=True)
class LightshipResult(Mass):
    """That on which the cases are loaded, and how it was come by."""

    inclining: IncliningResult | None = None
    reinclining_required: bool = False
    weighing_required: bool = False
    preliminary: bool = False
    awaited: tuple[Phrase, ...] = ()  # why it is
    origin: Mass | None = None  # as inclined, or as designed
    calculated: Mass | None = None  # with the changes since
    weighed: Mass | None = None
    at_weighing: Surveyed | None = None
    triggers: tuple[Finding, ...] = ()  # she must be inclined unless all pass
    to_explain: tuple[Finding, ...] = ()
    weighing_triggers: tuple[Finding, ...] = ()  # she must be weighed unless all pass
    statements: tuple[Phrase, ...] = ()  # which figures are used, in the edition's own terms
    in_service: tuple[Phrase, ...] = ()  # when she is weighed or inclined again
    clauses: Clauses = field(default_factory=Clauses)
    form: str = "test"  # on which her test is reported


@dataclass(frozen=True)
class Verdict:
    """What `booklet check` prints."""

    format: Literal[1]
    complies: bool
    lightship: LightshipResult
    cases: tuple[AnyCase, ...]
    not_evaluated: tuple[Phrase, ...]  # required cases that could not be formed
    failures: tuple[Phrase, ...] = field(default=(), kw_only=True)  # that are no case's

    @property
    def floated(self) -> list[CaseResult]:
        return [case for case in self.cases if isinstance(case, CaseResult)]


Fate = Literal["afloat", "floods further", "capsizes", "plunges", "sinks"]
# Over the error of the permeability: met throughout, in part, or nowhere.
Outlook = Literal["safe", "doubtful", "unsafe", "not evaluated"]


@dataclass(frozen=True)
class DamageResult:
    """One flooding of one case, at the mean permeability. A ship that is lost has no figures."""

    case: str
    flood: tuple[str, ...]
    tanks: tuple[str, ...]  # that are breached, with those within the compartments
    survives: bool
    fate: Fate
    summary: str
    draught_aft: float | None
    draught_fore: float | None
    heel: float | None
    gm: float | None
    side: Side | None
    gz: tuple[Lever, ...] | None
    checks: tuple[CheckResult, ...]
    permeability: dict[str, Band]
    buoyancy_reserve: float | None
    stability_reserve: float | None
    buoyancy: Outlook
    stability: Outlook
    outlook: Outlook
    summary_phrase: Phrase
    ballasting: tuple[BallastingFactor, ...] = ()


@dataclass(frozen=True)
class DamageTable:
    """Each compartment and adjacent pair, alone and with the tanks at her side."""

    case: str
    survives: bool
    floodings: tuple[DamageResult, ...]
    ballasting: tuple[BallastingFactor, ...]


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
class Stores:
    per_cent: float
    loads: tuple[Load, ...]


@dataclass(frozen=True)
class Ballasting:
    """Ballast that must be changed between two cases of one voyage."""

    earlier: str
    later: str
    filled: tuple[str, ...]
    emptied: tuple[str, ...]
    criterion: str  # that would fail without it
    most_stores: float | None  # per cent, that the new ballast suits; None: not `least_stores`
    least_stores: float  # per cent, at which she may begin
    gm_meanwhile: float | None  # with the free surface of the tanks being worked
    complies_meanwhile: bool


@dataclass(frozen=True)
class WindagePart:
    id: str
    name: Phrase
    area: float
    z: float


@dataclass(frozen=True)
class Views:
    profile: tuple[Points, ...]  # rings of x and z
    plan: tuple[Points, ...]  # of x and y


@dataclass(frozen=True)
class ServiceResult:
    """One in which she heels otherwise than usual."""

    id: str
    title: Phrase
    kn: tuple[CrossCurvePoint, ...]  # none if her own hold
    angles: tuple[AngleRow, ...]
    buoyant: tuple[Views, ...]
    opened: tuple[Opening, ...]


@dataclass(frozen=True)
class Outlines:
    hull: Views  # with no lines, the rectangles of her dimensions
    envelope: Views  # with every buoyant part
    counted: dict[str, Views]  # as much of each part as counts in the cross-curves
    spaces: dict[str, Views]  # those that have a shape
    rooms: tuple[tuple[Points, ...], ...]  # in profile
    bodies: dict[str, Views] = field(default_factory=dict)  # of a hull that has several


@dataclass(frozen=True)
class Fingerprint:
    """Of a shape, whatever its triangles."""

    volume: float
    lcg: float
    tcg: float
    vcg: float
    low: tuple[float, float, float]
    high: tuple[float, float, float]
    slices: tuple[float, ...]  # the volume below each twelfth of its x, then y, then z


@dataclass(frozen=True)
class Since:
    """The earlier booklet against which this one has change bars."""

    id: str | None
    revision: str | None
    parts: tuple[str, ...]  # of this booklet, that differ


@dataclass(frozen=True)
class Results(Verdict):
    program: str
    vessel: VesselFile
    ship_type: Phrase
    chapters: tuple[str, ...]
    rule_texts: tuple[Phrase, ...]
    assumptions: tuple[Phrase, ...]
    not_supplied: tuple[str, ...]  # keys of the vessel file; any makes the booklet a draft
    criteria: tuple[CriterionResult, ...]
    summer: Hydrostatics
    least_draught: float
    buoyant: tuple[BuoyantResult, ...]
    trims: tuple[float, ...]
    hydrostatics: tuple[Hydrostatics, ...]
    kn: tuple[CrossCurvePoint, ...]
    spaces: tuple[SpaceResult, ...]
    tanks: tuple[LevelRow, ...]
    holds: tuple[LevelRow, ...]
    free_surfaces: tuple[FreeSurfaceRow, ...]
    angles: tuple[AngleRow, ...]
    limits: tuple[LimitRow, ...]
    damage_limit: DamageLimit | None
    windage: tuple[WindageRow, ...]
    ice: tuple[IceRow, ...]
    windage_parts: tuple[WindagePart, ...]
    wind: WindRule
    draught_grid: tuple[Hydrostatics, ...]  # at round draughts fore and aft
    stores: tuple[Stores, ...]
    ballasting: tuple[Ballasting, ...]
    light: AnyCase
    righted: CaseResult | None  # the light ship, with the ballast that corrects her trim and list
    example: CaseResult | None  # of the method by hand
    frames: tuple[tuple[int, float], ...]
    outlines: Outlines
    requirements: tuple[Requirement, ...]
    enclosures: Enclosures
    valid_trim: tuple[float, float] | None = None  # of her approved tables
    shapes: dict[str, Fingerprint] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)  # of her approved tables
    books: dict[str, Phrase] = field(default_factory=dict)  # titles; the one that leads is first
    clauses: dict[str, str] = field(default_factory=dict)  # its numbers for those of 2018
    kinds: tuple[str, ...] = ()  # the chapters of the rules that have pages in her booklet
    reports: Reports = field(default_factory=Reports)
    regimes: tuple[RegimeResult, ...] = ()
    services: tuple[ServiceResult, ...] = ()
    since: Since | None = None
    kind: Kind = "booklet"
    damage: DamageInformation | None = None
    floodings: tuple[DamageTable, ...] = ()
    # The vessel's files, for the PDF to carry. They are no part of results.json.
    model: Annotated[Mapping[str, bytes], Field(exclude=True)] = field(
        default_factory=dict, compare=False, repr=False
    )


@cache
def adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def to_json(value: object) -> str:
    """Any of these types, unrounded. A list is of rows of one kind."""
    kind: Any = type(value)
    if isinstance(value, list) and value:
        kind = kind[type(value[0])]
    return adapter(kind).dump_json(value, indent=1).decode()


def from_json(text: str | bytes) -> Results:
    results: Results = adapter(Results).validate_json(text)
    return results
