"""The tables of the comparison's PDF."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from itertools import groupby

from booklet.boat_results import AnyResults
from booklet.document import vocabulary
from booklet.document.speaker import date
from booklet.document.table import Cell, Column, Row, Table, column, figure, words
from booklet.document.tables.cases import kg_margin
from booklet.language import Language, say
from booklet.quantities import UNITS
from booklet.results import AnyCase, Results
from booklet.revision.changes import Change, Comparison
from booklet.revision.redline import redlined
from booklet.revision.verdicts import case_title, tightest
from booklet.revision.wording import stating
from booklet.text import Figure, Phrase, Symbol, Text, Words, phrase

OLD, NEW = phrase("Old"), phrase("New")
UNIT = Column(phrase("Unit"), align="center", width=1.3)
FIGURES = (UNIT, Column(OLD, width=1.25), Column(NEW, width=1.25), Column(Symbol("±"), width=1.1))
QUANTITY = phrase("Quantity")
LISTING = (words(QUANTITY, 7.5), *(replace(each, width=1.5) for each in FIGURES))
INTERPOLATED = phrase(
    "Tables are compared only where both have figures. Where their rows differ, one is "
    "interpolated, and a difference within the error of that interpolation is no change."
)
WHERE = phrase(
    "Where: d is the moulded draught, t the trim and z_l the level, in metres; Δ is the "
    "displacement in tonnes, and θ the heel in degrees."
)
# Where one criterion or opening leaves its table, beside a change of its figures.
MINOR = re.compile(r"\.by_(criterion|opening)\..*\.dash$")
DASH = phrase("A dash is a figure that one booklet does not give, as an angle that is not reached.")


def _unit(change: Change) -> Cell:
    return UNITS.get(change.quantity.unit, "") if change.quantity else ""


def _signed(difference: Figure | None) -> Cell:
    if difference is None:
        return ""
    return vocabulary.listed(["+" * (difference.value > 0), difference], "")


def _figures(change: Change) -> list[Cell]:
    return [_unit(change), *change.shown, _signed(change.difference)]


def _listed(change: Change) -> Row:
    name = vocabulary.listed([change.name, stating(change.at)]) if change.at else change.name
    return Row([name, *_figures(change)])


def _grouped(changes: Iterable[Change], row: Callable[[Change], Row]) -> list[Row]:
    groups: dict[str, list[Change]] = {}
    for change in changes:
        groups.setdefault(repr(change.group), []).append(change)
    return [
        each for own in groups.values() for each in (Row([own[0].group], "heading"), *map(row, own))
    ]


def _is_worse(change: Change) -> bool:
    if change.worse is not None:
        return change.worse
    if change.path.endswith((".complies", ".passed", ".accepted", ".agrees")):
        return change.new is not True and change.shown[1] is not None
    return not change.new if change.path == "complies" else bool(change.new)


@dataclass(frozen=True)
class Listings:
    old: AnyResults
    new: AnyResults
    comparison: Comparison
    languages: tuple[Language, ...]

    def booklets(self) -> Table:
        def cells(results: AnyResults) -> list[Cell]:
            document, stamps = results.vessel.document, vocabulary.stamps(results)
            verdict = [phrase("complies")] * results.complies
            return [
                vocabulary.craft(results),
                document.id,
                document.revision,
                date(document.date) if document.date else None,
                results.vessel.rules if results.kind == "boat" else ", ".join(results.vessel.books),
                results.program,
                vocabulary.listed([*verdict, *stamps], "; "),
            ]

        names = [phrase("Name of ship"), phrase("Identification number"), phrase("Revision")]
        names += [phrase("Date"), phrase("Edition of the Rules"), phrase("Version of the program")]
        names.append(phrase("Conclusion"))
        rows = [Row(each) for each in zip(names, cells(self.old), cells(self.new), strict=True)]
        heads = [words(""), words(OLD), words(NEW)]
        return Table("booklets", phrase("The two booklets"), heads, rows)

    def verdicts(self) -> Table:
        rows = _grouped(
            self.comparison.of("verdict"),
            lambda change: Row([change.name, *change.shown], "failed" if _is_worse(change) else ""),
        )
        heads = [words("", 2), words(OLD, 1.2), words(NEW, 1.2)]
        notes = [
            phrase("The new booklet is PRELIMINARY. {reason}", reason=reason)
            for reason in (() if self.new.kind == "boat" else self.new.lightship.awaited)
        ]
        return Table("verdict-list", phrase("Verdicts that changed"), heads, rows, notes=notes)

    def margins(self) -> Table:
        rows = []
        for change, count in tightest(self.comparison.of("margin")):
            case = getattr(change.group, "tag", change.group)
            cells = [change.name, case, *_figures(change), Figure(count, 0)]
            rows.append(Row(cells, "failed" if change.new < 0 else ""))
        heads = [words(phrase("Criterion"), 6), words(phrase("Loading condition"), 2.5)]
        heads += [replace(each, group=phrase("Margin")) for each in FIGURES]
        heads.append(Column("n", width=0.5))
        note = phrase(
            "A margin is by how much a value clears its limit. It shrank in n conditions; shown "
            "is the one that is left with the least."
        )
        return Table("margin-list", phrase("Margins that shrank"), heads, rows, notes=[note])

    def inputs(self) -> Table:
        rows = _grouped(
            self.comparison.of("input"),
            lambda change: Row([change.name, _unit(change), *self._versions(change)]),
        )
        # What was only added leaves the old column nearly empty.
        lengths = [sum(len(str(row.cells[n])) for row in rows if not row.style) for n in (2, 3)]
        share = min(max(lengths[0] / sum(lengths), 0.3), 0.7)
        heads = [words("", 4), replace(UNIT, width=1.1)]
        heads += [words(OLD, 7.5 * share), words(NEW, 7.5 * (1 - share))]
        note = phrase("A dash: not given. After # stands the checksum of a file’s contents.")
        return Table("input-list", phrase("Inputs that changed"), heads, rows, notes=[note])

    def _versions(self, change: Change) -> tuple[Words | None, Words | None]:
        old, new = change.shown
        if not (isinstance(old, Text) and isinstance(new, Text)):
            return old, new
        if all(say(old, each) == say(new, each) for each in self.languages):
            old, new = Text(old.en, old.ru), Text(new.en, new.ru)  # it is the other that changed
        return redlined(old, new)

    def ship(self) -> Table:
        rows = _grouped(self.comparison.of("ship"), _listed)
        return Table("ship-list", phrase("Results that changed"), LISTING, rows)

    def options(self) -> Table:
        """Of a boat, whose options take the place of a ship's tables."""
        rows = _grouped(self.comparison.of("case", "table"), _listed)
        return Table("option-list", phrase("Conditions and options that changed"), LISTING, rows)


