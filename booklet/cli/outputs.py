"""The three files of a build."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from booklet.analysis.pipeline import Analysis, Track
from booklet.cli.running import track
from booklet.document.layout import typesetter
from booklet.document.pdf import pdf_bytes, try_templates
from booklet.document.workbook import workbook_bytes
from booklet.results import Results, to_json
from booklet.workers import Workers


def results_for(analysis: Analysis, lang: str, *, model: bool) -> Results:
    typesetter()  # if it is missing, say so before the long work
    results = analysis.results() if model else replace(analysis.results(), model={})
    try_templates(results, lang)  # before a worker runs them without bounds
    return results


def outputs(
    results: Results, lang: str, helpers: Workers, track: Track = track
) -> dict[str, bytes]:
    makers: dict[str, Callable[[], bytes]] = {
        "tables.xlsx": helpers.start(partial(workbook_bytes, replace(results, model={}), lang)),
        "results.json": lambda: to_json(results).encode(),
        "booklet.pdf": partial(pdf_bytes, results, lang, helpers),
    }
    return {name: makers[name]() for name in track(sorted(makers), "Pages")}
