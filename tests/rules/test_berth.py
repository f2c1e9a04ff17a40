"""4.4: before Circular 1335, after it, and in 2024."""

import datetime
import math

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.document.composition import compose
from booklet.errors import InputError
from booklet.rules.rs2018.berth_heel import middle_of_the_bilge
from tests.old_booklet import tabulated, windage
from tests.rules.bounds import assert_bound
from tests.rules.section import ANGLE, Section, filled, root, turned
from tests.rules.surveys import Limit, report_of, standard_cases
from tests.ships import Box, checks, rectangle, tank

BEFORE = {"ship": {"contract_date": datetime.date(2020, 3, 25)}}
SINCE = {"ship": {"contract_date": datetime.date(2020, 3, 26)}}
DECKS = [
    {"id": "main", "level": 4, "capacity": 300, "lcg": 25},
    {"id": "top", "level": 10, "capacity": 100, "lcg": 25},
    {"id": "upper", "level": 7, "capacity": 250, "lcg": 25},
]


def hotel(folder, own=(), ship=(), **keys):
    """50 by 12 by 4 m, with a house up to 10 m."""
    return Box(
        *(folder, 50, 12, 4, 3.5),
        ship={"type": "berth-connected", **dict(ship)},
        berth_connected={"decks": [], "fender": [], **dict(own)},
        windage=[{"id": "house", "outline": rectangle(0, 50, 4, 10)}],
        **keys,
    )


def degrees(rise, run):
    return math.degrees(math.atan2(rise, run))


def either_side(box, name, kg, draught=2):
    low, high = (
        box.loaded(draught, kg - 0.004, id="low"),
        box.loaded(draught, kg + 0.004, id="high"),
    )
    cases = box.cases(low, high)
    low, high = (checks(cases[key])[name] for key in ("low", "high"))
    assert (low.passed, high.passed) == (True, False)
    return low, high


@pytest.mark.parametrize(("keys", "clause"), [(BEFORE, "4.4.1.1"), (SINCE, "4.4.2.1")])
def test_gm(tmp_path, keys, clause):
    low, _ = either_side(hotel(tmp_path, **keys), "gm", 7 - 0.15)
    assert low.clause == clause


@pytest.mark.parametrize(
    ("keys", "arm", "pressure"),
    [
        ({}, 5, 1700),  # to the centre of the underwater profile
        ({"rules": "rs-2024"}, 4, 1700),
        ({"rules": "rs-2024", "own": {"regions": [2, 5]}}, 4, 910),
    ],
)
def test_the_gust_heels_her_to_ten_degrees(tmp_path, keys, arm, pressure):
    """At 2 m she weighs 1230 t, KM is 7 m, BM 6 m, and 400 m² meet the wind."""
    lever, ten = 2 * pressure * 400 * arm / (9810 * 1230), math.radians(10)
    kg = 7 - lever / math.sin(ten) + 3 * math.tan(ten) ** 2
    low, high = either_side(hotel(tmp_path, **keys), "berth_heel", kg)
    assert (low.clause, low.limit) == ("4.4.2.2", 10)
    assert (low.value + high.value) / 2 == pytest.approx(10, abs=ANGLE)


def test_before_the_circular_the_heel_is_by_the_formula(tmp_path):
    gm = 0.0117 * 1700 * 400 * 4 / (1230 * 10)
    low, _ = either_side(hotel(tmp_path, **BEFORE), "berth_heel", 7 - gm)
    assert low.clause == "4.4.1.2"
    assert "printed rule" in low.note


