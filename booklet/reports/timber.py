"""What the pages print for 3.3: timber on deck."""

from dataclasses import dataclass


@dataclass(frozen=True)
class TimberReport:
    pass
