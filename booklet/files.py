"""Writing output so that a failure leaves the earlier output whole."""

import errno
import os
import signal
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from booklet.errors import InputError, Problem

PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)  # s

_stops: list[int] = []  # the signals that have asked this process to end


def stop(number: int, _: object) -> None:
    """A signal's handler. It is an exit, so that the workers are stopped and half-written files are
    removed; and it is remembered, since a library may swallow the exception."""
    _stops.append(number)
    raise SystemExit(128 + number)


def heed_stop() -> None:
    """Exit now, if that was asked for and swallowed."""
    if _stops:
        raise SystemExit(128 + _stops[0])


def write_together(contents: Mapping[Path, bytes]) -> None:
    """Every file is first written in full beside its place, and only then are they all renamed."""
    drafts: dict[Path, Path] = {}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists():
                if not path.is_file():  # renaming would replace a device, such as /dev/null
                    message = "cannot write: this is a folder or a device. Give the name of a file"
                    raise InputError([Problem(message, str(path))])
                # These fail now, not halfway, if a viewer has it open. On Windows one that lets
                # others write still bars a new name, even the same one.
                path.open("ab").close()
                _patiently(partial(path.rename, path))
            drafts[path] = path.with_name(f".{path.name}.{os.getpid()}.part")
            with drafts[path].open("wb") as draft:
                draft.write(content)
                draft.flush()
                os.fsync(draft.fileno())
        heed_stop()
        with _undisturbed():
            for path in contents:
                _patiently(partial(drafts[path].replace, path))
    except OSError as error:
        cure = "Close it if it is open, or choose another place"
        if error.errno in (errno.ENOSPC, errno.EFBIG):
            cure = "Free some space, or choose another place"
        raise InputError([Problem(f"cannot write: {error.strerror}. {cure}", str(path))]) from error
    finally:
        for leftover in drafts.values():
            with suppress(OSError):
                leftover.unlink()


def _patiently(rename: Callable[[], object]) -> None:
    """On Windows a virus scanner or the indexer holds a new file for a moment."""
    for pause in PAUSES:
        with suppress(PermissionError):
            rename()
            return
        time.sleep(pause)
    rename()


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
