"""The standard's promise: a state in the safe zone of a graph passes the direct calculation."""

from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import booklet
from booklet.analysis.damage import assessment, graphs
from booklet.analysis.damage.information import DamageAnalysis
from booklet.analysis.pipeline import Analysis
from booklet.reports.damage import HEELS
from booklet.rules.damage.layout import layout_of
from booklet.rules.standard import Lot
from booklet.statics.weights import Weight
from tests.conftest import ROOT
from tests.damage.barge import MIDDLE, WING, Wing, compartment
from tests.ships import Box, tank

pytestmark = pytest.mark.xdist_group("damage graphs")
SHARE = st.floats(0, 1)


@cache
def roro():
    analysis = Analysis(booklet.load(ROOT / "vessels" / "roro"))
    return analysis.ship, DamageAnalysis(analysis).frame()


@cache
def drawn(group):
    return graphs.graphs(*roro(), group)


def within(places, share):
    return places[0] + share * (places[-1] - places[0])


@settings(max_examples=40)
@given(st.sampled_from([("ER",), ("C3", "C2")]), st.data())
def test_a_state_on_the_edge_of_the_safe_zone_passes(group, data):
    (ship, frame), own = roro(), drawn(group)
    tanks = data.draw(st.sampled_from([(), *own.worst.tank_sets]))
    family, layout = own.worst if tanks else own.alone, layout_of(ship)
    given = {key: data.draw(st.floats(0.4, 1)) for key in group if layout.holds_in[key]}
    largest, trim = max(given.values(), default=1), within(frame.trims, data.draw(SHARE))
    deepest = min(family.deepest(frame.trims, trim, largest), frame.draughts[-1])
    draught = min(within(frame.draughts, data.draw(SHARE)), deepest)
    gm = family.least_gm(frame.draughts, draught, largest)
    assume(gm < 5)

    (upright,) = ship.form.at_draughts([draught], trim)
    fillings = {key: data.draw(st.sampled_from([0, 40, 100])) for key in tanks}
    slack = ship.liquids.correction({k: f / 100 for k, f in fillings.items()}, 0, design=False)
    kg = upright.kmt - gm - slack.moment / upright.displacement
    weight = Weight(upright.displacement, upright.above_buoyancy(kg, ship.dimensions.lpp))
    case = assessment.Laden("", Lot(tanks=fillings), weight, upright, 0, False, gm, None)
    flooding = assessment.flooded(ship, case, layout.breach(group, tanks), given)
    assert flooding.freeboard[0] >= 0
    assert flooding.holds(assessment.AS_IT_IS)[0]


def of_a_box(folder, group, compartments, **keys):
    box = Box(folder, summer=5, compartments=compartments, **keys)
    analysis = box.analysis(box.loaded(4, 6))
    frame = DamageAnalysis(analysis).frame()
    return frame, graphs.graphs(analysis.ship, frame, group)


def test_the_stability_graph_of_a_wing_is_its_closed_form_and_the_margin(tmp_path):
    frame, own = of_a_box(tmp_path, ("W",), [WING])
    (curves,) = own.alone.curves
    for draught, gm, levers in zip(frame.draughts, curves.least_gm, curves.levers, strict=True):
        km = draught / 2 + 400 / (12 * draught)
        exact = km - brentq(lambda kg, at=draught: Wing(at, kg).gz(20), 3, 12)
        assert gm - exact == pytest.approx(graphs.GM_MARGIN, abs=0.004)
        assert levers[HEELS.index(10)] == pytest.approx(Wing(draught, km - gm).gz(10), abs=1e-3)
    assert (own.always_afloat, own.always_stable, own.lost) == (True, False, False)


def test_the_buoyancy_graph_by_permeability(tmp_path):
    holds = [{"id": "H", "box": MIDDLE["box"]}]
    keys = {"holds": holds, "dimensions": {"bulkhead_deck_depth": 5.4}}
    frame, own = of_a_box(tmp_path, ("M",), [MIDDLE], **keys)
    for each in (0.6, 0.7, 1.0):
        exact = 5.4 * (1 - 0.2 * each) - graphs.DRAUGHT_MARGIN
        assert own.alone.deepest(frame.trims, 0, each) == pytest.approx(exact, abs=0.015)
        assert own.alone.deepest(frame.trims, 0, each) <= exact + 1e-4


def test_a_flooding_that_no_state_survives_is_lost(tmp_path):
    frame, own = of_a_box(tmp_path, ("X",), [compartment("X", (10, 90))])
    assert own.lost
    assert graphs.envelope(frame, [own]) is None


@pytest.mark.parametrize("full", ["S", "P"])
def test_a_graph_allows_for_the_tanks_of_one_side_having_been_full(tmp_path, full):
    """The spaces are symmetric, but she lists away from the liquid that runs out."""
    wings = {"S": (6, 10), "P": (-10, -6)}
    tanks = [tank(key, "ballast", [40, 60, *y, 0, 10], 1.025) for key, y in wings.items()]
    box = Box(tmp_path, summer=5, compartments=[MIDDLE], tanks=tanks)
    analysis = box.analysis(box.loaded(4, 6))
    ship, frame = analysis.ship, DamageAnalysis(analysis).frame()
    gm = graphs.graphs(ship, frame, ("M",)).alone.least_gm(frame.draughts, 4.6, 1)
    (upright,) = ship.form.at_draughts([4.6], 0)
    weight = Weight(upright.displacement, (50, 0, box.km(4.6) - gm))
    case = assessment.Laden("", Lot(tanks={full: 100}), weight, upright, 0, False, gm, None)
    flooding = assessment.flooded(ship, case, layout_of(ship).named(["M"]), {})
    assert 0 <= flooding.allowable_rise()[0] < 0.15


def test_a_flooding_that_some_trim_survives_is_not_lost(tmp_path):
    """Her bow goes far under if she was down by the head, so there is no safe zone."""
    keys = {"damage": {"trim": [-3.25, 9]}}
    frame, own = of_a_box(tmp_path, ("F",), [compartment("F", (80, 100))], **keys)
    assert (frame.trims[0], frame.trims[-1]) == (-3.3, 9)
    assert not any(own.alone.curves[0].least_gm)
    assert not own.lost
