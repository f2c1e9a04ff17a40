"""What is left of her stability after flooding: many curves, for any height of G."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices
from booklet.statics.curve import NO_LEVER, Curve


class Grid:
    """She is floated at the `nodes`, and cubics through them are read at every `step`: degrees."""

    def __init__(self, nodes: Sequence[float], step: float) -> None:
        self.nodes = np.array(nodes, dtype=np.float64)
        self.heels = np.linspace(0.0, nodes[-1], round(nodes[-1] / step) + 1)
        units, nothing = np.eye(len(nodes)), np.zeros(len(nodes))
        pairs = [*((unit, nothing) for unit in units), *((nothing, unit) for unit in units)]
        self._weights = np.array([Curve(self.nodes, *p).evaluate(self.heels)[0] for p in pairs])
        self._node_beyond = np.searchsorted(self.nodes, self.heels - 1e-9)

    def through(self, values: Array, slopes: Array) -> Array:
        """From the nodes of one curve after another. Each ends before its first that is not a
        number."""
        known = np.hstack([each.reshape(-1, len(self.nodes)) for each in (values, slopes)])
        sound = np.isfinite(known[:, : len(self.nodes)]).cumprod(axis=1).astype(bool)
        return np.where(sound[:, self._node_beyond], np.nan_to_num(known) @ self._weights, np.nan)


@dataclass(frozen=True)
class Measures:
    """One row for each curve. Where she capsizes, `heel` and `clearance` are not numbers."""

    gm: Array
    heel: Array
    range: Array  # from equilibrium, to where the lever vanishes or an open opening goes under
    lever: Array  # the largest within it
    clearance: Array  # of the lowest opening that is not watertight, at equilibrium
    floods: Flags  # whether an open opening ends the range


@dataclass(frozen=True)
class Residual:
    """One row for each state, stage and side. The last four are pairs: the value, and its change
    for each metre that her intact G rises."""

    heels: Array
    state: Indices
    stage: Array  # 1 at the end
    sign: Array  # of the heel: positive to starboard
    gm: Array
    levers: Array
    unprotected: Array  # the height of the lowest such opening
    unsealed: Array

    @classmethod
    def joined(cls, parts: Sequence["Residual"]) -> "Residual":
        def column(name: str, axis: int) -> Array:
            return np.concatenate([getattr(part, name) for part in parts], axis)

        return cls(
            parts[0].heels,
            np.concatenate([part.state for part in parts]),
            *(column(name, 0) for name in ("stage", "sign")),
            *(column(name, 1) for name in ("gm", "levers", "unprotected", "unsealed")),
        )

    def curves(self, rise: Array) -> Array:
        """`rise` is by state."""
        return self._raised(self.levers, rise)

    def _raised(self, pair: Array, rise: Array) -> Array:
        return np.asarray(pair[0] + rise[self.state, None] * pair[1])

    def measured(self, rise: Array) -> Measures:
        levers, dry = self.curves(rise), self._raised(self.unprotected, rise)
        # Away from a list, from upright; and the rounding of a symmetric ship is no list.
        levers[:, 0] = np.where(levers[:, 0] > -NO_LEVER, 0.0, levers[:, 0])
        rows, places = np.arange(len(levers)), np.arange(len(self.heels))
        positive = levers > NO_LEVER
        rights, first = positive.any(axis=1), np.maximum(positive.argmax(axis=1), 1)

        def passing(values: Array, after: Indices) -> Array:
            """How far into the step before a place they pass zero."""
            one, other = values[rows, after - 1], values[rows, after]
            share = one / np.where(one == other, np.inf, one - other)
            return np.asarray(np.clip(np.nan_to_num(share), 0.0, 1.0))

        def at(values: Array, after: Indices, share: Array) -> Array:
            one, other = values[rows, after - 1], values[rows, after]
            return np.where(share > 0, one + share * (other - one), one)

        beyond = places >= first[:, None]
        ended = beyond & ~(positive & (dry > 0))
        last = np.where(ended.any(axis=1), ended.argmax(axis=1), places[-1])
        vanishes = np.where(positive[rows, last], 1.0, passing(levers, last))
        immerses = np.where(dry[rows, last - 1] > 0, passing(dry, last), 0.0)
        immerses = np.where(dry[rows, last] > 0, 1.0, immerses)
        start, end = passing(levers, first), np.minimum(vanishes, immerses)

        step = self.heels[1]
        extent = np.where(rights, np.maximum(last + end - first - start, 0.0) * step, 0.0)
        within = np.where(beyond & (places < last[:, None]), levers, 0.0).max(axis=1, initial=0.0)
        return Measures(
            gm=self.gm[0] + rise[self.state] * self.gm[1],
            heel=np.where(rights, (first - 1 + start) * step, np.nan),
            range=extent,
            lever=np.where(extent > 0, np.fmax(within, at(levers, last, end)), 0.0),
            clearance=np.where(rights, at(self._raised(self.unsealed, rise), first, start), np.nan),
            floods=rights & (dry[rows, last] <= 0) & (immerses <= vanishes),
        )
