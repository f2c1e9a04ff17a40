"""The validation as a PDF, in the booklet's style."""

import re
from functools import partial

from booklet.document.layout import complaints_fail, laid_out
from booklet.document.speaker import Speaker, date
from booklet.document.table import NUMBER, Cell, Column, Row, Table, words
from booklet.document.templating import Composition, run_alone
from booklet.quantities import UNITS
from booklet.text import Figure, Phrase, Symbol, phrase
from booklet.validation.evidence import TOLERANCES, Compared, Outcome, Validation

DISAGREES = phrase("DOES NOT AGREE")


def report_bytes(validation: Validation, lang: str) -> bytes:
    with complaints_fail(own_material=False):
        return bytes(laid_out(composed(validation, lang).html).write_pdf())


def composed(validation: Validation, lang: str) -> Composition:
    speaker = Speaker(lang)
    names = {
        "title": phrase("Validation of the program"),
        "stamps": [] if validation.agrees else [DISAGREES],
        "results": validation,
        "craft": None,
        "vessel": {"document": {"id": validation.source, "revision": "", "date": validation.date}},
        "installation": _installation(validation),
        "summary": _summary(validation),
        "tolerances": _tolerances(),
        "figures": partial(_figures, speaker),
        "written": partial(_written, speaker),
    }
    return run_alone("validation/report.html", speaker, names)


def _written(speaker: Speaker, formula: str) -> Symbol:
    return Symbol(re.sub(r"(?<=\d)\.(?=\d)", speaker.decimal_sign, formula))


def _verdict(*, agrees: bool) -> Phrase:
    return phrase("agrees") if agrees else DISAGREES


def _installation(validation: Validation) -> Table:
    libraries = ", ".join(f"{name} {version}" for name, version in validation.libraries.items())
    rows = [
        Row([phrase("Version of the program"), f"stability-booklet {validation.program}"]),
        Row([phrase("Digest of its source files"), validation.source]),
        Row([phrase("Libraries"), libraries]),
        Row([phrase("Operating system"), validation.system]),
        Row([phrase("Date"), date(validation.date)]),
    ]
    return Table("installation", phrase("The installation"), [words(""), words("", 1.6)], rows)


def _summary(validation: Validation) -> Table:
    columns = [
        NUMBER,
        words(phrase("Test case"), 9),
        Column(phrase("Figures"), width=1.3),
        Column(phrase("Agreement"), align="center", width=2.8),
    ]
    rows = [
        Row(
            [
                f"2.{number}",
                each.case.title,
                Figure(len(each.figures), 0),
                _verdict(agrees=each.agrees),
            ],
            "" if each.agrees else "failed",
        )
        for number, each in enumerate(validation.outcomes, start=1)
    ]
    return Table("summary", phrase("Test cases"), columns, rows)


def _tolerances() -> Table:
    columns = [
        words(phrase("Figures"), 4.6),
        Column(phrase("Tolerance"), width=1.2),
        words(phrase("Where it comes from"), 6),
    ]
    rows = [
        Row([each.subject, Figure(each.amount, _places(each.amount)), each.reason])
        for each in TOLERANCES
    ]
    return Table("tolerances", phrase("Tolerances"), columns, rows)


def _places(amount: float) -> int:
    return len(f"{amount:f}".rstrip("0").partition(".")[2])


def _figures(speaker: Speaker, outcome: Outcome) -> Table:
    columns = [
        words("", 1.5),
        words(phrase("Closed form"), 4.9),
        Column(align="center", width=2.1),
        Column(phrase("Expected"), width=1.9),
        Column(phrase("Computed"), width=1.9),
        Column(phrase("Difference"), width=1.5),
        Column(phrase("Tolerance"), width=1.5),
        Column(phrase("Agreement"), align="center", width=2.5),
    ]
    rows = [Row(_cells(speaker, each), "" if each.agrees else "failed") for each in outcome.figures]
    return Table(f"figures:{outcome.case.id}", outcome.case.title, columns, rows)


def _cells(speaker: Speaker, figure: Compared) -> list[Cell]:
    numbers = figure.expected, figure.result, figure.difference, figure.tolerance
    return [
        Symbol(figure.symbol),
        _written(speaker, figure.formula),
        UNITS[figure.unit] if figure.unit else "",
        *(None if each is None else Figure(each, figure.decimals) for each in numbers),
        _verdict(agrees=figure.agrees),
    ]
