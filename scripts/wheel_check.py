"""Builds the wheel, and uses it outside the checkout as a new user would. `make test` runs this.

The wheel is installed alone. Its dependencies are those of the Python that runs this script, so
nothing is downloaded.
"""

import gettext
import os
import re
import subprocess
import sys
from importlib.metadata import Distribution, packages_distributions
from pathlib import Path
from tempfile import TemporaryDirectory

from babel.messages.pofile import read_po
from pypdf import PdfReader

ROOT = Path(__file__).resolve().parent.parent
DATA = ("templates", "locales", "vessels")
# Where the program that runs lies, and then its fonts.
WHERE = """
import booklet.document.fonts as fonts, sys
sys.stdout.reconfigure(encoding="utf-8")
print(fonts.__file__, *fonts.files().values(), sep="\\n")
"""


def python(*arguments, folder=ROOT, **settings):
    finished = subprocess.run(
        [sys.executable, *map(str, arguments)],
        cwd=folder,
        env=os.environ | settings,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if finished.returncode:
        sys.exit(f"wheel check: {arguments} failed\n{finished.stdout}{finished.stderr}")
    return finished.stdout


def sources(name):
    paths = (path for path in sorted((ROOT / name).rglob("*")) if path.is_file())
    return [path.relative_to(ROOT) for path in paths if not path.name.startswith(".")]


def missing_files(site):
    places = {path: site / path for path in sources("booklet") if path.suffix == ".py"}
    places |= {path: site / "booklet" / "data" / path for name in DATA for path in sources(name)}
    for path, installed in places.items():
        if not installed.is_file() or installed.read_bytes() != (ROOT / path).read_bytes():
            yield f"{path} is not in the wheel"


def uncompiled_catalogues(site):
    for path in (path for path in sources("locales") if path.suffix == ".po"):
        compiled = site / "booklet" / "data" / path.with_suffix(".mo")
        if not compiled.is_file():
            yield f"{path} is not compiled in the wheel"
            continue
        with (ROOT / path).open("rb") as source, compiled.open("rb") as file:
            find = gettext.GNUTranslations(file).gettext
            if any(
                each.id and find(each.id) != (each.string or each.id) for each in read_po(source)
            ):
                yield f"{path} differs from its compiled copy"


def missing_fonts(site, fonts):
    """Each must come with a package that pip installs with the wheel."""

    def plain(requirement):
        return re.match(r"[\w.-]+", requirement)[0].lower().replace("_", "-")

    requirements = Distribution.at(next(site.glob("*.dist-info"))).requires
    required = {plain(each) for each in requirements if "extra ==" not in each}
    owners = packages_distributions()
    for font in fonts:
        packages = {plain(name) for part in font.parts for name in owners.get(part, ())}
        if not font.is_file() or not packages & required:
            yield f"the font {font.name} comes with none of the wheel's dependencies"


def faults_in_use(site, folder):
    """In a folder with spaces and Cyrillic, and with no locale."""
    (temporary := folder / "temporary").mkdir(parents=True)
    place = {"folder": folder, "PYTHONPATH": str(site), "LANG": "C", "LC_ALL": "C"}
    place["TMPDIR"] = str(temporary)
    program, *fonts = map(Path, python("-c", WHERE, **place).splitlines())
    if not program.is_relative_to(site):
        sys.exit(f"wheel check: {program} ran in place of the wheel")
    yield from missing_fonts(site, fonts)
    python("-m", "booklet", "init", "моя лодка", "--like", "open-boat", **place)
    python("-m", "booklet", "build", "моя лодка", "--lang", "ru", **place)
    for left in temporary.iterdir():
        yield f"the build left {left.name} in the temporary folder"
    cover = PdfReader(folder / "output" / "моя лодка" / "booklet.pdf").pages[0]
    if "остойчивост" not in cover.extract_text().lower():
        yield "the cover is not in Russian"
    names = [font.get_object()["/BaseFont"] for font in cover["/Resources"]["/Font"].values()]
    if not all("Booklet" in name for name in names):
        yield f"the cover is not set in the booklet's own fonts, but in {names}"


def main():
    with TemporaryDirectory() as temporary:
        folder = Path(temporary).resolve()
        site = folder / "мои программы"
        python("-m", "hatchling", "build", "--target", "wheel", "--directory", folder)
        wheel = next(folder.glob("*.whl"))
        alone = ("--no-deps", "--no-index", "--no-compile")
        python("-m", "pip", "install", *alone, "--target", site, wheel)
        faults = [*missing_files(site), *uncompiled_catalogues(site)]
        faults = faults or list(faults_in_use(site, folder / "мои суда"))
    if faults:
        sys.exit("\n".join(f"wheel check: {fault}" for fault in faults))
    print(f"wheel check: {wheel.name} is whole, and builds a booklet")


if __name__ == "__main__":
    main()
