"""The table of the approved damage-stability limit."""

import re
from pathlib import Path
from typing import Literal

from booklet.errors import Problem
from booklet.vessel.model import DamageLimit
from booklet.vessel.tables import Table, filled_width
from booklet.vessel.wording import listed

DRAUGHT = "draught_m"
QUANTITIES: dict[str, Literal["max_kg", "min_gm"]] = {
    "max_kg_m": "max_kg",
    "kg_max_m": "max_kg",
    "allowable_kg_m": "max_kg",
    "min_gm_m": "min_gm",
}
LARGEST = 100.0  # m: a greater figure is in another unit


def read_damage_limit(path: Path, warnings: list[Problem]) -> DamageLimit:
    table = Table(path, warnings)
    header, *rows = table.rows
    names = ["_".join(re.findall(r"[^\W_]+", cell.lower())) for cell in header.cells]
    limits = [name for name in names if name in QUANTITIES]
    if names.count(DRAUGHT) != 1 or len(limits) != 1:
        table.refuse(
            header.line,
            f"the columns are {listed(filter(None, header.cells[:8]))}: the first row must name "
            f"`{DRAUGHT}`, and one of `max_kg_m` and `min_gm_m`",
        )
    elif len(rows) < 2:
        table.refuse(header.line, "the limit is read between draughts: give two rows at least")
    table.stop_if_refused()

    columns: dict[str, list[float]] = {DRAUGHT: [], limits[0]: []}
    for row in rows:
        if not table.is_as_wide(row, filled_width(header)):
            continue
        for name, figures in columns.items():
            figure = table.number(row, names.index(name), name)
            if figure is None:
                continue
            if not 0 <= figure <= LARGEST:
                message = f"{figure:g} is not between 0 and {LARGEST:g}: give it in metres"
                table.refuse(row.line, message, name)
                continue
            if name == DRAUGHT and figures and figure <= figures[-1]:
                message = (
                    f"{figure:g} follows {figures[-1]:g}: list the draughts rising, each once; "
                    "for a step, add a millimetre"
                )
                table.refuse(row.line, message, name)
            figures.append(figure)
    table.stop_if_refused()
    return DamageLimit(QUANTITIES[limits[0]], tuple(columns[DRAUGHT]), tuple(columns[limits[0]]))
