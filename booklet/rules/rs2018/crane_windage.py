"""4.1.5 of 2018: a crane's windage, by zones of height and with flow coefficients."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from booklet.rules.methods.windage import CONTINUOUS, factor
from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Waterline
from booklet.statics.windage import above, visible
from booklet.vessel.kinds.crane import CraneElement, CraneRopes, Structure
from booklet.vessel.schema import WindagePart
from booklet.vessel.values import Outline

Carried = tuple[tuple[Outline, float], ...]  # cargo on deck and the raised jib, each with its k

# Table 4.1.5.3.
FLOW: dict[Structure, float] = {
    "box": 1.2,
    "girder": 1.4,
    "deck-gear": 1.4,
    "beam-truss": 1.5,
    "tube-truss": 1.3,
    "pipe": 1.2,
    "other": 1.5,
}
PIPES = (10.0, 15.0), (1.2, 0.7)  # by q·d², N
THIN_ROPE = 0.020  # m
LOAD_FLOW = 1.2
# Table 4.1.5.6: k·A in m², by the mass of the load in t.
LOAD_AREAS = {
    **{10: 12, 20: 18, 30: 22, 40: 26, 50: 29, 60: 33, 80: 38, 100: 44, 120: 48, 140: 53, 160: 57},
    **{180: 61, 200: 64, 225: 69, 250: 73, 275: 77, 300: 81, 350: 88, 400: 96, 500: 108, 600: 120},
    **{700: 130, 800: 140, 900: 150, 1000: 159, 1500: 200, 2000: 235, 2500: 265, 3000: 295},
    **{3500: 322, 4000: 348, 5000: 380},
}
# 4.1.5.5: added to the area of the solid surfaces and to its moment, by the ice allowance.
ALLOWANCE = {"none": (0.02, 0.05), "half": (0.03, 0.075), "full": (0.04, 0.10)}
ICE_REACH = 30.0  # m above the waterline
ZONE = 10.0  # m, Table 4.1.5.4
STEADY = 0.6  # of the pressure head in a squall, (4.1.8.5.1)
AIR = 1.222  # kg/m³


class Spot(NamedTuple):
    """An element that is known only by its k·A, and lies in the zone of its top."""

    area: float
    z: float
    top: float
    solid: bool = True


@dataclass(frozen=True)
class ZonedWindage:
    """(4.1.5.2-1) and (4.1.5.2-2). The levers are above the waterline."""

    steady_area: float  # Σk·n·A
    steady_lever: float
    squall_area: float  # Σk·A
    squall_lever: float


def wind_speed(pressure: float) -> float:
    """m/s, of the steady wind whose squalls have this pressure head in kPa."""
    return math.sqrt(2000 * STEADY * pressure / AIR)


def zone_factor(height: float, speed: float) -> float:
    """(4.1.5.4), at the top of the zone that this height above the waterline lies in."""
    top = ZONE * max(1, math.ceil(height / ZONE - 1e-9))
    return (1 + 2.5 * math.log(top / 10) * math.sqrt((0.71 + 0.071 * speed) / 1000)) ** 2


def load_area(mass: float) -> float | None:
    """Table 4.1.5.6. None beyond it."""
    if mass > max(LOAD_AREAS):
        return None
    return float(np.interp(mass, [*LOAD_AREAS], [*LOAD_AREAS.values()]))


def beams(element: CraneElement) -> float:
    """4.1.5.1.3: how many times the first of a row counts."""
    gap = element.gap or 0.0
    return 1 + (element.beams - 1) * (0.0 if gap < 1 else 0.5 if gap < 2 else 1.0)


def flow(part: WindagePart, element: CraneElement | None, pressure: float) -> float:
    """Table 4.1.5.3. Unless the file says what it is, a solid part is a box."""
    if element is None:
        return FLOW["box" if part.surface in CONTINUOUS else "other"]
    if element.kind == "pipe" and element.diameter:
        return float(np.interp(1000 * pressure * element.diameter**2, *PIPES))
    return FLOW[element.kind]


def counted(part: WindagePart, element: CraneElement | None, *, iced: bool) -> float:
    """4.1.5.1: the area that counts, over that of the outline."""
    filling = 1.0 if part.surface in CONTINUOUS else factor(part, iced=iced)
    return filling * (beams(element) if element else 1.0)


def rope_flow(ropes: CraneRopes) -> float:
    return 1.2 if ropes.diameter <= THIN_ROPE else 1.0


class Piece(NamedTuple):
    area: float  # k·A
    z: float  # above the baseline
    height: float  # above the waterline
    top: float  # likewise
    solid: bool


def _bands(figure: BaseGeometry, k: float, solid: bool, waterline: Waterline) -> Iterator[Piece]:
    """A figure, cut at the borders of the zones."""
    rest, top = above([(figure, k)], waterline), 0.0
    while rest.area > 1e-9:
        top += ZONE
        raised = Waterline(
            waterline.draught + top, waterline.trim, waterline.midship, waterline.lpp
        )
        higher = above([(figure, k)], raised)
        band, rest = rest + -higher, higher
        if band.area > 1e-9:
            yield Piece(band.area, band.z, band.z - waterline.at(band.x), top, solid)


def _spotted(spots: Iterable[Spot], waterline: Waterline) -> list[Piece]:
    draught = waterline.draught
    return [Piece(a, z, z - draught, top - draught, solid) for a, z, top, solid in spots]


@lru_cache(maxsize=256)
def _standing(
    ship: Ship, carried: Carried, waterline: Waterline, pressure: float, iced: bool
) -> tuple[Piece, ...]:
    """Her hull, her `windage` parts and what she carries. An overlap counts once."""
    keys = ship.file.floating_crane
    elements = {each.part: each for each in keys.elements} if keys else {}
    layers = [(ship.profile, FLOW["box"])]
    layers += [(shapely.Polygon(outline), k) for outline, k in carried]
    solids, spots = [figure for figure, _ in layers], []
    for part in ship.file.windage:
        element, solid = elements.get(part.key), part.surface in CONTINUOUS
        k = flow(part, element, pressure) * counted(part, element, iced=iced)
        if part.outline:
            layers.append((shapely.Polygon(part.outline), k))
            solids += [layers[-1][0]] * solid
        elif part.area is not None and part.z is not None:
            spots.append(Spot(k * part.area, part.z, part.z, solid))
    whole, pieces = shapely.union_all(solids), _spotted(spots, waterline)
    for figure, k in visible(layers):
        pieces += _bands(figure.intersection(whole), k, True, waterline)
        pieces += _bands(figure.difference(whole), k, False, waterline)
    return tuple(pieces)


def zoned(
    ship: Ship,
    carried: Carried,
    spots: Sequence[Spot],
    waterlines: tuple[Waterline, Waterline],
    pressure: float,
    *,
    iced: bool,
) -> ZonedWindage:
    """At the first of the waterlines, with the allowance of 4.1.5.5 fixed at the second."""
    own, least = (
        [*_standing(ship, carried, each, pressure, iced), *_spotted(spots, each)]
        for each in waterlines
    )
    speed, draught = wind_speed(pressure), waterlines[0].draught
    sums = np.zeros((2, 2))
    for piece in own:
        weights = zone_factor(piece.top, speed), 1.0
        sums += np.outer(weights, (piece.area, piece.area * piece.height))
    for piece in least if ship.file.windage_allowance else ():
        icing = ship.file.ship.icing if iced and piece.top <= ICE_REACH else "none"
        of_area, of_moment = ALLOWANCE[icing] if piece.solid else (0.0, 0.0)
        weights = zone_factor(piece.top, speed), 1.0
        added = piece.area * of_area, piece.area * (of_moment * piece.z - of_area * draught)
        sums += np.outer(weights, added)
    (steady, steady_moment), (squall, squall_moment) = sums.tolist()
    if not squall:
        return ZonedWindage(0.0, 0.0, 0.0, 0.0)
    return ZonedWindage(steady, steady_moment / steady, squall, squall_moment / squall)
