"""1.7: a passage outside her area of navigation."""

import re

import pytest
import yaml

import booklet
from booklet.cli.freezing import as_yaml
from booklet.errors import InputError
from tests.document.reading import composed
from tests.rules.section import Section
from tests.ships import Box, checks, tank, thin_tables

ON_PASSAGE = {"regime": "passage"}
TANKS = [
    tank("FO", "fuel", [48, 52, -2, 2, 2, 4]),
    tank("WB", "ballast", [30, 70, -10, 10, 0, 2], density=1.025),
]


def coaster(folder, area="unrestricted", passage=(), **keys):
    keys = {"ship": {"area": "R2"}, "passage": {"area": area, **dict(passage)}} | keys
    return Box(folder, **keys)


def sail(area):
    """Centred 30 m above the baseline."""
    return [{"id": "sail", "area": area, "x": 50, "z": 30}]


@pytest.mark.parametrize(("rules", "flooding"), [("rs-2018", 50), ("rs-2024", None)])
def test_it_is_checked_as_a_ship_of_those_waters(tmp_path, rules, flooding):
    box = coaster(tmp_path, rules=rules, windage=sail(1500))
    cases = box.cases(box.loaded(5, 7, id="home"), box.loaded(5, 7, id="away", **ON_PASSAGE))
    home, away = cases["home"], cases["away"]
    native = Box(tmp_path, rules=rules, windage=sail(1500)).case(5, 7)
    assert (home.weather.pressure, away.weather.pressure) == (252, 504)
    assert away.weather == native.weather
    assert away.kg_max == pytest.approx(native.kg_max)
    assert away.kg_max < home.kg_max
    assert getattr(checks(away).get("flooding_angle"), "limit", None) == flooding


def test_its_cases_carry_what_the_file_gives(tmp_path):
    passage = {"items": [{"id": "gear", "mass": 100, "lcg": 50, "vcg": 11}], "tanks": {"WB": 100}}
    cases = coaster(tmp_path, "R1", passage, tanks=TANKS, standard_cases=True).cases()
    light, ballast = 2050, 40 * 20 * 2 * 1.025
    for key, fuel in (("passage-100", 32), ("passage-10", 3.2)):
        assert cases[key].displacement == pytest.approx(light + ballast + 100 + fuel)
        assert (cases[key].clause, cases[key].weather.pressure) == ("1.7.1", 353)


@pytest.mark.parametrize(("tanks", "ballast"), [({}, 1640), ({"tanks": {}}, 0)])
def test_ballast_is_proposed_unless_the_file_gives_it(tmp_path, tanks, ballast):
    limits = {"least_draught_fore": 1.5}
    box = coaster(tmp_path, "R1", tanks, tanks=TANKS, standard_cases=True, operating_limits=limits)
    assert box.cases()["passage-10"].displacement == pytest.approx(2050 + 3.2 + ballast)


@pytest.mark.parametrize(("filled", "purpose"), [("WB", "ballast"), ("C", "cargo")])
def test_liquid_cargo_makes_it_a_passage_with_cargo(tmp_path, filled, purpose):
    tanks = [*TANKS, tank("C", "cargo", [10, 20, -5, 5, 0, 2])]
    rules = coaster(tmp_path, passage={"tanks": {filled: 100}}, tanks=tanks).analysis().rules
    assert rules.services["passage"].purpose == purpose


def withstood(box, kg):
    verdict = box.analysis(box.loaded(5, kg, **ON_PASSAGE)).verdict()
    assert not verdict.complies
    (failure,) = verdict.failures
    return int(re.search(r"(\d+) Pa", str(failure))[1]), verdict.cases[0]


def failures(analysis):
    return list(analysis.rules.paged["passage"].failures(analysis.survey))


def lever_per_pascal(area, freeboard=5):
    """Of her side and the sail, about half her draught of 5 m."""
    return (100 * freeboard * (freeboard + 5) / 2 + area * 27.5) / (1000 * 9.81 * 10250)


