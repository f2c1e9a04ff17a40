"""What the board, the graphs and the tables of the damage document share."""

from collections.abc import Sequence

from booklet.document.vocabulary import coded, listed
from booklet.quantities import Quantity
from booklet.reports.damage import DamageInformation, Family, Graphs
from booklet.results import Outlook, Results
from booklet.text import Figure, Phrase, Words, phrase

BUOYANCY, STABILITY = phrase("Buoyancy reserve"), phrase("Stability reserve")
ALONE, WITH_TANKS = phrase("Alone"), phrase("With tanks")
OUTLOOKS: dict[Outlook, Phrase] = {
    "safe": phrase("safe"),
    "doubtful": phrase("DOUBTFUL"),
    "unsafe": phrase("DANGER"),
    "not evaluated": phrase("NOT EVALUATED"),
}
LEAST_GM = Quantity(phrase("Least corrected metacentric height"), "GM_min", "m", 2, "up")
DEEPEST = Quantity(phrase("Greatest draught before damage"), "d_k", "m", 2, "down")
RESERVE = Quantity(STABILITY, "δGM", "m", 2, "down")
MOMENT = Quantity(phrase("Moment of the volume about the centreplane"), "M_y", "m⁴", 0)
VOLUME = Quantity(phrase("Volume"), "V", "m³", 0)


def information(results: Results) -> DamageInformation:
    assert results.damage is not None
    return results.damage


def flooded(keys: Sequence[str]) -> str:
    return " + ".join(keys)


def named(results: Results, keys: Sequence[str]) -> Words:
    names = {each.key: coded(each.id, each.title) for each in results.vessel.compartments}
    return names[keys[0]] if len(keys) == 1 else flooded(keys)


def keel_draughts(results: Results) -> list[float]:
    keel = results.vessel.dimensions.keel_thickness
    return [each + keel for each in information(results).draughts]


def families(graphs: Graphs) -> list[tuple[Phrase, Family]]:
    return [
        (ALONE, graphs.alone),
        *([(WITH_TANKS, graphs.with_tanks)] if graphs.with_tanks else []),
    ]


def with_permeability(title: Words, permeability: float | None) -> Words:
    if permeability is None:
        return title
    return listed([title, Phrase("μ = {value}", {"value": Figure(permeability, 2)})])
