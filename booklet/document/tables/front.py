"""The tables before the first chapter, and the closing one."""

from collections.abc import Sequence

from markupsafe import Markup

from booklet.boat_results import AnyResults
from booklet.document import vocabulary
from booklet.document.facts.ship import at_sea, design_moment, from_keel, trim_range
from booklet.document.outline import Outline
from booklet.document.speaker import date
from booklet.document.table import NAMED, NUMBER, Cell, Column, Row, Table, figure, unit_of, words
from booklet.results import Results
from booklet.text import Figure, Phrase, phrase

__all__ = ["bridge_limits", "conformity", "familiarization", "revisions", "sources"]

SIGNATURES = 18


def bridge_limits(results: Results) -> Table:
    vessel, limits, summer = results.vessel, results.vessel.operating_limits, results.summer
    trims = vocabulary.listed([Figure(trim, 2) for trim in trim_range(results)], " … ")
    angles = [case.flooding_angle for case in at_sea(results) if case.flooding_angle is not None]
    draughts = [
        (phrase("Greatest draught amidships, summer"), vessel.dimensions.summer_draught),
        (phrase("Greatest draught forward"), limits.greatest_draught_fore),
        (phrase("Least draught forward"), limits.least_draught_fore),
        (phrase("Least draught aft"), limits.least_draught_aft),
    ]
    lines: list[tuple[Phrase, str, Cell]] = [
        *((name, "draught", from_keel(results, value)) for name, value in draughts if value),
        (phrase("Trim at sea (negative by the stern)"), "trim", trims),
        (
            phrase("Summer deadweight, on an even keel"),
            "deadweight",
            figure("deadweight", summer.displacement - results.lightship.mass),
        ),
        (
            phrase("Least free surface moment to allow for at sea"),
            "fsm",
            figure("fsm", design_moment(results)),
        ),
        (
            phrase("Least angle of down-flooding in the typical conditions"),
            "heel",
            figure("heel", min(angles, default=None)),
        ),
    ]
    rows = [Row([phrase("Area of navigation"), "", vocabulary.area(vessel.ship.area)])]
    rows += [Row([name, unit_of(key), value]) for name, key, value in lines if value]
    heads = [words("", 8), Column(align="center", width=NAMED[2].width), Column(width=3)]
    return Table("bridge-limits", phrase("Her limits"), heads, rows, notes=[vocabulary.FROM_KEEL])


def sources(results: AnyResults) -> Table:
    listed: Sequence[Cell] = results.vessel.document.sources or [vocabulary.NOT_SUPPLIED]
    rows = [Row([Figure(number, 0), name]) for number, name in enumerate(listed, start=1)]
    caption = phrase("Documents on which this booklet is based")
    return Table("source-list", caption, [NUMBER, words(phrase("Document"), 12)], rows)


def familiarization(results: Results) -> Table:
    heads = [
        words(phrase("Rank"), 2),
        words(phrase("Name"), 3),
        words(phrase("Date"), 1.5),
        words(phrase("Signature"), 2),
    ]
    rows = [Row([""] * len(heads), "signed")] * SIGNATURES
    return Table("signatures", phrase("Record of familiarization"), heads, rows)


def conformity(results: Results, outline: Outline, caption: Phrase | None = None) -> Table:
    rows = []
    for item in results.requirements:
        if answer := outline.answers.get(item.clause):
            page = Markup('<a class="page-of" href="#{}"></a>').format(answer.anchor)
            if any(key.endswith(item.needs) for key in results.not_supplied):
                place = vocabulary.listed(
                    [*filter(None, [answer.place]), vocabulary.NOT_SUPPLIED], ": "
                )
                rows.append(Row([item.clause, item.title, place, page], "failed"))
            else:
                rows.append(Row([item.clause, item.title, answer.place, page]))
        else:
            reason = outline.waivers.get(item.clause)
            lacking = reason is None or reason == vocabulary.NOT_SUPPLIED
            cells: list[Cell] = [item.clause, item.title, reason or phrase("NOT ANSWERED"), ""]
            rows.append(Row(cells, "failed" if lacking else ""))
    heads = [words(phrase("Clause"), 1.15), words(phrase("Subject"), 6.6)]
    heads += [
        words(phrase("Where, or why it does not apply"), 4.6),
        Column(phrase("Page"), width=0.8),
    ]
    return Table("conformity-list", caption or phrase("The items of Appendix 1"), heads, rows)


def revisions(results: AnyResults) -> Table:
    """With the present one, if the file does not list it."""
    document = results.vessel.document
    listed = [(each.id, each.date, each.description) for each in document.revisions]
    if document.revision and document.revision not in [each.id for each in document.revisions]:
        listed.append((document.revision, document.date, None))
    rows = [Row([name, date(day) if day else "", text or ""]) for name, day, text in listed]
    heads = [
        words(phrase("Revision"), 1.2),
        words(phrase("Date"), 3),
        words(phrase("What changed"), 8),
    ]
    return Table("revisions", phrase("Record of revisions"), heads, rows)
