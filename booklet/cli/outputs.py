"""The files of a build."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from booklet.analysis.damage.information import DamageAnalysis
from booklet.analysis.pipeline import Analysis, Track
from booklet.cli.running import track
from booklet.document.layout import typesetter
from booklet.document.pdf import pdf_bytes, try_templates
from booklet.document.workbook import workbook_bytes
from booklet.results import Kind, Results, to_json
from booklet.workers import Workers

FILES = {
    "booklet": ("booklet.pdf", "results.json", "tables.xlsx"),
    "damage": ("damage.pdf", "damage.json", "damage.xlsx"),
}


def results_for(
    analysis: Analysis,
    lang: str,
    *,
    model: bool,
    document: Kind = "booklet",
    cases: Sequence[str] = (),
) -> Results:
    typesetter()  # if it is missing, say so before the long work
    results = (
        DamageAnalysis(analysis).results(cases) if document == "damage" else analysis.results()
    )
    results = results if model else replace(results, model={})
    try_templates(results, lang)  # before a worker runs them without bounds
    return results


def outputs(
    results: Results, lang: str, helpers: Workers, track: Track = track
) -> dict[str, bytes]:
    pages, figures, tables = FILES[results.kind]
    makers: dict[str, Callable[[], bytes]] = {
        tables: helpers.start(partial(workbook_bytes, replace(results, model={}), lang)),
        figures: lambda: to_json(results).encode(),
        pages: partial(pdf_bytes, results, lang, helpers),
    }
    return {name: makers[name]() for name in track([pages, figures, tables], "Pages")}
