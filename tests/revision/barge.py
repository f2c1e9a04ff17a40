"""A barge of 40 × 10 × 5 m whose revisions the tests compare."""

import copy

import pytest

from tests.ships import Box, tank

ON_BARGE = pytest.mark.xdist_group("revision")


def barge(folder):
    box = Box(
        folder,
        40.0,
        10.0,
        5.0,
        summer=2.5,
        document={
            "id": "B-1",
            "revision": "A",
            "paragraphs": [{"after": "general.purpose", "text": "Keep the hatches shut."}],
        },
        lightship={"mass": 410, "vcg": 3.0},
        openings=[
            {"id": "V1", "at": [20, 4, 6.5], "mirrored": True},
            {"id": "V2", "at": [5, 0, 9]},
        ],
        tanks=[
            tank("A", "ballast", [2, 6, -2, 2, 0, 1], 1.025),
            tank("B", "ballast", [8, 12, -2, 2, 0, 1], 1.025),
        ],
    )
    steel = [
        {"id": "coils", "mass": 400, "lcg": 20, "vcg": 2.0},
        {"name": "Crew", "mass": 10, "lcg": 20, "vcg": 6.0},
    ]
    timber = [{"id": "logs", "mass": 410, "lcg": 20, "vcg": 4.6}]
    box.file["cases"] = [{"id": "steel", "items": steel}, {"id": "timber", "items": timber}]
    box.file = copy.deepcopy(box.file)
    return box


def convert(file):
    """A crane of 41 t at 12 m, a new tank, a lower vent, and a word more."""
    file["document"] |= {"revision": "B"}
    file["document"]["paragraphs"][0]["text"] = "Keep <b>all</b> the hatches shut."
    file["lightship"]["changes"] = [{"id": "crane", "mass": 41, "lcg": 20, "vcg": 12}]
    file["tanks"].insert(0, {**file["tanks"][0], "id": "C", "box": [30, 34, -2, 2, 0, 1]})
    file["openings"][0]["at"] = [20, 4, 5.5]


def analysed(folder, alter=lambda file: None, kind="booklet"):
    """The kind `inclining` lacks only the heeled tables, and is much the quicker."""
    box = barge(folder)
    alter(box.file)
    return box.analysis().results(kind)


def by_path(comparison):
    found = {change.path: (change.old, change.new) for change in comparison.changes}
    assert len(found) == len(comparison.changes), "a path occurs twice"
    return found
