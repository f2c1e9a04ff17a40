"""4.2, and B 2.2 of the IS Code."""

import math

import pytest
import yaml

from booklet.cli.freezing import as_yaml
from booklet.document.composition import compose
from booklet.errors import InputError
from booklet.vessel.schema import Item
from tests.old_booklet import tabulated
from tests.rules.bounds import assert_bound
from tests.rules.section import ANGLE, AREA, Section, root
from tests.rules.section import rectangle as section_of
from tests.rules.surveys import Limit, report_of, standard_cases
from tests.ships import Box, checks, rectangle, tank

STOW = {"id": "stow", "mass": 1500, "lcg": 30, "vcg": 7, "outline": rectangle(10, 50, 4, 10)}
LOGS = {"stow": [{"id": "logs", "extent": [0, 60], "top": 7}]}
PIPES = {
    "id": "pipes",
    "box": [24, 36, -5, 5, 4, 6],
    "mass": 200,
    "sizes": [{"diameter": 0.5, "count": 60}],
}


def pontoon(folder, length=60, breadth=18, ship=(), **keys):
    ship = {"type": "pontoon", **dict(ship)}
    return Box(folder, length, breadth, 4, 3, ship=ship, **keys)


def laden(box, draught, kg, top=5, **keys):
    """With a stow of her whole length."""
    case = box.loaded(draught, kg, **keys)
    case["items"][0]["outline"] = rectangle(0, box.length, 4, top)
    return case


def either_side(box, name, draught, kg, top=5, step=0.01):
    cases = box.cases(
        laden(box, draught, kg - step, top, id="low"),
        laden(box, draught, kg + step, top, id="high"),
    )
    low, high = (checks(cases[key])[name] for key in ("low", "high"))
    assert (low.passed, high.passed) == (True, False)
    return low, high


def test_section_2_does_not_apply(tmp_path):
    box = pontoon(tmp_path)
    found = checks(box.cases(laden(box, 2, 5))["case"])
    assert set(found) == {"pontoon_area", "pontoon_wind_heel", "pontoon_range", "draught"}


def test_the_area_to_the_maximum(tmp_path):
    box = pontoon(tmp_path)

    def area(kg):
        section = Section(box, 3, kg)
        return section.under_curve(0, section.peak(3, 30))

    low, high = either_side(
        box, "pontoon_area", 3, root(lambda kg: area(kg) - 0.08, 3, 8, 14), 5, 0.03
    )
    assert (low.value + high.value) / 2 == pytest.approx(0.08, abs=10 * AREA)
    assert low.limit == 0.08


@pytest.mark.parametrize(("length", "limit"), [(60, 20), (100, 20), (130, 17), (170, 15)])
def test_the_range_by_her_length(tmp_path, length, limit):
    box = pontoon(tmp_path, length)
    kg = Section(box, 3, 0).gz(limit) / math.sin(math.radians(limit))
    low, high = either_side(box, "pontoon_range", 3, kg)
    assert low.limit == pytest.approx(limit)
    assert (low.value + high.value) / 2 == pytest.approx(limit, abs=ANGLE)


def test_the_range_runs_from_her_list_to_her_flooding(tmp_path):
    section = Section(pontoon(tmp_path), 3, 4)
    box = pontoon(tmp_path, openings=[section.opening(21, 4)])
    check = checks(box.cases(laden(box, 3, 4, tcg=-0.2))["case"])["pontoon_range"]
    listed = Section(box, 3, 4, tcg=0.2).heel_at(0, 0, 6)
    assert (check.passed, check.side) == (False, "port")
    assert check.value == pytest.approx(21 - listed, abs=ANGLE)


def kg_for_heel(box, draught, top, heel):
    """She is wall-sided. The windage centre is top/2 above half her draught."""
    lever = 540 * 60 * (top - draught) * top / 2 / (9810 * box.displacement(draught))
    angle, radius = math.radians(heel), 18**2 / (12 * draught)
    return box.km(draught) - lever / math.sin(angle) + radius / 2 * math.tan(angle) ** 2


