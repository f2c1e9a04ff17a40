"""A vessel file with its shapes read: all that the calculation starts from."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from booklet.errors import Problem
from booklet.geometry.solid import Solid
from booklet.vessel.approved.tabulated import Approved
from booklet.vessel.schema import VesselFile
from booklet.vessel.source import KeyPath as KeyPath
from booklet.vessel.source import Source


@dataclass(frozen=True)
class DamageLimit:
    """The approved damage-stability limit, by rising moulded draught."""

    quantity: Literal["max_kg", "min_gm"]
    draughts: tuple[float, ...]
    values: tuple[float, ...]


@dataclass(frozen=True)
class Enclosure:
    """A file that goes into the booklet as it is."""

    media_type: str
    base64: str
    landscape: tuple[bool, ...]  # for each of its pages


@dataclass(frozen=True)
class Enclosures:
    """All that the document reads besides the results, so that rendering opens no file."""

    files: dict[str, Enclosure]  # by the name that the vessel file gives
    templates: dict[str, str]


@dataclass(frozen=True)
class Vessel:
    """Solids are in metres and the ship's axes, under their members' keys, in the file's order."""

    file: VesselFile
    source: Source
    hull: Solid | None  # None: she has no lines, and `tables` stand in for them
    buoyant: Mapping[str, Solid]
    envelope: Solid | None  # the hull united with every buoyant part, whether it counts or not
    tanks: Mapping[str, Solid]  # those that have a shape, cut to the inside of the envelope
    holds: Mapping[str, Solid]  # likewise
    wells: Mapping[str, Solid]  # cut to the outside of it
    tables: Approved
    damage_limit: DamageLimit | None
    enclosures: Enclosures
    compartments: Mapping[str, Solid] = field(default_factory=dict)  # cut as the tanks are
    # Those of `hull.shapes`, less the wells. They may overlap: see `bodies.own_parts`.
    bodies: Mapping[str, Solid] = field(default_factory=dict)
    warnings: tuple[Problem, ...] = ()
    # A vessel.yaml that stands alone, and every file that it names: for the PDF to carry.
    model: Mapping[str, bytes] = field(default_factory=dict, repr=False)

    @property
    def floats_by_tables(self) -> bool:
        """Then nothing can be added to her form or taken from it, as her lines would allow."""
        return self.hull is None or self.tables.has_form
