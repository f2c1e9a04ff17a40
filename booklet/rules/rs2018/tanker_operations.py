"""3.4.4.5: typical sequences of cargo operations, with each stage checked."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from operator import or_

import numpy as np

from booklet.geometry.cutting import Array
from booklet.reports.tanker import Operation, Outcome, Stage, Worked
from booklet.rules.chapter import Survey
from booklet.rules.condition import Condition, Loading
from booklet.rules.rs2018.tanker_cargo import FULL, CargoTanks, joined
from booklet.rules.rs2018.tanker_order import Step, best_order
from booklet.rules.service import Service, Situation
from booklet.statics.spaces import pairs
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.schema import STORES

Fillings = Mapping[str, float]  # per cent of capacity

MEANWHILE = (0.25, 0.5, 0.75)  # of a stage: of these, the one with the least GM is checked
ON_DEPARTURE = 0.75  # of her stores, at least: a case that she loads to, not discharges from
ADRIFT = Outcome(None, (phrase("She does not float, or is beyond her approved tables"),))


class Sequencer:
    def __init__(self, cargo: CargoTanks, survey: Survey, port: Service) -> None:
        self._cargo, self._ship, self._survey, self._port = cargo, cargo.ship, survey, port
        self._worked = cargo.worked
        self._lots = {
            key: survey.carried(key)
            for key, condition in survey.conditions.items()
            if condition.loading.situation.at_sea and condition.loading.ice is None
        }
        self.laden = [
            key for key, lot in self._lots.items() if any(map(lot.tanks.get, cargo.tanks))
        ]

    def operations(self) -> Iterator[Operation]:
        """For each case with cargo: the designer's; and the way to it from ballast, unless one
        of his discharges it all."""
        keys = self._ship.file.tanker
        for case in self.laden:
            given = [each for each in (keys.sequences if keys else ()) if each.case == case]
            laden = self._lots[case].tanks
            for each in given:
                yield Operation(case, "given", self._stages(case, laden, each.stages))
            ends = (reduce(or_, each.stages, dict(laden)) for each in given)
            if all(any(map(end.get, self._cargo.tanks)) for end in ends):
                yield self._typical(case)

    def _stores(self, case: str) -> float:
        tanks = {t.key: t for t in self._ship.file.tanks if t.content in STORES}
        return self._cargo.weight(
            {k: v for k, v in self._lots[case].tanks.items() if k in tanks}
        ).mass

    def _typical(self, case: str) -> Operation:
        """She keeps her stores, and takes the ballast of the case without cargo nearest in them."""
        laden, stores = self._lots[case].tanks, self._stores(case)
        unladen = [key for key in self._lots if key not in self.laden]
        in_ballast = [k for k in unladen if self._survey.conditions[k].loading.purpose == "ballast"]
        nearest = min(
            in_ballast or unladen, key=lambda key: abs(self._stores(key) - stores), default=None
        )
        ballast = self._lots[nearest].tanks if nearest else {}
        empty = {**laden, **{key: ballast.get(key, 0.0) for key in self._worked}}
        order = self._order(case, laden, empty)
        if stores < ON_DEPARTURE * max(map(self._stores, self._lots)):
            stages = [{key: empty[key] for key in keys} for keys in order]
            return Operation(case, "discharge", self._stages(case, laden, stages))
        stages = [{key: laden.get(key, 0.0) for key in keys} for keys in reversed(order)]
        return Operation(case, "loading", self._stages(case, empty, stages))

    def _order(self, case: str, start: Fillings, end: Fillings) -> list[tuple[str, ...]]:
        lot, loading = self._lots[case], self._survey.conditions[case].loading
        liquids = self._ship.liquids.of_densities(lot.densities)

        def state(keys: Iterable[str], fillings: Fillings) -> Array:
            own = {key: fillings.get(key, 0.0) for key in keys}
            weight = self._cargo.weight(own, lot.densities)
            surfaces = [
                liquids.at_worst_level(key)
                if 0 < left < FULL
                else liquids.as_filled(key, left / 100)
                for key, left in own.items()
            ]
            moments = weight.mass * np.array([1.0, weight.centre[0], weight.centre[2]])
            return np.append(moments, sum(each.moment for each in surfaces if each))

        steps = []
        for tanks in (self._cargo.tanks, self._ship.ballast_tanks):
            changing = [key for key in tanks if start.get(key, 0.0) != end[key]]
            for keys in pairs({key: self._ship.tanks[key] for key in changing}):
                before, after = state(keys, start), state(keys, end)
                worst = sum(liquids.at_worst_level(key).moment for key in keys)
                steps.append(Step(keys, after - before, worst - (before[3] + after[3]) / 2))
        mass, (lcg, _, kg) = loading.weight.mass, loading.weight.centre
        first = np.array([mass, mass * lcg, mass * kg, state(self._ship.tanks, start)[3]])
        return best_order(self._ship, first, steps, self._ship.load_line(loading.service))

    def _stages(self, case: str, start: Fillings, ends: Iterable[Fillings]) -> tuple[Stage, ...]:
        stages = []
        for end in ends:
            worked = tuple(Worked(key, start.get(key, 0.0), end[key]) for key in end)
            stages.append(self._stage(case, start, worked))
            start = {**start, **end}
        return tuple(stages)

    def _stage(self, case: str, start: Fillings, worked: tuple[Worked, ...]) -> Stage:
        """3.4.4.3: her stores, and each tank that is slack in it, have their largest free surface
        throughout. The tanks are worked evenly."""
        lot, service = self._lots[case], self._survey.conditions[case].loading.service
        moving = {each.tank for each in worked}
        slack = tuple(k for k in self._worked if k in moving or 0 < start.get(k, 0.0) < FULL)
        free_surfaces = self._ship.liquids.of_densities(lot.densities).correction(
            {key: per_cent / 100 for key, per_cent in start.items()},
            sum(item.fsm for item in lot.items),
            design=False,
            worst=[key for key in self._ship.tanks if key in slack or key not in self._worked],
        )

        def afloat(share: float) -> Loading | None:
            tanks = {each.tank: each.start * (1 - share) + each.end * share for each in worked}
            now = replace(lot, tanks={**start, **tanks})
            loading = self._survey.loading(now, service.name, "cargo")
            return loading and replace(loading, free_surfaces=free_surfaces)

        loadings = [afloat(share) for share in (0.0, *MEANWHILE, 1.0)]
        if not all(loadings):
            return Stage(worked, slack, ADRIFT, ADRIFT)
        first, *between, last = (Condition(loading) for loading in loadings if loading)
        checked = [first, min(between, key=lambda condition: condition.gm), last]
        ranges = (side.positive_range or (0.0, 0.0) for each in checked for side in each.sides)
        return Stage(
            worked,
            slack,
            in_port=self._outcome(checked, Situation(self._port, "port")),
            at_sea=self._outcome(checked, Situation(service, "cargo")),
            displacement=last.displacement,
            trim=last.upright.trim,
            free_surface_moment=free_surfaces.moment,
            kg_corrected=max(each.kg_corrected for each in (first, *between, last)),
            gm=min(each.gm for each in checked),
            range=min(end - begin for begin, end in ranges),
        )

    def _outcome(self, conditions: Sequence[Condition], situation: Situation) -> Outcome:
        passed: bool | None = True
        unmet: dict[str, Phrase] = {}
        for criterion in self._survey.criteria(situation):
            for condition in conditions:
                if (check := criterion.test(condition)) and not check.passed:
                    passed = False if False in (passed, check.passed) else None
                    unmet[criterion.id] = criterion.title
        return Outcome(passed, tuple(unmet.values()))


def unmet(
    operation: Operation, clause: str, passed: bool | None, *, at_sea: bool
) -> Iterator[Phrase]:
    """3.4.4.1 and 3.4.4.2: a word on each stage that has this outcome."""
    for number, stage in enumerate(operation.stages, start=1):
        outcomes = [(phrase("in port"), stage.in_port)]
        outcomes += [(phrase("at sea"), stage.at_sea)] * at_sea
        for where, outcome in outcomes:
            if outcome.passed is not passed:
                continue
            which = phrase(
                "Cargo operations {where} ({clause}), case “{case}”, stage {number} ({tanks})",
                where=where,
                clause=clause,
                case=operation.case,
                number=Figure(number, 0),
                tanks=", ".join(each.tank for each in stage.worked),
            )
            criteria = joined(outcome.unmet, "; ")
            if passed is None:
                yield phrase("{stage}. Not evaluated: {criteria}.", stage=which, criteria=criteria)
            else:
                yield phrase(
                    "{stage}. Not met: {criteria}. Give another order, to the last of "
                    "her cargo, in “tanker.sequences”.",
                    stage=which,
                    criteria=criteria,
                )
