"""2.1 and 2.2 of the standard, for many states of a flooded ship at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array, Flags
from booklet.rules.check import ROUNDING, Sense, Unit
from booklet.rules.damage.layout import Breach
from booklet.rules.ship import Ship
from booklet.statics.flooding import Holed, States, heights
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.residual import Grid, Measures, Residual
from booklet.statics.weights import Weight, total

STANDARD = "RD 31.60.27-85"
LEAST_GM, LEAST_LEVER, LEAST_CLEARANCE = 0.05, 0.1, 0.3  # m
GREATEST_HEEL, SYMMETRIC_RANGE, ASYMMETRIC_RANGE = 20.0, 30.0, 20.0  # degrees
# Of the heeling lever upright, m. Between the two she is held to both clauses.
UPRIGHT, LISTED = 1e-4, 0.005
HALVINGS = 18  # of the height of G: to a twentieth of a millimetre

FINE = Grid([*np.arange(0.0, 40.0, 2.5).tolist(), *range(40, 91, 5)], 0.1)
COARSE = Grid([0, 4, 8, 12, 16, 20, 25, 30, 40, 50, 60], 1.0)  # for tables and graphs


@dataclass(frozen=True)
class Demand:
    id: str
    unit: Unit
    sense: Sense
    values: Array  # by curve; not a number where she capsizes
    limits: Array
    applies: Flags

    @property
    def margins(self) -> Array:
        ahead = self.values - self.limits if self.sense == "at least" else self.limits - self.values
        return np.where(self.applies, np.nan_to_num(ahead, nan=-np.inf), np.inf)


def states_of(
    ship: Ship,
    uprights: Sequence[Hydrostatics],
    weights: Sequence[Weight],
    outflows: Sequence[Weight],
) -> States:
    """`weights` are corrected for free surfaces. `outflows` is what her breached tanks held."""
    density = ship.file.water_density * ship.file.hull.shell_factor
    left = [total([weight, -lost]) for weight, lost in zip(weights, outflows, strict=True)]
    waterlines = [ship.form.waterline(each.draught, each.trim) for each in uprights]
    return States(
        np.array([weight.mass for weight in weights]) / density,
        np.array([weight.mass for weight in left]) / density,
        np.array([weight.centre for weight in left]),
        np.array([waterline.pitch for waterline in waterlines]),
        np.array([(u.lcf, 0.0, w.at(u.lcf)) for u, w in zip(uprights, waterlines, strict=True)]),
    )


class Flooding:
    """One breach, in each of these states. `doubt` widens the band of heeling levers in which both
    clauses apply, for a graph whose states lie between those that are computed."""

    def __init__(
        self, breach: Breach, holed: Holed, states: States, grid: Grid, doubt: float = 0.0
    ) -> None:
        self.breach, self.holed, self.states = breach, holed, states
        self._grid, self._doubt = grid, doubt
        self.upright = holed.afloat(states)

    @cached_property
    def freeboard(self) -> Array:
        """ЗП, 3.1: of the bulkhead deck outside the flooded region, with her held upright."""
        least = heights(self.upright, self.breach.deck).min(axis=1)
        return np.asarray(np.nan_to_num(least, nan=-np.inf))

    def give_up(self, freeboard: float) -> None:
        """Take her as lost in the states with less. They are the slowest to heel."""
        self.upright.offset[self.freeboard < freeboard] = np.nan

    @cached_property
    def residual(self) -> Residual:
        breach = self.breach
        return self.holed.residual(
            self.states, self.upright, breach.inlets, self._grid, alike=breach.alike
        )

    @cached_property
    def symmetric(self) -> Flags:
        """By curve: whether 2.1 applies."""
        return np.asarray(self.breach.symmetric | (self._listing < LISTED + self._doubt))

    @cached_property
    def asymmetric(self) -> Flags:
        """And 2.2."""
        return np.asarray((not self.breach.symmetric) | (self._listing > UPRIGHT - self._doubt))

    @property
    def _listing(self) -> Array:
        return np.asarray(np.abs(self.residual.levers[0, :, 0]))

    def demands(self, measures: Measures) -> list[Demand]:
        """Those on her stability hold at every stage, and that on her openings at the end."""
        always, final = np.ones(len(measures.gm), bool), self.residual.stage == 1
        least_range = np.where(self.symmetric, SYMMETRIC_RANGE, ASYMMETRIC_RANGE)
        rows: list[tuple[str, Unit, Sense, Array, Array | float, Flags]] = [
            ("gm", "m", "at least", measures.gm, LEAST_GM, always),
            ("heel", "deg", "at most", measures.heel, GREATEST_HEEL, self.asymmetric),
            ("range", "deg", "at least", measures.range, least_range, always),
            ("gz_max", "m", "at least", measures.lever, LEAST_LEVER, always),
            (
                "openings",
                "m",
                "at least",
                measures.clearance,
                LEAST_CLEARANCE,
                self.asymmetric & final,
            ),
        ]
        return [
            Demand(name, unit, sense, values, limit * always, applies)
            for name, unit, sense, values, limit, applies in rows
        ]

    def holds(self, rise: Array) -> Flags:
        """By state: whether her stability meets them all, with her intact G so much higher."""
        margins = [each.margins for each in self.demands(self.residual.measured(rise))]
        met = np.isfinite(self.upright.offset)
        met[self.residual.state[np.min(margins, axis=0) < -ROUNDING]] = False
        return np.asarray(met)

    def allowable_rise(self) -> Array:
        """By state: how far her intact G may rise. Not a number if she fails even with G at the
        baseline. GM is linear in it, and bounds the search."""
        residual, states = self.residual, self.states
        low = -states.gravity[:, 2] * states.volume / states.intact_volume
        high = np.full(len(states), np.inf)
        np.fmin.at(high, residual.state, (LEAST_GM - residual.gm[0]) / residual.gm[1])
        possible = self.holds(low)
        high = np.where(possible, high, low)
        low = np.where(self.holds(high), high, low)
        for _ in range(HALVINGS if np.any(low < high) else 0):
            middle = (low + high) / 2
            met = self.holds(middle)
            low, high = np.where(met, middle, low), np.where(met, high, middle)
        return np.where(possible, low, np.nan)
