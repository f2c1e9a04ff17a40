"""The values of a vessel file as a report prints them, and as JSON holds them."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, is_dataclass
from typing import Any

from pydantic import BaseModel

from booklet.document.boat.keys import CODES as BOAT_CODES
from booklet.document.vocabulary import YES_NO, listed
from booklet.quantities import QUANTITIES, UNITS
from booklet.revision.changes import printed
from booklet.revision.keys import CODES, name_of, quantity_of
from booklet.text import Figure, Phrase, Symbol, Text, Words, phrase

LISTED = 6  # points, members or keys: of more, only the count is printed


@dataclass(frozen=True)
class Contents:
    """Stands for the name of a file, which may change while the file does not."""

    file: str
    digest: str


def plain(value: Any) -> Any:
    """As the vessel file would have it."""
    if isinstance(value, Text):
        return value.en if value.ru == value.en else asdict(value)
    if isinstance(value, BaseModel):
        return {key: plain(each) for key, each in stated(value).items()}
    if is_dataclass(value) and not isinstance(value, type):
        return plain(vars(value))
    if isinstance(value, Mapping):
        return {key: plain(each) for key, each in value.items()}
    if isinstance(value, tuple | list):
        return [plain(each) for each in value]
    return value.isoformat() if isinstance(value, datetime.date) else value


def stated(section: BaseModel) -> dict[str, Any]:
    """Its keys that are not at their default."""
    fields = type(section).model_fields
    return {key: value for key, value in section if value != fields[key].default}


def worded(keys: Sequence[str], value: Any, finer: int = 0) -> Words | None:
    """`finer` gives figures so many more decimals than the booklet does."""
    if value is None:
        return None
    if isinstance(value, bool):
        return YES_NO[value]
    if isinstance(value, int):
        return Figure(value, 0)
    if isinstance(value, float):
        return Figure(value, quantity_of(keys).decimals + finer)
    if isinstance(value, str):
        return (BOAT_CODES if keys[0] == "boat" else CODES).get(keys[-1], {}).get(value, value)
    if isinstance(value, Text):
        return value
    if isinstance(value, Contents):
        return f"{value.file} #{value.digest[:8]}"
    if isinstance(value, BaseModel):
        keyed = stated(value).items()
        own = [_keyed([*keys, key], each) for key, each in keyed if key not in ("id", "name")]
        return listed(own, "; ") if own else YES_NO[True]
    if isinstance(value, tuple | Mapping):
        return _several(keys, value, finer)
    return str(plain(value))


def _several(keys: Sequence[str], values: tuple[Any, ...] | Mapping[str, Any], finer: int) -> Words:
    if not values:
        return phrase("None")
    if isinstance(values, Mapping):
        return listed(
            [listed([key, worded(keys, each) or ""], " ") for key, each in values.items()]
        )
    if len(values) > LISTED and not isinstance(values[0], str):
        return phrase("{count} in all", count=Figure(len(values), 0))
    parts = [worded(keys, each, finer) or "" for each in values]
    if isinstance(values[0], BaseModel):
        titles = [getattr(each, "title", None) for each in values]
        parts = [
            title or Phrase("({each})", {"each": part})
            for title, part in zip(titles, parts, strict=True)
        ]
    elif isinstance(values[0], tuple):
        parts = [Phrase("({each})", {"each": part}) for part in parts]
    return listed(parts, "; ")  # a comma may be the decimal sign


def _keyed(keys: Sequence[str], value: Any) -> Words:
    said = worded(keys, value) or ""
    quantity, is_figure = quantity_of(keys), isinstance(value, float)
    if is_figure and quantity.symbol and keys[-1] != "mass":
        return measured(Symbol(quantity.symbol), said, quantity.unit)
    if isinstance(value, tuple | BaseModel | Mapping):
        said = Phrase("({each})", {"each": said})
    return measured(name_of(keys), said, quantity.unit if is_figure else "", ": ")


def measured(name: Words, value: Words, unit: str, sign: str = "\u00a0=\u00a0") -> Words:
    return listed([name, listed([value, UNITS[unit]], "\u00a0") if unit else value], sign)


def stating(values: Mapping[str, float], *, units: bool = True) -> Words:
    """Quantities by their symbols, as `d = 4.200 m; t = 0.000 m`."""
    quantities = ((QUANTITIES[key], value) for key, value in values.items())
    parts = [
        measured(Symbol(q.symbol), printed(q, value) or "", q.unit * units)
        for q, value in quantities
    ]
    return listed(parts, "; ")
