"""`booklet build` with several vessels: each in one process, and none stops another."""

import json
import signal
import traceback
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from booklet.analysis.choice import analysis_of
from booklet.analysis.jobs import untracked
from booklet.cli.options import folder_for
from booklet.cli.outputs import chief_file, outputs, results_for
from booklet.cli.running import complain, track, warn
from booklet.document.vocabulary import stamps
from booklet.errors import InputError, Problem
from booklet.files import heed_stop, stop, write_together
from booklet.processes import terminate_all
from booklet.results import Kind
from booklet.vessel.loading import load_any
from booklet.workers import ALONE, workers


@dataclass(frozen=True)
class Asked:
    lang: str
    model: bool
    document: Kind
    cases: Sequence[str]
    pdf: bool = True


@dataclass(frozen=True)
class Built:
    contents: dict[str, bytes] = field(default_factory=dict)
    complies: bool | None = None
    stamps: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def build_fleet(
    vessels: Sequence[Path], output: Path | None, asked: Asked, *, as_json: bool
) -> int:
    """The worst exit status."""
    folders, report, worst = _folders(vessels, output), [], 0
    for number in (signal.SIGINT, signal.SIGTERM):
        if signal.getsignal(number) is stop:
            signal.signal(number, _stop_all)
    with workers() as helpers:
        jobs = [helpers.start(partial(_built, each, asked)) for each in vessels]
        for vessel, folder, job in track(list(zip(vessels, folders, jobs, strict=True)), "Vessels"):
            built, errors = Built(), []
            try:
                built = job()
                chief = chief_file(folder, asked.document, pdf=asked.pdf)
                write_together({folder / name: built.contents[name] for name in built.contents})
            except InputError as error:
                errors = [_placed(problem, vessel) for problem in error.problems]
            heed_stop()
            built.contents.clear()
            warn(*built.warnings)
            complain(*errors)
            status = 2 if errors else int(not built.complies)
            if not as_json:
                print(f"{vessel}: {'not built' if errors else _outcome(built, chief)}")
            report.append(
                {
                    "vessel": str(vessel),
                    "output": None if errors else str(folder),
                    "status": status,
                    "complies": built.complies,
                    "errors": errors,
                }
            )
            worst = max(worst, status)
    if as_json:
        print(json.dumps(report, ensure_ascii=False))
    return worst


def _stop_all(number: int, frame: object) -> None:
    """The workers end at once. If a library swallowed the exit, they would take more vessels."""
    terminate_all()
    stop(number, frame)


def _folders(vessels: Sequence[Path], output: Path | None) -> list[Path]:
    """Names that differ only in case are one folder on Windows and macOS."""
    folders, owners, clashes = [], dict[str, Path](), []
    for vessel in vessels:
        own = folder_for(vessel if vessel.is_file() else vessel / "vessel.yaml")
        folders.append(output / own.name if output else own)
        if (name := own.name.casefold()) in owners:
            message = f"it and {owners[name]} would both go to {folders[-1]}: build them apart"
            clashes.append(Problem(message, str(vessel)))
        owners[name] = vessel
    if clashes:
        raise InputError(clashes)
    return folders


def _built(path: Path, asked: Asked) -> Built:
    try:
        vessel = load_any(path)
        analysis = analysis_of(vessel)
        results = results_for(analysis, **vars(asked))
        contents = outputs(results, asked.lang, ALONE, untracked, pdf=asked.pdf)
    except InputError:
        raise
    except Exception as error:
        fault = traceback.format_exception_only(error)[-1].strip()
        raise InputError(f"the program failed ({fault}). Build her alone to see where") from error
    finally:
        heed_stop()  # or the first process would take the next vessel
    marks = tuple(map(str, stamps(results)))
    warnings = tuple(map(str, (*vessel.warnings, *analysis.warnings())))
    return Built(contents, results.complies, marks, warnings)


def _placed(problem: Problem, vessel: Path) -> str:
    return str(problem) if problem.file else f"{vessel}: {problem}"


def _outcome(built: Built, chief: Path) -> str:
    verdict = ["complies"] * bool(built.complies) + list(built.stamps)
    return f"{', '.join(verdict)}. Wrote {chief}"
