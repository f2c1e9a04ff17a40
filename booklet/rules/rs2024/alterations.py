"""1.4.11.2 and 1.5.2 to 1.5.7: whether she is inclined, weighed, or neither.

Every limit on her LCG is a share of the length L, where 2018 has the subdivision length.
"""

from dataclasses import replace

from booklet.rules.findings import Failures, Finding, Margins, Review
from booklet.rules.methods.lightship import Carried
from booklet.rules.rs2018 import alterations
from booklet.rules.rs2018.alterations import Limits, departures, weighed_departures
from booklet.rules.ship import Ship
from booklet.text import phrase
from booklet.vessel.lightship_keys import Lightship

FIRST_SHIP = phrase(
    "A ship of a series takes her mass and LCG from her weighing, and her VCG from the inclining "
    "of the first ship (1.4.11.2)."
)
ABOVE_FIRST_SHIP = phrase(
    "Her changes put her VCG above the first ship’s, so the calculated one is used, to be safe."
)
NEITHER = phrase(
    "Her changes call for neither an inclining test nor a weighing (1.5.3). The table above "
    "is their calculation, which stays with this booklet. In every calculation of stability use "
    "the mass and LCG that it gives, and the higher of her VCG before and after them (1.4.11.2)."
)
NO_PART_V = phrase("Not evaluated: say in “subdivision” whether Part V applies.")


def review(
    ship: Ship, keys: Lightship, light: Carried, margins: Margins | None, failures: Failures
) -> Review:
    """1.4.11.2: each way to her light ship has its own figures, and the booklet says which."""
    if keys.basis == "sister":
        return sister(ship, light)
    if keys.basis == "exempt":
        return exempt(ship, light, failures)
    if keys.changes:
        return converted(ship, light)
    return Review(tuple(alterations.periodic(light, ship.length)))


def sister(ship: Ship, light: Carried) -> Review:
    """1.5.2: any ship of the series, and whatever her VCG."""
    mass = alterations.sister_share(ship) * light.origin.mass
    limits = ("1.5.2.1", mass), ("1.5.2.2", 0.005 * ship.length)
    raised = light.calculated.centre[2] > light.origin.centre[2] + 5e-4  # as it shows in print
    return Review(
        (*departures(light, limits), *weighed_departures(light, limits)),
        statements=(FIRST_SHIP, ABOVE_FIRST_SHIP) if raised else (FIRST_SHIP,),
    )


def converted(ship: Ship, light: Carried) -> Review:
    """Table 1.5.3. The limits for a weighing are half of those for an inclining test."""

    def limits(part: float) -> Limits:
        mass = max(0.02 * light.origin.mass, 2.0)
        return ("1.5.3", part * mass), ("1.5.3", part * 0.01 * ship.length)

    def changes(part: float) -> list[Finding]:
        before, after = light.origin.centre[2], light.calculated.centre[2]
        title, limit = phrase("Change of her VCG"), part * 0.01 * before
        vcg = Finding("vcg", "1.5.3", title, "m", abs(after - before), "at most", limit)
        return [*departures(light, limits(part)), vcg.judged()]

    found = Review(
        (*changes(1.0), *weighed_departures(light, limits(1.0))),
        statements=(alterations.HIGHER_VCG,),
    )
    if light.weighed or not all(each.passed for each in found.triggers):
        return found
    found = replace(found, weighing_triggers=tuple(changes(0.5)))
    return replace(found, statements=(*found.statements, NEITHER)) if found.spared else found


def exempt(ship: Ship, light: Carried, failures: Failures) -> Review:
    """1.5.7: for any ship, new or not, at home or abroad, that meets Part V too."""
    trial = alterations.raised_a_fifth(light, failures)
    if trial.passed and ship.file.subdivision is None:
        trial = replace(trial, value=None, passed=None, note=NO_PART_V)
    return alterations.exempt_review([trial], light, ship.length)
