"""The rule's loading cases, generated from the model in the order of their voyages."""

from dataclasses import dataclass, replace
from functools import partial

from booklet.analysis import stowage
from booklet.analysis.assessor import Assessor
from booklet.analysis.ballast import PROPOSED, Ballaster, Cargo
from booklet.analysis.designer import Designer
from booklet.analysis.plan import Plan
from booklet.language import translated
from booklet.rules.book import StandardCase
from booklet.text import Phrase, phrase
from booklet.vessel.schema import Item

# How far a designer's case may be from its clause and still stand for it.
STORES = 10.0  # per cent of her full stores
CARGO = 0.98  # of the departure's, at least


@dataclass(frozen=True)
class Leg:
    """A case, and what it hands on to the next one of its voyage."""

    plan: Plan
    # What the program put in the holds. None if the items are the designer's: there cargo cannot
    # be told from provisions, so they all stay as they are.
    cargo: tuple[Item, ...] | None


class Generator:
    def __init__(self, assessor: Assessor, designer: Designer) -> None:
        self._ship, self._rules = assessor.ship, assessor.rules
        self._assessor, self._designer, self._ballaster = assessor, designer, Ballaster(assessor)

    def generate(self) -> tuple[list[Plan], list[Phrase]]:
        """The plans, and a word on each required case that could not be formed."""
        legs: dict[str, Leg] = {}
        missing = []
        for standard in self._rules.ship_type.standard_cases(self._ship):
            earlier = legs.get(standard.follows or "")
            leg = self._leg(standard, earlier)
            if leg:
                legs[standard.id] = leg
            if cause := self._departure(standard, leg.plan, earlier) if leg else self._no_cargo():
                missing.append(_not_evaluated(standard, cause))
        return [leg.plan for leg in legs.values()], missing

    def _departure(self, standard: StandardCase, plan: Plan, earlier: Leg | None) -> Phrase | None:
        """How the designer's override has made it another case than the clause asks for."""
        if not self._designer.names(plan.id):
            return None
        if plan.purpose != standard.purpose:
            return phrase("the designer’s case of that id has another “purpose”")
        if not standard.ballast_allowed and any(map(plan.tanks.get, self._ship.ballast_tanks)):
            return phrase("the designer’s case of that id has ballast, which the clause forbids")
        if plan.iced:
            return phrase("the designer’s case of that id is iced")
        if abs(stowage.stores_left(self._ship, plan, standard.stores) - standard.stores) > STORES:
            return phrase("the designer’s case of that id has another share of her stores")
        if earlier and standard.homogeneous_cargo:
            provisions = sum(item.mass for item in self._ship.file.provisions)
            carried, loaded = (sum(i.mass for i in each.items) for each in (plan, earlier.plan))
            if carried < CARGO * (loaded - provisions):
                return phrase("the designer’s case of that id has less cargo than on departure")
        departs = standard.homogeneous_cargo and not standard.follows
        if departs and not self._assessor.reaches_load_line(plan):
            return phrase("the designer’s case of that id is short of the summer draught")
        return None

    def _leg(self, standard: StandardCase, earlier: Leg | None) -> Leg | None:
        plan = self._designer.overridden(self._stored(standard, earlier))
        if standard.purpose == "lightship":
            return Leg(plan, ())
        if self._designer.gives_items(plan.id):
            return Leg(self._ballaster.ballasted(plan), None)
        if earlier or not standard.homogeneous_cargo:
            return Leg(self._ballaster.ballasted(plan), earlier.cargo if earlier else ())
        # Cargo is loaded on departure, so a voyage that could not begin has no later cases.
        return None if standard.follows else self._with_cargo(plan)

    def _stored(self, standard: StandardCase, earlier: Leg | None) -> Plan:
        """With her stores and deck cargo, and what stays on board from earlier in the voyage."""
        ship = self._ship
        plan = Plan(
            standard.id,
            translated(standard.title),
            standard.purpose,
            clause=standard.clause,
            may_take_ballast=standard.ballast_allowed,
        )
        if standard.purpose == "lightship":
            return plan
        on_deck = ship.file.deck_cargo if standard.deck_cargo else ()
        items = (*on_deck, *ship.file.constants, *stowage.provisions(ship, standard.stores))
        tanks = stowage.stores(ship, standard.stores)
        if earlier is None:
            return replace(plan, items=items, tanks=tanks)
        return replace(
            plan,
            items=earlier.plan.items if earlier.cargo is None else (*earlier.cargo, *items),
            tanks={**earlier.plan.tanks, **tanks},
            notes=(PROPOSED,) if PROPOSED in earlier.plan.notes else (),
        )

    def _with_cargo(self, plan: Plan) -> Leg | None:
        ship = self._ship
        load = partial(stowage.with_homogeneous_cargo, ship, self._rules.lightship)
        if not ship.holds or load(plan) is None:
            return None
        loaded = self._ballaster.ballasted(plan, Cargo(stowage.cargo_centre(ship), load))
        return Leg(loaded, loaded.items[: len(ship.holds)])

    def _no_cargo(self) -> Phrase:
        if self._ship.holds and self._ship.vessel.tables.hydrostatics:
            return phrase("her approved tables give no waterline at the summer draught for it")
        if self._ship.holds:
            return phrase("no mass of cargo in the holds brings her to the summer draught")
        return phrase("the file gives no “holds”")


def _not_evaluated(standard: StandardCase, cause: Phrase) -> Phrase:
    return phrase(
        "The case “{name}” ({clause}) was not evaluated: {cause}.",
        name=standard.title,
        clause=standard.clause,
        cause=cause,
    )
