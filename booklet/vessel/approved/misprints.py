"""A figure that breaks the smoothness of its column.

The fourth differences of a smooth column are nearly nothing, and one wrong figure adds a known
pattern to five of them. A knuckle adds another pattern, so it is not taken for a misprint.
"""

from collections.abc import Iterator

import numpy as np

from booklet.geometry.cutting import Array

ORDER = 4
FEWEST_ROWS = 7
# The share of the nearby roughness that one figure must explain. A knuckle's is at most 0.92. At
# an end there is little evidence, and a steep curve gives nearly as much.
EXPLAINED, EXPLAINED_AT_AN_END = 0.97, 0.998


def misprints(arguments: Array, values: Array, least: Array | float) -> Iterator[tuple[int, float]]:
    """The row of each that is off by more than `least`, and what its neighbours suggest."""
    count = len(values)
    if count < FEWEST_ROWS:
        return
    windows = np.lib.stride_tricks.sliding_window_view(arguments, ORDER + 1)
    gaps = windows[:, :, None] - windows[:, None, :] + np.eye(ORDER + 1)
    weights = 1 / gaps.prod(axis=2)
    weights /= np.abs(weights).max(axis=1, keepdims=True)
    differences = (weights * np.lib.stride_tricks.sliding_window_view(values, ORDER + 1)).sum(1)
    found = []
    for row, floor in enumerate(np.broadcast_to(least, count).tolist()):
        touched = np.arange(max(row - ORDER, 0), min(row + 1, count - ORDER))
        pattern = weights[touched, row - touched]
        error = float(differences[touched] @ pattern / (pattern @ pattern))
        nearby = differences[max(touched[0] - 2, 0) : touched[-1] + 3]
        if abs(error) > floor:
            share = error**2 * (pattern @ pattern) / (nearby @ nearby)
            if share > (EXPLAINED if len(touched) > 2 else EXPLAINED_AT_AN_END):
                found.append((share, row, float(values[row]) - error))
    # Near an end several rows may explain the same roughness; the best of them is told.
    for share, row, smooth in found:
        if not any(abs(row - other) <= ORDER and best > share for best, other, _ in found):
            yield row, smooth
