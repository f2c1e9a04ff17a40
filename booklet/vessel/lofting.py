"""Stations joined into a solid that is symmetric about y = 0.

Two neighbouring stations are first matched, point to point. A place on a station is a fractional
index into its outline. Between two matched pairs lies a patch, split into triangles about its
centre: that gives the volume of the ruled surface itself, which neither diagonal would. Fairing
adds corners to the stations, and stations between them, along those same joins.
"""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import manifold3d
import numpy as np
import shapely

from booklet.geometry.cutting import Array, Indices
from booklet.geometry.solid import Point, Solid
from booklet.vessel.curves import KNUCKLE
from booklet.vessel.fairing import Contour, Fineness, Run, divide, fair_station
from booklet.vessel.meshes.topology import proper

Offset = tuple[float, float]  # y, z
Outline = list[Offset]
Pair = tuple[float, float]  # a place on each of two stations
Triangle = tuple[Point, Point, Point]

STEEPEST_DECK = 0.5  # rise over breadth
STRAIGHT = 1e-9  # radians
SPARE = math.radians(1)  # a point that turns less only divides a straight run
TAKE_OVER = 2.0  # how many times more slant a preferred way of matching may have
FEWEST_WATERLINES = 6  # fewer common heights may be those of level chines
PLACE_DECIMALS = 7  # closer places are one: no slivers from rounding


@dataclass(frozen=True)
class Station:
    x: float
    offsets: tuple[Offset, ...]  # from the keel up

    @property
    def is_level(self) -> bool:
        """Whether it has no height, as at the end of a punt."""
        return len({z for _, z in self.offsets}) == 1

    def outline(self) -> Outline:
        """The starboard half, closed flat to the centreline at both ends."""
        closed = [(0.0, self.offsets[0][1]), *self.offsets, (0.0, self.offsets[-1][1])]
        return [offset for offset, _ in groupby(closed)]


def signed_area(outline: Outline) -> float:
    """Positive if the outline runs up its outer side."""
    return sum((y0 + y1) * (z1 - z0) for (y0, z0), (y1, z1) in pairwise(outline)) / 2


def lobes(outline: Outline) -> Iterator[Outline]:
    """The parts that have breadth, each from the centreline to the centreline."""
    on_centreline = [index for index, (y, _) in enumerate(outline) if y == 0]
    for start, end in pairwise(on_centreline):
        if end - start > 1:
            yield outline[start : end + 1]


def is_simple(outline: Outline) -> bool:
    """Whether it does not cross itself."""
    return all(shapely.LinearRing(lobe).is_simple for lobe in lobes(outline))


def deck_edge_index(outline: Outline) -> int:
    index = len(outline) - 1
    while index > 0:
        (outer_y, outer_z), (inner_y, inner_z) = outline[index - 1 : index + 1]
        if abs(inner_z - outer_z) > STEEPEST_DECK * (outer_y - inner_y):
            break
        index -= 1
    return index


def loft(stations: Sequence[Station], *, grid: bool, fair: bool = False) -> Solid | None:
    """Stations by rising x; those of a `grid` share its waterlines. None if there is no volume."""
    deep = [index for index, station in enumerate(stations) if not station.is_level]
    if not deep:
        return None
    stations = stations[max(deep[0] - 1, 0) : deep[-1] + 2]  # beyond these lies only a sheet
    outlines = [station.outline() for station in stations]
    fineness = Fineness.of(np.concatenate(outlines))
    sampled = grid or _on_waterlines(stations)
    contours = [
        _faired(station, fineness, sampled) if fair else Contour.straight(outline)
        for station, outline in zip(stations, outlines, strict=True)
    ]
    joins = [np.array(_match(*both, grid), dtype=np.float64) for both in pairwise(outlines)]
    strips = [_divided(pairs, *both) for pairs, both in zip(joins, pairwise(contours), strict=True)]
    # A station is divided wherever either neighbour meets it, so that no edge is left open.
    places: list[set[float]] = [set() for _ in stations]
    for index, pairs in enumerate(strips):
        places[index].update(aft for aft, _ in pairs)
        places[index + 1].update(fore for _, fore in pairs)
    frames = [
        _Frame(station.x, contour, sorted(own))
        for station, contour, own in zip(stations, contours, places, strict=True)
    ]
    run = Run([station.x for station in stations], contours, joins, fineness)
    triangles = [triangle[::-1] for triangle in _end(frames[0])] + list(_end(frames[-1]))
    for index, pairs in enumerate(strips):
        added = run.between(index, np.array(pairs)) if fair else []
        triangles += _strip(frames[index], added, frames[index + 1], pairs)
    return _mirrored(triangles)


