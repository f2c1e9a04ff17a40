"""Files as bytes, and as text in whatever encoding they were saved."""

import codecs
import re
import unicodedata
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.vessel.limits import LARGEST_TABLE, MEGABYTE
from booklet.vessel.wording import nearest

_MARKS = (  # the mark of UTF-32 begins with that of UTF-16
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
    ((codecs.BOM_UTF8,), "utf-8"),
)
_NOT_RUSSIAN = re.compile(r"[^\x00-\x7fА-яЁё№«»°·±–—“”„’…\xa0]|[a-z][А-я]|[А-я][a-z]")
_CURE = "save it as UTF-8 text"


def beside(vessel_file: Path, name: str) -> Path:
    """The file that a key names. A path typed on Windows works anywhere."""
    return vessel_file.parent / name.replace("\\", "/")


def read_bytes(path: Path, largest: int | None = None) -> bytes:
    try:
        if path.is_file():
            if largest and path.stat().st_size > largest:
                raise InputError(
                    f"{path.name} is larger than the limit, {largest // MEGABYTE} MB: "
                    "check that it is the right file, and remove what is not needed"
                )
            return path.read_bytes()
        if path.exists():
            raise InputError(f"{path} is not a file: name the file itself")
        neighbours = [other.name for other in path.parent.iterdir()] if path.parent.is_dir() else []
    except OSError as error:
        raise InputError(f"{path} cannot be read: {error.strerror}") from error
    similar = nearest(path.name, neighbours, cutoff=0.8)
    cure = f"did you mean {similar}?" if similar else "check its name and folder"
    raise InputError(f"there is no file {path}: {cure}")


def read_text(path: Path, warnings: list[Problem], largest: int | None = LARGEST_TABLE) -> str:
    """With every line ending as a line feed. An encoding that had to be guessed is a warning."""
    data = read_bytes(path, largest)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        message = "this is not a text file: if it is a workbook, name it .xlsx, .xls or .ods"
        raise InputError([Problem(message, str(path))])
    encoding = next((name for marks, name in _MARKS if data.startswith(marks)), None)
    if encoding is None:
        encoding = _guess(data)
        if encoding not in ("utf-8", None):
            message = (
                f"the file is not UTF-8 and was read as {encoding}: check its names, or {_CURE}"
            )
            warnings.append(Problem(message, str(path)))
    try:
        text = data.decode(encoding) if encoding else None
    except UnicodeDecodeError:
        text = None
    if text is None or "\0" in text:
        raise InputError([Problem(f"this is not a text file, or is damaged: {_CURE}", str(path))])
    text = unicodedata.normalize("NFC", text)  # macOS may save й as two characters
    return re.sub("\r+\n|\r", "\n", text.lstrip("\ufeff").rstrip("\x1a"))


def _guess(data: bytes) -> str | None:
    if b"\0" in data:
        even, odd = data[0::2].count(0), data[1::2].count(0)
        if max(even, odd) < len(data) / 4:
            return None
        return "utf-16-be" if even > odd else "utf-16-le"
    as_utf8 = data.decode("utf-8", errors="replace")
    damaged = as_utf8.count("\ufffd") - data.count("\ufffd".encode())
    if not damaged:
        return "utf-8"
    if sum(not character.isascii() for character in as_utf8) > 2 * damaged:
        return None  # UTF-8 with stray bytes: any other reading would garble every name
    # A few names among figures are too little for statistics, so try the likeliest first.
    if not _NOT_RUSSIAN.search(data.decode("windows-1251", errors="replace")):
        return "windows-1251"
    from charset_normalizer import from_bytes

    best = from_bytes(data, cp_isolation=["cp1251", "cp1252", "cp866", "koi8_r"]).best()
    return best.encoding if best else None
