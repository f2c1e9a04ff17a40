"""Reading approved tables: their layouts, their mistakes and their misprints."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.vessel.approved.misprints import misprints
from booklet.vessel.loading import load
from tests import old_booklet as old
from tests.old_booklet import tabulated, write_table


def changed(rows, row, column, value):
    rows = [list(each) for each in rows]
    rows[row][column] = value(rows[row][column]) if callable(value) else value
    return rows


def scaled(rows, column, change):
    return [rows[0], *([*r[:column], change(r[column]), *r[column + 1 :]] for r in rows[1:])]


def problem(box):
    with pytest.raises(InputError) as caught:
        load(box.write())
    (only,) = caught.value.problems
    return only


def test_clean_tables_give_no_warning(tmp_path):
    assert load(tabulated(tmp_path).write()).warnings == ()


def test_russian_headings_falling_rows_and_quantities_that_stand_in(tmp_path):
    box = tabulated(tmp_path)
    (tmp_path / "hydrostatics.csv").write_text(
        "Элементы теоретического чертежа\n"
        "T, м;V, м³;Xc, м;Zc, м;Xf, м;r, м;R, м\n"
        "8,0;16 000;50;4,0;50;4,1667;104,1667\n"
        "2,0;4 000;50;1,0;50;16,6667;416,6667\n",
        "utf-8",
    )
    sheet = load(box.write()).tables.hydrostatics.sheets[0]
    assert sheet["draught"].tolist() == [2, 8]
    assert sheet["displacement"] == pytest.approx([4100, 16400])
    assert sheet["kmt"] == pytest.approx([17.6667, 8.1667])
    assert sheet["mct"] == pytest.approx([1.025 * 20 * 100**2 / 1200] * 2)
    assert sheet["waterplane_area"] == pytest.approx([2000, 2000])


def test_a_waterline_of_kn_may_be_written_once_and_may_end_early(tmp_path):
    head, *rows = old.kn_listed()
    rows = [[mass if heel == 5 else "", heel, kn] for mass, heel, kn in rows[:-1]]
    levers = load(tabulated(tmp_path, kn=[head, *rows]).write()).tables.kn.sheets[0]["kn"]
    assert levers[3, 4] == pytest.approx(old.kn(3.5, 30))
    assert np.argwhere(np.isnan(levers)).tolist() == [[13, 7]]


HYDROSTATICS, TRIMMED = old.hydrostatics(), old.hydrostatics((-1, 0))


@pytest.mark.parametrize(
    ("name", "rows", "line", "words"),
    [
        ("hydrostatics", [row[:-1] for row in HYDROSTATICS], 1, "`mct`, `kml`, `bml`"),
        ("hydrostatics", changed(HYDROSTATICS, 4, 2, 717.5), 5, "out of order"),
        ("hydrostatics", changed(HYDROSTATICS, 4, 4, "1.7S"), 5, "not a number"),
        ("hydrostatics", scaled(HYDROSTATICS, 7, lambda mct: 100 * mct), 15, "one centimetre"),
        ("hydrostatics", scaled(HYDROSTATICS, 3, lambda x: x - 50), 2, "`dimensions.x_ap: -50`"),
        ("hydrostatics", scaled(TRIMMED, 0, abs), 9, "negative by the stern"),
        ("hydrostatics", old.hydrostatics((-1,)), 1, "even keel"),
        ("hydrostatics", HYDROSTATICS[:2], 2, "two rows"),
        ("kn", changed(old.kn_grid(), 3, 4, ""), 4, "missing"),
        ("kn", changed(old.kn_grid(), 3, 4, 3211), 4, "in metres"),
        ("kn", old.kn_grid((-10, 10, 20)), 1, "weaker side"),
        ("kn", [["heel", 4100, 5125], [10, 3.0, 2.5]], 1, "add one of `draught`"),
        ("kn", [row[:2] for row in old.kn_listed()], 1, "neither layout"),
        ("kn", changed(old.kn_listed(), 8, 1, 50), 2, "a heel twice"),
        ("windage", scaled(old.windage(), 2, lambda z: z - 5), 2, "from the baseline"),
        ("flooding_angle", old.angles("flooding_angle", lambda d: -50), 2, "degrees"),
    ],
)
def test_a_mistake_is_placed_in_its_table(tmp_path, name, rows, line, words):
    found = problem(tabulated(tmp_path, **{name: rows}))
    assert (found.file, found.line) == (str(tmp_path / f"{name}.csv"), line)
    assert words in found.message


@pytest.mark.parametrize(
    ("tables", "keys", "key", "words"),
    [
        ({"windage": None}, {}, "hull", "`windage` under `tables`"),
        ({}, {"ship": {"icing": "full"}}, "ship.icing", "`ice_surfaces`"),
        ({}, {"buoyant": [{"id": "B", "box": [0, 9, -5, 5, 9, 12]}]}, "buoyant", "`tables.kn`"),
        ({}, {"deck_edge": [[0, 10, 10], [100, 10, 10]]}, "deck_edge", "deck_edge_angle"),
    ],
)
def test_what_needs_lines_is_refused_without_them(tmp_path, tables, keys, key, words):
    found = problem(tabulated(tmp_path, keys=keys, **tables))
    assert (found.key, words in found.message) == (key, True)


@pytest.mark.parametrize(
    ("name", "rows", "row", "column", "slip"),
    [
        ("hydrostatics", HYDROSTATICS, 7, 6, 0.09),  # two digits of KM exchanged
        ("hydrostatics", HYDROSTATICS, 5, 2, 90),
        ("hydrostatics", HYDROSTATICS, 14, 4, 0.1),
        ("kn", old.kn_grid(), 8, 5, -0.1),
        ("kn", old.kn_listed(), 60, 2, 0.2),
        ("windage", old.windage(), 2, 1, 60),
        ("flooding_angle", old.angles("flooding_angle", lambda d: 90 - 4 * d), 9, 1, 10),
    ],
)
def test_a_misprint_is_pointed_out(tmp_path, name, rows, row, column, slip):
    typed = changed(rows, row, column, lambda value: value + slip)
    (warning,) = load(tabulated(tmp_path, **{name: typed}).write()).warnings
    assert (warning.file, warning.line) == (str(tmp_path / f"{name}.csv"), row + 1)
    smooth = float(warning.message.partition("about ")[2].split()[0])
    assert smooth == pytest.approx(rows[row][column], abs=0.15 * abs(slip))


@given(st.floats(4, 16), st.floats(-5, 5), st.floats(-0.3, 0.3), st.booleans())
def test_a_knuckle_or_a_step_is_no_misprint(place, bend, curvature, step):
    x = np.arange(21.0)
    y = curvature * x**2 + bend * ((x > place) if step else np.maximum(x - place, 0))
    assert list(misprints(x, y, 0.01)) == []


CELLS = ["", "-", "0", "-1", "5", "1e9", "1e-300", "x", "90", "5,5", "20500", "trim", "10°"]


@pytest.fixture(scope="module")
def fuzzed(tmp_path_factory):
    tank = {"id": "T", "content": "fuel", "density": 1, "calibration": "calibration.csv"}
    return tabulated(tmp_path_factory.mktemp("fuzzed"), keys={"tanks": [tank]})


@settings(max_examples=150)
@given(st.data())
def test_any_damage_gives_a_verdict_or_a_refusal(fuzzed, data):
    levels = [
        ["level", "volume", "lcg", "tcg", "vcg", "it"],
        [0, 0, 9, 0, 1, 8],
        [2, 8, 9, 0, 2, 8],
    ]
    tables = {
        "hydrostatics": old.hydrostatics((-1, 0), [2, 5, 8]),
        "kn": data.draw(st.sampled_from([old.kn_grid, old.kn_listed]))((10, 30, 60), [2, 5, 8]),
        "windage": old.windage([2, 5, 8]),
        "flooding_angle": old.angles("flooding_angle", lambda d: 60, [2, 8]),
        "calibration": levels,
    }
    name = data.draw(st.sampled_from(list(tables)))
    for _ in range(data.draw(st.integers(1, 3))):
        rows = tables[name]
        row, column = (data.draw(st.integers(0, len(each) - 1)) for each in (rows, rows[0]))
        tables[name] = changed(rows, row, column, data.draw(st.sampled_from(CELLS)))
    for each, rows in tables.items():
        write_table(fuzzed.folder, f"{each}.csv", rows)
    try:
        outcome = fuzzed.case(5, 7, tanks={"T": 50}).checks
    except InputError as error:
        outcome = error.problems
    assert outcome


def headed(rows, **headings):
    return [[f'"{headings.get(name, name)}"' for name in rows[0]], *rows[1:]]


@pytest.mark.parametrize("mass", ["D, т", "D (t)", "D, Т", "Водоизмещение D, т"])
def test_the_unit_tells_displacement_from_draught(tmp_path, mass):
    head, *rows = old.windage()
    tables = {
        "hydrostatics": headed(HYDROSTATICS, draught_m="T, м", displacement_t=mass),
        "kn": headed(old.kn_listed(), displacement_t=mass),
        "windage": [[*head, f'"{mass}"'], *([*row, old.displacement(row[0])] for row in rows)],
    }
    read = load(tabulated(tmp_path, **tables).write()).tables
    for table in (read.hydrostatics, read.kn):
        assert table.sheets[0]["displacement"][0] == pytest.approx(4100)
    assert read.windage["draught"].tolist() == old.DRAUGHTS


@pytest.mark.parametrize(
    ("mct", "tpc"),
    [("MCTC", "TPC"), ("MCT 1cm tonnes m", "TPC tonnes"), ("M, тм/см", "q, т"), ("MTC (t·m)", "q")],
)
def test_headings_of_what_is_per_centimetre(tmp_path, mct, tpc):
    head, *rows = headed(HYDROSTATICS, mct=mct)
    table = [[*head, f'"{tpc}"'], *([*row, 20.6] for row in rows)]
    sheet = load(tabulated(tmp_path, hydrostatics=table).write()).tables.hydrostatics.sheets[0]
    assert (sheet["mct"][0], sheet["tpc"][0]) == pytest.approx((1.025 * 20 * 100**2 / 1200, 20.6))


def levers_of_windage(heading, share):
    """Measured from this share of the draught."""
    head, *rows = headed(old.windage(), windage_centre_z_m=heading)
    return [head, *([d, area, z - share * d] for d, area, z in rows)]


@pytest.mark.parametrize(
    ("heading", "datum", "share"),
    [
        ("Плечо парусности, м", "waterline", 1),
        ("lever", "underwater-centre", 0.5),
        ("zv", "half-draught", 0.5),
        ("windage_lever_m", "baseline", 0),
        ("Плечо парусности над ВЛ, м", None, 1),
        ("Lever from underwater centre (m)", None, 0.5),
    ],
)
def test_a_windage_lever_is_measured_from_its_datum(tmp_path, heading, datum, share):
    settings = {"windage_lever_from": datum} if datum else {}
    box = tabulated(tmp_path, windage=levers_of_windage(heading, share), settings=settings)
    assert load(box.write()).warnings == ()
    assert box.case(6, 7).weather.windage_lever == pytest.approx(8 - 3)


@pytest.mark.parametrize("heading", ["Плечо парусности, м", "windage_lever_m"])
def test_a_windage_lever_with_no_datum_is_refused(tmp_path, heading):
    box = tabulated(tmp_path, windage=levers_of_windage(heading, 1))
    assert "`windage_lever_from: waterline`" in problem(box).message
