"""The verdict on a ship or on a boat, for the terminal."""

from booklet.boat_results import BoatVerdict
from booklet.cli import boat, lightship, ship
from booklet.results import Verdict


def show(found: Verdict | BoatVerdict, *, details: bool) -> None:
    if isinstance(found, BoatVerdict):
        boat.verdict(found, details=details)
    else:
        ship.verdict(found, details=details)


def warn(found: Verdict | BoatVerdict) -> None:
    if isinstance(found, Verdict):
        lightship.warnings(found.lightship)
