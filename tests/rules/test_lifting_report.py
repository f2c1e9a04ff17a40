"""The figures that the pages print for a lift."""

import pytest

from tests.rules.lifting_barge import (
    CHART,
    LIMITED,
    ROUND,
    barge,
    crane_barge,
    hooked,
    lift,
)
from tests.rules.surveys import readings
from tests.rules.working_ships import reported


def test_the_threshold_of_the_rules_is_reported(tmp_path):
    box = barge(tmp_path)
    found = reported("lifting", box, lift(box, 100)).thresholds["case"]
    gm, before = 1.5 + 400 / 36 - 8, (3690 * 8 - 100 * 30) / 3590
    expected = 2000, 0.67 * 3690 * gm * 3 / 20, 100 * (8 / before - 1)
    assert (found.moment, found.least, found.rise) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("crane", "heel", "freeboard"),
    [({"method": "main"}, 12, 0.5), (LIMITED, 12, 0), ({"method": "alternative"}, 10, 0)],
)
def test_her_limits_and_readings_are_those_of_her_method(tmp_path, crane, heel, freeboard):
    box = crane_barge(tmp_path, crane=crane | {"heel": 12})
    report, said = reported("lifting", box), readings(box, "lifting")
    assert (report.greatest_heel, report.freeboards) == (heel, {"sheltered": freeboard})
    assert ("The wind’s lever at work" in said) == (crane is LIMITED)


@pytest.mark.parametrize(("sector", "moments"), [([80, 100], (200, 0)), ([-100, -80], (0, 200))])
def test_her_table_has_the_decimals_of_its_lightest_load_and_its_greatest_moment(
    tmp_path, sector, moments
):
    chart, mode = [CHART[0] | {"load": 25}, CHART[1] | {"load": 5.678}], ROUND | {"slew": sector}
    box = crane_barge(tmp_path, mode, {"chart": chart})
    report = reported("lifting", box, hooked(mode, 25, 8, sector[0]))
    (table,) = report.tables
    assert (report.decimals, [each.load for each in table.entries]) == (2, [25, 5.67])
    assert (table.starboard, table.port) == pytest.approx(moments)
