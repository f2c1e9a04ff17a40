"""The view from the bridge of a box 100 m long and 10 m deep."""

from types import SimpleNamespace

import pytest
import shapely

from booklet.rules.methods import bridge_view
from tests.ships import rectangle

SHIP = SimpleNamespace(
    profile=shapely.box(0, 0, 100, 10), dimensions=SimpleNamespace(lpp=100, x_ap=0, depth=10)
)


def bridge(eye=(10, 19), bow=None, blind_distance=200):
    return SimpleNamespace(eye=eye, bow=bow, blind_distance=blind_distance)


@pytest.mark.parametrize(
    ("top", "draught", "blind"),
    [(12, 5, 50), (15, 5, 120), (19, 5, None), (12, 11, 0)],
    ids=["over the stem", "over the cargo", "level with the eye", "the stem under water"],
)
def test_the_sea_that_is_hidden_ahead_of_the_bow(top, draught, blind):
    cargo = [SimpleNamespace(outline=rectangle(5, 70, 10, top))]
    waterline = SimpleNamespace(trim=0, lpp=100, at=lambda _: draught)
    found = bridge_view.sight(SHIP, bridge(), cargo).blind_distance(waterline)
    assert found == pytest.approx(blind)


@pytest.mark.parametrize(
    ("keys", "faulty"),
    [
        ({"eye": (-50, 100)}, []),
        ({"eye": (-51, 19)}, ["eye"]),
        ({"bow": (150, 12)}, []),
        ({"bow": (100, 101)}, ["bow"]),
        ({"blind_distance": 1000}, []),
        ({"blind_distance": 1001}, ["blind_distance"]),
        ({"eye": (100, 19)}, ["eye"]),
        ({"eye": (10, 10)}, ["eye"]),
    ],
)
def test_what_is_refused(keys, faulty):
    assert [key for (key,), _ in bridge_view.faults(SHIP, bridge(**keys), ())] == faulty
