"""Work on a stranger's material, in a process that is stopped if it takes too much.

Jinja's sandbox limits what a template may touch, but not its time or its memory.
"""

import os
import pickle
import subprocess
import sys
from contextlib import redirect_stdout, suppress
from functools import partial
from typing import TypeVar

from booklet.errors import InputError
from booklet.workers import collect_rarely

Result = TypeVar("Result")

GIGABYTE = 2**30
WAITING = 10  # the clock may run this many times the work's own seconds, on a busy machine


class Exceeded(Exception):
    """It took too long or too much memory, or its process died."""


class Failed(Exception):
    """It raised something other than an InputError."""


def bounded(work: "partial[Result]", seconds: int, memory: int) -> Result:
    """Not by multiprocessing, so that a script needs no `__main__` guard."""
    command = [sys.executable, "-P", "-m", __name__, str(seconds), str(memory)]
    # BLAS reserves memory for a thread on every core.
    settings = {
        "PYTHONPATH": os.pathsep.join(map(os.fspath, sys.path)),
        "OPENBLAS_NUM_THREADS": "1",
    }
    try:
        finished = subprocess.run(
            command,
            input=pickle.dumps(work),
            capture_output=True,
            timeout=seconds * (1 if sys.platform == "win32" else WAITING),
            env=os.environ | settings,
            check=True,
        )
    except (subprocess.TimeoutExpired, subprocess.CalledProcessError) as error:
        raise Exceeded from error
    outcome: Result | Exception = pickle.loads(finished.stdout)
    if isinstance(outcome, Exception):
        raise outcome
    return outcome


def _limit(seconds: int, memory: int) -> None:
    if sys.platform == "win32":
        return
    import resource

    limits = {resource.RLIMIT_CPU: seconds, resource.RLIMIT_AS: memory, resource.RLIMIT_CORE: 0}
    for kind, most in limits.items():
        with suppress(ValueError, OSError):  # it is lower already, or this system has none
            resource.setrlimit(kind, (most, most))


def serve(seconds: int, memory: int) -> None:
    _limit(seconds, memory)
    collect_rarely()
    try:
        with redirect_stdout(sys.stderr):
            outcome = pickle.load(sys.stdin.buffer)()
    except Exception as error:
        if isinstance(error, MemoryError) or isinstance(error.__cause__, MemoryError):
            outcome = Exceeded()
        else:
            outcome = error if isinstance(error, InputError) else Failed(repr(error))
    pickle.dump(outcome, sys.stdout.buffer)


if __name__ == "__main__":
    from booklet.document import bounded as by_name  # so that its exceptions can be unpickled

    by_name.serve(*map(int, sys.argv[1:]))
