"""Other processes to share the work with.

Only the command line starts them. A script that calls the Python API would need a `__main__`
guard for that, so there the work is done in turn.
"""

import atexit
import gc
import os
import sys
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from typing import Any, TypeVar

from booklet.errors import InputError

Result = TypeVar("Result")
Job = tuple[Future[Any], Callable[[], Any]]

MOST = 4  # processes, with this one: each takes a second to start
# s. A job passes through several threads of this process, and each waits so long for its turn.
SWITCH = 0.0005
KILLED = "a worker process was killed, perhaps for want of memory. Free some, and run this again"


def collect_rarely() -> None:
    """For a process of our own. The search for allowable KG makes millions of small objects, and
    Python's default would spend a fifth of its time looking through them for cycles."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)  # nor need it look through them all as it ends


@contextmanager
def no_collection() -> Iterator[None]:
    """Layout and drawing make millions of objects and keep them. Searching them for cycles costs a
    fifth of the time, and frees little."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


class Workers:
    """This process works too: while it waits for a result, it takes jobs from the same queue."""

    def __init__(self, pool: Executor | None = None, count: int = 1) -> None:
        self._pool, self.count = pool, count
        self._waiting: dict[Future[Any], Callable[[], Any]] = {}
        self._lock = threading.Lock()
        self._idle = count - 1
        self._roused: set[str] = set()

    def start(self, work: "partial[Result]") -> Callable[[], Result]:
        """Call what this returns for the result. With no pool, that is when the work is done."""
        if self._pool is None:
            return work
        future: Future[Result] = Future()
        with self._lock:
            self._waiting[future] = work
            if self._idle:
                self._idle -= 1
                threading.Thread(target=self._feed, args=(self._pool,), daemon=True).start()
        return partial(self._result, future)

    def rouse(self, module: str) -> None:
        """Start the other processes, and have them import what they will need. Only the first call
        for a module does anything, so a command may ask sooner than the analysis does."""
        if self._pool is not None and module not in self._roused:
            self._roused.add(module)
            with suppress(BrokenExecutor):  # the first job will say so
                for _ in range(self.count - 1):
                    self._pool.submit(_import, module)

    def _take(self, rather: Future[Any] | None = None) -> Job | None:
        if not self._waiting:
            return None
        future = rather if rather in self._waiting else next(iter(self._waiting))
        assert future is not None
        return future, self._waiting.pop(future)

    def _feed(self, pool: Executor) -> None:
        """One job at a time: the pool's own queue would hold some that this process could do."""
        while True:
            with self._lock:
                if (job := self._take()) is None:
                    self._idle += 1
                    return
            future, work = job
            try:
                future.set_result(pool.submit(work).result())
            except BaseException as error:
                future.set_exception(error)
                if isinstance(error, BrokenExecutor):
                    return  # this process does the rest

    def _result(self, wanted: Future[Result]) -> Result:
        while not wanted.done():
            with self._lock:
                job = self._take(wanted)
            if job is None:
                break
            try:
                job[0].set_result(job[1]())
            except Exception as error:
                job[0].set_exception(error)
        try:
            return wanted.result()
        except BrokenExecutor as error:
            raise InputError(KILLED) from error

    def abandon(self) -> None:
        with self._lock:
            self._waiting.clear()


ALONE = Workers()


@contextmanager
def workers() -> Iterator[Workers]:
    """No process starts until there is work for it."""
    from booklet import processes

    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count = min(cores or 1, MOST)
    if count == 1 or (pool := processes.pool(count - 1, collect_rarely)) is None:
        yield ALONE
        return
    helpers, interval = Workers(pool, count), sys.getswitchinterval()
    sys.setswitchinterval(SWITCH)
    try:
        yield helpers
    finally:
        # Whatever they are still doing, nobody will ask for it.
        helpers.abandon()
        sys.setswitchinterval(interval)
        processes.end(pool)


def _import(module: str) -> None:
    import_module(module)  # and not returned: a module cannot be pickled
