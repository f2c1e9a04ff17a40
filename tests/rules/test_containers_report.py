"""What the pages on containers print: the stacks, the view, the speeds and the inclining."""

import math

import pytest

import booklet
from booklet.document.composition import compose
from booklet.document.kinds.containers import inclining_table
from booklet.rules.rs2018 import containers_report
from tests.rules.container_ships import IN_HOLD, ON_DECK, SIDE_TANKS, container_ship, plan
from tests.rules.section import ANGLE
from tests.rules.surveys import Limit, report_of
from tests.rules.test_containers_cases import order
from tests.rules.test_containers_heel import DRAUGHT, HALF_EDGE, KM, gz, turning_lever
from tests.ships import thin_tables


@pytest.fixture(scope="module")
@thin_tables()
def results(tmp_path_factory):
    """With no stowage plan, but a bridge and two tanks to incline her."""
    keys = {
        "bridge": {"eye": [50, 15], "blind_distance": 40},
        "inclining": {"manual": "M", "between": ["P", "S"], "mass": 20, "accuracy": 0.1},
    }
    box = container_ship(
        tmp_path_factory.mktemp("boxes"),
        rules=["rs-2018", "rs-2024"],
        ship={"speed": 20},
        containers=keys,
        tanks=SIDE_TANKS,
    )
    return booklet.analyse(booklet.load(box.write(box.loaded(7, 6))))


def test_the_table_of_speeds_follows_the_stricter_book(results):
    (table,) = results.reports.containers.turning.tables
    row = table.rows[-1]
    speeds = [
        math.sqrt(gz(KM - gm, HALF_EDGE) / turning_lever("rs-2024", KM - gm, 1))
        for gm in table.heights
    ]
    assert (row.draught, row.heel) == pytest.approx((DRAUGHT, HALF_EDGE), abs=ANGLE)
    assert row.speeds == tuple(min(math.floor(10 * speed) / 10, 20) for speed in speeds)
    assert row.speeds[0] < row.speeds[-1] == 20


def test_the_view_gives_a_least_draught(results):
    # Over the bow the line of sight falls 1 in 10, and so 4 m more in the 40 m beyond it.
    (stow,) = results.reports.containers.stows
    assert stow.least_draughts == ((0, pytest.approx(6)),)
    assert results.reports.containers.view.blind_distance == pytest.approx(30)


def test_the_inclining_table_gives_gm_and_its_error(results):
    table = inclining_table(results)
    mass, at_one_degree, *_ = table.rows[-2].cells
    expected = 20 * 18 / (mass.value * math.tan(math.radians(1)))
    assert at_one_degree.value == pytest.approx(expected, rel=1e-3)
    assert table.rows[-1].cells[1].value == 20  # two readings, each within 0.1°, of 1°


def test_with_no_plan_her_pages_say_so_and_still_give_her_speed(results):
    html = compose(results, "en").html
    assert "Container stowage plan: not supplied." in html
    assert "Greatest speed before a turn" in html
    assert "not assessed for containers" not in html


def test_the_stacks_of_each_bay_from_forward():
    bays = {"bays": ["B0", "B1"]}
    found = containers_report.stacks(order(IN_HOLD | bays, ON_DECK | bays | {"stack_mass": 40}))
    assert [(each.bay, each.hold) for each in found] == [
        ("B1", None),
        ("B1", "H"),
        ("B0", None),
        ("B0", "H"),
    ]
    assert (found[0].centres, found[0].top, found[0].greatest_means) == (
        (11.25, 13.75),
        15,
        (30, 20),
    )


def test_each_tier_has_its_windage_and_the_view_is_that_of_the_worst_case(tmp_path):
    """From the eye, 84.5 m abaft her stem, the line over the upper tier falls 1 in 6.9."""
    keys = plan(ON_DECK | {"rows": [0]}, bridge={"eye": [15.5, 25], "blind_distance": 200})
    box = container_ship(tmp_path, rules="imo-2008", containers=keys)
    cases = (box.loaded(d, 6, id=f"at-{d}", regime="containers-2") for d in (7, 5, 6))
    report = report_of(box.analysis(*cases), "containers")
    stows = [(each.area, each.centre) for each in report.stows]
    assert stows == [(0, None), pytest.approx((69 * 2.5, 11.25)), pytest.approx((69 * 5, 12.5))]
    assert (report.view.case, report.view.blind_distance) == (
        "at-5",
        pytest.approx(6.9 * 20 - 84.5),
    )


def test_each_speed_is_the_least_of_her_trims(tmp_path):
    """At 9.9 m, a trim of 0.1 m takes half of her freeboard."""
    box = container_ship(tmp_path, summer=9.9, ship={"speed": 40})
    report = report_of(
        box.analysis(box.loaded(9.9, 6)), "containers", limits=[Limit(), Limit(trim=-0.1)]
    )
    (table,) = report.turning.tables
    assert table.heights == (0.15, 0.3, 0.45, 0.6, 0.8, 1, 1.25, 1.5, 2, 3, 5)
    heel = math.atan(0.05 / 10) / 2
    speeds = [
        math.sqrt(gm * heel * 9.81 * 100 / (0.037 * abs(box.km(9.9) - gm - 9.9 / 2)))
        for gm in table.heights
    ]
    (row,) = table.rows
    assert row.heel == pytest.approx(math.degrees(heel), abs=1e-3)
    assert row.speeds == tuple(math.floor(10 * speed) / 10 for speed in speeds)


def test_a_stow_on_the_hatch_covers_has_a_second_table_of_speeds(tmp_path):
    stow = ON_DECK | {"rows": [0], "base": 11}
    box = container_ship(tmp_path, containers=plan(stow, coaming=[[10, 6, 11], [90, 6, 11]]))
    plain, on_hatches = report_of(box.analysis(box.loaded(8, 6)), "containers").turning.tables
    assert (plain.on_hatches, on_hatches.on_hatches) == (False, True)
    assert on_hatches.rows[-1].heel > 2 * plain.rows[-1].heel
