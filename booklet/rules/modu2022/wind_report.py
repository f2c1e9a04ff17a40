"""The wind and the ice of each mode, for the pages."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from booklet.geometry.views import View, rings, shadow
from booklet.reports.unit_weather import (
    Blow,
    IceRow,
    MemberRow,
    ModeWeather,
    Silhouette,
    UnitWeatherReport,
)
from booklet.rules.chapter import Survey
from booklet.rules.condition import Loading
from booklet.rules.methods.windage import ALLOWANCE
from booklet.rules.modu2022.mooring import pull
from booklet.rules.modu2022.unit_types import ship_shaped
from booklet.rules.modu2022.weather import Exposed, rigged
from booklet.rules.modu2022.wind import ANGLES, SMALL_PARTS, UPRIGHT, afloat, heeling
from booklet.rules.modu2022.wind_speeds import (
    design_wind,
    height_coefficient,
    pressure,
    weather_keys,
    wind_keys,
)
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight, total

PRINTED_ANGLES = 0.0, 5.0, 10.0, 15.0, 20.0, 30.0, 40.0
AZIMUTHS = range(0, 360, 15)
MOST_DRAUGHTS = 5
VIEWS: tuple[View, View] = "profile", "section"


def _blow(loading: Loading, azimuth: float) -> Blow:
    wind, upright = heeling(loading, azimuth), loading.upright
    moments = np.interp(PRINTED_ANGLES, ANGLES, wind.moments).tolist()
    return Blow(
        upright.draught,
        upright.displacement,
        azimuth,
        wind.area,
        wind.force,
        wind.height,
        wind.depth,
        wind.added,
        tuple(moments),
        wind.missing is None,
    )


def _rose(loading: Loading) -> tuple[Blow, ...]:
    return tuple(_blow(loading, float(azimuth)) for azimuth in AZIMUTHS)


def _worst(rose: Sequence[Blow]) -> Blow:
    return max(rose, key=lambda each: round(each.moments[0], 3))


def _members(loading: Loading, azimuth: float, speed: float) -> Iterator[MemberRow]:
    unit = afloat(loading)
    windage, seen = unit.windage, unit.seen(azimuth)[1]
    row = 0 if ship_shaped(loading.ship) else UPRIGHT
    for number, part in enumerate(windage.parts):
        own = windage.owners == number
        areas, heights = seen.area[row, own], seen.height[row, own]
        if (area := float(areas.sum())) > 1e-6:
            grown = areas * height_coefficient(heights, speed)
            growth, height = float(grown.sum() / area), float(grown @ heights / grown.sum())
            factors = part.filling, float(seen.shielding[row, own][0]), part.coefficient(speed)
            force = pressure(speed) * area * growth * float(np.prod(factors))
            yield MemberRow(part.name, area, *factors, growth, height, force)


def _mode(survey: Survey, table: list[Loading]) -> ModeWeather:
    service, ship = table[0].service, table[0].ship
    assert isinstance(service, Exposed)
    (upright,) = table[0].form.at_draughts([service.usual_draught], 0.0)
    weight = Weight(upright.displacement, (upright.lcb, upright.tcb, upright.kb))
    usual = replace(table[0], upright=upright, weight=weight)
    wind, keys = design_wind(ship.file, service.mode), weather_keys(ship.file)
    worst = _worst(rose := _rose(usual))
    # Under Appendix 3 only the four main directions are summed over the members.
    summed = _worst(rose[:: len(rose) // 4]) if keys.oblique_wind == "appendix-3" else worst
    places = np.linspace(0, len(table) - 1, min(len(table), MOST_DRAUGHTS)).round()
    table = sorted(table, key=lambda row: row.upright.draught)
    rows = [table[int(place)] for place in places]
    ice = service.ice(survey.exposure.icing, service.deck_cargo, None) if ship.ices else []
    iced = [replace(row, ice=total(each.weight for each in ice)) for row in rows if ship.ices]
    return ModeWeather(
        service.name,
        service.title,
        service.mode,
        wind,
        wind_keys(ship.file, service.mode).source,
        1000 * pressure(wind.speed),
        *service.weather.waves(service.mode),
        service.weather.held(service.mode),
        () if keys.model_tests else tuple(_members(usual, summed.azimuth, wind.speed)),
        summed,
        rose,
        tuple(_worst(_rose(row)) for row in rows),
        tuple(_worst(_rose(row)) for row in iced),
        tuple(IceRow(e.name, e.area, e.load, e.weight.mass, e.weight.centre) for e in ice),
    )


def _silhouettes(ship: Ship) -> Iterator[Silhouette]:
    for part in rigged(ship, 0.0, ())[0].parts:
        solid = part.solid
        profile, section = (rings(shadow(solid, v), 0.05) if solid else () for v in VIEWS)
        yield Silhouette(profile, section, part.centre, part.filling < 1, part.role is not None)


def report(ship: Ship, survey: Survey) -> UnitWeatherReport:
    tables = [survey.table(name) for name in dict.fromkeys(row.regime for row in survey.limits)]
    clear = [own for own in tables if own and own[0].ice is None]
    return UnitWeatherReport(
        PRINTED_ANGLES,
        tuple(_mode(survey, own) for own in clear if isinstance(own[0].service, Exposed)),
        tuple(_silhouettes(ship)),
        SMALL_PARTS,
        ALLOWANCE[ship.file.ship.icing] if ship.ices else None,
        sum(item.mass for item in pull(ship.file, "operating")),
    )
