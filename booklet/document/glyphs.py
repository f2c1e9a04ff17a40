"""Takes the diagrams' text off character code 0.

PDF/A keeps that code for a missing glyph. matplotlib gives it to the first sign of a font's second
subset, such as Δ, so that sign is moved to a code that is free.
"""

import re
from collections.abc import Sequence
from typing import Any

from pypdf.generic import ArrayObject, NumberObject

ZERO = b"\0\0"
FREE = 0x7F7F  # neither of its bytes needs an escape, and no subset is so long
_FONT_OR_TEXT = re.compile(rb"(/\w+) [\d.]+ Tf|\(((?:\\.|[^\\)])*)\)", re.DOTALL)
_CODE = re.compile(rb"(?:\\.|[^\\]){2}", re.DOTALL)


def without_code_zero(pages: Sequence[Any]) -> None:
    """Of one PDF that matplotlib made: they share their fonts."""
    resources = pages[0]["/Resources"] if pages else {}
    fonts = resources["/Font"] if "/Font" in resources else {}  # noqa: SIM401, `get` gives references
    moved = {name.encode() for name in fonts if _move(fonts[name])}
    for page in pages if moved else ():
        page["/Contents"].set_data(_recoded(_data(page, "/Contents"), moved))


def _move(font: Any) -> bool:
    """Whether it had a sign there."""
    glyphs = font["/DescendantFonts"][0].get_object()
    by_code = _data(glyphs, "/CIDToGIDMap")
    if by_code[:2] in (ZERO, b""):
        return False
    glyphs["/CIDToGIDMap"].set_data((ZERO + by_code[2:]).ljust(2 * FREE, b"\0") + by_code[:2])
    widths = glyphs["/W"]  # each first code, and the widths from it on
    widths += [NumberObject(FREE), ArrayObject([widths[1][0]])]
    meanings = _data(font, "/ToUnicode")
    if first := re.search(rb"<0000> <\w+> \[(<\w*>)", meanings):
        meaning = b"1 beginbfchar\n<%04x> %b\nendbfchar\nendcmap" % (FREE, first[1])
        font["/ToUnicode"].set_data(meanings.replace(b"endcmap", meaning))
    return True


def _recoded(commands: bytes, moved: set[bytes]) -> bytes:
    font = b""

    def code(match: re.Match[bytes]) -> bytes:
        return FREE.to_bytes(2) if match[0] == ZERO else match[0]

    def token(match: re.Match[bytes]) -> bytes:
        nonlocal font
        font = match[1] or font
        return b"(%b)" % _CODE.sub(code, match[2]) if match[2] and font in moved else match[0]

    return _FONT_OR_TEXT.sub(token, commands)


def _data(keys: Any, name: str) -> bytes:
    return bytes(keys[name].get_data())
