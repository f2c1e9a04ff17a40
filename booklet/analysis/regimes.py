"""Each service, clear and iced: the tables of allowable KG, and their waterlines."""

from dataclasses import dataclass

from booklet.analysis import form_tables, grids
from booklet.analysis.assessor import Assessor
from booklet.analysis.grids import APART
from booklet.analysis.plan import ICE
from booklet.results import Hydrostatics
from booklet.rules.choice import Rules
from booklet.rules.condition import Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.methods.icing import Ice
from booklet.rules.service import AT_SEA, PLAIN, Service, Situation
from booklet.rules.ship import Ship
from booklet.statics.form import Form
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase

Waterlines = list[tuple[Hydrostatics, list[str]]]  # each with the regimes that reach it


@dataclass(frozen=True)
class Regime:
    service: Service
    iced: bool

    @property
    def name(self) -> str:
        if not self.iced:
            return self.service.name
        return "ice" if self.service is PLAIN else self.service.name + ICE

    @property
    def situation(self) -> Situation:
        return Situation(self.service, self.service.purpose, self.iced)

    def title(self, ship: Ship) -> Phrase:
        if self.iced:
            return phrase("{name}, iced", name=self.service.title)
        return (
            phrase("{name}, no ice", name=self.service.title) if ship.ices else self.service.title
        )

    def upright_form(self, ship: Ship) -> Form:
        """Which gives its waterlines: her own, unless its service has another hull."""
        return ship.form_in(self.service) if self.service.hull else ship.form

    def ice(self, assessor: Assessor) -> list[Ice]:
        service = self.service
        return service.ice(assessor.exposure.icing, service.deck_cargo, None) if self.iced else []

    def loading(self, assessor: Assessor, upright: Hydrostatics) -> Loading:
        """Upright at the table's trim, unless its service must allow for a list."""
        service, dimensions = self.service, assessor.ship.dimensions
        lcg, tcg, kg = upright.above_buoyancy(dimensions.summer_draught, dimensions.lpp)
        tcg += (
            service.listing_moment(assessor.exposure.icing, iced=self.iced) / upright.displacement
        )
        marks = (*_marks(assessor.ship, service), *grids.tropical(assessor.ship))
        beyond = service.overload and upright.draught > max(marks) + APART
        return Loading(
            assessor.ship,
            assessor.exposure,
            Weight(upright.displacement, (lcg, tcg, kg)),
            upright,
            Correction(),
            service.purpose,
            service.deck_cargo,
            total(ice.weight for ice in self.ice(assessor)) if self.iced else None,
            service,
            Weight(service.overload, (lcg, tcg, kg)) if beyond else None,
        )


def regimes(ship: Ship, rules: Rules) -> dict[str, Regime]:
    replaced = any(service.usual for service in rules.services.values())
    every = [
        Regime(service, iced)
        for service in rules.services.values()
        for iced in (False, True)
        if not (replaced and service is PLAIN)
        if service.tabulated and (not iced or (ship.ices and service.purpose in AT_SEA))
    ]
    return {regime.name: regime for regime in every}


def waterlines(assessor: Assessor, trim: float, chosen: list[Regime]) -> Waterlines:
    """Those that the regimes share, and then each one's own beyond the summer load line."""
    ship = assessor.ship
    form_tables.refuse_trim(ship, trim)
    shared = _afloat(ship, grids.service_draughts(ship, trim), trim)
    reaching: dict[Hydrostatics, list[str]] = {upright: [] for upright in shared}
    for regime in chosen:
        service = regime.service
        form = regime.upright_form(ship)
        light = sum(row.displacement <= service.least_displacement for row in shared)
        own = shared[max(light - 1, 0) :]
        if service.draughts:
            own = form.at_draughts(grids.service_draughts(ship, trim, service), trim)
        deeper = [mark for mark in _marks(ship, service) if mark > own[-1].draught + APART]
        own += _afloat(ship, deeper, trim) if deeper else []
        overload = service.overload + sum(ice.weight.mass for ice in regime.ice(assessor))
        heaviest = min(ship.form.greatest_displacement, ship.form.displacement_range(trim)[1])
        if overload and own[-1].displacement + overload < heaviest:
            own += form.at_displacements([own[-1].displacement + overload], trim)
        for upright in own:
            reaching.setdefault(upright, []).append(regime.name)
    return [(upright, names) for upright, names in reaching.items() if names]


def _marks(ship: Ship, service: Service) -> list[float]:
    """Its summer draught, and its tropical one if her damage limit reaches that."""
    summer = ship.load_line(service)
    return [summer, *grids.deeper_mark(ship, summer, service.tropical)]


def _afloat(ship: Ship, draughts: list[float], trim: float) -> list[Hydrostatics]:
    rows = filter(form_tables.floats_at, ship.form.at_draughts(draughts, trim))
    return [row for row in rows if row.displacement < ship.form.greatest_displacement]
