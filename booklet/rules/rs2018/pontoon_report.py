"""The figures for a pontoon's pages: her wind, and how high her deck cargo may be."""

import math
from collections.abc import Iterator

import numpy as np

from booklet.reports.pontoon import CargoRow, TimberOnDeck, WindOnPontoon
from booklet.rules.chapter import Survey
from booklet.rules.condition import Loading
from booklet.rules.rs2018.pontoon_criteria import wind_lever
from booklet.rules.rs2018.pontoon_timber import SoakedTimber
from booklet.rules.service import DECK_CARGO, PLAIN
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot
from booklet.statics.weights import total

LEAST_CARGO = 0.05  # of her deadweight: a smaller mass says nothing of its height
APART = 1.0  # t between two rows, at least


def wind(loading: Loading) -> WindOnPontoon | None:
    windage, lever = loading.windage, wind_lever(loading)
    if windage is None or lever is None:
        return None
    return WindOnPontoon(windage.area, windage.lever, lever)


def timber(ship: Ship, service: SoakedTimber) -> TimberOnDeck:
    stow, ice = service.stow, 1000 * service.icing.load if ship.ices else None
    buoyant = bool(service.buoyant)
    return TimberOnDeck(stow.volume, stow.top, stow.factor, 100 * stow.soaking, buoyant, ice)


def cargo(ship: Ship, survey: Survey) -> dict[str, tuple[CargoRow, ...]]:
    regimes = [DECK_CARGO, *[f"{DECK_CARGO}-ice"] * ship.ices] if ship.file.deck_cargo else []
    return {name: tuple(_rows(ship, survey, name)) for name in regimes}


def _rows(ship: Ship, survey: Survey, regime: str) -> Iterator[CargoRow]:
    """The last is for the cargo that brings her to the summer load line, before any ice."""
    bare, table = (
        survey.loading(Lot(ship.file.constants), PLAIN.name, "cargo"),
        survey.table(regime),
    )
    if bare is None or not table:
        return
    (summer,) = ship.form.at_draughts([ship.dimensions.summer_draught], 0.0)
    most, ice = summer.displacement - bare.weight.mass, table[0].ice
    rest = total([bare.weight, ice]) if ice else bare.weight
    full = min(rest.mass + most, table[-1].upright.displacement)
    lighter = [each.upright for each in table if each.upright.displacement < full - APART]
    for upright in (*lighter, *ship.form.at_displacements([full], 0.0)):
        mass = upright.displacement - rest.mass
        if mass < LEAST_CARGO * most:
            continue
        kg, highest = _least_limit(survey, regime, upright.displacement), None
        if kg is not None:
            moments = rest.mass * rest.centre[2] + bare.free_surfaces.moment
            highest = (kg * upright.displacement - moments) / mass
        yield CargoRow(upright.draught, upright.displacement, mass, kg, highest)


def _least_limit(survey: Survey, regime: str, displacement: float) -> float | None:
    """Of all her trims."""
    rows = [row for row in survey.limits if row.regime == regime]
    limits = []
    for trim in {row.trim for row in rows}:
        own = sorted(
            (row.displacement, math.nan if row.kg_max is None else row.kg_max)
            for row in rows
            if row.trim == trim
        )
        limits.append(float(np.interp(displacement, *np.array(own).T)))
    return None if not limits or any(map(math.isnan, limits)) else min(limits)
