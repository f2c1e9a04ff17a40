"""A criterion is a small function from a condition to a Check."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Final, Literal, TypeVar

from booklet.rules.condition import Condition, Heeled
from booklet.rules.storm import Storm
from booklet.statics.form import Side
from booklet.text import Figure, Phrase, phrase

Sense = Literal["at least", "at most"]
Unit = Literal["m", "m·rad", "deg", ""]
# What a criterion does to KG: caps it; restricts her service below some KG; or nothing.
Bound = Literal["upper", "lower", "none"]

ROUNDING = 1e-10  # of the arithmetic: a value that equals its limit passes
TIE = 1e-6  # figures as near as this are those of twins, and the first of them is named

Member = TypeVar("Member")


@dataclass(slots=True)
class Check:
    """The fields are Final: a frozen class is slow to make, and a search makes many checks."""

    clause: Final[str]
    value: Final[float | None]
    limit: Final[float | None]
    sense: Final[Sense]
    passed: Final[bool | None]  # None: it could not be evaluated
    notes: Final[tuple[Phrase, ...]] = ()
    restriction: Final[Phrase | None] = None
    side: Final[Side | None] = None
    azimuth: Final[float | None] = None  # toward which she inclines, where every axis is checked

    @classmethod
    def at_least(cls, clause: str, value: float | None, limit: float) -> "Check":
        """A value of None is one that she does not reach, and fails."""
        return cls(
            clause, value, limit, "at least", value is not None and value >= limit - ROUNDING
        )

    @classmethod
    def at_most(cls, clause: str, value: float | None, limit: float) -> "Check":
        return cls(clause, value, limit, "at most", value is not None and value <= limit + ROUNDING)

    def noting(self, *notes: Phrase) -> "Check":
        return self.amended(self.notes + notes, self.side) if notes else self

    def amended(self, notes: tuple[Phrase, ...], side: Side | None) -> "Check":
        """`replace` would take several times as long, and a search makes many of these."""
        figures = self.clause, self.value, self.limit, self.sense, self.passed
        return Check(*figures, notes, self.restriction, side, self.azimuth)

    def not_evaluated(self, reason: Phrase) -> "Check":
        return replace(self, passed=None, notes=(*self.notes, reason))

    @property
    def margin(self) -> float:
        """By how much the value clears the limit."""
        if self.value is None or self.limit is None:
            return -math.inf if self.passed is False else math.inf
        return self.value - self.limit if self.sense == "at least" else self.limit - self.value

    def ties(self, other: "Check") -> bool:
        """A failure never ties with a pass, however near."""
        alike = (self.passed, self.clause) == (other.passed, other.clause)
        return alike and tied(self.value, other.value) and tied(self.limit, other.limit)

    def named_as_first_of(self, checks: Iterable["Check"]) -> "Check":
        """Its own figures, with the notes and the azimuth of the first check that ties with it."""
        first = next((each for each in checks if each.ties(self)), self)
        return self if first is self else replace(first, value=self.value, limit=self.limit)


def tied(one: float | None, other: float | None) -> bool:
    return one == other or (one is not None and other is not None and abs(one - other) <= TIE)


def first_least(members: Sequence[Member], figure: Callable[[Member], float]) -> Member:
    """The one to name: of those that tie for the least figure, the first. A figure that is judged
    is not to be taken from it, since a later one may be a little worse."""
    least = min(members, key=figure)
    lowest = figure(least)
    return next((each for each in members if tied(figure(each), lowest)), least)


Test = Callable[[Condition], Check | None]  # None: the criterion does not apply to this condition
# Of a criterion that holds at a lower and at a higher G: whether it surely holds between them. The
# search for allowable KG halves the interval until this is true, so it must be of a short one.
Unbroken = Callable[[Condition, Condition], bool]


def monotone(lower: Condition, higher: Condition) -> bool:
    """For a criterion whose margin only falls, or only grows, as G rises."""
    return True


@dataclass(frozen=True)
class Criterion:
    id: str
    title: Phrase
    unit: Unit
    bound: Bound
    test: Test
    unbroken: Unbroken
    exposed: bool  # if not, it asks nothing about her windage, her ice or her service
    rules: str = ""  # the book that it is checked under
    own: bool = False  # a limit of the ship's own, which is the same under every book

    def under(self, rules: str, storm: Storm) -> "Criterion":
        """With that book's wind and roll."""
        if not self.exposed:
            return replace(self, rules=rules)
        test, unbroken = self.test, self.unbroken
        return replace(
            self,
            rules=rules,
            test=lambda condition: test(condition.under(storm)),
            unbroken=lambda lower, higher: unbroken(lower.under(storm), higher.under(storm)),
        )

    def at_rest(self) -> "Criterion":
        """Of her condition before the pull of her work."""
        test, unbroken = self.test, self.unbroken
        note = phrase("Before the pull is applied.")
        return replace(
            self,
            test=lambda condition: (check := test(condition.at_rest)) and check.noting(note),
            unbroken=lambda lower, higher: unbroken(lower.at_rest, higher.at_rest),
            exposed=True,
        )

    def citing(self, clause: str | Mapping[str, str], *notes: Phrase) -> "Criterion":
        """The same under another number, or under new numbers for its old ones."""

        def test(condition: Condition) -> Check | None:
            check = self.test(condition)
            if check is None:
                return None
            own = clause if isinstance(clause, str) else clause.get(check.clause, check.clause)
            figures = check.value, check.limit, check.sense, check.passed, check.notes + notes
            return Check(own, *figures, check.restriction, check.side, check.azimuth)

        return replace(self, test=test)


