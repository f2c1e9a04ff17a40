import contextlib
import json
import struct
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.vessel.meshes import cad, formats, surface
from tests.vessel.hulls import box, ghs, iges, indexed, ply, step

needs_cad = pytest.mark.skipif(not find_spec("cascadio"), reason="the extra `cad` is not installed")
FOOT = 0.3048

# A prism whose profile is an L, so that its sides are not convex: 100·6 + 20·4 m² by 20 m.
PROFILE = [(100, 6), (20, 6), (20, 10), (0, 10), (0, 0), (100, 0)]
VERTICES = [(x, y, z) for y in (-10, 10) for x, z in PROFILE]
POLYGONS = [[0, 1, 2, 3, 4, 5], [11, 10, 9, 8, 7, 6]]
POLYGONS += [[i, i + 6, (i + 1) % 6 + 6, (i + 1) % 6] for i in range(6)]
VOLUME = 680 * 20
LOW = "lpp: 100, breadth: 20, depth: 6.3, summer_draught: 5"


def obj(corner=lambda index: f"{index + 1}"):
    lines = ["# корпус", "mtllib absent.mtl", "o hull", "usemtl steel", "vn 0 0 1", "vt 0 0"]
    lines += [f"v {x} {y} {z}" for x, y, z in VERTICES]
    lines += ["f " + " ".join(map(corner, polygon)) for polygon in POLYGONS]
    return "\r\n".join(lines).encode()


FILES = {
    "a.obj": obj(),
    "b.OBJ": obj(lambda index: f"{index - 12}/1/1"),
    "c.obj": obj(lambda index: f"\\\r\n{index + 1}//1"),
    "d.obj": obj().decode().encode("utf-16"),
    "a.ply": ply(VERTICES, POLYGONS, "ascii"),
    "b.Ply": ply(VERTICES, POLYGONS, "binary_little_endian"),
    "c.ply": ply(VERTICES, POLYGONS, "binary_big_endian"),
}


@pytest.mark.parametrize("name", list(FILES))
def test_polygons_that_are_not_convex(yard, name):
    yard.write(name, FILES[name])
    vessel = yard.load(hull=f"mesh: {name}, x_positive: forward", dimensions=LOW)
    assert vessel.hull.volume == pytest.approx(VOLUME)
    area = np.linalg.norm(vessel.hull.area_vectors, axis=1).sum()
    assert area == pytest.approx(2 * 680 + 220 * 20)
    assert not vessel.warnings


def test_spare_bytes_after_a_binary_stl(yard):
    path = yard.stl("a.stl", box(0, 100, -10, 10, 0, 10), binary=True)
    yard.write("a.stl", path.read_bytes() + b"\r\n")
    assert yard.load(hull="mesh: a.stl").hull.volume == pytest.approx(20_000)


def test_a_quadrangle_with_a_hollow_corner():
    dart = np.array([[0, 0, 0], [2, 1, 0], [4, 0, 0], [2, 4, 0]], dtype=float)
    a, b, c = dart[surface.from_polygons(dart, [[0, 1, 2, 3]], "").faces].swapaxes(0, 1)
    assert np.cross(b - a, c - a)[:, 2] / 2 == pytest.approx([3, 3])


HALF = [(0, 0), (30, 0), (30, 30)]  # open: it goes across to the centreline
BLOCK = [(0, 0), (10, 0), (10, 10), (0, 10)]
SHAPES = {
    "SHELL": [(-300, HALF), (-100, [(0, 0), (10, 0), *HALF[1:], (0, 30)]), (0, HALF)],
    "BLOCK": [(-20, BLOCK), (0, BLOCK[::-1])],
    "CONE": [(-20, [(5, 10)]), (0, BLOCK)],
}
PARTS = {
    "HULL": [("SHELL", 0, 1, (0, 0, 0)), ("BLOCK", 0, -1, (-50, 0, 25))],
    "PORT.P\\Ballast": [("BLOCK", -1, 1, (-100, -5, 2))],
    "PEAK": [("CONE", 1, 0.98, (-200, 0, 0))],
    "MIXED": [("BLOCK", 1, 1, (-100, 0, 0)), ("BLOCK", 1, 0.5, (-200, 0, 0))],
}
FILES["a.GF"] = ghs(SHAPES, PARTS)
IN_FEET = {
    "hull": "mesh: a.GF",
    "dimensions": "lpp: 91.4, breadth: 18.3, depth: 9.1, summer_draught: 5",
}


def test_a_ghs_hull_is_in_feet_with_x_aft_mirrored_and_deducted(yard):
    yard.write("a.GF", FILES["a.GF"])
    vessel = yard.load(**IN_FEET)
    whole, recess = 300 * 60 * 30, 20 * 20 * 5
    assert vessel.hull.volume == pytest.approx((whole - recess) * FOOT**3)
    centre = (whole * 150 - recess * 60) / (whole - recess)
    assert vessel.hull.centre[:2] == pytest.approx((centre * FOOT, 0))
    assert not vessel.warnings


