"""The loading cases: the rule's, then the designer's, with the iced ones among them."""

from collections.abc import Collection
from functools import cached_property

from booklet.analysis.assessor import Assessor, sinking
from booklet.analysis.designer import Designer
from booklet.analysis.generation import Generator
from booklet.analysis.iced_cases import iced_plans
from booklet.analysis.names import refuse_unknown
from booklet.analysis.plan import Plan
from booklet.analysis.voyages import passages
from booklet.errors import InputError
from booklet.rules.choice import Rules
from booklet.rules.ship import Ship
from booklet.statics.weights import Weight
from booklet.text import Text, phrase

NONE_AT_SEA = phrase("No loading case at sea was evaluated. Give “cases” in the file.")


class Cases:
    """`clear` lacks the iced repeats, which take longer to find. `not_evaluated` tells of required
    cases that could not be formed."""

    def __init__(self, ship: Ship, rules: Rules, lightship: Weight) -> None:
        self._designer = Designer(ship, rules.services)
        # The allowances of wind and ice depend on the least draught, and that on the ballast. So
        # ballast is sought with those of the light ship, which are larger than any that follow.
        light_draught = _light_draught(ship, lightship)
        provisional = Assessor(ship, rules, lightship, light_draught)
        generated, self.not_evaluated = (
            Generator(provisional, self._designer).generate()
            if ship.file.standard_cases
            else ([], [])
        )
        self.passages = list(passages(provisional, generated))
        for passage in self.passages:
            if plan := passage.commencement():
                generated.insert(generated.index(passage.later), self._designer.overridden(plan))
        self.clear = generated + self._designer.own_plans(generated)
        self._designer.refuse_contradictions(self.clear)
        self._designer.refuse_misfits(self.clear)
        provisional.afloat(self.clear)

        at_sea = _at_sea(generated) or _at_sea(self.clear)
        draughts = [loading.load_line_draught for loading in provisional.afloat(at_sea).values()]
        self.assessor = Assessor(ship, rules, lightship, min(draughts, default=light_draught))
        if not at_sea:
            self.not_evaluated.append(NONE_AT_SEA)

    @cached_property
    def all(self) -> list[Plan]:
        """With each iced case after the one that it is made from."""
        if not self.assessor.ship.ices:
            return self.clear
        iced = iced_plans(self.assessor, self._designer, self.clear)
        self._designer.refuse_misfits(each for forms in iced.values() for each in forms)
        return [each for plan in self.clear for each in (plan, *iced.get(plan.id, ()))]

    def named(self, ids: Collection[str]) -> list[Plan]:
        """The iced repeats are sought only if one of them is asked for."""
        plans = self.clear if {plan.id for plan in self.clear}.issuperset(ids) else self.all
        refuse_unknown("case", ids, [plan.id for plan in plans])
        return [plan for plan in plans if plan.id in ids]


def _at_sea(plans: list[Plan]) -> list[Plan]:
    return [plan for plan in plans if plan.at_sea]


def _light_draught(ship: Ship, weight: Weight) -> float:
    upright = ship.form.upright(weight)
    if upright is None and ship.form.beyond(weight):
        light, heavy = ship.form.displacement_range(0.0)
        return ship.form.at_displacements([min(max(weight.mass, light), heavy)], 0.0)[0].draught
    if upright is None:
        raise InputError([sinking(ship, Plan("lightship", Text("", ""), "lightship"), weight)])
    return upright.draught
