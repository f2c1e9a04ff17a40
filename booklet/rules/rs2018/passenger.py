"""3.1: passenger ships. 3.5.8 and 3.6.3 hold other ships with many persons to its heels too."""

from collections.abc import Iterator
from dataclasses import replace

from booklet.quantities import GRAVITY, KNOT
from booklet.reports.passenger import HeelingLevers, PassengersReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey, amended
from booklet.rules.check import Check, criterion, each_side
from booklet.rules.condition import Condition, Heeled
from booklet.rules.methods.crowding import Crowding, crowds, worst_crowd
from booklet.rules.methods.stowage import Homogeneous
from booklet.rules.rs2018 import iced_cases, passenger_loads, passenger_report
from booklet.rules.service import DECK_CARGO, PLAIN, Situation
from booklet.rules.standard import Lot, StandardCase, voyage
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds import passenger_checks
from booklet.vessel.schema import Item

NO_CROWD = phrase("Not evaluated: give “passengers.crowding” or “passengers.decks” in the file.")
NO_SPEED = phrase("Not evaluated: give her service speed as “ship.speed” in the file.")
NO_REST = phrase("The righting lever does not reach the heeling lever.")


def turning_lever(condition: Condition) -> float:
    """(3.1.4) over g·Δ. With G below half the draught she heels inward, by as much."""
    speed = KNOT * (condition.ship.file.ship.speed or 0.0)
    height = abs(condition.kg_corrected - condition.upright.draught / 2)
    return 0.20 * speed**2 / condition.loading.waterline_length * height / GRAVITY


def crowding_angle(condition: Condition, side: Heeled, *, turning: bool = False) -> float | None:
    """3.1.2: her heel toward this side; None if she does not come to rest. The file must give her
    `crowds`, and, for `turning`, her speed."""
    found, heels = crowds(condition.ship), []
    # One curve serves both sides of a symmetric ship, but her decks may differ.
    for crowd in found.values() if condition.symmetric else [found[side.side]]:
        raised = crowded(condition, crowd)
        curve = next(each for each in raised.sides if each.side == side.side)
        steady = turning_lever(raised) if turning else 0.0
        heel = curve.heel_under(steady, crowd.moment / condition.displacement)
        if heel is None:
            return None
        heels.append(heel)
    return max(heels)


def crowded(condition: Condition, crowd: Crowding) -> Condition:
    """With G as high as their going up to crowd has put it."""
    if not crowd.lift:
        return condition
    key = crowded, round(crowd.lift, 6)
    if key not in condition.results:
        rise = crowd.lift / condition.displacement
        condition.results[key] = Condition(condition.loading, condition.kg + rise)
    raised: Condition = condition.results[key]
    return raised


def _at_most(clause: str, heel: float | None, limit: float) -> Check:
    check = Check.at_most(clause, heel, limit)
    return check.noting(NO_REST) if heel is None else check


@criterion(phrase("Heel from crowding to one side"), "deg", exposed=False)
@each_side
def crowding_heel(condition: Condition, side: Heeled) -> Check:
    """3.1.2."""
    if not crowds(condition.ship):
        return Check.at_most("3.1.2", None, 10.0).not_evaluated(NO_CROWD)
    return _at_most("3.1.2", crowding_angle(condition, side), 10.0)


@criterion(phrase("Heel on turning"), "deg")
@each_side
def turning_heel(condition: Condition, side: Heeled) -> Check:
    """3.1.3 and 3.1.4."""
    if condition.ship.file.ship.speed is None:
        return Check.at_most("3.1.3", None, 10.0).not_evaluated(NO_SPEED)
    return _at_most("3.1.3", side.heel_under(turning_lever(condition)), 10.0)


@criterion(phrase("Heel from crowding while turning"), "deg")
@each_side
def crowding_turning_heel(condition: Condition, side: Heeled) -> Check:
    """3.1.3."""
    if not crowds(condition.ship):
        return Check.at_most("3.1.3", None, 12.0).not_evaluated(NO_CROWD)
    if condition.ship.file.ship.speed is None:
        return Check.at_most("3.1.3", None, 12.0).not_evaluated(NO_SPEED)
    return _at_most("3.1.3", crowding_angle(condition, side, turning=True), 12.0)


