"""Appendix 1, 3.5: the summary of the loading cases, and the tables of each case's form."""

import math
from collections.abc import Callable, Sequence
from itertools import zip_longest

from booklet.document import vocabulary
from booklet.document.facts.ship import water_at
from booklet.document.table import (
    NUMBER,
    Cell,
    Column,
    Row,
    Style,
    Table,
    column,
    figure,
    figures,
    particular,
    words,
)
from booklet.document.tables.books import Group, book_title, groups
from booklet.document.tables.draughts import mark_places
from booklet.document.tables.particulars import NAMED
from booklet.quantities import UNITS, check_decimals
from booklet.results import AnyCase, CaseBeyondTables, CaseResult, CheckResult, Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = [
    *("case_levers", "case_list", "case_number", "case_particulars"),
    *("case_summaries", "conclusion", "numbered_name", "remarks", "restrictions"),
]

CASES_ACROSS = 6
LAST_TABULATED_HEEL = 80
SIGNS = {"at least": "≥", "at most": "≤"}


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


def case_list(results: Results) -> Table:
    rows = [
        Row(
            [
                case_number(results, case),
                case.name,
                vocabulary.short_clause(case.clause) if case.clause else phrase("designer’s"),
                figure("displacement", case.displacement),
                figure("kg_margin", kg_margin(case)),
                vocabulary.verdict(case),
            ],
            "" if case.complies else "failed",
        )
        for case in results.cases
    ]
    heads = [NUMBER, words(phrase("Loading condition"), 7.0), words(phrase("Clause"), 1.3)]
    heads += [column("displacement"), column("kg_margin"), words(phrase("Conclusion"), 2.6)]
    notes = [vocabulary.APPENDIX_NOTE] * any(case.clause for case in results.cases) + [
        phrase("Condition {number}. {text}", number=case_number(results, case), text=restriction)
        for case in results.cases
        for restriction in restrictions(results, case)
    ]
    notes += [
        phrase("Condition {number}. {text}", number=case_number(results, case), text=case.reason)
        for case in results.cases
        if isinstance(case, CaseBeyondTables)
    ]
    return Table("case-list", phrase("Typical loading conditions"), heads, rows, notes=notes)


def _floating(results: Results) -> list[tuple[str, Callable[[CaseResult], float | None]]]:
    keel = results.vessel.dimensions.keel_thickness
    return [
        ("displacement", lambda case: case.displacement),
        ("draught_fore", lambda case: case.draught_fore + keel),
        ("draught_aft", lambda case: case.draught_aft + keel),
        ("keel_draught", lambda case: case.draught + keel),
        ("trim", lambda case: case.trim),
        ("heel", lambda case: case.heel),
        ("lcg", lambda case: case.lcg),
        ("tcg", lambda case: case.tcg),
    ]


STABILITY: list[tuple[str, Callable[[CaseResult], float | None]]] = [
    ("kg", lambda case: case.kg),
    ("free_surface_correction", lambda case: case.free_surface_correction),
    ("kg_corrected", lambda case: case.kg_corrected),
    ("kg_max", lambda case: case.kg_max),
    ("kg_margin", kg_margin),
    ("gm", lambda case: case.gm),
    ("flooding_angle", lambda case: case.flooding_angle),
]
SHORT_NAMES = {
    "displacement": phrase("Displacement"),
    "draught_fore": phrase("Draught at FP"),
    "draught_aft": phrase("Draught at AP"),
    "keel_draught": phrase("Mean draught"),
    "flotation_draught": phrase("Draught at LCF"),
    "trim": phrase("Trim"),
    "heel": phrase("List"),
    "mct": phrase("Moment per 1 cm"),
    "lcb": phrase("Centre of buoyancy"),
    "lcf": phrase("Centre of flotation"),
    "lcg": phrase("Centre of gravity"),
    "kmt": phrase("Transverse metacentre"),
    "kg": phrase("Height of G"),
    "free_surface_correction": phrase("Free surfaces"),
    "kg_corrected": phrase("Corrected KG"),
    "kg_max": phrase("Permissible KG"),
    "kg_margin": phrase("Margin of KG"),
    "gm": phrase("Corrected GM"),
    "flooding_angle": phrase("Angle of down-flooding"),
}
FROM_KEEL = phrase("Draughts are from the bottom of the keel, unless they are called moulded.")


