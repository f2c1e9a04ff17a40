"""What each chapter of the rules has found for its own pages: typed, frozen, ready for JSON."""

from dataclasses import dataclass

from booklet.reports.containers import ContainersReport
from booklet.reports.dry_cargo import DryCargoReport
from booklet.reports.fire_monitors import FireMonitorsReport
from booklet.reports.fishing import FishingReport
from booklet.reports.passage import PassageReport
from booklet.reports.passenger import PassengersReport
from booklet.reports.river_sea import RiverSeaReport
from booklet.reports.small import SmallShipReport
from booklet.reports.special_purpose import SpecialPurposeReport
from booklet.reports.supply import SupplyReport
from booklet.reports.tanker import TankerReport
from booklet.reports.timber import TimberReport


@dataclass(frozen=True)
class Reports:
    """By the name of the chapter."""

    passenger: PassengersReport | None = None
    dry_cargo: DryCargoReport | None = None
    timber: TimberReport | None = None
    tanker: TankerReport | None = None
    fishing: FishingReport | None = None
    special_purpose: SpecialPurposeReport | None = None
    small: SmallShipReport | None = None
    containers: ContainersReport | None = None
    supply: SupplyReport | None = None
    river_sea: RiverSeaReport | None = None
    fire_monitors: FireMonitorsReport | None = None
    passage: PassageReport | None = None
