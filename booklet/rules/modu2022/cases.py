"""2.2, 3.2.1.1 and 3.2.2.1: the standard cases of a unit."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from booklet.rules.modu2022.modes import LEGS_LOWERED, OPERATING, SURVIVAL, TRANSIT, Mode, unit_of
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds import unit as keys
from booklet.vessel.schema import Item

TITLES = {
    TRANSIT: phrase("Transit"),
    LEGS_LOWERED: phrase("Transit, legs 30 % immersed"),
    OPERATING: phrase("Operating"),
    SURVIVAL: phrase("Survival"),
}
# By type, mode and stores. The rest are for the whole range of 2.2.1.
CLAUSES = {
    ("column-stabilised", OPERATING, 100): "3.2.1.1.1",
    ("column-stabilised", SURVIVAL, 100): "3.2.1.1.2",
    ("column-stabilised", TRANSIT, 100): "3.2.1.1.3",
    ("self-elevating", TRANSIT, 10): "3.2.2.1.1",
    ("self-elevating", LEGS_LOWERED, 100): "3.2.2.1.2",
    ("submersible", TRANSIT, 100): "3.2.3.1",
}


def cases(ship: Ship, mode: Mode) -> Iterator[StandardCase]:
    """With full stores and with 10 %; and held on station, with the pull of her lines (2.3.2)."""
    if not isinstance(mode.seaway, keys.Mode):
        return
    first, *others = _loads(ship, mode.seaway, working=mode.name == OPERATING)
    for stores in (100, 10):
        cited = (CLAUSES.get((kind, mode.name, stores)) for kind in ship.file.ship.types)
        case = StandardCase(
            f"{mode.name}-{stores}",
            _title(TITLES[mode.name], stores),
            next(filter(None, cited), "2.2.1"),
            "cargo",
            stores,
            True,
            service=mode.name,
            load=first,
            or_loads=tuple(others),
        )
        yield case
        if stores == 100 and (pull := Lot(tuple(mode.weather.pull(mode.mode)))).items:
            yield replace(
                case,
                id=f"{mode.name}-moored",
                title=_title(phrase("{mode}, moored", mode=TITLES[mode.name]), stores),
                clause="2.1.1",
                load=first + pull,
                or_loads=tuple(each + pull for each in others),
            )


def _title(load: Phrase, stores: int) -> Phrase:
    return phrase("{load}, {stores} % stores", load=load, stores=Figure(stores, 0))


def _loads(ship: Ship, own: keys.Mode, *, working: bool) -> list[Lot]:
    """One for each placing of the movable loads (2.2.1)."""
    choices = [
        [
            Item(id=each.id, name=each.name, mass=each.mass, lcg=x, tcg=y, vcg=z)
            for x, y, z in dict.fromkeys((each.stowed, *(each.extremes if working else ())))
        ]
        for each in unit_of(ship).movable
    ]
    return [Lot((*own.loads, *placed), own.tanks or {}) for placed in product(*choices)]
