"""One piece of work in a process of its own. It prints its wall and CPU time, without start-up."""

import json
import os
import sys
import time
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

DISPLACEMENTS = [3000.0 + 140 * number for number in range(51)]  # t
HEELS = [5.0, 10.0, 15.0, 20.0, 30.0, 40.0, 50.0, 60.0, 70.0, 80.0]


def cross_curves(folder):
    import booklet
    from booklet.analysis.pipeline import Analysis

    vessel = booklet.load(folder)
    return lambda: Analysis(vessel).cross_curves(DISPLACEMENTS, HEELS)


def peer(folder):
    from navaltoolbox import Hull, StabilityCalculator, Vessel

    calculator = StabilityCalculator(Vessel(Hull(str(folder / "hull.stl"))), 1025.0)
    return lambda: calculator.kn_curve([1000 * each for each in DISPLACEMENTS], HEELS, lcg=70.3)


def analysis(folder):
    import booklet
    from booklet.analysis.pipeline import Analysis
    from booklet.workers import collect_rarely, workers

    collect_rarely()
    vessel = booklet.load(folder)

    def work():
        with workers() as helpers:
            Analysis(vessel, workers=helpers).results()

    return work


def processor_time():
    return time.process_time() + sum(os.times()[2:4])


if __name__ == "__main__":
    job = {each.__name__: each for each in (cross_curves, peer, analysis)}[sys.argv[1]]
    prepared = job(Path(sys.argv[2]))
    wall, cpu = time.perf_counter(), processor_time()
    prepared()
    print(json.dumps([time.perf_counter() - wall, processor_time() - cpu]))
