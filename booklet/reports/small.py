"""What the pages print for 3.9: ships under 24 m."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SmallShipReport:
    pass
