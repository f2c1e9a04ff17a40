"""3.12, and the acceleration criterion where 3.2.5 asks for it."""

import pytest

from booklet.errors import InputError
from booklet.rules.rs2018.river_sea_acceleration import acceleration
from tests.rules.surveys import Limit, report_of
from tests.ships import SEA, Box, checks

HOLDS = [{"id": "A", "box": [10, 50, -9, 9, 1, 10]}, {"id": "F", "box": [50, 90, -9, 9, 1, 10]}]
DEADWEIGHT = SEA * 2000 * 5


def river(folder, area="R2-RSN", **keys):
    given = {"summer": 6, "ship": {"area": area}, "standard_cases": True, "holds": HOLDS}
    return Box(folder, **given | keys)


def plans(box, *cases):
    return {plan.id: plan for plan in box.analysis(*cases).generated_cases()}


def test_table_3_12_3(tmp_path):
    proportions = [2, 2.5, 2.75, 3, 3.5, 4, 4.25, 4.5, 5, 5.5, 6, 6.5, 8]
    printed = [1, 1, 1.04, 1.08, 1.11, 1.11, 1.155, 1.2, 1.3, 1.45, 1.56, 1.61, 1.61]
    box = Box(tmp_path, depth=12)
    cases = (box.loaded(20 / each, 5, id=f"c{number}") for number, each in enumerate(proportions))
    conditions = box.analysis(*cases).survey.conditions.values()
    for proportion, k_theta, condition in zip(proportions, printed, conditions, strict=True):
        h0, c = box.km(20 / proportion) - 5, 0.373 + 0.023 * proportion - 0.043
        assert acceleration(condition, 15) == pytest.approx(
            0.0105 * h0 / (c**2 * 20) * k_theta * 15
        )


@pytest.mark.parametrize(
    ("rules", "area", "draught", "gm", "purpose", "checked"),
    [
        ("rs-2018", "R1", 8.01, 2.55, "cargo", False),
        ("rs-2018", "R1", 8.01, 2.57, "cargo", True),  # √h/B = 0.08 at 2.56 m
        ("rs-2018", "R1", 8.0, 1, "cargo", False),  # B/d = 2.5 is not exceeded
        ("rs-2018", "R1", 7.99, 1, "cargo", True),
        ("rs-2018", "R1", 5, 4, "ballast", False),
        ("rs-2018", "R2-RSN", 8.01, 1, "cargo", True),
        ("rs-2018", "R2-RSN", 5, 4, "ballast", True),
        ("rs-2018", "R2-RSN(4,5)", 8.01, 1, "cargo", False),
        ("rs-2024", "R2-RSN(4,5)", 8.01, 1, "cargo", True),
        ("rs-2024", "R3-RSN", 8.01, 1, "cargo", False),
        ("imo-2008", "R2-RSN", 5, 4, "cargo", False),
    ],
)
def test_when_acceleration_is_checked(tmp_path, rules, area, draught, gm, purpose, checked):
    box = Box(tmp_path, rules=rules, ship={"area": area})
    case = box.case(draught, box.km(draught) - gm, purpose=purpose)
    assert ("acceleration" in checks(case)) == checked


@pytest.mark.parametrize(
    ("ratio", "height"), [(1.001, None), (0.999, "5.0 m"), (0.751, "5.0 m"), (0.749, "4.0 m")]
)
def test_acceleration_limits_the_wave_height(tmp_path, ratio, height):
    # Free surfaces hold the corrected KG at 7 m, where she rolls 22°; 3.12.3 takes h0 without them.
    box = Box(tmp_path)
    h0 = 0.3 / ratio * 0.422**2 * 20 / (0.0105 * 1.11 * 22)
    loaded = box.loaded(5, box.km(5) - h0)
    loaded["items"][0]["fsm"] = (7 - box.km(5) + h0) * box.displacement(5)
    case = box.cases(loaded)["case"]
    check = checks(case)["acceleration"]
    assert (check.value, check.passed, case.complies) == (pytest.approx(ratio), True, True)
    assert height in check.restriction if height else check.restriction is None


def test_heavy_cargo_lies_level_in_the_holds_at_the_load_line(tmp_path):
    found = plans(river(tmp_path, river_sea={"stowage_factor": 0.4}))
    depth = DEADWEIGHT * 0.4 / (80 * 18)
    for key in ("heavy-cargo-100", "heavy-cargo-10"):
        for item, lcg in zip(found[key].items, (30, 70), strict=True):
            expected = DEADWEIGHT / 2, lcg, 1 + depth / 2
            assert (item.mass, item.lcg, item.vcg) == pytest.approx(expected)


