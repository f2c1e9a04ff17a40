"""What the pages print for 3.6: special purpose ships."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SpecialPurposeReport:
    pass
