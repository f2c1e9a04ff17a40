"""docs/rules.md says what becomes of each clause, and the code is held to it."""

import inspect
import json
import pkgutil
import re
from importlib import import_module
from typing import get_args

import pytest

import booklet.rules
from booklet.rules.check import Criterion
from booklet.vessel.json_schema import json_schema
from booklet.vessel.paragraphs import ParagraphId
from tests.conftest import ROOT

TREATMENTS = ("computed", "guidance", "input", "outside")
# The last clause of each chapter, in 2018 and in 2024.
LAST = {
    **{
        "1.1": (4, 4),
        "1.3": (2, 2),
        "1.4": (13, 13),
        "1.5": (14, 12),
        "1.6": (5, 4),
        "1.7": (2, 2),
    },
    **{"2.1": (5, 5), "2.2": (5, 3), "2.3": (2, 2), "2.4": (8, 9)},
    **{"3.1": (9, 8), "3.2": (7, 7), "3.3": (10, 9), "3.4": (6, 7), "3.5": (11, 11), "3.6": (6, 6)},
    **{"3.7": (3, 4), "3.8": (7, 7), "4.1": (11, 8), "4.2": (5, 5), "4.3": (6, 4), "4.4": (3, 4)},
    **{"3.9": (10, 10), "3.10": (10, 10), "3.11": (11, 10), "3.12": (4, 4), "3.13": (0, 3)},
}


def rows():
    """The clauses, the treatment, and the names in its last cell."""
    lines = (ROOT / "docs" / "rules.md").read_text("utf-8").splitlines()
    table = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line[:1] == "|"]
    return [
        (cells[:-3], cells[-2], re.findall(r"`([^`]+)`", cells[-1]))
        for cells in table
        if len(cells) > 3 and cells[-2] in TREATMENTS
    ]


def numbers(cells):
    return re.findall(r"(?:[AB] )?\d+(?:\.\d+)*", " ".join(cells))


def found(name):
    """What the name stands for, and the module that the name is in."""
    parts = f"booklet.{name}".split(".")
    module = next(
        import_module(".".join(parts[:end]))
        for end in range(len(parts), 0, -1)
        if ROOT.joinpath(*parts[:end]).with_suffix(".py").exists()
    )
    return pkgutil.resolve_name(f"booklet.{name}"), module


@pytest.mark.parametrize("edition", [0, 1], ids=["2018", "2024"])
def test_every_clause_is_listed(edition):
    listed = [n for clauses, *_ in rows() if len(clauses) == 2 for n in numbers([clauses[edition]])]
    covered = {".".join(number.split(".")[:3]) for number in listed}
    every = {f"{chapter}.{n + 1}" for chapter, last in LAST.items() for n in range(last[edition])}
    assert sorted(every - covered) == []


def test_every_clause_of_the_appendices_is_listed():
    cells = [clauses[0] for clauses, *_ in rows() if clauses[0].startswith(("App. 2", "App. 3"))]
    covered = {(cell[5], ".".join(n.split(".")[:2])) for cell in cells for n in numbers([cell[8:]])}
    last = {("2", 1): 4, ("3", 1): 7, ("3", 2): 5, ("3", 3): 10}
    every = {(name, f"{part}.{n + 1}") for (name, part), end in last.items() for n in range(end)}
    assert sorted(every - covered) == []


def test_every_clause_for_units_is_listed():
    cells = [clauses[0] for clauses, *_ in rows() if clauses[0].startswith("MODU")]
    listed = {n for cell in cells if "App." not in cell for n in numbers([cell])}
    covered = {".".join(number.split(".")[:depth]) for number in listed for depth in (3, 4)}
    last = {"1.1": 1, "1.2": 2, "1.3": 2, "1.4": 9, "1.4.2": 3, "1.4.6": 4, "1.4.8": 4, "1.5": 13}
    last |= {"2.1": 1, "2.2": 2, "2.3": 3, "2.4": 4, "2.4.2": 2, "2.4.3": 4, "2.4.4": 3, "2.5": 5}
    last |= {"2.5.1": 3, "2.5.2": 5, "2.5.3": 2, "2.5.4": 2, "2.5.5": 4}
    last |= {"3.1": 5, "3.1.4": 4, "3.1.5": 3, "3.2": 4, "3.2.1": 3, "3.2.2": 2, "3.2.4": 2}
    every = {f"{part}.{n + 1}" for part, end in last.items() for n in range(end)}
    assert sorted(every - covered) == []
    assert [cell[-1] for cell in cells if "App." in cell] == list("12345")


def test_every_clause_for_boats_is_listed():
    cells = [clauses[0] for clauses, *_ in rows() if clauses[0].startswith("ISO")]
    covered = {".".join(number.split(".")[:depth]) for number in numbers(cells) for depth in (2, 3)}
    last = {"5": 5, "6": 10, "6.3": 3, "6.4": 3, "6.5": 4, "7": 8, "7.7": 4, "9": 2}
    every = {f"{part}.{n + 1}" for part, end in last.items() for n in range(end)} | {"1", "8"}
    assert sorted(every - covered) == []
    assert set(re.findall(r"Annex (\w)", " ".join(cells))) == set("ABCDEFGHI")


def test_what_is_computed_is_in_code_that_cites_it():
    uncited = []
    for clauses, _, names in (row for row in rows() if row[1] == "computed"):
        assert names, clauses
        source = " ".join(inspect.getsource(found(name)[1]) for name in names)
        own = (".".join(number.split(".")[:3]) for number in numbers(clauses))
        own = [*own, *re.findall(r"Annex [A-I]\b", " ".join(clauses))]
        if not any(re.search(rf"(?<![\d.]){re.escape(number)}(?!\d)", source) for number in own):
            uncited.append(clauses)
    assert uncited == []


def test_every_criterion_is_listed_as_computed():
    """By its own name, or as part of a chapter that is."""
    named = [found(name) for _, kind, names in rows() if kind == "computed" for name in names]
    listed = [value for value, _ in named]
    chapters = " ".join(inspect.getsource(own) for value, own in named if inspect.isclass(value))
    packages = pkgutil.walk_packages(booklet.rules.__path__, "booklet.rules.")
    unlisted = [
        f"{module.name}.{name}"
        for module in packages
        for name, value in vars(import_module(module.name)).items()
        if isinstance(value, Criterion)
        and name == value.id
        and value not in listed
        and not re.search(rf"\b{name}\b", chapters)
    ]
    assert unlisted == []


def test_guidance_and_inputs_exist():
    keys = set(re.findall(r'"(\w+)": ', json.dumps(json_schema())))
    for clauses, treatment, names in rows():
        if treatment == "guidance":
            assert names, clauses
            assert set(names) <= set(get_args(ParagraphId)), clauses
        elif treatment == "input":
            assert names, clauses
            assert {
                key for name in names for key in re.findall(r"\w+", name.split(":")[0])
            } <= keys, clauses