def test_tanks_from_the_same_ghs_file(yard):
    yard.write("a.GF", FILES["a.GF"])
    vessel = yard.load(
        "holds: [{id: P, mesh: a.GF, part: port.p}, {id: K, mesh: a.GF, part: PEAK}]", **IN_FEET
    )
    assert vessel.holds["P"].volume == pytest.approx(2000 * FOOT**3)
    assert vessel.holds["P"].centre == pytest.approx(np.array([110, -10, 7]) * FOOT)
    # The trapezoidal rule between a point and a section of 100 ft², at every height.
    assert vessel.holds["K"].volume == pytest.approx(1000 * FOOT**3)
    assert vessel.holds["K"].centre[2] == pytest.approx(5 * FOOT)
    assert ["effectiveness of 0.98" in one.message for one in vessel.warnings] == [True]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ("mesh: a.GF, part: PEEK", "did you mean `PEAK`"),
        ("mesh: a.GF, part: MIXED", "from 0.5 to 1"),
        ("mesh: a.GF, part: PEAK, units: m", "in feet"),
        ("mesh: a.obj, part: PEAK", "only a GHS"),
    ],
)
def test_a_wrong_key_for_a_ghs_part(yard, keys, words):
    yard.write("a.GF", FILES["a.GF"])
    assert words in yard.problem(f"holds: [{{id: H, {keys}}}]", **IN_FEET).message


def test_ghs_sections_that_differ_are_joined_corner_to_corner(yard):
    small, large = [(-2, 0), (2, 0), (2, 4), (-2, 4)], [(8, 6), (-8, 6), (-8, 0), (0, 0), (8, 0)]
    yard.write("t.gf", ghs({"S": [(-130, small), (-100, large)]}, {"T": [("S", 1, 1, (0, 0, 0))]}))
    hold = yard.load("holds: [{id: H, mesh: t.gf, part: T}]").holds["H"]
    assert hold.volume == pytest.approx(30 / 6 * (16 + 4 * 10 * 5 + 96) * FOOT**3)  # a prismoid


def open_half(scale):
    """The bottom, side and ends of half a box, as panels."""
    corners = np.array([(x, y, z) for x in (0, 100) for y in (0, 10) for z in (0, 10)]) * scale
    return corners[[[0, 2, 4, 6], [2, 3, 6, 7], [0, 1, 2, 3], [4, 5, 6, 7]]]


FILES["a.igs"] = iges(open_half(1), 6, "M")
FILES["a.stp"] = step(box(0, 100, -10, 10, 0, 10) * 1000, ".MILLI.")


@needs_cad
@pytest.mark.parametrize(
    ("name", "data", "keys"),
    [
        ("a.IGES", iges(open_half(1000), 2, "MM"), "units: mm"),
        ("a.igs", iges(open_half(1 / FOOT), 4, "FT"), ""),
        ("a.STEP", step(box(0, 100, -10, 10, 0, 10), "$"), ""),
        ("a.stp", FILES["a.stp"], "units: mm"),
    ],
    ids=["iges-mm", "iges-ft", "step-m", "step-mm"],
)
def test_cad_files_are_in_the_unit_that_they_declare(yard, name, data, keys):
    yard.write(name, data)
    assert yard.load(hull=f"mesh: {name}, {keys}").hull.volume == pytest.approx(20_000, rel=1e-6)


@needs_cad
def test_a_wrongly_declared_unit_can_be_overruled(yard):
    yard.write("a.igs", iges(open_half(1000), 6, "M"))
    assert "add `units: mm`" in yard.problem(hull="mesh: a.igs").message
    assert yard.load(hull="mesh: a.igs, units: mm").hull.volume == pytest.approx(20_000)


@needs_cad
def test_opencascade_prints_nothing_into_json(yard):
    yard.write("a.igs", FILES["a.igs"])
    path = yard.write("vessel.yaml", yard.text(hull="mesh: a.igs"))
    command = [sys.executable, "-m", "booklet", "hydrostatics", path, "--draught", "5", "--json"]
    done = subprocess.run(command, capture_output=True, check=True, cwd=Path(__file__).parents[2])
    assert json.loads(done.stdout)[0]["volume"] == pytest.approx(10_000)


@needs_cad
def test_a_step_file_with_broken_references(yard):
    yard.write("a.stp", FILES["a.stp"].replace(b"=CARTESIAN_POINT", b"=CARTESIAN_PO(NT"))
    assert "is damaged" in yard.problem(hull="mesh: a.stp").message


@needs_cad
@pytest.mark.parametrize(
    ("failure", "words"),
    [
        (subprocess.CalledProcessError(-11, ""), "is damaged"),
        (subprocess.TimeoutExpired("", 1), "300 s"),
    ],
)
def test_a_crash_or_a_hang_of_opencascade(yard, monkeypatch, failure, words):
    def run(*arguments, **options):
        raise failure

    monkeypatch.setattr(cad.subprocess, "run", run)
    yard.write("crash.stp", FILES["a.stp"])
    assert words in yard.problem(hull="mesh: crash.stp").message


