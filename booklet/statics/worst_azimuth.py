"""The azimuth at which any figure is least."""

import math
from collections.abc import Callable, Sequence

STEP = 15.0  # degrees, of the first scan
HALVINGS = 4  # to within a degree
DIPS = 3
ALIKE = 1e-6

Figures = Callable[[list[float]], Sequence[float]]


def worst_azimuth(
    figures: Figures, step: float = STEP, halvings: int = HALVINGS
) -> tuple[float, float]:
    """The azimuth and the figure there. `figures` answers for many azimuths at once; one that is
    not a number is the worst of all.

    The scan's lowest dips are each narrowed, since the lowest of the scan need not hold the least.
    Every azimuth tried is a multiple of the last step, so that searches share their curves.
    """
    known: dict[float, float] = {}

    def ask(azimuths: list[float]) -> None:
        if new := sorted({azimuth % 360 for azimuth in azimuths} - known.keys()):
            known.update(zip(new, figures(new), strict=True))

    def rank(azimuth: float) -> float:
        figure = known[azimuth % 360]
        return -math.inf if math.isnan(figure) else figure

    def least(azimuths: list[float]) -> float:
        """Of those that only rounding tells apart, the first."""
        lowest = min(map(rank, azimuths))
        return next(azimuth for azimuth in azimuths if rank(azimuth) <= lowest + ALIKE) % 360

    scan = [step * number for number in range(round(360 / step))]
    ask(scan)
    around = {a: (rank(scan[n - 1]), rank(scan[(n + 1) % len(scan)])) for n, a in enumerate(scan)}
    left = [a for a in scan if rank(a) <= min(around[a]) + ALIKE and math.isfinite(rank(a))]
    dips: list[float] = []
    while left and len(dips) < DIPS:
        dips.append(dip := least(left))
        # Its images by symmetry have the same figure between the same neighbours.
        shape = [rank(dip), *sorted(around[dip])]
        left = [a for a in left if not _alike(shape, [rank(a), *sorted(around[a])])]
    for _ in range(halvings):
        step /= 2
        ask([dip + side for dip in dips for side in (-step, step)])
        dips = [least([dip, dip - step, dip + step]) for dip in dips]
    worst = least([*dips, *scan])
    return worst, known[worst]


def _alike(first: list[float], second: list[float]) -> bool:
    return all(math.isclose(a, b, abs_tol=ALIKE) for a, b in zip(first, second, strict=True))
