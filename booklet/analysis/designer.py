"""The designer's cases: those that stand alone, and those that override a generated one."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from booklet.analysis.plan import ICE, Plan, iced_id
from booklet.errors import InputError
from booklet.rules.chapter import Fault
from booklet.rules.service import DECK_CARGO, PLAIN, Service
from booklet.rules.ship import Ship
from booklet.vessel.wording import listed, suggestion


class Designer:
    def __init__(self, ship: Ship, services: Mapping[str, Service]) -> None:
        self._ship, self._cases, self._services = ship, ship.file.cases, services
        self._numbers = {case.key: number for number, case in enumerate(self._cases)}
        self._refuse(
            (("cases", number, "regime"), _no_such_regime(case.regime, services))
            for number, case in enumerate(self._cases)
            if case.regime is not None and case.regime not in services
        )

    def names(self, key: str) -> bool:
        return key in self._numbers

    def gives_items(self, key: str) -> bool:
        return self.names(key) and self._cases[self._numbers[key]].items is not None

    def gives_load(self, key: str, cargo_tanks: Iterable[str]) -> bool:
        """Items, or the filling of one of the tanks that the case's cargo would go in."""
        filled = self._cases[self._numbers[key]].tanks if self.names(key) else None
        return self.gives_items(key) or any(tank in (filled or ()) for tank in cargo_tanks)

    def overridden(self, plan: Plan) -> Plan:
        """With the keys that the designer's case of the same id gives."""
        if not self.names(plan.id):
            return plan
        number = self._numbers[plan.id]
        case = self._cases[number]
        own_ballast = any(key in self._ship.ballast_tanks for key in case.tanks or ())
        items = plan.items if case.items is None else case.items
        service = self._services[case.regime] if case.regime else plan.service
        doing = [each for each in self._services.values() if {*case.given} & {*each.work}]
        if len(doing) == 1 and not (case.regime or service.work):
            (service,) = doing
        if service is PLAIN and any(item.outline for item in items):
            service = self._services[DECK_CARGO]
        if service is PLAIN and (case.purpose or plan.purpose) != "lightship":
            service = next((each for each in self._services.values() if each.usual), PLAIN)
        return replace(
            plan,
            name=case.name or plan.name,
            purpose=case.purpose
            or (service.purpose if service.purpose == "port" else plan.purpose),
            items=items,
            tanks={**plan.tanks, **(case.tanks or {})},
            densities={**plan.densities, **(case.densities or {})},
            slack=plan.slack if case.slack is None else case.slack,
            service=service,
            work=plan.work.updated(case),
            iced=plan.iced if case.iced is None else case.iced,
            ice_pattern=case.ice_pattern or plan.ice_pattern,
            may_take_ballast=plan.may_take_ballast and not own_ballast,
            notes=() if own_ballast else plan.notes,
            origin=("cases", number),
        )

    def own_plans(self, generated: list[Plan]) -> list[Plan]:
        """All but those that override a generated case, or an iced form of any case."""
        taken = {plan.id for plan in generated}
        plans = [
            self.overridden(Plan(case.key, case.title, "cargo", iced=self._is_iced(case.key)))
            for case in self._cases
            if case.key not in taken
        ]
        forms: set[str] = set()
        for plan in sorted([*generated, *plans], key=lambda plan: len(plan.id)):
            if self._ship.ices and plan.id not in forms:
                forms |= {iced_id(plan.id, each) for each in (None, *plan.service.ice_patterns)}
        return [plan for plan in plans if plan.id not in forms]

    def _is_iced(self, key: str) -> bool:
        return self._ship.ices and key.endswith(ICE)

    def _refuse(self, faults: Iterable[Fault]) -> None:
        if problems := [self._ship.vessel.source.problem(*fault) for fault in faults]:
            raise InputError(problems)

    def refuse_misfits(self, plans: Iterable[Plan]) -> None:
        self._refuse(
            fault for plan in plans if self.names(plan.id) for fault in self._misfits(plan)
        )

    def _misfits(self, plan: Plan) -> Iterator[Fault]:
        """A case must never get easier criteria than its load calls for, for want of a word."""
        case, patterns = self._cases[self._numbers[plan.id]], plan.service.ice_patterns
        stows = [
            name for name, each in self._services.items() if each.deck_cargo and name != DECK_CARGO
        ]
        on_deck = any(item.outline for item in case.items or ())
        if stows and on_deck and plan.service.name == DECK_CARGO and not case.regime:
            cure = f"add `regime`, one of {listed([DECK_CARGO, *stows])}"
            yield (
                plan.origin,
                f"it has cargo on deck, and the criteria depend on what that is: {cure}",
            )
        given = case.items is not None or case.regime
        if given and (cause := plan.service.misfit(plan.items)):
            yield (*plan.origin, "regime" if case.items is None else "items"), cause
        for key in case.given.keys() - {*plan.service.work}:
            doing = [name for name, each in self._services.items() if key in each.work]
            cure = (
                f"give `regime`, one of {listed(doing)}" if doing else "her file has no such gear"
            )
            yield (*plan.origin, key), f"the regime `{plan.service.name}` would ignore it: {cure}"
        if cause := plan.service.work_misfit(plan.work):
            yield plan.origin, cause
        if case.ice_pattern and not (plan.iced and case.ice_pattern in patterns):
            cure = f"give one of {listed(patterns)}" if plan.iced and patterns else "remove it"
            yield (*plan.origin, "ice_pattern"), f"this case has no such pattern of ice: {cure}"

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


def _no_such_regime(name: str, services: Mapping[str, Service]) -> str:
    """Her tables call the iced columns regimes too."""
    clear = PLAIN.name if name == "ice" else name.removesuffix(ICE)
    if clear in services:
        return f"ice has a key of its own: write `regime: {clear}` and `iced: true`"
    return f"she has no regime `{name}`: {suggestion(name, services)}"