def test_without_the_extra_the_message_gives_the_command(yard, monkeypatch):
    monkeypatch.setattr(cad, "find_spec", lambda name: None)
    yard.write("plain.stp", FILES["a.stp"])
    assert 'pip install ".[cad]"' in yard.problem(hull="mesh: plain.stp").message


@pytest.mark.parametrize(
    ("name", "data", "words"),
    [
        ("a.igs", iges([[(0, 0, 0), (9, 0, 0)]], 6, "M"), "no surfaces, only curves"),
        ("a.obj", b"v 0 0 0\nv 1 0 0\nl 1 2\n", "no triangles"),
        ("a.obj", b"v 0 0 0\ncstype bspline\nsurf 0 1 0 1 1\n", "NURBS"),
        ("a.obj", obj() + b"\nf 1 2 13", "not among its 12 vertices"),
        ("a.obj", obj() + b"\nf 1 2 0", "not among"),
        ("a.obj", obj() + b"\nf 1 2", "fewer than 3"),
        ("a.obj", obj().replace(b"v 100 ", b"v 100,5 "), "line 7"),
        ("a.gf", FILES["a.GF"].replace(b"30,0", b"30,O", 1), "line 8"),
        ("a.3dm", b"3D Geometry File Format", "STL, OBJ"),
        *((name, FILES[name][:-200], "cut short") for name in ("a.igs", "a.stp")),
        *((name, FILES[name][:-9], "cut short") for name in ("a.ply", "b.Ply", "a.GF")),
        *((f"a.{kind}", b"", "is empty") for kind in ("obj", "ply", "gf", "stp", "igs")),
        *(
            (f"a.{kind}", b"%PDF-1.7\n" * 20, "inside")
            for kind in ("obj", "ply", "gf", "stp", "igs")
        ),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value,
)
def test_a_file_that_cannot_be_read(yard, name, data, words):
    yard.write(name, data)
    problem = yard.problem(hull=f"mesh: {name}")
    assert problem.key == "hull.mesh"
    assert words in problem.message


def test_too_many_triangles_are_refused_by_the_header(yard):
    yard.write("a.ply", FILES["b.Ply"].replace(b"face 8", b"face 2000001"))
    assert "2,000,000 triangles" in yard.problem(hull="mesh: a.ply").message
    with yard.write("a.stl", bytes(80) + struct.pack("<I", 2_000_001)).open("r+b") as file:
        file.truncate(84 + 50 * 2_000_001)
    assert "2,000,000 triangles" in yard.problem(hull="mesh: a.stl").message


def test_polygons_count_as_their_triangles(yard, monkeypatch):
    monkeypatch.setattr(surface, "MOST_TRIANGLES", 19)
    yard.write("a.ply", ply(*indexed(box(0, 100, -10, 10, 0, 10)), "ascii"))
    yard.write("a.obj", obj())
    assert yard.load(hull="mesh: a.ply").hull.volume == pytest.approx(20_000)
    assert "more than 19 triangles" in yard.problem(hull="mesh: a.obj").message


def test_too_large_a_file_is_not_read(yard):
    with yard.write("a.obj", b"").open("r+b") as file:
        file.truncate(formats.LARGEST_FILE + 1)
    assert "the limit is 600 MB" in yard.problem(hull="mesh: a.obj").message


STRANGERS = st.binary(max_size=4) | st.sampled_from(
    [b"-", b"0", b"9", b"\n", b" ", b",", b"*", b"nan", b"1e300", b"1e-300", b"9" * 30, b"-1"]
)


@pytest.mark.parametrize("name", ["b.OBJ", "a.ply", "b.Ply", "a.GF", "a.igs"])
@settings(max_examples=60)
@given(edits=st.lists(st.tuples(st.integers(0, 9999), st.integers(0, 3), STRANGERS), max_size=3))
def test_a_mutated_file_loads_or_is_refused(shared_yard, name, edits):
    data = FILES[name]
    for position, length, stranger in edits:
        position %= len(data)
        data = data[:position] + stranger + data[position + length :]
    shared_yard.write(name, data)
    with pytest.MonkeyPatch.context() as patch, contextlib.suppress(InputError):
        patch.setattr(cad, "_meshed", lambda *_: box(0, 100, -10, 10, 0, 10).reshape(-1, 3))
        shared_yard.load(**IN_FEET | {"hull": f"mesh: {name}"})


def test_a_step_file_that_refers_to_others_is_refused(yard):
    entities = "#1=DOCUMENT_FILE('../part.stp');\n#2=APPLIED_DOCUMENT_REFERENCE(#1,'',(#3));"
    yard.write("hull.stp", f"ISO-10303-21;\nDATA;\n{entities}\nENDSEC;\nEND-ISO-10303-21;\n")
    assert "refers to other files" in yard.problem(hull="mesh: hull.stp").message
