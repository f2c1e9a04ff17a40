"""A box with an open space that is full to its top, and a coaming above that."""

import math

import numpy as np
import pytest

from booklet.geometry.solid import Solid
from booklet.statics.body import Body
from booklet.statics.hydrostatics import Waterline
from booklet.statics.spilling import Layer, OpenSpace, SpillingHeeling
from booklet.statics.weights import Weight

ROOM = Solid.box([10, 40, -2, 2, 1, 6])
LIPS = np.array([[x, y, 6.35] for x in (10, 40) for y in (-2, 2)])  # it pours at 5.0°
KG = 3.0


def curve(share):
    """50 × 10 m at a draught of 3 m, in fresh water."""
    heeling = SpillingHeeling(
        Body(Solid.box([0, 50, -5, 5, 0, 6]), {}, (), np.empty((0, 3))),
        OpenSpace(ROOM, (Layer(1.0, share * ROOM.volume),), LIPS, "over the lips"),
        Waterline(3.0, 0.0, 25.0, 50.0),
        Weight(1500.0, (25.0, 0.0, KG)),
        Weight(ROOM.volume, ROOM.centre),
        surface_moment=0.0,
        density=1.0,
        shell_factor=1.0,
        openings_known=True,
    )
    return heeling.toward("starboard", (25.0, 0.0, KG)).curve


@pytest.mark.parametrize("share", [1 - 1e-13, 1.0, 1 + 1e-13])
def test_rounding_in_a_full_load_does_not_hide_where_it_begins_to_pour(share):
    """Until then nothing moves, and she is wall-sided."""
    heel, radius = math.radians(4.8), 10**2 / (12 * 3)
    lever = (1.5 + radius - KG + radius / 2 * math.tan(heel) ** 2) * math.sin(heel)
    assert curve(share).at(4.8) == pytest.approx(lever, abs=1e-7)
