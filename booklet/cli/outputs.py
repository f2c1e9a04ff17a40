"""The files of a build."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from booklet.analysis.boat.pipeline import BoatAnalysis
from booklet.analysis.damage.information import DamageAnalysis
from booklet.analysis.jobs import Track
from booklet.analysis.pipeline import Analysis
from booklet.boat_results import AnyResults
from booklet.cli.running import track
from booklet.document.layout import typesetter
from booklet.document.pdf import pdf_bytes, try_templates
from booklet.document.workbook import workbook_bytes
from booklet.errors import InputError, Problem
from booklet.results import Kind, to_json
from booklet.vessel.loading import ONLY_SHIPS
from booklet.workers import Workers

FILES = {
    "booklet": ("booklet.pdf", "results.json", "tables.xlsx"),
    "boat": ("booklet.pdf", "results.json", "tables.xlsx"),
    "damage": ("damage.pdf", "damage.json", "damage.xlsx"),
}


def results_for(
    analysis: Analysis | BoatAnalysis,
    lang: str,
    *,
    model: bool,
    document: Kind = "booklet",
    cases: Sequence[str] = (),
    pdf: bool = True,
) -> AnyResults:
    if pdf:
        typesetter()  # if it is missing, say so without waiting for the long work
    results: AnyResults
    if document != "damage":
        results = analysis.results()
    elif isinstance(analysis, Analysis):
        results = DamageAnalysis(analysis).results(cases)
    else:
        raise InputError([analysis.source.problem(("rules",), ONLY_SHIPS)])
    results = results if model else replace(results, model={})
    try_templates(results, lang)  # before a worker runs them without bounds
    return results


def outputs(
    results: AnyResults, lang: str, helpers: Workers, track: Track = track, *, pdf: bool = True
) -> dict[str, bytes]:
    pages, figures, tables = FILES[results.kind]
    alone = replace(results, model={})
    makers: dict[str, Callable[[], bytes]] = {
        tables: helpers.start(partial(workbook_bytes, alone, lang)),
        figures: helpers.start(partial(_json_bytes, alone)),
        pages: partial(pdf_bytes, results, lang, helpers),
    }
    names = [pages, figures, tables] if pdf else [figures, tables]
    return {name: makers[name]() for name in track(names, "Pages")}


def _json_bytes(results: AnyResults) -> bytes:
    return to_json(results).encode()


def chief_file(folder: Path, document: Kind, *, pdf: bool) -> Path:
    """The one to tell of. An earlier PDF must not be left beside figures that are not its own."""
    pages, figures, _ = (folder / name for name in FILES[document])
    if not pdf and pages.exists():
        message = "it would not match the new results: remove it, or give `-o` another folder"
        raise InputError([Problem(message, str(pages))])
    return pages if pdf else figures
