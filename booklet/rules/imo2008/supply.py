"""Part B, 2.4: offshore supply vessels."""

from collections.abc import Iterator

from booklet.rules.chapter import Criteria
from booklet.rules.imo2008.sources import UNCHECKED, of_the_code
from booklet.rules.rs2018.supply import stern_freeboard
from booklet.rules.rs2024 import supply
from booklet.rules.service import Service
from booklet.text import Phrase, phrase

OF_THE_REGISTER = phrase("The limit is that of Part IV.")


class SupplyChapter(supply.SupplyChapter):
    curve = tuple(of_the_code(each, "B 2.4") for each in supply.SupplyChapter.curve)

    def takes_alternative(self, service: Service | None = None) -> bool:
        """Only the Register extends it to other ships with pipes."""
        return self.is_supply and super().takes_alternative(service)

    def at_the_stern(self) -> Criteria:
        """The Code's own figure is not known here. A book of the Register checks it for itself."""
        if len(self.file.books) > 1:
            return ()
        return (stern_freeboard.citing(self.clauses["stern"], OF_THE_REGISTER, UNCHECKED),)

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        if self.own.pipes:
            yield phrase(
                "Under the IS Code the water and the ice in pipes are taken as Part IV has them, "
                "and are to be compared with its printed text."
            )
