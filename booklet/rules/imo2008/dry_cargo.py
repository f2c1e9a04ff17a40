"""Dry cargo ships have the general criteria alone. Those of A 3.4, for grain, are not assessed."""

from collections.abc import Iterator

from booklet.rules.chapter import Criteria, Survey
from booklet.rules.methods.editions import only_since_2024
from booklet.rules.rs2024 import dry_cargo
from booklet.rules.service import Situation
from booklet.text import Phrase, phrase


class DryCargoChapter(dry_cargo.DryCargoChapter):
    def ballast_with_deck_cargo(self) -> bool:
        """Its cases are those of the edition of Part IV that she has."""
        return not only_since_2024(self.file)

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """A ro-ro ship's GM and the acceleration are the Register's."""
        return given

    def needs_instrument(self) -> bool:
        return False

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        if self.own.grain and not self.own.grain.booklet:
            yield phrase(
                "The criteria of A 3.4 for grain were not evaluated. Name the approved grain "
                "booklet that meets them in “dry_cargo.grain.booklet”."
            )

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        if self.own.grain:
            yield phrase(
                "A 3.4 of the IS Code, with the criteria of the Grain Code, is NOT assessed. No "
                "verdict in this booklet covers it."
            )
