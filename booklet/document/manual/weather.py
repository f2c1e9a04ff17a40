"""The example's righting levers and weather criterion, from the printed tables."""

from contextlib import suppress
from decimal import Decimal
from itertools import pairwise

from booklet.document import vocabulary
from booklet.document.facts.ship import pressure_varies
from booklet.document.manual.arithmetic import (
    BeyondTheTables,
    Reading,
    Worksheet,
    place,
    rounded,
    shown,
    sine,
)
from booklet.document.manual.floating import Afloat
from booklet.document.manual.masses import of_example, printed
from booklet.document.table import Cell, Column, Row, Table, column, figure, unit_of, words
from booklet.document.tables import form, limits, wind
from booklet.quantities import QUANTITIES
from booklet.results import CaseResult, Results, ServiceResult, WeatherResult
from booklet.text import Symbol, Words, phrase

Point = tuple[Decimal, Decimal]

RADIAN = Decimal("0.01745")
LAST_OF_B = Decimal(50)


def heels(results: Results) -> list[float]:
    return list(dict.fromkeys(point.heel for point in results.kn if point.heel))


def lever_table(
    results: Results, name: str, caption: Words, rows: list[list[Cell]], style: bool
) -> Table:
    """`style` rules it for writing in."""
    labels: list[Words] = [Symbol("KN"), Symbol("KG_c·sin θ"), Symbol("GZ"), phrase("GZ, computed")]
    sines = Row([Symbol("sin θ"), *(shown(sine(heel)) for heel in heels(results))])
    body = [
        Row([label, *cells], "blank" if style else "")
        for label, cells in zip(labels, rows, strict=False)
    ]
    heads = [words(Symbol("θ"), 2.2), *(Column(f"{heel:g}°") for heel in heels(results))]
    return Table(name, caption, heads, [sines, *body])


def _service(results: Results, case: CaseResult) -> ServiceResult | None:
    """If it has cross-curves of its own."""
    return next((each for each in results.services if each.id == case.regime and each.kn), None)


def levers(
    results: Results, case: CaseResult, ship: Afloat, sheet: Worksheet
) -> tuple[Table, list[Point]]:
    reading = sheet.enter(
        form.cross_curves(results, ship.trims[0], _service(results, case)), "Δ", ship.displacement
    )
    angles = heels(results)
    forms = [reading.read(number) for number in range(2, 2 + len(angles))]
    weights = [rounded(ship.kg_corrected * sine(heel), 3) for heel in angles]
    righting = [kn - weight for kn, weight in zip(forms, weights, strict=True)]
    rows: list[list[Cell]] = [[*map(shown, row)] for row in (forms, weights, righting)]
    computed = {lever.heel: lever.gz for lever in case.gz}
    rows.append([figure("gz", computed[heel]) if heel in computed else "" for heel in angles])
    caption = of_example(phrase("Corrected righting levers GZ, m"))
    curve = [(rounded(heel, 1), gz) for heel, gz in zip(angles, righting, strict=True)]
    return lever_table(results, "example-levers", caption, rows, style=False), curve


