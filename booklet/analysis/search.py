"""Allowable KG: a search over the very functions that check a loading case."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import NamedTuple

from booklet.rules.check import Check, Criterion, Test
from booklet.rules.condition import Condition, Loading
from booklet.statics.weights import Weight

TOLERANCE = 1e-6  # m
TRIALS = 12
COSTLY = 2, 1e-3  # the trials and the tolerance of a service that is
NEARLY_LIMITING = 1.25  # of a limit already found: its criteria are followed no further
CLOSELY = 0.01, 0.25  # m: the tolerance and the first step, with each trial as a case


@dataclass(frozen=True)
class Outcome:
    """Of one criterion under one book. `kg` is None if it still holds at KM, or never does."""

    id: str
    rules: str
    kg: float | None = None
    never_met: bool = False
    not_evaluated: bool = False


@dataclass(frozen=True)
class Allowable:
    """Corrected KG: under several books, their envelope."""

    outcomes: tuple[Outcome, ...]

    @property
    def never_met(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.id for each in self.outcomes if each.never_met))

    @property
    def not_evaluated(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(each.id for each in self.outcomes if each.not_evaluated))

    @property
    def by_criterion(self) -> dict[str, float | None]:
        return self._by(attrgetter("id"))

    @property
    def by_rules(self) -> dict[str, float | None]:
        return self._by(attrgetter("rules"))

    def _by(self, name: Callable[[Outcome], str]) -> dict[str, float | None]:
        groups: dict[str, list[Outcome]] = {}
        for each in self.outcomes:
            groups.setdefault(name(each), []).append(each)
        return {key: Allowable(tuple(group)).kg_max for key, group in groups.items()}

    @property
    def _governing(self) -> Outcome | None:
        if any(each.never_met or each.not_evaluated for each in self.outcomes):
            return next((each for each in self.outcomes if each.never_met), None)
        found = [each for each in self.outcomes if each.kg is not None]
        return min(found, key=attrgetter("kg"), default=None)

    @property
    def limiting(self) -> str | None:
        return self._governing.id if self._governing else None

    @property
    def limiting_rules(self) -> str | None:
        return self._governing.rules if self._governing else None

    @property
    def kg_max(self) -> float | None:
        return self._governing.kg if self._governing else None


class Trial(NamedTuple):
    kg: float  # corrected
    condition: Condition
    check: Check | None

    @property
    def holds(self) -> bool:
        return self.check is None or (self.check.passed is True and self.check.restriction is None)


Break = tuple[Trial, Trial]  # the last that holds, and the one just beyond it
Known = dict[tuple[Test, float], Break | None]  # by criterion, and the last trial


class Search:
    """Over the height of G in one loading, between the baseline and the metacentre. Loadings that
    differ only in windage, ice and deck cargo may share what is `known` of the criteria that are
    not exposed to those."""

    def __init__(
        self, loading: Loading, known: Known | None = None, *, closely: bool = False
    ) -> None:
        self._loading, self._known = loading, {} if known is None else known
        self._correction = loading.free_surface_correction
        self._closely = closely
        self._conditions: dict[float, Condition] = {}
        # Limits crowd just under KM, so the trials do too.
        top = loading.service.highest_kg(loading.ship, loading.upright)
        self._costly = loading.service.costly
        count, self._tolerance = COSTLY if self._costly else (TRIALS, TOLERANCE)
        if closely:
            self._tolerance = CLOSELY[0]
        self._trials = [top * (1 - (1 - number / count) ** 2) for number in range(count + 1)]

    def _condition(self, kg: float) -> Condition:
        if kg not in self._conditions:
            loading, height = self._loading, kg - self._correction
            if self._closely:  # as a case of its own
                weight = Weight(loading.weight.mass, loading.gravity_at(height))
                self._conditions[kg] = Condition(replace(loading, weight=weight))
            else:
                self._conditions[kg] = Condition(loading, height)
        return self._conditions[kg]

    def allowable(self, criteria: Iterable[Criterion], *, each: bool) -> Allowable:
        """Without `each`, a criterion is followed only as far as it could be the limiting one."""
        caps = [criterion for criterion in criteria if criterion.bound == "upper"]
        found, service = self.estimate(caps, each=each), self._loading.service
        kg = found.kg_max
        if kg is None or not (self._costly and service.searched_roughly(self._condition(kg))):
            return found
        caps.sort(key=lambda criterion: criterion.id != found.limiting)
        limit = Search(self._loading, closely=True)._near(caps, kg)
        if limit is None:
            return found
        # The others hold at that limit, whatever was estimated for them.
        least = (limit.kg or 0.0) + TOLERANCE
        outcomes = [
            limit
            if (own.id, own.rules) == (limit.id, limit.rules)
            else replace(own, kg=own.kg and max(own.kg, least))
            for own in found.outcomes
        ]
        return Allowable((*outcomes, *[limit] * (limit not in outcomes)))

    def _near(self, criteria: list[Criterion], kg: float) -> Outcome | None:
        """The limit of them all together, from an estimate. None if that was right."""

        def broken(at: float) -> Criterion | None:
            return next((each for each in criteria if not self._trial(each, at).holds), None)

        top, step = self._trials[-1], CLOSELY[1]
        low, high = kg, min(kg + self._tolerance, top)
        while criterion := broken(low):
            if not low:
                return Outcome(criterion.id, criterion.rules, never_met=True)
            low, high, step = max(low - step, 0.0), low, 2 * step
        while high < top and not broken(high):
            low, high, step = high, min(high + step, top), 2 * step
        limit = None
        while low != kg and (criterion := broken(high)):
            ends = self._trial(criterion, low), self._trial(criterion, high)
            high = self._closed_in(criterion, *ends)[0].kg
            limit = Outcome(criterion.id, criterion.rules, high)
        return limit

    def estimate(self, criteria: Iterable[Criterion], *, each: bool) -> Allowable:
        """As `allowable`, but with any short cuts that her service takes."""
        outcomes, trials = [], self._trials
        for criterion in criteria:
            if criterion.bound != "upper":
                continue
            key, names = (criterion.test, trials[-1]), (criterion.id, criterion.rules)
            if self._costly and not each and (top := self._trial(criterion, trials[-1])).holds:
                outcomes += [Outcome(*names)] * bool(top.check)
                continue
            if criterion.exposed or key not in self._known:
                self._known[key] = self._scan(criterion, trials)
            if (found := self._known[key]) is None:
                outcomes += [Outcome(*names)] * bool(self._trial(criterion, trials[0]).check)
                continue
            holding, broken = found
            if broken.check and broken.check.passed is None:
                outcomes.append(Outcome(*names, not_evaluated=True))
            elif not holding.holds:
                outcomes.append(Outcome(*names, never_met=True))
            else:
                outcomes.append(Outcome(*names, holding.kg))
                if not each:
                    trials = [*(kg for kg in trials if kg < holding.kg), holding.kg]
                elif self._costly and NEARLY_LIMITING * holding.kg < trials[-1]:
                    trials = [0.0, holding.kg, NEARLY_LIMITING * holding.kg]
        return Allowable(tuple(outcomes))

    def least(self, criteria: Iterable[Criterion]) -> float | None:
        """The uncorrected KG below which her service is restricted; None if it never is."""
        found = [
            self._scan(criterion, self._trials[::-1])
            for criterion in criteria
            if criterion.bound == "lower"
        ]
        return max((each[0].kg - self._correction for each in found if each), default=None)

    def _trial(self, criterion: Criterion, kg: float) -> Trial:
        condition = self._condition(kg)
        return Trial(kg, condition, criterion.test(condition))

    def _scan(self, criterion: Criterion, trials: list[float]) -> Break | None:
        """The first break along the trials. If it fails at the first, that one stands for both."""
        start = self._trial(criterion, trials[0])
        if not start.holds:
            return start, start
        for kg in trials[1:]:
            end = self._trial(criterion, kg)
            if found := self._first_break(criterion, start, end):
                return found
            start = end
        return None

    def _first_break(self, criterion: Criterion, start: Trial, end: Trial) -> Break | None:
        """From `start`, where the criterion holds, toward `end`."""
        if not end.holds:
            return self._closed_in(criterion, start, end)
        lower, higher = (start, end) if start.kg < end.kg else (end, start)
        if higher.kg - lower.kg <= self._tolerance or criterion.unbroken(
            lower.condition, higher.condition
        ):
            return None
        middle = self._trial(criterion, (start.kg + end.kg) / 2)
        found = self._first_break(criterion, start, middle)
        return found or self._first_break(criterion, middle, end)

    def _closed_in(self, criterion: Criterion, start: Trial, end: Trial) -> Break:
        """By secants, and by halves where those stall."""
        latest, stalled = (start, end), 0
        while (width := abs(end.kg - start.kg)) > self._tolerance:
            low, high = sorted((start.kg, end.kg))
            kg = _secant(*latest)
            if stalled >= 3 or not low - self._tolerance < kg < high + self._tolerance:
                kg = (low + high) / 2
            # Kept clear of the ends, a converged guess lands across the limit and closes it.
            middle = self._trial(
                criterion, min(max(kg, low + self._tolerance / 2), high - self._tolerance / 2)
            )
            if not middle.holds:
                end = middle
            elif earlier := self._first_break(criterion, start, middle):
                return earlier
            else:
                start = middle
            latest = (latest[1], middle)
            stalled = stalled + 1 if abs(end.kg - start.kg) > 0.51 * width else 0
        return start, end


def _secant(one: Trial, other: Trial) -> float:
    """Where the margin would be zero; not a number if these two do not tell."""
    if one.check is None or other.check is None:
        return math.nan
    change = other.check.margin - one.check.margin
    if not change or not math.isfinite(change):
        return math.nan
    return other.kg - other.check.margin * (other.kg - one.kg) / change
