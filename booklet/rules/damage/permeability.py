"""9.2 of the standard's instruction: the permeability of a loaded hold, and its error."""

from collections.abc import Iterator, Sequence

import numpy as np

from booklet.reports.damage import Band, TabulatedCargo
from booklet.text import phrase
from booklet.vessel.cargo_keys import CargoKeys, CargoKind

EMPTY = 0.98  # 9.2.1
IN_CONTAINERS = 0.7  # 9.2.2, of an unknown cargo
OF_THE_HOLD = {"empty-containers": 0.97, "empty-vehicles": 0.95}  # 9.2.2, 9.2.4
ERRORS = ((0.4, 0.0), (0.7, 0.1), (0.8, 0.1), (1.0, 0.0))  # 9.2.5

# Table 1: stowage factors in m³/t, and the permeability at each.
CARGOES = {
    kind: TabulatedCargo(kind, title, factors, permeabilities)
    for kind, title, factors, permeabilities in (
        ("heavy-equipment", phrase("Heavy equipment in cases"), (2.5,), (0.89,)),
        ("light-equipment", phrase("Light equipment in cases"), (5.0,), (0.93,)),
        ("cable", phrase("Cable on reels"), (0.85,), (0.50,)),
        ("wire-rope", phrase("Wire rope in coils"), (2.0,), (0.55,)),
        ("firebrick", phrase("Firebrick in cases"), (1.15,), (0.71,)),
        ("newsprint", phrase("Newsprint in rolls"), (2.3,), (0.55,)),
        ("asbestos", phrase("Asbestos in bags"), (1.2, 2.1), (0.69, 0.82)),
        ("eggs", phrase("Eggs in cases"), (2.7,), (0.45,)),
        ("cement", phrase("Cement in bags"), (0.99,), (0.63,)),
        ("cork", phrase("Cork in bales"), (5.0, 11.7), (0.52, 0.52)),
        ("cotton", phrase("Pressed cotton cloth in bales"), (1.9,), (0.32,)),
        ("jute", phrase("Jute in bales"), (1.6, 3.0), (0.55, 0.75)),
        ("wool", phrase("Wool in bales"), (4.4,), (0.3,)),
        ("leather", phrase("Leather in bales"), (2.8,), (0.3,)),
        ("silk", phrase("Silk in bales"), (2.2,), (0.3,)),
        ("rubber", phrase("Rubber in bales"), (1.6,), (0.4,)),
        ("rice", phrase("Rice in bags"), (1.45,), (0.52,)),
        ("sugar", phrase("Sugar in bags"), (1.3,), (0.56,)),
        ("flour", phrase("Flour in bags"), (1.45,), (0.25,)),
        ("coffee", phrase("Coffee in bags"), (1.6,), (0.42,)),
        ("peas", phrase("Peas in bags"), (1.5,), (0.55,)),
        ("tobacco", phrase("Tobacco in bales"), (2.0, 4.6), (0.57, 0.81)),
        ("tea", phrase("Tea in chests"), (2.0, 3.5), (0.68, 0.82)),
        ("citrus", phrase("Citrus fruit in cases"), (2.4,), (0.60,)),
        ("dried-fruit", phrase("Dried fruit in cases"), (2.0,), (0.58,)),
        ("meat", phrase("Meat in carcasses"), (2.6,), (0.66,)),
        ("poultry", phrase("Poultry in cases"), (2.6,), (0.60,)),
        ("canned-food", phrase("Canned food in cases"), (1.36,), (0.3,)),
        ("butter", phrase("Butter in cases"), (2.7,), (0.45,)),
        ("paint-in-drums", phrase("Paint in drums"), (0.7,), (0.3,)),
        ("paint-in-cans", phrase("Paint in cans"), (1.0,), (0.3,)),
        ("chilled-fish-in-pounds", phrase("Chilled fish in pounds"), (1.35,), (0.3,)),
        ("salt-fish", phrase("Salt fish in pounds"), (1.3,), (0.35,)),
        ("chilled-fish-in-boxes", phrase("Chilled fish in boxes"), (1.7,), (0.45,)),
    )
}


def keys_of(cargo: CargoKind | CargoKeys) -> CargoKeys:
    return CargoKeys(kind=cargo) if isinstance(cargo, str) else cargo


def misfits(cargo: CargoKeys) -> Iterator[str]:
    """Each with its cure."""
    row = CARGOES.get(cargo.kind or "")
    if cargo.kind in OF_THE_HOLD:
        if cargo != CargoKeys(kind=cargo.kind):
            yield f"`{cargo.kind}` gives the permeability of the whole hold: remove the other keys"
    elif cargo.area_share or cargo.height_share:
        if not (cargo.area_share and cargo.height_share):
            yield "containers need both `area_share` and `height_share`: add the other"
        elif (
            row
            and len(row.stowage_factors) > 1
            and not (cargo.permeability or cargo.stowage_factor)
        ):
            yield f"the permeability of {row.kind} varies: add its `permeability`"
    elif row is None:
        if not (cargo.stowage_factor and cargo.permeability):
            yield "give a `kind`, or both `stowage_factor` and `permeability`"
    elif len(row.stowage_factors) > 1 and not (cargo.stowage_factor and cargo.permeability):
        low, high = row.stowage_factors
        if not low <= (cargo.stowage_factor or 0.0) <= high:
            yield (
                f"{row.kind} stows at {low:g} to {high:g} m³/t: write "
                f"`{{kind: {row.kind}, stowage_factor: …}}` with a figure between these"
            )


def of_cargo(cargo: CargoKeys) -> tuple[float, float]:
    """Its stowage factor and its own permeability."""
    row = CARGOES.get(cargo.kind or "")
    if row is None:
        return cargo.stowage_factor or 0.0, cargo.permeability or IN_CONTAINERS
    factor = cargo.stowage_factor or row.stowage_factors[0]
    tabulated = float(np.interp(factor, row.stowage_factors, row.permeabilities))
    return factor, cargo.permeability or tabulated


def of_hold(volume: float, lots: Sequence[tuple[float, CargoKeys]]) -> float:
    """9.2.1 to 9.2.4, for lots of these masses. Together they take at most the whole hold."""
    taken: list[tuple[float, float]] = []  # a share of the hold, and the permeability of that
    for mass, cargo in lots:
        if cargo.kind in OF_THE_HOLD:
            continue
        factor, own = of_cargo(cargo)
        if cargo.area_share and cargo.height_share:
            taken.append((cargo.area_share * cargo.height_share, own))
        else:
            taken.append(((mass - cargo.tare) * factor / volume, own))
    rest = max((OF_THE_HOLD[c.kind] for _, c in lots if c.kind in OF_THE_HOLD), default=EMPTY)
    whole = max(1.0, sum(share for share, _ in taken))
    return min(EMPTY, rest - sum(share * (rest - own) for share, own in taken) / whole)


def band(mean: float) -> Band:
    """9.2.5."""
    error = float(np.interp(mean, [at for at, _ in ERRORS], [size for _, size in ERRORS]))
    return Band(mean - error, mean, mean + error)
