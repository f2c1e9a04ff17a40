"""3.2: dry cargo ships."""

from collections.abc import Iterator

from booklet.reports.dry_cargo import BallastHold, DryCargoReport, GrainCase
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, criterion
from booklet.rules.condition import Condition
from booklet.rules.methods.stowage import Homogeneous
from booklet.rules.rs2018 import dry_cargo_loads as loads
from booklet.rules.rs2018.dry_cargo_loads import VEHICLES
from booklet.rules.rs2018.river_sea_acceleration import WHERE_STIFF_OR_WIDE
from booklet.rules.rs2018.stow_windage import added_windage
from booklet.rules.service import DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.standard import Lot, StandardCase, in_ballast, voyage
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.dry_cargo import DryCargo
from booklet.vessel.schema import Item

WITH_INSTRUMENT = 150.0  # m, 3.2.7
OF_THE_SPECIFICATION = "App. 1, 3.5.1.4.3"


@criterion(phrase("Metacentric height of a loaded ro-ro ship"), "m")
def gm_ro_ro(condition: Condition) -> Check | None:
    """3.2.4: with cargo, and without ice."""
    if condition.loading.purpose == "ballast" or condition.loading.ice is not None:
        return None
    return Check.at_least("3.2.4", condition.gm, 0.20)


def _grain(stowage_factor: float) -> str:
    return f"grain-{round(100 * stowage_factor)}"


class WithVehicles(Service):
    """On an open deck. Those inside change nothing in her allowable KG."""


