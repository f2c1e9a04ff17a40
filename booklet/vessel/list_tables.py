"""The lists of a vessel file that may be written as tables."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from yaml import Node, ScalarNode

from booklet.vessel import compartment_tables, list_columns, load_tables, scalars
from booklet.vessel.cells import is_caption
from booklet.vessel.columns import read_columns, warn_of_unmatched
from booklet.vessel.headings import Column
from booklet.vessel.limits import MOST_IN_ALL, MOST_MEMBERS
from booklet.vessel.report import Report
from booklet.vessel.row_nodes import RowNodes, without_captions
from booklet.vessel.tables import Table
from booklet.vessel.terms import chosen
from booklet.vessel.totals import without_totals
from booklet.vessel.wording import quoted

TABLE_NAME = (
    r"\.([cC][sS][vV]|[tT][sS][vV]|[tT][xX][tT]|([xX][lL][sS][xXmM]?|[oO][dD][sS])( ?#.*)?)$"
)


@dataclass(frozen=True)
class Layout:
    columns: tuple[Column, ...]
    required: tuple[str | tuple[str, ...], ...]
    members: Callable[[list[RowNodes]], list[Node]]
    most: int = MOST_MEMBERS  # rows
    alone: str | None = None  # the column whose cell makes a row of data without any figure


def is_table_name(node: Node) -> bool:
    return isinstance(node, ScalarNode) and bool(re.search(TABLE_NAME, node.value.strip()))


def read_members(name: str, home: str, layout: Layout, report: Report) -> list[Node]:
    """A mistake in the table as a whole is raised. One in a cell is left to the reader."""
    table = Table(report.source.file(name), report.warnings)
    columns = read_columns(
        table, layout.columns, layout.required, most=layout.most, alone=layout.alone
    )
    warn_of_unmatched(columns, layout.columns)
    if not ("mass" in columns or "area" in columns):  # no sum will show whether it is a total
        fewest = min(
            (sum(map(bool, row.cells)) for row in columns.rows if not is_caption(row)), default=0
        )
        for total in columns.totals:
            if sum(map(bool, total.cells)) >= fewest:
                table.warn(
                    total.line, "this row was taken for a total: rename it, if it is not one"
                )
    members = layout.members([RowNodes(columns, row, report, home) for row in columns.rows])
    table.stop_if_refused()
    if not members:
        table.stop(columns.line, "no row of this table belongs in this list: name another table")
    return members


def _openings(rows: list[RowNodes]) -> list[Node]:
    return [_opening(row) for row in without_captions(rows)]


def _opening(row: RowNodes) -> Node:
    point, mirrored, y = row.point(), row.truth("mirrored"), row.value("y")
    if row.has("side") and y is not None:
        side = chosen(row["side"], ("port", "starboard", "centre", "both"))
        if side is None:
            message = f"{quoted(row['side'])} is not a side: write `port`, `starboard` or `both`"
            point[1] = row.mistake("side", message)
        elif (side == "starboard" and y < 0) or (side == "centre" and y):
            message = f"y is {y:g}, which is not on this side: y is positive to starboard"
            point[1] = row.mistake("side", message)
        elif side == "port":
            point[1] = row.node("y", repr(-abs(y)))
        elif side == "both" and mirrored and scalars.denies(mirrored.value):
            message = "its `side` is both, so it is taken on both sides: correct one of them"
            row.warn(message, "mirrored")
            mirrored = row.node("side", "true")
        elif side == "both":
            mirrored = mirrored or row.node("side", "true")
    return row.mapping(
        {
            **row.identity(),
            "at": row.sequence(point, *filter(row.has, ("x", "frame", "y", "z"))),
            "mirrored": mirrored,
            "closure": row.text("closure"),
            "leads_to": row.identifier("leads_to"),
        }
    )


def _ice_surfaces(rows: list[RowNodes]) -> list[Node]:
    def surface(row: RowNodes) -> Node:
        x, _, z = row.point()
        area = row.needed("area", row.figure("area"))
        return row.mapping({**row.identity(), "area": area, "x": x, "y": row.figure("y"), "z": z})

    return [surface(row) for row in without_captions(without_totals(rows, "area"))]


def _points(rows: list[RowNodes]) -> list[Node]:
    return [row.sequence(row.point()) for row in without_captions(rows)]


_NAMED = ("name", "id", "name_ru", "name_en", "no")
_X = ("x", "frame")
_WEIGHT = (_NAMED, "mass", ("lcg", "frame"), "vcg")
_WEIGHTS = Layout(list_columns.WEIGHTS, _WEIGHT, load_tables.weights)

# By the list's key.
LAYOUTS = {
    "tanks": Layout(list_columns.TANKS, (_NAMED, "content", "density"), compartment_tables.tanks),
    "holds": Layout(list_columns.HOLDS, (_NAMED,), compartment_tables.holds),
    "openings": Layout(list_columns.OPENINGS, (_NAMED, _X, "y", "z"), _openings),
    "cases": Layout(
        list_columns.CASES,
        (("case", "case_name", "case_name_ru", "case_name_en"), ("mass", "tank")),
        load_tables.cases,
        MOST_IN_ALL,
        "case",
    ),
    "items": _WEIGHTS,
    "constants": _WEIGHTS,
    "provisions": _WEIGHTS,
    "deck_cargo": _WEIGHTS,
    "solid_ballast": Layout(list_columns.SOLID_BALLAST, _WEIGHT, load_tables.weights),
    "ice_surfaces": Layout(list_columns.ICE_SURFACES, (_NAMED, "area", _X, "z"), _ice_surfaces),
    "deck_edge": Layout(list_columns.DECK_EDGE, (_X, "y", "z"), _points),
}
