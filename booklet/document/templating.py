"""A template run in the sandbox: HTML, with the tables and drawings that it holds."""

import traceback
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

from jinja2 import ChoiceLoader, FileSystemLoader, FunctionLoader, StrictUndefined

from booklet.boat_results import AnyResults
from booklet.document import vocabulary
from booklet.document.bars import row_bars
from booklet.document.outline import Outline
from booklet.document.sandbox import Compiled, Sandbox
from booklet.document.speaker import LANGUAGES, Speaker, date, units_kept
from booklet.document.table import Table, figure
from booklet.document.typesetting import Setting, settings
from booklet.errors import InputError, Problem
from booklet.resources import folder
from booklet.text import Figure, Symbol, Words, phrase

# Jinja prints a template's constants as it compiles, so the code serves one choice of languages.
_COMPILED = {languages: Compiled() for languages in LANGUAGES.values()}


@dataclass(frozen=True)
class Composition:
    html: str
    outline: Outline
    speaker: Speaker


def run_template(
    file: str,
    results: AnyResults,
    speaker: Speaker,
    names: Mapping[str, Any],
    *,
    once: bool = False,
    cells: bool = True,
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
        return run_alone(file, speaker, {**hers, **names}, own, barred, once=once, cells=cells)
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
    cells: bool = True,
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
    environment.filters |= {
        "stacked": speaker.stacked,
        "plain": speaker.line,
        "units_kept": lambda words: units_kept(speaker.inline(words)),
    }
    outline, numbering = Outline(barred), True

    def typeset(table: Table, *, small: bool) -> list[Setting]:
        """The first run only numbers the parts, and needs no cells."""
        return settings(table, speaker, small=small) if cells and not numbering else []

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
