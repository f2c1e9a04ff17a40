"""The objects of a PDF. pypdf has no public way to add one, to list them, or to set the file's id,
so all use of its private names is here, and pyproject.toml holds it to one major release."""

from pypdf import PdfWriter
from pypdf.generic import (
    ArrayObject,
    ByteStringObject,
    DecodedStreamObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    PdfObject,
    StreamObject,
)


def dictionary(value: PdfObject) -> DictionaryObject:
    found = value.get_object()
    assert isinstance(found, DictionaryObject)
    return found


def packed(data: bytes) -> DictionaryObject:
    stream = DecodedStreamObject()
    stream.set_data(data)
    return stream.flate_encode()


def keys(**values: PdfObject) -> DictionaryObject:
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in values.items()})


def added(writer: PdfWriter, value: PdfObject) -> IndirectObject:
    return writer._add_object(value)


def dictionaries(writer: PdfWriter) -> list[DictionaryObject]:
    """Streams too."""
    return [each for each in writer._objects if isinstance(each, DictionaryObject)]


def pack_streams(writer: PdfWriter) -> None:
    """Those that are not packed yet."""
    for place, each in enumerate(writer._objects):
        if isinstance(each, StreamObject) and "/Filter" not in each:
            writer._replace_object(place + 1, each.flate_encode())


def identify(writer: PdfWriter, identity: bytes) -> None:
    writer._file_identifiers = ArrayObject([ByteStringObject(identity)] * 2)
