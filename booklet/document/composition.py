"""The templates run over the results: HTML, with the tables and drawings that it holds."""

import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from types import ModuleType
from typing import Any

from jinja2 import ChoiceLoader, FileSystemLoader, FunctionLoader, StrictUndefined

from booklet.boat_results import AnyResults, BoatResults
from booklet.document import vocabulary
from booklet.document.bars import row_bars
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
from booklet.document.kinds import (
    anchor_handling,
    berth,
    containers,
    crane,
    damage,
    dock,
    dredger,
    dry_cargo,
    fire_monitors,
    fishing,
    lifting,
    passage,
    passenger,
    pontoon,
    river_sea,
    small,
    special_purpose,
    supply,
    tanker,
    timber,
    tug,
    unit_weather,
)
from booklet.document.manual import forms
from booklet.document.manual.example import worked_example
from booklet.document.outline import Outline
from booklet.document.sandbox import Compiled, Sandbox
from booklet.document.speaker import LANGUAGES, Speaker, date
from booklet.document.table import Table, figure
from booklet.document.tables import (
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
    wind,
)
from booklet.document.typesetting import Setting, settings
from booklet.document.unit import annexes, protocol
from booklet.document.unit.parts import UNIT
from booklet.document.unit.terms import has_unit_pages
from booklet.document.unit.wording import WORDING
from booklet.errors import InputError, Problem
from booklet.resources import folder
from booklet.text import Figure, Symbol, Words, phrase

TABLES = (
    front,
    particulars,
    cases,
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
KINDS = {
    module.__name__.rpartition(".")[2]: module
    for module in (
        containers,
        damage,
        berth,
        dock,
        pontoon,
        crane,
        lifting,
        dredger,
        anchor_handling,
        tug,
        dry_cargo,
        fire_monitors,
        fishing,
        passage,
        passenger,
        river_sea,
        small,
        special_purpose,
        supply,
        tanker,
        timber,
        unit_weather,
    )
}
# Jinja prints a template's constants as it compiles, so the code serves one choice of languages.
_COMPILED = {languages: Compiled() for languages in LANGUAGES.values()}


@dataclass(frozen=True)
class Composition:
    html: str
    outline: Outline
    speaker: Speaker


def compose(results: AnyResults, lang: str, *, once: bool = False) -> Composition:
    """Run only `once`, it has every part, but no cells and no references."""
    if results.kind == "boat":
        return _of_a_boat(results, lang, once=once)
    speaker = Speaker(lang, WORDING if has_unit_pages(results) else None)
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
    return run_template(f"{results.kind}.html", results, speaker, names, once=once)


def _of_a_boat(results: BoatResults, lang: str, *, once: bool) -> Composition:
    speaker = Speaker(lang, boat.WORDING)
    names = {
        "title": vocabulary.TITLES["boat"],
        "tables": _bound(boat.TABLES, results),
        "figures": _bound(boat.FIGURES, results),
        "records": {
            "sources": partial(front.sources, results),
            "revisions": partial(inclining.revisions, results),
        },
        "designer": DesignersPart(results, speaker),
        "stamps": vocabulary.stamps(results),
        "uses": boat_terms.USES,
        "persons": boat_terms.persons,
        "amount": boat_terms.amount,
    }
    return run_template("boat.html", results, speaker, names, once=once)


def run_template(
    file: str,
    results: AnyResults,
    speaker: Speaker,
    names: Mapping[str, Any],
    *,
    once: bool = False,
) -> Composition:
    """`names` are those of this document alone. Its pages need `title` and `stamps`."""
    own = results.enclosures.templates
    barred = frozenset(results.since.parts if results.since else ())
    hers = {
        "results": results,
        "vessel": results.vessel,
        "craft": vocabulary.craft(results),
        "superseded": (),
        "clause": partial(vocabulary.clause, results),
    }
    try:
        return run_alone(file, speaker, {**hers, **names}, own, barred, once=once)
    except Exception as error:
        frames = [
            each for each in traceback.extract_tb(error.__traceback__) if each.filename in own
        ]
        if not own:
            raise
        failed = f"{results.vessel.document.templates}/{frames[-1].filename}" if frames else None
        message = f"the template fails: {error}. Correct it, or remove it"
        line = frames[-1].lineno if frames else None
        raise InputError([Problem(message, failed, line, "document.templates")]) from error


def run_alone(
    file: str,
    speaker: Speaker,
    names: Mapping[str, Any],
    own: Mapping[str, str] | None = None,
    barred: frozenset[str] = frozenset(),
    *,
    once: bool = False,
) -> Composition:
    """With no vessel but what `names` say of one. `own` are a yard's templates."""

    def printed(value: Any) -> Any:
        return speaker.inline(value) if isinstance(value, Words) else value

    def yards(name: str) -> tuple[str, str, None] | None:
        return (own[name], name, None) if own and name in own else None

    # A yard's templates are a stranger's to a reviewer, so all run in the sandbox.
    environment = Sandbox(
        loader=ChoiceLoader([FunctionLoader(yards), FileSystemLoader(folder("templates"))]),
        bytecode_cache=_COMPILED[speaker.languages],
        autoescape=True,
        undefined=StrictUndefined,
        finalize=printed,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"stacked": speaker.stacked, "plain": speaker.line}
    outline, numbering = Outline(barred), True

    def typeset(table: Table, *, small: bool) -> list[Setting]:
        """The first run only numbers the parts, and needs no cells."""
        return [] if numbering else settings(table, speaker, small=small)

    environment.globals |= {
        "_": phrase,
        "speaker": speaker,
        **names,
        "settings": typeset,
        "row_bars": lambda table, set_tables: row_bars(table, set_tables, barred),
        "figure": figure,
        "number": Figure,
        "symbol": Symbol,
        "date": date,
        "listed": vocabulary.listed,
        "not_supplied": vocabulary.NOT_SUPPLIED,
        "outline": lambda: outline,
        "ref": lambda name: outline.reference(name),
    }
    template = environment.get_template(file)
    html = template.render()
    if once:
        return Composition(html, outline, speaker)
    outline, numbering = Outline(barred, earlier=outline), False
    return Composition(template.render(), outline, speaker)


def _bound(modules: tuple[ModuleType, ...], results: AnyResults) -> dict[str, Callable[..., Any]]:
    """What the modules offer to templates: each function takes the results first."""
    return {
        name: partial(getattr(module, name), results)
        for module in modules
        for name in module.__all__
    }
