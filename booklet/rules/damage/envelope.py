"""Floodings of a ship of which only the waterline is known: for tables and graphs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.damage.criteria import COARSE, Flooding, states_of
from booklet.rules.damage.layout import Breach
from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.weights import Weight, total

USUAL_GM = 1.0  # m: she is heeled with this, and any other follows to first order
TELLING_HEELS = (-25.0, 25.0, 90.0)  # degrees: for her levers to either side, and for her GM


def fillings(ship: Ship, breach: Breach) -> list[tuple[str, ...]]:
    """The breached tanks that were full: none; all; and those in which the sea would otherwise
    have helped her at some heel, by lying low or on the high side."""
    waterline, found = ship.dimensions.summer_draught, [(), breach.tanks]
    centres = {key: ship.tanks[key].centre for key in breach.tanks}
    for heel in map(math.radians, TELLING_HEELS):
        sine, cosine = abs(math.sin(heel)), math.copysign(math.cos(heel), heel)
        helping = (key for key, (_, y, z) in centres.items() if (waterline - z) * sine > y * cosine)
        found.append(tuple(helping))
    return list(dict.fromkeys(found))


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

    @cached_property
    def _rise(self) -> Array:
        return self.flooding.allowable_rise()

    @property
    def survivable(self) -> bool:
        """In the best of its states."""
        return bool(np.any(np.isfinite(self._rise) & (self.flooding.freeboard >= 0)))

    def least_gm(self) -> Array:
        """Of the intact ship, corrected. Infinite if none is enough."""
        needed = np.nan_to_num(USUAL_GM - self._rise, nan=np.inf)
        return np.asarray(needed.reshape(-1, self.count).max(axis=0))
