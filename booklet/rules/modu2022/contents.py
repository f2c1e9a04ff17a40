"""1.4.8 and 1.4.9: what a unit's booklet must hold, and what it needs of her designer."""

from collections.abc import Iterator
from operator import attrgetter

from booklet.reports.unit_manual import CountedTank, ManualReport
from booklet.rules.book import Requirement
from booklet.rules.chapter import Chapter, Survey
from booklet.rules.methods.unit_surfaces import UnitLiquids
from booklet.rules.modu2022.unit_types import on_columns
from booklet.statics.spaces import LEVEL_STEP
from booklet.text import Phrase, phrase
from booklet.vessel.kinds.unit_manual import BallastSystem, UnitManual

TEMPLATES = tuple(
    f"unit/{name}" for name in ("general", "guidance", "ballasting", "technical", "reference")
)
DIAGRAM = "document.attachments (kind: ballast-system)"
PARTICULARS = (
    *("ship.name", "ship.purpose", "ship.builder", "ship.hull_number", "ship.keel_laid"),
    *("ship.completed", "ship.class_notation", "ship.society", "ship.register_number"),
    *("ship.flag", "ship.port"),
)


def _item(clause: str, title: Phrase, *needs: str) -> Requirement:
    return Requirement(clause, title, needs)


REQUIREMENTS = (
    _item("1.4.8.1", phrase("Purpose of the booklet")),
    _item("1.4.8.2.1", phrase("General data"), *PARTICULARS),
    _item("1.4.8.2.2", phrase("Stability in the typical conditions of each mode")),
    _item("1.4.8.2.3", phrase("Limits of weather, and preparing for a storm"), "survival_hours"),
    _item("1.4.8.2.4", phrase("The ballast system and its use"), "ballast.description", DIAGRAM),
    _item("1.4.8.2.5", phrase("Capacities, and the means to check another loading")),
    _item("1.4.8.2.6", phrase("Advice on keeping her stability")),
    _item("1.4.8.2.7", phrase("Sources of forecasts"), "forecasts"),
    _item("1.4.8.2.8", phrase("Solid ballast")),
    _item("1.4.8.2.9", phrase("Light mass, and equipment that may change"), "equipment"),
    _item("1.4.8.2.10", phrase("Permissible KG, intact and damaged"), "subdivision"),
    _item("1.4.8.2.11", phrase("The computer on board, and its limits"), "computer_limits"),
    _item("1.4.8.2.12", phrase("How to use this booklet")),
    _item("1.4.8.2.13", phrase("Recording changes to the light mass")),
    _item("1.4.8.2.14", phrase("Another loading, with the pull of the mooring")),
    _item("1.4.8.2.15", phrase("Time to reach survival, and what to do"), "survival_hours"),
    _item("1.4.9.1", phrase("Pumps, tanks and air pipes"), "ballast.pumps"),
    _item("1.4.9.2", phrase("Overpressure and vacuum")),
    _item("1.4.9.3", phrase("Free surfaces and residues"), "ballast.residues"),
    _item("1.4.9.4", phrase("Weather for ballasting"), "ballast.wind_speed", "_wave_height"),
    _item("1.4.9.5", phrase("Courses in cyclones and heavy icing"), "ballast.courses"),
    _item("1.4.9.6", phrase("Stability while ballasting")),
    _item("1.4.9.7", phrase("Least and greatest draughts")),
    _item("1.4.9.8", phrase("Recording the ballasting")),
    _item("1.4.9.9", phrase("Worsening weather, and failures")),
    _item("1.4.9.10", phrase("Order and time of ballasting"), "ballast_rate"),
    _item("1.4.9.11", phrase("Measuring the ballast"), "ballast.gauging"),
    _item("1.4.9.12", phrase("Manholes that may be open"), "ballast.manholes"),
    _item("1.4.9.13", phrase("Ballasting in frost")),
    _item("1.4.9.14", phrase("When ballasting is forbidden")),
    _item("1.5.9", phrase("Results of the inclining test"), "(kind: inclining)"),
)


class ManualChapter(Chapter):
    name = "unit_manual"

    def not_supplied(self) -> Iterator[str]:
        file, unit = self.file, self.file.unit
        assert unit is not None
        asked = ["forecasts", "equipment"]
        asked += ["survival_hours"] * bool(unit.survival)
        asked += ["computer_limits"] * bool(file.ship.stability_program)
        if self.ship.ballast_tanks:
            asked += [f"ballast.{key}" for key in BallastSystem.model_fields]
        own = file.unit_manual or UnitManual()
        yield from (f"unit_manual.{key}" for key in asked if attrgetter(key)(own) is None)
        drawn = any(each.kind == "ballast-system" for each in file.document.attachments)
        if on_columns(self.ship) and not drawn:
            yield DIAGRAM
        steps = [step for each in unit.sequences or () for step in each.steps or [None]]
        timed = steps and all(step and step.minutes for step in steps)
        if self.ship.ballast_tanks and not (unit.ballast_rate or timed):
            yield "unit.ballast_rate"

    def not_needed(self) -> tuple[str, ...]:
        draughts = ("least_draught_fore", "least_draught_aft", "greatest_draught_fore")
        limits = (f"operating_limits.{key}" for key in (*draughts, "strength"))
        return ("ship.speed", "ship.imo", "frames", "load_line", "rooms", *limits)

    def report(self, survey: Survey) -> ManualReport:
        """1.4.8.2.5."""
        liquids = self.ship.liquids
        assert isinstance(liquids, UnitLiquids)
        found = {}
        for tank in self.file.tanks:
            half = liquids.at_worst_level(tank.key).moment / tank.density
            levels = self.ship.tanks[tank.key].table(LEVEL_STEP)
            inertias = tuple(max(each, half) for each in liquids.inertias(tank.key, levels))
            shift = liquids.shift_at_15(tank.key)
            found[tank.key] = CountedTank(liquids.worked(tank), half, shift, inertias)
        return ManualReport(found)
