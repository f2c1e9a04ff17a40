"""3.3: timber on deck."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from booklet.reports.timber import TimberReport
from booklet.rules import curve_checks, scopes
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled
from booklet.rules.rs2018 import (
    iced_cases,
    timber_bottom,
    timber_faults,
    timber_report,
    timber_soaking,
    weather,
)
from booklet.rules.rs2018.timber_ice import PATTERNS
from booklet.rules.rs2018.timber_services import TimberService, services
from booklet.rules.rs2018.timber_stow import Stow, TimberCargo, solid_of
from booklet.rules.rs2018.timber_view import blind_distance
from booklet.rules.service import DECK_CARGO, PLAIN, Situation
from booklet.rules.standard import StandardCase, in_ballast, voyage
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.timber import Timber

# The limits of 2.2 that 3.3.5 has nothing in place of.
NOT_FOR_TIMBER = ("area_30", "area_30_40", "gz_first_peak_angle", "area_to_maximum")


@criterion(phrase("Corrected metacentric height"), "m", exposed=False)
def gm(condition: Condition) -> Check:
    """3.3.5."""
    return Check.at_least("3.3.5", condition.gm, 0.10)


@criterion(phrase("Area under the curve to 40° or θf"), "m·rad", exposed=False)
@needs_openings
@each_side
def area_40(condition: Condition, side: Heeled) -> Check:
    """3.3.5."""
    return curve_checks.area("3.3.5", condition, side, 0.08, None, 40.0)


@criterion(phrase("Maximum righting lever"), "m", exposed=False)
@needs_openings
@each_side
def gz_max(condition: Condition, side: Heeled) -> Check:
    """3.3.5: at any heel."""
    return curve_checks.largest_lever("3.3.5", condition, side, 0.25)


@criterion(phrase("Heel under steady wind"), "deg")
@each_side
def steady_heel(condition: Condition, side: Heeled) -> Check:
    """3.3.5: whatever the angle of her deck edge."""
    found = weather.balance(condition, side)
    if found is None:
        return Check.at_most("3.3.5", None, 16.0).not_evaluated(weather.no_wind(condition))
    check = Check.at_most("3.3.5", found.steady_heel, 16.0)
    return check.noting(weather.NO_REST) if found.steady_heel is None else check


class TimberChapter(Chapter):
    name = "timber"

    special: Criteria = (gm, area_40, gz_max, steady_heel)
    keeps_iced_angle = True  # of the largest lever, in a restricted area (2.4.7)
    divides_bottom = True  # 3.3.10
    stow_clause, ice_clause = "3.3.9", "3.3.7.2"

    @property
    def _timber(self) -> Timber:
        assert self.file.timber is not None
        return self.file.timber

    @cached_property
    def _stow(self) -> Stow:
        solids = (solid_of(self.ship, stack) for stack in self._timber.stow)
        return Stow(self.ship, self._timber, list(filter(None, solids)))

    @cached_property
    def _services(self) -> list[TimberService]:
        return services(self.ship, self._timber, self._stow)

    def faults(self) -> Iterator[Fault]:
        if self.file.timber is None:
            cure = "missing. Add her deck cargo: `timber: {stow: […], meets_load_line_rules: …}`"
            yield ("timber",), cure
        else:
            yield from timber_faults.faults(self.ship, self.file.timber)
        if self.file.deck_cargo and self._only_timber:
            cure = "other cargo than timber comes under 3.2: add `dry-cargo` to `ship.type`"
            yield ("deck_cargo",), f"{cure}, or remove this key"

    @property
    def _only_timber(self) -> bool:
        return set(self.file.ship.types) <= set(scopes.TIMBER.types)

    def services(self) -> list[TimberService]:
        return self._services

    def cases(self) -> list[StandardCase]:
        """3.3.1. 3.3.6 asks for the worst of its four with soaking, so each is repeated."""
        stow, service = self._stow, self._services[0].name
        specified = TimberCargo(stow, stow.factor, to_load_line=True)
        lightest = TimberCargo(stow, stow.greatest_factor, to_load_line=False)

        def departure(stem: str, title: Phrase, clause: str, cargo: TimberCargo) -> StandardCase:
            return StandardCase(
                stem, title, clause, "cargo", 100, False, service=service, cargo=cargo
            )

        def soaked(dry: StandardCase, cargo: TimberCargo) -> list[StandardCase]:
            title = phrase("{load}, soaked", load=dry.title)
            wet = departure(f"{dry.id}-soaked", title, "3.3.6", replace(cargo, soaked=True))
            return voyage(wet, (10, "3.3.6"))

        loaded = departure("timber", phrase("Timber to the load line"), "3.3.1.1", specified)
        light = departure("light-timber", phrase("Lightest timber"), "3.3.1.3", lightest)
        return [
            *voyage(loaded, (50, "App. 1, 3.5.2"), (10, "3.3.1.2")),
            *voyage(light, (10, "3.3.1.4")),
            *soaked(loaded, specified),
            *soaked(light, lightest),
            *in_ballast("3.3.1.5", "3.3.1.6"),
        ]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        service = situation.service
        if not (situation.at_sea and isinstance(service, TimberService)):
            return given
        if self._timber.bridge:
            given = amended(given, replace(blind_distance, own=True))
        if not service.by_load_line_rules:  # 3.3.9
            return given
        angle = self.keeps_iced_angle and situation.iced and self.ship.restricted
        without = NOT_FOR_TIMBER if angle else (*NOT_FOR_TIMBER, "gz_max_angle")
        return amended(given, *self.special, without=without)

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        yield from self._other_cargo(survey)
        yield from self._other_patterns(survey)
        yield from self._soaking(survey)

    def _soaking(self, survey: Survey) -> Iterator[Phrase]:
        if self.file.standard_cases:
            return timber_soaking.of_standard_cases(survey, self._stow.soaking)
        given = {case.key for case in self.file.cases}
        gms = {
            key: each.gm
            for key, each in survey.conditions.items()
            if key in given
            and isinstance(each.loading.service, TimberService)
            and each.loading.situation.at_sea
        }
        return timber_soaking.of_own_cases(survey, gms, self._stow.soaking)

    def _other_patterns(self, survey: Survey) -> Iterator[Phrase]:
        """3.3.7. A case without ice is tried with every pattern; one that is given iced is not."""
        laden = {
            key: each.loading
            for key, each in survey.conditions.items()
            if isinstance(each.loading.service, TimberService)
        }
        given = {case.ice_pattern for case in self.file.cases if case.key in laden}
        if laden and all(each.ice for each in laden.values()) and given != {None, *PATTERNS}:
            yield phrase(
                "Not every pattern of ice on the timber was evaluated (3.3.7). Give the case "
                "without ice, and it is tried with each."
            )

    def _other_cargo(self, survey: Survey) -> Iterator[Phrase]:
        """3.3.8."""
        others = [
            key
            for key, each in survey.conditions.items()
            if each.loading.service.name in (PLAIN.name, DECK_CARGO)
            and each.loading.purpose == "cargo"
        ]
        for key in others if self._only_timber else ():
            if not iced_cases.is_repeat(key, others):
                yield phrase(
                    "The case “{case}” has cargo, and no timber on deck. Chapter 3.2 was not "
                    "evaluated for it (3.3.8): add “dry-cargo” to “ship.type”.",
                    case=key,
                )

    def failures(self, survey: Survey) -> Iterator[Phrase]:
        if self.divides_bottom:
            yield from timber_bottom.failures(self.ship)
        limit = self.file.operating_limits.deck_load
        loads = {key: self._deck_load(each) for key, each in survey.conditions.items()}
        heaviest = max(loads, key=loads.__getitem__, default=None)
        if limit and heaviest and loads[heaviest] > limit:
            yield phrase(
                "In the case “{case}” the timber loads the deck with {load} t/m², and {limit} t/m² "
                "is permissible (App. 1, 3.4.1.6.8).",
                case=heaviest,
                load=Figure(loads[heaviest], 3),
                limit=Figure(limit, 2),
            )

    def _deck_load(self, condition: Condition) -> float:
        """The mean under the heaviest stack."""
        loads = [0.0]
        if isinstance(condition.loading.service, TimberService):
            for item in condition.loading.deck_cargo:
                along = [x for x, _ in item.outline or ()]
                breadth = item.breadth or self.ship.dimensions.breadth
                loads.append(item.mass / ((max(along) - min(along)) * breadth))
        return max(loads)

    def readings(self) -> Iterator[Phrase]:
        yield self._buoyancy_reading()
        if self._timber.meets_load_line_rules and self._timber.load_line is None:
            yield phrase("She has no timber load line, so with timber she loads to the summer one.")
        if self.divides_bottom and timber_bottom.has_unknown_shapes(self.ship):
            yield phrase(
                "Tanks that are given only by tables were not checked for the division of the "
                "double bottom (3.3.10). That must be seen from her drawings."
            )
        if self.file.standard_cases:
            yield phrase(
                "Each of the cases 3.3.1.1 to 3.3.1.4 is repeated with {share} % more mass on deck "
                "for soaking (3.3.6), so that the worst is among them.",
                share=timber_soaking.in_per_cent(self._stow.soaking),
            )
        if self.ship.ices:
            yield phrase(
                "The ice on the top of the timber follows formula (3.3.7.3) of the 2024 edition, "
                "with the freeboard at her load line. It is never halved, nor taken as less than "
                "that on her decks. Where it lies on one side or on the forward third, the rest of "
                "the top is bare. The ship and the sides of the timber ice as in 2.4. The worst "
                "case is iced, even if it is a soaked one."
            )

    def _buoyancy_reading(self) -> Phrase:
        if not self._timber.meets_load_line_rules:
            return phrase(
                "The designer states that the timber on deck is not stowed as the Load Line Rules "
                "require. It has no buoyancy, and the general criteria apply ({clause}).",
                clause=self.stow_clause,
            )
        replaced = phrase(
            "The designer states that the timber on deck is stowed as the Load Line Rules require. "
            "The criteria of 3.3.5 then take the place of 2.1.3, 2.2.1 and 2.3.1."
        )
        buoyancy = phrase(
            "Its buoyancy counts up to {top} m above the baseline, even where the stow is higher.",
            top=Figure(self._stow.least_top, 2),
        )
        if self.ship.vessel.floats_by_tables:
            buoyancy = phrase(
                "Its buoyancy is not counted, because her approved tables do not include it."
            )
        return Phrase("{first} {second}", {"first": replaced, "second": buoyancy})

    def not_supplied(self) -> Iterator[str]:
        limits = self.file.operating_limits
        asked = {
            "timber.bridge": self._timber.bridge,
            "operating_limits.deck_cargo_top": limits.deck_cargo_top,
            "operating_limits.deck_load": limits.deck_load,
        }
        return (key for key, value in asked.items() if value is None)

    def report(self, survey: Survey) -> TimberReport:
        tanks = timber_bottom.tanks(self.ship) if self.divides_bottom else []
        return timber_report.report(survey, self._services, self.ice_clause, tanks)
