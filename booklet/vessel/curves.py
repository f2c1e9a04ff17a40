"""Which spans of a line of points are curved, and by how much.

A spline through a chine or a rake would make up volume that the ship does not have. So a span is
straight unless the points about it show a curve, and a curve is found from its own points alone.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

KNUCKLE = math.radians(30)  # a sharper turn is a curve only if its neighbours lie on its circle
CORNER = math.radians(65)  # and this is never one
SPIKE = 4.0  # times the bend of both its neighbours: a knuckle, however slight
ALIKE = 1.3  # the ratio of two curvatures that are one
WITNESSES = 3  # points that make a curve: two turns may be a double chine
LONG, VERY_LONG = 1.5, 4.0  # a span, in the length of the next
LEFT_OVER = 0.2  # of a turn: what a curve may leave unexplained and still be tangent to a span
LOPSIDED = 3.0  # the most that one end of a span may lean, in the lean of the other

Leans = tuple[float, float]  # from the start's tangent to the chord, and from that to the end's


@dataclass(frozen=True)
class Line:
    """Points, and the spans between them."""

    lengths: Sequence[float]  # of each span
    flat: Sequence[bool]  # whether a span is level or upright, so that any bulge would overshoot
    turns: Sequence[float]  # at each point, from chord to chord: an angle, or a change of slope
    angles: Sequence[float]  # the same in radians, unsigned; infinite at a free end or a knuckle


def leans(line: Line, tolerance: float, *, sampled: bool = False) -> list[Leans]:
    """Of each span, in the measure of the turns; zero for a straight one. `sampled` points were
    read off at waterlines, and not chosen to mark her chines."""
    straight = _straight_spans(line, tolerance, sampled)
    curvatures = _curvatures(line, straight)
    free = [False, *(not (one or other) for one, other in pairwise(straight)), False]
    smooth = [
        free[point] and not _is_knuckle(line, curvatures, free, point, sampled)
        for point in range(len(free))
    ]
    found = [(0.0, 0.0)] * len(straight)
    for first, last in _runs(smooth):
        if _is_curve(curvatures, straight, first, last, sampled):
            found[first:last] = _curve(line, first, last)
    return found


def _straight_spans(line: Line, tolerance: float, sampled: bool) -> list[bool]:
    lengths, turns = line.lengths, line.turns
    straight = list(line.flat)
    for point in range(1, len(lengths)):
        if abs(turns[point]) * max(lengths[point - 1 : point + 1]) < 2 * tolerance:
            straight[point - 1] = straight[point] = True
            continue
        for span, other, beyond in ((point - 1, point, point + 1), (point, point - 1, point - 1)):
            if lengths[span] > VERY_LONG * lengths[other] and not sampled:
                straight[span] = True
            elif lengths[span] > LONG * lengths[other] and 0 < beyond < len(lengths):
                # A rise of floor before a bilge: the bilge accounts for all the turn between them.
                taken = turns[beyond] * lengths[other] / sum(lengths[beyond - 1 : beyond + 1])
                straight[span] |= abs(1 - taken / turns[point]) < LEFT_OVER
    return straight


def _curvatures(line: Line, straight: list[bool]) -> list[float | None]:
    """At each point. Beside a straight span, that of the circle which would be tangent to it."""
    curved = [0.0, *(0.0 if no else one for one, no in zip(line.lengths, straight, strict=True)), 0]
    return [
        2 * turn / reach
        if angle < CORNER and (reach := curved[point] + curved[point + 1])
        else None
        for point, (turn, angle) in enumerate(zip(line.turns, line.angles, strict=True))
    ]


def _alike(one: float | None, other: float | None) -> bool:
    return bool(one and other and 1 / ALIKE < one / other < ALIKE)


def _is_knuckle(
    line: Line, curvatures: list[float | None], free: list[bool], point: int, sampled: bool
) -> bool:
    own = curvatures[point]
    if own is None:
        return True
    beside = {at: one for at in (point - 1, point + 1) if (one := curvatures[at]) is not None}
    if line.angles[point] >= KNUCKLE and not sampled:
        return not all(_alike(own, one) for one in beside.values())
    if any(_alike(own, one) for one in beside.values()):
        return False
    # A corner next door says nothing of this one, unless it is where a waterline left a flat.
    beside = {
        at: one for at, one in beside.items() if free[at] or (sampled and 0 < at < len(free) - 1)
    }
    return all(abs(own) > SPIKE * abs(one) for one in beside.values()) or all(
        abs(line.turns[point]) > SPIKE * abs(line.turns[at]) for at in beside
    )


def _runs(smooth: list[bool]) -> Iterator[tuple[int, int]]:
    """The first and last point of each stretch that has only smooth points between them."""
    first = 0
    for point in range(1, len(smooth)):
        if not smooth[point]:
            if point - first > 1:
                yield first, point
            first = point


def _is_curve(
    curvatures: list[float | None], straight: list[bool], first: int, last: int, sampled: bool
) -> bool:
    """An end bears witness if the run leaves a straight span there at a tangent, as a bilge does.
    A waterline seldom falls just where the bilge ends, so of a sampled run one such end will do."""
    ends = [
        (curvatures[end], curvatures[inner])
        for end, inner, outer in ((first, first + 1, first - 1), (last, last - 1, last))
        if not 0 <= outer < len(straight) or straight[outer]
    ]
    witnesses = sum(_alike(*end) for end in ends)
    if sampled and witnesses:
        witnesses = sum((own or 0) * (inner or 0) > 0 for own, inner in ends)
    return last - first - 1 + witnesses >= WITNESSES


def _curve(line: Line, first: int, last: int) -> list[Leans]:
    """Each inner point's tangent is that of the circle, or the parabola, through its neighbours."""
    lengths = line.lengths
    bends = [line.turns[at] / (lengths[at - 1] + lengths[at]) for at in range(first + 1, last)]
    bends = [
        _end_bend(bends[:2], line.turns[first], line.angles[first], lengths[first]),
        *bends,
        _end_bend(bends[:-3:-1], line.turns[last], line.angles[last], lengths[last - 1]),
    ]
    return [
        (_within(start, LOPSIDED * end) * length, _within(end, LOPSIDED * start) * length)
        for start, end, length in zip(bends, bends[1:], lengths[first:last], strict=False)
    ]


def _end_bend(inner: list[float], turn: float, angle: float, length: float) -> float:
    """The curve goes on as it was going, or eases, but does not cut across the span beyond it."""
    bend = inner[0]
    if abs(inner[-1]) > abs(bend):
        bend *= abs(bend / inner[-1])
    return turn / length if angle < CORNER and abs(turn) < abs(bend) * length else bend


def _within(value: float, bound: float) -> float:
    return math.copysign(min(abs(value), abs(bound)), value)
