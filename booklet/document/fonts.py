"""The only fonts that a booklet uses, whatever the machine has."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

FAMILY, FALLBACK = "Booklet Sans", "Booklet Fallback"


def _inside(package: str, relative: str) -> Path:
    specification = find_spec(package)
    if specification is None or specification.origin is None:
        raise ModuleNotFoundError(package)
    return Path(specification.origin).parent / relative


@cache
def files() -> dict[str, Path]:
    """Source Sans Pro lacks ∇ and a few letters; matplotlib's DejaVu Sans has them."""
    return {
        "regular": _inside("font_source_sans_pro", "files/SourceSansPro-Regular.ttf"),
        "bold": _inside("font_source_sans_pro", "files/SourceSansPro-Semibold.ttf"),
        "fallback": _inside("matplotlib", "mpl-data/fonts/ttf/DejaVuSans.ttf"),
        "fallback-bold": _inside("matplotlib", "mpl-data/fonts/ttf/DejaVuSans-Bold.ttf"),
    }


def unprintable(text: str) -> list[str]:
    from matplotlib.ft2font import FT2Font

    missing = {ord(character) for character in set(text) if not character.isspace()}
    for name in ("regular", "fallback"):
        missing -= FT2Font(str(files()[name])).get_charmap().keys()
    return [chr(code) for code in sorted(missing)]
