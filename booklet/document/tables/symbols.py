"""Appendix 1, 3.2: the symbols and their units."""

from collections.abc import Iterable

from booklet.document.facts.ship import has_least_kg, has_wind_pages
from booklet.document.table import (
    NAMED,
    Column,
    Row,
    Table,
    unit_of,
)
from booklet.quantities import QUANTITIES, Quantity
from booklet.results import Results
from booklet.text import Phrase, Symbol, Words, phrase

__all__ = ["symbols"]

# Appendix 1, Table 3.2.1.1: the Register's own symbol, where it differs from the international.
REGISTER_SYMBOLS = {
    **{"lcg": "x_g", "tcg": "y_g", "kg": "z_g", "lcb": "x_c", "kb": "z_c", "lcf": "x_f"},
    **{"kmt": "z_m", "kml": "Z_M", "gm": "h", "gz": "l", "kn": "l_k"},
}
OF_THE_WIND = {
    *("windage_area", "windage_lever", "pressure", "lw1", "lw2", "steady_heel", "gust_heel"),
    *("end_heel", "roll", "a", "b", "k, r, S", "X_1, X_2"),
}
FORMULA_SYMBOLS: list[tuple[Phrase, str, Words]] = [
    (phrase("Uncorrected metacentric height"), "h_0", unit_of("gm")),
    (phrase("Trims of the nearest table, and of the next"), "t_0, t_1", unit_of("trim")),
    (phrase("Draught in the table of the nearest trim"), "d_0", unit_of("draught")),
    (phrase("Abscissa of amidships"), "x_m", unit_of("x")),
    (phrase("Block coefficient"), "C_b", ""),
    (phrase("Inertia coefficient: calculated, and measured"), "c, C", ""),
    (phrase("Factors of the roll amplitude"), "k, r, S", ""),
    (phrase("Factors of the roll amplitude"), "X_1, X_2", ""),
    (phrase("Factor of the acceleration criterion"), "k_θ", ""),
]


def symbol_table(quantities: Iterable[tuple[str, Quantity]], others: Iterable[Row] = ()) -> Table:
    """Each quantity comes with its key, by which the Register's symbol is found."""
    rows = [
        Row([each.name, Symbol(each.symbol), unit_of(each), Symbol(REGISTER_SYMBOLS.get(key, ""))])
        for key, each in quantities
    ]
    register = Column(phrase("In the Rules"), align="center", width=1.3)
    return Table("symbols", phrase("Symbols and units"), (*NAMED, register), [*rows, *others])


def symbols(results: Results) -> Table:
    unused = {"exact_roll", *["kg_min", "k_θ", "h_0"] * (not has_least_kg(results))}
    unused |= set() if has_wind_pages(results) else OF_THE_WIND
    others = [
        Row([name, Symbol(symbol), unit, ""])
        for name, symbol, unit in FORMULA_SYMBOLS
        if symbol not in unused
    ]
    return symbol_table((pair for pair in QUANTITIES.items() if pair[0] not in unused), others)
