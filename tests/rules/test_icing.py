"""2.4: 30 kg/m² on the decks, and 15 kg/m² on the windage area at the least draught."""

from types import SimpleNamespace

import pytest

from booklet.rules.methods.icing import ice_share
from tests.ships import Box, checks, rectangle


def ice(folder, icing="full", cargo=None, **keys):
    """Mass, x and z on the decks and on the sides of a case at 6 m; the least draught is 4 m."""
    box = Box(folder, ship={"icing": icing}, **keys)
    loaded = box.loaded(6, 6, iced=True)
    loaded["items"][0] |= cargo or {}
    case = box.cases(box.loaded(4, 6, id="least"), loaded)["case"]
    decks, sides = ((load.mass, load.lcg, load.vcg) for load in case.loads if load.kind == "ice")
    moment = box.displacement(6) * 6 + decks[0] * decks[2] + sides[0] * sides[2]
    assert case.displacement == pytest.approx(box.displacement(6) + decks[0] + sides[0])
    assert case.kg == pytest.approx(moment / case.displacement)
    return decks, sides


@pytest.mark.parametrize(("icing", "share"), [("full", 1), ("half", 0.5)])
def test_on_a_bare_box(tmp_path, icing, share):
    decks, sides = ice(tmp_path, icing)
    assert decks == pytest.approx((60 * share, 50, 10))
    assert sides == pytest.approx((9 * share, 50, 7))


@pytest.mark.parametrize(("icing", "salvage", "share"), [("half", False, 0.5), ("full", True, 2)])
def test_the_share_of_the_allowance(icing, salvage, share):
    file = SimpleNamespace(ship=SimpleNamespace(icing=icing), tug=SimpleNamespace(salvage=salvage))
    assert ice_share(file) == share


def test_the_windage_that_ices_is_that_without_ice(tmp_path):
    rails = [{"id": "rails", "area": 100, "x": 50, "z": 11, "surface": "rails"}]
    _, sides = ice(tmp_path, windage_allowance=True, windage=rails)
    assert sides == pytest.approx((0.015 * 650, 50, (1.1 * 600 * 7 + 20 * 11) / 650))


@pytest.mark.parametrize(
    "keys",
    [
        {"buoyant": [{"id": "house", "box": [0, 20, -5, 5, 10, 14]}]},
        {"windage": [{"id": "house", "outline": rectangle(0, 20, 10, 14), "breadth": 10}]},
    ],
)
def test_a_house_lifts_the_ice_to_its_top(tmp_path, keys):
    decks, sides = ice(tmp_path, **keys)
    assert decks == pytest.approx((60, 50, 10 + 4 * 200 / 2000))
    assert sides == pytest.approx(
        (0.015 * 680, (600 * 50 + 80 * 10) / 680, (600 * 7 + 80 * 12) / 680)
    )


@pytest.mark.parametrize(("breadth", "top"), [({}, 1000), ({"breadth": 10}, 500)])
def test_deck_cargo_ices(tmp_path, breadth, top):
    decks, sides = ice(tmp_path, cargo={"outline": rectangle(25, 75, 10, 14), **breadth})
    assert decks == pytest.approx((60, 50, 10 + 4 * top / 2000))
    assert sides == pytest.approx((12, 50, (600 * 7 + 200 * 12) / 800))


@pytest.mark.parametrize(("bottom", "area"), [(10.0495, 2000), (10.0505, 3000)])
def test_a_stow_within_five_centimetres_of_the_deck_covers_it(tmp_path, bottom, area):
    decks, _ = ice(tmp_path, cargo={"outline": rectangle(25, 75, bottom, 14)})
    assert decks[0] == pytest.approx(0.03 * area)


def test_given_surfaces_replace_those_of_the_geometry(tmp_path):
    surfaces = [
        {"id": "deck", "area": 1500, "x": 60, "z": 10},
        {"id": "house", "area": 500, "x": 20, "z": 18},
    ]
    assert ice(tmp_path, ice_surfaces=surfaces)[0] == pytest.approx((60, 50, 12))
    cargo = {"outline": rectangle(25, 75, 10, 14)}
    assert ice(tmp_path, cargo=cargo, ice_surfaces=surfaces)[0] == pytest.approx((60, 50, 14))


def test_ice_in_outside_framing_is_an_overload_of_the_iced_case_alone(tmp_path):
    framing = [{"id": "trunk", "mass": 40, "lcg": 50, "vcg": 10.2}]
    bare, framed = (
        Box(tmp_path, ship={"icing": "half"}, framing_ice=given) for given in ([], framing)
    )
    without, cases = bare.case(5, 7, iced=True), framed.cases(framed.loaded(5, 7))
    assert cases["case"].displacement == pytest.approx(bare.displacement(5))
    assert cases["case-ice"].displacement == pytest.approx(without.displacement + 40)
    assert checks(cases["case-ice"])["draught"].value == pytest.approx(5)
