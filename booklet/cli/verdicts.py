"""The verdict on a ship or on a boat, for the terminal."""

from __future__ import annotations

from typing import TYPE_CHECKING

from booklet.cli import lightship, ship
from booklet.results import Verdict

if TYPE_CHECKING:
    from booklet.boat_results import BoatVerdict


def show(found: Verdict | BoatVerdict, *, details: bool) -> None:
    if isinstance(found, Verdict):
        ship.verdict(found, details=details)
    else:
        from booklet.cli import boat

        boat.verdict(found, details=details)


def warn(found: Verdict | BoatVerdict) -> None:
    if isinstance(found, Verdict):
        lightship.warnings(found.lightship)
