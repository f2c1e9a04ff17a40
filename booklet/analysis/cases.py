"""The loading cases: the rule's, generated from the model; the designer's; and the iced ones."""

import math
from dataclasses import replace
from functools import cached_property, partial

from booklet.analysis import stowage
from booklet.analysis.assessor import Assessor, fails, sinking
from booklet.analysis.ballast import PROPOSED, Ballaster, Cargo
from booklet.analysis.plan import Plan, weight_of
from booklet.errors import InputError
from booklet.language import translated
from booklet.rules.book import StandardCase
from booklet.rules.choice import Rules
from booklet.rules.condition import Condition, Loading
from booklet.rules.ship import Ship
from booklet.text import Phrase, Text, phrase
from booklet.vessel.schema import Item

ICE = "-ice"


class Cases:
    def __init__(self, ship: Ship, rules: Rules) -> None:
        self._ship, self._rules, file = ship, rules, ship.file
        self._given = {case.key: number for number, case in enumerate(file.cases)}
        self._ballast = {tank.key for tank in file.tanks if tank.content == "ballast"}
        self._cargo: dict[str, tuple[Item, ...]] = {}  # by case, where the program loaded it
        self.not_evaluated: list[Phrase] = []

        light = ship.form.upright(weight_of(rules.lightship))
        if light is None:
            empty = Plan("lightship", Text("", ""), "lightship")
            raise InputError([sinking(ship, empty, weight_of(rules.lightship))])
        # The allowances of wind and ice depend on the least draught, and that on the ballast. So
        # ballast is sought with those of the light ship, which are larger than any that follow.
        first = Assessor(ship, rules, light.draught)
        generated = self._generate(Ballaster(first)) if file.standard_cases else []
        self.clear = [*generated, *self._own({plan.id for plan in generated})]
        self._refuse_contradictions()

        first.afloat(self.clear)
        at_sea = [plan for plan in generated if plan.at_sea] or [p for p in self.clear if p.at_sea]
        draughts = [loading.load_line_draught for loading in first.afloat(at_sea)]
        self.assessor = Assessor(ship, rules, min(draughts, default=light.draught))
        if not at_sea:
            self.not_evaluated.append(
                phrase("No loading case at sea was evaluated. Give “cases” in the file.")
            )

    def _generate(self, ballaster: Ballaster) -> list[Plan]:
        plans: dict[str, Plan] = {}
        for standard in self._rules.ship_type.standard_cases(self._ship):
            plan = self._standard(standard, plans.get(standard.follows or ""), ballaster)
            if plan is not None:
                plans[plan.id] = plan
                continue
            cause = (
                phrase("no mass of cargo in the holds brings her to the summer draught")
                if self._ship.holds
                else phrase("the file gives no “holds”")
            )
            self.not_evaluated.append(
                phrase(
                    "The case “{name}” ({clause}) was not evaluated: {cause}.",
                    name=standard.title,
                    clause=standard.clause,
                    cause=cause,
                )
            )
        self.not_evaluated += self._rules.ship_type.further_cases(self._ship)
        return list(plans.values())

    def _standard(
        self, standard: StandardCase, earlier: Plan | None, ballaster: Ballaster
    ) -> Plan | None:
        ship = self._ship
        plan = Plan(
            standard.id, translated(standard.title), standard.purpose, clause=standard.clause
        )
        if standard.purpose == "lightship":
            return self._overridden(plan)

        dry_stores = stowage.dry_stores(ship, standard.stores)
        items = (*(ship.file.deck_cargo if standard.deck_cargo else ()), *dry_stores)
        tanks = stowage.stores(ship, standard.stores)
        if earlier is not None:
            tanks = {**earlier.tanks, **tanks}
            cargo = self._cargo.get(earlier.id)
            items = earlier.items if cargo is None else (*cargo, *items)
            plan = replace(plan, notes=(PROPOSED,) if PROPOSED in earlier.notes else ())
        plan = replace(plan, items=items, tanks=tanks, may_take_ballast=standard.ballast_allowed)
        plan = self._overridden(plan)
        if not standard.ballast_allowed and any(plan.tanks.get(key) for key in self._ballast):
            note = phrase("The designer added ballast, which the clause does not allow.")
            plan = replace(plan, notes=(*plan.notes, note))

        if plan.items is not items:  # the designer's, so they stay as they are on this voyage
            return ballaster.ballasted(plan)
        if earlier is not None or not standard.homogeneous_cargo:
            if earlier is None or earlier.id in self._cargo:
                self._cargo[plan.id] = self._cargo[earlier.id] if earlier else ()
            return ballaster.ballasted(plan)
        load = partial(stowage.with_homogeneous_cargo, ship, self._rules.lightship)
        if standard.follows or not ship.holds or load(plan) is None:
            return None
        plan = ballaster.ballasted(plan, Cargo(stowage.cargo_centre(ship), load))
        self._cargo[plan.id] = plan.items[: len(ship.holds)]
        return plan

    def _overridden(self, plan: Plan) -> Plan:
        """With the keys that the designer's case of the same id gives."""
        if plan.id not in self._given:
            return plan
        number = self._given[plan.id]
        case = self._ship.file.cases[number]
        own_ballast = bool(self._ballast & set(case.tanks or ()))
        return replace(
            plan,
            name=case.name or plan.name,
            purpose=case.purpose or plan.purpose,
            items=plan.items if case.items is None else case.items,
            tanks={**plan.tanks, **(case.tanks or {})},
            iced=plan.iced if case.iced is None else case.iced,
            may_take_ballast=plan.may_take_ballast and not own_ballast,
            notes=() if own_ballast else plan.notes,
            origin=("cases", number),
        )

    def _own(self, generated: set[str]) -> list[Plan]:
        """But for those that are the iced form of another case."""
        ices = self._ship.file.ship.icing != "none"
        others = generated | set(self._given)
        return [
            self._overridden(Plan(case.key, case.title, "cargo", iced=ices and iced))
            for case in self._ship.file.cases
            for iced in [case.key.endswith(ICE)]
            if case.key not in generated
            and not (ices and iced and case.key.removesuffix(ICE) in others)
        ]

    def _refuse_contradictions(self) -> None:
        source, problems = self._ship.vessel.source, []
        for plan in self.clear:
            if plan.iced and self._ship.file.ship.icing == "none":
                message = "the ship has no ice allowance. Set `ship.icing` to half or full"
                problems.append(source.problem((*plan.origin, "iced"), message))
            if plan.purpose == "lightship" and (plan.items or any(plan.tanks.values())):
                message = "the light ship carries nothing. Give this case another id or purpose"
                problems.append(source.problem(plan.origin, message))
        if problems:
            raise InputError(problems)

    @cached_property
    def all(self) -> list[Plan]:
        """With each iced case after the one that it is made from."""
        iced = self._iced() if self._ship.file.ship.icing != "none" else {}
        return [each for plan in self.clear for each in (plan, iced.get(plan.id)) if each]

    def _iced(self) -> dict[str, Plan]:
        """2.4.1: the worst case, which is the one with the least margin of KG when iced; any other
        that fails when iced; and those that the designer names."""
        variants = {
            plan.id: replace(
                plan,
                id=plan.id + ICE,
                name=translated(phrase("{name}, iced", name=plan.name)),
                iced=True,
                clause=plan.clause and "2.4.1",
            )
            for plan in self.clear
        }
        wanted = {key for key, plan in variants.items() if plan.id in self._given}
        frozen = wanted or any(plan.iced for plan in self.clear)
        if self._ship.file.standard_cases or not frozen:
            keys = [plan.id for plan in self.clear if plan.at_sea and not plan.iced]
            loadings = dict(
                zip(keys, self.assessor.afloat(map(variants.__getitem__, keys)), strict=True)
            )
            wanted |= set(self._worst(loadings))
        ballaster = Ballaster(self.assessor)
        return {key: ballaster.ballasted(self._overridden(variants[key])) for key in wanted}

    def _worst(self, loadings: dict[str, Loading]) -> list[str]:
        criteria = [each for each in self._rules.ship_type.criteria if each.bound == "upper"]
        failing = [key for key, loading in loadings.items() if fails(Condition(loading), criteria)]
        if failing:
            return failing
        worst, least = [], math.inf
        for key in sorted(loadings, key=lambda key: Condition(loadings[key]).gm):
            loading, own = loadings[key], Condition(loadings[key])
            # One trial shows whether this case has more in hand than the worst so far.
            if not worst or fails(Condition(loading, own.kg + least), criteria):
                limits = self.assessor.allowable(loading).by_criterion.values()
                kg_max = min((kg for kg in limits if kg is not None), default=loading.upright.kmt)
                if kg_max - own.kg_corrected < least:
                    worst, least = [key], kg_max - own.kg_corrected
        return worst
