"""Appendix 1, 3.6.2.8: blank forms, with her constants entered."""

from booklet.document import vocabulary
from booklet.document.facts.ship import has_least_kg
from booklet.document.kinds.moored import is_moored
from booklet.document.manual.arithmetic import shown
from booklet.document.manual.masses import FIXED, SURFACE_HEADS, TANK_HEADS, design_moments
from booklet.document.manual.weather import heels, lever_table
from booklet.document.table import NAMED, Cell, Column, Row, Table, as_form, unit_of, words
from booklet.document.tables import loads
from booklet.document.tables.draughts import mark_places
from booklet.document.tables.loads import MASS_HEADS
from booklet.quantities import QUANTITIES
from booklet.results import Results
from booklet.text import Phrase, Symbol, phrase

__all__ = ["blank_forms"]

FREE_LINES, TANK_LINES = 20, 12
STEPS = [
    ("displacement", "Δ = Σm"),
    *(("lcg", "LCG = ΣM_x / Δ"), ("tcg", "TCG = ΣM_y / Δ"), ("kg", "KG = ΣM_z / Δ")),
    *(("free_surface_correction", "δh = ΣM_fs / Δ"), ("kg_corrected", "KG_c = KG + δh")),
    *(("lcb", "LCB (t = 0)"), ("mct", "MCT (t = 0)")),
    *(("trim", "t′ = Δ·(LCG − LCB) / (100·MCT)"), ("trim", "t_0"), ("keel_draught", "d_0")),
    *(("lcb", "LCB"), ("kb", "KB"), ("lcf", "LCF"), ("mct", "MCT")),
    ("trim", "t = t_0 + Δ·(LCG − LCB + (KG − KB)·t_0 / L_pp) / (100·MCT)"),
    ("keel_draught", "d_k = d_0 − (t − t_0)·(LCF − x_m) / L_pp"),
    *(("draught_fore", "d_f = d_k + t/2"), ("draught_aft", "d_a = d_k − t/2")),
    *(("kmt", "KMT"), ("gm", "GM = KMT − KG_c")),
    *(("kg_max", "KG_max (t_0)"), ("kg_max", "KG_max (t_1)"), ("kg_max", "KG_max (t)")),
    ("kg_margin", "δKG = KG_max − KG_c"),
]


def _blank(count: int, *first: Cell) -> Row:
    return Row([*first, *[""] * (count - len(first))], "blank")


def mass_forms(results: Results) -> list[Table]:
    entered = loads.lines([results.light.loads[0], *loads.constants(results)])
    rows = [Row([row.cells[0], *row.cells[2:-1]], "blank") for row in entered]
    rows += [_blank(len(MASS_HEADS))] * FREE_LINES + [
        _blank(len(MASS_HEADS), phrase("Displacement"))
    ]
    forms = [Table("blank-masses", as_form(phrase("Masses")), MASS_HEADS, rows)]

    if results.free_surfaces:
        rows = [_blank(len(TANK_HEADS))] * TANK_LINES
        forms.insert(0, Table("blank-tanks", as_form(phrase("Tanks")), TANK_HEADS, rows))
        design = design_moments(results).items()
        rows = [_blank(4, vocabulary.CONTENTS[name], shown(moment)) for name, moment in design]
        rows += [_blank(4, FIXED), _blank(4, phrase("Total"))]
        forms.append(
            Table("blank-free-surfaces", as_form(phrase("Free surfaces")), SURFACE_HEADS, rows)
        )
    return forms


def _states(results: Results) -> tuple[Phrase, Phrase]:
    """The two in which the method by hand says to check a loading."""
    if is_moored(results):
        return phrase("Full stores"), phrase("Least stores")
    return phrase("Departure"), phrase("Arrival")


def blank_forms(results: Results) -> list[Table]:
    forms = mass_forms(results)
    steps = STEPS + [("kg_min", "KG_min")] * has_least_kg(results)
    rows = [
        _blank(5, QUANTITIES[key].name, Symbol(formula), unit_of(key)) for key, formula in steps
    ]
    at_mark = Symbol("d_m = d_k + t·(x − x_m) / L_pp")
    rows += [_blank(5, name, at_mark, unit_of("draught")) for name, _ in mark_places(results)]
    if results.ice:
        clear = Symbol("d_k − m / (100·TPC)")
        rows.append(_blank(5, phrase("Draught without the ice"), clear, unit_of("draught")))
    rows.append(_blank(5, phrase("Draughts and trim within their limits")))
    heads = [words(NAMED[0].heading, 8.2), words(phrase("Working"), 6.4), NAMED[2]]
    heads += [Column(each, width=1.6) for each in _states(results)]
    forms.append(Table("blank-floating", as_form(phrase("Trim and stability")), heads, rows))

    empty: list[list[Cell]] = [[""] * len(heels(results))] * 3
    caption = as_form(phrase("Corrected righting levers GZ, m"))
    return [*forms, lever_table(results, "blank-levers", caption, empty, style=True)]
