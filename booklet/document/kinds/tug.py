"""The tables and drawings for 3.7: tugs."""

from typing import Any

from booklet.document import vocabulary
from booklet.document.facts.formulas import written
from booklet.document.facts.ship import Values, from_keel, said
from booklet.document.figures.two_views import two_views
from booklet.document.figures.view import View
from booklet.document.kinds.stern import stern_limit
from booklet.document.outline import Drawing
from booklet.document.table import (
    NAMED,
    NUMBER,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    particular,
    unit_of,
    words,
)
from booklet.quantities import Quantity
from booklet.reports.tug import Tug, TugReport
from booklet.results import Results
from booklet.text import Figure, Phrase, Symbol, Words, phrase

__all__ = [
    *("arrangement", "by_draught", "doors", "draughts", "escort_heels", "escort_limits"),
    *("escort_moments", "formulas", "gear", "jerk_inputs", "kept_shut", "on_form", "points"),
    *("stern", "wires"),
]

PULL = Quantity(phrase("Greatest continuous bollard pull"), "BP", "kN", 0)
AXIS = Quantity(phrase("Axis of the propellers, above the baseline"), "z_p", "m", 2)
THRUSTERS = Quantity(phrase("Abscissa of the azimuth thrusters"), "x_p", "m", 2)
HEIGHT = Quantity(phrase("Height above the axis of the propellers"), "h", "m", 2)
OFFSET = Quantity(phrase("Offset toward the low side, heeled the worse way"), "r", "m", 2)
LATERAL = Quantity(phrase("Lateral area under water"), "A_p", "m²", 1, "up")
DECK = Quantity(phrase("Angle whose tangent is 2·(D − d)/B"), "θ_D", "deg", 1)
FLOODING = Quantity(phrase("Angle of down-flooding with the doors open"), "θ_f", "deg", 1, "down")
MOMENT = Quantity(phrase("Greatest heeling moment in escort"), "M_e", "kN·m", 0)
PERMISSIBLE = Quantity(phrase("Permissible angle of heel"), "θ_max", "deg", 1, "down")
# To the centimetre that can be read, and outward, so that her own cases lie within them.
LEAST, GREATEST = (Quantity(phrase("Draught"), "d", "m", 2, way) for way in ("down", "up"))
OVER = {"stern": phrase("over the stern"), "bow": phrase("over the bow")}


def _report(results: Results) -> TugReport:
    assert results.reports.tug
    return results.reports.tug


def _keys(results: Results) -> Tug:
    assert results.vessel.tug
    return results.vessel.tug


def draughts(results: Results, regime: str) -> Values:
    """From the keel. Empty if she has no case of that regime."""
    span, size = _report(results).draughts.get(regime), results.vessel.dimensions
    if span is None:
        return {}
    least, greatest = (each + size.keel_thickness for each in span)
    load_line = (_keys(results).greatest_draught or size.summer_draught) + size.keel_thickness
    deepest = min(GREATEST.rounded(greatest), LEAST.rounded(load_line))
    return {"least": Figure(min(LEAST.rounded(least), deepest), 2), "greatest": Figure(deepest, 2)}


def stern(results: Results) -> Values:
    report = _report(results)
    return stern_limit(results, report.stern, report.least_freeboard or 0.0)


def escort_limits(results: Results) -> Values:
    report = _report(results)
    heel = figure(PERMISSIBLE, report.least_escort_heel)
    return {"speed": said("speed", max(report.speeds))} | ({"heel": heel} if heel else {})


def _named(results: Results, keys: tuple[str, ...]) -> Words:
    openings = [each for each in results.vessel.openings or () if each.key in keys]
    names = [vocabulary.coded(each.id, each.title) for each in openings]
    return vocabulary.listed(names, "; ") if names else ""


def doors(results: Results) -> Words:
    return _named(results, _report(results).doors)


def kept_shut(results: Results) -> Words:
    return _named(results, _keys(results).kept_shut)


