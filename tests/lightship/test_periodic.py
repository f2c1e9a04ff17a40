"""1.5.1 and 1.5.5, for a light ship of 1200 t at 30 m."""

from datetime import date
from types import SimpleNamespace

import pytest

import booklet
from booklet.analysis.pipeline import Analysis
from booklet.language import say
from booklet.rules import rs2018, rs2024
from booklet.statics.weights import Weight
from booklet.vessel.lightship_keys import Lightship
from tests.document.reading import composed
from tests.lightship.yard import LIGHT, SISTER, ship, weight

INCLINED = {"report": {"date": date(2024, 2, 29)}}
WEIGHED = {"weighing": {"mass": 1200, "lcg": 30, "report": {"date": date(2031, 6, 1)}}}
EDITIONS = pytest.mark.parametrize("book", [rs2018.BOOK, rs2024.BOOK], ids=lambda book: book.name)


def guidance(book, kind, length=58.0, keys=INCLINED, language="en"):
    particulars = SimpleNamespace(types=("dry-cargo", kind), completed=date(2025, 5, 1))
    vessel = SimpleNamespace(
        file=SimpleNamespace(ship=particulars),
        length=length,
        dimensions=SimpleNamespace(subdivision_length=66.0),
    )
    keys = Lightship.model_validate(LIGHT | keys, strict=False)
    found = book.lightship.in_service(vessel, keys, Weight(1200, (30, 0, 3.4)))
    return " ".join(say(each, language) for each in found)


@pytest.mark.parametrize(
    ("book", "kind", "limits"),
    [
        (rs2018.BOOK, "passenger", "0.660 m (1.5.1.6, 1.5.5)"),
        (rs2018.BOOK, "fishing", "0.660 m (1.5.1.7, 1.5.5)"),
        (rs2024.BOOK, "passenger", "0.580 m (1.5.1.5, 1.5.5)"),
        (rs2024.BOOK, "fishing", "0.580 m (1.5.1.6, 1.5.5)"),
    ],
)
def test_her_own_limits_by_each_edition(book, kind, limits):
    said = guidance(book, kind)
    assert f"1200.0 t by more than 24.0 t, or its LCG from 30.000 m by more than {limits}" in said


@EDITIONS
@pytest.mark.parametrize(
    ("kind", "length", "keys", "due"),
    [
        ("passenger", 20, INCLINED, "weighing is due by 28 February 2029"),
        ("passenger", 58, INCLINED | WEIGHED, "weighing is due by 1 June 2036"),
        ("fishing", 30.1, INCLINED, "weighing is due by 28 February 2034"),
        ("fishing", 30.1, INCLINED | WEIGHED, "weighing is due by 1 June 2036"),
        ("fishing", 30.1, INCLINED | SISTER, "weighing is due by 1 May 2035"),
        ("fishing", 30, INCLINED | WEIGHED, "inclining is due by 28 February 2039"),
    ],
)
def test_when_it_is_next_due(book, kind, length, keys, due):
    said = guidance(book, kind, length, keys)
    assert due in said
    assert said.count("is due by") == 1


@pytest.mark.parametrize("kind", ["passenger", "fishing"])
def test_no_date_is_guessed(kind):
    said = guidance(rs2024.BOOK, kind, keys={})
    assert "every 5 years" in said
    assert "due" not in said


def test_the_date_is_in_the_language_of_the_page():
    assert "28 февраля 2029" in guidance(rs2024.BOOK, "passenger", language="ru")


@EDITIONS
def test_no_other_ship_is_weighed_periodically(book):
    assert guidance(book, "ro-ro") == ""


def test_the_guidance_reaches_the_page_with_the_figures_of_this_booklet(tmp_path):
    passengers = {"count": 20, "crowding": [{"name": "Deck", "count": 20, "y": 4, "z": 7}]}
    keys = {"ship": {"type": "passenger", "speed": 10}, "passengers": passengers}
    light = LIGHT | INCLINED | {"changes": [weight(10)]}
    ferry = ship(tmp_path, light, rules="rs-2024", **keys)
    vessel = booklet.load(ferry.write(ferry.loaded(3.5, 3.0)))
    text = composed(Analysis(vessel).results("inclining"))
    assert "differs from 1210.0 t by more than 24.2 t" in text
    assert "due by 28 February 2029" in text
