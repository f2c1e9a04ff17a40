"""Tables of offsets as people save them. Most are of one prism, 100 m long."""

import contextlib

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.vessel.offsets import MOST_OFFSETS, read_offsets
from tests.vessel.lofts import lofted

VOLUME = 100 * 2 * ((4 + 7) / 2 * 1.5 + 7 * 4.5)
ROWS = "0;4;7;7\n100;4;7;7\n"
NUMBERED = "0;0;4;7;7\n20;100;4;7;7\n"
POINTS = "0;4;0\n0;7;1,5\n0;7;6\n100;4;0\n100;7;1,5\n100;7;6\n"


def frame(text):
    """Frames are 0.5 m apart."""
    if not text.startswith("fr "):
        raise InputError(f"`{text}` is not a number")
    return float(text[3:]) / 2


def refusal(yard, text):
    with pytest.raises(InputError) as caught:
        lofted(yard, text)
    (problem,) = caught.value.problems
    return problem


ORDINARY = {
    "russian": "x;ВЛ 0;ВЛ 1,5;ВЛ 6\n" + ROWS,
    "english": "Station;WL 0.0;wl1.5;W.L. 6.0\n" + ROWS,
    "z": "X, м;z=0;Z = 1,5;z=6\n" + ROWS,
    "after": "Абсцисса;ОП;1,5 ВЛ;6 м\n" + ROWS,
    "units": "x;WL 0 mm;WL 1500 mm;WL 6000 (mm)\n" + ROWS,
    "titles": "Таблица ординат\nПроект;4410\nLpp;100;B;14\n\nx;0;1,5;6\n" + ROWS,
    "notes": f"x;0;1,5;6\nКорма\n{ROWS}\nИтого;8;14;14\nПримечание: до обшивки\nСоставил;Иванов",
    "numbers beside x": "№ шп.;x, м;0;1,5;6\n" + NUMBERED,
    "names beside x": "Station;x;0;1,5;6;Remarks\nAP;0;4;7;7;\nFP;100;4;7;7;stem",
    "merged": "Шп.;x, м;Полушироты, м;;\n;;0;1,5;6\n" + NUMBERED,
    "heights below": "№;x;ВЛ 0;ВЛ 1;ВЛ 2\n;z, м;0;1,5;6\n" + NUMBERED,
    "heights unnamed": "x;WL 0;WL 1;WL 2\n;0;1,5;6\n" + ROWS,
    "heights above": "z;0;1,5;6\nx;WL 0;WL 1;WL 2\n" + ROWS,
    "numbers above": "WL;0;1;2\nx;0;1,5;6\n" + ROWS,
    "column numbers": "x;0;1,5;6\n1;2;3;4\n" + ROWS,
    "row of units": "x;0;1,5;6\nm;m;m;m\n" + ROWS,
    "repeated": "x;0;1,5;6\n0;4;7;7\nx;0;1,5;6\n100;4;7;7",
    "frames": "x;0;1,5;6\nfr 0;4;7;7\nfr 200;4;7;7",
    "frames headed": "Frame;0;1,5;6\n0;4;7;7\n200;4;7;7",
    "points, russian": "Абсцисса, м;Полуширота, м;Аппликата, м\n" + POINTS,
    "points, lookalikes": "Х;У;Z\n" + POINTS,
    "points, english": "Offsets\nStation;Half-breadth;Height\nm;m;m\n" + POINTS,
    "points, merged": "x;Координаты;\n;y;z\n" + POINTS,
    "points, bare": "Offsets\nShip;Ladoga\n" + POINTS,
    "points, x once": "St;x;y;z\n0;0;4;0\n;;7;1,5\n;;7;6\n20;100;4;0\n;;7;1,5\n;;7;6",
    "points, captions": "x;y;z\nStation A\n" + POINTS.replace("\n100;4", "\nШпангоут 20\n100;4"),
    "points, frames": POINTS.replace("100;", "fr 200;"),
}


