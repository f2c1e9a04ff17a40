"""What every unit must meet."""

from booklet.rules.chapter import Chapter
from booklet.rules.modu2022.modes import Mode
from booklet.rules.service import Service
from booklet.rules.standard import Lot, StandardCase
from booklet.text import phrase


class UnitChapter(Chapter):
    name = "unit"
    types = {  # noqa: RUF012
        "column-stabilised": phrase("Column-stabilised unit"),
        "self-elevating": phrase("Self-elevating unit"),
        "submersible": phrase("Submersible unit"),
        "ship-shaped-unit": phrase("Ship-shaped unit"),
        "floating-platform": phrase("Floating platform"),
    }
    keys = ("unit",)

    def services(self) -> list[Service]:
        assert self.file.unit
        keys = self.file.unit.transit
        return [Mode("transit", phrase("transit"), state="transit", seaway=keys, usual=True)]

    def cases(self) -> list[StandardCase]:
        title, load = phrase("Transit"), Lot()
        return [
            StandardCase(
                "transit", title, "2.2.1", "cargo", 100, False, service="transit", load=load
            )
        ]
