"""Tanks and holds from a table, which may list both."""

from collections.abc import Callable, Collection
from typing import get_args

from yaml import Node

from booklet.vessel.row_nodes import Keys, RowNodes, without_captions
from booklet.vessel.schema import Content
from booklet.vessel.terms import chosen
from booklet.vessel.wording import quoted

_SECTION = ("y_min", "y_max", "z_min", "z_max")
_BOX = ("x_aft", "x_fore", "frame_aft", "frame_fore", "frames", *_SECTION)
_OWN = ("content", "density", "permeability", "mirror_of", "calibration")


def tanks(rows: list[RowNodes]) -> list[Node]:
    def keys(row: RowNodes) -> Keys:
        liquid = {"content": row.text("content"), "density": row.figure("density")}
        if not row.has("mirror_of"):
            liquid = {name: row.needed(name, node) for name, node in liquid.items()}
        return liquid | {
            "filling": row.text("filling"),
            "full": row.per_cent("full"),
            "use_order": row.text("use_order"),
        }

    return _compartments(rows, "tank", keys)


def holds(rows: list[RowNodes]) -> list[Node]:
    return _compartments(
        rows, "hold", lambda row: {name: row.figure(name) for name in ("bale", "load", "bulk_mass")}
    )


def _compartments(rows: list[RowNodes], kind: str, keys: Callable[[RowNodes], Keys]) -> list[Node]:
    groups: list[list[RowNodes]] = []
    for row in without_captions(rows):
        if groups and row.has("part") and _continues(row, groups[-1][0]):
            groups[-1].append(row)
        else:
            groups.append([row])
    others = {row["id"] or row.label for row, *_ in groups if _kind(row) not in (kind, None)}
    members: list[Node] = []
    for row, *parts in groups:
        if _is_left_out(row, kind, others):
            continue
        common = {
            "mirror_of": row.identifier("mirror_of"),
            "calibration": row.text("calibration"),
            "permeability": row.figure("permeability"),
        }
        members.append(row.mapping({**row.identity(), **keys(row), **common, **_form(row, parts)}))
    return members


def _continues(row: RowNodes, first: RowNodes) -> bool:
    return row["id"] in ("", first["id"]) and all(row[name] in ("", first[name]) for name in _OWN)


def _kind(row: RowNodes) -> str | None:
    """None if the row does not say."""
    content = chosen(row["content"], (*get_args(Content), "hold", "void"))
    if content == "cargo":
        return "tank" if row.has("density") and not row.is_called("hold", "трюм") else "hold"
    return content if content in ("hold", "void", None) else "tank"


def _is_left_out(row: RowNodes, kind: str, others: Collection[str]) -> bool:
    own = _kind(row)
    if own is None:
        return row.has("mirror_of") and row["mirror_of"] in others
    if own == "void":
        row.warn(f"{quoted(row['content'])} is no tank or hold, so the row was left out", "content")
    elif (own, kind) == ("hold", "tank") and not row.is_called("hold", "трюм"):
        row.warn("this was taken for a hold, and left out: give a tank its density", "density")
    elif (own, kind) == ("tank", "hold") and chosen(row["content"], ("cargo",)):
        row.warn("this was taken for a tank, and left out: a hold has no density", "density")
    return own != kind


def _shape(row: RowNodes) -> dict[str, Node | None]:
    shape = {name: row.text(name) for name in ("mesh", "offsets", "units", "y_positive")}
    if row.has(*_SECTION):
        limits = row.limits(*_SECTION)
        shape["box"] = row.sequence(limits, *filter(row.has, _BOX))
    return shape


def _form(first: RowNodes, parts: list[RowNodes]) -> Keys:
    """One shape, several with their deductions, or only the ends."""
    shape = _shape(first)
    if first.has("part") and chosen(first["part"], ("add",)) is None:
        message = "this row begins a tank or hold: leave `part` empty, or repeat the id above"
        return {"box": first.mistake("part", message)}
    if not first.has("mesh", "offsets", "mirror_of", *_SECTION) and (ends := first.ends()):
        shape["extent"] = first.sequence(ends, *filter(first.has, _BOX))
    added: list[Node] = []
    deducted: list[Node] = []
    for row in parts:
        if part := chosen(row["part"], ("add", "deduct")):
            (added if part == "add" else deducted).append(row.mapping(_shape(row)))
        else:
            message = f"{quoted(row['part'])} is not known here: write `add` or `deduct`"
            added.append(row.mistake("part", message))
    if added:
        shape = {"shapes": first.sequence([first.mapping(_shape(first)), *added])}
    return shape | {"deduct": first.sequence(deducted) if deducted else None}
