"""Her category, her options and their requirements: worksheets 2, 3, 14 and 15."""

from collections.abc import Sequence

from markupsafe import Markup

from booklet.boat_results import BoatResults
from booklet.document.boat import terms
from booklet.document.boat.terms import USES, judged, of_option, option_id, persons
from booklet.document.outline import Outline
from booklet.document.table import NUMBER, Cell, Column, Row, Table, words
from booklet.document.vocabulary import OUTCOMES, listed
from booklet.quantities import UNITS
from booklet.reports.boat import BoatCheck, OptionResult, UseResult
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "attained",
    "barred",
    "crews",
    "falls_short",
    "next_option",
    "obstacles",
    "options",
    "requirements",
    "sheets_judged",
    "worksheets",
]

WORKSHEETS = (
    phrase("Masses; sailing or not"),
    phrase("Options under oars or power"),
    phrase("Options under sail"),
    phrase("Downflooding"),
    phrase("Downflooding height by Annex A"),
    phrase("Recess size"),
    phrase("Offset load"),
    phrase("Heel due to wind"),
    phrase("Flotation tests"),
    phrase("Flotation by calculation"),
    phrase("Capsize recovery"),
    phrase("Knockdown recovery"),
    phrase("Wind stiffness"),
    phrase("Detection and removal of water"),
    phrase("Summary"),
)


def crews(results: BoatResults) -> Table:
    report = results.boat
    lines = [(USES[use.sailing], use.category, use.largest_crew) for use in report.uses]
    if len(lines) > 1:
        lines.append((phrase("The boat as a whole"), report.category, report.largest_crew))
    rows = [
        Row(
            [name, category or None, persons(crew.get("C")), persons(crew.get("D"))],
            "total" if number == len(report.uses) else "",
        )
        for number, (name, category, crew) in enumerate(lines)
    ]
    most = phrase("Largest crew in category")
    heads = [words("", 2), Column(phrase("Category with her crew limit"), align="center", width=2)]
    heads += [Column(each, align="center", group=most) for each in "CD"]
    note = phrase(
        "A person weighs 75 kg, and a half is a child. A dash: she does not reach it. "
        "Crews of up to {most} were tried.",
        most=terms.count(report.most_crew_tried),
    )
    notes = [note]
    if any(test.recorded for test in report.tests):
        notes.append(phrase("A recorded test counts only for the crews that its weights cover."))
    if any(
        (use.largest_crew.get(category) or 0) < (crew or 0)
        for use in report.uses
        for category, crew in report.largest_crew.items()
    ):
        notes.append(
            phrase("With more crew than oars or power allow, she needs the sign of 5.3.1.3.")
        )
    return Table("crews", phrase("Category and crew"), heads, rows, notes=notes)


def next_option(_: BoatResults, use: UseResult) -> OptionResult | None:
    """The nearest to the next category, unless it is the one that governs."""
    if use.obstacle is None:
        return None
    wanted = use.obstacle.option, use.obstacle.category
    found = (each for each in use.options if (each.option, each.category) == wanted)
    return next((each for each in found if option_id(each) != option_id(use.governing)), None)


def attained(_: BoatResults, use: UseResult) -> OptionResult | None:
    """The option that gives her her category: not the one that governs, if more is sought."""
    passed = (each for each in (use.governing, *use.options) if each.passed)
    return next((each for each in passed if each.category == use.category), None)


def falls_short(_: BoatResults, option: OptionResult, *clauses: str) -> bool:
    return any(not check.passed and check.clause.startswith(clauses) for check in option.checks)


def obstacles(_: BoatResults, use: UseResult) -> list[Words]:
    said: list[Words] = []
    for check in use.obstacle.checks if use.obstacle else ():
        limit, value = judged(check)
        found: Words = OUTCOMES[check.passed]
        if check.passed is False and limit and value:
            found = phrase(
                "{value}, where {limit} is required",
                value=terms.with_unit(value, check.unit),
                limit=terms.with_unit(limit, check.unit),
            )
        values: dict[str, Words] = {"title": check.title, "clause": check.clause, "found": found}
        said.append(Phrase("{title} ({clause}): {found}.", values))
    return said


