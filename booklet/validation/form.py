"""Hydrostatics, cross-curves and tanks."""

import math
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from booklet.text import phrase
from booklet.validation.closed_forms import SEA, WALL_SIDED, Box, cos, sin, tan
from booklet.validation.evidence import CHORDS, EXACT, LENGTH, Compared, case, compared
from booklet.validation.models import afloat, cross_curve, lever, loaded, ship

BARGE = Box(100, 20, 10, 4)
HALF_IMMERSED = replace(BARGE, draught=5)


@case(phrase("Hydrostatics on an even keel"), phrase("A box floats upright."), str(BARGE))
def level(folder: Path) -> Iterator[Compared]:
    box = BARGE
    (row,) = ship(folder, box).hydrostatics([box.draught])
    tpc, mct = SEA * box.length * box.breadth / 100, SEA * box.breadth * box.length**2 / 1200
    yield compared("Δ", "t", "ρ·L·B·d", box.displacement, row.displacement, EXACT)
    yield compared("LCB", "m", "L/2", box.length / 2, row.lcb, EXACT)
    yield compared("KB", "m", "d/2", box.draught / 2, row.kb, EXACT)
    yield compared("KM", "m", "d/2 + B²/(12·d)", box.km, row.kmt, EXACT)
    yield compared("KM_L", "m", "d/2 + L²/(12·d)", box.draught / 2 + box.bml, row.kml, EXACT)
    yield compared("TPC", "t/cm", "ρ·L·B/100", tpc, row.tpc, EXACT)
    yield compared("MCT", "t·m/cm", "ρ·B·L²/1200", mct, row.mct, EXACT)


@case(
    phrase("Hydrostatics and equilibrium with trim"),
    phrase(
        "The box has a trim t. She is then loaded with G on the vertical through that centre of "
        "buoyancy, and must come to the same waterline."
    ),
    f"{BARGE};  t = −2;  KG = 7;  LCG = LCB − (KG − KB)·t/L",
)
def trimmed(folder: Path) -> Iterator[Compared]:
    box, trim, kg = BARGE, -2.0, 7.0
    forward = box.length * trim / (12 * box.draught)
    kb = box.draught / 2 + trim**2 / (24 * box.draught)
    loading = loaded(box, kg, forward=forward - (kg - kb) * trim / box.length)
    analysis = ship(folder, box, cases=[loading])
    (row,), found = analysis.hydrostatics([box.draught], trim), afloat(analysis)
    yield compared("Δ", "t", "ρ·L·B·d", box.displacement, row.displacement, EXACT)
    yield compared("LCB", "m", "L/2 + L·t/(12·d)", box.length / 2 + forward, row.lcb, EXACT)
    yield compared("KB", "m", "d/2 + t²/(24·d)", kb, row.kb, EXACT)
    yield compared("KM", "m", "KB + B²/(12·d)", kb + box.bm, row.kmt, EXACT)
    yield compared("d_a", "m", "d − t/2", box.draught - trim / 2, found.draught_aft, LENGTH)
    yield compared("d_f", "m", "d + t/2", box.draught + trim / 2, found.draught_fore, LENGTH)


@case(
    phrase("Cross-curves before the deck edge immerses"),
    phrase("The sides of the box are vertical wherever the water meets them."),
    f"{HALF_IMMERSED};  BM = B²/(12·d)",
)
def wall_sided(folder: Path) -> Iterator[Compared]:
    box, formula = HALF_IMMERSED, "sin θ·(d/2 + BM + BM·tan²θ/2)"
    for heel, found in cross_curve(ship(folder, box), box.displacement, 5, 15, 25):
        yield compared(f"KN({heel:g}°)", "m", formula, box.gz(0, heel), found, LENGTH)


@case(
    phrase("Cross-curves after the deck edge immerses"),
    phrase(
        "At the deeper draught a triangle of the section stays dry. At half the depth the "
        "waterline passes through the centre of the section, and cuts the deck and the bottom."
    ),
    "L = 100;  B = 20;  D = 10",
    "d = 7:  A = B·(D − d);  a = √(2·A/tan θ)",
    "y_1 = A·(B/2 − a/3)/(B·d);  z_1 = (B·D²/2 − A·(D − a·tan θ/3))/(B·d)",
    "d = 5:  y_2 = B/4 − D²/(12·B·tan²θ);  z_2 = D/2 − D²/(6·B·tan θ)",
)
def deck_immersed(folder: Path) -> Iterator[Compared]:
    deep = replace(BARGE, draught=7)
    breadth, depth, analysis = deep.breadth, deep.depth, ship(folder, deep)
    dry, wet = breadth * (depth - deep.draught), breadth * deep.draught
    for heel, found in cross_curve(analysis, deep.displacement, 20, 30):
        along_deck = math.sqrt(2 * dry / tan(heel))
        y = dry * (breadth / 2 - along_deck / 3) / wet
        z = (breadth * depth**2 / 2 - dry * (depth - along_deck * tan(heel) / 3)) / wet
        kn = y * cos(heel) + z * sin(heel)
        yield compared(f"KN_1({heel:g}°)", "m", "y_1·cos θ + z_1·sin θ", kn, found, LENGTH)
    for heel, found in cross_curve(analysis, HALF_IMMERSED.displacement, 40, 60, 80):
        y = breadth / 4 - depth**2 / (12 * breadth * tan(heel) ** 2)
        z = depth / 2 - depth**2 / (6 * breadth * tan(heel))
        kn = y * cos(heel) + z * sin(heel)
        yield compared(f"KN_2({heel:g}°)", "m", "y_2·cos θ + z_2·sin θ", kn, found, LENGTH)


