"""The figures of the standard's own instruction, and permeability."""

from typing import get_args

import pytest

from booklet.reports.damage import Curves, Family
from booklet.rules.damage import permeability, reserves
from booklet.vessel.cargo_keys import CargoKeys, CargoKind
from tests.damage.barge import MIDDLE, B, compartment, flood, middle
from tests.ships import SEA, Box, checks, tank


def test_the_gain_from_tank_9():
    assert reserves.reserve_gained(2576, 35840) == pytest.approx(0.072, abs=5e-4)
    assert reserves.lever_gained(-1080, 35840) == pytest.approx(0.03, abs=5e-4)


def test_the_reserve_of_example_1():
    """Its graph gives 0.45 m at a permeability of 0.8, and 1.05 m at 0.9. Intact she needs 0.6."""
    graph = Family((Curves(0.8, (), (0.45, 0.45)), Curves(0.9, (), (1.05, 1.05))))
    needed = [graph.least_gm([9, 10], 9.7, each) for each in (0.85, 0.77)]
    assert needed[0] == pytest.approx(0.75)
    found = [reserves.stability_reserve(0.88, each, 0.6) for each in (*needed, 1.25)]
    assert found == pytest.approx([0.13, 0.28, -0.37])


def test_a_graph_says_nothing_beyond_its_ends_or_across_a_gap():
    graph = Family((Curves(None, (5.0, None), (1.0, 1.2, None)),))
    assert [graph.least_gm([3, 4, 5], d, 1) for d in (2.9, 4, 4.1)] == [
        float("inf"),
        1.2,
        float("inf"),
    ]
    assert [graph.deepest([-1, 0], t, 1) for t in (-1.1, -1, -0.9)] == [0, 5, 0]


@pytest.mark.parametrize(
    ("mean", "least", "greatest"),
    [
        (0.85, 0.775, 0.925),
        (0.7, 0.6, 0.8),
        (0.8, 0.7, 0.9),
        (0.55, 0.5, 0.6),
        (0.4, 0.4, 0.4),
        (1, 1, 1),
        (0.3, 0.3, 0.3),
    ],
)
def test_the_error_band(mean, least, greatest):
    """The standard reads 0.77 and 0.92 from its figure for the first."""
    band = permeability.band(mean)
    assert (band.least, band.greatest) == pytest.approx((least, greatest))


@pytest.mark.parametrize(
    ("area", "height", "printed"),
    [(0.74, 0.68, 0.85), (0.72, 0.8, 0.82), (0.49, 0.83, 0.87), (0.58, 0.68, 0.87)],
)
def test_containers_by_table_2(area, height, printed):
    """Its first row is printed 0.011 above its own formula."""
    found = permeability.of_hold(1000, [(1, CargoKeys(area_share=area, height_share=height))])
    assert found == pytest.approx(0.98 - area * height * 0.28)
    assert printed - found == pytest.approx(0.011 if printed == 0.85 else 0, abs=0.005)


@pytest.mark.parametrize(
    ("lots", "expected"),
    [
        ([(500, {"kind": "cement"})], 0.98 - 500 * 0.99 * 0.35 / 1000),
        ([(550, {"kind": "cement", "tare": 50})], 0.98 - 500 * 0.99 * 0.35 / 1000),
        ([(200, {"kind": "jute", "stowage_factor": 2.3})], 0.98 - 200 * 2.3 * 0.33 / 1000),
        ([(100, {"kind": "rice"}), (100, {"kind": "flour"})], 0.98 - 0.145 * (0.46 + 0.73)),
        ([(100, {"stowage_factor": 3, "permeability": 0.5})], 0.98 - 0.3 * 0.48),
        ([(5000, {"kind": "cement"})], 0.63),  # more than it holds
        ([(10, {"kind": "empty-containers"})], 0.97),
        ([(10, {"kind": "empty-vehicles"})], 0.95),
        ([(10, {"kind": "empty-vehicles"}), (10, {"kind": "empty-containers"})], 0.97),
    ],
)
def test_a_hold(lots, expected):
    given = [(mass, CargoKeys(**keys)) for mass, keys in lots]
    assert permeability.of_hold(1000, given) == pytest.approx(expected)


TABLE_1 = """
heavy-equipment 2.5 .89; light-equipment 5 .93; cable .85 .5; wire-rope 2 .55; firebrick 1.15 .71;
newsprint 2.3 .55; asbestos 2.1 .82 1.2 .69; eggs 2.7 .45; cement .99 .63; cork 11.7 .52 5 .52;
cotton 1.9 .32; jute 3 .75 1.6 .55; wool 4.4 .3; leather 2.8 .3; silk 2.2 .3; rubber 1.6 .4;
rice 1.45 .52; sugar 1.3 .56; flour 1.45 .25; coffee 1.6 .42; peas 1.5 .55; tobacco 4.6 .81 2 .57;
tea 3.5 .82 2 .68; citrus 2.4 .6; dried-fruit 2 .58; meat 2.6 .66; poultry 2.6 .6;
canned-food 1.36 .3; butter 2.7 .45; paint-in-drums .7 .3; paint-in-cans 1 .3;
chilled-fish-in-pounds 1.35 .3; salt-fish 1.3 .35; chilled-fish-in-boxes 1.7 .45
"""


