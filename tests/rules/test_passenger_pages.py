"""What the booklet tells the master of a passenger ship and of a factory ship."""

import booklet
from tests.document.reading import composed
from tests.rules.test_passenger import ferry
from tests.rules.test_passenger_cases import FULL, LIGHT
from tests.rules.test_special_purpose import FACTORY, special

ONE_TRIM = {"trim": [-0.1, 0.0]}


def pages(box):
    results = booklet.analyse(booklet.load(box.write(box.loaded(2.5, 3.5))))
    return results, composed(results)


def test_a_ferrys_pages(tmp_path):
    results, text = pages(ferry(tmp_path, FULL, lightship=LIGHT, operating_limits=ONE_TRIM))
    lift = 0.075 * (20 * (9 - 4) + 120 * (9 - 6.7))
    flooded = 30 * 8**3 / 12 / (40 * 10 * 3)
    for expected in (
        "at most 200 passengers",
        "service speed, 12.0 kn",
        "Sun deck 200.0 4.50 9.00 67.5",
        "Cars 10 2.000 20.00 15.000 0.000 6.600",
        f"Mu = {lift:.1f} t·m",
        f"can take {flooded:.1f} m or more",
        f"of the crowd, {67.5 / 1025:.3f} m",
    ):
        assert expected in text
    assert {"passengers.closed_decks", "operating_limits.deck_load"} <= set(results.not_supplied)


def test_a_factory_ships_pages(tmp_path):
    _, text = pages(special(tmp_path, FACTORY, lightship=LIGHT, operating_limits=ONE_TRIM))
    assert "at least 0.35 m at sea, and 0.050 m as a light ship" in text
    assert "Fish meal 300.00 20.000 0.000 2.000" in text
    assert "200 persons who are regarded as passengers" in text
    assert "Passengers are not allowed" not in text
