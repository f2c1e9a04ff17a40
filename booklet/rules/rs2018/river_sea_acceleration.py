"""3.12.3 and 3.12.4: the acceleration criterion, and where 3.2.5 and 3.12.1 ask for it."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from booklet.rules.check import ROUNDING, Check, Criterion
from booklet.rules.condition import Condition
from booklet.rules.rs2018.rolling import DRY, greatest_roll, look_up, roll
from booklet.text import Figure, phrase

ALLOWED = 0.3  # g, (3.12.3)
LOWER_WAVES = 0.75  # K*, Table 3.12.4
SOLVED = 1e-6  # m: the error of a draught, which must not carry a B/d of just 2.5 over it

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
        height=Figure(5.0 if ratio > LOWER_WAVES else 4.0, 1),
    )
    return replace(check, passed=True, restriction=restriction)


def at_most_between(lower: Condition, higher: Condition) -> float:
    """The acceleration: the lower G has the larger GM, but one between may have a larger roll."""
    return acceleration(lower, greatest_roll(lower, higher))


def stiff_or_wide(condition: Condition) -> bool:
    """3.2.5: but not in ballast."""
    breadth = condition.ship.dimensions.breadth
    stiff = math.sqrt(max(condition.gm, 0.0)) / breadth > 0.08
    wide = breadth > 2.5 * (condition.upright.draught + SOLVED)
    return (stiff or wide) and condition.loading.purpose != "ballast"


def _criterion(applies: Callable[[Condition], bool]) -> Criterion:
    def test(condition: Condition) -> Check | None:
        return acceleration_check(condition) if applies(condition) else None

    def unbroken(lower: Condition, higher: Condition) -> bool:
        return not applies(lower) or at_most_between(lower, higher) <= ALLOWED + ROUNDING

    title = phrase("Acceleration criterion K*")
    return Criterion("acceleration", title, "", "lower", test, unbroken, exposed=True)


WHERE_STIFF_OR_WIDE = _criterion(stiff_or_wide)
IN_EVERY_CASE = _criterion(lambda condition: True)
