"""Which way up a hull lies and which end is her bow, judged from points on her surface.

The surface may be open, or half a hull, and its triangles may face any way.
"""

import numpy as np

from booklet.geometry.cutting import Array, Flags, Indices
from booklet.geometry.solid import Solid

SAMPLES = 40_000
STATIONS, LEVELS = 40, 24


def scatter(surface: Solid) -> Array:
    """Points spread evenly over it, the same on every run."""
    random = np.random.default_rng(0)
    reached = np.cumsum(np.linalg.norm(surface.area_vectors, axis=1))
    chosen = np.searchsorted(reached, np.linspace(0.0, reached[-1], SAMPLES, endpoint=False))
    weights = random.dirichlet(np.ones(3), SAMPLES)
    return np.asarray(np.einsum("pc,pca->pa", weights, surface.vertices[surface.faces[chosen]]))


def _bins(values: Array, count: int) -> Indices:
    shares = (values - values.min()) / (np.ptp(values) or 1.0)
    return np.asarray(np.minimum(shares * count, count - 1), dtype=np.intp)


def _half_breadths(points: Array) -> Array:
    """By station and level, as shares of the greatest."""
    table = np.zeros((STATIONS, LEVELS))
    cells = _bins(points[:, 0], STATIONS), _bins(points[:, 2], LEVELS)
    np.maximum.at(table, cells, np.abs(points[:, 1]))
    return np.asarray(table / (table.max() or 1.0))


def uprightness(points: Array) -> tuple[float, float]:
    """How much fuller she is above than below, by her waterplanes and by their mean breadth.
    Negative if she is upside down. Deckhouses, masts and fins are too small to count."""
    table = _half_breadths(points)
    planes = table.sum(axis=0)
    body = np.flatnonzero(planes >= 0.4 * planes.max())
    breadths = planes / np.maximum((table > 0).sum(axis=0), 1)

    def rise(values: Array) -> float:
        # The topmost level may hold only sheer or hatches, so take the fullest of each third.
        third = max(len(body) // 3, 1)
        return float(
            (values[body[-third:]].max() - values[body[:third]].max()) / (values.max() or 1)
        )

    return rise(planes), rise(breadths)


def bow_forward(points: Array, draught: float) -> float:
    """Positive if her bow is forward, and about 1 for a plain case. A stern is wider than a bow
    at and above the water, most of all at its very end, and is finer below."""
    afloat = points[points[:, 2] <= 1.4 * draught]
    if not len(afloat):
        return 0.0
    station = _bins(afloat[:, 0], STATIONS)
    breadth = np.abs(afloat[:, 1]) / (np.abs(afloat[:, 1]).max() or 1.0)

    def wider_aft(layer: Flags, stations: int) -> float:
        widths = np.zeros(STATIONS)
        np.maximum.at(widths, station, breadth * layer)
        return float(widths[:stations].mean() - widths[-stations:].mean())

    upper, lower = afloat[:, 2] > 0.8 * draught, afloat[:, 2] < 0.4 * draught
    return 1.5 * wider_aft(upper, 1) + 0.5 * wider_aft(upper, 6) - 0.7 * wider_aft(lower, 8)


def end_breadth(points: Array) -> float:
    """Her half-breadth at the finer end, as a share of the greatest."""
    widths = _half_breadths(points).max(axis=1)
    return float(min(widths[0], widths[-1]))


def lopsidedness(points: Array) -> float:
    """How unlike her two sides are, about y = 0: from 0 for any ship that is seen from ahead."""
    cells = _bins(points[:, 0], 10) * 8 + _bins(points[:, 2], 8)
    starboard, port = np.full((2, 80), -np.inf)
    np.maximum.at(starboard, cells, points[:, 1])
    np.maximum.at(port, cells, -points[:, 1])
    met = np.isfinite(port)
    return float(np.abs(starboard[met] - port[met]).mean() / (np.ptp(points[:, 1]) or 1.0))


def cut_side(points: Array) -> int | None:
    """Of half a hull: 0 if its centreplane is at its least y, and 1 at its greatest. She is
    longest there."""
    across = _bins(points[:, 1], 10)
    low, high = (
        np.ptp(points[side, 0]) if side.any() else 0.0 for side in (across < 1, across >= 9)
    )
    return None if min(low, high) >= 0.95 * max(low, high) else int(high > low)
