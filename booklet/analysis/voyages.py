"""When in a voyage the ballast must be taken (Appendix 1, 3.4.1.3 and 3.5.1.4.3)."""

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from booklet.analysis.assessor import Assessor
from booklet.analysis.plan import Plan
from booklet.language import translated
from booklet.results import Ballasting
from booklet.rules.check import Criterion
from booklet.rules.condition import Condition
from booklet.rules.methods import stowage
from booklet.rules.standard import StandardCase
from booklet.statics.spaces import pairs
from booklet.text import Figure, phrase
from booklet.vessel.schema import Item

STEP = 5  # per cent of stores


@dataclass(frozen=True)
class Passage:
    """From one generated case to the next, which has other ballast."""

    assessor: Assessor
    earlier: Plan
    later: Plan
    stores: tuple[float, float]  # per cent, in each
    filled: tuple[str, ...]
    emptied: tuple[str, ...]

    def _ballasted(self, stores: float) -> Plan:
        tanks = {**self.later.tanks, **stowage.stores(self.assessor.ship, stores)}
        return replace(self.later, tanks=tanks)

    def _unballasted(self, stores: float, *, filling: bool) -> Plan:
        """While `filling`, the worst of those tanks or pairs is slack, with its mass as it was."""
        ship = self.assessor.ship
        tanks = {**self.earlier.tanks, **stowage.stores(ship, stores)}
        plan = replace(self.later, tanks=tanks, notes=(), may_take_ballast=False)
        if not filling:
            return plan
        groups = pairs({key: ship.tanks[key] for key in self.filled + self.emptied})
        moment = max(sum(ship.liquids.at_worst_level(k).moment for k in keys) for keys in groups)
        name = translated(phrase("Free surface of the tanks being filled"))
        return replace(plan, items=(*plan.items, Item(name=name, mass=0, lcg=0, vcg=0, fsm=moment)))

    def _failing(self, plan: Plan) -> Criterion | None:
        """The limits of draught and trim first, since they cost the least; and last, ice."""
        loading = self.assessor.loading(plan)
        if loading is None:
            return None
        condition, criteria = Condition(loading), self.assessor.rules.criteria(plan.situation)
        for criterion in sorted(criteria, key=lambda criterion: criterion.bound != "none"):
            if (check := criterion.test(condition)) and check.passed is False:
                return criterion
        return self.assessor.failing_iced(plan)

    @cached_property
    def reason(self) -> Criterion | None:
        return self._failing(self._unballasted(self.stores[1], filling=False))

    @cached_property
    def _latest(self) -> tuple[float, bool]:
        """The least stores at which she may begin, and whether she complies while she fills."""
        start, end = self.stores
        complies = self._failing(self._unballasted(start, filling=True)) is None
        levels = range(round(end) + STEP, round(start), STEP)
        first = bisect_left(
            levels,
            True,
            key=lambda left: not self._failing(self._unballasted(left, filling=complies)),
        )
        return (levels[first] if first < len(levels) else start), complies

    def _earliest(self, latest: float) -> float | None:
        """The most stores with which the new ballast suits her. None if it does not by `latest`."""
        levels = range(round(latest), round(self.stores[0]) + 1, STEP)
        suited = bisect_left(
            levels, True, key=lambda left: bool(self._failing(self._ballasted(left)))
        )
        return levels[suited - 1] if suited else None

    def result(self) -> Ballasting | None:
        if self.reason is None:
            return None
        latest, complies = self._latest
        slack = self.assessor.loading(self._unballasted(latest, filling=True))
        return Ballasting(
            earlier=self.earlier.id,
            later=self.later.id,
            filled=self.filled,
            emptied=self.emptied,
            criterion=self.reason.id,
            most_stores=self._earliest(latest),
            least_stores=latest,
            gm_meanwhile=Condition(slack).gm if slack else None,
            complies_meanwhile=complies,
        )

    def commencement(self) -> Plan | None:
        """The typical case at which ballasting for stability's sake begins."""
        if self.reason is None or self.reason.bound == "none":
            return None
        stores, complies = self._latest
        if stores == self.stores[0] and not complies:
            return None  # it would only repeat the earlier case
        name = phrase("Start of ballasting, {stores} % stores", stores=Figure(stores, 0))
        return replace(
            self._unballasted(stores, filling=complies),
            id=f"{self.earlier.id}-ballasting",
            name=translated(name),
            clause="App. 1, 3.5.1.4.3",
        )


def passages(assessor: Assessor, plans: list[Plan]) -> Iterator[Passage]:
    ship, by_id = assessor.ship, {plan.id: plan for plan in plans}
    standards: dict[str | None, StandardCase] = {
        case.id: case for case in assessor.rules.standard_cases
    }
    for case in standards.values():
        if case.id in by_id and case.follows in by_id:
            earlier, later = by_id[case.follows], by_id[case.id]
            change = {
                key: later.tanks.get(key, 0) - earlier.tanks.get(key, 0)
                for key in ship.ballast_tanks
            }
            filled = tuple(key for key in change if change[key] > 0)
            emptied = tuple(key for key in change if change[key] < 0)
            start, end = standards[case.follows].stores, case.stores
            if (filled or emptied) and start is not None and end is not None:
                yield Passage(assessor, earlier, later, (start, end), filled, emptied)
