"""A box of 100 × 20 × 10 m with watertight compartments."""

import math

from scipy.optimize import brentq

from booklet.analysis.damage.information import DamageAnalysis
from tests.ships import Box

L, B, D = 100.0, 20.0, 10.0


def compartment(id, x, y=(-10, 10), z=(0, D), **keys):
    return {"id": id, "box": [*x, *y, *z], **keys}


MIDDLE = compartment("M", (40, 60), permeability=0.9)
WING = compartment("W", (30, 70), (6, 10), permeability=1.0)


def flood(folder, compartments, *ids, draught=4.0, kg=7.0, case=None, **keys):
    """Of all the compartments, if no ids are given."""
    box = Box(folder, compartments=compartments, **keys)
    analysis = DamageAnalysis(box.analysis(box.loaded(draught, kg) | (case or {})))
    return analysis.one("case", ids or [each["id"] for each in compartments])


def middle(draught, kg, lost=0.9 * 20):
    """Her draught and GM with so many metres of her length gone amidships."""
    after = draught * L / (L - lost)
    return after, after / 2 + B**2 / (12 * after) - kg


class Wing:
    """Closed forms with WING flooded, while her sides are walls."""

    def __init__(self, draught, kg):
        area, volume = L * B - 40 * 4, L * B * draught
        self.centre = -40 * 4 * 8 / area  # of the waterplane, and of buoyancy
        inertia = L * B**3 / 12 - 40 * 4**3 / 12 - 40 * 4 * 8**2 - area * self.centre**2
        self.upright, self.bm = volume / area, inertia / volume
        self.gm = self.upright / 2 + self.bm - kg

    def gz(self, heel):
        angle = math.radians(heel)
        wall = math.sin(angle) * (self.gm + self.bm * math.tan(angle) ** 2 / 2)
        return wall + self.centre * math.cos(angle)

    @property
    def heel(self):
        return brentq(self.gz, 0.1, 45)

    def water(self, y, heel):
        """The z of the waterline."""
        return self.upright + (y - self.centre) * math.tan(math.radians(heel))
