"""1.6.4: fire monitors."""

from collections.abc import Iterator

from booklet.quantities import GRAVITY
from booklet.reports.fire_monitors import FireMonitorsReport, MonitorMoment
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, criterion, each_side
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.scopes import fire_mark
from booklet.rules.service import PLAIN, Situation
from booklet.text import Phrase, phrase

GREATEST_HEEL = 5.0
# kN, beyond which a force is in another unit: a monitor gives some tens, a thruster some hundreds.
GREATEST_REACTION, GREATEST_THRUST = 1000.0, 2000.0


def moment(loading: Loading) -> MonitorMoment:
    """1.6.4: about half the mean draught. A thruster adds its moment, whichever way that acts."""
    keys, draught = loading.ship.file.fire_monitors, loading.upright.draught
    assert keys is not None
    jets = sum(each.reaction * (each.z - draught / 2) for each in keys.monitors)
    thrusters = sum(each.thrust * abs(draught / 2 - each.z) for each in keys.thrusters)
    mass, whole = loading.weight.mass, jets + thrusters
    return MonitorMoment(mass, draught, whole, whole / (GRAVITY * mass))


@criterion(phrase("Heel from the fire monitors"), "deg", exposed=False)
@each_side
def monitor_heel(condition: Condition, side: Heeled) -> Check:
    """1.6.4."""
    heel = side.heel_under(moment(condition.loading).lever)
    check = Check.at_most("1.6.4", heel, GREATEST_HEEL)
    if heel is None:
        return check.noting(phrase("The righting lever does not reach that of the monitors."))
    return check


class FireMonitorsChapter(Chapter):
    name = "fire_monitors"
    clause = "1.6.4"

    def faults(self) -> Iterator[Fault]:
        keys, dimensions = self.file.fire_monitors, self.ship.dimensions
        if keys is None:
            mark = fire_mark(self.ship)
            cause = f"with the mark {mark} her heel from the fire monitors must be checked"
            yield ("ship", "class_notation"), f"{cause}: add the section `fire_monitors`"
            return
        if not keys.monitors:
            yield ("fire_monitors", "monitors"), "it is empty: list them, or remove this section"
        datum = "give the height of its axis above the baseline, in metres"
        for number, monitor in enumerate(keys.monitors):
            key = "fire_monitors", "monitors", number
            if monitor.z <= dimensions.depth:
                yield (*key, "z"), f"{monitor.z:g} m is not above her deck: {datum}"
            elif monitor.z > dimensions.depth + dimensions.lpp:
                yield (*key, "z"), f"{monitor.z:g} m is over her length above her deck: {datum}"
            if monitor.reaction > GREATEST_REACTION:
                yield (*key, "reaction"), f"{monitor.reaction:g} is too much for one: give it in kN"
        for number, thruster in enumerate(keys.thrusters):
            key = "fire_monitors", "thrusters", number
            if thruster.z >= dimensions.summer_draught:
                yield (*key, "z"), f"{thruster.z:g} m is not under her summer waterline: {datum}"
            elif thruster.z < -dimensions.depth:
                yield (*key, "z"), f"{thruster.z:g} m is over her depth below her keel: {datum}"
            if thruster.thrust > GREATEST_THRUST:
                yield (*key, "thrust"), f"{thruster.thrust:g} is too much for one: give it in kN"

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        return amended(given, monitor_heel.citing(self.clause)) if situation.at_sea else given

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "The fire monitors are taken as level and trained abeam, toward the worse side, in "
            "every condition at sea. Their heeling lever does not fall with the heel."
        )

    def report(self, survey: Survey) -> FireMonitorsReport:
        loadings = {key: each.loading for key, each in survey.conditions.items()}
        return FireMonitorsReport(
            self.clause,
            GREATEST_HEEL,
            tuple(map(moment, survey.table(PLAIN.name))),
            {key: moment(each) for key, each in loadings.items() if each.situation.at_sea},
        )
