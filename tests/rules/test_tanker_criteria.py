"""3.4: the criteria in port, coamings, and the allowable KG with full cargo tanks."""

import math

import pytest

from booklet.errors import InputError
from tests.rules.bounds import assert_bound
from tests.rules.section import Section, filled, rectangle
from tests.rules.tankers import STORE_MOMENT, inertia_at_5, large, small
from tests.ships import SEA, checks, tank

STORES = STORE_MOMENT / 1845  # m: the design combination, at a draught of 3 m


def in_port(box, draught=3.0, kg=3.0):
    return checks(box.case(draught, kg, purpose="port"))


@pytest.mark.parametrize(("rules", "clause"), [("rs-2018", "3.4.4.1"), ("rs-2024", "3.4.5.1")])
@pytest.mark.parametrize("gm", [0.149, 0.151])
def test_gm_in_port(tmp_path, rules, clause, gm):
    box = small(tmp_path, rules=rules)
    check = in_port(box, kg=box.km(3) - STORES - gm)["gm"]
    assert (check.value, check.clause, check.passed) == (pytest.approx(gm), clause, gm > 0.15)


@pytest.mark.parametrize("flooding", [19.9, 20.1])
def test_the_range_in_port_ends_at_the_flooding_angle(tmp_path, flooding):
    height = 3 + 5 * math.tan(math.radians(flooding))
    box = small(tmp_path, openings=[{"id": "V", "at": [30, 5, height], "mirrored": True}])
    found = in_port(box)
    assert found["range_in_port"].value == pytest.approx(flooding, abs=0.01)
    assert found["range_in_port"].passed == (flooding > 20)
    assert "weather" not in found


@pytest.mark.parametrize("vanishing", [19.8, 20.2])
def test_the_range_in_port_ends_at_the_vanishing_angle(tmp_path, vanishing):
    box = small(tmp_path)
    kg = Section(box, 5.7, 0.0).gz(vanishing) / math.sin(math.radians(vanishing))
    check = in_port(box, 5.7, kg - STORE_MOMENT / box.displacement(5.7))["range_in_port"]
    assert (check.value, check.passed) == (pytest.approx(vanishing, abs=0.03), vanishing > 20)


def test_the_range_is_not_evaluated_without_openings(tmp_path):
    assert in_port(small(tmp_path, openings=None))["range_in_port"].passed is None


@pytest.mark.parametrize(
    ("rules", "cargo", "ballast", "asked"),
    [
        ("rs-2018", 6.0, 6.0, False),
        ("rs-2018", 6.02, 6.0, True),
        ("rs-2018", 6.0, 6.02, True),
        ("rs-2024", 6.0, 6.02, False),
        ("rs-2024", 6.02, 6.0, True),
        ("imo-2008", 8.0, 8.0, False),
    ],
)
def test_which_tanks_are_wide(tmp_path, rules, cargo, ballast, asked):
    bottom = tank("B", "ballast", [12, 24, -ballast / 2, ballast / 2, 0, 1])
    box = small(tmp_path, cargo, tanks=[bottom], rules=rules)
    assert ("range_in_port" in in_port(box)) == asked


def test_only_2024_asks_the_range_of_a_large_oil_tanker(tmp_path):
    assert "range_in_port" not in in_port(large(tmp_path), 6.0)
    assert in_port(large(tmp_path, rules="rs-2024"), 6.0)["range_in_port"].clause == "3.4.5.1"


def coaming(name, length, height):
    """8 m wide, amidships, and begun under the deck."""
    return {"id": name, "box": [30 - length / 2, 30 + length / 2, -4, 4, 5.5, 6 + height]}


def with_liquid(box, kg, length, height, density=SEA):
    mass = density * length * 8 * height
    displacement = 1845 + mass
    moment = 1845 * kg + STORE_MOMENT + mass * (6 + height / 2) + density * length * 8**3 / 12
    return box.km(displacement / (SEA * 600)) - moment / displacement


@pytest.mark.parametrize("gm", [0.149, 0.151])
def test_gm_with_water_in_a_coaming(tmp_path, gm):
    box = small(tmp_path, tanker={"coamings": [coaming("A", 20, 0.2)]})
    kg = (with_liquid(box, 0.0, 20, 0.2) - gm) * (1845 + SEA * 32) / 1845
    check = checks(box.case(3.0, kg))["gm_coamings"]
    assert (check.value, check.clause, check.passed) == (pytest.approx(gm), "3.4.1", gm > 0.15)


def test_2018_fills_every_coaming_with_sea_water_and_2024_one_with_the_heaviest_liquid(tmp_path):
    def gm(rules):
        ends = [[10, 20], [25, 35], [40, 50]]
        own = {"coamings": [{"id": f"A{x}", "box": [x, to, -4, 4, 6, 6.2]} for x, to in ends]}
        box = small(tmp_path, density=1.2, rules=rules, tanker=own)
        return checks(box.case(3.0, 3.0))["gm_coamings"].value

    box = small(tmp_path)
    assert gm("rs-2018") == pytest.approx(with_liquid(box, 3.0, 30, 0.2))
    assert gm("rs-2024") == pytest.approx(
        with_liquid(box, 3.0, 10, 0.2, 1.2), abs=1e-3
    )  # she trims


