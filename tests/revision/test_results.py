"""Verdicts, margins and effects, against figures worked by hand."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from booklet.quantities import QUANTITIES
from booklet.results import Load, ServiceResult
from booklet.revision import compare
from booklet.revision.interpolation import Series, largest
from booklet.text import Phrase, Text
from tests.revision.barge import ON_BARGE, analysed, by_path

pytestmark = ON_BARGE


def gm(mass, moment):
    draught = mass / (1.025 * 400)
    return draught / 2 + 100 / (12 * draught) - moment / mass


def test_a_conversion_shows_its_causes_and_what_followed(old, new):
    comparison = compare(old, new)
    found = by_path(comparison)
    assert {change.path for change in comparison.of("input")} == {
        "document.revision",
        "document.paragraphs.general.purpose.text",
        "lightship.changes.crane",
        "tanks.C",
        "openings.V1.at",
    }
    assert found["openings.V1.at"] == ([20, 4, 6.5], [20, 4, 5.5])
    assert found["lightship.changes.crane"][0] is None
    assert found["lightship.vcg"] == pytest.approx((3.0, (1230 + 492) / 451))
    assert found["tanks.C.capacity"] == (None, pytest.approx(16))
    expected = gm(820, 2090), gm(861, 2090 + 492)
    assert found["cases.steel.gm"] == pytest.approx(expected)
    assert found["cases.steel.checks.gm.margin"] == pytest.approx(
        [each - 0.15 for each in expected]
    )
    assert (
        found["lightship.reinclining_required"] == found["lightship.preliminary"] == (False, True)
    )
    before, after = found["angles.flooding_angle"]
    assert after < before


def test_verdicts_come_first_then_margins_inputs_and_effects(old, new):
    kinds = list(dict.fromkeys(change.kind for change in compare(old, new).changes))
    assert kinds == ["verdict", "margin", "input", "ship", "case", "table"]


def test_a_margin_that_grew_is_no_shrunken_one(old, new):
    found = by_path(compare(new, old))
    assert "cases.steel.checks.gm.margin" not in found
    assert "cases.steel.checks.gm.value" in found


def test_the_same_hull_has_the_same_form_tables_on_another_grid(old, new):
    assert {row.displacement for row in old.kn} != {row.displacement for row in new.kn}
    assert not [path for path in by_path(compare(old, new)) if path.startswith(("kn", "hydro"))]


def test_a_case_that_comes_to_fail_is_a_verdict_and_so_is_its_removal(tmp_path):
    def with_logs_at(vcg):
        return analysed(tmp_path, lambda f: f["cases"][1]["items"][0].update(vcg=vcg), "inclining")

    sound, tender = with_logs_at(2.0), with_logs_at(7.2)  # GM = 5.167 − 5.1 m
    found = by_path(compare(sound, tender))
    for path in ("complies", "cases.timber.complies", "cases.timber.checks.gm.passed"):
        assert found[path] == (True, False)
    assert not [path for path in found if path.startswith("cases.steel")]
    without = replace(tender, cases=tender.cases[:1])
    assert by_path(compare(tender, without))["cases.timber.complies"] == (False, None)
    assert by_path(compare(without, tender))["cases.timber.complies"] == (None, False)


def test_other_ballast_in_a_generated_case_is_named(old):
    def ballasted(key):
        load = Load("tank", key, Text(key, key), 16.4, 4, 0, 0.5, content="ballast")
        return replace(old, cases=(replace(old.cases[0], clause="3.2.1", loads=(load,)),))

    assert by_path(compare(ballasted("A"), ballasted("B"))) == {
        "cases.steel.ballast": (["A"], ["B"]),
        "cases.steel.loads.A.mass": (16.4, 0),
        "cases.steel.loads.B.mass": (0, 16.4),
    }


def test_a_result_yields_its_name_to_an_input_that_says_something_else(new):
    keys = new.vessel.lightship.model_copy(update={"vcg": 3.1})
    raised = replace(
        new,
        vessel=new.vessel.model_copy(update={"lightship": keys}),
        lightship=replace(new.lightship, vcg=3.9),
    )
    assert by_path(compare(new, raised)) == {
        "lightship.vcg": (3.0, 3.1),
        "results.lightship.vcg": (new.lightship.vcg, 3.9),
    }


def series(curve, places, trims=(None,)):
    return Series.of("draught", [(t, x, curve(x, t or 0.0)) for t in trims for x in places])


def changes(old, new):
    return list(largest("table", "kmt", "", QUANTITIES["kmt"], [({}, old, new)]))


CURVES = [
    lambda x, t: x / 2 + 100 / (12 * x) + 0.05 * t**2,  # the KM of a box
    lambda x, t: min(6.0, 9.1 - x) - 0.1 * abs(t),  # one criterion takes over from another
]
GRIDS = st.builds(np.arange, st.floats(1.0, 1.5), st.just(6.0), st.floats(0.05, 0.5))


@given(st.sampled_from(CURVES), GRIDS, GRIDS)
def test_a_change_of_grid_alone_is_none(curve, first, second):
    assert changes(series(curve, first, (0, -0.8, -1.6)), series(curve, second, (0, -1, -2))) == []


def test_a_step_between_rows_is_none():
    def stepped(x, t):
        return 5.0 + 0.3 * (x > 3.03)

    assert changes(*(series(stepped, np.arange(1, 6, step)) for step in (0.5, 0.07))) == []


def test_the_largest_change_is_found_between_rows_and_between_trims():
    def plane(x, t):
        return 8 - 0.5 * x + 0.1 * t

    def lowered(x, t):
        return plane(x, t) - 0.1 - 0.01 * x + 0.2 * t

    before = series(plane, [1, 2, 3, 4, 5], (0, -1, -2))
    (change,) = changes(before, series(lowered, [1.5, 2.5, 3.5], (0, -0.5)))
    assert change.at == {"draught": 3.5, "trim": -0.5}
    assert (change.old, change.new) == pytest.approx((6.2, 5.965))
    assert change.spread == pytest.approx((-0.235, -0.115))


def test_one_row_is_a_change_only_if_both_tables_have_it():
    def toothed(x, t):
        return 5.0 - 0.1 * (x == 2.5)

    after = series(toothed, [1, 2, 2.5, 3, 4])
    assert changes(series(toothed, [1, 2, 3, 4]), after) == []
    (change,) = changes(series(lambda x, t: 5.0, [1, 2.5, 4]), after)
    assert (change.old, change.new, change.at) == (5.0, 4.9, {"draught": 2.5})


def test_a_higher_peak_is_seen_though_every_row_has_moved_a_little():
    def peak(x, t):
        return 6.0 - abs(x - 3)

    def higher(x, t):
        return peak(x, t) + 0.15 * (2.9 < x < 3.3)

    rows = np.arange(2, 4.1, 0.2)
    (change,) = changes(series(peak, rows), series(higher, rows + 0.012))
    assert change.new - change.old == pytest.approx(0.15, abs=0.03)


def test_nothing_is_extrapolated():
    before = series(lambda x, t: 5.0, [1, 2, 3], (0, -1))
    after = series(lambda x, t: 5.0 + (x > 3 or t < -1), [1, 2, 3, 3.001], (0, -1, -1.001))
    assert changes(before, after) == changes(after, before) == []


def test_a_figure_that_becomes_a_dash_is_a_change():
    before = series(lambda x, t: 5.0, [1, 2, 3])
    (change,) = changes(before, series(lambda x, t: None if x == 3 else 5.0, [1, 2, 3]))
    assert (change.path, change.old, change.new, change.at) == ("kmt", 5.0, None, {"draught": 3})


def test_a_failure_that_is_no_cases_is_named(old):
    failed = replace(old, failures=(Phrase("The view is blocked."),))
    assert by_path(compare(old, failed))["failures"] == ([], ["The view is blocked."])


def test_the_tables_of_a_regime_are_compared(old):
    def with_timber(more):
        kn = tuple(replace(point, kn=point.kn + more) for point in old.kn)
        angles = tuple(replace(row, deck_edge_angle=20 + 10 * more) for row in old.angles)
        return replace(old, services=(ServiceResult("t", Phrase("timber"), kn, angles, (), ()),))

    found = by_path(compare(with_timber(0), with_timber(0.1)))
    assert {path: now - was for path, (was, now) in found.items()} == pytest.approx(
        {"services.t.kn": 0.1, "services.t.angles.deck_edge_angle": 1.0}
    )


def test_a_list_of_one_rule_book_is_that_book(old):
    listed = replace(old, vessel=old.vessel.model_copy(update={"rules": ("rs-2018",)}))
    assert compare(old, listed).changes == ()
