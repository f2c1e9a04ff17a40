"""Whether the model inside a booklet still gives the figures inside it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Literal

from booklet.analysis.choice import analysis_of
from booklet.analysis.jobs import Track, untracked
from booklet.archive.differences import Difference, in_results
from booklet.archive.extraction import Unconfined, staged
from booklet.archive.pages import MOVED, REDRAWN, in_pages
from booklet.archive.reading import ASK, LARGEST_RESULTS, opened
from booklet.boat_results import AnyResults, any_from_json
from booklet.document.attachments import COMPUTING, MANIFEST, RESULTS, Manifest, digest, libraries
from booklet.document.bounded import GIGABYTE, Exceeded, Failed, bounded
from booklet.document.layout import typesetter
from booklet.errors import InputError, Problem
from booklet.resources import source_digest
from booklet.results import to_json
from booklet.version import VERSION
from booklet.vessel.loading import load_any
from booklet.vessel.wording import quoted
from booklet.workers import ALONE, Workers

PAGE_SECONDS = 900  # of the processor's, to set the pages and compare them
PAGE_MEMORY = 6 * GIGABYTE

Cause = Literal["altered", "version", "libraries"]

NO_SIGNATURE = (
    "This is no signature. It does not show who made the booklet, that it was approved, or that "
    "the model is the ship: whoever alters the model and builds again gets a PDF that passes."
)
NO_MODEL = (
    "No model is attached, so nothing was recomputed. The pages were checked against the attached "
    "results, and that is all."
)
OWN_TEMPLATES = (
    "It was set with a yard's own templates, which can print anything. The pages were checked "
    "against what those print: read them, or rely on the attached results."
)


@dataclass(frozen=True)
class Verification:
    format: Literal[1]
    verified: bool
    cause: Cause | None  # of the differences
    program: str  # the version that made the booklet
    verified_with: str
    language: str
    recomputed: bool
    summary: str
    notes: tuple[str, ...]  # what this does not show
    differences: tuple[Difference, ...]


def verify(path: str | Path, track: Track = untracked, workers: Workers = ALONE) -> Verification:
    """Raises InputError if the file is not a booklet, or cannot safely be checked."""
    path = Path(path)
    with opened(path) as archive:
        stored, text = archive.results(), archive.content(RESULTS, LARGEST_RESULTS)
        model, manifest, names = archive.model(), archive.manifest(), list(archive.files)
        in_english = archive.reader.root_object.get("/Lang") == "en"
    typesetter()  # if it is missing, say so before the long work
    lang = manifest.language if manifest else "en" if in_english else "ru+en"
    differences = list(_in_attachments(names, model, manifest))
    results, recomputed = stored, False
    if model:
        try:
            results, recomputed = _recomputed(model, path, stored, track, workers), True
        except InputError as error:
            if isinstance(error, Unconfined) or (stored.program == VERSION and not differences):
                raise
            message = "the model no longer builds: "
            differences += [Difference("results", f"{message}{each}") for each in error.problems]
    figures = in_results(text, to_json(results))
    # Where they agree, the stored figures have the last bits from which the pages were set.
    printed = results if figures else stored
    for _ in track(["pages"], "Pages"):
        differences += [*figures, *_in_pages(path, printed, lang)]
    cause, summary = _judged(differences, stored.program, manifest, recomputed=recomputed)
    notes = [NO_MODEL] * (not model) + [OWN_TEMPLATES] * bool(printed.enclosures.templates)
    return Verification(
        format=1,
        verified=not differences,
        cause=cause,
        program=stored.program,
        verified_with=VERSION,
        language=lang,
        recomputed=recomputed,
        summary=summary,
        notes=(*notes, NO_SIGNATURE),
        differences=tuple(differences),
    )


def _in_attachments(
    names: list[str], model: Mapping[str, bytes], manifest: Manifest | None
) -> Iterator[Difference]:
    """Finds a change that moves no figure, and names the file behind one that does."""
    if manifest is None:
        yield Difference("attachments", "it is missing or unreadable", MANIFEST)
        return
    for name in dict.fromkeys([*manifest.sha256, *names]):
        if name not in names:
            yield Difference("attachments", "it has been removed", name)
        elif name not in manifest.sha256 and name not in (RESULTS, MANIFEST):
            yield Difference("attachments", "it has been added", name)
        elif name in model and digest(model[name]) != manifest.sha256[name]:
            yield Difference("attachments", "it has been altered", name)
        elif name in manifest.sha256 and name not in model:
            yield Difference("attachments", "it is no part of a vessel that can be read", name)


def _recomputed(
    model: Mapping[str, bytes], path: Path, stored: AnyResults, track: Track, workers: Workers
) -> AnyResults:
    """The version is printed on every page, and the change bars come from an earlier booklet:
    neither follows from the model."""
    with staged(model, path) as folder:
        results = analysis_of(load_any(folder, confined=True), track, workers).results()
    return any_from_json(to_json(replace(results, program=stored.program, since=stored.since)))


def _in_pages(path: Path, results: AnyResults, lang: str) -> list[Difference]:
    try:
        return bounded(partial(in_pages, path, results, lang), PAGE_SECONDS, PAGE_MEMORY)
    except Failed as error:
        return [Difference("pages", f"no pages can be set from these results: {error}")]
    except Exceeded:
        message = f"its pages take more time or memory than any booklet needs: {ASK}"
        raise InputError([Problem(message, str(path))]) from None
    except InputError as error:
        raise InputError(
            each if each.file else replace(each, file=str(path)) for each in error.problems
        ) from None


def _judged(
    differences: list[Difference], program: str, manifest: Manifest | None, *, recomputed: bool
) -> tuple[Cause | None, str]:
    """The PDF itself says what made it, so another version explains a difference and never
    excuses one."""
    made = f"It was made by version {quoted(program)} of this program, and this is {VERSION}."
    if not differences:
        source = "model gives the attached results and" if recomputed else "results give"
        other = "" if program == VERSION else f" {made}"
        return None, f"The attached {source} every page.{other}"
    places = {each.where for each in differences}
    if manifest is None or "attachments" in places:
        return "altered", "The booklet has been altered since it was built."
    extent = _extent(differences, recomputed=recomputed)
    doubt = "That may be the cause, or may hide an alteration: to tell, verify it with"
    if program != VERSION:
        return "version", f"{extent} {made} {doubt} that version."
    if manifest.source not in (None, source_digest()):
        made = f"It was made by another state of version {VERSION}, with other source files."
        return "version", f"{extent} {made} {doubt} those."
    changed = [
        f"{name} {quoted(manifest.libraries[name])} (here {version})"
        for name, version in libraries().items()
        if manifest.libraries.get(name, version) != version
        and (name in COMPUTING or "results" not in places)
    ]
    if changed:
        made = f"It was made with {', '.join(changed)}."
        return "libraries", f"{extent} {made} {doubt} the same libraries."
    return "altered", "The booklet has been altered: the same version of this program made it."


def _extent(differences: list[Difference], *, recomputed: bool) -> str:
    """Whether a figure differs, or only how the pages are set."""
    if any(each.where == "results" for each in differences):
        return "The attached results differ."
    source = "model gives the attached results" if recomputed else "results were not recomputed"
    if all(each.message in (MOVED, REDRAWN) for each in differences):
        return (
            f"The attached {source}, and every page has the same words and figures: "
            "only the layout or the drawing differs."
        )
    return f"The attached {source}, but the pages differ in more than their layout."
