"""The inclining test, damage, a drilling unit and a boat."""

import math
from collections.abc import Iterator
from pathlib import Path

from booklet.analysis.boat.pipeline import BoatAnalysis
from booklet.analysis.damage.information import DamageAnalysis
from booklet.results import DamageResult
from booklet.text import phrase
from booklet.validation.closed_forms import SEA, UNDER_CURVE, Box, arctan, cos, root, sin, tan
from booklet.validation.evidence import ANGLE, AZIMUTH, EXACT, LENGTH, Compared, case, compared
from booklet.validation.models import CASE, afloat, loaded, ship, solid, written
from booklet.vessel.boat import Boat
from booklet.vessel.loading import load_any

INCLINED = Box(60, 10, 6, 2)
DEFLECTIONS = (0.080, 0.081, 0.079, 0.080, 0.082, 0.078, 0.081, 0.079)
DAMAGED = Box(100, 20, 10, 4)
PLATFORM = Box(40, 40, 24, 10)
PUNT = Box(4.8, 1.6, 0.7, 1550 / (1000 * SEA * 4.8 * 1.6))
UNIT_LEVER = 1e-3  # m: the accuracy of a curve about any axis


@case(
    phrase("The inclining test"),
    phrase(
        "In fresh water a weight p is moved eight times through the distance e, and pendulums of "
        "length λ swing by s. The free surfaces have the moment M. A surplus mass m lies at the "
        "height z. The probable error ε is too large for 1.5.11, so it is deducted (1.5.12)."
    ),
    f"{INCLINED};  p = 5;  e = 8;  λ = 4;  M = 24;  m = 30;  z = 6.5",
    "s = " + ";  ".join(f"{each:.3f}" for each in DEFLECTIONS),
    "Δ = L·B·d;  h_i = p·e·λ/(Δ·s_i);  KG = d/2 + B²/(12·d) − (h − ε) − M/Δ",
)
def inclining(folder: Path) -> Iterator[Compared]:
    box, weight, distance, pendulum, moment, surplus, z = INCLINED, 5, 8, 4, 24, 30, 6.5
    places, ways = ("aft", "middle", "fore"), (1, 1, -1, -1, -1, -1, 1, 1)
    test = {
        "draughts": {"aft": box.draught, "fore": box.draught},
        "water_density": 1.0,
        "fsm": moment,
        "pendulums": dict.fromkeys(places, pendulum),
        "shifts": [
            {
                "mass": weight,
                "distance": way * distance,
                "deflections": dict.fromkeys(places, way * swing),
            }
            for way, swing in zip(ways, DEFLECTIONS, strict=True)
        ],
        "surplus": [{"name": "Weights", "mass": surplus, "lcg": box.length / 2, "vcg": z}],
    }
    found = ship(folder, box, lightship={"inclining": test}).lightship.inclining
    if found is None:
        raise ValueError("the test was not worked out")
    mass, count = box.length * box.breadth * box.draught, len(DEFLECTIONS)
    heights = [weight * distance * pendulum / (mass * swing) for swing in DEFLECTIONS]
    gm = sum(heights) / count
    error = 5.4 * math.sqrt(sum((each - gm) ** 2 for each in heights) / (count * (count - 1)))
    light_kg = (mass * (box.km - (gm - error) - moment / mass) - surplus * z) / (mass - surplus)
    yield compared("h", "m", "Σh_i/8", gm, found.gm, EXACT)
    yield compared("ε", "m", "5.4·√(Σ(h_i − h)²/(8·7))", error, found.probable_error, EXACT)
    yield compared("Δ_0", "t", "Δ − m", mass - surplus, found.light.mass, EXACT)
    yield compared("KG_0", "m", "(Δ·KG − m·z)/Δ_0", light_kg, found.light.vcg, EXACT)


@case(
    phrase("Damage"),
    phrase(
        "By lost buoyancy. First a compartment amidships is flooded, from side to side, with the "
        "permeability μ. Then an empty wing compartment amidships is flooded instead."
    ),
    f"{DAMAGED};  KG = 7;  l_1 = 20;  μ = 0.9;  l_2 = 40;  b = 4;  y = 8",
    "A = L·B − l_2·b;  e = l_2·b·y/A;  d_2 = L·B·d/A",
    "BM_2 = (L·B³/12 − l_2·b³/12 − l_2·b·y² − A·e²)/(L·B·d)",
)
def damage(folder: Path) -> Iterator[Compared]:
    box, kg = DAMAGED, 7.0

    def flooded(bounds: list[float], permeability: float) -> DamageResult:
        space = {"id": "C", "box": [*bounds, 0, box.depth], "permeability": permeability}
        return DamageAnalysis(ship(folder, box, kg, compartments=[space])).one(CASE, ["C"])

    found, left = flooded([40, 60, -10, 10], 0.9), box.length - 0.9 * 20
    after = Box(left, box.breadth, box.depth, box.draught * box.length / left)
    yield compared("d_1", "m", "d·L/(L − μ·l_1)", after.draught, found.draught_fore, LENGTH)
    yield compared("GM_1", "m", "d_1/2 + B²/(12·d_1) − KG", after.km - kg, found.gm, LENGTH)
    gz = next((each.gz for each in found.gz or () if each.heel == 20), None)
    formula = "sin θ·(GM_1 + B²·tan²θ/(24·d_1))"
    yield compared("GZ_1(20°)", "m", formula, after.gz(kg, 20), gz, LENGTH)

    found, lost, volume = flooded([30, 70, 6, 10], 1.0), 40 * 4, box.displacement / SEA
    area = box.length * box.breadth - lost
    aside = lost * 8 / area
    inertia = box.length * box.breadth**3 / 12 - lost * (4**2 / 12 + 8**2) - area * aside**2
    bm = inertia / volume
    gm = volume / area / 2 + bm - kg
    heel = root(lambda at: sin(at) * (gm + bm * tan(at) ** 2 / 2) - aside * cos(at), 0, 20)
    yield compared("GM_2", "m", "d_2/2 + BM_2 − KG", gm, found.gm, LENGTH)
    yield compared("θ_2", "deg", "tan θ·(GM_2 + BM_2·tan²θ/2) = e", heel, found.heel, ANGLE)


