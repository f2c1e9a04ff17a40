"""What the pages print for 3.7: tugs."""

from dataclasses import dataclass


@dataclass(frozen=True)
class TugReport:
    pass
