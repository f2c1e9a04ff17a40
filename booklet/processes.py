"""Starting and ending the processes that work for this one."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from concurrent.futures import Executor, ProcessPoolExecutor


def pool(size: int, prepare: Callable[[], None]) -> Executor | None:
    """None where there are no semaphores, as in a container without /dev/shm."""
    try:
        # Spawned on every system, so that what is tested here is what runs on Windows.
        context = multiprocessing.get_context("spawn")
        return ProcessPoolExecutor(size, context, _follow_parent, (prepare,))
    except (NotImplementedError, OSError):
        return None


def terminate_all() -> None:
    for child in multiprocessing.active_children():
        child.terminate()


def end(started: Executor) -> None:
    terminate_all()
    started.shutdown(cancel_futures=True)


def _follow_parent(prepare: Callable[[], None]) -> None:
    """Leave Ctrl-C to the parent, and end when it does, however that comes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    prepare()

    def watch() -> None:
        if (parent := multiprocessing.parent_process()) is not None:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
