"""Appendix 1, 4.1.4.3, 4.1.5, 4.1.6 and 4.1.8."""

import numpy as np
import pytest

from booklet.analysis.grids import service_draughts
from booklet.errors import InputError
from tests.ships import Box, rectangle, tank


def test_hydrostatics_run_from_the_light_ship_to_115_per_cent_by_5_cm_from_the_keel(tmp_path):
    box = Box(tmp_path, summer=6, dimensions={"keel_thickness": 0.02})
    draughts = [row.draught + 0.02 for row in box.analysis().hydrostatics()]
    assert draughts == pytest.approx(np.arange(1.0, 6.951, 0.05).tolist())


def test_cross_curves_cover_the_same_range_by_2_per_cent(tmp_path):
    rows = Box(tmp_path, summer=6).analysis().cross_curves()
    displacements = sorted({row.displacement for row in rows})
    assert sorted({row.heel for row in rows}) == [0, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80]
    assert displacements[0] <= 2050
    assert displacements[-1] >= 1.15 * 12_300
    assert np.diff(displacements).max() <= 0.02 * (1.15 * 12_300 - 2050)


def test_the_range_stops_short_of_sinking_her(tmp_path):
    analysis = Box(tmp_path, summer=9.5).analysis()
    assert 20_300 < max(row.displacement for row in analysis.cross_curves()) < 20_500
    assert 9.9 < analysis.hydrostatics()[-1].draught <= 10


def test_tank_levels_are_10_cm_apart_and_reach_the_top(tmp_path):
    rows = Box(tmp_path, tanks=[tank("T", "fuel", [0, 10, 0, 2, 1, 1.35])]).analysis().levels()
    assert [row.level for row in rows] == pytest.approx([0, 0.1, 0.2, 0.3, 0.35])
    assert [row.volume for row in rows] == pytest.approx([0, 2, 4, 6, 7])


@pytest.mark.parametrize(
    ("length", "limits", "trims"),
    [
        (100, [0, 0], [0]),
        (100, [-0.5, 0.5], [0]),
        (100, [-0.51, 0.5], [0, -1]),
        (100, [-2, 0.6], [0, -1, -2, 1]),
        (87, [-1.7, 0], [0, -0.8, -1.6, -2.4]),
        (145, [-2, -1], [0, -1.4, -2.8]),
    ],
)
def test_trims_beyond_half_a_per_cent_get_tables_by_one_per_cent(tmp_path, length, limits, trims):
    assert Box(tmp_path, length, operating_limits={"trim": limits}).analysis().trims == trims


@pytest.mark.parametrize(("purpose", "trims"), [("cargo", [0, -1, -2]), ("docking", [0])])
def test_the_trim_of_a_case_at_sea_is_bracketed(tmp_path, purpose, trims):
    box = Box(tmp_path)
    assert box.analysis(box.loaded(5, 6, lcg=47.5, purpose=purpose)).trims == trims


def test_a_wild_trim_does_not_multiply_the_tables(tmp_path):
    box = Box(tmp_path)
    analysis = box.analysis(box.loaded(5, 5, lcg=32))
    assert analysis.verdict().cases[0].trim < -10
    assert analysis.trims == [0, -1, -2, -3, -4, -5]


def test_allowable_kg_is_tabulated_for_each_regime_and_trim(tmp_path):
    logs = {"id": "logs", "mass": 300, "lcg": 50, "vcg": 11, "outline": rectangle(30, 70, 10, 12)}
    box = Box(
        tmp_path,
        summer=6.1,
        lightship={"mass": 4500},
        ship={"icing": "full"},
        deck_cargo=[logs],
        operating_limits={"trim": [-1, 0]},
    )
    tables = {}
    for row in box.analysis(box.loaded(4, 6)).limits():
        tables.setdefault((row.regime, row.trim), []).append(row.displacement)
    ice = {"plain": 0, "ice": 69, "deck-cargo": 0, "deck-cargo-ice": 70.2}
    assert list(tables) == [(regime, trim) for regime in ice for trim in (0, -1)]
    for (regime, _), displacements in tables.items():
        assert displacements == sorted(displacements)
        assert len(displacements) >= 15
        assert displacements[0] <= 4500
        assert displacements[-1] == pytest.approx(box.displacement(6.1) + ice[regime])


@pytest.mark.parametrize(
    ("ask", "words"),
    [
        (lambda analysis: analysis.cross_curves([25_000]), "does not float"),
        (lambda analysis: analysis.limits([25_000]), "does not float"),
        (lambda analysis: analysis.hydrostatics([11]), "under water"),
        (lambda analysis: analysis.limits(regime="ice"), "no regime `ice`"),
        (lambda analysis: analysis.verdict(["steel"]), "no case `steel`"),
    ],
)
def test_what_she_does_not_have_is_refused(tmp_path, ask, words):
    with pytest.raises(InputError, match=words):
        ask(Box(tmp_path).analysis())


def limit_draughts(folder, damage=None, **keys):
    if damage:
        rows = "".join(f"{draught},{kg}\n" for draught, kg in damage)
        (folder / "damage.csv").write_text("draught_m,max_kg_m\n" + rows)
        keys["subdivision"] = {"limits": "damage.csv"}
    return service_draughts(Box(folder, summer=6, **keys).analysis().ship, 0.0)


def test_allowable_kg_has_a_row_where_the_damage_limit_dips(tmp_path):
    draughts = limit_draughts(tmp_path, [(0.5, 8), (2.13, 8), (3.37, 6), (7, 8)])
    assert (3.37 in draughts, 2.13 in draughts) == (True, False)


@pytest.mark.parametrize(
    ("damage", "deepest"), [(None, 6.125), ([(0.5, 8), (6.2, 8)], 6.125), ([(0.5, 8), (6, 8)], 6)]
)
def test_allowable_kg_reaches_the_tropical_mark_if_the_damage_limit_does(tmp_path, damage, deepest):
    draughts = limit_draughts(tmp_path, damage, load_line={"deck_line": 10, "tropical": 6.125})
    assert (6 in draughts, draughts[-1]) == (True, deepest)
