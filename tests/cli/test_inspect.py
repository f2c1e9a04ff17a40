import io
import json
from xml.etree import ElementTree

import pytest
from PIL import Image
from pypdf import PdfReader

import booklet
from booklet.inspection.scene import Scene
from tests.ships import COASTER

SIZE = "format: 1\ndimensions: {lpp: 100, breadth: 20, depth: 10, summer_draught: 5}\n"
BARE = SIZE + "hull: {box: [0, 100, -10, 10, 0, 10]}\n"
FAULTS = """\
ship: {name: 'Ладога $\\frac{1$ <b>& 船'}
openings: [{id: V1, at: [20, 10, 4], mirrored: true}, {id: V2, at: [10, 5, 12]}]
tanks:
  - {id: DB, content: ballast, density: 1, box: [20, 55, -10, 0, 0, 1.5]}
  - {id: $F_1$, content: fuel, density: 0.9, box: [48, 62, -5, 5, 0, 3]}
  - {id: FPT, content: ballast, density: 1, box: [96, 125, -10, 10, 0, 6]}
constants: [{name: Coils, mass: 90, lcg: 43000, vcg: 4}, {name: Crew, mass: 1, lcg: 9, vcg: 12}]
"""
MARKED = {"V1": (1,), "$F_1$": (2,), "FPT": (3,), "Coils": (4,)}


def write(folder, text):
    (folder / "vessel.yaml").write_text(text, encoding="utf-8")
    return folder


def texts(svg):
    return [each.text for each in ElementTree.parse(svg).iter("{http://www.w3.org/2000/svg}text")]


def marked(folder):
    things = Scene(booklet.load(folder)).things
    return {thing.label: thing.findings for thing in things if thing.findings}


