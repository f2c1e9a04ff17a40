"""A box of 100 × 20 × 10 m with a stowage plan in round figures."""

from tests.ships import Box, tank

# 6 × 2.5 × 2.5 m. Ten bays, 7 m apart, about amidships.
TYPE = {"id": "T", "length": 6, "width": 2.5, "height": 2.5, "gross_mass": 30, "tare": 2}
BAYS = [{"id": f"B{number}", "x": 18.5 + 7 * number} for number in range(10)]
ROWS = [-6.25, -3.75, -1.25, 1.25, 3.75, 6.25]
EVERY = {"bays": [bay["id"] for bay in BAYS], "rows": ROWS}
IN_HOLD = {"id": "below", "hold": "H", **EVERY, "base": 1, "tiers": 3, "stack_mass": 90}
ON_DECK = {"id": "above", **EVERY, "base": 10, "tiers": 2, "stack_mass": 60}
HOLD = {"id": "H", "box": [15, 85, -8, 8, 1, 10]}
SIDE_TANKS = [
    tank("P", "ballast", [40, 50, -10, -8, 0, 5]),
    tank("S", "ballast", [40, 50, 8, 10, 0, 5]),
]


def plan(*blocks, **keys):
    return {"types": [TYPE], "bays": BAYS, "blocks": list(blocks or (IN_HOLD, ON_DECK)), **keys}


def container_ship(folder, *size, ship=None, **keys):
    """With no stowage plan, unless `containers` gives one."""
    ship = {"type": "container", "speed": 15, **(ship or {})}
    return Box(folder, *size, ship=ship, **{"holds": [HOLD], **keys})
