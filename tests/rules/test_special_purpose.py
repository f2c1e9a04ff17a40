"""3.6: the cases of factory and research ships, and the criteria that they borrow."""

import pytest

from booklet.errors import InputError
from tests.rules.section import ANGLE, Section
from tests.rules.surveys import standard_cases
from tests.rules.test_passenger import CONTRACT, CROWDING, DRAUGHT, KM, heel
from tests.rules.test_passenger_cases import FUEL, LIGHT
from tests.ships import Box, checks


def load(name, mass, vcg=2.0):
    return [{"name": name, "mass": mass, "lcg": 20, "vcg": vcg}]


RESEARCH = {"kind": "research"}
FACTORY = {
    "kind": "factory",
    "tare_and_salt": load("Tare", 50),
    "production": load("Fish meal", 300),
    "in_processing": load("Raw fish", 8, 6.5),
}


def special(folder, own, length=40.0, depth=6.0, ship=(), passengers=CONTRACT, **keys):
    ship = {"type": "special-purpose", "speed": 12, **dict(ship)}
    return Box(
        folder, length, 10.0, depth, ship=ship, special_purpose=own, passengers=passengers, **keys
    )


def verdict(folder, own, **keys):
    box = special(folder, own, standard_cases=True, lightship=LIGHT, tanks=FUEL, **keys)
    return box.analysis().verdict()


def loads(folder, own):
    """Without the 15 t of her personnel."""
    cases = standard_cases(special(folder, own)).values()
    return [
        (c.id, c.clause, c.stores, round(sum(i.mass for i in c.load.items) - 15, 6)) for c in cases
    ]


def test_a_factory_ships_cases(tmp_path):
    assert loads(tmp_path, FACTORY) == [
        ("tare-100", "3.6.1.1", 100, 50),
        ("tare-50", "App. 1, 3.5.2", 50, 50),
        ("processing-25", "3.6.1.4", 25, 50 + 8),
        ("part-production-10", "3.6.1.3", 10, 60 + 40),
        ("production-10", "3.6.1.2", 10, 300),
    ]


def test_a_load_that_is_not_given_leaves_its_cases_unevaluated(tmp_path):
    found = verdict(tmp_path, {k: v for k, v in FACTORY.items() if k != "production"})
    assert ["special_purpose.production" in str(each) for each in found.not_evaluated] == [True] * 2
    assert not found.complies


def test_a_research_ships_cases(tmp_path):
    assert loads(tmp_path, RESEARCH | {"cargo": load("Stores", 70)}) == [
        ("personnel-100", "3.6.2.1", 100, 0),
        ("personnel-50", "3.6.2.2", 50, 0),
        ("personnel-10", "3.6.2.3", 10, 0),
        ("loaded-100", "3.6.2.4", 100, 70),
        ("loaded-50", "3.6.2.4", 50, 70),
        ("loaded-10", "3.6.2.4", 10, 70),
    ]


def test_her_holds_are_filled_unless_she_is_said_to_carry_no_cargo(tmp_path):
    holds = [{"id": "H", "box": [10, 30, -4, 4, 1, 4]}]
    assert verdict(tmp_path, RESEARCH, holds=holds).cases[5].draught == pytest.approx(4.8)
    assert len(verdict(tmp_path, RESEARCH | {"cargo": []}, holds=holds).cases) == 5


def test_her_personnel_crowd_even_in_ballast(tmp_path):
    found = checks(special(tmp_path, RESEARCH).case(DRAUGHT, 3.5, purpose="ballast"))
    assert found["crowding_heel"].value == pytest.approx(heel(3.5, cosine=CROWDING), abs=ANGLE)
    assert "crowding_turning_heel" in found


@pytest.mark.parametrize(
    ("own", "length", "limit"),
    [
        (FACTORY, 70.0, 0.35),
        (FACTORY, 70.1, 0.15),
        (FACTORY | {"single_deck": False}, 40.0, 0.15),
        (FACTORY | {"continuous_superstructure": True}, 40.0, 0.15),
        (RESEARCH, 40.0, 0.15),
    ],
)
def test_the_least_gm_at_sea(tmp_path, own, length, limit):
    box = special(tmp_path, own, length)
    cases = box.cases(
        *(box.loaded(DRAUGHT, KM - limit + by, id=f"c{n}") for n, by in enumerate((-0.002, 0.002)))
    )
    found = [checks(case)["gm"] for case in cases.values()]
    assert [(check.limit, check.passed) for check in found] == [(limit, True), (limit, False)]


@pytest.mark.parametrize(
    ("own", "gm", "passed"),
    [(FACTORY, 0.052, [True]), (FACTORY, 0.048, [False]), (RESEARCH, 0.048, [])],
)
def test_the_light_ships_gm(tmp_path, own, gm, passed):
    box = special(tmp_path, own, lightship={"mass": 1025, "lcg": 20, "vcg": KM - gm})
    light = box.cases({"id": "light", "purpose": "lightship"})["light"]
    assert [check.passed for check in light.checks] == passed


@pytest.mark.parametrize(
    ("rules", "own", "clause", "limit"),
    [
        ("rs-2018", RESEARCH, "2.4.7", 0.20),
        ("rs-2018", FACTORY, "2.2.1", 0.25),
        ("rs-2018", FACTORY | {"like_supply_vessel": True}, "2.2.1", 0.25),
        ("rs-2024", RESEARCH, "2.4.9", 0.20),
        ("rs-2024", FACTORY, "2.2.1.2", 0.25),
    ],
)
def test_ice_does_not_ease_a_factory_ships_curve(tmp_path, rules, own, clause, limit):
    box = special(tmp_path, own, rules=rules, ship={"area": "R2", "icing": "full"})
    check = checks(box.case(DRAUGHT, 3.0, iced=True))["gz_max"]
    assert (check.clause, check.limit) == (clause, limit)


@pytest.mark.parametrize(
    ("rules", "alike", "clause", "passed"),
    [
        ("rs-2018", False, "2.2.", False),
        ("rs-2018", True, "3.11.5", True),
        ("rs-2024", True, "3.11.4", True),
    ],
)
def test_a_ship_like_a_supply_vessel_may_have_an_early_maximum(
    tmp_path, rules, alike, clause, passed
):
    box = special(tmp_path, RESEARCH | {"like_supply_vessel": alike}, depth=3.7, rules=rules)
    peak = Section(box, DRAUGHT, 3.0).peak(15, 25)
    check = checks(box.case(DRAUGHT, 3.0))["gz_max_angle"]
    assert check.value == pytest.approx(peak, abs=0.1)
    assert (check.clause[: len(clause)], check.passed) == (clause, passed)


@pytest.mark.parametrize(
    ("own", "keys", "message"),
    [
        (None, {}, "special_purpose: missing"),
        (RESEARCH, {"passengers": None}, "passengers: missing. 3.6.3"),
        (RESEARCH | {"production": []}, {}, "production: it is for a factory ship"),
        (
            RESEARCH,
            {"rules": "imo-2008"},
            "imo-2008 does not cover the ship type `special-purpose`",
        ),
        (
            RESEARCH,
            {"passengers": CONTRACT | {"cargo": load("Mail", 1)}},
            "only the cases of 3.1.1",
        ),
    ],
)
def test_what_is_refused(tmp_path, own, keys, message):
    with pytest.raises(InputError, match=message) as refusal:
        special(tmp_path, own, **keys).case(DRAUGHT, 3.0)
    assert len(refusal.value.problems) == 1