class PassengersChapter(Chapter):
    """Any ship that has `passengers` gets its criteria and its pages; only a passenger ship its
    cases."""

    name = "passenger"
    with_persons: Criteria = (crowding_heel, turning_heel, crowding_turning_heel)
    without_persons: Criteria = (turning_heel,)

    @property
    def passenger_ship(self) -> bool:
        return "passenger" in self.file.ship.types

    def faults(self) -> Iterator[Fault]:
        keys = self.file.passengers
        if keys is None:
            cure = "`passengers: {count: …, crowding: [{name: …, count: …, y: …, z: …}]}`"
            yield ("passengers",), f"missing. A passenger ship needs it: add {cure}"
            return
        yield from passenger_checks.faults(keys, self.ship.dimensions)
        for name in ("vehicles", "cargo"):
            if getattr(keys, name) and not self.passenger_ship:
                cure = "add `passenger` to `ship.type`, or remove this key"
                yield ("passengers", name), f"only the cases of 3.1.1 carry it: {cure}"

    def cases(self) -> list[StandardCase]:
        """3.1.1. If she carries no cargo, .3 and .4 are the same as .1 and .2."""
        keys, on_deck = self.file.passengers, self.file.deck_cargo
        if keys is None or not self.passenger_ship:
            return []
        people, listed = passenger_loads.aboard(self.ship) or Lot(), passenger_loads.cargo(keys)
        without_cargo = StandardCase(
            "passengers",
            phrase("All passengers, no cargo"),
            "3.1.1.3",
            "cargo",
            100,
            ballast_allowed=True,
            load=people,
        )
        has_cargo = bool(listed or on_deck or self.ship.holds)
        loaded = replace(
            without_cargo,
            # Her other types have their own `loaded` cases.
            id="loaded" if len(self.file.ship.types) == 1 else "passengers-loaded",
            title=phrase("All passengers, full cargo") if has_cargo else phrase("All passengers"),
            clause="3.1.1.1",
            ballast_allowed=False,
            service=DECK_CARGO if on_deck else PLAIN.name,
            load=people + Lot((*listed, *on_deck)),
            cargo=Homogeneous(self.ship) if self.ship.holds and not listed else None,
        )
        title = phrase("No cargo or passengers")
        empty = StandardCase("ballast", title, "3.1.1.5", "ballast", 100, ballast_allowed=True)
        return [
            *voyage(loaded, (50, "3.1.1.7"), (10, "3.1.1.2")),
            *(voyage(without_cargo, (10, "3.1.1.4")) if has_cargo else ()),
            *voyage(empty, (10, "3.1.1.6")),
        ]

    def completed(self, case: StandardCase) -> StandardCase:
        """A case that is checked for their crowding has them on board, whoever asks for it."""
        if not self._has_persons(Situation(purpose=case.purpose)):
            return case
        people = passenger_loads.aboard(self.ship)
        if people is None:
            return replace(case, lacking=case.lacking or passenger_loads.NOWHERE)
        return (
            case if people.items[0] in case.load.items else replace(case, load=case.load + people)
        )

    def _has_persons(self, situation: Situation) -> bool:
        """At sea only a passenger ship in ballast is without them."""
        return situation.at_sea and not (self.passenger_ship and situation.purpose == "ballast")

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        """3.1.5 and 3.1.9: without wind or ice."""
        if not situation.at_sea or situation.iced:
            return given
        heels = self.with_persons if self._has_persons(situation) else self.without_persons
        return amended(given, *heels)

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        for key in iced_cases.without_twin(self, survey, self._has_persons):
            yield phrase(
                "The heel from crowding was not evaluated for the iced case “{id}”. Add the "
                "same case without ice.",
                id=key,
            )
        situations = [each.loading.situation for each in survey.conditions.values()]
        manned = self.file.standard_cases or any(map(self._has_persons, situations))
        if not manned and any(each.at_sea for each in situations):
            yield phrase(
                "The heel from crowding was not evaluated: a case in ballast has no passengers. "
                "Add one that has them, with “purpose: cargo”."
            )

    def iced(self, items: tuple[Item, ...]) -> tuple[Item, ...]:
        """3.1.1: with no passengers on open decks."""
        keys = self.file.passengers
        return passenger_loads.sheltered(keys, items) if keys and self.passenger_ship else items

    def readings(self) -> Iterator[Phrase]:
        keys = self.file.passengers
        if keys is None:
            return
        yield phrase(
            "The crowding lever varies as cos θ. Any turning lever is constant, and uses the "
            "corrected KG. Both are tried toward each side, and the heel includes any list."
        )
        if keys.decks:
            yield phrase(
                "The crowd of 3.1.2 is the one that heels her most on all the decks open to it, "
                "and not on the upper one alone."
            )
        crowd = worst_crowd(self.ship)
        if crowd and round(crowd.count) < keys.count:
            yield phrase(
                "Only {crowd} of the {count} persons are taken to crowd. The rest add no heeling "
                "moment.",
                crowd=Figure(crowd.count, 0),
                count=Figure(keys.count, 0),
            )
        if keys.places:
            yield phrase(
                "Those who crowd come from the lowest places first. The rise of G that follows is "
                "allowed for in the heel from crowding, and in no other criterion."
            )
        elif crowd:
            yield phrase(
                "The persons’ usual places are not given. They are all taken on the centreline, as "
                "high as the crowd, and amidships if its abscissa is unknown."
            )
        if any(case.items is not None for case in self.file.cases):
            yield phrase(
                "A condition whose items the designer gives has the persons among them, as the "
                "designer has placed them. Only the moments of the crowd are added."
            )
        if keys.vehicles and "ro-ro" not in self.file.ship.types:
            yield phrase(
                "She carries vehicles as a passenger ship. 3.2.4 and 3.2.5, which are for cargo "
                "ships, are not applied."
            )

    def not_supplied(self) -> Iterator[str]:
        keys = self.file.passengers
        if keys and self.passenger_ship and keys.closed_decks is None:
            yield "passengers.closed_decks"
        if keys and keys.vehicles and self.file.operating_limits.deck_load is None:
            yield "operating_limits.deck_load"

    def report(self, survey: Survey) -> PassengersReport:
        keys, by_case = self.file.passengers, {}
        assert keys is not None
        for key, condition in survey.conditions.items():
            checked = {each.id for each in survey.criteria(condition.loading.situation)}
            if checked & {crowding_heel.id, turning_heel.id}:
                by_case[key] = _levers(condition, checked)
        shelter = passenger_loads.shelter(keys)
        return PassengersReport(
            self.passenger_ship,
            passenger_report.persons(self.ship, keys),
            passenger_report.cargo(keys, self.file.deck_cargo),
            shelter.title if shelter else None,
            passenger_report.crowd(self.ship, keys),
            by_case,
        )


def _levers(condition: Condition, checked: set[str]) -> HeelingLevers:
    crowd = worst_crowd(condition.ship) if crowding_heel.id in checked else None
    turns = turning_heel.id in checked and condition.ship.file.ship.speed
    return HeelingLevers(
        condition.loading.waterline_length,
        crowd.moment / condition.displacement if crowd else None,
        crowd.lift / condition.displacement if crowd else None,
        turning_lever(condition) if turns else None,
    )
