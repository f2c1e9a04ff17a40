"""6.3.2 and Annex A: the downflooding height that each opening needs."""

import math
from dataclasses import dataclass
from typing import Literal

from booklet.geometry.solid import Point
from booklet.reports.boat_hull import AnnexA, Downflooding, OpeningHeight
from booklet.rules.check import tied
from booklet.rules.iso12217 import limits
from booklet.rules.iso12217.craft import Craft, Demand, Finding, unless_openings_unknown
from booklet.rules.iso12217.inlets import GUNWALE
from booklet.rules.iso12217.limits import Category
from booklet.rules.iso12217.offset_load import NOTHING_FLOODS
from booklet.rules.iso12217.options import under_sail
from booklet.text import Phrase, Text, phrase
from booklet.vessel.kinds.boat_hull import BoatOpening

HEIGHT = Demand(
    "downflooding_height", phrase("Downflooding height"), "m", "at least", "maximum-load"
)
STARTING = Demand(
    "starting_height",
    phrase("Downflooding height when starting the engine"),
    "m",
    "at least",
    "outboard-start",
    strict=True,
)
FORWARD_GUNWALE = phrase("Gunwale, forward third")
FIGURE_3 = phrase("The height of Figure 3 is taken from Annex G.")
FIGURE_4 = phrase(
    "The whole increase of 15 % is applied throughout the forward third: to be compared with "
    "Figure 4 of the printed standard."
)
AT_TRANSOM = 0.05  # of her length, from her after end

Allowance = Literal["bow", "outboard", "transom", "small", "centreboard"]


@dataclass(frozen=True)
class Sighted:
    """An opening or a point of the gunwale, computed or measured, with the maximum load."""

    name: Text | Phrase
    opening: BoatOpening | None
    at: Point | None
    height: float
    from_bow: float | None
    from_side: float

    @property
    def kind(self) -> str:
        return self.opening.kind if self.opening else "gunwale"

    @property
    def area(self) -> float:
        """Of all that it stands for. With a hull, a mirrored opening is sighted twice."""
        if not (self.opening and self.opening.area):
            return math.inf
        return self.opening.area * (2 if self.opening.mirrored and self.at is None else 1)


@dataclass(frozen=True)
class Laden:
    """The maximum load condition, as far as it is known."""

    mass: float
    sighted: tuple[Sighted, ...]
    freeboard: float | None
    waterline_beam: float | None
    recess_volumes: dict[str, float | None]


def downflooding(
    craft: Craft, laden: Laden, option: int, category: Category
) -> Finding[Downflooding]:
    """By Figure 3 if that passes her, and otherwise by whichever method asks less of her."""
    basic, small_area = limits.basic_height(option, category, craft.length), 50 * craft.length**2

    def needed(sighted: Sighted, height: float, small: bool) -> tuple[float, tuple[Allowance, ...]]:
        return _amended(craft, sighted, option, category, height, small)

    low_aft = [
        sighted
        for sighted in laden.sighted
        if (sighted.from_bow or 0.0) >= 0.75 * craft.length
        and sighted.height < needed(sighted, basic, False)[0]
    ]
    small = low_aft if sum(sighted.area for sighted in low_aft) <= small_area else []
    rows = []
    for sighted in laden.sighted:
        simple, allowances = needed(sighted, basic, sighted in small)
        working = _annex_a(craft, laden, sighted, option, category)
        annex = needed(sighted, working.limited, False)[0] if working else None
        name = FORWARD_GUNWALE if sighted.name == GUNWALE and "bow" in allowances else sighted.name
        rows.append(
            OpeningHeight(name, sighted.at, sighted.height, simple, annex, working, allowances)
        )
    rows = _lowest_of_each(laden, rows)

    method: Literal["simple", "annex"] = "simple"
    if rows:
        worst = min(rows, key=lambda row: row.height - row.simple)
        check = HEIGHT.judged("6.3.2", worst.height, worst.simple, *_notes(worst, rows), FIGURE_3)
        by_annex = [(row, row.annex) for row in rows if row.annex is not None]
        if not check.passed and by_annex:
            row, limit = min(by_annex, key=lambda pair: pair[0].height - pair[1])
            if row.height - limit > worst.height - worst.simple:
                notes = *_notes(row, rows), phrase("By Annex A.")
                method, check = "annex", HEIGHT.judged("6.3.2", row.height, limit, *notes)
    else:
        check = HEIGHT.verdict("6.3.2", True, basic, NOTHING_FLOODS)
    bounds = limits.annex_limits(option, category)
    report = Downflooding(method, basic, bounds, small_area, tuple(rows), None)
    return Finding((unless_openings_unknown(craft, check),), report)