def criterion(
    title: Phrase,
    unit: Unit,
    bound: Bound = "upper",
    unbroken: Unbroken = monotone,
    *,
    exposed: bool = True,
) -> Callable[[Test], Criterion]:
    """The function's name is the check's id."""
    return lambda test: Criterion(test.__name__, title, unit, bound, test, unbroken, exposed)


def fails(condition: Condition, criteria: Iterable[Criterion]) -> bool:
    """A check that cannot be evaluated is not counted here: no other loading would mend it."""
    checks = (criterion.test(condition) for criterion in criteria)
    return any(check is not None and check.passed is False for check in checks)


def each_side(test: Callable[[Condition, Heeled], Check | None]) -> Test:
    """Check both sides, and let the worse govern."""

    def worse(condition: Condition) -> Check | None:
        sides = condition.sides
        if condition.symmetric:
            return test(condition, sides[0])
        checks = [(check, side.side) for side in sides if (check := test(condition, side))]
        if not checks:
            return None
        check, side = min(checks, key=lambda pair: (_RANK[pair[0].passed], pair[0].margin))
        if check is not (first := checks[0][0]) and check.ties(first):
            return check.amended(first.notes, checks[0][1])
        return check.amended(check.notes, side)

    worse.__name__ = test.__name__
    return worse


_RANK = {False: 0, None: 1, True: 2}

NO_OPENINGS = phrase("Not evaluated: the flooding angle is unknown. Give “openings” in the file.")
NO_TABULATED_ANGLE = phrase(
    "Not evaluated: “tables.flooding_angle” gives no angle for this draught and trim."
)
NO_DECK_EDGE = phrase("Not evaluated: the deck edge is unknown. Give “deck_edge” in the file.")
NO_TABULATED_EDGE = phrase(
    "Not evaluated: “tables.deck_edge_angle” gives no angle for this draught and trim."
)


def as_far_as(heel: float, check: Check, condition: Condition, side: Heeled) -> Check:
    """For a check that needs the curve to this heel, unless she floods or capsizes before."""
    ends = condition.loading.heeling.table_ends
    if ends is None or ends >= heel or side.positive_range is None:
        return check
    if side.positive_range[1] < ends or side.flooding_angle == ends:
        return check
    reason = phrase("Not evaluated: the approved cross-curves end at {end}°.", end=Figure(ends, 0))
    return replace(check, value=None).not_evaluated(reason)


def needs_openings(test: Test) -> Test:
    """1.4.9.2: the curve ends at the flooding angle. If that is unknown, a pass on the whole curve
    proves nothing; a failure stands, since a shorter curve cannot do better."""

    def guarded(condition: Condition) -> Check | None:
        check = test(condition)
        if check is None or check.passed is False or condition.loading.heeling.openings_known:
            return check
        vessel = condition.ship.vessel
        tabulated = vessel.tables.flooding_angle or vessel.hull is None
        return check.not_evaluated(NO_TABULATED_ANGLE if tabulated else NO_OPENINGS)

    guarded.__name__ = test.__name__
    return guarded


def needing_deck_edge(check: Check, condition: Condition) -> Check:
    """A pass proves nothing if its limit rests on an angle that is unknown."""
    if not check.passed or condition.loading.heeling.deck_edge_known:
        return check
    vessel = condition.ship.vessel
    tabulated = vessel.tables.deck_edge_angle or vessel.hull is None
    return check.not_evaluated(NO_TABULATED_EDGE if tabulated else NO_DECK_EDGE)
