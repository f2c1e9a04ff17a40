"""A unit's allowable KG, her form by azimuth, and her sequences of ballasting."""

from dataclasses import replace

import numpy as np

from booklet.document import vocabulary
from booklet.document.table import (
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
from booklet.document.tables import form, limits
from booklet.document.tables.cases import case_number, criterion_number
from booklet.document.tables.form import keel_draught
from booklet.document.unit import terms
from booklet.document.unit.terms import opening_number, report
from booklet.quantities import UNITS, Quantity
from booklet.reports.unit import FormRow, ModeResult, SequenceResult, Stage
from booklet.results import Results
from booklet.text import Figure, Phrase, Words, phrase

__all__ = [
    "allowable",
    "by_criterion",
    "criteria",
    "hydrostatics",
    "levers",
    "sequence",
    "sequence_start",
]

HYDROSTATICS = ("displacement", "volume", "lcb", "kb", "lcf", "waterplane_area", "tpc", "kmt")
SAME = 1e-6  # m: of two draughts
# What a mode with her legs lowered has of its own.
UPRIGHT: tuple[str | Quantity, ...] = ("lcb", "kmt", terms.KML)
# By clause: limits that vary, even where her typical conditions happen to share one.
VARYING = {
    **dict.fromkeys(("3.1.3", "3.1.5.3", "1.4.8.2.10"), phrase("by condition")),
    "1.4.9.7": phrase("by mode"),
}


def regimes_of(results: Results, mode: ModeResult) -> list[str]:
    tabulated = limits.regimes(results)
    return [each.id for each in results.regimes if each.service == mode.id and each.id in tabulated]


def criteria(results: Results) -> Table:
    """A ship's table takes its limits from the typical conditions. Hers must hold in every mode,
    even one that has no such condition, and for any other loading."""
    table, rows = limits.criteria(results), []
    for row in table.rows:
        clause = str(row.cells[2]) if len(row.cells) > 2 else ""
        if clause == "3.1.2":
            rows += _least_gms(results, row)
        else:
            rows.append(Row([*row.cells[:-1], VARYING[clause]]) if clause in VARYING else row)
    starred = any(str(row.cells[2]).endswith("*") for row in rows if len(row.cells) > 2)
    return replace(table, rows=rows, notes=table.notes if starred else ())


def _least_gms(results: Results, row: Row) -> list[Row]:
    """That of her first mode, and under it each mode that has another."""

    def limit(mode: ModeResult) -> Phrase:
        return Phrase("≥ {limit}", {"limit": Figure(mode.least_gm, 3)})

    first, *rest = report(results).modes
    return [
        Row([*row.cells[:-1], limit(first)]),
        *(
            Row(
                [
                    "",
                    phrase("— in the mode “{mode}”", mode=each.title),
                    *row.cells[2:-1],
                    limit(each),
                ]
            )
            for each in rest
            if each.least_gm != first.least_gm
        ),
    ]


def hydrostatics(results: Results, trim: float) -> Table:
    """With no moment to trim: hers depends on KG as much as her moment to heel does."""
    rows = [
        Row([keel_draught(results, r.draught), *figures(r, HYDROSTATICS), figure(terms.KML, r.kml)])
        for r in results.hydrostatics
        if r.trim == trim
    ]
    heads = columns("keel_draught", *HYDROSTATICS, terms.KML)
    return replace(form.hydrostatics(results, trim), columns=heads, rows=rows)


def allowable(results: Results, mode: ModeResult, trim: float) -> Table:
    names = regimes_of(results, mode)
    own = [row for row in results.limits if row.trim == trim and row.regime in names]
    metacentres = [row for row in report(results).form if row.mode == mode.id and not trim]
    rows = []
    for draught, found in limits.by_draught(own).items():
        level = next((r for r in metacentres if abs(r.draught - draught) < SAME), None)
        cells: list[Cell] = [keel_draught(results, draught)]
        cells += [
            *figures(next(iter(found.values())), ["displacement"]),
            figure(terms.LEAST_KM, level.least_km if level else None),
            *(_upright(level) if mode.legs_lowered else ()),
        ]
        rows.append(Row(cells + limits.limit_cells(results, names, found)))
    heads = columns("keel_draught", "displacement", terms.LEAST_KM)
    heads += columns(*UPRIGHT) if mode.legs_lowered else []
    heads += limits.limit_heads(results, names)
    caption = form.at_trim(vocabulary.listed([phrase("Permissible KG"), mode.title], ": "), trim)
    notes = limits.unmet(results, own)
    return Table(f"allowable:{mode.id}:{trim:g}", caption, heads, rows, "lines", notes)


def _upright(row: FormRow | None) -> list[Cell]:
    """The hydrostatic tables have her legs raised, and so cannot give her trim."""
    toward = {each.azimuth: each.km for each in row.toward} if row else {}
    found = row.lcb if row else None, toward.get(90.0), toward.get(0.0)
    return [figure(key, value) for key, value in zip(UPRIGHT, found, strict=True)]


def by_criterion(results: Results, regime: str, trim: float) -> Table:
    """Without the least GM, which a ship's table takes from the transverse metacentre."""
    table = limits.by_criterion(results, regime, trim)
    at = table.columns.index(column("gm_min"))
    rows = [Row([*row.cells[:at], *row.cells[at + 1 :]]) for row in table.rows]
    return replace(table, columns=[*table.columns[:at], *table.columns[at + 1 :]], rows=rows)


def levers(results: Results, mode: ModeResult) -> Table:
    own = report(results)
    shown = [number for number, heel in enumerate(own.heels) if heel]
    rows = [
        Row(
            [
                keel_draught(results, row.draught),
                figure(terms.AZIMUTH, each.azimuth),
                figure(terms.KM, each.km),
                *(figure("kn", each.kn[number]) for number in shown),
                figure(terms.FLOODING, each.flooding_angle),
                opening_number(results, each.opening),
            ]
        )
        for row in sorted(own.form, key=lambda row: row.draught)
        if row.mode == mode.id
        for each in row.toward
    ]
    group = phrase("KN at the angle of inclination")
    heads = columns("keel_draught", terms.AZIMUTH, terms.KM)
    heads += [Column(terms.degrees(own.heels[n]), unit_of("kn"), group=group) for n in shown]
    heads += [column(terms.FLOODING), Column(phrase("No."))]
    title = phrase("Levers of form and angles of down-flooding, by azimuth")
    caption = vocabulary.listed([title, mode.title], ": ")
    heights = sorted({round(row.kg, 2) for row in own.form if row.mode == mode.id})
    ends = vocabulary.listed([Figure(e, 2) for e in dict.fromkeys(heights[:1] + heights[-1:])], "–")
    note = phrase("She was free to turn across each azimuth, with a KG of {height} m.", height=ends)
    return Table(f"form:{mode.id}", caption, heads, rows, "lines", [note] * bool(heights))


def sequence_start(results: Results, sequence: SequenceResult) -> Words:
    case = next((each for each in results.cases if each.id == sequence.start), None)
    return case_number(results, case) if case else sequence.start


def _level(results: Results, tank: str, filling: float) -> float:
    """Which is what her crew can measure."""
    volumes, levels = zip(
        *((r.volume, r.level) for r in results.tanks if r.tank == tank), strict=True
    )
    return float(np.interp(filling / 100 * volumes[-1], volumes, levels))


def _worked(results: Results, stage: Stage, *, twice: bool) -> Words:
    """`twice`: its step shows two moments, each the worst by another criterion."""
    if stage.between:
        return phrase("— a moment within it") if twice else phrase("— its worst moment")
    if not stage.step:
        return phrase("At the start")
    alike: dict[tuple[float, float], list[str]] = {}
    for key, filling in sorted(stage.tanks.items()):
        held = round(filling, 1), round(_level(results, key, filling), 2)
        alike.setdefault(held, []).append(key)
    parts = [
        Phrase(
            "{tanks}: {filling}\u00a0%\u00a0({level})",
            {"tanks": ", ".join(keys), "filling": Figure(filling, 1), "level": Figure(level, 2)},
        )
        for (filling, level), keys in sorted(alike.items())
    ]
    return vocabulary.listed(parts, "; ")


def _outcome(results: Results, stage: Stage) -> Words:
    numbers = [number for name in stage.unmet if (number := criterion_number(results, name))]
    outcome = vocabulary.OUTCOMES[stage.complies]
    return vocabulary.listed([outcome, vocabulary.listed(numbers)], ": ") if numbers else outcome


def sequence(results: Results, own: SequenceResult) -> Table:
    """Each step, and under it its worst moment."""
    rows = []
    for stage in sorted(own.stages, key=lambda stage: (stage.step, stage.between)):
        named = stage.step and not stage.between
        twice = sum(each.between and each.step == stage.step for each in own.stages) > 1
        cells: list[Cell] = [Figure(stage.step, 0) if named else ""]
        cells.append(_worked(results, stage, twice=twice))
        cells.append((Figure(stage.minutes, 0) if stage.minutes else None) if named else "")
        cells += [figure("displacement", stage.ballast), keel_draught(results, stage.draught)]
        cells += [Figure(stage.trim, 2), *figures(stage, ["heel", "kg_corrected", "gm"])]
        cells += [figure(terms.RATIO, stage.ratio), _outcome(results, stage)]
        rows.append(Row(cells, "" if stage.complies else "failed"))
    if own.minutes:
        rows.append(Row(["", phrase("Total"), Figure(own.minutes, 0), *[""] * 8], "total"))
    heads = [Column(phrase("No."), width=0.6), words(phrase("Tanks, and what they then hold"), 4.9)]
    heads += [Column(phrase("Time"), UNITS["min"], width=1.3)]
    heads += [Column(phrase("Ballast"), UNITS["t"], width=1.3)]
    heads += [column("keel_draught"), column("trim", 0.8), column("heel", 0.8)]
    heads += [column("kg_corrected"), column(terms.LEAST_GM), column(terms.RATIO, 0.8)]
    heads.append(words(phrase("Criteria"), 2.6))
    note = phrase("Each filling is in per cent of capacity, with its level in metres in brackets.")
    return Table(f"sequence:{own.id}", own.name, heads, rows, notes=[note])
