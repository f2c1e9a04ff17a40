"""Ballast that brings her upright and to an even keel, at a given draught or at the least."""

from collections.abc import Mapping

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.ship import Ship
from booklet.statics.form import Form
from booklet.statics.spaces import pairs
from booklet.statics.weights import Weight, total

ROUNDS = 12
SETTLED = 1e-7  # m, between G and the vertical through B
Fillings = Mapping[str, float]  # per cent, by tank


def ballast_in(ship: Ship, fillings: Fillings) -> list[Weight]:
    """Of those that are ballast tanks."""
    return [
        Weight(
            tank.density * ship.tanks[key].capacity * fillings[key] / 100,
            ship.tanks[key].filled(fillings[key] / 100).centre,
        )
        for key, tank in ship.ballast_tanks.items()
        if fillings.get(key)
    ]


def levelled(
    ship: Ship,
    form: Form,
    dry: Weight,
    draught: float | None,
    least: Fillings | None = None,
    most: Fillings | None = None,
) -> dict[str, float] | None:
    """The filling of every ballast tank, with `dry` all else on board. None if no filling between
    `least` and `most` serves. Mirrored pairs are filled alike if that can be done."""
    tanks = ship.ballast_tanks
    bounds = {
        key: ((least or {}).get(key, 0.0), tank.full if most is None else most.get(key, 0.0))
        for key, tank in tanks.items()
    }
    alone: list[tuple[str, ...]] = [(key,) for key in tanks]
    paired = pairs({key: ship.tanks[key] for key in tanks})
    for groups in [alone] if len(paired) == len(alone) else [paired, alone]:
        if groups and (found := _solved(ship, form, dry, draught, groups, bounds)) is not None:
            return found
    return None


def _solved(
    ship: Ship,
    form: Form,
    dry: Weight,
    draught: float | None,
    groups: list[tuple[str, ...]],
    bounds: Mapping[str, tuple[float, float]],
) -> dict[str, float] | None:
    """A linear programme, whose solution leaves at most three groups slack. The centre of a slack
    tank is not that of the full one, and B moves with her draught, so what is left of the moments
    is carried into the next round."""
    from scipy.optimize import linprog

    limits = [
        (max(bounds[key][0] for key in keys), min(bounds[key][1] for key in keys))
        for keys in groups
    ]
    if any(low > high + 1e-9 for low, high in limits):
        return None
    full = [total(ballast_in(ship, dict.fromkeys(keys, 100.0))) for keys in groups]
    masses = np.array([each.mass for each in full]) / 100
    centres = np.array([each.centre for each in full])
    if draught is not None:
        (upright,) = form.at_draughts([draught], 0.0)
    elif dry.mass < form.greatest_displacement:
        (upright,) = form.at_displacements([dry.mass], 0.0)
    else:
        return None
    buoyancy = np.array([upright.lcb, upright.tcb])
    arms = centres[:, :2] - buoyancy
    rows, wanted = masses * arms.T, dry.mass * (buoyancy - dry.centre[:2])
    if draught is not None:
        rows, wanted = np.vstack([rows, masses]), np.append(wanted, upright.displacement - dry.mass)
    costs = masses * (_preference(centres, arms) if draught is not None else 1.0)
    costs *= 1 + 1e-5 * np.arange(len(groups))  # so that no tie is left to the solver
    for _ in range(ROUNDS):
        solution = linprog(costs, A_eq=rows, b_eq=wanted, bounds=limits, method="highs-ds")
        if solution.x is None:
            return None
        found = {
            key: round(max(float(filling), 0.0), 8) + 0.0
            for keys, filling in zip(groups, solution.x, strict=True)
            for key in keys
        }
        weight = total([dry, *ballast_in(ship, found)])
        if weight.mass >= form.greatest_displacement:
            return None
        if draught is None:
            (upright,) = form.at_displacements([weight.mass], 0.0)
        apart = np.array(weight.centre[:2]) - [upright.lcb, upright.tcb]
        if np.abs(apart).max() < SETTLED:
            return found
        wanted[:2] -= weight.mass * apart
    return found if np.abs(apart).max() < 1e-3 else None


def _preference(centres: Array, arms: Array) -> Array:
    """The lowest tanks first; among those, the nearest, so that the far ones are left to trim."""
    heights = centres[:, 2] - centres[:, 2].min() + 1.0
    return np.asarray(heights + 0.01 * np.hypot(*arms.T))