@pytest.mark.parametrize(
    ("rules", "clause", "limit"),
    [
        ("rs-2018", "4.2.5.1.2", math.degrees(math.atan(2 / 9)) / 2),
        ("rs-2024", "4.2.5.1.2", math.degrees(math.atan(2 / 9)) / 2),
        ("imo-2008", "B 2.2", math.degrees(math.atan(1 / 9))),
    ],
)
def test_the_heel_under_wind(tmp_path, rules, clause, limit):
    box = pontoon(tmp_path, rules=rules)
    low, high = either_side(box, "pontoon_wind_heel", 2, kg_for_heel(box, 2, 20, limit), 20)
    assert (low.clause, low.limit) == (clause, pytest.approx(limit, abs=0.005))
    assert (low.value + high.value) / 2 == pytest.approx(limit, abs=ANGLE)


def test_the_code_takes_her_least_freeboard(tmp_path):
    box = pontoon(tmp_path, rules="imo-2008")
    case = box.cases(laden(box, 3, 4, lcg=29))["case"]
    expected = math.degrees(math.atan((1 + case.trim / 2) / 18))
    assert case.trim < -0.5
    assert checks(case)["pontoon_wind_heel"].limit == pytest.approx(expected, abs=ANGLE)


@pytest.mark.parametrize(
    ("keys", "accepted", "refused", "words"),
    [
        (lambda breadth: {"breadth": breadth}, 12, 11.99, "B/D of 3 or more"),
        (lambda z: {"hull": {"box": [0, 60, -9, 9, z, 4]}}, 0.3, 0.31, "block coefficient of 0.9"),
    ],
)
def test_only_2018_limits_her_form(tmp_path, keys, accepted, refused, words):
    assert_bound(lambda value: pontoon(tmp_path, **keys(value)), accepted, refused, words)
    assert "pontoon_area" in checks(pontoon(tmp_path, rules="rs-2024", **keys(refused)).case(2, 3))


def test_with_stores_each_load_has_an_arrival(tmp_path):
    box = pontoon(tmp_path, deck_cargo=[STOW], tanks=[tank("F", "fuel", [28, 32, -1, 1, 0, 1])])
    ids = ["deck-cargo-100", "deck-cargo-50", "deck-cargo-10", "ballast-100", "ballast-10"]
    assert list(standard_cases(box)) == ids


def test_her_pipes_come_under_her_own_clause(tmp_path):
    found = standard_cases(pontoon(tmp_path, supply={"pipes": [PIPES]}))
    assert {key: case.clause for key, case in found.items()} == {
        "pipes-100": "4.2.2.3",
        "ballast-100": "4.2.2.1.2",
    }


@pytest.mark.parametrize(
    ("mass", "vcg", "asked"), [(22, 5, False), (22.3, 5, True), (99, 3, False)]
)
def test_over_a_twentieth_of_her_light_mass_on_deck_needs_an_outline(tmp_path, mass, vcg, asked):
    case = {"id": "own", "items": [{"id": "crate", "mass": mass, "lcg": 30, "vcg": vcg}]}
    verdict = pontoon(tmp_path).analysis(case).verdict()  # she weighs 442.8 t
    assert ("4.2.5.2" in str(verdict.not_evaluated)) is asked


@pytest.mark.parametrize(("water", "soaked"), [(99.1, True), (98.9, False)])
def test_a_designer_may_round_the_water_in_the_timber(tmp_path, water, soaked):
    service = (
        pontoon(tmp_path, pontoon={"timber": LOGS}).analysis().rules.services["timber-general"]
    )
    logs = Item(name="Logs", mass=1000, lcg=30, vcg=5, outline=rectangle(0, 60, 4, 7))
    wet = Item(name="Water", mass=water, lcg=30, vcg=5, overload=True)
    assert (service.misfit([logs, wet]) is None) is soaked


