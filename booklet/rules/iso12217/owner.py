"""The safety signs that she carries (section 8), and what her owner's manual must say (Annex F)."""

from collections.abc import Sequence
from typing import get_args

from booklet.reports.boat import ManualItem, OptionResult, SignId
from booklet.vessel.kinds.boat import BoatKeys

# Checks whose pass shows that she bears her crew when swamped (F.2 f).
SWAMPED = ("swamped_load", "capsize_recovery", "knockdown", "buoyant_volume")


def signs(boat: BoatKeys, options: Sequence[OptionResult], *, excused: bool) -> tuple[SignId, ...]:
    found = {sign for option in options for sign in option.signs}
    if excused:
        found.add("capsize-or-swamping")
    if boat.no_access:
        found.add("no-access")
    if any(area.limit for area in boat.crew_areas):
        found.add("limited-access")
    return tuple(sign for sign in get_args(SignId) if sign in found)


def manual(
    boat: BoatKeys, options: Sequence[OptionResult], signs: Sequence[SignId]
) -> tuple[ManualItem, ...]:
    numbers = {option.option for option in options}
    passed = (check for option in options if option.passed for check in option.checks)
    applies: dict[ManualItem, bool] = {
        "keel-locked": boat.keel_locked,
        "limits": boat.keel_locked or "no-access" in signs or "limited-access" in signs,
        "no-access": "no-access" in signs,
        "limited-access": "limited-access" in signs,
        "keep-shut": bool(boat.kept_shut),
        "floats-swamped": any(c.id in SWAMPED and c.clause != "7.8.1" for c in passed),
        "capsize-recovery": bool(numbers & {3, 7}),
        "reefing": "reef-at-wind" in signs or "reef-before-water" in signs,
        "limited-stability": "capsize-or-swamping" in signs,
        "gunwale": "gunwale" in signs,
        "seacocks": boat.declared.seacocks not in (None, "none-fitted"),
    }
    return tuple(item for item, does in applies.items() if does)
