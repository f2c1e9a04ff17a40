"""A ship that stays at her moorings is not told how to go to sea."""

import re
from dataclasses import replace

import booklet
from tests.document.reading import composed
from tests.ships import Box, tank, thin_tables

UNDER_WAY = r"[Aa]t sea|to sea|seagoing|sail|[Dd]eparture|[Aa]rrival|в море|Отход|Приход"


def test_her_booklet_speaks_of_service_and_not_of_the_sea(tmp_path):
    box = Box(
        *(tmp_path, 50, 12, 4, 3.5),
        ship={"type": "berth-connected"},
        berth_connected={"decks": [], "fender": []},
        openings=[{"id": "door", "at": [25, 6, 5], "closure": "weathertight"}],
        tanks=[tank("fuel", "fuel", [20, 30, -2, 2, 0, 1])],
    )
    with thin_tables():
        results = booklet.analyse(booklet.load(box.write(box.loaded(2, 3))))
    # The closing table quotes the items of Appendix 1.
    text = composed(replace(results, requirements=()), "ru+en")
    assert "Trim in service" in text
    assert "Полные запасы Full stores Наим. запасы Least stores" in text
    assert not re.findall(f".{{0,40}}(?:{UNDER_WAY})", text)
