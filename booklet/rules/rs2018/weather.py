"""2.1: the weather criterion."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from operator import attrgetter

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.check import ROUNDING, Check, as_far_as, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, shared
from booklet.rules.ship import Ship
from booklet.rules.storm import Roll, Storm, Weather, Wind
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.units import GRAVITY

DRY = 1e-3  # m: with much trim a light ship may have no draught amidships
SMOOTH = 0.005  # m of KG, over which K at one roll is taken to lie between its ends

# Table 2.1.4.1 as Circular 1044 has it: pressure in Pa, and the addition for gusts. Its pressure
# for R3 is doubtful, so an R3 ship states her own.
WIND: dict[str | None, tuple[float | None, float]] = {
    "unrestricted": (504, 0.50),
    "R1": (353, 0.50),
    "R2": (252, 0.52),
    "R2-RSN": (252, 0.52),
    "R2-RSN(4,5)": (166, 0.54),
    "R3-RSN": (119, 0.55),
    "R3": (None, 0.56),
}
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

NO_PRESSURE = phrase("Not evaluated: for area R3 give “ship.wind_pressure” in the file.")
NO_DECK_EDGE = phrase("Not evaluated: the deck edge is unknown. Give “deck_edge” in the file.")
NO_WINDAGE = phrase("Not evaluated: “tables.windage” does not cover this draught.")
NO_TABULATED_EDGE = phrase(
    "Not evaluated: “tables.deck_edge_angle” gives no angle for this draught and trim."
)
NO_REST = phrase("The righting lever does not reach the wind’s heeling lever.")
NO_RETURN = phrase("Rolled to windward, she does not return.")
NO_DRAUGHT = phrase("Not evaluated: the roll formula needs a draught amidships.")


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


@dataclass(frozen=True)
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


def roll_by(formula: RollFormula, condition: Condition) -> Roll:
    ship, breadth = condition.ship, condition.ship.dimensions.breadth
    draught = max(condition.upright.draught, DRY)
    length = condition.loading.waterline_length
    block = condition.upright.volume / (length * breadth * draught)
    c = 0.373 + 0.023 * breadth / draught - 0.043 * length / 100
    period = 2 * c * breadth / math.sqrt(condition.gm) if condition.gm > 0 else math.inf
    k = keel_factor(ship, length)
    x1, x2 = look_up(formula.widths, breadth / draught), look_up(X2, block)
    r = min(formula.greatest_r, max(0.0, 0.73 + 0.6 * (condition.kg_corrected - draught) / draught))
    s = look_up(formula.periods, period)
    amplitude = 109 * k * x1 * x2 * math.sqrt(r * s)

    notes = _outside(breadth / draught, condition.kg_corrected / draught, period, formula)
    finite = period if math.isfinite(period) else None
    rounded = formula.rounding(amplitude)
    return Roll(rounded, amplitude, finite, k, x1, x2, r, s, c, block, length, notes)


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
    if not 0.7 < height < 1.5:
        notes.append(
            phrase(
                "The roll formula is used with KG/d = {value}, outside its range of {low} to "
                "{high} ({clause}).",
                clause=formula.clause,
                value=Figure(height, 2),
                low=Figure(0.7, 1),
                high=Figure(1.5, 1),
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
    return 109 * low.k * low.x1 * low.x2 * math.sqrt(high.r * low.s)


def wind(condition: Condition) -> Wind | None:
    """Table 2.1.4.1."""
    tabulated, gustiness = WIND[condition.loading.area]
    pressure = tabulated or condition.ship.file.ship.wind_pressure
    return None if pressure is None else Wind(pressure, gustiness)


STORM = Storm(wind, roll, greatest_roll, attrgetter("windage"))


def wind_lever(condition: Condition, pressure: float) -> float | None:
    """(2.1.4.1-1). None if the windage is unknown."""
    if (windage := condition.storm.windage(condition.loading)) is None:
        return None
    return pressure * windage.area * windage.lever / (1000 * GRAVITY * condition.displacement)


@shared
def balance(condition: Condition, side: Heeled) -> Weather | None:
    """2.1.2 and 2.1.4. None if the wind pressure or the windage is unknown."""
    windage = condition.storm.windage(condition.loading)
    blowing = condition.storm.wind(condition) if windage else None
    if (
        windage is None
        or blowing is None
        or (lw1 := wind_lever(condition, blowing.pressure)) is None
    ):
        return None
    (pressure, gustiness), curve, rolling = blowing, side.curve, condition.storm.roll(condition)
    lw2 = (1 + gustiness) * lw1

    steady, gust = side.heel_under(lw1), side.heel_under(lw2)
    if steady is None or gust is None or not _returns(side, steady - rolling.amplitude, lw2):
        return Weather(windage, pressure, lw1, lw2, rolling, steady, None, None, None, 0.0, 0.0)
    windward = steady - rolling.amplitude
    second_crossing = curve.crossing(lw2, gust, rising=False)
    end = max(gust, min(50.0, side.end, 50.0 if second_crossing is None else second_crossing))
    a, b = -_area_above(side, lw2, windward, gust), _area_above(side, lw2, gust, end)
    return Weather(windage, pressure, lw1, lw2, rolling, steady, gust, end, a, b, _ratio(a, b))


def no_wind(condition: Condition) -> Phrase:
    """Why there is no `balance`."""
    return NO_WINDAGE if condition.loading.windage is None else NO_PRESSURE


def _returns(side: Heeled, windward: float, lw2: float) -> bool:
    """From the end of her roll. If not, area a has no bound there, and would only seem small."""
    return windward >= side.curve.first and side.curve.at(windward) <= lw2 + ROUNDING


def _area_above(side: Heeled, lever: float, start: float, end: float) -> float:
    return side.curve.area(start, end) - lever * math.radians(end - start)


def _ratio(a: float, b: float) -> float:
    return b / a if a > 0 else 0.0


def least_ratio(lower: Condition, higher: Condition) -> float:
    """K is not below this at any G between the two. K need not fall steadily as G rises: the
    rounded roll may step up and down again, and area a may shrink faster than area b."""
    greatest, ratios = lower.storm.greatest_roll(lower, higher), []
    near = higher.kg - lower.kg <= SMOOTH
    for sides in zip(lower.sides, higher.sides, strict=True):
        areas, gusts = [], []
        for condition, side in zip((lower, higher), sides, strict=True):
            found = balance(condition, side)
            if found is None or found.steady_heel is None or found.gust_heel is None:
                return 0.0
            stepless = near and found.roll.amplitude == found.roll.unrounded
            windward = found.steady_heel - (found.roll.amplitude if stepless else greatest)
            if not _returns(side, windward, found.lw2):
                return 0.0
            areas.append((-_area_above(side, found.lw2, windward, found.gust_heel), found.b))
            gusts.append(found.gust_heel)
        levers = [lever for _, lever in sides[1].curve.points(min(gusts), max(gusts))]
        if any(after < before - ROUNDING for before, after in pairwise(levers)):
            return 0.0  # the gust carries her over a hump, and just short of that b is small
        if not near:
            areas = [(max(a for a, _ in areas), min(b for _, b in areas))]
        ratios += [_ratio(a, b) for a, b in areas]
    return min(ratios)


def _weather_unbroken(lower: Condition, higher: Condition) -> bool:
    return least_ratio(lower, higher) >= 1 - ROUNDING


@criterion(phrase("Weather criterion K = b/a"), "", unbroken=_weather_unbroken)
@needs_openings
@each_side
def weather(condition: Condition, side: Heeled) -> Check:
    """2.1.2.5."""
    found = balance(condition, side)
    if found is None:
        return Check.at_least("2.1.2", None, 1.0).not_evaluated(no_wind(condition))
    if condition.upright.draught < DRY:
        return Check.at_least("2.1.2", None, 1.0).not_evaluated(NO_DRAUGHT)
    check = Check.at_least("2.1.2", found.ratio, 1.0).noting(*found.roll.notes)
    if found.gust_heel is None:
        check = check.noting(NO_REST if side.heel_under(found.lw2) is None else NO_RETURN)
    return as_far_as(0.0 if _closes(found, side) else 50.0, check, condition, side)


def _closes(found: Weather, side: Heeled) -> bool:
    """Whether area b ends before the curve does."""
    return found.end_heel is not None and found.end_heel < side.end


@criterion(phrase("Heel under steady wind"), "deg")
@each_side
def steady_heel(condition: Condition, side: Heeled) -> Check:
    """2.1.3."""
    found, deck_edge = balance(condition, side), side.righting.deck_edge_angle
    limit = 16.0 if deck_edge is None else min(16.0, 0.8 * deck_edge)
    if found is None:
        return Check.at_most("2.1.3", None, limit).not_evaluated(no_wind(condition))
    check = Check.at_most("2.1.3", found.steady_heel, limit)
    if found.steady_heel is None:
        return check.noting(NO_REST)
    return needing_deck_edge(check, condition)


def needing_deck_edge(check: Check, condition: Condition) -> Check:
    """A pass proves nothing if its limit rests on an angle that is unknown."""
    if not check.passed or condition.loading.heeling.deck_edge_known:
        return check
    vessel = condition.ship.vessel
    tabulated = vessel.tables.deck_edge_angle or vessel.hull is None
    return check.not_evaluated(NO_TABULATED_EDGE if tabulated else NO_DECK_EDGE)
