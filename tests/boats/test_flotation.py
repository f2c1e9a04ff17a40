"""Annexes C, D and E."""

import pytest

import booklet
from booklet.rules.iso12217.flotation import Flotation
from booklet.rules.iso12217.masses import Masses
from tests.boats.measured import INBOARD, assessed, check, tried, unmet, written

# Table C.6, in units of d, for crews of 1 to 10.
HEELING = [15, 15, 18, 24, 30, 36, 42, 48, 54, 60]
LOAD_C = [75, 90, 105, 120, 135, 150, 165, 180, 195, 210]
LOAD_D = [60, 70, 80, 90, 100, 110, 120, 130, 140, 150]
TABLE_C4 = {"lead": 1.099, "brass": 1.138, "steel": 1.151, "cast-iron": 1.163, "aluminium": 1.612}
TABLE_E1 = {"lead": 11400, "bronze": 8900, "brass": 8450, "steel": 7800, "cast-iron": 7300}
TABLE_E1 |= {"aluminium": 2700, "laminate": 1500, "structural-foam": 80, "balsa": 150, "oak": 770}
TABLE_E1 |= {"teak": 640, "mahogany": 550, "equipment": 2000, "stores": 2000, "stowed-sails": 1200}
TABLE_E1 |= {"window-glass": 2500, "window-plastic": 1200, "diesel-engine": 5000}
TABLE_E1 |= {"petrol-engine": 4000, "outboard-engine": 3000, "sail-drive": 3000}
TABLE_E1 |= {"stern-drive": 3000, "plywood": 600, "red-cedar": 370, "spruce": 430}


def swamped(folder, changes):
    return Flotation(Masses(booklet.load(written(folder, changes)).keys, 4))


def tank(volume, pressure=2.5, drop=1.0):
    figures = {"volume": volume, "pressure": pressure, "pressure_drop": drop}
    return {"name": f"Tank {volume}", "kind": "air-tank"} | figures


@pytest.mark.parametrize("crew", range(1, 11))
def test_the_weights_are_stated_beforehand_as_in_table_c6(tmp_path, crew):
    results = assessed(tmp_path, {"tests": {"metal": "steel"}, "crew": crew, "seats": crew})
    planned = {test.id: test for test in results.boat.tests}
    stated = [*planned["swamped_stability"].weights, *planned["swamped_load"].weights[:2]]
    for weight, table in zip(stated, (HEELING, LOAD_C, LOAD_D), strict=True):
        assert 0 <= weight.mass - 1.151 * table[crew - 1] <= 0.1
    assert not any(test.recorded for test in planned.values())
    assert (results.category, results.complies) == (None, False)


def test_table_c4(tmp_path):
    weights = {
        name: swamped(tmp_path, {"tests.metal": name}).one_person_weight for name in TABLE_C4
    }
    assert weights == pytest.approx({name: 75 * d for name, d in TABLE_C4.items()})


@pytest.mark.parametrize(("length", "short"), [(4.79, {"one_person": (None, None)}), (4.8, {})])
def test_the_figures_of_level_flotation(tmp_path, length, short):
    flotation = swamped(tmp_path, {"length": length})
    checks = [*flotation.level("C"), *flotation.elements()]
    assert {each.id: (each.value, each.limit) for each in checks} == short | {
        "swamped_heel": (45, 45),
        "swamped_load": (None, None),
        "swamped_gunwale": pytest.approx((67, 100 * 2 / 3)),
        "flotation_elements": (None, None),
        "element_1": (2, 8),
    }
    assert flotation.waiving_weight("C") == pytest.approx(1.099 * (120 + 4 * 75 + 0.1 * 40))


def test_table_e1(tmp_path):
    materials = [{"name": name, "material": name, "mass": 10} for name in TABLE_E1]
    *rows, _foam = swamped(tmp_path, {"flotation.materials": materials}).volumes
    assert {row.name.en: 10 / row.volume for row in rows} == pytest.approx(TABLE_E1)


