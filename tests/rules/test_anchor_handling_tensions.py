"""Appendix 3, 1.2: the printed tensions, entered again as cases."""

from types import SimpleNamespace

import numpy as np
import pytest

from booklet.document.kinds import anchor_handling as pages
from booklet.document.kinds.anchor_handling_sectors import zones
from booklet.rules.rs2018.anchor_handling_tensions import _sampled, waterlines
from tests.rules.anchor_handler import INNER, OUTER, handler
from tests.rules.working_ships import reported

DESIGN = {"tension": 100, "angle": 5, "pins": "inner"}


@pytest.fixture(scope="module")
def tabulated(tmp_path_factory):
    """Her winch limits the small angles, and her stability the large."""
    box = handler(
        tmp_path_factory.mktemp("handler"),
        {"pins": [INNER, OUTER | {"greatest_tension": 95}], "kg": 3.9},
        operating_limits={"trim": [-0.5, 0.0]},
    )
    cases = (box.loaded(d, 3.5, id=f"at-{n}", wire=DESIGN) for n, d in enumerate((4.55, 4.8)))
    return box, reported("anchor_handling", box, *cases)


def printed(report, pins):
    """By draught, trim and angle: the KG at the head of the column, and the tension."""
    results = SimpleNamespace(reports=SimpleNamespace(anchor_handling=report))
    table = pages.tensions(results, next(each for each in report.pins if each.key == pins))
    _, heights, *rows = (row.cells for row in table.rows)
    return {
        (float(str(head.heading)), head.group.values["trim"].value, int(str(row[0]))): (
            float(str(heights[number])),
            float(str(row[number])),
        )
        for number, head in enumerate(table.columns[1:], start=1)
        for row in rows
    }


def trimmed(box, draught, trim, kg, **keys):
    slope = trim / 50  # B of a trimmed box, and G on the vertical through it
    lcb, kb = 25 + slope * 50**2 / (12 * draught), draught / 2 + trim**2 / (24 * draught)
    return box.loaded(draught, kg, lcg=lcb - (kg - kb) * slope, **keys)


def failing(box, waterline, kg, wires):
    """For each wire, the criteria under it that she fails."""
    cases = [trimmed(box, *waterline, kg, id=f"w{n}", wire=w) for n, w in enumerate(wires)]
    analysis = box.analysis(*cases)
    return [
        {
            each.id
            for each in analysis.rules.criteria(condition.loading.situation)
            if not each.own and (check := each.test(condition)) and not check.passed
        }
        for condition in analysis.survey.conditions.values()
    ]


@pytest.mark.parametrize(("pins", "most"), [("inner", 100), ("outer", 95)])
def test_a_printed_tension_passes_and_two_per_cent_more_fails(tabulated, pins, most):
    box, report = tabulated
    table, causes = printed(report, pins), set()
    assert {key[:2] for key in table} == {(d, t) for d in (4.55, 4.8) for t in (0, -0.5)}
    for waterline in ((4.55, 0.0), (4.8, -0.5)):
        read = {angle: table[*waterline, angle] for angle in (5, 10, 20, 35, 50, 70, 90)}
        (kg,) = {kg for kg, _ in read.values()}
        wires = [{"tension": t, "angle": angle, "pins": pins} for angle, (_, t) in read.items()]
        assert not any(failing(box, waterline, kg, wires))
        more = [w | {"tension": 1.02 * w["tension"]} for w in wires if 1.02 * w["tension"] < most]
        failed = failing(box, waterline, kg, more)
        assert all(failed)
        causes = causes.union(*failed)
    assert causes >= {"wire_heel"}


@pytest.mark.parametrize(
    ("kg", "vent", "cause"),
    [(3.907, 9.4, "wire_heel"), (4.707, 6.9, "wire_area")],
)
def test_a_printed_tension_complies_as_a_whole_case_with_slack_tanks(tmp_path, kg, vent, cause):
    """As the master would: the KG at the head of the column is her corrected KG."""
    openings = [{"id": "V", "at": [25, 4, vent], "mirrored": True}]
    box = handler(tmp_path, {"kg": kg}, openings=openings, ship={"area": "R2"})
    report = reported("anchor_handling", box, box.loaded(3.5, 3.5, wire=DESIGN))
    head, tension = printed(report, "inner")[3.5, 0.0, 75]
    assert head == report.tensions[0].kg == pytest.approx(kg - 0.007)
    verdicts = []
    for share in (1, 1.02):
        case = box.loaded(3.5, head - 0.2, wire={"tension": share * tension, "angle": 75})
        case["items"][0]["fsm"] = 0.2 * box.displacement(3.5)
        (found,) = box.analysis(case).verdict(["case"]).cases
        verdicts.append((found.complies, {each.id for each in found.checks if not each.passed}))
    assert verdicts == [(True, set()), (False, {cause})]


def test_the_form_of_a_case_gives_what_the_table_is_entered_with(tabulated):
    pull = tabulated[1].by_case["at-0"]
    assert (pull.draught, pull.trim, pull.kg) == pytest.approx((4.55, 0, 3.5), abs=1e-5)


def test_the_least_of_its_neighbours_is_safe_between_the_entries(tabulated):
    box, report = tabulated
    table, wires = printed(report, "inner"), []
    for low in (5, 30, 65, 70):
        around = [each for key, each in table.items() if key[2] in (low, low + 5)]
        kg, tension = map(min, zip(*around, strict=True))
        wires.append({"tension": tension, "angle": low + 2.5, "pins": "inner"})
    assert not any(failing(box, (4.67, -0.25), kg, wires))


