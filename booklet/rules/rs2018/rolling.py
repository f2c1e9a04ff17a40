"""2.1.5: the amplitude of roll."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.check import ROUNDING
from booklet.rules.condition import Condition, Loading, shared
from booklet.rules.ship import Ship
from booklet.rules.storm import Roll
from booklet.text import Figure, Phrase, phrase

DRY = 1e-3  # m: with much trim a light ship may have no draught amidships
LOWEST_G, HIGHEST_G = 0.7, 1.5  # KG/d, 2.1.5.6

# Tables 2.1.5.1-1, -2, -3 and 2.1.5.2: the argument, then the factor.
X1 = np.array(
    [
        (2.4, 2.6, 2.8, 3.0, 3.2, 3.4, 3.5, 3.6, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5),
        (1.00, 0.96, 0.93, 0.90, 0.86, 0.82, 0.80, 0.79, 0.78, 0.76, 0.72, 0.68, 0.64, 0.62),
    ]
)
X2 = np.array([(0.45, 0.50, 0.55, 0.60, 0.65, 0.70), (0.75, 0.82, 0.89, 0.95, 0.97, 1.00)])
PERIODS = (5, 6, 7, 8, 10, 12, 14, 16, 18, 20)
S_UNRESTRICTED = np.array(
    [PERIODS, (0.100, 0.100, 0.098, 0.093, 0.079, 0.065, 0.053, 0.044, 0.038, 0.035)]
)
S_RESTRICTED = np.array(
    [PERIODS, (0.100, 0.093, 0.083, 0.073, 0.053, 0.040, 0.035, 0.035, 0.035, 0.035)]
)
KEELS = np.array(
    [(0.0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0), (1.00, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70)]
)


def look_up(table: Array, argument: float) -> float:
    """2.1.5.5: linear between the columns, and constant beyond the ends."""
    return float(np.interp(argument, table[0], table[1]))


def whole(degrees: float) -> float:
    """Halves go up, where Python's round() would go to the even number."""
    return float(math.floor(degrees + 0.5 + ROUNDING))


def keel_factor(ship: Ship, waterline_length: float) -> float:
    """2.1.5.2 and 2.1.5.3."""
    if ship.file.hull.bilge == "sharp":
        return 0.7
    return look_up(KEELS, 100 * keel_area(ship) / (waterline_length * ship.dimensions.breadth))


def keel_area(ship: Ship) -> float:
    """2.1.5.2: in ice classes Arc4 to Arc9 the bilge keels do not count."""
    hull, ice_class = ship.file.hull, ship.file.ship.ice_class or ""
    return hull.bar_keel_area if ice_class.startswith("Arc") else hull.keel_area


@dataclass(frozen=True, eq=False)
class RollFormula:
    """What a rule book puts into (2.1.5.1)."""

    widths: Array  # X1
    periods: Array  # S
    greatest_r: float
    rounding: Callable[[float], float]
    widest: float  # B/d, to which it holds
    clause: str  # that says so


UNRESTRICTED = RollFormula(X1, S_UNRESTRICTED, 1.0, whole, 6.5, "2.1.5.6")
RESTRICTED = replace(UNRESTRICTED, periods=S_RESTRICTED)


@shared
def roll(condition: Condition) -> Roll:
    """2.1.5."""
    return roll_by(RESTRICTED if condition.loading.restricted else UNRESTRICTED, condition)


@shared
def _of_her_form(loading: Loading, formula: RollFormula) -> tuple[float, ...]:
    """What the height of G leaves as it is: d, Lwl, Cb, c, k, X1 and X2."""
    breadth, length = loading.ship.dimensions.breadth, loading.waterline_length
    draught = max(loading.upright.draught, DRY)
    block = loading.upright.volume / (length * breadth * draught)
    c = 0.373 + 0.023 * breadth / draught - 0.043 * length / 100
    x1, x2 = look_up(formula.widths, breadth / draught), look_up(X2, block)
    return draught, length, block, c, keel_factor(loading.ship, length), x1, x2


def roll_by(formula: RollFormula, condition: Condition) -> Roll:
    breadth = condition.ship.dimensions.breadth
    draught, length, block, c, k, x1, x2 = _of_her_form(condition.loading, formula)
    period = 2 * c * breadth / math.sqrt(condition.gm) if condition.gm > 0 else math.inf
    r = min(formula.greatest_r, max(0.0, 0.73 + 0.6 * (condition.kg_corrected - draught) / draught))
    s = look_up(formula.periods, period)
    amplitude = _amplitude(k, x1, x2, r, s)

    notes = _outside(breadth / draught, condition.kg_corrected / draught, period, formula)
    finite = period if math.isfinite(period) else None
    rounded = formula.rounding(amplitude)
    return Roll(rounded, amplitude, finite, k, x1, x2, r, s, c, block, length, notes)


def _amplitude(k: float, x1: float, x2: float, r: float, s: float) -> float:
    """(2.1.5.1), in degrees."""
    return 109 * k * x1 * x2 * math.sqrt(r * s)


def _outside(
    width: float, height: float, period: float, formula: RollFormula
) -> tuple[Phrase, ...]:
    """2.1.5.6: the ranges of B/d, KG/d and T over which the formula holds."""
    notes = []
    if width > formula.widest:
        notes.append(
            phrase(
                "The roll formula is used with B/d = {value}, over its limit of {high} ({clause}).",
                value=Figure(width, 2),
                high=Figure(formula.widest, 1),
                clause=formula.clause,
            )
        )
    if not LOWEST_G < height < HIGHEST_G:
        notes.append(
            phrase(
                "The roll formula is used with KG/d = {value}, outside its range of {low} to "
                "{high} ({clause}).",
                clause=formula.clause,
                value=Figure(height, 2),
                low=Figure(LOWEST_G, 1),
                high=Figure(HIGHEST_G, 1),
            )
        )
    if period > 20:
        notes.append(
            phrase(
                "The roll formula is used with T over its limit of 20 s ({clause}).",
                clause=formula.clause,
            )
        )
    return tuple(notes)


def greatest_roll(lower: Condition, higher: Condition) -> float:
    return whole(most_between(roll(lower), roll(higher)))


def most_between(low: Roll, high: Roll) -> float:
    """No G between the two has a larger amplitude: as G rises, r only grows and S only falls."""
    return _amplitude(low.k, low.x1, low.x2, high.r, low.s)
