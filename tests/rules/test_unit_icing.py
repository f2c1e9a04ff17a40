"""2.5.5: ice and snow on a unit."""

import math

import pytest

from booklet.rules.modu2022.icing import ice_and_snow
from booklet.rules.modu2022.wind import heeling
from tests.rules.platforms import (
    HOUSE,
    ROUND,
    Q,
    allowed,
    file_of,
    floating,
    platform,
)

approx = pytest.approx


@pytest.mark.parametrize(("icing", "shares"), [("full", (1.1, 1.2)), ("half", (1.075, 1.15))])
def test_ice_adds_to_the_windage(tmp_path, icing, shares):
    wind = heeling(floating(platform(tmp_path, icing=icing), iced=True), 90)
    assert wind.moment == pytest.approx(allowed(Q * 264, Q * 264 * 3, 2, shares=shares))


@pytest.mark.parametrize(
    ("keys", "share", "snow"),
    [({}, 1, 10), ({"icing": "half", "manned": False}, 0.5, 50), ({"snow": 80}, 1, 80)],
)
def test_ice_and_snow_by_hand(tmp_path, keys, share, snow):
    """A tower on a round pontoon is 10 to 30 m above the water from z = 14 to 34."""
    tower = HOUSE | {"box": [15, 25, -5, 5, 10, 40]}
    shelf = HOUSE | {"id": "shelf", "box": [19, 21, -6, 6, 20, 20.001]}
    ship = platform(tmp_path, ROUND, members=[tower, shelf], **{"icing": "full"} | keys)
    found = ice_and_snow(ship, 4.0, 0.0, ())
    deck, diagonal = math.pi * 225 - 100, 10 * math.sqrt(2)
    masses = [30 * deck, 15 * 4, 15 * (180 + 4 * diagonal), 7.5 * 20 * diagonal]
    expected = [*(share * each for each in masses), snow * (deck + 104)]
    assert [1000 * each.weight.mass for each in found] == pytest.approx(expected, rel=0.005)
    assert [each.weight.centre[2] for each in found[:2]] == pytest.approx([10, 20.001])
    assert found[3].weight.centre == pytest.approx((20, 0, 24), abs=1e-3)


def layers(folder, file):
    """The area and the centre of each layer, by its load in kg/m² and whether it lies on a deck."""
    return {
        (1000 * each.load, "deck" in str(each.name)): [each.area, *each.weight.centre]
        for each in ice_and_snow(platform(folder, file=file), 4.0, 0.0, ())
    }


HEIGHTS = {-0.1: 1, 10: 2, 10.1: 4, 30: 8, 30.1: 16}  # above the water, and an area at each


def test_given_decks_ice_by_their_height(tmp_path):
    decks = [{"id": f"d{a}", "area": a, "x": 9, "z": 4 + z} for z, a in HEIGHTS.items()]
    found = layers(tmp_path, file_of(icing="full") | {"ice_surfaces": decks})
    assert [found[load, True][0] for load in (30, 15, 10)] == [2, 4 + 8, 2 + 4 + 8 + 16]


def test_an_area_at_a_point_ices_by_its_height_with_the_side_that_takes_most(tmp_path):
    """Across its diagonal, of 50 m, the pontoon shows 300 m². The azimuths tried are 5° apart."""
    areas = [
        {"id": f"a{a}", "surface": "beams", "area": a, "at": [9, 3, 4 + z]}
        for z, a in HEIGHTS.items()
    ]
    found = layers(tmp_path, file_of(icing="full", members=areas))
    assert found[15, False][0] == approx(300 + 2, abs=0.2)
    assert found[15, False][3] == approx((300 * 7 + 2 * 14) / 302, abs=1e-3)
    assert found[7.5, False] == approx([12, 9, 3, (4 * 14.1 + 8 * 34) / 12])
