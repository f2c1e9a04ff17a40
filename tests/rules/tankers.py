"""Box-shaped tankers, and the closed forms that their tests share."""

import math

from tests.ships import Box, tank

STORE = tank("FW", "fresh-water", [29, 31, -1, 1, 0, 1])  # 4 t amidships
STORE_MOMENT = 2 * 2**3 / 12


def small(folder, breadth=8.0, *, tanks=(), density=1.0, **keys):
    """60 x 10 x 6 m, to a draught of 3 m: 1845 t, and 369 t light. Her three cargo tanks are 12 m
    long and 5 m deep, on a double bottom of 1 m."""
    cargo = [
        tank(f"C{n}", "cargo", [x, x + 12, -breadth / 2, breadth / 2, 1, 6], density)
        for n, x in enumerate((12, 24, 36), start=1)
    ]
    ship = {"type": "tanker", **keys.pop("ship", {})}
    return Box(folder, 60.0, 10.0, 6.0, 3.0, ship=ship, tanks=[*cargo, STORE, *tanks], **keys)


def large(folder, *, light=2000.0, vcg=5.0, summer=8.0, **keys):
    """100 x 16 x 12 m. Two cargo tanks 8 m wide, and two ballast tanks under them."""
    tanks = [
        tank("CP", "cargo", [10, 90, -8, 0, 2, 10], 0.9),
        tank("CS", "cargo", [10, 90, 0, 8, 2, 10], 0.9),
        tank("BP", "ballast", [10, 90, -8, 0, 0, 2], 1.025),
        tank("BS", "ballast", [10, 90, 0, 8, 0, 2], 1.025),
    ]
    ship = {"type": "tanker", **keys.pop("ship", {})}
    lightship = {"mass": light, "vcg": vcg}
    return Box(
        folder, 100.0, 16.0, 12.0, summer, ship=ship, tanks=tanks, lightship=lightship, **keys
    )


def inertia_at_5(length, breadth, depth):
    """Of a box at 98 %: the empty 2 % is a wedge under the deck."""
    angle = math.radians(5)
    width = math.sqrt(2 * 0.02 * breadth * depth / math.tan(angle)) / math.cos(angle)
    return length * width**3 / 12


def generated(box, *ids):
    """Those cases' results, without the work of the others."""
    return {case.id: case for case in box.analysis().verdict(ids).cases}


def case_ids(box):
    return [case.id for case in box.analysis().rules.standard_cases]


def fillings(case, content="cargo"):
    return {load.id: load.filling for load in case.loads if load.content == content and load.mass}
