"""Pages of other PDFs, set into the frames that the layout left for them.

The diagrams come this way too: WeasyPrint would take longer to draw them from SVG than matplotlib
takes to make them.
"""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from io import BytesIO

from pypdf import PageObject, PdfWriter, Transformation
from pypdf.generic import ArrayObject, DictionaryObject, NameObject

from booklet.document.pdf_objects import added, dictionary, pack_streams, packed

Frame = tuple[float, float, float, float]  # left, top, right, bottom: in CSS pixels from the top

POINTS = 0.75  # in a pixel


@dataclass(frozen=True)
class Body:
    """All of a page but its heading and footer, laid out elsewhere."""

    page: PageObject
    shift: float  # to the right, in points


def set_in(
    text: bytes,
    anchors: Sequence[Mapping[str, Frame]],
    insets: Mapping[str, PageObject],
    bodies: Mapping[int, Body] | None = None,
) -> PdfWriter:
    """`anchors` is by page. Only an inset's appearance is taken: no link, script or form."""
    # pypdf copies the colour profile for each text of an SVG, and then remarks on the count.
    logging.getLogger("pypdf._writer").setLevel(logging.ERROR)
    writer = PdfWriter(clone_from=BytesIO(text))
    writer.pdf_header = text[: len("%PDF-1.7")]  # pypdf would write 1.3
    placed = 0
    for number, (page, frames) in enumerate(zip(writer.pages, anchors, strict=True)):
        own = {name: frame for name, frame in frames.items() if name in insets}
        body = (bodies or {}).get(number)
        if not (own or body):
            continue
        commands = [b"q", commands_of(page), b"Q"]
        if body:
            furniture = added(writer, _as_form(page, writer))
            page[NameObject("/Resources")] = body.page.raw_get("/Resources").clone(writer)
            _forms(page)[NameObject(f"/furniture-{number}")] = furniture
            moved = b"q 1 0 0 1 %.5f 0 cm" % body.shift
            commands = [moved, commands_of(body.page), b"Q /furniture-%d Do" % number]
        forms = _forms(page)
        for name, frame in own.items():
            forms[NameObject(f"/{name}")] = added(writer, _as_form(insets[name], writer))
            matrix = _fitted(insets[name], frame, float(page.mediabox.height))
            commands.append(
                f"q {' '.join(f'{m:.5f}' for m in matrix.ctm)} cm /{name} Do Q".encode()
            )
        page[NameObject("/Contents")] = added(writer, packed(b"\n".join(commands)))
        placed += len(own)
    if placed != len(insets):
        raise RuntimeError("the PDF is incomplete: a drawing has no frame")
    writer.compress_identical_objects(remove_duplicates=False)  # drops the replaced contents
    pack_streams(writer)
    return writer


def _forms(page: PageObject) -> DictionaryObject:
    resources = dictionary(page["/Resources"])
    return dictionary(resources.setdefault(NameObject("/XObject"), DictionaryObject()))


def written(writer: PdfWriter) -> bytes:
    content = BytesIO()
    writer.write(content)
    return content.getvalue()


def commands_of(page: PageObject) -> bytes:
    content = page.get_contents()
    return b"" if content is None else content.get_data()


def _as_form(page: PageObject, writer: PdfWriter) -> DictionaryObject:
    form = packed(commands_of(page))
    form[NameObject("/Type")] = NameObject("/XObject")
    form[NameObject("/Subtype")] = NameObject("/Form")
    form[NameObject("/BBox")] = ArrayObject(page.cropbox)
    if "/Resources" in page:
        form[NameObject("/Resources")] = page.raw_get("/Resources").clone(writer)
    return form


def _fitted(page: PageObject, frame: Frame, page_height: float) -> Transformation:
    """Turned as its own file shows it, as large as fits, and centred."""
    box, (left, top, right, bottom) = page.cropbox, (POINTS * edge for edge in frame)
    size = abs(float(box.width)), abs(float(box.height))
    width, height = size[::-1] if page.rotation % 180 else size
    return (
        Transformation()
        .translate(-float(box.left + box.right) / 2, -float(box.bottom + box.top) / 2)
        .rotate(-page.rotation)
        .scale(min((right - left) / width, (bottom - top) / height))
        .translate((left + right) / 2, page_height - (top + bottom) / 2)
    )
