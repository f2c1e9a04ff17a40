"""Chapter 1.5 of 2024, against 2018. The light ship is 1200 t at 30 m and 3.4 m, and L is 60 m."""

import math
import re
from types import SimpleNamespace

import pytest
from typer.testing import CliRunner

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.cli.commands import app
from booklet.rules.methods.lightship import Carried
from booklet.rules.rs2024 import alterations
from booklet.statics.weights import Weight
from tests.document.reading import composed
from tests.lightship.yard import (
    EXEMPT,
    FROM_READINGS,
    KM,
    LIGHT,
    SIDES,
    SISTER,
    by_id,
    decides,
    moved,
    ship,
    verdict,
    weight,
    with_heights,
)
from tests.ships import Box

# L and the subdivision length differ from each other and from the length between perpendiculars.
LENGTHS = {"length": 58, "subdivision_length": 66}
POOR = [1.44, 1.56] * 4


def light_ship(folder, keys, rules="rs-2024", kg=3.0, **file):
    return verdict(folder, LIGHT | keys, kg, rules=rules, **file).lightship


def needs(found):
    assert found.preliminary is (found.reinclining_required or found.weighing_required)
    if found.reinclining_required:
        return "inclining"
    return "weighing" if found.weighing_required else "nothing"


def inclined(heights, **keys):
    return FROM_READINGS | {"tcg": None, "inclining": with_heights(heights, **keys)}


LEVELS = pytest.mark.parametrize(
    ("share", "need"),
    [(0.49, "nothing"), (0.51, "weighing"), (0.99, "weighing"), (1.01, "inclining")],
)


@LEVELS
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("key", "limit", "changes"),
    [
        ("mass", 24, lambda by: [weight(by)]),
        ("lcg", 0.58, lambda by: moved(forward=by)),
        ("vcg", 0.034, lambda by: moved(up=by)),
    ],
)
def test_the_three_levels_of_a_conversion(tmp_path, share, need, sign, key, limit, changes):
    found = light_ship(tmp_path, {"changes": changes(sign * share * limit)}, dimensions=LENGTHS)
    decides(found, key, "1.5.3", share, limit)
    assert needs(found) == need
    if need != "inclining":
        assert by_id(found.weighing_triggers)[key].limit == pytest.approx(limit / 2)


@LEVELS
def test_a_small_ship_is_weighed_above_one_tonne_and_inclined_above_two(tmp_path, share, need):
    light = {"mass": 60, "lcg": 30, "vcg": 3.4, "changes": [weight(2 * share)]}
    box = Box(tmp_path, 60, 10, 6, summer=4.0, rules="rs-2024", lightship=light)
    assert needs(box.analysis(box.loaded(3.5, 3.0)).verdict().lightship) == need


@pytest.mark.parametrize(
    ("changes", "before", "now"),
    [
        ([weight(5)], "weighing", "nothing"),
        ([weight(50), weight(-50)], "inclining", "nothing"),
        (moved(up=0.038), "weighing", "inclining"),
        (moved(up=-0.1), "weighing", "inclining"),
        (moved(forward=0.62), "weighing", "inclining"),
    ],
    ids=["a small change", "like for like", "G rises", "G falls", "L for Ls"],
)
def test_the_editions_differ_on_a_conversion(tmp_path, changes, before, now):
    for rules, need in (("rs-2018", before), ("rs-2024", now)):
        assert needs(light_ship(tmp_path, {"changes": changes}, rules, dimensions=LENGTHS)) == need


@pytest.mark.parametrize(("vcg", "used"), [(4.61, 3.41), (2.19, 3.4)])
def test_with_neither_the_calculation_is_used_and_the_higher_vcg(tmp_path, vcg, used):
    found = light_ship(tmp_path, {"changes": [weight(10, 42.1, vcg=vcg)]})
    assert needs(found) == "nothing"
    assert (found.mass, found.lcg, found.vcg) == pytest.approx((1210, 30.1, used))
    assert "neither an inclining test nor a weighing" in str(found.statements[-1])


