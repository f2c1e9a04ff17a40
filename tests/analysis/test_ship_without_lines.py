"""Approved tables in place of a box's lines."""

import json
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.errors import InputError
from booklet.results import from_json, to_json
from booklet.rules.ship import Ship
from tests import old_booklet as old
from tests.document.reading import composed
from tests.old_booklet import displacement, tabulated
from tests.rules.section import Section
from tests.ships import COASTER, Box, checks, rectangle, tank

TRIMS = (-2, -1, 0)


def unevaluated(case):
    return {check.id for check in case.checks if check.passed is None}


@pytest.mark.parametrize("layout", [old.kn_listed, old.kn_grid])
def test_a_case_on_a_row_has_the_levers_of_the_section(tmp_path, layout):
    box = tabulated(tmp_path, kn=layout())
    case, section = box.case(6, 7), Section(box, 6, 7)
    assert case.complies
    assert (case.draught, case.trim, case.gm) == pytest.approx((6, 0, 3 + 400 / 72 - 7))
    levers = {lever.heel: lever.gz for lever in case.gz}
    for heel in old.HEELS:
        assert levers[heel] == pytest.approx(section.gz(heel), abs=1e-7)
    assert [levers[heel] for heel in (65, 80)] == [None, None]
    assert case.flooding_angle == pytest.approx(90 - 4 * 6)


@pytest.fixture(scope="module")
def shared_box(tmp_path_factory):
    return tabulated(tmp_path_factory.mktemp("tables"))


@given(st.floats(3, 8), st.floats(4, 7))
def test_between_rows_she_keeps_within_the_registers_tolerances(shared_box, draught, kg):
    case, section = shared_box.case(draught, kg), Section(shared_box, draught, kg)
    for lever in case.gz[:13]:
        assert lever.gz == pytest.approx(section.gz(lever.heel), abs=0.05, rel=0.05)
    assert checks(case)["area_30"].value == pytest.approx(section.under_curve(0, 30), rel=0.05)


@pytest.mark.parametrize(("trims", "trim"), [(TRIMS, -1.5), (TRIMS, 0.4), ((0,), -0.45)])
def test_trim(tmp_path, trims, trim):
    """Between two tables, and by the moment to trim just beyond one."""
    kb, lcb = 2.5 + trim**2 / 120, 50 + 100 * trim / 60
    kn = [["trim", *old.kn_grid()[0]], *([t, *row] for t in trims for row in old.kn_grid()[1:])]
    box = tabulated(tmp_path, hydrostatics=old.hydrostatics(trims), kn=kn)
    case = box.case(5, 7, lcg=lcb - (7 - kb) * trim / 100)
    assert (case.draught_aft, case.draught_fore) == pytest.approx(
        (5 - trim / 2, 5 + trim / 2), abs=1e-4
    )


def test_a_list(tmp_path):
    box = tabulated(tmp_path)
    case = box.case(6, 7, tcg=-0.2)
    assert case.heel == pytest.approx(Section(box, 6, 7, -0.2).heel_at(0, -20, 0), abs=0.02)
    assert case.side == "port"


def test_the_weather_criterion(tmp_path):
    box = tabulated(tmp_path)
    weather = box.case(6, 7).weather
    assert (weather.windage_area, weather.windage_lever) == pytest.approx((400, 5))
    assert weather.lw1 == pytest.approx(504 * 400 * 5 / (9810 * displacement(6)))
    steady, a, b = Section(box, 6, 7).weather(weather.lw1, weather.lw2, weather.roll)
    assert (weather.steady_heel, weather.a, weather.b) == pytest.approx((steady, a, b), rel=0.01)


def test_the_allowance_deck_cargo_and_ice_are_added_to_the_table(tmp_path):
    deck = {"name": "Deck", "area": 2000, "x": 50, "z": 10}
    keys = {"windage_allowance": True, "ship": {"icing": "full"}, "ice_surfaces": [deck]}
    box = tabulated(tmp_path, keys=keys)
    loaded = box.loaded(6, 6)
    stow = {"name": "Stow", "mass": 0, "lcg": 50, "vcg": 11, "outline": rectangle(30, 70, 10, 12)}
    loaded["items"].append(stow | {"breadth": 10})
    clear, iced = box.cases(loaded).values()
    assert clear.weather.windage_area == pytest.approx(1.05 * 400 + 80)
    decks, sides = iced.loads[-2:]
    assert (decks.mass, decks.vcg) == pytest.approx((60, 10 + 2 * 400 / 2000))
    assert sides.mass == pytest.approx(0.015 * 500)


