"""4.3.2: the ballast that holds a dock level at a draught, at its real level in each tank."""

from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.spaces import AnySpace, Space
from booklet.statics.weights import Weight

ROWS = 41  # of a tank's table
CLOSE = 1e-7  # of her displacement; and of that times her length or breadth, for a moment
STEPS = 30


class _Table(NamedTuple):
    heights: Array  # of the surface, above the baseline
    sums: Array  # the mass, and its moments about x = 0 and y = 0
    whole: float  # t at 100 %


def _table(space: AnySpace, density: float, residual: float, full: float) -> _Table:
    top = space.filled(full / 100).level
    rows = space.at_levels(np.linspace(min(residual, top), top, ROWS).tolist())
    bottom = float(space.solid.low[2]) if isinstance(space, Space) else space.filled(0.0).vcg
    sums = np.array([[row.volume, row.volume * row.lcg, row.volume * row.tcg] for row in rows])
    heights = bottom + np.array([row.level for row in rows])
    return _Table(heights, density * sums.T, density * space.capacity)


class Ballast:
    """All the tanks are flooded together. Their surfaces step evenly along and across the dock,
    by as much as takes off her trim and her list."""

    def __init__(self, ship: Ship, residual: float) -> None:
        size, tanks = ship.dimensions, ship.ballast_tanks
        self._tables = {
            key: _table(ship.tanks[key], tank.density, residual, tank.full)
            for key, tank in tanks.items()
        }
        # From a mass and its moments to three figures of one size.
        middle = size.x_ap / size.lpp + 0.5
        self._scale = np.array([[1, 0, 0], [-middle, 1 / size.lpp, 0], [0, 0, 1 / size.breadth]])
        self._arms = np.array([[1.0, *ship.tanks[key].centre[:2]] for key in tanks]) @ self._scale.T
        tables = self._tables.values()
        self.least = float(sum(table.sums[0, 0] for table in tables))
        self._low = min(float(table.heights[0]) for table in tables)
        self._high = max(float(table.heights[-1]) for table in tables)
        most = float(sum(table.sums[0, -1] for table in tables))
        self._rate = (most - self.least) / len(tables) / max(self._high - self._low, 1e-3)

    def _contents(self, plane: Array) -> Array:
        return np.array(
            [
                [np.interp(height, table.heights, column) for column in table.sums]
                for height, table in zip(self._arms @ plane, self._tables.values(), strict=True)
            ]
        )

    def fillings(self, aboard: Weight, upright: Hydrostatics) -> dict[str, float] | None:
        """Per cent, for her to float so with this on board. None if the tanks cannot do it."""
        wanted = upright.displacement * np.array([1.0, upright.lcb, upright.tcb])
        wanted -= aboard.mass * np.array([1.0, *aboard.centre[:2]])

        def excess(plane: Array) -> Array:
            return np.asarray(self._scale @ (self._contents(plane).sum(axis=0) - wanted))

        plane = np.array([self._low + (self._high - self._low) / 10, 0.0, 0.0])
        now = excess(plane)
        for _ in range(STEPS):
            if np.abs(now).max() <= CLOSE * upright.displacement:
                masses = zip(self._tables.items(), self._contents(plane)[:, 0], strict=True)
                return {key: round(float(100 * m / table.whole), 4) for (key, table), m in masses}
            rates = (self._contents(plane + np.array([1e-6, 0, 0])) - self._contents(plane)) / 1e-6
            stiffness = self._scale @ rates.T @ self._arms + 1e-5 * self._rate * np.eye(3)
            step = -np.linalg.solve(stiffness, now)
            if np.linalg.norm(excess(plane + step)) > np.linalg.norm(now) / 2:
                # The excess is the gradient of a convex function: go to its least along the step.
                short, long = 0.0, 1e3 * (self._high - self._low) / float(np.abs(step).max())
                if excess(plane + long * step) @ step < -CLOSE * np.linalg.norm(step):
                    return None
                for _ in range(24):
                    middle = (short + long) / 2
                    falling = excess(plane + middle * step) @ step < 0
                    short, long = (middle, long) if falling else (short, middle)
                step *= long
            plane = plane + step
            now = excess(plane)
        return None
