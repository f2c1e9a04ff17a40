import contextlib

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from booklet.errors import InputError
from booklet.vessel.json_schema import json_schema
from booklet.vessel.list_columns import TABLES
from booklet.vessel.spelling import folded
from tests.vessel.drafts import draft, sound_draft

FRAMES = "frames: {spacing: 0.5}\n"
TANK = "tanks: [{id: 1, content: fuel, density: 0.9, box: [10, 20, -5, 5, 0, 2]}]\n"
BOX = "x_aft,x_fore,y_min,y_max,z_min,z_max"
WEIGHT = "name,mass,lcg,vcg\n"

# A key, a table for it, and the same written in YAML.
SAME = [
    (
        "tanks",
        f"id,name,name_ru,content,density,{BOX},permeability,full\n"
        "201.0,Peak,Форпик,Heavy Fuel,0.97,#20,fr 40+0.3,-5,5,0,2,98%,95",
        "[{id: 201, name: {en: Peak, ru: Форпик}, content: fuel, density: 0.97, "
        "box: [10, 20.3, -5, 5, 0, 2], permeability: 0.98, full: 95}]",
    ),
    (
        "tanks",
        "Таблица цистерн\n\n№ п/п;Наименование;Назначение;Плотность, кг/м³;Шпангоуты;;"
        "Y от;Y до;Низ;Верх;Объём, м³\n;;;;от;до;;;;;\n"
        "1;Цистерна №1;Дизельное топливо;860;20;40;−5;5;0;1,5;150\n;Итого;;;;;;;;;150",
        "[{name: Цистерна №1, content: diesel, density: 0.86, box: [10, 20, -5, 5, 0, 1.5]}]",
    ),
    (
        "tanks",
        "Код;Содержимое;Плотность;Район, шп.;Калибровка\nA;балласт;1,025;20–40;a.csv",
        "[{id: A, content: ballast, density: 1.025, extent: [10, 20], calibration: a.csv}]",
    ),
    (
        "tanks",
        f"id,part,content,density,{BOX},mirror_of\nA,,fuel,0.9,0,9,1,5,0,2,\n"
        "A,add,,,9,12,1,3,0,2,\n,вычесть,,,1,2,1,2,0,2,\nB,,,,0,12,,,,,A",
        "[{id: A, content: fuel, density: 0.9, deduct: [{box: [1, 2, 1, 2, 0, 2]}], shapes: "
        "[{box: [0, 9, 1, 5, 0, 2]}, {box: [9, 12, 1, 3, 0, 2]}]}, {id: B, mirror_of: A}]",
    ),
    (
        "holds",
        "id,contents,density,mesh,units,load (kPa)\nT,ballast,1.025,t.stl,,\n"
        "H,cargo,,h.stl,MM,98.1",
        "[{id: H, mesh: h.stl, units: mm, load: 10}]",
    ),
    (
        "openings",
        "Обозначение;Шп.;Y, мм;Z, мм;Борт;Закрытие\nV1;20+0,2;5000;12000;ЛБ;водонепроницаемое\n"
        "V2;30;4000;12000;оба борта;",
        "[{id: V1, at: [10.2, -5, 12], closure: watertight}, "
        "{id: V2, at: [15, 4, 12], mirrored: true}]",
    ),
    (
        "openings",
        "x,y,z,mirrored,id\n#20,5,12,Да,A\n3,4,12,0,B",
        "[{id: A, at: [10, 5, 12], mirrored: true}, {id: B, at: [3, 4, 12], mirrored: false}]",
    ),
    (
        "constants",
        "Статья нагрузки;Масса, т;Плечи, м;;;Моменты, тм;;ΔMh, тм\n;;X;Y;Z;X;Z;\n"
        "1;2;3;4;5;6;7;8\nЭкипаж;2;10,250;—;9;20,5;18;\nПусто;0;-;-;-;0;0;0\n"
        "ЗИП;1 200,5;40;1;3;48020;3601,5;7\nИтого;1202,5;39,9;1;3;;;\nДедвейт;1202,5;39,9;1;3;;;\n"
        "\nСоставил: Иванов",
        "[{name: Экипаж, mass: 2, lcg: 10.25, vcg: 9}, "
        "{name: ЗИП, mass: 1200.5, lcg: 40, tcg: 1, vcg: 3, fsm: 7}]",
    ),
    (
        "provisions",
        f'{WEIGHT}#1 store,"1,250.5",4,5\n"Meat,\nfish","2,000",4,5',
        '[{name: "#1 store", mass: 1250.5, lcg: 4, vcg: 5}, '
        '{name: "Meat, fish", mass: 2000, lcg: 4, vcg: 5}]',
    ),
    (
        "deck_cargo",
        "name,mass,lcg,vcg,x_aft,x_fore,z_min,z_max\nLogs,90,50,11,40,60,10,13",
        "[{name: Logs, mass: 90, lcg: 50, vcg: 11, "
        "outline: [[40, 10], [60, 10], [60, 13], [40, 13]]}]",
    ),
    (
        "ice_surfaces",
        "name\tПлощадь, м²\tХg\tZg\nDeck\t200\t50\t10",
        "[{name: Deck, area: 200, x: 50, z: 10}]",
    ),
    ("deck_edge", "frame,y,z\n0,10,10\n200,9,11", "[[0, 10, 10], [100, 9, 11]]"),
    (
        "cases",
        "Случай;Наименование случая;Обледенение;Наименование;Масса;Xg;Zg;Цистерна;Заполнение, %\n"
        "a;Отход;нет;Рулоны;900;43;2,4;;\n;;;Листы;100;40;2;;\n;;;Итого;1000;;;;\n;;;;;;;1;98\n"
        "b;;;;;;;1;0,5\n;;;Руда;5;40;2;;\nb;;;Итого;5;;;;\n\ndocking;Док;0;;;;;;",
        "[{id: a, name: Отход, iced: no, tanks: {1: 98}, items: [{name: Рулоны, mass: 900, "
        "lcg: 43, vcg: 2.4}, {name: Листы, mass: 100, lcg: 40, vcg: 2}]}, {id: b, tanks: "
        "{1: 0.5%}, items: [{name: Руда, mass: 5, lcg: 40, vcg: 2}]}, {id: docking, name: Док, "
        "iced: no}]",
    ),
]