class DryCargoChapter(Chapter):
    name = "dry_cargo"

    @property
    def own(self) -> DryCargo:
        return self.file.dry_cargo or DryCargo()

    def faults(self) -> Iterator[Fault]:
        ship = self.file.ship
        if self.file.in_bulk and not ship.bulk_cargo and "bulk_cargo" in ship.model_fields_set:
            cause = "her type or her `dry_cargo` says that she carries cargo in bulk"
            yield ("ship", "bulk_cargo"), f"{cause}: make this true, or remove it"
        yield from loads.faults(self.ship, self.own)

    def services(self) -> list[Service]:
        exposed = tuple(item for item in self._vehicles() if item.outline)
        title = phrase("vehicles on deck")
        return [WithVehicles(VEHICLES, title, deck_cargo=exposed)] if exposed else []

    def _vehicles(self) -> tuple[Item, ...]:
        return tuple(map(loads.vehicles_item, self.own.vehicles))

    def cases(self) -> list[StandardCase]:
        """3.2.1, and what her other loads add to it."""
        title, cargo = phrase("Homogeneous cargo"), Homogeneous(self.ship)
        loaded = StandardCase("loaded", title, "3.2.1.1", "cargo", 100, False, cargo=cargo)
        return [
            *voyage(loaded, (50, "App. 1, 3.5.2"), (10, "3.2.1.2")),
            *in_ballast("3.2.1.3", "3.2.1.4"),
            *self._with_ballast_in_holds(),
            *self._with_deck_cargo(),
            *self._with_vehicles(),
            *self._with_grain(),
        ]

    def _with_ballast_in_holds(self) -> list[StandardCase]:
        """3.2.2."""
        water, title = loads.water_in_holds(self.ship, self.own), phrase("Ballast in the holds")
        first = StandardCase("ballast-holds", title, "3.2.2", "ballast", 100, True, load=Lot(water))
        return voyage(first, (10, "3.2.2")) if water else []

    def ballast_with_deck_cargo(self) -> bool:
        """3.2.3.1: if she needs it."""
        return True

    def _with_deck_cargo(self) -> list[StandardCase]:
        """3.2.3."""
        departure = StandardCase(
            "deck-cargo",
            phrase("Cargo in the holds and on deck"),
            "3.2.3.1",
            "cargo",
            100,
            self.ballast_with_deck_cargo(),
            service=DECK_CARGO,
            load=Lot(self.file.deck_cargo),
            cargo=Homogeneous(self.ship),
        )
        return voyage(departure, (10, "3.2.3.2")) if self.file.deck_cargo else []

    def _with_vehicles(self) -> list[StandardCase]:
        departure = StandardCase(
            VEHICLES,
            phrase("Vehicles"),
            OF_THE_SPECIFICATION,
            "cargo",
            100,
            ballast_allowed=True,
            service=VEHICLES if self.services() else PLAIN.name,
            load=Lot(self._vehicles()),
        )
        return voyage(departure, (10, OF_THE_SPECIFICATION)) if self.own.vehicles else []

    def _with_grain(self) -> Iterator[StandardCase]:
        """Appendix 1, 3.5.6. Its shift is a matter for her grain booklet (3.2.6, 1.4.11.4)."""
        if not (grain := self.own.grain):
            return
        for factor in grain.stowage_factors:
            departure = StandardCase(
                _grain(factor),
                phrase("Grain of {factor} m³/t, shift not assessed", factor=Figure(factor, 2)),
                "App. 1, 3.5.6",
                "cargo",
                100,
                ballast_allowed=True,
                cargo=loads.grain_in_holds(self.ship, grain, factor),
            )
            yield from voyage(departure, (10, departure.clause))

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """3.2.4 and 3.2.5."""
        if not situation.at_sea:
            return given
        return amended(given, *[gm_ro_ro] * ("ro-ro" in self.file.ship.types), WHERE_STIFF_OR_WIDE)

    def readings(self) -> Iterator[Phrase]:
        if self.own.grain:
            yield phrase(
                "Grain is taken as a solid cargo that is trimmed level, with no voids under the "
                "deck. The criteria of the Rules for the Carriage of Grain are NOT assessed."
            )

    def needs_instrument(self) -> bool:
        """3.2.7."""
        return "bulk-carrier" in self.file.ship.types and self.ship.length < WITH_INSTRUMENT

    def not_supplied(self) -> Iterator[str]:
        own, ship = self.own, self.file.ship
        if own.grain and not own.grain.booklet:
            yield "dry_cargo.grain.booklet"
        if "bulk-carrier" in ship.types and not own.bulk_booklet:
            yield "dry_cargo.bulk_booklet"
        if self.needs_instrument() and not ship.stability_program:
            yield "ship.stability_program"
        if "ro-ro" in ship.types:
            if self.file.standard_cases and not own.vehicles:
                yield "dry_cargo.vehicles"
            drawn = self.file.passengers and self.file.passengers.vehicles
            if not (drawn or any(a.kind == "vehicles" for a in self.file.document.attachments)):
                yield "document.attachments (kind: vehicles)"  # App. 1, 4.1.3.11

    def report(self, survey: Survey) -> DryCargoReport:
        windage = None
        for service in self.services():
            added = added_windage(survey.exposure, service.deck_cargo)
            windage = (added.area, added.z) if added.area > 1e-6 else None
        return DryCargoReport(
            needs_instrument=self.needs_instrument(),
            grain=tuple(self._grain_cases(survey)),
            ballast_holds=tuple(map(self._ballast_hold, self.own.ballast_holds)),
            vehicle_windage=windage,
        )

    def _grain_cases(self, survey: Survey) -> Iterator[GrainCase]:
        for factor in self.own.grain.stowage_factors if self.own.grain else ():
            for key in survey.conditions:
                if key.startswith(f"{_grain(factor)}-"):
                    items = survey.carried(key).items
                    masses = {
                        hold: sum(item.mass for item in items if item.hold == hold)
                        for hold in self.ship.holds
                    }
                    fillings = {
                        hold: 100 * mass * factor / self.ship.holds[hold].capacity
                        for hold, mass in masses.items()
                    }
                    yield GrainCase(key, factor, masses, fillings)

    def _ballast_hold(self, key: str) -> BallastHold:
        space, density, filling = (
            self.ship.holds[key],
            self.file.water_density,
            self.own.ballast_holds[key],
        )
        mass = density * space.capacity * filling / 100
        return BallastHold(key, filling, mass, density * space.widest.inertia or None)
