"""What the pages print for 1.7: a passage outside her area of navigation."""

from dataclasses import dataclass


@dataclass(frozen=True)
class PassageReport:
    cases: tuple[str, ...]  # the ids of those under the regime of the passage
    # Whole Pa, for each case that fails the weather criterion. 0 if she fails it in any wind.
    pressures_withstood: dict[str, float]
    beyond_her_size: bool = False  # its area is wider than 3.9.2.1 allows a ship under 24 m
