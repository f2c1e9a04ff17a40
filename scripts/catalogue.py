"""Bring the Russian catalogues up to date with the source: `make catalogue`."""

import re
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).parent.parent
RUSSIAN = ROOT / "locales" / "ru" / "LC_MESSAGES" / "booklet.po"
REVISION = RUSSIAN.with_name("revision.po")
REVISION_FOLDERS = ("booklet/revision/", "templates/revision/")
HEADER = 'msgid ""\nmsgstr ""\n"Language: ru\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'


def messages() -> dict[str, list[str]]:
    """Each message of the code and the templates, with the files that use it."""
    found: dict[str, list[str]] = {}
    for folder, method in (("booklet", ("**.py", "python")), ("templates", ("**.html", "jinja2"))):
        options = {method[0]: {"silent": "false"}}
        keywords = {"phrase": None, "_": None}
        for name, _, message, *_ in extract_from_dir(ROOT / folder, [method], options, keywords):
            found.setdefault(str(message), []).append(f"{folder}/{name}")
    return found


def shared_out() -> dict[Path, dict[str, list[str]]]:
    """The messages of each catalogue. One that the booklet has too is the booklet's alone."""
    found: dict[Path, dict[str, list[str]]] = {RUSSIAN: {}, REVISION: {}}
    for message, files in messages().items():
        booklets = [file for file in files if not file.startswith(REVISION_FOLDERS)]
        found[RUSSIAN if booklets else REVISION][message] = booklets or files
    return found


def read(path: Path) -> dict[str, str]:
    with path.open("rb") as source:
        return {entry.id: entry.string for entry in read_po(source) if entry.id}


def translations() -> dict[str, str]:
    return read(REVISION) | read(RUSSIAN)


def update(known: dict[str, str]) -> None:
    for path, own in shared_out().items():
        catalogue = Catalog("ru", project="stability-booklet", header_comment="", fuzzy=False)
        for message, files in own.items():
            catalogue.add(
                message, known.get(message, ""), [(file, None) for file in sorted(set(files))]
            )
            catalogue[message].flags.clear()  # "98 % or" is not a printf format
        with path.open("wb") as target:
            write_po(target, catalogue, width=100, omit_header=True)
        path.write_text(re.sub(r"\n+\Z", "\n", HEADER + path.read_text("utf-8")), "utf-8")


if __name__ == "__main__":
    update(translations())
    print(sum(not text for text in translations().values()), "messages are untranslated")
