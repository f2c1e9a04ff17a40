"""2.5.1, 2.5.2 and Appendix 5: the design wind of each condition, and the waves of survival."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from booklet.geometry.cutting import Array
from booklet.reports.unit_weather import DesignWind
from booklet.vessel.kinds.unit_weather import Sea, UnitWeather, WeatherMode, Wind
from booklet.vessel.schema import VesselFile

AIR = 1.222  # kg/m³, 2.4.3.1
SHELTERED, OPEN, SURVIVAL = 25.8, 36.0, 51.5  # m/s, 2.5.1.3
DATUM = 10.0  # m: the height of a design wind


class Extremes(NamedTuple):
    """Once in 50 years (2.5.1.2.1). None where the appendix has no data."""

    wind: float | None
    waves: float | None


# Tables 5.1 to 5.5, by region; None is the whole sea. Of a range, its upper end.
REGIONS: dict[str, dict[int | None, tuple[float | None, float | None]]] = {
    "baltic": {
        1: (34, 13), 2: (34, 13), 3: (34, 15), 4: (36, 15), 5: (37, 13), 6: (32, 9), 7: (35, 14),
        8: (34, 9), 9: (35, 9), None: (37, 15),
    },
    # North of 75° and in the deep Sea of Okhotsk there is no wind, so the whole sea has none.
    "barents": {
        3: (None, 18), 4: (None, 18), 6: (33, 17), 7: (33, 15), 8: (45, 13), 9: (33, 14),
        10: (45, 11), 11: (31, 9), None: (None, 18),
    },
    "caspian": {1: (34, 8.5), 2: (34, 13), 3: (34, 12), None: (36, 13)},
    "okhotsk": {
        1: (None, None), 2: (44, 17), 3: (44, 13), 4: (None, 18), 5: (39, 18), 6: (40, 10),
        7: (None, 17), 8: (44, 12), 9: (None, 13), None: (None, 18),
    },
    "black": {1: (37, 12.5), 2: (36, 13), 3: (None, None), None: (37, 13)},
    "azov": {None: (None, None)},
}  # fmt: skip
SEASONS = {"winter": (1, 1), "spring": (0.9, 0.95), "summer": (0.8, 0.75), "autumn": (0.95, 0.9)}
# 2.5.2.5: no higher waves need be taken. Its other seas have none so high in the appendix.
HIGHEST_WAVES = {"baltic": 14, "barents": 16, "okhotsk": 16, "black": 12}
NO_KEYS = UnitWeather()


def weather_keys(file: VesselFile) -> UnitWeather:
    return file.unit_weather or NO_KEYS


def pressure(speed: float) -> float:
    """kPa."""
    return AIR * speed**2 / 2000


def height_coefficient(heights: ArrayLike, speed: float) -> Array:
    """(2.5.1.1), and 1 up to 10 m (2.4.3.3)."""
    growth = 2.5 * np.sqrt((0.71 + 0.071 * speed) / 1000)
    return np.asarray((1 + growth * np.log(np.maximum(heights, DATUM) / DATUM)) ** 2)


def extremes(sea: Sea) -> Extremes:
    wind, waves = REGIONS[sea.name][sea.region]
    of_wind, of_waves = SEASONS[sea.season]  # Table 5.6
    highest = HIGHEST_WAVES.get(sea.name, np.inf)
    return Extremes(wind and wind * of_wind, waves and min(waves * of_waves, highest))


def wind_keys(file: VesselFile, mode: WeatherMode) -> Wind:
    own: Wind = getattr(weather_keys(file).winds, mode.replace("-", "_"))
    return own


def design_wind(file: VesselFile, mode: WeatherMode) -> DesignWind:
    own, sea = wind_keys(file, mode), weather_keys(file).sea
    if own.speed:
        return DesignWind(own.speed, "given")
    if mode != "survival":
        return DesignWind(SHELTERED, "sheltered") if own.sheltered else DesignWind(OPEN, "open")
    regional = extremes(sea).wind if sea else None
    return DesignWind(regional, "appendix") if regional else DesignWind(SURVIVAL, "survival")


def design_waves(file: VesselFile, mode: WeatherMode) -> tuple[float | None, float | None]:
    """Their height and their period."""
    own, sea = wind_keys(file, mode), weather_keys(file).sea
    regional = extremes(sea).waves if sea and mode == "survival" else None
    return own.wave_height or regional, own.wave_period
