"""Whatever floats gets finite figures, and whatever is unsafe or unknown does not comply."""

import dataclasses
import math

import pytest

from booklet.results import from_json, to_json
from tests.ships import Box, checks, tank


def numbers(value):
    if dataclasses.is_dataclass(value):
        value = vars(value)
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for member in value:
            yield from numbers(member)
    elif isinstance(value, float):
        yield value


def assert_sound(verdict):
    assert all(map(math.isfinite, numbers(verdict)))
    for case in verdict.cases:
        assert case.complies == all(check.passed is True for check in case.checks)
        for check in case.checks:
            assert check.value is not None or not check.passed or check.id == "flooding_angle"


LOADINGS = {
    "loll": (5, 9.3, {}),
    "loll against a list": (5, 9.3, {"tcg": 0.01}),
    "a large list": (5, 6, {"tcg": 1.9}),
    "capsized by a list": (5, 7, {"tcg": -6}),
    "capsized by her KG": (5, 14, {}),
    "on her beam ends": (5, 5, {"tcg": 9}),
    "very light": (0.01, 5, {}),
    "nearly sunk": (9.999, 5, {}),
    "nearly sunk, by the head": (9.9, 5, {"lcg": 50.3}),
    "bow in the air": (2, 5, {"lcg": 15}),
    "stern under water": (7, 5, {"lcg": 38}),
}


@pytest.mark.parametrize("name", LOADINGS)
@pytest.mark.parametrize("fitted", [False, True])
def test_an_awkward_case(tmp_path, name, fitted):
    draught, kg, keys = LOADINGS[name]
    fittings = {
        "ship": {"icing": "half"} if draught < 9 else {},
        "windage_allowance": True,
        "buoyant": [{"id": "poop", "box": [0, 20, -10, 10, 10, 13]}],
        "openings": [
            {"id": "V", "at": [50, 3, 14]},
            {"id": "D", "at": [20, 9, 10.1], "leads_to": "poop", "mirrored": True},
        ],
        "wells": [{"id": "W", "box": [80, 90, -5, 5, 10, 10.2]}],
        "tanks": [tank("F", "fuel", [40, 45, -3, 3, 0, 2])],
        "free_surfaces": {"method": "shift"},
    }
    box = Box(tmp_path, lightship={"mass": 10}, **fittings if fitted else {})
    verdict = box.analysis(box.loaded(draught, kg, **keys)).verdict()
    assert_sound(verdict)
    assert not verdict.complies
    assert (verdict.cases[0].heel is None) == name.startswith(("capsized", "on her"))


def test_an_opening_under_water_fails_everything_that_needs_a_curve(tmp_path):
    box = Box(tmp_path, openings=[{"id": "V", "at": [50, 10, 4]}])
    verdict = box.analysis(box.loaded(5, 6)).verdict()
    assert_sound(verdict)
    assert verdict.cases[0].flooding_angle == 0
    passed = {check.id for check in verdict.cases[0].checks if check.passed}
    assert passed == {"gm", "acceleration", "draught"}


@pytest.mark.parametrize(
    "keys",
    [
        {"standard_cases": True},
        {"summer": 10, "ship": {"icing": "full"}},
        {"lightship": {"mass": 5}, "standard_cases": True},
        {"lightship": {"mass": 19_000}, "standard_cases": True},
        {"lightship": {"vcg": 19, "tcg": 3}, "standard_cases": True, "openings": None},
    ],
    ids=["no tanks or holds", "no freeboard", "very light", "over her marks", "lopsided"],
)
def test_the_whole_booklet_of_an_awkward_vessel(tmp_path, keys):
    results = Box(tmp_path, **keys).analysis().results()
    assert_sound(results)
    assert not results.complies
    assert all(row.windage_lever > 0 for row in results.windage)
    assert to_json(from_json(to_json(results))) == to_json(results)


@pytest.mark.parametrize("end", [80, 90])
def test_cargo_to_a_summer_draught_at_the_deck(tmp_path, end):
    holds = [{"id": "H", "box": [10, end, -9, 9, 1, 10]}]
    verdict = Box(tmp_path, summer=10, standard_cases=True, holds=holds).analysis().verdict()
    assert_sound(verdict)
    assert not verdict.complies


def test_the_origin_changes_nothing(tmp_path):
    def case(aft):
        box = Box(
            tmp_path,
            dimensions={"x_ap": aft},
            ship={"icing": "full"},
            windage_allowance=True,
            standard_cases=True,
            holds=[{"id": "H", "box": [aft + 10, aft + 85, -9, 9, 1, 10]}],
            openings=[{"id": "V", "at": [aft + 10, 3, 15]}],
        )
        found = box.cases({"id": "loaded-100-ice"})["loaded-100-ice"]
        values = [check.value for check in found.checks]
        return [found.lcg - aft, found.draught_aft, found.trim, found.kg_max, *values]

    assert case(-50) == pytest.approx(case(0), abs=1e-5)


def test_twin_hulls(tmp_path):
    """Each is 4 m wide, and a box joins them above the water."""
    box = Box(
        tmp_path,
        hull={"box": [0, 100, -10, 10, 8, 10]},
        buoyant=[
            {"id": "port", "box": [0, 100, -10, -6, 0, 9]},
            {"id": "starboard", "box": [0, 100, 6, 10, 0, 9]},
        ],
        summer=8.5,
        lightship={"vcg": 8},
    )
    results = box.analysis(box.loaded(2, 6)).results()
    assert_sound(results)
    case, inertia = results.cases[0], 2 * 100 * (4**3 / 12 + 4 * 8**2)
    assert (case.draught, case.gm) == pytest.approx((5, 2.5 + inertia / 4000 - 6))
    assert checks(case)["weather"].passed is not None