def on_form(results: Results, case: str) -> Values:
    """Empty if her openings are unknown."""
    angle = figure(FLOODING, _report(results).flooding_angles[case])
    return {"angle": angle} if angle else {}


def gear(results: Results) -> Table:
    keys = _keys(results)
    rows = [particular(PULL, keys.bollard_pull), particular(AXIS, keys.propulsion.z)]
    if keys.propulsion.x is not None:
        rows.append(particular(THRUSTERS, keys.propulsion.x))
    heads = [*NAMED, Column(phrase("Value"), width=1.5)]
    return Table("tug-pull", phrase("Pull and propulsion"), heads, rows)


def points(results: Results) -> Table:
    report, rows = _report(results), []
    for number, (point, found) in enumerate(zip(_keys(results).points, report.points, strict=True)):
        factors = [
            figure(HEIGHT, found.height),
            figure(OFFSET, found.offset),
            Figure(found.thrust_factor, 3),
            Figure(found.traction_factor, 3),
        ]
        named: list[Words] = [Figure(number + 1, 0), found.name, OVER[point.over]]
        rows.append(Row([*named, *map(figure, "xyz", point.at), *factors * report.levers_apply]))
    factor_heads = [
        *columns(HEIGHT, OFFSET),
        Column(Symbol("C_T"), meaning=phrase("Part of the pull that acts abeam")),
        Column(Symbol("C_1"), meaning=phrase("Factor for the place of the point along her")),
    ]
    heads = [NUMBER, words(phrase("Towing point"), 3.5), words(phrase("She tows"), 2)]
    heads += [*columns(*"xyz"), *factor_heads * report.levers_apply]
    return Table("towing-points", phrase("Towing points"), heads, rows)


def wires(results: Results) -> Table:
    rows = [
        Row(
            [
                wire.title,
                wire.size,
                figure("mass", wire.mass),
                figure("lcg", wire.lcg),
                figure("vcg", wire.vcg),
                phrase("in the light ship") if wire.in_lightship else phrase("in the deadweight"),
            ]
        )
        for wire in _keys(results).wires or ()
    ]
    heads = [words(phrase("Line or chain"), 3), words(phrase("Number and size"), 3.5)]
    heads += [*columns("mass", "lcg", "vcg"), words(phrase("Counted"), 2.5)]
    return Table("tow-lines", phrase("Tow lines and chains"), heads, rows)


def by_draught(results: Results) -> Table:
    report = _report(results)
    rows = [
        Row(
            [
                from_keel(results, row.draught),
                figure("displacement", row.displacement),
                *[figure(LATERAL, row.lateral_area), figure(DECK, row.deck_angle)]
                * report.levers_apply,
                figure(FLOODING, row.flooding_angle),
            ]
        )
        for row in report.waterlines
    ]
    heads = columns(
        "keel_draught", "displacement", *[LATERAL, DECK] * report.levers_apply, FLOODING
    )
    return Table(
        "towing-data", phrase("Data for the towing criteria, on an even keel"), heads, rows
    )


def formulas(results: Results) -> list[Phrase]:
    return [
        written("HL_1 = BP·C_T·(h·cos θ − r·sin θ) / (9.81·Δ)"),
        written(
            "HL_2 = C_1·C_2·{density}·2.57²·A_p·(h·cos θ − r·sin θ + C_3·d) / (2·9.81·Δ)",
            density=Figure(results.vessel.water_density, 3),
        ),
        written("C_2 = θ/(3·θ_D) + 0.5,  C_2 ≥ 1;     C_3 = 0.26·θ/θ_D + 0.30,  0.50 ≤ C_3 ≤ 0.83"),
    ]


