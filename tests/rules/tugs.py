"""A box as a tug: 100 × 20 × 10 m. At 5 m she weighs 10250 t, and is wall-sided to 26.6°."""

import math

from tests.ships import Box, rectangle

DRAUGHT, MASS = 5.0, 10250.0
WEIGHT = 9.81 * MASS
HOOK = {"id": "hook", "at": [30, 0, 12], "over": "stern"}
GEAR = {"bollard_pull": 5000, "propulsion": {"kind": "shafts", "z": 2}, "points": [HOOK]}
ESCORT = {"moments": [{"speed": 8, "moment": 30000}]}
WIRE = {"id": "W", "size": "200 m", "mass": 20, "lcg": 50, "vcg": 11, "in_lightship": False}
ON_DECK = {"id": "C", "mass": 50, "lcg": 50, "vcg": 11, "outline": rectangle(40, 60, 10, 12)}
HOUSE = {"id": "R", "kind": "deckhouse", "box": [40, 60, -8, 8, 10, 13], "doors": [[50, -8, 11]]}


def tugboat(folder, tug=(), ship=(), **keys):
    return Box(folder, ship={"type": "tug", **dict(ship)}, tug=GEAR | dict(tug), **keys)


def door(heel, closure="weathertight", **keys):
    """Immerses at this heel, while she is wall-sided."""
    at = [50, 8, DRAUGHT + 8 * math.tan(math.radians(heel))]
    return {"id": "D", "at": at, "mirrored": True, "closure": closure, **keys}


def gz(heel, kg):
    angle = math.radians(heel)
    radius = 20**2 / (12 * DRAUGHT)
    return math.sin(angle) * (DRAUGHT / 2 + radius - kg + radius / 2 * math.tan(angle) ** 2)


def under_gz(heel, kg):
    cos, radius = math.cos(math.radians(heel)), 20**2 / (12 * DRAUGHT)
    return (DRAUGHT / 2 + radius - kg) * (1 - cos) + radius / 2 * (1 / cos + cos - 2)
