"""A tug's cases, and what she may not leave unchecked."""

import math

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.errors import InputError
from tests.old_booklet import tabulated
from tests.rules.section import ANGLE, root
from tests.rules.tugs import ESCORT, GEAR, HOUSE, WEIGHT, WIRE, door, gz, tugboat
from tests.ships import Box, checks, tank

FUEL = [tank("F", "fuel", [45, 55, -5, 5, 0, 4])]
LIGHT = {"mass": 8000, "lcg": 50, "vcg": 6}
HOLDS = [{"id": "H", "box": [20, 80, -10, 10, 4, 10]}]


def generating(folder, tug=(), **keys):
    return tugboat(folder, tug, standard_cases=True, tanks=FUEL, lightship=LIGHT, **keys)


@pytest.mark.parametrize(
    ("rules", "clauses"),
    [
        ("rs-2018", ["App. 3, 2.4.1", "App. 3, 2.4.3", "App. 3, 2.4.2", "3.7.1.1.3", "3.7.1.1.4"]),
        ("rs-2024", ["3.7.2.1.1", "3.7.2.1.3", "3.7.2.1.2", "3.7.2.1.4", "3.7.2.1.5"]),
    ],
)
def test_her_cases_carry_the_lines_that_her_light_ship_lacks(tmp_path, rules, clauses):
    wires = [WIRE, WIRE | {"id": "L", "in_lightship": True}]
    cases = generating(tmp_path, {"wires": wires}, holds=HOLDS, rules=rules).cases()
    ids = ["towing-100", "towing-50", "towing-10", "towing-loaded-100", "towing-loaded-10"]
    assert list(cases) == ["lightship", "docking", *ids]
    assert [cases[key].clause for key in ids] == clauses
    assert all("self_tripping" in checks(cases[key]) for key in ids)
    masses = [cases[key].displacement for key in ("lightship", *ids[:4])]
    assert masses == pytest.approx([8000, 8420, 8220, 8060, 16400], abs=0.1)


def test_frozen_cases_give_the_same_figures(tmp_path):
    box = generating(tmp_path, {"wires": [WIRE], "escort": ESCORT})
    analysis, ids = box.analysis(), ["towing-50", "escort-10"]
    frozen = yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]
    box.file["standard_cases"] = False
    after = box.analysis(*frozen).verdict(ids).cases
    for new, old in zip(after, analysis.verdict(ids).cases, strict=True):
        assert (new.regime, checks(new).keys()) == (old.regime, checks(old).keys())
        assert (new.displacement, new.kg) == pytest.approx((old.displacement, old.kg))


def test_a_tug_that_may_not_tow_at_her_load_line_is_checked_there_without_the_line(tmp_path):
    box = generating(tmp_path, {"greatest_draught": 6}, holds=HOLDS)
    towing, free = box.analysis().verdict(["towing-loaded-100", "loaded-100"]).cases
    assert (towing.displacement, free.displacement) == pytest.approx((12300, 16400), abs=0.1)
    assert (checks(towing)["draught"].limit, checks(free)["draught"].limit) == (6, 8)
    assert "self_tripping" not in checks(free)


def unevaluated(box, *cases):
    return " ".join(map(str, box.analysis(*cases).verdict().not_evaluated))


def test_no_case_escapes_the_tow_line_for_want_of_a_word(tmp_path):
    box = tugboat(tmp_path)
    towing = box.loaded(5, 7, id="A", regime="towing")
    assert not unevaluated(box, towing, box.loaded(5, 7, regime="plain"))
    assert "“case” was not evaluated for towing" in unevaluated(
        box, towing, box.loaded(5, 7, purpose="ballast")
    )
    for name in ("loaded-100", "A-iceberg"):  # not generated, whatever they are called
        alike = box.loaded(5, 7, id=name, purpose="cargo")
        assert name in unevaluated(
            tugboat(tmp_path, {"greatest_draught": 5}, holds=HOLDS), towing, alike
        )
    box = tugboat(tmp_path)
    assert "regime: towing" in unevaluated(box, box.loaded(5, 7, regime="plain"))
    box = tugboat(tmp_path, {"escort": ESCORT, "greatest_draught": 6})
    assert "regime: escort" in (found := unevaluated(box, towing))
    assert "No towing case reaches" in found


