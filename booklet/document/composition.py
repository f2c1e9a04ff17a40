"""The templates run over the results: HTML, with the tables and drawings that it holds."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from types import ModuleType
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

from booklet.document import vocabulary
from booklet.document.figures import curves, limit_curves, righting
from booklet.document.outline import Outline
from booklet.document.speaker import Speaker, Symbol, Words, date
from booklet.document.table import figure
from booklet.document.tables import cases, form, limits, particulars, spaces
from booklet.document.typesetting import settings
from booklet.resources import folder
from booklet.results import Results
from booklet.text import Figure, phrase

TABLES = (particulars, cases, form, spaces, limits)
FIGURES = (righting, curves, limit_curves)


@dataclass(frozen=True)
class Composition:
    html: str
    outline: Outline
    speaker: Speaker


def compose(results: Results, lang: str) -> Composition:
    speaker = Speaker(lang)

    def printed(value: Any) -> Any:
        return speaker.inline(value) if isinstance(value, Words) else value

    environment = ImmutableSandboxedEnvironment(
        loader=FileSystemLoader(folder("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=printed,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"stacked": speaker.stacked, "plain": speaker.line}
    outline = Outline()
    environment.globals |= {
        "_": phrase,
        "results": results,
        "vessel": results.vessel,
        "speaker": speaker,
        "tables": _bound(TABLES, results),
        "figures": _bound(FIGURES, results),
        "settings": partial(settings, speaker=speaker),
        "figure": figure,
        "number": Figure,
        "symbol": Symbol,
        "date": date,
        "clause": vocabulary.clause,
        "stamps": vocabulary.stamps(results),
        "not_supplied": vocabulary.NOT_SUPPLIED,
        "outline": lambda: outline,
        "ref": lambda name: outline.reference(name),
    }
    template = environment.get_template("booklet.html")
    template.render()
    outline = Outline(earlier=outline)
    return Composition(template.render(), outline, speaker)


def _bound(modules: tuple[ModuleType, ...], results: Results) -> dict[str, Callable[..., Any]]:
    """What the modules offer to templates: each function takes the results first."""
    return {
        name: partial(getattr(module, name), results)
        for module in modules
        for name in module.__all__
    }
