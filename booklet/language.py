"""The program's phrases in Russian and English. English is the catalogue's source language."""

import json
import re
from collections.abc import Callable
from functools import cache, lru_cache
from gettext import GNUTranslations
from pathlib import Path
from typing import Literal

from booklet.resources import folder
from booklet.text import Figure, Phrase, Symbol, Tagged, Text, Words

Language = Literal["ru", "en"]


@cache
def _catalogues() -> list[Path]:
    """The booklet's own comes first, and the rest are read only for what it lacks."""
    paths = (folder("locales") / "ru" / "LC_MESSAGES").glob("*.po")
    return sorted(paths, key=lambda path: (path.stem != "booklet", path.stem))


@cache
def _russian(path: Path) -> Callable[[str], str]:
    """It gives back a message that it lacks. Only a wheel has compiled copies: in a checkout they
    would fall behind their sources."""
    compiled = path.with_suffix(".mo")
    if compiled.is_file():
        with compiled.open("rb") as source:
            return GNUTranslations(source).gettext
    known = translations_in(path)
    return lambda message: known.get(message, message)


def translations_in(path: Path) -> dict[str, str]:
    """Of a catalogue as `make catalogue` writes it. Babel's reader would take ten times as long."""
    source = path.read_text("utf-8") + "\n"
    entries = re.findall(r'^msgid ((?:".*\n)+)msgstr ((?:".*\n)+)', source, re.MULTILINE)
    pairs = ([json.loads(text.replace('"\n"', "")) for text in entry] for entry in entries)
    return {message: russian for message, russian in pairs if message and russian}


@lru_cache(maxsize=4096)
def message_in(message: str, language: Language) -> str:
    if language != "ru" or not re.search(r"[^\W\d_]|“", re.sub(r"{\w+}", "", message)):
        return message
    found = (_russian(path)(message) for path in _catalogues())
    return next((russian for russian in found if russian != message), message)


def say(words: Words, language: Language, decimal_sign: str = ".") -> str:
    if isinstance(words, str):
        return words
    if isinstance(words, Symbol):
        return words.text
    if isinstance(words, Tagged):
        return " ".join(words.around(say(words.words, language, decimal_sign)))
    if isinstance(words, Figure):
        return str(words).replace(".", decimal_sign).replace("-", "−")
    if isinstance(words, Text):
        return words.ru if language == "ru" else words.en
    values = {name: say(value, language, decimal_sign) for name, value in words.values.items()}
    return message_in(words.message, language).format(**values)


def translated(words: Phrase) -> Text:
    """For a name that the program gives and that the user may freeze in a vessel file."""
    return Text(say(words, "ru", ","), say(words, "en"))
