"""6.4: the size of the recesses of a fully enclosed boat."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from booklet.reports.boat_hull import RecessFigures, RecessSize, RecessZone
from booklet.rules.iso12217.craft import Craft, Demand, Finding
from booklet.rules.iso12217.floating import heights
from booklet.statics.equilibrium import Floating
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.boat_hull import Recess

LOSS = Demand(
    "recess_size", phrase("Loss of GM with the recesses full"), "%", "at most", "offset-load"
)
UNDRAINED = Demand(
    "undrained_volume",
    phrase("Volume of the recesses that are not quick-draining"),
    "m³",
    "at most",
    "maximum-load",
    strict=True,
)
NOT_LISTED = phrase("Not evaluated: give “boat.recesses”, or “recesses: []” if she has none.")
DRAIN_FACTOR = {"quarter": 0.09, "half": 0.16, "depth": 0.30}  # K of 6.4.1 d)
END_WALL = 0.1  # the share of its length, at each end, that stands for that wall
SAMPLES = 500  # of the height of its coaming


@dataclass(frozen=True)
class Stability:
    """In the condition of the offset-load test, as far as it is known."""

    arrival_mass: float
    gm: float | None
    waterplane_inertia: float | None
    self_righting: bool  # her angle of vanishing stability is over 90°


def _rim(recess: Recess) -> shapely.LinearRing:
    return shapely.LinearRing(recess.rim)


def retained_volume(recess: Recess, design: Floating) -> float:
    """Up to the level that covers a fifth of its coaming (3.4.9), at her design trim."""
    rim = _rim(recess)
    shares = (np.arange(SAMPLES) + 0.5) / SAMPLES
    along = shapely.line_interpolate_point(rim, shares, normalized=True)
    level = np.quantile(heights(design, shapely.get_coordinates(along, include_z=True)), 0.2)
    plan = shapely.Polygon(rim)
    sole = heights(design, np.array([[plan.centroid.x, plan.centroid.y, recess.bottom]]))
    return max(float(plan.area * (level - sole[0, 0])), 0.0)


def computed(recess: Recess, design: Floating, tested: Floating) -> RecessFigures:
    rim = shapely.get_coordinates(_rim(recess), include_z=True)
    freeboards, x = heights(tested, rim)[0], rim[:, 0]
    length, breadth = np.ptp(rim[:, :2], axis=0).tolist()
    aft, side, fore = (
        float(part.min() + part.max()) / 2
        for part in (
            freeboards[x <= x.min() + END_WALL * length],
            freeboards,
            freeboards[x >= x.max() - END_WALL * length],
        )
    )
    y = rim[:, 1] - shapely.Polygon(rim).centroid.y
    cross = x[:-1] * y[1:] - x[1:] * y[:-1]
    inertia = abs(float(cross @ (y[:-1] ** 2 + y[:-1] * y[1:] + y[1:] ** 2))) / 12
    size = length, breadth, retained_volume(recess, design), inertia
    return RecessFigures(
        recess.title, *size, (aft, side, fore), float(freeboards.min()), None, None
    )


def measured(recess: Recess) -> RecessFigures | None:
    length, breadth = recess.length, recess.breadth
    if not (length and breadth and recess.freeboards):
        return None
    size = length, breadth, recess.volume, recess.inertia or length * breadth**3 / 12
    return RecessFigures(recess.title, *size, recess.freeboards, recess.least_freeboard, None, None)


def recess_size(
    craft: Craft, figures: list[RecessFigures], thirds: list[set[int]], stability: Stability
) -> Finding[RecessSize]:
    """`thirds` are those of her length that each recess reaches into. Any of the three methods
    may show that she complies, so the least loss counts."""
    rows = [
        _exempted(craft, recess, row, stability)
        for recess, row in zip(craft.keys.recesses or (), figures, strict=True)
    ]
    groups = dict.fromkeys(
        tuple(row for row, its in zip(rows, thirds, strict=True) if third in its and not row.exempt)
        for third in sorted(set[int]().union(*thirds))
    )
    zones = tuple(_zone(craft, group, stability) for group in groups if group)
    known = stability.arrival_mass, stability.gm, stability.waterplane_inertia
    report = RecessSize(tuple(rows), zones, *known)
    if not zones:
        reason = phrase("She has no recess that 6.4.2 limits.")
        return Finding((LOSS.verdict("6.4.1", True, None, reason),), report)
    checks = []
    for zone in zones:
        methods = {
            "6.4.2.2": zone.by_gm,
            "6.4.2.3": zone.by_waterplane,
            "6.4.2.4": zone.by_dimensions,
        }
        losses = [(loss, clause) for clause, loss in methods.items() if loss is not None]
        if not losses:
            lacking = craft.lacking(0, "measured.gm", "measured.waterplane_inertia")
            return Finding((LOSS.verdict("6.4.2", None, zone.limit, lacking),), report)
        loss, clause = min(losses)
        checks.append((zone.limit - loss, LOSS.judged(clause, loss, zone.limit)))
    return Finding((min(checks, key=lambda pair: pair[0])[1],), report)


def _exempted(
    craft: Craft, recess: Recess, row: RecessFigures, stability: Stability
) -> RecessFigures:
    ratio = recess.drains.area / row.volume if recess.drains and row.volume else None
    reason: Phrase | None = None
    if row.least_freeboard is not None and row.least_freeboard > craft.length / 10:
        reason = phrase("Its coaming is more than a tenth of her length above the water (6.4.1).")
    elif stability.self_righting:
        reason = phrase("Her angle of vanishing stability is over 90° (6.4.1 a).")
    elif recess.exempt == "shallow":
        reason = phrase("It is declared to be shallow (6.4.1 b).")
    elif recess.exempt == "freeing-ports":
        reason = phrase("It is declared to be a low bulwark with freeing ports (6.4.1 c).")
    elif recess.drains and ratio and ratio > DRAIN_FACTOR[recess.drains.within]:
        reason = phrase("Its drains are large enough (6.4.1 d).")
    return replace(row, drain_ratio=ratio, exempt=reason)


def _zone(craft: Craft, rows: tuple[RecessFigures, ...], stability: Stability) -> RecessZone:
    """Of recesses that flood together, the one with the least F_R sets the limit."""
    freeboard = min((aft + 2 * side + fore) / 4 for aft, side, fore in (r.freeboards for r in rows))
    inertia, length = sum(row.inertia for row in rows), sum(row.length for row in rows)
    breadth, gm, waterplane = (
        max(r.breadth for r in rows),
        stability.gm,
        stability.waterplane_inertia,
    )
    # Formula (6) is printed without the cube of her beam, which worksheet 6 has.
    share = length * breadth**3 / (craft.length * craft.beam**3)
    return RecessZone(
        recesses=tuple(row.name for row in rows),
        freeboard=freeboard,
        limit=1200 * freeboard / craft.length,
        inertia=inertia,
        length=length,
        breadth=breadth,
        by_gm=102500 * inertia / (stability.arrival_mass * gm) if gm and gm > 0 else None,
        by_waterplane=245 * inertia / waterplane if waterplane else None,
        by_dimensions=None if craft.multihull else 270 * share**0.7,
    )