def test_her_stern_limits_the_tension_where_her_stability_does_not(tmp_path):
    box = handler(tmp_path, {"kg": 1.6}, operating_limits={"trim": [-1.0, -0.99]})
    report = reported("anchor_handling", box, box.loaded(4.8, 1.6, wire=DESIGN))
    for angle in (0, 5):
        kg, tension = printed(report, "inner")[4.8, -1.0, angle]
        wire = {"angle": angle, "stuck_anchor": not angle}
        wires = [wire | {"tension": tension * each} for each in (1, 1.02)]
        assert failing(box, (4.8, -1.0), kg, wires) == [set(), {"wire_freeboard"}]
    # The wire is steepest near the centreline, so a wider angle's tension does not hold there.
    _, wider = printed(report, "inner")[4.8, -1.0, 20]
    assert failing(box, (4.8, -1.0), kg, [{"tension": wider, "angle": 5}]) == [{"wire_freeboard"}]
    assert max(zones(report, "inner", report.tensions)[1]) <= tension + 0.5


def test_the_kg_of_a_column_is_never_above_her_permissible_kg(tmp_path):
    box = handler(tmp_path, {"kg": 5.8})
    (row,) = reported("anchor_handling", box, box.loaded(3, 3.5, wire=DESIGN)).tensions
    assert row.kg == pytest.approx(box.case(3, 3.5).kg_max - 0.005, abs=0.006)


def test_a_column_outside_her_own_limits_is_marked(tmp_path):
    box = handler(tmp_path, operating_limits={"trim": [-0.5, 0.0], "least_draught_aft": 3.2})
    report = reported("anchor_handling", box, box.loaded(3, 3.5, wire=DESIGN))
    results = SimpleNamespace(reports=SimpleNamespace(anchor_handling=report))
    heads = pages.tensions(results, report.pins[0]).columns[1:]
    assert [str(each.heading) for each in heads] == ["3.00*", "3.00"]


def test_the_zones_are_within_the_table_and_ten_degrees_apart(tabulated):
    _, report = tabulated
    operational, permissible = zones(report, "inner", report.tensions)
    for row in report.tensions:
        assert all(
            drawn <= own for drawn, own in zip(permissible, row.by_pins["inner"], strict=True)
        )
    assert permissible == sorted(permissible, reverse=True)
    assert operational == [*permissible[2:], 0, 0]


def test_where_only_her_winch_limits_it_she_has_the_whole_design_tension(tabulated):
    row = next(row for row in tabulated[1].tensions if (row.draught, row.trim) == (4.55, 0))
    assert (row.by_pins["inner"][0], row.by_pins["outer"][0]) == (100, 95)
    assert row.by_pins["inner"] == tuple(round(each, 1) for each in row.by_pins["inner"])


@pytest.mark.parametrize(("tension", "decimals"), [(100, 1), (99.9, 2)])
def test_the_rows_and_the_decimals_of_her_tables(tmp_path, tension, decimals):
    report = reported("anchor_handling", handler(tmp_path, {"brake_holding": tension}))
    assert (report.decimals, report.angles) == (decimals, tuple(5 * n for n in range(19)))
    assert (report.caution, report.least_freeboard) == (10, 0.005 * 50)


def columns(box, *cases):
    """The draughts, the trims and the KG of her tables, for cases of a draught, a trim and a KG."""
    given = (trimmed(box, *case, id=f"c{n}", wire=DESIGN) for n, case in enumerate(cases))
    analysis = box.analysis(*given)
    slack = [each.loading.at_rest for each in analysis.survey.conditions.values()]
    found = waterlines(analysis.rules.services["anchor-handling"], analysis.survey, slack)
    heads = [(each.upright.draught, each.upright.trim, each.weight.centre[2]) for each in found]
    return [sorted({round(value, 6) for value in values}) for values in zip(*heads, strict=True)]


@pytest.mark.parametrize(
    ("least", "greatest", "draughts"),
    [
        (2.9995, 3.0005, [3.0]),
        (3.008, 3.242, [3.0, 3.25]),
        (3.0, 3.51, [3.0, 3.17, 3.34, 3.51]),
        (3.0, 3.52, [3.0, 3.17, 3.35, 3.52]),
        (2.0, 4.0, [2.0, 2.5, 3.0, 3.5, 4.0]),
        (4.0, 4.106, [4.0, 4.1]),  # no deeper than she may work at
    ],
)
def test_up_to_five_draughts_span_her_cases(tmp_path, least, greatest, draughts):
    box = handler(tmp_path, {"greatest_draught": 4.106})
    assert columns(box, (least, 0, 3.61), (greatest, 0, 3.5)) == [draughts, [0], [3.65]]


@pytest.mark.parametrize(
    ("limits", "cases", "trims"),
    [
        (None, (-0.3, -0.1), [-0.3, 0]),
        (None, (0.1, 0.3), [0, 0.3]),
        ([-0.5, 0], (0,), [-0.5, 0]),
        ([-0.5, 0.01], (0,), [-0.5, pytest.approx(-0.245, abs=0.0051), 0.01]),
        ([-1.5, 0.5], (0,), [-1.5, -0.5, 0.5]),
    ],
)
def test_up_to_three_trims_span_her_limits_or_else_her_cases(tmp_path, limits, cases, trims):
    box = handler(tmp_path, operating_limits=limits and {"trim": limits})
    assert columns(box, *((3, trim, 3.5) for trim in cases))[1] == trims


def test_a_step_in_the_moment_that_she_stands_is_never_bridged():
    forces, moments = _sampled(lambda force: 100.0 if force < 30 else 10.0, 100.0)
    assert np.interp([28, 30], forces, moments).tolist() == [100, 10]
