"""4.3.3: the gust on a dock or a berth-connected ship, and the heel that it gives."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from booklet.geometry.solid import Point
from booklet.quantities import GRAVITY
from booklet.reports.gust import Gust, Zone
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.levers import Lever, Opposed
from booklet.rules.methods.editions import under_circular_1335
from booklet.rules.methods.windage import factor
from booklet.statics.windage import Lateral
from booklet.text import Phrase, phrase
from booklet.vessel.schema import VesselFile

ANYWHERE = 1700.0  # Pa, at every height
# Pa up to 10 m above the water. Our copy of Circular 1335 has 1100 for region 6.
BY_REGION = {2: 460.0, 3: 590.0, 4: 730.0, 5: 910.0, 6: 1110.0, 7: 1300.0}
ZONE = 10.0  # m
ZONE_FACTORS = (1.0, 1.25, 1.4, 1.55, 1.69, 1.75, 1.84, 1.94, 2.02, 2.1)
SUDDEN = 2.0  # a gust heels her twice as far as the same wind when steady
DEGREES = 1.17e-2  # (4.3.3.3) of 2018: 2·57.3/9810

RECONSTRUCTED = phrase(
    "Formula (4.3.3.3) is restored from a damaged text: to be compared with the printed rule."
)
NO_WINDAGE = phrase("Not evaluated: the approved table of windage does not reach this draught.")


@dataclass(frozen=True)
class Wording:
    from_waterline: bool  # the lever; if not, as 1.4.6.3 has it. 4.3.5 of 2018 yields to 4.3.3.3
    by_formula: bool  # the heel, from GM; if not, from the curve

    @property
    def notes(self) -> tuple[Phrase, ...]:
        """For each check of the heel."""
        return (RECONSTRUCTED,) if self.by_formula else ()


BEFORE_1335 = Wording(from_waterline=True, by_formula=True)
CIRCULAR_1335 = Wording(from_waterline=False, by_formula=False)
OF_2024 = Wording(from_waterline=True, by_formula=False)


def wording_of_2018(file: VesselFile) -> Wording:
    return CIRCULAR_1335 if under_circular_1335(file) else BEFORE_1335


@dataclass(frozen=True)
class Pressure:
    pascals: float
    zoned: bool = False  # whether it grows with height

    @classmethod
    def in_regions(cls, regions: Sequence[int]) -> "Pressure":
        if not regions:
            return cls(ANYWHERE)
        return cls(max(BY_REGION[region] for region in regions), zoned=True)


def gust(loading: Loading, pressure: Pressure, wording: Wording) -> Gust | None:
    """None beyond her approved table of windage. It does not depend on KG."""
    windage, draught = loading.windage, loading.upright.draught
    if windage is None:
        return None
    datum = draught if wording.from_waterline else windage.underwater_centre
    whole = Lateral.at(windage.area, 0.0, windage.centre)
    if not pressure.zoned:
        parts = {0: whole}
    elif loading.ship.vessel.tables.windage:
        # A table does not say how the area is spread: all of it takes the factor of the top of a
        # rectangle that has the same centre.
        parts = {_zone(2 * (windage.centre - draught)): whole}
    else:
        parts = _by_zone(loading)
    zones = tuple(
        Zone(number * ZONE, ZONE_FACTORS[number], part.area, part.z - datum)
        for number, part in sorted(parts.items())
        if part.area > 1e-6
    )
    steady = pressure.pascals * sum(zone.factor * zone.area * zone.lever for zone in zones) / 1000
    lever = SUDDEN * steady / (GRAVITY * loading.weight.mass)
    return Gust(pressure.pascals, pressure.zoned, zones, steady, SUDDEN * steady, lever)


def _zone(height: float) -> int:
    return min(max(math.ceil(height / ZONE) - 1, 0), len(ZONE_FACTORS) - 1)


def _by_zone(loading: Loading) -> dict[int, Lateral]:
    """Outlines are cut at the zones' boundaries. What has only an area and a centre, as the
    allowance of 1.4.6.1 has, lies in the zone of its centre."""
    sail, waterline, iced = loading.exposure.sail, loading.waterline, loading.ice is not None
    lumps = [sail.allowance(iced=iced)] + [
        Lateral.at(part.area * factor(part, iced=iced), part.x, part.z)
        for part in loading.ship.file.windage
        if not part.outline and part.area is not None and part.x is not None and part.z is not None
    ]
    undrawn = sum(lumps, Lateral())
    above: list[Lateral] = []
    for number in range(len(ZONE_FACTORS)):
        raised = replace(waterline, draught=waterline.draught + number * ZONE)
        above.append(sail.lateral(raised, loading.deck_cargo, iced=iced) + -undrawn)
        if above[-1].area < 1e-6:
            break
    zones = dict(enumerate(lower + -upper for lower, upper in pairwise([*above, Lateral()])))
    for lump in lumps:
        number = _zone(lump.z - waterline.at(lump.x))
        zones[number] = zones.get(number, Lateral()) + lump
    return zones


def heel(
    condition: Condition, side: Heeled, wind: Gust, wording: Wording, deck: tuple[Point, ...] = ()
) -> float | None:
    """From upright, so with her list; None if she does not come to rest. `deck` is the edge that
    counts, if not her own deck edge.

    The doubled moment is the gust's effect, and so meets the static curve. Before Circular 1335 the
    heel is by (4.3.3.3) until the deck edge is under water, and beyond that by the work of the
    single moment (4.3.3.4)."""
    if not wording.by_formula:
        return side.heel_under(wind.lever)
    start = side.equilibrium
    edge = side.righting.immersion_angle(deck) if deck else side.righting.deck_edge_angle
    if start is None:
        return None
    if condition.gm > 0:
        angle = start + DEGREES * 1000 * wind.steady / (condition.displacement * condition.gm)
        if angle <= min(side.end, math.inf if edge is None else edge):
            return angle
    return Opposed(side, Lever.of("l_v", wind.lever / SUDDEN)).dynamic_heel(start)


def drawn(wind: Gust) -> Lever:
    return Lever.of("l_v", wind.lever)
