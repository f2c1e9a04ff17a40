import pytest

from booklet.errors import InputError
from booklet.vessel.columns import read_columns
from booklet.vessel.headings import Column
from booklet.vessel.tables import Table

COLUMNS = (
    Column("name", ("наименование",)),
    Column("draught", ("draft", "осадка", "d"), "m"),
    Column("mass", ("масса", "водоизмещение", "D"), "t"),
    Column("lcg", ("Xg", "x"), "m"),
    Column("vcg", ("Zg", "z"), "m"),
)


def read(yard, text, required=(), warnings=None):
    table = Table(yard.write("table.csv", text), [] if warnings is None else warnings)
    return read_columns(table, COLUMNS, required)


def figures(columns, *names):
    values = [[columns.number(row, name) for name in names] for row in columns.rows]
    columns.table.stop_if_refused()
    return values


@pytest.mark.parametrize(
    "text",
    [
        "draught_m,mass_t,lcg_m\n2.5,1200,40",
        "Осадка, м;Водоизмещение, т;Хg, м\n2,5;1 200;40",
        "DRAFT (m)\tMass [t]\tL.C.G.\n2.5\t1200\t40",
        "Осадка d, м;Водоизмещение D, т;Xg\n2,5;1200;40",
        "draught,mass,lcg\n2500 мм,1200t,4e1 m",
        "d;D;x\n2,5;1200;40",
        "Draft in mm,mass_kg,lcg (cm)\n2500,1200000,4000",
        "draught (millimetres),mass (kilograms),lcg\n2500,1200000,40",
        "Rise in KG: keel 12 mm and water of 1025 kg/m3\ndraught,mass,lcg\n2.5,1200,40",
        "Density in kg/m3 (см. лист 2)\ndraught,mass,lcg\n2.5,1200,40",
        "draught,mass (kN),lcg\n2.5,11772,40",
        "Проект 1234;;\nЛист;2;\n\nОсадка;Масса;Xg\nмм;т;м\n1;2;3\n2500;1200;40\nИтого:;1200;",
        '"Осадка,\nм";"Масса,\nт";Xg\n2,5;1200;40\n\nПримечание: в морской воде, 1,025 т/м³',
        "Осадка;Масса;Плечи, мм;;Моменты, тм;\n;;X;Z;X;Z\n2,5;1200;40000;5000;48000;6000",
        "draught,mass,lcg\n---,---,---\n2.5,1200,40\ndraught,mass,lcg",
    ],
)
def test_the_same_row_under_any_headings(yard, text):
    assert figures(read(yard, text), "draught", "mass", "lcg") == [[2.5, 1200, 40]]


@pytest.mark.parametrize(
    "text", ["Осадка, м;10;20;30\n2;1;2;3", "Осадка, м;Угол крена, град;;\n;10;20;30\n2;1;2;3"]
)
def test_a_grid_leaves_its_angles_unmatched(yard, text):
    columns = read(yard, text)
    assert columns.unmatched == {1: "10", 2: "20", 3: "30"}
    assert [row.cells for row in columns.rows] == [("2", "1", "2", "3")]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("draft,осадка\n1,2", 1, "both mean `draught`"),
        ("draught_t,mass\n1,2", 1, "give them in m"),
        ("draught,mass (tons)\n1,2", 1, "give them in t"),
        ("draught,mass,lcg\nfathoms,t,m\n1,2,4", 1, "`fathoms`"),
        ("draught_m,mass\nmm,t\n1,2", 1, "`m`, `mm`"),
        ("All sizes in mm\ndraught,mass\n1,2", 2, "speaks of mm"),
        ("ALL SIZES IN MM\ndraught,mass\n1,2", 2, "speaks of MM"),
        ("Все размеры в миллиметрах\ndraught,mass\n1,2", 2, "speaks of миллиметрах"),
        ("Осадки в см\ndraught,mass\n1,2", 2, "speaks of см"),
        ("Masses in kilograms\ndraught,mass\n1,2", 2, "speaks of kilograms"),
        ("Sizes in mm and masses in kg\ndraught_mm,mass\n1,2", 2, "speaks of kg"),
        ("draugt,mass\n1,2", 1, "if `draugt` is that"),
        ("1,2\n3,4", 1, "no heading is known"),
        ("draught,mass", 1, "no rows"),
        ("draught,mass\n1,2\n1,5,2", 3, "3 cells"),
        ("draught;mass\n1;2,500", 2, "ambiguous"),
        ('name,draught,mass\n"A,1,2\nB,1,2', 2, "quotation mark"),
        ('name,draught,mass\n"A,1,2\nB",1,2', 2, "quotation mark"),
    ],
)
def test_mistakes(yard, text, line, words):
    with pytest.raises(InputError) as caught:
        figures(read(yard, text, ["draught"]), "draught", "mass")
    (problem,) = caught.value.problems
    assert problem.line == line
    assert words in problem.message


def test_a_last_row_with_only_a_name_is_not_dropped_in_silence(yard):
    warnings = []
    assert figures(read(yard, "name,mass\nA,5\nCrew,", warnings=warnings), "mass") == [[5]]
    assert [warning.line for warning in warnings] == [3]


@pytest.mark.parametrize("text", ["# Masses in kg\nname,mass\nA,5", "name,mass\nA,5\nNote: in kg"])
def test_a_unit_in_a_remark_or_a_note_is_a_warning(yard, text):
    warnings = []
    assert figures(read(yard, text, warnings=warnings), "mass") == [[5]]
    (warning,) = warnings
    assert "speaks of kg" in warning.message


def test_decimal_commas_do_not_outweigh_tabs(yard):
    columns = read(yard, "mass\tlcg\tvcg\n200,5\t100,25\t110,5")
    assert figures(columns, "mass", "lcg", "vcg") == [[200.5, 100.25, 110.5]]