def options(_: BoatResults, use: UseResult) -> Table:
    rows = []
    for each in use.options:
        failed, open_ = (
            ", ".join(dict.fromkeys(c.clause for c in each.checks if c.passed is outcome))
            for outcome in (False, None)
        )
        cells: list[Cell] = [Figure(each.option, 0), each.category, OUTCOMES[each.passed]]
        chosen = option_id(each) == option_id(use.governing)
        cells += [persons(each.largest_crew), failed, open_]
        rows.append(Row(cells, "total" if chosen else ""))
    heads = [Column(phrase("Option"), align="center"), Column(phrase("Category"), align="center")]
    heads += [words(phrase("Result"), 2.2), Column(phrase("Largest crew"), None, "center", 1.3)]
    heads += [words(phrase("Clauses not met"), 2.4), words(phrase("Clauses not evaluated"), 2.4)]
    note = phrase("The result is with her crew limit. The option in bold is the one that governs.")
    caption = listed([USES[use.sailing], phrase("the options that are open to her")], ": ")
    return Table(f"options:{use.sailing}", caption, heads, rows, notes=[note])


def barred(_: BoatResults, use: UseResult) -> list[Words]:
    return [
        listed([listed([phrase("Option"), Figure(each.option, 0)], " "), each.reason], ": ")
        for each in use.barred
    ]


def requirements(_: BoatResults, option: OptionResult) -> Table:
    caption = of_option(phrase("Requirements"), option)
    waived = [listed([phrase("Not asked of her"), each], ". ") for each in option.waived]
    return checks(f"requirements:{option_id(option)}", caption, option.checks, waived)


def checks(
    name: str, caption: Words, listing: Sequence[BoatCheck], further: Sequence[Words] = ()
) -> Table:
    rows, noted = [], dict[str, tuple[Phrase, list[str]]]()
    for number, check in enumerate(listing, start=1):
        figures: Sequence[Cell] = judged(check)
        if check.limit is None and check.value is None:
            figures = "", ""
        cells = [Figure(number, 0), check.title, check.clause, UNITS.get(check.unit, ""), *figures]
        rows.append(Row([*cells, OUTCOMES[check.passed]], "" if check.passed else "failed"))
        for note in check.note_phrases:
            noted.setdefault(str(note), (note, []))[1].append(str(number))
    heads = [NUMBER, words(phrase("Requirement"), 7.6), words(phrase("Clause"), 1.4)]
    heads += [Column(phrase("Unit"), align="center", width=1.6), Column(phrase("Limit"), width=1.6)]
    heads += [Column(phrase("Value"), width=1.5), words(phrase("Result"), 2.7)]
    notes = [
        Phrase("({numbers}) {note}", {"numbers": ", ".join(numbers), "note": note})
        for note, numbers in noted.values()
    ]
    return Table(name, caption, heads, rows, notes=[*notes, *further])


def sheets_judged(_: BoatResults, option: OptionResult) -> list[str]:
    """A worksheet that is asked of her but has no working is found among her requirements."""
    return [f"judged:{check.worksheet}" for check in option.checks]


def worksheets(_: BoatResults, outline: Outline) -> Table:
    """Templates mark the worksheets that each part `answers`."""
    rows = []
    for number, title in enumerate(WORKSHEETS, start=1):
        place: list[Cell] = [phrase("not needed for her result"), ""]
        if answer := outline.answers.get(str(number)) or outline.answers.get(f"judged:{number}"):
            place = [
                answer.place,
                Markup('<a class="page-of" href="#{}"></a>').format(answer.anchor),
            ]
        rows.append(Row([Figure(number, 0), title, *place]))
    heads = [NUMBER, words(phrase("Subject"), 7), words(phrase("Where"), 5)]
    heads.append(Column(phrase("Page"), width=1.1))
    return Table("worksheet-list", phrase("The worksheets of Annex H"), heads, rows)
