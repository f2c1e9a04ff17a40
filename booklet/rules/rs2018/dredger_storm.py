"""3.8.4.2 and 3.8.4.3: the wind and the roll of a dredger."""

import copy
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from booklet.rules.condition import Condition, Loading
from booklet.rules.rs2018 import rolling
from booklet.rules.rs2018.dredger_services import Dredging, Transit, Working
from booklet.rules.rs2018.rolling import RESTRICTED, UNRESTRICTED, RollFormula
from booklet.rules.rs2018.weather import WIND
from booklet.rules.service import Service
from booklet.rules.storm import Roll, Storm, Wind
from booklet.text import Figure, phrase

# Table 3.8.4.3.
X3 = np.array(
    [
        np.linspace(0.04, 0.20, 17),
        [
            *(1.27, 1.23, 1.16, 1.08, 1.05, 1.04, 1.03, 1.02, 1.01),
            *(1.00, 1.00, 1.01, 1.03, 1.05, 1.07, 1.10, 1.13),
        ],
    ]
)
LEAST_X3 = float(X3[1, -1])
WITH_X3 = ("R1", "R2")


def coastal_pressure(area: str | None) -> float:
    """3.8.4.2.1."""
    pressure = WIND["R1" if area in ("unrestricted", "R1") else "R2"][0] or 0.0
    return 0.75 * pressure if area == "R1" else pressure


def x3(condition: Condition) -> float:
    """The argument is printed √(h0/B), which gives nearly every ship the last column, and is
    probably √h0/B. This is no less than either gives."""
    argument = max(condition.gm_solid, 0.0) ** 0.5 / condition.ship.dimensions.breadth
    return max(rolling.look_up(X3, argument), LEAST_X3)


def _by(formula: RollFormula, condition: Condition) -> Roll:
    """X1 is entered with B/d·(V + Vb)/V. With the hopper open, the period is that of the ship
    without its water (3.8.5.3)."""
    loading, service = condition.loading, condition.loading.service
    if not (isinstance(service, Dredging) and service.hopper):
        return rolling.roll_by(formula, condition)
    if recesses := service.hopper.keys.recesses:
        wider = 1 + recesses / condition.upright.volume
        formula = replace(formula, widths=formula.widths / [[wider], [1.0]])
    if isinstance(service, Transit):
        water = sum(each.mass for each in service.hopper.water_at(loading.upright))
        condition = copy.copy(condition)
        condition.gm *= condition.displacement / (condition.displacement - water)
    return rolling.roll_by(formula, condition)


def _formulas(loading: Loading) -> list[tuple[RollFormula, bool]]:
    """Each with whether it takes X3. Zone 2 includes zone 1."""
    own = RESTRICTED if loading.restricted else UNRESTRICTED, loading.area in WITH_X3
    if not isinstance(loading.service, Working):
        return [own]
    coastal = [(RESTRICTED, True)]
    return coastal if loading.service.zone == 1 or loading.restricted else [own, *coastal]


def _with_x3(plain: Roll, factor: float) -> Roll:
    note = phrase(
        "The roll includes X_3 = {factor}: to be compared with the printed Table 3.8.4.3.",
        factor=Figure(factor, 2),
    )
    more = factor * plain.unrounded
    return replace(plain, amplitude=rolling.whole(more), unrounded=more, notes=(*plain.notes, note))


def roll(condition: Condition) -> Roll:
    rolls = (
        _with_x3(_by(formula, condition), x3(condition)) if factored else _by(formula, condition)
        for formula, factored in _formulas(condition.loading)
    )
    return max(rolls, key=lambda each: each.unrounded)


def greatest_roll(lower: Condition, higher: Condition) -> float:
    """X3 only grows as G rises."""
    most = (
        rolling.most_between(_by(formula, lower), _by(formula, higher))
        * (x3(higher) if factored else 1.0)
        for formula, factored in _formulas(lower.loading)
    )
    return rolling.whole(max(most))


def storm(service: Service, given: Storm, coastal: float) -> Storm:
    """`coastal` is the wind pressure in zone 1."""
    wind: Callable[[Condition], Wind | None] = given.wind
    if isinstance(service, Working):

        def wind(condition: Condition) -> Wind | None:
            if service.zone == 1:
                return Wind(coastal, WIND[condition.loading.area][1])
            own = given.wind(condition)
            return own and own._replace(pressure=max(own.pressure, coastal))

    windage = service.windage if isinstance(service, Dredging) else given.windage
    return Storm(wind, roll, greatest_roll, windage)
