"""A loading case: her masses, how she floats, and her checks."""

from dataclasses import dataclass, field
from typing import Literal

from booklet.reports.plane import Points
from booklet.rules.check import Sense, Unit
from booklet.rules.storm import Roll
from booklet.statics.form import Side
from booklet.statics.hydrostatics import Hydrostatics
from booklet.text import Phrase, Text
from booklet.vessel.schema import Content, Item, Purpose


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
