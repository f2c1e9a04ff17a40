"""Which readings of the standard her document states."""

import pytest

from booklet.rules.iso12217.readings import readings
from tests.boats.measured import FOR_OPTION, SAILS, crewed, written
from tests.boats.test_programme import said
from tests.boats.test_slips import drawn


def test_the_readings_that_go_with_an_option(tmp_path):
    foam = {"name": "Foam", "kind": "foam", "volume": 0.3, "absorption": 2}
    boat = crewed(drawn(tmp_path, flotation={"elements": [foam]}))
    for words, numbers in {
        "In 6.5.2.2": {1, 2, 4, 5, 6},
        "no downflooding height of option 3": {3},
        "formula (E.3)": {11},
        "In Annex E": {6, 8, 9, 11},
    }.items():
        assert {n for n in FOR_OPTION if words in said(readings(boat, {n}))} == numbers


@pytest.mark.parametrize(
    ("changes", "words", "printed"),
    [
        ({"empty.mass": 300}, "over 300 kg", True),
        ({"empty.mass": 301}, "over 300 kg", False),
        ({"oars": True}, "without section 6", True),
        ({}, "without section 6", False),
    ],
)
def test_the_readings_for_a_sailing_boat(tmp_path, changes, words, printed):
    boat = crewed(written(tmp_path, SAILS | changes))
    assert (words in said(readings(boat, {7}))) is printed