@pytest.mark.parametrize(("key", "table", "written"), SAME, ids=[key for key, *_ in SAME])
def test_a_table_gives_what_yaml_would(yard, key, table, written):
    yard.write("table.csv", table)
    file, report = draft(yard, f"{FRAMES}{key}: table.csv")
    assert report.problems + report.warnings == []
    assert file == sound_draft(yard, f"{FRAMES}{key}: {written}")


def test_tables_stand_among_members_at_any_depth(yard):
    yard.write("w.csv", f"{WEIGHT}A,1,50,5\nB,2,50,5")
    rest = """
        lightship: {mass: 3000, lcg: 50, vcg: 5, solid_ballast: w.csv}
        cases: [{id: c, items: [{id: X, mass: 7, lcg: 50, vcg: 5}, w.csv, w.csv]}]
        """
    vessel = yard.load(rest)
    assert [item.mass for item in vessel.file.cases[0].items] == [7, 1, 2, 1, 2]
    assert [item.key for item in vessel.file.lightship.solid_ballast] == ["A", "B"]
    problem = vessel.source.problem(("cases", 0, "items", 4, "vcg"), "")
    assert (problem.file, problem.line, problem.key) == (str(yard.folder / "w.csv"), 3, "vcg")
    assert vessel.source.problem(("cases", 0, "items", 0), "").line == 5


