"""What a boat's document says."""

import re
from io import BytesIO

import pytest
from python_calamine import CalamineWorkbook

from booklet.document.boat import owner, terms
from booklet.document.composition import compose
from booklet.document.figures.canvas import drawn
from booklet.document.vocabulary import stamps
from booklet.document.workbook import workbook_bytes
from booklet.reports.boat import asked
from booklet.text import phrase
from tests.boats import pages
from tests.boats.measured import FOR_OPTION, SAILS, assessed
from tests.document.reading import composed


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    return pages.crowded(tmp_path_factory.mktemp("crowded"))


@pytest.fixture(scope="module")
def cruiser(tmp_path_factory):
    return pages.cruiser(tmp_path_factory.mktemp("cruiser"))


def test_the_first_page_has_her_category_and_what_stands_in_the_way(crowded):
    first = composed(crowded).partition("Contents")[0]
    assert "Design category D Crew limit 6" in first
    assert "She does not reach category C" in first
    assert "she meets option 5 for category D" in first
    assert "Load on the gunwale (6.5.4): NOT MET" in first
    assert "Tests remain to be made" in first


def test_the_option_that_gives_a_lower_category_than_is_sought_is_worked_too(crowded):
    tables = [table.id for _, table in compose(crowded, "en").outline.tables]
    assert {"requirements:1C", "requirements:5D", "heights:5D", "placings:1C"} <= set(tables)


def test_an_obstacle_has_its_figures(tmp_path):
    text = composed(assessed(tmp_path, height=0.33))
    assert "0.330 m, where ≥ 0.345 m is required" in text  # 0.30 m, and 15 % at the bow


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, []),
        ({"declared.drainage": False}, ["DOES NOT COMPLY"]),
        ({"declared.drainage": None}, ["NOT EVALUATED IN FULL"]),
        (
            {"declared.drainage": None, "declared.bilge_pumping": False},
            ["DOES NOT COMPLY", "NOT EVALUATED IN FULL"],
        ),
    ],
)
def test_the_stamps(tmp_path, changes, expected):
    document = {"id": "1", "date": "2026-01-01"}
    results = assessed(tmp_path, {"name": "Punt"} | changes, document=document)
    assert [str(each) for each in stamps(results)] == expected
    assert ("Not to be passed to an owner" in composed(results)) == bool(expected)


def test_a_test_to_be_made_has_its_weight_rounded_up_and_a_form(crowded):
    text = composed(crowded)
    assert "Stability when swamped C.3 1 TO BE MADE" in text
    assert "C, D 41.5" in text  # 6 × 1.151 × 6 = 41.436
    assert "gunwale_dry Share of the gunwale above water" in text


@pytest.mark.parametrize(("weight", "state"), [(84, "TO BE REPEATED"), (85, "recorded")])
def test_a_test_with_too_light_a_weight_is_to_be_repeated(tmp_path, weight, state):
    changes = {"decking": "enclosed", "tests.gunwale_load.weight": weight}
    text = composed(assessed(tmp_path, changes))
    assert f"6.5.4 2 {state}" in text
    assert ("Tests remain to be made" in text) == (weight < 85)


def test_her_logo_and_attachments_are_bound_in(tmp_path):
    (tmp_path / "plan.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="4"/></svg>'
    )
    document = {"logo": "plan.svg", "attachments": [{"file": "plan.svg", "title": "Sail plan"}]}
    composition = compose(assessed(tmp_path, document=document), "en")
    assert composition.html.count('src="asset:file/0"') == 2
    assert [str(each.caption) for each in composition.outline.sheets.values()] == ["Sail plan"]


def test_the_signs_and_the_manual_agree(crowded):
    composition = compose(crowded, "ru+en")
    signs = [each for each in composition.outline.drawings.values() if "sign:" in each.id]
    assert [each.id.split(":")[1] for each in signs] == [
        "no-access",
        "limited-access",
        "gunwale",
        "crew-areas",
    ]
    text = composed(crowded)
    for said in ("Bow locker; Gunwale", "Forward thwart: persons, at most 1", "Never sit or stand"):
        assert said in text


def test_a_test_that_was_not_made_says_so_and_has_its_forms(tmp_path):
    changes = FOR_OPTION[2] | {"tests.offset_load": None, "tests.gunwale_load": None}
    text = composed(assessed(tmp_path, changes))
    assert text.count("No result is recorded") == 2
    assert "Name of the person" in text
    assert "Side on which she floods sooner" in text
    assert "calls for none" not in text  # the gunwale may yet call for a sign
    assert "the list of her signs is not final" in text


