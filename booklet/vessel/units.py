"""The units that a column's heading may give, and what turns each into the program's own."""

import math
import re

from booklet.quantities import GRAVITY
from booklet.vessel.spelling import folded, words

FOOT = 0.3048

# For each of the program's units: factors, and the spellings of the unit that each converts.
_SPELLINGS: dict[str, dict[float, str]] = {
    "m": {
        1: "m, metre, metres, meter, meters, метр, метры, метров, метрах",
        0.1: "dm, дм",
        0.01: "cm, centimetres, centimeters, сантиметрах",
        0.001: "mm, millimetres, millimeters, миллиметрах",
        FOOT: "ft, feet, фут, футы, футах",
        FOOT / 12: "inch, inches, дюйм, дюймы, дюймах",
    },
    "m2": {1: "m2, sq m, кв м", 1e-4: "cm2", 1e-6: "mm2", FOOT**2: "ft2, sq ft"},
    "m3": {
        1: "m3, cu m, cbm, куб м",
        0.001: "l, л, litres, liters, литрах, dm3, дм3",
        FOOT**3: "ft3, cu ft",
    },
    "m4": {1: "m4", 1e-8: "cm4", FOOT**4: "ft4"},
    "t": {
        1: "t, mt, tonne, tonnes, тс, тн, тонн, тонны",
        0.001: "kg, кг, кгс, kilograms, килограммах",
        1 / GRAVITY: "kN, кН",
    },
    "t·m": {1: "tm, mt, тс м", 0.001: "kg m, кг м, кгс м", 1 / GRAVITY: "kN m, кН м"},
    "t/cm": {1: "t/cm, t per cm, тс/см", 0.01: "t/m, t per m"},
    "t·m/cm": {
        1: "tm/cm, tm per cm, mt/cm, тс м/см",
        0.01: "tm/m, tm per m, mt/m, тс м/м",
        1 / GRAVITY: "kN m/cm, кН м/см",
    },
    "t/m2": {
        1: "t/m2, t per m2, тс/м2",
        0.001: "kg/m2, кг/м2",
        1 / GRAVITY: "kPa, кПа, kN/m2, кН/м2",
    },
    "t/m3": {
        1: "t/m3, t per m3, т/куб м, g/cm3, г/см3, kg/l, кг/л, kg/dm3",
        0.001: "kg/m3, kg per m3, кг/м3, кг/куб м",
    },
    "deg": {1: "deg, degree, degrees, °, град, градус, градусы, гр", 180 / math.pi: "rad, рад"},
    "%": {1: "%, pct, per cent, проц"},
    "1": {0.01: "%, pct, per cent, проц"},  # a fraction
}
_FACTORS = {
    unit: {folded(word): factor for factor, text in spellings.items() for word in text.split(",")}
    for unit, spellings in _SPELLINGS.items()
}
# A ton may be long, short or metric; a fraction has no unit to name.
_KNOWN = {word for factors in _FACTORS.values() for word in factors} | {
    folded(word) for word in ("ton", "tons", "LT", "lb", "lbs", "km", "шп", "fr", "шт")
}
# As in `All sizes in mm` and `Mass, kg`, but not in `keel 12 mm`, `t/cm`, `kg/m3` or `in KG`.
_IN_PROSE = re.compile(
    r"(?:\b(?!in KG)(?i:in|в) (\w+)"
    r"|(?<!\d )(?<!/)(?<!per )\b(mm|мм|cm|ft|feet|kg|кг|kN|кН))\b(?!/)"
)


def is_unit(text: str) -> bool:
    if folded(text) in _FACTORS["m"]:
        return len(words(text)) == 1  # `Осадка d, м` is not in decimetres
    return folded(text) in _KNOWN


def factor(text: str, unit: str) -> float | None:
    """None if the text names no unit of the same kind."""
    return _FACTORS[unit].get(folded(text))


def other_in(prose: str, unit: str) -> str | None:
    """Another unit of the same kind, that a title or a note speaks of."""
    named = (after_in or bare for after_in, bare in _IN_PROSE.findall(prose))
    return next((word for word in named if factor(word, unit) not in (None, 1)), None)
