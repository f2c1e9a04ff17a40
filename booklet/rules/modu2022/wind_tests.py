"""2.4.2.2 and 2.4.3.1: the wind from model tests."""

import numpy as np

from booklet.geometry.cutting import Array
from booklet.rules.modu2022.wind_rose import Load
from booklet.rules.modu2022.wind_speeds import height_coefficient
from booklet.text import Figure, Phrase, phrase
from booklet.vessel.kinds.unit_weather import ModelTests

NEAR = 0.05  # m: a test serves for a draught this near its own


def untested(tests: ModelTests, draught: float) -> Phrase | None:
    draughts = [run.draught for run in tests.runs]
    if min(draughts) - NEAR <= draught <= max(draughts) + NEAR:
        return None
    return beyond(draught, "unit_weather.model_tests.runs")


def beyond(draught: float, key: str) -> Phrase:
    return phrase(
        "The model tests do not reach the draught {draught} m: add to {key}.",
        draught=Figure(draught, 2),
        key=key,
    )


def tested(tests: ModelTests, angles: Array, azimuth: float, draught: float, speed: float) -> Load:
    """Linear between angles, azimuths and draughts. Beyond its last angle a run keeps what it
    has there, and to windward it is as to leeward."""
    draughts = sorted({run.draught for run in tests.runs})
    found = np.zeros((2, len(angles)))
    for own, row in zip(draughts, np.eye(len(draughts)), strict=True):
        runs = [run for run in tests.runs if run.draught == own]
        azimuths = [run.azimuth for run in runs]
        for run, column in zip(runs, np.eye(len(runs)), strict=True):
            share = np.interp(draught, draughts, row) * np.interp(
                azimuth, azimuths, column, period=360
            )
            if share:
                values = run.forces, run.moments
                found += share * np.array([np.interp(abs(angles), run.angles, v) for v in values])
    # A stronger wind also grows faster with height (2.5.1.1). A weaker one gets no credit for that.
    height = found[1] / found[0]
    growth = height_coefficient(height, speed) / height_coefficient(height, tests.speed)
    return Load(*found * (speed / tests.speed) ** 2 * np.maximum(growth, 1.0))
