"""3.7: the towing criteria of Appendix 3 under new numbers (3.7.3, 3.7.4). The older method is
gone, and so are the criteria for escort."""

from collections.abc import Iterator
from typing import ClassVar

from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import tug, tug_towing


class TugChapter(tug.TugChapter):
    book = "rs-2024"
    clauses: ClassVar = {
        "full stores": "3.7.2.1.1",
        "half stores": "3.7.2.1.3",
        "last stores": "3.7.2.1.2",
        "laden": "3.7.2.1.4",
        "laden arrival": "3.7.2.1.5",
        "levers": "3.7.4",
        "towing": "3.7.3",
        "stern": "3.7.3.3",
        "ice": "3.7.1.3",
    }
    towing = (
        tug_towing.self_tripping.citing("3.7.3.1"),
        tug_towing.tow_tripping.citing("3.7.3.2", tug.LARGER_C2),
    )
    escort = ()
    stern = (tug_towing.stern_freeboard.citing(clauses["stern"]),)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.file.tug and self.own.escort and not {*tug.ESCORT_RULES} & {*self.file.books}:
            cure = f"add {' or '.join(tug.ESCORT_RULES)} to `rules`, or remove this section"
            yield ("tug", "escort"), f"rs-2024 has no criteria for escort: {cure}"
