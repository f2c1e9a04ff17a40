"""Anchor handling. This edition has no criteria for a wire: 3.11.9 refers to those for lifting,
and App. 1, 3.4.2 asks for a permissible tension, which must come from another book."""

from collections.abc import Iterator

from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import anchor_handling
from booklet.text import Phrase, phrase


class AnchorHandlingChapter(anchor_handling.AnchorHandlingChapter):
    under_the_wire = ()

    def faults(self) -> Iterator[Fault]:
        if not {"rs-2018", "imo-2008"} & {*self.file.books}:
            cause = "rs-2024 asks for a permissible tension (App. 1, 3.4.2), and has no criteria"
            yield ("anchor_handling",), f"{cause} for it: add imo-2008 or rs-2018 to `rules`"
        yield from super().faults()

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        yield phrase(
            "The 2024 edition has no criteria for an anchor wire, and its 3.11.9 refers to 4.1, on "
            "lifting. The wire is checked under {clause} in place of 4.1, which is to be agreed "
            "with the Register.",
            clause=self.clause("1.3"),
        )
