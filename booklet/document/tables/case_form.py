"""Appendix 1, 3.5.5: the figures and the conclusion on a case's form."""

import math
from itertools import zip_longest

from booklet.document import vocabulary
from booklet.document.table import (
    Column,
    Row,
    Table,
    figures,
    particular,
    words,
)
from booklet.document.tables.books import book_title
from booklet.document.tables.cases import (
    case_number,
    chief_figures,
    criterion_title,
    draught_at,
    of_case,
    restrictions,
)
from booklet.document.tables.draughts import mark_places
from booklet.results import AnyCase, CaseResult, Results
from booklet.text import Phrase, Symbol, phrase

__all__ = ["case_levers", "case_particulars", "conclusion", "remarks"]

LAST_TABULATED_HEEL = 80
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


def case_particulars(results: Results, case: CaseResult) -> Table:
    """Two lists side by side, under short names, so that a form keeps to its spread."""
    values = chief_figures(results, case)
    values |= {key: getattr(case.upright, key) for key in ("lcb", "lcf", "mct", "kmt")}
    values["flotation_draught"] = draught_at(results, case, case.upright.lcf)
    rows = [particular(key, values[key], name=name) for key, name in SHORT_NAMES.items()]
    after = list(SHORT_NAMES).index("flotation_draught") + 1
    rows[after:after] = [
        particular("mark_draught", draught_at(results, case, x), name=name)
        for name, x in mark_places(results)
    ]
    middle = math.ceil(len(rows) / 2)
    note = phrase("Draughts are from the bottom of the keel.")
    return side_by_side(results, case, rows[:middle], rows[middle:], note)


def side_by_side(
    results: Results,
    case: CaseResult,
    left: list[Row],
    right: list[Row],
    note: Phrase,
    width: float = 1.2,
) -> Table:
    """`width` is that of the values."""
    pairs = zip_longest(left, right, fillvalue=Row([""] * 4))
    rows = [Row([*one.cells, *other.cells]) for one, other in pairs]
    half = [words("", 7.3), Column(align="center", width=1.15), Column(align="center", width=2.1)]
    heads = [*half, Column(width=width)] * 2
    caption = of_case(results, case, phrase("Trim and stability"))
    return Table(f"floating:{case.id}", caption, heads, rows, notes=[note])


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
