"""Box-shaped boats, and how a box floats in closed form."""

import math

from booklet.geometry.solid import Solid
from booklet.rules.iso12217.craft import Craft, Loading
from booklet.rules.iso12217.hull import assessed_form
from booklet.statics.weights import Weight
from booklet.vessel.kinds.boat_hull import BoatOpening, HullKeys

LENGTH, BEAM = 4.8, 1.6
PER_METRE = 1025 * LENGTH * BEAM  # kg for a metre of draught
# From 0.8 m to 4.0 m, so that LC1 is at 3.2 m, and LC2 at 0.8 m.
SOLE = {"id": "sole", "rectangle": [0.8, 4.0, -0.7, 0.7], "level": 0.2}
ENCLOSED = {"enclosed": True}


def punt(depth=0.7, openings=None, hull=True, craft=None, **keys):
    solid = Solid.box([0, LENGTH, -BEAM / 2, BEAM / 2, 0, depth]) if hull is True else hull
    if solid:
        keys.setdefault("crew_areas", [SOLE])
    if openings is not None:
        openings = tuple(BoatOpening(**{"id": f"o{n}"} | one) for n, one in enumerate(openings))
    particulars = {"multihull": False, "enclosed": False, "outboard": False, "sailing": False}
    particulars |= craft or {}
    return assessed_form(
        Craft(HullKeys(**keys), LENGTH, BEAM, hull=solid, openings=openings, **particulars)
    )


def measured(*openings, craft=None, **keys):
    keys.setdefault("measured", {"crew": 2, "freeboard": 0.5})
    return punt(openings=list(openings), hull=None, craft=craft, **keys)


def loading(crew=2, mass=1400.0, kg=0.3, tcg=0.0, free_surface=0.0):
    weight = Weight(mass, (LENGTH / 2, tcg, kg))
    return Loading(crew, weight, weight, weight, free_surface, mass + 75 * crew)


def box_afloat(*loads):
    """Each load is a mass with its x, y and z. While her bottom is wet and her gunwale dry, the
    water is at z = T + a·(x − L/2) + b·y, and B lies on its normal through G.

    Gives her heel, and the height above water of any point."""
    mass = sum(load[0] for load in loads)
    x, y, z = (sum(load[0] * load[axis] for load in loads) / mass for axis in (1, 2, 3))
    draught, a, b = mass / PER_METRE, 0.0, 0.0
    for _ in range(200):
        rise = draught / 2 + (LENGTH**2 * a**2 + BEAM**2 * b**2) / (24 * draught) - z
        a = (x - LENGTH / 2) / (LENGTH**2 / (12 * draught) + rise)
        b += (y / (BEAM**2 / (12 * draught) + rise) - b) / 4
    assert abs(a) * LENGTH / 2 + abs(b) * BEAM / 2 < draught, "her bottom is out of the water"

    def height(x, y, z):
        return (z - draught - a * (x - LENGTH / 2) - b * y) / math.sqrt(1 + a**2 + b**2)

    return math.degrees(math.atan(b)), height


def by_id(finding):
    return {check.id: check for check in finding.checks}