def _on_waterlines(stations: Sequence[Station]) -> bool:
    """Whether the points are a grid in all but layout."""
    counts = Counter(z for station in stations for z in {z for _, z in station.offsets})
    common = [count for count in counts.values() if 2 * count > len(stations) > 2]
    return len(common) >= FEWEST_WATERLINES and 2 * sum(common) > counts.total()


def _faired(station: Station, fineness: Fineness, sampled: bool) -> Contour:
    outline = station.outline()
    if station.is_level:
        return Contour.straight(outline)
    repeated = {offset for offset, after in pairwise(station.offsets) if offset == after}
    contour = fair_station(outline, repeated, fineness, sampled=sampled)
    sound = is_simple([(y, z) for y, z in contour.corners.tolist()])
    return contour if sound else Contour.straight(outline)


def _divided(joins: Array, aft: Contour, fore: Contour) -> list[Pair]:
    pairs = divide(joins, aft, fore).round(PLACE_DECIMALS).tolist()
    return [(one, other) for (one, other), _ in groupby(pairs)]


def _match(aft: Outline, fore: Outline, grid: bool) -> list[Pair]:
    """Point to point if both have as many, or else part to like part. Either can mislead: equal
    counts may be chance, and a narrow flat bottom is no likeness of a wide one. Both faults dent
    the hull with long slanting joins, so a way whose joins are far shorter takes over."""
    ways = [_by_parts(aft, fore, grid, flats=True)]
    if grid:
        return ways[0]
    ways.append(_by_parts(aft, fore, grid, flats=False))
    if len(aft) == len(fore) and not _knuckles_astray(aft, fore):
        ways.insert(0, [(index, index) for index in range(len(aft))])
    slants = [_slant(aft, fore, pairs) for pairs in ways]
    return next(
        pairs for pairs, slant in zip(ways, slants, strict=True) if slant <= TAKE_OVER * min(slants)
    )


def _knuckles_astray(aft: Outline, fore: Outline) -> bool:
    """Whether both have as many knuckles, yet one would be joined to a spare point on a flat."""
    turns = list(zip(_turns(aft), _turns(fore), strict=True))
    surplus = sum((one >= KNUCKLE) - (other >= KNUCKLE) for one, other in turns)
    return not surplus and any(max(pair) >= KNUCKLE and min(pair) < SPARE for pair in turns)


def _slant(aft: Outline, fore: Outline, pairs: list[Pair]) -> float:
    """The squared distance between joined places, seen from ahead, summed along the girth."""
    one, other = (
        np.interp(places, range(len(outline)), [complex(*offset) for offset in outline])
        for places, outline in zip(np.transpose(pairs), (aft, fore), strict=True)
    )
    start, end = (one - other)[:-1], (one - other)[1:]
    squares = abs(start) ** 2 + abs(start + end) ** 2 + abs(end) ** 2
    return float(squares @ (abs(np.diff(one)) + abs(np.diff(other)))) / 12


