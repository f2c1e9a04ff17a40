"""What lies in a compartment, what adjoins it, and what a breach of it opens."""

import math
from types import SimpleNamespace

import pytest

from booklet.rules.damage.envelope import Envelope, fillings
from booklet.rules.damage.layout import layout_of
from booklet.vessel.schema import Item
from tests.damage.barge import MIDDLE, WING, compartment
from tests.ships import SEA, Box, tank


def layout(folder, *compartments, **keys):
    return layout_of(Box(folder, compartments=list(compartments), **keys).analysis().ship)


def test_a_tank_is_in_a_compartment_with_over_a_hundredth_of_its_volume(tmp_path):
    tanks = [
        tank("in", "ballast", [30.101, 40.101, -5, 5, 0, 1]),
        tank("out", "ballast", [59.901, 69.901, -5, 5, 0, 1]),
    ]
    assert layout(tmp_path, MIDDLE, tanks=tanks).breach(("M",)).tanks == ("in",)


def test_compartments_adjoin_across_two_centimetres(tmp_path):
    near, far = compartment("near", (30, 39.9801)), compartment("far", (60.0201, 70))
    groups = layout(tmp_path, far, MIDDLE, near).groups
    assert groups == [("near",), ("M",), ("far",), ("near", "M")]


@pytest.mark.parametrize("side", [1, -1])
def test_a_breach_reaches_a_fifth_of_her_breadth_into_the_side_of_the_compartment(tmp_path, side):
    def across(*ends):
        return sorted(side * y for y in ends)

    tanks = [
        tank("reached", "ballast", [40, 50, *across(2, 6.01), 0, 1]),
        tank("inboard", "ballast", [40, 50, *across(2, 5.99), 1, 2]),
        tank("opposite", "ballast", [40, 50, *across(-10, -6), 0, 2]),
        tank("beyond", "ballast", [75, 85, *across(6, 10), 0, 2]),
    ]
    wing = compartment("W", (30, 70), across(6, 10), (2, 10))
    assert layout(tmp_path, wing, tanks=tanks).outboard(("W",)) == [("reached",)]


def test_what_adjoins_and_what_a_breach_in_her_side_may_open(tmp_path):
    spaces = [
        compartment("A", (20, 50), (-7, 7), (2, 10)),
        compartment("B", (50, 80), (-7, 7), (2, 10)),
        compartment("corner", (80, 90), (7, 10), (2, 10)),  # it shares only an edge with B
        compartment("below", (20, 30), z=(0, 2)),
    ]
    tanks = [
        tank("S1", "ballast", [20, 35, 7, 10, 2, 10]),
        tank("S2", "ballast", [35, 50, 7, 10, 2, 10]),
        tank("S3", "ballast", [50, 80, 7, 10, 2, 10]),
        tank("P", "ballast", [20, 80, -10, -7, 2, 10]),
        tank("keel", "ballast", [30, 80, -5, 5, 0, 2]),  # more than a fifth of her breadth inboard
    ]
    found = layout(tmp_path, *spaces, tanks=tanks)
    assert found.groups[4:] == [("below", "A"), ("A", "B")]
    assert found.outboard(("A",)) == [("S1", "S2"), ("P",)]
    assert found.outboard(("A", "B")) == [("S2", "S3"), ("P",)]


@pytest.mark.parametrize(
    ("across", "top", "flooded"),
    [
        ((-10, 10), 8.901, True),
        ((-10, 10), 8.899, False),
        ((0, 10), 10, False),
        ((-10, 0), 10, False),
    ],
)
def test_the_deck_is_flooded_over_a_space_that_reaches_it_on_both_sides(
    tmp_path, across, top, flooded
):
    """It reaches it if within 0.1 m of its lowest point there."""
    edge = [[0, 10, 10], [50, 10, 9], [100, 10, 10]]
    found = layout(tmp_path, compartment("M", (40, 60), across, (0, top)), deck_edge=edge)
    outside = sorted(set(found.breach(("M",)).deck[:, 0].round(6)))
    assert outside == ([0, 40, 60, 100] if flooded else [0, 50, 100])


