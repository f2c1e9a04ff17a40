"""3.2.1.3: the alternative for a unit with two pontoons, in survival. Its formulas are empirical,
and hold in metres only."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache, partial

import numpy as np

from booklet.reports.unit import Alternative
from booklet.rules.check import NO_OPENINGS, Check, criterion, first_least
from booklet.rules.modu2022.axes import Axes, at_worst_azimuth
from booklet.rules.modu2022.balance import Inclination
from booklet.rules.modu2022.criteria import in_wind
from booklet.rules.modu2022.modes import bodies
from booklet.rules.ship import Ship
from booklet.statics.azimuths import Afloat
from booklet.text import phrase
from booklet.vessel.bodies import own_parts

STORM, LESSER_STORM = 51.5, 38.6  # m/s
LEAST_RESERVE = 0.10
GREATEST_GM = 2.44  # m, in k


@dataclass(frozen=True)
class Proportions:
    pontoons: float  # Vp, m³
    columns: float  # Vc
    whole: float  # Vt
    length: float  # Lptn
    apart: float  # bptn
    between_columns: float  # lcc


@lru_cache(maxsize=4)
def proportions(ship: Ship) -> Proportions:
    """Along her pontoons, whichever way they lie."""
    parts = own_parts(ship.file.hull, ship.vessel.bodies)
    pontoons, columns, braces = (
        sum(parts[b.key].volume for b in ship.file.hull.shapes if b.role == role and b.key in parts)
        for role in ("pontoon", "column", "brace")
    )
    one, other = bodies(ship, "pontoon")
    across = np.subtract(one.centre, other.centre)[:2]
    apart = float(np.hypot(*across))
    along = np.array([across[1], -across[0], 0.0]) / apart
    length = max(float(np.ptp(each.vertices @ along)) for each in (one, other))
    between = float(np.ptp([each.centre @ along for each in bodies(ship, "column")]))
    return Proportions(pontoons, columns, pontoons + columns + braces, length, apart, between)


def out_of_range(ship: Ship, draught: float) -> Iterator[str]:
    own, (upright,) = proportions(ship), ship.form.at_draughts([draught], 0.0)
    assert ship.vessel.hull
    level = Afloat(ship.vessel.hull, upright.volume, (0.0, 0.0, 0.0)).level
    inertia = level.bm(level.weakest) * upright.volume
    for name, value, low, high in (
        ("Vp/Vt", own.pontoons / own.whole, 0.48, 0.58),
        ("Awp/Vc^(2/3)", level.area / own.columns ** (2 / 3), 0.72, 1.0),
        ("Iwp/(Vc·Lptn/2)", inertia / (own.columns * own.length / 2), 0.40, 0.70),
    ):
        if not low < value < high:
            yield f"{name} is {value:.3f}, and not between {low:.2f} and {high:.2f}"


def reserve(axes: Axes, inclination: Inclination) -> Alternative:
    """(3.2.1.3.1-2) and (-3), with r and Iwp about the axis in question."""
    own, wind, azimuth = proportions(axes.loading.ship), inclination.wind, inclination.azimuth
    radius, gm = axes.rest.bm(azimuth), axes.gm(azimuth)
    inertia = radius * axes.afloat.volume
    c = (own.length / inertia) ** (5 / 3) * wind.area * wind.height
    c *= own.pontoons * own.columns ** (1 / 3) / own.whole
    dynamic = (10.3 + 17.8 * c) / (1 + max(gm, 0.0) / (1.46 + 0.28 * radius))
    first, second = inclination.first_crossing, inclination.second_crossing
    end = inclination.curve.last if second is None else second
    if first is None:
        return Alternative(azimuth, c, gm, None, dynamic, end, 0.0, 0.0)
    split = min(first + 1.15 * dynamic, end)
    areas = inclination.curve.area(first, split), inclination.curve.area(split, end)
    return Alternative(azimuth, c, gm, first, dynamic, end, *areas)


def judged(found: Alternative) -> Check:
    return Check.at_least("3.2.1.3.1", found.b / found.a if found.a > 0 else None, LEAST_RESERVE)


@criterion(phrase("Reserve of energy B′/A′"), "")
@partial(at_worst_azimuth, speed=STORM)
def reserve_energy(axes: Axes, inclination: Inclination) -> Check:
    """3.2.1.3.1."""
    return in_wind(judged(reserve(axes, inclination)), inclination)


@criterion(phrase("Height of the openings left in the storm"), "m")
@partial(at_worst_azimuth, speed=LESSER_STORM)
def flooding_distance(axes: Axes, inclination: Inclination) -> Check | None:
    """3.2.1.3.2. The cap beside k is taken to be on h2, which is the GM in it."""
    ship, first = axes.loading.ship, inclination.first_crossing
    if ship.file.openings is None:
        return Check("3.2.1.3.2", None, 0.0, "at least", None, (NO_OPENINGS,))
    if not axes.inlets:
        return None
    if first is None:
        return in_wind(Check.at_least("3.2.1.3.2", None, 0.0), inclination)
    own, draught, area = proportions(ship), axes.loading.upright.draught, axes.rest.area
    inertia = axes.rest.bm(inclination.azimuth) * axes.afloat.volume
    a = max((ship.dimensions.depth - draught) / draught * own.apart * own.between_columns / area, 4)
    k = 0.55 + 0.08 * (a - 4.0) + 0.056 * (1.52 - min(axes.gm(inclination.azimuth), GREATEST_GM))
    x = draught * own.whole / own.pontoons * area**2 / inertia * own.between_columns / own.length
    motion = 9.3 + 0.11 * (max(x, 12.19) - 12.19)
    left = []
    for inlet in axes.inlets:
        still = float(axes.rest.heights(inlet.at))
        inclined = inclination.inclined.height(inlet.at).at(max(first, 0.0))
        left.append((still - 1.1 * (k * max(still - inclined, 3.0) + motion), inlet.opening))
    least, opening = min(left)[0], first_least(left, lambda pair: pair[0])[1]
    check = replace(Check.at_least("3.2.1.3.2", least, 0.0), passed=least > 0)
    return in_wind(check.noting(phrase("At the opening {opening}.", opening=opening)), inclination)
