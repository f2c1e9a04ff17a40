"""Boats with no hull, whose measurements and records are set to pass every option open to them."""

import copy
import json

import booklet
from booklet.rules.iso12217.crewed import Crewed, hull_of

OPEN = {
    "length": 5.0,
    "beam": 2.0,
    "decking": "open",
    "crew": 4,
    "seats": 4,
    "mass_unit": "kg",
    "empty": {"mass": 400},
    "load": [{"name": "Gear", "mass": 40}],
    "recesses": [],
    "measured": {"crew": 4, "freeboard": 0.6, "windage_area": 3.0, "starting_height": 0.3}
    | {"draught": 0.2},
    "flotation": {"elements": [{"name": "Foam", "kind": "foam", "volume": 0.3, "absorption": 2}]},
    "tests": {
        "metal": "lead",
        "gunwale_load": {"weight": 85, "swamps": False},
        "swamped_stability": {"weight": 26.4, "heel": 45},
        "one_person": {"weight": 82.5, "can_be_bailed": True},
        "swamped_load": {"weight": 131.9, "afloat": True, "gunwale_dry": 0.67},
        "offset_load": {
            "steps": [
                {"weight": 196, "heel": 10, "freeboard": 0.35},
                {"weight": 392, "heel": 20, "freeboard": 0.17},
            ],
            "flooding": "obvious",
            "ended_by": "full-load",
        },
        "capsize_recovery": {
            "least_crew": 2,
            "least_crew_mass": 140,
            "floats_inverted": True,
            "righted": True,
            "attempts": 3,
            "minutes": 5,
            "can_be_bailed": True,
            "crew": 4,
            "gunwale_dry": 0.67,
            "category": "C",
            "likelihood": "Small",
            "technique": "Stand on the board",
        },
        "knockdown": {
            "weight": 300,
            "mast": "touching",
            "seconds": 60,
            "recovers": True,
            "can_be_bailed": True,
        },
        "wind_stiffness": {"pull": 50, "lever": 5, "heel": 30},
        "inverted": {"mass": 740, "afloat": True},
    },
    "declared": {
        **dict.fromkeys(("closures", "hatches", "seacocks", "recesses"), "C"),
        **dict.fromkeys(("drainage", "bilge_pumping", "handholds", "flotation_elements"), True),
        **dict.fromkeys(("compartments", "part_2"), True),
        "water_detection": "sight",
    },
}
SAILS = {"sail_area": 11, "sails": {"area": 10, "lever": 3}}
INBOARD = {"engine": {"kind": "inboard", "power": 20, "mass": 100}}
ENCLOSED = {"decking": "enclosed"}
FOR_OPTION = {
    **{number: {} for number in (1, 3, 5)},
    2: ENCLOSED,
    4: {"decking": "partial"},
    6: INBOARD,
    **dict.fromkeys((7, 8, 9), SAILS),
    10: SAILS | ENCLOSED,
    11: SAILS | ENCLOSED | {"hulls": 2},
}


def written(folder, changes=(), height=0.6, **top):
    """`changes` are by dotted key within `boat`; None removes one."""
    boat = copy.deepcopy(OPEN)
    for path, value in dict(changes).items():
        *parents, last = path.split(".")
        section = boat
        for name in parents:
            section = section[int(name) if name.isdigit() else name]
        if value is None:
            del section[last]
        else:
            section[last] = copy.deepcopy(value)
    openings = [{"name": "Gunwale", "kind": "gunwale", "height": height}]
    file = {"format": 1, "rules": "iso-12217-3", "boat": boat, "openings": openings} | top
    path = folder / "vessel.yaml"
    path.write_text(json.dumps(file, indent=1), encoding="utf-8")
    return path


def assessed(folder, changes=(), **top):
    return booklet.analyse(booklet.load(written(folder, changes, **top)))


def crewed(path):
    boat = booklet.load(path)
    return Crewed(boat, hull_of(boat), boat.keys.crew)


def option(results, number, category):
    every = (each for use in results.boat.uses for each in use.options)
    return next(each for each in every if (each.option, each.category) == (number, category))


def tried(folder, number, category, changes=(), **top):
    return option(assessed(folder, FOR_OPTION[number] | dict(changes), **top), number, category)


def unmet(result):
    return {check.id: check.passed for check in result.checks if not check.passed}


def check(result, id):
    return next(each for each in result.checks if each.id == id)