@SIDES
def test_a_weighing_ends_the_wait_unless_it_finds_too_much(tmp_path, share):
    keys = {"changes": [weight(20)], "weighing": {"mass": 1200 + 24 * share, "lcg": 30}}
    found = light_ship(tmp_path, keys)
    decides(found, "weighed_mass", "1.5.3", share, 24)
    assert (found.mass, found.preliminary) == (1200 + 24 * share, share > 1)


@SIDES
def test_the_mass_and_the_lcg_of_a_sister(tmp_path, share):
    mass = 1200 * (0.02 - 0.01 * 8 / 110)
    for key, clause, limit, changes in (
        ("mass", "1.5.2.1", mass, [weight(share * mass)]),
        ("lcg", "1.5.2.2", 0.29, moved(forward=share * 0.29)),
    ):
        found = light_ship(tmp_path, SISTER | {"changes": changes}, dimensions=LENGTHS)
        decides(found, key, clause, share, limit)


@pytest.mark.parametrize(
    "keys",
    [{"sister": SISTER["sister"] | {"place_in_series": 6}}, {"changes": moved(up=0.15)}],
    ids=["the sixth ship", "G rises"],
)
def test_a_sister_that_2018_inclines_is_only_weighed(tmp_path, keys):
    assert needs(light_ship(tmp_path, SISTER | keys, "rs-2018")) == "inclining"
    assert needs(light_ship(tmp_path, SISTER | keys)) == "weighing"


@pytest.mark.parametrize("up", [-0.15, 0.15])
def test_a_sister_has_the_first_ships_vcg_unless_her_own_is_higher(tmp_path, up):
    found = light_ship(tmp_path, SISTER | {"changes": moved(up=up)})
    assert found.vcg == pytest.approx(3.4 + max(up, 0))
    assert ("the calculated one is used" in str(found.statements[-1])) is (up > 0)


def raised(up):
    origin = Weight(1200, (30, 0, 3.4))
    now = Weight(1200, (30, 0, 3.4 + up))
    return SimpleNamespace(length=60), Carried(origin, now, None, now)


@pytest.mark.parametrize(("up", "told"), [(0.000495, False), (0.000505, True)])
def test_a_sister_is_told_of_a_rise_that_shows_in_print(up, told):
    assert len(alterations.sister(*raised(up)).statements) == 1 + told


def test_the_vcg_may_change_by_a_hundredth_and_unweighed_by_half_of_that():
    found = alterations.converted(*raised(0.01))
    limits = [by_id(each)["vcg"].limit for each in (found.triggers, found.weighing_triggers)]
    assert limits == pytest.approx([0.034, 0.017])


@SIDES
def test_a_periodic_weighing_is_held_to_a_hundredth_of_l(tmp_path, share):
    keys = {"weighing": {"mass": 1200, "lcg": 30 + 0.58 * share}}
    decides(light_ship(tmp_path, keys, dimensions=LENGTHS), "weighed_lcg", "1.5.5", share, 0.58)
    assert needs(light_ship(tmp_path, keys, "rs-2018", dimensions=LENGTHS)) == "nothing"


@pytest.mark.parametrize(
    ("keys", "abroad"), [({}, True), ({"changes": [weight(80)]}, False)], ids=["abroad", "not new"]
)
def test_any_ship_may_be_exempt(tmp_path, keys, abroad):
    file = {"kg": 2.5, "ship": {"international_voyages": abroad}}
    assert needs(light_ship(tmp_path, EXEMPT | keys, "rs-2018", **file)) == "inclining"
    found = light_ship(tmp_path, EXEMPT | keys, **file)
    assert (needs(found), found.vcg) == ("nothing", pytest.approx(1.2 * 3.4))


@SIDES
def test_an_exempt_ship_must_meet_part_five_too(tmp_path, share):
    limit = 2.5 + 0.2 * 3.4 * 1200 / 2152.5 / share
    (tmp_path / "damage.csv").write_text(f"draught_m,max_kg_m\n1,{limit}\n5,{limit}\n")
    found = light_ship(tmp_path, EXEMPT, kg=2.5, subdivision={"limits": "damage.csv"})
    decides(found, "trial_kg", "1.5.7", share)


