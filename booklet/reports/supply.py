"""What the pages print for 3.11: supply vessels."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SupplyReport:
    pass
