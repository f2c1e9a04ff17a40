"""What the pages print for 1.6.4: fire monitors."""

from dataclasses import dataclass


@dataclass(frozen=True)
class FireMonitorsReport:
    pass