@pytest.mark.parametrize(
    ("draught", "own", "limit", "words"),
    [
        (3.2, {}, degrees(0.8, 6), "deck edge"),
        (2.6, {"fender": [[25, 6.5, 3.6]]}, degrees(1, 6.5), "fender"),
        (0.9, {}, degrees(0.9, 6), "bilge"),
        (0.9, {"bilge": [25, 5.7, 0.3]}, degrees(0.6, 5.7), "bilge"),
    ],
)
def test_what_limits_her_heel(tmp_path, draught, own, limit, words):
    box = hotel(tmp_path, own | {"regions": [2]}, rules="rs-2024")
    height, angle = 10 - draught, math.radians(limit)
    lever = 2 * 460 * 50 * height * height / 2 / (9810 * box.displacement(draught))
    kg = box.km(draught) - lever / math.sin(angle) + 6 / draught * math.tan(angle) ** 2
    low, _ = either_side(box, "berth_heel", kg, draught)
    assert low.limit == pytest.approx(limit, abs=ANGLE)
    assert words in low.note


def test_she_rises_as_she_heels(tmp_path):
    """Once her corner is out, a point inboard of it emerges sooner than for a wall-sided ship."""
    box = hotel(tmp_path, {"bilge": [25, 3.5, 0]})
    section = Section(box, 0.55, 3)

    def wet(heel):
        return filled(section.polygons, section.area, heel)[0] - turned((-3.5, 0), heel)[1]

    expected = root(wet, 1, 10, 20)
    assert expected < degrees(0.55, 3.5) - 0.3
    assert checks(box.case(0.55, 3))["berth_heel"].limit == pytest.approx(expected, abs=ANGLE)


def test_the_middle_of_a_chamfered_bilge_is_half_way_along_it(tmp_path):
    (tmp_path / "hull.csv").write_text("x,0,1,4\n0,5,6,6\n50,5,6,6\n")
    box = hotel(tmp_path, hull={"box": None, "offsets": "hull.csv", "fair": False})
    hull = box.analysis().ship.vessel.hull
    assert middle_of_the_bilge(hull, 20, "port") == pytest.approx((20, -5.5, 0.5))


def test_the_bilge_is_that_amidships(tmp_path):
    case = hotel(tmp_path).case(0.9, 3, lcg=24.5)
    assert case.trim < -0.1
    assert checks(case)["berth_heel"].limit == pytest.approx(degrees(0.9, 6), abs=ANGLE)


def test_her_table_has_the_least_angles_of_the_trims_of_its_regime(tmp_path):
    box = hotel(tmp_path, {"fender": [[5, 6.5, 3.6], [45, 6.5, 3.6]]})
    limits = [Limit(), Limit(trim=-0.2), Limit("passage", -0.6)]
    report = report_of(box.analysis(box.loaded(3, 3)), "berth", [3, 3.2], limits)
    for row, draught in zip(report.tables["plain"], (3, 3.2, 3.5), strict=True):
        expected = degrees(4 - draught - 0.1, 6), degrees(3.6 - draught - 0.08, 6.5)
        assert (row.angles.deck, row.angles.fender) == pytest.approx(expected, abs=ANGLE)


def test_a_list_to_port_adds_and_being_in_port_spares_nothing(tmp_path):
    box = hotel(tmp_path, {"fender": [[25, 6.5, 3.6]]}, rules="rs-2024")
    found = checks(box.case(2.6, 2, tcg=-0.1, purpose="port"))
    lever = 2 * 1700 * 370 * 3.7 / (9810 * box.displacement(2.6))
    heel = found["berth_heel"]
    assert set(found) == {"gm", "berth_heel"}
    assert (heel.side, heel.limit) == ("port", pytest.approx(degrees(1, 6.5), abs=ANGLE))
    assert heel.value == pytest.approx(Section(box, 2.6, 2, 0.1).heel_at(lever, 0, 12), abs=ANGLE)


def test_an_opening_that_floods_first_fails_her(tmp_path):
    box = hotel(tmp_path, openings=[{"id": "port", "at": [25, 6, 2.3], "mirrored": True}])
    check = checks(box.case(2, 2))["berth_heel"]
    assert (check.value, check.sense, check.limit, check.passed) == (None, "at most", 10, False)
    assert checks(hotel(tmp_path).case(2, 2))["berth_heel"].passed is True
    assert checks(hotel(tmp_path, openings=None).case(2, 2))["berth_heel"].passed is None


