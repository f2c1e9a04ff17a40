"""2.1, 2.4.2.1 and 2.4.4: what resists the wind, and at what depth."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point
from booklet.quantities import GRAVITY
from booklet.rules.modu2022.wind_areas import Planes
from booklet.rules.modu2022.wind_rose import Load
from booklet.rules.modu2022.wind_speeds import weather_keys
from booklet.text import Text
from booklet.vessel.kinds.unit_weather import Holding, WeatherMode
from booklet.vessel.schema import Item, VesselFile

LEAST_CURRENT = 0.5  # m/s, 2.5.3.1
SHIP_FORMS = 2.0, 6.0  # of B/d, 2.4.4.2.1


class Underwater(NamedTuple):
    """By inclination."""

    area: Array  # Σ C_R·A_R
    depth: Array  # of its centre: (2.4.4.2.2)


class Restraint(NamedTuple):
    """By inclination, or one figure for all."""

    depth: Array  # at which it takes the wind's force
    added: Array  # kN·m, of the current and of drifting ice

    def moments(self, wind: Load) -> Array:
        return wind.moment + wind.force * self.depth + self.added


def ship_drift_depth(breadth: float, draught: float) -> float | None:
    """(2.4.4.2.1). None outside its range."""
    ratio = breadth / draught
    if not SHIP_FORMS[0] <= ratio <= SHIP_FORMS[1]:
        return None
    return draught * (ratio - 3.00 - 0.02 * (ratio - 5.35) ** 3)


def held(file: VesselFile, mode: WeatherMode) -> Holding | None:
    """2.1.1. She changes her draught on station too."""
    holding = weather_keys(file).holding
    free = holding is None or mode == "transit" or (mode == "survival" and holding.released)
    return None if free else holding


def fairleads(holding: Holding) -> list[tuple[Point, float]]:
    """Each with its vertical force."""
    return [
        ((each.at[0], side * each.at[1], each.at[2]), each.pull)
        for each in holding.fairleads
        for side in ((1, -1) if each.mirrored else (1,))
    ]


def pull(file: VesselFile, mode: WeatherMode) -> tuple[Item, ...]:
    """As a mass at the fairleads, the vertical force gives both the volume of (2.3.2.2) and the
    second sum of (2.4.2.1.2)."""
    holding = held(file, mode)
    lines = fairleads(holding) if holding else []
    if not (force := sum(each for _, each in lines)):
        return ()
    x, y, z = (sum(at[axis] * each for at, each in lines) / force for axis in range(3))
    name = Text(
        "Вертикальная составляющая натяжения якорных связей", "Vertical pull of the mooring"
    )
    return (Item(id="mooring", name=name, mass=force / GRAVITY, lcg=x, tcg=y, vcg=z),)


def centres(holding: Holding) -> dict[str, Array]:
    """Where the horizontal force is taken: equally by each fairlead, or by each thruster."""
    points: dict[str, list[Point]] = {
        "mooring": [at for at, _ in fairleads(holding)],
        "thrusters": list(holding.thrusters),
    }
    return {name: np.mean(own, axis=0) for name, own in points.items() if own}


def restraints(
    holding: Holding, water: Underwater, planes: Planes, density: float
) -> Iterator[Restraint]:
    """The first sum of (2.4.2.1.2) with M_V and M_S: two couples, since F_P = F_V + F_S. The
    current runs with the wind or against it, whichever inclines her more."""
    current = holding.current if holding.current > LEAST_CURRENT else 0.0
    drag = density * current**2 / 2 * water.area
    for centre in centres(holding).values():
        depth = planes.offset - planes.up @ centre
        yield Restraint(depth, drag * np.abs(depth - water.depth) + holding.drifting_ice)
