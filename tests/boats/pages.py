"""Boats that between them print every part of the document."""

import shutil

import yaml

import booklet
from booklet.resources import folder
from tests.boats.measured import SAILS, assessed

WELL = {"length": 1.2, "breadth": 1.0, "volume": 0.4, "freeboards": [0.4, 0.45, 0.5]}


def crowded(place):
    """The open boat with six aboard, no test recorded, and a limit on her forward thwart."""
    shutil.copytree(folder("vessels") / "open-boat", place, dirs_exist_ok=True)
    path = place / "vessel.yaml"
    file = yaml.safe_load(path.read_text("utf-8"))
    boat = file["boat"]
    boat |= {"crew": 6, "tests": {"gunwale_load": {"weight": 85, "swamps": True}}}
    boat["crew_areas"][2]["limit"] = 1
    path.write_text(yaml.safe_dump(file, allow_unicode=True), "utf-8")
    return booklet.analyse(booklet.load(place))


def cruiser(place):
    """Enclosed, with a cockpit, sails and oars, and no hull."""
    changes = SAILS | {
        "name": "<b>Cruiser</b>",
        "decking": "enclosed",
        "oars": True,
        "recesses": [{"name": "Cockpit", "quick_draining": "C", **WELL}],
        "kept_shut": ["Fore hatch"],
        "keel_locked": True,
        "measured.gm": 0.9,
        "measured.wind_heels": [{"moment": 900, "heel": 8}],
    }
    return assessed(place, changes)
