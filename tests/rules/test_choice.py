"""Which books and types a file may name, and how several books combine."""

import re

import pytest

import booklet
from booklet import InputError
from booklet.revision import compare
from booklet.rules import choice, scopes
from booklet.rules.chapter import Chapter
from booklet.vessel.schema import VesselFile
from tests.document.reading import composed
from tests.ships import Box, thin_tables

BOOKS = ["rs-2018", "rs-2024", "imo-2008"]
SAIL = [{"id": "sail", "area": 4000, "x": 50, "z": 12.5}]


def box(folder, rules, **keys):
    return Box(folder, rules=rules, ship={"area": "R2"}, windage=SAIL, **keys)


def test_each_book_of_a_list_checks_her_as_it_would_alone(tmp_path):
    alone = [check for name in BOOKS for check in box(tmp_path, name).case(5, 7).checks]
    assert box(tmp_path, BOOKS).case(5, 7).checks == tuple(alone)


def test_allowable_kg_is_the_envelope(tmp_path):
    masses, governing = [Box(tmp_path).displacement(draught) for draught in (3, 7.5)], set()
    alone = {name: box(tmp_path, name).analysis().limits(masses) for name in BOOKS}
    for number, row in enumerate(box(tmp_path, BOOKS).analysis().limits(masses)):
        each = {name: rows[number].kg_max for name, rows in alone.items()}
        assert row.by_rules == pytest.approx(each, abs=1e-3)
        assert row.kg_max == min(row.by_rules.values()) == row.by_criterion[row.limiting]
        assert row.kg_max == row.by_rules[row.limiting_rules]
        governing.add(row.limiting_rules)
    assert governing == {"rs-2018", "imo-2008"}


@pytest.mark.parametrize(
    ("types", "title"),
    [("ro-ro", "Ro-ro ship"), (["ro-ro", "bulk-carrier"], "Ro-ro ship · Bulk carrier")],
)
def test_her_title_has_each_of_her_types(tmp_path, types, title):
    assert str(Box(tmp_path, ship={"type": types}).analysis().rules.title) == title


def test_the_register_leads_whatever_the_order(tmp_path):
    assert box(tmp_path, ["IMO-2008", "rs-2024"]).case(5, 7).weather.pressure == 252


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"rules": ["rs-2018", "dnv"]}, "does not cover the rule book `dnv`"),
        ({"rules": ["rs-2018", "rs-2018"]}, "listed twice"),
        ({"rules": []}, "missing"),
        ({"ship": {"type": "submarine"}}, "does not cover the ship type `submarine`"),
        ({"ship": {"type": ["dry-cargo", "yacht"]}}, "ship type `yacht`"),
        (
            {"rules": ["rs-2024", "imo-2008"], "ship": {"type": "special-purpose"}},
            "imo-2008 does not cover the ship type `special-purpose`",
        ),
        ({"tanker": {}}, "of the type tanker"),
        ({"cases": [{"id": "a", "regime": "plane", "items": []}]}, "did you mean `plain`"),
        ({"cases": [{"id": "a", "ice_pattern": "bow", "items": []}]}, "no such pattern"),
    ],
)
def test_what_is_not_covered_is_refused_by_name(tmp_path, keys, said):
    with pytest.raises(InputError, match=said) as refusal:
        Box(tmp_path, **keys).cases()
    assert len(refusal.value.problems) == 1


@thin_tables()
def test_the_pages_and_the_diff_tell_the_books_apart(tmp_path):
    ship = Box(tmp_path, 30, 8, 4, 1.2, rules=["rs-2024", "imo-2008"])
    old, new = (booklet.analyse(booklet.load(ship.write(ship.loaded(1, kg)))) for kg in (2, 2.1))
    text = composed(new)
    form = text[text.index("Criteria, condition 1") : text.index("Corrected righting levers GZ")]
    assert form.index("RS Rules, 2024") < form.index("2008 IS Code") < form.index("Her limits")
    assert (form.count("Weather criterion K"), form.count("Moulded draught amidships")) == (1, 1)
    assert re.search(r"Angle of the maximum lever deg ≥ 30\.0 ([\d.]+) ≥ 25\.0 \1 ", form)
    assert "Weather criterion in each loading condition: 2008 IS Code" in text
    paths = {change.path for change in compare(old, new).changes}
    assert {f"cases.case.checks.{name}.value" for name in ("gm", "imo-2008:gm")} <= paths


@pytest.mark.parametrize("name", choice.BOOKS)
def test_every_chapter_that_a_book_lists_can_be_loaded(name):
    book = choice.book_named(name)
    assert book.name == name
    assert all(issubclass(each.load(), Chapter) for each in book.chapters)


def test_every_scope_is_in_a_book_and_names_a_section_of_the_file():
    listed = [each.scope for name in choice.BOOKS for each in choice.book_named(name).chapters]
    assert {*map(id, listed)} == {*map(id, scopes.ALL)}
    assert {scope.key for scope in listed} <= {"", *VesselFile.model_fields}
