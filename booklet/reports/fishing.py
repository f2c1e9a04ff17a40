"""What the pages print for 3.5: fishing vessels."""

from dataclasses import dataclass


@dataclass(frozen=True)
class FishingReport:
    pass
