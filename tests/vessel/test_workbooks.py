"""The three files in workbooks/ are one workbook, as LibreOffice 7.4 saves it."""

import contextlib
import io
import struct
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from booklet.errors import InputError
from booklet.vessel.tables import Table
from tests.vessel.drafts import sound_draft

FOLDER = Path(__file__).with_name("workbooks")
KINDS = ["xlsx", "xls", "ods"]


def sample(kind):
    return (FOLDER / f"ship.{kind}").read_bytes()


def edited(kind, part, edit):
    result = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(sample(kind))) as old,
        zipfile.ZipFile(result, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if name == part else old.read(name))
    return result.getvalue()


@contextlib.contextmanager
def weights(yard):
    with xlsxwriter.Workbook(yard.folder / "w.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["name", "mass", "lcg", "vcg", "tcg"])
        sheet.write_row(1, 0, ["A", 1.125, "4,5", 5])
        yield book, sheet


@pytest.mark.parametrize("kind", KINDS)
def test_merged_cells_per_cent_formulas_and_numbers_for_ids(yard, kind):
    yard.write(f"ship.{kind}", sample(kind))
    tanks = sound_draft(yard, f"tanks: ship.{kind}#цистерны").tanks
    assert [(t.id, t.content, t.density, t.permeability, t.full, t.extent) for t in tanks] == [
        ("201", "ballast", 1.025, 0.98, 95.5, (10, 20.125)),
        ("202", "ballast", 1.025, 0.98, 90, (20.5, 30.125)),
    ]


@pytest.mark.parametrize("kind", KINDS)
def test_an_error_or_a_date_is_not_an_empty_cell(yard, kind):
    path = yard.write(f"ship.{kind}", sample(kind))
    error, date = yard.problems(f"constants: ship.{kind}#Spoiled")
    assert (error.file, error.line, error.key) == (f"{path}#Spoiled", 2, "tcg")
    assert "#DIV/0!" in error.message
    assert "made a date" in date.message


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("sheet", "words"),
    [("", "`Цистерны`, `Spoiled`: name one"), ("#Spoilt", "mean `Spoiled`"), ("#Empty", "empty")],
)
def test_the_sheet_must_be_known(yard, kind, sheet, words):
    yard.write(f"ship.{kind}", sample(kind))
    assert words in yard.problem(f"constants: ship.{kind}{sheet}").message


def test_hidden_sheets_and_far_formats_do_not_count(yard):
    with weights(yard) as (book, sheet):
        sheet.write_blank("XFD1048576", None, book.add_format({"bold": True}))
        sheet.write("E2", -1)
        hidden = book.add_worksheet()
        hidden.write("A1", "lists")
        hidden.hide()
    (item,) = yard.load("constants: w.xlsx").file.constants
    assert (item.mass, item.lcg, item.tcg) == (1.125, 4.5, -1)


@pytest.mark.parametrize("saved", ["", 0])
def test_a_formula_that_was_never_calculated(yard, saved):
    with weights(yard) as (_, sheet):
        sheet.write_formula("E2", "=1+1", value=saved)
    problem = yard.problem("constants: w.xlsx")
    assert problem.key == "tcg"
    assert "no saved value" in problem.message


def test_a_merged_mass_is_not_counted_twice(yard):
    with weights(yard) as (_, sheet):
        sheet.write_row(2, 0, ["B", None, 4, 5])
        sheet.merge_range("B2:B3", "")
        sheet.write("B2", 7)
    problem = yard.problem("constants: w.xlsx")
    assert (problem.line, problem.key) == (3, "mass")


def test_cells_that_are_merged_after_a_chart(yard):
    """Excel writes a sheet's charts, each from its own BOF to its own EOF, before its merges."""
    data = sample("xls")
    start = data.index(struct.pack("<2H", 0xE5, 34))
    merges, end = data[start : start + 38], start + 38 + 84  # in place of the drawing after them
    chart = struct.pack("<2H76x2H", 0x809, 76, 0x0A, 0)
    yard.write("w.xls", data[:start] + chart + merges + data[end:])
    tanks = sound_draft(yard, "tanks: w.xls#Цистерны").tanks
    assert [tank.permeability for tank in tanks] == [0.98, 0.98]


def test_a_cell_in_the_far_corner(yard):
    with weights(yard) as (_, sheet):
        sheet.write("XFD1048576", 1)
    assert "row 1,048,576 and column 16,384" in yard.problem("constants: w.xlsx").message


ROW = b"<table:table-row "
ENTITY = b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'


@pytest.mark.parametrize(
    ("kind", "part", "old", "new", "times", "words"),
    [
        ("xlsx", "xl/styles.xml", b"<fonts", b" " * 2**10, 2**17, "unpacks"),
        ("xlsx", "xl/worksheets/sheet1.xml", b"<worksheet", ENTITY, 1, "damaged"),
        ("xlsx", "xl/worksheets/sheet1.xml", b"<sheetData>", b"<a>", 99, "damaged"),
        ("ods", "content.xml", ROW, ROW + b'table:number-rows-repeated="999999" ', 1, "reaches"),
        ("ods", "content.xml", b"<text:p>", b'<text:s text:c="16000000"/>', 9, "repeats"),
    ],
    ids=["zip", "entities", "nesting", "rows", "spaces"],
)
def test_bombs(yard, kind, part, old, new, times, words):
    yard.write(f"w.{kind}", edited(kind, part, lambda data: data.replace(old, new * times, 1)))
    assert words in yard.problem(f"tanks: w.{kind}#Цистерны").message


@pytest.mark.parametrize("kind", KINDS)
def test_empty_cut_short_or_of_another_kind(yard, kind):
    for data in (b"", sample(kind)[:3000], b"name,mass\nA,1", b"<html><table/></html>"):
        path = yard.write(f"w.{kind}", data)
        problem = yard.problem(f"constants: w.{kind}")
        assert problem.file == str(path)
        assert "not a workbook" in problem.message
    yard.write("w.csv", sample(kind))
    assert "if it is a workbook" in yard.problem("constants: w.csv").message


@settings(max_examples=200)
@given(
    st.sampled_from([("xls", ""), ("ods", "content.xml"), ("xlsx", "xl/worksheets/sheet1.xml")]),
    st.lists(st.tuples(st.integers(0, 99_999), st.sampled_from(b"\0\xff\x7f09A")), max_size=4),
)
def test_a_mutated_workbook_is_read_or_refused(shared_yard, target, changes):
    def mutate(data):
        data = bytearray(data)
        for position, byte in changes:
            data[position % len(data)] = byte
        return bytes(data)

    kind, part = target
    shared_yard.write(f"w.{kind}", edited(kind, part, mutate) if part else mutate(sample(kind)))
    with contextlib.suppress(InputError):
        assert Table(shared_yard.folder / f"w.{kind}#Цистерны", []).rows