@case(
    phrase("A round section"),
    phrase(
        "A circular cylinder is read from a table of offsets, whose points lie an angle α apart "
        "and are joined by chords. At any heel her buoyancy acts through her axis."
    ),
    "L = 100;  R = 5;  d = R;  α = 2°;  δ∇ = π·R·L·R·(1 − cos(α/2))",
)
def round_section(folder: Path) -> Iterator[Compared]:
    length, radius, step = 100.0, 5.0, 2
    around = range(0, 181, step)
    heights = ",".join(f"{radius * (1 - cos(angle)):.9f}" for angle in around)
    breadths = ",".join(f"{radius * sin(angle):.9f}" for angle in around)
    (folder / "hull.csv").write_text(f"x,{heights}\n0,{breadths}\n{length},{breadths}\n", "utf-8")
    hull = {"offsets": "hull.csv", "fair": False}
    analysis = ship(folder, Box(length, 2 * radius, 2 * radius, radius), hull=hull)
    (row,) = analysis.hydrostatics([radius])
    volume = math.pi * radius**2 * length / 2
    skin = math.pi * radius * length * radius * (1 - cos(step / 2))
    yield compared("∇", "m³", "π·R²·L/2", volume, row.volume, skin)
    yield compared("KB", "m", "R − 4·R/(3·π)", radius * (1 - 4 / (3 * math.pi)), row.kb, CHORDS)
    yield compared("KM", "m", "R", radius, row.kmt, CHORDS)
    for heel, found in cross_curve(analysis, SEA * volume, 15, 45, 75):
        kn = radius * sin(heel)
        yield compared(f"KN({heel:g}°)", "m", "R·sin θ", kn, found, CHORDS)


@case(
    phrase("Tank tables"),
    phrase(
        "In plan the tank is a right-angled triangle, with its side l on the centreline and its "
        "side b aft. It is filled to the level h."
    ),
    "l = 18;  b = 6;  h = 1.5;  x_0 = 30;  z_0 = 1",
)
def tank_table(folder: Path) -> Iterator[Compared]:
    length, breadth, height, aft, bottom = 18.0, 6.0, 1.5, 30.0, 1.0
    outline = [[aft, 0], [aft + length, 0], [aft, breadth]]
    prism = {"outline": outline, "bottom": bottom, "top": bottom + 4}
    tank = {"id": "T", "content": "ballast", "density": SEA, "prism": prism}
    rows = ship(folder, BARGE, tanks=[tank]).levels()
    row = min(rows, key=lambda each: abs(each.level - height))
    yield compared("V", "m³", "l·b·h/2", length * breadth * height / 2, row.volume, EXACT)
    yield compared("LCG", "m", "x_0 + l/3", aft + length / 3, row.lcg, EXACT)
    yield compared("TCG", "m", "b/3", breadth / 3, row.tcg, EXACT)
    yield compared("VCG", "m", "z_0 + h/2", bottom + height / 2, row.vcg, EXACT)
    yield compared("i", "m⁴", "l·b³/36", length * breadth**3 / 36, row.inertia, EXACT)


@case(
    phrase("Free surfaces"),
    phrase(
        "The box has a rectangular tank amidships, half full. The lever is corrected first by the "
        "moment of inertia, and then by the real shift of the liquid."
    ),
    f"{HALF_IMMERSED};  KG = 7;  l = 20;  b = 10;  h = 3;  ρ_t = 0.85",
    WALL_SIDED,
)
def free_surface(folder: Path) -> Iterator[Compared]:
    box, kg, length, breadth, height, density = HALF_IMMERSED, 7.0, 20.0, 10.0, 3.0, 0.85
    bounds = [40, 40 + length, -breadth / 2, breadth / 2, 0, 2 * height]
    tank = {"id": "T", "content": "fuel", "density": density, "box": bounds, "filling": "fixed"}
    liquid, loading = density * length * breadth * height, loaded(box, kg, tanks={"T": 50})
    (cargo,) = loading["items"]  # it makes way for the liquid, and G stays where it was
    cargo["vcg"] = (cargo["mass"] * cargo["vcg"] - liquid * height / 2) / (cargo["mass"] - liquid)
    cargo["mass"] -= liquid
    by_inertia, by_shift = (
        afloat(ship(folder, box, tanks=[tank], cases=[loading], free_surfaces={"method": method}))
        for method in ("inertia", "shift")
    )
    rise, solid = density * length * breadth**3 / (12 * box.displacement), box.gz(kg, 20)
    yield compared("δh", "m", "ρ_t·l·b³/(12·Δ)", rise, by_inertia.free_surface_correction, EXACT)
    yield compared("GM_c", "m", "GM − δh", box.km - kg - rise, by_inertia.gm, LENGTH)
    formula, gz = "GZ − δh·sin θ", solid - rise * sin(20)
    yield compared("GZ_1(20°)", "m", formula, gz, lever(by_inertia, 20), LENGTH)
    formula, gz = "GZ − δh·sin θ·(1 + tan²θ/2)", solid - rise * sin(20) * (1 + tan(20) ** 2 / 2)
    yield compared("GZ_2(20°)", "m", formula, gz, lever(by_shift, 20), LENGTH)


CASES = (level, trimmed, wall_sided, deck_immersed, round_section, tank_table, free_surface)
