"""1.5.2 to 1.5.7: when a weighing will do in place of an inclining test."""

from collections.abc import Callable

import numpy as np

from booklet.rules.findings import Finding, Margins
from booklet.rules.methods.lightship import Carried
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.lightship_keys import Lightship

# For a height of the light ship's G: how many cases at sea fail with it; None if that is not known.
Failures = Callable[[float], int | None]
Limits = tuple[tuple[str, float], tuple[str, float]]  # of her mass and her LCG, with the clauses

LEAST_RISE = 0.04  # m, 1.5.2.2.3
RECONSTRUCTED = phrase(
    "The formulas of 1.5.2.2.3 are read from a damaged copy: compare them with the printed rule."
)
MASS, LCG = phrase("Change of the light ship’s mass"), phrase("Shift of her LCG")
WEIGHED_MASS = phrase("Change of her mass, as weighed")
WEIGHED_LCG = phrase("Shift of her LCG, as weighed")


def triggers(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> list[Finding]:
    """She must be inclined unless every one passes."""
    origin, length = light.origin, ship.dimensions.subdivision_length or ship.dimensions.lpp
    found: list[Finding] = []
    if keys.basis == "sister":
        share = float(np.interp(ship.length, (50, 160), (0.02, 0.01)))
        limits: Limits = ("1.5.2.2.1", share * origin.mass), ("1.5.2.2.2", 0.005 * length)
        found += _in_series(keys)
        found += _departures(light.calculated, origin, limits, weighed=False)
        found += [_rise(light, "1.5.2.2.3", margins), _trial(light, "1.5.2.2.4", failures)]
    elif keys.basis == "exempt":
        found += _exemption(ship, light, failures)
        if keys.changes:  # 1.5.7 spares only a new ship
            found += _converted(keys, light, length, margins)[0]
        return [each.judged() for each in found]
    elif keys.basis == "estimate":
        return []
    elif keys.changes:
        found, limits = _converted(keys, light, length, margins)
        found.append(_trial(light, "1.5.3.5", failures))
    else:
        limits = ("1.5.5", 0.02 * origin.mass), ("1.5.5", 0.01 * length)
    if light.weighed:
        found += _departures(light.weighed, origin, limits, weighed=True)
    return [each.judged() for each in found]


def _exemption(ship: Ship, light: Carried, failures: Failures) -> list[Finding]:
    """1.5.7."""
    abroad, count = int(ship.file.ship.international_voyages), failures(light.adopted.centre[2])
    title = phrase("Conditions that fail with her VCG 20 % higher")
    return [
        Finding("voyages", "1.5.7", phrase("International voyages"), "", abroad, "at most", 0),
        Finding("trial_kg", "1.5.7", title, "", count, "at most", 0),
    ]


def _converted(
    keys: Lightship, light: Carried, length: float, margins: Margins | None
) -> tuple[list[Finding], Limits]:
    """1.5.3.1 to 1.5.3.4."""
    mass, moved = light.origin.mass, sum(abs(change.mass) for change in keys.changes)
    limits = ("1.5.3.2", max(0.02 * mass, 2.0)), ("1.5.3.3", 0.01 * length)
    title = phrase("Masses removed and added")
    found = [
        Finding("load", "1.5.3.1", title, "t", moved, "at most", 0.06 * mass),
        *_departures(light.calculated, light.origin, limits, weighed=False),
        _rise(light, "1.5.3.4", margins),
    ]
    return found, limits


def explanations(ship: Ship, keys: Lightship, light: Carried) -> list[Finding]:
    """1.5.7: beyond these, the report of her weighing must explain the difference."""
    if keys.basis != "exempt" or light.weighed is None:
        return []
    length = ship.dimensions.subdivision_length or ship.dimensions.lpp
    limits = ("1.5.7", 0.02 * light.calculated.mass), ("1.5.7", 0.01 * length)
    return [f.judged() for f in _departures(light.weighed, light.calculated, limits, weighed=True)]


def _in_series(keys: Lightship) -> list[Finding]:
    """1.5.2.1: the sixth ship is inclined, and so is each fifth after her."""
    place = keys.sister.place_in_series if keys.sister else None
    title = phrase("Her place in the series after the inclined ship")
    return [Finding("series", "1.5.2.1", title, "", place and place - 1, "at most", 4)] * bool(
        place
    )


def _departures(now: Weight, origin: Weight, limits: Limits, *, weighed: bool) -> list[Finding]:
    (mass_clause, mass), (lcg_clause, lcg) = limits
    prefix, titles = ("weighed_", (WEIGHED_MASS, WEIGHED_LCG)) if weighed else ("", (MASS, LCG))
    heavier, shift = abs(now.mass - origin.mass), abs(now.centre[0] - origin.centre[0])
    return [
        Finding(f"{prefix}mass", mass_clause, titles[0], "t", heavier, "at most", mass),
        Finding(f"{prefix}lcg", lcg_clause, titles[1], "m", shift, "at most", lcg),
    ]


def _rise(light: Carried, clause: str, margins: Margins | None) -> Finding:
    """1.5.2.2.3."""
    before, after = light.origin.centre[2], light.calculated.centre[2]
    limit: float | None = LEAST_RISE if after - before <= LEAST_RISE else None
    note: Phrase | None = None
    if margins:
        by_lever = 0.1 * margins.lever.displacement * margins.lever.value
        by_gm = 0.05 * margins.gm.displacement * margins.gm.value
        limit, note = max(LEAST_RISE, min(by_lever, by_gm) / light.calculated.mass), RECONSTRUCTED
    title = phrase("Rise of her VCG")
    return Finding("vcg", clause, title, "m", after - before, "at most", limit, note=note)


def _trial(light: Carried, clause: str, failures: Failures) -> Finding:
    """1.5.2.2.4."""
    trial = 1.2 * light.calculated.centre[2] - 0.2 * light.origin.centre[2]
    title = phrase("Conditions that fail with her VCG at {height} m", height=Figure(trial, 3))
    return Finding("trial_kg", clause, title, "", failures(trial), "at most", 0)
