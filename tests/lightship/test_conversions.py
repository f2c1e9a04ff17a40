"""The light ship of a file that extends another."""

import pytest
import yaml

import booklet
from booklet.analysis.pipeline import Analysis
from tests.lightship.yard import FROM_READINGS, KM, LIGHT, by_id, ship, weight, with_heights
from tests.ships import tank

READINGS = {"inclining": with_heights([1.5] * 8)}
SPONSONS = [
    {"id": "P", "box": [10, 50, -6, -4.9, 0, 4]},
    {"id": "S", "box": [10, 50, 4.9, 6, 0, 4]},
]
CRANE = weight(10, vcg=5.82, id="crane")
WEIGHED = {"changes": [CRANE], "weighing": {"mass": 1210, "lcg": 30}}


def converted(folder, light, child, **keys):
    ship(folder, light, **keys).write(ship(folder, LIGHT).loaded(3.5, 2.6))
    (path := folder / "child.yaml").write_text(yaml.safe_dump({"extends": "vessel.yaml", **child}))
    return booklet.load(path)


def warned(vessel, words):
    return any(words in each.message for each in vessel.warnings)


def test_her_test_is_worked_without_the_sponsons_that_she_got_later(tmp_path):
    child = {"buoyant": SPONSONS, "lightship": {"changes": [weight(10, vcg=2)]}}
    vessel = converted(tmp_path, FROM_READINGS | READINGS, child)
    (tmp_path / "alone.yaml").write_bytes(vessel.model["vessel.yaml"])
    for each in (vessel, booklet.load(tmp_path / "alone.yaml")):
        light = Analysis(each).lightship
        assert (light.origin.mass, light.vcg) == pytest.approx((1200, KM - 1.5))


@pytest.mark.parametrize(
    "child",
    [
        {"buoyant": {"replace": []}},
        {"buoyant": [{"id": "P", "remove": True}]},
        {"hull": {"box": [0, 60, -5.1, 5.1, 0, 6]}},
        {"dimensions": {"lpp": 59}},
    ],
)
def test_readings_are_never_worked_on_another_form(tmp_path, child):
    with pytest.raises(booklet.InputError, match="hold only for her earlier form"):
        converted(tmp_path, FROM_READINGS | READINGS, child, buoyant=SPONSONS)
    vessel = converted(tmp_path, LIGHT | READINGS, child, buoyant=SPONSONS)
    assert vessel.file.lightship.inclining is None
    assert warned(vessel, "are left out")


def test_an_exempt_ship_is_held_to_the_limits_of_a_conversion(tmp_path):
    child = {"lightship": {"changes": [weight(80, vcg=0.1)], "weighing": {"mass": 1280, "lcg": 30}}}
    keys = {"ship": {"international_voyages": False}}
    light = Analysis(converted(tmp_path, LIGHT | {"basis": "exempt"}, child, **keys)).lightship
    assert light.vcg == pytest.approx(1.2 * 3.4)
    assert (by_id(light.triggers)["load"].passed, light.preliminary) == (False, True)


@pytest.mark.parametrize("report", [{}, {"report": {"number": "7"}}])
def test_only_a_test_makes_an_estimate_final(tmp_path, report):
    child = {"lightship": LIGHT | {"mass": 1210} | report}
    vessel = converted(tmp_path, LIGHT | {"basis": "estimate"}, child)
    assert Analysis(vessel).lightship.preliminary is (not report)


def test_the_old_figures_copied_do_not_undo_a_conversion(tmp_path):
    with pytest.raises(booklet.InputError, match="would replace the inherited `changes`"):
        converted(tmp_path, LIGHT | WEIGHED, {"lightship": LIGHT})


@pytest.mark.parametrize(
    ("child", "words", "expected"),
    [
        ({"lightship": {"changes": [weight(1, id="crane")]}}, "made and weighed", True),
        ({"lightship": {"changes": [{"id": "crane", "remove": True}]}}, "made and weighed", True),
        ({"lightship": {"changes": [weight(1, id="second")]}}, "made and weighed", False),
        ({"buoyant": SPONSONS}, "light ship is as it was", True),
        ({"tanks": [tank("T", "ballast", [5, 9, -2, 2, 0, 1])]}, "light ship is as it was", True),
        ({"lightship": {"solid_ballast": [weight(40)]}}, "only lists", True),
    ],
)
def test_a_slip_that_would_lose_a_weight_gets_a_warning(tmp_path, child, words, expected):
    assert warned(converted(tmp_path, LIGHT | WEIGHED, child), words) is expected


def test_the_order_of_equal_tanks_settles_nothing(tmp_path):
    tanks = [
        tank(f"{content}{x}", content, [x, x + 4, -2, 2, z, z + 1])
        for content, z in (("ballast", 0), ("fuel", 1))
        for x in (20, 24, 32, 36)
    ]
    keys = {"standard_cases": True, "operating_limits": {"least_draught_aft": 2.07}}
    found = []
    for order in (tanks, tanks[::-1]):
        analysis = ship(tmp_path, LIGHT, tanks=order, **keys).analysis()
        filled = {
            plan.id: {key for key, share in plan.tanks.items() if share}
            for plan in analysis.cases.all
        }
        found.append((filled, {each.tank.key for each in analysis.ship.liquids.combination}))
    assert found[0] == found[1]
    assert any(key.startswith("ballast") for key in found[0][0]["ballast-10"])
