"""The keys for 3.12: ships of river-sea navigation."""

from typing import Literal

from booklet.vessel.kinds.dry_cargo import StowageFactor
from booklet.vessel.sections import Section

ParagraphId = Literal[
    "river-sea.bridge",
    "river-sea.limit",
    "river-sea.waves",
    "river-sea.heavy-cargo",
    "river-sea.raising",
    "river-sea.kg-min",
]


class RiverSea(Section):
    stowage_factor: StowageFactor = 0.35
    """m³/t of the heavy cargo of 3.12.2."""
    holds: tuple[str, ...] | None = None
    """Those that take it. Default: all."""
