"""3.1.1: what each generated case of a passenger ship carries."""

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.rules.rs2018 import passenger_loads
from booklet.vessel.kinds.passenger import Passengers
from tests.rules.surveys import standard_cases
from tests.rules.test_passenger import CONTRACT, HEELS, ferry
from tests.ships import checks, tank

LIGHT = {"mass": 800, "lcg": 20, "vcg": 3.0}
FUEL = [tank("F", "fuel", [18, 22, -1, 1, 0, 2.5])]  # 20 t
SALOON = {"name": "Saloon", "count": 120, "lcg": 18, "level": 6, "seat_height": 0.4}
CABINS = {"name": "Cabins", "count": 20, "lcg": 30, "level": 3}
SUN_DECK = {"name": "Sun deck", "count": 60, "lcg": 22, "level": 8, "open": True}
FULL = CONTRACT | {
    "places": [CABINS, SALOON, SUN_DECK],
    "luggage": [{"name": "Luggage", "mass": 3, "lcg": 25, "vcg": 4}],
    "vehicles": [
        {
            "name": "Cars",
            "count": 10,
            "mass": 2,
            "height": 0.6,
            "level": 6,
            "rectangle": [0, 30, -4, 4],
        }
    ],
}


def generated(folder, passengers, **keys):
    return ferry(folder, passengers, standard_cases=True, lightship=LIGHT, tanks=FUEL, **keys)


def items(case):
    return [(each.mass, each.lcg, each.vcg) for each in case.loads if each.kind == "item"]


def test_the_seven_cases(tmp_path):
    cases = generated(tmp_path, FULL).cases()
    at_sea = list(cases.values())[2:]
    assert [(case.id, case.clause, round(case.displacement - 800, 6)) for case in at_sea] == [
        ("loaded-100", "3.1.1.1", 15 + 3 + 20 + 20),
        ("loaded-50", "3.1.1.7", 15 + 3 + 20 + 10),
        ("loaded-10", "3.1.1.2", 15 + 3 + 20 + 2),
        ("passengers-100", "3.1.1.3", 15 + 3 + 20),
        ("passengers-10", "3.1.1.4", 15 + 3 + 2),
        ("ballast-100", "3.1.1.5", 20),
        ("ballast-10", "3.1.1.6", 2),
    ]
    expected = [(1.5, 30, 4), (9, 18, 6.7), (4.5, 22, 9), (3, 25, 4), (20, 15, 6.6)]
    assert items(cases["loaded-10"]) == [pytest.approx(each) for each in expected]
    assert [set(checks(case)) >= HEELS for case in at_sea] == [True] * 5 + [False] * 2


def test_the_contract_alone_puts_them_as_high_as_the_crowd(tmp_path):
    verdict = generated(tmp_path, CONTRACT).analysis().verdict()
    ids = ["loaded-100", "loaded-50", "loaded-10", "ballast-100", "ballast-10"]
    assert [case.id for case in verdict.cases[2:]] == ids
    assert items(verdict.cases[2]) == [pytest.approx((15, 20, 9))]
    assert verdict.complies


def test_without_their_places_the_cases_are_not_evaluated(tmp_path):
    verdict = generated(tmp_path, {"count": 200}).analysis().verdict()
    assert ["“places”" in str(each) for each in verdict.not_evaluated] == [True] * 3
    assert not verdict.complies


def test_only_the_first_case_may_take_no_ballast(tmp_path):
    cases = standard_cases(generated(tmp_path, FULL)).values()
    assert [case.stores for case in cases] == [100, 50, 10, 100, 10, 100, 10]
    assert [case.id for case in cases if not case.ballast_allowed] == ["loaded-100"]


def test_with_no_cargo_listed_her_holds_are_filled(tmp_path):
    holds = [{"id": "H", "box": [10, 30, -4, 4, 1, 4]}]
    box = generated(tmp_path, CONTRACT, holds=holds)
    assert box.analysis().verdict(["loaded-100"]).cases[0].draught == pytest.approx(3.0)


@pytest.mark.parametrize(
    ("places", "expected"),
    [
        ([CABINS, SALOON, SUN_DECK], [(4.5, 18, 6.7), (1.5, 30, 4), (9, 18, 6.7)]),
        ([SUN_DECK | {"count": 200}], []),
    ],
)
def test_iced_she_has_nobody_on_the_open_decks(tmp_path, places, expected):
    box = generated(tmp_path, CONTRACT | {"places": places}, ship={"icing": "full"})
    iced = box.cases({"id": "loaded-10-ice"})["loaded-10-ice"]
    assert items(iced) == [pytest.approx(each) for each in expected]


def test_their_shelter_is_her_highest_enclosed_place():
    assert passenger_loads.shelter(Passengers.model_validate(FULL)).title.en == "Saloon"


def test_another_of_her_types_does_not_take_the_passengers_cases(tmp_path):
    box = generated(tmp_path, FULL, ship={"type": ["ro-ro", "passenger"]})
    clauses = {case.id: case.clause for case in box.analysis().rules.standard_cases}
    assert (clauses["loaded-100"], clauses["passengers-loaded-100"]) == ("3.2.1.1", "3.1.1.1")


def test_frozen_cases_give_the_same_figures(tmp_path):
    def figures(cases):
        return [(key, check.id, check.value) for key in cases for check in cases[key].checks]

    box = generated(tmp_path, FULL, ship={"icing": "full"})
    analysis = box.analysis()
    before = {case.id: case for case in analysis.verdict().cases}
    frozen = yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]
    box.file["standard_cases"] = False
    assert figures(box.cases(*frozen)) == [
        pytest.approx(each, abs=1e-4) for each in figures(before)
    ]


def test_another_type_carries_her_persons_in_her_own_cases(tmp_path):
    holds = [{"id": "H", "box": [10, 30, -4, 4, 1, 4]}]
    cases = generated(tmp_path, CONTRACT, holds=holds, ship={"type": "dry-cargo"}).cases()
    aboard = [key for key, case in cases.items() if pytest.approx((15, 20, 9)) in items(case)]
    assert aboard == ["loaded-100", "loaded-50", "loaded-10", "ballast-100", "ballast-10"]
    assert cases["loaded-100"].draught == pytest.approx(3.0)
