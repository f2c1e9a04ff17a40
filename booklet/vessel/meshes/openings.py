"""A hull's open deck and transom, closed straight across from side to side."""

import numpy as np

from booklet.geometry.boolean import triangulate
from booklet.geometry.cutting import Array, Indices
from booklet.geometry.solid import Solid
from booklet.vessel.meshes.cracks import stitch
from booklet.vessel.meshes.topology import border, compact, first_alike, proper, sides, uncancelled

NARROWEST_DECK = 0.5  # of the body's breadth
LOWEST_DECK = 0.4  # of the body's height
STERN = 0.1  # of the body's length
NOTCH, DIP = 8, 0.1  # hundredths of the body's length, and a share of its height
RAKE = 0.5  # the least cosine between a transom's normal and dead astern
FLAT = 0.02  # of the reach of a repair


class HoleError(Exception):
    """An opening that is neither deck nor transom."""

    def __init__(self, outline: Array) -> None:
        self.outline = outline


def close_across(
    vertices: Array, faces: Indices, rings: list[Indices], reach: float
) -> tuple[Solid, list[str]]:
    """The closed body, facing as it did, and the names of what was open."""
    lids = []
    for ring in rings:
        vertices, lid = _lid(vertices, ring, reach)
        lids.append(lid)
    body = compact(vertices, np.vstack([faces, *lids]))
    names = []
    for ring, lid in zip(rings, lids, strict=True):
        outward = compact(vertices, lid if body.volume > 0 else lid[:, ::-1])
        found = _names(outward, body, reach)
        if not found:
            raise HoleError(vertices[ring])
        if len(notch := _notch(vertices[ring], body)):
            raise HoleError(notch)
        names += found
    return body, names


def _lid(vertices: Array, ring: Indices, reach: float) -> tuple[Array, Indices]:
    """Each point of the ring is drawn level to the middle. If the two sides do not meet there,
    a piece of one side is missing."""
    outline = vertices[ring]
    middle = outline.copy()
    middle[:, 1] = (outline[:, 1].min() + outline[:, 1].max()) / 2
    alike = first_alike(np.vstack([outline, middle]))[len(ring) :]
    inner = np.concatenate([ring, len(vertices) + np.arange(len(ring))])[alike]
    extended = np.vstack([vertices, middle])
    following, inner_following = np.roll(ring, -1), np.roll(inner, -1)
    strips = proper(
        np.column_stack([following, ring, inner, following, inner, inner_following]).reshape(-1, 3)
    )
    rest = uncancelled(np.vstack([np.column_stack([ring, following]), sides(strips)]))
    seam, gaps = stitch(extended, rest, reach)
    if gaps:
        low, high = extended[gaps[0]].min(axis=0), extended[gaps[0]].max(axis=0)
        within = ((outline >= low) & (outline <= high))[:, [0, 2]].all(axis=1)
        # The notch is on the side that comes lowest there.
        side = np.sign(outline[:, 1] - middle[:, 1])
        lowest = np.flatnonzero(within)[outline[within, 2].argmin()]
        raise HoleError(outline if within.all() else outline[within & (side == side[lowest])])
    if thickness(outline) <= FLAT * reach:
        flat = ring[triangulate(outline)][:, ::-1]
        if len(border(flat)) == len(ring):
            return vertices, flat
    return extended, np.vstack([strips, seam])


def _notch(outline: Array, body: Solid) -> Array:
    """Where a deck's edge dips and soon rises again: a piece is missing from both sides."""
    length, _, height = body.high - body.low
    station = ((outline[:, 0] - body.low[0]) / (length or 1.0) * 100).astype(np.intp)
    tops = np.full(101 + 2 * NOTCH, -np.inf)
    np.maximum.at(tops, station + NOTCH, outline[:, 2])
    # Leaving out the point's own station, where the deck may only have a step.
    beyond = np.lib.stride_tricks.sliding_window_view(tops, NOTCH).max(axis=1)
    aft, fore = beyond[station], beyond[station + NOTCH + 1]
    dips = outline[:, 2] < np.minimum(aft, fore) - DIP * height
    found = outline[dips & (station > 100 * STERN)]
    return np.asarray(found[found[:, 1] * found[:1, 1].sum() >= 0])


def thickness(points: Array) -> float:
    """Across the plane that fits them best."""
    centred = points - points.mean(axis=0)
    return float(np.ptp(centred @ np.linalg.eigh(centred.T @ centred)[1][:, 0]))


def _names(lid: Solid, body: Solid, reach: float) -> list[str]:
    """What the lid is; nothing if some of it is neither deck nor transom."""
    size = body.high - body.low
    areas = np.linalg.norm(lid.area_vectors, axis=1)
    shares = (lid.triangles - body.low) / np.maximum(size, reach)
    astern, _, upward = lid.area_vectors.T * [[-1.0], [1.0], [1.0]]
    transom = (astern > RAKE * areas) & (shares[:, :, 0].max(axis=1) < STERN)
    deck = ~transom & (upward > -RAKE * areas) & (shares[:, :, 2].min(axis=1) > LOWEST_DECK)
    # The seam down the middle, and strips from an uneven edge, are too small to judge.
    trifle = reach * np.linalg.norm(lid.high - lid.low)
    if areas[~transom & ~deck].sum() > min(trifle, 0.1 * areas.sum()):
        return []
    breadth = (lid.high[1] - lid.low[1]) / max(size[1], reach)
    names = []
    if upward[deck].sum() > 0.1 * areas.sum() and breadth >= NARROWEST_DECK:
        names.append("deck")
    # The end of a stern tube's boss is a small transom.
    central = abs(lid.low[1] + lid.high[1] - body.low[1] - body.high[1]) <= 2 * reach
    if areas[transom].sum() > min(trifle / 10, 0.5 * areas.sum()) and central:
        names.append("transom")
    return names
