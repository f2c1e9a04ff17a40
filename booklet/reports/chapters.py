"""The reports of all her chapters together."""

from dataclasses import dataclass

from booklet.reports.anchor_handling import AnchorHandlingReport
from booklet.reports.berth import BerthConnectedReport
from booklet.reports.containers import ContainersReport
from booklet.reports.crane import FloatingCraneReport
from booklet.reports.damage import CompulsoryReport
from booklet.reports.dock import DockReport
from booklet.reports.dredger import DredgerReport
from booklet.reports.dry_cargo import DryCargoReport
from booklet.reports.fire_monitors import FireMonitorsReport
from booklet.reports.fishing import FishingReport
from booklet.reports.lifting import LiftingReport
from booklet.reports.passage import PassageReport
from booklet.reports.passenger import PassengersReport
from booklet.reports.pontoon import PontoonReport
from booklet.reports.river_sea import RiverSeaReport
from booklet.reports.small import SmallShipReport
from booklet.reports.special_purpose import SpecialPurposeReport
from booklet.reports.supply import SupplyReport
from booklet.reports.tanker import TankerReport
from booklet.reports.timber import TimberReport
from booklet.reports.tug import TugReport
from booklet.reports.unit import UnitReport
from booklet.reports.unit_manual import ManualReport
from booklet.reports.unit_weather import UnitWeatherReport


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
    tug: TugReport | None = None
    anchor_handling: AnchorHandlingReport | None = None
    dredger: DredgerReport | None = None
    lifting: LiftingReport | None = None
    crane: FloatingCraneReport | None = None
    pontoon: PontoonReport | None = None
    dock: DockReport | None = None
    berth: BerthConnectedReport | None = None
    unit: UnitReport | None = None
    unit_manual: ManualReport | None = None
    unit_weather: UnitWeatherReport | None = None
    damage: CompulsoryReport | None = None
