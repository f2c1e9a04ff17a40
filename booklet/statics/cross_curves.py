"""KN of a solid ship, free to trim, solved at each heel that is asked for."""

from collections.abc import Sequence

import numpy as np

from booklet.geometry.cutting import Array
from booklet.statics.body import Body, seen_from
from booklet.statics.equilibrium import float_free
from booklet.statics.form import Side
from booklet.statics.hydrostatics import Hydrostatics, Waterline

LONG_LAST_STEP = 3e-4  # in float_free: only B is used here
WATCH_STEP = 5.0  # degrees between looks at an opening through which a buoyant part would flood


def cross_curves(
    body: Body,
    side: Side,
    uprights: Sequence[tuple[Hydrostatics, Waterline]],
    heels: Sequence[float],
    height: float,
    solved: dict[float, tuple[Array, Array]],
) -> Array:
    """By upright position and heel. All the displacements are solved at once, heel after heel,
    each from the heel before. A part that has flooded stays lost at every larger heel.

    `solved` keeps the pitch and the centre of flotation at each heel, for the other side to start
    from."""
    volume = np.array([upright.volume for upright, _ in uprights])
    centres = [upright.above_buoyancy(height, waterline.lpp) for upright, waterline in uprights]
    gravity = seen_from(side, np.array(centres))
    pitch = np.array([waterline.pitch for _, waterline in uprights])
    through = np.array([(row.lcf, 0.0, waterline.at(row.lcf)) for row, waterline in uprights])
    points = seen_from(side, body.inlet_points)
    lost: list[frozenset[str]] = [frozenset()] * len(uprights)

    watched = np.arange(0.0, max(heels) if body.breaches(frozenset()) else 0.0, WATCH_STEP)
    levers: dict[float, Array] = {}
    for heel in sorted({*heels, *map(float, watched)}):
        angle = np.radians(heel)
        pitch, through = solved.get(heel, (pitch, through))
        levers[heel] = np.full(len(uprights), np.nan)
        pending = set(range(len(uprights)))
        while pending:
            parts = lost[min(pending)]
            rows = np.array(sorted(row for row in pending if lost[row] == parts))
            pending -= set(rows.tolist())
            solid = body.solid(side, parts)
            levers[heel][rows] = np.nan
            rows = rows[volume[rows] < solid.volume]
            if not len(rows):
                continue
            angles = np.full(len(rows), angle)
            start = pitch[rows], through[rows]
            now = float_free(solid, volume[rows], gravity[rows], angles, *start, LONG_LAST_STEP)
            levers[heel][rows] = now.under(gravity[rows]).lever + height * np.sin(angle)
            afloat = np.isfinite(now.offset)
            pitch[rows[afloat]], through[rows[afloat]] = now.pitch[afloat], now.flotation[afloat]
            for inlet, part in body.breaches(parts):
                for row in rows[now.axes[2] @ points[inlet] < now.offset].tolist():
                    lost[row] |= {part}
                    pending.add(row)
        solved[heel] = pitch.copy(), through.copy()
    return np.column_stack([levers[heel] for heel in heels])