@pytest.mark.parametrize(("weight", "passed"), [(131.89, True), (131.88, None)])
def test_the_load_must_be_more_than_that_of_table_c5(tmp_path, weight, passed):
    assert tried(tmp_path, 1, "C", {"tests.swamped_load.weight": weight}).passed is passed


@pytest.mark.parametrize(("volume", "passed"), [(0.3577, True), (0.3576, False)])
def test_annex_e(tmp_path, volume, passed):
    materials = [
        {"name": "Shell", "material": "laminate", "mass": 300},
        {"name": "Engine", "material": "petrol-engine", "mass": 100},
    ]
    changes = {"flotation.materials": materials, "flotation.elements.0.volume": volume}
    result = tried(tmp_path, 6, "C", changes | {"tests.swamped_load": None})
    found = check(result, "buoyant_volume")
    assert found.value == pytest.approx(300 / 1500 + 100 / 4000 + volume)
    assert found.limit == pytest.approx((400 + 40 / 4 + 1.099 * 120) / 930)
    assert result.passed is passed


def test_an_outboard_gives_no_more_volume_than_its_mass_in_the_test(tmp_path):
    materials = [
        {"name": "Engine", "material": "outboard-engine", "mass": 90},
        {"name": "Shell", "material": "laminate", "mass": 300},
    ]
    changes = {"engine": {"kind": "outboard", "power": 8}, "flotation.materials": materials}
    report = swamped(tmp_path, changes).report()
    assert [row.volume for row in report.volumes[:2]] == pytest.approx([60 / 3000, 300 / 1500])
    assert (report.engine_weight, report.stores_weight) == (51 + 5, 40 / 4)


def test_no_calculation_overrules_a_boat_that_sank(tmp_path):
    changes = {"flotation.elements.0.volume": 2, "tests.swamped_load.afloat": False}
    assert unmet(tried(tmp_path, 6, "C", changes)) == {"swamped_load": False}


@pytest.mark.parametrize(("volume", "passed"), [(0.871, True), (0.870, False)])
def test_buoyancy_when_inverted(tmp_path, volume, passed):
    changes = {"flotation.elements.0.volume": volume, "tests.inverted.mass": 739}  # 740/850
    assert tried(tmp_path, 11, "D", changes).passed is passed


@pytest.mark.parametrize(
    ("pressure", "drop", "passed"),
    [(2.5, 1.0, True), (2.5, 1.01, False), (1.25, 0.75, True), (1.25, 0.76, False), (1.2, 0, None)],
)
def test_table_d2(tmp_path, pressure, drop, passed):
    changes = {"flotation.elements": [tank(0.3, pressure, drop)]}
    assert tried(tmp_path, 1, "D", changes).passed is passed


@pytest.mark.parametrize(
    ("count", "pressure", "power", "opened"),
    [
        (4, 1.25, 20, 1),
        (5, 1.25, 20, 2),
        (8, 1.25, 20, 2),
        (9, 1.25, 20, 3),
        (4, 2.5, 20, 0),
        (4, 1.25, 3, 0),
    ],
)
def test_table_c3_opens_the_largest_tanks(tmp_path, count, pressure, power, opened):
    tanks = [tank((n + 1) / 100, pressure, 0.5) for n in range(count)]
    changes = INBOARD | {"engine.power": power, "flotation.elements": tanks}
    flotation = swamped(tmp_path, changes).report()
    assert flotation.tanks_opened == opened
    assert flotation.volume == pytest.approx(sum(range(count - opened + 1)) / 100)
    assert flotation.engine_weight == 75


@pytest.mark.parametrize(
    ("said", "passed"),
    [({}, None), ({"tests.tanks_opened": 0}, False), ({"tests.tanks_opened": 1}, True)],
)
def test_the_test_counts_only_with_those_tanks_open(tmp_path, said, passed):
    changes = INBOARD | {"flotation.elements": [tank(0.3, 1.25, 0.5)]}
    assert tried(tmp_path, 1, "D", changes | said).passed is passed
