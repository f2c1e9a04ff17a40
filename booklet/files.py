"""Writing output so that a failure leaves the earlier output whole."""

import os
from collections.abc import Mapping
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
        for path in contents:
            drafts[path].replace(path)
    except OSError as error:
        cure = "Close it if it is open, or choose another place"
        raise InputError([Problem(f"cannot write: {error.strerror}. {cure}", str(path))]) from error
    finally:
        for leftover in started:
            leftover.unlink(missing_ok=True)
