"""1.5.1 and 1.5.5: when a passenger ship or a fishing vessel is weighed or inclined again."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass

from booklet.rules.rs2018.alterations import PERIODIC_LCG, PERIODIC_MASS, subdivision_length
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, Text, phrase
from booklet.vessel.lightship_keys import Lightship

SMALL_FISHING = 30.0  # m


@dataclass(frozen=True)
class Terms:
    """An edition's clause of 1.5.1 for each kind of ship, and the length that limits her LCG."""

    passenger: str
    fishing: str
    small_fishing: str
    length: Callable[[Ship], float]


TERMS = Terms("1.5.1.6", "1.5.1.7", "1.5.1.7", subdivision_length)


def in_service(terms: Terms, ship: Ship, keys: Lightship, light: Weight) -> list[Phrase]:
    """1.5.1 and 1.5.5. `light` is the light ship of this booklet."""
    types = ship.file.ship.types
    # A sister's report is of another ship's test.
    inclined = keys.report.date if keys.basis == "inclined" else None
    since = inclined if keys.basis == "inclined" else ship.file.ship.completed
    weighed = keys.weighing.report.date if keys.weighing else None
    found = []
    if "passenger" in types:
        found.append(phrase("As a passenger ship she must be weighed at least every 5 years."))
        found.append(_limits(terms.passenger, light, terms.length(ship)))
        found += _weighing_due(_later(inclined, 5), _later(weighed, 5))
    elif "fishing" in types and ship.length > SMALL_FISHING:
        found.append(
            phrase(
                "As a fishing vessel over 30 m long she must be weighed 10 years after her "
                "building or her last inclining, and then at least every 5 years."
            )
        )
        found.append(_limits(terms.fishing, light, terms.length(ship)))
        found += _weighing_due(_later(since, 10), _later(weighed, 5)) if since else []
    if "fishing" in types and ship.length <= SMALL_FISHING:
        found.append(
            phrase(
                "As a fishing vessel of 30 m or less she must be inclined at least every 15 years "
                "({clause}).",
                clause=terms.small_fishing,
            )
        )
        if due := _later(since, 15):
            found.append(phrase("Her next inclining is due by {date}.", date=_written(due)))
    return found


def _limits(clause: str, light: Weight, length: float) -> Phrase:
    return phrase(
        "She must then be inclined if her light mass differs from {mass} t by more than {heavier} "
        "t, or its LCG from {lcg} m by more than {shift} m ({clause}, 1.5.5).",
        mass=Figure(light.mass, 1),
        heavier=Figure(PERIODIC_MASS * light.mass, 1),
        lcg=Figure(light.centre[0], 3),
        shift=Figure(PERIODIC_LCG * length, 3),
        clause=clause,
    )


def _weighing_due(*days: datetime.date | None) -> list[Phrase]:
    known = [day for day in days if day]
    if not known:
        return []
    return [phrase("Her next weighing is due by {date}.", date=_written(max(known)))]


def _later(day: datetime.date | None, years: int) -> datetime.date | None:
    if day is None:
        return None
    leap_day = (day.month, day.day) == (2, 29)
    return day.replace(year=min(day.year + years, datetime.MAXYEAR), day=day.day - leap_day)


def _written(day: datetime.date) -> Text:
    from babel.dates import format_date

    return Text(format_date(day, "long", "ru"), format_date(day, "long", "en_GB"))
