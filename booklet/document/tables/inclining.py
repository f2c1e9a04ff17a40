"""The inclining report, the weighing, and the changes to the light ship (1.4.11.2 and 1.5)."""

from collections.abc import Sequence

from booklet.document import vocabulary
from booklet.document.table import (
    MASS_AND_CENTRE,
    NAMED,
    NUMBER,
    VALUED,
    Cell,
    Column,
    Row,
    Table,
    column,
    figure,
    particular,
    unit_of,
    words,
)
from booklet.document.tables.cases import bound
from booklet.document.tables.loads import MASS_HEADS, sum_cells
from booklet.quantities import UNITS, finding_decimals
from booklet.results import (
    Finding,
    Inclining,
    IncliningResult,
    Load,
    Mass,
    Results,
    Survey,
    Surveyed,
)
from booklet.text import Figure, Symbol, Text, Words, phrase

__all__ = [
    *("carried_forward", "findings", "test_comparison", "test_readings"),
    *("test_reduction", "test_result", "test_waterline", "weighing"),
]


def inclining_of(results: Results) -> tuple[Inclining, IncliningResult]:
    keys, found = results.vessel.lightship, results.lightship.inclining
    assert keys is not None
    assert keys.inclining is not None
    assert found is not None
    return keys.inclining, found


def _line(name: Words, mass: float, *centre: float, total: bool = False) -> Row:
    lcg, tcg, vcg = centre
    load = Load("item", None, Text("", ""), mass, lcg, tcg, vcg)
    return Row([name, *sum_cells([load])[:-1]], "total" if total else "")


def _whole(name: Words, mass: Mass, *, total: bool = False) -> Row:
    return _line(name, mass.mass, mass.lcg, mass.tcg, mass.vcg, total=total)


def _waterline(results: Results, survey: Survey, afloat: Surveyed) -> list[Row]:
    """What was read, and the waterline through it."""
    rows = []
    ends = (
        phrase("At the aft marks"),
        phrase("At the midship marks"),
        phrase("At the forward marks"),
    )
    for name, (_, draught) in zip(ends, survey.marks or (), strict=False):
        rows += [particular("mark_draught", draught, name=name)] * (draught is not None)
    for each in survey.freeboards:
        name = phrase("Freeboard at x = {x} m, mean of the sides", x=Figure(each.x, 2))
        rows.append(particular("freeboard", (each.port + each.starboard) / 2, name=name))
    sag: list[Cell] = [
        phrase("Sag amidships (a hog is negative)"),
        "",
        unit_of("draught"),
        Figure(afloat.sag, 3),
    ]
    return [
        *rows,
        particular("draught_aft", afloat.draught_aft, name=phrase("Moulded draught aft")),
        particular("draught_fore", afloat.draught_fore, name=phrase("Moulded draught forward")),
        *[Row(sag)] * (abs(afloat.sag) >= 5e-4),
        particular("trim", afloat.upright.trim),
        particular("density", afloat.water_density, name=phrase("Density of the water")),
        particular("volume", afloat.upright.volume),
        particular("displacement", afloat.displacement),
        *(particular(key, getattr(afloat.upright, key)) for key in ("lcb", "kb", "kmt")),
    ]


def test_waterline(results: Results) -> Table:
    keys, test = inclining_of(results)
    rows = _waterline(results, keys, test.afloat)
    rows.append(particular("heel", keys.heel, name=phrase("List before the first shift")))
    return Table("test-waterline", phrase("The ship at the test"), VALUED, rows)


def test_readings(results: Results) -> Table:
    keys, test = inclining_of(results)
    pendulums, rows = keys.bases, []
    for index, (shift, reading) in enumerate(zip(keys.shifts, test.readings, strict=True)):
        read = [shift.deflections.get(name) for name in pendulums]
        cells: list[Cell] = [Figure(index + 1, 0), figure("mass", shift.mass)]
        cells += [figure("y", shift.distance), figure("moment_y", reading.moment)]
        cells += [None if each is None else Figure(1000 * each, 1) for each in read]
        cells += [
            Figure(reading.tangent, 5),
            Figure(reading.gm, 3),
            Figure(reading.gm - test.gm, 3),
        ]
        rejected = index == test.rejected
        rows.append(
            Row([*cells, phrase("rejected") if rejected else ""], "failed" if rejected else "")
        )
    group, metres = phrase("Deflection, by pendulum"), unit_of("gm")
    heads = [
        NUMBER,
        column("mass"),
        Column(phrase("Shift"), metres),
        column("moment_y"),
        *(Column(Figure(n + 1, 0), UNITS["mm"], group=group) for n in range(len(pendulums))),
        Column(Symbol("tan θ"), width=1.2),
        Column(Symbol("h_i"), metres),
        Column(Symbol("h_i − h_k"), metres),
        words("", 2.4),
    ]
    lengths = [
        phrase(
            "{number}, “{name}”, {length} m",
            number=Figure(n, 0),
            name=name,
            length=Figure(length, 3),
        )
        for n, (name, length) in enumerate(pendulums.items(), start=1)
    ]
    note = phrase("Pendulums: {lengths}.", lengths=vocabulary.listed(lengths, "; "))
    if keys.levels:
        note = phrase("Instruments and their bases: {lengths}.", **note.values)
    notes = [note] * bool(pendulums)
    if names := keys.quadrants:
        notes.append(phrase("tan θ includes the quadrants: {names}.", names=", ".join(names)))
    return Table("test-readings", phrase("Shifts of the weights"), heads, rows, notes=notes)


