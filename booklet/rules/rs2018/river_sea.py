"""3.12.3 and 3.12.4: the acceleration criterion."""

from dataclasses import replace

import numpy as np

from booklet.rules.chapter import Chapter
from booklet.rules.check import Check
from booklet.rules.condition import Condition
from booklet.rules.rs2018.weather import DRY, look_up, roll
from booklet.text import Figure, phrase

AREAS = ("R2-RSN", "R2-RSN(4,5)", "R3-RSN")  # 3.12.1
ALLOWED = 0.3  # g, (3.12.3)

# Table 3.12.3, by B/d.
K_THETA = np.array(
    [
        (2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5),
        (1.00, 1.08, 1.11, 1.11, 1.20, 1.30, 1.45, 1.56, 1.61),
    ]
)


def acceleration(condition: Condition, amplitude: float) -> float:
    """3.12.3, as a fraction of g."""
    breadth, c = condition.ship.dimensions.breadth, roll(condition).c
    k_theta = look_up(K_THETA, breadth / max(condition.upright.draught, DRY))
    return 0.0105 * condition.gm_solid / (c**2 * breadth) * k_theta * amplitude


def acceleration_check(condition: Condition) -> Check | None:
    """K* below 1 is no failure: it limits the wave height. None without a positive GM."""
    rolling = roll(condition)
    found = acceleration(condition, rolling.amplitude)
    if found <= 0:
        return None
    ratio = ALLOWED / found
    check = Check.at_least("3.12.3", ratio, 1.0).noting(*rolling.notes)
    if check.passed:
        return check
    restriction = phrase(
        "Wave height with 3 % probability of exceeding: at most {height} m (3.12.4).",
        height=Figure(5.0 if ratio > 0.75 else 4.0, 1),
    )
    return replace(check, passed=True, restriction=restriction)


class RiverSeaChapter(Chapter):
    name, keys = "river_sea", ("river_sea",)