def _by_parts(aft: Outline, fore: Outline, grid: bool, *, flats: bool) -> list[Pair]:
    """Bottom to bottom, side to side and deck to deck. Without `flats`, the bottom is side."""
    (aft_low, aft_high), (fore_low, fore_high) = _side(aft, grid), _side(fore, grid)
    level = _level_points(aft[aft_low : aft_high + 1], fore[fore_low : fore_high + 1], grid)
    on_side = [(aft_low + one, fore_low + other) for one, other in level or () if one or other]
    if not flats:
        aft_low = fore_low = 0
    if level is None:
        like = _like_points(aft[aft_low : aft_high + 1], fore[fore_low : fore_high + 1])
        on_side = [(aft_low + one, fore_low + other) for one, other in like]
    on_deck = [] if grid else _like_points(aft[aft_high:], fore[fore_high:])
    anchors = [
        (0, 0),
        (aft_low, fore_low),
        *on_side,
        (aft_high, fore_high),
        *((aft_high + one, fore_high + other) for one, other in on_deck),
        (len(aft) - 1, len(fore) - 1),
    ]
    pairs: list[Pair] = [(0, 0)]
    for (aft_start, fore_start), (aft_end, fore_end) in pairwise(anchors):
        between = _by_girth(aft[aft_start : aft_end + 1], fore[fore_start : fore_end + 1])
        pairs += [
            (round(aft_start + one, PLACE_DECIMALS), round(fore_start + other, PLACE_DECIMALS))
            for one, other in between
        ]
        pairs.append((aft_end, fore_end))
    return [pair for pair, _ in groupby(pairs)]


def _side(outline: Outline, grid: bool) -> tuple[int, int]:
    """Where the flat bottom ends, and where the deck begins."""
    last = len(outline) - 1
    if grid:  # its waterlines are all side, however flat
        high = last - 1 if last and outline[-2][1] == outline[-1][1] else last
    else:
        high = deck_edge_index(outline)
    low = 0
    while low < high and outline[low + 1][1] == outline[0][1]:
        low += 1
    return low, high


def _level_points(aft: Outline, fore: Outline, grid: bool) -> list[tuple[int, int]] | None:
    """Points of two sides at equal heights, if the sides were read off common waterlines."""
    if all(below[1] < above[1] for side in (aft, fore) for below, above in pairwise(side)):
        by_height = {z: index for index, (_, z) in enumerate(fore)}
        level = [(index, by_height[z]) for index, (_, z) in enumerate(aft) if z in by_height]
        if grid or len(level) > max(2, min(len(aft), len(fore)) / 2):
            return level
    return None


def _like_points(aft: Outline, fore: Outline) -> list[tuple[int, int]]:
    """Corners, or else all points, or else knuckles: the first of which both have as many."""
    aft_turns, fore_turns = _turns(aft), _turns(fore)
    for least in (STRAIGHT, 0.0, KNUCKLE):
        one = [index for index, turn in enumerate(aft_turns, start=1) if turn >= least]
        other = [index for index, turn in enumerate(fore_turns, start=1) if turn >= least]
        if len(one) == len(other):
            return list(zip(one, other, strict=True))
    return []


def _turns(run: Outline) -> list[float]:
    headings = [math.atan2(z1 - z0, y1 - y0) for (y0, z0), (y1, z1) in pairwise(run)]
    return [abs(math.remainder(after - before, math.tau)) for before, after in pairwise(headings)]


def _by_girth(aft: Outline, fore: Outline) -> list[Pair]:
    """Each inner point of either run, with the place as far along the other."""
    if len(aft) <= 2 and len(fore) <= 2:
        return []
    shares = []
    for run in (aft, fore):
        girth = np.cumsum([0.0, *(math.dist(*step) for step in pairwise(run))])
        shares.append(girth / (girth[-1] or 1.0))
    inner = np.sort(np.concatenate([share[1:-1] for share in shares]))
    one, other = (np.interp(inner, share, np.arange(len(share))).tolist() for share in shares)
    return list(zip(one, other, strict=True))


