"""1.5 and Appendix 2 of the rules for units, on the box of `yard`."""

import math

import pytest

from booklet.errors import InputError
from booklet.rules.findings import Margins, Worst
from booklet.rules.modu2022 import inclining, lightship
from booklet.vessel.lightship_keys import Inclining
from tests.lightship.yard import KM, LIGHT, PATTERN, SIDES, SISTER, by_id, moved, ship, weight

LEVELS = {"aft": 15.0, "middle": 14.0, "fore": 13.0}
CALM = {"wind": [{"speed": 1.0}, {"speed": 2.0}], "wave_height": 0.25, "clearance": 2.0}
OPERATING = 60 * 10 * 4.0 * 1.025


def trial(heights=(2.0,) * 8, mass=4.0, levels=LEVELS, **keys):
    """At 2 m in fresh water she displaces 1200 t. Each shift moves `mass` through 8 m."""
    shifts = [
        {
            "mass": mass,
            "distance": 8.0 * way,
            "deflections": {n: base * way * 8 * mass / (1200 * gm) for n, base in levels.items()},
        }
        for way, gm in zip(PATTERN, heights, strict=False)
    ]
    afloat = {"draughts": {"aft": 2.0, "midship": 2.0, "fore": 2.0}, "water_density": 1.0}
    return afloat | {"levels": levels, "shifts": shifts, "record": CALM} | keys


def unit(folder, light, kind="floating-platform", **operating):
    keys = {"rules": "rs-modu-2022", "ship": {"type": kind}, "windage_allowance": None}
    keys["unit"] = {"operating": operating, "survival": {}}
    return ship(folder, light, **keys).analysis()


def from_readings(folder, test):
    light = {"mass": None, "lcg": None, "vcg": None, "inclining": test}
    return unit(folder, light).lightship


def reviewed(folder, light, margins=None, kind="floating-platform"):
    own = unit(folder, light, kind).ship
    return lightship.review(own, own.file.lightship, own.reckoning.carried(), margins, None)


@SIDES
@pytest.mark.parametrize(("gm", "limit"), [(1.0, 0.05), (2.0, 0.08), (2.5, 0.10), (5.0, 0.20)])
def test_the_probable_error_has_a_limit_of_its_own(gm, limit, share):
    # Eight readings at ±s: ε = 5.4·√(8s²/(8·7)). A ship's limits would be from 0.04 to 0.09.
    off = share * limit * math.sqrt(7) / 5.4
    error = by_id(inclining.scatter([gm + off, gm - off] * 4).findings)["probable_error"]
    assert (error.value, error.limit) == pytest.approx((share * limit, limit))
    assert (error.passed, error.clause) == (share < 1, "App. 2.1, 5.4.2")


@SIDES
@pytest.mark.parametrize(("gm", "lever", "limit"), [(2, 3, 0.1), (4, 0.7, 0.07), (0.5, 1, 0.04)])
def test_the_error_is_held_to_the_worst_case_whatever_its_displacement(gm, lever, limit, share):
    found = inclining.effect(share * limit, Margins(Worst(gm, 9e4), Worst(lever, 9e4)))
    assert (found.limit, found.passed) == (pytest.approx(limit), share < 1)


def test_a_good_test_by_hose_levels_gives_the_light_ship(tmp_path):
    light = from_readings(tmp_path, trial())
    assert (light.mass, light.vcg) == pytest.approx((1200, KM - 2.0))
    assert light.inclining.accepted
    assert not light.preliminary
    found = by_id(light.inclining.conditions)
    assert found["gm"].limit == pytest.approx(0.05 * (KM - 2.0))
    assert found["greatest_heel"].value == pytest.approx(math.degrees(math.atan(64 / 2400)))


def test_each_condition_has_the_limit_of_its_clause(tmp_path):
    tanks = residues(2.4, 1.2)
    surplus = [weight(30), weight(99, id="b", kind="ballast")]
    found = by_id(from_readings(tmp_path, trial(surplus=surplus, **tanks)).inclining.conditions)
    expected = {
        "surplus": (30, 0.04 * 1200),
        "residue": (2.4 / 1200, 0.002 * 2),
        "returned": (0, 0.01 * 64),
        "wind": (2, 2),
        "waves": (0.25, 0.25),
    }
    for key, figures in expected.items():
        assert (found[key].value, found[key].limit) == pytest.approx(figures)


