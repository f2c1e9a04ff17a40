"""What the booklet tells the master of a passenger ship and of a factory ship."""

import booklet
from booklet.rules.rs2018 import passenger_report
from booklet.vessel.kinds.passenger import Passengers
from booklet.vessel.schema import Item
from tests.document.reading import composed
from tests.rules.test_passenger import CONTRACT, ferry
from tests.rules.test_passenger_cases import FULL, LIGHT
from tests.rules.test_special_purpose import FACTORY, special
from tests.ships import thin_tables

ONE_TRIM = {"trim": [-0.1, 0.0]}


@thin_tables()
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


def test_her_full_cargo_includes_what_is_on_deck():
    keys, crate = Passengers.model_validate(FULL), Item(name="Crate", mass=1, lcg=5, vcg=7)
    assert [each.mass for each in passenger_report.cargo(keys, [crate])] == [20, 1]


def test_a_crowd_of_only_some_of_them_is_stated(tmp_path):
    def stated(count):
        chapters = ferry(tmp_path, CONTRACT | {"count": count}).analysis().rules.chapters
        return " ".join(str(each) for chapter in chapters for each in chapter.readings())

    assert "Only 200 of the 350 persons" in stated(350)
    assert "Only 200" not in stated(200)


def test_a_factory_ships_pages(tmp_path):
    _, text = pages(special(tmp_path, FACTORY, lightship=LIGHT, operating_limits=ONE_TRIM))
    assert "at least 0.35 m at sea, and 0.050 m as a light ship" in text
    assert "Fish meal 300.00 20.000 0.000 2.000" in text
    assert "200 persons who are regarded as passengers" in text
    assert "Passengers are not allowed" not in text