def criterion(
    results: Results,
    case: CaseResult,
    direct: WeatherResult,
    ship: Afloat,
    curve: list[Point],
    sheet: Worksheet,
) -> Table:
    """Writes the steps, and returns the table of the areas."""
    angles = [
        sheet.enter(form.angles(results, trim, _service(results, case)), "d_k", ship.draught)
        for trim in ship.trims
    ]
    flooding = _least_angle(sheet, "flooding_angle", angles, case.flooding_angle)
    edges = [each.deck_edge_angle for each in case.curves if each.deck_edge_angle is not None]
    _least_angle(sheet, "deck_edge_angle", angles, min(edges, default=None))

    exposed = sheet.enter(wind.windage_in(results, limits.regime_of(case)), "d_k", ship.draught)
    group = vocabulary.regime(results, limits.regime_of(case))
    area = sheet.read("windage_area", exposed, group=group, direct=direct.windage_area)
    arm = sheet.read("windage_lever", exposed, group=group, direct=direct.windage_lever)
    length = sheet.read("waterline_length", exposed, direct=direct.roll_factors.waterline_length)
    pressure, gust = printed("pressure", direct.pressure), rounded(1 + results.wind.gustiness, 2)
    if pressure_varies(results):
        pressure = sheet.read("pressure", exposed, group=group, direct=direct.pressure)
    lw1 = sheet.work(
        "lw1",
        pressure * area * arm / (9810 * ship.displacement),
        "{}·{}·{} / (1000·9.81·{})",
        *(pressure, area, arm, ship.displacement),
        direct=direct.lw1,
    )
    lw2 = sheet.work("lw2", gust * lw1, "{}·{}", gust, lw1, direct=direct.lw2)
    roll = _roll(results, direct, ship, length, sheet)

    whole = [(-heel, -gz) for heel, gz in reversed(curve)] + [
        (Decimal("0.0"), Decimal("0.000")),
        *curve,
    ]
    steady = _crossing(sheet, "steady_heel", whole, lw1, direct.steady_heel)
    gusty = _crossing(sheet, "gust_heel", whole, lw2, direct.gust_heel)
    falls = [_where(a, b, lw2) for a, b in pairwise(curve) if a[1] >= lw2 > b[1]]
    ends = [LAST_OF_B, *falls[:1], *([flooding] if flooding is not None else [])]
    end = sheet.extreme("end_heel", min, ends, direct.end_heel)
    (rows_a, sum_a), (rows_b, sum_b) = (
        _strips(whole, steady - roll, gusty, lw2),
        _strips(whole, gusty, end, lw2),
    )
    a = sheet.work("a", sum_a * RADIAN, "{}·{}", sum_a, RADIAN, direct=direct.a)
    b = sheet.work("b", sum_b * RADIAN, "{}·{}", sum_b, RADIAN, direct=direct.b)
    if not a or not direct.a:
        raise BeyondTheTables
    sheet.factor(
        phrase("Weather criterion K = b/a"),
        "K",
        rounded(b / a, 2),
        "{} / {}",
        b,
        a,
        direct=direct.b / direct.a,
    )

    heads = [
        words(phrase("Area"), 1),
        column("heel"),
        column("gz"),
        Column(Symbol("|GZ − l_w2|"), unit_of("gz")),
    ]
    heads.append(Column(phrase("Trapezoid, m·deg"), width=1.5))
    rows = [
        *(Row(["a" * (not number), *cells]) for number, cells in enumerate(rows_a)),
        Row(["Σ", "", "", "", shown(sum_a)], "total"),
        *(Row(["b" * (not number), *cells]) for number, cells in enumerate(rows_b)),
        Row(["Σ", "", "", "", shown(sum_b)], "total"),
    ]
    return Table("example-areas", of_example(phrase("Areas a and b")), heads, rows)


def _least_angle(
    sheet: Worksheet, key: str, readings: list[Reading], direct: float | None
) -> Decimal | None:
    found = []
    for reading in readings:
        with suppress(BeyondTheTables):  # a dash, or no such column
            found.append(reading.read(place(reading.table, QUANTITIES[key].symbol)))
    return sheet.extreme(key, min, found, direct) if found else None