@case(
    phrase("A unit inclined about a diagonal"),
    phrase(
        "A square platform has one opening, at a corner, at the height f above the water. The "
        "wind’s lever is the same from every side, so she is weakest toward that corner. K is the "
        "ratio of the areas under the righting and the heeling levers."
    ),
    f"{PLATFORM};  GM = 3;  f = 7.5;  l_w = 0.3;  BM = B²/(12·d)",
    f"{UNDER_CURVE};  δK = {UNIT_LEVER}/l_w",
)
def unit_diagonal(folder: Path) -> Iterator[Compared]:
    box, gm, height, wind = PLATFORM, 3.0, 7.5, 0.3
    moment = wind * 9.81 * box.displacement / 1.05  # the rules add 5 % for small parts (2.4.3.2)
    run = {"angles": [0, 80], "forces": [1e-6, 1e-6], "moments": [moment, moment]}
    runs = [
        {"draught": draught, "azimuth": azimuth, **run}
        for draught in (1, 30)
        for azimuth in range(0, 360, 30)
    ]
    calm = {"roll_variance": 1.0, "motion_variance": 0.25}
    analysis = ship(
        folder,
        box,
        rules="rs-modu-2022",
        ship={"type": "floating-platform"},
        windage_allowance=None,
        openings=[{"id": "vent", "at": [box.length, box.breadth / 2, box.draught + height]}],
        unit=dict.fromkeys(("transit", "operating", "survival"), calm),
        unit_weather={"model_tests": {"source": "Closed form", "speed": 36, "runs": runs}},
        cases=[loaded(box, box.km - gm, regime="transit")],
    )
    checks = {each.id: each for each in afloat(analysis).checks}
    ratio, flooding = checks["area_ratio"], arctan(height * math.sqrt(2) / box.breadth)
    expected = box.area(box.km - gm, flooding) / (wind * math.radians(flooding))
    yield compared("χ", "deg", "arctan(B/L)", 45.0, ratio.azimuth, AZIMUTH)
    # Her curve rises to its end, so the limit of the dynamic heel is the angle of flooding.
    yield compared("θ_f", "deg", "arctan(f·√2/B)", flooding, checks["dynamic_heel"].limit, ANGLE)
    yield compared("K", "", "E(θ_f)/(l_w·θ_f)", expected, ratio.value, UNIT_LEVER / wind)


@case(
    phrase("A boat"),
    phrase(
        "An open box-shaped boat with a crew of two, by ISO 12217-3. The first figure is her "
        "downflooding height when loaded. The second is her least freeboard in the simplified "
        "offset-load calculation, where the crew give the moments of trim and of heel."
    ),
    "L = 4.8;  B = 1.6;  D = 0.7;  KG = 0.3;  Δ_1 = 1.55;  Δ_2 = 1.57;  M_x = 0.204;  M_y = 0.098",
    "d = Δ_2/(ρ·L·B);  KB = d/2 + (L²·u² + B²·v²)/(24·d)",
    "u·(L²/(12·d) + KB − KG) = M_x/Δ_2;  v·(B²/(12·d) + KB − KG) = M_y/Δ_2",
)
def boat(folder: Path) -> Iterator[Compared]:
    box, kg = PUNT, 0.3
    centre = {"lcg": box.length / 2, "vcg": kg}
    keys = {
        "length": box.length,
        "beam": box.breadth,
        "decking": "open",
        "crew": 2,
        "seats": 2,
        "mass_unit": "kg",
        "empty": {"mass": 1300, **centre},
        "load": [{"name": "Gear", "mass": 100, **centre}],
        "crew_areas": [{"name": "Sole", "rectangle": [0, box.length, -0.7, 0.7], "level": 0.2}],
    }
    model = load_any(written(folder, {"rules": "iso-12217-3", "hull": solid(box), "boat": keys}))
    if not isinstance(model, Boat):
        raise TypeError("her file was not read as a boat's")
    cases = BoatAnalysis(model).verdict().cases
    checks = {each.id: each.value for loading in cases for each in loading.checks}
    height = box.depth - box.draught
    yield compared("h_D", "m", "D − Δ_1/(ρ·L·B)", height, checks["downflooding_height"], LENGTH)

    # 6.5.2: two of 85 kg, a quarter of her length from amidships; and 98 kg each at 0.5 m.
    mass, trimming, heeling = 1.57, 0.17 * box.length / 4, 0.098
    draught, along, across = mass / (SEA * box.length * box.breadth), 0.0, 0.0
    for _ in range(50):
        wedges = ((box.length * along) ** 2 + (box.breadth * across) ** 2) / (24 * draught)
        rise = draught / 2 + wedges - kg
        along = trimming / mass / (box.length**2 / (12 * draught) + rise)
        across = heeling / mass / (box.breadth**2 / (12 * draught) + rise)
    corner = box.depth - draught - (along * box.length + across * box.breadth) / 2
    freeboard = corner / math.hypot(1, along, across)
    formula = "(D − d − u·L/2 − v·B/2)/√(1 + u² + v²)"
    yield compared("F", "m", formula, freeboard, checks["offset_freeboard"], LENGTH)


CASES = (inclining, damage, unit_diagonal, boat)
