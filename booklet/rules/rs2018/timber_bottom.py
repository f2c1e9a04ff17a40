"""3.3.10: the double bottom is divided along the ship, over half her length amidships."""

from booklet.geometry.boolean import intersections
from booklet.geometry.solid import Solid
from booklet.reports.timber import BottomTank
from booklet.rules.ship import Ship
from booklet.text import Phrase, phrase
from booklet.vessel.schema import Tank

DOUBLE_BOTTOM = 0.3  # of the depth: a tank no higher than this lies in it
AT_THE_SHELL = 0.05  # m


def tanks(ship: Ship) -> list[BottomTank]:
    """For the surveyor, since the clause does not say how much division is enough."""
    return [BottomTank(tank.key, tank.title, _breadth(part)) for tank, part in _amidships(ship)]


def failures(ship: Ship) -> list[Phrase]:
    """A tank from side to side has none at all."""
    return [
        phrase(
            "The double bottom tank {tank} runs from side to side amidships. It must have a "
            "watertight division along the ship (3.3.10).",
            tank=tank.key,
        )
        for tank, part in _amidships(ship)
        if _breadth(part) >= _shell(ship, part) - 2 * AT_THE_SHELL
    ]


def has_unknown_shapes(ship: Ship) -> bool:
    return any(tank.key not in ship.vessel.tanks for tank in ship.file.tanks)


def _amidships(ship: Ship) -> list[tuple[Tank, Solid]]:
    size, solids = ship.dimensions, ship.vessel.tanks
    middle, reach = size.x_ap + size.lpp / 2, ship.length / 4
    region = _across(ship, (middle - reach, middle + reach), (-size.depth, size.depth))
    low = [
        tank
        for tank in ship.file.tanks
        if tank.key in solids and solids[tank.key].high[2] <= DOUBLE_BOTTOM * size.depth
    ]
    parts = intersections((solids[tank.key] for tank in low), region)
    return [(tank, part) for tank, part in zip(low, parts, strict=True) if part]


def _shell(ship: Ship, part: Solid) -> float:
    """The breadth of the hull beside it."""
    (aft, _, low), (fore, _, high) = part.low.tolist(), part.high.tolist()
    hull = ship.vessel.hull
    beside = intersections([hull], _across(ship, (aft, fore), (low, high)))[0] if hull else None
    return _breadth(beside) if beside else ship.dimensions.breadth


def _across(ship: Ship, along: tuple[float, float], up: tuple[float, float]) -> Solid:
    return Solid.box([*along, -ship.dimensions.breadth, ship.dimensions.breadth, *up])


def _breadth(solid: Solid) -> float:
    return float(solid.high[1] - solid.low[1])
