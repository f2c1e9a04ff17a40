"""Small platforms for section 2 of the rules for units, and its formulas written out."""

import math

import yaml

import booklet
from booklet.rules.condition import Loading
from booklet.rules.modu2022.weather import Exposed, weather_of
from booklet.rules.modu2022.wind import ANGLES
from booklet.rules.modu2022.wind_members import Part
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import phrase
from booklet.vessel.kinds.unit_weather import Coefficients
from booklet.vessel.shape_keys import Shape
from booklet.vessel.shapes import drawn

Q = 0.5 * 1.222 * 36**2 / 1000  # kPa
PONTOON = {"box": [0, 40, -15, 15, 0, 10]}
SQUARE = {"box": [0, 30, -15, 15, 0, 10]}
ROUND = {"cylinder": {"start": [15, 0, 0], "end": [15, 0, 10], "diameter": 30}}
HOUSE = {"id": "house", "surface": "deckhouse", "box": [15, 25, -5, 5, 10, 22]}
DERRICK = {"id": "derrick", "surface": "derrick", "box": [16, 24, -4, 4, 22, 52]}
CURVE = {"angles": [0, 20], "lift": [0, 2.0], "moment": [0, 0.4]}
HOLDING = {"current": 0, "drifting_ice": 0}


def column(x, y):
    tube = {"start": [x, y, 0], "end": [x, y, 14], "diameter": 8}
    return {"id": f"column{x}{y}", "role": "column", "cylinder": tube}


COLUMNS = {
    "shapes": [
        *(column(x, y) for x in (4, 36) for y in (-16, 16)),
        {"id": "deck", "role": "deck", "box": [0, 40, -20, 20, 14, 18]},
    ]
}


def file_of(hull=PONTOON, kind="floating-platform", icing="none", **weather):
    return {
        "format": 1,
        "rules": "rs-modu-2022",
        "ship": {"type": kind, "icing": icing},
        "dimensions": {"lpp": 40, "breadth": 30, "depth": 10, "summer_draught": 4}
        | ({"breadth": 40, "depth": 18} if hull is COLUMNS else {})
        | ({"lpp": 30} if hull in (SQUARE, ROUND) else {}),
        "hull": hull,
        "unit_weather": weather,
    }


def platform(folder, *shapes, file=None, **keys):
    (folder / "vessel.yaml").write_text(yaml.safe_dump(file or file_of(*shapes, **keys)))
    return Ship(booklet.load(folder))


def floating(ship, draught=4.0, mode="operating", iced=False, lowered=0.0):
    (upright,) = ship.form.at_draughts([draught], 0.0)
    weight = Weight(upright.displacement, (upright.lcb, 0.0, 5.0))
    service = Exposed(mode, phrase("m"), weather=weather_of(ship), mode=mode, legs_lowered=lowered)
    return Loading(ship, None, weight, upright, ice=weight if iced else None, service=service)


def growth(height, speed=36):
    return (1 + 2.5 * math.log(max(height, 10) / 10) * math.sqrt(0.00071 + 0.000071 * speed)) ** 2


def allowed(force, moment, depth, draught=4, shares=(1.02, 1.05)):
    """With the small parts: about the baseline, and from there to this depth under water."""
    return shares[1] * (moment + force * draught) - shares[0] * force * (draught - depth)


def at(wind, angle):
    return wind.moments[list(ANGLES).index(angle)]


def runs(azimuths=range(0, 360, 45)):
    return [
        {"draught": draught, "azimuth": azimuth, "angles": [0, 20]}
        | {"forces": [1000 + azimuth] * 2, "moments": [draught * 1000, draught * 2000]}
        for draught in (3, 5)
        for azimuth in azimuths
    ]


def part(surface, role=None, *, key="part", **shape):
    """As the wind meets it."""
    shape = Shape.model_validate(shape)
    diameter = shape.cylinder and shape.cylinder.diameter
    return Part(key, key, surface, Coefficients(), drawn(shape), role=role, diameter=diameter)
