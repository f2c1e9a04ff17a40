"""The table of the approved damage-stability limit."""

from pathlib import Path
from typing import Literal

from booklet.errors import Problem
from booklet.vessel.columns import read_columns
from booklet.vessel.list_columns import DAMAGE_LIMIT
from booklet.vessel.model import DamageLimit
from booklet.vessel.tables import Table

QUANTITIES: tuple[Literal["max_kg", "min_gm"], ...] = ("max_kg", "min_gm")
LARGEST = 100.0  # m: a greater figure is in another unit


def read_damage_limit(path: Path, warnings: list[Problem]) -> DamageLimit:
    table = Table(path, warnings)
    found = read_columns(table, DAMAGE_LIMIT, ["draught"])
    limits = [name for name in QUANTITIES if name in found]
    if not limits:
        table.refuse(found.line, "there is no column of the limit: head it `max_kg` or `min_gm`")
    elif len(limits) > 1:
        table.refuse(found.line, "the headings must name one of `max_kg` and `min_gm`, not both")
    elif len(found.rows) < 2:
        table.stop_if_refused()
        table.refuse(found.line, "the limit is read between draughts: give two rows at least")
    table.stop_if_refused()

    columns: dict[str, list[float]] = {"draught": [], limits[0]: []}
    for row in found.rows:
        for name, figures in columns.items():
            figure = found.number(row, name)
            if figure is None:
                continue
            if not 0 <= figure <= LARGEST:
                message = f"{figure:g} is not between 0 and {LARGEST:g}: give it in metres"
                found.refuse(row, name, message)
                continue
            if name == "draught" and figures and figure <= figures[-1]:
                message = (
                    f"{figure:g} follows {figures[-1]:g}: list the draughts rising, each once; "
                    "for a step, add a millimetre"
                )
                found.refuse(row, name, message)
            figures.append(figure)
    table.stop_if_refused()
    return DamageLimit(limits[0], tuple(columns["draught"]), tuple(columns[limits[0]]))
