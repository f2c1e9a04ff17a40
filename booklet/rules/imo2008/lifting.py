"""Part B, 2.9: lifting, as Appendix 3 has it."""

from typing import ClassVar

from booklet.rules.check import Criterion
from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import lifting

CLAUSE = "B 2.9"


class LiftingChapter(lifting.LiftingChapter):
    working = transit = (CLAUSE,) * 4
    clauses: ClassVar = dict.fromkeys(lifting.SUBJECTS.values(), CLAUSE)

    def cited(self, criterion: Criterion) -> Criterion:
        return of_the_code(criterion, CLAUSE)
