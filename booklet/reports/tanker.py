"""What the pages print for 3.4: tankers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class TankerReport:
    pass
