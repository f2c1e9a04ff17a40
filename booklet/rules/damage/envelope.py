"""Floodings of a ship of which only the waterline is known: for tables and graphs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.damage.criteria import COARSE, Flooding, states_of
from booklet.rules.damage.layout import Breach
from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.weights import Weight, total

USUAL_GM = 1.0  # m: she is heeled with this, and any other follows to first order
ON_CENTRELINE = 0.1  # of her breadth: a tank whose centre is nearer gives little list


def fillings(ship: Ship, breach: Breach) -> list[tuple[str, ...]]:
    """The breached tanks that were full: none; all; and those that add only water low down, and
    no list."""
    near = ON_CENTRELINE * ship.dimensions.breadth
    central = tuple(key for key in breach.tanks if abs(ship.tanks[key].centre[1]) < near)
    return list(dict.fromkeys([(), breach.tanks, central]))


def _outflow(ship: Ship, full: Sequence[str], displacement: float) -> Weight:
    """No more than her deadweight."""
    tanks = [(tank, ship.tanks[tank.key]) for tank in ship.file.tanks if tank.key in full]
    whole = total(Weight(tank.density * space.capacity, space.centre) for tank, space in tanks)
    return Weight(min(whole.mass, max(displacement - ship.light_mass, 0.0)), whole.centre)


@dataclass(frozen=True)
class Envelope:
    """The worst of one breach, whatever its tanks held. Its figures are by waterline."""

    flooding: Flooding  # with her tanks empty at each waterline, then with each other filling
    count: int

    @classmethod
    def of(
        cls,
        ship: Ship,
        breach: Breach,
        uprights: Sequence[Hydrostatics],
        permeabilities: Mapping[str, float] | None = None,
        *,
        tcg: float | None = None,
        doubt: float = 0.0,
    ) -> "Envelope":
        """Without `tcg` she is upright."""
        weights = []
        for upright in uprights:
            lcg, own, kg = upright.above_buoyancy(upright.kmt - USUAL_GM, ship.dimensions.lpp)
            weights.append(Weight(upright.displacement, (lcg, own if tcg is None else tcg, kg)))
        every = fillings(ship, breach)
        lost = [_outflow(ship, full, row.displacement) for full in every for row in uprights]
        states = states_of(ship, [*uprights] * len(every), weights * len(every), lost)
        flooding = Flooding(breach, breach.holed(permeabilities), states, COARSE, doubt)
        return cls(flooding, len(uprights))

    @property
    def freeboard(self) -> Array:
        return np.asarray(self.flooding.freeboard.reshape(-1, self.count).min(axis=0))

    def least_gm(self) -> Array:
        """Of the intact ship, corrected. Infinite if none is enough."""
        needed = np.nan_to_num(USUAL_GM - self.flooding.allowable_rise(), nan=np.inf)
        return np.asarray(needed.reshape(-1, self.count).max(axis=0))
