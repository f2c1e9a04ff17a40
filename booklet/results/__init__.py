"""All that a booklet says: typed, frozen and ready for JSON. See docs/commands.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from booklet.reports.plane import Points
from booklet.results.cases import (
    AnyCase,
    Ballasting,
    CaseBeyondTables,
    CaseResult,
    CheckResult,
    CurveResult,
    Lever,
    LeverResult,
    Load,
    Stores,
    WeatherResult,
    WeighedCase,
)
from booklet.results.lightship import IncliningResult, LightshipResult, Mass
from booklet.results.serialising import adapter, to_json
from booklet.results.shapes import Fingerprint, Outlines, Views
from booklet.results.tables import (
    AngleRow,
    BuoyantResult,
    CriterionResult,
    CrossCurvePoint,
    FreeSurfaceRow,
    IceRow,
    LevelRow,
    LimitRow,
    RegimeResult,
    ServiceResult,
    SpaceResult,
    WindagePart,
    WindageRow,
)
from booklet.results.verdict import Kind, Verdict
from booklet.rules.findings import Finding
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.inclining import Surveyed
from booklet.statics.spaces import Sounding
from booklet.vessel.kinds.unit_manual import UnitManual
from booklet.vessel.lightship_keys import Inclining, IncliningReport, SolidBallast, Survey
from booklet.vessel.model import Enclosure

# These need the reports of every type of ship, and a verdict does without them.
_ON_DEMAND = {
    "floodings": ("DamageResult", "DamageTable", "Fate", "Outlook"),
    "whole": ("Results", "Since", "from_json"),
}

if TYPE_CHECKING:
    from booklet.results.floodings import DamageResult, DamageTable, Fate, Outlook
    from booklet.results.whole import Results, Since, from_json
else:

    def __getattr__(name: str) -> object:
        for module, names in _ON_DEMAND.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


__all__ = [
    "AngleRow",
    "AnyCase",
    "Ballasting",
    "BuoyantResult",
    "CaseBeyondTables",
    "CaseResult",
    "CheckResult",
    "CriterionResult",
    "CrossCurvePoint",
    "CurveResult",
    "DamageResult",
    "DamageTable",
    "Enclosure",
    "Fate",
    "Finding",
    "Fingerprint",
    "FreeSurfaceRow",
    "Hydrostatics",
    "IceRow",
    "Inclining",
    "IncliningReport",
    "IncliningResult",
    "Kind",
    "LevelRow",
    "Lever",
    "LeverResult",
    "LightshipResult",
    "LimitRow",
    "Load",
    "Mass",
    "Outlines",
    "Outlook",
    "Points",
    "RegimeResult",
    "Results",
    "ServiceResult",
    "Since",
    "SolidBallast",
    "Sounding",
    "SpaceResult",
    "Stores",
    "Survey",
    "Surveyed",
    "UnitManual",
    "Verdict",
    "Views",
    "WeatherResult",
    "WeighedCase",
    "WindagePart",
    "WindageRow",
    "adapter",
    "from_json",
    "to_json",
]
