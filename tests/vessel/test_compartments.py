"""Tanks of several shapes, twins, and tanks that have only a calibration table."""

import math

import pytest

from booklet.errors import InputError
from tests.old_booklet import write_table
from tests.ships import Box

FUEL = {"content": "fuel", "density": 0.9}
HEADINGS = ["level_m", "volume_m3", "lcg_m", "tcg_m", "vcg_m", "it_m4"]
# Of the box [40, 52, 2, 8, 1, 5]: 72 m² and 216 m⁴.
LEVELS = [[0, 0, "", "", "", 216], *([z, 72 * z, 46, 5, 1 + z / 2, 216] for z in (1, 2, 3, 4))]


def ship(folder, *tanks, **keys):
    return Box(folder, tanks=list(tanks), **keys).analysis().ship


def calibrated(folder, id="S", rows=LEVELS, **keys):
    return {
        "id": id,
        **FUEL,
        "calibration": write_table(folder, "t.csv", [HEADINGS, *rows]),
        **keys,
    }


def test_shapes_are_united_less_their_deductions_and_cut_to_the_hull(tmp_path):
    shapes = [{"box": [10, 20, 0, 12, 0, 2]}, {"box": [15, 30, 0, 10, 0, 2]}]
    tank = {"id": "T", **FUEL, "shapes": shapes, "deduct": [{"box": [28, 35, 0, 5, -1, 3]}]}
    space = ship(tmp_path, tank).tanks["T"]
    assert space.capacity == pytest.approx(400 - 20)
    assert space.centre == pytest.approx(((400 * 20 - 20 * 29) / 380, (2000 - 50) / 380, 1))


def test_a_twin_is_the_image_with_its_deductions_and_its_keys(tmp_path):
    own = {
        "id": "S",
        **FUEL,
        "box": [10, 20, 2, 8, 0, 2],
        "deduct": [{"box": [10, 20, 2, 4, 0, 2]}],
    }
    made = ship(tmp_path, {"id": "P", "mirror_of": "S"}, own | {"permeability": 0.5})
    assert list(made.tanks) == ["P", "S"]
    assert (made.tanks["P"].capacity, *made.tanks["P"].centre) == pytest.approx((40, 15, -6, 1))
    assert made.file.tanks[0].density == 0.9


@pytest.mark.parametrize("rows", [LEVELS, LEVELS[1:], LEVELS[::-1]])
def test_a_calibration_table_gives_the_case_that_its_shape_would(tmp_path, rows):
    shaped = {"id": "S", **FUEL, "box": [40, 52, 2, 8, 1, 5]}
    cases = [
        Box(tmp_path, tanks=[tank, {"id": "P", "mirror_of": "S"}]).case(5, 6, tanks={"P": "10%"})
        for tank in (shaped, calibrated(tmp_path, rows=rows))
    ]
    for case in cases:
        assert case.free_surface_moment == pytest.approx(2 * 0.9 * 216)  # they are a pair
        load = next(load for load in case.loads if load.id == "P")
        assert (load.mass, load.tcg, load.vcg, load.level) == pytest.approx((25.92, -5, 1.2, 0.4))


@pytest.mark.parametrize("filling", [5, 90])
def test_the_zero_inertia_of_an_empty_or_a_full_tank_is_not_interpolated(tmp_path, filling):
    rows = [[*LEVELS[0][:-1], 0], *LEVELS[1:-1], [*LEVELS[-1][:-1], 0]]
    tank = calibrated(tmp_path, rows=rows, filling="fixed")
    case = Box(tmp_path, tanks=[tank]).case(5, 6, tanks={"S": filling})
    assert case.free_surface_moment == pytest.approx(0.9 * 216)


def test_one_table_serves_every_space_without_a_shape(tmp_path):
    rows = [
        ["T", *LEVELS[0]],
        ["", *LEVELS[-1]],
        ["H", 0, 0, 0, 0, 0, ""],
        ["H", 5, 90, 9, 0, 3, ""],
    ]
    tables = {"calibration": write_table(tmp_path, "all.csv", [["code", *HEADINGS], *rows])}
    made = ship(
        tmp_path, {"id": "T", **FUEL}, holds=[{"id": "H", "extent": [5, 13]}], tables=tables
    )
    assert (made.tanks["T"].capacity, made.holds["H"].capacity) == (288, 90)
    assert (made.holds["H"].centre, made.holds["H"].extent) == ((9, 0, 3), (5, 13))


def test_a_table_governs_a_shape_and_is_held_against_it(tmp_path):
    made = ship(tmp_path, calibrated(tmp_path, box=[40, 52, 2, 8, 1, 4]))
    assert made.tanks["S"].capacity == 288
    assert "holds 216 m³ and its table, which governs, 288" in made.vessel.warnings[0].message


def test_a_table_cannot_shift_its_liquid_nor_show_it_to_be_small(tmp_path):
    surfaces = {"method": "shift", "ignore_small": True}
    box = Box(tmp_path, tanks=[calibrated(tmp_path)], free_surfaces=surfaces)
    bare, case = Box(tmp_path).case(5, 6), box.case(5, 6)
    lost = 0.9 * 216 * math.sin(math.radians(30)) / case.displacement
    assert case.gz[6].gz == pytest.approx(bare.gz[6].gz - lost, abs=1e-5)


BOX = {"box": [10, 20, 2, 8, 0, 2]}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, "it has no shape"),
        (BOX | {"shapes": [BOX]}, "more than one shape"),
        (BOX | {"deduct": [BOX]}, "leaves nothing"),
        ({"shapes": [BOX], "units": "mm"}, "no shape here for it to act on"),
        ({"mirror_of": "T"}, "no other of these"),
        ({"calibration": "t.csv", "permeability": 0.98}, "already net"),
        ({"calibration": "t.csv", "deduct": [BOX]}, "no shape of its own"),
        ({"calibration": "ullage.csv"}, "no ullage"),
        ({"calibration": "bare.csv"}, "no inertia"),
        ({"calibration": "other.csv"}, "no rows for `T`"),
    ],
)
def test_mistakes(tmp_path, keys, words):
    calibrated(tmp_path)
    write_table(tmp_path, "ullage.csv", [HEADINGS, *([4 - z, *rest] for z, *rest in LEVELS)])
    write_table(tmp_path, "bare.csv", [row[:-1] for row in (HEADINGS, *LEVELS)])
    write_table(tmp_path, "other.csv", [["code", *HEADINGS], *(["U", *row] for row in LEVELS)])
    with pytest.raises(InputError, match=words) as caught:
        ship(tmp_path, {"id": "T", **FUEL, **keys})
    assert len(caught.value.problems) == 1


def test_offsets_by_frames_take_the_files_unit_and_no_shift(tmp_path):
    write_table(tmp_path, "o.csv", [["x", 0, 2000], ["fr 10", 3000, 3000], ["fr 20", 3000, 3000]])
    tank, frames = {"id": "T", **FUEL, "offsets": "o.csv", "units": "mm"}, {"spacing": 0.6}
    space = ship(tmp_path, tank, frames=frames).tanks["T"]
    assert (space.capacity, *space.extent) == pytest.approx((72, 6, 12))
    with pytest.raises(InputError, match="a frame cannot be shifted"):
        ship(tmp_path, tank | {"shift": [5, 0, 0]}, frames=frames)