@pytest.mark.parametrize(("ends", "outside"), [((0, 20), [20, 100]), ((80, 100), [0, 80])])
def test_the_deck_is_flooded_to_her_very_end(tmp_path, ends, outside):
    found = layout(tmp_path, compartment("M", ends), deck_edge=[[0, 10, 10], [100, 10, 10]])
    assert sorted(set(found.breach(("M",)).deck[:, 0].round(6))) == outside


def test_the_openings_through_which_she_floods_further(tmp_path):
    openings = {
        "open": ([10, 9, 11], "open"),
        "weathertight": ([11, 9, 11], "weathertight"),
        "watertight": ([12, 9, 11], "watertight"),
        "over the wing": ([35, 9, 11], "open"),
        "inboard of it": ([36, 5, 11], "open"),
        "on the house": ([55, 9, 12.5], "open"),
        "under the house": ([56, 9, 9], "open"),
        "forward": ([75, 9, 11], "open"),
    }
    keys = [{"id": f"V{at[0]}", "at": at, "closure": closure} for at, closure in openings.values()]
    house = [{"id": "house", "box": [50, 60, -10, 10, 10, 12]}]
    inlets = layout(tmp_path, WING, openings=keys, buoyant=house).breach(("W",)).inlets
    assert inlets.unprotected[:, 0].tolist() == [10, 36, 55, 75]
    assert inlets.unsealed[:, 0].tolist() == [10, 11, 36, 55, 75]


def test_a_compartment_has_the_cargo_of_its_own_holds_spread_through_it(tmp_path):
    holds = [{"id": "H", "box": [40, 60, -10, 10, 0, 5]}, {"id": "N", "box": [70, 80, -9, 9, 0, 5]}]
    items = [
        Item(id=hold, mass=mass, lcg=50, vcg=3, hold=hold, cargo="sugar")
        for hold, mass in (("H", 1000), ("N", 500))
    ]
    tanks = [tank("T", "ballast", [40, 60, -10, 10, 9, 10])]
    band = layout(tmp_path, compartment("M", (40, 60)), holds=holds, tanks=tanks).band("M", items)
    assert band.mean == pytest.approx(0.98 - 1000 * 1.3 * (0.98 - 0.56) / 3600)


def test_the_tanks_that_are_tried_full_are_those_in_which_the_sea_would_help_her():
    """At 25° to either side, and upright. Her waterline is at 8 m."""
    inner, outer = (8 * math.tan(math.radians(angle)) for angle in (24.9, 25.1))
    centres = {"P": (-outer, 0), "p": (-inner, 0), "s": (inner, 0), "S": (outer, 0)}
    centres |= {"L": (9, 7.9), "H": (-9, 8.1)}
    tanks = {key: SimpleNamespace(centre=(50, *centre)) for key, centre in centres.items()}
    ship = SimpleNamespace(dimensions=SimpleNamespace(summer_draught=8), tanks=tanks)
    tried = {"".join(each) for each in fillings(ship, SimpleNamespace(tanks=tuple(tanks)))}
    assert tried == {"", "PpsSLH", "psSL", "PpsH", "PpsSL"}


def test_the_envelope_of_a_double_bottom_that_was_empty_or_full(tmp_path):
    """It holds 1600 m³ of the sea. At 1.5 m her deadweight is only 1000 m³ of it."""
    found = layout(tmp_path, MIDDLE, tanks=[tank("T", "ballast", [30, 70, -10, 10, 0, 2], SEA)])
    uprights = found.ship.form.at_draughts([1.5, 4], 0)
    envelope = Envelope.of(found.ship, found.named(["T"]), uprights)
    assert envelope.flooding.states.volume == pytest.approx([3000, 8000, 2000, 6400])
    assert envelope.freeboard == pytest.approx([10 - 2.3, 10 - 4.8])
    assert envelope.survivable