@pytest.mark.parametrize("text", ORDINARY.values(), ids=ORDINARY)
def test_an_ordinary_table_is_read_without_a_word(yard, text):
    warnings = []
    solid = read_offsets(yard.write("hull.csv", text), warnings, abscissa=frame)
    assert (solid.volume, warnings) == (pytest.approx(VOLUME), [])
    assert solid.high.tolist() == [100, 7, 6]


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("x;0;1500;6000\nfr 0;4000;7000;7000\nfr 200;4000;7000;7000", 0.001),
        ("x, m;0;1500;6000\n0;4000;7000;7000\n100;4000;7000;7000", 0.001),
        ("Полушироты, мм\nx, м;0;1500;6000\n0;4000;7000;7000\n100;4000;7000;7000", 0.001),
        ("Half-breadths in mm\nx;0;1,5;6\n0;4000;7000;7000\n100;4000;7000;7000", 1),
        ("x;y, cm;z\n" + POINTS.replace(";4;", ";400;").replace(";7;", ";700;"), 1),
    ],
)
def test_frames_and_headings_are_turned_into_the_unit_of_the_key(yard, text, metres):
    solid = lofted(yard, text, abscissa=frame, metres=metres)
    assert solid.volume * metres**3 == pytest.approx(VOLUME)


def test_a_unit_in_both_the_headings_and_the_key_is_applied_once(yard):
    rows = "".join(f"{x},10000,{z}\n" for x in (0, 100_000) for z in (0, 10_000))
    yard.write("hull.csv", "x (mm),y (mm),z (mm)\n" + rows)
    assert yard.load(hull="offsets: hull.csv, units: mm").hull.volume == pytest.approx(20_000)


def test_a_sheet_of_a_workbook(yard):
    with xlsxwriter.Workbook(yard.folder / "lines.xlsx") as book:
        book.add_worksheet("Title").write(0, 0, "Lines plan")
        sheet = book.add_worksheet("Ординаты")
        sheet.merge_range(1, 1, 2, 1, "x, м")
        sheet.merge_range(1, 2, 1, 4, "Полушироты, м")
        sheet.write_row(2, 2, [0, 1.125, 6])
        for line, x in ((3, 0), (4, 100)):
            sheet.write_row(line, 1, [x, 4, 7, 7])
    solid = read_offsets(yard.folder / "lines.xlsx#Ординаты", [])
    assert solid.volume == pytest.approx(200 * (5.5 * 1.125 + 7 * 4.875))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("x;WL 0;WL 1;WL 2\n" + ROWS, 1, "seem to be numbered"),
        ("x;ВЛ1;ВЛ2;ВЛ3\n" + ROWS, 1, "`z=3`"),
        ("x;ВЛ №2;ВЛ №5;ВЛ №9\n" + ROWS, 1, "seem to be numbered"),
        ("x/WL;0;1;2\n" + ROWS, 1, "seem to be numbered"),
        ("x;Ватерлинии;;\n;0;1;2\n" + ROWS, 2, "seem to be numbered"),
        ("x;0;1;2\nx;0;1,5;6\n" + ROWS, 1, "two rows"),
        ("Station;0;1,5;6\n0;4;7;7\n0,5;4;7;7\n1;4;7;7", 1, "number the stations"),
        ("Шп.;0;1,5;6\n" + ROWS, 1, "number the stations"),
        ("No;y;z\n" + POINTS, 1, "number the stations"),
        ("x;0;50;100\n0;4;4;4\n1,5;7;7;7\n6;7;7;7", 1, "transpose"),
        (";fr 0;fr 9\nWL 0;4;4\nWL 1,5;7;7\nWL 6;7;7", 1, "transpose"),
        ("x;0;1,5;Палуба\n" + ROWS, 1, "deck with sheer"),
        ("x;0;n/a;6\n" + ROWS, 1, "`n/a` is not a number"),
        ("x;#N/A;1,5;6\n" + ROWS, 1, "not a number"),
        ("x;0;1500\n0;400;1.500\n90000;400;1.500", 2, "part thousands"),
        ("x;Keel;1,5;6\n" + ROWS, 1, "`Keel`"),
        ("x;0;1500;6000\n" + ROWS, 1, "units differ"),
        ("x;0;1,5;6\n0;4000;7000;7000\n100;4000;7000;7000", 1, "units differ"),
        ("a;b;c\n" + POINTS, 1, "neither layout"),
        ("x;y;z\n;4;0\n" + POINTS, 2, "empty"),
        ("x;0;1,5;6\n0;4;7;7\nAP;4;7;7\n100;4;7;7", 3, "not a number"),
        (f"x;0;1,5;6\n{ROWS}FP;4;7;7", 4, "not a number"),
        ("line,1,2\nsheer,2-8-6,2-6-1\nchine,1-2-0,1-1-0+", 2, "feet-inches-eighths"),
        ("Station,0,24,48\nSheer,32.7,30.1,27.6\nChine,14,13,11.1", 2, "named lines"),
    ],
)
def test_what_could_be_misread_is_refused(yard, text, line, words):
    problem = refusal(yard, text)
    assert problem.line == line
    assert words in problem.message


