"""1.4.2.2 to 1.4.2.4, and the step of 1.4.9.3."""

import pytest

from tests.rules.section import ANGLE, AREA, LEVER, Section, rectangle
from tests.ships import SEA, Box, checks


def counted_volume(folder, *parts):
    ship = Box(folder, summer=5, buoyant=list(parts)).analysis().ship
    return ship.form.greatest_displacement / SEA - 20_000


def part(kind, bottom=10, **keys):
    """20 × 10 m, and 3 m above the deck."""
    return {"id": kind, "kind": kind, "box": [40, 60, -5, 5, bottom, 13], **keys}


@pytest.mark.parametrize(
    "kind", ["superstructure", "forecastle", "bridge", "poop", "deckhouse", "hatch"]
)
def test_an_enclosed_part_counts_in_full_and_an_open_one_not_at_all(tmp_path, kind):
    assert counted_volume(tmp_path, part(kind, bottom=8)) == pytest.approx(600)
    assert counted_volume(tmp_path, part(kind, enclosed=False)) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(("kind", "volume"), [("deckhouse", 0), ("forecastle", 0), ("hatch", 600)])
def test_with_no_exit_above(tmp_path, kind, volume):
    assert counted_volume(tmp_path, part(kind, exit_above=False)) == pytest.approx(volume, abs=1e-6)


@pytest.mark.parametrize(("kind", "volume"), [("deckhouse", 600), ("superstructure", 1000)])
def test_a_deckhouse_counts_only_on_the_freeboard_deck(tmp_path, kind, volume):
    upper = {"id": "upper", "kind": kind, "box": [40, 60, -5, 5, 13, 15]}
    assert counted_volume(tmp_path, part("bridge"), upper) == pytest.approx(volume)


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("bottom", [8, 10])
@pytest.mark.parametrize(("angle", "height"), [(59.9, 1.5), (60.1, 3)])
def test_a_poop_whose_sill_immerses_before_60_degrees_counts_by_half(
    tmp_path, angle, height, bottom, side
):
    section = Section(Box(tmp_path), 5, 5, above=[rectangle(-5, 5, 10, 13)])
    x, y, z = section.opening(angle, 4)["at"]
    poop = part("poop", exit_above=False, doors=[[x, side * y, z]])
    poop["box"] = [0, 100, -5, 5, bottom, 13]
    assert counted_volume(tmp_path, poop) == pytest.approx(1000 * height)


@pytest.mark.parametrize(("bottom", "counts"), [(10.0495, True), (10.0505, False)])
def test_a_deckhouse_within_five_centimetres_of_the_deck_stands_on_it(tmp_path, bottom, counts):
    (counted,) = Box(tmp_path, buoyant=[part("deckhouse", bottom)]).analysis().ship.parts
    assert (counted.solid is not None) is counts


@pytest.mark.parametrize(
    ("length", "doors", "counts"),
    [
        (23.9, (1.4, 2.5), True),
        (24, (1.4, 2.5), False),
        (23.9, (2, 2.5), False),
        (23.9, (0.5, 1), False),
    ],
)
def test_under_24_m_a_door_in_each_side_stands_for_the_exit_above(tmp_path, length, doors, counts):
    """3.9.1. The house stands to starboard, with its middle 1.5 m out."""
    house = part("deckhouse", exit_above=False, doors=[[10, y, 3.3] for y in doors])
    house["box"] = [8, 12, 0.5, 2.5, 3, 5]
    (counted,) = Box(tmp_path, length, 6, 3, buoyant=[house]).analysis().ship.parts
    assert (counted.solid is not None) is counts


@pytest.mark.parametrize(
    ("doors", "volume"),
    [([[50, 0, 10.5]], 600), ([[50, 5, 10.1], [50, -2, 12]], 300)],
    ids=["it never immerses", "one of two does"],
)
def test_the_first_sill_to_immerse_decides(tmp_path, doors, volume):
    poop = part("poop", exit_above=False, doors=doors)
    assert counted_volume(tmp_path, poop) == pytest.approx(volume)


def test_a_part_that_does_not_count_still_meets_the_wind(tmp_path):
    case = Box(tmp_path, buoyant=[part("poop", enclosed=False)]).case(5, 7)
    assert case.weather.windage_area == pytest.approx(560)


def test_an_opening_into_one_part_makes_a_step(tmp_path):
    bare = Section(Box(tmp_path), 6, 6)
    whole = Section(Box(tmp_path), 6, 6, above=[rectangle(-10, 10, 10, 13)])
    opening = whole.opening(33, 9) | {"leads_to": "shelter"}
    shelter = {"id": "shelter", "box": [0, 100, -10, 10, 10, 13]}
    case = Box(tmp_path, buoyant=[shelter], openings=[opening]).case(6, 6)
    levers = {point.heel: point.gz for point in case.gz}
    assert case.flooding_angle is None
    assert (levers[30], levers[35]) == pytest.approx((whole.gz(30), bare.gz(35)), abs=LEVER)
    area = whole.under_curve(0, 33) + bare.under_curve(33, 40)
    assert checks(case)["area_40"].value == pytest.approx(area, abs=AREA)


@pytest.mark.parametrize("leads_to", ["hull", "H"])
def test_an_opening_into_the_hull_or_a_hold_floods_her(tmp_path, leads_to):
    opening = Section(Box(tmp_path), 6, 6).opening(33, 9) | {"leads_to": leads_to}
    box = Box(tmp_path, holds=[{"id": "H", "box": [10, 90, -9, 9, 1, 10]}], openings=[opening])
    assert box.case(6, 6).flooding_angle == pytest.approx(33, abs=ANGLE)


def test_an_opening_into_a_hatch_floods_her_through_the_hold(tmp_path):
    whole = Section(Box(tmp_path), 6, 6, above=[rectangle(-10, 10, 10, 13)])
    opening = whole.opening(33, 9) | {"leads_to": "hatch"}
    hatch = {"id": "hatch", "kind": "hatch", "box": [0, 100, -10, 10, 10, 13]}
    case = Box(tmp_path, buoyant=[hatch], openings=[opening]).case(6, 6)
    assert case.flooding_angle == pytest.approx(33, abs=ANGLE)


def test_a_house_that_is_not_enclosed_closes_no_opening(tmp_path):
    opening = Section(Box(tmp_path), 6, 6).opening(33, 9) | {"leads_to": "house"}
    house = {"id": "house", "enclosed": False, "box": [0, 100, -10, 10, 10, 13]}
    case = Box(tmp_path, buoyant=[house], openings=[opening]).case(6, 6)
    assert case.flooding_angle == pytest.approx(33, abs=ANGLE)
