"""The permissible KG of a hopper dredger at work (3.8.5). Her levers depend on what the spoil is,
which a master does not know well, so the limit is on the ship without it, and holds for any."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from booklet.reports.dredger import HopperLimit
from booklet.rules.chapter import Survey
from booklet.rules.condition import Condition, Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.rs2018.dredger_hopper import Dredged, weight_of
from booklet.rules.rs2018.dredger_services import Working
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight, total
from booklet.vessel.kinds.dredger import Spoil
from booklet.vessel.work_keys import Work

ROWS = 3


def masses(ship: Ship, survey: Survey, service: Working) -> list[float]:
    """Without the hopper's contents or ice: from the light ship to full stores, or to the heaviest
    of her working cases."""
    file, light = ship.file, ship.light_mass
    stores = sum(
        tank.density * ship.tanks[tank.key].capacity
        for tank in file.tanks
        if tank.content != "ballast"
    )
    others = (*file.constants, *file.provisions, *service.in_the_gear)
    heaviest = light + stores + sum(each.mass for each in others)
    for condition in survey.conditions.values():
        loading = condition.loading
        if isinstance(loading.service, Working):
            ice = loading.ice.mass if loading.ice else 0.0
            heaviest = max(heaviest, without_spoil(condition)[0] - ice)
    rows = np.linspace(np.floor(light), np.ceil(heaviest), ROWS).round()
    return sorted({float(each) for each in rows})


def without_spoil(condition: Condition, kg: float | None = None) -> tuple[float, float]:
    """Her mass and her corrected KG without the hopper's contents, if it is `kg` with them."""
    moment, mass = _in_hopper(condition.loading)
    whole = condition.kg_corrected if kg is None else kg
    rest = condition.displacement - mass
    return rest, (whole * condition.displacement - moment) / rest


def _in_hopper(loading: Loading) -> tuple[float, float]:
    """The moment about the baseline, with that of the free surfaces; and the mass."""
    service, spoil = loading.service, loading.work.spoil
    assert isinstance(service, Working)
    items = service.hopper.filling(spoil).items if service.hopper and spoil else ()
    return sum(i.mass * i.vcg + i.fsm for i in items), sum(i.mass for i in items)


def _spoils(cargoes: Sequence[Dredged], room: float) -> Iterator[Spoil]:
    """Each as far as she can take it, and the densest also half way to that from plain water."""
    for cargo in cargoes:
        most, water = min(cargo.most, room), cargo.hopper.sea * cargo.hopper.capacity(True)
        yield cargo.spoil(most)
        densest = max(each.density or 0.0 for each in cargoes if each.state == cargo.state)
        if cargo.density == densest and most > water:
            yield cargo.spoil((most + water) / 2)


def trims(ship: Ship, survey: Survey) -> tuple[float, float]:
    """Her limits, or else those of her other tables."""
    if given := ship.file.operating_limits.trim:
        return given
    tabulated = [row.trim for row in survey.limits]
    return min(tabulated), max(tabulated)


def _loadings(
    survey: Survey, service: Working, cargoes: Sequence[Dredged], mass: float, ice: Weight | None
) -> Iterator[Loading]:
    """At the least and the greatest of her trims."""
    ship, dimensions = service.ship, service.ship.dimensions
    for trim in dict.fromkeys(trims(ship, survey)):
        room = ship.form.at_draughts([ship.load_line(service)], trim)[0].displacement - mass
        for spoil in dict.fromkeys(_spoils(cargoes, room)) if room > 0 else ():
            items = cargoes[0].hopper.filling(spoil).items
            whole = total([Weight(mass, (0.0, 0.0, 0.0)), weight_of(items), *filter(None, [ice])])
            (upright,) = ship.form.at_displacements([whole.mass], trim)
            gravity = upright.above_buoyancy(dimensions.summer_draught, dimensions.lpp)
            yield Loading(
                ship,
                survey.exposure,
                Weight(whole.mass, gravity),
                upright,
                Correction(given=sum(each.fsm for each in items)),
                ice=ice and replace(ice, centre=gravity),
                service=service,
                work=Work.model_construct(spoil=spoil),
            )


def limit(
    survey: Survey, service: Working, cargoes: Sequence[Dredged], mass: float, *, iced: bool
) -> HopperLimit:
    """The lowest for any of these spoils. One trial shows whether the next is lower still."""
    ices = service.ice(survey.exposure.icing, (), None) if iced else ()
    ice = total(each.weight for each in ices) if iced else None
    found = HopperLimit(service.zone, iced, mass, None, None, None)
    for loading in _loadings(survey, service, cargoes, mass, ice):
        (moment, in_hopper), whole = _in_hopper(loading), loading.weight.mass
        if found.kg_max is not None:
            trial = (found.kg_max * (whole - in_hopper) + moment) / whole
            condition = Condition(loading, trial - loading.free_surface_correction)
            caps = (each for each in survey.criteria(loading.situation) if each.bound == "upper")
            if all(check.passed for each in caps if (check := each.test(condition))):
                continue
        kg, spoil = survey.kg_max(loading), loading.work.spoil
        assert spoil is not None
        own = None if kg is None else without_spoil(Condition(loading), kg)[1]
        if own is None or found.kg_max is None or own < found.kg_max:
            found = replace(found, kg_max=own, density=spoil.density, state=spoil.state)
        if own is None:
            break
    return found
