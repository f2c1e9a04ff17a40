"""1.5.8 to 1.5.10: the conditions on an inclining test.

The statistics are those of 2018. Nothing limits the pendulums, or missing and surplus masses.
"""

from collections.abc import Sequence

from booklet.rules.findings import Judgement, Margins, Scatter
from booklet.rules.rs2018 import inclining
from booklet.rules.ship import Ship
from booklet.vessel.lightship_keys import Inclining

QUALITY = "1.5.9"


def scatter(heights: Sequence[float]) -> Scatter:
    """1.5.9.1, 1.5.9.2 and 1.5.9.4."""
    return inclining.scatter(heights, QUALITY)


def judge(
    ship: Ship, test: Inclining, found: Scatter, light: float, margins: Margins | None
) -> Judgement:
    """1.5.8, and 1.5.9 unless a plot was kept. No plot vouches for readings that give no GM."""
    error = found.probable_error
    assessed = not test.plot_kept or error is None or error >= found.gm
    findings = [inclining.least_gm("1.5.8", found)]
    if assessed:
        findings += [*found.findings, inclining.effect(QUALITY, error, light, margins)]
    return Judgement(inclining.by_clause(findings), all(f.passed for f in findings), assessed)
