"""The program's phrases in Russian and English. English is the catalogue's source language."""

import re
from functools import cache, lru_cache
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
def _russian(path: Path) -> dict[str, str]:
    """Only a wheel has compiled copies: in a checkout they would fall behind their sources."""
    from babel.messages.mofile import read_mo
    from babel.messages.pofile import read_po

    compiled = path.with_suffix(".mo")
    read, path = (read_mo, compiled) if compiled.is_file() else (read_po, path)
    with path.open("rb") as source:
        return {str(each.id): str(each.string) for each in read(source) if each.id and each.string}


@lru_cache(maxsize=4096)
def message_in(message: str, language: Language) -> str:
    if language != "ru" or not re.search(r"[^\W\d_]|“", re.sub(r"{\w+}", "", message)):
        return message
    return next(filter(None, (_russian(path).get(message) for path in _catalogues())), message)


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
