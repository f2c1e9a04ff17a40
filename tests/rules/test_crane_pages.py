"""4.1 of 2018 as it is printed, and its tables entered again as cases."""

import math

import pytest

from booklet.analysis import grids
from tests.document.reading import composed
from tests.rules.crane_barge import G, Worked, barge, lifting
from tests.rules.working_ships import checked

pytestmark = pytest.mark.xdist_group("crane")

KEYS = {
    "sea_state": 3,
    "greatest_roll": 4,
    "roll": {"working": 2, "transit": 15},
    "ropes": [{"id": "Tackle", "area": 4, "diameter": 0.03, "z": 20, "top": 30}],
}
GEAR = {"heel": 4.5, "load_area": 0, "slew": [90, 90]}


@pytest.fixture(scope="module")
def box(tmp_path_factory):
    keys = {"lifting": GEAR, "operating_limits": {"trim": [0, 0]}}
    return barge(tmp_path_factory.mktemp("crane"), KEYS, **keys)


@pytest.fixture(scope="module")
def results(box):
    cases = lifting(box, 3, 6, 400, id="lift"), box.loaded(3, 8, id="transit")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(grids, "service_draughts", lambda *_: [2.5, 3.0])
        return box.analysis(*cases, box.loaded(3, 6, id="idle", regime="crane-idle")).results()


def test_the_pages_give_her_limits_and_none_of_appendix_3s_criteria(results):
    text = composed(results)
    for words in (
        "up to force 6, in a sea of up to state 3 with waves of up to 1.25 m",
        "rolls no more than 2.0° each way",
        "meets the criteria of 4.1.8,",
        "Permissible windage of a load",
        "In transit: 15.0°, in waves of 11.00 m",
        "Capsizing lever under way: ",
    ):
        assert words in text
    for words in ("at most 0.0 m²", "App. 3, 3.3", "App. 3, 3.1.1", "full wind of her area", "n ?"):
        assert words not in text
    assert "Плечо опрокидывающего момента при переходе" in composed(results, "ru")


def test_the_printed_formula_gives_the_printed_moment_and_heel(results):
    wind = results.reports.crane.by_case["lift"]
    moment = 0.6 * 0.23 * (wind.steady_lever + wind.factors[0] * math.sqrt(60)) * wind.steady_area
    gm = 1.5 + 400 / 36 - 6
    assert (wind.moment, wind.wind_heel) == pytest.approx((moment, 57.3 * moment / (G * 3690 * gm)))
    assert results.reports.crane.load_areas[-1] == (400, 96)
    wind = results.reports.crane.by_case["transit"]
    _, f2, f3 = wind.factors
    squall = 1.4 * (wind.squall_lever - f2 * 5 - f3 * math.sqrt(60)) * wind.squall_area
    assert wind.squall_too == pytest.approx(abs(squall))


def test_the_figure_of_her_swing_has_equal_areas(box, results):
    swing, curve = results.reports.crane.swings["under-way"], Worked(box, 3, 8)
    assert curve.mean(swing.start, swing.end) == pytest.approx(swing.lever, rel=2e-3)
    assert (swing.start, swing.lever) == pytest.approx((-15, curve.capsizing(-15)), rel=2e-3)


def test_a_tabulated_load_holds_and_2_per_cent_more_does_not(box, results):
    ((entry,),) = (table.entries for table in results.reports.lifting.tables)
    assert entry.criterion == "crane_static_heel"
    case = lifting(box, 3, 6, 400)
    for load, holds in ((entry.load, True), (1.02 * entry.load, False)):
        found = checked(box, case | {"hook": case["hook"] | {"load": load}})
        assert all(check.passed for check in found.values()) == holds


def test_a_tabulated_kg_holds_and_2_cm_more_does_not(box, results):
    limit = next(row for row in results.limits if row.draught == pytest.approx(3))
    for rise, holds in ((0, True), (0.02, False)):
        found = checked(box, box.loaded(3, limit.kg_max + rise))
        assert all(check.passed for check in found.values()) == holds
