"""The whole of Results."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated

from pydantic import Field

from booklet.reports.chapters import Reports
from booklet.reports.damage import DamageInformation
from booklet.results import tables
from booklet.results.cases import AnyCase, Ballasting, CaseResult, Stores
from booklet.results.floodings import DamageTable
from booklet.results.serialising import adapter
from booklet.results.shapes import Fingerprint, Outlines
from booklet.results.verdict import Kind, Verdict
from booklet.rules.book import Requirement
from booklet.rules.storm import WindRule
from booklet.statics.hydrostatics import Hydrostatics
from booklet.text import Phrase
from booklet.vessel.model import DamageLimit, Enclosures
from booklet.vessel.schema import VesselFile


@dataclass(frozen=True)
class Since:
    """The earlier booklet against which this one has change bars."""

    id: str | None
    revision: str | None
    parts: tuple[str, ...]  # of this booklet, that differ


@dataclass(frozen=True)
class Results(Verdict):
    program: str
    vessel: VesselFile
    ship_type: Phrase
    chapters: tuple[str, ...]
    rule_texts: tuple[Phrase, ...]
    assumptions: tuple[Phrase, ...]
    not_supplied: tuple[str, ...]  # keys of the vessel file; any makes the booklet a draft
    criteria: tuple[tables.CriterionResult, ...]
    summer: Hydrostatics
    least_draught: float
    buoyant: tuple[tables.BuoyantResult, ...]
    trims: tuple[float, ...]
    hydrostatics: tuple[Hydrostatics, ...]
    kn: tuple[tables.CrossCurvePoint, ...]
    spaces: tuple[tables.SpaceResult, ...]
    tanks: tuple[tables.LevelRow, ...]
    holds: tuple[tables.LevelRow, ...]
    free_surfaces: tuple[tables.FreeSurfaceRow, ...]
    angles: tuple[tables.AngleRow, ...]
    limits: tuple[tables.LimitRow, ...]
    damage_limit: DamageLimit | None
    windage: tuple[tables.WindageRow, ...]
    ice: tuple[tables.IceRow, ...]
    windage_parts: tuple[tables.WindagePart, ...]
    wind: WindRule
    draught_grid: tuple[Hydrostatics, ...]  # at round draughts fore and aft
    stores: tuple[Stores, ...]
    ballasting: tuple[Ballasting, ...]
    light: AnyCase
    righted: CaseResult | None  # the light ship, with the ballast that corrects her trim and list
    example: CaseResult | None  # of the method by hand
    frames: tuple[tuple[int, float], ...]
    outlines: Outlines
    requirements: tuple[Requirement, ...]
    enclosures: Enclosures
    valid_trim: tuple[float, float] | None = None  # of her approved tables
    shapes: dict[str, Fingerprint] = field(default_factory=dict)
    digests: dict[str, str] = field(default_factory=dict)  # of her approved tables
    books: dict[str, Phrase] = field(default_factory=dict)  # titles; the one that leads is first
    clauses: dict[str, str] = field(default_factory=dict)  # its numbers for those of 2018
    kinds: tuple[str, ...] = ()  # the chapters of the rules that have pages in her booklet
    reports: Reports = field(default_factory=Reports)
    regimes: tuple[tables.RegimeResult, ...] = ()
    services: tuple[tables.ServiceResult, ...] = ()
    since: Since | None = None
    kind: Kind = "booklet"
    damage: DamageInformation | None = None
    floodings: tuple[DamageTable, ...] = ()
    # The vessel's files, for the PDF to carry. They are no part of results.json.
    model: Annotated[Mapping[str, bytes], Field(exclude=True)] = field(
        default_factory=dict, compare=False, repr=False
    )


def from_json(text: str | bytes) -> Results:
    results: Results = adapter(Results).validate_json(text)
    return results
