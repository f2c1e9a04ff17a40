"""What the rules may ask of a ship's form, whether a solid or something else answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, Protocol

from booklet.geometry.cutting import Array
from booklet.geometry.solid import Point
from booklet.statics.curve import Curve
from booklet.statics.hydrostatics import Hydrostatics, Waterline
from booklet.statics.weights import Weight
from booklet.text import Phrase

Side = Literal["starboard", "port"]
SIDES: tuple[Side, Side] = ("starboard", "port")
SIGN: dict[Side, float] = {"starboard": 1.0, "port": -1.0}
OPPOSITE: dict[Side, Side] = {"starboard": "port", "port": "starboard"}


@dataclass(frozen=True)
class Inlet:
    """One point of an opening."""

    opening: str
    at: Point
    floods_ship: bool
    floods_part: str | None  # a buoyant part that is lost once this point is under water


class Righting(Protocol):
    """The ship heeled toward one side, with heel counted positive that way. An angle is None if
    it is not reached before the curve ends."""

    @property
    def curve(self) -> Curve:
        """GZ from upright on, with no correction for free surfaces."""

    @property
    def opening_angles(self) -> Mapping[str, float | None]: ...

    @property
    def flooding_angle(self) -> float | None:
        """Where water gets into the hull, or into a part without which she founders."""

    @property
    def deck_edge_angle(self) -> float | None: ...

    def immersion_angle(self, points: tuple[Point, ...]) -> float | None:
        """Where the first of these is under water. It needs her lines."""

    def freeboard_angle(self, freeboard: float) -> float | None:
        """Where only this much of her side is left dry below the deck edge. It needs her lines."""


class Heeling(Protocol):
    """One displacement, heeled free to trim."""

    @property
    def openings_known(self) -> bool: ...

    @property
    def deck_edge_known(self) -> bool: ...

    @property
    def table_ends(self) -> float | None:
        """The heel beyond which her approved KN says nothing. None if her lines give the levers."""

    def toward(self, side: Side, gravity: Point) -> Righting:
        """G may be anywhere on the vertical through the one that this was made for."""

    def waterline(self, heel: float) -> Waterline:
        """On the centreplane, at this list to starboard."""


class Form(Protocol):
    @property
    def symmetric(self) -> bool:
        """In her buoyancy, her openings and her deck edge alike."""

    @property
    def greatest_displacement(self) -> float:
        """Wholly under water."""

    def trim_range(self) -> tuple[float, float]:
        """Over which her tables hold. Her lines have no limit, nor in the next."""

    def displacement_range(self, trim: float) -> tuple[float, float]: ...

    def waterline(self, draught: float, trim: float) -> Waterline: ...

    def at_draughts(
        self, draughts: Sequence[float], trims: float | Sequence[float]
    ) -> list[Hydrostatics]: ...

    def at_displacements(
        self, displacements: Sequence[float], trim: float
    ) -> list[Hydrostatics]: ...

    def upright(self, weight: Weight) -> Hydrostatics | None:
        """Free to trim and held upright. None if she sinks or stands on end, or is `beyond`."""

    def beyond(self, weight: Weight) -> Phrase | None:
        """Why her approved tables do not cover this weight, if they do not."""

    def heeling(self, weight: Weight, upright: Hydrostatics) -> Heeling: ...

    def cross_curves(
        self, uprights: Sequence[Hydrostatics], heels: Sequence[float], height: float
    ) -> Array:
        """KN by upright position and heel, free to trim with G at `height`: the weaker side's.
        Not a number where she has no equilibrium."""