@dataclass(frozen=True)
class Tables(Listings):
    """With those that only a ship has."""

    old: Results
    new: Results

    def details(self) -> list[Table]:
        """One for each case. A criterion that only repeats a figure, as GM, is left out."""
        tables = []
        for number, (title, own) in enumerate(
            groupby(self.comparison.of("case"), lambda c: c.group)
        ):
            rows, seen = [], set()
            for change in own:
                figures = tuple(map(str, change.shown))
                if not (change.path.endswith(".value") and figures in seen):
                    rows.append(_listed(change))
                if not change.path.endswith((".value", ".limit")):
                    seen.add(figures)
            tables.append(Table(f"details:{number}", title, LISTING, rows))
        return tables

    def cases(self) -> Table:
        """Every case, so that those that did not change are seen not to have."""
        earlier, later = ({case.id: case for case in each.cases} for each in (self.old, self.new))
        keys = ("displacement", "kg_corrected", "gm", "kg_margin")

        def read(case: AnyCase | None, key: str) -> Cell:
            if case is None:
                return ""
            return figure(key, kg_margin(case) if key == "kg_margin" else getattr(case, key))

        rows = []
        for name, case in (later | earlier | later).items():
            pair = earlier.get(name), later.get(name)
            cells = [read(each, key) for key in keys for each in pair]
            rows.append(Row([case_title(case), *cells], "" if case.complies else "failed"))
        heads = [words(phrase("Loading condition"), 6.5)]
        for each in map(column, keys):
            group = vocabulary.listed([each.heading, each.unit or ""])
            heads += [Column(OLD, group=group), Column(NEW, group=group)]
        notes = []
        if anew := [name for name in later if self.comparison.find(f"cases.{name}.ballast")]:
            notes.append(
                phrase(
                    "The program chose other ballast tanks for these conditions, which accounts "
                    "for a part of their change: {cases}.",
                    cases=", ".join(anew),
                )
            )
        return Table("case-list", phrase("Typical loading conditions"), heads, rows, notes=notes)

    def _summaries(self, name: str, caption: Phrase, *, limits: bool) -> Table:
        def row(change: Change) -> Row:
            decimals = change.quantity.decimals if change.quantity else 0
            ends = [_signed(Figure(end, decimals)) or "" for end in change.spread or ()]
            spread = vocabulary.listed(ends[:1] if len({*map(str, ends)}) == 1 else ends, " … ")
            where = stating(change.at, units=False) if change.at else ""
            return Row([change.name, _unit(change), *change.shown, where, spread])

        own = [
            change
            for change in self.comparison.of("table")
            if change.path.startswith("limits.") == limits and not MINOR.search(change.path)
        ]
        most = phrase("Where it changed most")
        heads = [words(QUANTITY, 5), replace(UNIT, width=1.4)]
        heads += [Column(OLD, width=1.2, group=most), Column(NEW, width=1.2, group=most)]
        heads += [Column(align="left", width=3.4, group=most)]
        heads.append(Column(phrase("All its changes"), width=2.2))
        notes = [WHERE, INTERPOLATED, *[DASH] * any(None in change.shown for change in own)]
        return Table(name, caption, heads, _grouped(own, row), notes=notes)

    def resulting_limit_changed(self) -> bool:
        paths = (change.path for change in self.comparison.of("table"))
        return any(re.fullmatch(r"limits\.[^.]*(\.kg_max.*)?", path) for path in paths)

    def limits(self) -> Table:
        caption = phrase("Permissible KG, and that of each criterion")
        return self._summaries("limit-list", caption, limits=True)

    def others(self) -> Table:
        return self._summaries("table-list", phrase("Tables that changed"), limits=False)
