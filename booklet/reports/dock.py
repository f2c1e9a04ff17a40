"""What the pages print for 4.3: floating docks."""

from dataclasses import dataclass


@dataclass(frozen=True)
class DockReport:
    pass
