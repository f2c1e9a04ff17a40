"""A box of 60 × 20 × 6 m with a crane amidships, whose jib has next to no mass or windage."""

import math

from tests.rules.section import Section, root
from tests.rules.working_ships import reported
from tests.ships import Box, balancing

G = 9.81
LENGTH, BREADTH, DEPTH, HEAD, OUTREACH = 60.0, 20.0, 6.0, 30.0, 20.0
CRANE = {"wind_force": 6, "sea_state": 0, "ropes": [], "damping": []}
LIFTING = {
    "pivot": [30, 0, 8],
    "jib": {"mass": 1e-6, "stowed": [30, 0, 8], "area": 1e-6},
    "chart": [{"outreach": OUTREACH, "load": 400, "head": HEAD, "jib": [0, 8]}],
    "heel": 20,
    "load_area": 50,
    "modes": [{"id": "all", "waters": "sheltered"}],
}


def barge(folder, crane=None, depth=DEPTH, **keys):
    keys = {"ship": {}, "lifting": {}} | keys
    keys["ship"] = {"type": "floating-crane"} | keys["ship"]
    keys["lifting"] = LIFTING | keys["lifting"]
    own = {key: value for key, value in (CRANE | (crane or {})).items() if value is not None}
    return Box(folder, LENGTH, BREADTH, depth, floating_crane=own, **keys)


def lifting(box, draught, kg, load, tcg=None, slew=90, id="case"):
    """A case with this draught and this G with the load on the hook."""
    mass, y = box.displacement(draught), OUTREACH * math.sin(math.radians(slew))
    hung = {"mass": load, "lcg": 30, "tcg": y, "vcg": HEAD}
    centre = 30, load * y / mass if tcg is None else tcg, kg
    return {
        "id": id,
        "regime": "lifting-sheltered",
        "hook": {"load": load, "outreach": OUTREACH, "slew": slew},
        "items": [balancing([box.file["lightship"], hung], mass, centre)],
    }


def wind(box, case):
    """Its row of the report."""
    return reported("crane", box, case).by_case[case["id"]]


class Worked(Section):
    """Its curve to starboard, by plane geometry."""

    def __init__(self, box, draught, kg, tcg=0.0):
        super().__init__(box, draught, kg, tcg)
        self.top = root(lambda heel: self.gz(heel + 0.01) - self.gz(heel - 0.01), 3, 45, 18)
        self.rest = root(self.gz, -20, self.top, 22) if tcg else 0.0
        self.vanishing = root(self.gz, self.top, 89, 22)

    def mean(self, start, end):
        return self.under_curve(start, end) / math.radians(end - start)

    def capsizing(self, start):
        """Where the curve falls through its own mean."""
        ends = self.top, self.vanishing
        return self.gz(root(lambda heel: self.gz(heel) - self.mean(start, heel), *ends, 22))