def test_waterlines_that_may_be_half_numbers_are_told(yard):
    warnings = []
    read_offsets(yard.write("hull.csv", "x;ВЛ 0;ВЛ 0,5;ВЛ 1\n" + ROWS), warnings)
    assert ["taken for heights" in warning.message for warning in warnings] == [True]


@pytest.mark.parametrize("header", ["x;0;1;2", "x;z=0;z=1;z=2", "x;WL 0 m;WL 1 m;WL 2 m"])
def test_whole_metres_are_heights_where_nothing_says_otherwise(yard, header):
    assert lofted(yard, f"{header}\n{ROWS}").volume == pytest.approx(200 * 12.5)


def test_a_tall_trunk_says_which_way_round_it_lies(yard):
    assert lofted(yard, "x/z,0,9\n0,1,1\n2,1,1").volume == pytest.approx(36)


def test_the_limit_on_offsets(yard):
    heights = ",".join(map(str, range(100)))
    rows = (f"{x}{',9' * 100}" for x in range(MOST_OFFSETS // 100 + 1))
    assert "limit is 50,000" in refusal(yard, "\n".join([f"x,{heights}", *rows])).message


CELLS = st.sampled_from(
    [
        *(
            "",
            "",
            "-",
            "0",
            "1",
            "2",
            "3",
            "4",
            "1,5",
            "7.25",
            "-1",
            "1e9",
            "1e-300",
            "1,250",
            "9e99",
        ),
        *(
            "x",
            "y",
            "z",
            "x/z",
            "WL",
            "WL 1",
            "ВЛ №2",
            "z=1 mm",
            "ОП",
            "m",
            "mm",
            "№",
            "Шп.",
            "Frame",
        ),
        *("fr 2", "Итого", "#N/A", "Half-breadths, mm", "2-8-6", "sheer", '"', "note"),
    ]
)


def read_or_refused(yard, content):
    with contextlib.suppress(InputError):
        assert read_offsets(yard.write("hull.csv", content), []).volume > 0


@settings(max_examples=400)
@given(st.sampled_from(list(ORDINARY.values())), st.data())
def test_a_table_with_cells_changed_is_read_or_refused(shared_yard, text, data):
    rows = [line.split(";") for line in text.split("\n")]
    for _ in range(data.draw(st.integers(1, 4))):
        row = data.draw(st.sampled_from(rows))
        at = data.draw(st.integers(0, len(row)))
        row[at : at + data.draw(st.integers(0, 1))] = data.draw(st.lists(CELLS, max_size=1))
    read_or_refused(shared_yard, "\n".join(map(";".join, rows)))


@settings(max_examples=200)
@given(st.binary() | st.lists(st.lists(CELLS).map(";".join)).map("\n".join))
def test_anything_is_read_or_refused(shared_yard, content):
    read_or_refused(shared_yard, content)
