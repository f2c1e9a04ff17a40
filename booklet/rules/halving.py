"""Where something stops holding, by halving. It holds at `low`, and not at `high`; so too at the
two ends that are returned, and the caller takes whichever is safe."""

from collections.abc import Callable

Holds = Callable[[float], bool]


def halved(holds: Holds, low: float, high: float, times: int) -> tuple[float, float]:
    for _ in range(times):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low, high


def narrowed(holds: Holds, low: float, high: float, within: float) -> tuple[float, float]:
    while high - low > within:
        low, high = halved(holds, low, high, 1)
    return low, high
