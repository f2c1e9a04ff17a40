"""RS Rules, Part IV, 2018, with Circulars 1044, 1112 and 1335."""

from booklet.rules.book import LightshipRules, RuleBook, ShipType
from booklet.rules.check import Criterion
from booklet.rules.rs2018 import (
    alterations,
    appendix,
    by_hand,
    dry_cargo,
    inclining,
    metacentric_height,
    operation,
    readings,
    righting_levers,
    weather,
)
from booklet.text import Phrase, phrase

GENERAL = (
    metacentric_height.gm,
    metacentric_height.gm_well,
    righting_levers.area_30,
    righting_levers.area_40,
    righting_levers.area_30_40,
    righting_levers.gz_max,
    righting_levers.gz_max_angle,
    righting_levers.gz_first_peak_angle,
    righting_levers.flooding_angle,
    weather.weather,
    weather.steady_heel,
)
OWN_LIMITS = (
    operation.subdivision,
    operation.draught,
    operation.draught_fore,
    operation.draught_aft,
    operation.draught_fore_max,
    operation.trim,
)


def _dry_cargo(title: Phrase, *further: Criterion) -> ShipType:
    criteria = (*GENERAL, *further, dry_cargo.acceleration, *OWN_LIMITS)
    return ShipType(title, criteria, dry_cargo.standard_cases, dry_cargo.further_cases)


BOOK = RuleBook(
    name="rs-2018",
    types={
        "dry-cargo": _dry_cargo(phrase("Dry cargo ship")),
        "ro-ro": _dry_cargo(phrase("Ro-ro ship"), dry_cargo.gm_ro_ro),
    },
    docking_criteria=(metacentric_height.gm,),
    weather=weather.balance,
    wind=by_hand.wind,
    lightship=LightshipRules(
        inclining.scatter, inclining.judge, alterations.triggers, alterations.explanations
    ),
    requirements=appendix.REQUIREMENTS,
    texts=readings.texts,
    readings=readings.readings,
    chapters=("particulars", "guidance", "technical", "reference"),
)
