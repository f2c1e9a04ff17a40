"""What ISO 12217-3 has found of a boat. Masses are in kilograms."""

from dataclasses import dataclass, replace
from typing import Literal

from booklet.reports.boat_hull import (
    Afloat,
    Downflooding,
    OffsetLoad,
    Outlines,
    RecessSize,
    WindHeel,
    WindStiffness,
)
from booklet.statics.form import Side
from booklet.text import Phrase, Text
from booklet.vessel.kinds.boat import RULES
from booklet.vessel.kinds.boat_values import Category as Category

ROUNDING = 1e-9  # of the arithmetic
# The loading conditions of the standard, which are the cases of `booklet check`.
Condition = Literal[
    "light-craft", "maximum-load", "loaded-arrival", "offset-load", "outboard-start", "swamped"
]


@dataclass(frozen=True)
class BoatCheck:
    """With every key of a ship's check. One that is only met or not has no value and no limit."""

    id: str
    title: Phrase
    clause: str
    passed: bool | None  # None: not evaluated
    value: float | None = None
    limit: float | None = None
    sense: Literal["at least", "at most"] = "at least"
    unit: str = ""  # m, deg, kg, %, m/s, m³, N·m, kPa, s, min
    strict: bool = False  # whether a value that equals the limit fails
    condition: Condition = "maximum-load"
    side: Side | None = None
    note: str | None = None
    note_phrases: tuple[Phrase, ...] = ()
    rules: str = RULES
    restriction: str | None = None
    restriction_phrase: Phrase | None = None
    azimuth: None = None
    worksheet: int = 0  # of Annex H; set when an option takes it up

    def at_least(self, value: float | None, limit: float, unit: str) -> "BoatCheck":
        """A value of None is one that she does not reach, and fails."""
        passed = value is not None and value >= limit - ROUNDING
        return replace(self, value=value, limit=limit, unit=unit, sense="at least", passed=passed)

    def at_most(self, value: float | None, limit: float, unit: str) -> "BoatCheck":
        passed = value is not None and value <= limit + ROUNDING
        return replace(self, value=value, limit=limit, unit=unit, sense="at most", passed=passed)

    def more_than(self, value: float | None, limit: float, unit: str) -> "BoatCheck":
        passed = value is not None and value > limit + ROUNDING
        return replace(self.at_least(value, limit, unit), passed=passed, strict=True)

    def less_than(self, value: float | None, limit: float, unit: str) -> "BoatCheck":
        passed = value is not None and value < limit - ROUNDING
        return replace(self.at_most(value, limit, unit), passed=passed, strict=True)

    def met(self, passed: bool) -> "BoatCheck":
        return replace(self, passed=passed)

    def noting(self, *notes: Phrase) -> "BoatCheck":
        every = self.note_phrases + notes
        return replace(self, note_phrases=every, note=" ".join(map(str, every)) or None)

    def not_evaluated(self, reason: Phrase) -> "BoatCheck":
        return replace(self, passed=None).noting(reason)


def asked(id: str, title: Phrase, clause: str, condition: Condition = "maximum-load") -> BoatCheck:
    """A requirement that is yet to be judged: `asked(…).at_least(0.31, 0.30, "m")`."""
    return BoatCheck(id, title, clause, None, condition=condition)


@dataclass(frozen=True)
class BoatLoad:
    """A line in her table of masses. With no hull it may have no centre."""

    kind: str  # empty, equipment, ballast, engine, battery, crew, or a load's or a liquid's kind
    name: Text | Phrase
    mass: float
    lcg: float | None
    tcg: float
    vcg: float | None
    fsm: float = 0.0  # kg·m


@dataclass(frozen=True)
class BoatMasses:
    """3.3, with her stated crew."""

    crew: float
    empty: float
    light: float
    maximum_load: float
    loaded: float
    arrival: float
    outboard: float | None  # without its battery
    fixed_liquids: float  # the part of the maximum load that is in fixed tanks (F.1)
    light_loads: tuple[BoatLoad, ...]  # the empty craft first
    carried: tuple[BoatLoad, ...]  # the maximum load, the crew first
    consumed: tuple[BoatLoad, ...]  # what she has used by her arrival
    sail_area: float
    least_sail_area: float  # of a sailing boat of her mass, by formula (1)


