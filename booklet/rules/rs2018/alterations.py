"""1.5.2 to 1.5.7: when a weighing will do in place of an inclining test."""

import numpy as np

from booklet.rules.findings import Failures, Finding, Margins, Review
from booklet.rules.methods.lightship import Carried
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.lightship_keys import Lightship

Limits = tuple[tuple[str, float], tuple[str, float]]  # of her mass and her LCG, with the clauses

LEAST_RISE, LEAST_RISE_OF_A_CRANE = 0.04, 0.10  # m, 1.5.2.2.3
PERIODIC_MASS, PERIODIC_LCG = 0.02, 0.01  # of her light mass and her length, 1.5.5
RECONSTRUCTED = phrase(
    "The formulas of 1.5.2.2.3 are read from a damaged copy: compare them with the printed rule."
)
HIGHER_VCG = phrase(
    "Changes add up from the inclining test. Without a new one, her VCG is the higher of the "
    "inclined and the calculated one (1.4.11.2)."
)
CHANGES_FIRST = phrase("Her changes are counted before that increase, unless they lower her VCG.")
MASS, LCG = phrase("Change of the light ship’s mass"), phrase("Shift of her LCG")
WEIGHED_MASS = phrase("Change of her mass, as weighed")
WEIGHED_LCG = phrase("Shift of her LCG, as weighed")


def review(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> Review:
    if keys.basis == "sister":
        return sister(ship, keys, light, margins, failures)
    if keys.basis == "exempt":
        return exempt(ship, keys, light, margins, failures)
    if keys.changes:
        return converted(ship, keys, light, margins, failures)
    return Review(tuple(periodic(light, subdivision_length(ship))))


def subdivision_length(ship: Ship) -> float:
    return ship.dimensions.subdivision_length or ship.dimensions.lpp


def sister_share(ship: Ship) -> float:
    """1.5.2.2.1."""
    return float(np.interp(ship.length, (50, 160), (0.02, 0.01)))


def sister(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> Review:
    """1.5.2."""
    mass, lcg = sister_share(ship) * light.origin.mass, 0.005 * subdivision_length(ship)
    limits = ("1.5.2.2.1", mass), ("1.5.2.2.2", lcg)
    triggers = (
        *_in_series(keys),
        *departures(light, limits),
        _rise(ship, light, "1.5.2.2.3", margins),
        _trial(light, "1.5.2.2.4", failures),
        *weighed_departures(light, limits),
    )
    return Review(triggers, statements=(HIGHER_VCG,))


def converted(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> Review:
    """1.5.3."""
    found, limits = _changed(ship, keys, light, margins)
    triggers = *found, _trial(light, "1.5.3.5", failures), *weighed_departures(light, limits)
    return Review(triggers, statements=(HIGHER_VCG,))


def periodic(light: Carried, length: float) -> list[Finding]:
    """1.5.5."""
    limits = ("1.5.5", PERIODIC_MASS * light.origin.mass), ("1.5.5", PERIODIC_LCG * length)
    return weighed_departures(light, limits)


def exempt(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> Review:
    """1.5.7."""
    abroad = int(ship.file.ship.international_voyages)
    voyages = Finding("voyages", "1.5.7", phrase("International voyages"), "", abroad, "at most", 0)
    triggers = [voyages.judged(), raised_a_fifth(light, failures)]
    if keys.changes:  # the clause spares only a new ship
        triggers += _changed(ship, keys, light, margins)[0]
    return exempt_review(triggers, light, subdivision_length(ship))


def raised_a_fifth(light: Carried, failures: Failures) -> Finding:
    """1.5.7."""
    title = phrase("Conditions that fail with her VCG 20 % higher")
    count = failures(light.adopted.centre[2])
    return Finding("trial_kg", "1.5.7", title, "", count, "at most", 0).judged()


def exempt_review(triggers: list[Finding], light: Carried, length: float) -> Review:
    """1.5.7: beyond its limits, the report of her weighing must explain the difference."""
    limits = ("1.5.7", 0.02 * light.calculated.mass), ("1.5.7", 0.01 * length)
    return Review(
        tuple(triggers),
        to_explain=tuple(weighed_departures(light, limits, light.calculated)),
        statements=(CHANGES_FIRST,) * (light.calculated != light.origin),
    )


def _changed(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None
) -> tuple[list[Finding], Limits]:
    """1.5.3.1 to 1.5.3.4."""
    mass, moved = light.origin.mass, sum(abs(change.mass) for change in keys.changes)
    limits = ("1.5.3.2", max(0.02 * mass, 2.0)), ("1.5.3.3", 0.01 * subdivision_length(ship))
    title = phrase("Masses removed and added")
    found = [
        Finding("load", "1.5.3.1", title, "t", moved, "at most", 0.06 * mass).judged(),
        *departures(light, limits),
        _rise(ship, light, "1.5.3.4", margins),
    ]
    return found, limits


def _in_series(keys: Lightship) -> list[Finding]:
    """1.5.2.1: the sixth ship is inclined, and so is each fifth after her."""
    place = keys.sister.place_in_series if keys.sister else None
    if not place:
        return []
    title = phrase("Her place in the series after the inclined ship")
    return [Finding("series", "1.5.2.1", title, "", place - 1, "at most", 4).judged()]


def departures(light: Carried, limits: Limits) -> list[Finding]:
    """Of her mass and her LCG, as calculated."""
    return _departures(light.calculated, light.origin, limits, "", (MASS, LCG))


def weighed_departures(
    light: Carried, limits: Limits, origin: Weight | None = None
) -> list[Finding]:
    """Likewise as weighed, if she has been."""
    if light.weighed is None:
        return []
    titles = WEIGHED_MASS, WEIGHED_LCG
    return _departures(light.weighed, origin or light.origin, limits, "weighed_", titles)


def _departures(
    now: Weight, origin: Weight, limits: Limits, prefix: str, titles: tuple[Phrase, Phrase]
) -> list[Finding]:
    (mass_clause, mass), (lcg_clause, lcg) = limits
    heavier, shift = abs(now.mass - origin.mass), abs(now.centre[0] - origin.centre[0])
    return [
        Finding(f"{prefix}mass", mass_clause, titles[0], "t", heavier, "at most", mass).judged(),
        Finding(f"{prefix}lcg", lcg_clause, titles[1], "m", shift, "at most", lcg).judged(),
    ]


def _rise(ship: Ship, light: Carried, clause: str, margins: Margins | None) -> Finding:
    """1.5.2.2.3."""
    before, after = light.origin.centre[2], light.calculated.centre[2]
    least = LEAST_RISE_OF_A_CRANE if "floating-crane" in ship.file.ship.types else LEAST_RISE
    limit: float | None = least if after - before <= least else None
    note: Phrase | None = None
    if margins:
        by_lever = 0.1 * margins.lever.displacement * margins.lever.value
        by_gm = 0.05 * margins.gm.displacement * margins.gm.value
        limit, note = max(least, min(by_lever, by_gm) / light.calculated.mass), RECONSTRUCTED
    title = phrase("Rise of her VCG")
    return Finding("vcg", clause, title, "m", after - before, "at most", limit, note=note).judged()


def _trial(light: Carried, clause: str, failures: Failures) -> Finding:
    """1.5.2.2.4."""
    trial = 1.2 * light.calculated.centre[2] - 0.2 * light.origin.centre[2]
    title = phrase("Conditions that fail with her VCG at {height} m", height=Figure(trial, 3))
    return Finding("trial_kg", clause, title, "", failures(trial), "at most", 0).judged()