def test_where_the_steady_heel_fails_she_withstands_the_wind_that_gives_16_degrees(tmp_path):
    """She is deep enough for K to be ample at that heel."""
    box = coaster(tmp_path, depth=20, summer=8, windage=sail(9000))
    cases = [box.loaded(5, kg, id=f"kg{kg}", **ON_PASSAGE) for kg in (6, 7)]
    (failure,) = failures(box.analysis(*cases))
    pressure = int(Section(box, 5, 7).gz(16) / lever_per_pascal(9000, freeboard=15))
    assert f" {pressure} Pa" in str(failure)


def test_where_k_fails_she_withstands_the_wind_that_makes_it_one(tmp_path):
    section = Section(Box(tmp_path), 5, 7)
    box = coaster(tmp_path, windage=sail(3000), openings=[section.opening(28, 9)])
    pressure, case = withstood(box, 7)

    def ratio(pressure):
        lever = pressure * lever_per_pascal(3000)
        _, a, b = section.weather(lever, 1.5 * lever, case.weather.roll, end=28)
        return b / a

    assert ratio(pressure - 0.1) > 1 > ratio(pressure + 1.1)


def test_a_passage_that_she_can_make_has_no_such_figure(tmp_path):
    box = coaster(tmp_path)
    verdict = box.analysis(box.loaded(5, 6, **ON_PASSAGE)).verdict()
    assert verdict.complies
    assert not verdict.failures


def test_a_passage_with_no_case_is_not_evaluated(tmp_path):
    box = coaster(tmp_path)
    verdict = box.analysis(box.loaded(5, 6)).verdict()
    assert not verdict.complies
    assert "1.7.1" in str(verdict.not_evaluated[0])


@pytest.mark.parametrize(("area", "complies"), [("R2", True), ("R1", False)])
def test_a_small_ship_may_not_pass_beyond_the_area_for_her_length(tmp_path, area, complies):
    trial = {"turning": {"speed": 9, "rudder_angle": 25, "heel": 5}}
    box = Box(tmp_path, 18, 5, 3, ship={"area": "R3"}, passage={"area": area}, small_ship=trial)
    verdict = box.analysis(box.loaded(1.2, 1.4, **ON_PASSAGE)).verdict()
    assert verdict.cases[0].complies
    assert verdict.complies is complies


def test_a_small_ship_has_no_weather_criterion_to_fail(tmp_path):
    keys = {"ship": {"area": "R3"}, "passage": {"area": "R2"}, "windage": sail(500)}
    box = Box(tmp_path, 18, 5, 3, **keys)
    assert not failures(box.analysis(box.loaded(1.2, 1.4, **ON_PASSAGE)))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"area": "R2"}, "R2 is no wider than her own area, R2"),
        ({"passage": {"tanks": {"WB1": 100}}}, "she has no tank `WB1`"),
        ({"passage": {"tanks": {"FO": 50}}}, "stores and wastes are filled for each stage"),
        ({"rules": "imo-2008"}, "imo-2008 has no rule for it"),
    ],
)
def test_what_is_refused(tmp_path, keys, message):
    with pytest.raises(InputError, match=message):
        coaster(tmp_path, tanks=TANKS, **keys).case(5, 6)


def test_frozen_cases_stay_on_passage(tmp_path):
    box = coaster(tmp_path, "R1", {"tanks": {"WB": 100}}, tanks=TANKS, standard_cases=True)
    generated = box.cases()["passage-10"]
    box.file |= yaml.safe_load(as_yaml(box.analysis().generated_cases())) | {
        "standard_cases": False
    }
    frozen = box.cases()["passage-10"]
    assert frozen.weather.pressure == 353
    assert frozen.kg_max == pytest.approx(generated.kg_max)


@thin_tables()
def test_the_pages_bar_a_passage_that_fails(tmp_path):
    box = coaster(tmp_path, windage=sail(6000), operating_limits={"trim": [0, 0.01]})
    results = booklet.analyse(booklet.load(box.write(box.loaded(5, 7, **ON_PASSAGE))))
    text, pressure = composed(results), results.reports.passage.pressures_withstood["case"]
    assert f"The greatest wind pressure that she withstands is {pressure:.0f} Pa" in text
    assert "This booklet does not permit the passage" in text
    assert "On the passage do not use it for the weather criterion" in text
    assert "passage" in {row.regime for row in results.limits}
