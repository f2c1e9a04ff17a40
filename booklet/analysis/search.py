"""Allowable KG: a search over the very functions that check a loading case."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache

from booklet.rules.check import Check, Criterion
from booklet.rules.condition import Condition, Loading

TOLERANCE = 1e-6  # m
TRIALS = 12

Trial = tuple[float, Check | None]


@dataclass(frozen=True)
class Allowable:
    """Corrected KG. `by_criterion` is None where one still holds at KM, or never does."""

    by_criterion: dict[str, float | None]
    never_met: tuple[str, ...]
    not_evaluated: tuple[str, ...]

    @property
    def limiting(self) -> str | None:
        if self.never_met or self.not_evaluated:
            return next(iter(self.never_met), None)
        found = {name: kg for name, kg in self.by_criterion.items() if kg is not None}
        return min(found, key=found.__getitem__, default=None)

    @property
    def kg_max(self) -> float | None:
        return None if self.limiting is None else self.by_criterion[self.limiting]


class Search:
    """Over the height of G in one loading, between the baseline and the metacentre."""

    def __init__(self, loading: Loading) -> None:
        self._correction = loading.free_surface_correction
        self._condition = cache(lambda kg: Condition(loading, kg - self._correction))
        # Limits crowd just under KM, so the trials do too.
        top = loading.upright.kmt
        self._trials = [top * (1 - (1 - number / TRIALS) ** 2) for number in range(TRIALS + 1)]

    def allowable(self, criteria: Iterable[Criterion], *, each: bool) -> Allowable:
        """Without `each`, a criterion is followed only as far as it could be the limiting one."""
        by_criterion: dict[str, float | None] = {}
        never_met: list[str] = []
        not_evaluated: list[str] = []
        trials = self._trials
        for criterion in criteria:
            if criterion.bound != "upper":
                continue
            first = criterion.test(self._condition(trials[0]))
            kg = None
            if first is not None and not first.passed:
                (not_evaluated if first.passed is None else never_met).append(criterion.id)
            else:
                kg = self._last_holding(criterion, trials)
            if first is not None or kg is not None:
                by_criterion[criterion.id] = kg
            if kg is not None and not each:
                trials = [*(trial for trial in trials if trial < kg), kg]
        return Allowable(by_criterion, tuple(never_met), tuple(not_evaluated))

    def least(self, criteria: Iterable[Criterion]) -> float | None:
        """The uncorrected KG below which her service is restricted; None if it never is."""
        found = [
            kg - self._correction
            for criterion in criteria
            if criterion.bound == "lower"
            and (kg := self._last_holding(criterion, self._trials[::-1])) is not None
        ]
        return max(found, default=None)

    def _last_holding(self, criterion: Criterion, trials: list[float]) -> float | None:
        def attempt(kg: float) -> Trial:
            return kg, criterion.test(self._condition(kg))

        start = attempt(trials[0])
        if not _holds(start):
            return start[0]
        for kg in trials[1:]:
            end = attempt(kg)
            if (found := _first_break(attempt, start, end)) is not None:
                return found
            start = end
        return None


def _holds(trial: Trial) -> bool:
    check = trial[1]
    return check is None or (check.passed is True and check.restriction is None)


def _hides_nothing(start: Trial, end: Trial) -> bool:
    """Whether a criterion that holds at both must hold between them."""
    checks = [check for _, check in (start, end) if check and check.step]
    steps = [check.step for check in checks if check.step]
    if len({step.rounded for step in steps}) < 2:
        return True
    return min(check.margin for check in checks) >= max(step.jump for step in steps)


def _first_break(attempt: Callable[[float], Trial], start: Trial, end: Trial) -> float | None:
    """The last KG from `start`, where the criterion holds, before it first fails toward `end`."""
    if _holds(end):
        if abs(end[0] - start[0]) <= TOLERANCE or _hides_nothing(start, end):
            return None
        middle = attempt((start[0] + end[0]) / 2)
        found = _first_break(attempt, start, middle)
        return _first_break(attempt, middle, end) if found is None else found

    latest, stalled = (start, end), 0
    while (width := abs(end[0] - start[0])) > TOLERANCE:
        low, high = sorted((start[0], end[0]))
        kg = _secant(*latest)
        if stalled >= 3 or not low - TOLERANCE < kg < high + TOLERANCE:
            kg = (low + high) / 2
        # Kept clear of the ends, a guess that has converged lands across the limit and closes it.
        middle = attempt(min(max(kg, low + TOLERANCE / 2), high - TOLERANCE / 2))
        if not _holds(middle):
            end = middle
        elif (found := _first_break(attempt, start, middle)) is not None:
            return found
        else:
            start = middle
        latest = (latest[1], middle)
        stalled = stalled + 1 if abs(end[0] - start[0]) > 0.51 * width else 0
    return start[0]


def _secant(first: Trial, second: Trial) -> float:
    """Where the margin would be zero; not a number if these two do not tell."""
    (one, one_check), (other, other_check) = first, second
    if one_check is None or other_check is None:
        return math.nan
    change = other_check.margin - one_check.margin
    if not change or not math.isfinite(change):
        return math.nan
    return other - other_check.margin * (other - one) / change
