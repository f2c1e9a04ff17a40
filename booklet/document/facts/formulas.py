"""Formulas whose constants take the document's decimal sign."""

import re

from booklet.results import Results
from booklet.text import Figure, Phrase, Words

__all__ = ["acceleration_formula", "roll_formulas", "wind_formula"]


def written(formula: str, **values: Words) -> Phrase:
    def named(match: re.Match[str]) -> str:
        name = f"constant{len(values)}"
        values[name] = Figure(float(match[0]), len(match[1]))
        return f"{{{name}}}"

    return Phrase(re.sub(r"\d+\.(\d+)", named, formula), values)


def wind_formula(results: Results) -> Phrase:
    gust = Figure(1 + results.wind.gustiness, 2)
    return written("l_w1 = p_v·A_v·z_v / (1000·9.81·Δ);     l_w2 = {gust}·l_w1", gust=gust)


def roll_formulas(results: Results) -> list[Phrase]:
    return [
        written(
            "θ_1r = 109·k·X_1·X_2·√(r·S);     r = 0.73 + 0.6·(KG_c − d)/d;     C_b = ∇ / (L_wl·B·d)"
        ),
        written("T = 2·c·B / √GM;     c = 0.373 + 0.023·B/d − 0.043·L_wl/100"),
    ]


def acceleration_formula(results: Results) -> Phrase:
    return written("K* = 0.3·c²·B / (0.0105·h_0·k_θ·θ_1r)")
