"""The figures and the table for 3.9: ships under 24 m."""

import math

from booklet.document import vocabulary
from booklet.document.facts.ship import Values
from booklet.document.table import Row, Table, words
from booklet.quantities import UNITS
from booklet.reports.small import SmallShipReport
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = ["deckhouses", "her_limits", "restrictions", "superseded", "trial"]


def _report(results: Results) -> SmallShipReport:
    assert results.reports.small is not None
    return results.reports.small


def _as_given(value: float | None) -> Words:
    """A limit that is an input is never rounded up."""
    if value is None:
        return vocabulary.NOT_SUPPLIED
    tenths = math.floor(10 * value + 1e-9)
    return Figure(tenths / 10, 1 if tenths % 10 else 0)


def superseded(results: Results) -> list[str]:
    return ["limits.area"]


def her_limits(results: Results) -> Values:
    report, keys = _report(results), results.vessel.small_ship
    tried = keys.turning if keys else None
    return {
        "area": results.vessel.ship.area or "",
        "distance": _as_given(keys.refuge_distance if keys else None),
        "state": Figure(report.sea_state, 0),
        "height": Figure(report.wave_height, 2),
        "following": _as_given(report.following_speed),
        "length": Figure(results.vessel.dimensions.length or results.vessel.dimensions.lpp, 1),
        "speed": _as_given(tried.speed if tried else None),
        "rudder": _as_given(tried.rudder_angle if tried else None),
    }


def restrictions(results: Results) -> Table:
    said = her_limits(results)
    lines: list[tuple[Phrase, Words, Words, str]] = [
        (phrase("Area of navigation"), "", vocabulary.area(results.vessel.ship.area), "3.9.2"),
        (phrase("Distance from a place of refuge"), phrase("miles"), said["distance"], "3.9.2"),
        (phrase("Sea state"), "", said["state"], "3.9.2"),
        (phrase("Wave height, with 3 % probability of exceeding"), UNITS["m"], said["height"], ""),
        (phrase("Speed in following seas"), UNITS["kn"], said["following"], "3.9.10"),
        (phrase("Speed on turning"), UNITS["kn"], said["speed"], "3.9.8"),
        (phrase("Rudder angle"), UNITS["deg"], said["rudder"], "3.9.8"),
    ]
    headings = [
        words(phrase("Restriction"), 4),
        words(phrase("Unit"), 1.3),
        words(phrase("At most"), 2.2),
        words(phrase("Clause")),
    ]
    caption = phrase("Restrictions on her navigation")
    return Table("small-restrictions", caption, headings, [Row(line) for line in lines])


def trial(results: Results) -> list[Phrase]:
    """What her turning trial showed."""
    keys = results.vessel.small_ship
    if keys is None or (tried := keys.turning) is None:
        return []
    lines = [phrase("Report: {report}.", report=tried.report or vocabulary.NOT_SUPPLIED)]
    gm = vocabulary.NOT_SUPPLIED if tried.gm is None else Figure(tried.gm, 2)
    lines.append(phrase("Corrected GM: {gm} m.", gm=gm))
    if tried.heel is not None:
        lines.append(phrase("Heel in the steady turn: {heel}°.", heel=Figure(tried.heel, 1)))
    if tried.crowded_heel is not None:
        lines.append(
            phrase(
                "Heel in the steady turn, with the crowding to one side simulated: {heel}°.",
                heel=Figure(tried.crowded_heel, 1),
            )
        )
    return lines


def deckhouses(results: Results) -> list[Words]:
    counted = _report(results).deckhouses
    return [part.title for part in results.vessel.buoyant if part.key in counted]
