import json
import subprocess
import sys
from importlib.util import find_spec

import pytest
import yaml

from tests.cli.test_tables import BARE
from tests.ships import COASTER, Box

CASE_KEYS = {
    *("id", "complies", "displacement", "lcg", "tcg", "kg", "kg_corrected", "gm", "draught"),
    *("draught_aft", "draught_fore", "trim", "heel", "flooding_angle", "gz", "weather", "checks"),
    "curves",
}
CHECK_KEYS = {"id", "rules", "clause", "value", "limit", "sense", "unit", "side", "passed"}


def test_json_has_the_keys_that_scripts_rely_on(run, tmp_path):
    box = Box(tmp_path)
    result = run("check", box.write(box.loaded(5, 7)), "--json")
    verdict = json.loads(result.stdout)
    (case,) = verdict["cases"]
    assert (result.exit_code, verdict["format"], verdict["complies"]) == (0, 1, True)
    light = verdict["lightship"]
    assert [light[key] for key in ("mass", "lcg", "tcg", "vcg")] == pytest.approx([2050, 50, 0, 5])
    assert (light["inclining"], light["reinclining_required"]) == (None, False)
    assert set(case) >= CASE_KEYS
    assert set(case["weather"]) >= {"windage_area", "windage_lever", "lw1", "roll", "a", "b"}
    assert [lever["heel"] for lever in case["gz"]][:17] == list(range(0, 81, 5))
    assert all(set(check) >= CHECK_KEYS | {"restriction", "note"} for check in case["checks"])
    assert case["gm"] == pytest.approx(box.km(5) - 7)


def test_a_failing_case_gives_status_1_and_is_named(run, tmp_path):
    box = Box(tmp_path)
    path = box.write(box.loaded(5, 7, id="good"), box.loaded(5, 9.1, id="tender"))
    result = run("check", path)
    assert result.exit_code == 1
    assert "tender: tender" in result.stdout
    assert "DOES NOT COMPLY" in result.stdout
    assert run("check", path, "--case", "good").exit_code == 0


def test_a_failure_never_prints_like_a_pass(run, tmp_path):
    box = Box(tmp_path)
    result = run("check", box.write(box.loaded(5, box.km(5) - 0.14996)))
    line = next(line for line in result.stdout.splitlines() if line.startswith("gm "))
    assert line.split()[2:5] == ["0.14996", "≥", "0.15000"]


def test_what_is_not_evaluated_gives_status_1(run, tmp_path):
    box = Box(tmp_path, openings=None)
    result = run("check", box.write(box.loaded(5, 7)))
    assert result.exit_code == 1
    assert "NOT EVALUATED" in result.stdout


def test_a_verdict_names_every_key_that_it_lacks(run, tmp_path):
    (tmp_path / "vessel.yaml").write_text(BARE)
    result = run("check", tmp_path)
    keys = [line.split(": ")[2] for line in result.stderr.splitlines()]
    assert (result.exit_code, keys) == (2, ["rules", "ship.type", "ship.area", "lightship"])


def test_a_missing_file_is_bad_input(run, tmp_path):
    result = run("check", tmp_path / "absent.yaml")
    assert result.exit_code == 2
    assert "absent.yaml" in result.stderr


def test_check_loads_nothing_that_is_for_pages_or_for_other_vessels():
    others = ["rules.rs2018.tanker", "rules.modu2022", "vessel.kinds.boat", "reports.chapters"]
    needless = ["weasyprint", "matplotlib", *(f"booklet.{name}" for name in others)]
    assert all(map(find_spec, needless))
    script = (
        "import sys, booklet.cli\n"
        f"sys.argv = ['booklet', 'check', {str(COASTER)!r}]\n"
        "try: booklet.cli.main()\n"
        f"except SystemExit as end: print(end.code, {{*{needless}}} & {{*sys.modules}})"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8")
    assert done.stdout.splitlines()[-2:] == ["Complies.", "0 set()"]


def test_init_gives_a_vessel_that_complies_and_overwrites_nothing(run, tmp_path):
    folder = tmp_path / "Мой проект"
    assert run("init", folder).exit_code == 0
    assert run("check", folder, "--case", "loaded-100").exit_code == 0
    (folder / "vessel.yaml").write_text("mine")
    assert run("init", folder).exit_code == 2
    assert (folder / "vessel.yaml").read_text() == "mine"
    assert "coaster" in run("init", tmp_path / "other", "--like", "../tests").stderr


def test_cases_print_as_yaml_or_json_alike(run, tmp_path):
    holds = [{"id": "H", "box": [10, 90, -9, 9, 1, 10]}]
    path = Box(tmp_path, standard_cases=True, holds=holds).write()
    frozen = yaml.safe_load(run("cases", path).stdout)
    assert frozen == json.loads(run("cases", path, "--json").stdout)
    loaded = next(case for case in frozen["cases"] if case["id"] == "loaded-100")
    assert loaded["items"][0]["mass"] == pytest.approx(1.025 * 2000 * (8 - 1))


def test_schema_is_json(run):
    assert "dimensions" in json.loads(run("schema").stdout)["properties"]


def test_init_copies_a_conversion_with_the_ship_that_it_extends(run, tmp_path):
    assert run("init", tmp_path / "own", "--like", "coaster-converted").exit_code == 0
    result = run("check", tmp_path / "own", "--json")
    assert (result.exit_code, result.stderr) == (0, "")
    light = json.loads(result.stdout)["lightship"]
    moment = 1385 * 5.45 + 14 * 11.8 + 2.4 * 2.5 - 0.6 * 11.4
    assert (light["mass"], light["vcg"]) == (1401.6, pytest.approx(moment / 1400.8))
    assert not light["preliminary"]


def test_a_criterion_for_a_regime_with_no_case_is_warned_of(run, tmp_path):
    owner = {"id": "owner", "kind": "gm", "limit": 1, "regimes": ["plain", "deck-cargo"]}
    box = Box(tmp_path, criteria=[owner])
    result = run("check", box.write(box.loaded(5, 7)))
    (warning,) = result.stderr.splitlines()
    assert result.exit_code == 0
    assert "criteria[0].regimes: no loading case sails in the regime `deck-cargo`" in warning
