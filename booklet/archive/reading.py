"""A booklet's PDF, opened as a stranger's file: nothing in it unpacks without bound."""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pypdf import PdfReader, apply_configuration
from pypdf.generic import StreamObject

from booklet.boat_results import AnyResults, any_from_json
from booklet.document.attachments import MANIFEST, RESULTS, Manifest
from booklet.document.sandbox import is_plain_message
from booklet.errors import InputError, Problem
from booklet.version import VERSION
from booklet.vessel.enclosures import unencrypted
from booklet.vessel.files import read_bytes
from booklet.vessel.limits import MEGABYTE
from booklet.vessel.named_files import FILE_NAME, is_contained
from booklet.vessel.wording import quoted

LARGEST_PDF = 1024 * MEGABYTE
LARGEST_RESULTS = 256 * MEGABYTE  # they hold the attached drawings
LARGEST_MODEL = 1024 * MEGABYTE  # all its files together
# Beyond the first megabytes. Figures as text pack 10 to 1, and a run of zeros 1,000 to 1.
TIGHTEST, UNCOUNTED = 200, 8 * MEGABYTE
LARGEST_STRUCTURE = 16 * MEGABYTE  # a packed table of the PDF's own objects
MOST_FILES = 10_000
FORMAT = 1

ASK = "ask for the file as `booklet build` wrote it"
_DAMAGED = f"the PDF is damaged: {ASK}"
_ENCRYPTED = f"the PDF is encrypted, and a booklet never is: {ASK}"


def stored_results(path: str | Path) -> AnyResults:
    """The results that are attached to a booklet. Raises InputError if it is not one."""
    with opened(Path(path)) as archive:
        return archive.results()


class Archive:
    """Use it within `opened`, since pypdf reads each object only when it is asked for."""

    def __init__(self, reader: PdfReader) -> None:
        self.reader = reader
        self.files = _attached(reader)
        if RESULTS not in self.files:
            raise InputError(
                f"{RESULTS} is not attached to this PDF, so this program did not make it as a "
                f"booklet, or it has been printed or saved anew: {ASK}"
            )

    def content(self, name: str, largest: int) -> bytes:
        try:
            return unpacked(self.files[name], largest)
        except TooLarge:
            raise InputError(
                f"the attachment {quoted(name)} unpacks to more than a booklet may hold: {ASK}"
            ) from None

    def model(self) -> dict[str, bytes]:
        """The vessel's files. An attachment whose name could lead out of a folder, or is that of
        a program, is never one of them."""
        model, room = {}, LARGEST_MODEL
        for name in self.files if FILE_NAME in self.files else ():
            if name == FILE_NAME or is_contained(name):
                model[name] = self.content(name, room)
                room -= len(model[name])
        return model

    def manifest(self) -> Manifest | None:
        """None if it is missing or unreadable."""
        with suppress(KeyError, ValidationError):
            return Manifest.model_validate_json(self.content(MANIFEST, LARGEST_STRUCTURE))
        return None

    def results(self) -> AnyResults:
        text = self.content(RESULTS, LARGEST_RESULTS)
        try:
            results = any_from_json(text)
        except ValidationError as error:
            raise InputError(_unreadable(text, error)) from None
        json.loads(text, object_hook=_check_phrase)
        return results


def _check_phrase(keys: dict[str, Any]) -> None:
    if isinstance(message := keys.get("message"), str) and not is_plain_message(message):
        raise InputError(f"the attached {RESULTS} has been altered at {quoted(message)}: {ASK}")


@contextmanager
def opened(path: Path, *, pages: bool = False) -> Iterator[Archive]:
    """Whatever goes wrong within is told as a mistake of this file. Its `pages` may hold scanned
    drawings, which are far larger than anything else."""
    largest = LARGEST_MODEL if pages else LARGEST_STRUCTURE
    try:
        with apply_configuration(
            maximum_declared_stream_length=LARGEST_PDF,
            zlib_maximum_output_length=largest,
            lzw_maximum_output_length=largest,
            jbig2dec_binary=None,
        ):
            yield Archive(_reader(read_bytes(path, LARGEST_PDF)))
    except InputError as error:
        raise InputError(
            each if each.file else Problem(each.message, str(path)) for each in error.problems
        ) from None
    except Exception as error:  # pypdf has many ways to say "damaged"
        raise InputError([Problem(_DAMAGED, str(path))]) from error


class TooLarge(Exception):
    pass


def unpacked(stream: Any, largest: int) -> bytes:
    """Not by pypdf, which keeps what it can of a damaged stream, and says nothing."""
    content = StreamObject.get_data(stream)
    largest = min(largest, UNCOUNTED + TIGHTEST * len(content))
    packing = stream["/Filter"] if "/Filter" in stream else []  # noqa: SIM401, `get` gives references
    if packing in ("/FlateDecode", ["/FlateDecode"]):
        inflater = zlib.decompressobj()
        content = inflater.decompress(content, largest + 1)
        if not inflater.eof and len(content) <= largest:
            raise InputError(_DAMAGED)
    elif packing:
        raise InputError(f"the PDF has been packed anew by another program: {ASK}")
    if len(content) > largest:
        raise TooLarge
    return content


def _reader(data: bytes) -> PdfReader:
    if b"%PDF-" not in data[:1024]:
        raise InputError("this is not a PDF: name the booklet.pdf that `booklet build` wrote")
    return unencrypted(data, _ENCRYPTED)


def _attached(reader: PdfReader) -> dict[str, Any]:
    """The streams, still packed, by the name that a viewer shows."""
    catalogue: Any = reader.root_object
    if "/Names" not in catalogue or "/EmbeddedFiles" not in catalogue["/Names"]:
        return {}
    files, branches = {}, [catalogue["/Names"]["/EmbeddedFiles"]]
    for branch in branches:  # it grows
        if "/Kids" in branch:
            branches += [kid.get_object() for kid in branch["/Kids"]]
        for entry in branch["/Names"][1::2] if "/Names" in branch else ():
            file = entry.get_object()
            name = str(file["/UF" if "/UF" in file else "/F"])
            streams = [file["/EF"][key] for key in file["/EF"]]
            if name in files or any(stream is not streams[0] for stream in streams):
                raise InputError(f"two attachments are named {quoted(name)}: {ASK}")
            files[name] = streams[0]
        if len(files) + len(branches) > MOST_FILES:
            raise InputError(f"the PDF has over {MOST_FILES:,} attachments: {ASK}")
    return files


def _unreadable(text: bytes, error: ValidationError) -> str:
    try:
        stored = json.loads(text)
    except (ValueError, RecursionError):
        return f"the attached {RESULTS} is damaged: {ASK}"
    if not isinstance(stored, dict) or not {"format", "program"} <= stored.keys():
        return f"the attached {RESULTS} is not a booklet's, so this program did not make this PDF"
    version = quoted(str(stored["program"]))
    cure = f"install version {version} of this program, which made it"
    if stored["format"] != FORMAT:
        found = quoted(str(stored["format"]))
        return f"its results are of format {found}, and this version reads {FORMAT} only: {cure}"
    key = quoted(".".join(map(str, error.errors()[0]["loc"])))
    if stored["program"] != VERSION:
        return f"version {VERSION} cannot read {key} in its results: {cure}"
    return f"the attached {RESULTS} has been altered or damaged at {key}: {ASK}"
