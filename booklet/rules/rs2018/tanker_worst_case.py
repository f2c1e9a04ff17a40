"""3.4.5.1.3: the notional condition that bounds every stage of cargo operations."""

import math
from collections.abc import Iterator

import numpy as np

from booklet.reports.tanker import WorstCase, WorstCheck
from booklet.rules.chapter import Criteria, Survey
from booklet.rules.condition import Condition
from booklet.rules.rs2018.tanker_cargo import FULL, AnyDensity, CargoTanks, joined
from booklet.rules.rs2018.tanker_criteria import WORST
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase
from booklet.statics.spaces import AnySpace
from booklet.text import Phrase, phrase

BALLAST_LEFT = 1.0  # per cent of each tank


def formed(cargo: CargoTanks, clause: str, deepest: float) -> StandardCase:
    """It is no condition to sail in, so her limits of trim and draught are not asked of it, and it
    is not iced. `deepest` is the draught to which her least KM is sought."""
    ship = cargo.ship
    ballast = dict.fromkeys(ship.ballast_tanks, BALLAST_LEFT)
    without = cargo.without_cargo + cargo.weight(ballast).mass
    mass = least_km(ship, without, max(cargo.displacement(deepest), without)) - without
    fillings = {key: worst_filling(ship.tanks[key]) for key in cargo.tanks}
    full = [key for key, per_cent in fillings.items() if per_cent >= FULL]
    note = phrase(
        "A notional condition, which bounds every stage of cargo operations. Each cargo tank "
        "is at its worst level, every tank for cargo or ballast is slack, and the density of "
        "the cargo brings her to the displacement of her least KM."
    )
    return StandardCase(
        WORST.name,
        phrase("Worst case of cargo operations"),
        clause,
        "port",
        100,
        ballast_allowed=False,
        service=WORST.name,
        load=Lot(tanks=ballast, slack=(*full, *ballast)),
        cargo=AnyDensity(cargo, fillings, note, mass),
    )


def worst_filling(space: AnySpace) -> float:
    """Per cent, at which the moment of its volume about the baseline and the inertia of its
    surface have their largest sum. The inertia may drop at a flat, so the search closes in."""
    levels = np.append(np.linspace(0, space.height, 41), space.widest.level)
    reach = space.height / 40
    for _ in range(5):
        tried = space.at_levels(np.clip(levels, 0, space.height).tolist())
        best = max(tried, key=lambda row: row.volume * row.vcg + row.inertia)
        levels, reach = best.level + np.linspace(-reach, reach, 13), reach / 6
    return min(math.floor(1e5 * best.volume / space.capacity + 1e-6) / 1e3, 100.0)


def least_km(ship: Ship, lightest: float, heaviest: float) -> float:
    """The displacement between these at which her metacentre is lowest, on an even keel."""
    first, last = ship.form.displacement_range(0.0)
    low, high = max(lightest, first), min(heaviest, last)
    for _ in range(4):
        tried = np.linspace(low, high, 21).tolist()
        heights = [row.kmt for row in ship.form.at_displacements(tried, 0.0)]
        best = int(np.argmin(heights))
        low, high = tried[max(best - 1, 0)], tried[min(best + 1, 20)]
    return float(tried[best])


def is_generated(cargo: CargoTanks, case: StandardCase) -> bool:
    """Whether it is among her cases as the clause words it, and so has a form. A generated one
    stops at the summer load line."""
    file = cargo.ship.file
    if not file.standard_cases or any(own.key == case.id for own in file.cases):
        return False
    mass = cargo.weight(case.load.tanks).mass + (case.cargo.most if case.cargo else 0.0)
    return mass <= max(cargo.capacity, 0.0) + 1e-6


def checked(
    cargo: CargoTanks, survey: Survey, case: StandardCase, criteria: Criteria
) -> WorstCase | None:
    """As the clause words it, whatever her cases are. None if it cannot be formed or floated."""
    if case.cargo is None or case.cargo.lacking:
        return None
    lot = cargo.with_stores(100) + case.load + case.cargo.lot(case.cargo.most)
    if (loading := survey.loading(lot, case.service, case.purpose)) is None:
        return None
    condition = Condition(loading)
    checks = tuple(
        WorstCheck(
            each.title, check.clause, each.unit, check.sense, check.value, check.limit, check.passed
        )
        for each in criteria
        if (check := each.test(condition))
    )
    return WorstCase(condition.displacement, condition.kg, loading.free_surfaces.moment, checks)


def unmet(case: WorstCase | None, clause: str, passed: bool | None) -> Iterator[Phrase]:
    """A word on its checks that have this outcome."""
    which = phrase("Worst case of cargo operations ({clause})", clause=clause)
    if case is None and passed is None:
        yield phrase(
            "{case}. It was not evaluated: she has no cargo tank, or does not float in it, or is "
            "beyond her approved tables.",
            case=which,
        )
    if titles := [each.title for each in (case.checks if case else ()) if each.passed is passed]:
        criteria = joined(titles, "; ")
        if passed is None:
            yield phrase("{stage}. Not evaluated: {criteria}.", stage=which, criteria=criteria)
        else:
            yield phrase("{case}. Not met: {criteria}.", case=which, criteria=criteria)
