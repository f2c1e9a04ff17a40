"""A box-shaped punt through the whole of option 5, from her file to her category."""

import json
import math

import pytest
from typer.testing import CliRunner

from booklet.cli.commands import app
from booklet.errors import InputError
from booklet.vessel.loading import load_any
from tests.rules.punts import box_afloat

PUNT = """
format: 1
rules: iso-12217-3
hull: {{box: [0, 4.8, -0.8, 0.8, 0, {depth}]}}
boat:
  length: 4.8
  beam: 1.6
  decking: open
  crew: 2
  seats: 2
  mass_unit: kg
  empty: {{mass: 1300, lcg: 2.4, vcg: 0.3}}
  load: [{{name: Gear, mass: 100, lcg: 2.4, vcg: 0.3}}]
  crew_areas: [{{name: Sole, rectangle: [0, 4.8, -0.7, 0.7], level: 0.2}}]
  windage: [{{name: Hood, outline: [[0, 0.5], [4.8, 0.5], [4.8, 1.2], [0, 1.2]]}}]
  declared: {{closures: none-fitted, hatches: none-fitted, seacocks: none-fitted,
             drainage: true, bilge_pumping: true}}
"""


def written(tmp_path, text):
    path = tmp_path / "vessel.yaml"
    path.write_text(text, "utf-8")
    return path


def checked(tmp_path, depth):
    path = written(tmp_path, PUNT.format(depth=depth))
    run = CliRunner().invoke(app, ["check", str(path), "--json"])
    cases = json.loads(run.stdout)["cases"]
    return run.exit_code, {check["id"]: check for case in cases for check in case["checks"]}


def test_the_punt_by_hand(tmp_path):
    status, checks = checked(tmp_path, 0.7)
    assert status == 0

    def figures(name):
        return checks[name]["value"], checks[name]["limit"]

    # 6.3.2. With 1550 kg on 4.8 · 1.6 · 1025 = 7872 kg/m she draws 0.1969 m. Forward she needs
    # 1.15 · 0.40 m.
    assert figures("downflooding_height") == pytest.approx((0.5031, 0.46), abs=1e-4)

    # 6.5.2. She weighs 1570 kg and draws T = 0.1994 m; KB = 0.0997, BM = 1.6²/12T = 1.0697 and
    # KG = 0.3, so GM = 0.8694. The moment is 961 · 2 · (0.7 − 0.2) = 961 N·m, or a lever of
    # 0.06242 m. From tan θ · (GM + BM/2 · tan² θ) = 0.06242, tan θ = 0.0715.
    # Her crew, 1.2 m from amidships, trim her by 170 · 1.2 / 1570 / 9.430 = 0.01378.
    corner = (0.7 - 0.1994 - 0.8 * 0.0715 - 2.4 * 0.01378) / math.hypot(1, 0.0715, 0.01378)
    assert figures("offset_freeboard") == pytest.approx((corner, 0.17), abs=2e-4)
    greatest, heeling = figures("offset_moment")
    assert heeling == pytest.approx(961 / math.hypot(1, 0.0715), abs=0.1)
    # Where her bilge comes out, at tan θ = 2T/B = 0.249, GZ is already 0.218 m.
    assert greatest > 1570 * 9.806 * 0.218
    assert "offset_heel" not in checks  # she is open, and of category D

    # 6.6. A = 4.8 · (1.2 − 0.1994) = 4.803 m², which is over half of 4.8 · 1.6; h = 0.6 m.
    # By (9) the moment is 0.53 · 4.803 · 0.6 · 13² = 258.1 N·m, and by (10) it is 292.2.
    heel = math.degrees(math.asin(258.1 / (1570 * 9.806 * 0.8694)))
    assert figures("wind_heel") == pytest.approx((heel, 0.7 * (11.5 + 19.2**3 / 520)), abs=0.01)


def test_the_closed_form_agrees_with_that_working():
    heel, _ = box_afloat((1400, 2.4, 0, 0.3), (170, 3.6, 98 / 170, 0.3))
    assert math.tan(math.radians(heel)) == pytest.approx(0.0715, abs=1e-4)


@pytest.mark.parametrize(("depth", "status"), [(0.658, 0), (0.656, 1)])
def test_she_needs_a_depth_of_0_657_m(tmp_path, depth, status):
    assert checked(tmp_path, depth)[0] == status


AREAS = "  crew_areas: [{name: Sole, rectangle: [0, 4.8, -0.7, 0.7], level: 0.2}]\n"


@pytest.mark.parametrize(
    ("old", "new", "key", "words"),
    [
        (AREAS, "", "boat.crew_areas", "give the soles"),
        ("4.8, -0.7", "4800, -0.7", "boat.crew_areas[0].rectangle", "in metres"),
        ("-0.7, 0.7]", "0.7, 0.7]", "boat.crew_areas[0].rectangle", "no area"),
        ("level: 0.2", "level: 200", "boat.crew_areas[0].level", "in metres"),
        ("level: 0.2", "level: 0.2, mirrored: true", "boat.crew_areas[0].mirrored", "centreline"),
        ("rectangle: [0, 4.8, -0.7, 0.7], ", "", "boat.crew_areas[0]", "either"),
        ("[4.8, 1.2], [0, 1.2]", "[0, 1.2], [4.8, 1.2]", "boat.windage[0].outline", "crosses"),
        ("[4.8, 1.2], [0, 1.2]", "[4.8, 1200], [0, 1200]", "boat.windage[0].outline", "in metres"),
        (AREAS, AREAS + "  measured: {crew: 2}\n", "boat.measured", "computed from her hull"),
        (AREAS, AREAS + "  recesses: [{id: pit}]\n", "boat.recesses[0]", "`rim`"),
        (AREAS, AREAS + "  gunwale: [[0, 0.8, 0.7], [4.8, 8, 0.7]]\n", "boat.gunwale", "y = 8"),
        (AREAS, AREAS + "  gunwale: [[0, 0.8, 0.7], [4.8, 0.8, 1.9]]\n", "boat.gunwale", "above"),
        (
            AREAS,
            AREAS + "  sail_area: 9\n  sails: {area: 9, centre: 3, reefed: {area: 5, centre: 2}}\n",
            "boat.sails.reefed.area",
            "6.00",
        ),
        ("boat:", "openings: [{id: a, height: 0.3}]\nboat:", "openings[0].height", "computed"),
        ("boat:", "openings: [{id: a}]\nboat:", "openings[0]", "`at`"),
        (
            "boat:",
            "openings: [{id: a, at: [1, 0, 1], area: 0.01}]\nboat:",
            "openings[0].area",
            "mm²",
        ),
        (
            "boat:",
            "openings: [{id: a, at: [1, 0, 1], recess: b}]\nboat:",
            "openings[0].recess",
            "none",
        ),
    ],
)
def test_each_mistake_has_one_message(tmp_path, old, new, key, words):
    text = PUNT.format(depth=0.7)
    assert old in text
    with pytest.raises(InputError) as raised:
        load_any(written(tmp_path, text.replace(old, new)))
    (problem,) = raised.value.problems
    assert problem.key == key
    assert words in problem.message