def test_her_cases_and_their_frozen_form(tmp_path):
    keys = {
        "ship": {"icing": "full"},
        "deck_cargo": [STOW],
        "pontoon": {"timber": LOGS},
        "supply": {"pipes": [PIPES]},
    }
    analysis = pontoon(tmp_path, standard_cases=True, **keys).analysis()
    cases = {case.id: case for case in analysis.verdict().cases}
    loads = ("deck-cargo-100", "timber-100", "pipes-100")
    assert {*loads, *(f"{key}-ice" for key in loads), "ballast-100"} <= set(cases)
    assert not [key for key in cases if key.endswith(("-10", "-50"))]
    assert set(checks(cases["pipes-100"])) == set(checks(cases["deck-cargo-100"]))
    light = 1.025 * 60 * 18 * 0.4
    assert cases["timber-100"].displacement == pytest.approx(light + 1.1 * 60 * 18 * 3 / 2.32)
    assert cases["pipes-100"].displacement == pytest.approx(light + 200 + 1.025 * 0.1 * 240)
    top, sides = 0.03 * 60 * 18, 0.015 * (60 * 3.6 + 40 * 6)
    iced = cases["deck-cargo-100-ice"].displacement
    assert iced == pytest.approx(light + 1500 + top + sides)

    frozen = yaml.safe_load(as_yaml(analysis.generated_cases()))["cases"]
    again = pontoon(tmp_path, **keys).cases(*frozen)
    for key, case in cases.items():
        values = [check.value for check in case.checks]
        assert [check.value for check in again[key].checks] == pytest.approx(values, abs=0.01)


def test_timber_is_buoyant_by_three_quarters_and_its_water_is_overload(tmp_path):
    logs = {"stow": [{"id": "logs", "extent": [0, 60], "top": 11}], "buoyant": True}
    box = pontoon(tmp_path, standard_cases=True, pontoon={"timber": logs})
    case = box.cases()["timber-100"]
    dry = box.displacement(2.6)
    assert case.displacement == pytest.approx(box.displacement(3) + 0.1 * dry)
    assert checks(case)["draught"].value == pytest.approx(3)
    # Three bodies of timber and four of hull have the centre of one hull and 3/4 of the timber.
    section = Section(box, 3.26, case.kg_corrected)
    section.polygons = [*section.polygons * 4, *[section_of(-9, 9, 4, 11)] * 3]
    section.area *= 4
    (gz,) = (point.gz for point in case.gz if point.heel == 20)
    assert gz == pytest.approx(section.gz(20), abs=0.001)


def test_what_a_designer_leaves_out_is_no_pass(tmp_path):
    assert not pontoon(tmp_path, standard_cases=True).analysis().verdict().complies
    box = pontoon(tmp_path)
    assert box.analysis(laden(box, 2, 5)).verdict().complies
    assert not box.analysis(box.loaded(2, 5, purpose="ballast")).verdict().complies
    box = pontoon(tmp_path, ship={"icing": "full"})
    empty = {"id": "empty", "items": [], "iced": True}
    verdict = box.analysis(laden(box, 2, 5), empty).verdict()
    assert "4.2.2.1.3" in str(verdict.not_evaluated)
    box = pontoon(tmp_path, pontoon={"timber": LOGS})
    with pytest.raises(InputError, match="checked soaked"):
        box.cases(laden(box, 2, 5, regime="timber-general"))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"ship": {"type": ["pontoon", "dry-cargo"]}}, "cannot be `dry-cargo` too"),
        ({"timber": LOGS | {"meets_load_line_rules": True}}, "give it as `pontoon.timber`"),
        ({"pontoon": {"timber": LOGS | {"stowage_factor": 80}}}, "pontoon.timber.stowage_factor"),
        ({"supply": {"pipes": [PIPES], "curve": "general"}}, "takes only `pipes`"),
        ({"holds": [{"id": "H", "box": [10, 50, -5, 5, 0, 4]}]}, "loaded on deck"),
        ({"tanks": [tank("C", "cargo", [10, 50, -5, 5, 0, 4])]}, "give another content"),
        ({"length": 20, "rules": "imo-2008"}, "under 24 m"),
        ({"ship": {"area": "R3", "wind_pressure": 200}}, "section 2 does not apply"),
    ],
)
def test_refusals(tmp_path, keys, words):
    with pytest.raises(InputError, match=words):
        pontoon(tmp_path, **keys).case(2, 3)


def test_under_24_m_she_is_no_small_ship(tmp_path):
    box = pontoon(tmp_path, 20)
    verdict = box.analysis(laden(box, 2, 5)).verdict()
    assert verdict.complies
    assert len(verdict.cases[0].checks) == 4


