"""A loading case and its criteria, on a box so deep that she is wall-sided to 50°."""

import math
from collections.abc import Iterator
from pathlib import Path

from booklet.text import phrase
from booklet.validation.closed_forms import (
    UNDER_CURVE,
    WALL_SIDED,
    Box,
    arctan,
    cos,
    root,
    sin,
    tan,
)
from booklet.validation.evidence import (
    ANGLE,
    AREA,
    EXACT,
    HEIGHT_OF_G,
    LENGTH,
    Compared,
    case,
    compared,
)
from booklet.validation.models import afloat, lever, loaded, ship, values

DEEP, KG = Box(100, 20, 24, 12), 7.8
VENT_Y, VENT_Z = 8.0, 19.0
VENT = {"id": "vent", "at": [50, VENT_Y, VENT_Z], "mirrored": True}
FLOODING = arctan((VENT_Z - DEEP.draught) / VENT_Y)

# A sail above her side. The pressure is that of Table 2.1.4.1, for unrestricted service.
SAIL_AREA, SAIL_Z, PRESSURE, GRAVITY = 600.0, 30.0, 504.0, 9.81
SAIL = {"id": "sail", "area": SAIL_AREA, "x": 50, "z": SAIL_Z}
SIDE = DEEP.length * (DEEP.depth - DEEP.draught)
WINDAGE = SIDE + SAIL_AREA
ARM = (SIDE * (DEEP.depth + DEEP.draught) / 2 + SAIL_AREA * SAIL_Z) / WINDAGE - DEEP.draught / 2
STEADY = PRESSURE * WINDAGE * ARM / (1000 * GRAVITY * DEEP.displacement)


@case(
    phrase("List and loll"),
    phrase("First G lies off the centreline. Then it lies on it, above the metacentre."),
    f"{DEEP};  KG_1 = {KG};  TCG_1 = 0.2;  KG_2 = 8.9",
    WALL_SIDED,
)
def list_and_loll(folder: Path) -> Iterator[Compared]:
    tcg, high = 0.2, 8.9
    listed = afloat(ship(folder, DEEP, cases=[loaded(DEEP, KG, tcg=tcg)]))
    heel = root(lambda heel: DEEP.gz(KG, heel) - tcg * cos(heel), 0, 45)
    yield compared("θ_1", "deg", "GZ(θ_1) = TCG_1·cos θ_1", heel, listed.heel, ANGLE)
    lolling, gm = afloat(ship(folder, DEEP, high)), DEEP.km - high
    loll = arctan(math.sqrt(-2 * gm / DEEP.bm))
    yield compared("GM_2", "m", "KM − KG_2", gm, lolling.gm, LENGTH)
    yield compared("θ_2", "deg", "arctan √(−2·GM_2/BM)", loll, lolling.heel, ANGLE)


@case(
    phrase("Righting levers and areas"),
    phrase("E is the area under the curve of righting levers, from upright."),
    f"{DEEP};  KG = {KG}",
    WALL_SIDED,
    UNDER_CURVE,
)
def areas(folder: Path) -> Iterator[Compared]:
    found = afloat(ship(folder, DEEP, KG))
    for heel in (15, 30, 45):
        gz = DEEP.gz(KG, heel)
        yield compared(f"GZ({heel}°)", "m", "GZ(θ)", gz, lever(found, heel), LENGTH)
    to_30, to_40, checks = DEEP.area(KG, 30), DEEP.area(KG, 40), values(found)
    yield compared("A_30", "m·rad", "E(30°)", to_30, checks["area_30"], AREA)
    yield compared("A_40", "m·rad", "E(40°)", to_40, checks["area_40"], AREA)
    between = checks["area_30_40"]
    yield compared("A_40 − A_30", "m·rad", "E(40°) − E(30°)", to_40 - to_30, between, AREA)


@case(
    phrase("Angles of down-flooding and of deck immersion"),
    phrase("The box has an opening at y and z. The curve ends where the water reaches it."),
    f"{DEEP};  KG = {KG};  y = 8;  z = 17.5",
    WALL_SIDED,
    UNDER_CURVE,
)
def flooding_angle(folder: Path) -> Iterator[Compared]:
    y, z = 8.0, 17.5
    found = afloat(ship(folder, DEEP, KG, openings=[VENT | {"at": [50, y, z]}]))
    flooding, area = arctan((z - DEEP.draught) / y), values(found)["area_40"]
    edge = arctan(2 * (DEEP.depth - DEEP.draught) / DEEP.breadth)
    immersion = found.curves[0].deck_edge_angle
    yield compared("θ_f", "deg", "arctan((z − d)/y)", flooding, found.flooding_angle, ANGLE)
    yield compared("θ_d", "deg", "arctan(2·(D − d)/B)", edge, immersion, ANGLE)
    yield compared("A_40", "m·rad", "E(θ_f)", DEEP.area(KG, flooding), area, AREA)


