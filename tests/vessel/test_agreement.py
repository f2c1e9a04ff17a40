"""Approved tables held against her lines, and against one another."""

import math

import pytest

from booklet.vessel.loading import load
from tests import old_booklet as old
from tests.old_booklet import tabulated
from tests.vessel.test_approved import problem, scaled


def said(box):
    return [warning.message for warning in load(box.write()).warnings]


@pytest.mark.parametrize(
    ("column", "factor", "words"),
    [
        (2, 1.019, None),
        (2, 1.021, "its displacement"),
        (2, 0.97, "its displacement"),
        (6, 1.009, None),
        (6, 1.011, "its KM"),
    ],
)
def test_hydrostatics_beside_a_hull(tmp_path, column, factor, words):
    rows = scaled(old.hydrostatics(), column, lambda value: factor * value)
    found = said(tabulated(tmp_path, lines=True, only=["hydrostatics"], hydrostatics=rows))
    assert [words in message for message in found] == ([True] if words else [])


def from_pole(height):
    head, *rows = old.kn_listed()
    return [head, *([m, h, kn - height * math.sin(math.radians(h))] for m, h, kn in rows)]


@pytest.mark.parametrize(("height", "typed"), [(5, 5), (0.5, "0,5"), (0, "Keel")])
def test_cross_curves_for_an_assumed_kg(tmp_path, height, typed):
    box = tabulated(tmp_path, kn=from_pole(height), settings={"kn_from": typed})
    assert said(box) == []
    assert box.case(6, 7).gz[6].gz == pytest.approx(old.kn(6, 30) - 3.5)


@pytest.mark.parametrize("keys", [{}, {"lines": True, "only": ["kn"]}])
def test_the_first_levers_show_a_pole(tmp_path, keys):
    assert "about 5.00 m" in problem(tabulated(tmp_path, kn=from_pole(5), **keys)).message
    (warning,) = said(tabulated(tmp_path, kn=from_pole(0.5), **keys))
    assert "about 0.50 m" in warning


def test_a_stated_pole_overrules_the_levers(tmp_path):
    (warning,) = said(tabulated(tmp_path, kn=from_pole(5), settings={"kn_from": "keel"}))
    assert "as `kn_from` says" in warning


@pytest.mark.parametrize("typed", ["deck", "1,250", [1], "nan"])
def test_a_pole_that_is_none(tmp_path, typed):
    assert problem(tabulated(tmp_path, settings={"kn_from": typed})).key == "tables.kn_from"


def test_levers_past_the_deck_edge_are_not_held_against_km(tmp_path):
    draughts = [8.5, 9, 9.5]  # her deck edge is under water by 9°
    tables = {
        "hydrostatics": old.hydrostatics(draughts=draughts),
        "kn": old.kn_grid((15, 30, 45, 60), draughts),
    }
    (warning,) = said(tabulated(tmp_path, **tables))
    assert "taken as from the keel" in warning
    box = tabulated(tmp_path, settings={"kn_from": "keel"}, **tables)
    assert said(box) == []
    assert box.case(9, 5).gz[6].gz == pytest.approx(old.kn(9, 30) - 2.5)
