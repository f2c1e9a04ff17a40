"""Inclining tests of a box, simulated by the wall-sided formulas."""

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.ships import Box

LENGTH, BREADTH, DEPTH = 60.0, 10.0, 6.0
PENDULUMS = {"aft": 4.0, "middle": 5.0, "fore": 3.5}
PATTERN = (1, 1, -1, -1, -1, -1, 1, 1)  # out to starboard, back, out to port, back
LIGHT = {"mass": 1200.0, "lcg": 30.0, "tcg": 0.0, "vcg": 3.4}
FROM_READINGS = {"mass": None, "lcg": None, "vcg": None}
SISTER = {"basis": "sister", "sister": {"name": "First", "hull_number": "1"}}
SIDES = pytest.mark.parametrize("share", [0.99, 1.01], ids=["within", "beyond"])
EXEMPT = {"basis": "exempt", "weighing": {"mass": 1200, "lcg": 30}}
AXES = ("lcg", "tcg", "vcg")


def ship(folder, lightship, **keys):
    return Box(folder, LENGTH, BREADTH, DEPTH, summer=4.0, lightship=lightship, **keys)


def verdict(folder, lightship, kg=3.0, **keys):
    """With one case, at 3.5 m and this KG if the light ship is LIGHT."""
    case = ship(folder, LIGHT).loaded(3.5, kg)
    return ship(folder, lightship, **keys).analysis(case).verdict()


def by_id(findings):
    return {each.id: each for each in findings}


def weight(mass, lcg=30.0, tcg=0.0, vcg=3.4, **keys):
    return {"name": "Weight", "mass": mass, "lcg": lcg, "tcg": tcg, "vcg": vcg, **keys}


def moved(forward=0.0, up=0.0):
    """Changes that move her G this far: 30 t, a fortieth of her, go forty times as far."""
    return [weight(-30, 30 - 20 * forward), weight(30, 30 + 20 * forward, vcg=3.4 + 40 * up)]


def decides(found, id, clause, share, limit=None):
    """This trigger, and no other, says whether she is inclined or weighed."""
    trigger = by_id(found.triggers)[id]
    assert trigger.clause == clause
    if limit is not None:
        assert (trigger.value, trigger.limit) == pytest.approx((share * limit, limit))
    assert [each.id for each in found.triggers if not each.passed] == [id] * (share > 1)
    assert found.reinclining_required is (share > 1)


def simulated(light=LIGHT, *, density=1.005, fsm=0.0, surplus=(), missing=(), relocated=()):
    """The readings that this light ship would give."""
    parts = [(1, light), *((1, each) for each in surplus), *((-1, each) for each in missing)]
    mass = sum(sign * part["mass"] for sign, part in parts)
    moment = sum(sign * part["mass"] * np.array([part[a] for a in AXES]) for sign, part in parts)
    moment -= sum(each["mass"] * np.array(each["by"]) for each in relocated)
    lcg, tcg, kg = (moment / mass).tolist()
    draught = mass / (density * LENGTH * BREADTH)

    def kb(slope):
        return draught / 2 + (slope * LENGTH) ** 2 / (24 * draught)

    def astray(slope):
        return LENGTH / 2 + slope * LENGTH**2 / (12 * draught) - slope * (kg - kb(slope)) - lcg

    slope = brentq(astray, -0.1, 0.1, xtol=1e-14)
    bm = BREADTH**2 / (12 * draught)
    gm = kb(slope) + bm - kg - fsm / mass

    def tangent(lever):
        return brentq(lambda t: t * (gm + bm * t**2 / 2) - lever, -0.3, 0.3, xtol=1e-14)

    step = 0.012 * gm * mass / 8  # tonnes, moved 8 m for 0.7° of heel
    heels = [tangent(tcg + steps * step * 8 / mass) for steps in np.cumsum((0, *PATTERN))]
    return {
        "draughts": {"aft": draught - slope * LENGTH / 2, "fore": draught + slope * LENGTH / 2},
        "water_density": density,
        "fsm": fsm,
        "heel": float(np.degrees(np.arctan(heels[0]))),
        "pendulums": PENDULUMS,
        "shifts": [
            shift(step, 8.0 * way, change)
            for way, change in zip(PATTERN, np.diff(heels).tolist(), strict=True)
        ],
        "surplus": list(surplus),
        "missing": list(missing),
        "relocated": list(relocated),
    }


def shift(mass, distance, tangent, pendulums=PENDULUMS):
    deflections = {name: length * tangent for name, length in pendulums.items()}
    return {"mass": mass, "distance": distance, "deflections": deflections}


def with_heights(heights, pendulums=PENDULUMS, **keys):
    """A test at 2 m, level, in fresh water, whose shifts give these GM. She displaces 1200 t."""
    return {
        "draughts": {"aft": 2.0, "fore": 2.0},
        "water_density": 1.0,
        "pendulums": pendulums,
        "shifts": [
            shift(2.0, 8.0 * (-1) ** number, (-1) ** number * 16 / (1200 * gm), pendulums)
            for number, gm in enumerate(heights)
        ],
    } | keys


KM = 2 / 2 + 10**2 / (12 * 2)  # at that waterline
