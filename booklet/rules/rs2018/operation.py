"""The limits that are the ship's own: her load line, her damage limit, her trim and draughts."""

from dataclasses import replace

import numpy as np

from booklet.rules.chapter import Chapter, Criteria
from booklet.rules.check import Check, criterion, first_least
from booklet.rules.condition import Condition
from booklet.rules.service import Situation
from booklet.text import Figure, phrase

READING = 0.001  # m: a draught is not known more closely


@criterion(phrase("Moulded draught amidships"), "m", bound="none")
def draught(condition: Condition) -> Check:
    """Moulded, amidships, without the ice or any other overload."""
    loading = condition.loading
    value, limit = loading.load_line_draught, condition.ship.load_line(loading.service)
    check = Check("App. 1, 3.4.1.6.1", value, limit, "at most", value <= limit + READING)
    if loading.overload:
        note = phrase("Without an overload of {mass} t.", mass=Figure(loading.overload.mass, 1))
        check = check.noting(note)
    return check.noting(phrase("Without the ice, which is an overload.")) if loading.ice else check


@criterion(phrase("Damage stability limit"), "m")
def subdivision(condition: Condition) -> Check | None:
    """1.6.3: the approved limit of Part V, at the draught without ice. Never extrapolated."""
    table, at = condition.ship.vessel.damage_limit, condition.loading.load_line_draught
    if table is None:
        return None
    limit = float(np.interp(at, table.draughts, table.values))
    if table.quantity == "min_gm":
        check = Check.at_least("1.6.3", condition.gm, limit).noting(phrase("The corrected GM."))
    else:
        check = Check.at_most("1.6.3", condition.kg_corrected, limit).noting(
            phrase("The corrected KG.")
        )
    if table.draughts[0] - READING <= at <= table.draughts[-1] + READING:
        return check
    reason = phrase("Not evaluated: the table of “subdivision.limits” does not cover this draught.")
    return Check("1.6.3", check.value, None, check.sense, None, (reason,))


@criterion(phrase("Moulded draught forward"), "m", bound="none")
def draught_fore(condition: Condition) -> Check | None:
    limit = condition.ship.file.operating_limits.least_draught_fore
    value = condition.loading.waterline.fore
    return None if limit is None else Check.at_least("App. 1, 3.4.1.6.4", value, limit)


@criterion(phrase("Moulded draught aft"), "m", bound="none")
def draught_aft(condition: Condition) -> Check | None:
    limit = condition.ship.file.operating_limits.least_draught_aft
    value = condition.loading.waterline.aft
    return None if limit is None else Check.at_least("App. 1, 3.4.1.6.4", value, limit)


@criterion(phrase("Moulded draught forward, for the bow height"), "m", bound="none")
def draught_fore_max(condition: Condition) -> Check | None:
    limit = condition.ship.file.operating_limits.greatest_draught_fore
    value = condition.loading.waterline.fore
    return None if limit is None else Check.at_most("App. 1, 3.4.1.6.6", value, limit)


@criterion(phrase("Trim"), "m", bound="none")
def trim(condition: Condition) -> Check | None:
    """Against the nearer of its two limits."""
    limits, value = condition.ship.file.operating_limits.trim, condition.upright.trim
    if limits is None:
        return None
    clause = "App. 1, 3.3.1.4"
    checks = Check.at_least(clause, value, limits[0]), Check.at_most(clause, value, limits[1])
    broken = [check for check in checks if not check.passed]
    return first_least(broken or checks, lambda check: check.margin)


class OwnLimits(Chapter):
    def criteria(self, situation: Situation, given: Criteria) -> Criteria:
        voyage = (
            () if situation.service.moored else (draught_fore, draught_aft, draught_fore_max, trim)
        )
        limits = subdivision, draught, *voyage
        own = (each.at_rest() if situation.service.pulled else each for each in limits)
        return (*given, *(replace(each, own=True) for each in own if situation.at_sea))
