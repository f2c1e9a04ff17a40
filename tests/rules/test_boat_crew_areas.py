"""ISO 12217-3, 6.5.2.2 and 6.5.3.3: how many her crew areas hold, and where the weights stand."""

import pytest

from booklet.rules.iso12217.crew_areas import CrewAreas
from booklet.vessel.kinds.boat_hull import CrewArea


def area(rectangle, level=0.2, id="sole", **keys):
    return CrewArea(id=id, rectangle=rectangle, level=level, **keys)


@pytest.mark.parametrize(
    ("keys", "places"),
    [
        ({}, 3.5),  # 0.9 m² at four to the m², in whole adults and children
        ({"seats": 2}, 2),
        ({"seats": 2, "limit": 1.5}, 1.5),
        ({"seats": 2, "limit": 3}, 2),
        ({"seats": 2, "mirrored": True}, 4),
    ],
)
def test_how_many_an_area_holds(keys, places):
    assert CrewAreas((area([1, 2.5, 0.1, 0.7], **keys),)).places == places


@pytest.mark.parametrize(
    ("port", "starboard", "symmetric"), [(-0.3, 0.7, False), (-0.7, 0.3, False), (-0.7, 0.7, True)]
)
def test_an_area_to_one_side_counts_as_that_wide_on_both(port, starboard, symmetric):
    areas = CrewAreas((area([1, 3, port, starboard]),))
    assert (areas.breadth, areas.symmetric) == (1.4, symmetric)


@pytest.mark.parametrize(
    ("inner", "side_deck", "y"), [(0.5, True, 0.65), (0.5, False, 0.6), (0.2, True, 0.6)]
)
def test_weights_stand_0_2_m_from_the_edge_or_in_the_middle_of_a_narrow_deck(inner, side_deck, y):
    deck = area([1, 2, inner, 0.8], side_deck=side_deck, mirrored=True)
    placings = CrewAreas((deck,)).placings("port", 1)
    assert placings
    assert all(placing.points[0][1:] == pytest.approx((-y, 0.3)) for placing in placings)


def test_no_more_weights_stand_on_a_deck_than_its_sign_allows():
    deck = area([1, 3, 0.4, 0.8], 0.7, "deck", limit=1)
    placings = CrewAreas((area([1, 3, -0.4, 0.4]), deck)).placings("starboard", 2)
    assert {tuple(name.en for name in placing.areas) for placing in placings} == {("deck", "sole")}
