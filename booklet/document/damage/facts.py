"""What the damage instruction says of this ship."""

from collections.abc import Iterable

from booklet.document.damage.common import flooded, information, keel_draughts, named
from booklet.document.facts.formulas import written
from booklet.document.table import figure
from booklet.document.tables.cases import floated_case
from booklet.document.vocabulary import NOT_SUPPLIED, coded
from booklet.reports.damage import Graphs
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    *("example", "formula", "harmful", "heading_of", "key_of", "lost", "needless", "ranges"),
    *("righted", "verdict", "worked_on"),
]

FORMULAS = {
    "reserve": "δGM = GM − GM_min",
    "hold": "μ = 0.98 − m·χ·(0.98 − μ_c) / V",
    "containers": "μ = 0.98 − K_a·K_h·(0.98 − μ_c)",
    "compartment": "μ = Σ μ·V / Σ V",
    "factor": "F = ρ·v·(d − z) − ρ·i",
    "righting": "δ(δGM) = F / Δ;     δl = |M_y| / Δ",
}


def formula(results: Results, name: str) -> Phrase:
    return written(FORMULAS[name])


def key_of(results: Results, graphs: Graphs) -> str:
    return flooded(graphs.compartments)


def heading_of(results: Results, graphs: Graphs) -> Words:
    return named(results, graphs.compartments)


def worked_on(results: Results, graphs: Graphs) -> bool:
    example = information(results).example
    return example is not None and example.compartments == graphs.compartments


def _keys(every: Iterable[Graphs]) -> str:
    return "; ".join(flooded(each.compartments) for each in every)


def lost(results: Results) -> str:
    return _keys(each for each in information(results).graphs if each.lost)


def needless(results: Results) -> str:
    every = information(results).graphs
    return _keys(each for each in every if each.always_afloat and each.always_stable)


def harmful(results: Results) -> str:
    """The ballast tanks that lower her GM, at any draught and either filling."""
    factors = information(results).factors
    return ", ".join(dict.fromkeys(f.tank for f in factors if min(f.half_full, f.full) <= 0))


def ranges(results: Results) -> dict[str, Words]:
    own, draughts = information(results), keel_draughts(results)
    return {
        "least": Figure(draughts[0], 2),
        "greatest": Figure(draughts[-1], 2),
        "aft": Figure(own.trims[0], 2),
        "fore": Figure(own.trims[-1], 2),
        "booklet": own.booklet or NOT_SUPPLIED,
    }


def example(results: Results) -> dict[str, Words | None]:
    own = information(results).example
    assert own is not None
    case = floated_case(results, own.case)
    flood = (*own.compartments, *own.tanks)
    direct = next(each for each in results.floodings[0].floodings if each.flood == flood)
    needed = max(own.least_gm[1] or 0.0, own.intact_gm)

    def rounded(value: float | None, decimals: int) -> Words:
        return "—" if value is None else Figure(value, decimals)

    return {
        "name": case.name,
        "spaces": flooded(flood),
        "key": flooded(own.compartments),
        "displacement": Figure(case.displacement, 0),
        "draught": Figure(case.upright.draught + results.vessel.dimensions.keel_thickness, 2),
        "trim": Figure(case.upright.trim, 2),
        "gm": Figure(case.gm, 2),
        **{name: Figure(value, 2) for name, value in vars(own.band).items()},
        "needed": Figure(needed, 2),
        "reserve": rounded(own.reserves[1], 2),
        "half": Figure((own.reserves[1] or 0.0) / 2, 3),
        "heel": rounded(own.heel, 0),
        "direct_heel": rounded(direct.heel and abs(direct.heel), 1),
        "direct_reserve": rounded(direct.stability_reserve, 2),
    }


def verdict(results: Results) -> dict[str, Phrase]:
    """The colours of the example's two boxes."""
    own = information(results).example
    assert own is not None
    draught = floated_case(results, own.case).upright.draught

    def colour(met: list[bool]) -> Phrase:
        if all(met):
            return phrase("green")
        return phrase("green with a red corner") if any(met) else phrase("red")

    return {
        "buoyancy": colour([draught <= each for each in own.deepest]),
        "stability": colour([each is not None and each >= 0 for each in own.reserves]),
    }


def righted(results: Results) -> dict[str, Words | None]:
    own = information(results).example
    assert own is not None
    assert own.righting is not None
    righting, factor = own.righting, own.righting.factor
    tank = next(each for each in results.vessel.tanks if each.key == factor.tank)
    return {
        "tank": coded(tank.id, tank.title),
        "half_full": Figure(factor.half_full, 0),
        "full": Figure(factor.full, 0),
        "moment": Figure(abs(factor.moment), 0),
        "displacement": example(results)["displacement"],
        "gained": figure("gm", righting.reserve_gained),
        "lever": figure("gz", righting.lever_gained),
        "heel": "—" if righting.heel is None else Figure(righting.heel, 0),
    }
