"""Hull files as their authors exported them, with no more help than the messages give."""

import json
from importlib.util import find_spec

import pytest
from typer.testing import CliRunner

import booklet
from booklet.cli.commands import app
from booklet.errors import InputError
from booklet.geometry.boolean import to_manifold
from tests.vessel.advice import follow

SOFIA = (130.5, 15.87, 11.15, 7.997)
RHINO = (150, 25, 18, 8)
SKEGS = 3.26  # m³, both whole


def hydrostatics(folder, draught):
    done = CliRunner().invoke(
        app, ["hydrostatics", str(folder), "--draught", str(draught), "--json"]
    )
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)[0]


def hull_of(path):
    if path.suffix in (".stp", ".igs") and not find_spec("cascadio"):
        pytest.skip("the extra `cad` is not installed")
    return {"mesh": str(path)}


# lpp, breadth, depth and draught; the volume at that draught by the collection's notes; the keys.
@pytest.mark.parametrize(
    ("name", "dimensions", "volume", "keys"),
    [
        ("lq_3dpea.com_kvlcc2.stl", (320, 58, 28, 20.8), 312_023, []),
        ("cheetah.obj", (210, 46, 12, 8), 64_357, ["deck_height"]),
        ("KCS.stl", (230, 32.2, 19, 10.8), 52_002, ["z_positive"]),
        ("test_1_hull_exported.igs", RHINO, 18_639, ["shift", "x_positive"]),
        ("hull_30fr.gf", (96, 20, 10, 6), 6363, []),
    ],
)
def test_the_volume_at_the_draught(reference, tmp_path, name, dimensions, volume, keys):
    vessel, pasted = follow(tmp_path, hull_of(reference / "files" / name), dimensions)
    assert sorted(key for lines in pasted for key in lines) == keys
    row = hydrostatics(tmp_path, dimensions[3])
    # The notes take trapezoids between the .gf's sections, which exceed a solid by 0.13 %.
    assert row["volume"] == pytest.approx(volume, rel=0.0015)
    assert row["lcb"] == pytest.approx(dimensions[0] / 2, abs=0.07 * dimensions[0])
    assert to_manifold(vessel.hull).volume() == pytest.approx(vessel.hull.volume)


def test_the_whole_of_the_ghs_hull(reference, tmp_path):
    vessel, _ = follow(tmp_path, hull_of(reference / "files/hull_30fr.gf"), (96, 20, 10, 6))
    assert vessel.hull.volume == pytest.approx(14_658, rel=0.0005)


@pytest.mark.parametrize(
    ("name", "units"), [("hull-as-exported.stl", {"units": "mm"}), ("hull.stp", {})]
)
def test_sofia_as_exported(reference, tmp_path, name, units):
    source = reference / "sofia"
    vessel, pasted = follow(tmp_path, hull_of(source / name), SOFIA)
    keys = {key: value for lines in pasted for key, value in lines.items()}
    assert keys == units | {"y_positive": "port", "deck_height": 11.15}
    row = hydrostatics(tmp_path, SOFIA[3])
    repaired, _ = follow(
        tmp_path, hull_of(source / "hull.stl") | {"y_positive": "starboard"}, SOFIA
    )
    afloat, decked = repaired.hull.cut([0, 0, 1], [SOFIA[3], 11.15]).volume
    assert (row["volume"], vessel.hull.volume) == pytest.approx((afloat, decked), rel=1e-4)


def test_the_skegs_as_a_hull(reference, tmp_path):
    _, pasted = follow(
        tmp_path, hull_of(reference / "files/skegs_only.GF"), (6, 12.67, 1.49, 1, 1.5)
    )
    assert not pasted
    assert hydrostatics(tmp_path, 1.489)["volume"] == pytest.approx(SKEGS, abs=0.005)


def test_the_skegs_as_a_buoyant_part(reference, tmp_path):
    (tmp_path / "vessel.yaml").write_text(
        "format: 1\ndimensions: {lpp: 75, breadth: 23.66, depth: 6, summer_draught: 4}\n"
        "hull: {box: [0, 75, -11.83, 11.83, 0, 6]}\n"
        f"buoyant: [{{id: S, mesh: '{reference}/files/skegs_only.GF'}}]\n"
    )
    skegs = booklet.load(tmp_path).buoyant["S"]
    assert (skegs.volume, skegs.centre[1]) == pytest.approx((SKEGS, 0), abs=0.005)
    # Under a stern that rises clear of them, they add their volume.
    (tmp_path / "raked.csv").write_text(
        "x,y,z\n"
        + "".join(
            f"{x},{y},{z}\n"
            for x, bottom in ((0, 1.5), (8, 1.5), (18, 0), (75, 0))
            for y, z in ((0, bottom), (11.83, bottom), (11.83, 6))
        )
    )
    path = tmp_path / "vessel.yaml"
    box = "box: [0, 75, -11.83, 11.83, 0, 6]"
    path.write_text(path.read_text().replace(box, "offsets: raked.csv, fair: false"))
    bare = 23.66 * (75 * 4 - 8 * 1.5 - 10 * 1.5 / 2)
    assert hydrostatics(tmp_path, 4)["volume"] - bare == pytest.approx(SKEGS, abs=0.005)


def test_the_iges_of_curves_is_refused(reference, tmp_path):
    with pytest.raises(InputError, match="no surfaces, only curves"):
        follow(tmp_path, {"mesh": str(reference / "files/test_1_hull_sections.igs")}, RHINO)
