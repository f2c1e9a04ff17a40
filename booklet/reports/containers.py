"""What the pages print for 3.10: containers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ContainersReport:
    pass
