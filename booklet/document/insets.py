"""Pages of other PDFs, set into the frames that the layout left for them.

The diagrams come this way too: WeasyPrint would take longer to draw them from SVG than matplotlib
takes to make them.
"""

from collections.abc import Mapping, Sequence
from io import BytesIO

from pypdf import PageObject, PdfWriter, Transformation
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject, PdfObject

Frame = tuple[float, float, float, float]  # left, top, right, bottom: in CSS pixels from the top

POINTS = 0.75  # in a pixel


def with_insets(
    text: bytes, anchors: Sequence[Mapping[str, Frame]], insets: Mapping[str, PageObject]
) -> bytes:
    return written(set_in(text, anchors, insets))


def set_in(
    text: bytes, anchors: Sequence[Mapping[str, Frame]], insets: Mapping[str, PageObject]
) -> PdfWriter:
    """`anchors` is by page. Only an inset's appearance is taken: no link, script or form."""
    writer = PdfWriter(clone_from=BytesIO(text))
    writer.pdf_header = text[: len("%PDF-1.7")]  # pypdf would write 1.3
    placed = 0
    for page, frames in zip(writer.pages, anchors, strict=True):
        own = {name: frame for name, frame in frames.items() if name in insets}
        if not own:
            continue
        resources = dictionary(page["/Resources"])
        forms = dictionary(resources.setdefault(NameObject("/XObject"), DictionaryObject()))
        commands = [b"q", _content(page), b"Q"]
        for name, frame in own.items():
            forms[NameObject(f"/{name}")] = writer._add_object(_as_form(insets[name], writer))
            matrix = _fitted(insets[name], frame, float(page.mediabox.height))
            commands.append(
                f"q {' '.join(f'{m:.5f}' for m in matrix.ctm)} cm /{name} Do Q".encode()
            )
        page[NameObject("/Contents")] = writer._add_object(packed(b"\n".join(commands)))
        placed += len(own)
    if placed != len(insets):
        raise RuntimeError("the PDF is incomplete: a drawing has no frame")
    writer.compress_identical_objects(remove_duplicates=False)  # drops the replaced contents
    return writer


def written(writer: PdfWriter) -> bytes:
    content = BytesIO()
    writer.write(content)
    return content.getvalue()


def dictionary(value: PdfObject) -> DictionaryObject:
    found = value.get_object()
    assert isinstance(found, DictionaryObject)
    return found


def _content(page: PageObject) -> bytes:
    content = page.get_contents()
    return b"" if content is None else content.get_data()


def packed(data: bytes) -> DictionaryObject:
    stream = DecodedStreamObject()
    stream.set_data(data)
    return stream.flate_encode()


def _as_form(page: PageObject, writer: PdfWriter) -> DictionaryObject:
    form = packed(_content(page))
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
