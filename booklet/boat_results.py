"""All that a boat's document says. Her verdict has the keys and the tonnes of a ship's."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Literal

from pydantic import Field

from booklet.reports.boat import BoatCheck, BoatLoad, BoatReport, Category
from booklet.results import (
    Fingerprint,
    Hydrostatics,
    Lever,
    Results,
    Since,
    adapter,
    from_json,
)
from booklet.statics.form import Side
from booklet.text import Phrase, Text
from booklet.vessel.kinds.boat import BoatFile as BoatFile
from booklet.vessel.model import Enclosures


@dataclass(frozen=True)
class LightCraft:
    mass: float  # t
    lcg: float | None
    tcg: float
    vcg: float | None
    inclining: None = None
    reinclining_required: bool = False
    weighing_required: bool = False
    preliminary: bool = False


@dataclass(frozen=True)
class BoatCase:
    """A loading condition, in tonnes, with the checks of her governing options. What needs her
    hull is None without one."""

    id: str
    name: Text
    clause: str
    complies: bool
    displacement: float
    lcg: float | None
    tcg: float
    kg: float | None
    free_surface_moment: float
    free_surface_correction: float
    kg_corrected: float | None
    checks: tuple[BoatCheck, ...]
    loads: tuple[BoatLoad, ...]  # in tonnes too
    gm: float | None = None
    draught: float | None = None
    draught_aft: float | None = None
    draught_fore: float | None = None
    trim: float | None = None
    heel: float | None = None
    upright: Hydrostatics | None = None
    flooding_angle: float | None = None
    side: Side | None = None
    gz: tuple[Lever, ...] = ()
    notes: tuple[Phrase, ...] = ()
    # A ship's, so that a script finds them empty and not absent.
    purpose: None = None
    iced: bool = False
    regime: None = None
    kg_max: None = None
    limiting: None = None
    limiting_rules: None = None
    curves: tuple[()] = ()
    weather: None = None
    other_weather: dict[str, None] = field(default_factory=dict)
    levers: tuple[()] = ()


@dataclass(frozen=True)
class BoatVerdict:
    """What `booklet check` prints."""

    format: Literal[1]
    complies: bool
    category: Category | None
    lightship: LightCraft
    cases: tuple[BoatCase, ...]
    not_evaluated: tuple[Phrase, ...]
    failures: tuple[Phrase, ...]
    boat: BoatReport  # in kilograms


@dataclass(frozen=True)
class BoatResults(BoatVerdict):
    program: str
    vessel: BoatFile
    not_supplied: tuple[str, ...]  # keys of her file; any makes the document a draft
    enclosures: Enclosures
    shapes: dict[str, Fingerprint] = field(default_factory=dict)
    since: Since | None = None
    kind: Literal["boat"] = "boat"
    # Her files, for the PDF to carry. They are no part of results.json.
    model: Annotated[Mapping[str, bytes], Field(exclude=True)] = field(
        default_factory=dict, compare=False, repr=False
    )


AnyResults = Results | BoatResults


def any_from_json(text: str | bytes) -> AnyResults:
    """A ship's or a boat's. What is no JSON is refused as `from_json` refuses it."""
    try:
        is_boat = json.loads(text)["kind"] == "boat"
    except (ValueError, KeyError, TypeError, RecursionError):
        is_boat = False
    if not is_boat:
        return from_json(text)
    results: BoatResults = adapter(BoatResults).validate_json(text)
    return results
