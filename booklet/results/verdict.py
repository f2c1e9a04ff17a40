"""The verdict on her cases."""

from dataclasses import dataclass, field
from typing import Literal

from booklet.results.cases import AnyCase, CaseResult
from booklet.results.lightship import LightshipResult
from booklet.text import Phrase

Kind = Literal["booklet", "inclining", "damage"]  # of the document that is made of Results


@dataclass(frozen=True)
class Verdict:
    """What `booklet check` prints."""

    format: Literal[1]
    complies: bool
    lightship: LightshipResult
    cases: tuple[AnyCase, ...]
    not_evaluated: tuple[Phrase, ...]  # required cases that could not be formed
    failures: tuple[Phrase, ...] = field(default=(), kw_only=True)  # that are no case's

    @property
    def floated(self) -> list[CaseResult]:
        return [case for case in self.cases if isinstance(case, CaseResult)]
