"""The draughts at which her waterplane jumps, as at the top of a pontoon."""

import numpy as np

from booklet.geometry.solid import Solid
from booklet.statics.form import Form

BESIDE = 0.01  # m: so far below and above a flat, she has the waterplane of each side of it
JUMP = 0.01  # of the waterplane


def flats(form: Form, solid: Solid | None, low: float, high: float) -> list[float]:
    if solid is None:
        return []
    heights = solid.triangles[:, :, 2]
    level = np.unique(heights[np.ptp(heights, axis=1) < 1e-6, 0].round(4)).tolist()
    found = []
    for height in (each for each in level if low - BESIDE < each < high + BESIDE):
        below, above = form.at_draughts([height - 1e-3, height + 1e-3], 0.0)
        if abs(below.waterplane_area - above.waterplane_area) > JUMP * below.waterplane_area:
            found.append(float(height))
    return found
