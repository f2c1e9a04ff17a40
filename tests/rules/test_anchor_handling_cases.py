"""Appendix 3, 1.4 to 1.6 of 2018: her cases, and what they must prove."""

import pytest

from tests.rules.anchor_handler import INNER, OUTER, handler
from tests.ships import checks, tank


def working(folder, rig=(), **keys):
    gear = [{"id": "chain", "mass": 30, "lcg": 25, "vcg": 6.5}]
    return handler(
        folder,
        {"pins": [INNER, OUTER], "gear": gear, "greatest_draught": 3.0} | dict(rig),
        ship={"type": "other"},
        lightship={"mass": 1200, "vcg": 3.5},
        tanks=[
            tank("FO", "diesel", [20, 30, -2, 2, 0, 2.5], full=100),
            tank("MUD", "cargo", [10, 40, -2, 2, 2.5, 6], density=2.0),
        ],
        standard_cases=True,
        **keys,
    )


def test_the_cases_for_every_pair_of_pins_and_that_they_freeze(tmp_path):
    box = working(tmp_path)
    analysis = box.analysis()
    frozen = {c.id: c for c in analysis.generated_cases() if c.wire}
    assert {key: (c.wire.tension, c.wire.angle, c.tanks["FO"]) for key, c in frozen.items()} == {
        "anchor-deep-inner": (100, 5, 67),
        "anchor-light-inner": (100, 5, 10),
        "anchor-deep-outer": (60, 5, 67),
        "anchor-light-outer": (60, 5, 10),
    }
    deep, light = analysis.verdict(["anchor-deep-inner", "anchor-light-inner"]).cases
    assert checks(deep)["draught"].value == pytest.approx(3.0, abs=1e-4)
    assert checks(light)["draught"].value == pytest.approx(1240 / 615, abs=1e-4)
    again = box.analysis(*(c.model_dump(mode="json", exclude_none=True) for c in frozen.values()))
    (same,) = again.verdict(["anchor-deep-inner"]).cases
    assert (same.displacement, same.kg) == pytest.approx((deep.displacement, deep.kg))
    assert not [each for each in unevaluated(again) if "nchor" in each]


def unevaluated(analysis):
    chapter = analysis.rules.paged["anchor_handling"]
    return list(map(str, [*analysis.cases.not_evaluated, *chapter.unevaluated(analysis.survey)]))


def test_a_designer_cannot_leave_the_design_tension_or_draught_unchecked(tmp_path):
    eased = {"id": "anchor-deep-inner", "wire": {"tension": 50, "angle": 5, "pins": "inner"}}
    assert any(
        "tension of 100.0 t" in each for each in unevaluated(working(tmp_path).analysis(eased))
    )
    too_deep = working(tmp_path, {"greatest_draught": 4.5}).analysis()
    assert any("“greatest_draught”" in each for each in unevaluated(too_deep))
    box = handler(tmp_path)
    assert not box.analysis(box.loaded(3, 3)).verdict().complies
    assert box.analysis(box.loaded(3, 3, wire={"tension": 100, "angle": 5})).verdict().complies


def test_an_eased_wire_proves_no_draught(tmp_path):
    """1.6 asks for the design tension at both ends of the draughts that she may work at."""
    design, eased = {"tension": 100, "angle": 5}, {"tension": 1, "angle": 5}

    def lacking(box, draught):
        cases = box.loaded(3, 3, wire=design), box.loaded(draught, 3, id="eased", wire=eased)
        return " ".join(unevaluated(box.analysis(*cases)))

    assert "“greatest_draught”" in lacking(handler(tmp_path, {"greatest_draught": 4}), 4)
    box = handler(tmp_path)
    assert "“eased”, 4.00 m" in lacking(box, 4)
    assert "“eased”, 2.00 m" in lacking(box, 2)
    assert not lacking(box, 3.02)


def test_her_cases_have_the_stores_of_1_4(tmp_path):
    cases = handler(tmp_path).analysis().rules.paged["anchor_handling"].cases()
    assert {case.clause: case.stores for case in cases} == {
        "App. 3, 1.4.1": 67,
        "App. 3, 1.4.2": 10,
    }


@pytest.mark.parametrize(("deepest", "short"), [(3.95, True), (3.97, False)])
def test_her_deepest_case_is_within_one_per_cent_of_her_greatest_draught(tmp_path, deepest, short):
    box, wire = handler(tmp_path, {"greatest_draught": 4}), {"tension": 100, "angle": 5}
    cases = box.loaded(3, 3, wire=wire), box.loaded(deepest, 3, id="deep", wire=wire)
    said = unevaluated(box.analysis(*cases))
    assert [f"deeper than {deepest} m" in each for each in said] == [True] * short


@pytest.mark.parametrize(
    ("content", "lacking"), [("anti-roll", ["winch", "roll_reduction"]), ("ballast", ["winch"])]
)
def test_with_an_anti_roll_tank_she_must_say_how_it_is_used(tmp_path, content, lacking):
    box = handler(tmp_path, tanks=[tank("T", content, [20, 24, -6, 6, 3, 5])])
    found = box.analysis().rules.paged["anchor_handling"].not_supplied()
    assert list(found) == [f"anchor_handling.{key}" for key in lacking]
