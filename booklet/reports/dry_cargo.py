"""What the pages print for 3.2: dry cargo ships."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DryCargoReport:
    pass
