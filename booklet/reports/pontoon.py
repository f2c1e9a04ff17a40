"""What the pages print for 4.2: pontoons."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PontoonReport:
    pass