@pytest.mark.parametrize(
    ("key", "table", "line", "column", "words"),
    [
        ("constants", "Наименование;Масса, т;Xg;Zg\nA;много;4;5", 2, "Масса, т", "not a number"),
        ("constants", f"{WEIGHT}A,1,4,\nB,1,4,5", 2, "vcg", "empty"),
        ("constants", f"{WEIGHT}A,1,#REF!,5", 2, "lcg", "formula"),
        ("constants", f"{WEIGHT}A,1,4,01.май", 2, "vcg", "a date that a spreadsheet"),
        ("constants", ";;;\n;;;", 1, None, "empty"),
        ("constants", f"{WEIGHT}A,1,fr 4,5", 2, "lcg", "no `frames`"),
        ("constants", f"{WEIGHT}A,1,4,5\nTotal stores,50,4,5", 3, "mass", "add up to 1"),
        ("constants", f"{WEIGHT}A,1,4,5\nDeadweight,50,4,5", 3, "mass", "add up to 1"),
        ("constants", "name,mass,lcg\nA,1,4", 1, None, "no column of `vcg`"),
        ("constants", "name,mass,lcg,vcg,hold\nA,1,4,5,H", 2, "hold", "no hold `H`"),
        ("openings", "id,x,y,z,side\nV,4,-5,12,stbd", 2, "side", "not on this side"),
        ("openings", "id,x,y,z\nV,4,5,12\nV,5,5,12", 3, "id", "on line 2"),
        ("holds", f"id,{BOX}\nH,9,1,0,5,0,5", 2, BOX.replace(",", ", "), "x runs from 9 to 1"),
        ("holds", f"id,{BOX}\nH,1,9,0,,0,5", 2, "y_max", "empty"),
        ("holds", f"id,{BOX},permeability %\nH,1,9,0,5,0,5,0.9", 2, "permeability %", "ambiguous"),
        ("holds", "id,mesh\nH,absent.stl", 2, "mesh", "no file"),
        ("cases", "case,tank,filling\nc,2,50%", 2, "tank, filling", "no tank `2`"),
        ("cases", "case,tank,filling %\nc,1,1", 2, "tank, filling %", "ambiguous"),
        ("cases", "case,tank,filling\nc,1,5%\n,1,6%", 3, "tank, filling", "lines 2 and 3"),
        ("cases", "case,tank,filling\nA1,1,5%\nа1,1,5%", 3, "case", "nearly `A1`"),
        ("cases", "case,tank,filling\n,1,5%", 2, "case", "no case"),
        ("cases", "case,iced,tank,filling\nc,no,1,5%\n,yes,2,6%", 3, "iced", "differs"),
    ],
)
def test_a_mistake_names_its_cell(yard, key, table, line, column, words):
    path = yard.write("table.csv", table)
    problem = yard.problem(f"{TANK}{key}: table.csv")
    assert (problem.file, problem.line, problem.key) == (str(path), line, column)
    assert words in problem.message


def test_a_table_that_cannot_be_read_is_told_once(yard):
    problem = yard.problem("tanks: absent.csv\ncases: [{id: c, tanks: {T: 5%}}]")
    assert (problem.line, problem.key) == (4, "tanks")


def test_the_same_mistake_in_every_row_is_cut_short(yard):
    yard.write("w.csv", WEIGHT + "A,x,4,5\n" * 100)
    problems = yard.problems("constants: w.csv")
    assert len(problems) == 21
    assert "80 more" in problems[-1].message


@pytest.mark.parametrize(
    ("table", "line", "words"),
    [
        ("name,mass,lcg,tgc,vcg\nA,1,4,2,5", 1, "did you mean `tcg`"),
        ("name,mass,lcg,,vcg\nA,1,4,2,5", 1, "column 4 has no heading"),
        ("name,mass,lcg,frame,vcg\nA,1,4,20,5", 2, "lies at 10"),
        (f"{WEIGHT}A,1,4,5\nTotal,3,,", 3, "add up to 1"),
        (f"{WEIGHT}Судно порожнем,900,40,5\nA,1,4,5\nВодоизмещение,901,40,5", 2, "`lightship`"),
        (f"{WEIGHT}Crew,,,\nA,1,4,5", 2, "title of a group"),
        (f"{WEIGHT}#Crew,2,4,5\nA,1,4,5", 2, "left out"),
    ],
)
def test_nothing_is_left_out_in_silence(yard, table, line, words):
    yard.write("w.csv", table)
    file, report = draft(yard, f"{FRAMES}constants: w.csv")
    assert [(item.key, item.mass, item.lcg) for item in file.constants] == [("A", 1, 4)]
    (warning,) = report.warnings + report.problems
    assert warning.line == line
    assert words in warning.message


def test_a_word_under_a_table_of_cases_is_told_of(yard):
    yard.write("c.csv", "```\ncase,tank,filling\nи\u0306,1,5%\n\nIvanov\n```")
    file, report = draft(yard, "cases: c.csv")
    assert [case.id for case in file.cases] == ["й", "Ivanov"]
    assert [warning.line for warning in report.warnings] == [5]


