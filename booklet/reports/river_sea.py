"""What the pages print for 3.12: ships of river-sea navigation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RiverSeaReport:
    pass