@pytest.mark.parametrize(
    ("draught", "lcg", "cause"),
    [(8.51, 50, "displacement, 17445.5 t"), (5, 49.1, "trim, about -0.55 m"), (5, 50.9, "trim")],
)
def test_a_case_outside_the_tables_is_not_evaluated(tmp_path, draught, lcg, cause):
    box = tabulated(tmp_path, keys={"summer": 9})
    verdict = box.analysis(box.loaded(draught, 7, lcg=lcg), box.loaded(8.5, 5, id="edge")).verdict()
    outside, edge = json.loads(to_json(verdict))["cases"]
    assert (verdict.complies, outside["complies"]) == (False, False)
    assert set(outside) >= set(edge)
    assert (outside["gm"], outside["draught"], outside["gz"]) == (None, None, [])
    assert {check["id"] for check in outside["checks"]} >= {"gm", "area_30", "weather", "draught"}
    assert all(c["passed"] is None and cause in c["note"] for c in outside["checks"])
    assert edge["draught"] == pytest.approx(8.5)


def test_the_designer_may_state_for_which_trims_they_are_approved(tmp_path):
    box = tabulated(tmp_path, settings={"valid_trim": [-1, 0]})
    assert box.case(5, 7, lcg=49.1).complies
    assert box.case(5, 7, lcg=50.1).gm is None


def test_ballast_is_proposed_to_bring_her_trim_within_the_tables(tmp_path):
    small = [tank(f"A{x}", "ballast", [x, x + 1, -1, 1, 0, 1]) for x in range(10)]
    fore_peak = tank("FP", "ballast", [90, 100, -10, 10, 0, 1])
    keys = {
        "standard_cases": True,
        "tanks": [*small, fore_peak],
        "lightship": {"lcg": 47, "mass": 4200},
    }
    case = tabulated(tmp_path, keys=keys).cases()["ballast-100"]
    assert [load.id for load in case.loads[1:]] == ["FP"]
    assert case.trim == pytest.approx((200 * 45 - 4200 * 3) / 17083, abs=0.01)


def test_ice_that_takes_her_off_the_tables_is_not_passed(tmp_path):
    deck = {"name": "Deck", "area": 2000, "x": 50, "z": 10}
    box = tabulated(
        tmp_path, keys={"summer": 8.5, "ship": {"icing": "full"}, "ice_surfaces": [deck]}
    )
    cases = box.cases(box.loaded(8.5, 4, id="deep"), box.loaded(5, 7))
    assert (cases["deep-ice"].gm, cases["deep-ice"].complies) == (None, False)


@pytest.mark.parametrize(
    ("last", "lacking"),
    [
        (20, {"area_30", "area_40", "area_30_40", "gz_max", "gz_max_angle", "weather"}),
        (30, {"area_40", "area_30_40", "weather"}),
        (40, {"weather"}),
        (50, set()),
    ],
)
def test_a_curve_ends_where_kn_ends(tmp_path, last, lacking):
    kn = old.kn_grid([heel for heel in old.HEELS if heel <= last])
    case = tabulated(tmp_path, kn=kn).case(5, 6)
    assert unevaluated(case) == lacking
    assert case.complies == (not lacking)


def test_a_curve_that_ends_after_she_floods_lacks_nothing(tmp_path):
    flooding = old.angles("flooding_angle", lambda d: 38.0)
    box = tabulated(tmp_path, kn=old.kn_grid(old.HEELS[:6]), flooding_angle=flooding)
    case = box.case(5, 6)
    assert not unevaluated(case)
    assert checks(case)["flooding_angle"].passed is False


@pytest.mark.parametrize(
    ("name", "table", "lacking"),
    [
        ("flooding_angle", None, "area_30"),
        ("flooding_angle", old.angles("flooding_angle", lambda d: 70, [6, 8]), "area_30"),
        ("deck_edge_angle", None, "steady_heel"),
        ("deck_edge_angle", old.angles("deck_edge_angle", old.deck_edge, [6, 8]), "steady_heel"),
        ("windage", old.windage([6, 8]), "weather"),
    ],
)
def test_what_a_table_does_not_cover_is_not_evaluated(tmp_path, name, table, lacking):
    case = tabulated(tmp_path, **{name: table}).case(5, 6)
    assert lacking in unevaluated(case)
    assert f"tables.{name}" in checks(case)[lacking].note
    assert checks(case)["gm"].passed


def test_each_table_replaces_its_own_quantity_and_no_other(tmp_path):
    plain = Box(tmp_path).case(6, 7)

    def with_lines(name, rows):
        return tabulated(tmp_path, lines=True, only=[name], **{name: rows}).case(6, 7)

    head, *rows = old.hydrostatics()
    case = with_lines("hydrostatics", [head, *([*r[:6], r[6] + 0.1, r[7]] for r in rows)])
    assert (case.gm, case.gz[6].gz) == pytest.approx((plain.gm + 0.1, plain.gz[6].gz))
    head, *rows = old.kn_listed()
    case = with_lines("kn", [head, *([*row[:2], 1.01 * row[2]] for row in rows)])
    assert (case.gm, case.gz[6].gz) == pytest.approx((plain.gm, 1.01 * old.kn(6, 30) - 3.5))
    assert case.curves[0].deck_edge_angle == pytest.approx(old.deck_edge(6), abs=0.01)
    head, *rows = old.windage()
    case = with_lines("windage", [head, *([d, 2 * area, z] for d, area, z in rows)])
    assert (case.gm, case.weather.windage_area) == pytest.approx((plain.gm, 800))
    case = with_lines("flooding_angle", old.angles("flooding_angle", lambda d: 33.0))
    area = Section(Box(tmp_path), 6, 7).under_curve(0, 33)
    assert checks(case)["area_40"].value == pytest.approx(area, abs=1e-4)


