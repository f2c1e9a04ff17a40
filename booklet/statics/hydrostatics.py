"""The upright ship at a waterline."""

import math
from dataclasses import dataclass

from booklet.geometry.solid import Point
from booklet.vessel.schema import Dimensions


@dataclass(frozen=True)
class Waterline:
    """On the centreplane. The draught is moulded, amidships; trim is negative by the stern."""

    draught: float
    trim: float
    midship: float
    lpp: float

    @classmethod
    def level(cls, dimensions: Dimensions) -> "Waterline":
        """Along the baseline."""
        return cls(0.0, 0.0, dimensions.x_ap + dimensions.lpp / 2, dimensions.lpp)

    def of_plane(self, heel: float, pitch: float, offset: float) -> "Waterline":
        """In the same axes, that of a position as `Floating` holds it."""
        draught = offset / math.cos(pitch) + math.tan(pitch) * self.midship
        trim = math.tan(pitch) * self.lpp
        return Waterline(draught / math.cos(heel), trim / math.cos(heel), self.midship, self.lpp)

    def at(self, x: float) -> float:
        return self.draught + self.trim * (x - self.midship) / self.lpp

    @property
    def aft(self) -> float:
        return self.draught - self.trim / 2

    @property
    def fore(self) -> float:
        return self.draught + self.trim / 2

    @property
    def pitch(self) -> float:
        return math.atan2(self.trim, self.lpp)


@dataclass(frozen=True)
class Hydrostatics:
    """Centres and metacentres are in the ship's axes. The waterplane is as seen along her z axis,
    so that `tpc` is the tonnes for a centimetre of draught at any trim."""

    draught: float
    trim: float
    volume: float
    displacement: float
    lcb: float
    tcb: float
    kb: float
    lcf: float
    waterplane_area: float
    kmt: float
    kml: float
    tpc: float
    mct: float  # t·m for a centimetre of trim, with the longitudinal BM for GM

    def above_buoyancy(self, height: float, lpp: float) -> Point:
        """The point at this z on the vertical through B: a G there leaves her as she floats."""
        return self.lcb - (height - self.kb) * self.trim / lpp, self.tcb, height
