"""Draw the lines of the fictitious coaster: hull.csv, forecastle.csv and poop.csv.

Run `python scripts/coaster_lines.py`. Metres; x from the aft perpendicular, z from the baseline.
Every station of a table has the same number of points.
"""

from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

FOLDER = Path(__file__).resolve().parent.parent / "vessels" / "coaster"

LPP, HALF_BREADTH, DEPTH, DRAUGHT = 82.2, 6.7, 7.2, 5.3
BILGE, CAMBER, TIER = 1.3, 0.2, 2.4  # bilge radius; camber amidships; height of a superstructure
TRANSOM, STERNPOST, RUN, ENTRANCE = -2.4, 3.0, 28.2, 55.8  # parallel from RUN to ENTRANCE
POOP_FRONT, FORECASTLE_BACK = 15.6, 72.6
SIDING = 0.08  # half-breadth of the stem

STATIONS = [
    *(TRANSOM, -0.9, 0.6, 2.4, STERNPOST, 4.8, 6.6, 8.4, 10.8, 13.2, POOP_FRONT, 18.0, 21.0, 24.0),
    *(RUN, ENTRANCE, 60.6, 64.2, 67.2, 70.2, FORECASTLE_BACK, 75.0, 76.8, 78.0, 79.2, 80.1),
    *(81.0, 81.6, LPP, 82.7, 83.15),
]
STEM_HEAD = [83.6, 84.1, 84.6]  # stations of the forecastle that overhang the hull

# Where the points of a station lie: across the bottom, round the bilge, and up the side.
BOTTOM = np.array([0.0, 0.1, 0.22, 0.34, 0.48, 0.68, 1.0])
SKEG = np.array([1.0, 1.0, 0.86, 0.52, 0.24, 0.07, 0.0])  # its share of the full depth at each
TURN = np.radians(np.linspace(0, 90, 7))
SIDE = np.array([0.28, 0.6, 0.94, 1.0])


def ramp(x: ArrayLike, start: float, end: float) -> Array:
    """0 up to `start`, rising evenly to 1 at `end`."""
    return np.clip((np.asarray(x) - start) / (end - start), 0.0, 1.0)


def deck(x: float) -> float:
    """Height of the upper deck at the side: level amidships, with a parabolic sheer at the ends."""
    return float(DEPTH + 0.3 * ramp(x, RUN, TRANSOM) ** 2 + 0.75 * ramp(x, ENTRANCE, 84.6) ** 2)


def stem(z: Array) -> Array:
    """x of the stem: a rounded forefoot, and a rake that grows above the waterline."""
    forefoot = 3.0 * (1 - np.sqrt(1 - ramp(z, 2.8, 0.0) ** 2))
    return LPP + 0.28 * (z - DRAUGHT) + 0.042 * np.maximum(z - DRAUGHT, 0) ** 2 - forefoot


def stem_height(x: float) -> float:
    heights = np.linspace(0, 11, 11001)
    return float(np.interp(x, stem(heights), heights))


def forebody(x: float, z: Array) -> Array:
    """Half-breadths. Each waterline is a power curve from the midship section to the stem; the
    power grows with height, and that gives the flare."""
    midship = HALF_BREADTH - BILGE * (1 - np.sqrt(1 - ramp(z, BILGE, 0.0) ** 2))
    along = np.clip((x - ENTRANCE) / (stem(z) - ENTRANCE), 0.0, 1.0)
    power = 2.5 + 0.6 * np.sqrt(z / DRAUGHT) + 2.6 * ramp(z, 3.5, 10.5) ** 2
    return SIDING + (midship - SIDING) * (1 - along**power) ** 0.9


def fore_station(x: float) -> Array:
    heights = np.r_[BILGE * (1 - np.cos(TURN)), BILGE + (DEPTH - BILGE) * SIDE] / DEPTH
    # Toward the stem the bilge opens out, and its points spread up the section.
    heights **= 1 - 0.25 * ramp(x, ENTRANCE, LPP) ** 2
    foot = stem_height(x)
    z = foot + (deck(x) - foot) * heights
    y = forebody(x, z)
    return np.column_stack([np.r_[0.8 * y[0] * BOTTOM, y], np.r_[np.full_like(BOTTOM, foot), z]])


def aft_station(x: float) -> Array:
    """The bottom rises to the transom and the bilge softens. The skeg hangs below that body."""
    run = ramp(x, RUN, TRANSOM)
    side = HALF_BREADTH - 1.3 * run**3
    bilge_y, bilge_z = BILGE + 1.9 * run**1.3, BILGE + 1.3 * np.sin(2.9 * run) * run**0.5
    lift = ramp(x, 24.0, TRANSOM)
    rise = 4.75 * lift**2 * (2 - lift)
    deadrise = 1.1 * np.sin(2.6 * lift) * lift**0.7
    flat = side - bilge_y
    across, turn = (0.85 - 0.55 * ramp(x, 13.2, 2.4) ** 2) * flat * BOTTOM, TURN
    if lift == 0:  # no skeg yet: its points wait at the foot of the bilge, off the flat of bottom
        across, turn = np.zeros(1), np.r_[np.linspace(0, TURN[1], len(BOTTOM) + 1), TURN[2:]]
    y = np.r_[across, flat + bilge_y * np.sin(turn)]
    z = rise + np.r_[0 * across, bilge_z * (1 - np.cos(turn))] + deadrise * (y / side) ** 1.5
    z[: len(BOTTOM)] -= rise * (x >= STERNPOST) * SKEG
    z[1] = z[0]  # the sole of the skeg is flat
    wall = z[-1] + (deck(x) - z[-1]) * SIDE
    return np.column_stack([np.r_[y, np.full_like(SIDE, side)], np.r_[z, wall]])


def decked(shell: Array) -> Array:
    """Close a section from the deck edge to the centreline, with a parabolic camber."""
    y, z = shell[-1]
    crown = CAMBER * (y / HALF_BREADTH) ** 2
    return np.vstack([shell, [y / 2, z + 0.75 * crown], [0, z + crown]])


def hull(x: float) -> Array:
    return decked(aft_station(x) if x <= RUN else fore_station(x))


def poop(x: float) -> Array:
    """It starts at the hull's last point below the deck edge, so that the two overlap."""
    (y, low), (_, edge) = aft_station(x)[-2:]
    return decked(np.array([[0, low], [y, low], [y, edge], [y, edge + TIER]]))


def forecastle(x: float) -> Array:
    """Like the poop; forward of the hull it stands on the stem."""
    top = deck(x) + TIER
    if x in STEM_HEAD:
        z = stem_height(x) + (top - stem_height(x)) * np.array([0, 0.05, 0.35, 0.7, 1])
    else:
        z = np.r_[fore_station(x)[-2, 1], np.linspace(deck(x), top, 4)]
    return decked(np.column_stack([np.r_[0, forebody(x, z)], np.r_[z[0], z]]))


def write(section: Callable[[float], Array], stations: list[float]) -> None:
    rows = [f"{x:.3f},{y:.3f},{z:.3f}\n" for x in stations for y, z in section(x)]
    (FOLDER / f"{section.__name__}.csv").write_text("x,y,z\n" + "".join(rows), newline="\n")


if __name__ == "__main__":
    write(hull, STATIONS)
    write(poop, [x for x in STATIONS if x <= POOP_FRONT])
    write(forecastle, [x for x in STATIONS if x >= FORECASTLE_BACK] + STEM_HEAD)
