"""Bring the Russian catalogues up to date with the source: `make catalogue`."""

import re
import sys
from collections.abc import Collection
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

ROOT = Path(__file__).parent.parent
FOLDER = ROOT / "locales" / "ru" / "LC_MESSAGES"
KINDS = sorted(path.stem for path in (ROOT / "templates" / "kinds").glob("*.html"))
# The files of each catalogue. All others are the booklet's.
FILES = {
    "validation": r"\w+/validation/",
    "boat_pages": r"(booklet/document|\w+/revision|templates)/boat",
    "boat": r".*(/boat|/iso12217)",
    "revision": r"\w+/revision/(?!keys/unit_weather)",
    "unit_pages": r".*(/unit/|/unit_manual|modu2022/contents)",
    "unit_weather": r".*(/unit_weather|modu2022/(wind|weather|mooring|icing))",
    "unit": r".*/modu2022/(?!lightship|inclining)",
    "lightship": r".*(lightship|/inclining|/alterations|/particulars|rs2024/appendix)",
    "damage": r".*/damage[./_]",
    **{
        kind: rf".*/(kinds|reports|rs20\d\d|imo2008)/{kind}[._]"
        for kind in KINDS
        if kind not in ("damage", "unit", "unit_weather")
    },
}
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
    found: dict[str, dict[str, list[str]]] = {name: {} for name in ("booklet", *FILES)}
    for message, files in messages().items():
        users: dict[str, list[str]] = {}
        for file in files:
            name = next((name for name in FILES if re.match(FILES[name], file)), "booklet")
            users.setdefault(name, []).append(file)
        for name in ["booklet"] if "booklet" in users else users:
            found[name][message] = users[name]
    return {FOLDER / f"{name}.po": own for name, own in found.items()}


def read(path: Path) -> dict[str, str]:
    with path.open("rb") as source:
        return {entry.id: entry.string for entry in read_po(source) if entry.id}


def translations() -> dict[str, str]:
    every = [pair for path in sorted(FOLDER.glob("*.po")) for pair in read(path).items()]
    return dict(sorted(every, key=lambda pair: bool(pair[1])))


def update(known: dict[str, str], only: Collection[str] = ()) -> None:
    for path, own in shared_out().items():
        if only and path.stem not in only:
            continue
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
    update(translations(), sys.argv[1:])
    print(sum(not text for text in translations().values()), "messages are untranslated")
