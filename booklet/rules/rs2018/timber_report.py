"""Appendix 1, 4.1.3.12: the figures of the stowage plan, and of the ice on the timber."""

import math
from collections.abc import Sequence

from booklet.geometry.views import rings, shadow
from booklet.reports.timber import (
    BottomTank,
    IcePattern,
    StackShape,
    StowedSpace,
    StowLevel,
    TimberIce,
    TimberRegime,
    TimberReport,
    TimberSight,
)
from booklet.rules.chapter import Survey
from booklet.rules.rs2018.stow_windage import added_windage
from booklet.rules.rs2018.timber_ice import PATTERNS
from booklet.rules.rs2018.timber_services import TimberService
from booklet.rules.rs2018.timber_stow import Stack, Stow
from booklet.rules.rs2018.timber_view import sight
from booklet.text import Text

LEVEL_STEP = 0.2  # m
DRAWN = 0.01  # m: the tolerance of an outline


def report(
    survey: Survey,
    services: Sequence[TimberService],
    ice_clause: str,
    bottom_tanks: Sequence[BottomTank],
) -> TimberReport:
    first = services[0]
    stow, ship = first.stow, first.stow.ship
    lateral, (case, worst) = added_windage(survey.exposure, first.deck_cargo), _worst_view(survey)
    return TimberReport(
        stowage_factors=tuple(dict.fromkeys((stow.factor, stow.greatest_factor))),
        soaking=round(100 * stow.soaking, 6),
        load_line=ship.load_line(first),
        least_top=stow.least_top,
        holds=tuple(
            _space(hold.title, stow.holds[hold.key], ship.holds[hold.key].centre)
            for hold in ship.file.holds
        ),
        stacks=tuple(map(_shape, stow.stacks)),
        levels=_levels(stow),
        lateral_area=lateral.area,
        lateral_centre=lateral.z,
        regimes=tuple(
            TimberRegime(
                each.title,
                each.buoyant[0].permeability if each.buoyant else None,
                each.by_load_line_rules,
            )
            for each in services
        ),
        sight=worst,
        sight_case=case,
        ice=_ice(survey, first, ice_clause) if ship.ices else None,
        bottom_tanks=tuple(bottom_tanks),
    )


def _space(name: Text, volume: float, centre: tuple[float, float, float]) -> StowedSpace:
    return StowedSpace(name, volume, centre[0], centre[2])


def _shape(stack: Stack) -> StackShape:
    space = stack.space
    return StackShape(
        _space(stack.keys.title, space.capacity, space.centre),
        space.extent,
        stack.top,
        rings(shadow(space.solid, "profile"), DRAWN),
        rings(shadow(space.solid, "plan"), DRAWN),
    )


def _levels(stow: Stow) -> tuple[StowLevel, ...]:
    steps = range(math.ceil(stow.bottom / LEVEL_STEP + 0.1), math.ceil(stow.top / LEVEL_STEP - 0.1))
    tops = {round(each, 6) for each in (*(LEVEL_STEP * n for n in steps), stow.least_top, stow.top)}
    parts = {top: stow.below(top) for top in sorted(tops)}
    return tuple(StowLevel(top, part.mass, *part.centre[::2]) for top, part in parts.items())


def _worst_view(survey: Survey) -> tuple[str | None, TimberSight | None]:
    found = [
        (key, seen)
        for key, condition in survey.conditions.items()
        if isinstance(condition.loading.service, TimberService)
        and (seen := sight(condition.loading))
    ]

    def hidden(pair: tuple[str, TimberSight]) -> float:
        return math.inf if pair[1].blind_distance is None else pair[1].blind_distance

    return max(found, key=hidden) if found else (None, None)


def _ice(survey: Survey, service: TimberService, clause: str) -> TimberIce:
    icing = service.icing
    tops = [icing.on_top(service.deck_cargo, pattern) for pattern in (None, *PATTERNS)]
    return TimberIce(
        clause,
        service.stow.ship.length,
        icing.freeboard,
        icing.flare_length,
        icing.by_formula,
        1000 * icing.load,
        tuple(IcePattern(ice.name, ice.area, ice.weight.mass, ice.weight.centre) for ice in tops),
        service.listing_moment(survey.exposure.icing, iced=True),
    )
