"""4.1 of 2018: floating cranes and crane ships, in place of Appendix 3."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from booklet.reports.crane import FloatingCraneReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import first_least
from booklet.rules.condition import Condition, Heeled
from booklet.rules.levers import Lever
from booklet.rules.rs2018 import (
    crane_faults,
    crane_report,
    crane_states,
    crane_under_way,
    crane_working,
    unpropelled,
)
from booklet.rules.rs2018.crane_checks import wind_lever
from booklet.rules.rs2018.crane_states import Idle, state_of
from booklet.rules.rs2018.fire_monitors import monitor_heel
from booklet.rules.rs2018.lifting import LiftingChapter
from booklet.rules.rs2018.lifting_criteria import hook_load, lifting_trim
from booklet.rules.rs2018.lifting_gear import ON_THE_CHART, REGIMES, AtWork, lift, outermost
from booklet.rules.rs2018.passage import OnPassage
from booklet.rules.service import Service, Situation
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.crane import FloatingCrane
from booklet.vessel.kinds.lifting import Hook, LiftingMode
from booklet.vessel.work_keys import IDLE, Work

IDLE_REGIME = "crane-idle"
THIN = 0.01  # m: a lattice has no deck to hold ice


class FloatingCraneChapter(Chapter):
    name = "crane"

    @property
    def own(self) -> FloatingCrane:
        return crane_states.keys_of(self.ship)

    @cached_property
    def _lifting(self) -> LiftingChapter:
        return LiftingChapter(self.ship)

    @property
    def _sails_as_a_crane(self) -> bool:
        """4.1.1.4: a ship that is checked by sections 2 and 3 is spared 4.1.9."""
        return "floating-crane" in self.file.ship.types

    def faults(self) -> Iterator[Fault]:
        return crane_faults.faults(self.ship, self.own)

    @cached_property
    def _highest(self) -> Hook:
        """4.1.3.1.2: the empty hook at its highest, slewed to where she lists most."""
        crane, reckoning = self._lifting.crane, self.ship.reckoning
        outreach = max(crane.keys.chart, key=lambda row: row.head).outreach
        light = self.ship.light_mass * reckoning.carried().adopted.centre[1] if reckoning else 0.0
        return first_least(
            [Hook(load=0, outreach=outreach, slew=slew) for slew in outermost(crane.keys.slew)],
            lambda hook: -abs(light + sum(item.mass * item.tcg for item in crane.moved(hook))),
        )

    def services(self) -> list[Service]:
        moved = self._lifting.crane.moved(self._highest)
        jib = tuple(
            item.model_copy(update={"breadth": THIN}) if item.outline else item for item in moved
        )
        return [Idle(IDLE_REGIME, phrase("crane idle"), tabulated=False, moored=True, jib=jib)]

    def cases(self) -> list[StandardCase]:
        """4.1.3.1.2, and 4.1.3.3 in every one of those loadings. They have no counter-ballast."""
        mode = LiftingMode(id="jib", waters=self._lifting.own.modes[0].waters)
        raised, idle = [], []
        for case in self._lifting.cases_in(mode):
            raised.append(_restated(case, "jib-up", phrase("Jib at its highest"), "4.1.3.1.2"))
            idle.append(_restated(case, "idle", phrase("Crane idle"), "4.1.3.3"))
        hook = Lot(work=Work(hook=self._highest))
        return [
            *(replace(case, load=case.load + hook) for case in raised),
            *(
                replace(case, service=IDLE_REGIME, purpose="cargo" if _laden(case) else "ballast")
                for case in idle
            ),
        ]

    def completed(self, case: StandardCase) -> StandardCase:
        """The cases with a load are those of Appendix 3, under this chapter's number."""
        laden = case.service in REGIMES.values() and case.clause.startswith("App. 3")
        return replace(case, clause="4.1.3.1.1") if laden else case

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """1.6.2: in place of sections 2 and 3. By the service, whatever purpose a case names."""
        if isinstance(situation.service, AtWork):
            kept = (each for each in given if each.own or each.id == monitor_heel.id)
            makers = hook_load.citing("4.1.8.3"), lifting_trim.citing("4.1.8.1.1")
            return (*makers, *crane_working.CRITERIA, *kept)
        if isinstance(situation.service, Idle):
            return (crane_under_way.crane_idle,)
        if not (situation.at_sea and self._sails_as_a_crane):
            return given
        # What her towing, her containers or her passengers ask of her still holds.
        spared = unpropelled.SPARED if len(self.file.ship.types) == 1 else ()
        return amended(given, *crane_under_way.CRITERIA, without=spared)

    def _checked(self, condition: Condition) -> bool:
        loading = condition.loading
        sailing = loading.situation.at_sea and self._sails_as_a_crane
        return sailing or state_of(loading.service) != "under-way"

    def levers(self, condition: Condition, side: Heeled) -> list[Lever]:
        if not self._checked(condition) or crane_states.exposed(condition.loading).lacking:
            return []
        sea = crane_states.Sea(crane_states.held_to(condition)[0], 0.0)
        return [Lever.of("l_v", wind_lever(condition, sea))]

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        loadings = [each.loading for each in survey.conditions.values()]
        crane, highest = self._lifting.crane, self._highest
        hooks = [lift(each).hook for each in loadings if isinstance(each.service, AtWork)]
        top = crane.head(highest)[2] - ON_THE_CHART
        if not any(crane.head(hook)[2] >= top for hook in hooks if not hook.load):
            yield phrase(
                "No case has the jib at its highest with no load (4.1.3.1.2). Add one whose “hook” "
                "has no load, at an outreach of {outreach} m.",
                outreach=Figure(highest.outreach, 2),
            )
        ballasted = any(any(mode.tanks.values()) for mode in self._lifting.own.modes)
        if self.own.automatic_anti_heeling and not ballasted:
            yield phrase(
                "The loss of a load with the anti-heeling system at work (4.1.8.1.6) was not "
                "evaluated. Add a mode of work whose “tanks” are as the system leaves them."
            )
        if not any(isinstance(each.service, Idle) for each in loadings):
            yield phrase("No case has the crane idle (4.1.3.3). Add one with “regime: crane-idle”.")
        # An idle case is iced as if at sea, and a passage is outside her area: neither stands in.
        sailing = (each.service for each in loadings if each.situation.at_sea)
        if all(isinstance(service, AtWork | Idle | OnPassage) for service in sailing):
            yield phrase("No case has her in transit (4.1.3.2). Add one with no “regime”.")

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "At work the load acts at the head of the jib (4.1.1.3), and takes no buoyancy as she "
            "heels (4.1.4). No credit is taken for her moorings (4.1.8.8). Her limits of trim and "
            "of draught at the ends do not apply to a lift, nor with the crane idle."
        )
        yield phrase(
            "The formulas of 4.1.5.2, 4.1.8 and 4.1.9.2, and the constructions of Appendix 2, are "
            "read from a damaged copy: compare them, and Table 4.1.8.4-1, with the printed rule. "
            "Beyond the end of a table its last row is taken."
        )
        yield phrase(
            "In 4.1.5.4 the zones are 10 m high, and the wind’s speed is that of 60 % of the "
            "pressure head. The parameter G uses the corrected KG. The heel θ_0 is that of "
            "(4.1.8.4.1-3), or that of the curve if it is larger. The range of stability ends at "
            "the angle of down-flooding."
        )
        yield phrase(
            "Once the load is lost, the wind’s moment stays as it was with the load. Where it is "
            "found for a hull of a ship’s form it strikes as a squall (App. 2, 1.2.3)."
        )
        if crane_states.on_a_pontoon(self.ship):
            yield phrase(
                "Where the parameter G would class her pontoon as a hull of a ship’s form, she is "
                "held to the wind’s moment for a pontoon as well."
            )
        if self.own.damping == ():
            yield phrase("The damping of her swing is left out, as App. 2, 1.1 allows.")
        if self.ship.ices:
            yield phrase(
                "The ice is that of 2.4 at every height, which is more than 4.1.7 asks above 10 m."
            )

    def report(self, survey: Survey) -> FloatingCraneReport:
        checked = {key: each for key, each in survey.conditions.items() if self._checked(each)}
        return crane_report.report(self.ship, checked, sailing=self._sails_as_a_crane)


def _laden(case: StandardCase) -> bool:
    return bool(case.cargo or case.load.items)


def _restated(case: StandardCase, stem: str, state: Phrase, clause: str) -> StandardCase:
    """The loading of a case of the mode `jib`, without its hook."""
    stores = Figure(case.stores or 0, 0)
    if _laden(case):
        title = phrase("{state}, full cargo, {stores} % stores", state=state, stores=stores)
    else:
        title = phrase("{state}, no cargo, {stores} % stores", state=state, stores=stores)
    return replace(
        case,
        id=case.id.replace("lift-jib", stem),
        title=title,
        clause=clause,
        follows=case.follows and case.follows.replace("lift-jib", stem),
        load=replace(case.load, work=IDLE),
    )
