"""Time and memory of a command, with every process that it starts."""

import json
import os
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from statistics import median

import psutil

LONG = 60  # seconds: what takes longer is run once
LOOK = 0.25  # seconds between looks at the memory


@dataclass(frozen=True)
class Measure:
    wall: float
    cpu: float
    megabytes: float

    def __str__(self):
        return f"{self.wall:.3g} s ({self.cpu:.3g} s CPU)"


def _held(process):
    """A page that processes share counts once, where the system can tell."""
    total = 0
    for each in (process, *process.children(recursive=True)):
        memory = each.memory_full_info()
        total += getattr(memory, "pss", memory.rss)
    return total / 2**20


def once(command, *, self_timed=False, weighed=False):
    """A `self_timed` command prints its own wall and CPU time, without its start-up. The memory is
    looked at only if it is `weighed`, since that slows it by some per cent."""
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start, before, peak = time.perf_counter(), os.times(), 0.0
        process = subprocess.Popen([str(word) for word in command], stdout=output, stderr=errors)
        # Another thread sees it end: a wait with a timeout would be up to 50 ms late.
        with ThreadPoolExecutor(1) as watcher:
            ended = watcher.submit(lambda: (process.wait(), time.perf_counter())[1])
            while weighed and wait([ended], LOOK).not_done:
                with suppress(psutil.Error):  # a worker may end while it is looked at
                    peak = max(peak, _held(psutil.Process(process.pid)))
        wall, after = ended.result() - start, os.times()
        cpu = sum(after[2:4]) - sum(before[2:4])
        output.seek(0)
        errors.seek(0)
        complaint = errors.read().decode()
        if process.returncode not in (0, 1) or "Traceback" in complaint:
            raise RuntimeError(f"{command} failed:\n{complaint}")
        if self_timed:
            wall, cpu = json.load(output)
    return Measure(wall, cpu, peak)


def typical(commands, repeats, **options):
    """The medians of each command. They take turns, so that a busy spell slows them alike."""
    rounds = []
    while len(rounds) < repeats:
        rounds.append([once(command, **options) for command in commands])
        if sum(run.wall for run in rounds[0]) > LONG:
            break
    return [
        Measure(*(median(getattr(run, key) for run in runs) for key in Measure.__match_args__))
        for runs in zip(*rounds, strict=True)
    ]
