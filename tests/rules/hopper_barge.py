"""A box with a hopper from end to end, and its section heeled by plane geometry."""

from tests.rules.section import _under, rectangle, root, turned
from tests.ships import SEA, Box

LENGTH, BREADTH, DEPTH = 60.0, 12.0, 5.0
HALF, FLOOR, COAMING = 4.0, 1.0, 6.0  # of the hopper
LIGHT = 900.0
HULL = [rectangle(-6, 6, 0, DEPTH), rectangle(-HALF, HALF, DEPTH, COAMING)]


def barge(folder, rules="rs-2018", kg=3.0, hopper=None, zones=({"zone": 1},), **keys):
    keys = {"summer": 4.4, "ship": {}} | keys
    keys["ship"] = {"type": "dredger", "area": "R2"} | keys["ship"]
    own = {"hold": "H", "overflows": [], "one_sided_dumping": False} | (hopper or {})
    return Box(
        folder,
        LENGTH,
        BREADTH,
        DEPTH,
        rules=rules,
        buoyant=[{"id": "C", "kind": "hatch", "box": [0, LENGTH, -HALF, HALF, DEPTH, COAMING]}],
        holds=[{"id": "H", "box": [0, LENGTH, -HALF, HALF, FLOOR, COAMING]}],
        lightship={"mass": LIGHT, "vcg": kg},
        dredger={"kind": "hopper", "zones": list(zones), "hopper": own} | keys.pop("dredger", {}),
        **keys,
    )


def laden(box, regime="zone-1", **spoil):
    return box.analysis({"id": "case", "regime": regime, "spoil": spoil}).verdict(["case"]).cases[0]


def below(polygons, level, heel):
    """The area under a level, and its moment along the horizontal."""
    return _under([[turned(point, heel) for point in each] for each in polygons], level)[:2]


def lever(heel, kg=3.0, solid=(0.0, FLOOR), liquids=(), overflow=None, flooded=False, sea=True):
    """`solid` is a density and the height of its top; `liquids` are the same, from the bottom up.
    The water is added as a weight, where the program takes it off her buoyancy."""
    density, top = solid
    room = [rectangle(-HALF, HALF, top, COAMING)]
    points = [(HALF, COAMING), (-HALF, COAMING), *([overflow] if overflow else [])]
    lip = min(turned(point, heel)[1] for point in points)
    spoil = density * 2 * HALF * (top - FLOOR)
    mass = upright = LIGHT / LENGTH + spoil
    moment = LIGHT / LENGTH * turned((0, kg), heel)[0]
    moment += spoil * turned((0, (FLOOR + top) / 2), heel)[0]
    under, surface, last = (0.0, 0.0), -50.0, top
    for own, height in liquids:
        area = 2 * HALF * (height - top)
        level = root(lambda z, area=area: below(room, z, heel)[0] - area + 1e-9, -50, 50)
        surface = min(level, lip)
        now = below(room, surface, heel)
        mass, moment = mass + own * (now[0] - under[0]), moment + own * (now[1] - under[1])
        upright, under, last = upright + own * 2 * HALF * (height - last), now, height

    def water(level, wet):
        now = below(room, max(level, surface), heel) if wet else under
        return SEA * (now[0] - under[0]), SEA * (now[1] - under[1])

    def afloat(wet):
        return root(lambda z: SEA * below(HULL, z, heel)[0] - mass - water(z, wet)[0], -50, 50)

    wet = flooded or (sea and afloat(False) > lip)
    level = afloat(wet)
    righting = SEA * below(HULL, level, heel)[1] - moment - water(level, wet)[1]
    if flooded:
        draught = (mass / SEA - 2 * HALF * FLOOR) / (BREADTH - 2 * HALF)
        return righting / (SEA * BREADTH * draught)
    return righting / max(upright, mass + water(level, wet)[0])
