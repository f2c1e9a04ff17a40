"""Each quantity's name, symbol, unit and decimals: for pages, workbook and terminal alike."""

import math
from dataclasses import dataclass
from typing import Literal

from booklet.text import Phrase, phrase

GRAVITY = 9.81  # m/s², as the rules take it
BOAT_GRAVITY = 9.806  # as worksheet 8 of GOST ISO 12217-3 has it
KNOT = 1852 / 3600  # m/s

UNITS = {
    "m": phrase("m"),
    "m²": phrase("m²"),
    "m³": phrase("m³"),
    "m⁴": phrase("m⁴"),
    "t": phrase("t"),
    "t·m": phrase("t·m"),
    "t/m²": phrase("t/m²"),
    "cm": phrase("cm"),
    "mm": phrase("mm"),
    "t/m³": phrase("t/m³"),
    "t/cm": phrase("t/cm"),
    "t·m/cm": phrase("t·m/cm"),
    "kg/m²": phrase("kg/m²"),
    "m·rad": phrase("m·rad"),
    "deg": phrase("deg"),
    "s": phrase("s"),
    "min": phrase("min"),
    "h": phrase("h"),
    "t/h": phrase("t/h"),
    "deg²": phrase("deg²"),
    "Pa": phrase("Pa"),
    "kPa": phrase("kPa"),
    "kn": phrase("kn"),
    "m/s": phrase("m/s"),
    "kN": phrase("kN"),
    "kN·m": phrase("kN·m"),
    "kg": phrase("kg"),
    "m³/t": phrase("m³/t"),
    "%": phrase("%"),
    "N·m": phrase("N·m"),
    "kg·m": phrase("kg·m"),
    "kg/m³": phrase("kg/m³"),
    "mm²": phrase("mm²"),
    "kW": phrase("kW"),
}


@dataclass(frozen=True)
class Quantity:
    name: Phrase
    symbol: str  # a subscript follows an underscore
    unit: str
    decimals: int
    rounding: Literal["nearest", "down", "up"] = "nearest"  # a limit is rounded to its safe side

    def rounded(self, value: float) -> float:
        if self.rounding == "nearest":
            return round(value, self.decimals)
        scale, sign = 10**self.decimals, 1 if self.rounding == "down" else -1
        return float(sign * math.floor(sign * value * scale + 1e-9) / scale)

    def digits(self, value: float) -> str:
        """With a point and a hyphen, and never -0.00."""
        return f"{self.rounded(value):z.{self.decimals}f}"


