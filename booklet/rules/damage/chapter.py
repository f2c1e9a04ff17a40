"""Appendix 1, 4.1.8: the floodings that her file declares compulsory limit her KG."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from booklet.reports.damage import CompulsoryFlooding, CompulsoryReport
from booklet.rules.chapter import Chapter, Criteria, Fault, Survey
from booklet.rules.check import NO_OPENINGS, Check, criterion, tied
from booklet.rules.condition import Condition
from booklet.rules.damage import faults
from booklet.rules.damage.envelope import Envelope
from booklet.rules.damage.layout import Breach, layout_of
from booklet.rules.service import PLAIN, Situation
from booklet.rules.ship import Ship
from booklet.statics.hydrostatics import Hydrostatics
from booklet.text import Phrase, phrase

CLAUSE = "RD 31.60.27"  # with its year it would break within the number in a column of clauses


def compulsory(ship: Ship) -> list[tuple[tuple[str, ...], Breach]]:
    layout, keys = layout_of(ship), ship.file.damage
    return [(own, layout.named(own)) for own in (keys.compulsory if keys else ())]


@lru_cache(maxsize=512)
def least_gms(ship: Ship, upright: Hydrostatics, tcg: float) -> tuple[float, ...]:
    """Of the intact ship, for each compulsory flooding. Infinite if her deck goes under, or no GM
    is enough."""
    envelopes = (Envelope.of(ship, breach, [upright], tcg=tcg) for _, breach in compulsory(ship))
    return tuple(
        float(each.least_gm()[0]) if each.freeboard[0] >= 0 else math.inf for each in envelopes
    )


@criterion(phrase("KG for the compulsory floodings"), "m", exposed=False)
def damage(condition: Condition) -> Check:
    """2.1 and 2.2 of the standard, with no cargo in the compartments."""
    ship, upright = condition.ship, condition.upright
    needed = least_gms(ship, upright, round(condition.gravity[1], 9))
    gm, floodings = max(needed), zip(compulsory(ship), needed, strict=True)
    spaces = next(" + ".join(names) for (names, _), own in floodings if tied(own, gm))
    if math.isinf(gm):
        note = phrase("At this draught and trim no KG lets her survive {spaces}.", spaces=spaces)
        return Check(CLAUSE, condition.kg_corrected, None, "at most", False, (note,))
    check = Check.at_most(CLAUSE, condition.kg_corrected, upright.kmt - gm).noting(
        phrase("The corrected KG. {spaces} governs. This is not Part V or SOLAS.", spaces=spaces)
    )
    unknown = check.passed and ship.file.openings is None
    return check.not_evaluated(NO_OPENINGS) if unknown else check


class DamageChapter(Chapter):
    def faults(self) -> Iterator[Fault]:
        return faults.in_keys(self.ship)


class CompulsoryChapter(Chapter):
    name = "damage"

    def faults(self) -> list[Fault]:
        return faults.in_ship(self.ship) or list(faults.in_compulsory(self.ship))

    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        own = damage.at_rest() if situation.service.pulled else damage
        return (*given, replace(own, own=True)) if situation.at_sea else given

    def readings(self) -> Iterator[Phrase]:
        yield phrase(
            "In the compulsory floodings the compartments hold no cargo, and each breached tank is "
            "taken as empty and as full. The curve after damage ends where an open opening goes "
            "under."
        )

    def report(self, survey: Survey) -> CompulsoryReport:
        ship, layout = self.ship, layout_of(self.ship)
        table = [loading.upright for loading in survey.table(PLAIN.name)]
        needed = [least_gms(ship, upright, round(upright.tcb, 9)) for upright in table]
        return CompulsoryReport(
            tuple(table),
            tuple(
                CompulsoryFlooding(
                    names,
                    {key: layout.empty(key) for key in breach.compartments},
                    breach.tanks,
                    tuple(row[number] if math.isfinite(row[number]) else None for row in needed),
                )
                for number, (names, breach) in enumerate(compulsory(ship))
            ),
        )
