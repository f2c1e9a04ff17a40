"""The signs of danger on the operational board, and the reserves that colour them."""

import math
from collections.abc import Sequence

from booklet.document.damage import common
from booklet.document.damage.common import information
from booklet.document.damage.sheet import LEFT, RIGHT, Sheet, box
from booklet.document.vocabulary import listed
from booklet.reports.damage import Graphs
from booklet.results import DamageResult, Outlook, Results
from booklet.text import Figure, Words, phrase


def _found(results: Results, graphs: Graphs, *, tanks: bool) -> list[DamageResult]:
    """In the cases that the board is filled in for."""
    sets = graphs.worst.tank_sets if tanks else [()]
    floods = [(*graphs.compartments, *each) for each in sets]
    tables = results.floodings if information(results).filled_in else ()
    return [row for table in tables for row in table.floodings if row.flood in floods]


def _worst(outlooks: Sequence[Outlook]) -> Outlook | None:
    order: list[Outlook] = ["unsafe", "not evaluated", "doubtful", "safe"]
    return min(outlooks, key=order.index, default=None)


def _box(
    results: Results, graphs: Graphs, kind: str, *, tanks: bool
) -> tuple[Outlook | None, Words]:
    """The colour of a reserve, and its figure."""
    rows = _found(results, graphs, tanks=tanks)
    if not rows:
        always = graphs.always_afloat if kind == "buoyancy" else graphs.always_stable
        return "unsafe" if graphs.lost else "safe" if always else None, ""
    values = [getattr(row, f"{kind}_reserve") for row in rows]
    outlook = _worst([getattr(row, kind) for row in rows])
    if kind == "stability" and any(row.buoyancy == "unsafe" for row in rows):
        return "unsafe", "—"  # 9.5: it means nothing once her deck is under
    if None in values:
        return outlook, "—"
    least = common.RESERVE.rounded(min(values))
    return "unsafe" if least < 0 and outlook == "safe" else outlook, Figure(least, 2)


def draw_signs(sheet: Sheet, results: Results) -> None:
    """An oval for each compartment and a circle for each pair, with their boxes."""
    every = information(results).graphs
    singles, pairs = ([each for each in every if len(each.compartments) == size] for size in (1, 2))
    pitch, keys = (RIGHT - LEFT) / len(singles), [each.compartments[0] for each in singles]
    in_line = all(
        keys.index(b) - keys.index(a) == 1 for a, b in (each.compartments for each in pairs)
    )
    for number, graphs in enumerate(singles):
        _sign(sheet, results, graphs, (LEFT + pitch * (number + 0.5), 156), pitch)
    own = pitch if in_line else (RIGHT - LEFT) / len(pairs)
    for number, graphs in enumerate(pairs):
        place = keys.index(graphs.compartments[1]) if in_line else number + 0.5
        _sign(sheet, results, graphs, (LEFT + own * place, 121), own)
    for top in (156, 121) if pairs else (156,):
        names = (
            phrase("Warning of danger"),
            phrase("Permeability"),
            common.BUOYANCY,
            common.STABILITY,
        )
        for name, below in zip(names, (4.5, 11.7, 19.6, 25.4), strict=True):
            sheet.write(1, top - below, name, LEFT - 2, 5.8, ha="left", va="center", between="\n")


def _sign(
    sheet: Sheet, results: Results, graphs: Graphs, at: tuple[float, float], pitch: float
) -> None:
    (x, top), width = at, min(pitch - 2, 34.0)
    kinds = [(common.ALONE, False), *[(common.WITH_TANKS, True)] * bool(graphs.with_tanks)]
    worst, each_width = [], width / len(kinds)
    for number, (title, tanks) in enumerate(kinds):
        left, own = x - width / 2 + each_width * number, []
        heading = title if each_width > 8 else "+" * tanks
        sheet.write(left + each_width / 2, top - 15.6, heading, each_width - 0.5, 5)
        for kind, below in (("buoyancy", 22.4), ("stability", 28.2)):
            outlook, value = _box(results, graphs, kind, tanks=tanks)
            sheet.painted(box(left, top - below, each_width, 5.4), outlook)
            sheet.write(
                left + each_width / 2,
                top - below + 2.7,
                value,
                each_width - 0.5,
                7.5,
                weight="bold",
            )
            own.append(outlook)
        worst.append(None if None in own else _worst([each for each in own if each]))
    sign: Outlook | None = (
        worst[0] if len(set(worst)) == 1 else None if None in worst else "doubtful"
    )
    wide = width / 2 if len(graphs.compartments) == 1 else min(4.5, width / 2)
    turns = [math.tau * step / 48 for step in range(48)]
    sheet.painted(
        tuple((x + wide * math.cos(a), top - 4.5 + 4.5 * math.sin(a)) for a in turns), sign
    )
    sheet.write(
        x, top - 4.5, "\n".join(graphs.compartments), 1.6 * wide, 7, weight="bold", va="center"
    )
    sheet.painted(box(x - width / 2, top - 14, width, 4.4), None)
    bands = [row.permeability for row in _found(results, graphs, tanks=False)[:1]]
    fixed = {
        each.own.id: each.permeability
        for each in information(results).compartments
        if not each.holds
    }
    values = [band.mean for own in bands for band in own.values()] or [
        fixed[key] for key in graphs.compartments if key in fixed
    ]
    if len(values) == len(graphs.compartments):
        sheet.write(x, top - 11.8, listed([Figure(each, 2) for each in values], "; "), width - 1)
