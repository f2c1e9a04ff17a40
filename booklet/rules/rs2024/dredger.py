"""3.8, where it differs: the wind of zone 1, spoil of every density at a dredging load line, the
criteria after dumping, and a bucket dredger's curve."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import ClassVar

from booklet.rules import curve_checks
from booklet.rules.check import Check, criterion, each_side, needs_openings
from booklet.rules.condition import Condition, Heeled, Loading, shared
from booklet.rules.rs2018 import dredger, dredger_criteria
from booklet.rules.rs2018.dredger_hopper import LIQUID, Dredged, HopperSpace
from booklet.rules.rs2018.dredger_services import Working
from booklet.rules.service import Service
from booklet.rules.standard import StandardCase
from booklet.text import Figure, Phrase, phrase

COASTAL_PRESSURE = 270.0  # Pa, 3.8.4.2.1
LIQUIDS = (1.0, 1.2, 1.4, 1.6, 1.8, 2.0)  # t/m³, 3.8.3.5.2
SOLIDS = (1.4, 1.6, 1.8, 2.0, 2.2)  # 3.8.3.5.4
DUMPED = 1.9  # 3.8.3.5.6
SUMMER = "summer"


def shift(loading: Loading) -> float | None:
    """(3.8.4.6)."""
    found = dredger_criteria.dumped(loading)
    return 0.2 * found[0].half_centre(found[1]) if found else None


@shared
def _after_dumping(condition: Condition, side: Heeled) -> Heeled | None:
    across = shift(condition.loading)
    return None if across is None else dredger_criteria.listed(side, across)


@criterion(phrase("Heel after one-sided dumping"), "deg")
@each_side
def dumping_heel(condition: Condition, side: Heeled) -> Check | None:
    """3.8.7.2.1."""
    if (after := _after_dumping(condition, side)) is None:
        return None
    return Check.at_most("3.8.7.2.1", after.equilibrium, 25.0)


@criterion(phrase("Righting lever within 30° of that heel"), "m")
@needs_openings
@each_side
def dumping_lever(condition: Condition, side: Heeled) -> Check | None:
    """3.8.7.2.2."""
    if (after := _after_dumping(condition, side)) is None:
        return None
    if after.positive_range is None:
        return Check.at_least("3.8.7.2.2", 0.0, 0.1)
    start, end = after.positive_range
    return Check.at_least("3.8.7.2.2", after.curve.largest(start, min(end, start + 30))[1], 0.1)


@criterion(phrase("Range of stability after one-sided dumping"), "deg")
@needs_openings
@each_side
def dumping_range(condition: Condition, side: Heeled) -> Check | None:
    """3.8.7.2.3."""
    if (after := _after_dumping(condition, side)) is None:
        return None
    start, end = after.positive_range or (0.0, 0.0)
    return Check.at_least("3.8.7.2.3", end - start, 30.0)


@criterion(phrase("Maximum righting lever beyond 25°"), "m")
@needs_openings
@each_side
def bucket_lever(condition: Condition, side: Heeled) -> Check:
    """3.8.7.4."""
    limit = dredger_criteria.least_lever(condition.loading)
    return curve_checks.largest_lever("3.8.7.4", condition, side, limit, 25.0)


class DredgerChapter(dredger.DredgerChapter):
    clauses: ClassVar = {
        "zones": "3.8.2",
        "transit": "3.8.3.1",
        "hopper": "3.8.3.2",
        "bucket": "3.8.3.3",
        "other": "3.8.3.4",
        "dumping": "3.8.7.2",
        "conveyor": "3.8.7.3",
    }
    of_dumping = dumping_heel, dumping_lever, dumping_range
    of_buckets, not_of_buckets = (bucket_lever,), ()

    def coastal_pressure(self) -> float:
        return COASTAL_PRESSURE

    def shift(self, loading: Loading) -> float | None:
        return shift(loading)

    @cached_property
    def _deeper(self) -> list[Working]:
        """The zones in which she has a dredging load line."""
        return [service for service in self.working if service.load_line]

    def services(self) -> list[Service]:
        """3.8.7.1: at the summer load line she has the wind of her own area."""
        title = phrase("with spoil, at the summer load line")
        summer = replace(self.working[0], name=SUMMER, title=title, load_line=None, zone=2)
        return super().services() + [summer] * bool(self._deeper)

    def cases(self) -> list[StandardCase]:
        """3.8.3.5."""
        cases, hopper = super().cases(), self.hopper
        if hopper is None or not self._deeper:
            return cases
        for service in self._deeper:
            for stem, load, cargo, clause in _loads(hopper):
                cases += self.laden(service, stem, load, cargo, ((100, clause), (10, clause)))
        title = phrase("Liquid spoil at the summer load line, 10 % stores")
        last = StandardCase(f"{SUMMER}-10", title, "3.8.3.5.5", "cargo", 10, True, service=SUMMER)
        return [*cases, replace(last, cargo=Dredged(hopper, state="liquid"))]

    def spoils(self, hopper: HopperSpace) -> list[Dredged]:
        if not self._deeper:
            return super().spoils(hopper)
        supposed = [cargo for _, _, cargo, _ in _loads(hopper)]
        # 3.8.3.5 steps over the heaviest liquid that may be dumped, and the lightest solid.
        liquids = [Dredged(hopper, LIQUID, overflow=each) for each in (False, True)]
        return [*liquids, Dredged(hopper, LIQUID + 0.01), Dredged(hopper), *supposed]

    def readings(self) -> Iterator[Phrase]:
        yield from super().readings()
        if self._deeper:
            yield phrase(
                "Every condition of 3.8.3.5 is held to the whole of section 2. Those filled to the "
                "coaming have their overflows shut."
            )


def _loads(hopper: HopperSpace) -> Iterator[tuple[str, Phrase, Dredged, str]]:
    """Each with the stem of its id, its title and its clause."""
    brimful = Dredged(hopper, state="liquid", overflow=False)
    yield "liquid", phrase("liquid spoil to the coaming"), brimful, "3.8.3.5.1"
    for density in LIQUIDS:
        title = phrase("liquid spoil of {density} t/m³", density=Figure(density, 1))
        yield f"liquid{1000 * density:.0f}", title, Dredged(hopper, density, "liquid"), "3.8.3.5.2"
    yield (
        "solid",
        phrase("solid spoil to the coaming"),
        replace(brimful, state="solid"),
        "3.8.3.5.3",
    )
    clauses = dict.fromkeys(SOLIDS, "3.8.3.5.4")
    clauses |= {DUMPED: "3.8.3.5.6"} if hopper.keys.one_sided_dumping else {}
    for density, clause in clauses.items():
        title = phrase("solid spoil of {density} t/m³", density=Figure(density, 1))
        yield f"solid{1000 * density:.0f}", title, Dredged(hopper, density, "solid"), clause
