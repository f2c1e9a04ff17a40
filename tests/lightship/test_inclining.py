"""1.5.8 to 1.5.12."""

import math
import tempfile
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.rules.findings import Margins, Worst
from booklet.rules.rs2018.inclining import effect, judge, scatter
from booklet.vessel.lightship_keys import Inclining
from tests.lightship.yard import (
    FROM_READINGS,
    KM,
    LIGHT,
    PENDULUMS,
    by_id,
    simulated,
    verdict,
    weight,
    with_heights,
)

# Heels are small but not nil: the wall-sided term, BM·tan²θ/2, is 1 mm of GM in these tests.
WALL_SIDED = 0.002


def light_ship(folder, test, kg=3.0, **keys):
    return verdict(folder, FROM_READINGS | {"inclining": test}, kg, **keys).lightship


def conditions(folder, test, kg=3.0, **keys):
    return by_id(light_ship(folder, test, kg, **keys).inclining.conditions)


def recovered(found, light, within=WALL_SIDED):
    assert found.mass == pytest.approx(light["mass"], abs=1e-6)
    assert (found.lcg, found.tcg) == pytest.approx((light["lcg"], light["tcg"]), abs=2e-4)
    assert found.vcg == pytest.approx(light["vcg"], abs=within)


@pytest.mark.parametrize("lcg", [30.0, 26.0, 32.0], ids=["level", "by the stern", "by the head"])
@pytest.mark.parametrize("fsm", [0.0, 180.0], ids=["dry", "slack tanks"])
def test_a_simulated_test_recovers_the_light_ship(tmp_path, lcg, fsm):
    light = LIGHT | {"lcg": lcg}
    test = simulated(
        light,
        fsm=fsm,
        surplus=[weight(24, 31, 0, 6.4, kind="inclining"), weight(30, 12, 0, 0.5)],
        missing=[weight(8, 9, 0, 11)],
        relocated=[{"name": "Boat", "mass": 5, "by": [-20, 0, 4]}],
    )
    found = light_ship(tmp_path, test)
    recovered(found, light)
    assert found.inclining.accepted
    assert (found.preliminary, found.reinclining_required) == (False, False)


def test_her_list_gives_her_tcg(tmp_path):
    light = LIGHT | {"tcg": -0.01}
    test = simulated(light, surplus=[weight(10, tcg=2.0)], missing=[weight(2, tcg=4.0)])
    recovered(light_ship(tmp_path, test), light)


@settings(max_examples=15)
@given(
    mass=st.floats(1000, 1400),
    lcg=st.floats(27, 33),
    vcg=st.floats(2.5, 4.0),
    density=st.floats(1.0, 1.03),
    fsm=st.floats(0, 200),
)
def test_any_light_ship_is_recovered(mass, lcg, vcg, density, fsm):
    light = {"mass": mass, "lcg": lcg, "tcg": 0.0, "vcg": vcg}
    with tempfile.TemporaryDirectory() as folder:
        recovered(light_ship(Path(folder), simulated(light, density=density, fsm=fsm)), light)


def test_gm_is_reported_as_measured_and_free_surfaces_come_off_the_vcg(tmp_path):
    found = light_ship(tmp_path, with_heights([1.5] * 8, fsm=120))
    assert found.inclining.gm == pytest.approx(1.5)
    assert found.vcg == pytest.approx(KM - 1.5 - 120 / 1200)


def test_the_cases_are_loaded_on_what_the_test_gives(tmp_path):
    (case,) = verdict(tmp_path, FROM_READINGS | {"inclining": with_heights([1.5] * 8)}).cases
    assert case.kg == pytest.approx(3.0 + 1200 * (KM - 1.5 - 3.4) / 2152.5)


def test_marks_and_freeboards_give_the_waterline_that_draughts_do(tmp_path):
    light = LIGHT | {"lcg": 28.0}
    test = simulated(light)
    aft, fore = test.pop("draughts").values()

    def draught(x):
        return aft + (fore - aft) * x / 60

    marks = {"marks": {"aft": draught(4) + 0.02, "fore": draught(55) + 0.02}}
    keys = {"draught_marks": {"aft": 4, "fore": 55}, "dimensions": {"keel_thickness": 0.02}}
    recovered(light_ship(tmp_path, test | marks, **keys), light)
    freeboards = [
        {"x": x, "deck": 6.01, "port": 6.04 - draught(x), "starboard": 5.98 - draught(x)}
        for x in (3, 20, 41, 58)
    ]
    recovered(light_ship(tmp_path, test | {"freeboards": freeboards}), light)


@pytest.mark.parametrize("sag", [0.06, -0.06], ids=["sag", "hog"])
def test_a_bent_box_displaces_two_thirds_of_its_sag_more(tmp_path, sag):
    test = with_heights([1.5] * 8, draughts={"aft": 2.1, "midship": 2.0 + sag, "fore": 1.9})
    found = light_ship(tmp_path, test)
    assert found.mass == pytest.approx(600 * (2.0 + 2 / 3 * sag))
    assert found.inclining.afloat.sag == pytest.approx(sag)


