"""3.4, where it differs: the tropical line, coamings, and one rule for cargo operations."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar

from booklet.rules.chapter import Criteria, amended
from booklet.rules.rs2018 import metacentric_height, tanker, tanker_cases
from booklet.rules.rs2018.tanker_criteria import Pool, range_in_port
from booklet.rules.rs2024.general import General
from booklet.rules.service import Service
from booklet.rules.standard import StandardCase, voyage
from booklet.text import phrase

LOW_COAMING = 0.3  # m, 3.4.3


@dataclass(frozen=True, eq=False)
class Tropical(Service):
    """Her plain tables reach this line, so it needs none of its own."""


class TankerChapter(tanker.TankerChapter):
    clauses: ClassVar = {"coamings": "3.4.3", "instrument": "3.4.4", "worst": "3.4.6.1"}

    @property
    def measured(self) -> Sequence[str]:
        """3.4.5: ballast tanks no longer count, and her size no longer excludes the clause."""
        return list(self.cargo.tanks)

    @property
    def instructed(self) -> bool:
        """3.4.7. Beside the 2018 edition, a large ship has no more relief than that gives."""
        older = self.large and "rs-2018" in self.file.books
        return (self.wide and not older) or (self.large and self.own.combination_carrier)

    @property
    def left_to_another_book(self) -> bool:
        return "rs-2018" in self.file.books and tanker.TankerChapter(self.ship).instructed

    @property
    def has_worst_case(self) -> bool:
        """3.4.6."""
        return self.large or self.wide

    @property
    def operations_clauses(self) -> tuple[str, str]:
        return "3.4.5", "3.4.7"

    @cached_property
    def tropical(self) -> Service | None:
        draught = self.file.load_line.tropical if self.file.load_line else None
        title = phrase("at the tropical load line")
        return Tropical("tropical", title, load_line=draught, tabulated=False) if draught else None

    def services(self) -> list[Service]:
        return super().services() + ([self.tropical] if self.tropical else [])

    def cases(self) -> list[StandardCase]:
        """The footnote to 3.4.1.1. The cases at the summer line stay, under their own ids."""
        if self.tropical is None:
            return super().cases()
        title = phrase("Full cargo to the tropical load line")
        loaded = tanker_cases.loaded(self.cargo)
        deeper = replace(loaded, id="tropical", title=title, service=self.tropical.name)
        return super().cases() + voyage(deeper, (10, "3.4.1.2"))

    @property
    def part_cargo_clause(self) -> str | None:
        """3.4.2, whatever the date of her contract."""
        return None if self.own.duty == "transport" else "3.4.2"

    @property
    def in_port(self) -> Criteria:
        """3.4.5.1: the range is now asked of a large oil tanker too."""
        both = metacentric_height.gm, range_in_port
        return tuple(each.citing("3.4.5.1") for each in both if self.has_worst_case)

    @property
    def in_worst_case(self) -> Criteria:
        """3.4.5.1, and 3.4.5.2, which names 2.2 and 2.3."""
        at_sea = amended(General(self.ship).at_sea, without=["weather", "steady_heel"])
        return amended(at_sea, *self.in_port)

    @property
    def spilt(self) -> float:
        """3.4.3 says liquid, where 2018 had sea water: the heaviest that may get there."""
        return max([self.file.water_density, *(t.density for t in self.cargo.tanks.values())])

    @property
    def floodings(self) -> list[list[Pool]]:
        """3.4.3: one at a time, as in 2.3.2; a low one only if her cargo tanks are wide."""
        return [[each] for each in self.pools if self.wide or each.height > LOW_COAMING + 1e-6]
