"""What the pages print for 3.6: special purpose ships."""

from dataclasses import dataclass

from booklet.reports.passenger import CarriedGroup
from booklet.text import Phrase


@dataclass(frozen=True)
class FullLoad:
    title: Phrase
    groups: tuple[CarriedGroup, ...]


@dataclass(frozen=True)
class SpecialPurposeReport:
    loads: tuple[FullLoad, ...]
    least_gm: float | None  # at sea, where 3.6.5 asks for more than 2.3.1
    light_gm: float | None  # 3.6.5
    supply_clause: str | None  # whose curve she takes by 3.6.4