class _Frame:
    """A station with a vertex at each place."""

    def __init__(self, x: float, contour: Contour, places: list[float]) -> None:
        self.x = x
        self.places = places
        self.outline: Outline = [(y, z) for y, z in contour.at(np.array(places)).tolist()]

    def between(self, start: float, end: float) -> list[Point]:
        run = self.outline[bisect_left(self.places, start) : bisect_right(self.places, end)]
        return [(self.x, y, z) for y, z in run]


def _strip(
    aft: _Frame, added: list[tuple[float, Array]], fore: _Frame, pairs: list[Pair]
) -> Iterator[Triangle]:
    """Added stations make an even number of patches in a row. Their diagonals alternate, so what
    one adds to the volume the next takes away, with half the triangles of a split about centres."""
    inner = [[(x, y, z) for y, z in corners.tolist()] for x, corners in added]
    for row, (lower, upper) in enumerate(pairwise(pairs)):
        first, last = aft.between(lower[0], upper[0]), fore.between(lower[1], upper[1])
        if not inner:
            yield from _patch(first, last)
            continue
        runs = [first, *(station[row : row + 2] for station in inner), last]
        for column, (one, other) in enumerate(pairwise(runs)):
            yield from _split(one, other, rising=(row + column) % 2 == 0)


def _split(aft: list[Point], fore: list[Point], *, rising: bool) -> list[Triangle]:
    """Along a diagonal that rises or falls as it goes forward."""
    aft_corner, fore_corner = (aft[0], fore[-1]) if rising else (aft[-1], fore[0])
    return [(lower, upper, fore_corner) for lower, upper in pairwise(aft)] + [
        (upper, lower, aft_corner) for lower, upper in pairwise(fore)
    ]


def _patch(aft: list[Point], fore: list[Point]) -> list[Triangle]:
    """Between a straight run of one station and a straight run of the next."""
    (aft_x, *aft_start), (_, *aft_end) = aft[0], aft[-1]
    (fore_x, *fore_start), (_, *fore_end) = fore[0], fore[-1]
    twist = (aft_end[0] - aft_start[0]) * (fore_end[1] - fore_start[1])
    twist -= (aft_end[1] - aft_start[1]) * (fore_end[0] - fore_start[0])
    if twist == 0:  # plane, so fewer triangles do as well
        return _split(aft, fore, rising=False)
    y, z = (sum(axis) / 4 for axis in zip(aft_start, aft_end, fore_start, fore_end, strict=True))
    centre = ((aft_x + fore_x) / 2, y, z)
    return [(start, end, centre) for start, end in pairwise([*aft, *fore[::-1], aft[0]])]


def _end(frame: _Frame) -> Iterator[Triangle]:
    """The flat end at a station, facing forward."""
    for lobe in lobes(frame.outline):
        ring = lobe[:-1] if lobe[0] == lobe[-1] else lobe
        if len(ring) > 2:
            points = [(frame.x, y, z) for y, z in ring]
            for first, second, third in manifold3d.triangulate([np.array(ring)]).tolist():
                yield points[first], points[second], points[third]


def _mirrored(starboard: list[Triangle]) -> Solid | None:
    half = np.array(starboard, dtype=np.float64).reshape(-1, 3, 3)
    half = half[half[:, :, 1].any(axis=1)]  # what lies in the centreplane would be a fin
    if not len(half):
        return None
    corners = np.concatenate([half, half[:, ::-1] * [1.0, -1.0, 1.0]]).reshape(-1, 3)
    vertices, indices = _distinct(corners + 0.0)  # -0.0 + 0.0 is 0.0
    solid = Solid(vertices, proper(indices.reshape(-1, 3)))
    return solid if solid.volume > 1e-9 * np.prod(solid.high - solid.low) > 0 else None


def _distinct(points: Array) -> tuple[Array, Indices]:
    """As np.unique by rows with its inverse, which takes five times as long."""
    order = np.lexsort(points.T[::-1])
    ordered = points[order]
    new = np.concatenate([[True], (ordered[1:] != ordered[:-1]).any(axis=1)])
    indices = np.empty_like(order)
    indices[order] = new.cumsum() - 1
    return ordered[new], indices
