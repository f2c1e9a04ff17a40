"""The table commands, on a 100 × 20 × 10 m box."""

import json
import math

import pytest

from booklet.cli import terminal
from tests.ships import Box, tank

BARE = """\
format: 1
dimensions: {lpp: 100, breadth: 20, depth: 10, summer_draught: 8}
hull: {box: [0, 100, -10, 10, 0, 10]}
"""


@pytest.fixture
def bare(tmp_path):
    (tmp_path / "vessel.yaml").write_text(BARE)
    return tmp_path


def rows(result):
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


def test_hydrostatics_need_only_a_hull(run, bare):
    (row,) = rows(run("hydrostatics", bare, "--draught", 5, "--json"))
    expected = {
        **{"draught": 5, "trim": 0, "volume": 10_000, "displacement": 10_250, "lcb": 50},
        **{"kb": 2.5, "lcf": 50, "waterplane_area": 2000, "kmt": 2.5 + 400 / 60},
        **{"kml": 2.5 + 10_000 / 60, "tpc": 20.5, "mct": 10_250 * (10_000 / 60) / 100 / 100},
    }
    assert {key: row[key] for key in expected} == pytest.approx(expected, abs=1e-9)


def test_a_negative_trim_is_by_the_stern(run, bare):
    (row,) = rows(run("hydrostatics", bare, "--draught", 5, "--trim", -2, "--json"))
    assert row["lcb"] == pytest.approx(100 * (6 + 2 * 4) / (3 * (6 + 4)))


def test_cross_curves_come_for_each_displacement_and_heel(run, bare):
    asked = ("--displacement", 10_250, "--displacement", 18_450, "--heel", 10, "--heel", 50)
    found = {
        (r["displacement"], r["heel"]): r["kn"] for r in rows(run("kn", bare, *asked, "--json"))
    }
    heel, radius = math.radians(10), 400 / 60
    wall_sided = math.sin(heel) * (2.5 + radius * (1 + math.tan(heel) ** 2 / 2))
    assert len(found) == 4
    assert found[10_250, 10] == pytest.approx(wall_sided, abs=1e-7)
    assert found[18_450, 50] == pytest.approx(4.177, abs=5e-4)


def test_without_options_a_command_gives_the_booklets_table(run, bare):
    draughts = [row["draught"] for row in rows(run("hydrostatics", bare, "--json"))]
    assert draughts[1] - draughts[0] == pytest.approx(0.05)
    assert draughts[-1] == pytest.approx(1.15 * 8)
    heels = {row["heel"] for row in rows(run("kn", bare, "--json"))}
    assert heels == {0, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80}


def test_tank_table_has_every_tenth_and_the_top(run, tmp_path):
    tanks = [tank("A", "fuel", [0, 10, 0, 6, 1, 1.25], permeability=0.5)]
    path = Box(tmp_path, tanks=[*tanks, tank("B", "fuel", [20, 30, 0, 6, 0, 1])]).write()
    found = rows(run("tanks", path, "--tank", "A", "--json"))
    assert [row["level"] for row in found] == pytest.approx([0, 0.1, 0.2, 0.25])
    row = {"tank": "A", "level": 0.2, "volume": 6, "lcg": 5, "tcg": 3, "vcg": 1.1, "inertia": 90}
    assert found[2] == pytest.approx(row)


def test_limits_give_each_criterion(run, tmp_path):
    box = Box(tmp_path)
    (row,) = rows(run("limits", box.write(), "--displacement", 10_250, "--json"))
    assert (row["regime"], row["displacement"], row["trim"]) == ("plain", 10_250, 0)
    assert row["by_criterion"]["gm"] == pytest.approx(box.km(5) - 0.15, abs=2e-6)
    assert row["kg_max"] == row["by_criterion"][row["limiting"]] <= row["by_criterion"]["gm"]


def test_limits_give_no_figure_when_the_openings_are_unknown(run, tmp_path):
    result = run("limits", Box(tmp_path, openings=None).write(), "--displacement", 10_250, "--json")
    assert result.exit_code == 1
    assert json.loads(result.stdout)[0]["kg_max"] is None
    assert "openings" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "figure"),
    [
        (["hydrostatics", "--draught", 5], "9.167"),
        (["kn", "--displacement", 18_450, "--heel", 50], "4.177"),
        (["tanks"], "180.00"),
        (["limits", "--displacement", 10_250], "9.016"),  # KM − 0.15 = 9.0167, rounded down
    ],
)
def test_tables_are_readable_without_json(run, tmp_path, arguments, figure):
    path = Box(tmp_path, tanks=[tank("[bold]", "fuel", [0, 10, 0, 6, 1, 2])]).write()
    result = run(arguments[0], path, *arguments[1:])
    assert result.exit_code == 0
    assert figure in result.stdout.split()
    assert ("[bold]" in result.stdout) == (arguments[0] == "tanks")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["kn", "--displacement", 25_000], "20500.0 t"),
        (["kn", "--displacement", 0], "above 0"),
        (["kn", "--heel", "nan"], "degrees"),
        (["limits", "--displacement", 25_000], "20500.0 t"),
        (["limits", "--regime", "ice"], "no regime `ice`"),
        (["hydrostatics", "--draught", 11], "under water"),
        (["hydrostatics", "--draught", -1], "out of the water"),
        (["hydrostatics", "--trim", "inf"], "finite"),
        (["tanks", "--tank", "X"], "no tank `X`"),
        (["check", "--case", "csae"], "Did you mean `case`"),
        (["build", "--lang", "de"], "ru+en"),
    ],
)
def test_what_cannot_be_answered_is_refused(run, tmp_path, arguments, cause):
    box = Box(tmp_path)
    result = run(arguments[0], box.write(box.loaded(5, 6)), *arguments[1:], "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_a_long_note_cuts_no_figure_short(capsys):
    terminal.table(["Value", "Note"], [["12.345", "word " * 100 + "last"]], words=[1])
    value, *words = capsys.readouterr().out.splitlines()[2].split()
    assert (value, len(words), words[-1]) == ("12.345", 101, "last")