def test_result(results: Results) -> Table:
    test, metres = inclining_of(results)[1], unit_of("gm")
    liquids = test.afloat.upright.kmt - test.gm_used - test.as_inclined.vcg
    error = figure("gm", test.probable_error)
    factor = None if test.factor is None else Figure(test.factor, 1)
    rows = [
        Row([phrase("Mean of the good readings"), Symbol("h_k"), metres, figure("gm", test.gm)]),
        Row([phrase("Factor of the probable error"), Symbol("t_αn"), "", factor]),
        Row([phrase("Probable error"), Symbol("ε"), metres, error]),
        Row(
            [phrase("Metacentric height adopted"), Symbol("h"), metres, figure("gm", test.gm_used)]
        ),
        particular("free_surface_correction", liquids),
        particular("kg", test.as_inclined.vcg),
    ]
    return Table("test-result", phrase("Height of G at the test"), VALUED, rows)


def _reduction(survey: Survey) -> list[Row]:
    rows = []
    for title, sign, masses in (
        (phrase("Surplus masses"), -1, survey.surplus),
        (phrase("Missing masses"), 1, survey.missing),
    ):
        rows += [Row([title], "heading")] * bool(masses)
        rows += [_line(m.title, sign * m.mass, m.lcg, m.tcg, m.vcg) for m in masses]
    rows += [Row([phrase("Masses out of place: their shifts")], "heading")] * bool(survey.relocated)
    for each in survey.relocated:
        _, _, *shifts = _line("", each.mass, *each.by).cells
        name = phrase("{tank} ({mass} t)", tank=each.title, mass=Figure(each.mass, 2))
        rows.append(Row([name, "", *shifts]))
    return rows


def test_reduction(results: Results) -> Table:
    keys, test = inclining_of(results)
    rows = [
        _whole(phrase("The ship at the test"), test.as_inclined),
        *_reduction(keys),
        _whole(phrase("Light ship"), test.light, total=True),
    ]
    return Table("test-reduction", phrase("From the test to the light ship"), MASS_HEADS, rows)


def test_comparison(results: Results) -> Table:
    test, approved = inclining_of(results)[1], results.lightship.origin
    rows = []
    for key in MASS_AND_CENTRE:
        own, read = getattr(approved, key), getattr(test.light, key)
        cells = particular(key, own, read, read - own).cells
        rows.append(Row(cells, "failed" if key in test.disagreements else ""))
    titles = phrase("Approved"), phrase("By the readings"), phrase("Difference")
    heads = [*NAMED, *(Column(title, width=1.5) for title in titles)]
    return Table("test-comparison", phrase("The approved figures and the readings"), heads, rows)


def findings(results: Results, name: str, caption: Words, found: Sequence[Finding]) -> Table:
    rows, notes = [], []
    for each in found:
        places = finding_decimals(each.unit, each.value, each.limit, failed=each.passed is False)
        value, limit = (None if v is None else Figure(v, places) for v in (each.value, each.limit))
        signed = limit and bound(each.sense, limit)
        cells: list[Cell] = [each.title, each.clause, UNITS.get(each.unit, ""), signed, value]
        rows.append(
            Row([*cells, vocabulary.OUTCOMES[each.passed]], "" if each.passed else "failed")
        )
        notes += [each.note] if each.note else []
    wide = 2.3 if any(each.clause.startswith("App.") for each in found) else 1.4
    heads = [words(phrase("Condition"), 8.5), words(phrase("Clause"), wide), NAMED[2]]
    heads += [Column(phrase("Limit"), width=1.4), Column(phrase("Value"), width=1.4)]
    return Table(name, caption, [*heads, words(phrase("Result"), 2.8)], rows, notes=notes)


def carried_forward(results: Results) -> Table:
    keys, light = results.vessel.lightship, results.lightship
    assert keys is not None
    assert light.origin is not None
    assert light.calculated is not None
    first = {"inclined": phrase("As inclined"), "sister": phrase("The sister ship, as inclined")}
    rows = [_whole(first.get(keys.basis, phrase("As designed")), light.origin)]
    rows += [_line(each.title, each.mass, each.lcg, each.tcg, each.vcg) for each in keys.changes]
    rows += [_whole(phrase("As calculated"), light.calculated, total=True)] * bool(keys.changes)
    if light.weighed:
        rows.append(Row([*_whole(phrase("As weighed"), light.weighed).cells[:4], *[""] * 4]))
    rows.append(_whole(phrase("Adopted in this booklet"), light, total=True))
    return Table("carried-forward", phrase("The light ship, carried forward"), MASS_HEADS, rows)


def weighing(results: Results) -> list[Table]:
    """Its readings, if the file has them."""
    keys, light = results.vessel.lightship, results.lightship
    if not (keys and keys.weighing and light.at_weighing and light.weighed):
        return []
    survey, afloat = keys.weighing, light.at_weighing
    others = [Row(row.cells[:4], row.style) for row in _reduction(survey)]
    rest = light.weighed.mass * light.weighed.lcg
    rest += sum(m.mass * m.lcg for m in survey.surplus) - sum(
        m.mass * m.lcg for m in survey.missing
    )
    rest -= sum(each.mass * each.by[0] for each in survey.relocated)
    name = phrase("The ship at the weighing")
    first = _line(name, afloat.displacement, rest / afloat.displacement, 0, 0)
    last = _whole(phrase("Light ship"), light.weighed)
    rows = [Row(first.cells[:4]), *others, Row(last.cells[:4], "total")]
    return [
        Table("weighing-waterline", name, VALUED, _waterline(results, survey, afloat)),
        Table(
            "weighing-reduction",
            phrase("From the weighing to the light ship"),
            MASS_HEADS[:4],
            rows,
        ),
    ]
