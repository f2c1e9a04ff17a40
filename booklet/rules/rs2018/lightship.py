"""1.5: inclining tests and weighings."""

from booklet.rules.findings import LightshipRules
from booklet.rules.rs2018 import alterations, inclining

LIGHTSHIP = LightshipRules(
    inclining.scatter, inclining.judge, alterations.triggers, alterations.explanations
)
