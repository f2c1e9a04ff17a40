"""What the pages print for Appendix 3, section 1: anchor handling."""

from dataclasses import dataclass


@dataclass(frozen=True)
class AnchorHandlingReport:
    pass
