"""A mate with the PDF and a calculator, following section 2.6."""

import re
import shutil
from decimal import ROUND_HALF_UP, Decimal
from itertools import pairwise

import pytest
import yaml

import booklet
from booklet.analysis.pipeline import Analysis
from tests.document.reading import ON_COASTER, flat
from tests.ships import COASTER

pytestmark = ON_COASTER

TRIMS = {0.0: "even keel", -0.8: "trim -0.80 m", -1.6: "trim -1.60 m"}
LPP, MIDSHIP, KEEL = 82.2, 41.1, 0.012


def to(value, places=3):
    return float(Decimal(f"{value:.9f}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP))


class Booklet:
    def __init__(self, pages):
        self.tables, rows = {}, None
        for line in map(flat, "\n".join(pages).splitlines()):
            if caption := re.fullmatch(r"Table \d+\. (.*)", line):
                rows = self.tables.setdefault(caption[1], [])
            elif rows is not None and re.fullmatch(r"-?\d+\.\d+( -?[\d.]+){4,}", line):
                rows.append([float(each) for each in line.split()])

    def read(self, rows, column, argument):
        for low, high in pairwise(sorted(rows)):
            if low[column] <= argument <= high[column]:
                fraction = to((argument - low[column]) / (high[column] - low[column]))
                return [to(a + fraction * (b - a)) for a, b in zip(low, high, strict=False)]
        raise LookupError(argument)

    def hydrostatics(self, trim, displacement):
        rows = self.tables[f"Hydrostatic particulars, {TRIMS[trim]}"]
        keys = ("d", "mass", "volume", "lcb", "kb", "lcf", "area", "kmt", "kml", "tpc", "mct")
        row = dict(zip(keys, self.read(rows, 1, displacement), strict=True))
        return row | {"mct": to(row["mct"], 2)}

    def tank(self, key, volume):
        (rows,) = [rows for caption, rows in self.tables.items() if caption.startswith(f"{key} ")]
        halves = [row[start : start + 6] for row in rows for start in range(0, len(row), 6)]
        return self.read(halves, 1, min(volume, max(row[1] for row in halves)))

    def afloat(self, mass, lcg, kg):
        even = self.hydrostatics(0.0, mass)
        estimate = to(mass * (lcg - even["lcb"]) / (100 * even["mct"]))
        start = min(TRIMS, key=lambda trim: abs(trim - estimate))
        row = self.hydrostatics(start, mass)
        lever = lcg - row["lcb"] + (kg - row["kb"]) * start / LPP
        trim = to(start + mass * lever / (100 * row["mct"]))
        return trim, to(row["d"] - (trim - start) * (row["lcf"] - MIDSHIP) / LPP)

    def permissible(self, trim, draught, regime):
        def at(table):
            rows = [r for r in self.tables[f"Permissible KG, {TRIMS[table]}"] if len(r) == 11]
            return self.read(rows, 0, draught)[2 + 2 * regime]

        aft, fore = (-0.8, 0.0) if trim > -0.8 else (-1.6, -0.8)
        near, far = sorted((aft, fore), key=lambda table: abs(table - trim))
        return to(at(near) + to((trim - near) / (far - near)) * (at(far) - at(near)))


@pytest.fixture(scope="module")
def printed(coaster_pages):
    return Booklet(coaster_pages)


LOADINGS = {
    "part-cargo": ((1900, 44.9, 4.2), {"FO1P": 60, "FO1S": 60, "FWP": 80, "FWS": 80}),
    "tall-cargo": ((2950, 43.9, 5.1), {"FO1P": 90, "FO1S": 90, "DO": 50}),
    "slack-ballast": ((1200, 46.0, 3.0), {"DB2P": 55, "DB2S": 55, "FPT": 100}),
    "nearly-light": (
        (450, 47.0, 2.0),
        {"DB1P": 100, "DB1S": 100, "WT2P": 100, "WT2S": 100, "DB2P": 100, "DB2S": 100},
    ),
    "deep": ((3290, 44.3, 4.4), {"FO1P": 30, "FO1S": 30, "APT": 40}),
}


@pytest.mark.parametrize("name", LOADINGS)
def test_a_new_loading_comes_within_2_cm_of_the_direct_calculation(
    coaster, printed, tmp_path, name
):
    (mass, lcg, vcg), fillings = LOADINGS[name]
    folder = shutil.copytree(COASTER, tmp_path / "coaster")
    item = {"name": "Cargo", "mass": mass, "lcg": lcg, "vcg": vcg}
    case = {"id": name, "items": [item], "tanks": {k: f"{share}%" for k, share in fillings.items()}}
    with (folder / "vessel.yaml").open("a", encoding="utf-8") as file:
        file.write("  - " + yaml.safe_dump(case, default_flow_style=True, width=999))
    (direct,) = Analysis(booklet.load(folder)).verdict([name]).cases

    masses, surfaces = [(1385, 36.4, 5.45), (mass, lcg, vcg)], 64.7  # the design combination
    for space in coaster.spaces:
        if share := fillings.get(space.id):
            _, volume, x, _, z, inertia = printed.tank(space.id, space.capacity * share / 100)
            masses.append((volume * space.density, x, z))
            surfaces += space.density * inertia * (space.content == "ballast" and share < 98)
    total = sum(each[0] for each in masses)
    lcg, kg = (sum(each[0] * each[axis] for each in masses) / total for axis in (1, 2))
    trim, draught = printed.afloat(total, lcg, kg)

    assert -1.6 < trim < 0
    assert draught + trim / 2 == pytest.approx(direct.draught_fore + KEEL, abs=0.02)
    assert draught - trim / 2 == pytest.approx(direct.draught_aft + KEEL, abs=0.02)
    margin = printed.permissible(trim, draught, regime=0) - kg - surfaces / total
    assert margin == pytest.approx(direct.kg_max - direct.kg_corrected, abs=0.02)


def test_the_worked_example_gives_the_digits_that_a_mate_would(coaster, coaster_pages, printed):
    text = flat(" ".join(coaster_pages))
    example = text[text.index("Example: Masses") : text.index("Example: The weather criterion")]
    sums = re.search(r"Displacement ([\d.]+) ([\d.]+) -?[\d.]+ ([\d.]+)", example)
    surfaces = float(re.search(r"Total ([\d.]+)", example)[1])
    mass = to(float(sums[1]), 1)
    lcg, kg = to(float(sums[2]) / mass), to(float(sums[3]) / mass)
    trim, draught = printed.afloat(mass, lcg, kg)
    margin = printed.permissible(trim, draught, regime=0) - kg - to(surfaces / mass)

    direct = coaster.example
    assert f"{trim:.3f} {direct.trim:.3f}" in example
    assert f"{draught:.3f} {direct.draught + KEEL:.3f}" in example
    assert f"The corrected KG is {margin:.3f} m below" in text
    assert margin == pytest.approx(direct.kg_max - direct.kg_corrected, abs=0.02)
    assert direct.displacement not in [case.displacement for case in coaster.cases]


def test_the_examples_weather_criterion_is_near_the_direct_one(coaster, coaster_pages):
    by_hand, direct = re.search(
        r"K = b/a K [\d.]+ / [\d.]+ ([\d.]+) ([\d.]+)", flat(" ".join(coaster_pages))
    ).groups()
    assert float(direct) == pytest.approx(
        coaster.example.weather.b / coaster.example.weather.a, abs=0.005
    )
    assert float(by_hand) == pytest.approx(float(direct), rel=0.05)  # the Register's, for areas
