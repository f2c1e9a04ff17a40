"""A tanker's figures for her pages: App. 1, 4.1.3.8, and the instructions of 3.4.4.5."""

from collections.abc import Iterator
from itertools import groupby

from booklet.reports.tanker import FullTank, Operation, SlackTanks, WorstCase, WorstCheck
from booklet.rules.chapter import Criteria, Survey
from booklet.rules.condition import Condition
from booklet.rules.methods import stowage
from booklet.rules.methods.free_surfaces import NOMINALLY_FULL, Liquids
from booklet.rules.rs2018.tanker_cargo import CargoTanks, joined
from booklet.rules.rs2018.tanker_slack import Envelope, Table, slack_tanks
from booklet.rules.service import PLAIN, Service
from booklet.rules.ship import Ship
from booklet.rules.standard import Lot, StandardCase
from booklet.statics.weights import Weight, total
from booklet.text import Figure, Phrase, phrase

STORES = (100, 50, 10)  # per cent


def full_tanks(cargo: CargoTanks) -> tuple[FullTank, ...]:
    """App. 1, 4.1.3.8."""
    ship = cargo.ship
    counted = ship.file.free_surfaces.model_copy(update={"ignore_small": False})
    liquids = Liquids(ship.file.model_copy(update={"free_surfaces": counted}), ship.tanks, 0.0)
    rows = []
    for key, tank in cargo.tanks.items():
        row, surface = ship.tanks[key].filled(NOMINALLY_FULL), liquids.as_filled(key, 1.0)
        heeled = surface.moment / tank.density if surface else 0.0
        rows.append(
            FullTank(key, cargo.breadth(key), row.volume, row.level, row.vcg, row.inertia, heeled)
        )
    return tuple(rows)


def unmet(
    operation: Operation, clause: str, passed: bool | None, *, at_sea: bool
) -> Iterator[Phrase]:
    for number, stage in enumerate(operation.stages, start=1):
        outcomes = [(phrase("in port"), stage.in_port)] + [
            (phrase("at sea"), stage.at_sea)
        ] * at_sea
        for where, outcome in outcomes:
            if outcome.passed is not passed:
                continue
            which = phrase(
                "Cargo operations {where} ({clause}), case “{case}”, stage {number} ({tanks})",
                where=where,
                clause=clause,
                case=operation.case,
                number=Figure(number, 0),
                tanks=", ".join(each.tank for each in stage.worked),
            )
            criteria = joined(outcome.unmet, "; ")
            if passed is None:
                yield phrase("{stage}. Not evaluated: {criteria}.", stage=which, criteria=criteria)
            else:
                yield phrase(
                    "{stage}. Not met: {criteria}. Give another order, to the last of "
                    "her cargo, in “tanker.sequences”.",
                    stage=which,
                    criteria=criteria,
                )


def _carried(ship: Ship, stores: float) -> Lot:
    return Lot(
        (*ship.file.constants, *stowage.provisions(ship, stores)), stowage.stores(ship, stores)
    )


def slack(cargo: CargoTanks, survey: Survey, port: Service) -> SlackTanks:
    """For the densest cargo that each tank has in any of her cases at sea."""
    ship = cargo.ship
    at_sea = {key: c for key, c in survey.conditions.items() if c.loading.situation.at_sea}
    lots = [survey.carried(key) for key in at_sea]
    densities = {
        key: max([tank.density, *(lot.densities.get(key, 0.0) for lot in lots)])
        for key, tank in cargo.tanks.items()
    }
    assert ship.reckoning is not None
    light = survey.loading(Lot(), PLAIN.name, "lightship")
    bases = []
    for lot in (_carried(ship, stores) for stores in STORES):
        items = (Weight(item.mass, (item.lcg, item.tcg, item.vcg)) for item in lot.items)
        own = light.weight if light else ship.reckoning.carried().adopted
        bases.append(total([own, cargo.weight(lot.tanks), *items]))

    def tables(regime: str) -> list[Table]:
        rows = sorted(
            (row for row in survey.limits if row.regime == regime),
            key=lambda row: (row.trim, row.displacement),
        )
        return [
            [(row.displacement, row.kg_max) for row in sheet]
            for _, sheet in groupby(rows, key=lambda row: row.trim)
        ]

    found = {"port": tables(port.name), "sea": tables(PLAIN.name)}
    deepest = max((table[-1][0] for table in found["sea"]), default=bases[0].mass)
    lightest = min((each.displacement for each in at_sea.values()), default=deepest)
    envelope = Envelope(cargo, ship.liquids.of_densities(densities), bases)
    return slack_tanks(envelope, found, lightest, deepest)


def worst_condition(ship: Ship, survey: Survey, case: StandardCase) -> Condition | None:
    """As the clause words it, whatever her cases are. None if it cannot be formed or floated."""
    if case.cargo is None or case.cargo.lacking:
        return None
    lot = _carried(ship, 100) + case.load + case.cargo.lot(case.cargo.most)
    loading = survey.loading(lot, case.service, case.purpose)
    return Condition(loading) if loading else None


def worst_case(condition: Condition, criteria: Criteria) -> WorstCase:
    checks = tuple(
        WorstCheck(
            each.title, check.clause, each.unit, check.sense, check.value, check.limit, check.passed
        )
        for each in criteria
        if (check := each.test(condition))
    )
    moment = condition.loading.free_surfaces.moment
    return WorstCase(condition.displacement, condition.kg, moment, checks)


def unmet_at_worst(case: WorstCase | None, clause: str, passed: bool | None) -> Iterator[Phrase]:
    which = phrase("Worst case of cargo operations ({clause})", clause=clause)
    if case is None and passed is None:
        yield phrase(
            "{case}. It was not evaluated: she has no cargo tank, or does not float in it, or is "
            "beyond her approved tables.",
            case=which,
        )
    if titles := [each.title for each in (case.checks if case else ()) if each.passed is passed]:
        criteria = joined(titles, "; ")
        if passed is None:
            yield phrase("{stage}. Not evaluated: {criteria}.", stage=which, criteria=criteria)
        else:
            yield phrase("{case}. Not met: {criteria}.", case=which, criteria=criteria)