def jerk_inputs(results: Results) -> list[Phrase]:
    jerk = _keys(results).jerk
    assert jerk is not None

    def given(value: float | None) -> Words:
        return vocabulary.NOT_SUPPLIED if value is None else Figure(value, 3)

    in_harbour = phrase(
        "In harbour, with the doors open and no ice: K1 = √(l_d / {lever}) ≥ 1, where l_d is the "
        "area under her curve to the capsizing angle or θ_f, whichever is less (3.7.2).",
        lever=given(jerk.harbour_lever),
    )
    at_sea = phrase(
        "At sea, with the doors shut: K2 = √(l_d / {lever}) − {allowance} ≥ 1, where l_d is the "
        "area under her curve to its first maximum or θ_f, whichever is less (3.7.3).",
        lever=given(jerk.sea_lever),
        allowance=given(jerk.delta_k),
    )
    return [in_harbour] * (jerk.duty != "sea") + [at_sea] * (jerk.duty != "harbour")


def escort_moments(results: Results) -> Table:
    escort = _keys(results).escort
    assert escort is not None
    moments = {(row.draught or 0.0, row.speed): row.moment for row in escort.moments}
    rows = [
        Row(
            [
                from_keel(results, draught) if draught else phrase("at any draught"),
                *(figure(MOMENT, moments.get((draught, v))) for v in _report(results).speeds),
            ]
        )
        for draught in sorted({draught for draught, _ in moments})
    ]
    heads = [
        Column(phrase("Draught amidships, from the keel"), unit_of("keel_draught"), "left", 2),
        *_by_speed(results, MOMENT, phrase("M_e at the speed, kn")),
    ]
    return Table("escort-moments", phrase("Greatest heeling moments in escort"), heads, rows)


def _by_speed(results: Results, quantity: str | Quantity, group: Phrase) -> list[Column]:
    return [Column(Figure(v, 1), unit_of(quantity), group=group) for v in _report(results).speeds]


def escort_heels(results: Results) -> Table:
    report, names = _report(results), {case.id: case.name for case in results.cases}
    rows = [
        Row(
            [
                names[key],
                from_keel(results, found.draught),
                *(figure("heel", heel) for heel in found.expected),
                figure(PERMISSIBLE, found.permissible),
            ]
        )
        for key, found in report.escort_heels.items()
        if key in names
    ]
    other = phrase("Any other loading within the permissible KG")
    least = figure(PERMISSIBLE, report.least_escort_heel)
    rows.append(Row([other, "", *[""] * len(report.speeds), least], "total"))
    heads = [
        words(phrase("Loading condition"), 5),
        column("keel_draught"),
        *_by_speed(results, "heel", phrase("Heel at the speed, kn")),
        column(PERMISSIBLE),
    ]
    return Table("escort-heels", phrase("Heel in escort, and its permissible limit"), heads, rows)


def arrangement(results: Results) -> Drawing:
    """Appendix 1 of 2024, 3.4.3.2 and 3.4.3.3."""
    taken = _report(results).doors
    flooding = [o for o in results.vessel.openings or () if o.closure == "open" or o.key in taken]

    def paint(side: View, plan: View) -> None:
        def mark(at: tuple[float, float, float], name: str, mirrored: bool, **style: Any) -> None:
            x, y, z = at
            across = [y, -y] if mirrored else [y]
            side.line([x], [z], markersize=5, markeredgewidth=0.9, **style)
            for each in across:
                plan.line([x], [each], markersize=5, markeredgewidth=0.9, **style)
            side.text(x, z, name, (2.6, 1.8))
            plan.text(x, y, name, (2.6, 1.8))

        for number, point in enumerate(_keys(results).points, start=1):
            mark(point.at, str(number), False, marker="^", markerfacecolor="black")
        for opening in flooding:
            mark(
                opening.at, opening.id or "", opening.mirrored, marker="o", markerfacecolor="white"
            )

    caption = phrase("Towing points (triangles), and where she floods with a tow line (circles)")
    return two_views(results, "towing-arrangement", caption, 1, 7, 2, paint, heights=(58, 42))
