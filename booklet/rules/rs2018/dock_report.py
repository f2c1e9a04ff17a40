"""4.3: the tables of a dock's submersion, and the permissible KG of the ship in her."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache

import shapely

from booklet.reports.dock import DockReport, Permissible, Stage, Submersion
from booklet.rules.chapter import Survey
from booklet.rules.condition import Condition, Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.methods.gust import Wording
from booklet.rules.rs2018 import dock_criteria
from booklet.rules.rs2018.dock_ballast import Ballast
from booklet.rules.rs2018.dock_criteria import WORKING_WIND, design_pressure, wind_on
from booklet.rules.rs2018.dock_ships import Docking, block_tops, heaviest, keys_of, pontoon_deck
from booklet.rules.rs2018.dock_stages import Draught, Stages, worst
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.vessel.schema import Item

SHARES = (0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)  # of the lifting capacity
TRACE = 20  # cm


class Reporter:
    def __init__(self, ship: Ship, survey: Survey, wording: Wording, ballast: Ballast) -> None:
        self._ship, self._survey, self._wording, self._ballast = ship, survey, wording, ballast
        self._keys, self._keel = keys_of(ship.file), block_tops(ship.file)
        self._system_kg = cache(self._allowable)

    def report(
        self, submersions: Sequence[Stages], heel: Callable[[Condition], float], greatest: Docking
    ) -> DockReport:
        keys, wording = self._keys, self._wording
        cases = {
            k: c for k, c in self._survey.conditions.items() if c.loading.purpose != "lightship"
        }
        profiles = {each.key: shapely.Polygon(each.outline) for each in keys.ships}
        deepest = self._survey.table(greatest.name)[-1]
        sinking = replace(greatest, submerging=True, purpose="port")
        return DockReport(
            pontoon_deck(self._ship.file),
            self._keel,
            dock_criteria.stowed_limit(keys),
            dock_criteria.working_limit(keys),
            wording.from_waterline,
            wording.by_formula,
            WORKING_WIND.pascals,
            tuple(self._submersion(each, heel) for each in submersions),
            tuple(self._permissible(share, greatest, sinking) for share in SHARES),
            heaviest(keys).lcg,
            {key: (each.area, each.centroid.y) for key, each in profiles.items()},
            wind_on(deepest, design_pressure(keys, greatest), wording),
            {
                key: wind_on(each.loading, design_pressure(keys, each.loading.service), wording)
                for key, each in cases.items()
            },
            {
                key: tuple(dock_criteria.crane_trims(each))
                for key, each in cases.items()
                if keys.cranes and not dock_criteria.is_submerging(each.loading.service)
            },
        )

    def _submersion(self, stages: Stages, heel: Callable[[Condition], float]) -> Submersion:
        ship, exposure, docked = self._ship, self._survey.exposure, stages.service.ship

        def stage(draught: Draught) -> Stage:
            condition, tanks = stages.condition(draught, exposure), stages.tanks(draught)
            assert condition is not None
            assert tanks is not None
            rows = {key: ship.tanks[key].filled(filling / 100) for key, filling in tanks.items()}
            (alone,) = ship.form.at_draughts([draught / 100], 0.0)
            buoyancy, angle = condition.displacement - alone.displacement, heel(condition)
            return Stage(
                draught / 100,
                condition.displacement,
                sum(ship.ballast_tanks[key].density * row.volume for key, row in rows.items()),
                sum(row.level for row in rows.values()) / len(rows),
                max(docked.mass - buoyancy, 0.0) if docked else 0.0,
                condition.kg,
                condition.loading.free_surface_correction,
                condition.gm,
                wind_on(condition.loading, WORKING_WIND, self._wording).moment,
                angle if math.isfinite(angle) else None,
            )

        tenderest = stages.worst(exposure, lambda each: -each.gm)
        steepest, listed = stages.worst(exposure, heel), stages.draughts
        rows = {each: stage(each) for each in sorted({*listed, tenderest, steepest})}
        closely = sorted({*rows, *range(listed[0], listed[-1], TRACE)})
        conditions = ((each, stages.condition(each, exposure)) for each in closely)
        return Submersion(
            docked.key if docked else None,
            docked.title if docked else None,
            tuple(rows.values()),
            rows[tenderest],
            rows[steepest],
            tuple((draught / 100, each.gm) for draught, each in conditions if each),
        )

    def _allowable(self, service: Docking, draught: Draught) -> float | None:
        """Of dock and ship together, corrected: the same for a ship of any mass."""
        (upright,) = self._ship.form.at_draughts([draught / 100], 0.0)
        weight = Weight(upright.displacement, (upright.lcb, upright.tcb, upright.kb))
        sails, exposure = service.deck_cargo, self._survey.exposure
        loading = Loading(
            self._ship,
            exposure,
            weight,
            upright,
            Correction(),
            service.purpose,
            sails,
            None,
            service,
        )
        return self._survey.kg_max(loading)

    def _ship_kg(self, stages: Stages, draught: Draught) -> float:
        """Above her keel, where the load of these stages has its centre."""
        condition = stages.condition(draught, self._survey.exposure)
        limit = self._system_kg(stages.service, draught)
        if condition is None or limit is None:
            return -math.inf
        loading = condition.loading
        # A real shift of liquid in a wall-sided tank is this much more than δh·sin θ.
        further = math.tan(math.radians(dock_criteria.GREATEST_HEEL)) ** 2 / 2
        further *= loading.free_surface_correction * loading.free_surfaces.shifts
        margin = limit - condition.kg_corrected - further
        if self._keys.cranes and not stages.service.submerging:
            margin = min(margin, dock_criteria.rise_for_trim(condition))
        return margin * condition.displacement / stages.items[0].mass

    def _permissible(self, share: float, working: Docking, sinking: Docking) -> Permissible:
        """With the windage of all her ships, and no credit for the buoyancy of any: so it serves
        for a hull of any form."""
        keys = self._keys
        mass, place = share * keys.lifting_capacity, heaviest(keys).lcg
        load = (Item(id="ship", mass=mass, lcg=place, vcg=self._keel),)
        afloat, down = (
            Stages(self._ship, self._ballast, each, load) for each in (working, sinking)
        )
        highest = self._ship.dimensions.summer_draught + 1e-6
        if afloat.first is None or afloat.working is None or afloat.working / 100 > highest:
            return Permissible(mass, None, None, None)
        at_work = min(self._ship_kg(afloat, each) for each in (afloat.first, afloat.working))
        draught = worst(down.draughts, lambda each: -self._ship_kg(down, each))
        sunk = self._ship_kg(down, draught)
        return Permissible(
            mass,
            at_work if at_work > 0 else None,
            sunk if sunk > 0 else None,
            draught / 100 if sunk > 0 else None,
        )
