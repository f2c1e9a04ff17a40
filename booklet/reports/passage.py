"""What the pages print for 1.7: a passage outside her area of navigation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PassageReport:
    pass
