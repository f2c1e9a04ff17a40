"""The tables of a unit's wind."""

import math
from types import SimpleNamespace

import numpy as np
import pytest

from booklet.document.kinds import unit_weather as pages
from booklet.rules.modu2022 import wind_report
from tests.rules.platforms import (
    COLUMNS,
    DERRICK,
    HOUSE,
    Q,
    floating,
    platform,
)

approx = pytest.approx


def printed(ship, draughts=(4.0, 3.0)):
    """Enough of her results for the tables, with one mode."""
    survey = SimpleNamespace(
        limits=[SimpleNamespace(regime="operating")],
        table=lambda regime: [floating(ship, draught) for draught in draughts],
        exposure=SimpleNamespace(icing=None),
    )
    reports = SimpleNamespace(unit_weather=wind_report.report(ship, survey))
    return SimpleNamespace(vessel=ship.file, reports=reports)


def values(row):
    return [getattr(cell, "value", None) for cell in row.cells]


@pytest.mark.parametrize("oblique_wind", ["projected", "appendix-3"])
def test_a_surveyor_can_follow_the_tables(tmp_path, oblique_wind):
    holding = {"thrusters": [[5, 0, -2]], "current": 1, "drifting_ice": 50}
    keys = {"members": [HOUSE, DERRICK], "holding": holding, "oblique_wind": oblique_wind}
    results = printed(platform(tmp_path, icing="full", **keys))
    abeam = results.reports.unit_weather.modes[0].summed.azimuth == 90
    assert abeam is (oblique_wind == "appendix-3")
    *members, small, total = map(values, pages.members(results)[0].rows)
    for _, *factors, height, force, moment in members:
        assert (force, moment) == pytest.approx((Q * math.prod(factors), force * height))
    assert small[-2] == pytest.approx(0.02 * sum(row[-2] for row in members))
    assert total[-1] == pytest.approx(sum(row[-1] for row in (*members, small)))
    rows = [values(row) for row in pages.by_draught(results).rows if not row.style]
    assert [row[0] for row in rows] == [3, 4, 3, 4]
    for draught, _, area, force, height, depth, added, upright, *_ in rows:
        assert (force, depth) == pytest.approx((Q * area, draught + 2))
        assert upright == pytest.approx(force * (height + depth) + added)


def test_a_moment_that_lacks_an_input_is_not_printed(tmp_path):
    results = printed(platform(tmp_path, COLUMNS))
    assert set(pages.by_draught(results).rows[1].cells[-7:]) == {None}
    assert pages.rose(results).rows[0].cells[1:] == [None, None]


def test_the_tables_have_five_draughts_and_the_moments_of_a_ship_form_follow_the_cosine(tmp_path):
    ship = platform(tmp_path, kind="ship-shaped-unit", members=[DERRICK])
    report = printed(ship, [1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.4, 2.6]).reports.unit_weather
    (mode,), angles = report.modes, [0, 5, 10, 15, 20, 30, 40]
    assert [each.draught for each in mode.by_draught] == approx([1, 1.4, 1.8, 2.2, 2.6])
    assert [each.azimuth for each in mode.rose] == list(range(0, 360, 15))
    assert (list(report.angles), mode.pressure) == (angles, approx(1000 * Q))
    assert mode.summed.moments == approx(mode.summed.moments[0] * np.cos(np.radians(angles)))
    # She shows most across a diagonal: the pontoon's is at 53°, and the derrick's at 45°.
    assert mode.summed.azimuth == 45
    assert [each.lattice for each in report.silhouettes] == [False, True]
