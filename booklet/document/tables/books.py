"""Her checks, in groups: those of each rule book, the flag's and owner's, and her own limits."""

from collections.abc import Sequence
from dataclasses import dataclass

from booklet.document.table import Row
from booklet.results import AnyCase, CheckResult, Results
from booklet.text import Phrase, phrase

OWN_CRITERIA = phrase("Flag’s and owner’s criteria")


@dataclass(frozen=True)
class Group:
    title: Phrase | None  # None if it is the only one
    checks: frozenset[tuple[str, str]]  # the book and the id of each

    @property
    def heading(self) -> list[Row]:
        return [Row([self.title], "heading")] if self.title else []

    def of(self, case: AnyCase) -> list[CheckResult]:
        return [check for check in case.checks if (check.rules, check.id) in self.checks]

    def find(self, cases: Sequence[AnyCase], name: str) -> list[CheckResult | None]:
        return [next((c for c in self.of(case) if c.id == name), None) for case in cases]


def book_title(results: Results, name: str) -> Phrase:
    return results.books.get(name, OWN_CRITERIA)


def groups(results: Results) -> list[Group]:
    """Her own limits are the same under every book, and are shown once."""
    checks = [check for case in results.cases for check in case.checks]
    checks += [check for each in results.criteria for check in each.tabulated]
    every = frozenset((check.rules, check.id) for check in checks)
    names = {rules for rules, _ in every}
    if len(names) < 2:
        return [Group(None, every)]
    own, first = {each.id for each in results.criteria if each.own}, next(iter(results.books))
    found = [
        Group(
            book_title(results, name),
            frozenset(c for c in every if c[0] == name and c[1] not in own),
        )
        for name in (*results.books, *sorted(names - set(results.books)))
    ]
    return [*found, Group(phrase("Her limits"), frozenset((first, name) for name in own))]
