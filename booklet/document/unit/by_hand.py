"""1.4.8.2.5 and 1.4.8.2.14: a unit's worked example, from the printed tables, and her forms."""

import math
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal

from booklet.document import vocabulary
from booklet.document.facts.formulas import written
from booklet.document.manual import forms
from booklet.document.manual.arithmetic import (
    BeyondTheTables,
    Reading,
    Worksheet,
    place,
    rounded,
    shown,
    sine,
)
from booklet.document.manual.example import Example
from booklet.document.manual.floating import centre
from booklet.document.manual.masses import Masses, masses, of_example, printed
from booklet.document.table import (
    NAMED,
    Cell,
    Column,
    Row,
    Table,
    as_form,
    figure,
    quantity_of,
    unit_of,
    words,
)
from booklet.document.tables.cases import kg_margin
from booklet.document.unit import limits, terms
from booklet.document.unit.general import lowered
from booklet.document.unit.tanks import as_counted
from booklet.document.unit.terms import report
from booklet.quantities import Quantity
from booklet.reports.unit import ModeResult
from booklet.results import CaseResult, Results
from booklet.text import Figure, Phrase, Symbol, phrase

__all__ = ["blank_forms", "example", "example_mode", "lowering", "pull_formula"]

ABEAM = {"starboard": 90.0, "port": 270.0}
STEPS: list[tuple[str | Quantity, str]] = [
    *forms.STEPS[:6],
    *(("keel_draught", "d_k"), (terms.LEAST_KM, "KM_min"), ("kg_max", "KG_max")),
    *(("kg_margin", "δKG = KG_max − KG_c"), (terms.LEAST_GM, "GM = KM_min − KG_c")),
    *(("lcb", "LCB"), ("kmt", "KMT"), ("kml", "KML")),
    ("trim", "t = L_pp·(LCG − LCB) / (KML − KG_c)"),
    ("heel", "θ = arctan(TCG / (KMT − KG_c))"),
]


def pull_formula(results: Results) -> Phrase:
    return written("P = T·sin α;     m = P / 9.81")


def lowering(results: Results) -> list[Phrase]:
    """The moment that her legs lose in each mode."""
    legs = results.vessel.unit.legs if results.vessel.unit else None
    return [
        phrase(
            "{mode}: {moment} t·m, for {drop} m.",
            mode=mode.title,
            moment=Figure(legs.mass * mode.legs_lowered, 1),
            drop=Figure(mode.legs_lowered, 2),
        )
        for mode in lowered(results)
        if legs
    ]


def example_mode(results: Results) -> ModeResult | None:
    regime = results.example and results.example.regime
    service = next((each.service for each in results.regimes if each.id == regime), None)
    return next((mode for mode in report(results).modes if mode.id == service), None)


def example(results: Results) -> Example | None:
    """None if she has no loading at sea, or it lies outside the tables."""
    case, mode, sheet = results.example, example_mode(results), Worksheet()
    if case is None or mode is None:
        return None
    try:
        loaded = masses(as_counted(results), case)
        draught, corrected, in_hand = _stability(results, case, mode, loaded, sheet)
    except BeyondTheTables:
        return None
    conclusion = phrase("The corrected KG exceeds the permissible one: she must not be so loaded.")
    if in_hand >= 0:
        conclusion = phrase(
            "The corrected KG is {margin} m below the permissible: her stability is sufficient.",
            margin=shown(in_hand),
        )
    found = Example(
        [conclusion], [*loaded.tables, ("example-floating", phrase("Trim and stability"), sheet)]
    )
    with suppress(BeyondTheTables):  # the verdict stands without the curve
        found.parts.append(_levers(results, case, mode, draught, corrected))
    return found


