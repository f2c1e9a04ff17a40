"""What the pages print for 4.4: berth-connected ships."""

from dataclasses import dataclass


@dataclass(frozen=True)
class BerthConnectedReport:
    pass
