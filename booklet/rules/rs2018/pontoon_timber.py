"""4.2.2.2, 4.2.3 and 4.2.4.2: timber on a pontoon, by the methods of 3.3."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from booklet.language import translated
from booklet.rules.chapter import Fault
from booklet.rules.rs2018 import timber_faults, timber_services
from booklet.rules.rs2018.timber_stow import Stow, solid_of
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.text import Figure, phrase
from booklet.vessel.kinds.pontoon import PontoonTimber
from booklet.vessel.schema import Item

ROUNDED = 0.99  # of the water: a designer's round mass comes no nearer


@dataclass(frozen=True, eq=False, kw_only=True)
class SoakedTimber(timber_services.TimberService):
    def misfit(self, items: Sequence[Item]) -> str | None:
        """4.2.2.2: no case has it dry."""
        water = self.stow.soaking * sum(i.mass for i in items if i.outline and not i.overload)
        if sum(item.mass for item in items if item.overload) >= ROUNDED * water:
            return super().misfit(items)
        return (
            f"timber on a pontoon is checked soaked (4.2.2.2): add an item of {water:.1f} t at the "
            "centre of the stow, with `overload: true`"
        )


def services(ship: Ship, keys: PontoonTimber) -> list[SoakedTimber]:
    """The first is that of the generated cases."""
    solids = filter(None, (solid_of(ship, stack) for stack in keys.stow))
    stow = Stow(ship, keys.as_on_a_ship, list(solids))
    titles = phrase("timber, buoyancy not counted"), phrase("timber, buoyancy counted")
    return [
        replace(SoakedTimber(**vars(each)), title=titles[bool(each.buoyant)])
        for each in timber_services.services(ship, keys.as_on_a_ship, stow)
    ]


def faults(ship: Ship, keys: PontoonTimber) -> Iterator[Fault]:
    if keys.buoyant and ship.vessel.floats_by_tables:
        cause = "her approved tables do not give the levers with the timber's buoyancy"
        yield ("pontoon", "timber", "buoyant"), f"{cause}: remove this key, or give her lines"
        return
    for key, message in timber_faults.faults(ship, keys.as_on_a_ship):
        yield ("pontoon", *key), message


@dataclass(frozen=True)
class FullStow:
    """Up to its top or down to her load line. A stow whose buoyancy counts is always whole, and so
    of lighter timber if need be. A mass includes the water."""

    stow: Stow
    buoyant: bool
    lacking = None

    @property
    def most(self) -> float:
        return (1 + self.stow.soaking) * self.stow.volume / self.stow.factor

    def lot(self, mass: float) -> Lot:
        stow, dry = self.stow, mass / (1 + self.stow.soaking)
        volume = stow.volume if self.buoyant else dry * stow.factor
        top = stow.top_of(volume)
        lcg, tcg, vcg = stow.below(top).centre
        name = translated(phrase("Water in the soaked timber"))
        water = Item(name=name, mass=mass - dry, lcg=lcg, tcg=round(tcg, 6), vcg=vcg, overload=True)
        note = phrase(
            "The timber is stowed to {top} m above the baseline, at {factor} m³/t.",
            top=Figure(top, 2),
            factor=Figure(volume / dry, 2),
        )
        return Lot((*stow.items(top, dry), water), notes=(note,))
