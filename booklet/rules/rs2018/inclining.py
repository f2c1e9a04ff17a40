"""1.5.8 to 1.5.12: the conditions on an inclining test."""

import math
from collections.abc import Iterable, Sequence
from statistics import fmean, stdev

from booklet.rules.findings import Finding, Judgement, Margins, Scatter
from booklet.rules.ship import Ship
from booklet.text import phrase
from booklet.vessel.lightship_keys import Inclining

FEWEST = 8  # 1.5.11.4
FACTORS = dict(enumerate((5.4, 5.0, 4.8, 4.6, 4.5, 4.3, 4.2, 4.1, 4.0), FEWEST))  # Table 1.5.11.2
CONFIDENCE = 0.999  # at which Student's distribution gives that table
ALIKE = 1e-6  # m: readings that differ by less differ by the arithmetic alone
QUALITY = "1.5.11"


def scatter(heights: Sequence[float], clause: str = QUALITY) -> Scatter:
    """1.5.11.1, 1.5.11.2 and 1.5.11.4. At most one reading is left out: the farthest."""
    kept, rejected = list(heights), None
    if _farthest(kept) > _allowed(kept):
        mean = fmean(kept)
        rejected = max(range(len(kept)), key=lambda index: abs(kept[index] - mean))
        del kept[rejected]
    count, gm = len(kept), fmean(kept)
    factor = error = None
    if count > 1:
        factor = _factor(count)
        error = factor * stdev(kept) / math.sqrt(count)
    table = f"{clause}.2"
    short = phrase(
        "Table {table} begins at 8 readings. Student’s factor, which it follows, is used.",
        table=table,
    )
    findings = (
        Finding(
            "scatter",
            f"{clause}.1",
            phrase("Farthest reading from the mean"),
            "m",
            _farthest(kept) if count > 1 else None,
            "at most",
            _allowed(kept) if count > 1 else None,
        ),
        Finding(
            "probable_error",
            f"{clause}.2",
            phrase("Probable error"),
            "m",
            error,
            "at most",
            0.02 * (1 + gm) if gm <= 2 else 0.01 * (4 + gm),
            note=short if 1 < count < FEWEST else None,
        ),
        Finding("readings", f"{clause}.4", phrase("Good readings"), "", count, "at least", FEWEST),
    )
    return Scatter(gm, rejected, factor, error, tuple(each.judged() for each in findings))


def _farthest(heights: Sequence[float]) -> float:
    mean = fmean(heights)
    return max(abs(height - mean) for height in heights)


def _allowed(heights: Sequence[float]) -> float:
    """(1.5.11.1)."""
    return max(2 * stdev(heights) if len(heights) > 1 else 0.0, ALIKE)


def _factor(count: int) -> float:
    """Past its end the table's last factor is kept, which is the larger."""
    if count >= FEWEST:
        return FACTORS[min(count, max(FACTORS))]
    from scipy.special import stdtrit

    return float(stdtrit(count - 1, (1 + CONFIDENCE) / 2))


def judge(
    ship: Ship, test: Inclining, found: Scatter, light: float, margins: Margins | None
) -> Judgement:
    """`light` is her mass by the test. It is accepted on 1.5.9 and 1.5.11; 1.5.8 and 1.5.10 say
    how it should have been made."""
    missing = sum(each.mass for each in test.missing)
    surplus = sum(each.mass for each in test.surplus if each.kind == "other")
    count, length = (2, 2.0) if ship.length < 30 else (3, 3.0)
    # A pendulum counts if it is long enough and was read at every shift.
    good = sum(
        own >= length and all(name in shift.deflections for shift in test.shifts)
        for name, own in test.pendulums.items()
    )
    title = phrase("Pendulums of 3 m or more") if length > 2 else phrase("Pendulums of 2 m or more")
    conduct = [
        Finding(
            "missing", "1.5.8", phrase("Missing masses"), "t", missing, "at most", 0.02 * light
        ),
        Finding(
            "surplus", "1.5.8", phrase("Surplus masses"), "t", surplus, "at most", 0.04 * light
        ),
        Finding("pendulums", "1.5.10", title, "", good, "at least", count),
    ]
    quality = [
        least_gm("1.5.9", found),
        *found.findings,
        effect(QUALITY, found.probable_error, light, margins),
    ]
    findings = by_clause([*(each.judged() for each in conduct), *quality])
    return Judgement(findings, all(each.passed for each in quality))


def by_clause(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=lambda each: [int(part) for part in each.clause.split(".")]))


def least_gm(clause: str, found: Scatter) -> Finding:
    """1.5.9."""
    title = phrase("Metacentric height at the test")
    return Finding("gm", clause, title, "m", found.gm, "at least", 0.20).judged()


def effect(clause: str, error: float | None, light: float, margins: Margins | None) -> Finding:
    """(1.5.11.3). With no case at sea the light ship and 4 cm stand in, which is the strictest."""
    limit, displacement = 0.0, light
    if margins:
        limit, displacement = min(
            (0.05 * margins.gm.value, margins.gm.displacement),
            (0.10 * margins.lever.value, margins.lever.displacement),
        )
    value = None if error is None else error * light / displacement
    title = phrase("Probable error in the worst condition")
    limit = max(limit, 0.04)
    return Finding("effect", f"{clause}.3", title, "m", value, "at most", limit).judged()