def test_a_bad_reading_is_rejected(tmp_path):
    found = light_ship(tmp_path, with_heights([1.49, 1.51] * 2 + [1.8] + [1.49, 1.51] * 2))
    assert (found.inclining.rejected, found.inclining.accepted) == (4, True)
    assert found.inclining.gm == pytest.approx(1.5)
    assert found.vcg == pytest.approx(KM - 1.5)


@pytest.mark.parametrize(("apart", "rejected"), [(0.0480, None), (0.0482, 8)])
def test_a_reading_is_bad_beyond_two_deviations(tmp_path, apart, rejected):
    # Eight readings ±a and a ninth at +d: it is 8d/9 from the mean, and s² = a² + d²/9.
    # So it goes when d > 18a/√28, which is 0.04811 for a = √2/100.
    spread = math.sqrt(2) / 100
    test = with_heights([1.5 - spread, 1.5 + spread] * 4 + [1.5 + apart])
    assert light_ship(tmp_path, test).inclining.rejected == rejected


def test_only_one_reading_is_rejected(tmp_path):
    found = light_ship(tmp_path, with_heights([1.5] * 9 + [1.56, 1.9])).inclining
    assert (found.rejected, found.accepted) == (10, False)
    assert by_id(found.conditions)["scatter"].passed is False
    # Ten are left: their mean is 1.506, and Q = 9 × 0.006² + 0.054² = 0.00324.
    assert found.gm_used == pytest.approx(1.506 - 4.8 * math.sqrt(0.00324 / 90))


def test_a_rejection_that_leaves_seven_makes_the_test_short(tmp_path):
    found = light_ship(tmp_path, with_heights([1.5] * 7 + [1.9])).inclining
    readings = by_id(found.conditions)["readings"]
    assert (readings.value, readings.passed, found.accepted) == (7, False, False)


def test_a_poor_test_loses_its_probable_error(tmp_path):
    found = light_ship(tmp_path, with_heights([1.44, 1.56] * 4))
    error = 5.4 * math.sqrt(8 * 0.06**2 / (8 * 7))
    assert found.inclining.probable_error == pytest.approx(error)
    assert (found.inclining.gm, found.inclining.accepted) == (pytest.approx(1.5), False)
    assert found.vcg == pytest.approx(KM - (1.5 - error))


def test_a_short_test_loses_its_probable_error_by_students_factor(tmp_path):
    found = light_ship(tmp_path, with_heights([1.49, 1.51] * 2))
    # Student's t for 3 degrees of freedom, two-sided 0.001, is 12.924.
    assert found.vcg == pytest.approx(KM - 1.5 + 12.924 * math.sqrt(4 * 0.01**2 / 12), abs=1e-5)
    assert not found.inclining.accepted


@pytest.mark.parametrize("heights", [[1.5], [1.0, 2.0]], ids=["one reading", "error above GM"])
def test_a_test_that_gives_no_height_is_no_pass(tmp_path, heights):
    found = verdict(tmp_path, FROM_READINGS | {"inclining": with_heights(heights)}, kg=1.5)
    assert not found.complies
    assert any("no height of G" in str(each) for each in found.not_evaluated)


