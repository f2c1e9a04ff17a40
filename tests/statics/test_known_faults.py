"""What other programs have got wrong on a 100 × 20 × 10 m box, from the vessel file on."""

import pytest

import booklet
from booklet.analysis.pipeline import Analysis

VESSEL = """
format: 1
rules: rs-2018
ship: {{type: dry-cargo, area: unrestricted}}
dimensions: {{lpp: 100, breadth: 20, depth: 10, summer_draught: 5, x_ap: {aft}}}
hull: {{box: [{aft}, {fore}, -10, 10, 0, 10]}}
lightship: {{mass: 3000, lcg: {middle}, vcg: 5}}
windage_allowance: false
standard_cases: false
cases: [{{id: loaded, items: [{{name: Cargo, mass: {cargo}, lcg: {middle}, vcg: 5}}]}}]
"""


@pytest.fixture(params=[0, -50])
def aft(request):
    return request.param


@pytest.fixture
def barge(tmp_path, aft):
    def analysis(rest="", cargo=7250):
        text = VESSEL.format(aft=aft, middle=aft + 50, fore=aft + 100, cargo=cargo)
        (tmp_path / "vessel.yaml").write_text(text + rest)
        return Analysis(booklet.load(tmp_path))

    return analysis


def test_kn_with_the_deck_under_water(barge):
    assert barge().cross_curves([18_450], [50])[0].kn == pytest.approx(4.177, abs=5e-4)


def test_bm(barge):
    (row,) = barge().hydrostatics([5])
    assert (row.displacement, row.kmt - row.kb) == pytest.approx((10_250, 20 / 3))


def test_windage(barge):
    weather = barge().verdict().cases[0].weather
    assert (weather.windage_area, weather.windage_lever) == pytest.approx((500, 5))


def test_lcb_moves_aft_with_trim_by_the_stern(barge, aft):
    assert barge().hydrostatics([5], -2)[0].lcb == pytest.approx(aft + 140 / 3)


def test_more_than_she_can_carry_is_refused(barge):
    with pytest.raises(booklet.InputError, match="20500"):
        barge().cross_curves([25_000], [10])
    with pytest.raises(booklet.InputError, match="20500"):
        barge(cargo=22_000).verdict()


def test_leads_to_loses_the_house_and_not_the_ship(barge):
    house = "buoyant: [{id: H, box: [-60, 110, -10, 10, 10, 13]}]\n"
    door = "openings: [{id: D, at: [20, 9, 10.5], mirrored: true, leads_to: H}]\n"
    bare, housed, breached = (barge(rest) for rest in ("", house, house + door))
    for analysis, like in ((housed, False), (breached, True)):
        case, plain = analysis.verdict().cases[0], bare.verdict().cases[0]
        assert case.flooding_angle is None
        assert (abs(case.gz[12].gz - plain.gz[12].gz) < 1e-4) == like
        kn, plain_kn = (each.cross_curves([10_250], [60])[0].kn for each in (analysis, bare))
        assert (abs(kn - plain_kn) < 1e-6) == like