def test_she_is_not_exempt_while_part_five_is_unknown(tmp_path):
    found = light_ship(tmp_path, EXEMPT, kg=2.5, subdivision=None)
    (trial,) = found.triggers
    assert (trial.passed, needs(found)) == (None, "inclining")
    assert "subdivision" in str(trial.note)


@pytest.mark.parametrize(
    "keys",
    [
        {"missing": [weight(40)]},
        {"surplus": [weight(80)]},
        {"pendulums": {"only": 2.5}},
    ],
    ids=lambda keys: next(iter(keys)),
)
def test_the_conduct_of_a_test_has_no_limits_in_the_part(tmp_path, keys):
    test = inclined([1.5] * 8, **keys)
    assert light_ship(tmp_path, test, "rs-2018").preliminary
    assert not light_ship(tmp_path, test).preliminary


@pytest.mark.parametrize("plot_kept", [False, True])
@pytest.mark.parametrize(("gm", "passed"), [(0.199, False), (0.201, True)])
def test_gm_at_the_test_on_either_side(tmp_path, plot_kept, gm, passed):
    found = light_ship(tmp_path, inclined([gm] * 8, plot_kept=plot_kept))
    condition = by_id(found.inclining.conditions)["gm"]
    assert (condition.clause, condition.passed, found.preliminary) == ("1.5.8", passed, not passed)


@pytest.mark.parametrize(
    ("rules", "plot_kept", "deducted"),
    [("rs-2024", False, True), ("rs-2024", True, False), ("rs-2018", True, True)],
)
def test_a_plot_spares_a_test_its_statistics(tmp_path, rules, plot_kept, deducted):
    found = light_ship(tmp_path, inclined(POOR, plot_kept=plot_kept), rules)
    error = 5.4 * math.sqrt(8 * 0.06**2 / (8 * 7))
    assert (found.inclining.assessed, found.inclining.accepted) == (deducted, not deducted)
    assert found.vcg == pytest.approx(KM - 1.5 + error * deducted)


@pytest.mark.parametrize("heights", [[1.5], [1.0, 2.0]], ids=["one reading", "error above GM"])
def test_no_plot_saves_a_test_that_gives_no_height(tmp_path, heights):
    found = verdict(tmp_path, inclined(heights, plot_kept=True), 1.5, rules="rs-2024")
    assert not found.complies
    assert not found.lightship.inclining.accepted


QUALITY = {"1.5.8", "1.5.9.1", "1.5.9.2", "1.5.9.3", "1.5.9.4"}


@pytest.mark.parametrize(
    ("keys", "cited"),
    [
        (inclined([1.49, 1.51] * 4), QUALITY | {"1.5.9"}),
        (inclined(POOR[:4]), QUALITY | {"1.5.10"}),
        (inclined(POOR, plot_kept=True), {"1.5.8", "1.5.9"}),
        ({"changes": [weight(5)]}, {"1.5.3"}),
        ({"changes": [weight(20)]}, {"1.5.3", "1.5.12"}),
        ({"changes": [weight(30)]}, {"1.5.3", "1.5.1"}),
        (SISTER, {"1.5.2", "1.5.2.1", "1.5.2.2", "1.5.12"}),
        ({"basis": "exempt"}, {"1.5.7", "1.5.12"}),
    ],
    ids=["good", "short", "plotted", "neither", "weighed", "inclined", "sister", "exempt"],
)
def test_her_report_cites_her_own_edition(tmp_path, keys, cited):
    def clauses(text):
        return set(re.findall(r"\b1\.5(?:\.\d+)+", text))

    path = ship(tmp_path, LIGHT | keys, rules="rs-2024").write(
        ship(tmp_path, LIGHT).loaded(3.5, 2.5)
    )
    results = Analysis(booklet.load(path)).results("inclining")
    assert clauses(composed(results, "ru+en")) == cited
    printed = CliRunner().invoke(app, ["inclining", str(path)]).output
    assert clauses(printed) <= cited
    assert "has been weighed" not in printed
