"""The rule's loading cases, generated from the model in the order of their voyages."""

from dataclasses import dataclass, replace
from functools import partial

from booklet.analysis import stowage
from booklet.analysis.assessor import Assessor
from booklet.analysis.ballast import PROPOSED, Ballaster, Yielding
from booklet.analysis.designer import Designer
from booklet.analysis.plan import Plan
from booklet.language import translated
from booklet.rules.methods.stowage import provisions, stores
from booklet.rules.service import DECK_CARGO, PLAIN
from booklet.rules.standard import Cargo, Lot, StandardCase
from booklet.text import Phrase, phrase

# How far a designer's case may be from its clause and still stand for it.
STORES = 10.0  # per cent of her full stores
CARGO = 0.98  # of the departure's, at least


@dataclass(frozen=True)
class Leg:
    """A case, and what it hands on to the next one of its voyage."""

    plan: Plan
    # What the program loaded. None if the load is the designer's: there cargo cannot be told from
    # provisions, so the items all stay as they are.
    cargo: Lot | None


class Generator:
    def __init__(self, assessor: Assessor, designer: Designer) -> None:
        self._ship, self._rules = assessor.ship, assessor.rules
        self._assessor, self._designer, self._ballaster = assessor, designer, Ballaster(assessor)

    def generate(self) -> tuple[list[Plan], list[Phrase]]:
        """The plans, and a word on each required case that could not be formed."""
        legs: dict[str, Leg] = {}
        missing = []
        for standard in self._rules.standard_cases:
            earlier = legs.get(standard.follows or "")
            loads = (replace(standard, load=each) for each in (standard.load, *standard.or_loads))
            leg = self._worst([self._leg(each, earlier) for each in loads])
            if leg:
                legs[standard.id] = leg
            cause = self._departure(standard, leg.plan, earlier) if leg else self._lack(standard)
            if cause:
                missing.append(_not_evaluated(standard, cause))
        return [leg.plan for leg in legs.values()], missing

    def _departure(self, standard: StandardCase, plan: Plan, earlier: Leg | None) -> Phrase | None:
        """How the designer's override has made it another case than the clause asks for."""
        if not self._designer.names(plan.id):
            return None
        if plan.purpose != standard.purpose:
            return phrase("the designer’s case of that id has another “purpose”")
        service = self._rules.services[standard.service]
        others = (DECK_CARGO,) if service is PLAIN else service.lesser
        if plan.service.name not in (service.name, *others):
            return phrase("the designer’s case of that id has another “regime”")
        asked, ballast = standard.load.tanks, self._ship.ballast_tanks
        further = any(plan.tanks.get(key, 0.0) > asked.get(key, 0.0) for key in ballast)
        if further and not standard.ballast_allowed:
            return phrase("the designer’s case of that id has ballast, which the clause forbids")
        if plan.iced:
            return phrase("the designer’s case of that id is iced")
        share = standard.stores
        if share is not None and abs(stowage.stores_left(self._ship, plan, share) - share) > STORES:
            return phrase("the designer’s case of that id has another share of her stores")
        return self._shortfall(standard, plan, earlier)

    def _shortfall(self, standard: StandardCase, plan: Plan, earlier: Leg | None) -> Phrase | None:
        ship, dry = self._ship, sum(item.mass for item in self._ship.file.provisions)
        carried = stowage.payload(ship, plan)
        if earlier and standard.cargo:
            less = carried < CARGO * (stowage.payload(ship, earlier.plan) - dry)
            return (
                phrase("the designer’s case of that id has less cargo than on departure")
                if less
                else None
            )
        if standard.fills_her and not self._assessor.reaches_load_line(plan):
            return phrase("the designer’s case of that id is short of the load line")
        if standard.fills_her or standard.purpose != "cargo" or standard.lacking:
            return None
        own: Plan | None = self._stored(standard, earlier)
        if standard.cargo and own:  # which makes way for her own ballast
            ballast = {key: plan.tanks[key] for key in ship.ballast_tanks if key in plan.tanks}
            own = own.carrying(own.lot + Lot(tanks=ballast))
            own = None if standard.cargo.lacking else self._laden(standard.cargo, own)
        if own and carried < CARGO * (stowage.payload(ship, own) - dry):
            return phrase("the designer’s case of that id carries less than the clause asks")
        return None

    def _leg(self, standard: StandardCase, earlier: Leg | None) -> Leg | None:
        plan = self._designer.overridden(self._stored(standard, earlier))
        if standard.purpose == "lightship":
            return Leg(plan, Lot())
        cargo = standard.cargo
        in_tanks = cargo.lot(min(1.0, cargo.most)).tanks if cargo and not cargo.lacking else ()
        if self._designer.gives_load(plan.id, in_tanks) or (earlier and earlier.cargo is None):
            return Leg(self._ballaster.ballasted(plan), None)
        # Cargo is loaded on departure, so a voyage that could not begin has no later cases.
        if standard.lacking or (standard.follows and not earlier):
            return None
        if earlier or not standard.cargo:
            return Leg(self._ballaster.ballasted(plan), earlier.cargo if earlier else Lot())
        cargoes = (standard.cargo, *standard.or_worse)
        return self._worst([self._with_cargo(each, plan) for each in cargoes])

    def _worst(self, every: list[Leg | None]) -> Leg | None:
        legs = list(filter(None, every))
        return min(legs, key=self._margin) if len(legs) > 1 else next(iter(legs), None)

    def _margin(self, leg: Leg) -> float:
        loading = self._assessor.loading(leg.plan)
        return self._assessor.margin(loading) if loading else 0.0

    def _stored(self, standard: StandardCase, earlier: Leg | None) -> Plan:
        """With her stores and its own load, and what stays on board from earlier in the voyage."""
        ship, share = self._ship, standard.stores
        plan = Plan(
            standard.id,
            translated(standard.title),
            standard.purpose,
            clause=standard.clause,
            may_take_ballast=standard.ballast_allowed,
            service=self._rules.services[standard.service],
        )
        if standard.purpose == "lightship":
            return plan
        lot = standard.load + Lot(ship.file.constants)
        if share is not None:
            lot += Lot(
                tuple(provisions(ship, share)), stores(ship, share) | dict(standard.load.tanks)
            )
        if earlier is None:
            return plan.carrying(lot)
        before = earlier.plan
        kept = Lot(tanks=before.tanks, notes=(PROPOSED,) if PROPOSED in before.notes else ())
        if earlier.cargo is not None:
            return self._fitted(plan.carrying(earlier.cargo + kept + lot))
        further = (item for item in lot.items if item.overload and item not in before.items)
        own = Lot(
            (*before.items, *further),
            densities=before.densities,
            work=before.work.updated(lot.work),
        )
        if plan.service is PLAIN and any(item.outline for item in own.items):
            plan = replace(plan, service=before.service)  # what she has on deck decides it
        return plan.carrying(own + kept + Lot(tanks=stores(ship, share or 0.0), slack=lot.slack))

    def _lot(self, cargo: Cargo, plan: Plan) -> Lot | None:
        needed = stowage.to_load_line(self._ship, self._assessor.lightship, plan, cargo)
        return cargo.lot(min(needed.mass, cargo.most)) if needed else None

    def _laden(self, cargo: Cargo, plan: Plan) -> Plan | None:
        lot = self._lot(cargo, plan)
        return self._fitted(plan.carrying(lot + plan.lot)) if lot else None

    def _fitted(self, plan: Plan) -> Plan:
        """Under the least regime that its load fits."""
        on_deck = any(item.outline for item in plan.items)
        for service in (self._rules.services[name] for name in plan.service.lesser):
            if (service.deck_cargo or not on_deck) and not service.misfit(plan.items):
                return replace(plan, service=service)
        return plan

    def _with_cargo(self, cargo: Cargo, plan: Plan) -> Leg | None:
        if cargo.lacking:
            return None
        if not cargo.most:
            return Leg(self._ballaster.ballasted(plan), Lot())
        needed = stowage.to_load_line(self._ship, self._assessor.lightship, plan, cargo)
        if needed is None:
            return None
        room = max(needed.mass - cargo.most, 0.0)
        yielding = Yielding(needed.centre, room, partial(self._laden, cargo))
        loaded = self._ballaster.ballasted(plan, yielding)
        ballast = {
            key: loaded.tanks[key] for key in self._ship.ballast_tanks if key in loaded.tanks
        }
        return Leg(loaded, self._lot(cargo, plan.carrying(plan.lot + Lot(tanks=ballast))))

    def _lack(self, standard: StandardCase) -> Phrase:
        if cause := standard.lacking or (standard.cargo and standard.cargo.lacking):
            return cause
        if self._ship.vessel.tables.hydrostatics:
            return phrase("her approved tables give no waterline at the load line for it")
        return phrase("no mass of its cargo brings her to the load line")


def _not_evaluated(standard: StandardCase, cause: Phrase) -> Phrase:
    return phrase(
        "The case “{name}” ({clause}) was not evaluated: {cause}.",
        name=standard.title,
        clause=standard.clause,
        cause=cause,
    )
