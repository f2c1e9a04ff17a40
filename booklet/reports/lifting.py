"""What the pages print for Appendix 3, section 3: lifting."""

from dataclasses import dataclass


@dataclass(frozen=True)
class LiftingReport:
    pass
