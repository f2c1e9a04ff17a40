"""What the pages print for 4.1 of 2018: floating cranes and crane ships."""

from dataclasses import dataclass


@dataclass(frozen=True)
class FloatingCraneReport:
    pass
