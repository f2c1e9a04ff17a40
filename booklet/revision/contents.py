"""A vessel file compared by what its files hold, and not by what they are called."""

import hashlib
from typing import Any

from booklet.boat_results import AnyResults
from booklet.quantities import QUANTITIES
from booklet.results import Fingerprint, Results
from booklet.revision.changes import NOISE, differs
from booklet.revision.wording import Contents
from booklet.text import Text

# They say where a shape's file is and how to read it: nothing, if the solid comes out the same.
READING_KEYS = frozenset(
    ("mesh", "offsets", "part", "units", "axes", "x_positive", "y_positive", "z_positive", "shift")
)


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()[:16]


def content(results: AnyResults, path: tuple[str, ...], keys: tuple[str, ...], value: Any) -> Any:
    """The value of a key, with Contents in place of the name of a table or of an enclosure."""
    files = results.enclosures.files
    match keys:
        case ("document", "logo") if value in files:
            return Contents(value, digest(files[value].base64))
        case ("document", "attachments", "file") if isinstance(value, Text):
            held = [files[name].base64 if name in files else name for name in (value.ru, value.en)]
            return Contents(", ".join(dict.fromkeys((value.ru, value.en))), digest(*held))
        case ("document", "templates"):
            own = results.enclosures.templates
            return {name: Contents(name, digest(text)) for name, text in own.items()}
    return value if results.kind == "boat" else _tabulated(results, path, keys, value)


def _tabulated(results: Results, path: tuple[str, ...], keys: tuple[str, ...], value: Any) -> Any:
    digests = results.digests
    match keys:
        case ("subdivision", "limits") if limit := results.damage_limit:
            figures = [f"{each:z.3f}" for each in (*limit.draughts, *limit.values)]
            return Contents(value, digest(limit.quantity, figures))
        case ("tables", "calibration") if digests:
            return None  # each of its tanks answers for itself
        case ("tables", name) if f"tables.{name}" in digests:
            return Contents(value, digests[f"tables.{name}"])
        case ("tanks" | "holds", "calibration") if f"calibration.{path[1]}" in digests:
            file = value or results.vessel.tables.calibration or ""
            return Contents(file, digests[f"calibration.{path[1]}"])
    return value


def from_file(shape: Any) -> bool:
    parts = (shape, *getattr(shape, "shapes", ()), *getattr(shape, "deduct", ()))
    return any(part.mesh or part.offsets for part in parts)


def same_solid(old: Fingerprint, new: Fingerprint, *, hull: bool, exact: bool) -> bool:
    volumes = zip((old.volume, *old.slices), (new.volume, *new.slices), strict=False)
    places = zip(
        (old.lcg, old.tcg, old.vcg, *old.low, *old.high),
        (new.lcg, new.tcg, new.vcg, *new.low, *new.high),
        strict=True,
    )
    if exact:
        return all(abs(a - b) <= NOISE * max(1.0, abs(a)) for a, b in (*volumes, *places))
    return not (
        any(differs(QUANTITIES["volume" if hull else "capacity"], *pair) for pair in volumes)
        or any(differs(QUANTITIES["lcg"], *pair) for pair in places)
    )
