"""Her masses in each loading condition (3.3, 6.5.1.3), and whether she sails (5.2). Kilograms."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from booklet.geometry.solid import Point
from booklet.reports.boat import BoatLoad, BoatMasses
from booklet.rules.iso12217.limits import PERSON
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, Text, phrase
from booklet.vessel.boat_checks import WIDE_TANK
from booklet.vessel.kinds.boat import BoatKeys, Engine, Liquid, Placed

FULL, ON_ARRIVAL, HALF = 0.95, 0.10, 0.50  # of a tank's capacity
CONSUMABLE = ("fuel", "oil", "water")
Loads = tuple[BoatLoad, ...]

# The top of each range of power, kW; the engine dry and swamped; the battery dry and swamped.
ONE_ENGINE = (  # Table C.1
    (1.5, 13.7, 11.7, 0.0, 0.0),
    (2.9, 18.2, 15.5, 0.0, 0.0),
    (5.2, 40.9, 34.8, 0.0, 0.0),
    (11.2, 60.0, 51.0, 9.1, 5.0),
    (18.7, 104.5, 88.9, 20.5, 11.4),
    (33.6, 124.1, 106.2, 20.5, 11.4),
    (44.8, 161.7, 138.2, 20.5, 11.4),
    (56.0, 188.5, 161.0, 20.5, 11.4),
    (74.6, 207.6, 177.2, 20.5, 11.4),
    (108.2, 258.6, 220.5, 20.5, 11.4),
    (164.1, 260.7, 222.3, 20.5, 11.4),
    (float("inf"), 312.5, 266.3, 20.5, 11.4),
)
TWO_ENGINES = (  # Table C.2
    (67.2, 247.9, 212.2, 40.9, 22.7),
    (89.6, 323.3, 276.2, 40.9, 22.7),
    (112.0, 376.8, 321.8, 40.9, 22.7),
    (149.2, 415.0, 354.2, 40.9, 22.7),
    (216.4, 517.1, 440.9, 40.9, 22.7),
    (328.2, 521.2, 444.5, 40.9, 22.7),
    (float("inf"), 624.9, 532.5, 40.9, 22.7),
)
LEAST_TWIN_POWER = 37.6
SWAMPED_OUTBOARD, SWAMPED_INBOARD = 0.86, 0.75  # of the dry mass (C.2 c, d)


@dataclass(frozen=True)
class Outboard:
    dry: float
    swamped: float
    battery: float
    battery_swamped: float


def tabulated(power: float, count: int) -> Outboard:
    """A power between two ranges takes the heavier. A pair below Table C.2 is two of Table C.1."""
    small_pair = count == 2 and power < LEAST_TWIN_POWER
    table = TWO_ENGINES if count == 2 and not small_pair else ONE_ENGINE
    times = 2 if small_pair else 1
    row = next(row for row in table if power / times <= row[0])
    return Outboard(*(times * mass for mass in row[1:]))


def outboard(engine: Engine) -> Outboard:
    """3.4.10, 6.3.3 and C.2 c: by the tables for petrol, unless hers is heavier; else as it is."""
    table = tabulated(engine.power, engine.count)
    dry = engine.mass or 0.0
    swamped = SWAMPED_OUTBOARD * dry
    if engine.drive == "petrol" and dry <= table.dry:
        dry, swamped = table.dry, table.swamped
    if engine.fixed_battery:
        return Outboard(dry, swamped, 0.0, 0.0)
    battery = max(engine.battery_mass or 0.0, table.battery)
    # The tables credit only their own battery with buoyancy.
    return Outboard(dry, swamped, battery, table.battery_swamped + battery - table.battery)


def least_sail_area(loaded: float) -> float:
    """Formula (1): with less she is a non-sailing boat."""
    return float(0.07 * loaded ** (2 / 3))


def mass_of(loads: Iterable[BoatLoad]) -> float:
    return sum(load.mass for load in loads)


def weight_of(loads: Iterable[BoatLoad]) -> Weight:
    """With a hull, every load has its centre."""
    return total(Weight(load.mass, (load.lcg or 0.0, load.tcg, load.vcg or 0.0)) for load in loads)


def _load(kind: str, name: Text | Phrase, item: Placed, share: float = 1.0) -> BoatLoad:
    return BoatLoad(kind, name, item.mass * share, item.lcg, item.tcg, item.vcg)


def _at(kind: str, name: Phrase, mass: float, at: Point | None) -> BoatLoad:
    return BoatLoad(kind, name, mass, *(at or (None, 0.0, None)))


class Masses:
    """With one crew limit."""

    def __init__(self, keys: BoatKeys, crew: float, crew_at: Point | None = None) -> None:
        self.keys, self.crew, self._crew_at = keys, crew, crew_at
        engine = keys.engine
        self.outboard = outboard(engine) if engine and engine.kind == "outboard" else None

    @cached_property
    def light(self) -> Loads:
        """3.3.2. An outboard of 3 kW or less is standard equipment (3.4.10), so it counts too."""
        keys = self.keys
        loads = [_load("empty", phrase("Empty craft"), keys.empty)]
        loads += [_load(each.kind, each.title, each) for each in keys.equipment]
        if keys.engine and self.outboard:
            at = keys.engine.at
            loads.append(_at("engine", phrase("Outboard engine"), self.outboard.dry, at))
            if battery := self.outboard.battery:
                at = keys.engine.battery_at or at
                loads.append(_at("battery", phrase("Battery"), battery, at))
        return tuple(loads)

    def persons(self, each: float = PERSON) -> BoatLoad:
        return _at("crew", phrase("Crew"), each * self.crew, self._crew_at)

    @cached_property
    def _dry(self) -> Loads:
        return tuple(_load(each.kind, each.title, each) for each in self.keys.load)

    def _liquid(self, liquid: Liquid, share: float = FULL) -> BoatLoad:
        kind = "ballast-water" if liquid.kind == "ballast" else liquid.kind
        return _load(kind, liquid.title, liquid, 1.0 if liquid.kind == "ballast" else share)

    @cached_property
    def carried(self) -> Loads:
        """3.3.3: the maximum load."""
        return self.persons(), *self._dry, *map(self._liquid, self.keys.liquids)

    @cached_property
    def loaded(self) -> Loads:
        """3.3.4."""
        return self.light + self.carried

    @cached_property
    def consumed(self) -> Loads:
        """3.3.5."""
        liquids = (each for each in self.keys.liquids if each.kind in CONSUMABLE)
        food = (each for each in self._dry if each.kind == "provisions")
        return (
            *(self._liquid(each, FULL - ON_ARRIVAL) for each in liquids),
            *(replace(each, mass=0.9 * each.mass) for each in food),
        )

    @cached_property
    def arrival(self) -> Loads:
        """3.3.5."""
        dry = (
            replace(each, mass=0.1 * each.mass) if each.kind == "provisions" else each
            for each in self._dry
        )
        liquids = (
            self._liquid(each, ON_ARRIVAL if each.kind in CONSUMABLE else FULL)
            for each in self.keys.liquids
        )
        return *self.light, self.persons(), *dry, *liquids

    @cached_property
    def offset_without_crew(self) -> Loads:
        """6.5.1.3: fully loaded; but if one tank is wide, all are half full, with free surfaces."""
        liquids = self.keys.liquids
        widths = (each.breadth or 0.0 for each in liquids if each.kind != "ballast")
        if max(widths, default=0.0) <= WIDE_TANK * self.keys.beam:
            return self.light + self.carried[1:]
        slack = (replace(self._liquid(each, HALF), fsm=each.fsm or 0.0) for each in liquids)
        return *self.light, *self._dry, *slack

    @property
    def stores(self) -> float:
        """The dry mass of the stores and equipment in her maximum load (C.2 a)."""
        return mass_of(self._dry)

    @property
    def sailing(self) -> bool:
        return (self.keys.sail_area or 0.0) >= least_sail_area(mass_of(self.loaded))

    def report(self) -> BoatMasses:
        keys = self.keys
        return BoatMasses(
            crew=self.crew,
            empty=keys.empty.mass,
            light=mass_of(self.light),
            maximum_load=mass_of(self.carried),
            loaded=mass_of(self.loaded),
            arrival=mass_of(self.arrival),
            outboard=self.outboard.dry if self.outboard else None,
            fixed_liquids=mass_of(self._liquid(each) for each in keys.liquids if not each.portable),
            light_loads=self.light,
            carried=self.carried,
            consumed=self.consumed,
            sail_area=keys.sail_area or 0.0,
            least_sail_area=least_sail_area(mass_of(self.loaded)),
        )
