"""What a rule book gives to the analysis."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from booklet.rules.check import Criterion
from booklet.rules.condition import Condition, Heeled
from booklet.rules.findings import Finding, Judgement, Margins, Scatter
from booklet.rules.methods.lightship import Carried
from booklet.rules.ship import Ship
from booklet.text import Phrase
from booklet.vessel.lightship_keys import Inclining, Lightship
from booklet.vessel.schema import Purpose


@dataclass(frozen=True)
class StandardCase:
    """A loading case as its clause words it. The analysis finds the masses."""

    id: str
    title: Phrase
    clause: str
    purpose: Purpose
    stores: float  # per cent
    ballast_allowed: bool
    homogeneous_cargo: bool = False  # filling the holds, down to the summer draught
    deck_cargo: bool = False
    follows: str | None = None  # earlier in the same voyage: its cargo and ballast stay on board


@dataclass(frozen=True)
class Roll:
    """The roll amplitude, and what it is made from."""

    amplitude: float  # degrees, as the rule book rounds it
    unrounded: float
    period: float | None  # None without a positive GM
    k: float
    x1: float
    x2: float
    r: float
    s: float
    c: float
    block_coefficient: float
    waterline_length: float
    notes: tuple[Phrase, ...]


@dataclass(frozen=True)
class Weather:
    """The weather criterion toward one side. An angle is None if she does not come to rest."""

    pressure: float
    lw1: float
    lw2: float
    roll: Roll
    steady_heel: float | None
    gust_heel: float | None
    end_heel: float | None
    a: float | None
    b: float
    ratio: float


@dataclass(frozen=True)
class FactorTable:
    symbol: str
    argument: str
    clause: str
    points: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class WindRule:
    """What a calculation of the weather criterion by hand needs from the rule book."""

    pressure: float | None
    gustiness: float
    keel_area: float  # as much as counts
    tables: dict[str, FactorTable]


@dataclass(frozen=True)
class Requirement:
    """An item that the booklet must answer."""

    clause: str
    title: Phrase
    needs: tuple[str, ...]  # keys of the vessel file, or their ends


@dataclass(frozen=True)
class ShipType:
    title: Phrase
    criteria: tuple[Criterion, ...]
    standard_cases: Callable[[Ship], list[StandardCase]]
    # Cases that the rules ask of this ship and that the program does not generate. It is given
    # the ids of her cases with cargo at the load line.
    further_cases: Callable[[Ship, Iterable[str]], list[Phrase]]


@dataclass(frozen=True)
class LightshipRules:
    scatter: Callable[[Sequence[float]], Scatter]
    judge: Callable[[Ship, Inclining, Scatter, float, Margins | None], Judgement]
    # Given her margins, and how many cases fail for a height of the light ship's G.
    triggers: Callable[
        [Ship, Lightship, Carried, Margins | None, Callable[[float], int | None]], list[Finding]
    ]
    explanations: Callable[[Ship, Lightship, Carried], list[Finding]]


@dataclass(frozen=True)
class RuleBook:
    name: str
    types: Mapping[str, ShipType]
    docking_criteria: tuple[Criterion, ...]
    weather: Callable[[Condition, Heeled], Weather | None]
    wind: Callable[[Ship], WindRule]
    lightship: LightshipRules
    requirements: tuple[Requirement, ...]
    texts: Callable[[Ship], list[Phrase]]
    readings: Callable[[Ship], list[Phrase]]
    chapters: tuple[str, ...]  # templates, in the booklet's order
