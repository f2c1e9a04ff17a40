"""The ship's frames, from their spacings or from a table of each frame's x."""

from itertools import pairwise
from pathlib import Path

from booklet.errors import InputError, Problem
from booklet.vessel import scalars
from booklet.vessel.cells import Row
from booklet.vessel.columns import Columns, read_columns, warn_of_unmatched
from booklet.vessel.frames import CLOSEST, WIDEST, Framing, bare_frame
from booklet.vessel.limits import MOST_MEMBERS
from booklet.vessel.list_columns import FRAMES
from booklet.vessel.report import Report
from booklet.vessel.schema import Dimensions, Frames, SpacingChange
from booklet.vessel.spelling import folded
from booklet.vessel.tables import Table
from booklet.vessel.wording import quoted

KEY = ("frames",)

Placed = tuple[Row, int | str, float]  # a frame's number or letter, and its x


def set_framing(frames: Frames | None, dimensions: Dimensions | None, report: Report) -> None:
    """From the spacings, unless a table has set it already."""
    if report.framing or frames is None or not report.sound(KEY):
        return
    origin = frames.x
    if origin is None and dimensions and report.sound(("dimensions",), "x_ap"):
        origin = dimensions.x_ap
    if origin is not None:
        changes = sorted((change.frame, change.spacing) for change in frames.changes)
        report.framing = Framing(origin, frames.spacing, changes)


def read_frames(name: str, report: Report) -> Frames | None:
    """The table as spacings. None after a mistake."""
    try:
        framing = report.framing = _read_framing(report.source.file(name), report.warnings)
    except InputError as error:
        report.adopt(KEY, error)
        report.distrust(KEY)
        return None
    if framing.lettered:
        report.distrust(KEY)  # the step across an insert is no spacing, and is not judged as one
    changes = [SpacingChange(frame=frame, spacing=step) for frame, step in framing.changes]
    return Frames(spacing=framing.spacing, x=framing.origin, changes=tuple(changes))


def _read_framing(path: Path, warnings: list[Problem]) -> Framing:
    """Frames that the table skips are evenly spaced. Those of an insert may have letters."""
    table = Table(path, warnings)
    columns = read_columns(table, FRAMES, ("frame", "x"), most=MOST_MEMBERS)
    warn_of_unmatched(columns, FRAMES)
    frames = _frames(columns)
    table.stop_if_refused()
    if frames[0][2] > frames[-1][2]:
        frames.reverse()
    numbered = [(name, x) for _, name, x in frames if isinstance(name, int)]
    if len(numbered) < 2:
        table.refuse(columns.line, "a spacing needs two numbered frames at least: add the others")
    elif all(fore < aft for (aft, _), (fore, _) in pairwise(numbered)):
        message = "the numbers rise toward the stern: number from aft, or give each x in metres"
        table.refuse(columns.line, message)
    else:
        _check_steps(frames, columns)
    table.stop_if_refused()

    spacings = [
        (aft, round((x_fore - x_aft) / (fore - aft), 12))
        for (aft, x_aft), (fore, x_fore) in pairwise(numbered)
    ]
    changes = [after for before, after in pairwise(spacings) if abs(after[1] - before[1]) > 1e-9]
    (first, x_first), (last, _) = numbered[0], numbered[-1]
    origin = (
        round(x_first - Framing(0.0, spacings[0][1], changes).of_number(first), 9) + 0.0
    )  # not -0
    lettered = {name: x for _, name, x in frames if isinstance(name, str)}
    return Framing(origin, spacings[0][1], changes, lettered, (first, last))


def _frames(columns: Columns) -> list[Placed]:
    frames: dict[int | str, Placed] = {}
    for row in columns.rows:
        text, x = bare_frame(columns.text(row, "frame")), columns.number(row, "x")
        name: int | str = folded(text)
        if not text.isalnum() or scalars.is_number(text):
            number = columns.table.number(Row(row.line, (text,)), 0, "frame", small=True)
            if number is None:
                continue
            if not number.is_integer():
                columns.refuse(row, "frame", f"{quoted(text)} is not a whole frame: remove the row")
                continue
            name = int(number)
        if name in frames:
            message = f"frame {quoted(text)} is also on line {frames[name][0].line}: keep one"
            columns.refuse(row, "frame", message)
        elif x is not None:
            frames[name] = row, name, x
    return list(frames.values())


def _check_steps(frames: list[Placed], columns: Columns) -> None:
    last = None
    for (_, aft, x_aft), (row, fore, x_fore) in pairwise(frames):
        last = aft if isinstance(aft, int) else last
        steps = fore - aft if isinstance(aft, int) and isinstance(fore, int) else 1
        if isinstance(fore, int) and last is not None and fore < last:
            columns.refuse(row, "frame", f"frame {fore} follows {last}: list the frames in order")
            return
        spacing = round((x_fore - x_aft) / steps, 9)
        if not CLOSEST <= spacing <= WIDEST:
            columns.refuse(
                row,
                "x",
                f"this makes a spacing of {spacing:g} m, which is not between {CLOSEST:g} and "
                f"{WIDEST:g}: correct it, or give its unit in the heading, as `x, mm`",
            )
            return
        if steps > 1 and abs(spacing - round(spacing, 3)) > 1e-6:
            columns.table.warn(
                row.line,
                f"frames {aft} to {fore} were spaced evenly, at {spacing:.4f} m: "
                "if the spacing changes between them, add the frame at which it does",
            )
