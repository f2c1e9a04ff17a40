"""2.1: the weather criterion."""

import math
from itertools import pairwise
from operator import attrgetter

from booklet.quantities import GRAVITY
from booklet.rules.check import (
    ROUNDING,
    Check,
    as_far_as,
    criterion,
    each_side,
    needing_deck_edge,
    needs_openings,
)
from booklet.rules.condition import Condition, Heeled, shared
from booklet.rules.methods.windage import Windage
from booklet.rules.rs2018.rolling import DRY, greatest_roll, roll
from booklet.rules.storm import Storm, Weather, Wind
from booklet.text import Phrase, phrase

END_OF_B = 50.0  # degrees, 2.1.2.4
STEADY_HEEL, OF_THE_DECK_EDGE = 16.0, 0.8  # degrees, and a share of its angle: 2.1.3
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

NO_PRESSURE = phrase("Not evaluated: for area R3 give “ship.wind_pressure” in the file.")
NO_WINDAGE = phrase("Not evaluated: “tables.windage” does not cover this draught.")
NO_REST = phrase("The righting lever does not reach the wind’s heeling lever.")
NO_RETURN = phrase("Rolled to windward, she does not return.")
NO_DRAUGHT = phrase("Not evaluated: the roll formula needs a draught amidships.")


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


def _steady_wind(condition: Condition) -> tuple[Windage, Wind, float] | None:
    """With its lever lw1. None if the wind pressure or the windage is unknown."""
    windage = condition.storm.windage(condition.loading)
    blowing = condition.storm.wind(condition) if windage else None
    if (
        windage is None
        or blowing is None
        or (lw1 := wind_lever(condition, blowing.pressure)) is None
    ):
        return None
    return windage, blowing, lw1


@shared
def balance(condition: Condition, side: Heeled) -> Weather | None:
    """2.1.2 and 2.1.4. None if the wind pressure or the windage is unknown."""
    if (found := _steady_wind(condition)) is None:
        return None
    windage, (pressure, gustiness), lw1 = found
    curve, rolling = side.curve, condition.storm.roll(condition)
    lw2 = (1 + gustiness) * lw1

    steady, gust = side.heel_under(lw1), side.heel_under(lw2)
    if steady is None or gust is None or not _returns(side, steady - rolling.amplitude, lw2):
        return Weather(windage, pressure, lw1, lw2, rolling, steady, None, None, None, 0.0, 0.0)
    windward = steady - rolling.amplitude
    second = curve.crossing(lw2, gust, rising=False)
    end = max(gust, min(END_OF_B, side.end, math.inf if second is None else second))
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
    return as_far_as(0.0 if _closes(found, side) else END_OF_B, check, condition, side)


def _closes(found: Weather, side: Heeled) -> bool:
    """Whether area b ends before the curve does."""
    return found.end_heel is not None and found.end_heel < side.end


@criterion(phrase("Heel under steady wind"), "deg")
@each_side
def steady_heel(condition: Condition, side: Heeled) -> Check:
    """2.1.3."""
    found, deck_edge = _steady_wind(condition), side.righting.deck_edge_angle
    limit = STEADY_HEEL if deck_edge is None else min(STEADY_HEEL, OF_THE_DECK_EDGE * deck_edge)
    if found is None:
        return Check.at_most("2.1.3", None, limit).not_evaluated(no_wind(condition))
    *_, lw1 = found
    check = Check.at_most("2.1.3", side.heel_under(lw1), limit)
    if check.value is None:
        return check.noting(NO_REST)
    return needing_deck_edge(check, condition)
