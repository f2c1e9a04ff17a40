"""The side at which a crowd is the worse, and the ends of the search for its inner edge."""

import pytest

from booklet.rules.methods.crowding import worst_crowd
from tests.ships import Box


def worst(folder, count, *decks):
    """Each deck is its level, and the two ends of a strip 10 m long that runs across her."""
    keys = [
        {"id": f"D{number}", "level": level, "areas": [{"rectangle": [0, 10, *across]}]}
        for number, (level, across) in enumerate(decks)
    ]
    return worst_crowd(Box(folder, passengers={"count": count, "decks": keys}).analysis().ship)


@pytest.mark.parametrize(("across", "side"), [((-1, 9), "starboard"), ((-9, 1), "port")])
def test_a_few_stand_at_the_very_edge_of_the_wider_side(tmp_path, across, side):
    found = worst(tmp_path, 4, (3, across), (1, (-1, 1)))
    assert (found.side, found.moment) == (side, pytest.approx(4 * 0.075 * 8.95))


def test_many_fill_the_lower_deck_almost_to_the_centreline(tmp_path):
    found = worst(tmp_path, 396, (4, (-5, 5)), (10, (-5, 5)))
    assert [group.count for group in found.groups] == pytest.approx([196, 200])
