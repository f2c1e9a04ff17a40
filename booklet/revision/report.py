"""A comparison as a PDF, in the booklet's style."""

from dataclasses import replace
from io import BytesIO

from pypdf import PdfReader

from booklet.boat_results import AnyResults
from booklet.document.figures.canvas import drawn
from booklet.document.insets import set_in, written
from booklet.document.layout import complaints_fail, laid_out
from booklet.document.speaker import Speaker
from booklet.document.templating import Composition, run_template
from booklet.revision.boat import WORDING as BOAT_WORDING
from booklet.revision.changes import Comparison
from booklet.revision.report_figures import Figures
from booklet.revision.report_tables import Listings, Tables
from booklet.text import phrase
from booklet.version import VERSION


def composed(old: AnyResults, new: AnyResults, comparison: Comparison, lang: str) -> Composition:
    speaker = Speaker(lang, BOAT_WORDING if new.kind == "boat" else None)
    names: dict[str, object] = {
        "title": phrase("Comparison of revisions"),
        "stamps": [],
        "comparison": comparison,
    }
    if old.kind == "boat" or new.kind == "boat":
        names["tables"] = Listings(old, new, comparison, speaker.languages)
    else:
        names["tables"] = Tables(old, new, comparison, speaker.languages)
        names["figures"] = Figures(old, new, comparison)
    # The yard whose booklet is under review has no say in this report.
    enclosures = replace(new.enclosures, templates={})
    subject = replace(new, enclosures=enclosures, since=None, program=VERSION)
    return run_template("revision/report.html", subject, speaker, names)


def report_bytes(old: AnyResults, new: AnyResults, comparison: Comparison, lang: str) -> bytes:
    composition = composed(old, new, comparison, lang)
    drawings = composition.outline.drawings
    with complaints_fail(own_material=False):
        document = laid_out(composition.html, list(new.enclosures.files.values()))
        text, anchors = document.write_pdf(), [page.anchors for page in document.pages]
    pages = (
        PdfReader(BytesIO(drawn(drawings.values(), composition.speaker))).pages if drawings else []
    )
    insets = {f"frame-{anchor}": page for anchor, page in zip(drawings, pages, strict=True)}
    return written(set_in(text, anchors, insets))