def test_quadrants_are_read_in_degrees(tmp_path):
    angle = math.degrees(math.atan(32 / 2400))
    shifts = [
        {"mass": 4, "distance": 8 * way, "angles": {"a": way * angle, "b": way * angle}}
        for way in PATTERN
    ]
    light = from_readings(tmp_path, trial(levels={}, quadrants=["a", "b"], shifts=shifts))
    assert light.vcg == pytest.approx(KM - 2.0)
    assert not light.preliminary


def test_a_poor_test_loses_its_probable_error(tmp_path):
    light = from_readings(tmp_path, trial([2.1, 1.9] * 4))
    assert not light.inclining.accepted
    assert light.vcg == pytest.approx(KM - (2.0 - 5.4 * 0.1 / math.sqrt(7)))


def residues(*moments):
    tanks = [{"id": f"t{n}", "state": "residue", "fsm": fsm} for n, fsm in enumerate(moments)]
    return {"fsm": sum(moments), "record": CALM | {"tanks": tanks}}


CONDUCT = {
    "missing": lambda share: {"missing": [weight(24 * share)]},
    "surplus": lambda share: {"surplus": [weight(48 * share), weight(99, id="b", kind="ballast")]},
    "list": lambda share: {"heel": -0.3 * share},
    "least_heel": lambda share: {"mass": 150 * math.tan(math.radians(1 / share))},
    "greatest_heel": lambda share: {"mass": 150 * math.tan(math.radians(5 * share))},
    "instruments": lambda share: {"levels": LEVELS | {"fore": 13 / share}},
    "wind": lambda share: {"record": CALM | {"wind": [{"speed": 2 * share}]}},
    "waves": lambda share: {"record": CALM | {"wave_height": 0.25 * share}},
    "clearance": lambda share: {"record": CALM | {"clearance": 2 / share}},
    "residue": lambda share: residues(0.002 * 2400 * share),
    "residues": lambda share: residues(*[0.001 * 2400 * share] * 10),
    "stations": lambda share: {"draughts": {"aft": 2, "fore": 2}} if share > 1 else {},
}


@SIDES
@pytest.mark.parametrize("name", CONDUCT)
def test_a_test_that_was_badly_made_leaves_her_preliminary(tmp_path, name, share):
    light = from_readings(tmp_path, trial(**CONDUCT[name](share)))
    assert [each.id for each in light.inclining.conditions if not each.passed] == [name] * (
        share > 1
    )
    assert light.preliminary is (share > 1)


@pytest.mark.parametrize(
    ("keys", "count", "least"),
    [
        ({"levels": {"a": 13, "b": 13, "c": 12.9}}, 2, 3),
        ({"pendulums": {"a": 6, "b": 6, "c": 5.9}}, 2, 3),
        ({"pendulums": {"a": 6}, "quadrants": ["q", "r"]}, 2, 2),
    ],
)
def test_the_kind_of_instrument_that_comes_nearest_its_number_counts(keys, count, least):
    read = {"mass": 1, "distance": 1, "deflections": dict.fromkeys("abc", 1)}
    shifts = [read | {"angles": {"q": 1, "r": 1}}]
    test = Inclining.model_validate(trial(**{"levels": {}, "shifts": shifts} | keys))
    instruments, stations = inclining._read(test)
    assert (instruments.value, instruments.limit) == (count, least)
    assert (stations.value, stations.limit) == (3, 3)


def test_weights_that_are_not_brought_back_are_seen(tmp_path):
    found = by_id(from_readings(tmp_path, trial([2.0] * 7)).inclining.conditions)
    assert (found["returned"].value, found["returned"].passed) == (32, False)
    assert found["readings"].passed is False


