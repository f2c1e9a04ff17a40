"""Bring the Russian catalogue up to date with the source: `make catalogue`."""

import re
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).parent.parent
RUSSIAN = ROOT / "locales" / "ru" / "LC_MESSAGES" / "booklet.po"


def messages() -> dict[str, list[str]]:
    """Each message of the code and the templates, with the files that use it."""
    found: dict[str, list[str]] = {}
    for folder, method in (("booklet", ("**.py", "python")), ("templates", ("**.html", "jinja2"))):
        options = {method[0]: {"silent": "false"}}
        keywords = {"phrase": None, "_": None}
        for name, _, message, *_ in extract_from_dir(ROOT / folder, [method], options, keywords):
            found.setdefault(str(message), []).append(f"{folder}/{name}")
    return found


def translations() -> dict[str, str]:
    with RUSSIAN.open("rb") as source:
        return {entry.id: entry.string for entry in read_po(source) if entry.id}


def update(known: dict[str, str]) -> None:
    catalogue = Catalog("ru", project="stability-booklet", header_comment="", fuzzy=False)
    for message, files in messages().items():
        catalogue.add(
            message, known.get(message, ""), [(file, None) for file in sorted(set(files))]
        )
        catalogue[message].flags.clear()  # "98 % or" is not a printf format
    with RUSSIAN.open("wb") as target:
        write_po(target, catalogue, width=100, omit_header=True)
    text = re.sub(r"\n+\Z", "\n", RUSSIAN.read_text("utf-8"))
    header = (
        'msgid ""\nmsgstr ""\n"Language: ru\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    )
    RUSSIAN.write_text(header + text, "utf-8")


if __name__ == "__main__":
    update(translations())
    print(sum(not text for text in translations().values()), "messages are untranslated")
