"""A loading case after damage."""

from dataclasses import dataclass
from typing import Literal

from booklet.reports.damage import BallastingFactor, Band
from booklet.results.cases import CheckResult, Lever
from booklet.statics.form import Side
from booklet.text import Phrase

Fate = Literal["afloat", "floods further", "capsizes", "plunges", "sinks"]
# Over the error of the permeability: met throughout, in part, or nowhere.
Outlook = Literal["safe", "doubtful", "unsafe", "not evaluated"]


@dataclass(frozen=True)
class DamageResult:
    """One flooding of one case, at the mean permeability. A ship that is lost has no figures."""

    case: str
    flood: tuple[str, ...]
    tanks: tuple[str, ...]  # that are breached, with those within the compartments
    survives: bool
    fate: Fate
    summary: str
    draught_aft: float | None
    draught_fore: float | None
    heel: float | None
    gm: float | None
    side: Side | None
    gz: tuple[Lever, ...] | None
    checks: tuple[CheckResult, ...]
    permeability: dict[str, Band]
    buoyancy_reserve: float | None
    stability_reserve: float | None
    buoyancy: Outlook
    stability: Outlook
    outlook: Outlook
    summary_phrase: Phrase
    ballasting: tuple[BallastingFactor, ...] = ()


@dataclass(frozen=True)
class DamageTable:
    """Each compartment and adjacent pair, alone and with the tanks at her side."""

    case: str
    survives: bool
    floodings: tuple[DamageResult, ...]
    ballasting: tuple[BallastingFactor, ...]
