"""3.10, where it differs: the moment on turning is a passenger ship's, the heels are in 3.10.6, and
no means of inclining in service is asked for. Also renumbered: the centre of a container (3.10.5),
ships of other types (3.10.1, 3.10.4), the wind (3.10.7) and ice (3.10.8)."""

from booklet.quantities import KNOT
from booklet.rules.condition import Condition
from booklet.rules.rs2018 import containers
from booklet.rules.rs2018.containers_heel import Turning


def turning_moment(condition: Condition, speed: float) -> float:
    """(3.10.9), kN·m, for a speed in knots."""
    arm = condition.kg_corrected - condition.upright.draught / 2
    length = condition.loading.waterline_length
    return 0.2 * (KNOT * speed) ** 2 * condition.displacement / length * arm


class ContainersChapter(containers.ContainersChapter):
    turning = Turning(turning_moment, "l_t = 0.2·(0.5144·v)²·(KG_c − d/2) / (9.81·L_wl)", "3.10.10")
    heel_clause = "3.10.6"
    must_measure_gm = False