@pytest.mark.parametrize(
    ("count", "factor"),
    [*zip(range(8, 18), (5.4, 5.0, 4.8, 4.6, 4.5, 4.3, 4.2, 4.1, 4.0, 4.0), strict=True)],
)
def test_the_factor_is_that_of_the_table(count, factor):
    heights = [1.49, 1.51] * (count // 2) + [1.5] * (count % 2)
    squares = 2 * (count // 2) * 0.01**2
    error = factor * math.sqrt(squares / (count * (count - 1)))
    assert scatter(heights).probable_error == pytest.approx(error)


@pytest.mark.parametrize(("count", "noted"), [(1, False), (2, True), (7, True), (8, False)])
def test_a_factor_from_outside_the_table_is_noted(count, noted):
    assert bool(by_id(scatter([1.5] * count).findings)["probable_error"].note) is noted


@pytest.mark.parametrize(("gm", "limit"), [(1.9, 0.058), (2, 0.06), (2.1, 0.061)])
def test_the_limit_of_the_probable_error_changes_its_formula_at_two_metres(gm, limit):
    assert by_id(scatter([gm] * 8).findings)["probable_error"].limit == pytest.approx(limit)


@pytest.mark.parametrize(
    ("gm", "lever", "limit", "displacement"),
    [(1.0, 0.6, 0.05, 2000), (1.4, 0.6, 0.06, 3000), (1.0, 0.3, 0.04, 3000)],
)
def test_the_worst_case_is_that_which_allows_the_less(gm, lever, limit, displacement):
    found = effect("1.5.11", 0.1, 1200, Margins(Worst(gm, 2000), Worst(lever, 3000)))
    assert (found.value, found.limit) == pytest.approx((0.1 * 1200 / displacement, limit))


def scattered(gm, error):
    """Eight readings with this probable error."""
    spread = error * math.sqrt(7) / 5.4
    return with_heights([gm - spread, gm + spread] * 4)


@pytest.mark.parametrize(("gm", "limit"), [(1.0, 0.04), (1.9, 0.058), (3.0, 0.07)])
@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_probable_error_on_either_side(tmp_path, gm, limit, share):
    found = light_ship(tmp_path, scattered(gm, share * limit)).inclining
    assert by_id(found.conditions)["probable_error"].limit == pytest.approx(limit)
    assert found.accepted is (share < 1)


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_the_error_in_the_worst_case_on_either_side(tmp_path, share):
    # With GM 3.5 the test allows 0.075 m. In the case, with GM 0.3, that counts as 0.042 m.
    error = share * 0.04 * 2152.5 / 1200
    kg = 3.5 / 2 + 100 / 42 - 0.3 - 1200 * (KM - 3.5 - 3.4) / 2152.5
    found = light_ship(tmp_path, scattered(3.5, error), kg).inclining
    by = by_id(found.conditions)
    assert (by["effect"].value, by["effect"].limit) == pytest.approx((share * 0.04, 0.04))
    assert by["probable_error"].passed
    assert found.accepted is (share < 1)


def test_a_stiff_case_allows_a_twentieth_of_its_gm(tmp_path):
    effect = conditions(tmp_path, scattered(KM - 3.4, 0.03), kg=3.0)["effect"]
    assert effect.limit == pytest.approx(0.05 * (3.5 / 2 + 100 / 42 - 3.0))


@pytest.mark.parametrize(("gm", "passed"), [(0.199, False), (0.201, True)])
def test_gm_at_the_test_on_either_side(tmp_path, gm, passed):
    found = light_ship(tmp_path, with_heights([gm] * 8))
    assert by_id(found.inclining.conditions)["gm"].passed is passed
    assert found.preliminary is not passed


# 2 % of (1200 + m) is m at 24.49 t; 4 % of (1200 − m) is m at 46.15 t.
@pytest.mark.parametrize(
    ("key", "mass", "passed"),
    [
        ("missing", 24.4, True),
        ("missing", 24.6, False),
        ("surplus", 46.1, True),
        ("surplus", 46.2, False),
    ],
)
def test_missing_and_surplus_masses_on_either_side(tmp_path, key, mass, passed):
    found = light_ship(tmp_path, with_heights([1.5] * 8, **{key: [weight(mass)]}))
    assert by_id(found.inclining.conditions)[key].passed is passed
    assert found.preliminary is not passed


def judged(length=60, pendulums=PENDULUMS, **keys):
    """The findings on a test that gave a light ship of 1000 t."""
    test = Inclining.model_validate(with_heights([1.5] * 8, pendulums, **keys), strict=False)
    return by_id(
        judge(SimpleNamespace(length=length), test, scatter([1.5] * 8), 1000, None).findings
    )


def test_the_weights_and_the_ballast_of_the_test_are_no_surplus(tmp_path):
    surplus = [weight(60, kind="inclining"), weight(30, kind="ballast"), weight(10)]
    assert light_ship(tmp_path, with_heights([1.5] * 8, surplus=surplus)).mass == pytest.approx(
        1100
    )
    assert judged(surplus=surplus)["surplus"].value == 10


@pytest.mark.parametrize(("key", "limit"), [("missing", 20), ("surplus", 40)])
def test_a_mass_on_its_limit_passes(key, limit):
    found = judged(**{key: [weight(limit)]})[key]
    assert (found.value, found.limit, found.passed) == (limit, limit, True)


@pytest.mark.parametrize(
    ("length", "pendulums", "passed"),
    [
        (60, (3.0, 3.0, 3.0), True),
        (60, (3.0, 3.0, 2.9), False),
        (30, (4.0, 4.0), False),
        (29.9, (2.0, 2.0), True),
        (29.9, (2.0, 1.9), False),
    ],
)
def test_pendulums_on_either_side(length, pendulums, passed):
    found = judged(length, dict(zip("abc", pendulums, strict=False)))["pendulums"]
    assert found.passed is passed
    assert str(found.title) == f"Pendulums of {2 if length < 30 else 3} m or more"


def test_approved_figures_govern_and_the_readings_are_held_against_them(tmp_path):
    agreeing = verdict(tmp_path, LIGHT | {"inclining": simulated()}).lightship
    assert agreeing.inclining.disagreements == ()
    other = LIGHT | {"mass": 1210.0, "vcg": 3.45}
    found = verdict(tmp_path, LIGHT | {"inclining": simulated(other)}).lightship
    recovered(found, LIGHT, within=0)
    recovered(found.inclining.light, other)
    assert found.inclining.disagreements == ("mass", "vcg")
