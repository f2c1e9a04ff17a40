"""Where the templates, catalogues and example vessels lie."""

from pathlib import Path


def folder(name: str) -> Path:
    """A checkout keeps these at its top; a wheel carries them inside the package."""
    package = Path(__file__).parent
    checkout = package.parent
    return checkout / name if not (package / "data").is_dir() else package / "data" / name
