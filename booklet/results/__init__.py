"""All that a booklet says: typed, frozen and ready for JSON. See docs/commands.md."""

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
from booklet.results.floodings import DamageResult, DamageTable, Fate, Outlook
from booklet.results.lightship import IncliningResult, LightshipResult, Mass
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
from booklet.results.whole import Kind, Results, Since, Verdict, adapter, from_json, to_json
from booklet.rules.findings import Finding
from booklet.statics.hydrostatics import Hydrostatics
from booklet.statics.inclining import Surveyed
from booklet.statics.spaces import Sounding
from booklet.vessel.kinds.unit_manual import UnitManual
from booklet.vessel.lightship_keys import Inclining, IncliningReport, SolidBallast, Survey
from booklet.vessel.model import Enclosure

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
