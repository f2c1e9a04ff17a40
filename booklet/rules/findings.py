"""What a rule book is asked about the light ship, and how it answers."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from booklet.rules.check import ROUNDING, Sense
from booklet.rules.condition import Condition
from booklet.rules.methods.lightship import UNINCLINED, Carried
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Phrase
from booklet.vessel.lightship_keys import Inclining, Lightship

# For a height of the light ship's G: how many cases at sea fail with it; None if that is not known.
Failures = Callable[[float], int | None]


@dataclass(frozen=True)
class Finding:
    """A condition on a test, or a limit within which she need not be inclined."""

    id: str
    clause: str
    title: Phrase
    unit: Literal["m", "t", "t·m", "deg", "m/s", ""]  # a count has none
    value: float | None
    sense: Sense
    limit: float | None
    passed: bool | None = None  # None: it could not be evaluated
    note: Phrase | None = None

    def judged(self) -> "Finding":
        if self.value is None or self.limit is None:
            return self
        margin = self.value - self.limit if self.sense == "at least" else self.limit - self.value
        return replace(self, passed=margin >= -ROUNDING * max(1.0, abs(self.limit)))


@dataclass(frozen=True)
class Clauses:
    """Those that the pages cite and the editions number differently. The defaults are of 2018."""

    quality: str = "1.5.11"  # of a test
    deduction: str = "1.5.12"  # of its probable error
    weighing: str = "1.5.14"


@dataclass(frozen=True)
class Worst:
    """The least of a quantity over her cases at sea, and the displacement of that case."""

    value: float
    displacement: float


@dataclass(frozen=True)
class Margins:
    gm: Worst
    lever: Worst  # the largest GZ of a case


@dataclass(frozen=True)
class Scatter:
    """Of the readings of an inclining test."""

    gm: float  # the mean of those that are kept
    rejected: int | None  # its index
    factor: float | None  # t of the probable error
    probable_error: float | None  # None for a single reading
    findings: tuple[Finding, ...]


@dataclass(frozen=True)
class Judgement:
    findings: tuple[Finding, ...]
    accepted: bool  # if not, the probable error is taken off her GM
    assessed: bool = True  # whether the scatter of its readings had to be judged
    # The findings on how it was made. Unless they pass, its result must be approved.
    conduct: tuple[str, ...] = ("missing", "surplus", "pendulums", "gm")


@dataclass(frozen=True)
class Review:
    """What her changes and her weighing call for."""

    triggers: tuple[Finding, ...] = ()  # she must be inclined unless all pass
    weighing_triggers: tuple[Finding, ...] = ()  # where she may need no weighing either
    to_explain: tuple[Finding, ...] = ()
    statements: tuple[Phrase, ...] = ()  # of the figures that are used

    @property
    def spared(self) -> bool:
        """A weighing."""
        return bool(self.weighing_triggers) and all(each.passed for each in self.weighing_triggers)


def abeam(condition: Condition) -> tuple[float, float]:
    """Her GM, and her largest lever toward the worse side."""
    return condition.gm, min(side.peak[1] if side.peak else 0.0 for side in condition.sides)


@dataclass(frozen=True)
class LightshipRules:
    scatter: Callable[[Sequence[float]], Scatter]
    judge: Callable[[Ship, Inclining, Scatter, float, Margins | None], Judgement]
    review: Callable[[Ship, Lightship, Carried, Margins | None, Failures], Review]
    in_service: Callable[[Ship, Lightship, Weight], list[Phrase]]  # when she is tested again
    clauses: Clauses
    uninclined: float = UNINCLINED
    form: str = "test"  # the template, in lightship/, that reports her test
    in_hand: Callable[[Condition], tuple[float, float]] = abeam
    for_her: Callable[[Ship], "LightshipRules"] | None = None  # if they depend on her hull