def case_summaries(results: Results) -> list[Table]:
    """3.5.1.5, with the cases across."""
    cases = results.floated
    wide = math.ceil(len(cases) / math.ceil(len(cases) / CASES_ACROSS)) if cases else 1
    return [_summary(results, cases[n : n + wide], n) for n in range(0, len(cases), wide)]


def _summary(results: Results, cases: Sequence[CaseResult], start: int) -> Table:
    rows = [particular(key, *map(read, cases)) for key, read in _floating(results) + STABILITY]
    notes = [FROM_KEEL]
    summer = results.summer.displacement
    if any(case.iced for case in cases):
        notes.append(
            phrase(
                "Ice is an overload: the load line is checked without it ({clause}).",
                clause=vocabulary.clause(results, "2.4.1"),
            )
        )
    level = results.vessel.dimensions.summer_draught + 0.001
    if any(
        c.complies and c.draught <= level and c.displacement > summer + 0.05 and not c.iced
        for c in cases
    ):
        notes.append(
            phrase(
                "The summer displacement and deadweight are for an even keel. Trimmed, she may "
                "displace more at the same draught amidships."
            )
        )
    if any(c.weather and c.weather.roll_factors.notes for c in cases):
        notes.append(
            phrase("Where the roll formula is beyond its range, the condition’s form says so.")
        )
    if not all(case.complies for case in cases):
        notes.append(phrase("× not met; ? not evaluated."))
    return across(results, cases, f"summary:{start}", rows, notes)


def across(
    results: Results, cases: Sequence[CaseResult], name: str, rows: list[Row], notes: list[Phrase]
) -> Table:
    """These rows of figures, and then the criteria."""
    for group in groups(results):
        if found := _criteria_across(results, group, cases):
            rows += [Row([group.title or phrase("Criteria and their limits")], "heading"), *found]
    numbers = [case_number(results, case) for case in cases]
    heads = [words(NAMED[0].heading, 7.2), Column(align="center", width=1.5), NAMED[2]]
    heads += [Column(number, width=1.05, group=phrase("Loading condition")) for number in numbers]
    caption = phrase("Summary of conditions {first}–{last}", first=numbers[0], last=numbers[-1])
    return Table(name, caption, heads, rows, notes=notes)


def _criteria_across(results: Results, group: Group, cases: Sequence[CaseResult]) -> list[Row]:
    rows = []
    for criterion in results.criteria:
        checks = group.find(cases, criterion.id)
        found = [check for check in checks if check]
        if not found:
            continue
        unit, limits = UNITS.get(criterion.unit, ""), [limit_of(results, check) for check in found]
        same = all(limit == limits[0] for limit in limits)
        style: Style = "" if all(check.passed for check in found) else "failed"
        values = [_marked(check) if check else "" for check in checks]
        rows.append(Row([criterion.title, limits[0] if same else "", unit, *values], style))
        if not same:
            each = [limit_of(results, check) if check else "" for check in checks]
            rows.append(Row([phrase("— its limit"), "", unit, *each]))
    return rows


def _decimals(check: CheckResult) -> int:
    return check_decimals(check.unit, check.value, check.limit, failed=check.passed is False)


def value_of(check: CheckResult) -> Figure | None:
    return None if check.value is None else Figure(check.value, _decimals(check))


def _marked(check: CheckResult) -> Cell:
    if check.passed:
        return value_of(check)
    return Phrase(
        "{mark} {value}",
        {"mark": "?" if check.passed is None else "×", "value": value_of(check) or ""},
    )


def limit_of(results: Results, check: CheckResult) -> Cell:
    if check.limit is None:
        return None
    if check.id == "trim":  # the check holds only the nearer of its two limits
        ends = [Figure(trim, 2) for trim in results.vessel.operating_limits.trim or ()]
        return vocabulary.listed(ends, "…")
    limit = Figure(round(check.limit, _decimals(check)), _decimals(check))
    return Phrase("{sign} {limit}", {"sign": SIGNS[check.sense], "limit": limit})


def of_case(results: Results, case: AnyCase, title: Phrase) -> Phrase:
    return phrase("{title}, condition {number}", title=title, number=case_number(results, case))


def draught_at(results: Results, case: CaseResult, x: float) -> float:
    return water_at(results, case.draught, case.trim, x) + results.vessel.dimensions.keel_thickness


