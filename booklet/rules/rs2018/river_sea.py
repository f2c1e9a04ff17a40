"""3.12: dry cargo ships of river-sea navigation."""

from collections.abc import Iterator
from dataclasses import replace
from typing import ClassVar

from booklet.reports.river_sea import HeavyCase, RiverSeaReport, WaveRow
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.condition import Condition, Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.rs2018 import river_sea_acceleration as rolling
from booklet.rules.rs2018.dry_cargo_loads import Bulk, unknown_holds
from booklet.rules.rs2018.weather import STORM
from booklet.rules.service import PLAIN, Situation
from booklet.rules.standard import StandardCase, voyage
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.river_sea import RiverSea

HEAVY = "heavy-cargo"
TOLERANCE = 1e-6  # m of KG


class RiverSeaChapter(Chapter):
    name = "river_sea"
    # 3.12.1: the areas in which K* is checked in every case.
    accelerating: ClassVar[tuple[str, ...]] = ("R2-RSN",)

    def faults(self) -> Iterator[Fault]:
        holds = self._own.holds
        if holds == ():
            yield ("river_sea", "holds"), "it names no hold: list some, or remove it to load all"
        named = [(("river_sea", "holds", number), key) for number, key in enumerate(holds or ())]
        yield from unknown_holds(self.ship, named)

    @property
    def _own(self) -> RiverSea:
        return self.file.river_sea or RiverSea()

    @property
    def _generates(self) -> bool:
        """Where the designer's own cases carry the heavy cargo, only if the file asks."""
        own = any(case.key.startswith(HEAVY) and case.items for case in self.file.cases)
        return self.file.standard_cases and (self.file.river_sea is not None or not own)

    def cases(self) -> list[StandardCase]:
        """3.12.2."""
        if not self._generates:
            return []
        factor, named = self._own.stowage_factor, self._own.holds or self.ship.holds
        holds = [hold for hold in self.file.holds if hold.key in named]
        departure = StandardCase(
            HEAVY,
            phrase("Heavy cargo of {factor} m³/t", factor=Figure(factor, 2)),
            "3.12.2",
            "cargo",
            100,
            ballast_allowed=True,
            cargo=Bulk(self.ship, phrase("Heavy cargo"), factor, [holds]),
        )
        return voyage(departure, (10, "3.12.2"))

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        if not self.file.standard_cases or (self._generates and not self.ship.holds):
            return  # the designer answers for the cases, or the lack of holds is already told
        if any(key.startswith(HEAVY) for key in survey.at_load_line):
            return
        if self._generates:
            yield phrase(
                "The case of 3.12.2 was not evaluated: the heavy cargo does not bring her to the "
                "load line. Check “river_sea”, and the “load” and “bulk_mass” of her holds."
            )
        else:
            yield phrase(
                "The case of 3.12.2, with heavy cargo at the load line, was not evaluated. Add it "
                "to “cases” with the id “heavy-cargo-100”, at the summer draught."
            )

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """3.12.1. In her other areas 3.2.5 decides."""
        areas = {self.file.ship.area, situation.service.area}
        always = situation.at_sea and not areas.isdisjoint(self.accelerating)
        return amended(given, rolling.IN_EVERY_CASE) if always else given

    def readings(self) -> Iterator[Phrase]:
        if self._generates:
            yield phrase(
                "The Rules give no stowage factor for the heavy cargo of 3.12.2. It is taken as "
                "{factor} m³/t, and the cargo as trimmed level.",
                factor=Figure(self._own.stowage_factor, 2),
            )

    def report(self, survey: Survey) -> RiverSeaReport:
        heavy = (key for key in survey.conditions if key.startswith(HEAVY))
        empty = replace(survey.table(PLAIN.name)[0], purpose="ballast")
        return RiverSeaReport(
            in_every_case=_checked(survey, Condition(empty, empty.upright.kb)),
            waves=tuple(self._waves(survey)),
            heavy=tuple(_heavy(survey, key) for key in heavy),
        )

    def _waves(self, survey: Survey) -> Iterator[WaveRow]:
        """With the design combination of free surfaces, as her tables of KG_min are."""
        design = Correction(given=sum(each.moment for each in self.ship.liquids.combination))
        trims = sorted({0.0, *(row.trim for row in survey.limits)})
        for level in survey.table(PLAIN.name):
            uprights = self.ship.form.at_draughts([level.upright.draught] * len(trims), trims)
            loadings = [
                replace(
                    level,
                    upright=upright,
                    weight=Weight(upright.displacement, level.weight.centre),
                    free_surfaces=design,
                )
                for upright in uprights
                if upright.displacement > 0
            ]
            unlimited, higher = (
                max(
                    filter(None, (least_kg(survey, each, ratio) for each in loadings)), default=None
                )
                for ratio in (1.0, rolling.LOWER_WAVES)
            )
            yield WaveRow(level.upright.draught, level.weight.mass, unlimited, higher)


def _heavy(survey: Survey, key: str) -> HeavyCase:
    condition = survey.conditions[key]
    stowed = (item for item in survey.carried(key).items if item.hold)
    cargo = total(map(Weight.of, stowed))
    least = least_kg(survey, condition.loading, 1.0)
    if cargo.mass <= 0:
        return HeavyCase(key, 0.0, None, least, None)
    vcg = cargo.centre[2]
    raised = least and vcg + (least - condition.kg) * condition.displacement / cargo.mass
    return HeavyCase(key, cargo.mass, vcg, least, raised)


def _checked(survey: Survey, condition: Condition) -> bool:
    """Whether any of her rule books asks for K* in it."""
    criteria = survey.criteria(condition.loading.situation)
    return any(each.test(condition) for each in criteria if each.id == "acceleration")


def least_kg(survey: Survey, loading: Loading, ratio: float) -> float | None:
    """The uncorrected KG above which K* is never less than this. None if it is not at any."""

    def at(kg: float) -> Condition:
        return Condition(loading, kg).under(STORM)

    def highest_excess(lower: Condition, higher: Condition) -> float | None:
        worst = rolling.at_most_between(lower, higher)
        if worst <= rolling.ALLOWED / ratio or not _checked(survey, lower):
            return None
        if higher.kg - lower.kg <= TOLERANCE:
            return higher.kg
        middle = at((lower.kg + higher.kg) / 2)
        return highest_excess(middle, higher) or highest_excess(lower, middle)

    return highest_excess(at(0.0), at(loading.upright.kmt))
