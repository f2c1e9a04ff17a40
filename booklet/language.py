"""The program's phrases in Russian and English. English is the catalogue's source language."""

from functools import cache
from typing import Literal

from booklet.resources import folder
from booklet.text import Figure, Phrase, Symbol, Tagged, Text, Words

Language = Literal["ru", "en"]

CATALOGUES = ("booklet", "revision")


@cache
def _russian() -> dict[str, str]:
    # Read from its source, so that no compiled copy can fall behind it.
    from babel.messages.pofile import read_po

    entries = []
    for name in CATALOGUES:
        with (folder("locales") / "ru" / "LC_MESSAGES" / f"{name}.po").open("rb") as source:
            entries += [entry for entry in read_po(source) if entry.id and entry.string]
    return {str(entry.id): str(entry.string) for entry in entries}


def message_in(message: str, language: Language) -> str:
    return _russian().get(message, message) if language == "ru" else message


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
    return Text(say(words, "ru"), say(words, "en"))
