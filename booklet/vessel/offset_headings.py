"""What a heading in a table of offsets says, in Russian or English."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import Literal

from booklet.vessel import units
from booklet.vessel.cells import Spoiled
from booklet.vessel.frames import bare_frame, is_frame
from booklet.vessel.scalars import is_number
from booklet.vessel.spelling import folded, words

Role = Literal["x", "y", "z", "station", "frame", "waterline", "remark"]

LONGEST = 120  # characters

# By how a word begins. The first role that a heading has is taken: `Station x` is an x.
_STEMS: dict[Role, str] = {
    "y": "полушир ординат halfbreadth halfbeam halfwidth breadth",
    "z": "аппликат высот возвышен height",
    "x": "абсцисс distance longitudinal position",
    "remark": "примеч коммент remark note comment",
    "frame": "frame практич",
    "station": "шпанг теорет сечени station section",
    "waterline": "ватерлин waterline",
}
_WHOLE: dict[Role, str] = {
    "x": "x",
    "y": "y hb",
    "z": "z",
    "frame": "fr frm",
    "station": "шп st sta stn",
    "waterline": "вл wl",
}
_NUMBERING = {folded(word) for word in ("#", "n", "no", "nr", "number", "номер", "номера", "п")}
_FILLERS = {folded(word) for word in ("of", "point", "точки", "по", "пп", "порядку")}
_WATERLINE = re.compile(
    r"(?P<label>z|[вb]\.?л\.?|w\.?l\.?|water ?line|ватерлиния)?\s*(?P<numbered>№|#|no\.?)?[\s=:_]*"
    r"(?P<figure>[-+−]?[\d.,][\d.,\s]*?(e[-+]?\d+)?)[\s,(\[]*(?P<unit>[^\W\d_]*)[\s.)\]]*"
    r"(?P<after>\s[вb]л|\swl)?",
    re.IGNORECASE,
)
_BASELINE = {folded(word) for word in ("ОП", "ОЛ", "BL", "base", "baseline")}


@dataclass(frozen=True)
class Waterline:
    figure: str
    metres: float | None = None  # in its unit, if it gives one
    label: Literal["", "z", "waterline", "number"] = ""


def is_abscissa(cell: str) -> bool:
    """A number or a frame, or a cell that would have held one."""
    if is_number(cell) or isinstance(cell, Spoiled):
        return True
    return is_frame(cell) and bool(re.match(r"[-−+]?\d", bare_frame(cell)))


@lru_cache(maxsize=4096)
def roles(heading: str) -> tuple[Role, ...]:
    """Those that it names by a symbol, and then those that it names in words."""
    parts = [folded(part) for part in words(heading[:LONGEST])]
    pairs = [one + other for one, other in pairwise(parts)]
    by_symbol = [role for role in _WHOLE if set(parts) & set(map(folded, _WHOLE[role].split()))]
    in_words = [
        role
        for role, stems in _STEMS.items()
        if any(part.startswith(tuple(map(folded, stems.split()))) for part in (*parts, *pairs))
    ]
    axes = [role for role in (*by_symbol, *in_words) if role in ("x", "y", "z")]
    return tuple(dict.fromkeys([*axes, *in_words, *by_symbol]))


def is_numbering(heading: str) -> bool:
    """Such as `№ п/п` or `Station no.`, but not `n/a`."""
    parts = [folded(part) for part in words(heading[:LONGEST])]
    others = [part for part in parts if part not in _NUMBERING]
    return len(others) < len(parts) and all(roles(part) or part in _FILLERS for part in others)


def stated_unit(heading: str) -> float | None:
    """In metres."""
    parts = words(heading[:LONGEST])
    if parts[-1:] == ["in"]:  # only as the last word is it not a preposition
        return units.FOOT / 12
    return next(filter(None, (units.factor(part, "m") for part in reversed(parts))), None)


def waterline(heading: str) -> Waterline | None:
    """Of `1.5`, `z=1.5`, `ВЛ 1,5`, `WL 1500 mm` and the like."""
    if is_number(heading):
        return Waterline(heading)
    if folded(heading[:LONGEST]) in _BASELINE:
        return Waterline("0")
    match = _WATERLINE.fullmatch(heading) if len(heading) <= LONGEST else None
    if not match or not is_number(match["figure"]):
        return None
    label, unit = (match["label"] or match["after"] or "").lower(), match["unit"]
    if "waterline" in roles(unit):
        label, unit = unit, ""
    metres = stated_unit(unit)
    if unit and metres is None:
        return None
    if match["numbered"]:
        return Waterline(match["figure"], label="number")
    return Waterline(match["figure"], metres, "z" if label == "z" else "waterline" if label else "")