def test_another_type_of_ship_is_checked_if_she_has_the_section(tmp_path):
    box = Box(tmp_path, ship={"type": "supply"}, tug=GEAR)
    cases = box.cases(box.loaded(5, 7, id="A", regime="towing"), box.loaded(5, 7, id="B"))
    assert ["self_tripping" in checks(case) for case in cases.values()] == [True, False]


def test_a_salvage_tug_takes_twice_the_ice(tmp_path):
    box = tugboat(tmp_path, {"salvage": True}, {"icing": "full"})
    case = box.case(5, 7, regime="plain", iced=True)
    assert case.displacement - 10250 == pytest.approx(2 * (0.030 * 2000 + 0.015 * 500))


def test_a_mirrored_opening_stands_for_a_door_on_either_side(tmp_path):
    box = tugboat(tmp_path, buoyant=[HOUSE], openings=[door(40)])
    assert checks(box.case(5, 7, regime="towing"))["tow_tripping"].passed


def test_with_approved_tables_her_file_gives_the_angle_and_the_area(tmp_path):
    def case(**keys):
        box = tabulated(tmp_path, keys={"ship": {"type": "tug"}, "tug": GEAR | keys})
        return checks(box.case(5, 7, regime="towing"))

    found = case(flooding_angle=25, lateral_area=800)
    # At a small heel C2 = 1 and C3 = 0.5. The area is that of her summer draught.
    share = 0.56 * 1.025 * 2.57**2 * 800 / (2 * WEIGHT)
    heel = root(lambda a: gz(a, 7) - share * (10 * math.cos(math.radians(a)) + 2.5), 0, 20)
    assert (found["tow_tripping"].value, found["tow_tripping"].limit) == pytest.approx(
        (heel, 25), abs=ANGLE
    )
    assert found["stern_freeboard"].passed is None
    with pytest.raises(InputError, match=r"(?s)with her doors open.*she has no lines"):
        case()


def chapter(box):
    return box.analysis().rules.paged["tug"]


def test_the_stores_of_her_cases(tmp_path):
    cases = chapter(tugboat(tmp_path, holds=HOLDS)).cases()
    assert [case.stores for case in cases] == [100, 50, 10, 100, 10]


def test_by_the_older_method_her_cases_for_towing_are_those_of_3_7_1_1(tmp_path):
    cases = chapter(tugboat(tmp_path, {"jerk": {}, "escort": ESCORT})).cases()
    clauses = [case.clause for case in cases if case.stores != 50]
    assert clauses == ["3.7.1.1.1", "3.7.1.1.2", "App. 3, 2.4.1", "App. 3, 2.4.2"]


@pytest.mark.parametrize(("deepest", "short"), [(5.93, True), (5.95, False)])
def test_her_deepest_tow_is_within_one_per_cent_of_her_greatest_draught(tmp_path, deepest, short):
    box = tugboat(tmp_path, {"greatest_draught": 6})
    analysis = box.analysis(
        *(box.loaded(d, 7, id=k, regime="towing") for k, d in (("A", 5), ("B", deepest)))
    )
    said = analysis.rules.paged["tug"].unevaluated(analysis.survey)
    assert ["No towing case reaches" in str(each) for each in said] == [True] * short


@pytest.mark.parametrize(("closure", "asked"), [("open", True), ("weathertight", False)])
def test_a_tug_with_no_door_is_asked_for_one(tmp_path, closure, asked):
    lacking = chapter(tugboat(tmp_path, openings=[door(40, closure)])).not_supplied()
    assert ("openings (closure: weathertight)" in lacking) == asked