def test_a_row_with_no_name_is_a_total_only_of_several(yard):
    yard.write("w.csv", f"{WEIGHT}A,1,4,5\nB,2,4,5\n,3,4,5")
    vessel = yard.load("constants: w.csv")
    assert [item.key for item in vessel.file.constants] == ["A", "B"]
    assert [warning.line for warning in vessel.warnings] == [4]
    yard.write("w.csv", f"{WEIGHT}A,1,4,5\n,1,4,5")
    assert "neither an id nor a name" in yard.problem("constants: w.csv").message


def test_the_schema_takes_the_new_forms():
    validator = Draft202012Validator(json_schema())
    head = "format: 1\ndimensions: {lpp: 9, breadth: 3, depth: 2, summer_draught: 1}\n"

    def accepts(rest):
        return validator.is_valid(yaml.safe_load(head + rest))

    assert accepts("frames: f.csv\nopenings: ship.xlsx#Openings\ndeck_edge: [[шп. 2, 1, 2], e.csv]")
    assert accepts("tanks: [t.CSV, {id: B, mirror_of: A}]\ncases: [{id: c, items: w.ods}]")
    assert accepts("lightship: {mass: 9, lcg: fr 24+0.3, vcg: 1}\ndocument: {date: 25.12.2026}")
    assert not accepts("tanks: tanks")
    assert not accepts("tanks: [{id: B}]")
    assert not accepts("windage: w.csv")
    assert not accepts("lightship: {mass: 9, lcg: 4, vcg: fr 1}")


@pytest.mark.parametrize("name", TABLES)
def test_no_heading_means_two_columns(name):
    spellings = [
        spelling
        for column in TABLES[name]
        for spelling in set(map(folded, (column.name, *column.aliases)))
    ]
    assert [spelling for spelling in spellings if spellings.count(spelling) > 1] == []


PIECES = ["", "-", "0", "1,250", "1e9", "%", "50%", "fr", "fr 1e9", "#", "#N/A", '"', "\n", "\n\n"]
PIECES += [";", ",", "Итого", "add", "mm", "mass", "x", "<<", "\x07", "٣", "²", "A", "1-2", "°"]


@settings(max_examples=300)
@given(
    st.sampled_from(SAME),
    st.lists(
        st.tuples(st.integers(0, 999), st.integers(0, 9), st.sampled_from(PIECES)), max_size=4
    ),
)
def test_a_mutated_table_is_read_or_refused(shared_yard, sample, changes):
    key, text, _ = sample
    for position, length, piece in changes:
        position %= len(text) + 1
        text = text[:position] + piece + text[position + length :]
    shared_yard.write("table.csv", text)
    with contextlib.suppress(InputError):
        shared_yard.load(f"{FRAMES}{key}: table.csv")


@given(st.binary(max_size=60), st.sampled_from(["tanks", "frames", "cases"]))
def test_any_bytes_are_refused(shared_yard, data, key):
    shared_yard.write("table.csv", data)
    assert shared_yard.problems(f"{key}: table.csv")


@pytest.mark.parametrize(
    "name", ["Cargo total", '"Груз, всего"', "Груз (итого):", "Cargo sub-total in holds"]
)
def test_a_total_is_known_wherever_its_name_says_so(yard, name):
    rows = f"{WEIGHT}A,10,4,5\nB,10,4,5\n{name},{{}},4,5\nTotally dry sump,1,4,5"
    yard.write("w.csv", rows.format(20))
    vessel = yard.load("constants: w.csv")
    assert [item.mass for item in vessel.file.constants] == [10, 10, 1]
    assert [warning.line for warning in vessel.warnings] == [4]
    yard.write("w.csv", rows.format(25))
    assert "add up to 20" in yard.problem("constants: w.csv").message


def test_an_opening_on_both_sides_is_mirrored_though_its_row_denies_it(yard):
    yard.write("o.csv", "id,x,y,z,side,mirrored\nV,4,5,12,both,no")
    file, report = draft(yard, "openings: o.csv")
    assert file.openings[0].mirrored
    assert not report.problems
    assert ["taken on both sides" in each.message for each in report.warnings] == [True]
