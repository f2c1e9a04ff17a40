"""A unit's own quantities, and her report as the pages need it."""

from dataclasses import replace

from booklet.quantities import QUANTITIES, Quantity
from booklet.reports.unit import ModeResult, UnitReport
from booklet.results import AnyCase, Results
from booklet.text import Figure, Phrase, phrase


def _angle(name: Phrase, symbol: str) -> Quantity:
    return Quantity(name, symbol, "deg", 1)


AZIMUTH = Quantity(phrase("Azimuth toward which she inclines"), "χ", "deg", 0)
INCLINATION = _angle(phrase("Angle of inclination"), "φ")
FIRST_CROSSING = _angle(phrase("First crossing of the moments"), "φ_1")
SECOND_CROSSING = _angle(phrase("Second crossing of the moments"), "φ_2")
FLOODING = _angle(phrase("Angle of down-flooding"), "φ_f")
PEAK = _angle(phrase("Angle of the greatest righting moment"), "φ_m")
TURNING = _angle(phrase("Angle at which she turns about the other axis"), "φ_t")
ROLL = _angle(phrase("Roll amplitude"), "φ_r")
DYNAMIC = _angle(phrase("Inclination by wind and roll together"), "φ_02")
RIGHTING = Quantity(phrase("Righting moment"), "M_φ", "kN·m", 0)
HEELING = Quantity(phrase("Heeling moment about the axis"), "M_h", "kN·m", 0)
PEAK_LEVER = Quantity(phrase("Greatest righting lever"), "GZ_max", "m", 3)
RATIO = Quantity(phrase("Ratio of the areas, without roll"), "K", "", 2)
ROLLING_RATIO = Quantity(phrase("Ratio of the areas, with roll"), "K_r", "", 2)
LEAST_GM = replace(QUANTITIES["gm"], name=phrase("Least corrected GM about any axis"))
KM = Quantity(phrase("Height of the metacentre about that axis"), "KM", "m", 3)
LEAST_KM = Quantity(phrase("Height of the lowest metacentre"), "KM_min", "m", 3)
# Her metacentres are of one order, and so have the same decimals.
KML = replace(QUANTITIES["kml"], decimals=3)
WIND_SPEED = Quantity(phrase("Design wind speed"), "V", "m/s", 1)
PULL = Quantity(phrase("Vertical pull of a mooring line"), "P", "kN", 0)
OWN = (
    *(AZIMUTH, INCLINATION, FIRST_CROSSING, SECOND_CROSSING, FLOODING, PEAK, TURNING, ROLL),
    *(DYNAMIC, RIGHTING, HEELING, PEAK_LEVER, RATIO, ROLLING_RATIO, KM, LEAST_KM, WIND_SPEED, PULL),
)


def degrees(angle: float) -> Phrase:
    return Phrase("{angle}°", {"angle": Figure(angle, 1 if angle % 1 else 0)})


def has_unit_pages(results: Results) -> bool:
    return "unit/general" in results.chapters


def report(results: Results) -> UnitReport:
    assert results.reports.unit is not None
    return results.reports.unit


def mode_of(results: Results, case: AnyCase) -> ModeResult | None:
    own = report(results).cases.get(case.id)
    return next((each for each in report(results).modes if own and each.id == own.mode), None)


def opening_number(results: Results, key: str | None) -> Figure | None:
    keys = [each.key for each in results.vessel.openings or ()]
    return Figure(keys.index(key) + 1, 0) if key in keys else None
