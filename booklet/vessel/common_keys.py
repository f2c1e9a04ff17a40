"""Keys that the sections of the ship types share with the rest of the file."""

from typing import Literal

from booklet.vessel.cargo_keys import CargoKeys, CargoKind
from booklet.vessel.sections import Member, Section
from booklet.vessel.values import Abscissa, NotNegative, Number, Outline, Position, Positive

Area = Literal["unrestricted", "R1", "R2", "R2-RSN", "R2-RSN(4,5)", "R3-RSN", "R3"]


class Opening(Member):
    at: Position
    """Its lowest point when the ship heels."""
    mirrored: bool = False
    closure: Literal["open", "weathertight", "watertight"] = "open"
    leads_to: str | None = None
    """A buoyant part that alone would flood (1.4.9.3); a hold, tank or compartment; or `hull`."""


class Item(Member):
    mass: Number
    """A negative mass is a deduction."""
    lcg: Abscissa
    tcg: Number = 0.0
    vcg: Number
    fsm: NotNegative = 0.0
    """Free-surface moment, t·m."""
    outline: Outline | None = None
    """x, z of an item on deck: adds to the case's windage and ice."""
    breadth: Positive | None = None
    """Of an item on deck, for the ice on its top. Default: the ship's."""
    hold: str | None = None
    """The hold that it lies in."""
    cargo: CargoKind | CargoKeys | None = None
    """What it is, for the permeability of that hold."""
    overload: bool | None = None
    """True if the rules leave it out of the deadweight, as they do water soaked up by timber."""


class BridgeView(Section):
    eye: tuple[Abscissa, Number]
    """x and z at the conning position."""
    blind_distance: Positive
    """The most of the sea ahead of the bow that may be hidden."""
    bow: tuple[Abscissa, Number] | None = None
    """x and z of the top of the stem or its bulwark. Default: from her shapes."""
