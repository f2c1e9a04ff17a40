"""A box dock, and what plane geometry says of her with a box ship on the blocks."""

import booklet
from booklet.rules.condition import Condition
from booklet.rules.ship import Ship
from tests.ships import SEA, Box, rectangle, tank

LENGTH, BREADTH, DECK, WALL, TOP, KEEL = 100.0, 30.0, 4.0, 3.0, 14.0, 5.0
LIGHT, LIGHT_KG = 3000.0, 4.0
SHIP = {
    "id": "box",
    "mass": SEA * 80 * 12 * 4,
    "lcg": 50,
    "vcg": 6.0,
    "length": 80,
    "breadth": 12,
    "draught": 4,
    "waterplane_coefficient": 1,
    "outline": rectangle(10, 90, 0, 20),
}
CRANE = {"id": "K", "mass": 100, "x": 50, "travel": [20, 90], "load": 20, "outreach": 10}
CRANE |= {"heel_stowed": 3, "heel_working": 2, "trim_working": 1}
MASS = SHIP["mass"]


def dock(folder, keys=(), docked=(), **more):
    """Her pontoon is six tanks, each 50 m by 10 m."""
    own = {"lifting_capacity": MASS, "keel_blocks": KEEL - DECK, "deepest_draught": 9.0}
    own |= {"cranes": [], "ships": [SHIP | dict(docked)]} | dict(keys)
    file = {
        "rules": "rs-2024",
        "ship": {"type": "floating-dock"},
        "lightship": {"mass": LIGHT, "vcg": LIGHT_KG},
        "buoyant": [
            {"id": f"wall{y}", "box": [0, LENGTH, y, y + WALL, DECK, TOP]} for y in (-15, 12)
        ],
        "tanks": [
            tank(f"T{x}{y}", "ballast", [x, x + 50, y, y + 10, 0, DECK], SEA)
            for x in (0, 50)
            for y in (-15, -5, 5)
        ],
        "dock": own,
    }
    return Box(folder, LENGTH, BREADTH, DECK, 3.5, **(file | more))


def by_hand(draught, vcg=6.0, mass=MASS):
    """Her displacement, the filling of her tanks, GM and BM."""
    layers = [(LENGTH * BREADTH, 0.0, min(draught, DECK))]
    inertia = LENGTH * BREADTH**3 / 12
    if draught > DECK:
        layers.append((2 * LENGTH * WALL, DECK, draught))
        inertia -= LENGTH * (BREADTH - 2 * WALL) ** 3 / 12
    if draught > KEEL:
        layers.append((80 * 12, KEEL, draught))
        inertia += 80 * 12**3 / 12
    volume = sum(area * (high - low) for area, low, high in layers)
    kb = sum(area * (high**2 - low**2) / 2 for area, low, high in layers) / volume
    ballast = SEA * volume - LIGHT - mass
    level = ballast / (SEA * LENGTH * BREADTH)
    moments = LIGHT * LIGHT_KG + mass * (KEEL + vcg) + ballast * level / 2
    surfaces = SEA * 6 * 50 * 10**3 / 12
    gm = kb + inertia / volume - (moments + surfaces) / (SEA * volume)
    return SEA * volume, 100 * level / DECK, gm, inertia / volume


def sail(draught, datum):
    """The moment of the area of the walls and the ship above them."""
    walls = LENGTH * (TOP - draught) * ((TOP + draught) / 2 - datum)
    return walls + 80 * (KEEL + 20 - TOP) * ((KEEL + 20 + TOP) / 2 - datum)


def staged(box, draught, regime, key="case", **keys):
    filling = by_hand(draught, mass=keys.get("docked", {}).get("mass", MASS))[1]
    tanks = {each["id"]: filling for each in box.file["tanks"]}
    return {"id": key, "regime": regime, "tanks": tanks, **keys}


def evaluated(box, *cases):
    """These cases alone, with no search for the worst stage."""
    found = box.analysis(*cases).verdict([case["id"] for case in cases]).cases
    return found[0] if len(found) == 1 else found


# Her pontoon alone cannot take enough water to sink her to 9 m.
WALL_TANKS = [
    tank(f"W{x}{y}", "ballast", [x, x + 50, y, y + 3, DECK, 12], SEA)
    for x in (0, 50)
    for y in (-15, 12)
]


def sinkable(folder, *arguments, **keys):
    box = dock(folder, *arguments, **keys)
    box.file["tanks"] += WALL_TANKS
    return box


def chapter_of(analysis):
    return analysis.rules.paged["dock"]


def ship_of(box):
    return Ship(booklet.load(box.write()))


def condition_of(box, case):
    analysis = box.analysis(case)
    return Condition(analysis.cases.assessor.loading(analysis.plan(case["id"])))
