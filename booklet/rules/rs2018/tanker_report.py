"""A tanker's figures for her pages: App. 1, 4.1.3.8, and the slack tanks of 3.4.4.5."""

from itertools import groupby

from booklet.reports.tanker import FullTank, SlackTanks
from booklet.rules.chapter import Survey
from booklet.rules.methods.free_surfaces import NOMINALLY_FULL, Liquids
from booklet.rules.rs2018.tanker_cargo import CargoTanks
from booklet.rules.rs2018.tanker_slack import Envelope, Table, slack_tanks
from booklet.rules.service import PLAIN, Service
from booklet.rules.standard import Lot
from booklet.statics.weights import Weight, total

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
    for lot in map(cargo.with_stores, STORES):
        own = light.weight if light else ship.reckoning.carried().adopted
        bases.append(total([own, cargo.weight(lot.tanks), *map(Weight.of, lot.items)]))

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
