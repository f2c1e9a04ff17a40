"""A case, the figures that it compares, and the tolerances that they are held to."""

import datetime
import json
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from booklet.text import Phrase, phrase


class Tolerance(NamedTuple):
    """In the figure's own unit. It follows from the method, and never from a result."""

    amount: float
    subject: Phrase
    reason: Phrase


EXACT = Tolerance(
    1e-6,
    phrase("Figures found without iteration"),
    phrase("A plane cuts the solid exactly, so only the rounding of arithmetic is left."),
)
LENGTH = Tolerance(
    1e-4,
    phrase("Levers, draughts and heights in equilibrium, m"),
    phrase("The curve of levers is refined until it is known to this accuracy."),
)
ANGLE = Tolerance(
    0.01,
    phrase("Angles, deg"),
    phrase("The error of a lever, divided by the slope of the curve."),
)
AREA = Tolerance(
    1e-4,
    phrase("Areas under the curve, m·rad"),
    phrase("The error of a lever, over one radian."),
)
HEIGHT_OF_G = Tolerance(
    1e-3,
    phrase("Permissible KG, m"),
    phrase("The shift of G that makes up for the error of an area or an angle."),
)
CHORDS = Tolerance(
    1e-3,
    phrase("Lengths of a round section, m"),
    phrase("The greatest distance between the circle and the chords that stand for it."),
)
AZIMUTH = Tolerance(
    1.0,
    phrase("The worst azimuth, deg"),
    phrase("The search for it ends at this interval."),
)
TOLERANCES = (EXACT, LENGTH, ANGLE, AREA, HEIGHT_OF_G, CHORDS, AZIMUTH)


@dataclass(frozen=True)
class Compared:
    symbol: str
    unit: str
    formula: str
    expected: float
    result: float | None  # None if the program gave no figure
    tolerance: float

    @property
    def difference(self) -> float | None:
        known = self.result is not None and math.isfinite(self.result)
        return (self.result or 0.0) - self.expected if known else None

    @property
    def agrees(self) -> bool:
        return self.difference is not None and abs(self.difference) <= self.tolerance

    @property
    def decimals(self) -> int:
        """Enough to show a tenth of the tolerance, but for those of rounding alone."""
        return min(6, 1 - math.floor(math.log10(self.tolerance) + 1e-9))


def compared(
    symbol: str,
    unit: str,
    formula: str,
    expected: float,
    result: float | None,
    tolerance: Tolerance | float,
) -> Compared:
    """A bare tolerance is derived in the case, which prints how."""
    amount = tolerance.amount if isinstance(tolerance, Tolerance) else tolerance
    given = None if result is None or not math.isfinite(result) else float(result)
    return Compared(symbol, unit, formula, expected, given, amount)


Work = Callable[[Path], Iterable[Compared]]


@dataclass(frozen=True)
class Case:
    id: str
    title: Phrase
    description: Phrase
    given: tuple[str, ...]  # lines of data, and of formulas that several figures share
    work: Work  # writes its vessel into the folder


def case(title: Phrase, description: Phrase, *given: str) -> Callable[[Work], Case]:
    return lambda work: Case(work.__name__, title, description, given, work)


@dataclass(frozen=True)
class Outcome:
    case: Case
    figures: tuple[Compared, ...]
    error: str | None = None  # why the program did not finish it

    @property
    def agrees(self) -> bool:
        return not self.error and bool(self.figures) and all(each.agrees for each in self.figures)


@dataclass(frozen=True)
class Validation:
    program: str
    source: str  # the digest of the program's files
    date: datetime.date
    system: str
    libraries: dict[str, str]
    outcomes: tuple[Outcome, ...]

    @property
    def agrees(self) -> bool:
        return all(each.agrees for each in self.outcomes)

    @property
    def figures(self) -> list[Compared]:
        return [figure for each in self.outcomes for figure in each.figures]

    def to_json(self, report: Path | None) -> str:
        cases = [
            {
                "id": each.case.id,
                "title": str(each.case.title),
                "given": each.case.given,
                "agrees": each.agrees,
                "error": each.error,
                "figures": [vars(one) | {"agrees": one.agrees} for one in each.figures],
            }
            for each in self.outcomes
        ]
        whole = {
            "agrees": self.agrees,
            "program": self.program,
            "source": self.source,
            "date": self.date.isoformat(),
            "system": self.system,
            "libraries": self.libraries,
            "report": str(report) if report else None,
            "cases": cases,
        }
        return json.dumps(whole, indent=1, ensure_ascii=False)