def test_a_regions_wind_grows_above_ten_metres(tmp_path):
    """The house stands 12 m above the water: 500 m² at 5 m, and 100 m² at 11 m."""
    box = hotel(tmp_path, {"regions": [3]}, rules="rs-2024")
    box.file["windage"][0]["outline"] = rectangle(0, 50, 4, 14)
    lever, ten = 2 * 590 * (500 * 5 + 1.25 * 100 * 11) / (9810 * 1230), math.radians(10)
    either_side(box, "berth_heel", 7 - lever / math.sin(ten) + 3 * math.tan(ten) ** 2)


def test_from_approved_tables(tmp_path):
    """A box of 100 by 20 by 10 m at 7 m, with 300 m² of windage 1.5 m above the water."""
    own = {"decks": [], "fender": [[50, 10.5, 8.5]], "bilge": [50, 10, 0]}
    keys = {"rules": "rs-2024", "ship": {"type": "berth-connected"}, "berth_connected": own}
    heel = checks(tabulated(tmp_path, keys=keys).case(7, 7))["berth_heel"]
    lever = 2 * 1700 * 300 * 1.5 / (9810 * 14350)
    assert heel.value == pytest.approx(math.degrees(lever / (3.5 + 400 / 84 - 7)), abs=0.02)
    assert (heel.passed, heel.limit) == (True, pytest.approx(degrees(1.5, 10.5), abs=ANGLE))
    unknown = tabulated(tmp_path, keys=keys, deck_edge_angle=None).case(7, 7)
    assert checks(unknown)["berth_heel"].passed is None
    del own["bilge"]
    with pytest.raises(InputError, match="bilge: missing"):
        tabulated(tmp_path, keys=keys).case(7, 7)


def test_beyond_her_table_of_windage_the_heel_is_not_evaluated(tmp_path):
    own = {"decks": [], "fender": [], "bilge": [50, 10, 0]}
    keys = {"ship": {"type": "berth-connected"}, "berth_connected": own}
    check = checks(tabulated(tmp_path, keys=keys, windage=windage([2, 5])).case(7, 7))["berth_heel"]
    assert (check.sense, check.limit, check.passed) == ("at most", 10, None)


def test_under_24_m_she_is_a_small_ship_only_on_a_passage(tmp_path):
    keys = {"berth_connected": {"decks": [], "fender": []}}
    box = Box(tmp_path, 20, 12, 4, ship={"type": "berth-connected"}, **keys)
    assert box.case(2, 3).complies
    keys |= {"ship": {"type": "berth-connected", "area": "R2"}, "passage": {"area": "R1"}}
    box = Box(tmp_path, 20, 12, 4, **keys)
    assert checks(box.case(2, 3))["gm"].limit == 0.15
    assert checks(box.case(2, 3, regime="passage"))["gm"].limit == 0.5


def manned(folder, **keys):
    keys |= {
        "lightship": {"mass": 1200, "lcg": 25, "vcg": 3},
        "tanks": [tank("FW", "fresh-water", [24, 26, -1, 1, 0, 1])],
        "operating_limits": {"trim": [0, 0]},
    }
    return hotel(folder, {"decks": DECKS, "persons": 300}, **keys)


def test_only_the_first_load_has_a_case_at_half_stores(tmp_path):
    ids = [key for key in standard_cases(manned(tmp_path)) if "deck" not in key]
    assert ids == ["persons-100", "persons-50", "persons-10", "ballast-100", "ballast-10"]