def case_particulars(results: Results, case: CaseResult) -> Table:
    """Two lists side by side, under short names, so that a form keeps to its spread."""
    values = {key: read(case) for key, read in _floating(results) + STABILITY}
    values |= {key: getattr(case.upright, key) for key in ("lcb", "lcf", "mct", "kmt")}
    values["flotation_draught"] = draught_at(results, case, case.upright.lcf)
    rows = [particular(key, values[key], name=name) for key, name in SHORT_NAMES.items()]
    after = list(SHORT_NAMES).index("flotation_draught") + 1
    rows[after:after] = [
        particular("mark_draught", draught_at(results, case, x), name=name)
        for name, x in mark_places(results)
    ]
    middle = math.ceil(len(rows) / 2)
    pairs = zip_longest(rows[:middle], rows[middle:], fillvalue=Row([""] * 4))
    half = [
        words("", 7.3),
        Column(align="center", width=1.15),
        Column(align="center", width=2.1),
        Column(width=1.2),
    ]
    caption = of_case(results, case, phrase("Trim and stability"))
    joined = [Row([*left.cells, *right.cells]) for left, right in pairs]
    return Table(
        f"floating:{case.id}",
        caption,
        half + half,
        joined,
        notes=[phrase("Draughts are from the bottom of the keel.")],
    )


def case_levers(results: Results, case: CaseResult) -> Table:
    """Each side whose printed levers differ."""
    heels = [lever.heel for lever in case.gz if lever.heel <= LAST_TABULATED_HEEL]
    curves = sorted(case.curves, key=lambda curve: curve.side != case.side)
    rows: dict[tuple[str, ...], Row] = {}
    for curve in curves:
        levers = [cell for lever in curve.gz[: len(heels)] for cell in figures(lever, ["gz"])]
        side = vocabulary.SIDE_LETTERS[curve.side] if len(curves) > 1 else Symbol("GZ")
        rows.setdefault(tuple(map(str, levers)), Row([side, *levers]))
    heads = [words(Symbol("θ"), 1.3), *(Column(f"{heel:g}°") for heel in heels)]
    caption = of_case(results, case, phrase("Corrected righting levers GZ, m"))
    return Table(f"levers:{case.id}", caption, heads, list(rows.values()))


def restrictions(results: Results, case: AnyCase) -> list[Phrase]:
    found = (check.restriction_phrase for check in case.checks)
    return list({str(each): each for each in found if each}.values())


def remarks(results: Results, case: CaseResult) -> list[Phrase]:
    found = list(case.notes)
    if case.limiting and case.kg_max is not None:
        title = criterion_title(results, case.limiting)
        if len(results.books) > 1 and case.limiting_rules:
            title = Phrase(
                "{title} ({book})",
                {"title": title, "book": book_title(results, case.limiting_rules)},
            )
        found.append(phrase("The permissible KG is set by the criterion “{title}”.", title=title))
    if case.heel is None:
        found.append(phrase("She has no position of equilibrium, and capsizes."))
    return found


def conclusion(results: Results, case: AnyCase) -> Phrase:
    if not case.checks:
        for other in results.floated:  # a pontoon may sail with nothing on board
            sails = other.purpose == "ballast" and other.complies
            if sails and other.displacement - case.displacement < 1e-6:
                return phrase(
                    "The criteria do not apply to the light ship (1.1.3). In service with nothing "
                    "on board she is checked as condition {number}.",
                    number=case_number(results, other),
                )
        return phrase(
            "The criteria do not apply to the light ship (1.1.3). She must not go to sea light."
        )
    if vocabulary.fails(case):
        return phrase("This condition DOES NOT COMPLY. She must not be loaded like this.")
    if not case.complies:
        return phrase("Some criteria were NOT EVALUATED. This condition is not shown to comply.")
    if case.purpose == "docking":
        return phrase(
            "The metacentric height is sufficient for docking. This is not a seagoing condition."
        )
    if case.purpose == "lightship":
        return phrase("Her metacentric height is sufficient. She must not go to sea light.")
    if case.purpose == "port" and any(load.of_work for load in case.loads):
        return phrase(
            "Stability is sufficient for this work. This is not a condition for a voyage."
        )
    if case.purpose == "port":
        return phrase("Stability is sufficient in port. This is not a seagoing condition.")
    if list(results.books) == ["imo-2008"] and not restrictions(results, case):
        return phrase("Stability meets the criteria of the 2008 IS Code.")
    if restrictions(results, case):
        return phrase("Stability meets the Rules, provided that this restriction is observed:")
    return phrase("Stability meets the Rules.")
