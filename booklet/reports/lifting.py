"""What the pages print for Appendix 3, section 3: lifting."""

from dataclasses import dataclass

from booklet.text import Phrase
from booklet.vessel.kinds.lifting import Lifting as Lifting
from booklet.vessel.kinds.lifting import LiftingMode as LiftingMode


@dataclass(frozen=True)
class PermittedLoad:
    """At one outreach, anywhere in the sector."""

    outreach: float
    chart: float  # what the crane and the mode allow
    load: float | None  # rounded down; None if not even the empty hook is permitted
    slew: float | None  # at which a heavier one first fails; None if stability does not limit it
    criterion: str | None  # the id of what it fails
    title: Phrase | None
    evaluated: bool = True  # False if that criterion cannot be evaluated


@dataclass(frozen=True)
class LiftTable:
    """For the masses of one case, but those that the crane brings or moves."""

    case: str
    mode: str
    displacement: float  # these three with the jib stowed
    draught: float
    kg: float  # corrected
    counter_moment: float  # t·m to starboard
    starboard: float  # t·m: the greatest P·y that its entries permit
    port: float
    entries: tuple[PermittedLoad, ...]


@dataclass(frozen=True)
class Threshold:
    """3.1.1, in one case."""

    moment: float  # t·m, of the load and of the moved jib
    least: float | None  # above which the rules apply; None if her deck edge is unknown
    rise: float  # of KG, per cent

    @property
    def exceeded(self) -> bool:
        return self.least is None or self.moment > self.least or self.rise > 1


@dataclass(frozen=True)
class Loss:
    """Heels are positive toward the side that she swings to."""

    before: tuple[tuple[float, float], ...]  # heel and lever, with the load
    after: tuple[tuple[float, float], ...]
    start: float
    rest: float
    end: float
    area_1: float
    area_2: float


@dataclass(frozen=True)
class LiftingReport:
    clauses: dict[str, str]  # by subject
    freeboards: dict[str, float]  # the least, by her waters
    greatest_heel: float
    decimals: int  # of a permissible load
    tables: tuple[LiftTable, ...]
    thresholds: dict[str, Threshold]  # by case
    hooks: dict[str, tuple[float, float, float]]  # by case: load, outreach and slew
    losses: dict[str, Loss]  # by case
