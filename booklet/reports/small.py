"""What the pages print for 3.9: ships under 24 m."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SmallShipReport:
    sea_state: int
    wave_height: float  # m, with 3 % probability of exceeding
    following_speed: float  # knots
    # What 3.9.2 allows a ship like her, unless the Register decides otherwise.
    widest_area: str
    highest_sea_state: int
    deckhouses: tuple[str, ...]  # the ids of those that count by 3.9.1 alone
