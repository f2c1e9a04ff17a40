"""What the pages and the workbook print is what results.json holds."""

import io
import json
import math
from itertools import groupby

import pytest
from python_calamine import CalamineWorkbook

from booklet.document.tables import form, spaces
from booklet.document.workbook import workbook_bytes
from booklet.results import to_json
from tests.document.reading import ON_COASTER, composed, flat

pytestmark = ON_COASTER

KEEL = 0.012
HYDROSTATICS = {"displacement": 1, "volume": 1, "lcb": 3, "kb": 3, "lcf": 3, "waterplane_area": 1}
HYDROSTATICS |= {"kmt": 3, "kml": 1, "tpc": 2, "mct": 2}
LEVELS = {"level": 3, "volume": 2, "lcg": 3, "tcg": 3, "vcg": 3}


def line(row, decimals):
    return " ".join(f"{row[key]:z.{places}f}" for key, places in decimals.items())


def down(value):
    return f"{math.floor(value * 1000) / 1000:.3f}"


def expected(stored):
    """Each run of figures that must stand in the text, with the name of its table."""
    for row in stored["hydrostatics"]:
        yield "hydrostatics", f"{row['draught'] + KEEL:.3f} {line(row, HYDROSTATICS)}"
    for _, points in groupby(stored["kn"], lambda point: (point["trim"], point["displacement"])):
        first, *heeled = points
        levers = " ".join(f"{point['kn']:.3f}" for point in heeled)
        yield "kn", f"{first['displacement']:.1f} {first['draught'] + KEEL:.3f} {levers}"
    for row in stored["tanks"]:
        yield "tanks", line(row, LEVELS | {"inertia": 2})
    for row in stored["holds"]:
        yield "holds", line(row, LEVELS)
    for row in stored["limits"]:
        least_gm = math.ceil((row["kmt"] - row["kg_max"]) * 1000 - 1e-9) / 1000
        start = f"{row['draught'] + KEEL:.3f} {row['displacement']:.1f} {down(row['kg_max'])}"
        yield "limits", f"{start} {least_gm:.3f} {down(row['by_criterion']['gm'])}"
    for row in stored["angles"]:
        flooding = "-" if row["flooding_angle"] is None else f"{row['flooding_angle']:.1f}"
        yield "angles", f"{line(row, {'displacement': 1, 'deck_edge_angle': 1})} {flooding}"
    for case in stored["cases"]:
        yield "cases", " ".join(f"{lever['gz']:z.3f}" for lever in case["gz"][:17])
        moment = case["displacement"] * case["lcg"]
        yield "cases", f"Displacement {case['displacement']:.2f} {case['lcg']:.3f} {moment:.1f}"
        yield "cases", f"Corrected GM GM m {case['gm']:.3f}"
        yield "cases", f"Trim t m {case['trim']:z.3f}"
        for check in case["checks"]:
            places = {"deg": 1, "": 2}.get(check["unit"], 3)
            if check["id"] == "trim":  # both of her limits are printed
                yield "checks", f"-1.60…0.00 {line(check, {'value': places})}"
            else:
                yield "checks", line(check, {"limit": places, "value": places})


def misprinted(results, text):
    return {name for name, figures in expected(json.loads(to_json(results))) if figures not in text}


def test_the_pdf_prints_the_stored_figures(coaster, coaster_pages):
    assert misprinted(coaster, flat(" ".join(coaster_pages))) == set()


def test_a_column_that_is_left_out_is_missed(coaster, monkeypatch):
    monkeypatch.setattr(form, "HYDROSTATICS", [key for key in form.HYDROSTATICS if key != "lcf"])
    assert misprinted(coaster, composed(coaster)) == {"hydrostatics"}


def test_a_section_that_is_left_out_is_missed(coaster, monkeypatch):
    monkeypatch.setattr(spaces, "hold_levels", lambda results: [])
    assert misprinted(coaster, composed(coaster)) == {"holds"}


def test_the_workbook_has_every_table_with_numbers_as_numbers(coaster, coaster_pages):
    book = CalamineWorkbook.from_filelike(io.BytesIO(workbook_bytes(coaster, "en")))
    text = flat(" ".join(coaster_pages))
    numbers = [int(name.split()[0]) for name in book.sheet_names[1:]]
    assert numbers == [
        n for n in range(1, 1000) if f"Table {n}. " in text and f"Fig. {n}. " not in text
    ]

    sheet = next(name for name in book.sheet_names if name.endswith("hydrostatics"))
    rows = book.get_sheet_by_name(sheet, load_merged_cells=False).to_python()[4:]
    even = [row for row in coaster.hydrostatics if row.trim == 0]
    stored = [[row.draught + KEEL, *(getattr(row, key) for key in HYDROSTATICS)] for row in even]
    assert rows == [pytest.approx(row, rel=1e-14) for row in stored]