def _roll(
    results: Results, direct: WeatherResult, ship: Afloat, length: Decimal, sheet: Worksheet
) -> Decimal:
    size, hull, factors = results.vessel.dimensions, results.vessel.hull, direct.roll_factors
    breadth, keel = printed("breadth", size.breadth), printed("draught", size.keel_thickness)
    tables, multiplier = {table.id: table for table in wind.roll_factors(results)}, phrase("Factor")

    def look_up(name: str, symbol: str, argument: Decimal, compared: float) -> Decimal:
        """The rules' tables run across, and are constant beyond their ends."""
        across = tables[f"factor:{name}"]
        pairs = zip(across.rows[0].cells[1:], across.rows[1].cells[1:], strict=True)
        down = Table(across.id, "", [], [Row(pair) for pair in pairs])
        points = results.wind.tables[name].points
        within = min(max(argument, rounded(points[0][0], 2)), rounded(points[-1][0], 2))
        reading = Reading.enter(down, 0, within)
        low, high = reading.ends(1)
        value = rounded(low + reading.fraction * (high - low), 4 if name == "s" else 3)
        return sheet.factor(
            multiplier,
            symbol,
            value,
            "{} + {}·({} − {})",
            low,
            reading.fraction,
            high,
            low,
            direct=compared,
        )

    d = sheet.work("draught", ship.draught - keel, "{} − {}", ship.draught, keel)
    ratio = sheet.factor(phrase("Ratio"), "B/d", rounded(breadth / d, 3), "{} / {}", breadth, d)
    x1 = look_up("x1", "X_1", ratio, factors.x1)
    block = sheet.factor(
        phrase("Block coefficient"),
        "C_b",
        rounded(ship.volume / (length * breadth * d), 3),
        "{} / ({}·{}·{})",
        ship.volume,
        length,
        breadth,
        d,
        direct=factors.block_coefficient,
    )
    x2 = look_up("x2", "X_2", block, factors.x2)
    if hull.bilge == "sharp":
        k = sheet.factor(multiplier, "k", rounded(factors.k, 3), "", direct=factors.k)
    else:
        keels = printed("area", results.wind.keel_area)
        share = sheet.factor(
            phrase("Ratio"),
            "100·A_k/(L_wl·B)",
            rounded(100 * keels / (length * breadth), 3),
            "100·{} / ({}·{})",
            keels,
            length,
            breadth,
        )
        k = look_up("k", "k", share, factors.k)
    c = rounded(Decimal("0.373") + Decimal("0.023") * ratio - Decimal("0.043") * length / 100, 3)
    sheet.factor(
        multiplier, "c", c, "0.373 + 0.023·{} − 0.043·{} / 100", ratio, length, direct=factors.c
    )
    if ship.gm <= 0:
        raise BeyondTheTables
    period = sheet.work(
        "period",
        2 * c * breadth / ship.gm.sqrt(),
        "2·{}·{} / √{}",
        c,
        breadth,
        ship.gm,
        direct=factors.period,
    )
    s = look_up("s", "S", period, factors.s)
    height, capped = (
        Decimal("0.73") + Decimal("0.6") * (ship.kg_corrected - d) / d,
        results.wind.greatest_r,
    )
    r = rounded(max(Decimal(0), min(height, Decimal(1)) if capped else height), 3)
    working = "0.73 + 0.6·({} − {}) / {}"
    sheet.factor(
        multiplier,
        "r",
        r,
        f"min(1; {working})" if capped else working,
        ship.kg_corrected,
        d,
        d,
        direct=factors.r,
    )
    return sheet.work(
        "roll" if results.wind.rounded else "exact_roll",
        109 * k * x1 * x2 * (r * s).sqrt(),
        "109·{}·{}·{}·√({}·{})",
        k,
        x1,
        x2,
        r,
        s,
        direct=direct.roll,
    )


def _where(before: Point, after: Point, lever: Decimal) -> Decimal:
    return rounded(
        before[0] + (after[0] - before[0]) * (lever - before[1]) / (after[1] - before[1]), 1
    )


def _crossing(
    sheet: Worksheet, key: str, curve: list[Point], lever: Decimal, direct: float | None
) -> Decimal:
    for before, after in pairwise(curve):
        if before[0] >= 0 and before[1] < lever <= after[1]:
            operands = (before[0], after[0] - before[0], lever, before[1], after[1], before[1])
            return sheet.work(
                key,
                _where(before, after, lever),
                "{} + {}·({} − {}) / ({} − {})",
                *operands,
                direct=direct,
            )
    raise BeyondTheTables


def _strips(
    curve: list[Point], start: Decimal, end: Decimal, lever: Decimal
) -> tuple[list[list[Cell]], Decimal]:
    def at(heel: Decimal) -> Point:
        for (low, first), (high, second) in pairwise(curve):
            if low <= heel <= high:
                return heel, rounded(first + (second - first) * (heel - low) / (high - low), 3)
        raise BeyondTheTables

    points = [at(start), *(point for point in curve if start < point[0] < end), at(end)]
    gaps = [rounded(abs(gz - lever), 3) for _, gz in points]
    strips = [
        rounded((after[0] - before[0]) * (one + other) / 2, 3)
        for (before, after), (one, other) in zip(pairwise(points), pairwise(gaps), strict=True)
    ]
    areas: list[Cell] = ["", *map(shown, strips)]
    rows = [
        [shown(heel), shown(gz), shown(gap), area]
        for (heel, gz), gap, area in zip(points, gaps, areas, strict=True)
    ]
    return rows, sum(strips, Decimal(0))
