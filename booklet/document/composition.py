"""A document composed from the results: its template, and what that may call."""

from collections.abc import Callable
from functools import partial
from importlib import import_module
from types import ModuleType
from typing import Any

from booklet.boat_results import AnyResults, BoatResults
from booklet.document import vocabulary
from booklet.document.boat import parts as boat
from booklet.document.boat import terms as boat_terms
from booklet.document.damage import board, diagrams, facts, listings
from booklet.document.designer import DesignersPart
from booklet.document.facts import formulas, operation, ship
from booklet.document.figures import (
    capacity_plan,
    case_sketch,
    curves,
    limit_curves,
    plans,
    righting,
    scales,
    sketches,
)
from booklet.document.figures import inclining as test_plot
from booklet.document.kinds import moored
from booklet.document.manual import forms
from booklet.document.manual.example import worked_example
from booklet.document.speaker import Speaker
from booklet.document.tables import (
    case_form,
    cases,
    checks,
    draughts,
    form,
    front,
    inclining,
    limits,
    loads,
    particulars,
    spaces,
    summary,
    symbols,
    wind,
)
from booklet.document.templating import Composition, run_template
from booklet.document.unit import annexes, protocol
from booklet.document.unit import wording as unit_wording
from booklet.document.unit.parts import UNIT
from booklet.document.unit.terms import has_unit_pages
from booklet.resources import folder
from booklet.results import Results
from booklet.text import Phrase

TABLES = (
    front,
    particulars,
    symbols,
    cases,
    summary,
    case_form,
    checks,
    loads,
    forms,
    form,
    draughts,
    spaces,
    limits,
    wind,
    inclining,
    protocol,
    annexes,
)
FIGURES = (
    sketches,
    capacity_plan,
    plans,
    case_sketch,
    righting,
    curves,
    scales,
    limit_curves,
    test_plot,
)
FACTS = (ship, operation, formulas)
# Each kind of ship that has a template has a module of the same name.
KINDS = {
    path.stem: import_module(f"booklet.document.kinds.{path.stem}")
    for path in (folder("templates") / "kinds").glob("*.html")
}


def compose(
    results: AnyResults, lang: str, *, once: bool = False, cells: bool = True
) -> Composition:
    """Run only `once`, it has every part, but no references. Then, or without `cells`, its tables
    are in its outline alone."""
    if results.kind == "boat":
        return _of_a_boat(results, lang, once=once, cells=cells)
    speaker = Speaker(lang, _wording(results))
    kinds = {name: _bound((KINDS[name],), results) for name in results.kinds if name in KINDS}
    names = {
        "title": vocabulary.TITLES[results.kind],
        "tables": _bound(TABLES, results),
        "figures": _bound(FIGURES, results),
        "facts": _bound(FACTS, results),
        "kinds": kinds,
        "damage": _bound((board, diagrams, facts, listings), results),
        "superseded": {each for own in kinds.values() for each in own.get("superseded", tuple)()},
        "designer": DesignersPart(results, speaker),
        "unit": _bound(UNIT, results) if has_unit_pages(results) else None,
        "hand": None if has_unit_pages(results) else worked_example(results),
        "stamps": vocabulary.stamps(results),
    }
    return run_template(f"{results.kind}.html", results, speaker, names, once=once, cells=cells)


def _wording(results: Results) -> dict[str, Phrase]:
    if has_unit_pages(results):
        return unit_wording.WORDING
    return moored.WORDING if moored.is_moored(results) else {}


def _of_a_boat(results: BoatResults, lang: str, *, once: bool, cells: bool) -> Composition:
    speaker = Speaker(lang, boat.WORDING)
    names = {
        "title": vocabulary.TITLES["boat"],
        "tables": _bound(boat.TABLES, results),
        "figures": _bound(boat.FIGURES, results),
        "records": {
            "sources": partial(front.sources, results),
            "revisions": partial(front.revisions, results),
        },
        "designer": DesignersPart(results, speaker),
        "stamps": vocabulary.stamps(results),
        "uses": boat_terms.USES,
        "persons": boat_terms.persons,
        "amount": boat_terms.amount,
    }
    return run_template("boat.html", results, speaker, names, once=once, cells=cells)


def _bound(modules: tuple[ModuleType, ...], results: AnyResults) -> dict[str, Callable[..., Any]]:
    """What the modules offer to templates: each function takes the results first."""
    return {
        name: partial(getattr(module, name), results)
        for module in modules
        for name in module.__all__
    }