def test_a_worksheet_that_is_not_evaluated_is_not_called_needless(tmp_path):
    results = assessed(tmp_path, FOR_OPTION[2] | {"recesses": None, "category": "C"})
    assert any(c.worksheet == 6 and c.passed is None for c in results.boat.uses[0].governing.checks)
    assert "6 Recess size Table" in composed(results)


@pytest.mark.parametrize(
    ("number", "unmade", "figures"),
    [
        (3, ["offset_load"], ["8", "F.3"]),
        (7, ["knockdown", "wind_stiffness"], ["10a"]),
        (9, ["knockdown", "capsize_recovery"], ["14b"]),
    ],
)
def test_a_sign_is_named_by_its_own_figure(tmp_path, number, unmade, figures):
    results = assessed(tmp_path, FOR_OPTION[number] | {f"tests.{each}": None for each in unmade})
    assert results.boat.uses[0].governing.option == number
    text = composed(results)
    assert re.findall(r"The sign of the standard’s Figure (F\.3|\w+)", text) == figures
    assert ("designed to stay afloat" in text) == (number == 9)


def test_closures_that_are_kept_shut_are_to_be_marked(cruiser):
    assert "4.8 mm high, as to be kept shut under way: Fore hatch" in composed(cruiser)


def test_every_drawing_can_be_drawn(crowded):
    composition = compose(crowded, "ru")
    kinds = {each.id.split(":")[0]: each for each in composition.outline.drawings.values()}
    assert kinds["sign"].id == "sign:crew-areas:0"  # the one with a plan
    assert {"arrangement", "gz", "offset-moments", "places", "steps", "sign"} <= set(kinds)
    assert drawn(kinds.values(), composition.speaker).startswith(b"%PDF")


def test_the_wind_to_reef_at_is_rounded_down(tmp_path):
    """(11): √((13·5·50 + 390·2) / (10·3·cos^1.3 30°)) = 12.73 m/s, or 24.74 kn."""
    changes = SAILS | {"tests.knockdown": None, "tests.capsize_recovery": None}
    assert str(owner.reefing_wind(assessed(tmp_path, changes))) == "12.7\xa0m/s (24.7\xa0kn)"


def test_her_recess_is_worked(cruiser):
    """1200 × 0.45 / 5, and 102500 × (1.2 × 1³ / 12) / (740 × 0.9)."""
    text = composed(cruiser)
    assert "formula (3) % 108.0" in text
    assert "formula (4) % 15.4" in text


def test_her_name_stays_text(cruiser):
    assert "<b>Cruiser" not in compose(cruiser, "en").html


@pytest.mark.parametrize(
    ("number", "worksheets"), [(2, {2, 4, 7}), (6, {2, 4, 9}), (7, {3, 11}), (10, {3, 4, 12})]
)
def test_the_worksheets_of_her_option_are_answered_in_russian(tmp_path, number, worksheets):
    results = assessed(tmp_path, FOR_OPTION[number])
    assert set(compose(results, "ru").outline.answers) >= {*map(str, worksheets | {1, 14, 15})}
    english = set(re.findall(r"[a-z]{4,}", composed(results, "ru").replace("boat.tests", "")))
    given = {"unwale", "mall", "tand", "board"}  # her file's own words
    assert english - given <= {"stability", "booklet", "document", "date", "name", "boat"}


@pytest.mark.parametrize(
    ("check", "expected"),
    [
        (lambda c: c.at_least(0.29996, 0.3, "m"), ("≥\xa00.30000", "0.29996")),
        (lambda c: c.more_than(0.1002, 0.1, "m"), (">\xa00.1000", "0.1002")),
        (lambda c: c.less_than(20.0, 20.0, "deg"), ("<\xa020.0", "20.0")),
        (lambda c: c.at_most(3.5, 4, "persons"), ("≤\xa04.0", "3.5")),
    ],
)
def test_printed_figures_never_belie_a_verdict(check, expected):
    assert tuple(map(str, terms.judged(check(asked("id", phrase("Crew"), "5.1"))))) == expected


def test_the_workbook_has_her_masses_as_numbers(cruiser):
    book = CalamineWorkbook.from_filelike(BytesIO(workbook_bytes(cruiser, "en")))
    name = next(each for each in book.sheet_names if each.endswith(" masses"))
    rows = book.get_sheet_by_name(name, load_merged_cells=False).to_python()
    assert ["Boat with her maximum load", "mLDC", 400 + 4 * 75 + 40] in rows