def _stability(
    results: Results, case: CaseResult, mode: ModeResult, loaded: Masses, sheet: Worksheet
) -> tuple[Decimal, Decimal, Decimal]:
    """Her draught, her corrected KG and its margin."""
    size = results.vessel.dimensions
    mass, (lcg, tcg, _), corrected = centre(case, loaded, sheet)
    table = limits.allowable(results, mode, 0.0)
    column = place(table, "KG_max", vocabulary.regime(results, case.regime or mode.id))
    reading = sheet.enter(table, "Δ", mass, needs=column)
    draught = sheet.read("keel_draught", reading, direct=case.draught + size.keel_thickness)
    km = sheet.extreme(terms.LEAST_KM, min, reading.ends(place(table, terms.LEAST_KM.symbol)))
    kg_max = sheet.extreme("kg_max", min, reading.ends(column), case.kg_max)
    in_hand = sheet.work(
        "kg_margin", kg_max - corrected, "{} − {}", kg_max, corrected, direct=kg_margin(case)
    )
    sheet.work(terms.LEAST_GM, km - corrected, "{} − {}", km, corrected, direct=case.gm)
    even = reading
    if not mode.legs_lowered:
        even = sheet.enter(limits.hydrostatics(results, 0.0), "Δ", mass)
    lcb, kmt, kml = sheet.read("lcb", even), sheet.read("kmt", even), sheet.read(terms.KML, even)
    if min(kmt, kml) > corrected:
        lpp, across = printed("lpp", size.lpp), tcg / (kmt - corrected)
        trim, operands = lpp * (lcg - lcb) / (kml - corrected), (lpp, lcg, lcb, kml, corrected)
        sheet.work("trim", trim, "{}·({} − {}) / ({} − {})", *operands, direct=case.trim)
        heel = Decimal(math.degrees(math.atan(across)))
        sheet.work("heel", heel, "arctan({} / ({} − {}))", tcg, kmt, corrected, direct=case.heel)
    return draught, corrected, in_hand


def _levers(
    results: Results, case: CaseResult, mode: ModeResult, draught: Decimal, corrected: Decimal
) -> Table:
    """Abeam, where the program's own curve is at hand to compare."""
    table = limits.levers(results, mode)
    curve = next(each for each in case.curves if each.side == case.side)
    azimuth = ABEAM[curve.side] if ABEAM[curve.side] in report(results).azimuths else 90.0
    own = [row for row in table.rows if row.cells[1] == figure(terms.AZIMUTH, azimuth)]
    reading = Reading.enter(replace(table, rows=own), 0, draught)
    direct = {lever.heel: lever.gz for lever in curve.gz}
    columns: dict[float, list[Cell]] = {}
    for number, heel in enumerate(filter(None, report(results).heels), start=3):
        with suppress(BeyondTheTables):  # past the end of the curve
            kn, lost = reading.read(number), rounded(corrected * sine(heel), 3)
            columns[heel] = [*map(shown, (kn, lost, kn - lost)), figure("gz", direct.get(heel))]
    if not columns:
        raise BeyondTheTables
    names = Symbol("KN"), Symbol("KG_c·sin φ"), Symbol("GZ"), phrase("Computed")
    rows = [Row(cells) for cells in zip(names, *columns.values(), strict=True)]
    heads = [words(Symbol("φ"), 2.8), *(Column(terms.degrees(heel)) for heel in columns)]
    title = phrase("Levers toward χ = {azimuth}°, m", azimuth=Figure(azimuth, 0))
    return Table("example-levers", of_example(title), heads, rows)


def blank_forms(results: Results) -> list[Table]:
    rows = [
        Row([quantity_of(key).name, Symbol(formula), unit_of(key), "", ""], "blank")
        for key, formula in STEPS
    ]
    heads = [words(NAMED[0].heading, 8.2), words(phrase("Working"), 5), NAMED[2]]
    heads += [Column(phrase("Before"), width=1.6), Column(phrase("After"), width=1.6)]
    caption = as_form(phrase("Trim and stability"))
    return [*forms.mass_forms(as_counted(results)), Table("blank-floating", caption, heads, rows)]
