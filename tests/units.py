"""Simple drilling units, whose figures can be worked by hand."""

import math

import booklet
from booklet.rules.condition import Condition
from booklet.rules.ship import Ship
from tests.ships import SEA, Box

G = 9.81
SIDE, DRAUGHT = 40.0, 10.0
MASS = SEA * SIDE**2 * DRAUGHT
BM = SIDE**2 / (12 * DRAUGHT)
KM = DRAUGHT / 2 + BM
CALM = {"roll_variance": 1.0, "motion_variance": 0.25}
STILL = {"roll_variance": 0.01}
PONTOONS, COLUMNS = 2 * 80 * 12, 4 * 12 * 12  # m² of the waterplane of `semi`


def steady_wind(lever, mass=MASS, draughts=(1.0, 30.0), speed=36):
    """Model tests that give this lever at this speed, at every angle and azimuth. The program adds
    5 % for small parts (2.4.3.2)."""
    moment = lever * G * mass / 1.05
    run = {"angles": [0, 80], "forces": [1e-6, 1e-6], "moments": [moment, moment]}
    runs = [
        {"draught": draught, "azimuth": azimuth, **run}
        for draught in draughts
        for azimuth in range(0, 360, 45)
    ]
    return {"model_tests": {"source": "Test", "speed": speed, "runs": runs}}


def of_a_unit(type):
    """The keys that make a `Box` one."""
    return {
        "rules": "rs-modu-2022",
        "windage_allowance": None,
        "ship": {"type": type, "area": None},
    }


def vent(angle, id="vent"):
    """At her starboard side: under water at this heel."""
    return {
        "id": id,
        "at": [SIDE / 2, SIDE / 2, DRAUGHT + SIDE / 2 * math.tan(math.radians(angle))],
    }


class Square(Box):
    """Wall-sided about every axis up to 19°. She floods at 15° to starboard."""

    def __init__(self, folder, type="floating-platform", lever=0.3, transit=CALM, unit=(), **keys):
        modes = {"transit": transit, "operating": CALM, "survival": CALM}
        if type == "column-stabilised":
            modes["changing_draught"] = CALM | {"draught": 12}
        own = of_a_unit(type) | {
            "openings": [vent(15)],
            "unit": modes | dict(unit),
            "unit_weather": steady_wind(lever) if lever else None,
        }
        super().__init__(folder, SIDE, SIDE, 24.0, 12.0, **own | keys)

    def at(self, gm, regime="transit", **keys):
        return self.case(DRAUGHT, KM - gm, regime=regime, **keys)

    def checks(self, gm, *names, regime="transit", **keys):
        """These checks, or all, without the costly search for her allowable KG."""
        return checked(self.analysis(self.loaded(DRAUGHT, KM - gm, regime=regime, **keys)), *names)

    def check(self, name, gm, regime="transit", **keys):
        return self.checks(gm, name, regime=regime, **keys).get(name)


def ship_of(unit):
    return Ship(booklet.load(unit.write()))


def condition_of(analysis):
    return Condition(analysis.cases.assessor.loading(analysis.plan("case")), printed=True)


def checked(analysis, *names):
    condition = condition_of(analysis)
    every = analysis.rules.criteria(condition.loading.situation)
    asked = (each for each in every if each.id in names or not names)
    return {each.id: check for each in asked if (check := each.test(condition))}


def lever(gm, heel):
    angle = math.radians(heel)
    return math.sin(angle) * (gm + BM * math.tan(angle) ** 2 / 2)


def area(gm, heel):
    """From upright, to either side."""
    cos = math.cos(math.radians(heel))
    return gm * (1 - cos) + BM / 2 * (1 / cos + cos - 2)


def semi(folder, column=12.0, **keys):
    """Pontoons of 80 × 12 × 6 m, 50 m apart; four square columns, 50 m apart, up to a deck at 30 m.
    Each pontoon is three ballast tanks."""
    half = column / 2
    shapes = [
        {"id": f"pontoon{y}", "role": "pontoon", "box": [0, 80, y - 6, y + 6, 0, 6]}
        for y in (-25, 25)
    ]
    shapes += [
        {
            "id": f"column{x}{y}",
            "role": "column",
            "box": [x - half, x + half, y - half, y + half, 6, 30],
        }
        for x in (15, 65)
        for y in (-25, 25)
    ]
    shapes.append({"id": "deck", "role": "deck", "box": [9, 71, -31, 31, 30, 36]})
    tanks = [
        {"id": f"{name}{side}", "content": "ballast", "density": SEA}
        | {"box": [aft, fore, y - 6, y + 6, 0, 6]}
        for name, aft, fore in (("A", 0, 20), ("M", 20, 60), ("F", 60, 80))
        for side, y in (("P", -25), ("S", 25))
    ]
    own = of_a_unit("column-stabilised") | {
        "hull": {"box": None, "shapes": shapes},
        "tanks": tanks,
        "lightship": {"mass": 10000, "lcg": 40, "vcg": 20},
        "unit_weather": steady_wind(0.1, 16000),
    }
    return Box(folder, 80.0, 62.0, 36.0, 18.0, **own | keys)


def displacement(draught):
    """Of `semi`."""
    return SEA * (PONTOONS * min(draught, 6) + COLUMNS * max(draught - 6, 0))


def rig(folder, **unit):
    """`semi`, with every mode and her standard cases."""
    modes = {
        "transit": STILL | {"draught": 5.5, "heavier_roll_variance": 1},
        "operating": STILL | {"draught": 18},
        "survival": STILL | {"draught": 14},
        "changing_draught": STILL,
    }
    return semi(folder, unit=modes | unit, standard_cases=True)


def unit_chapter(analysis):
    return analysis.rules.paged["unit"]