def test_water_in_a_coaming_that_would_sink_her_fails(tmp_path):
    box = small(tmp_path, tanker={"coamings": [coaming("A", 50, 5)]})
    check = checks(box.case(3, 3))["gm_coamings"]
    assert (check.value, check.sense, check.limit, check.passed) == (None, "at least", 0.15, False)


def test_in_2024_the_worst_coaming_governs(tmp_path):
    own = {"coamings": [coaming("A", 5, 0.2), coaming("B", 20, 0.2), coaming("C", 10, 0.2)]}
    box = small(tmp_path, rules="rs-2024", tanker=own)
    assert checks(box.case(3, 3))["gm_coamings"].value == pytest.approx(
        with_liquid(box, 3, 20, 0.2)
    )


@pytest.mark.parametrize(
    ("rules", "breadth", "height", "counted"),
    [
        ("rs-2018", 6.0, 0.1, True),
        ("rs-2024", 6.0, 0.3, False),
        ("rs-2024", 6.0, 0.301, True),
        ("rs-2024", 8.0, 0.1, True),
        ("imo-2008", 8.0, 0.5, False),
    ],
)
def test_which_coamings_count(tmp_path, rules, breadth, height, counted):
    box = small(tmp_path, breadth, rules=rules, tanker={"coamings": [coaming("A", 10, height)]})
    assert ("gm_coamings" in checks(box.case(3.0, 3.0))) == counted


def test_the_allowable_kg_is_safe_for_the_real_shift_of_full_tanks(tmp_path):
    """The work of the shift is the fall of the cargo's centre, below where it would be if solid."""
    box, deadweight, cargo = small(tmp_path), 1845 - 369, [rectangle(-4, 4, 1, 6)]
    (row,) = box.analysis().limits([1845.0])
    counted = 3 * inertia_at_5(12, 8, 5) * deadweight / (0.98 * 1440) / 1845
    solid = Section(box, 3.0, row.by_criterion["area_30"] - counted)

    def work(heel):
        fall = 3.45 * math.cos(math.radians(heel)) - filled(cargo, 0.98 * 40, heel)[2]
        return solid.under_curve(0, heel) - deadweight * fall / 1845

    at_rest = min(work(heel / 10) for heel in range(150))  # she lolls a little
    assert work(30) - at_rest == pytest.approx(0.055, abs=1e-4)
    by_sine = Section(box, 3.0, row.by_criterion["area_30"]).under_curve(0, 30)
    assert by_sine > 0.058


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ({"coamings": [{"id": "A", "box": [0, 9, -4, 4, 5, 6]}]}, "all of it is under the deck"),
        ({"coamings": [{"id": "A", "box": [9, 0, -4, 4, 6, 7]}]}, "must exceed"),
        ({"coamings": [{"id": "A", "box": [0, 9, -5.5, 5.5, 0, 0.3]}]}, "above the baseline"),
        ({"sequences": [{"case": "a", "stages": [{"C1": 98}, {"C1": 98.1}]}]}, "full at 98%"),
        ({"oil": False, "combination_carrier": True}, "is an oil tanker"),
        ({"breadths": {"C1": 5}}, "this tank has a shape"),
        ({"sequences": [{"case": "a", "stages": []}]}, "there is no stage"),
        ({"sequences": [{"case": "a", "stages": [{}]}]}, "no tank is worked"),
        ({"sequences": [{"case": "a", "stages": [{"FW": 0}]}]}, "no cargo or ballast tank `FW`"),
    ],
)
def test_a_mistake_gets_one_message(tmp_path, own, message):
    with pytest.raises(InputError, match=message) as refusal:
        small(tmp_path, tanker=own).analysis().verdict()
    assert len(refusal.value.problems) == 1


@pytest.mark.parametrize(
    ("box", "accepted", "refused"),
    [
        (lambda x: [30, x, -4, 4, 6, 7], 65.9, 66.1),
        (lambda y: [30, 40, y, 4, 6, 7], -5.99, -6.01),
        (lambda z: [30, 40, -4, 4, 6, z], 18, 18.1),
    ],
)
def test_the_bounds_of_a_coaming(tmp_path, box, accepted, refused):
    def tanker(value):
        return small(tmp_path, tanker={"coamings": [{"id": "A", "box": box(value)}]})

    assert_bound(tanker, accepted, refused, "no coaming on her deck can be there")


@pytest.mark.parametrize("rules", ["rs-2018", "imo-2008", ["rs-2018", "rs-2024", "imo-2008"]])
def test_sequences_that_nothing_would_check_are_refused(tmp_path, rules):
    own = {"sequences": [{"case": "a", "stages": [{"C1": 0}]}]}
    with pytest.raises(InputError, match="ask for no instructions"):
        small(tmp_path, 6.0, tanker=own, rules=rules).analysis().verdict()


def test_a_tank_with_only_a_table_needs_its_breadth(tmp_path):
    rows = "level,volume,lcg,tcg,vcg,inertia\n0,0,54,0,1,229\n5,280,54,0,3.5,229\n"
    (tmp_path / "C4.csv").write_text(rows)
    table = {"id": "C4", "content": "cargo", "density": 1.0, "calibration": "C4.csv"}
    with pytest.raises(InputError, match="Add that of C4"):
        small(tmp_path, 6.0, tanks=[table]).analysis().verdict()
    box = small(tmp_path, 6.0, tanks=[table], tanker={"breadths": {"C4": 7}})
    assert "range_in_port" in in_port(box)
