"""The command line: arguments, progress and tables on the terminal. No arithmetic."""

import io
import os
import signal
import sys


def main() -> None:
    # Before NumPy loads: the matrices are small, and BLAS threads only get in each other's way.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # none is wanted, so none is sought
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # JSON and YAML are UTF-8 whatever the locale. A file's name may be no text at all.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")

    from booklet.workers import collect_rarely

    collect_rarely()

    from booklet.cli.commands import app
    from booklet.files import stop

    signal.signal(signal.SIGTERM, stop)
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # a background job ignores it
        signal.signal(signal.SIGINT, stop)
    app(prog_name="booklet")
