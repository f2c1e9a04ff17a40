"""The wind and the roll that a rule book assumes, and what its weather criterion finds."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from booklet.rules.methods.windage import Windage
from booklet.text import Phrase

if TYPE_CHECKING:
    from booklet.rules.condition import Condition, Loading


class Wind(NamedTuple):
    pressure: float  # Pa
    gustiness: float  # lw2 = (1 + this)·lw1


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

    windage: Windage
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
    rounded: bool = True  # whether the roll is, to a whole degree
    greatest_r: float | None = 1.0


@dataclass(frozen=True, eq=False)
class Storm:
    wind: Callable[["Condition"], Wind | None]  # None if the pressure is unknown
    roll: Callable[["Condition"], Roll]
    # Given a lower and a higher G: no G between them has a larger amplitude.
    greatest_roll: Callable[["Condition", "Condition"], float]
    windage: Callable[["Loading"], Windage | None]
