"""4.2: pontoons."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from booklet.reports.pontoon import PontoonReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever
from booklet.rules.rs2018 import pontoon_criteria, pontoon_report, pontoon_timber, unpropelled
from booklet.rules.rs2018.pontoon_timber import FullStow, SoakedTimber
from booklet.rules.rs2018.supply_pipes import PIPES
from booklet.rules.service import DECK_CARGO, PLAIN, Situation
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Phrase, phrase

WIDE, FULL = 3.0, 0.9  # B/D and the block coefficient, 4.2.1
NO_CARGO = phrase("the file gives no “deck_cargo”, “pontoon.timber” or “supply.pipes”")
ON_DECK_ONLY = "a pontoon is loaded on deck, so remove them, or give `ship.type: dry-cargo`"
INSTEAD = {
    "timber": "give it as `pontoon.timber`",
    "containers": "give their stow as `deck_cargo`",
    "passengers": "remove it",
    "holds": ON_DECK_ONLY,
}


class PontoonChapter(Chapter):
    name = "pontoon"
    feels_trim = True

    own: Criteria = (
        pontoon_criteria.pontoon_area,
        pontoon_criteria.pontoon_wind_heel,
        pontoon_criteria.pontoon_range,
    )
    limits_her_form = True  # 4.2.1

    @cached_property
    def _timber(self) -> list[SoakedTimber]:
        keys = self.file.pontoon and self.file.pontoon.timber
        return pontoon_timber.services(self.ship, keys) if keys else []

    def faults(self) -> Iterator[Fault]:
        file = self.file
        yield from unpropelled.faults(file, "pontoon", INSTEAD)
        if self.limits_her_form:
            yield from self._in_her_form()
        if file.pontoon and file.pontoon.timber:
            yield from pontoon_timber.faults(self.ship, file.pontoon.timber)
        for key in ("curve", "stern"):
            if file.supply and getattr(file.supply, key):
                yield ("supply", key), "a pontoon takes only `pipes` from this section: remove it"
        for number, tank in enumerate(file.tanks):
            if tank.content == "cargo" and not tank.mirror_of:
                cure = "give another content, or another `ship.type`"
                yield ("tanks", number, "content"), f"a pontoon is loaded on deck: {cure}"

    def _in_her_form(self) -> Iterator[Fault]:
        """4.2.1."""
        size = self.ship.dimensions
        (summer,) = self.ship.form.at_draughts([size.summer_draught], 0.0)
        block = summer.volume / (size.lpp * size.breadth * size.summer_draught)
        for what, value, least in (
            ("B/D", size.breadth / size.depth, WIDE),
            ("a block coefficient", block, FULL),
        ):
            if value < least - 1e-9:
                cause = (
                    f"4.2.1 of rs-2018 asks {what} of {least:g} or more, and hers is {value:.3f}"
                )
                cure = "give `type: dry-cargo`, or `rules: rs-2024`, which has no such limit"
                yield ("ship", "type"), f"{cause}: {cure}"

    def services(self) -> list[SoakedTimber]:
        return self._timber

    def cases(self) -> list[StandardCase]:
        """4.2.2. Those with pipes come from 3.11, and those with ice from 2.4."""
        file, laden = self.file, []
        full = StandardCase(
            DECK_CARGO, phrase("Full cargo on deck"), "4.2.2.1.1", "cargo", 100, True
        )
        if file.deck_cargo:
            laden.append(replace(full, service=DECK_CARGO, load=Lot(file.deck_cargo)))
        for each in self._timber[:1]:
            title, stow = phrase("Soaked timber on deck"), FullStow(each.stow, bool(each.buoyant))
            timber = replace(full, id="timber", title=title, clause="4.2.2.2")
            laden.append(replace(timber, service=each.name, cargo=stow))
        if not (laden or (file.supply and file.supply.pipes)):
            laden.append(replace(full, lacking=NO_CARGO))
        empty = StandardCase("ballast", phrase("No cargo"), "4.2.2.1.2", "ballast", 100, True)
        return [
            case
            for first in (*laden, empty)
            for case in unpropelled.as_stores_go(file, first, half=first in laden[:1])
        ]

    def completed(self, case: StandardCase) -> StandardCase | None:
        """4.2.2.3."""
        if case.service != PIPES:
            return case
        if unpropelled.has_stores(self.file):
            return replace(case, clause="4.2.2.3")
        title = phrase("Pipes on deck, with water in them")
        return None if case.follows else replace(case, clause="4.2.2.3", title=title)

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """1.6.2. Work such as lifting keeps the criteria of its own chapter."""
        if not situation.at_sea or situation.service.work:
            return given
        return amended(self.own, *amended(given, without=unpropelled.SPARED))

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        loadings = {key: each.loading for key, each in survey.conditions.items()}
        for key, each in loadings.items():
            if each.situation.at_sea and each.service is PLAIN and self._has_cargo(survey, key):
                yield phrase(
                    "The wind on the cargo of the case “{case}” was not evaluated (4.2.5.2): give "
                    "each item on deck its “outline”.",
                    case=key,
                )
        laden = [each for each in loadings.values() if each.deck_cargo and each.situation.at_sea]
        if self.ship.ices and laden and not any(each.ice for each in laden):
            yield phrase(
                "No case has both her cargo and ice (4.2.2.1.3). Add one, with “iced: true”."
            )

    def _has_cargo(self, survey: Survey, case: str) -> bool:
        """More than what is always on board, by a twentieth of her light mass."""
        own = sum(item.mass for item in (*self.file.constants, *self.file.provisions))
        on_deck = (i for i in survey.carried(case).items if i.vcg > self.ship.dimensions.depth)
        return sum(item.mass for item in on_deck) - own > self.ship.light_mass / 20

    def levers(self, condition: Condition, side: Heeled) -> Iterator[Lever]:
        loading = condition.loading
        if loading.situation.at_sea and (wind := pontoon_report.wind(loading)):
            yield Lever.of("l_v", wind.lever)

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "A pontoon is held to 4.2.5 in place of section 2 (1.6.2). The wind lever is constant "
            "with heel, and the heel includes any list. The range of the curve is measured from "
            "the angle of equilibrium. GM is checked only in dock and in port."
        )
        if self.file.deck_cargo and self.file.standard_cases:
            yield phrase("Her full cargo (4.2.2.1.1) is the stow that the designer has specified.")
        if not self.ship.ices:
            yield phrase(
                "The case with ice (4.2.2.1.3) is not made, because she is barred from the waters "
                "for which 2.4 gives an allowance."
            )
        if self._timber:
            yield phrase(
                "For the soaking of timber 4.2.2.2 cites 3.3.7, which is read as 3.3.6. The water "
                "lies at the centre of the stow, and does not count toward the load line."
            )
        if self._timber and self.ship.ices:
            yield phrase(
                "The ice on the top of the timber follows formula (3.3.7.3) of the 2024 edition, "
                "and is never taken as less than that on her deck."
            )

    def not_needed(self) -> tuple[str, ...]:
        return ("ship.speed",)

    def report(self, survey: Survey) -> PontoonReport:
        loadings = {key: each.loading for key, each in survey.conditions.items()}
        return PontoonReport(
            pressure=pontoon_criteria.PRESSURE,
            least_area=pontoon_criteria.LEAST_AREA,
            least_range=pontoon_criteria.least_range(self.ship.length),
            has_stores=unpropelled.has_stores(self.file),
            cargo=pontoon_report.cargo(self.ship, survey),
            timber=pontoon_report.timber(self.ship, self._timber[0]) if self._timber else None,
            wind={
                key: wind
                for key, each in loadings.items()
                if each.situation.at_sea and (wind := pontoon_report.wind(each))
            },
        )
