"""Liquid cargo: how a generated case stows it, and how its free surfaces count."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from booklet.rules.methods import stowage
from booklet.rules.methods.free_surfaces import NOMINALLY_FULL, Correction
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.curve import Curve
from booklet.statics.form import Side
from booklet.statics.spaces import Space, pairs
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, Words, phrase

FULL = 100 * NOMINALLY_FULL  # per cent
NO_TANKS = phrase("the file gives no tank with “content: cargo”")


def joined(parts: Sequence[Phrase], between: str) -> Phrase:
    named: dict[str, Words] = {f"part{number}": part for number, part in enumerate(parts)}
    return Phrase(between.join(f"{{{name}}}" for name in named), named)


class CargoTanks:
    def __init__(self, ship: Ship) -> None:
        self.ship = ship
        self.tanks = {tank.key: tank for tank in ship.file.tanks if tank.content == "cargo"}
        self.full = {key: min(tank.full, FULL) for key, tank in self.tanks.items()}
        self.worked = [*self.tanks, *ship.ballast_tanks]  # in cargo operations
        self.lacking = None if self.tanks else NO_TANKS

    @cached_property
    def groups(self) -> list[tuple[str, ...]]:
        return pairs({key: self.ship.tanks[key] for key in self.tanks})

    @cached_property
    def stated(self) -> float:
        """The mass of the file's cargoes, with every tank full."""
        return self.weight(self.full).mass

    def weight(
        self, fillings: Mapping[str, float], densities: Mapping[str, float] | None = None
    ) -> Weight:
        """Of the liquids in any of her tanks."""
        return total(
            Weight(
                (densities or {}).get(tank.key, tank.density) * space.capacity * per_cent / 100,
                space.filled(per_cent / 100).centre,
            )
            for tank in self.ship.file.tanks
            if (per_cent := fillings.get(tank.key)) and (space := self.ship.tanks[tank.key])
        )

    def with_stores(self, per_cent: float) -> Lot:
        """All that she carries besides cargo and ballast."""
        items = (*self.ship.file.constants, *stowage.provisions(self.ship, per_cent))
        return Lot(items, stowage.stores(self.ship, per_cent))

    @cached_property
    def without_cargo(self) -> float:
        """Her displacement with full stores, and no ballast."""
        lot = self.with_stores(100)
        return self.ship.light_mass + self.weight(lot.tanks).mass + sum(i.mass for i in lot.items)

    def displacement(self, draught: float) -> float:
        """On an even keel; the end of her approved tables, if they stop short of it."""
        form = self.ship.form
        row = form.at_draughts([draught], 0.0)[0]
        return row.displacement if row.volume else form.displacement_range(0.0)[1]

    @cached_property
    def capacity(self) -> float:
        """The mass of cargo that brings her to the summer draught, on an even keel."""
        return self.displacement(self.ship.dimensions.summer_draught) - self.without_cargo

    def breadth(self, key: str) -> float | None:
        """None for a tank that has only a table, unless the file gives it."""
        space, keys = self.ship.tanks[key], self.ship.file.tanker
        if solid := space.solid if isinstance(space, Space) else self.ship.vessel.tanks.get(key):
            return float(solid.high[1] - solid.low[1])
        return ((keys and keys.breadths) or {}).get(key)

    def shifting(self, displacement: float) -> Correction | None:
        """For the tables of allowable KG: her whole deadweight as cargo in tanks at 98 %."""
        deadweight, all_full = displacement - self.ship.light_mass, _all_full(self.ship)
        if deadweight <= 0 or not all_full.shifts:
            return None
        return _Scaled(all_full, deadweight / self.weight(dict.fromkeys(self.tanks, FULL)).mass)


@lru_cache(maxsize=1)
def _all_full(ship: Ship) -> Correction:
    """Kept by ship, since each batch of her tables makes its own chapters."""
    fillings = dict.fromkeys(CargoTanks(ship).tanks, NOMINALLY_FULL)
    return ship.liquids.correction(fillings, 0.0, design=False)


class _Scaled(Correction):
    """Another's liquids at a multiple of their density, so that they are heeled only once."""

    def __init__(self, own: Correction, factor: float) -> None:
        super().__init__()
        self._own, self._factor = own, factor
        self.moment, self.shifts = factor * own.moment, own.shifts
        self.symmetric = own.symmetric

    def shifted(self, curve: Curve, side: Side, displacement: float) -> Curve:
        return self._own.shifted(curve, side, displacement / self._factor)


@dataclass(frozen=True)
class AnyDensity:
    """At these fillings, with the file's densities scaled to give the mass."""

    cargo: CargoTanks
    fillings: Mapping[str, float]
    note: Phrase
    most: float = math.inf

    @property
    def lacking(self) -> Phrase | None:
        return self.cargo.lacking

    def lot(self, mass: float) -> Lot:
        if mass <= 0:
            return Lot()
        factor = mass / self.cargo.weight(self.fillings).mass
        densities = {key: factor * tank.density for key, tank in self.cargo.tanks.items()}
        alike: dict[Figure, list[str]] = {}
        for key, density in densities.items():
            alike.setdefault(Figure(round(density, 3), 3), []).append(key)
        each = (
            phrase("{tanks}: ρ = {density} t/m³.", tanks=", ".join(keys), density=density)
            for density, keys in alike.items()
        )
        note = joined([self.note, *each], " ")
        return Lot(tanks=self.fillings, densities=densities, notes=(note,))


@dataclass(frozen=True)
class Evenly:
    """The file's cargoes, with every tank equally short of full."""

    cargo: CargoTanks
    most: float

    @property
    def lacking(self) -> Phrase | None:
        return self.cargo.lacking

    def lot(self, mass: float) -> Lot:
        share = min(max(mass / self.cargo.stated, 0.0), 1.0)
        return Lot(tanks={key: share * full for key, full in self.cargo.full.items()})


@dataclass(frozen=True)
class TankByTank:
    """The file's cargoes in full tanks. What she cannot carry is left out of the tanks nearest
    the cargo's centre, which keeps her trim and leaves one tank or pair slack."""

    cargo: CargoTanks

    @property
    def most(self) -> float:
        return self.cargo.stated

    @property
    def lacking(self) -> Phrase | None:
        return self.cargo.lacking

    def lot(self, mass: float) -> Lot:
        full = self.cargo.full
        fillings: dict[str, float] = {}
        centre = self.cargo.weight(full).centre[0]
        weights = {
            keys: self.cargo.weight({k: full[k] for k in keys}) for keys in self.cargo.groups
        }
        apart = {keys: round(abs(own.centre[0] - centre), 6) for keys, own in weights.items()}
        for keys in sorted(weights, key=lambda keys: -apart[keys]):
            share = min(max(round(mass / weights[keys].mass, 12), 0.0), 1.0)
            fillings |= {key: share * full[key] for key in keys}
            mass -= weights[keys].mass
        return Lot(tanks=fillings)
