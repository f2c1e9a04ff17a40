"""Writing output so that a failure leaves the earlier output whole."""

import errno
import os
import signal
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from booklet.errors import InputError, Problem


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Every file is first written in full beside its place, and only then are they all renamed."""
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}.part") for path in contents}
    started = []
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists():
                path.open("ab").close()  # fails now, not halfway, if a viewer has locked it
            started.append(drafts[path])
            with drafts[path].open("wb") as draft:
                draft.write(content)
                draft.flush()
                os.fsync(draft.fileno())
        with _undisturbed():
            for path in contents:
                drafts[path].replace(path)
    except OSError as error:
        cure = "Close it if it is open, or choose another place"
        if error.errno in (errno.ENOSPC, errno.EFBIG):
            cure = "Free some space, or choose another place"
        raise InputError([Problem(f"cannot write: {error.strerror}. {cure}", str(path))]) from error
    finally:
        for leftover in started:
            leftover.unlink(missing_ok=True)


@contextmanager
def _undisturbed() -> Iterator[None]:
    """Ctrl-C or a request to end waits, so that old and new files are not left mixed."""
    caught: list[int] = []
    main = threading.current_thread() is threading.main_thread()
    earlier = {
        number: signal.signal(number, lambda number, _: caught.append(number))
        for number in (signal.SIGINT, signal.SIGTERM)
        if main and signal.getsignal(number) is not None
    }
    try:
        yield
    finally:
        for number, handler in earlier.items():
            signal.signal(number, handler)
        for each in caught:
            signal.raise_signal(each)