def test_heavy_cargo_in_the_holds_that_are_named(tmp_path):
    holds = [{"id": str(x), "box": [x, x + 20, -9, 9, 1, 10]} for x in (20, 40, 60)]
    found = plans(river(tmp_path, holds=holds, river_sea={"holds": ["20", "60"]}))
    vcg = 1 + DEADWEIGHT * 0.35 / (40 * 18) / 2
    stowed = [(item.hold, item.vcg) for item in found["heavy-cargo-100"].items]
    assert stowed == [("20", pytest.approx(vcg)), ("60", pytest.approx(vcg))]


@pytest.mark.parametrize("limit", [{"load": 6}, {"bulk_mass": 6 * 40 * 18}])
def test_holds_that_may_not_carry_it_leave_the_case_unevaluated(tmp_path, limit):
    verdict = river(tmp_path, holds=[hold | limit for hold in HOLDS]).analysis().verdict()
    heavy = next(case for case in verdict.cases if case.id == "heavy-cargo-100")
    assert [load.mass for load in heavy.loads if load.hold] == pytest.approx([4320, 4320])
    assert ["does not bring her" in str(words) for words in verdict.not_evaluated] == [True]
    assert not verdict.complies


@pytest.mark.parametrize(
    ("rules", "area", "kind", "asked"),
    [
        ("rs-2018", "R3-RSN", "bulk-carrier", True),
        ("rs-2024", "R3-RSN", "dry-cargo", False),
        ("rs-2024", "R2-RSN(4,5)", "dry-cargo", True),
        ("rs-2018", "R2", "dry-cargo", False),
        ("rs-2018", "R2-RSN", "supply", False),
    ],
)
def test_which_ships_have_heavy_cargo(tmp_path, rules, area, kind, asked):
    box = river(tmp_path, rules=rules, ship={"area": area, "type": kind})
    assert ("heavy-cargo-100" in plans(box)) == asked


def test_the_designers_own_heavy_cargo_stands_for_it(tmp_path):
    box = river(tmp_path)
    own = box.analysis(box.loaded(6, 4, id="heavy-cargo-100")).verdict()
    heavy = [(case.id, case.kg) for case in own.cases if case.id.startswith("heavy")]
    assert (heavy, own.not_evaluated) == ([("heavy-cargo-100", pytest.approx(4))], ())
    short = box.analysis(box.loaded(5.9, 4, id="heavy-cargo-100")).verdict()
    assert ["3.12.2" in str(words) for words in short.not_evaluated] == [True]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"river_sea": {"holds": ["B"]}}, "no hold `B`"),
        ({"river_sea": {"holds": []}}, "names no hold"),
        ({"river_sea": {"stowage_factor": 14}}, "m³/t"),
        ({"river_sea": {}, "ship": {"area": "R1"}}, "does not apply to a ship like her"),
    ],
)
def test_refusals(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        plans(river(tmp_path, **keys))


def ratio_at(folder, draught, kg):
    return checks(Box(folder, ship={"area": "R2-RSN"}).case(draught, kg))["acceleration"].value


def test_the_table_of_waves_agrees_with_the_check(tmp_path):
    box = Box(tmp_path, summer=4, ship={"area": "R2-RSN"})
    report = report_of(box.analysis(box.loaded(4, 6)), "river_sea")
    (row,) = report.waves
    for kg, ratio in ((row.unlimited, 1), (row.higher_waves, 0.75)):
        below, above = (ratio_at(tmp_path, 4, kg + by) for by in (-1e-3, 1e-3))
        assert below < ratio < above
    assert report.in_every_case


def test_her_pages_say_whether_k_is_checked_in_ballast_too(tmp_path):
    box = Box(tmp_path, summer=4, ship={"area": "R3-RSN"})
    assert not report_of(box.analysis(box.loaded(4, 6)), "river_sea").in_every_case


def test_the_table_of_waves_has_the_highest_kg_min_of_her_trims(tmp_path):
    box = Box(tmp_path, summer=4, ship={"area": "R2-RSN"})
    analysis = box.analysis(box.loaded(4, 6))
    (row,) = report_of(analysis, "river_sea", limits=[Limit(), Limit(trim=-2)]).waves
    level, trimmed = (analysis.limits([box.displacement(4)], t)[0].kg_min for t in (0, -2))
    assert abs(trimmed - level) > 0.01
    assert row.unlimited == pytest.approx(max(level, trimmed), abs=1e-5)


def test_heavy_cargo_stowed_as_high_as_advised_lifts_the_restriction(tmp_path):
    advice = report_of(river(tmp_path).analysis(), "river_sea").heavy[0]
    assert advice.least_cargo_vcg > advice.cargo_vcg
    for by, free in ((-0.002, False), (0.002, True)):
        kg = (2050 * 5 + DEADWEIGHT * (advice.least_cargo_vcg + by)) / (2050 + DEADWEIGHT)
        assert (ratio_at(tmp_path, 6, kg) >= 1) is free