def test_the_permeability_and_stowage_of_each_cargo_of_table_1():
    """Where it gives a range, a factor at either end is accepted and one beyond is refused."""
    for kind, *figures in map(str.split, TABLE_1.split(";")):
        ends = [tuple(map(float, figures[at : at + 2])) for at in range(0, len(figures), 2)]
        if len(ends) == 1:
            assert permeability.of_cargo(CargoKeys(kind=kind)) == ends[0], kind
            continue
        for (factor, own), outward in zip(ends, (0.01, -0.01), strict=True):
            cargo, beyond = (
                CargoKeys(kind=kind, stowage_factor=factor + by) for by in (0, outward)
            )
            assert permeability.of_cargo(cargo) == pytest.approx((factor, own)), kind
            assert not any(permeability.misfits(cargo)), kind
            assert any(permeability.misfits(beyond)), kind


@pytest.mark.parametrize(
    ("keys", "cure"),
    [
        ({"kind": "empty-vehicles"}, None),
        ({"kind": "empty-vehicles", "permeability": 0.5}, "remove the other keys"),
        ({"kind": "rice", "area_share": 0.5, "height_share": 0.5}, None),
        ({"kind": "tea", "area_share": 0.5, "height_share": 0.5}, "add its `permeability`"),
    ],
)
def test_keys_that_give_no_one_permeability(keys, cure):
    said = list(permeability.misfits(CargoKeys(**keys)))
    assert [cure in each for each in said] == [True] * bool(cure)


def test_every_kind_of_cargo_has_its_figures():
    assert {*permeability.CARGOES, *permeability.OF_THE_HOLD} == set(get_args(CargoKind))


def with_cargo(folder, draught, cargo="sugar", **keys):
    """A hold of 3000 m³ with 2000 t in it, in a compartment of 4000 m³."""
    lot = {"name": "Sugar", "mass": 2000, "lcg": 50, "vcg": 4, "hold": "H", "cargo": cargo}
    rest = {"name": "Rest", "mass": SEA * 2000 * (draught - 1) - 2000, "lcg": 50, "vcg": 4}
    items = [{key: value for key, value in lot.items() if value}, rest]
    holds = [{"id": "H", "box": [40, 60, -10, 10, 0, 7.5]}]
    return flood(folder, [compartment("M", (40, 60))], case={"items": items}, holds=holds, **keys)


SUGAR = 0.98 - 2000 * 1.3 * (0.98 - 0.56) / 4000


@pytest.mark.parametrize(
    ("keys", "mean"),
    [({}, SUGAR), ({"cargo": None}, 0.98), ({"cargo": None, "damage": {"cargo": "sugar"}}, SUGAR)],
)
def test_a_compartment_takes_the_mean_by_volume(tmp_path, keys, mean):
    found = with_cargo(tmp_path, 4, **keys)
    assert found.permeability["M"].mean == pytest.approx(mean)
    assert found.draught_aft == pytest.approx(middle(4, 0, 20 * mean)[0])
    assert ("permeability" in checks(found)) is (mean == SUGAR)


@pytest.mark.parametrize(
    ("error", "outlook"),
    [(0.11, "safe"), (0.09, "doubtful"), (-0.09, "doubtful"), (-0.11, "unsafe")],
)
def test_the_deck_over_the_band(tmp_path, error, outlook):
    """It is awash at a permeability so much above the mean."""
    found = with_cargo(
        tmp_path, 7 * (1 - 0.2 * (SUGAR + error)), dimensions={"bulkhead_deck_depth": 7}
    )
    assert (found.buoyancy, found.outlook, found.survives) == (outlook, outlook, outlook == "safe")


def test_the_ballasting_factor_is_what_the_water_adds_to_her_moment(tmp_path):
    """Against the intact ship with it on board. The factor leaves out her own sinkage."""
    tanks = [tank("T", "ballast", [45, 55, -2, 2, 0, 2], SEA)]
    (factor,) = flood(tmp_path, [MIDDLE], tanks=tanks).ballasting
    assert factor.half_full == pytest.approx(SEA * (40 * 3.5 - 10 * 4**3 / 12))
    assert factor.full == pytest.approx(SEA * 80 * 3)
    box = Box(tmp_path, tanks=tanks)
    cases = box.cases(*(box.loaded(4, 7, id=f"f{f}", tanks={"T": f}) for f in (0, 50, 100)))
    empty, half, full = (each.displacement * each.gm for each in cases.values())
    sinkage = [SEA * volume**2 / (2 * 100 * B) for volume in (40, 80)]
    assert [half - empty - sinkage[0], full - empty - sinkage[1]] == pytest.approx(
        [factor.half_full, factor.full]
    )
