"""A plan floated, and held against its criteria."""

from collections.abc import Iterable
from dataclasses import replace

from booklet.analysis.plan import Plan, correction, given_surfaces, iced_id, overload, without_ice
from booklet.analysis.search import Allowable, Search
from booklet.errors import InputError, Problem
from booklet.language import translated
from booklet.rules.check import Criterion, fails
from booklet.rules.choice import Rules
from booklet.rules.condition import Condition, Loading
from booklet.rules.methods.free_surfaces import Correction
from booklet.rules.methods.icing import Ice
from booklet.rules.service import Situation
from booklet.rules.ship import Exposure, Ship
from booklet.statics.weights import Weight, total
from booklet.text import Phrase, phrase

AT_LOAD_LINE = 0.99  # of its draught: a designer's round masses come no nearer


class Assessor:
    def __init__(self, ship: Ship, rules: Rules, lightship: Weight, least_draught: float) -> None:
        self.ship, self.rules, self.lightship = ship, rules, lightship
        self.exposure = Exposure(ship, least_draught)

    def ice(self, plan: Plan) -> list[Ice]:
        if not plan.iced:
            return []
        return plan.service.ice(self.exposure.icing, plan.on_deck, plan.ice_pattern)

    def iced(self, plan: Plan) -> list[Plan]:
        """It repeated with ice, in each pattern that its service has."""
        name, items = phrase("{name}, iced", name=plan.name), plan.items
        for chapter in self.rules.paged.values():
            items = chapter.iced(items)
        names: dict[str | None, Phrase] = {None: name}
        for pattern, how in plan.service.ice_patterns.items():
            names[pattern] = Phrase("{name}: {how}", {"name": name, "how": how})
        clause = plan.clause and self.rules.book.clauses.get("2.4.1", "2.4.1")
        iced = replace(plan, items=items, iced=True, clause=clause)
        return [
            replace(iced, id=iced_id(plan.id, pattern), name=translated(own), ice_pattern=pattern)
            for pattern, own in names.items()
        ]

    def failing_iced(self, plan: Plan) -> Criterion | None:
        """The first criterion of stability that ice would break, if she may meet any."""
        if plan.iced or not (self.ship.ices and plan.at_sea):
            return None
        for loading in filter(None, map(self.loading, self.iced(plan))):
            condition = Condition(loading)
            if broken := [
                each for each in self.caps(loading.situation) if fails(condition, [each])
            ]:
                return broken[0]
        return None

    def weight(self, plan: Plan) -> Weight:
        clear = without_ice(self.ship, self.lightship, plan)
        return total([clear, *(ice.weight for ice in self.ice(plan))])

    def free_surfaces(self, plan: Plan) -> Correction:
        given = given_surfaces(self.ship, self.lightship, plan)
        return correction(self.ship, plan.lot, given, in_service=plan.in_service)

    def loading(self, plan: Plan) -> Loading | None:
        """None if she does not float, or is beyond her approved tables."""
        weight = self.weight(plan)
        upright = self.ship.form_in(plan.service).upright(weight)
        if upright is None:
            return None
        return Loading(
            self.ship,
            self.exposure,
            weight,
            upright,
            self.free_surfaces(plan),
            plan.purpose,
            plan.on_deck,
            total(ice.weight for ice in self.ice(plan)) if plan.iced else None,
            plan.service,
            overload(self.ship, self.lightship, plan),
            plan.work,
        )

    def afloat(self, plans: Iterable[Plan]) -> dict[str, Loading]:
        """By id, without those that are beyond her approved tables. Refuses, all together, the
        plans under which she does not float."""
        loadings = [(plan, self.loading(plan)) for plan in plans]
        sunk = [
            sinking(self.ship, plan, self.weight(plan))
            for plan, found in loadings
            if not (found or self.beyond(plan))
        ]
        if sunk:
            raise InputError(sunk)
        return {plan.id: loading for plan, loading in loadings if loading}

    def beyond(self, plan: Plan) -> Phrase | None:
        return self.ship.form.beyond(self.weight(plan))

    def reaches_load_line(self, plan: Plan) -> bool:
        loading, draught = self.loading(plan), self.ship.load_line(plan.service)
        return loading is None or loading.load_line_draught >= AT_LOAD_LINE * draught

    def allowable(self, loading: Loading) -> Allowable:
        return Search(loading).allowable(self.rules.criteria(loading.situation), each=False)

    def margin(self, loading: Loading) -> float:
        """Of KG, by the criteria that give a limit."""
        found = Search(loading).estimate(self.rules.criteria(loading.situation), each=False)
        limits = found.by_criterion.values()
        kg_max = min((kg for kg in limits if kg is not None), default=loading.upright.kmt)
        return kg_max - Condition(loading).kg_corrected

    def caps(self, situation: Situation) -> list[Criterion]:
        """The criteria that limit KG from above."""
        return [each for each in self.rules.criteria(situation) if each.bound == "upper"]


def sinking(ship: Ship, plan: Plan, weight: Weight) -> Problem:
    greatest = ship.form.greatest_displacement
    if weight.mass >= greatest:
        cause = f"weighs {weight.mass:.1f} t, and wholly under water she displaces {greatest:.1f} t"
    elif weight.mass <= 0:
        cause = f"weighs {weight.mass:.1f} t in all"
    else:
        cause = f"has no equilibrium in trim with its centre at x = {weight.centre[0]:.2f} m"
    message = f"case `{plan.id}` {cause}. Check the masses (in tonnes) and their centres"
    return ship.vessel.source.problem(plan.origin, message)
