"""A box of 50 × 12 × 6 m that handles anchors."""

from tests.ships import Box

INNER = {"id": "inner", "x": 2, "y": 0.5, "z": 7}
OUTER = {"id": "outer", "x": 2, "y": 2.0, "z": 7, "greatest_tension": 60}
RIG = {
    "bollard_pull": 70,
    "winch_pull": 80,
    "brake_holding": 100,
    "thrust_height": 1,
    "roller": [0, 6],
    "pins": [INNER],
    "gear": [],
}


def handler(folder, rig=(), depth=6, **keys):
    return Box(folder, 50, 12, depth, **{"anchor_handling": RIG | dict(rig)} | keys)
