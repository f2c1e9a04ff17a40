"""The one place that chooses between a ship's analysis and a boat's."""

from __future__ import annotations

from typing import TYPE_CHECKING

from booklet.analysis.jobs import Track, untracked
from booklet.analysis.pipeline import Analysis
from booklet.vessel.boat import Boat
from booklet.vessel.model import Vessel
from booklet.workers import ALONE, Workers

if TYPE_CHECKING:
    from booklet.analysis.boat.pipeline import BoatAnalysis


def analysis_of(
    vessel: Vessel | Boat, track: Track = untracked, workers: Workers = ALONE
) -> Analysis | BoatAnalysis:
    if isinstance(vessel, Boat):
        from booklet.analysis.boat.pipeline import BoatAnalysis

        return BoatAnalysis(vessel)
    return Analysis(vessel, track, workers)
