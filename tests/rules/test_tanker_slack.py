"""3.4.4.5: the tanks that may be slack together."""

import pytest

from booklet.rules.rs2018.tanker_cargo import CargoTanks
from booklet.rules.rs2018.tanker_slack import Envelope, slack_tanks
from booklet.statics.weights import Weight
from tests.rules.surveys import Limit, report_of
from tests.rules.tankers import STORE_MOMENT, large, small
from tests.rules.test_tanker_operations import FULL
from tests.ships import tank

HIGHEST = 3.45 + FULL / 470.4  # m: the cargo's centre, with the free surface of a full tank
LIGHT = Weight(369, (30, 0, 1.0))


def envelope_of(box, *bases):
    ship = box.analysis().ship
    return Envelope(CargoTanks(ship), ship.liquids, bases or [LIGHT])


def test_the_bearable_moment_is_what_the_highest_stowage_leaves(tmp_path):
    """With KG_max = 4.2 m it grows with the load, so each band has that of its lightest end."""
    envelope = envelope_of(small(tmp_path, tanks=[tank("B", "ballast", [12, 24, -4, 4, 0, 1])]))
    tables = {name: [[(300, kg), (2000, kg)]] for name, kg in (("port", 5.8), ("sea", 4.2))}
    found = slack_tanks(envelope, tables, at_sea=1000, deepest=1750)

    def bearable(kg, displacement):
        return kg * displacement - 369 - (displacement - 369) * HIGHEST - STORE_MOMENT

    for band in found.allowances:
        assert band.in_port == pytest.approx(bearable(5.8, band.lightest))
        at_sea = pytest.approx(bearable(4.2, band.lightest)) if band.lightest >= 1000 else None
        assert band.at_sea == at_sea
    # 1770 t·m in port and 1547 t·m at sea; each of the four tanks has 512 t·m.
    assert [(row.ballast, row.in_port, row.at_sea) for row in found.permitted] == [
        (0, 3, 3),
        (1, 2, 2),
    ]
    assert not found.unrestricted

    tables["sea"] = [[(300, 4.2), (1500, None), (2000, 4.2)]]
    assert {row.at_sea for row in slack_tanks(envelope, tables, 1000, 1750).permitted} == {None}
    tables = {name: [[(300, 7.0), (2000, 7.0)]] for name in tables}
    assert slack_tanks(envelope, tables, 1000, 1750).unrestricted


def test_the_bearable_moment_is_the_least_of_her_trims_even_between_its_samples(tmp_path):
    level, trimmed = [(300, 6), (2000, 6)], [(300, 7), (700, 7), (701, 4), (702, 7), (2000, 7)]
    found = envelope_of(small(tmp_path)).bearable([level, trimmed], 600, 800)
    assert found == pytest.approx(4 * 701 - 369 - 332 * HIGHEST - STORE_MOMENT)


def test_the_bands_run_from_her_lightest_to_every_tank_full(tmp_path):
    wings = [
        tank("P", "ballast", [0, 10, -5, -4, 0, 1]),
        tank("S", "ballast", [0, 10, 4, 5, 0, 1], 1.2),
    ]
    envelope = envelope_of(small(tmp_path, tanks=wings), LIGHT, Weight(400, LIGHT.centre))
    tables = {name: [[(300, 7.0), (3000, 7.0)]] for name in ("port", "sea")}
    found = slack_tanks(envelope, tables, at_sea=990, deepest=3000)
    assert [band.lightest for band in found.allowances] == [369, 600, 800, 990, 1200, 1400, 1600]
    assert found.allowances[-1].heaviest == pytest.approx(400 + 0.98 * 1440 + 10 + 12)
    assert (found.groups[-1].tanks, found.groups[-1].density) == (("P", "S"), 1.2)


@pytest.mark.parametrize(
    ("deepest", "step"), [(1100, 100), (1900, 200), (2300, 250), (4000, 500), (4500, 1000)]
)
def test_the_bands_end_at_round_figures(tmp_path, deepest, step):
    envelope = envelope_of(small(tmp_path), LIGHT, Weight(9000, LIGHT.centre))
    bands = slack_tanks(envelope, {"port": [], "sea": []}, 0, deepest).allowances
    assert {(band.lightest % step, band.heaviest - band.lightest) for band in bands[1:-1]} == {
        (0, step)
    }


def test_her_pages_allow_for_full_half_and_a_tenth_of_her_stores_and_her_densest_cargo(tmp_path):
    """Her provisions are high, so that each share of them is the worst as it comes on board."""
    provisions = [{"name": "Food", "mass": 100, "lcg": 30, "vcg": 10}]
    own = {"duty": "bunkering"}
    box = small(tmp_path, provisions=provisions, tanker=own)
    light = {"id": "light", "items": [{"name": "Gear", "mass": 81, "lcg": 30, "vcg": 1}]}
    dense = {"id": "dense", "tanks": {"C2": 98}, "densities": {"C2": 1.2}}
    rows = [
        Limit(regime, 0, mass, kg)
        for regime, kg in (("port", 6), ("plain", 5))
        for mass in (300, 1500)
    ]
    rows += [Limit("plain", -0.5, mass, 5) for mass in (300, 1600)]
    report = report_of(box.analysis(light, dense), "tanker", limits=rows).operations
    assert (report.range_required, report.at_sea) == (True, True)
    assert [group.density for group in report.slack.groups] == [1, 1.2, 1]

    def bearable(kg, share):
        mass, moment = 369 + 104 * share, 369 * 3 + 1000 * share + 4 * share * share / 2
        return kg * mass - moment - STORE_MOMENT

    first, second, *_, last = report.slack.allowances
    assert (first.lightest, first.heaviest, last.heaviest) == pytest.approx((379.4, 450, 1600))
    assert first.in_port == pytest.approx(bearable(6, 0.5))
    assert second.at_sea == pytest.approx(bearable(5, 1))


def test_in_2018_the_instructions_of_a_large_ship_ask_for_no_range(tmp_path):
    box = large(tmp_path, tanker={"combination_carrier": True})
    report = report_of(box.analysis(box.loaded(6, 5)), "tanker", limits=[Limit("plain", 0, 9000)])
    assert (report.operations.range_required, report.operations.at_sea) == (False, False)
