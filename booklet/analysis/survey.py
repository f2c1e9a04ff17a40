"""What a chapter of the rules may ask of the analysis."""

from collections.abc import Callable, Sequence
from functools import cached_property

from booklet.analysis.cases import Cases
from booklet.analysis.plan import Plan
from booklet.analysis.regimes import regimes, waterlines
from booklet.results import LimitRow
from booklet.rules.condition import Condition, Loading
from booklet.rules.service import PLAIN
from booklet.rules.standard import Lot
from booklet.text import Text
from booklet.vessel.schema import Purpose


class Survey:
    """See its protocol in rules/chapter.py."""

    def __init__(self, cases: Cases, limits: Callable[[], Sequence[LimitRow]]) -> None:
        self._cases, self._assessor, self._limits = cases, cases.assessor, limits
        self.exposure, self.criteria = cases.assessor.exposure, cases.assessor.rules.criteria

    @cached_property
    def conditions(self) -> dict[str, Condition]:
        afloat = self._assessor.afloat(self._cases.all)
        return {key: Condition(loading) for key, loading in afloat.items()}

    @property
    def at_load_line(self) -> list[str]:
        laden = (plan for plan in self._cases.clear if plan.purpose == "cargo")
        return [plan.id for plan in laden if self._assessor.reaches_load_line(plan)]

    @property
    def limits(self) -> Sequence[LimitRow]:
        return self._limits()

    def carried(self, case: str) -> Lot:
        return next(plan.lot for plan in self._cases.all if plan.id == case)

    def loading(
        self, lot: Lot, service: str, purpose: Purpose, *, iced: bool = False
    ) -> Loading | None:
        own = self._assessor.rules.services[service]
        plan = Plan("", Text("", ""), purpose, service=own, iced=iced)
        return self._assessor.loading(plan.carrying(lot))

    def table(self, regime: str, trim: float = 0.0) -> list[Loading]:
        assessor = self._assessor
        every = regimes(assessor.ship, assessor.rules)
        chosen = next(iter(every.values())) if regime == PLAIN.name else every[regime]
        return [chosen.loading(assessor, row) for row, _ in waterlines(assessor, trim, [chosen])]

    def kg_max(self, loading: Loading) -> float | None:
        return self._assessor.allowable(loading).kg_max