def test_weather_that_was_not_recorded_is_not_a_pass(tmp_path):
    light = from_readings(tmp_path, trial(record={}))
    wind = by_id(light.inclining.conditions)["wind"]
    assert wind.passed is None
    assert "lightship.inclining.record.wind" in str(wind.note)
    assert light.preliminary


@SIDES
@pytest.mark.parametrize(("key", "limit"), [("mass", 12.0), ("lcg", 0.6), ("tcg", 0.1)])
def test_a_unit_of_a_series_is_weighed_to_one_per_cent(tmp_path, key, limit, share):
    weighing = {"mass": 1200, "lcg": 30, "tcg": 0}
    weighing[key] -= share * limit
    found = reviewed(tmp_path, LIGHT | SISTER | {"weighing": weighing}).triggers
    assert [each.id for each in found if not each.passed] == [f"weighed_{key}"] * (share > 1)


def test_a_weighing_finds_her_tcg_from_her_list_or_does_not_pass(tmp_path):
    weighing = {"draughts": {"aft": 2, "fore": 2}, "water_density": 1.0}
    found = [
        by_id(reviewed(tmp_path, LIGHT | SISTER | {"weighing": weighing | more}).triggers)
        for more in ({}, {"heel": 1.0})
    ]
    assert found[0]["weighed_tcg"].passed is None
    assert found[1]["weighed_tcg"].value == pytest.approx((KM - 3.4) * math.tan(math.radians(1)))


@SIDES
def test_her_vcg_may_rise_by_a_twentieth_of_her_least_gm(tmp_path, share):
    limit = 0.05 * 2000 * 1.2 / 1500
    sister = {"sister": SISTER["sister"] | {"test_displacement": 1500}}
    light, margins = LIGHT | SISTER | {"changes": moved(up=share * limit)}, Worst(1.2, 2000)
    (rise,) = reviewed(tmp_path, light | sister, Margins(margins, margins)).triggers
    assert (rise.limit, rise.passed) == (pytest.approx(limit), share < 1)
    assert reviewed(tmp_path, light, Margins(margins, margins)).triggers[0].passed is None


@SIDES
def test_a_survey_may_differ_from_the_log_by_a_hundredth_of_her_displacement(tmp_path, share):
    weighing = {"mass": 1300 + share * 0.01 * OPERATING, "lcg": 30}
    light = LIGHT | {"changes": [weight(100)], "weighing": weighing}
    (found,) = reviewed(tmp_path, light).triggers
    assert (found.clause, found.passed) == ("1.5.7.1", share < 1)


@SIDES
def test_a_weighing_is_held_to_her_operating_draught_and_not_her_load_line(tmp_path, share):
    weighing = {"mass": 1300 + share * 0.01 * 60 * 10 * 3.0 * 1.025, "lcg": 30}
    light = LIGHT | {"changes": [weight(100)], "weighing": weighing}
    own = unit(tmp_path, light, draught=3.0).ship
    review = lightship.review(own, own.file.lightship, own.reckoning.carried(), None, None)
    assert [each.passed for each in review.triggers] == [share < 1]


def test_a_unit_too_large_to_incline_keeps_the_vcg_of_her_design(tmp_path):
    light = unit(tmp_path, LIGHT | {"basis": "exempt"}).lightship
    assert (light.vcg, light.weighing_required) == (3.4, True)
    (said,) = reviewed(tmp_path, LIGHT | {"basis": "exempt"}).statements
    assert "too large to be inclined" in str(said)


def test_a_ships_hull_is_tested_as_a_ship(tmp_path):
    own = unit(tmp_path, LIGHT, "ship-shaped-unit").ship
    found = lightship.LIGHTSHIP.for_her(own).scatter([5.0] * 8)
    assert by_id(found.findings)["probable_error"].limit == pytest.approx(0.09)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"quadrants": ["aft"]}, "two instruments"),
        ({"shifts": [{"mass": 1, "distance": 1, "angles": {"q": 1}}]}, "list it in `quadrants`"),
        (residues(3.0) | {"fsm": 0}, "add up to 3"),
    ],
)
def test_a_record_at_odds_with_itself_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        from_readings(tmp_path, trial(**keys))
