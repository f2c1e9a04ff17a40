"""Section 2, as the modes of a unit need it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from booklet.rules.methods.icing import Ice, Icing
from booklet.rules.modu2022 import mooring
from booklet.rules.modu2022.icing import ice_and_snow
from booklet.rules.modu2022.wind_areas import Windage
from booklet.rules.modu2022.wind_lift import Lifting
from booklet.rules.modu2022.wind_members import exposed_parts
from booklet.rules.modu2022.wind_speeds import design_waves, design_wind, weather_keys
from booklet.rules.service import Service
from booklet.rules.ship import Ship
from booklet.statics.heeling import ON_CENTRELINE
from booklet.vessel.kinds.unit_weather import WeatherMode
from booklet.vessel.schema import Item


@lru_cache(maxsize=32)
def rigged(ship: Ship, legs_lowered: float, cargo: tuple[Item, ...]) -> tuple[Windage, Lifting]:
    parts = exposed_parts(ship, legs_lowered, cargo)
    return Windage(parts), Lifting(parts, weather_keys(ship.file).lift)


class Weather:
    def __init__(self, ship: Ship) -> None:
        self.ship = ship

    def speed(self, mode: WeatherMode) -> float:
        return design_wind(self.ship.file, mode).speed

    def waves(self, mode: WeatherMode) -> tuple[float | None, float | None]:
        """Their height and their period."""
        return design_waves(self.ship.file, mode)

    def held(self, mode: WeatherMode) -> bool:
        return mooring.held(self.ship.file, mode) is not None

    def pull(self, mode: WeatherMode) -> tuple[Item, ...]:
        return mooring.pull(self.ship.file, mode)

    @cached_property
    def symmetric(self) -> bool:
        """Whether the wind heels her alike to both sides, with no load on deck."""
        keys = weather_keys(self.ship.file)
        centres = mooring.centres(keys.holding).values() if keys.holding else ()
        if keys.model_tests or any(abs(centre[1]) > ON_CENTRELINE for centre in centres):
            return False
        return rigged(self.ship, 0.0, ())[0].symmetric


@lru_cache(maxsize=8)
def weather_of(ship: Ship) -> Weather:
    return Weather(ship)


@dataclass(frozen=True, eq=False, kw_only=True)
class Exposed(Service):
    """A mode of a unit, as the wind and the ice see it."""

    weather: Weather
    mode: WeatherMode
    legs_lowered: float = 0.0  # m below where the file draws them
    draught: float | None = None  # at which its ice is found, if not its load line

    @property
    def usual_draught(self) -> float:
        return self.draught or self.weather.ship.load_line(self)

    def ice(self, icing: Icing, on_deck: Sequence[Item], pattern: str | None) -> list[Ice]:
        cargo = tuple(item for item in on_deck if item.outline)
        return ice_and_snow(self.weather.ship, self.usual_draught, self.legs_lowered, cargo)
