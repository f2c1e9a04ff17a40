"""A box of 60 × 20 × 6 m with a crane amidships, checked by Appendix 3."""

import math

from tests.rules.section import Section, root
from tests.ships import Box, balancing, tank

DRAUGHT, HEAD, OUTREACH = 3.0, 30.0, 20.0
MASS = 1.025 * 60 * 20 * DRAUGHT
# Its jib has next to no mass or windage.
CRANE = {
    "pivot": [30, 0, 8],
    "jib": {"mass": 1e-6, "stowed": [30, 0, 8], "area": 1e-6},
    "chart": [{"outreach": OUTREACH, "load": 400, "head": HEAD, "jib": [0, 8]}],
    "heel": 20,
    "load_area": 49,
    "wave_height": 1.0,
    "modes": [{"id": "in", "waters": "sheltered"}, {"id": "out", "waters": "exposed"}],
}
WEATHER = {"wind_speed": 20, "wind_pressure": 400, "duration": 2, "speed": 0, "traffic": "None"}


def barge(folder, lifting=(), depth=6.0, **keys):
    keys["ship"] = {"type": "floating-crane"} | keys.get("ship", {})
    own = {key: value for key, value in (CRANE | dict(lifting)).items() if value is not None}
    return Box(folder, 60.0, 20.0, depth, lifting=own, **keys)


def lift(box, load, kg=8.0, *, counter=0.0, slew=90, waters="sheltered", id="case"):
    """At DRAUGHT and this KG with the load; `counter` is the ballast's moment to port, t·m."""
    angle = math.radians(slew)
    x, y = OUTREACH * math.cos(angle), OUTREACH * math.sin(angle)
    hung = {"mass": load, "lcg": 30 + x, "tcg": y, "vcg": HEAD}
    centre = 30 + load * x / MASS, (load * y - counter) / MASS, kg
    return {
        "id": id,
        "regime": f"lifting-{waters}",
        "hook": {"load": load, "outreach": OUTREACH, "slew": slew},
        "items": [balancing([box.file["lightship"], hung], MASS, centre)],
    }


def loaded(box, load, kg=8.0, counter=0.0):
    """Her section with the load abeam to starboard, and her heel."""
    section = Section(box, DRAUGHT, kg, (load * OUTREACH - counter) / MASS)
    return section, root(section.gz, -20, 20, 24)


def bare(box, load, kg=8.0, counter=0.0):
    """Her section once it is lost, mirrored: heels are positive to port. And where she rests."""
    left = MASS - load
    section = Section(box, DRAUGHT * left / MASS, (MASS * kg - load * HEAD) / left, counter / left)
    return section, root(section.gz, -20, 20, 24)


def vent(section, heel):
    """Mirrored, and under water at this heel."""
    opening = section.opening(heel, 9.0)
    return opening | {"at": [30.0, *opening["at"][1:]]}


# For her tables: a chart of two rows, and a light ship that needs no cargo.
LIGHT = {"mass": 3000, "lcg": 30, "vcg": 5}
CHART = [
    {"outreach": 8, "load": 150, "head": 32, "jib": [0, 8]},
    {"outreach": 24, "load": 120, "head": 20, "jib": [0, 8]},
]
LIMITED = {"method": "limited", "weather": WEATHER, "heel": 9}
ROUND = {"id": "round", "waters": "sheltered"}
SIDE = {"id": "side", "waters": "exposed", "slew": [30, 150], "tanks": {"HP": 100}}
HEELING = tank("HP", "anti-heeling", [20, 40, -10, -9, 0, 5])  # 100 t, 9.5 m to port
FUEL = tank("F", "fuel", [25, 35, -2, 2, 0, 2])


def crane_barge(folder, mode=ROUND, crane=(), **keys):
    own = {"chart": CHART, "heel": 5, "method": "alternative", "modes": [mode]} | dict(crane)
    return barge(folder, own, **{"lightship": LIGHT} | keys)


def hooked(mode, load, outreach, slew):
    hook = {"load": load, "outreach": outreach, "slew": slew}
    regime = f"lifting-{mode['waters']}"
    return {"id": "case", "regime": regime, "tanks": mode.get("tanks", {}), "hook": hook}
