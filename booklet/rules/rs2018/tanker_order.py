"""The order in which a tanker's tanks are worked, from one loading to another.

It is chosen on estimates from even-keel hydrostatics, which are cheap. Nothing here is a verdict:
every stage of the order is afterwards floated and checked like a loading case.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.ship import Ship

KEPT = 40  # part-made orders, at each number of tanks done
SOFT = 0.05  # of her breadth: a smaller GM is avoided where it can be
CLEAR = 0.001  # of her length: the estimate of a trim or a draught is trusted no nearer a limit


@dataclass(frozen=True)
class Step:
    """What working one tank, or a mirrored pair, changes."""

    tanks: tuple[str, ...]
    change: Array  # of her mass, its moments about x = 0 and z = 0, and her free surface moment
    meanwhile: float  # t·m of free surface that it adds to the mean of those before and after


@dataclass(frozen=True)
class _Order:
    stages: tuple[tuple[int, ...], ...]
    state: Array
    excess: float  # m by which she is beyond her limits, summed over the stages
    gm: float  # the least

    @property
    def rank(self) -> tuple[float, float, int]:
        return round(self.excess, 3), -round(self.gm, 2), len(self.stages)


def best_order(
    ship: Ship, start: Array, steps: Sequence[Step], deepest: float
) -> list[tuple[str, ...]]:
    """The tanks of each stage: one step, or two together where that keeps her trim. The order
    that keeps her best within her limits wins; then the one whose least GM is the greatest."""
    estimate = _Estimate(ship, deepest)
    found: list[dict[frozenset[int], _Order]] = [{} for _ in range(len(steps) + 1)]
    found[0][frozenset()] = _Order((), start, 0.0, math.inf)
    for count in range(len(steps)):
        for done, order in sorted(found[count].items(), key=lambda pair: pair[1].rank)[:KEPT]:
            left = [number for number in range(len(steps)) if number not in done]
            stages = [*combinations(left, 1), *combinations(left, 2)]
            changes = np.array([sum(steps[n].change for n in stage) for stage in stages])
            middles = order.state + changes / 2
            middles[:, 3] += [sum(steps[n].meanwhile for n in stage) for stage in stages]
            ends, gm = order.state + changes, estimate.gm(middles)
            excess = estimate.excess(ends) + np.maximum(SOFT * ship.dimensions.breadth - gm, 0)
            for stage, end, beyond, least in zip(stages, ends, excess, gm, strict=True):
                longer = _Order(
                    (*order.stages, stage), end, order.excess + beyond, min(order.gm, least)
                )
                known, key = found[count + len(stage)], done.union(stage)
                if key not in known or longer.rank < known[key].rank:
                    known[key] = longer
    (best,) = found[-1].values()
    return [tuple(key for n in stage for key in steps[n].tanks) for stage in best.stages]


class _Estimate:
    def __init__(self, ship: Ship, deepest: float) -> None:
        self._ship, self._deepest = ship, deepest
        rows = ship.form.at_draughts([deepest * step / 20 for step in range(1, 25)], 0.0)
        rows = [row for row in rows if row.volume]
        rows = rows or ship.form.at_displacements(ship.form.displacement_range(0.0), 0.0)
        self._table = {
            name: np.array([getattr(row, name) for row in rows])
            for name in ("displacement", "draught", "lcb", "lcf", "mct", "kmt")
        }

    def _at(self, name: str, masses: Array) -> Array:
        return np.array(np.interp(masses, self._table["displacement"], self._table[name]))

    def gm(self, states: Array) -> Array:
        mass, _, vertical, free_surfaces = states.T
        return np.array(self._at("kmt", mass) - (vertical + free_surfaces) / mass)

    def excess(self, states: Array) -> Array:
        mass, moment = states.T[:2]
        axes, limits = self._ship.form.waterline(0.0, 0.0), self._ship.file.operating_limits
        trim = (moment - mass * self._at("lcb", mass)) / (100 * self._at("mct", mass))
        sinkage = trim * (axes.midship - self._at("lcf", mass)) / axes.lpp
        draught = self._at("draught", mass) + sinkage
        least, greatest = limits.trim or (-0.015 * axes.lpp, 0.0)
        beyond = [
            least - trim,
            trim - greatest,
            (limits.least_draught_aft or 0.0) - (draught - trim / 2),
            (limits.least_draught_fore or 0.0) - (draught + trim / 2),
            draught + trim / 2 - (limits.greatest_draught_fore or math.inf),
        ]
        # The load line binds in port too, so it outweighs the limits that hold only at sea.
        overload = 100 * np.maximum(draught - self._deepest - CLEAR * self._deepest, 0)
        return np.array(np.maximum(np.array(beyond) + CLEAR * axes.lpp, 0).sum(axis=0) + overload)