def test_levers_from_the_centre_of_buoyancy_and_draughts_from_the_keel(tmp_path):
    head, *rows = old.kn_listed()
    kn = [head, *([m, h, k - m / displacement(2) * math.sin(math.radians(h))] for m, h, k in rows)]
    with pytest.raises(InputError, match=r"tables\.kn.*`kn_from`"):
        tabulated(tmp_path, kn=kn).case(6, 7)
    head, *rows = old.hydrostatics()
    deeper = [head, *([t, d + 0.02, *rest] for t, d, *rest in rows)]
    settings = {"kn_from": "buoyancy", "draughts": "keel"}
    keys = {"dimensions": {"keel_thickness": 0.02}}
    case = tabulated(tmp_path, kn=kn, hydrostatics=deeper, settings=settings, keys=keys).case(6, 7)
    assert (case.draught, case.gz[6].gz) == pytest.approx((6, old.kn(6, 30) - 3.5))


def test_allowable_kg_is_the_limit_of_her_cases(tmp_path):
    box = tabulated(tmp_path)
    (row,) = box.analysis(box.loaded(6, 7)).limits([displacement(6.2)])
    assert box.case(6.2, row.kg_max - 1e-4).complies
    assert checks(box.case(6.2, row.kg_max + 1e-4))[row.limiting].passed is False


def test_the_table_commands_refuse_to_extrapolate(tmp_path):
    analysis = tabulated(tmp_path).analysis()
    (row,) = analysis.hydrostatics([5.25])
    assert (row.displacement, row.tpc) == pytest.approx((displacement(5.25), 20.5))
    assert [row.kn for row in analysis.cross_curves([displacement(5)], [30, 70])] == [
        pytest.approx(old.kn(5, 30)),
        None,
    ]
    for ask in (
        lambda: analysis.hydrostatics([9]),
        lambda: analysis.hydrostatics([5], -1),
        lambda: analysis.cross_curves([displacement(1)]),
        lambda: analysis.limits([displacement(9)]),
    ):
        with pytest.raises(InputError, match="outside her approved table"):
            ask()


def test_her_booklet_says_what_it_rests_on(tmp_path):
    (tmp_path / "plan.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>'
    )
    plan = {"kind": "arrangement", "title": "Her own plan", "file": "plan.svg"}
    keys = {"document": {"attachments": [plan]}, "lightship": {"mass": 3000}}
    box = tabulated(tmp_path, keys=keys)
    results = box.analysis(box.loaded(6, 7), box.loaded(5, 7, lcg=48, id="trimmed")).results()
    assert from_json(to_json(results)) == results
    assert [row.draught for row in results.hydrostatics] == old.DRAUGHTS
    assert {point.heel for point in results.kn} == {0, *old.HEELS}
    text = composed(results)
    for words in (
        "taken from her approved tables: the hydrostatic particulars, the cross-curves",
        "Condition 2. Not evaluated: her trim",
        "The light ship is outside her approved tables",
        "NOT EVALUATED IN FULL",
        "Her own plan",
        "Buoyant volumes: not supplied",
    ):
        assert words in text
    assert "computed from the hull" not in text
    assert not [word for word in ("Fig. ?", "Table ?", "section ?") if word in text]


def test_a_booklet_needs_the_summer_draught_within_her_tables(tmp_path):
    box = tabulated(tmp_path, keys={"summer": 9})
    with pytest.raises(InputError, match=r"tables\.hydrostatics.*summer draught"):
        box.analysis(box.loaded(6, 7)).results()


def test_the_example_agrees_with_the_lines_that_its_tables_came_from():
    veteran, coaster = (booklet.load(COASTER.with_name(name)) for name in ("veteran", "coaster"))
    ids = ["loaded-100", "loaded-10", "ballast-100"]
    assert veteran.warnings == ()
    for own, exact in zip(
        *(Analysis(v).verdict(ids).cases for v in (veteran, coaster)), strict=True
    ):
        for key in ("draught_aft", "draught_fore", "gm", "kg_max"):
            assert getattr(own, key) == pytest.approx(getattr(exact, key), abs=0.02)


@pytest.mark.parametrize("order", [1, -1])
def test_a_twin_has_the_extent_of_a_tabulated_tank_wherever_it_is_listed(tmp_path, order):
    rows = "level,volume,lcg,tcg,vcg,inertia\n0,0,15,-2,0,50\n2,80,15,-2,1,50"
    (tmp_path / "P.csv").write_text(rows)
    port = {"id": "P", "content": "fuel", "density": 1, "calibration": "P.csv", "extent": [10, 20]}
    box = Box(tmp_path, tanks=[port, {"id": "S", "mirror_of": "P"}][::order])
    assert Ship(booklet.load(box.write())).tanks["S"].extent == (10, 20)