QUANTITIES = {
    "length": Quantity(phrase("Length by the Rules"), "L", "m", 2),
    "length_overall": Quantity(phrase("Length overall"), "L_oa", "m", 2),
    "lpp": Quantity(phrase("Length between perpendiculars"), "L_pp", "m", 2),
    "subdivision_length": Quantity(phrase("Subdivision length"), "L_s", "m", 2),
    "waterline_length": Quantity(phrase("Waterline length"), "L_wl", "m", 2),
    "breadth": Quantity(phrase("Breadth"), "B", "m", 2),
    "depth": Quantity(phrase("Depth"), "D", "m", 2),
    "freeboard": Quantity(phrase("Freeboard"), "f", "m", 3),
    "draught": Quantity(phrase("Moulded draught amidships"), "d", "m", 3),
    "keel_draught": Quantity(phrase("Draught amidships, from the keel"), "d_k", "m", 3),
    "draught_aft": Quantity(phrase("Draught at the aft perpendicular"), "d_a", "m", 3),
    "draught_fore": Quantity(phrase("Draught at the forward perpendicular"), "d_f", "m", 3),
    "flotation_draught": Quantity(phrase("Draught at the centre of flotation"), "d_cf", "m", 3),
    "mark_draught": Quantity(phrase("Draught at the marks"), "d_m", "m", 3),
    "trim": Quantity(phrase("Trim"), "t", "m", 3),
    "heel": Quantity(phrase("Angle of heel"), "θ", "deg", 1),
    "volume": Quantity(phrase("Displacement volume"), "∇", "m³", 1),
    "displacement": Quantity(phrase("Displacement"), "Δ", "t", 1),
    "deadweight": Quantity(phrase("Deadweight"), "DW", "t", 1),
    "mass": Quantity(phrase("Mass"), "m", "t", 2),
    "lcg": Quantity(phrase("Longitudinal centre of gravity"), "LCG", "m", 3),
    "tcg": Quantity(phrase("Transverse centre of gravity"), "TCG", "m", 3),
    "vcg": Quantity(phrase("Vertical centre of gravity"), "VCG", "m", 3),
    "moment_x": Quantity(phrase("Longitudinal moment of mass"), "M_x", "t·m", 1),
    "moment_y": Quantity(phrase("Transverse moment of mass"), "M_y", "t·m", 1),
    "moment_z": Quantity(phrase("Vertical moment of mass"), "M_z", "t·m", 1),
    "fsm": Quantity(phrase("Free surface moment"), "M_fs", "t·m", 1),
    "kg": Quantity(phrase("Height of the centre of gravity"), "KG", "m", 3),
    "free_surface_correction": Quantity(phrase("Correction for free surfaces"), "δh", "m", 3),
    "kg_corrected": Quantity(phrase("KG corrected for free surfaces"), "KG_c", "m", 3),
    "kg_max": Quantity(phrase("Permissible corrected KG"), "KG_max", "m", 3, "down"),
    "kg_min": Quantity(phrase("Least uncorrected KG for K* ≥ 1"), "KG_min", "m", 3, "up"),
    "kg_margin": Quantity(phrase("Margin of KG"), "δKG", "m", 3, "down"),
    "gm": Quantity(phrase("Corrected metacentric height"), "GM", "m", 3),
    "gm_min": Quantity(phrase("Least corrected metacentric height"), "GM_min", "m", 3, "up"),
    "lcb": Quantity(phrase("Longitudinal centre of buoyancy"), "LCB", "m", 3),
    "kb": Quantity(phrase("Vertical centre of buoyancy"), "KB", "m", 3),
    "lcf": Quantity(phrase("Longitudinal centre of flotation"), "LCF", "m", 3),
    "waterplane_area": Quantity(phrase("Waterplane area"), "A_w", "m²", 1),
    "kmt": Quantity(phrase("Height of the transverse metacentre"), "KMT", "m", 3),
    "kml": Quantity(phrase("Height of the longitudinal metacentre"), "KML", "m", 1),
    "tpc": Quantity(phrase("Tonnes per 1 cm of draught"), "TPC", "t/cm", 2),
    "mct": Quantity(phrase("Moment to change trim 1 cm"), "MCT", "t·m/cm", 2),
    "kn": Quantity(phrase("Cross curve lever"), "KN", "m", 3),
    "gz": Quantity(phrase("Righting lever"), "GZ", "m", 3),
    "flooding_angle": Quantity(phrase("Angle of down-flooding"), "θ_f", "deg", 1),
    "deck_edge_angle": Quantity(phrase("Angle of deck edge immersion"), "θ_d", "deg", 1),
    "level": Quantity(phrase("Level above the lowest point"), "z_l", "m", 3),
    "capacity": Quantity(phrase("Volume"), "V", "m³", 2),
    "filling": Quantity(phrase("Filling of a tank"), "φ", "%", 1),
    "density": Quantity(phrase("Density"), "ρ", "t/m³", 3),
    "inertia": Quantity(phrase("Moment of inertia of the free surface"), "i", "m⁴", 2),
    "x": Quantity(phrase("Abscissa"), "x", "m", 2),
    "y": Quantity(phrase("Ordinate"), "y", "m", 2),
    "z": Quantity(phrase("Height above the baseline"), "z", "m", 2),
    "area": Quantity(phrase("Area"), "A", "m²", 1),
    "keel_area": Quantity(phrase("Total area of bilge and bar keels"), "A_k", "m²", 1),
    "ice_load": Quantity(phrase("Ice weight allowance"), "w", "kg/m²", 1),
    "deck_load": Quantity(phrase("Permissible load"), "q", "t/m²", 2),
    "speed": Quantity(phrase("Speed"), "v", "kn", 1),
    "windage_area": Quantity(phrase("Windage area"), "A_v", "m²", 1),
    "windage_lever": Quantity(phrase("Windage area lever"), "z_v", "m", 3),
    "pressure": Quantity(phrase("Wind pressure"), "p_v", "Pa", 0),
    "lw1": Quantity(phrase("Heeling lever of the steady wind"), "l_w1", "m", 4),
    "lw2": Quantity(phrase("Heeling lever of the gust"), "l_w2", "m", 4),
    "steady_heel": Quantity(phrase("Heel under steady wind"), "θ_w1", "deg", 1),
    "gust_heel": Quantity(phrase("Heel at which GZ reaches l_w2"), "θ_g", "deg", 1),
    "end_heel": Quantity(phrase("Angle at which area b ends"), "θ_w2", "deg", 1),
    "roll": Quantity(phrase("Roll amplitude"), "θ_1r", "deg", 0),
    "exact_roll": Quantity(phrase("Roll amplitude"), "θ_1r", "deg", 1),
    "period": Quantity(phrase("Roll period"), "T", "s", 1),
    "a": Quantity(phrase("Area a of the weather criterion"), "a", "m·rad", 4),
    "b": Quantity(phrase("Area b of the weather criterion"), "b", "m·rad", 4),
}

# Of a check's value and limit, by its unit.
CHECK_DECIMALS = {"m": 3, "m·rad": 3, "deg": 1, "t": 2, "t·m": 1, "m/s": 1, "": 2}


def check_decimals(unit: str, value: float | None, limit: float | None, *, failed: bool) -> int:
    """For a value and its limit: more than usual where a failure would look like a pass."""
    decimals = CHECK_DECIMALS[unit]
    if failed and value is not None and limit is not None:
        while round(value, decimals) == round(limit, decimals) and decimals < 8:
            decimals += 1
    return decimals


def finding_decimals(unit: str, value: float | None, limit: float | None, *, failed: bool) -> int:
    """Likewise for a finding on the light ship, where a number with no unit is a count."""
    return check_decimals(unit, value, limit, failed=failed) if unit else 0
