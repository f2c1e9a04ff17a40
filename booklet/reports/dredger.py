"""What the pages print for 3.8: dredgers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DredgerReport:
    pass
