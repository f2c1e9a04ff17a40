"""3.8.5: the curve of a hopper barge, against her section heeled by plane geometry."""

import pytest

from tests.rules.hopper_barge import LIGHT, barge, laden, lever
from tests.ships import SEA

HEELS = (5, 10, 15, 20, 25, 30, 35, 40, 50, 60)
CLOSE = 1e-3  # m


def levers(case, side="starboard", heels=HEELS):
    (curve,) = (each for each in case.curves if each.side == side)
    return [each.gz for each in curve.gz if each.heel in heels]


def expected(heels=HEELS, **keys):
    return pytest.approx([lever(heel, **keys) for heel in heels], abs=CLOSE)


@pytest.mark.parametrize("top", [6.0, 4.5])
def test_a_liquid_pours_over_the_coaming_until_the_sea_comes_in(tmp_path, top):
    case = laden(barge(tmp_path), density=1.2, volume=480 * (top - 1), water=False)
    assert levers(case) == expected(liquids=[(1.2, top)])
    assert case.free_surface_moment == pytest.approx(1.2 * 60 * 8**3 / 12)


def test_an_overflow_on_one_side_spills_first_toward_that_side(tmp_path):
    box = barge(tmp_path, hopper={"overflows": [[30, 4, 4.8]]})
    case = laden(box, density=1.1)
    assert case.displacement == pytest.approx(LIGHT + 1.1 * 480 * 3.8)
    assert levers(case) == expected(liquids=[(1.1, 4.8)], overflow=(4, 4.8))
    assert levers(case, "port") == expected(liquids=[(1.1, 4.8)], overflow=(-4, 4.8))


@pytest.mark.parametrize("state", ["solid", "liquid"])
def test_water_lies_on_a_part_load_and_leaves_before_it(tmp_path, state):
    box = barge(tmp_path, "rs-2024", hopper={"overflows": [[30, 0, 4.5]]})
    case = laden(box, density=1.8, volume=720, state=state)
    spoil, water = (1.8, 2.5), (SEA, 4.5)
    load = {"solid": spoil, "liquids": [water]} if state == "solid" else {"liquids": [spoil, water]}
    assert case.displacement == pytest.approx(LIGHT + 1.8 * 720 + SEA * 960)
    assert case.free_surface_moment == pytest.approx(
        (SEA if state == "solid" else 1.8) * 60 * 8**3 / 12
    )
    assert f"{state.title()} spoil, 1.80 t/m³" in [load.name.en for load in case.loads]
    heels = HEELS[:6]  # beyond these the overflow would hold more again, had it not spilled
    assert levers(case, heels=heels) == expected(heels, overflow=(0, 4.5), **load)


@pytest.mark.parametrize(("rules", "sea"), [("rs-2018", False), ("rs-2024", True)])
def test_the_sea_comes_in_on_solid_spoil_only_in_2024(tmp_path, rules, sea):
    case = laden(barge(tmp_path, rules), density=1.5, volume=1440, water=False)
    assert levers(case) == expected(solid=(1.5, 4.0), sea=sea)
    assert lever(40, solid=(1.5, 4.0)) < lever(40, solid=(1.5, 4.0), sea=False) - 0.1


def test_a_case_with_no_regime_has_the_sea_in_its_hopper(tmp_path):
    case = barge(tmp_path).cases({"id": "bare", "items": []})["bare"]
    draught = (LIGHT / SEA / 60 - 8) / 4  # her side tanks, and the bottom under the hopper
    assert (case.regime, case.draught) == ("transit", pytest.approx(draught))
    assert levers(case) == expected(flooded=True)


@pytest.mark.parametrize(
    ("density", "bulkhead", "liquid"),
    [(1.3, False, True), (1.31, False, False), (1.2, True, False)],
)
def test_spoil_is_liquid_up_to_1_3_unless_there_is_a_bulkhead(tmp_path, density, bulkhead, liquid):
    box = barge(tmp_path, hopper={"bulkhead": bulkhead})
    case = laden(box, density=density, volume=1000, water=False)
    assert bool(case.free_surface_moment) == liquid


def test_the_table_of_a_voyage_is_true_for_a_case_with_the_water_in_it(tmp_path):
    analysis = barge(tmp_path).analysis()
    loadings = analysis.survey.table("transit")
    loading = loadings[len(loadings) // 2]
    limit, draught = analysis.survey.kg_max(loading), loading.upright.draught
    water = SEA * 480 * (draught - 1)
    rest = SEA * 720 * draught - water

    def stable(kg):
        moment = kg * (rest + water) - water * (1 + draught) / 2 - SEA * 60 * 8**3 / 12
        box = barge(tmp_path, kg=moment / rest)
        load = {"id": "L", "mass": rest - LIGHT, "lcg": 30, "vcg": moment / rest}
        case = box.cases({"id": "c", "items": [load]})["c"]
        assert case.kg_corrected == pytest.approx(kg)
        return all(each.passed for each in case.checks)

    assert (stable(limit - 0.001), stable(limit + 0.02)) == (True, False)
