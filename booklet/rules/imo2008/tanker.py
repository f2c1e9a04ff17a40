"""Part A, 3.2: oil tankers of 5000 t deadweight and more, taken as in the Register's 3.4.5 of 2018.

Nothing is known here of what the Code asks of coamings, wide tanks or bunkering ships.
"""

from collections.abc import Iterator, Sequence
from typing import ClassVar

from booklet.rules.chapter import Criteria
from booklet.rules.imo2008.general import General
from booklet.rules.imo2008.sources import of_the_code
from booklet.rules.rs2018 import metacentric_height, tanker
from booklet.rules.rs2018.tanker_criteria import Pool
from booklet.text import Phrase, phrase

CLAUSE = "A 3.2"


class TankerChapter(tanker.TankerChapter):
    clauses: ClassVar = {"worst": CLAUSE}

    @property
    def measured(self) -> Sequence[str]:
        return ()

    @property
    def operations_clauses(self) -> tuple[str, str]:
        return CLAUSE, CLAUSE

    @property
    def left_to_another_book(self) -> bool:
        return len(self.file.books) > 1

    @property
    def part_cargo_clause(self) -> None:
        return None

    @property
    def in_port(self) -> Criteria:
        return (of_the_code(metacentric_height.gm, CLAUSE),) if self.large else ()

    @property
    def in_worst_case(self) -> Criteria:
        """GM, and the Code's own criteria for the curve."""
        return *self.in_port, *(each for each in General.at_sea if each.id in tanker.CURVE)

    @property
    def floodings(self) -> list[list[Pool]]:
        return []

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        if self.large:
            yield phrase(
                "A 3.2 of the IS Code refers to MARPOL, Annex I, regulation 27. It is applied here "
                "as 3.4.5 of the Register’s 2018 Rules words it, and is to be compared with the "
                "printed regulation."
            )
        if self.own.coamings:
            yield phrase("Her coamings are not taken into account under the IS Code.")
