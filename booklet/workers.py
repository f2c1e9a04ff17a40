"""Other processes to share the work with.

Only the command line starts them. A script that calls the Python API would need a `__main__`
guard for that, so there the work is done in turn.
"""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from functools import partial
from typing import TypeVar

Result = TypeVar("Result")

MOST = 4  # each takes a second to start


def collect_rarely() -> None:
    """For a process of our own. The search for allowable KG makes millions of small objects, and
    Python's default would spend a fifth of its time looking through them for cycles."""
    gc.set_threshold(20_000)


class Workers:
    def __init__(self, pool: ProcessPoolExecutor | None = None, count: int = 1) -> None:
        self._pool, self.count = pool, count

    def start(self, work: "partial[Result]") -> Callable[[], Result]:
        """Call what this returns for the result. With no pool, that is when the work is done."""
        return work if self._pool is None else self._pool.submit(work).result


ALONE = Workers()


@contextmanager
def workers() -> Iterator[Workers]:
    """No process starts until there is work for it."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count = min(cores or 1, MOST)
    if count == 1:
        yield ALONE
        return
    # Spawned on every system, so that what is tested here is what runs on Windows.
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("spawn"), _follow_parent)
    try:
        yield Workers(pool, count)
    except BaseException:
        for child in multiprocessing.active_children():
            child.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end when it does, however that comes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    collect_rarely()

    def watch() -> None:
        if (parent := multiprocessing.parent_process()) is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
