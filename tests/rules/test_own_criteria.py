"""A flag's or an owner's criteria, against the plane section of a box at 5 m with KG 7 m."""

from types import SimpleNamespace

import pytest

from booklet import InputError
from booklet.rules import own_criteria
from booklet.rules.service import Situation
from tests.rules.section import ANGLE, AREA, Section, root
from tests.ships import Box, checks, rectangle

SECTION = Section(SimpleNamespace(breadth=20, depth=10), 5, 7)
VANISHING, PEAK = SECTION.heel_at(0, 50, 89), SECTION.peak(27, 60)


@pytest.mark.parametrize(
    ("keys", "value", "tolerance"),
    [
        ({"kind": "gm"}, 2.5 + 400 / 60 - 7, 1e-9),
        ({"kind": "area", "end": 20}, SECTION.under_curve(0, 20), AREA),
        ({"kind": "area", "start": 25}, SECTION.under_curve(25, VANISHING), AREA),
        ({"kind": "lever"}, SECTION.gz(PEAK), 1e-4),
        ({"kind": "lever", "start": 12, "end": 12}, SECTION.gz(12), 1e-4),
        ({"kind": "peak-angle"}, PEAK, ANGLE),
        ({"kind": "vanishing-angle"}, VANISHING, ANGLE),
        ({"kind": "range"}, VANISHING, ANGLE),
        ({"kind": "heel", "moment": 10_250 * SECTION.gz(9)}, 9, ANGLE),
    ],
)
def test_each_kind_on_both_sides_of_its_limit(tmp_path, keys, value, tolerance):
    limits = {"low": 0.995 * value, "high": 1.005 * value}
    criteria = [{"id": name, "limit": limit, **keys} for name, limit in limits.items()]
    case = Box(tmp_path, criteria=criteria).case(5, 7)
    low, high = checks(case)["low"], checks(case)["high"]
    assert (low.rules, low.value) == ("own", pytest.approx(value, abs=tolerance))
    assert [low.passed, high.passed] == ([False, True] if keys["kind"] == "heel" else [True, False])
    assert not case.complies


def test_a_range_begins_at_her_list_and_ends_where_she_floods(tmp_path):
    listed = Section(SimpleNamespace(breadth=20, depth=10), 5, 7, tcg=0.2)
    kinds = [{"id": kind[0], "kind": kind, "limit": 54} for kind in ("range", "flooding-angle")]
    found = checks(
        Box(tmp_path, criteria=kinds, openings=[listed.opening(55, 8)]).case(5, 7, tcg=0.2)
    )
    assert found["r"].value == pytest.approx(55 - listed.heel_at(0, 0, 20), abs=2 * ANGLE)
    assert (found["r"].passed, found["f"].passed) == (False, True)


@pytest.mark.parametrize(
    ("keys", "span"),
    [({}, "0°…θ_f"), ({"start": 10, "end": 20}, "10°…20°"), ({"start": 10, "end": 10}, "10°")],
)
def test_its_title_has_the_heels_that_it_spans(tmp_path, keys, span):
    ship = (
        Box(tmp_path, criteria=[{"id": "a", "kind": "lever", "limit": 1, **keys}]).analysis().ship
    )
    (criterion,) = own_criteria.criteria(ship, Situation())
    assert str(criterion.title) == f"a: largest lever, {span}"


def test_it_has_its_curve_of_allowable_kg(tmp_path):
    box = Box(tmp_path, criteria=[{"id": "flag", "kind": "area", "end": 20, "limit": 0.2}])
    (row,) = box.analysis().limits([box.displacement(5)])
    kg = root(lambda kg: Section(box, 5, kg).under_curve(0, 20) - 0.2, 4, 8, 24)
    assert (row.limiting, row.limiting_rules) == ("flag", "own")
    assert row.kg_max == pytest.approx(kg, abs=1e-3)


def test_it_holds_at_sea_and_in_the_regimes_that_it_names(tmp_path):
    logs = {"id": "logs", "mass": 1, "lcg": 50, "vcg": 11, "outline": rectangle(40, 60, 10, 12)}
    criteria = [
        {"id": "always", "kind": "gm", "limit": 1},
        {"id": "laden", "kind": "gm", "limit": 1, "regimes": ["deck-cargo"]},
    ]
    box = Box(tmp_path, criteria=criteria, deck_cargo=[logs])
    cases = box.cases(
        box.loaded(5, 7),
        box.loaded(5, 7, id="dock", purpose="docking"),
        {"id": "deck", "items": [logs]},
    )
    own = {key: [c.id for c in case.checks if c.rules == "own"] for key, case in cases.items()}
    assert own == {"case": ["always"], "dock": [], "deck": ["always", "laden"]}


def test_with_unknown_openings_it_is_not_evaluated(tmp_path):
    box = Box(tmp_path, openings=None, criteria=[{"id": "a", "kind": "range", "limit": 20}])
    assert checks(box.case(5, 7))["a"].passed is None


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"id": "gm"}, "choose another id"),
        ({"id": None, "name": "Owner"}, "add one"),
        ({"end": 30}, "means nothing for the kind `gm`"),
        ({"kind": "heel"}, "add `moment`"),
        ({"kind": "area", "start": 30, "end": 30}, "not beyond `start`"),
        ({"kind": "range", "limit": 90}, "beyond 90°"),
        ({"regimes": ["timber"]}, "no regime `timber`"),
        ({"regimes": []}, "never apply"),
    ],
)
def test_refusals(tmp_path, keys, said):
    given = {"id": "a", "kind": "gm", "limit": 1} | keys
    with pytest.raises(InputError, match=said):
        Box(tmp_path, criteria=[{key: v for key, v in given.items() if v is not None}]).cases()


@pytest.mark.parametrize(
    ("keys", "cure"),
    [
        ({"kind": "range", "limit": 0.87}, "degrees, not radians"),
        ({"kind": "gm", "limit": 0.3, "regimes": ["ice"]}, "iced or not: write `plain`"),
    ],
)
def test_radians_and_the_name_of_an_iced_column_are_refused(tmp_path, keys, cure):
    with pytest.raises(InputError, match=cure):
        Box(tmp_path, criteria=[{"id": "flag", **keys}]).case(5, 7)