def _notes(row: OpeningHeight, rows: list[OpeningHeight]) -> tuple[Phrase, ...]:
    """Of twins, the first is named."""
    alike = (each for each in rows if tied(each.simple, row.simple) and tied(each.annex, row.annex))
    first = next((each for each in alike if tied(each.height, row.height)), row)
    where = phrase("Least margin: {opening}.", opening=first.name)
    return (where, FIGURE_4) if "bow" in row.allowances else (where,)


def _lowest_of_each(laden: Laden, rows: list[OpeningHeight]) -> list[OpeningHeight]:
    """One row for an opening and its mirror image, and one for each stretch of the gunwale."""
    lowest: dict[object, OpeningHeight] = {}
    for sighted, row in zip(laden.sighted, rows, strict=True):
        key = id(sighted.opening), "bow" in row.allowances, row.annex
        if key not in lowest or row.height < lowest[key].height - 1e-9:
            lowest[key] = row
    return list(lowest.values())


def _amended(
    craft: Craft, sighted: Sighted, option: int, category: Category, height: float, small: bool
) -> tuple[float, tuple[Allowance, ...]]:
    """6.3.2.2 b) to f). The reductions are not compounded: the largest counts."""
    from_bow, reduced = sighted.from_bow or 0.0, dict[Allowance, float]()
    if sighted.kind == "outboard" and craft.outboard and option in (1, 3, 5):
        reduced["outboard"] = 0.8 * height
    in_recess = sighted.opening and sighted.opening.recess
    if (option, category) == (1, "C") and in_recess and from_bow >= (1 - AT_TRANSOM) * craft.length:
        reduced["transom"] = height - 0.05
    if small:
        reduced["small"] = 0.75 * height
    if sighted.kind == "centreboard" and craft.sailing and not under_sail(option):
        reduced["centreboard"] = height / 2
    allowances: tuple[Allowance, ...] = ()
    if reduced:
        best = min(reduced, key=reduced.__getitem__)
        height, allowances = reduced[best], (best,)
    if option in (1, 3, 5, 6) and craft.in_forward_third(from_bow):
        return 1.15 * height, (*allowances, "bow")
    return height, allowances


def _annex_a(
    craft: Craft, laden: Laden, sighted: Sighted, option: int, category: Category
) -> AnnexA | None:
    length, from_bow = craft.length, sighted.from_bow
    beam = laden.waterline_beam if craft.multihull else craft.beam
    if beam is None:
        return None
    position, from_end, from_side = 1.0, None, None
    if sighted.kind in ("deck", "centreboard") and from_bow is not None:
        from_end, from_side = max(min(from_bow, length - from_bow), 0.0), sighted.from_side
        position = max(1 - from_end / length, 1 - from_side / craft.beam, 0.5)
    # The file gives no opening's top, so all of them count as lying below this one's.
    area, size = sum(other.area for other in laden.sighted), 1.0
    if area < (30 * length) ** 2 and from_bow is not None:
        size = max(1 + from_bow / length * (math.sqrt(area) / (75 * length) - 0.4), 0.6)
    recess, recess_volume = _recess_factor(craft, laden, sighted, category)
    volume = laden.mass / limits.SEA_WATER
    displacement = (10 * volume / (length * beam**2)) ** (1 / 3)
    factors = position, size, recess, displacement, limits.flotation_factor(option)
    calculated = length / 15 * math.prod(factors)
    least, most = limits.annex_limits(option, category)
    return AnnexA(
        from_end=from_end,
        from_side=from_side,
        area=area if math.isfinite(area) else None,
        from_bow=from_bow,
        recess_volume=recess_volume,
        freeboard=laden.freeboard,
        volume=volume,
        beam=beam,
        factors=factors,
        calculated=calculated,
        limited=min(max(calculated, least), most or math.inf),
    )


def _recess_factor(
    craft: Craft, laden: Laden, sighted: Sighted, category: Category
) -> tuple[float, float | None]:
    """F3, and V_R. The inside of an open boat is a recess, and a large one."""
    named = sighted.opening and sighted.opening.recess
    if not named:
        over_the_side = sighted.kind == "gunwale" or (
            sighted.kind == "outboard" and not craft.enclosed
        )
        return (1.2 if over_the_side else 1.0), None
    recess = next(recess for recess in craft.keys.recesses or () if recess.key == named)
    if recess.quick_draining in ("C", category):
        return 0.7, None
    volume = laden.recess_volumes[named]
    if volume is None or laden.freeboard is None or laden.freeboard <= 0:
        return 1.2, volume
    return min(0.7 + math.sqrt(volume / (craft.length * craft.beam * laden.freeboard)), 1.2), volume
