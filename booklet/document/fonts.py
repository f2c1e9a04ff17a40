"""The only fonts that a booklet uses, whatever the machine has."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from html import escape
from importlib.util import find_spec
from locale import getpreferredencoding
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

from booklet.errors import InputError

FAMILY, FALLBACK = "Booklet Sans", "Booklet Fallback"


def _inside(package: str, relative: str) -> Path:
    specification = find_spec(package)
    if specification is None or specification.origin is None:
        raise ModuleNotFoundError(package)
    return Path(specification.origin).parent / relative


@cache
def files() -> dict[str, Path]:
    """Source Sans Pro lacks ∇ and a few letters; matplotlib's DejaVu Sans has them."""
    return {
        "regular": _inside("font_source_sans_pro", "files/SourceSansPro-Regular.ttf"),
        "bold": _inside("font_source_sans_pro", "files/SourceSansPro-Semibold.ttf"),
        "fallback": _inside("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf"),
        "fallback-bold": _inside("matplotlib", "mpl-data/fonts/ttf/DejaVuSans-Bold.ttf"),
    }


@cache
def scratch() -> str:
    """Where Fontconfig's files can lie. WeasyPrint names a font's file to it both in UTF-8 and in
    the system's encoding. Where the two differ, as in C:\\Users\\Иван, no font gets its family, and
    without a word the text is set in another."""
    usual = gettempdir()
    in_utf8 = sys.platform != "win32" and getpreferredencoding(False).lower() == "utf-8"
    for folder in (usual, os.environ.get("PROGRAMDATA", "/tmp")):
        if in_utf8 or folder.isascii():
            with suppress(OSError), TemporaryDirectory(dir=folder):
                return folder
    raise InputError(
        f"the fonts cannot be loaded from the temporary folder, {usual}: "
        "set TMPDIR to a folder whose path has only Latin letters"
    )


@contextmanager
def none_of_the_machines() -> Iterator[None]:
    """Fontconfig starts with no font and no rule, so an attached SVG too is set in these."""
    before = os.environ.get("FONTCONFIG_FILE")
    with TemporaryDirectory(dir=scratch(), ignore_cleanup_errors=True) as folder:
        empty = Path(folder) / "fonts.conf"
        empty.write_text(f"<fontconfig><cachedir>{escape(folder)}</cachedir></fontconfig>", "utf-8")
        os.environ["FONTCONFIG_FILE"] = str(empty)
        try:
            yield
        finally:
            del os.environ["FONTCONFIG_FILE"]
            os.environ.update({"FONTCONFIG_FILE": before} if before else {})


@cache
def _printable() -> frozenset[str]:
    from matplotlib.ft2font import FT2Font

    charmaps = (FT2Font(str(files()[name])).get_charmap() for name in ("regular", "fallback"))
    return frozenset(chr(code) for charmap in charmaps for code in charmap)


def refuse_unprintable(text: str) -> None:
    if missing := sorted(each for each in set(text) - _printable() if not each.isspace()):
        listed = ", ".join(f"“{character}” (U+{ord(character):04X})" for character in missing)
        raise InputError(f"the booklet's fonts cannot print {listed}. Reword the text that has it")
