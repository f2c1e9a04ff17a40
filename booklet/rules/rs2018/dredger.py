"""3.8: dredgers, hopper dredgers and hopper barges."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from booklet.reports.dredger import DredgerReport, Laden, OpenHopperRow, ZoneRow
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.levers import Lever
from booklet.rules.rs2018 import dredger_criteria as criteria
from booklet.rules.rs2018 import dredger_faults, dredger_limits, dredger_storm, weather
from booklet.rules.rs2018.dredger_hopper import LIGHTEST, LIQUID, Dredged, HopperSpace, weight_of
from booklet.rules.rs2018.dredger_services import (
    IN_GRAB,
    TRANSIT,
    Dredging,
    Grabbing,
    Transit,
    Working,
    adapted,
)
from booklet.rules.service import PLAIN, Service, Situation
from booklet.rules.standard import StandardCase, voyage
from booklet.rules.storm import Storm
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.dredger import Dredger

DENSEST = 2.2  # t/m³, of the spoil that her table covers


class DredgerChapter(Chapter):
    name = "dredger"
    clauses: ClassVar[Mapping[str, str]] = {
        "zones": "3.8.1",
        "transit": "3.8.2.1",
        "hopper": "3.8.2.2",
        "bucket": "3.8.2.3",
        "other": "3.8.2.4",
        "dumping": "3.8.4.5",
        "conveyor": "3.8.4.8",
    }
    of_dumping: ClassVar[Criteria] = (criteria.dumping_weather,)
    of_buckets: ClassVar[Criteria] = (
        criteria.bucket_lever,
        criteria.bucket_angle,
        criteria.vanishing_angle,
    )
    # Theirs have ids of their own, so that 3.9.7 adds 2.2 to them and does not replace them.
    not_of_buckets: ClassVar[tuple[str, ...]] = ("gz_max", "gz_max_angle")

    @property
    def own(self) -> Dredger:
        assert self.file.dredger is not None
        return self.file.dredger

    def faults(self) -> Iterator[Fault]:
        return dredger_faults.faults(self.ship)

    @cached_property
    def hopper(self) -> HopperSpace | None:
        """Under both editions together, the sea comes in as it does in 2024."""
        keys, sea_enters = self.own.hopper, "rs-2024" in self.file.books
        return HopperSpace(self.ship, keys, sea_enters=sea_enters) if keys else None

    @cached_property
    def transit(self) -> Transit:
        hopper = self.hopper
        return Transit(
            TRANSIT,
            phrase("hopper open to the sea") if hopper else phrase("on a voyage"),
            purpose="ballast",
            usual=True,
            symmetric=hopper is None or hopper.symmetric,
            ship=self.ship,
            keys=self.own,
            hopper=hopper,
        )

    @cached_property
    def working(self) -> list[Working]:
        return [
            Working(
                f"zone-{each.zone}",
                phrase("at work in zone {zone}", zone=str(each.zone)),
                load_line=each.draught,
                tabulated=self.hopper is None,
                work=("spoil",) if self.hopper else (),
                symmetric=self.transit.symmetric,
                ship=self.ship,
                keys=self.own,
                hopper=self.hopper,
                zone=each.zone,
            )
            for each in self.own.zones
        ]

    def services(self) -> list[Service]:
        return [self.transit, *self.working]

    def adapted(self, service: Service) -> Service:
        return adapted(service, self.transit, self.working[0])

    def cases(self) -> list[StandardCase]:
        """3.8.2.1 to 3.8.2.4."""
        clause, title = self.clauses["transit"], phrase("Voyage without spoil")
        first = StandardCase(TRANSIT, title, f"{clause}.1", "ballast", 100, True, service=TRANSIT)
        cases, clause = voyage(first, (10, f"{clause}.2")), self.clauses[self.own.kind]
        for service in self.working:
            stages = (100, f"{clause}.1"), (50, "App. 1, 3.5.2"), (10, f"{clause}.2")
            if self.hopper:
                cases += self.laden(
                    service, "", phrase("full hopper"), Dredged(self.hopper), stages
                )
                continue
            title = phrase("At work in zone {zone}", zone=str(service.zone))
            first = StandardCase(service.name, title, f"{clause}.1", "cargo", 100, True)
            cases += voyage(replace(first, service=service.name), *stages[1:])
        return cases

    def laden(
        self,
        service: Working,
        stem: str,
        load: Phrase,
        cargo: Dredged,
        stages: tuple[tuple[int, str], ...],
    ) -> Iterator[StandardCase]:
        """She loads again and again as her stores go, so each case is filled to her load line."""
        for stores, clause in stages:
            title = phrase(
                "Zone {zone}, {load}, {stores} % stores",
                zone=str(service.zone),
                load=load,
                stores=Figure(stores, 0),
            )
            key = "-".join(filter(None, (service.name, stem, str(stores))))
            yield StandardCase(
                key, title, clause, "cargo", stores, stores < 100, service=service.name, cargo=cargo
            )

    def completed(self, case: StandardCase) -> StandardCase:
        """3.8.5.3 holds on her way into dock too."""
        usual = case.service == PLAIN.name and case.purpose != "lightship"
        return replace(case, service=TRANSIT) if usual else case

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """3.8.7.1 leaves a hopper dredger with the whole of 2.2."""
        service = situation.service
        if not isinstance(service, Dredging | Grabbing) and situation.purpose != "lightship":
            return amended(given, criteria.other_regime)
        if not situation.at_sea:
            return given
        if self.own.kind == "bucket":
            given = amended(given, *self.of_buckets, without=self.not_of_buckets)
        if isinstance(service, Working) and self.hopper:
            given = amended(given, *self.of_dumping)
        if isinstance(service, Working) and self.own.conveyor:
            given = amended(given, criteria.conveyor_heel.citing(self.clauses["conveyor"]))
        return given

    def coastal_pressure(self) -> float:
        return dredger_storm.coastal_pressure(self.file.ship.area)

    def storm(self, situation: Situation, given: Storm) -> Storm:
        return dredger_storm.storm(situation.service, given, self.coastal_pressure())

    def shift(self, loading: Loading) -> float | None:
        return criteria.shift(loading)

    def levers(self, condition: Condition, side: Heeled) -> Iterator[Lever]:
        if across := self.shift(condition.loading):
            yield Lever.of("y_g·cos θ", cosine=across)
        if lever := criteria.conveyor_lever(condition.loading):
            yield Lever.of("l_c", cosine=lever)

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        loadings = [each.loading for each in survey.conditions.values()]
        for service in self.working:
            at_sea = (each for each in loadings if each.situation.at_sea)
            if not any(each.service.name == service.name for each in at_sea):
                yield phrase(
                    "No condition shows her at work in zone {zone}. Give a case at sea with "
                    "“regime: {regime}”.",
                    zone=str(service.zone),
                    regime=service.name,
                )
        for key, condition in survey.conditions.items():
            loading = condition.loading
            if isinstance(loading.service, Working) and not loading.situation.at_sea:
                yield phrase(
                    "The case “{case}” is at work, but its “purpose” spares it the criteria.",
                    case=key,
                )
        if self.own.grab_volume:  # 3.8.4.4
            mass = IN_GRAB * self.own.grab_volume
            if not any(each.work.hook and each.work.hook.load >= mass for each in loadings):
                yield phrase(
                    "No condition has the {mass} t of spoil in her grab on the hook (3.8.4.4).",
                    mass=Figure(mass, 1),
                )

    def not_supplied(self) -> Iterator[str]:
        """3.8.4.1."""
        if self.own.transit is None:
            yield "dredger.transit"

    def not_needed(self) -> Iterator[str]:
        for number, hold in enumerate(self.file.holds):
            if self.hopper and hold.key == self.hopper.keys.hold:
                yield f"holds[{number}].bale"

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "The argument of Table 3.8.4.3 is printed as √(h_0/B), and is probably √h_0/B. X_3 is "
            "taken by the second, and never below the {least} that the first gives. It applies in "
            "areas R1 and R2, and in zone 1 for any ship.",
            least=Figure(dredger_storm.LEAST_X3, 2),
        )
        if any(service.zone == 2 for service in self.working):
            yield phrase("Zone 2 includes zone 1, so it has the greater wind and roll of the two.")
        if self.own.kind == "bucket" and self.not_of_buckets:
            yield phrase(
                "3.8.7.2 takes the place of the maximum lever and its angle in 2.2.1. The rest of "
                "2.2 holds."
            )
        if self.hopper is None:
            return
        yield phrase(
            "The water in the open hopper is among her masses. Her levers and GM are referred to "
            "the displacement with that water, which makes them smaller than those of a damaged "
            "ship. Her period of roll is that of the ship without it."
        )
        yield phrase(
            "Where liquid leaves the hopper or the sea enters it, the righting moment is divided "
            "by the upright displacement, or by the heeled one if that is greater. Each condition "
            "with spoil is loaded anew for its stores."
        )
        if self.hopper.keys.one_sided_dumping:
            yield phrase(
                "One-sided dumping is checked on the curve of the laden ship, in every condition "
                "with spoil but those with a liquid of over {density} t/m³.",
                density=Figure(LIQUID, 1),
            )

    def spoils(self, hopper: HopperSpace) -> list[Dredged]:
        """All that her table of permissible KG must hold for."""
        light = [Dredged(hopper, each) for each in (LIQUID, 1.15, LIGHTEST)]
        heavy = [Dredged(hopper, each, "solid") for each in (LIQUID + 0.01, 1.6, 1.9, DENSEST)]
        return [Dredged(hopper), *light, *heavy]

    def report(self, survey: Survey) -> DredgerReport:
        report = DredgerReport(
            dict(self.clauses), tuple(map(self._zone, self.working)), self.working[0].in_the_gear
        )
        if (hopper := self.hopper) is None:
            return report
        spoils = self.spoils(hopper)
        return replace(
            report,
            brim=(hopper.brim(True), hopper.capacity(True)),
            water=tuple(_water(survey, hopper)),
            limits=tuple(
                dredger_limits.limit(survey, service, spoils, mass, iced=iced)
                for service in self.working
                for iced in (False, True)[: 1 + self.ship.ices]
                for mass in dredger_limits.masses(self.ship, survey, service)
            ),
            densities=(LIGHTEST, DENSEST),
            trims=dredger_limits.trims(self.ship, survey),
            laden=dict(_laden(survey, hopper)),
        )

    def _zone(self, service: Working) -> ZoneRow:
        ship, coastal = self.file.ship, self.coastal_pressure()
        own = weather.WIND[ship.area][0] or ship.wind_pressure
        pressure = coastal if service.zone == 1 else own and max(own, coastal)
        return ZoneRow(service.zone, pressure, self.ship.load_line(service))


def _water(survey: Survey, hopper: HopperSpace) -> Iterator[OpenHopperRow]:
    for loading in survey.table(TRANSIT):
        upright, items = loading.upright, hopper.water_at(loading.upright)
        water, fsm = weight_of(items), sum(each.fsm for each in items)
        rest = upright.displacement - water.mass
        yield OpenHopperRow(rest, upright.draught, water.mass, water.centre, fsm)


def _laden(survey: Survey, hopper: HopperSpace) -> Iterator[tuple[str, Laden]]:
    for key, condition in survey.conditions.items():
        if spoil := condition.loading.work.spoil:
            lips = tuple((x, y, z) for x, y, z in hopper.lips(spoil.overflow).tolist())
            angles = (side.righting.immersion_angle(lips) for side in condition.sides)
            inflow = min((each for each in angles if each is not None), default=None)
            filling, (mass, kg) = hopper.filling(spoil), dredger_limits.without_spoil(condition)
            yield key, Laden(filling.volume, filling.level, mass, kg, inflow)
