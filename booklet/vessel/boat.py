"""A boat's file with her shape read: all that her assessment starts from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from booklet.errors import Problem
from booklet.geometry.solid import Solid
from booklet.vessel.model import Enclosures
from booklet.vessel.source import Source

if TYPE_CHECKING:
    from booklet.vessel.kinds.boat import BoatFile, BoatKeys


@dataclass(frozen=True)
class Boat:
    file: BoatFile  # with its masses in kilograms
    source: Source
    hull: Solid | None  # None: measured values stand in for it
    enclosures: Enclosures
    warnings: tuple[Problem, ...] = ()
    # A vessel.yaml that stands alone, and every file that it names: for the PDF to carry.
    model: Mapping[str, bytes] = field(default_factory=dict, repr=False)

    @property
    def keys(self) -> BoatKeys:
        return self.file.boat
