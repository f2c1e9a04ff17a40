"""The tables that need no rule book: hydrostatics, cross-curves, tanks and holds."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict

import numpy as np

from booklet.analysis import grids
from booklet.errors import InputError, Problem
from booklet.results import (
    BuoyantResult,
    CrossCurvePoint,
    FreeSurfaceRow,
    Hydrostatics,
    LevelRow,
    SpaceResult,
)
from booklet.rules.ship import Ship
from booklet.statics.form import SIDES, Form
from booklet.statics.spaces import LEVEL_STEP, AnySpace
from booklet.vessel.schema import Hold, Tank


def floats_at(row: Hydrostatics) -> bool:
    return row.volume > 0 and row.waterplane_area > 0


def hydrostatics(ship: Ship, trim: float, draughts: Sequence[float] = ()) -> list[Hydrostatics]:
    """At the booklet's own draughts if none are given."""
    refuse_trim(ship, trim)
    if not draughts:
        return list(filter(floats_at, ship.form.at_draughts(grids.draughts(ship, trim), trim)))
    rows = ship.form.at_draughts(draughts, trim)
    if missed := [Problem(_no_waterline(ship, row)) for row in rows if not floats_at(row)]:
        raise InputError(missed)
    return rows


def _no_waterline(ship: Ship, row: Hydrostatics) -> str:
    table, envelope = ship.vessel.tables.hydrostatics, ship.vessel.envelope
    if table:
        cause, (low, high) = "outside her approved table", table.span("draught", row.trim)
    else:
        assert envelope
        cause = f"wholly {'under water' if row.volume > 0 else 'out of the water'}"
        low, high = envelope.low[2], envelope.high[2]
    return (
        f"at a draught of {row.draught:g} m she is {cause}. "
        f"Give a draught between {low:.3f} and {high:.3f} m"
    )


def refuse_trim(ship: Ship, trim: float) -> None:
    least, greatest = ship.form.trim_range()
    if not least <= trim <= greatest:
        raise InputError(
            f"a trim of {trim:g} m is outside her approved tables. "
            f"Give one from {least:g} to {greatest:g} m"
        )


def at_displacements(ship: Ship, displacements: Sequence[float], trim: float) -> list[Hydrostatics]:
    refuse_trim(ship, trim)
    greatest, (light, heavy) = ship.form.greatest_displacement, ship.form.displacement_range(trim)
    problems = []
    for displacement in displacements:
        if displacement > 0 and not light <= displacement <= heavy:
            problems.append(
                f"a displacement of {displacement:g} t is outside her approved tables. "
                f"Give one from {light:.1f} to {heavy:.1f} t"
            )
        elif not 0 < displacement < greatest:
            sunk = f" and below {greatest:.1f} t, which she displaces when wholly under water"
            problems.append(
                f"she does not float at a displacement of {displacement:g} t. Give one above 0"
                + (sunk if math.isfinite(greatest) else "")
            )
    if problems:
        raise InputError(map(Problem, problems))
    return ship.form.at_displacements(displacements, trim)


def cross_curves(
    ship: Ship,
    trim: float,
    displacements: Sequence[float] = (),
    heels: Sequence[float] = (),
    form: Form | None = None,
) -> list[CrossCurvePoint]:
    """1.4.2.1: free to trim, with G over the upright B at the height of the summer draught."""
    displacements, heels = (
        displacements or grids.displacements(ship, trim),
        heels or grids.heels(ship),
    )
    uprights = at_displacements(ship, displacements, trim)
    height = ship.dimensions.summer_draught
    levers = (
        (form or ship.form).cross_curves(uprights, [abs(heel) for heel in heels], height).tolist()
    )
    return [
        CrossCurvePoint(
            displacement,
            upright.draught,
            trim,
            heel,
            (kn if heel >= 0 else -kn) if math.isfinite(kn) else None,
        )
        for displacement, upright, row in zip(displacements, uprights, levers, strict=True)
        for heel, kn in zip(heels, row, strict=True)
    ]


def draught_grid(
    ship: Ship, light: Hydrostatics | None, trims: Sequence[float]
) -> list[Hydrostatics]:
    light = light or ship.form.at_displacements(grids.displacement_range(ship, 0.0), 0.0)[0]
    least, greatest = ship.form.trim_range()
    waterlines = [
        each for each in grids.fore_and_aft(ship, light, trims) if least <= each[1] <= greatest
    ]
    rows = ship.form.at_draughts([each[0] for each in waterlines], [each[1] for each in waterlines])
    return list(filter(floats_at, rows))


def levels(spaces: Mapping[str, AnySpace], keys: Iterable[str] | None = None) -> list[LevelRow]:
    return [
        LevelRow(key, **asdict(sounding))
        for key in (spaces if keys is None else keys)
        for sounding in spaces[key].table(LEVEL_STEP)
    ]


def buoyant_parts(ship: Ship) -> list[BuoyantResult]:
    return [
        BuoyantResult(
            each.part.key, each.part.title, each.solid is not None, each.confines, each.reason
        )
        for each in ship.parts
    ]


def spaces(ship: Ship) -> list[SpaceResult]:
    def row(member: Hold | Tank, space: AnySpace) -> SpaceResult:
        tank = member if isinstance(member, Tank) else None
        lcg, tcg, vcg = space.centre
        return SpaceResult(
            id=member.key,
            name=member.title,
            content=tank.content if tank else None,
            density=tank.density if tank else None,
            capacity=space.capacity,
            lcg=lcg,
            tcg=tcg,
            vcg=vcg,
            x_aft=space.extent[0] if space.extent else None,
            x_fore=space.extent[1] if space.extent else None,
        )

    holds = [row(hold, ship.holds[hold.key]) for hold in ship.file.holds]
    return holds + [row(tank, ship.tanks[tank.key]) for tank in ship.file.tanks]


def free_surfaces(ship: Ship) -> list[FreeSurfaceRow]:
    liquids, heels = ship.liquids, grids.HEELS[1:]
    combination = {surface.tank.key for surface in liquids.combination}
    rows = []
    for tank in ship.file.tanks:
        surface = liquids.at_worst_level(tank.key)
        moments = np.max([surface.heeling_moments(s, np.array(heels))[0] for s in SIDES], axis=0)
        rows.append(
            FreeSurfaceRow(
                tank=tank.key,
                variable=tank.variable,
                in_combination=tank.key in combination,
                ignored=tank.key in liquids.ignored,
                inertia=surface.space.widest.inertia,
                moment=surface.moment,
                heeling_moments=tuple(zip(heels, moments.tolist(), strict=True)),
            )
        )
    return rows
