"""What a booklet's PDF carries besides its pages, as the associated files of PDF/A-3."""

import datetime
import hashlib
from importlib import metadata
from pathlib import PurePosixPath
from typing import Literal

from pydantic import BaseModel
from pypdf import PdfWriter
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DictionaryObject,
    NameObject,
    NumberObject,
    TextStringObject,
)

from booklet.boat_results import AnyResults
from booklet.document.pdf_objects import added, dictionary, identify, keys, packed
from booklet.resources import source_digest
from booklet.results import to_json

RESULTS, MANIFEST = "results.json", "manifest.json"

MEDIA_TYPES = {  # not the machine's own list, which would make the bytes depend on the machine
    ".css": "text/css",
    ".csv": "text/csv",
    ".html": "text/html",
    ".iges": "model/iges",
    ".igs": "model/iges",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".obj": "model/obj",
    ".ods": "application/vnd.oasis.opendocument.spreadsheet",
    ".pdf": "application/pdf",
    ".png": "image/png",
    ".step": "model/step",
    ".stl": "model/stl",
    ".stp": "model/step",
    ".svg": "image/svg+xml",
    ".tsv": "text/tab-separated-values",
    ".txt": "text/plain",
    ".xls": "application/vnd.ms-excel",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
}
UNDATED = datetime.date(1970, 1, 1)  # the day of the build would change the bytes
# Those whose version can move a figure's last digit, and those that can move a line on a page.
COMPUTING = ("manifold3d", "numpy", "scipy", "shapely", "trimesh")
TYPESETTING = ("babel", "fonttools", "font-source-sans-pro", "matplotlib", "pypdf", "weasyprint")

Carried = dict[str, tuple[bytes, str]]  # by name: the content, and its relationship to the PDF


class Manifest(BaseModel):
    """What `verify` needs to make the same pages, and to say why they may differ."""

    language: Literal["ru", "en", "ru+en"]
    source: str | None = None  # the digest of the program
    libraries: dict[str, str]
    sha256: dict[str, str]  # of each file of the model


def libraries() -> dict[str, str]:
    """Their versions. WeasyPrint must be able to load."""
    from weasyprint.text.ffi import pango

    versions = {name: metadata.version(name) for name in (*COMPUTING, *TYPESETTING)}
    number = pango.pango_version()
    return versions | {"pango": f"{number // 10_000}.{number // 100 % 100}.{number % 100}"}


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def carried(results: AnyResults, lang: str) -> Carried:
    digests = {name: digest(content) for name, content in sorted(results.model.items())}
    manifest = Manifest.model_validate(
        {"language": lang, "source": source_digest(), "libraries": libraries(), "sha256": digests}
    )
    files = {name: (content, "/Source") for name, content in results.model.items()}
    files[RESULTS] = to_json(results).encode(), "/Data"
    files[MANIFEST] = manifest.model_dump_json(indent=1).encode(), "/Supplement"
    return files


def attach(writer: PdfWriter, files: Carried, issued: datetime.date | None) -> None:
    date = issued or UNDATED
    tree, associated = ArrayObject(), ArrayObject()
    for name in sorted(files, key=lambda name: TextStringObject(name).get_encoded_bytes()):
        reference = added(writer, _specification(writer, name, *files[name], date))
        tree += [TextStringObject(name), reference]
        associated.append(reference)
    catalogue = writer.root_object
    names = dictionary(catalogue.setdefault(NameObject("/Names"), DictionaryObject()))
    names[NameObject("/EmbeddedFiles")] = keys(Names=tree)
    catalogue[NameObject("/AF")] = associated
    # WeasyPrint's id is of the text alone, without the diagrams and these files.
    identify(writer, hashlib.sha256(files[RESULTS][0] + files[MANIFEST][0]).digest()[:16])


def _specification(
    writer: PdfWriter, name: str, content: bytes, relationship: str, date: datetime.date
) -> DictionaryObject:
    media_type = MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
    stream = packed(content)
    stream.update(
        keys(
            Type=NameObject("/EmbeddedFile"),
            Subtype=NameObject(f"/{media_type}"),
            Params=keys(
                Size=NumberObject(len(content)),
                ModDate=TextStringObject(f"D:{date.isoformat().replace('-', '')}000000Z"),
                CheckSum=ByteStringObject(hashlib.md5(content, usedforsecurity=False).digest()),
            ),
        )
    )
    reference = added(writer, stream)
    return keys(
        Type=NameObject("/Filespec"),
        F=TextStringObject(name),
        UF=TextStringObject(name),
        EF=keys(F=reference, UF=reference),
        AFRelationship=NameObject(relationship),
    )