def test_from_approved_tables(tmp_path):
    """A box of 100 by 20 by 10 m at 5 m, with 500 m² of windage 5 m above half her draught."""
    keys = {"rules": ["rs-2024", "imo-2008"], "ship": {"type": "pontoon"}}
    case = tabulated(tmp_path, keys=keys).case(5, 8)
    own, code = (each for each in case.checks if each.id == "pontoon_wind_heel")
    lever = 540 * 500 * 5 / (9810 * 10250)
    assert own.value == pytest.approx(math.degrees(lever / (2.5 + 400 / 60 - 8)), abs=0.02)
    assert (own.passed, own.limit) == (True, pytest.approx(math.degrees(math.atan(0.5)) / 2))
    assert code.passed is None
    keys["rules"] = "rs-2024"
    for table in ("deck_edge_angle", "flooding_angle"):
        case = tabulated(tmp_path, keys=keys, **{table: None}).case(5, 8)
        assert {each.passed for each in case.checks} == {True, None}
        if table == "deck_edge_angle":  # which is no more than 90°
            assert checks(case)["pontoon_wind_heel"].limit == 45


@pytest.mark.parametrize(
    ("limits", "trims"), [(None, [0, -0.6, 0.6]), ([-0.2, 0], [0, -0.6]), ([0, 0], [0])]
)
def test_a_small_trim_has_tables_of_its_own(tmp_path, limits, trims):
    box = pontoon(tmp_path, operating_limits={"trim": limits} if limits else None)
    assert box.analysis(laden(box, 2, 5)).trims == trims


def test_a_cargo_read_from_her_table_is_on_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("booklet.analysis.grids.service_draughts", lambda *_: [0.4, 2.0, 3.0])
    ices = {"icing": "full"}
    keys = {"deck_cargo": [STOW], "operating_limits": {"trim": [0, 0]}, "ship": ices}
    results = pontoon(tmp_path, standard_cases=True, **keys).analysis().results()
    html = compose(results, "en").html
    assert "Permissible height of the deck cargo" in html
    assert "must not go to sea light" not in html
    rows = results.reports.pontoon.cargo["deck-cargo"]
    assert [row.draught for row in rows] == pytest.approx([2, 3])
    with_ice = results.reports.pontoon.cargo["deck-cargo-ice"][-1]
    assert with_ice.mass == pytest.approx(1.025 * 60 * 18 * 2.6)
    for row in (*rows, with_ice):
        stows = {
            key: STOW | {"mass": row.mass, "vcg": row.highest_centre + change}
            for key, change in (("low", -0.01), ("high", 0.01))
        }
        iced = row is with_ice
        empty = {"id": "empty", "items": []}  # her sides ice from her least draught
        box = pontoon(tmp_path, ship=ices if iced else {}, cases=[empty])
        cases = box.cases(*({"id": k, "items": [i], "iced": iced} for k, i in stows.items()))
        assert (cases["low"].complies, cases["high"].complies) == (True, False)


def test_her_table_of_cargo_begins_at_a_twentieth_and_has_the_least_kg_of_her_trims(tmp_path):
    """Her deadweight is 2.6 m of draught, at 1107 t a metre."""
    sheets = {
        ("deck-cargo", 0): 9,
        ("deck-cargo", -0.6): 8,
        ("deck-cargo", 0.6): 9,
        ("plain", 0): 5,
    }
    limits = [Limit(*key, mass, kg) for key, kg in sheets.items() for mass in (400, 4000)]
    draughts = [0.529, 0.531, 3 - 1.01 / 1107, 3 - 0.99 / 1107, 3, 3.06]
    box = pontoon(tmp_path, deck_cargo=[STOW], load_line={"deck_line": 4, "tropical": 3.06})
    rows = report_of(box.analysis(laden(box, 2, 5)), "pontoon", draughts, limits).cargo[
        "deck-cargo"
    ]
    assert [row.draught for row in rows] == pytest.approx([0.531, draughts[2], 3], abs=1e-6)
    assert [row.kg_max for row in rows] == [8] * 3
    assert rows[-1].highest_centre == pytest.approx((8 * 3 - 2 * 0.4) / 2.6)


def test_her_pages_give_the_soaking_and_the_ice_of_her_timber(tmp_path):
    box = pontoon(tmp_path, ship={"icing": "full"}, pontoon={"timber": LOGS})
    timber = report_of(box.analysis({"id": "empty", "items": []}), "pontoon").timber
    assert (timber.soaking, timber.ice) == pytest.approx((10, 30))