def test_each_deck_is_filled_with_none_beneath(tmp_path, monkeypatch):
    monkeypatch.setattr("booklet.analysis.grids.service_draughts", lambda *_: [1.9, 2.5, 3.2])
    analysis = manned(tmp_path, standard_cases=True).analysis()
    results = analysis.results()
    cases = {case.id: case for case in results.cases}
    for stem, persons in {
        "persons": {11: 100, 8: 200},
        "persons-deck-1": {5: 300},
        "persons-deck-2": {11: 100},
        "persons-deck-3": {8: 250, 11: 50},
        "ballast": {},
    }.items():
        mass = 1204 + 0.075 * sum(persons.values())
        moment = 3602 + 0.075 * sum(z * count for z, count in persons.items())
        case = cases[f"{stem}-100"]
        assert (case.displacement, case.kg) == pytest.approx((mass, moment / mass))
        assert f"{stem}-10" in cases
    assert "Stability at the berth" in compose(results, "en").html
    for row in results.reports.berth.tables["plain"]:
        assert row.gust.moment == pytest.approx(2 * 1.7 * 50 * (10 - row.draught) * 5)
        limit = min(10, degrees(min(row.draught, 4 - row.draught), 6))
        assert row.permissible == pytest.approx(limit, abs=ANGLE)
    for row in (row for row in results.limits if row.regime == "plain"):
        box = hotel(tmp_path)
        passed = [box.case(row.draught, row.kg_max + more).complies for more in (-0.001, 0.02)]
        assert passed == [True, False]

    frozen = yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]
    again = manned(tmp_path).analysis(*frozen).verdict()
    assert again.complies
    assert [c.gm for c in again.cases] == pytest.approx([c.gm for c in results.cases], abs=1e-3)


@pytest.mark.parametrize(("vcg", "complies"), [(9, True), (5, False)])
def test_a_designers_cases_must_have_the_persons_high(tmp_path, vcg, complies):
    case = {"id": "own", "items": [{"id": "persons", "mass": 22.5, "lcg": 25, "vcg": vcg}]}
    assert manned(tmp_path).analysis(case).verdict().complies is complies


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"own": {"regions": [1]}}, "regions"),
        ({"ship": {"type": ["berth-connected", "dry-cargo"]}}, "keep one"),
        ({"rules": "imo-2008"}, "does not cover the ship type"),
    ],
)
def test_refusals(tmp_path, keys, words):
    with pytest.raises(InputError, match=words):
        hotel(tmp_path, **keys).case(2, 3)


def test_she_needs_her_section(tmp_path):
    with pytest.raises(InputError, match="berth_connected: missing"):
        Box(tmp_path, ship={"type": "berth-connected"}).case(2, 3)


def deck(**keys):
    return {"decks": [DECKS[0] | keys]}


@pytest.mark.parametrize(
    ("own", "accepted", "refused", "words"),
    [
        (lambda count: {"decks": DECKS, "persons": count}, 650, 651, "her `decks` hold 650"),
        (lambda mass: {"person_mass": mass}, 0.075, 0.0749, "in tonnes"),
        (lambda mass: {"person_mass": mass}, 0.2, 0.201, "in tonnes"),
        (lambda z: deck(level=z), 63.9, 64, "no deck at 64"),
        (lambda x: deck(lcg=x), 57.49, 57.51, "beyond her ends"),
        (lambda x: deck(lcg=x), -7.49, -7.51, "beyond her ends"),
        (lambda y: deck(tcg=y), -7.19, -7.21, "beyond her side"),
        (lambda y: {"fender": [[25, y, 3.6]]}, 9, 9.01, "not at her side"),
        (lambda z: {"fender": [[25, 6, z]]}, 3.51, 3.5, "above the baseline"),
        (lambda z: {"fender": [[25, 6, z]]}, 8, 8.01, "above the baseline"),
        (lambda y: {"fender": [[5, 3, 3.6], [25, y, 3.6]]}, 5.9901, 5.9899, "half-breadth, 6 m"),
        (lambda y: {"bilge": [25, y, 0.3]}, 3, 2.99, "not on her bilge"),
        (lambda z: {"bilge": [25, 6, z]}, 3.49, 3.5, "not on her bilge"),
    ],
)
def test_the_bounds_of_her_keys(tmp_path, own, accepted, refused, words):
    assert_bound(lambda value: hotel(tmp_path, own(value)), accepted, refused, words)
