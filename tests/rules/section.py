"""A prism's cross-section heeled by plane geometry, as a check that shares no code with the
program. Heel is in degrees, to starboard; points are (y, z)."""

import math

import numpy as np

# How closely the program's sampled curve must follow the true one.
LEVER = 1e-4  # m
AREA = 2e-5  # m·rad
ANGLE = 0.02  # degrees


def rectangle(y0, y1, z0, z1):
    return [(y0, z0), (y1, z0), (y1, z1), (y0, z1)]


def root(function, low, high, halvings=44):
    rising = function(low) < 0
    assert rising != (function(high) < 0), "no root between these"
    for _ in range(halvings):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) < 0) == rising else (low, middle)
    return (low + high) / 2


def turned(point, heel):
    """Along the horizontal, and up."""
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    return point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin


def _under(polygons, level):
    """Area, and its two moments."""
    area = across = up = 0.0
    for polygon in polygons:
        kept = []
        for (y0, z0), (y1, z1) in zip(polygon, polygon[1:] + polygon[:1], strict=True):
            if z0 <= level:
                kept.append((y0, z0))
            if (z0 <= level) != (z1 <= level):
                kept.append((y0 + (y1 - y0) * (level - z0) / (z1 - z0), level))
        for (y0, z0), (y1, z1) in zip(kept, kept[1:] + kept[:1], strict=True):
            cross = y0 * z1 - y1 * z0
            area += cross / 2
            across += cross * (y0 + y1) / 6
            up += cross * (z0 + z1) / 6
    return area, across, up


def filled(polygons, area, heel):
    """The level that has this area under it, and that area's centre, in turned axes."""
    polygons = [[turned(point, heel) for point in polygon] for polygon in polygons]
    level = root(lambda level: _under(polygons, level)[0] - area, -100.0, 100.0)
    found, across, up = _under(polygons, level)
    return level, across / found, up / found


class Section:
    """Of a `Box` at a draught, with any further polygons that run her whole length."""

    def __init__(self, box, draught, kg, tcg=0.0, above=()):
        half = box.breadth / 2
        self.polygons = [rectangle(-half, half, 0, box.depth), *above]
        self.area, self.gravity = box.breadth * draught, (tcg, kg)

    def gz(self, heel):
        return filled(self.polygons, self.area, heel)[1] - turned(self.gravity, heel)[0]

    def under_curve(self, start, end):
        """Exactly: the work of heeling her is the rise of G over B."""

        def rise(heel):
            return turned(self.gravity, heel)[1] - filled(self.polygons, self.area, heel)[2]

        return rise(end) - rise(start)

    def heel_at(self, lever, start, end):
        return root(lambda heel: self.gz(heel) - lever, start, end)

    def peak(self, start, end):
        return root(lambda heel: self.gz(heel + 0.001) - self.gz(heel - 0.001), start, end)

    def opening(self, heel, y):
        """A mirrored opening amidships that immerses at this heel."""
        level = filled(self.polygons, self.area, heel)[0]
        angle = math.radians(heel)
        z = (level + y * math.sin(angle)) / math.cos(angle)
        return {"id": "V", "at": [50.0, y, z], "mirrored": True}

    def weather(self, lw1, lw2, roll, end=50.0, side=1):
        """2.1.2, toward starboard (1) or port (-1): the steady heel, and areas a and b."""
        heels = np.arange(-20.0, 51.0).tolist()
        levers = [side * self.gz(side * heel) for heel in heels]

        def crossing(lever, rising):
            for low, before, after in zip(heels, levers, levers[1:], strict=False):
                if (before < lever <= after) if rising else (before >= lever > after and low > 0):
                    return side * self.heel_at(side * lever, side * low, side * (low + 1))
            return math.inf

        def above_gust(start, stop):
            return self.under_curve(side * start, side * stop) - lw2 * math.radians(stop - start)

        steady, gust = crossing(lw1, rising=True), crossing(lw2, rising=True)
        stop = min(end, crossing(lw2, rising=False))
        return steady, -above_gust(steady - roll, gust), above_gust(gust, stop)
