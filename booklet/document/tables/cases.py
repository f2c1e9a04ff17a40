"""How any table names a loading case or a criterion, and prints their figures."""

from booklet.document import vocabulary
from booklet.document.facts.ship import water_at
from booklet.document.table import (
    Cell,
)
from booklet.quantities import check_decimals
from booklet.results import AnyCase, CaseResult, CheckResult, Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = ["case_number", "numbered_name", "restrictions"]

SIGNS = {"at least": "≥", "at most": "≤"}


def case_of(results: Results, key: str) -> AnyCase:
    return next(case for case in results.cases if case.id == key)


def floated_case(results: Results, key: str) -> CaseResult:
    return next(case for case in results.floated if case.id == key)


def case_number(results: Results, case: AnyCase) -> Figure:
    return Figure(1 + [each.id for each in results.cases].index(case.id), 0)


def numbered_name(results: Results, case: AnyCase) -> Words:
    return vocabulary.coded(f"{case_number(results, case)}.", case.name)


def criterion_number(results: Results, name: str | None) -> Figure | None:
    ids = [criterion.id for criterion in results.criteria]
    return Figure(1 + ids.index(name), 0) if name in ids else None


def criterion_title(results: Results, name: str) -> Phrase:
    return next(criterion.title for criterion in results.criteria if criterion.id == name)


def kg_margin(case: AnyCase) -> float | None:
    return None if case.kg_max is None else case.kg_max - case.kg_corrected


def chief_figures(results: Results, case: CaseResult) -> dict[str, float | None]:
    """How she floats and stands, by quantity."""
    keel = results.vessel.dimensions.keel_thickness
    return {
        "displacement": case.displacement,
        "draught_fore": case.draught_fore + keel,
        "draught_aft": case.draught_aft + keel,
        "keel_draught": case.draught + keel,
        "trim": case.trim,
        "heel": case.heel,
        "lcg": case.lcg,
        "tcg": case.tcg,
        "kg": case.kg,
        "free_surface_correction": case.free_surface_correction,
        "kg_corrected": case.kg_corrected,
        "kg_max": case.kg_max,
        "kg_margin": kg_margin(case),
        "gm": case.gm,
        "flooding_angle": case.flooding_angle,
    }


def _decimals(check: CheckResult) -> int:
    return check_decimals(check.unit, check.value, check.limit, failed=check.passed is False)


def value_of(check: CheckResult) -> Figure | None:
    return None if check.value is None else Figure(check.value, _decimals(check))


def limit_of(results: Results, check: CheckResult) -> Cell:
    if check.limit is None:
        return None
    if check.id == "trim":  # the check holds only the nearer of its two limits
        ends = [Figure(trim, 2) for trim in results.vessel.operating_limits.trim or ()]
        return vocabulary.listed(ends, "…")
    return bound(check.sense, Figure(round(check.limit, _decimals(check)), _decimals(check)))


def bound(sense: str, limit: Figure) -> Phrase:
    return Phrase("{sign} {limit}", {"sign": SIGNS[sense], "limit": limit})


def of_case(results: Results, case: AnyCase, title: Phrase) -> Phrase:
    return phrase("{title}, condition {number}", title=title, number=case_number(results, case))


def draught_at(results: Results, case: CaseResult, x: float) -> float:
    return water_at(results, case.draught, case.trim, x) + results.vessel.dimensions.keel_thickness


def restrictions(results: Results, case: AnyCase) -> list[Phrase]:
    found = (check.restriction_phrase for check in case.checks)
    return list({str(each): each for each in found if each}.values())
