"""Every case, on this installation."""

import datetime
import platform
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory

from booklet.analysis.jobs import Track, untracked
from booklet.document.attachments import COMPUTING
from booklet.resources import source_digest
from booklet.validation import criteria, form, special
from booklet.validation.evidence import Case, Compared, Outcome, Validation
from booklet.version import VERSION

CASES = (*form.CASES, *criteria.CASES, *special.CASES)


def validate(track: Track = untracked) -> Validation:
    versions = {name: metadata.version(name) for name in COMPUTING}
    return Validation(
        program=VERSION,
        source=source_digest(),
        date=datetime.date.today(),
        system=f"{platform.system()} {platform.machine()}",
        libraries={"python": platform.python_version(), **versions},
        outcomes=tuple(map(outcome_of, track(CASES, "Cases"))),
    )


def outcome_of(case: Case) -> Outcome:
    """A broken installation is what is looked for, so a fault fails its case and no more."""
    figures: list[Compared] = []
    try:
        with TemporaryDirectory(prefix="booklet-") as folder:
            figures.extend(case.work(Path(folder)))
    except Exception as error:
        return Outcome(case, tuple(figures), f"{type(error).__name__}: {error}")
    return Outcome(case, tuple(figures))
