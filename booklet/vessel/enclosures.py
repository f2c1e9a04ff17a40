"""The logo, the attachments and the templates that a vessel file names."""

import base64
import io
import logging
import re
import zlib
from pathlib import Path
from typing import TYPE_CHECKING
from xml.etree import ElementTree

from booklet.errors import InputError
from booklet.resources import folder
from booklet.vessel.files import read_bytes, read_text
from booklet.vessel.limits import LARGEST_UNPACKED, MEGABYTE
from booklet.vessel.model import Enclosure, Enclosures, KeyPath
from booklet.vessel.named_files import is_contained
from booklet.vessel.report import Report
from booklet.vessel.schema import Document
from booklet.vessel.wording import nearest, quoted

if TYPE_CHECKING:
    from pypdf import PageObject, PdfReader

PDF, SVG = "application/pdf", "image/svg+xml"
MEDIA_TYPES = {
    ".pdf": PDF,
    ".svg": SVG,
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
}
OWN_STYLE = "yard.css"
FLATE = ("/FlateDecode", ["/FlateDecode"])
OUTSIDE = re.compile(r"""@import|url\((?![\s'"]*(?:#|data:))""", re.IGNORECASE)
NOT_EMBEDDED = "refers to another file or an address: embed what it needs"
PROTECTED = "is protected: save a copy with no password"


def read_enclosures(document: Document, report: Report) -> Enclosures:
    if not report.readable(("document",)):
        return Enclosures({}, {})
    named: list[tuple[KeyPath, str]] = [(("document", "logo"), document.logo or "")]
    for index, attachment in enumerate(document.attachments):
        key = ("document", "attachments", index, "file")
        if report.sound(key):
            named += [(key, attachment.file.ru), (key, attachment.file.en)]
    files = {}
    for place, name in dict.fromkeys(named):
        if name and report.sound(place):
            try:
                files[name] = _enclosure(report.source.file(name), logo=place[1] == "logo")
            except InputError as error:
                report.adopt(place, error)
    return Enclosures(files, _templates(document, report))


def _enclosure(path: Path, *, logo: bool) -> Enclosure:
    media_type = MEDIA_TYPES.get(path.suffix.lower())
    if media_type is None or (logo and media_type == PDF):
        kinds = "SVG, PNG or JPEG" if logo else "PDF, SVG, PNG or JPEG"
        raise InputError(f"{path.name} cannot be printed here: save it as {kinds}")
    data = read_bytes(path)
    try:
        sizes = {PDF: _pdf_sizes, SVG: _svg_sizes}.get(media_type, _image_sizes)(data)
    except InputError as error:
        raise InputError(f"{path.name} {error}") from None
    except Exception as error:  # each of the three libraries has many ways to say "damaged"
        raise InputError(
            f"{path.name} is damaged, or is not what its name says: save it again"
        ) from error
    landscape = tuple(width > 1.1 * height for width, height in sizes)
    return Enclosure(media_type, base64.b64encode(data).decode(), landscape)


def unencrypted(data: bytes, refusal: str) -> "PdfReader":
    from pypdf import PdfReader

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # it mends small faults, and says so
    try:
        reader = PdfReader(io.BytesIO(data))
    except Exception:
        if b"/Encrypt" in data:  # it tries the empty password at once, and may lack the cipher
            raise InputError(refusal) from None
        raise
    if reader.is_encrypted:
        raise InputError(refusal)
    return reader


def _pdf_sizes(data: bytes) -> list[tuple[float, float]]:
    reader = unencrypted(data, PROTECTED)
    sizes, room = [], LARGEST_UNPACKED
    for page in reader.pages:
        room -= _inflate(page, room)
        if (content := page.get_contents()) is not None:
            content.get_data()
        size = abs(float(page.cropbox.width)), abs(float(page.cropbox.height))
        sizes.append((size[1], size[0]) if page.rotation % 180 else size)
    if not sizes or not min(map(min, sizes)):
        raise ValueError("no page")
    return sizes


def _inflate(page: "PageObject", room: int) -> int:
    """pypdf keeps what it can of a damaged stream, which would print a part of the drawing.
    Returns the size unpacked."""
    from pypdf.generic import NullObject, StreamObject

    contents = page.get("/Contents", NullObject()).get_object()
    size = 0
    for part in contents if isinstance(contents, list) else [contents]:
        stream = part.get_object()
        if isinstance(stream, StreamObject) and stream.get("/Filter") in FLATE:
            packed = StreamObject.get_data(stream)
            size += len(zlib.decompressobj().decompress(packed, room - size + 1))
        elif isinstance(stream, StreamObject):
            size += len(stream.get_data())
        if size > room:
            raise InputError(
                f"unpacks to over {LARGEST_UNPACKED // MEGABYTE} MB: attach only the pages needed"
            )
    return size


def _svg_sizes(data: bytes) -> list[tuple[float, float]]:
    markup = data.replace(b"\0", b"")  # so that UTF-16 is searched too
    if b"<!ENTITY" in markup:
        raise InputError("declares XML entities: save it as plain SVG")
    if b"<?xml-stylesheet" in markup:
        raise InputError(NOT_EMBEDDED)
    root = ElementTree.fromstring(data)
    if not root.tag.endswith("svg"):
        raise ValueError("not SVG")
    for element in root.iter():
        links = [value for name, value in element.attrib.items() if name.endswith("href")]
        loads = not element.tag.endswith("}a") and any(
            not link.startswith(("#", "data:")) for link in links
        )
        styles = [
            *element.attrib.values(),
            element.text or "" if element.tag.endswith("style") else "",
        ]
        if loads or any(map(OUTSIDE.search, styles)):
            raise InputError(NOT_EMBEDDED)
    box = root.get("viewBox") or f"0 0 {root.get('width')} {root.get('height')}"
    *_, width, height = map(float, re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", box))
    return [(width, height)]


def _image_sizes(data: bytes) -> list[tuple[float, float]]:
    from PIL import Image, ImageFile, ImageOps

    # Once WeasyPrint is imported, Pillow takes a picture that is cut short.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with Image.open(io.BytesIO(data), formats=["PNG", "JPEG"]) as image:
            image.load()  # opening reads only its header
            return [ImageOps.exif_transpose(image).size]
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def _templates(document: Document, report: Report) -> dict[str, str]:
    key = ("document", "templates")
    if not document.templates or not report.sound(key):
        return {}
    own, ours = report.source.file(document.templates), folder("templates")
    if not own.is_dir():
        report.refuse(key, f"there is no folder {own}: check its name")
        return {}
    known = [OWN_STYLE, *(path.relative_to(ours).as_posix() for path in ours.rglob("*.*"))]
    templates = {}
    found = [*own.rglob("*.html"), *own.rglob("*.css")]
    for path in sorted(found, key=lambda path: path.parts):  # Windows would ignore their case
        name = path.relative_to(own).as_posix()
        if any(part.startswith(".") for part in name.split("/")):  # an editor's, or the system's
            continue
        try:
            if not is_contained(f"{document.templates}/{name}"):
                raise InputError(f"not every system can name a file {quoted(name)}: rename it")
            templates[name] = read_text(path, report.warnings)
        except InputError as error:
            report.adopt(key, error)
    for name in templates:
        if name not in known and not any(name in text for text in templates.values()):
            similar = nearest(name, known, cutoff=0.6)
            cure = f"did you mean {similar}?" if similar else "name it as the template it replaces"
            report.warn(key, f"{name} replaces no template, and none includes it: {cure}")
    return templates
