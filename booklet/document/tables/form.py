"""Appendix 1, 4.1.5, 4.1.6 and 4.1.9: hydrostatics, cross-curves and angles of flooding."""

from itertools import groupby

from booklet.document import vocabulary
from booklet.document.facts.ship import flooding_unknown
from booklet.document.table import (
    NUMBER,
    Cell,
    Column,
    Row,
    Table,
    column,
    columns,
    figure,
    figures,
    unit_of,
    words,
)
from booklet.results import Results, ServiceResult
from booklet.text import Figure, Phrase, Symbol, phrase

__all__ = [
    "angles",
    "buoyant_parts",
    "closed_at_sea",
    "cross_curves",
    "hydrostatics",
    "opening_angles",
    "openings",
]

HYDROSTATICS = (
    "displacement",
    "volume",
    "lcb",
    "kb",
    "lcf",
    "waterplane_area",
    "kmt",
    "kml",
    "tpc",
    "mct",
)
OPENINGS_ACROSS = 10


def at_trim(title: Phrase, trim: float) -> Phrase:
    if not trim:
        return phrase("{title}, even keel", title=title)
    return phrase("{title}, trim {trim} m", title=title, trim=Figure(trim, 2))


def keel_draught(results: Results, moulded: float) -> Figure | None:
    return figure("keel_draught", moulded + results.vessel.dimensions.keel_thickness)


def hydrostatics(results: Results, trim: float) -> Table:
    rows = [
        Row([keel_draught(results, row.draught), *figures(row, HYDROSTATICS)])
        for row in results.hydrostatics
        if row.trim == trim
    ]
    caption = at_trim(phrase("Hydrostatic particulars"), trim)
    return Table(
        f"hydrostatics:{trim:g}", caption, columns("keel_draught", *HYDROSTATICS), rows, "lines"
    )


def in_service(title: Phrase, service: ServiceResult | None) -> Phrase:
    return vocabulary.listed([title, service.title], ": ") if service else title


def _id(stem: str, trim: float, service: ServiceResult | None) -> str:
    return f"{stem}:{service.id}:{trim:g}" if service else f"{stem}:{trim:g}"


def cross_curves(results: Results, trim: float, service: ServiceResult | None = None) -> Table:
    points = [point for point in (service or results).kn if point.trim == trim and point.heel]
    rows = [
        Row(
            [
                figure("displacement", displacement),
                keel_draught(results, draught),
                *(figure("kn", point.kn) for point in same),
            ]
        )
        for (displacement, draught), same in groupby(points, lambda p: (p.displacement, p.draught))
    ]
    group = phrase("KN at the angle of heel")
    heels = [
        Column(f"{heel:g}°", unit_of("kn"), group=group)
        for heel in dict.fromkeys(p.heel for p in points)
    ]
    heads = [*columns("displacement", "keel_draught"), *heels]
    return Table(
        _id("cross-curves", trim, service),
        at_trim(in_service(phrase("Cross-curves of stability"), service), trim),
        heads,
        rows,
        "lines",
    )


def buoyant_parts(results: Results) -> Table:
    rows = [Row([phrase("Hull"), phrase("Counted in full.")])]
    rows += [Row([part.name, part.reason]) for part in results.buoyant]
    heads = [words(phrase("Volume"), 2), words(phrase("In the cross-curves"), 3)]
    return Table("buoyant-parts", phrase("Buoyant volumes"), heads, rows)


def openings(results: Results) -> Table:
    parts = {part.id: part.name for part in results.buoyant if part.confines}
    rows = []
    for number, opening in enumerate(results.vessel.openings or (), start=1):
        x, y, z = opening.at
        side: Cell = figure("y", y)
        if opening.mirrored and y:
            side = Phrase("±{y}", {"y": Figure(abs(y), 2)})
        closure = vocabulary.CLOSURES[opening.closure]
        if opening.closure == "open" and opening.leads_to in parts:
            closure = phrase("open; floods only “{part}”", part=parts[opening.leads_to])
        name = vocabulary.coded(opening.id, opening.title)
        rows.append(Row([Figure(number, 0), name, figure("x", x), side, figure("z", z), closure]))
    heads = [NUMBER, words(phrase("Opening"), 6)]
    heads += [*columns("x", "y", "z"), words(phrase("Taken as"), 4)]
    return Table("openings", phrase("Openings"), heads, rows)


def closed_at_sea(results: Results) -> Table:
    listed = openings(results)
    pairs = zip(listed.rows, results.vessel.openings or (), strict=True)
    rows = [row for row, opening in pairs if opening.closure != "open"]
    return Table("closed-at-sea", phrase("Openings to keep closed at sea"), listed.columns, rows)


def _opening_numbers(results: Results) -> dict[str, Figure]:
    listed = enumerate(results.vessel.openings or (), start=1)
    return {opening.key: Figure(number, 0) for number, opening in listed}


def angles(results: Results, trim: float, service: ServiceResult | None = None) -> Table:
    """Where openings are not known, only the deck edge."""
    numbers, known = _opening_numbers(results), not flooding_unknown(results)
    named = known and not results.vessel.tables.flooding_angle
    rows = []
    for row in (service or results).angles:
        if row.trim == trim:
            cells = [
                keel_draught(results, row.draught),
                *figures(row, ["displacement", "deck_edge_angle"]),
            ]
            cells += figures(row, ["flooding_angle"] * known)
            cells += [numbers.get(row.flooding_opening or "", row.flooding_opening)] * named
            rows.append(Row(cells))
    heads = columns("keel_draught", "displacement", "deck_edge_angle")
    heads += [column("flooding_angle")] * known + [Column(phrase("Opening"))] * named
    caption = at_trim(
        in_service(phrase("Angles of deck edge immersion and of down-flooding"), service), trim
    )
    return Table(_id("angles", trim, service), caption, heads, rows, "halves")


def opening_angles(results: Results, trim: float) -> list[Table]:
    numbers, tables = _opening_numbers(results), []
    keys, group = list(numbers), phrase("Angle of immersion of opening No.")
    for start in range(0, len(keys), OPENINGS_ACROSS):
        shown = keys[start : start + OPENINGS_ACROSS]
        rows = [
            Row(
                [
                    keel_draught(results, row.draught),
                    figure("displacement", row.displacement),
                    *(figure("heel", row.by_opening[key]) for key in shown),
                ]
            )
            for row in results.angles
            if row.trim == trim
        ]
        heads = columns("keel_draught", "displacement")
        heads += [Column(Symbol(str(numbers[key])), unit_of("heel"), group=group) for key in shown]
        caption = at_trim(phrase("Immersion of each opening"), trim)
        tables.append(Table(f"opening-angles:{trim:g}:{start}", caption, heads, rows, "lines"))
    return tables
