"""A file is compared by what it holds."""

import shutil
from dataclasses import replace

import pytest
import trimesh

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.revision import compare
from tests.revision.barge import ON_BARGE, analysed
from tests.ships import COASTER

pytestmark = ON_BARGE

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="{}" height="10"></svg>'
FILES = {"damage": "draught_m,min_gm_m\n0.5,0.3\n3,{}\n", "logo": LOGO, "style": "p {{ top: {} }}"}


def with_files(folder, name, scale=1, height=5.0, figure=0.4, **reading):
    (folder / name).mkdir()
    hull = trimesh.creation.box(bounds=[[0, -5, 0], [40, 5, height]]).apply_scale(scale)
    (hull.subdivide() if reading else hull).export(folder / f"{name}.stl")
    (folder / f"{name}.csv").write_text(FILES["damage"].format(figure))
    (folder / f"{name}.svg").write_text(FILES["logo"].format(100 * figure))
    (folder / name / "yard.css").write_text(FILES["style"].format(figure))

    def alter(file):
        file["hull"] = {"mesh": f"{name}.stl", **reading}
        file["subdivision"] = {"limits": f"{name}.csv"}
        attachments = [{"title": "Plan", "file": f"{name}.svg"}]
        file["document"] |= {"logo": f"{name}.svg", "templates": name, "attachments": attachments}

    return analysed(folder, alter, "inclining")


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    return with_files(tmp_path_factory.mktemp("files"), "first")


def inputs(old, new):
    return {change.path: change for change in compare(old, new).of("input")}


def test_renamed_files_and_a_hull_exported_anew_change_nothing(first, tmp_path):
    assert compare(first, with_files(tmp_path, "second", 1000, units="mm")).changes == ()


def test_new_contents_under_the_same_names_are_named(first, tmp_path):
    found = inputs(first, with_files(tmp_path, "first", height=5.02, figure=0.5))
    assert set(found) == {
        "hull.shape",
        "subdivision.limits",
        "document.logo",
        "document.attachments.Plan.file",
        "document.templates.yard.css",
    }
    shape = found["hull.shape"]
    assert (shape.old["volume"], shape.new["volume"]) == pytest.approx((2000, 2008))


def test_a_box_and_its_mesh_are_one_hull(old, first):
    assert not [path for path in inputs(old, first) if path.startswith("hull")]


def test_the_edition_and_the_program_are_inputs(old):
    later = replace(old, program="9.0", vessel=old.vessel.model_copy(update={"rules": "rs-2024"}))
    found = {path: (change.old, change.new) for path, change in inputs(old, later).items()}
    assert found == {"rules": ("rs-2018", "rs-2024"), "program": (old.program, "9.0")}


def test_an_approved_table_is_compared_by_its_figures_and_a_case_may_leave_it(tmp_path):
    folder = shutil.copytree(COASTER.parent / "veteran", tmp_path / "veteran")
    file = folder / "vessel.yaml"
    text = file.read_text("utf-8") + "standard_cases: false\n"

    def veteran(text, mass):
        case = f"cases: [{{id: own, items: [{{id: ore, mass: {mass}, lcg: 44, vcg: 4}}]}}]\n"
        file.write_text(text + case, "utf-8")
        return Analysis(booklet.load(folder)).results("inclining")

    before = veteran(text, 3000)
    (folder / "kn.csv").rename(folder / "levers.csv")
    windage = folder / "windage.csv"
    windage.write_text("".join(windage.read_text("utf-8").splitlines(True)[:-1]), "utf-8")
    after = veteran(text.replace("kn.csv", "levers.csv"), 6000)
    comparison = compare(before, after)
    assert set(inputs(before, after)) == {"tables.windage", "cases.own.items.ore.mass"}
    assert comparison.find("cases.own.gm").new is None
    assert comparison.find("cases.own.complies").new is False
