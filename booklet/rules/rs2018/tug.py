"""3.7 and Appendix 3, section 2: tugs, and other ships that tow."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import ClassVar

from booklet.reports.tug import TugReport
from booklet.rules import scopes
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever
from booklet.rules.rs2018 import (
    supply,
    supply_cargo,
    tug_escort,
    tug_faults,
    tug_jerk,
    tug_levers,
    tug_report,
    tug_towing,
)
from booklet.rules.rs2018.tug_escort import EscortRule
from booklet.rules.rs2018.tug_services import ESCORT, TOWING, OnEscort, Towing, conditions, draughts
from booklet.rules.service import AT_SEA, DECK_CARGO, PLAIN, Service, Situation
from booklet.rules.standard import Lot, StandardCase, voyage
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.common_keys import Item
from booklet.vessel.kinds.tug import Tug

REACHED = 0.99  # of a draught: a designer's round masses come no nearer
LARGER_C2 = phrase("C2 ≥ 1 is taken: to be compared with the printed rule.")
OF_THE_CODE = EscortRule(last=40.0)  # B 2.8
ESCORT_RULES = {"rs-2018": EscortRule(), "imo-2008": OF_THE_CODE}
ESCORT_CLAUSES = {"rs-2018": "App. 3, 2.3.4", "imo-2008": "B 2.8"}


class TugChapter(Chapter):
    name = "tug"
    book: ClassVar = "rs-2018"
    clauses: ClassVar[Mapping[str, str]] = {
        "full stores": "App. 3, 2.4.1",
        "half stores": "App. 3, 2.4.3",
        "last stores": "App. 3, 2.4.2",
        "laden": "3.7.1.1.3",
        "laden arrival": "3.7.1.1.4",
        "levers": "App. 3, 2.1",
        "towing": "App. 3, 2.3",
        "stern": "App. 3, 2.3.5",
        "ice": "3.7.3.3",
    }
    towing: ClassVar[Criteria] = (
        tug_towing.self_tripping,
        tug_towing.tow_tripping.citing({}, LARGER_C2),
    )
    escort: ClassVar[Criteria] = ESCORT_RULES[book].criteria()
    stern: ClassVar[Criteria] = (tug_towing.stern_freeboard,)

    @property
    def own(self) -> Tug:
        return tug_levers.keys_of(self.ship)

    @property
    def _by_jerk(self) -> bool:
        """Whether this book holds her to 3.7.2 and 3.7.3, and not to Appendix 3 (3.7.1.3)."""
        return self.own.jerk is not None and self.book == "rs-2018"

    @property
    def _levers_apply(self) -> bool:
        """Under any of her books."""
        return not self._by_jerk or len(self.file.books) > 1

    def faults(self) -> Iterator[Fault]:
        if self.file.tug is None:
            cure = "add the section `tug`, with `bollard_pull`, `propulsion` and `points`"
            yield ("ship", "type"), f"a tug is checked against the pull of her tow line: {cure}"
            return
        yield from tug_faults.faults(self.ship, self.own)
        for number, case in enumerate(self.file.cases):
            if case.regime in (TOWING, ESCORT) and case.purpose not in (None, *AT_SEA):
                cause = f"in the regime `{case.regime}` she must meet section 2, even in harbour"
                yield ("cases", number, "purpose"), f"{cause}: remove this key"

    def services(self) -> list[Service]:
        on_deck, deepest = self._on_deck, self.own.greatest_draught
        towing = Towing(TOWING, phrase("towing"), deck_cargo=on_deck, load_line=deepest)
        escort = OnEscort(ESCORT, phrase("escort"), deck_cargo=on_deck, load_line=deepest)
        return [towing, escort] if self.own.escort else [towing]

    @property
    def _on_deck(self) -> tuple[Item, ...]:
        return self.file.deck_cargo if self.own.with_deck_cargo else ()

    def cases(self) -> list[StandardCase]:
        """3.7.1.1 and App. 3, 2.4. Her first and last cases set the draughts at which she works."""
        cases = [*self._voyage(TOWING, phrase("Towing")), *self._laden()]
        if self.own.escort and self.escort:
            cases += self._voyage(ESCORT, phrase("Escort"))
        return cases

    def _voyage(self, regime: str, title: Phrase) -> list[StandardCase]:
        full, half, last = (self.clauses[f"{key} stores"] for key in ("full", "half", "last"))
        if self._by_jerk and regime == TOWING:
            full, half, last = "3.7.1.1.1", "App. 1, 3.5.2", "3.7.1.1.2"
        departure = StandardCase(regime, title, full, "ballast", 100, True, service=regime)
        return voyage(departure, (50, half), (10, last))

    def _laden(self) -> Iterator[StandardCase]:
        """A tug's full cargo is that of 1.4.8.2.1, and so takes no ballast (1.4.8.5)."""
        below, is_tug = supply_cargo.lowest_first(self.ship), scopes.TUG.has_type_of(self.ship)
        if not (below.most or self._on_deck):
            return
        shallower = self.own.greatest_draught is not None
        departure = StandardCase(
            f"{TOWING}-loaded",
            phrase("Towing with cargo"),
            self.clauses["laden"],
            "cargo",
            100,
            ballast_allowed=shallower or not is_tug,
            service=TOWING,
            load=Lot(self._on_deck),
            cargo=below if below.most else None,
        )
        arrival = 10, self.clauses["laden arrival"]
        yield from voyage(departure, arrival)
        if is_tug and shallower:  # she is not towing at her load line, but must be safe there
            service, title = DECK_CARGO if self._on_deck else PLAIN.name, phrase("Full cargo")
            free = replace(departure, id="loaded", title=title, service=service)
            yield from voyage(replace(free, ballast_allowed=False), arrival)

    def completed(self, case: StandardCase) -> StandardCase:
        """App. 3, 2.5."""
        wires = tuple(
            Item(id=w.id, name=w.name, mass=w.mass, lcg=w.lcg, tcg=w.tcg, vcg=w.vcg)
            for w in self.own.wires or ()
            if not w.in_lightship
        )
        return case if case.purpose == "lightship" else replace(case, load=case.load + Lot(wires))

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """App. 3, 2.3.1: on top of section 2. The freeboard of 2.3.5 is for every case at sea."""
        if not situation.at_sea:
            return given
        if not self._by_jerk or self.own.escort:
            given = amended(given, *self.stern)
        if isinstance(situation.service, Towing):
            jerk = self.own.jerk if self._by_jerk else None
            pulled = tug_jerk.criteria(jerk, iced=situation.iced) if jerk else self.towing
            given = amended(given, *pulled)
        if isinstance(situation.service, OnEscort):
            given = amended(given, *self.escort)
        return given

    def levers(self, condition: Condition, side: Heeled) -> Iterator[Lever]:
        service = condition.loading.service
        if isinstance(service, Towing) and self._levers_apply:
            for pulling in (tug_towing.by_own_thrust, tug_towing.by_the_tow):
                yield tug_towing.worst(pulling, condition, side).lever
        if isinstance(service, OnEscort) and (
            lever := tug_escort.greatest_lever(condition.loading)
        ):
            yield Lever.of("HL_3", lever)

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        deepest = self.own.greatest_draught
        for service in self.services():
            if draughts(survey, service.name) is None:
                yield phrase(
                    "No case was evaluated for {work}. Add her loadings to “cases”, with “regime: "
                    "{regime}”.",
                    work=service.title,
                    regime=service.name,
                )
        if deepest and (span := draughts(survey, TOWING)) and span[1] < REACHED * deepest:
            yield phrase(
                "No towing case reaches “tug.greatest_draught”, {draught} m. Add one with the "
                "ballast or cargo that does, or remove that key.",
                draught=Figure(deepest, 2),
            )
        yield from self._without_a_regime(survey)

    def _without_a_regime(self, survey: Survey) -> Iterator[Phrase]:
        """A tug's case must not escape the tow line for want of a word."""
        if self.file.ship.types != ("tug",):
            return
        generated = self.cases() if self.file.standard_cases else []
        unsaid = {case.key for case in self.file.cases if case.regime is None}
        said = {case.key for case in self.file.cases} - unsaid | {case.id for case in generated}
        unsaid -= said | {f"{key}-ice" for key in said}
        for key, condition in survey.conditions.items():
            situation = condition.loading.situation
            idle = situation.at_sea and situation.service.name in (PLAIN.name, DECK_CARGO)
            if idle and key in unsaid:
                yield phrase(
                    "The case “{name}” was not evaluated for towing. Give it “regime: towing”, or "
                    "“regime: {regime}” if she never tows in it.",
                    name=key,
                    regime=situation.service.name,
                )

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "The least and greatest draughts for work with a tow line are those of the conditions "
            "that were checked for it."
        )
        if self._levers_apply:
            yield phrase(
                "In the lever of a tow line jerk, Part IV prints C2 ≤ 1 where the IS Code has "
                "C2 ≥ 1. The latter is taken, and h is measured from the axis of the propellers: "
                "each gives the larger lever. The freeboard f is the moulded one amidships."
            )
        if self._levers_apply or self.own.escort:
            yield phrase(
                "For the criteria with a tow line she floods as soon as an open door immerses, "
                "wherever it leads. The general criteria are checked with the doors shut."
            )
        if self._by_jerk:
            yield phrase(
                "The dynamic heeling lever and ΔK of 3.7.2 and 3.7.3 are the designer’s, and are "
                "taken as the same at every draught and KG. A stretch of the curve within 1 cm of "
                "its maximum counts as horizontal."
            )

    def not_supplied(self) -> Iterator[str]:
        own, openings = self.own, self.file.openings
        yield from (f"tug.{key}" for key in ("wires", "quick_release") if getattr(own, key) is None)
        for key in ("source", "heel_control") if own.escort else ():
            if getattr(own.escort, key) is None:
                yield f"tug.escort.{key}"
        doorless = openings is not None and all(each.closure == "open" for each in openings)
        if doorless and own.flooding_angle is None:
            yield "openings (closure: weathertight)"

    def report(self, survey: Survey) -> TugReport:
        ship, own = self.ship, self.own
        books = [name for name in ESCORT_RULES if name in self.file.books and own.escort]
        rules = [ESCORT_RULES[name] for name in books]
        heels = {
            key: tug_report.escort_heels(condition, rules)
            for key, condition in conditions(survey, ESCORT).items()
        }
        permissible = [
            *(each.permissible for each in heels.values()),
            *tug_report.least_escort_heel(survey, rules),
        ]
        known = [each for each in permissible if each is not None]
        last = min((rule.last for rule in rules), default=math.inf)
        any_make = bool(own.jerk and own.jerk.duty != "sea")  # 3.7.2.3
        by_appendix = self._levers_apply or bool(own.escort)
        return TugReport(
            clauses={**self.clauses, "escort": ", ".join(ESCORT_CLAUSES[name] for name in books)},
            levers_apply=self._levers_apply,
            draughts={name: span for name in (TOWING, ESCORT) if (span := draughts(survey, name))},
            doors=tuple(door.key for door in tug_levers.doors(ship, watertight=any_make)),
            points=tuple(tug_report.points(ship)),
            waterlines=tuple(tug_report.waterlines(ship, survey, watertight=any_make)),
            flooding_angles={
                key: tug_report.flooding_angle(condition, watertight=any_make)
                for key, condition in survey.conditions.items()
                if isinstance(condition.loading.service, Towing)
            },
            stern=tug_towing.stern(ship),
            least_freeboard=supply.STERN_FREEBOARD * ship.length if by_appendix else None,
            speeds=tuple(tug_escort.speeds(ship)),
            escort_heels=heels,
            least_escort_heel=min(known, default=None) if known == permissible else None,
            escort_areas_end=last if math.isfinite(last) else None,
            doors_open=by_appendix or any_make,
        )
