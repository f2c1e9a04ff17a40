"""4.1.1.5 of 2018: the chart, the modes and the tables of permissible load serve both methods."""

from collections.abc import Iterator
from dataclasses import replace

from booklet.reports.lifting import LiftingReport
from booklet.rules.chapter import Survey
from booklet.rules.rs2018.crane_working import GREATEST_HEEL
from booklet.rules.rs2018.lifting import LiftingChapter
from booklet.text import Phrase

CLAUSES = {"positions": "4.1.3.1", **dict.fromkeys(("main", "limited", "alternative"), "4.1.8")}


class LiftingByEitherMethod(LiftingChapter):
    """With `floating_crane`, her pages must not speak of criteria that she is not checked by."""

    def clause(self, subject: str) -> str:
        own = CLAUSES if self.file.floating_crane else {}
        return own.get(subject) or super().clause(subject)

    def readings(self) -> Iterator[Phrase]:
        return iter(()) if self.file.floating_crane else super().readings()

    def report(self, survey: Survey) -> LiftingReport:
        report = super().report(survey)
        if not self.file.floating_crane:
            return report
        # 4.1.8.1.1 asks only that her deck edge stay dry. Another of her books may ask more.
        alone = len(self.file.books) == 1
        return replace(
            report,
            freeboards=dict.fromkeys(report.freeboards, 0.0) if alone else report.freeboards,
            greatest_heel=min(report.greatest_heel, GREATEST_HEEL),
            thresholds={},
            losses={},
        )
