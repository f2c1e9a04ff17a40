"""Of twins that only rounding tells apart, the first is named and the worst is judged."""

import math
from types import SimpleNamespace

import pytest

from booklet.analysis.limit_tables import angle_row
from booklet.rules.check import Check, each_side, first_least
from booklet.rules.iso12217 import downflooding
from booklet.rules.modu2022 import report
from booklet.rules.modu2022.axes import axes
from booklet.rules.rs2018 import operation, tug_towing
from tests.damage.barge import WING, compartment
from tests.ships import Box, checks
from tests.units import DRAUGHT, Square, condition_of

approx = pytest.approx
NOISE = 2e-7


@pytest.mark.parametrize(
    ("starboard", "port", "named", "passed"),
    [
        (2, 2 - NOISE, "starboard", True),
        (2, 2 - 1e-5, "port", True),
        (0.5, 0.5 - NOISE, "starboard", False),
        (1, 1 - NOISE, "port", False),
    ],
)
def test_starboard_is_named_unless_port_is_worse_or_alone_fails(starboard, port, named, passed):
    sides = [SimpleNamespace(side="starboard", gz=starboard), SimpleNamespace(side="port", gz=port)]
    test = each_side(lambda _, side: Check.at_least("", side.gz, 1))
    check = test(SimpleNamespace(sides=sides, symmetric=False))
    assert (check.side, check.value, check.passed) == (named, port, passed)


def test_the_same_margin_from_other_figures_is_no_tie():
    assert not Check.at_least("", 3, 2).ties(Check.at_least("", 2, 1))


def test_the_first_of_the_least():
    figures = {"a": 2, "b": 1 + NOISE, "c": 1, "d": math.inf}
    assert first_least([*figures], figures.get) == "b"


@pytest.mark.parametrize("first", ["W", "P"])
def test_of_twin_floodings_the_first_in_her_file_is_named(tmp_path, monkeypatch, first):
    """A box of 20 m at 4 m has KM = 2 + 20²/48."""
    monkeypatch.setattr("booklet.rules.damage.chapter.least_gms", lambda *_: (1.0, 1.0 + NOISE))
    box = Box(
        tmp_path,
        compartments=[WING, compartment("P", (30, 70), (-10, -6), permeability=1.0)],
        damage={"compulsory": [[first], [*{"W", "P"} - {first}]]},
    )
    check = checks(box.case(4, 6))["damage"]
    assert f" {first} governs" in check.note
    assert check.limit == approx(2 + 20**2 / 48 - 1 - NOISE, abs=1e-9)


def vents(middle, y, z, lower):
    """Fore and aft on one side. The second is a little lower."""
    places = {"first": [middle + 10, y, z], "second": [middle - 10, y, z - lower]}
    return [{"id": key, "at": at} for key, at in places.items()]


@pytest.mark.parametrize(("lower", "named"), [(1e-7, "first"), (1e-4, "second")])
def test_of_a_ships_twin_openings_the_first_is_named(tmp_path, lower, named):
    box = Box(tmp_path, openings=vents(50, 10, 7, lower))
    assessor = box.analysis(box.loaded(5, 6)).cases.assessor
    row = angle_row(assessor, *assessor.ship.form.at_draughts([5], 0.0))
    assert row.flooding_opening == named
    assert row.flooding_angle == row.by_opening["second"]
    assert row.flooding_angle == approx(math.degrees(math.atan(2 / 10)), abs=0.01)


@pytest.mark.parametrize(("lower", "named"), [(NOISE, "first"), (1e-4, "second")])
def test_of_a_units_twin_openings_the_first_is_named(tmp_path, lower, named):
    """They are 4 m above the water, and 3.1.4.4 takes off 3·√0.25."""
    square = Square(tmp_path, openings=vents(20, 20, DRAUGHT + 4, lower))
    check = square.check("opening_height", 2)
    assert check.value == approx(2.5 - lower, abs=1e-8)
    assert str(check.notes[-1]) == f"At the opening {named}."
    own = axes(condition_of(square.analysis(square.loaded(DRAUGHT, 8, regime="transit"))))
    assert report._opening(own, *own.inclined([90])) == named


def test_of_twin_azimuths_the_least_is_named(tmp_path):
    square = Square(tmp_path)
    own = axes(condition_of(square.analysis(square.loaded(DRAUGHT, 8, regime="transit"))))
    values = {45: 2, 135: 2 - NOISE}
    check = own.worst(lambda each: Check.at_least("", values.get(each.azimuth, 3), 1))
    assert (check.azimuth, check.value) == (45, 2 - NOISE)


def test_of_twin_towing_points_the_first_is_named(monkeypatch):
    heels = {"port": 10, "starboard": 10 + NOISE}
    monkeypatch.setattr(tug_towing, "keys_of", lambda _: SimpleNamespace(points=heels))

    def pulling(condition, side, point):
        return tug_towing.Pull(point, None, Check.at_most("", heels[point], 15))

    pull = tug_towing.worst(pulling, SimpleNamespace(ship=None), None)
    assert (pull.point, pull.check.value) == ("port", 10 + NOISE)


def test_of_a_boats_twin_openings_the_first_is_named():
    rows = [
        SimpleNamespace(name=name, height=height, simple=0.2, annex=None, allowances=())
        for name, height in (("hatch", 0.4), ("port", 0.3), ("starboard", 0.3 - NOISE))
    ]
    assert str(*downflooding._notes(rows[-1], rows)) == "Least margin: port."


@pytest.mark.parametrize(
    ("limits", "trim", "shown", "passed"),
    [((-1, 1), NOISE, -1, True), ((-1, 1), -NOISE, -1, True), ((0, 0), NOISE, 0, False)],
)
def test_an_even_keel_is_shown_against_the_lower_limit_of_trim(limits, trim, shown, passed):
    file = SimpleNamespace(operating_limits=SimpleNamespace(trim=limits))
    condition = SimpleNamespace(ship=SimpleNamespace(file=file), upright=SimpleNamespace(trim=trim))
    check = operation.trim.test(condition)
    assert (check.limit, check.passed) == (shown, passed)
