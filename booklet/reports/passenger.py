"""What the pages print for 3.1: passenger ships."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PassengersReport:
    pass