SignId = Literal[
    "no-access",  # Figure 5
    "limited-access",  # 6
    "crew-areas",  # 7
    "capsize-or-swamping",  # 8
    "gunwale",  # 9
    "capsize",  # 10 a
    "capsize-cabin",  # 10 b
    "reef-at-wind",  # 14 a
    "reef-before-water",  # 14 b
]
# The items of F.2, in its order: a, b, c, d, e, f, g, h, i, j. Then 6.3.1.3.
ManualItem = Literal[
    "keel-locked",
    "limits",
    "no-access",
    "limited-access",
    "keep-shut",
    "floats-swamped",
    "capsize-recovery",
    "reefing",
    "limited-stability",
    "gunwale",
    "seacocks",
]


@dataclass(frozen=True)
class OptionResult:
    """One column of Table 3 or 7, for one category, with her stated crew."""

    option: int
    category: Category
    passed: bool | None
    checks: tuple[BoatCheck, ...]
    largest_crew: float | None  # that passes; None if none does
    signs: tuple[SignId, ...] = ()
    waived: tuple[Phrase, ...] = ()  # what is not asked of her, and why
    light_crew: bool = False  # whether the offset load is that of 6.5.3.4
    reefed: bool = False  # whether she meets 7.7 only so
    reefing_wind: float | None = None  # m/s: the most that she bears under full sail (7.7.4.3)
    downflooding: Downflooding | None = None
    recess_size: RecessSize | None = None
    offset_load: OffsetLoad | None = None  # by calculation
    wind_heel: WindHeel | None = None
    wind_stiffness: WindStiffness | None = None  # by calculation


@dataclass(frozen=True)
class BarredOption:
    option: int
    reason: Phrase


@dataclass(frozen=True)
class Obstacle:
    """What keeps her, with her stated crew, from a category by the option that comes nearest."""

    category: Category
    option: int
    checks: tuple[BoatCheck, ...]  # that fail, or were not evaluated


@dataclass(frozen=True)
class UseResult:
    """Under sail (section 7), or under oars or power (section 6)."""

    sailing: bool
    category: Category | None  # the best, with her stated crew
    largest_crew: dict[Category, float | None]
    options: tuple[OptionResult, ...]  # every one that is open to her, in each of its categories
    barred: tuple[BarredOption, ...]
    governing: OptionResult  # by which she reaches what is asked of her, or else the nearest
    obstacle: Obstacle | None  # to the next category; None if she has C
    excused: bool = False  # she falls short here, and a sign makes that good (5.3.1.3)


@dataclass(frozen=True)
class TestWeight:
    title: Phrase
    mass: float
    category: Category | None = None  # None: for either


@dataclass(frozen=True)
class PlannedTest:
    """A physical test as it must be made with her stated crew."""

    id: str  # its key under `boat.tests`
    title: Phrase
    clause: str
    options: tuple[int, ...]  # of those open to her, that ask for it
    recorded: bool
    needed: bool  # by a governing option, with no calculation in its place
    preparation: tuple[Phrase, ...]
    weights: tuple[TestWeight, ...]
    pass_marks: tuple[Phrase, ...]


@dataclass(frozen=True)
class BuoyantVolume:
    name: Text | Phrase
    mass: float | None
    density: float | None
    volume: float
    counted: bool = True


@dataclass(frozen=True)
class FlotationResult:
    """Annex E, and how she is prepared by C.2."""

    metal: str
    metal_factor: float  # d
    stores_weight: float  # C.2 a
    engine_weight: float | None  # in place of the engine and its battery
    tanks_opened: int  # Table C.3
    volumes: tuple[BuoyantVolume, ...]
    volume: float  # VB
    test_mass: dict[Category, float]  # mTEST
    elements: tuple[BoatCheck, ...]  # Annex D


@dataclass(frozen=True)
class BoatReport:
    sailing: bool
    category: Category | None  # the best, with her stated crew, in every use
    largest_crew: dict[Category, float | None]
    most_crew_tried: float
    masses: BoatMasses
    uses: tuple[UseResult, ...]  # under sail first
    flotation: FlotationResult
    tests: tuple[PlannedTest, ...]
    signs: tuple[SignId, ...]
    manual: tuple[ManualItem, ...]
    readings: tuple[Phrase, ...]  # of the standard, where it is unclear
    outlines: Outlines | None
    afloat: dict[Condition, Afloat]  # none with no hull