def test_the_dimensions_and_the_hull_are_enough(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("inspect", write(tmp_path, BARE))
    assert (result.exit_code, result.stdout.splitlines()[0]) == (0, "Nothing looks wrong.")
    (picture,) = (tmp_path / "output" / tmp_path.name).iterdir()
    with Image.open(picture) as image:
        assert (picture.name, image.format) == ("inspect.png", "PNG")
        assert image.convert("L").getextrema()[0] < 50


def test_findings_are_listed_marked_and_the_same_as_any_command_gives(run, tmp_path):
    folder, picture = write(tmp_path, BARE + FAULTS), tmp_path / "model.svg"
    result = run("inspect", folder, "-o", picture, "--json")
    report = json.loads(result.stdout)
    assert (result.exit_code, report["picture"]) == (0, str(picture))
    assert [(finding["line"], finding["key"]) for finding in report["findings"]] == [
        (5, "openings[0].at"),
        (8, "tanks[1]"),
        (9, "tanks[2].box"),
        (10, "constants[0].lcg"),
    ]
    told = run("hydrostatics", folder, "--draught", 5).stderr
    assert all(finding["message"] in told for finding in report["findings"])
    assert set(texts(picture)) >= {
        *("Ладога $\\frac{1$ <b>& 船", "[1] V1", "[2] $F_1$", "[3] FPT", "V2", "DB", "Crew"),
        *("[4] Coils (off the picture)", "overlap", "What looks wrong: 4"),
    }
    assert marked(folder) == MARKED


def test_the_overlap_is_drawn_where_it_is(tmp_path):
    things = Scene(booklet.load(write(tmp_path, BARE + FAULTS))).things
    (overlap,) = (thing.figures for thing in things if thing.kind == "overlap")
    assert overlap["profile"].bounds == pytest.approx((48, 0, 55, 1.5))
    assert overlap["plan"].bounds == pytest.approx((48, -5, 55, 0))


@pytest.mark.parametrize(
    ("changes", "centres"),
    [
        ("", [(40, 0, 6)]),
        # (900·40 + 100·60) / 1000, 100·5 / 1000, (900·6 + 100·11) / 1000
        ("{name: Crane, mass: 100, lcg: 60, tcg: 5, vcg: 11}", [(42, 0.5, 6.5)]),
        # (900·40 − 100·80) / 800, 0, (900·6 − 100·2) / 800
        ("{name: Engine, mass: -100, lcg: 80, vcg: 2}", [(35, 0, 6.5)]),
        ("{name: All, mass: -900, lcg: 40, vcg: 6}", []),
    ],
)
def test_the_light_ship_is_drawn_with_her_changes(tmp_path, changes, centres):
    light = f"lightship: {{mass: 900, lcg: 40, vcg: 6, changes: [{changes}]}}"
    things = Scene(booklet.load(write(tmp_path, BARE + light))).things
    drawn = [thing.points[0] for thing in things if thing.kind == "light ship"]
    assert drawn == [pytest.approx(each) for each in centres]
    assert [(40, 0, 6)] in [thing.points for thing in things]


def test_a_finding_in_a_table_marks_its_own_row(tmp_path):
    (tmp_path / "openings.csv").write_text("id,x,y,z\nA,10,5,12\nB,20,5,3\nC,30,5,12")
    assert marked(write(tmp_path, BARE + "openings: openings.csv")) == {"B": (1,)}


def test_everything_of_the_coaster_has_its_label(run, tmp_path):
    assert run("inspect", COASTER, "-o", tmp_path / "coaster.PDF").exit_code == 0
    (page,) = PdfReader(io.BytesIO((tmp_path / "coaster.PDF").read_bytes())).pages
    text, file = page.extract_text(), booklet.load(COASTER).file
    members = [*file.tanks, *file.holds, *file.openings, *file.buoyant, *file.windage]
    assert [member.key for member in members if member.key not in text] == []
    assert "left out" not in text


def test_the_body_plan_has_the_fore_body_to_starboard(tmp_path):
    (tmp_path / "hull.csv").write_text("x,0,10\n0,10,10\n50,10,10\n100,2,2")
    pieces = Scene(booklet.load(write(tmp_path, SIZE + "hull: {offsets: hull.csv}"))).lines(
        "section"
    )
    sides = pieces[abs(pieces[:, 0, 1] - pieces[:, 1, 1]) > 1e-6, 0, 0]
    assert sorted(set(sides.round(6))) == pytest.approx([-10, *(2 + 0.8 * n for n in range(11))])


def test_a_ship_with_no_lines_is_her_dimensions(run, tmp_path):
    (tmp_path / "h.csv").write_text(
        "draught_m,displacement_t,lcb_m,kb_m,lcf_m,kmt_m,kml_m,mct_tm_per_cm\n"
        + "".join(
            f"{d},{2050 * d},50,{d / 2},50,{d / 2 + 400 / 12 / d},{833 / d},171\n" for d in (4, 6)
        )
    )
    (tmp_path / "kn.csv").write_text(
        "displacement_t,heel_deg,kn_m\n"
        + "".join(
            f"{m},{a},{k}\n" for m in (8200, 12300) for a, k in ((10, 1.6), (20, 3.2), (30, 4.6))
        )
    )
    (tmp_path / "w.csv").write_text(
        "draught_m,windage_area_m2,windage_centre_z_m\n4,600,7\n6,400,8"
    )
    tables = "tables: {hydrostatics: h.csv, kn: kn.csv, windage: w.csv}\n"
    folder = write(tmp_path, SIZE + tables + FAULTS)
    result = run("inspect", folder, "-o", tmp_path / "model.svg")
    assert result.exit_code == 0, result.stderr
    assert any("She has no lines" in text for text in texts(tmp_path / "model.svg"))
    assert set(marked(folder)) == set(MARKED)


@pytest.mark.parametrize(
    ("text", "name", "words"),
    [(BARE, "model.jpg", ".png, .svg or .pdf"), (BARE + "tank: []", "model.png", "`tanks`")],
)
def test_bad_input_writes_nothing(run, tmp_path, text, name, words):
    result = run("inspect", write(tmp_path, text), "-o", tmp_path / name)
    assert (result.exit_code, result.stdout) == (2, "")
    assert words in result.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["vessel.yaml"]


def test_a_tank_wholly_outside_is_drawn_here_and_refused_elsewhere(run, tmp_path):
    adrift = "tanks: [{id: T, content: fuel, density: 1, box: [20, 30, 11, 14, 0, 2]}]\n"
    folder = write(tmp_path, BARE + adrift)
    result = run("inspect", folder, "-o", tmp_path / "model.svg")
    assert (result.exit_code, "none of it is inside the hull" in result.stdout) == (0, True)
    assert any("T" in text.split() for text in texts(tmp_path / "model.svg"))
    assert run("tanks", folder).exit_code == 2
