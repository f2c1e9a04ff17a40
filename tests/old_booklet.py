"""The approved tables of a 100 × 20 × 10 m box, from closed forms and plane geometry."""

import math
from functools import cache

from tests.rules.section import filled, rectangle
from tests.ships import SEA, Box

DRAUGHTS = [2 + step / 2 for step in range(14)]  # to 8.5 m
HEELS = (5, 10, 15, 20, 30, 40, 50, 60)


def displacement(draught):
    return SEA * 2000 * draught


@cache
def kn(draught, heel):
    return filled([rectangle(-10, 10, 0, 10)], 20 * draught, heel)[1]


def hydrostatics(trims=(0,), draughts=DRAUGHTS):
    rows = [["trim_m", "draught_m", "displacement_t", "lcb_m", "kb_m", "lcf_m", "kmt_m", "mct"]]
    for t in trims:
        for d in draughts:
            kb, mct = d / 2 + t * t / (24 * d), SEA * 20 * 100**2 / 1200
            rows.append(
                [t, d, displacement(d), 50 + 100 * t / (12 * d), kb, 50, kb + 400 / (12 * d), mct]
            )
    return rows


def kn_listed(heels=HEELS, draughts=DRAUGHTS):
    rows = [[displacement(d), heel, kn(d, heel)] for d in draughts for heel in heels]
    return [["displacement_t", "heel_deg", "kn_m"], *rows]


def kn_grid(heels=HEELS, draughts=DRAUGHTS):
    rows = [[d, *(kn(d, heel) for heel in heels)] for d in draughts]
    return [["draught_m", *(f"{heel}°" for heel in heels)], *rows]


def windage(draughts=DRAUGHTS):
    rows = [[d, 100 * (10 - d), (10 + d) / 2] for d in draughts]
    return [["draught_m", "windage_area_m2", "windage_centre_z_m"], *rows]


def angles(name, angle, draughts=DRAUGHTS):
    return [["draught_m", f"{name}_deg"], *([d, angle(d)] for d in draughts)]


def deck_edge(draught):
    """While her bilge stays under water; in any case it only limits the steady heel."""
    return math.degrees(math.atan((10 - draught) / 10))


def write_table(folder, name, rows):
    def cell(value):
        return f"{value:.9g}" if isinstance(value, float) else str(value)

    (folder / name).write_text("".join(",".join(map(cell, row)) + "\n" for row in rows), "utf-8")
    return name


def tabulated(folder, *, lines=False, only=None, settings=None, keys=None, **tables):
    """A Box with every table, or `only` those named. A table given as None is left out."""
    usual = {
        "hydrostatics": hydrostatics(),
        "kn": kn_listed(),
        "windage": windage(),
        "flooding_angle": angles("flooding_angle", lambda d: 90 - 4 * d),
        "deck_edge_angle": angles("deck_edge_angle", deck_edge),
    }
    chosen = {name: usual[name] for name in only or usual} | tables
    files = {name: write_table(folder, f"{name}.csv", r) for name, r in chosen.items() if r}
    own = {"tables": files | (settings or {}), "lightship": {"mass": displacement(2)}}
    own |= {} if lines else {"hull": None, "openings": None}
    return Box(folder, **own | (keys or {}))
