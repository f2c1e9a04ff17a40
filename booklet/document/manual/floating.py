"""The example's trim, draughts and margin of KG, from the printed tables."""

from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal

from booklet.document import vocabulary
from booklet.document.facts.ship import midship
from booklet.document.manual.arithmetic import FRACTION, BeyondTheTables, Worksheet, place, rounded
from booklet.document.manual.masses import Masses, printed
from booklet.document.tables import form, limits
from booklet.document.tables.cases import draught_at, kg_margin
from booklet.document.tables.draughts import mark_places
from booklet.results import CaseResult, Results
from booklet.text import phrase


@dataclass(frozen=True)
class Afloat:
    displacement: Decimal
    kg_corrected: Decimal
    trims: list[float]  # of the tables on either side of hers, the nearest first
    draught: Decimal  # from the bottom of the keel
    volume: Decimal
    gm: Decimal
    margin: Decimal | None  # None where no permissible KG is tabulated
    too_stiff: bool | None  # for the acceleration criterion; None where it does not arise


def centre(
    case: CaseResult, masses: Masses, sheet: Worksheet
) -> tuple[Decimal, tuple[Decimal, Decimal, Decimal], Decimal]:
    """Her displacement, its centre, and her corrected KG."""
    mass = sheet.work("displacement", masses.displacement, "Σm", direct=case.displacement)
    lcg, tcg, kg = (
        sheet.work(key, moment / mass, "{} / {}", moment, mass, direct=getattr(case, key))
        for key, moment in zip(("lcg", "tcg", "kg"), masses.moments, strict=True)
    )
    surfaces = masses.free_surfaces
    correction = sheet.work(
        "free_surface_correction",
        surfaces / mass,
        "{} / {}",
        surfaces,
        mass,
        direct=case.free_surface_correction,
    )
    corrected = sheet.work(
        "kg_corrected", kg + correction, "{} + {}", kg, correction, direct=case.kg_corrected
    )
    return mass, (lcg, tcg, kg), corrected


def afloat(results: Results, case: CaseResult, masses: Masses, sheet: Worksheet) -> Afloat:
    size, keel = results.vessel.dimensions, results.vessel.dimensions.keel_thickness
    lpp, amidships = printed("lpp", size.lpp), printed("x", midship(results))
    mass, (lcg, _, kg), corrected = centre(case, masses, sheet)

    even = sheet.enter(form.hydrostatics(results, 0.0), "Δ", mass)
    lcb, mct = sheet.read("lcb", even), sheet.read("mct", even)
    estimate = sheet.work(
        "trim",
        mass * (lcg - lcb) / (100 * mct),
        "{}·({} − {}) / (100·{})",
        mass,
        lcg,
        lcb,
        mct,
        symbol="t′",
    )
    table_trim = min(results.trims, key=lambda trim: abs(trim - float(estimate)))
    start = sheet.work("trim", printed("trim", table_trim), "", symbol="t_0")
    near = sheet.enter(form.hydrostatics(results, table_trim), "Δ", mass)
    level = sheet.read("keel_draught", near, symbol="d_0")
    volume, lcb, kb, lcf, mct = (
        sheet.read(key, near) for key in ("volume", "lcb", "kb", "lcf", "mct")
    )
    trim = sheet.work(
        "trim",
        start + mass * (lcg - lcb + (kg - kb) * start / lpp) / (100 * mct),
        "{} + {}·({} − {} + ({} − {})·{} / {}) / (100·{})",
        *(start, mass, lcg, lcb, kg, kb, start, lpp, mct),
        direct=case.trim,
    )
    draught = sheet.work(
        "keel_draught",
        level - (trim - start) * (lcf - amidships) / lpp,
        "{} − ({} − {})·({} − {}) / {}",
        *(level, trim, start, lcf, amidships, lpp),
        direct=case.draught + keel,
    )
    sheet.work(
        "draught_fore",
        draught + trim / 2,
        "{} + {} / 2",
        draught,
        trim,
        direct=case.draught_fore + keel,
    )
    sheet.work(
        "draught_aft",
        draught - trim / 2,
        "{} − {} / 2",
        draught,
        trim,
        direct=case.draught_aft + keel,
    )

    for name, x in mark_places(results):
        place_x = printed("x", x)
        sheet.work(
            "mark_draught",
            draught + trim * (place_x - amidships) / lpp,
            "{} + {}·({} − {}) / {}",
            *(draught, trim, place_x, amidships, lpp),
            direct=draught_at(results, case, x),
        )
        sheet.steps[-1] = replace(sheet.steps[-1], name=name)

    between = _Between(results, sheet, table_trim, trim)
    heights = [
        sheet.read(
            "kmt",
            near
            if each == table_trim
            else sheet.enter(form.hydrostatics(results, each), "Δ", mass),
            direct=between.alone(case.upright.kmt),
        )
        for each in between.trims
    ]
    kmt = between.of("kmt", heights, case.upright.kmt)
    gm = sheet.work("gm", kmt - corrected, "{} − {}", kmt, corrected, direct=case.gm)

    in_hand, least = None, []
    if case.kg_max is not None:
        group, permissible = vocabulary.regime(results, limits.regime_of(case)), []
        for each in between.trims:
            table = limits.allowable_in(results, each, limits.regime_of(case))
            column = place(table, "KG_max", group)
            reading = sheet.enter(table, "d_k", draught, needs=column)
            with suppress(BeyondTheTables):  # a dash
                least.append(reading.read(place(table, "KG_min")))
            weather = next((n + 1 for n, c in enumerate(results.criteria) if c.id == "weather"), 0)
            direct = between.alone(case.kg_max)
            if results.wind.rounded and weather in reading.ends(column + 1):
                permissible.append(sheet.extreme("kg_max", min, reading.ends(column), direct))
            else:
                permissible.append(sheet.read("kg_max", reading, group=group, direct=direct))
        kg_max = between.of("kg_max", permissible, case.kg_max)
        in_hand = sheet.work(
            "kg_margin", kg_max - corrected, "{} − {}", kg_max, corrected, direct=kg_margin(case)
        )
    too_stiff = None
    if least and case.purpose == "cargo":
        too_stiff = kg < sheet.extreme("kg_min", max, least)
    return Afloat(mass, corrected, between.trims, draught, volume, gm, in_hand, too_stiff)


class _Between:
    """The tables on either side of her trim: the nearest first; alone if there is no other."""

    def __init__(self, results: Results, sheet: Worksheet, nearest: float, trim: Decimal) -> None:
        self._sheet = sheet
        beyond = [each for each in results.trims if (each - nearest) * (float(trim) - nearest) > 0]
        self.trims = [nearest, *sorted(beyond, key=lambda each: abs(each - nearest))[:1]]
        if len(self.trims) > 1:
            first, second = (printed("trim", each) for each in self.trims)
            self._fraction = sheet.factor(
                phrase("Fraction between the trims"),
                "",
                rounded((trim - first) / (second - first), FRACTION),
                "({} − {}) / ({} − {})",
                *(trim, first, second, first),
            )

    def alone(self, direct: float) -> float | None:
        return direct if len(self.trims) == 1 else None

    def of(self, key: str, values: list[Decimal], direct: float) -> Decimal:
        if len(values) == 1:
            return values[0]
        first, second = values
        value = first + self._fraction * (second - first)
        operands = (first, self._fraction, second, first)
        return self._sheet.work(key, value, "{} + {}·({} − {})", *operands, direct=direct)
