"""1.5 and Appendix 2: the conditions on a unit's inclining test."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from booklet.rules.findings import Finding, Judgement, Margins, Scatter
from booklet.rules.rs2018 import inclining
from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase
from booklet.vessel.lightship_keys import Inclining

QUALITY = "App. 2.1, 5.4"
FEWEST = "App. 2, 6.7"
RETURNED = 0.01  # of the greatest moment: the weights are known to 1 % (App. 2, 6.10)


def scatter(heights: Sequence[float]) -> Scatter:
    """App. 2.1, 5.4.1 and 5.4.2; App. 2, 6.7 and 8.4. The factor is that of Part IV, 1.5.11."""
    found = inclining.scatter(heights)
    farthest, error, count = found.findings
    limit = 0.02 * (1 + 1.5 * found.gm) if found.gm <= 2 else 0.04 * found.gm
    findings = (
        replace(farthest, clause=f"{QUALITY}.1"),
        replace(error, clause=f"{QUALITY}.2", limit=limit).judged(),
        replace(count, clause=FEWEST),
    )
    return replace(found, findings=findings)


def judge(
    ship: Ship, test: Inclining, found: Scatter, light: float, margins: Margins | None
) -> Judgement:
    """It is accepted on its readings. The rest says how it should have been made."""
    conduct = [each.judged() for each in (*_loaded(ship, test, found), *_read(test), *_calm(test))]
    quality = [*found.findings, effect(found.probable_error, margins)]
    accepted = all(each.passed for each in quality)
    return Judgement((*conduct, *quality), accepted, conduct=tuple(each.id for each in conduct))


def effect(error: float | None, margins: Margins | None) -> Finding:
    """App. 2.1, 5.4.3. Unlike a ship's, the error is not scaled by the displacements."""
    least = min(0.05 * margins.gm.value, 0.10 * margins.lever.value) if margins else 0.0
    title = phrase("Probable error in the worst condition")
    return Finding(
        "effect", f"{QUALITY}.3", title, "m", error, "at most", max(least, 0.04)
    ).judged()


def _loaded(ship: Ship, test: Inclining, found: Scatter) -> Iterator[Finding]:
    assert ship.reckoning is not None
    whole, readings = ship.reckoning.inclined(found.gm)[0], ship.reckoning.readings
    title = phrase("Metacentric height at the test")
    yield Finding("gm", "1.5.6", title, "m", found.gm, "at least", 0.05 * whole.centre[2])
    tangents = accumulate(each.tangent for each in readings)
    heel = math.degrees(math.atan(max(map(abs, tangents))))
    title = phrase("Greatest inclination")
    yield Finding("least_heel", "1.5.11", title, "deg", heel, "at least", 1.0)
    yield Finding("greatest_heel", "1.5.11", title, "deg", heel, "at most", 5.0)
    title = phrase("List before the first shift")
    yield Finding("list", "App. 2, 5.1", title, "deg", abs(test.heel), "at most", 0.3)
    missing = sum(each.mass for each in test.missing)
    surplus = sum(each.mass for each in test.surplus if each.kind == "other")
    for name, title, mass, share in (
        ("missing", phrase("Missing masses"), missing, 0.02),
        ("surplus", phrase("Surplus masses"), surplus, 0.04),
    ):
        yield Finding(name, "App. 2, 2.4", title, "t", mass, "at most", share * whole.mass)
    if residues := [t.fsm / whole.mass for t in test.record.tanks if t.state == "residue"]:
        for name, title, correction, share in (
            ("residue", phrase("Free surface of any one residue"), max(residues), 0.002),
            ("residues", phrase("Free surfaces of all residues"), sum(residues), 0.01),
        ):
            yield Finding(name, "App. 2, 3.4", title, "m", correction, "at most", share * found.gm)
    moments = list(accumulate(each.moment for each in readings))
    title = phrase("Moment of the weights after the last shift")
    limit = RETURNED * max(map(abs, moments))
    yield Finding("returned", FEWEST, title, "t·m", abs(moments[-1]), "at most", limit)


def _read(test: Inclining) -> Iterator[Finding]:
    """An instrument counts if it is long enough and was read at every shift."""

    def good(bases: dict[str, float], least: float) -> int:
        return sum(
            base >= least and all(name in shift.deflections for shift in test.shifts)
            for name, base in bases.items()
        )

    quadrants = sum(all(name in shift.angles for shift in test.shifts) for name in test.quadrants)
    # 4.5 gives pendulums no number of their own, so they take that of the levels.
    kinds = [
        (phrase("Hose levels with a base of 13 m or more"), "4.1", good(test.levels, 13.0), 3),
        (phrase("Optical quadrants"), "4.1", quadrants, 2),
        (phrase("Pendulums of 6 m or more"), "4.5", good(test.pendulums, 6.0), 3),
    ]
    used = zip(kinds, (test.levels, test.quadrants, test.pendulums), strict=True)
    title, clause, count, least = max(
        (kind for kind, own in used if own), key=lambda kind: kind[2] - kind[3]
    )
    yield Finding("instruments", f"App. 2, {clause}", title, "", count, "at least", least)
    marked = (each for each in (test.draughts, test.marks) if each)
    counts = [2 + (each.midship is not None) for each in marked]
    stations = max([len({each.x for each in test.freeboards}), *counts])
    title = phrase("Stations at which her waterline was read")
    yield Finding("stations", "App. 2, 5.8", title, "", stations, "at least", 3)


def _calm(test: Inclining) -> Iterator[Finding]:
    record = test.record
    wind = max((each.speed for each in record.wind), default=None)

    def lacking(key: str, value: float | None) -> Phrase | None:
        path = f"lightship.inclining.record.{key}"
        return phrase("It was not recorded: give `{key}`.", key=path) if value is None else None

    title, note = phrase("Depth of water under her bottom"), lacking("clearance", record.clearance)
    yield Finding(
        "clearance", "App. 2, 1.8", title, "m", record.clearance, "at least", 2, note=note
    )
    title, note = phrase("Greatest wind speed"), lacking("wind", wind)
    yield Finding("wind", "App. 2, 1.10", title, "m/s", wind, "at most", 2.0, note=note)
    waves = record.wave_height
    title, note = phrase("Wave height at the test"), lacking("wave_height", waves)
    yield Finding("waves", "App. 2, 1.10", title, "m", waves, "at most", 0.25, note=note)
