"""Weights, and whole loading cases, from a table."""

from yaml import MappingNode, Node

from booklet.vessel.cells import Spoiled
from booklet.vessel.limits import MOST_OF
from booklet.vessel.row_nodes import RowNodes, scalar_node, without_captions
from booklet.vessel.spelling import words
from booklet.vessel.terms import chosen
from booklet.vessel.totals import without_totals
from booklet.vessel.wording import quoted

_CASE_NAMES = ("case_name", "case_name_ru", "case_name_en")
_OF_ITEM = ("mass", "lcg", "frame", "tcg", "vcg", "fsm", "hold", "z_min", "z_max", "breadth")


def weights(rows: list[RowNodes]) -> list[Node]:
    return _items(without_captions(without_totals(rows, "mass")))


def _items(rows: list[RowNodes]) -> list[Node]:
    items: list[Node] = []
    for row in rows:
        if chosen(row.label, ("lightship",)):
            row.warn("the light ship is taken from `lightship`, so this row was left out")
        elif not _is_nothing(row):
            items.append(_item(row))
    return items


def _is_nothing(row: RowNodes) -> bool:
    """A form has a row for each tank, and an empty one has no centre."""
    empty = row.value("mass") == 0 and (not row.has("fsm") or row.value("fsm") == 0)
    return empty and row.value("vcg") is None


def _item(row: RowNodes) -> Node:
    outline = None
    if row.has("z_min", "z_max"):
        aft, fore, low, high = row.limits("z_min", "z_max")
        corners = ((aft, low), (fore, low), (fore, high), (aft, high))
        outline = row.sequence(map(row.sequence, corners), "z_min", "z_max")
    return row.mapping(
        {
            **row.identity(),
            "mass": row.needed("mass", row.figure("mass")),
            "lcg": row.needed("lcg", row.abscissa("lcg")),
            "tcg": row.figure("tcg"),
            "vcg": row.needed("vcg", row.figure("vcg")),
            "fsm": row.figure("fsm"),
            "hold": row.identifier("hold"),
            "outline": outline,
            "breadth": row.figure("breadth"),
        }
    )


def cases(rows: list[RowNodes]) -> list[Node]:
    """A row that names no case belongs to the one above."""
    by_case: dict[str, list[RowNodes]] = {}
    spellings: dict[tuple[str, ...], str] = {}
    starts: set[int] = set()
    naming = ("case",) if "case" in rows[0].columns else _CASE_NAMES
    current = ""
    for row in rows:
        named = next(filter(None, (row[name] for name in naming)), current)
        if not named:
            row.columns.refuse(row.row, naming[0], "the row belongs to no case: name one here")
            return []
        if named != current:
            first = spellings.setdefault(tuple(map(str.casefold, words(named))), named)
            if first != named:  # or half of a case's load would make a case of its own
                message = (
                    f"{quoted(named)} is nearly {quoted(first)}, of line {by_case[first][0].line}: "
                    "write them alike, or tell them apart"
                )
                row.columns.refuse(row.row, naming[0], message)
            starts.add(row.line)
        current = named
        by_case.setdefault(named, []).append(row)
        if len(by_case) > MOST_OF["cases"]:
            message = f"there are too many cases, and the limit is {MOST_OF['cases']}: keep fewer"
            row.columns.refuse(row.row, naming[0], message)
            return []
    kept = set(without_totals(rows, "mass", starts))
    return [_case(own, [row for row in own if row in kept]) for own in by_case.values()]


def _case(all_rows: list[RowNodes], rows: list[RowNodes]) -> Node:
    first = all_rows[0]

    def giving(*names: str) -> RowNodes:
        given = [row for row in all_rows if row.has(*names)] or [first]
        for row in given[1:]:
            for name in names:
                if row[name] not in ("", given[0][name]):
                    message = (
                        f"{quoted(row[name])} differs from line {given[0].line}, of the same "
                        "case: give it once, or give this row its own `case`"
                    )
                    row.columns.refuse(row.row, name, message)
        return given[0]

    filled = [row for row in rows if row.has("tank", "filling")]
    for row in [row for row in filled if row.has(*_OF_ITEM)][:1]:
        row.warn("a tank's mass and centre follow from its filling: those given here were not read")
    items = _items(
        without_captions(
            row
            for row in rows
            if not row.has("tank", "filling") and (row.has(*_OF_ITEM) or row.label)
        )
    )
    fillings = []
    for row in filled:
        tank = row.needed("tank", row.identifier("tank"))
        if isinstance(tank.value, Spoiled):
            row.columns.refuse(row.row, "tank", tank.value.complaint)
        filling = row.needed("filling", row.per_cent("filling"))
        fillings.append((scalar_node(tank.value, row.mark("tank", "filling")), filling))
    if not (items or fillings or any(row.has("purpose", "iced", "remark") for row in all_rows)):
        first.warn("this case has no item and no filling: give them, or remove the row")
    mark = first.mark()
    return first.mapping(
        {
            "id": first.identifier("case"),
            "name": giving(*_CASE_NAMES).words("case_name"),
            "purpose": giving("purpose").text("purpose"),
            "iced": giving("iced").truth("iced"),
            "remark": giving("remark").text("remark"),
            "items": first.sequence(items) if items else None,
            "tanks": MappingNode("", fillings, mark, mark) if fillings else None,
        }
    )