@case(
    phrase("Windage and the weather criterion"),
    phrase(
        "By 2.1 of Part IV, for unrestricted service. The box carries a surface of area F at the "
        "height H, and has an opening. No allowance is made for small surfaces."
    ),
    f"{DEEP};  KG = {KG};  F = {SAIL_AREA:g};  H = {SAIL_Z:g};  p_v = {PRESSURE:g};  g = {GRAVITY}",
    WALL_SIDED,
    f"{UNDER_CURVE};  θ_f = arctan(({VENT_Z:g} − d)/{VENT_Y:g})",
    "k = X_1 = X_2 = 1;  r = 0.73 + 0.6·(KG − d)/d;  c = 0.373 + 0.023·B/d − 0.043·L/100",
    "S = 0.053 − 0.009·(T − 14)/2;  θ_0 = θ_w1 − ⌊θ_1r + 1/2⌋;  l_w2 = 1.5·l_w1",
    "δK = K·(δa/a + δb/b)",
)
def weather(folder: Path) -> Iterator[Compared]:
    box, gust = DEEP, 1.5 * STEADY
    result = afloat(ship(folder, box, KG, openings=[VENT], windage=[SAIL]))
    if (found := result.weather) is None:
        raise ValueError("the weather criterion was not evaluated")
    yield compared("A_v", "m²", "L·(D − d) + F", WINDAGE, found.windage_area, EXACT)
    formula = "(L·(D² − d²)/2 + F·H)/A_v − d/2"
    yield compared("z_v", "m", formula, ARM, found.windage_lever, EXACT)
    yield compared("l_w1", "m", "p_v·A_v·z_v/(1000·g·Δ)", STEADY, found.lw1, EXACT)

    c = 0.373 + 0.023 * box.breadth / box.draught - 0.043 * box.length / 100
    period = 2 * c * box.breadth / math.sqrt(box.km - KG)
    r = 0.73 + 0.6 * (KG - box.draught) / box.draught
    s = 0.053 - 0.009 * (period - 14) / 2  # Table 2.1.5.1-3, between 14 and 16 s
    roll, factors = 109 * math.sqrt(r * s), found.roll_factors
    yield compared("T", "s", "2·c·B/√GM", period, factors.period, EXACT)
    yield compared("θ_1r", "deg", "109·k·X_1·X_2·√(r·S)", roll, factors.unrounded, EXACT)

    steady = root(lambda heel: box.gz(KG, heel) - STEADY, 0, 45)
    gusted = root(lambda heel: box.gz(KG, heel) - gust, 0, 45)
    yield compared("θ_w1", "deg", "GZ(θ_w1) = l_w1", steady, found.steady_heel, ANGLE)
    yield compared("θ_w2", "deg", "GZ(θ_w2) = l_w2", gusted, found.gust_heel, ANGLE)

    windward = steady - math.floor(roll + 0.5)
    a = gust * math.radians(gusted - windward) - box.area(KG, gusted) + box.area(KG, windward)
    b = box.area(KG, FLOODING) - box.area(KG, gusted) - gust * math.radians(FLOODING - gusted)
    yield compared("a", "m·rad", "l_w2·(θ_w2 − θ_0) − E(θ_w2) + E(θ_0)", a, found.a, AREA)
    yield compared("b", "m·rad", "E(θ_f) − E(θ_w2) − l_w2·(θ_f − θ_w2)", b, found.b, AREA)
    error = b / a * (AREA.amount / a + AREA.amount / b)
    yield compared("K", "", "b/a", b / a, values(result)["weather"], error)


@case(
    phrase("Permissible KG"),
    phrase(
        "For the box and the wind of the case before, with no opening. The limits are those of "
        "the metacentric height, of the area to 30° and of the heel under steady wind."
    ),
    f"{DEEP};  KM = d/2 + BM;  BM = B²/(12·d);  e = BM·(1/cos 30° + cos 30° − 2)/2",
)
def allowable_kg(folder: Path) -> Iterator[Compared]:
    box = DEEP
    (row,) = ship(folder, box, KG, windage=[SAIL]).limits([box.displacement])
    of_form = box.bm * (1 / cos(30) + cos(30) - 2) / 2
    limits = {
        "gm": ("KM − 0.15", box.km - 0.15),
        "area_30": ("KM − (0.055 − e)/(1 − cos 30°)", box.km - (0.055 - of_form) / (1 - cos(30))),
        "steady_heel": (
            "KM − l_w1/sin 16° + BM·tan²16°/2",
            box.km - STEADY / sin(16) + box.bm * tan(16) ** 2 / 2,
        ),
    }
    for number, (criterion, (formula, kg)) in enumerate(limits.items(), start=1):
        yield compared(f"KG_{number}", "m", formula, kg, row.by_criterion[criterion], HEIGHT_OF_G)
    least = min(kg for _, kg in limits.values())
    yield compared("KG_max", "m", "min(KG_1; KG_2; KG_3)", least, row.kg_max, HEIGHT_OF_G)


CASES = (list_and_loll, areas, flooding_angle, weather, allowable_kg)
