"""Sections 2 and 3: the modes, the cases and the criteria of a unit."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from booklet.reports.unit import SequenceResult, UnitReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey
from booklet.rules.modu2022 import alternative, cases, criteria, faults, readings, sequences
from booklet.rules.modu2022.modes import TRANSIT, Mode, modes, unit_of
from booklet.rules.modu2022.report import report
from booklet.rules.modu2022.unit_types import on_columns
from booklet.rules.rs2018 import operation
from booklet.rules.service import Situation
from booklet.rules.standard import StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.unit import Sequence, Survival

AT_ITS_DRAUGHT = 0.99  # a designer's round masses come no nearer
# The clause that gives each type its ratios of areas.
RATIOS = {
    "column-stabilised": "3.2.1.2.1",
    "self-elevating": "3.2.2.2",
    "submersible": "3.2.3.1",
    "ship-shaped-unit": "3.2.4.1",
}


class UnitChapter(Chapter):
    name = "unit"
    _ballasted: tuple[Survey, list[tuple[Sequence, SequenceResult | None]]] | None = None
    _iced: tuple[Survey, list[tuple[Sequence, SequenceResult | None]]] | None = None

    @cached_property
    def modes(self) -> list[Mode]:
        return modes(self.ship)

    def faults(self) -> list[Fault]:
        if found := list(faults.of_the_file(self.ship)):
            return found
        names, ids = [mode.name for mode in self.modes], [case.id for case in self.cases()]
        return list(faults.of_the_cases(self.ship, names, ids))

    def services(self) -> list[Mode]:
        return self.modes

    def cases(self) -> list[StandardCase]:
        return [case for mode in self.modes for case in cases.cases(self.ship, mode)]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """Those that need no curve come first, since the search follows the rest no further."""
        mode, types = situation.service, self.file.ship.types
        if not isinstance(mode, Mode) or situation.purpose == "lightship":
            return given
        clause = next((RATIOS[kind] for kind in RATIOS if kind in types), "3.1.5.2")
        ratios = criteria.area_ratio.citing(clause), criteria.rolling_area_ratio.citing(clause)
        if isinstance(mode.seaway, Survival) and mode.seaway.alternative:
            ratios = alternative.reserve_energy, alternative.flooding_distance
        in_transit = mode.name == TRANSIT and on_columns(self.ship)
        own = (
            operation.draught.citing("1.4.9.7"),
            criteria.least_draught,
            *(
                each.citing("1.4.6.3")
                for each in (
                    operation.draught_fore,
                    operation.draught_aft,
                    operation.draught_fore_max,
                    operation.trim,
                )
            ),
        )
        return (
            criteria.gm,
            replace(criteria.subdivision, own=True),
            criteria.gm_openings,
            criteria.opening_height,
            *ratios,
            criteria.dynamic_heel,
            criteria.positive_curve,
            *[criteria.peak_angle] * in_transit,
            *(replace(each, own=True) for each in own),
        )

    def _sequences(self, survey: Survey) -> list[tuple[Sequence, SequenceResult | None]]:
        if self._ballasted is None or self._ballasted[0] is not survey:
            found = [
                (keys, sequences.Ballasting(self.ship, survey, keys).result())
                if keys.start in survey.conditions
                else (keys, None)
                for keys in sequences.wanted(self.ship)
            ]
            self._ballasted = survey, found
        return self._ballasted[1]

    def _checked(self, survey: Survey) -> list[tuple[Sequence, SequenceResult | None]]:
        """2.5.5.1: if she ices, each is repeated with ice. Those are not printed."""
        clear = self._sequences(survey)
        if self._iced is None or self._iced[0] is not survey:
            again = [sequences.repeated(keys, own) for keys, own in clear if own and self.ship.ices]
            found = [
                (keys, sequences.Ballasting(self.ship, survey, keys, iced=True).result())
                for keys in again
                if keys.steps
            ]
            self._iced = survey, found
        return [*clear, *self._iced[1]]

    def _unballasted(self, survey: Survey) -> Iterator[Phrase]:
        """1.4.6.3: the sequences must take her from transit to the deepest that she goes."""
        changing, found = unit_of(self.ship).changing_draught, self._sequences(survey)
        afloat = [
            (own.loading.service.name, own.loading.load_line_draught)
            for own in survey.conditions.values()
            if isinstance(own.loading.service, Mode)
        ]
        towed = [draught for name, draught in afloat if name == TRANSIT]
        if changing and towed and all(own for _, own in found):
            deepest = max(changing.draught or 0.0, *(draught for _, draught in afloat))
            if gap := sequences.uncovered((own for _, own in found if own), max(towed), deepest):
                yield phrase(
                    "No ballasting takes her between the draughts {low} and {high} m (1.4.6.3). "
                    "Give it in “unit.sequences”.",
                    low=Figure(gap[0], 2),
                    high=Figure(gap[1], 2),
                )

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        for mode in self.modes:
            own = [c for c in survey.conditions.values() if c.loading.service is mode]
            draught = mode.ballast_draught
            if mode.state != "temporary" and not own:
                yield phrase("No loading case is in the mode “{mode}” (2.2.1).", mode=mode.title)
            elif draught and all(c.upright.draught < AT_ITS_DRAUGHT * draught for c in own):
                yield phrase(
                    "No loading case brings her to the draught of the mode “{mode}”, {draught} m "
                    "(2.2.1).",
                    mode=mode.title,
                    draught=Figure(draught, 2),
                )
        yield from self._unballasted(survey)
        for keys, found in self._checked(survey):
            if found is None:
                yield phrase(
                    "The ballasting “{name}” (1.4.6.3) was not evaluated: no way was found from "
                    "the case “{start}” to its end. Give it in “unit.sequences”.",
                    name=keys.title,
                    start=keys.start,
                )
            elif unknown := [each for each in found.stages if each.complies is None]:
                yield phrase(
                    "The ballasting “{name}” (1.4.6.3) was not evaluated for {criteria}. See "
                    "“unit.changing_draught”, “openings” and “subdivision”.",
                    name=keys.title,
                    criteria=", ".join(dict.fromkeys(c for each in unknown for c in each.unmet)),
                )

    def failures(self, survey: Survey) -> Iterator[Phrase]:
        for keys, found in self._checked(survey):
            failing = [each for each in found.stages if each.complies is False] if found else []
            if failing:
                worst = min(failing, key=lambda stage: stage.gm)
                yield phrase(
                    "The ballasting “{name}” (1.4.6.3) fails at step {step}, at a draught of "
                    "{draught} m: {criteria}.",
                    name=keys.title,
                    step=str(worst.step),
                    draught=Figure(worst.draught, 2),
                    criteria=", ".join(worst.unmet),
                )

    def readings(self) -> Iterator[Phrase]:
        return readings.of_the_unit(self.ship, self.modes)

    def report(self, survey: Survey) -> UnitReport:
        found = [each for _, each in self._sequences(survey) if each]
        return report(self.ship, self.modes, survey, found)
