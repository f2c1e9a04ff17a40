"""The limits that GOST ISO 12217-3 sets on a boat's form, by option and design category."""

from math import inf

from booklet.vessel.kinds.boat_values import Category as Category

SEA_WATER = 1025.0  # kg/m³ (A.4)
PERSON = 75.0  # kg (3.4.2)
TEST_PERSON = 85.0  # 6.5.3.2
HEAVY_PERSON = 98.0  # 6.5.3.3 e) 3)
STARTING_HEIGHT = 0.1  # 6.3.3
WIND: dict[Category, float] = {"C": 17.0, "D": 13.0}  # m/s (6.6.2)
SAIL_WIND: dict[Category, float] = {"C": 11.0, "D": 6.0}  # 7.7.4.1

# Figure 3, as Tables G.1 and G.2 give it: what divides her length, and the least and the most.
# With an infinite divisor her length does not count.
_Figure3 = dict[Category, tuple[float, float, float]]
_AS_OPTION_1: _Figure3 = {"C": (inf, 0.30, inf), "D": (24, 0.20, 0.25)}
_FIGURE_3: dict[int, _Figure3] = {
    **dict.fromkeys((1, 10, 11), _AS_OPTION_1),
    2: {"C": (17, 0.30, 0.353), "D": (20, 0.20, 0.30)},
    3: {"D": _AS_OPTION_1["D"]},
    4: {"C": (12, 0.40, 0.50), "D": (14, 0.343, 0.40)},
    5: {"D": (inf, 0.40, inf)},
    6: {"C": (15, 0.32, 0.40), "D": (17, 0.282, 0.353)},
}
_TABLE_4 = {
    **{option: {"C": 0.10, "D": 0.01} for option in (1, 2, 6)},
    4: {"C": 0.15, "D": 0.01},
    5: {"D": 0.17},
}


def basic_height(option: int, category: Category, length: float) -> float:
    """The downflooding height of Figure 3."""
    divisor, least, most = _FIGURE_3[option][category]
    return min(max(length / divisor, least), most)


def annex_limits(option: int, category: Category) -> tuple[float, float | None]:
    """Table A.1."""
    if category == "C":
        return 0.30, 0.75
    return (0.40, None) if option == 5 else (0.20, 0.40)


def flotation_factor(option: int) -> float:
    """F5 of Annex A."""
    return {1: 0.8, 3: 0.8, 4: 1.25, 6: 0.9}.get(option, 1.0)


def heeled_freeboard(option: int, category: Category) -> float:
    """Table 4."""
    return _TABLE_4[option][category]


def heel_limit(length: float) -> float:
    """Formulas (7) and (8)."""
    return 11.5 + (24 - length) ** 3 / 520


def offset_heel_limit(length: float, category: Category, *, enclosed: bool) -> float | None:
    """6.5.2.5: in category D only a fully enclosed boat has one."""
    return heel_limit(length) if enclosed or category == "C" else None


def allows_light_weights(option: int, category: Category) -> bool:
    """6.5.3.4, which Table G.1 has for options 1 and 2 alone."""
    return category == "D" and option in (1, 2)


def light_share(length: float) -> float:
    """6.5.3.4: of the usual test weights."""
    return length / 6


def inversion_limit(light: float) -> float:
    """Formula (2): the greatest h_C/B_H of a multihull that is not vulnerable to inversion."""
    return float(0.22 * (light / SEA_WATER) ** (1 / 3))
