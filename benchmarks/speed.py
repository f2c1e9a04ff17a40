"""Print the table of docs/performance.md. The real hulls are in the folder that BOOKLET_REFERENCE
names (default ../shared/reference); without it their rows are left out."""

import argparse
import math
import os
import platform
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path[0] = str(ROOT)  # the vessels are the tests' own

from benchmarks import vessels  # noqa: E402
from benchmarks.measuring import once, typical  # noqa: E402

BOOKLET = (sys.executable, "-m", "booklet")
JOB = (sys.executable, "-m", "benchmarks.jobs")
REFERENCE = Path(os.environ.get("BOOKLET_REFERENCE", ROOT / ".." / "shared" / "reference"))


def row(work, measured, goal, met):
    print(f"| {work} | {measured} | {goal} | {'met' if met else '**missed**'} |", flush=True)


def has_reference(work):
    if not REFERENCE.is_dir():
        print(f"| {work} | not measured: set BOOKLET_REFERENCE | | |")
    return REFERENCE.is_dir()


def kn(folder, repeats):
    if not has_reference("KN of DTMB 5415"):
        return
    times = []
    for subdivisions, goal in enumerate((25, 50, 50)):
        hull = vessels.dtmb(REFERENCE, folder / f"dtmb-{subdivisions}", subdivisions)
        jobs = [(*JOB, name, hull) for name in ("cross_curves", "peer")]
        own, peer = typical(jobs, repeats, self_timed=True)
        ratio, work = peer.cpu / own.cpu, f"KN, 51 × 10, {3436 * 4**subdivisions:,} triangles"
        row(work, f"{own}; NavalToolbox {peer}: {ratio:.0f} ×", f"{goal} ×", ratio >= goal)
        times.append(own.cpu)
    growth = (times[2] / times[0]) ** math.log(10, 16)
    measured = f"{growth:.1f} ×, from {times[2] / times[0]:.1f} × for sixteen times"
    row("Ten times the triangles", measured, "4 ×", growth <= 4)


def commands(folder, repeats):
    found = typical([(*BOOKLET, "--help"), (*BOOKLET, "check", vessels.COASTER)], 2 * repeats + 1)
    for work, each, goal in zip(("--help", "check"), found, (0.3, 1.5), strict=True):
        row(f"`booklet {work}`", each, f"{goal} s", each.wall <= goal)


def analysis(folder, repeats):
    ships = [("the coaster", vessels.COASTER, 4)]
    if has_reference("Analysis of Sofia"):
        ships.append(("Sofia, 60 tanks, 6 trims", vessels.sofia(REFERENCE, folder / "sofia"), 20))
    for name, ship, goal in ships:
        (found,) = typical([(*JOB, "analysis", ship)], repeats, self_timed=True)
        row(f"Analysis of {name}", found, f"{goal} s", found.wall <= goal)


def _building(ship, folder):
    return (*BOOKLET, "build", ship, "-o", folder / "output")


def build(folder, repeats):
    (found,) = typical([_building(vessels.COASTER, folder)], repeats)
    row("The coaster's `ru+en` booklet", found, "20 s", found.wall <= 20)
    weighed = once(_building(vessels.COASTER, folder), weighed=True)
    megabytes = weighed.megabytes
    row("Its memory, in all processes", f"{megabytes:.0f} MB", "700 MB", megabytes < 700)
    return weighed


def scale(folder, plain):
    for name in ("tanks", "cases"):
        found = once(_building(vessels.coaster(folder / name, **{name: 10}), folder), weighed=True)
        ratio = found.wall / plain.wall
        measured = f"{found}: {ratio:.1f} ×, {found.megabytes:.0f} MB"
        row(f"Ten times the {name}", measured, "11 ×, 2 GB", ratio <= 11 and found.megabytes < 2048)


def main():
    parts = ("kn", "commands", "analysis", "build", "scale")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=3, help="runs for each median")
    parser.add_argument("--only", action="append", choices=parts, help="may be repeated")
    asked = parser.parse_args()
    chosen = asked.only or parts
    os.chdir(ROOT)
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}, medians of {asked.repeats}\n")
    print("| work | measured | goal | |\n|---|---|---|---|", flush=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for part in (kn, commands, analysis):
            if part.__name__ in chosen:
                part(folder, asked.repeats)
        if {"build", "scale"} & set(chosen):
            plain = build(folder, asked.repeats)
            if "scale" in chosen:
                scale(folder, plain)


if __name__ == "__main__":
    main()
