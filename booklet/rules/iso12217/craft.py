"""What the checks of a boat's form are told of her, and what they answer. Masses are in kg."""

from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from booklet.geometry.solid import Solid
from booklet.reports.boat import BoatCheck, Condition, asked
from booklet.rules.check import Sense
from booklet.rules.iso12217.limits import SEA_WATER
from booklet.statics.weights import Weight
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.boat_hull import BoatOpening, HullKeys, Measured

Report = TypeVar("Report")

SINKS = phrase("She does not float with this load.")
NO_OPENINGS = phrase("Not evaluated: give “openings”, or “openings: []” if she has none.")
NO_GUNWALE = phrase(
    "Not evaluated: list in “openings”, with “kind: gunwale”, the lowest point of her gunwale in "
    "the forward third, and the lowest abaft it."
)


@dataclass(frozen=True)
class Craft:
    keys: HullKeys
    length: float
    beam: float
    multihull: bool
    enclosed: bool
    hull: Solid | None
    openings: tuple[BoatOpening, ...] | None
    outboard: bool
    sailing: bool
    density: float = SEA_WATER  # kg/m³, of the water that she floats in

    def in_forward_third(self, from_bow: float) -> bool:
        return from_bow <= self.length / 3 + 1e-9

    @property
    def openings_known(self) -> bool:
        """The hull of an open boat shows where she floods. With none, her gunwale must be measured:
        at its lowest, or both in the forward third and abaft it."""
        if self.enclosed:
            return self.openings is not None
        places = {
            None if one.from_bow is None else self.in_forward_third(one.from_bow)
            for one in self.openings or ()
            if one.kind == "gunwale"
        }
        return self.hull is not None or None in places or len(places) == 2

    def measured(self, crew: float) -> Measured | None:
        """What was measured with fewer persons aboard says nothing of this crew."""
        measured = self.keys.measured
        return measured if measured and crew <= measured.crew else None

    def lacking(self, crew: float, *keys: str) -> Phrase:
        measured = self.keys.measured
        if measured and crew > measured.crew:
            return phrase(
                "Not evaluated: she was measured with a crew of {crew} only.",
                crew=Figure(measured.crew, int(measured.crew % 1 > 0)),
            )
        named = ", ".join(f"“boat.{key}”" for key in keys)
        return phrase("Not evaluated: give “hull”, or {keys}.", keys=named)


@dataclass(frozen=True)
class Loading:
    """The three weights are without her crew, whom each clause places in its own way."""

    crew: float
    light: Weight
    laden: Weight  # the maximum load condition
    tested: Weight  # 6.5.1.3
    free_surface: float  # kg·m, in that condition
    arrival: float  # m_LA, with her crew


@dataclass(frozen=True)
class Finding(Generic[Report]):
    checks: tuple[BoatCheck, ...]  # none if the clause does not apply to her
    report: Report | None

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)


@dataclass(frozen=True)
class Demand:
    """A requirement, before its figures are known."""

    id: str
    title: Phrase
    unit: str
    sense: Sense
    condition: Condition
    strict: bool = False  # a value that equals its limit fails

    def judged(self, clause: str, value: float | None, limit: float, *notes: Phrase) -> BoatCheck:
        """A value of None is one that she does not reach, and fails."""
        check = asked(self.id, self.title, clause, self.condition).noting(*notes)
        if self.sense == "at least":
            return (check.more_than if self.strict else check.at_least)(value, limit, self.unit)
        return (check.less_than if self.strict else check.at_most)(value, limit, self.unit)

    def verdict(
        self, clause: str, passed: bool | None, limit: float | None, *notes: Phrase
    ) -> BoatCheck:
        """With no figure of hers."""
        return replace(self.judged(clause, None, 0.0, *notes), passed=passed, limit=limit)


def unless_openings_unknown(craft: Craft, check: BoatCheck) -> BoatCheck:
    """A failure stands, since another opening could only make it worse."""
    if craft.openings_known or check.passed is False:
        return check
    reason = NO_OPENINGS if craft.enclosed else NO_GUNWALE
    return replace(check, note_phrases=()).not_evaluated(reason)
