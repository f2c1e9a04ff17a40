"""The vessel that a booklet carries, written out as a folder."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from booklet.archive.reading import ASK, opened
from booklet.errors import InputError, Problem
from booklet.files import write_together
from booklet.vessel.file_kind import kind_of
from booklet.vessel.lineage import resolved
from booklet.vessel.named_files import FILE_NAME, Outside, outside
from booklet.vessel.reading import read_as
from booklet.vessel.report import Report
from booklet.vessel.wording import listed, quoted


def extract(path: str | Path, folder: str | Path) -> list[Path]:
    """The files written. Nothing is computed, so it serves a booklet of any version. Raises
    InputError, with nothing written, if a file is in the way or the vessel is not whole."""
    path, folder = Path(path), Path(folder)
    with opened(path) as archive:
        model = archive.model()
    if not model:
        message = "it carries no model, as after `build --no-model`: ask its author for the vessel"
        raise InputError([Problem(message, str(path))])
    with staged(model, path) as stage:
        _check_names(stage, model)
    # Nor is an existing folder entered: it may be a link, or hold templates of its own.
    tops = dict.fromkeys(name.partition("/")[0] for name in model)
    if taken := [name for name in tops if os.path.lexists(folder / name)]:
        message = (
            f"it already has {listed(taken[:5])}, and nothing is overwritten: name a new folder"
        )
        raise InputError([Problem(message, str(folder))])
    files = {folder / name: content for name, content in model.items()}
    write_together(files)
    return list(files)


@contextmanager
def staged(model: Mapping[str, bytes], pdf: Path) -> Iterator[Path]:
    """A folder that holds the model and nothing else. Its mistakes are told as the PDF's."""
    folders = {str(above).casefold() for name in model for above in PurePosixPath(name).parents}
    seen: set[str] = set()
    for name in model:
        if name.casefold() in seen or name.casefold() in folders:
            message = f"the attachment {quoted(name)} would take the place of another: {ASK}"
            raise InputError([Problem(message, str(pdf))])
        seen.add(name.casefold())
    with TemporaryDirectory() as temporary:
        stage = Path(temporary).resolve()

        def told(problem: Problem) -> Problem:
            def bare(text: str) -> str:
                return text.replace(f"{stage}{os.sep}", "")

            file = f"{pdf} ({bare(problem.file)})" if problem.file else str(pdf)
            return replace(problem, message=bare(problem.message), file=file)

        try:
            write_together({stage / name: content for name, content in model.items()})
            yield stage
        except Outside as error:
            raise Unconfined(map(told, error.args)) from None
        except InputError as error:
            raise InputError(map(told, error.problems)) from None


class Unconfined(InputError):
    """The vessel names a file that is not among the attachments."""


def _check_names(stage: Path, model: Mapping[str, bytes]) -> None:
    """Its other mistakes are left for `build` to tell, where they can be mended."""
    report = Report(stage / FILE_NAME, confined=True)
    root = resolved(report)[0]
    read_as(root, report, kind_of(root))
    for (node, _), named in report.files.uses.items():
        typed = named.path.relative_to(stage).as_posix()
        if not (named.path.is_dir() if named.is_folder else typed in model):
            raise outside(typed, node)
