"""The keys of `unit`, of `unit_manual` and of a unit's inclining test, in a reviewer's words."""

from booklet.quantities import Quantity
from booklet.text import Phrase, phrase


def _in(unit: str, decimals: int, name: Phrase) -> Quantity:
    return Quantity(name, "", unit, decimals)


_MODES = "transit", "legs_lowered", "operating", "survival"
_ROLL = _in("deg²", 3, phrase("Variance of roll"))
_WIND = _in("m/s", 1, phrase("Wind speed"))

FIGURES = {
    "roll_variance": _ROLL,
    "variance": _ROLL,
    "heavier_roll_variance": _in("deg²", 3, phrase("Variance of roll in a heavier sea")),
    "motion_variance": _in("m²", 3, phrase("Variance of the relative motion at an opening")),
    "azimuth": _in("deg", 1, phrase("Azimuth toward which she inclines")),
    "least_draught": _in("m", 3, phrase("Least draught")),
    **{f"{each}.tanks": _in("%", 1, phrase("Filling of a tank")) for each in (*_MODES, "steps")},
    "legs_down": _in("m", 3, phrase("Legs lowered by")),
    "legs.length": _in("m", 3, phrase("Length of the legs")),
    "legs.tip": _in("m", 3, phrase("Height of their lower ends")),
    "movable.stowed": _in("m", 3, phrase("stowed")),
    "movable.extremes": _in("m", 3, phrase("at an end of its travel")),
    "largest_moved": _in("t", 2, phrase("Heaviest load that is moved")),
    "steps.minutes": _in("min", 1, phrase("Time")),
    "ballast_rate": _in("t/h", 1, phrase("Rate of ballasting")),
    "survival_hours": _in("h", 1, phrase("Time to reach survival")),
    "ballast.wind_speed": _WIND,
    "wind.speed": _WIND,
    "wind.direction": _in("deg", 1, phrase("From the bow, to starboard")),
    "inclining.levels": _in("m", 3, phrase("Base of the hose level")),
    "shifts.angles": _in("deg", 4, phrase("Change of heel, by instrument")),
    "depth_port": _in("m", 3, phrase("Depth, port side")),
    "depth_starboard": _in("m", 3, phrase("Depth, starboard side")),
    "record.current": _in("m/s", 2, phrase("Speed of the current")),
    "record.wave_height": _in("m", 2, phrase("Wave height at the test")),
    "record.clearance": _in("m", 2, phrase("Depth of water under her bottom")),
    "air_temperature": _in("", 1, phrase("Temperature of the air")),
    "water_temperature": _in("", 1, phrase("Temperature of the water")),
    "sample_depth": _in("m", 2, phrase("Depth of its sample")),
    "settled_hours": _in(
        "h", 1, phrase("Time that the pressed tanks stood before they were checked")
    ),
    "designed_gm": _in("m", 3, phrase("GM calculated for the test")),
    "test_displacement": _in("t", 1, phrase("Displacement at the test")),
}
NAMES = {
    "unit": phrase("Her modes and their limits"),
    "transit": phrase("transit"),
    "legs_lowered": phrase("transit, legs lowered"),
    "operating": phrase("operating"),
    "survival": phrase("survival"),
    "changing_draught": phrase("changing draught"),
    **{f"{each}.loads": phrase("Item") for each in _MODES},
    "survival.alternative": phrase("Checked by 3.2.1.3"),
    "roll_from": phrase("Where the roll starts from"),
    "unit.legs": phrase("Legs"),
    "movable": phrase("Heavy loads that are moved about her"),
    "unit.sequences": phrase("Order and time of ballasting"),
    "sequences.start": phrase("At the start"),
    "sequences.steps": phrase("Step"),
    "unit_manual": phrase("The designer’s instructions"),
    "forecasts": phrase("Sources of forecasts"),
    "survival_actions": phrase("Preparing for a storm"),
    "unit_manual.equipment": phrase("Equipment that may be changed in service"),
    "computer_limits": phrase("The computer on board, and its limits"),
    "unit_manual.ballast": phrase("Ballasting instruction"),
    "ballast.description": phrase("The ballast system and its use"),
    "ballast.pumps": phrase("Pumps, tanks and air pipes"),
    "ballast.residues": phrase("Free surfaces and residues"),
    "ballast.gauging": phrase("Measuring the ballast"),
    "ballast.manholes": phrase("Manholes that may be open"),
    "ballast.courses": phrase("Courses in cyclones and heavy icing"),
    "quadrants": phrase("Optical quadrants"),
    "inclining.record": phrase("Inclining Test Report"),
    "record.wind": phrase("Wind (Appendix 2.1.2)"),
    "record.measured": phrase("Main dimensions (Appendix 2.1.1)"),
    "tanks.state": phrase("How it was filled"),
}
