"""Where the templates, catalogues and example vessels lie."""

import hashlib
from functools import cache
from pathlib import Path


def folder(name: str) -> Path:
    """A checkout keeps these at its top; a wheel carries them inside the package."""
    package = Path(__file__).parent
    checkout = package.parent
    return checkout / name if not (package / "data").is_dir() else package / "data" / name


@cache
def source_digest() -> str:
    """Tells apart two states of the program that have one version number."""
    digest = hashlib.sha256()
    kinds = {
        Path(__file__).parent: ".py",
        folder("templates"): ".html .css",
        folder("locales"): ".po",
    }
    for root, suffixes in kinds.items():
        paths = (path for path in root.rglob("*") if path.suffix in suffixes.split())
        for path in sorted(paths, key=Path.as_posix):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))  # as git may check it out
    return digest.hexdigest()[:12]
