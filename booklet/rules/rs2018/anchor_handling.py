"""Appendix 3, section 1: anchor handling. 3.7.3.5 allows it, and 3.11.10 is met by it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from booklet.reports.anchor_handling import AnchorHandlingReport, PinsRow, WirePull
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey
from booklet.rules.condition import Condition, Heeled, Loading
from booklet.rules.levers import Lever
from booklet.rules.rs2018 import anchor_handling_faults, supply_cargo
from booklet.rules.rs2018 import anchor_handling_wire as wire
from booklet.rules.rs2018.anchor_handling_tensions import ANGLES, decimals, tensions, waterlines
from booklet.rules.rs2018.anchor_handling_wire import LEAST_ANGLE, REGIME, HandlingAnchors, Rig
from booklet.rules.service import Situation
from booklet.rules.standard import Lot, StandardCase
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.anchor_handling import TowingPins, Wire
from booklet.vessel.schema import Item
from booklet.vessel.work_keys import Work

CAUTION = 10.0  # degrees short of the limit
REACHED = 0.99  # two draughts in this ratio count as one


class AnchorHandlingChapter(Chapter):
    name = "anchor_handling"
    under_the_wire: ClassVar[Criteria] = wire.UNDER_THE_WIRE

    @cached_property
    def rig(self) -> Rig:
        assert self.file.anchor_handling is not None
        return Rig(self.file.anchor_handling, self.ship.dimensions.breadth)

    @property
    def of_the_code(self) -> bool:
        return "rs-2018" not in self.file.books

    def clause(self, number: str) -> str:
        return "B 2.7" if self.of_the_code else f"App. 3, {number}"

    def faults(self) -> Iterator[Fault]:
        return anchor_handling_faults.faults(self.ship, self.rig)

    def services(self) -> list[HandlingAnchors]:
        return [
            HandlingAnchors(
                REGIME,
                phrase("anchor handling"),
                load_line=self.rig.keys.greatest_draught,
                tabulated=False,
                work=("wire",),
                pulled=True,
                rig=self.rig,
            )
        ]

    def cases(self) -> list[StandardCase]:
        """1.4 with the gear of 2.5, for all the pins (1.5), at the design tension and 5° (1.6)."""
        return [case for pins in self.rig.keys.pins for case in self._cases(pins)]

    def _cases(self, pins: TowingPins) -> list[StandardCase]:
        out = Wire(tension=self.rig.greatest_tension(pins), angle=LEAST_ANGLE, pins=pins.key)
        gear = tuple(Item(**dict(each)) for each in self.rig.keys.gear)
        highest_first = supply_cargo.distributions(self.ship)[1:2]
        deep = StandardCase(
            f"anchor-deep-{pins.key}",
            phrase("Anchor handling at the greatest draught, 67 % stores: {pins}", pins=pins.title),
            self.clause("1.4.1"),
            "cargo",
            67,
            ballast_allowed=True,
            service=REGIME,
            load=Lot(gear, work=Work(wire=out)),
            cargo=next(iter(highest_first), None),
        )
        light = replace(
            deep,
            id=f"anchor-light-{pins.key}",
            title=phrase(
                "Anchor handling at the least draught, 10 % stores: {pins}", pins=pins.title
            ),
            clause=self.clause("1.4.2"),
            stores=10,
            cargo=None,
        )
        return [deep, light]

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        if not isinstance(situation.service, HandlingAnchors):
            return given
        slack = (wire.before_the_wire(each) for each in given if each.id != "stern_freeboard")
        return (*self.under_the_wire, *slack)

    def levers(self, condition: Condition, side: Heeled) -> Iterator[Lever]:
        return filter(None, [wire.wire_lever(condition.loading)])

    def _at_work(self, survey: Survey) -> dict[str, tuple[Loading, Wire]]:
        loadings = {key: each.loading for key, each in survey.conditions.items()}
        return {key: (each, each.work.wire) for key, each in loadings.items() if each.work.wire}

    def _proving(self, survey: Survey, pins: TowingPins) -> dict[str, float]:
        """The draughts of the cases at sea that have the wire of 1.5 and 1.6 at these pins."""
        asked = pins, self.rig.greatest_tension(pins), LEAST_ANGLE
        return {
            key: loading.load_line_draught
            for key, (loading, out) in self._at_work(survey).items()
            if (self.rig.pins_of(out), out.tension, out.angle) == asked and loading.situation.at_sea
        }

    def unevaluated(self, survey: Survey) -> Iterator[Phrase]:
        """A designer's cases must leave nothing of 1.4 to 1.6 unchecked."""
        at_work, asked = self._at_work(survey), self.rig.keys.greatest_draught
        proved: list[float] = []
        for pins in self.rig.keys.pins:
            proving = self._proving(survey, pins)
            proved += proving.values()
            tension = Figure(self.rig.greatest_tension(pins), 1)
            generated = {case.id for case in self._cases(pins)} & survey.conditions.keys()
            if not proving or (self.file.standard_cases and generated - proving.keys()):
                yield phrase(
                    "Anchor handling ({clause}) was not evaluated for “{pins}”: its cases need a "
                    "“wire” there with a tension of {tension} t and an angle of 5°.",
                    clause=self.clause("1.6"),
                    pins=pins.title,
                    tension=tension,
                )
            elif asked and max(proving.values()) < REACHED * asked:
                yield phrase(
                    "Anchor handling ({clause}) was not evaluated at “greatest_draught” for "
                    "“{pins}”: no case with {tension} t at 5° is deeper than {draught} m. Add one, "
                    "or lower that key.",
                    clause=self.clause("1.4.1"),
                    pins=pins.title,
                    tension=tension,
                    draught=Figure(max(proving.values()), 2),
                )
        # The booklet allows the work at the draught of every case with a wire.
        for key, (loading, _) in at_work.items():
            draught = loading.load_line_draught
            if proved and not REACHED * min(proved) <= draught <= max(proved) / REACHED:
                yield phrase(
                    "Anchor handling ({clause}) was not evaluated at the draught of “{case}”, "
                    "{draught} m. Add a case at sea there, with the design tension at 5°.",
                    clause=self.clause("1.6"),
                    case=key,
                    draught=Figure(draught, 2),
                )

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "The vertical force of the anchor wire acts on the centreline at the top of the stern "
            "roller, and does not count toward the load line. The height h is taken to the top of "
            "the pins. Her other criteria, and her limits of draught and trim, hold before the "
            "wire is loaded. No smaller freeboard is allowed over a stuck anchor."
        )

    def not_supplied(self) -> Iterator[str]:
        keys = self.rig.keys
        if keys.winch is None:
            yield "anchor_handling.winch"
        if keys.roll_reduction is None and any(t.content == "anti-roll" for t in self.file.tanks):
            yield "anchor_handling.roll_reduction"

    def report(self, survey: Survey) -> AnchorHandlingReport:
        rig, at_work, (service,) = self.rig, self._at_work(survey), self.services()
        clear = [each.at_rest for each, _ in at_work.values() if each.ice is None]
        tabulated = waterlines(service, survey, clear)
        return AnchorHandlingReport(
            clause=self.clause("1.3"),
            of_the_code=self.of_the_code,
            design_tension=rig.design_tension,
            least_freeboard=wire.least_freeboard(self.ship),
            pins=tuple(map(self._row, rig.keys.pins)),
            angles=ANGLES,
            decimals=decimals(rig),
            caution=CAUTION,
            tensions=tuple(tensions(service, survey, each) for each in tabulated),
            by_case={key: self._pull(*each) for key, each in at_work.items()},
        )

    def _pull(self, loading: Loading, out: Wire) -> WirePull:
        dip, vertical, moment = map(float, self.rig.pull_of(out))
        slack = Condition(loading.at_rest)
        before = slack.upright.draught, slack.upright.trim, slack.kg_corrected
        pins = self.rig.pins_of(out).title
        return WirePull(pins, out.tension, out.angle, dip, vertical, moment, *before)

    def _row(self, pins: TowingPins) -> PinsRow:
        rig = self.rig
        levers = rig.from_stern(pins), rig.above_thrust(pins)
        place = pins.x, pins.y, pins.z
        return PinsRow(pins.key, pins.title, *place, *levers, rig.greatest_tension(pins))
