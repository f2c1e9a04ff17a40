"""A 2.3: the wind and the roll. No area of navigation eases them."""

import math
from dataclasses import replace
from operator import attrgetter

import numpy as np

from booklet.rules.condition import Condition, shared
from booklet.rules.rs2018 import by_hand as registers
from booklet.rules.rs2018 import rolling
from booklet.rules.ship import Ship
from booklet.rules.storm import Roll, Storm, Wind, WindRule

WIND = Wind(504.0, 0.5)
X1 = np.array(
    [
        (2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5),
        (1.00, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.84, 0.82, 0.80),
    ]
)
FORMULA = rolling.RollFormula(X1, rolling.S_UNRESTRICTED, math.inf, float, 3.5, "A 2.3")


@shared
def roll(condition: Condition) -> Roll:
    """r has no cap, and the amplitude is not rounded."""
    return rolling.roll_by(FORMULA, condition)


def greatest_roll(lower: Condition, higher: Condition) -> float:
    return rolling.most_between(roll(lower), roll(higher))


# B 6: ice adds its mass, but nothing to the allowance for small objects.
STORM = Storm(lambda _: WIND, roll, greatest_roll, attrgetter("clear_windage"))


def by_hand(ship: Ship) -> WindRule:
    own = {"x1": FORMULA.widths, "s": FORMULA.periods}
    like = registers.wind(ship)
    tables = {
        name: registers.factor_table(each.symbol, each.argument, "A 2.3", own[name])
        if name in own
        else replace(each, clause="A 2.3")
        for name, each in like.tables.items()
        if name != "k_theta"
    }
    return WindRule(*WIND, like.keel_area, tables, rounded=False, greatest_r=None)
