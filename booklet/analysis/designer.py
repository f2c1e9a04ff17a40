"""The designer's cases: those that stand alone, and those that override a generated one."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from booklet.analysis.plan import ICE, Plan
from booklet.errors import InputError
from booklet.rules.ship import Ship


class Designer:
    def __init__(self, ship: Ship) -> None:
        self._ship, self._cases = ship, ship.file.cases
        self._numbers = {case.key: number for number, case in enumerate(self._cases)}

    def names(self, key: str) -> bool:
        return key in self._numbers

    def gives_items(self, key: str) -> bool:
        return self.names(key) and self._cases[self._numbers[key]].items is not None

    def overridden(self, plan: Plan) -> Plan:
        """With the keys that the designer's case of the same id gives."""
        if not self.names(plan.id):
            return plan
        number = self._numbers[plan.id]
        case = self._cases[number]
        own_ballast = any(key in self._ship.ballast_tanks for key in case.tanks or ())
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

    def own_plans(self, generated: Collection[str]) -> list[Plan]:
        """All but those that override a generated case, or the iced form of any case."""

        def stands_alone(key: str) -> bool:
            clear = key.removesuffix(ICE)
            iced_form = self._is_iced(key) and (clear in generated or stands_alone(clear))
            return self.names(key) and key not in generated and not iced_form

        return [
            self.overridden(Plan(case.key, case.title, "cargo", iced=self._is_iced(case.key)))
            for case in self._cases
            if stands_alone(case.key)
        ]

    def _is_iced(self, key: str) -> bool:
        return self._ship.ices and key.endswith(ICE)

    def refuse_contradictions(self, plans: Iterable[Plan]) -> None:
        source, problems = self._ship.vessel.source, []
        no_ice = "the ship has no ice allowance. Set `ship.icing` to half or full"
        for plan in plans:
            if plan.iced and not self._ship.ices:
                problems.append(source.problem((*plan.origin, "iced"), no_ice))
            elif not self._ship.ices and plan.id.endswith(ICE) and not self.gives_items(plan.id):
                # It asks for another case iced, and would pass as the bare light ship.
                problems.append(source.problem(plan.origin, no_ice))
            if plan.purpose == "lightship" and (plan.items or any(plan.tanks.values())):
                message = "the light ship carries nothing. Give this case another id or purpose"
                problems.append(source.problem(plan.origin, message))
        for number, case in enumerate(self._cases):
            if self._is_iced(case.key) and case.iced is False:
                message = f"an id that ends in `{ICE}` is an iced case. Remove `iced`, or rename it"
                problems.append(source.problem(("cases", number, "iced"), message))
            if self._is_iced(case.key) and case.purpose in ("docking", "lightship"):
                message = "an iced case is at sea (2.4.1). Remove `purpose`, or rename the case"
                problems.append(source.problem(("cases", number, "purpose"), message))
        if problems:
            raise InputError(problems)
