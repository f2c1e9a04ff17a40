"""A box of 60 × 20 × 6 m with a crane amidships, checked by Appendix 3."""

import math

from booklet.analysis.case_results import check_result
from tests.rules.section import Section, root
from tests.ships import Box, balancing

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
    return Box(folder, 60.0, 20.0, depth, lifting=CRANE | dict(lifting), **keys)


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


def checked(box, case):
    """Its checks by id, without the search for its allowable KG."""
    survey = box.analysis(case).survey
    condition = survey.conditions[case["id"]]
    found = ((each, each.test(condition)) for each in survey.criteria(condition.loading.situation))
    return {each.id: check_result(each, check) for each, check in found if check}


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
