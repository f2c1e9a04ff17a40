"""A condition whose curve is drawn with a ruler, so that its areas are triangles. No ship is
floated. Points are (heel in degrees, lever in metres)."""

from itertools import pairwise
from types import SimpleNamespace

from booklet.rules.condition import Heeled
from booklet.rules.methods.windage import Windage
from booklet.rules.storm import Storm, Wind
from booklet.statics.curve import Curve


def side(*points, flooding=None, deck_edge=None):
    """Unless the first point is at a negative heel, she is upright and alike to both sides."""
    if points[0][0] > 0:
        points = *((-heel, -lever) for heel, lever in points[::-1]), (0, 0), *points
    nodes = [
        (float(heel), float(lever), (b[1] - a[1]) / (b[0] - a[0]))
        for a, b in pairwise(points)
        for heel, lever in (a, b)
    ]
    righting = SimpleNamespace(flooding_angle=flooding, deck_edge_angle=deck_edge)
    return Heeled("starboard", righting, Curve(*map(list, zip(*nodes, strict=True))))


def peaking(angle, vanishing=90, **keys):
    """It rises by a centimetre for each degree."""
    return side((angle, angle / 100), (vanishing, 0), **keys)


def condition(*sides, wind=0.0, roll=20.0, unrounded=None, kg=5.0, table_ends=None, **ship):
    """`wind` is the steady lever, or None if that is unknown. The gust's is half as much again."""
    size = SimpleNamespace(**{"length": 100, "breadth": 20, "depth": 10, "draught": 5} | ship)
    windage = Windage(area=9810, centre=1, underwater_centre=0)
    rolling = SimpleNamespace(amplitude=roll, unrounded=unrounded or roll, notes=())
    heeling = SimpleNamespace(table_ends=table_ends, openings_known=True, deck_edge_known=True)
    return SimpleNamespace(
        sides=list(sides),
        symmetric=len(sides) == 1,
        kg=kg,
        displacement=1,
        upright=size,
        ship=SimpleNamespace(length=size.length, dimensions=size),
        loading=SimpleNamespace(heeling=heeling, windage=windage, restricted=False),
        storm=Storm(
            wind=lambda _: None if wind is None else Wind(wind, 0.5),
            roll=lambda _: rolling,
            greatest_roll=lambda *both: max(each.storm.roll(each).amplitude for each in both),
            windage=lambda _: windage,
        ),
        results={},
    )


def verdict(criterion, condition):
    check = criterion.test(condition)
    return check.value, check.sense, check.limit, check.passed
