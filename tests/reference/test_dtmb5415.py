import pytest

from tests.reference.ships import Dtmb

# From an independent calculation on the same mesh, free to trim, at 5°, 10° … 60°.
GZ = [0.164, 0.325, 0.487, 0.652, 0.824, 0.972, 1.050, 1.060, 1.010, 0.911, 0.776, 0.613]


@pytest.fixture(scope="module")
def dtmb(reference, tmp_path_factory):
    return Dtmb(reference, tmp_path_factory.mktemp("dtmb"))


def test_her_design_draught(dtmb):
    row = dtmb.design
    assert (row.volume, row.waterplane_area) == pytest.approx((8386.5, 2092.6), abs=0.05)
    assert (row.lcb, row.kb) == pytest.approx((70.282, 3.663), abs=5e-4)


def test_gz_agrees_with_another_calculation_on_her_mesh(dtmb):
    assert list(dtmb.gz.values()) == pytest.approx(GZ, abs=6e-4)  # its rounding, and 0.1 mm


def test_gz_lies_just_under_the_published_curve(dtmb):
    shortfalls = [1000 * (gz - dtmb.gz[heel]) for heel, gz in dtmb.published.items()]
    assert 7 < min(shortfalls) < max(shortfalls) < 25
